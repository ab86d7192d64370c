//! Typing with whatever was read, and what must hold afterwards.

use std::sync::{Arc, LazyLock};

use deft_decoder::{Geometry, Mode, Point, StrokePoint};
use deft_engine::keyboard::letter_geometry;
use deft_engine::profile::Store;
use deft_engine::replay::Session;
use deft_engine::{Engine, Event, Response};
use deft_lexicon::Pack;

pub(super) const MODES: [Mode; 4] = [Mode::Tap, Mode::Elastic, Mode::Relative, Mode::Chord];

pub(super) static ENGLISH: LazyLock<Arc<Pack>> =
    LazyLock::new(|| deft_packs::shipped("en").expect("English is shipped").into());

/// A few hundred words with the rules of English, which are searched far faster than the real pack.
pub(super) static SMALL: LazyLock<Arc<Pack>> = LazyLock::new(|| {
    let words: Vec<&str> = deft_lab::SAMPLE_TEXT.split([' ', '.', ',', '?', '!', '\n']).collect();
    let imported = deft_import::pack_from_word_list(words.join("\n").as_bytes(), ENGLISH.info());
    Pack::from_bytes(imported.expect("a list of words").pack).expect("a pack just made").into()
});

pub(super) fn qwerty() -> Geometry {
    letter_geometry("qwerty", 1080.0).expect("a shipped layout")
}

pub(super) fn small_engine() -> Engine {
    Engine::new(vec![SMALL.clone()], qwerty())
}

pub(super) fn check_bar(response: &Response) {
    let bar = &response.bar;
    assert!(bar.len() <= 3, "more than three suggestions");
    assert!((1..bar.len()).all(|at| bar[..at].iter().all(|other| other.text != bar[at].text)), "a repeated suggestion");
    assert!(bar.iter().filter(|shown| shown.entered_by_space).count() <= 1, "space enters two suggestions");
}

/// What the engine has learned can be saved, and is read back as sound.
pub(super) fn check_saving(engine: &Engine) {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let store = Store::open(folder.path()).expect("an empty store");
    store.save(&engine.user_data()).expect("what was learned can be saved");
    assert!(store.load().expect("a readable store").set_aside.is_none(), "what was saved is read as damaged");
}

/// Types `words` in `mode`: exactly, with an undo, off centre with a pick, as glides and as chords.
pub(super) fn type_words(session: &mut Session, mode: Mode, words: &[&str]) {
    let mut settings = session.engine().settings().clone();
    settings.mode = mode;
    session.engine_mut().set_settings(&settings);
    let geometry = session.engine().geometry().clone();
    for word in words {
        let keys = word.chars().filter_map(|c| geometry.key(c));
        let taps: Vec<Point> = keys.map(|key| Point { x: key.x + 0.45 * key.w, y: key.y + 0.4 * key.h }).collect();
        let mut events: Vec<Event> = word.chars().map(Event::Char).collect();
        events.extend([Event::Char(' '), Event::Backspace, Event::Char(' ')]);
        events.extend(taps.iter().copied().map(Event::Tap).chain([Event::Pick(1), Event::Char(' ')]));
        match mode {
            Mode::Chord => events.extend(word.bytes().map(|byte| Event::Chord(byte % 32)).chain([Event::Char(' ')])),
            _ => events.push(Event::Stroke(stroke_through(&taps))),
        }
        for event in events {
            session.send(event);
            check_bar(session.response());
        }
    }
}

pub(super) fn stroke_through(corners: &[Point]) -> Vec<StrokePoint> {
    let leg = |ends: &[Point]| {
        let (from, to) = (ends[0], ends[1]);
        [0.0, 0.3, 0.7, 1.0].map(|t| Point { x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) })
    };
    corners.windows(2).flat_map(leg).zip((0..).step_by(30)).map(|(point, ms)| StrokePoint { point, ms }).collect()
}

/// A number that any change of `input` changes. Choosing one mode by it for each input, rather than
/// typing in all four, keeps the fuzzer fast.
pub(super) fn lot(input: &[u8]) -> usize {
    crc32fast::hash(input) as usize
}

/// Types the first and the last word of `pack`, and one that it may lack. The `lot` chooses the mode,
/// and whether English is typed too.
pub(super) fn type_with(pack: Pack, lot: usize) {
    let last = pack.word_count().checked_sub(1);
    let own: Vec<String> = last.into_iter().flat_map(|last| [0, last]).map(|id| pack.word(id).spelling).collect();
    let words: Vec<&str> = own.iter().map(String::as_str).chain(["l'weres"]).collect();
    let (mode, mixed) = (MODES[lot % 4], lot % 8 >= 4);
    let pack = Arc::new(pack);
    let geometry = deft_engine::keyboard::pack_geometry(&pack, 1080.0).unwrap_or_else(qwerty);
    let packs = [pack].into_iter().chain(mixed.then(|| SMALL.clone())).collect();
    let mut session = Session::new(Engine::new(packs, geometry));
    type_words(&mut session, mode, &words);
}
