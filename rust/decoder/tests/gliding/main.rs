//! Simulated glides, on small lexicons whose costs the tests control and on the English pack.
#![allow(deprecated, reason = "these tests also hold the step-by-step calls to what they did")]

mod finger;

use std::sync::Arc;

use deft_decoder::{Context, Decoder, Evidence, Geometry, Gesture, Learned, Point, StrokePoint, Touch};
use deft_lexicon::{Ngram, Pack, PackSource, Word};
use proptest::prelude::*;

use self::finger::{Finger, keyboard, qwerty};

fn source(words: &str) -> PackSource {
    let word = |entry: &str| entry.split_once(':').map(|(text, bits)| Word::new(text, bits.parse().unwrap())).unwrap();
    PackSource { words: words.split_whitespace().map(word).collect(), ..PackSource::default() }
}

fn open(sources: &[PackSource], geometry: Geometry) -> Decoder {
    let pack = |source: &PackSource| Arc::new(Pack::from_bytes(source.build().unwrap()).unwrap());
    let mut decoder = Decoder::new(sources.iter().map(pack).collect(), geometry);
    decoder.begin_word(&Context::default());
    decoder
}

fn small(words: &str) -> Decoder {
    open(&[source(words)], qwerty())
}

fn english(geometry: Geometry) -> Decoder {
    Decoder::new(vec![Arc::new(deft_packs::shipped("en").unwrap())], geometry)
}

fn exact(letters: &str) -> Vec<StrokePoint> {
    Finger::EXACT.glide(letters, &qwerty(), 0)
}

/// The word entered for a stroke with no context; empty if there is none.
fn read(decoder: &mut Decoder, stroke: &[StrokePoint]) -> String {
    decoder.begin_word(&Context::default());
    decoder.glide(stroke).map(|decision| decision.text).unwrap_or_default()
}

fn bar(decoder: &mut Decoder) -> Vec<String> {
    decoder.bar().iter().map(|slot| slot.text.clone()).collect()
}

/// A straight stroke from the middle of a key, by a distance in keys.
fn slide(label: char, start: [f32; 2], by: [f32; 2], ms: u32) -> Vec<StrokePoint> {
    let key = *qwerty().key(label).unwrap();
    let at = |share: f32| Point {
        x: key.x + (start[0] + share * by[0]) * key.w,
        y: key.y + (start[1] + share * by[1]) * key.h,
    };
    (0..=8).map(|step| StrokePoint { point: at(step as f32 / 8.0), ms: ms * step / 8 }).collect()
}

/// Puts a rest, or a loop of some radius in keys, where a stroke comes closest to a key.
fn linger(stroke: &mut Vec<StrokePoint>, label: char, radius: f32) {
    let key = *qwerty().key(label).unwrap();
    let gap = |at: &usize| (stroke[*at].point.x - key.x).hypot(stroke[*at].point.y - key.y) as u32;
    let at = (0..stroke.len()).min_by_key(gap).unwrap();
    let StrokePoint { point, ms } = stroke[at];
    stroke[at + 1..].iter_mut().for_each(|later| later.ms += 320);
    let round = (1..=16).map(|step| {
        let (sin, cos) = (step as f32 * std::f32::consts::TAU / 16.0).sin_cos();
        let point = Point { x: point.x + radius * key.w * sin, y: point.y + radius * key.w * (1.0 - cos) };
        StrokePoint { point, ms: ms + 20 * step }
    });
    stroke.splice(at + 1..at + 1, round);
}

#[test]
fn a_tap_that_slides_is_a_tap_where_it_landed() {
    let taps = [
        slide('g', [0.0, 0.0], [0.0, 0.0], 900),
        slide('g', [0.4, 0.0], [0.5, 0.1], 400),
        slide('g', [0.1, 0.0], [0.8, 0.0], 90),
        slide('q', [0.0, 0.0], [0.0, -2.0], 300),
        slide('b', [0.0, 0.0], [0.0, 1.2], 300),
        slide(' ', [0.2, -0.3], [0.0, -0.9], 300),
        slide(' ', [-0.4, 0.0], [0.8, 0.0], 300),
    ];
    for stroke in taps {
        assert_eq!(qwerty().classify(&stroke), Gesture::Tap(stroke[0].point), "{stroke:?}");
    }
}

#[test]
fn short_quick_and_returning_strokes_are_glides() {
    let from_space = slide(' ', [0.2, -0.4], [0.0, -2.6], 300);
    for stroke in [exact("we"), exact("did"), slide('t', [0.0, 0.0], [4.0, 0.0], 40), from_space] {
        assert_eq!(qwerty().classify(&stroke), Gesture::Glide, "{stroke:?}");
    }
}

#[test]
fn only_letters_need_a_gesture() {
    let mut source = source("hello:10 don't:8 café:14 Monday:12 straße:13 e-mail:13 help:10 done:9 cage:14");
    source.info.rules.folds.insert('ß', "ss".into());
    let mut decoder = open(&[source], qwerty());
    let words = [
        ("helo", "hello"),
        ("dont", "don't"),
        ("cafe", "café"),
        ("monday", "Monday"),
        ("strase", "straße"),
        ("email", "e-mail"),
    ];
    for (letters, word) in words {
        assert_eq!(read(&mut decoder, &exact(letters)), word);
    }
}

#[test]
fn elisions_and_compounds_are_one_stroke_where_the_language_has_them() {
    let plain = source("l':6 qu':8 il:7 homme:11 lime:14 Haus:11 Tür:12 Boot:12");
    let mut joining = plain.clone();
    joining.info.rules.elisions = vec!["l'".into(), "qu'".into()];
    joining.info.rules.compounds = true;
    let (mut plain, mut joining) = (open(&[plain], qwerty()), open(&[joining], qwerty()));
    for (letters, word) in [("lhome", "l'homme"), ("quil", "qu'il"), ("hausbot", "Hausboot")] {
        assert_eq!(read(&mut joining, &exact(letters)), word);
        assert_ne!(read(&mut plain, &exact(letters)), word);
    }
}

#[test]
fn scripts_follow_the_layout_and_long_presses_count() {
    let mut russian = source("привет:10 объект:13 ещё:9");
    russian.info.rules.long_press.insert('ь', "ъ".into());
    let cyrillic = keyboard(["йцукенгшщзх", "фывапролджэ", "ячсмитьбю"], 1.0, 1.7);
    let mut decoder = open(&[source("hello:8"), russian], cyrillic.clone());
    for (letters, word) in [("привет", "привет"), ("обьект", "объект"), ("еще", "ещё")] {
        assert_eq!(read(&mut decoder, &Finger::EXACT.glide(letters, &cyrillic, 0)), word);
    }
    decoder.set_geometry(qwerty());
    assert_eq!(read(&mut decoder, &exact("helo")), "hello");
}

#[test]
fn a_pause_picks_out_a_letter_on_the_way() {
    let mut decoder = small("pit:12 pot:12 put:12");
    for (letter, word) in [('o', "pot"), ('i', "pit"), ('u', "put")] {
        let mut stroke = exact("pt");
        linger(&mut stroke, letter, 0.0);
        assert_eq!(read(&mut decoder, &stroke), word);
    }
}

#[test]
fn a_rest_or_a_loop_doubles_a_letter() {
    let mut decoder = small("god:10 good:12");
    assert_eq!(read(&mut decoder, &exact("god")), "god");
    for radius in [0.0, 0.25] {
        let mut stroke = exact("god");
        linger(&mut stroke, 'o', radius);
        assert_eq!(read(&mut decoder, &stroke), "good");
    }
}

#[test]
fn the_bar_offers_other_words_until_the_next_begins() {
    let mut decoder = small("were:8 we're:9 wee:13 we:9 wet:13 the:5");
    assert_eq!(read(&mut decoder, &exact("were")), "were");
    decoder.learn("were", Evidence::Entered);
    let offered = bar(&mut decoder);
    assert_eq!((offered.len(), &*offered[0]), (3, "we're"));
    assert!(!offered.contains(&"were".into()));
    decoder.begin_word(&Context::default());
    assert!(bar(&mut decoder).contains(&"the".into()));
}

#[test]
fn the_next_word_revises_a_glide_whether_tapped_or_glided() {
    let mut source = source("were:8 we're:9 going:10 bank:10");
    source.word_ngrams = vec![Ngram { history: vec![1], backoff_bits: 1.0, successors: vec![(2, 1.0)] }];
    let mut decoder = open(&[source], qwerty());
    for (next, tapped, follows_last, text) in [
        ("going", false, true, "we're going"),
        ("going", true, true, "we're going"),
        ("going", false, false, "going"),
        ("bank", false, true, "bank"),
    ] {
        assert_eq!(read(&mut decoder, &exact("were")), "were");
        decoder.begin_word(&Context { words: &["were"], follows_last, ..Context::default() });
        let decision = if tapped {
            next.chars().for_each(|c| decoder.push(Touch::Letter(c), false));
            decoder.finish()
        } else {
            decoder.glide(&exact(next)).unwrap()
        };
        assert_eq!((&*decision.text, decision.replaces_previous), (text, text.contains(' ')));
    }
}

#[test]
fn own_words_are_glided_and_unwanted_ones_are_not() {
    let mut source = source("dark:12 zebra:14");
    source.words.push(Word { offensive: true, ..Word::new("darn", 9.0) });
    let mut decoder = open(&[source], qwerty());
    assert_ne!(read(&mut decoder, &exact("darn")), "darn");
    decoder.set_allow_offensive(true);
    assert_eq!(read(&mut decoder, &exact("darn")), "darn");
    decoder.add_word("Zorblat");
    assert_eq!(read(&mut decoder, &exact("zorblat")), "Zorblat");
    decoder.forget("zebra");
    assert_ne!(read(&mut decoder, &exact("zebra")), "zebra");
}

#[test]
fn overshoot_is_learned_stored_and_forgotten() {
    const WORDS: &str = "car:10 cat:10 big:10 from:10 lunch:10 make:10 mind:10 help:10 bar:10";
    let finger = Finger { overshoot: 0.9, ..Finger::EXACT };
    let probe = finger.glide("wer", &qwerty(), 0);
    let words = format!("{WORDS} wer:10 wet:10");
    let mut decoder = small(&words);
    assert_eq!(read(&mut decoder, &probe), "wet");
    for word in ["big", "from", "lunch", "make", "mind", "help"].repeat(8) {
        read(&mut decoder, &finger.glide(word, &qwerty(), 0));
        decoder.learn(word, Evidence::Entered);
    }
    let stored = serde_json::to_string(&decoder.learned()).unwrap();
    let mut restarted = small(&words);
    restarted.set_learned(&serde_json::from_str(&stored).unwrap());
    assert_eq!(read(&mut restarted, &probe), "wer");
    restarted.reset_learning();
    assert_eq!(read(&mut restarted, &probe), "wet");
}

#[test]
fn a_hyphen_needs_no_gesture_even_where_it_has_a_key() {
    let words = source("peut-être:12 part-time:13 party:10 peut:9");
    for geometry in [qwerty(), keyboard(["qwertyuiop", "asdfghjkl-", "zxcvbnm"], 108.0, 160.0)] {
        let mut decoder = open(std::slice::from_ref(&words), geometry.clone());
        for (letters, word) in [("peutetre", "peut-être"), ("partime", "part-time")] {
            assert_eq!(read(&mut decoder, &Finger::EXACT.glide(letters, &geometry, 0)), word);
        }
    }
}

#[test]
fn a_hand_that_falls_short_of_both_edges_is_learned_within_a_few_words() {
    let cramped = |letters: &str| {
        let narrow = |StrokePoint { point, ms }| StrokePoint { point: Point { x: 0.72 * point.x, ..point }, ms };
        exact(letters).into_iter().map(narrow).collect::<Vec<_>>()
    };
    let mut decoder = small("lap:10 kso:10 plaza:10 equal:10 walk:10 soap:10 ask:10 also:10");
    assert_eq!(read(&mut decoder, &cramped("lap")), "kso");
    for word in ["plaza", "equal", "walk", "soap", "also"] {
        read(&mut decoder, &cramped(word));
        decoder.learn(word, Evidence::Entered);
    }
    assert_eq!(read(&mut decoder, &cramped("lap")), "lap");
}

#[test]
fn an_undone_glide_teaches_nothing_and_stored_habits_are_bounded() {
    let habits = |decoder: &Decoder| serde_json::to_value(decoder.learned()).unwrap()["glides"].clone();
    let mut decoder = small("hello:10");
    let fresh = habits(&decoder);
    read(&mut decoder, &exact("helo"));
    decoder.learn("hello", Evidence::Entered);
    assert_ne!(habits(&decoder), fresh);
    decoder.unlearn_last();
    assert_eq!(habits(&decoder), fresh);

    let absurd = r#"{"glides":{"strokes":65535,"manner":{"right":1e30,"scatter":-1e30,"pace":1e30}}}"#;
    decoder.set_learned(&serde_json::from_str::<Learned>(absurd).unwrap());
    assert_eq!(read(&mut decoder, &exact("helo")), "hello");
}

#[test]
fn the_preview_follows_the_finger_and_changes_nothing() {
    let mut decoder = english(qwerty());
    decoder.begin_word(&Context::default());
    let before = bar(&mut decoder);
    assert_eq!(decoder.preview_glide(&exact("key")).as_deref(), Some("key"));
    assert_eq!(decoder.preview_glide(&exact("keyboard")).as_deref(), Some("keyboard"));
    assert_eq!(bar(&mut decoder), before);
}

/// The share of a sample of common English words that come out right, with no context.
fn accuracy(finger: Finger, geometry: &Geometry) -> f32 {
    let pack = deft_packs::shipped("en").unwrap();
    let common = |word: &Word| {
        word.bits < 15.0
            && !word.offensive
            && !word.hidden
            && word.spelling.len() > 2
            && word.spelling.bytes().all(|c| c.is_ascii_lowercase())
    };
    let words: Vec<Word> = (0..pack.word_count()).step_by(23).map(|id| pack.word(id)).filter(common).collect();
    let mut decoder = english(geometry.clone());
    let is_right = |&(seed, word): &(u64, &Word)| {
        read(&mut decoder, &finger.glide(&word.spelling, geometry, seed)).eq_ignore_ascii_case(&word.spelling)
    };
    (0..).zip(&words).filter(is_right).count() as f32 / words.len() as f32
}

#[test]
fn common_words_are_read_at_any_speed() {
    for (leg_ms, even) in [(180.0, false), (60.0, false), (700.0, false), (180.0, true), (40.0, true), (700.0, true)] {
        let finger = Finger { leg_ms, even, ..Finger::EXACT };
        assert!(accuracy(finger, &qwerty()) > 0.95, "{finger:?}");
    }
}

#[test]
fn common_words_are_read_on_any_layout_and_key_shape() {
    let layouts = [
        qwerty(),
        keyboard(["azertyuiop", "qsdfghjklm", "wxcvbn"], 0.01, 0.03),
        keyboard(["qwfpgjluy", "arstdhneio", "zxcvbkm"], 2400.0, 1100.0),
    ];
    for geometry in layouts {
        assert!(accuracy(Finger { scatter: 0.3, ..Finger::EXACT }, &geometry) > 0.88, "{:?}", geometry.keys()[1]);
    }
}

#[test]
fn long_words_and_faulty_reports_are_read() {
    let mut decoder = english(qwerty());
    assert_eq!(read(&mut decoder, &exact("telecommunications")), "telecommunications");
    let stroke = exact("keyboard");
    let timeless: Vec<_> = stroke.iter().map(|&at| StrokePoint { ms: 0, ..at }).collect();
    let million: Vec<_> = stroke.iter().flat_map(|&at| std::iter::repeat_n(at, 1_000_000 / stroke.len())).collect();
    let mut glitched = stroke.clone();
    (glitched[0].point.x, glitched[20].point.y, glitched[30].point.x) = (f32::NAN, f32::INFINITY, -1e30);
    for stroke in [timeless, million, glitched] {
        assert_eq!(qwerty().classify(&stroke), Gesture::Glide);
        assert_eq!(read(&mut decoder, &stroke), "keyboard");
    }
    assert_eq!(read(&mut decoder, &[]), "");
    assert_eq!(read(&mut decoder, &exact(&"qm".repeat(50))), "");
    assert_eq!(read(&mut open(&[], qwerty()), &stroke), "");
}

#[test]
fn any_stroke_gives_a_known_word_or_none() {
    let strokes = prop::sample::select(&[1e-3f32, 30.0, 500.0, 500.0, 1e5]).prop_flat_map(|reach| {
        let value = || prop_oneof![11 => -reach..reach, 1 => any::<u32>().prop_map(f32::from_bits)];
        let point = |(x, y, ms, shift): (_, _, u32, u32)| StrokePoint { point: Point { x, y }, ms: ms >> shift };
        prop::collection::vec((value(), value(), any::<u32>(), 0..32u32).prop_map(point), 0..12)
    });
    let decoder = std::cell::RefCell::new(english(qwerty()));
    proptest!(|(stroke in strokes)| {
        let mut decoder = decoder.borrow_mut();
        if let Gesture::Tap(at) = qwerty().classify(&stroke) {
            assert!(at.x.is_finite() && at.y.is_finite());
        }
        let word = read(&mut decoder, &stroke);
        assert!(word.is_empty() || decoder.knows(&word), "{stroke:?}");
        decoder.learn(&word, Evidence::Entered);
        assert!(bar(&mut decoder).len() <= 3);
    });
}
