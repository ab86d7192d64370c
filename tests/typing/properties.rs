//! Random keys, cursor moves and outside edits, sent to editors that behave and that do not.

use deft_decoder::Point;
use deft_engine::replay::{Session, TextField};
use deft_engine::{Edit, EditorKey, Event, Field, Selection};
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::{centre, editor, keyboard, set, stroke_through};

/// Cases of each property.
const CASES: u32 = 24;
const STEPS: usize = 120;
const EDITORS: [&str; 4] = ["honest", "late", "restarting", "late restarting"];
const WORDS: [&str; 10] = ["teh", "the", "dictio", "nary", "seeyou", "im", "hello", "qzx", "wrold", "a"];
const ENDINGS: [&str; 14] = [" ", " ", " ", " ⌫", "⌫", "⌫⌫⌫", ", ", ".", "'", "\n", "2", "é", "\"", ""];
const PIECES: [&str; 8] = ["é", "😀", "🇫🇮", "👍🏽", " word ", "\n", "x", "I'm"];

/// Keys that often spell words and typos, with `⌫` among them, each after perhaps an `aside`.
fn keys<A: Strategy>(chance: f64, aside: A) -> impl Strategy<Value = Vec<(Option<A::Value>, char)>> {
    let words = vec((select(&WORDS), select(&ENDINGS)), 1..STEPS / 3);
    (words, vec(option::weighted(chance, aside), 0..2 * STEPS)).prop_map(|(words, asides)| {
        let keys = words.into_iter().flat_map(|(word, ending)| word.chars().chain(ending.chars()));
        asides.into_iter().chain(std::iter::repeat_with(|| None)).zip(keys).collect()
    })
}

fn press(session: &mut Session, key: char) {
    session.touch(&key.into()).expect("a key can always be pressed");
}

/// A change to the field by the app or a finger.
#[derive(Clone, Debug)]
enum Meddling {
    Cursor(Index),
    Select(Index, Index),
    Replace(String),
    Edit(Edit),
}

fn meddling() -> impl Strategy<Value = Meddling> {
    prop_oneof![
        3 => any::<Index>().prop_map(Meddling::Cursor),
        1 => any::<(Index, Index)>().prop_map(|(a, b)| Meddling::Select(a, b)),
        2 => select(&[0, 150]).prop_map(|times| Meddling::Replace("long text ".repeat(times))),
        2 => select(&PIECES).prop_map(|piece| Meddling::Edit(Edit::Insert(piece.into()))),
        1 => Just(Meddling::Edit(Edit::Key(EditorKey::Backspace))),
    ]
}

fn meddle(session: &mut Session, meddling: Option<Meddling>) {
    let Some(meddling) = meddling else { return };
    let places = session.text().text().encode_utf16().count() + 1;
    let at = |index: &Index| index.index(places) as u32;
    let was_selected = !session.text().parts()[1].is_empty();
    session.change(|text| match &meddling {
        Meddling::Cursor(place) => _ = text.select(Selection::cursor(at(place))),
        Meddling::Select(a, b) => _ = text.select(Selection { start: at(a).min(at(b)), end: at(a).max(at(b)) }),
        Meddling::Replace(new) => *text = TextField::new(new),
        Meddling::Edit(edit) => text.apply(edit),
    });
    // Selecting takes a person far longer than any report takes to arrive.
    if matches!(meddling, Meddling::Select(..)) || was_selected {
        session.settle();
    }
}

fn opened(editor_name: &str, field: Field, text: &str) -> Session {
    let mut session = keyboard(&["en"]);
    session.set_quirks(editor(editor_name));
    session.open(field, TextField::new(text));
    session
}

#[test]
fn with_help_turned_off_each_key_does_exactly_what_it_says() {
    let editors = select([&EDITORS[..], &["unreadable"]].concat());
    proptest!(ProptestConfig::with_cases(CASES), |(name in editors, keys in keys(0.1, meddling()))| {
        let session = &mut opened(name, Field::default(), "");
        for change in ["strength=off", "auto_capitals=false", "double_space_period=false"] {
            set(session, change);
        }
        for (meddling, key) in keys {
            meddle(session, meddling);
            let mut wanted = session.text().clone();
            wanted.apply(&if key == '⌫' { Edit::Key(EditorKey::Backspace) } else { Edit::Insert(key.into()) });
            press(session, key);
            prop_assert_eq!(session.text(), &wanted);
        }
    });
}

/// `text` without its last `count` words.
fn without_words(text: &str, count: usize) -> &str {
    (0..count).fold(text, |text, _| text.trim_end().trim_end_matches(|c: char| !c.is_whitespace()).trim_end())
}

#[test]
fn a_key_never_touches_more_than_the_last_two_words() {
    proptest!(ProptestConfig::with_cases(CASES), |(name in select(&EDITORS), keys in keys(0.1, meddling()))| {
        let session = &mut opened(name, Field::default(), "");
        for (meddling, key) in keys {
            meddle(session, meddling);
            let old = session.text().clone();
            press(session, key);
            let ([was, _, was_after], [now, _, after]) = (old.parts(), session.text().parts());
            let context = format!("key {key:?}: {was:?} became {now:?}");
            assert_eq!(after, was_after, "{context}");
            // Undoing a split may join three words.
            assert!(now.starts_with(without_words(was, if key == '⌫' { 4 } else { 2 })), "{context}");
            if key != '⌫' {
                assert!(now.to_lowercase().ends_with(key), "{context}");
            }
            if key.is_alphabetic() && !was.ends_with('.') {
                assert_eq!(now.chars().count(), was.chars().count() + 1, "{context}");
            }
        }
    });
}

#[test]
fn backspace_after_space_restores_the_text() {
    proptest!(ProptestConfig::with_cases(CASES), |(name in select(&EDITORS), keys in keys(0.5, Just(())))| {
        let session = &mut opened(name, Field::default(), "");
        for (try_it, key) in keys {
            if key == ' ' && try_it.is_some() {
                let before = session.text().clone();
                press(session, ' ');
                press(session, '⌫');
                prop_assert_eq!(session.text(), &before);
            }
            press(session, key);
        }
    });
}

/// An event in a form that a failure can print. [`Event`] has none, as it holds what people type.
#[derive(Clone, Debug)]
enum Step {
    /// A letter, and how far from its key's centre it is tapped.
    Tap(char, f32, f32),
    Char(char),
    HardwareKey(char),
    Text(&'static str),
    Stroke(&'static str),
    Gliding(&'static str),
    Pick(usize),
    MoveCursor(i32),
    DeleteWords(u32),
    Backspace,
    Shift,
    Enter,
    PickEmoji,
    Forget,
}

impl Step {
    fn send(&self, session: &mut Session) {
        let event = match *self {
            Self::Tap(letter, dx, dy) => {
                let Point { x, y } = centre(session, letter);
                Event::Tap(Point { x: x + dx, y: y + dy })
            }
            Self::Char(c) => Event::Char(c),
            Self::HardwareKey(c) => Event::HardwareKey(c),
            Self::Text(text) => Event::Text(text.into()),
            Self::Stroke(word) => Event::Stroke(stroke_through(session, word)),
            Self::Gliding(word) => Event::Gliding(stroke_through(session, word)),
            Self::Pick(index) => Event::Pick(index),
            Self::MoveCursor(by) => Event::MoveCursor(by),
            Self::DeleteWords(count) => Event::DeleteWords(count),
            Self::Backspace => Event::Backspace,
            Self::Shift => Event::Shift,
            Self::Enter => Event::Enter,
            Self::PickEmoji => Event::PickEmoji,
            Self::Forget => Event::Forget(1),
        };
        session.send(event);
    }
}

fn any_step() -> impl Strategy<Value = Step> {
    let taps = (select(&['t', 'h', 'e', 'a', 'n', 'o', 'b']), -80f32..80.0, -100f32..100.0);
    prop_oneof![
        10 => taps.prop_map(|(letter, dx, dy)| Step::Tap(letter, dx, dy)),
        4 => select(&[' ', ' ', ' ', '.', ':', '\'', '"', '@', '\u{301}']).prop_map(Step::Char),
        2 => Just(Step::Backspace),
        1 => (0..4usize).prop_map(Step::Pick),
        1 => (-6..6).prop_map(Step::MoveCursor),
        1 => (0..3u32).prop_map(Step::DeleteWords),
        1 => select(&PIECES).prop_map(Step::Text),
        1 => select(&[Step::Shift, Step::Enter, Step::PickEmoji, Step::Forget]),
        1 => select(&['a', 'Z', ' ', 'İ', 'ß']).prop_map(Step::HardwareKey),
        1 => select(&WORDS).prop_map(Step::Stroke),
        1 => select(&WORDS).prop_map(Step::Gliding),
    ]
}

#[test]
fn late_reports_and_restarts_change_nothing_that_is_typed() {
    let (editors, steps) = (select(&["late", "restarting"]), vec(any_step(), 1..2 * STEPS));
    proptest!(ProptestConfig::with_cases(CASES), |(name in editors, steps in steps)| {
        let text = "some words ".repeat(20);
        let [mut session, mut honest] = [name, "honest"].map(|name| opened(name, Field::default(), &text));
        for step in steps {
            step.send(&mut session);
            step.send(&mut honest);
            prop_assert_eq!(session.text(), honest.text());
        }
    });
}

#[test]
fn any_events_in_any_field_leave_a_sound_bar_and_a_keyboard_that_types() {
    let editors = select(&["honest", "late restarting", "late unreadable"]);
    let fields = option::of(select(&Field::NAMES));
    let steps = vec((option::weighted(0.08, meddling()), any_step()), 1..2 * STEPS);
    proptest!(ProptestConfig::with_cases(CASES), |(name in editors, field in fields, steps in steps)| {
        let field = field.map_or_else(Field::default, |field| Field::named(field).expect("a known name"));
        let session = &mut opened(name, field, "");
        for (meddling, step) in steps {
            meddle(session, meddling);
            step.send(session);
            let bar = &session.response().bar;
            let repeats = (1..bar.len()).any(|at| bar[..at].iter().any(|other| other.text == bar[at].text));
            let entered = bar.iter().filter(|shown| shown.entered_by_space).count();
            prop_assert!(bar.len() <= 3 && !repeats && entered <= 1, "{bar:?}");
        }
        press(session, '7');
        prop_assert!(session.text().parts()[0].ends_with('7'));
    });
}
