//! Random keys, cursor moves and outside edits, sent to editors that behave and that do not.

use deft_decoder::Point;
use deft_engine::replay::{Session, TextField};
use deft_engine::{Edit, EditorKey, Event, Field, Selection};
use fastrand::Rng;

use crate::{centre, editor, keyboard, set, stroke_through};

/// Seeds for each editor, unless `DEFT_SEEDS` asks for more.
const SEEDS: u64 = 5;
const STEPS: usize = 120;
const EDITORS: [&str; 4] = ["honest", "late", "restarting", "late restarting"];
const WORDS: [&str; 10] = ["teh", "the", "dictio", "nary", "seeyou", "im", "hello", "qzx", "wrold", "a"];
const PIECES: [&str; 8] = ["é", "😀", "🇫🇮", "👍🏽", " word ", "\n", "x", "I'm"];

fn one_of<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

/// Keys that often spell words and typos, with `⌫` among them.
fn keys(rng: &mut Rng) -> impl Iterator<Item = char> + use<> {
    let mut keys = String::new();
    while keys.len() < 4 * STEPS {
        keys += one_of(rng, &WORDS);
        keys += one_of(rng, &[" ", " ", " ", " ⌫", "⌫", "⌫⌫⌫", ", ", ".", "'", "\n", "2", "é", "\"", ""]);
    }
    keys.chars().collect::<Vec<_>>().into_iter()
}

fn press(session: &mut Session, key: char) {
    session.touch(&key.into()).expect("a key can always be pressed");
}

/// Lets the app or a finger change the field.
fn meddle(rng: &mut Rng, session: &mut Session) {
    let length = session.text().text().encode_utf16().count() as u32;
    let (start, end) = (rng.u32(..=length), rng.u32(..=length));
    let selects = rng.u8(..8) == 0;
    let was_selected = !session.text().parts()[1].is_empty();
    session.change(|text| match rng.u8(..8) {
        _ if selects => _ = text.select(Selection { start: start.min(end), end: start.max(end) }),
        0 => *text = TextField::default(),
        1 | 2 => text.apply(&Edit::Insert(one_of(rng, &PIECES).into())),
        3 => text.apply(&Edit::Key(EditorKey::Backspace)),
        4 => *text = TextField::new(&"long text ".repeat(150)),
        _ => _ = text.select(Selection::cursor(start)),
    });
    // Selecting takes a person far longer than any report takes to arrive.
    if selects || was_selected {
        session.settle();
    }
}

/// Runs `test` with every seed in each of `editors`.
fn for_each_case(editors: &[&str], test: impl Fn(&mut Rng, &mut Session, &str)) {
    let seeds = std::env::var("DEFT_SEEDS").map_or(SEEDS, |seeds| seeds.parse().expect("a number"));
    for name in editors {
        for seed in 0..seeds {
            let mut session = keyboard(&["en"]);
            session.set_quirks(editor(name));
            session.open(Field::default(), TextField::default());
            test(&mut Rng::with_seed(seed), &mut session, &format!("{name} editor, seed {seed}"));
        }
    }
}

#[test]
fn with_help_turned_off_each_key_does_exactly_what_it_says() {
    for_each_case(&[&EDITORS[..], &["unreadable"]].concat(), |rng, session, case| {
        for change in ["strength=off", "auto_capitals=false", "double_space_period=false"] {
            set(session, change);
        }
        for (step, key) in keys(rng).take(STEPS).enumerate() {
            if rng.u8(..10) == 0 {
                meddle(rng, session);
            }
            let mut wanted = session.text().clone();
            wanted.apply(&if key == '⌫' { Edit::Key(EditorKey::Backspace) } else { Edit::Insert(key.into()) });
            press(session, key);
            assert_eq!(session.text(), &wanted, "{case}, step {step}, key {key:?}");
        }
    });
}

/// `text` without its last `count` words.
fn without_words(text: &str, count: usize) -> &str {
    (0..count).fold(text, |text, _| text.trim_end().trim_end_matches(|c: char| !c.is_whitespace()).trim_end())
}

#[test]
fn a_key_never_touches_more_than_the_last_two_words() {
    for_each_case(&EDITORS, |rng, session, case| {
        for (step, key) in keys(rng).take(STEPS).enumerate() {
            if rng.u8(..10) == 0 {
                meddle(rng, session);
            }
            let old = session.text().clone();
            press(session, key);
            let ([was, _, was_after], [now, _, after]) = (old.parts(), session.text().parts());
            let context = format!("{case}, step {step}, key {key:?}: {was:?} became {now:?}");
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
    for_each_case(&EDITORS, |rng, session, case| {
        for key in keys(rng).take(STEPS) {
            if key == ' ' && rng.bool() {
                let before = session.text().clone();
                press(session, ' ');
                press(session, '⌫');
                assert_eq!(session.text(), &before, "{case}");
            }
            press(session, key);
        }
    });
}

fn any_event(rng: &mut Rng, session: &Session) -> Event {
    match rng.u8(..24) {
        0 => Event::Pick(rng.usize(..4)),
        1 => Event::Stroke(stroke_through(session, one_of(rng, &WORDS))),
        2 => Event::MoveCursor(rng.i32(-6..6)),
        3 => Event::DeleteWords(rng.u32(..3)),
        4 => Event::Text(one_of(rng, &PIECES).into()),
        5 => one_of(rng, &[&Event::Shift, &Event::Enter, &Event::PickEmoji, &Event::Forget(1)]).clone(),
        6 => Event::HardwareKey(one_of(rng, &['a', 'Z', ' ', 'İ', 'ß'])),
        7 | 8 => Event::Backspace,
        9..=12 => Event::Char(one_of(rng, &[' ', ' ', ' ', '.', ':', '\'', '"', '@', '\u{301}'])),
        13 => Event::Gliding(stroke_through(session, one_of(rng, &WORDS))),
        _ => {
            let Point { x, y } = centre(session, one_of(rng, &['t', 'h', 'e', 'a', 'n', 'o', 'b']));
            Event::Tap(Point { x: x + rng.f32() * 160.0 - 80.0, y: y + rng.f32() * 200.0 - 100.0 })
        }
    }
}

#[test]
fn late_reports_and_restarts_change_nothing_that_is_typed() {
    for_each_case(&["late", "restarting"], |rng, session, case| {
        let mut honest = keyboard(&["en"]);
        for session in [&mut *session, &mut honest] {
            session.open(Field::default(), TextField::new(&"some words ".repeat(20)));
        }
        for step in 0..STEPS {
            let event = any_event(rng, session);
            if !matches!(event, Event::MoveCursor(_)) {
                session.send(event.clone());
                honest.send(event);
                assert_eq!(session.text(), honest.text(), "{case}, step {step}");
            }
        }
    });
}

#[test]
fn any_events_in_any_field_leave_a_sound_bar_and_a_keyboard_that_types() {
    for_each_case(&["honest", "late restarting", "late unreadable"], |rng, session, case| {
        let field = Field::named(one_of(rng, &Field::NAMES)).expect("a known name");
        session.open(if rng.bool() { field } else { Field::default() }, TextField::default());
        for step in 0..STEPS {
            if rng.u8(..12) == 0 {
                meddle(rng, session);
            }
            let event = any_event(rng, session);
            session.send(event);
            let bar = &session.response().bar;
            let repeats = (1..bar.len()).any(|at| bar[..at].iter().any(|other| other.text == bar[at].text));
            let entered = bar.iter().filter(|shown| shown.entered_by_space).count();
            assert!(bar.len() <= 3 && !repeats && entered <= 1, "{case}, step {step}: {bar:?}");
        }
        press(session, '7');
        assert!(session.text().parts()[0].ends_with('7'), "{case}");
    });
}
