//! Typing with the sentence model: the real one for what it knows, and one of random weights for when it is heard.

#[path = "../../rust/model/tests/model/real.rs"]
mod real;

use deft_decoder::Model;
use deft_engine::replay::{Session, TextField};
use deft_engine::{Engine, Event, Field, Selection, Surroundings};

use self::real::real_model;
use crate::{keyboard, set, stroke_through};

fn random_model() -> Model {
    Model::from_bytes(include_bytes!("../../fuzz/seeds/model/version-1-random-weights")).unwrap()
}

fn with(model: &Model, language: &str) -> Session {
    let mut session = keyboard(&[language]);
    session.engine_mut().set_model(Some(model));
    session
}

/// Types `keys` into a new field that holds `context`, and returns all its text.
fn typed(session: &mut Session, context: &str, keys: &str) -> String {
    session.open(Field::default(), TextField::new(context));
    keys.chars().for_each(|c| session.touch(&c.into()).unwrap());
    session.text().text()
}

fn bar(engine: &Engine) -> Vec<String> {
    engine.response().bar.iter().map(|suggestion| suggestion.text.clone()).collect()
}

/// Starts a field at time 0, as a phone does: without waiting for the model.
fn start(session: &mut Session, field: Field, context: &str) {
    session.close();
    let selection = Some(Selection::cursor(context.len() as u32));
    let text = Surroundings { before: Some(context.into()), after: Some(String::new()), selected_units: 0 };
    session.engine_mut().handle(Event::Start { field, selection, text }, 0);
}

#[test]
fn the_bar_takes_an_answer_only_before_a_finger_can_be_aiming_at_it() {
    let mut session = with(&random_model(), "en");
    let mut changes = |context: &str, now_ms: u64, touched: bool| {
        start(&mut session, Field::default(), context);
        let engine = session.engine_mut();
        let before = bar(engine);
        engine.wait_for_model();
        assert_eq!(bar(engine), before, "an answer changes nothing until it is taken");
        if touched {
            engine.hold_bar();
        }
        engine.take_model_answer(now_ms);
        bar(engine) != before
    };
    assert!(changes("I like ", 50, false));
    assert!(!changes("I like ", 50, true));
    assert!(!changes("I like ", 250, false));
}

#[test]
fn a_late_answer_counts_from_the_next_letter() {
    let has_term = |engine: &mut Engine| {
        engine.explain().iter().flat_map(|candidate| &candidate.terms).any(|(name, _)| *name == "sentence model")
    };
    let mut session = with(&random_model(), "en");
    start(&mut session, Field::default(), "I like ");
    let engine = session.engine_mut();
    engine.wait_for_model();
    assert!(!has_term(engine));
    engine.handle(Event::Char('a'), 5000);
    assert!(has_term(engine));
}

#[test]
fn it_rests_in_a_password_when_switched_off_and_in_a_language_that_it_does_not_help() {
    let is_asked = |session: &mut Session, field: &str| {
        start(session, Field::named(field).unwrap(), "I like ");
        session.engine_mut().explain();
        session.engine().awaits_model(0)
    };
    let mut english = with(&random_model(), "en");
    assert!(is_asked(&mut english, "text"));
    assert!(!is_asked(&mut english, "password"));
    set(&mut english, "sentence_model=false");
    assert!(!is_asked(&mut english, "text"));
    assert!(!is_asked(&mut with(&random_model(), "de"), "text"));
}

#[test]
fn it_predicts_and_completes_from_the_whole_sentence() {
    let Some(model) = real_model() else { return };
    for (language, context, letters, word) in [
        ("en", "I can't call you because my phone ran out of ", "", "battery"),
        ("en", "The pilot told us that it was too foggy for the ", "p", "plane"),
        ("de", "Wenn du willst, können ", "", "wir"),
    ] {
        let mut session = with(&model, language);
        typed(&mut session, context, letters);
        assert!(bar(session.engine()).contains(&word.to_owned()), "{context}: {:?}", bar(session.engine()));
    }
}

#[test]
fn it_is_ready_for_a_glide_that_follows_a_glide() {
    let mut session = with(&random_model(), "en");
    typed(&mut session, "I ", "");
    let stroke = Event::Stroke(stroke_through(&session, "like"));
    let engine = session.engine_mut();
    engine.handle(stroke, 0);
    let alternatives = bar(engine);
    assert!(engine.awaits_model(0));
    engine.wait_for_model();
    engine.take_model_answer(0);
    assert_eq!(bar(engine), alternatives);
}

#[test]
fn the_next_word_mends_the_last_and_backspace_undoes_that() {
    let Some(model) = real_model() else { return };
    for (language, context, keys, mended) in [
        ("en", "I don't know yet, ", "well see ", "we'll see "),
        ("en", "I got a letter ", "form him ", "from him "),
        ("fr", "Demain je vais ", "a la ", "à la "),
        ("de", "Ich habe noch eine ", "frage an ", "Frage an "),
        ("de", "Ich ", "frage mich ", "frage mich "),
        ("en", "It went very ", "well today ", "well today "),
    ] {
        assert_eq!(typed(&mut with(&model, language), context, keys), [context, mended].concat());
    }
    let undone = typed(&mut with(&model, "en"), "I don't know yet, ", "well see ⌫ ");
    assert_eq!(undone, "I don't know yet, well see ");
}
