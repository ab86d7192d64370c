//! Input far outside what a finger makes, and the exact edits that editors depend on.

use deft_decoder::{Geometry, Key, Point, StrokePoint};
use deft_engine::replay::{Session, TextField};
use deft_engine::{Edit, EditorKey, Event, Field, Selection, Surroundings};

use crate::{centre, keyboard, stroke_through};

fn type_text(session: &mut Session, text: &str) {
    text.chars().for_each(|c| session.type_char(c));
}

#[test]
fn a_tap_that_is_not_a_number_is_ignored_and_a_far_one_is_a_key() {
    let mut session = keyboard(&["en"]);
    let nowhere = Point { x: f32::NAN, y: 0.0 };
    session.send(Event::Tap(nowhere));
    session.send(Event::Stroke(vec![StrokePoint { point: nowhere, ms: 0 }; 9]));
    session.send(Event::Stroke(Vec::new()));
    assert_eq!(session.text().text(), "");
    for far in [f32::INFINITY, f32::MAX, 1e20] {
        session.send(Event::Tap(Point { x: -far, y: -far }));
    }
    assert_eq!(session.text().text().chars().count(), 3);
    let corner = |x, ms| StrokePoint { point: Point { x, y: x }, ms };
    session.send(Event::Stroke(vec![corner(f32::MIN, u32::MAX), corner(f32::MAX, 0), corner(0.0, 7)]));
    type_text(&mut session, " teh ");
    assert!(session.text().text().ends_with(" the "));
}

#[test]
fn a_thousand_taps_with_no_space_stand_as_typed_and_delete_one_by_one() {
    let mut session = keyboard(&["en"]);
    session.open(Field::default(), TextField::new("so "));
    let letters = "thequickbrownfoxjump".repeat(50);
    type_text(&mut session, &letters);
    type_text(&mut session, " ");
    assert_eq!(session.text().text(), format!("so {letters} "));
    (0..998).for_each(|_| session.send(Event::Backspace));
    assert_eq!(session.text().text(), "so the");
}

#[test]
fn a_stroke_of_a_million_points_is_its_word() {
    let mut session = keyboard(&["en"]);
    let stroke = stroke_through(&session, "world");
    let copies = 1_000_000 / stroke.len() + 1;
    session.send(Event::Stroke(stroke.iter().flat_map(|&point| vec![point; copies]).collect()));
    assert_eq!(session.text().text(), "World");
}

#[test]
fn a_megabyte_of_text_is_kept_and_typed_after() {
    for filler in ["word ", "x", " ", "😀", "\""] {
        let context = filler.repeat(1_000_000 / filler.len()) + " so ";
        let mut session = keyboard(&["en"]);
        session.open(Field::default(), TextField::new(&context));
        type_text(&mut session, "teh ");
        session.send(Event::Text(context.clone()));
        type_text(&mut session, "teh ");
        assert!(session.text().text() == format!("{context}the {context}the "), "{filler:?}");
    }
}

#[test]
fn an_editor_that_sends_a_megabyte_unasked_is_read_only_near_the_cursor() {
    let mut session = keyboard(&["en"]);
    let text = Surroundings {
        before: Some("é ".repeat(400_000) + "comput"),
        after: Some(" é".repeat(400_000)),
        selected_units: 0,
    };
    let response = session.engine_mut().handle(Event::Surroundings(text), 0);
    assert!(response.bar.iter().any(|shown| shown.text == "computer"));
}

#[test]
fn deleting_and_sliding_go_on_past_the_text_first_read() {
    let mut session = keyboard(&["en"]);
    session.open(Field::default(), TextField::new(&"🇫🇮".repeat(900)));
    (0..400).for_each(|_| session.send(Event::Backspace));
    assert_eq!(session.text().text(), "🇫🇮".repeat(500));
    (0..60).for_each(|_| session.send(Event::MoveCursor(-8)));
    assert_eq!(session.text().selection(), Selection::cursor(4 * 20));
    (0..70).for_each(|_| session.send(Event::MoveCursor(8)));
    assert_eq!(session.text().selection(), Selection::cursor(4 * 500));
}

#[test]
fn a_terminal_gets_each_key_at_once_and_backspace_as_a_key() {
    let mut session = keyboard(&["en"]);
    session.open(Field::named("terminal").expect("a known name"), TextField::default());
    let tap = Event::Tap(centre(&session, 'l'));
    let keys = [
        (Event::Backspace, Edit::Key(EditorKey::Backspace)),
        (tap, Edit::Insert("l".into())),
        (Event::Char(' '), Edit::Insert(" ".into())),
        (Event::Char(' '), Edit::Insert(" ".into())),
        (Event::Backspace, Edit::Key(EditorKey::Backspace)),
        (Event::MoveCursor(-1), Edit::Key(EditorKey::Left)),
        (Event::Enter, Edit::Key(EditorKey::Enter)),
    ];
    for (event, edit) in keys {
        let response = session.engine_mut().handle(event, 0);
        assert_eq!(response.edits, [edit]);
        assert!(response.expects.is_empty() && !response.reread && response.bar.is_empty());
    }
}

#[test]
fn a_letter_is_one_insertion_and_needs_no_read() {
    let mut session = keyboard(&["en"]);
    session.open(Field::default(), TextField::new("so "));
    for (at, c) in (4..).zip("the cat".chars()) {
        let response = session.engine_mut().handle(Event::Char(c), 0);
        assert_eq!(response.edits, [Edit::Insert(c.into())]);
        assert!(response.expects.is_empty() && !response.reread);
        assert!(!session.engine_mut().handle(Event::Selection(Selection::cursor(at)), 0).reread);
    }
}

#[test]
fn backspace_in_an_empty_field_reaches_the_app_as_a_key() {
    let mut session = keyboard(&["en"]);
    assert_eq!(session.engine_mut().handle(Event::Backspace, 0).edits, [Edit::Key(EditorKey::Backspace)]);
}

#[test]
fn private_fields_leave_nothing_to_save() {
    for name in ["password", "incognito", "terminal", "text"] {
        let mut session = keyboard(&["en"]);
        let before = session.engine().user_data();
        session.open(Field::named(name).expect("a known name"), TextField::default());
        type_text(&mut session, "see zorblat zorblat me@example.org ");
        session.close();
        assert_eq!(session.engine_mut().take_unsaved(), name == "text", "{name}");
        assert_eq!(session.engine().user_data() != before, name == "text", "{name}");
    }
}

#[test]
fn a_tap_that_slips_off_a_letter_onto_the_full_stop_is_the_letter() {
    let mut session = keyboard(&["en"]);
    let m = *session.engine().geometry().key('m').expect("a key of the layout");
    let stop = Key { label: '.', y: m.y + m.h, ..m };
    let letters = session.engine().geometry().keys().iter().filter(|key| key.label.is_alphabetic());
    let geometry = Geometry::new(letters.copied().chain([stop]).collect()).expect("valid keys");
    session.engine_mut().set_geometry(geometry);
    let edge = Point { x: m.x, y: m.y + 0.55 * m.h };
    for (field, before, tap, after, text) in [
        ("text", "ho", edge, "e ", "go home "),
        ("text", "ho", stop.centre(), "e ", "go ho.e "),
        ("text", "outside", edge, " ", "go outside. "),
        ("password", "ho", edge, "e ", "go ho.e "),
    ] {
        session.open(Field::named(field).expect("a known name"), TextField::new("go "));
        type_text(&mut session, before);
        session.send(Event::Tap(tap));
        type_text(&mut session, after);
        assert_eq!(session.text().text(), text);
    }
}

#[test]
fn backspace_after_an_expansion_longer_than_the_window_deletes_one_character() {
    let mut session = keyboard(&["en"]);
    let phrase = "語".repeat(1000);
    let mut user = session.engine().user_data();
    user.shortcuts.insert("sig", &phrase).expect("the longest phrase allowed");
    session.engine_mut().set_user_data(&user);
    type_text(&mut session, "sig ");
    session.send(Event::Backspace);
    assert_eq!(session.text().text(), phrase);
}
