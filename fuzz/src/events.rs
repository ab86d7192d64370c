//! The engine's event stream, and the raw touches that the platform sends.

use deft_decoder::{Point, StrokePoint};
use deft_engine::keyboard::{Keyboard, letter_geometry};
use deft_engine::profile::Settings;
use deft_engine::replay::{Quirks, Session, TextField, with_setting};
use deft_engine::{Edit, Engine, Event, Field, Selection, Surroundings};
use serde_json::{Value, json};

use super::typing::{ENGLISH, SMALL, check_bar, check_saving, qwerty, stroke_through};

const TEXTS: &[&str] = &[
    "",
    "teh",
    "so teh ",
    "wr",
    "old ",
    "😀",
    "🇫🇮",
    "👍🏽",
    "कि",
    "\r\n",
    "é",
    "İ",
    "ß",
    "\u{301}",
    "’",
    "omw",
    ".com",
    "sam@example.org",
    "Www.",
    "“",
];
const FAR: &[f32] = &[f32::NAN, f32::INFINITY, f32::MIN, 1e20, -1e6, 0.0];
const SETTINGS: &[&str] = &[
    "mode=tap",
    "mode=elastic",
    "mode=relative",
    "mode=chord",
    "strength=off",
    "strength=strong",
    "favour=completion",
    "suggestions=false",
    "undo_correction=false",
    "auto_space=false",
    "correct_hardware_keys=true",
    "learning=false",
    "number_row=true",
    "form=split",
    "layout=russian",
];
const LAYOUTS: &[&str] = &["qwerty", "azerty", "russian", "turkish"];
const PAGES: &[&str] =
    &["home", "letters", "symbols", "number", "blank", "chords", "emoji", "search", "clipboard", "tools"];

/// The input, read as a series of choices. Past its end every choice is the first.
struct Choices<'a>(std::slice::Iter<'a, u8>);

impl Choices<'_> {
    fn byte(&mut self) -> u8 {
        self.0.next().copied().unwrap_or(0)
    }

    fn below(&mut self, end: u8) -> u8 {
        self.byte() % end
    }

    fn one_of<T: Copy>(&mut self, items: &[T]) -> T {
        items[usize::from(self.byte()) % items.len()]
    }

    /// A piece of text; now and then repeated until it outgrows the engine's window.
    fn text(&mut self) -> String {
        let byte = self.byte();
        TEXTS[usize::from(byte) % TEXTS.len()].repeat(if byte >= 236 { 700 } else { 1 })
    }

    /// A point on or near the keys; now and then one that no finger makes.
    fn point(&mut self) -> Point {
        let mut along = |size: f32| match self.byte() {
            255 => self.one_of(FAR),
            byte => (f32::from(byte) - 7.0) / 240.0 * size,
        };
        Point { x: along(1080.0), y: along(640.0) }
    }

    fn stroke(&mut self) -> Vec<StrokePoint> {
        let corners: Vec<Point> = (0..self.below(6)).map(|_| self.point()).collect();
        let mut stroke = stroke_through(&corners);
        let pace = self.one_of(&[1, 1, 0, u32::MAX]);
        stroke.iter_mut().for_each(|sample| sample.ms = sample.ms.wrapping_mul(pace));
        stroke
    }

    fn selection(&mut self) -> Selection {
        let start = u32::from(self.below(32));
        Selection { start, end: start + self.one_of(&[0, 0, 0, 1, 4]) }
    }

    fn field(&mut self) -> Field {
        match self.below(2) {
            0 => Field::named(self.one_of(&Field::NAMES)).expect("a known name"),
            _ => Field::from_android(self.input_type(), i32::from(self.below(8)), None),
        }
    }

    fn input_type(&mut self) -> i32 {
        i32::from(self.byte()) | i32::from(self.byte()) << 12
    }

    fn settings(&mut self, from: &Settings) -> Settings {
        with_setting(from, self.one_of(SETTINGS)).expect("a valid setting")
    }
}

/// `input` is a script. Its first byte chooses the pack and the editor, or raw touches; then a
/// printable byte types itself, and any other starts another event.
pub fn events(input: &[u8]) -> bool {
    let mut choices = Choices(input.iter());
    let setup = choices.byte();
    let pack = if setup >= 0xf0 { &ENGLISH } else { &SMALL };
    if setup & 8 != 0 {
        let mut keyboard = Keyboard::default();
        keyboard.configure(&Settings::default(), vec![(*pack).clone()]);
        touch(&mut keyboard, &mut choices);
        return true;
    }
    let mut engine = Engine::new(vec![(*pack).clone()], qwerty());
    let mut user = engine.user_data();
    user.shortcuts.insert("omw", "on my way").expect("a valid shortcut");
    engine.set_user_data(&user);
    let mut session = Session::new(engine);
    let mut quirks = Quirks::default();
    (quirks.late_by, quirks.restarts, quirks.null_reads) = (usize::from(setup & 1) * 3, setup & 2 != 0, setup & 4 != 0);
    session.set_quirks(quirks);
    while let Some(&byte) = choices.0.next() {
        act(&mut session, byte, &mut choices);
        check_bar(session.response());
    }
    session.send(Event::Char('7'));
    assert!(session.text().parts()[0].ends_with('7'), "the keyboard no longer types");
    check_saving(session.engine());
    true
}

fn act(session: &mut Session, byte: u8, choices: &mut Choices) {
    if (b' '..=b'~').contains(&byte) {
        return session.type_char(byte.into());
    }
    let event = match byte % 32 {
        0 | 1 => Event::Tap(choices.point()),
        2 => Event::Stroke(choices.stroke()),
        3 => Event::Gliding(choices.stroke()),
        4 => Event::Chord(choices.byte()),
        5 => Event::Text(choices.text()),
        6 => Event::Char(choices.text().chars().next().unwrap_or('\0')),
        7 => Event::HardwareKey(choices.byte().into()),
        8 | 9 => Event::Backspace,
        10 => Event::Enter,
        11 => Event::Shift,
        12 => Event::CapsLock,
        13 => Event::HoldShift(choices.below(2) == 0),
        14 | 15 => Event::Pick(choices.below(4).into()),
        16 => Event::PickEmoji,
        17 => Event::Forget(choices.below(4).into()),
        18 => Event::MoveCursor(choices.one_of(&[-1, 1, -3, 3, 0, i32::MIN, i32::MAX])),
        19 => Event::DeleteWords(choices.one_of(&[1, 2, 0, u32::MAX])),
        other => return meddle(session, other, choices),
    };
    session.send(event);
}

/// What the app, the system or the settings do between keys, honestly or not.
fn meddle(session: &mut Session, action: u8, choices: &mut Choices) {
    let lie = |choices: &mut Choices| Surroundings {
        before: (choices.below(4) > 0).then(|| choices.text()),
        after: (choices.below(4) > 0).then(|| choices.text()),
        selected_units: choices.one_of(&[0, 0, 2, u32::MAX]),
    };
    match action {
        20 => _ = session.change(|text| text.select(choices.selection())),
        21 => session.change(|text| text.apply(&Edit::Insert(choices.text()))),
        22 => session.change(|text| *text = TextField::new(&choices.text())),
        23 => session.open(choices.field(), TextField::new(&choices.text())),
        24 => session.restart(),
        25 => session.wait(choices.one_of(&[500, 2000, u64::MAX])),
        26 => {
            let settings = choices.settings(session.engine().settings());
            session.engine_mut().set_settings(&settings);
        }
        27 => {
            let keys = letter_geometry(choices.one_of(LAYOUTS), 1080.0).expect("a shipped layout");
            session.engine_mut().set_geometry(keys);
        }
        28 => match choices.below(3) {
            0 => session.engine_mut().reset_learning(),
            1 => session.engine_mut().set_packs(vec![SMALL.clone(); choices.below(4).into()]),
            _ => {
                let user = session.engine().user_data();
                session.engine_mut().set_user_data(&user);
            }
        },
        29 => session.send(Event::Selection(choices.selection())),
        30 => session.send(Event::Surroundings(lie(choices))),
        _ => session.send(Event::Mismatch(lie(choices))),
    }
}

/// Sends the requests of the bridge, from several fingers and in any order.
fn touch(keyboard: &mut Keyboard, choices: &mut Choices) {
    let (mut settings, mut ms) = (Settings::default(), 0_u64);
    let sample = |choices: &mut Choices| {
        // JSON has no NaN or infinity.
        let dp = |value: f32| if value.is_finite() { value / 3.0 } else { f32::MAX };
        let (finger, Point { x, y }) = (choices.below(3), choices.point());
        json!([finger, dp(x), dp(y), choices.one_of(&[0, 0, 20, u32::MAX])])
    };
    let text = |choices: &mut Choices| json!({"before": choices.text(), "after": choices.text(), "selected": 0});
    while let Some(&byte) = choices.0.next() {
        let mut request: Value = match byte % 20 {
            0..=2 => json!({"type": "down", "sample": sample(choices)}),
            3..=5 => json!({"type": "up", "sample": sample(choices)}),
            6 | 7 => json!({"type": "move", "samples": [sample(choices), sample(choices)]}),
            8 => json!({"type": choices.one_of(&["cancel", "finish", "pick_emoji", "resume"])}),
            9 => json!({"type": "tick"}),
            10 => {
                json!({"type": "press", "key": choices.below(64), "choice": choices.one_of(&[None, Some(0), Some(9)])})
            }
            11 => json!({"type": "open", "page": choices.one_of(PAGES)}),
            12 => json!({"type": choices.one_of(&["pick", "forget"]), "index": choices.below(4)}),
            13 => json!({"type": "hardware_key", "character": char::from(choices.byte())}),
            14 => json!({"type": "pad", "pad": choices.below(6), "down": choices.below(2) == 0}),
            15 => {
                json!({"type": "screen", "width": choices.one_of(&[360, 900, 0]), "height": choices.one_of(&[800, 0])})
            }
            16 => json!({"type": choices.one_of(&["surroundings", "mismatch"]), "text": text(choices)}),
            17 => json!({"type": "selection", "start": choices.byte() as i8, "end": choices.byte() as i8}),
            18 => json!({"type": "start", "input_type": choices.input_type(), "ime_options": choices.below(8),
                "start": 0, "end": 0, "text": text(choices), "restarting": choices.below(2) == 0}),
            _ => {
                settings = choices.settings(&settings);
                keyboard.configure(&settings, vec![SMALL.clone()]);
                continue;
            }
        };
        ms += u64::from(byte / 20) * 50;
        request["ms"] = ms.into();
        keyboard.handle(serde_json::from_value(request).expect("a valid request"));
        check_bar(keyboard.engine().response());
    }
}
