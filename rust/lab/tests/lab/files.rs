//! The files that the lab reads and ships.

use deft_decoder::{Params, TouchHabits};
use deft_engine::replay::parse_layout;
use deft_lab::{Figure, Options, Set, evaluate, read_touch_model, write_layout, write_touch_model};
use proptest::prelude::*;
use proptest::sample::select;

use crate::{english, qwerty, simulated, trials};

const GOOD: &str = r#"{"text":"hi","starts":[0],"touches":["h","i"," "]}"#;

/// By the saving that the paper reports, the least first.
const PAPERS_SETS: [&str; 4] = [
    include_str!("../../params/paper/baseline.txt"),
    include_str!("../../params/paper/w.txt"),
    include_str!("../../params/paper/ws.txt"),
    include_str!("../../params/paper/s.txt"),
];

#[test]
fn a_malformed_trial_is_refused_with_its_line_and_cause() {
    let long = format!(r#"{{"text":"{}","touches":[]}}"#, "a ".repeat(2000));
    for (bad, cause) in [
        (r#"{"touches":[]}"#, "missing field `text`"),
        (r#"{"text":"hi"}"#, "missing field `touches`"),
        (r#"{"text":"...","touches":[]}"#, "`text` has no words"),
        (r#"{"text":"hi","touches":[[1]]}"#, "a point is [x,y] or [x,y,ms]"),
        (r#"{"text":"hi","starts":[0,1],"touches":["h","i"]}"#, "`starts` has 2 entries, but `text` has 1 words"),
        (r#"{"text":"hi","starts":[2],"touches":["h","i"]}"#, "`starts` must rise"),
        (r#"{"text":"a b","starts":[2,0],"touches":["a"," ","b"]}"#, "`starts` must rise"),
        (r#"{"text":"hi","touches":["h""#, "EOF while parsing"),
        ("text,touches", "expected a JSON object"),
        (&long, "a trial has at most 2000 characters"),
    ] {
        let error = Set::parse("", qwerty(), &format!("{GOOD}\r\n\r\n{bad}\r\n")).unwrap_err().to_string();
        assert!(error.starts_with(&format!("line 3: {cause}")), "{error}");
    }
    assert_eq!(Set::parse("", qwerty(), "\n").unwrap_err().to_string(), "there are no trials");
    assert!(Options::parse("{\n\"mode\": \"swipe\"}").unwrap_err().to_string().starts_with("line 2: unknown variant"));
}

#[test]
fn a_trial_that_cannot_be_typed_is_named() {
    let set = Set::parse("", qwerty(), &format!("{GOOD}\n{}", r#"{"text":"a","touches":[{"pick":"zzz"}]}"#)).unwrap();
    let error = evaluate(&set, &english(), &Params::default(), 2).err().unwrap();
    assert_eq!(error.to_string(), "line 2: touch 1: the suggestion to pick is not shown");
}

#[test]
fn damaged_trials_are_refused_or_scored_without_a_panic() {
    let line = trials(|_| {}).lines().next().unwrap().to_owned();
    let (keyboard, scored) = (english(), std::cell::Cell::new(0));
    let changes = prop::collection::vec((0..line.len(), select(b"0123456789e-, ")), 1..4);
    proptest!(ProptestConfig::with_cases(200), |(changes in changes)| {
        let mut bytes = line.clone().into_bytes();
        changes.into_iter().for_each(|(at, new)| bytes[at] = new);
        if let Ok(set) = Set::parse("", qwerty(), str::from_utf8(&bytes).unwrap()) {
            let score = evaluate(&set, &keyboard, &Params::default(), 1).unwrap().figure(Figure::WordScore).unwrap();
            assert!((0.0..=100.0).contains(&score));
            scored.update(|count| count + 1);
        }
    });
    assert!(scored.get() >= 5, "only {scored:?} got as far as the engine");
}

#[test]
fn layouts_and_touch_models_survive_writing_and_reading() {
    assert_eq!(parse_layout(&write_layout(&qwerty())), Ok(qwerty()));
    let first_version = include_str!("data/touch-model-v1.json");
    let model = read_touch_model(first_version).unwrap();
    assert_ne!(model, TouchHabits::default());
    assert_eq!(read_touch_model(&write_touch_model(&model)), Ok(model));
    let newer = first_version.replace(r#""version": 1"#, r#""version": 2"#);
    assert!(read_touch_model(&newer).unwrap_err().to_string().contains("newer Deft"));
    let impossible = first_version.replacen(r#""taps": "#, r#""taps": -"#, 1);
    assert_eq!(read_touch_model(&impossible).unwrap_err().to_string(), "no taps could give the sums of key `e`");
}

#[test]
fn the_papers_sets_save_keystrokes_in_the_papers_order() {
    let set = simulated(|typists| typists.sentences = Some(3));
    let mut keyboard = english();
    keyboard.settings.learning = false;
    let savings = PAPERS_SETS.map(|text| {
        evaluate(&set, &keyboard, &Params::parse(text).unwrap(), 2).unwrap().figure(Figure::Saving).unwrap()
    });
    assert!(savings.is_sorted_by(|a, b| a < b), "{savings:?}");
}

/// A parameter that a file leaves out has its shipped value, which the paper's decoder had not.
#[test]
fn the_papers_sets_name_every_parameter_of_the_search_but_those_of_the_gaussians() {
    let gaussian = |name: &str| {
        ["TOUCH_", "SPACE_SPREAD", "SPACE_OFFSET", "NEIGHBOUR_"].iter().any(|start| name.starts_with(start))
    };
    // The later parameters price what no paper has, such as a strength setting or a second language.
    let searched: Vec<_> = Params::SPECS.iter().map(|spec| spec.name).take_while(|&name| name != "MILD_BITS").collect();
    for text in PAPERS_SETS {
        let named = |name: &str| text.lines().any(|line| line.split(' ').next() == Some(name));
        let missing: Vec<_> = searched.iter().filter(|name| !named(name) && !gaussian(name)).collect();
        assert!(missing.is_empty(), "switch these off in rust/lab/params/paper: {missing:?}");
    }
}
