//! Simulating typists, fitting their taps and reporting on them.

use deft_lab::{Comparison, Figure, LabelledTaps, Set, Simulation, evaluate, plot_taps};
use proptest::prelude::*;
use serde_json::Value;

use crate::{english, flawless, qwerty, replayed, simulated, trials};

#[test]
fn a_seed_fixes_the_taps() {
    assert_eq!(trials(|typists| typists.seed = 7), trials(|typists| typists.seed = 7));
    assert_ne!(trials(|typists| typists.seed = 7), trials(|typists| typists.seed = 8));
}

#[test]
fn each_kind_of_error_spoils_words_by_itself() {
    let literal = |change: fn(&mut Simulation)| {
        let mut simulation = Simulation::default();
        flawless(&mut simulation);
        change(&mut simulation);
        let trials = simulation.run(&"The quick brown fox jumps.\n".repeat(20), &qwerty(), &english()).unwrap();
        replayed(&Set::parse("", qwerty(), &trials).unwrap(), &english()).figure(Figure::LiteralScore).unwrap()
    };
    assert_eq!(literal(|_| {}), 100.0);
    assert_eq!(literal(|typists| typists.offset = [0.0, 0.6]), 0.0);
    assert_eq!(literal(|typists| typists.missed_spaces = 1.0), 0.0);
    assert!((20.0..80.0).contains(&literal(|typists| typists.spread = [0.3, 0.2])));
    assert!((40.0..80.0).contains(&literal(|typists| typists.slips = 0.1)));
}

#[test]
fn any_text_gives_a_set_that_can_be_read() {
    let pieces =
        ["word", " ", " ", "\n", "\r", ". ", "'", "İ", "ß", "42", "😀", "a,b", "\"", "⌫", "x⇧x", &"long".repeat(20)];
    let pieces = prop::sample::select(pieces.map(String::from).to_vec());
    let texts = prop::collection::vec(pieces, 0..300).prop_map(|pieces| format!("word {}", pieces.concat()));
    proptest!(ProptestConfig::with_cases(40), |(text in texts, habits in (any::<u64>(), 0f32..1.0, 0f32..1.0))| {
        let mut simulation = Simulation::default();
        (simulation.seed, simulation.slips, simulation.missed_spaces) = habits;
        let trials = simulation.run(&text, &qwerty(), &english()).unwrap();
        Set::parse("", qwerty(), &trials).unwrap();
    });
    assert!(Simulation::default().run("привет", &qwerty(), &english()).is_err());
}

#[test]
fn an_accent_is_one_with_its_letter_however_it_is_stored() {
    let typed = |text| Simulation::default().run(text, &qwerty(), &english()).unwrap();
    assert_eq!(typed("cafe\u{301} au lait"), typed("café au lait"));
    let set = Set::parse("", qwerty(), r#"{"text":"cafe\u0301","touches":["c","a","f","é"," "]}"#).unwrap();
    assert_eq!(replayed(&set, &english()).figure(Figure::LiteralScore), Some(100.0));
}

#[test]
fn a_fit_recovers_the_typists_offset_and_spread_despite_slips() {
    let set = simulated(|typists| {
        (typists.offset, typists.own_offset, typists.spread, typists.strays) = ([0.2, -0.1], 0.0, [0.32, 0.22], 0.0);
    });
    let taps = LabelledTaps::new(&set).unwrap();
    let json = taps.to_json();
    let key = json["keys"].as_array().unwrap().iter().find(|key| key["key"] == "e").unwrap();
    for (name, truth) in [("offset_x", 0.2), ("offset_y", -0.1), ("spread_x", 0.32), ("spread_y", 0.22)] {
        assert!((key[name].as_f64().unwrap() - truth).abs() < 0.03, "{name} in {key}");
    }
    // An outline and an ellipse for each key.
    assert_eq!(plot_taps(&taps, taps.model()).matches("<polyline").count(), 2 * qwerty().keys().len());
}

#[test]
fn a_fitted_model_helps_every_typist_of_another_set() {
    let crooked =
        |seed| simulated(|typists| (typists.seed, typists.offset, typists.sentences) = (seed, [0.45, 0.3], Some(5)));
    let mut keyboard = english();
    keyboard.settings.learning = false;
    let before = replayed(&crooked(2), &keyboard).figure(Figure::WordScore).unwrap();
    keyboard.touch_model = LabelledTaps::new(&crooked(1)).unwrap().model().clone();
    let after = replayed(&crooked(2), &keyboard).figure(Figure::WordScore).unwrap();
    assert!(100.0 - after < (100.0 - before) / 2.0, "{before} to {after}");
}

#[test]
fn reports_add_up_and_do_not_depend_on_the_threads() {
    let set = simulated(|typists| typists.sentences = Some(4));
    let mut comparison = Comparison::default();
    for threads in [1, 3] {
        comparison.push(threads.to_string(), evaluate(&set, &english(), &Default::default(), threads).unwrap());
    }
    let [one, three] = &comparison.to_json()[..] else { panic!("there are two reports") };
    for groups in ["by_typist", "by_length"] {
        let words = |group: &Value| group["words"].as_u64().unwrap();
        assert_eq!(one[groups].as_array().unwrap().iter().map(words).sum::<u64>(), words(one));
        assert_eq!(one[groups], three[groups]);
    }
    assert_eq!(three["difference"]["intervals"]["saving"], serde_json::json!([0.0, 0.0]));
    let [low, high] = [0, 1].map(|end| one["intervals"]["saving"][end].as_f64().unwrap());
    assert!((low..high).contains(&one["saving"].as_f64().unwrap()));
}
