//! What the engine asks of the editor: which edits, and which reads.

use deft_engine::replay::{Session, TextField, Trial};
use deft_engine::{
    Edit, EditorKey, Engine, EnterAction, Event, Field, FieldKind, Motion, Response, Selection, Surroundings,
    TextCommand,
};

use crate::keyboard;

/// Starts input in an editor that will report nothing unless the test does.
fn start(engine: &mut Engine, field: Field, before: &str, after: &str, cursor: Option<u32>) {
    let text = Surroundings { before: Some(before.into()), after: Some(after.into()), selected_units: 0 };
    engine.handle(Event::Start { field, selection: cursor.map(Selection::cursor), text }, 0);
}

fn typed(engine: &mut Engine, keys: &str) -> Response {
    keys.chars().for_each(|c| _ = engine.handle(Event::Char(c), 0));
    engine.response().clone()
}

#[test]
fn a_backspace_is_checked_only_while_the_copy_is_in_doubt_or_the_character_is_not_plain() {
    let mut session = keyboard(&["en"]);
    let engine = session.engine_mut();
    let backspace = |engine: &mut Engine| engine.handle(Event::Backspace, 0).expects.clone();
    start(engine, Field::default(), "😀one", "", Some(5));
    assert_eq!([(); 4].map(|()| backspace(engine)), ["", "", "", "😀"]);
    start(engine, Field::default(), "one", "", Some(3));
    typed(engine, "12");
    assert_eq!(backspace(engine), "2");
    engine.handle(Event::Selection(Selection::cursor(5)), 0);
    engine.handle(Event::Selection(Selection::cursor(4)), 0);
    engine.handle(Event::Selection(Selection::cursor(4)), 0);
    assert_eq!(backspace(engine), "");
}

#[test]
fn a_correction_is_inserted_whole_and_named_and_its_line_break_comes_alone() {
    let mut session = keyboard(&["en"]);
    let engine = session.engine_mut();
    start(engine, Field::default(), "so ", "", Some(3));
    let response = typed(engine, "teh\n");
    assert_eq!(
        response.edits,
        [Edit::Delete { before: 3, after: 0 }, Edit::Insert("the".into()), Edit::Insert("\n".into())]
    );
    let correction = response.correction.unwrap();
    assert_eq!((&*correction.typed, &*correction.entered, correction.start), ("teh", "the", Some(3)));
    assert_eq!(typed(engine, "so ").correction, None);
    // A browser would take a lone line break at the end of a clip for the enter key, and send the message.
    assert_eq!(engine.handle(Event::Text("clip\n".into()), 0).edits, [Edit::Insert("clip\n".into())]);
}

#[test]
fn no_arrow_goes_past_either_end_of_a_long_field_that_has_not_reported() {
    let mut session = keyboard(&["en"]);
    let engine = session.engine_mut();
    let long = "word ".repeat(52);
    start(engine, Field::default(), &long, "ab", None);
    assert_eq!(engine.handle(Event::MoveCursor(5), 0).edits, [EditorKey::Right; 2].map(Edit::Key));
    for event in [Event::MoveCursor(1), Event::Move(Motion::Right), Event::Move(Motion::Down)] {
        assert_eq!(engine.handle(event, 0).edits, []);
    }
    start(engine, Field::default(), "a", &long, None);
    assert_eq!(engine.handle(Event::MoveCursor(-5), 0).edits, [Edit::Key(EditorKey::Left)]);
    assert_eq!(engine.handle(Event::Move(Motion::Up), 0).edits, []);
}

#[test]
fn termux_gets_no_control_z_even_when_it_calls_itself_a_password() {
    let mut session = keyboard(&["en"]);
    let engine = session.engine_mut();
    for (package, edits) in [("com.termux", 0), ("org.example", 1)] {
        start(engine, Field::from_app(package, 0x8_0090, 0, None), "", "", Some(0));
        assert_eq!(engine.handle(Event::Command(TextCommand::Undo), 0).edits.len(), edits);
    }
}

#[test]
fn more_suggestions_continue_the_bar_and_are_entered_as_its_words_are() {
    let mut session: Session = keyboard(&["en"]);
    session.open(Field::default(), TextField::new(""));
    "Com".chars().for_each(|c| session.type_char(c));
    let bar = session.response().bar.clone();
    let more = session.engine_mut().more_suggestions();
    assert!(more.len() >= 12 && more.iter().all(|word| word.starts_with(char::is_uppercase)), "{more:?}");
    assert_eq!(session.response().bar, bar);
    session.send(Event::PickMore(8));
    session.type_char('a');
    assert_eq!(session.text().text(), format!("{} a", more[8]));
}

#[test]
fn a_trial_takes_a_field_as_an_app_sends_it() {
    let field = |json: &str| Trial::parse(&format!(r#"{{"touches":[],"field":{json}}}"#)).map(|trial| trial.field);
    let search = r#"{"inputType":1,"imeOptions":1073741827,"package":"com.google.android.apps.nexuslauncher"}"#;
    assert_eq!(field(search).unwrap().enter(), EnterAction::Search);
    assert_eq!(field(r#"{"inputType":33,"imeOptions":2147483648}"#).unwrap().kind(), FieldKind::Email);
    assert_eq!(field("null"), Ok(Field::default()));
    for (json, cause) in
        [("{}", "inputType"), (r#"{"inputType":4294967296}"#, "32 bits"), ("7", "its name, or an object")]
    {
        assert!(field(json).unwrap_err().cause.contains(cause), "{json}");
    }
}
