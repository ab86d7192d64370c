//! Elastic, relative and chord mode on small lexicons whose costs the tests control.
#![allow(deprecated, reason = "these tests also hold the step-by-step calls to what they did")]

use std::collections::HashSet;
use std::sync::Arc;

use deft_decoder::chord::Meaning;
use deft_decoder::{Context, Decoder, Evidence, Geometry, Key, Learned, MAX_TOUCHES, Mode, Params, Point, Touch};
use deft_lexicon::{Ngram, Pack, PackSource, Word};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const QWERTY: [&str; 3] = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
const WORDS: &str = "the:5 we:8 as:8 people:10 always:11 say:10 quick:12 brown:12 jumps:13 over:10 lazy:13 keyboard:13";

fn keyboard(rows: [&str; 3]) -> Geometry {
    let keys = (0u8..).zip(rows).flat_map(|(row, letters)| {
        let y = f32::from(row);
        (0u8..).zip(letters.chars()).map(move |(at, label)| Key {
            label,
            x: f32::from(at) + y / 2.0,
            y,
            w: 1.0,
            h: 1.0,
        })
    });
    Geometry::new(keys.collect()).unwrap()
}

fn open_in(language: &str, rows: [&str; 3], mode: Mode, words: &str) -> Decoder {
    let word = |entry: &str| entry.split_once(':').map(|(text, bits)| Word::new(text, bits.parse().unwrap())).unwrap();
    let mut source = PackSource { words: words.split_whitespace().map(word).collect(), ..PackSource::default() };
    let letters: HashSet<char> = words.chars().filter(|c| c.is_alphabetic() || *c == ' ').collect();
    source.letter_ngrams =
        vec![Ngram { successors: letters.iter().map(|&c| (c.into(), 6.0)).collect(), ..Ngram::default() }];
    source.letter_ngrams[0].successors.sort_by_key(|successor| successor.0);
    source.info.language = language.into();
    let mut decoder = Decoder::new(vec![Arc::new(Pack::from_bytes(source.build().unwrap()).unwrap())], keyboard(rows));
    decoder.set_mode(mode);
    decoder
}

fn open(mode: Mode, words: &str) -> Decoder {
    open_in("en", QWERTY, mode, words)
}

fn published(mut decoder: Decoder) -> Decoder {
    decoder.set_params(Params::parse("MODES_AS_PUBLISHED 1").unwrap());
    decoder
}

/// The text that some touches enter, after an unknown word.
fn enter(decoder: &mut Decoder, touches: impl IntoIterator<Item = Touch>) -> String {
    decoder.begin_word(&Context { words: &["so"], follows_last: true, ..Context::default() });
    touches.into_iter().for_each(|touch| decoder.push(touch, false));
    let text = decoder.finish().text;
    decoder.follow_hands(&text, Evidence::Entered);
    text
}

fn chord(decoder: &mut Decoder, letters: &str) -> String {
    let chords: Vec<u8> = letters.chars().flat_map(|c| decoder.chords().spell(c).unwrap()).collect();
    enter(decoder, chords.into_iter().map(Touch::Chord))
}

fn tap(decoder: &mut Decoder, letters: &str, mut place: impl FnMut(Point) -> Point) -> String {
    let geometry = keyboard(QWERTY);
    enter(decoder, letters.chars().map(|c| Touch::Tap(place(geometry.key(c).unwrap().centre()))))
}

fn moved(across: f32, down: f32) -> impl Fn(Point) -> Point {
    move |Point { x, y }| Point { x: x + across, y: y + down }
}

fn stored(decoder: &Decoder) -> Learned {
    serde_json::from_str(&serde_json::to_string(&decoder.learned()).unwrap()).unwrap()
}

#[test]
fn the_published_elastic_match_divides_by_length_and_stops_at_its_threshold() {
    let mut decoder = published(open(Mode::Elastic, WORDS));
    // Each tap is 1.4 radii off, so the mean over taps and letters is 0.7.
    assert_eq!(tap(&mut decoder, "keyboard", moved(0.7, 0.0)), "keyboard");
    // At 1.6 radii each is out of reach.
    assert_eq!(tap(&mut decoder, "the", moved(0.8, 0.0)), "yjr");
    // Extra taps cost double: one brings the mean to 1, and five to 1.65.
    assert_eq!(tap(&mut decoder, "thhe", moved(0.6, 0.0)), "the");
    assert_eq!(tap(&mut decoder, "thhhhhhe", moved(0.7, 0.0)), "yjjjjjjr");
}

#[test]
fn moving_every_tap_changes_no_word() {
    let words: Vec<&str> = WORDS.split(' ').filter_map(|entry| entry.split(':').next()).collect();
    // In 64ths of a key, so that no sum is rounded.
    let keys = |range: std::ops::Range<i16>| range.prop_map(|steps| f32::from(steps) / 64.0);
    let sentences = vec((select(words), vec((keys(0..64), keys(0..64)), 12)), 1..10);
    let shifts = (keys(-6400..6400), keys(-6400..6400));
    proptest!(ProptestConfig::with_cases(40), |(as_published in any::<bool>(), words in sentences, shift in shifts)| {
        let sentence = |(across, down): (f32, f32)| {
            let decoder = open(Mode::Relative, WORDS);
            let mut decoder = if as_published { published(decoder) } else { decoder };
            let word = |(word, errors): &(&str, Vec<(f32, f32)>)| {
                let mut errors = errors.iter().cycle();
                tap(&mut decoder, word, |key| errors.next().map_or(key, |(x, y)| moved(across + x, down + y)(key)))
            };
            words.iter().map(word).collect::<Vec<_>>()
        };
        prop_assert_eq!(sentence(shift), sentence((0.0, 0.0)));
    });
}

#[test]
fn the_place_and_scale_of_the_hands_tell_one_shape_from_another() {
    let hands = |Point { x, y }| Point { x: 30.0 + 1.5 * x, y: 1.5 * y - 7.0 };
    for mut decoder in [open(Mode::Relative, WORDS), published(open(Mode::Relative, WORDS))] {
        for word in ["keyboard", "people", "always", "quick", "jumps", "we", "as", "as", "we"] {
            assert_eq!(tap(&mut decoder, word, hands), word);
        }
    }
}

#[test]
fn a_key_that_is_always_missed_is_learned_and_stored() {
    let words = format!("{WORDS} pit:12 pot:12");
    // This typist finds `o` nearer to `i`.
    let aim = |key: Point| if (key.x, key.y) == (8.0, 0.0) { moved(-0.7, 0.0)(key) } else { key };
    let probe = |decoder: &mut Decoder| ["quick", "jumps", "pot"].map(|word| tap(decoder, word, aim))[2].clone();
    let mut decoder = open(Mode::Relative, &words);
    assert_eq!(probe(&mut decoder), "pit");
    for word in ["people", "brown", "quick", "over", "keyboard"].repeat(8) {
        tap(&mut decoder, word, aim);
        decoder.learn(word, Evidence::Entered);
    }
    let mut restarted = open(Mode::Relative, &words);
    restarted.set_learned(&stored(&decoder));
    assert_eq!(probe(&mut restarted), "pot");
}

#[test]
fn every_chord_means_something_and_every_letter_has_its_own() {
    let russian = ["йцукенгшщзх", "фывапролджэ", "ячсмитьбю"];
    for (language, rows, commonest) in [("en", QWERTY, "etao"), ("de", QWERTY, "enis"), ("ru", russian, "оеаи")] {
        let decoder = open_in(language, rows, Mode::Chord, "a:5 b:5");
        let table = decoder.chords();
        assert!((1..32).all(|chord| table.meaning(0, chord).is_some()));
        assert_eq!((table.meaning(0, 0), table.meaning(0, 32)), (None, None));
        for c in rows.concat().chars() {
            let chords = table.spell(c).unwrap();
            assert_eq!(table.meaning(chords.len() as u8 - 1, chords[chords.len() - 1]), Some(Meaning::Letter(c)));
            assert_eq!(chords.len() == 1 && chords[0].is_power_of_two(), commonest.contains(c), "{language} {c}");
        }
    }
}

#[test]
fn a_slip_of_one_finger_is_likelier_than_any_other() {
    // `r` is pads 3 and 4, `t` is pad 3 and `g` is pads 2 to 5.
    for mut decoder in [open(Mode::Chord, "boat:12 boag:12"), published(open(Mode::Chord, "boat:12 boag:12"))] {
        assert_eq!(chord(&mut decoder, "boar"), "boat");
    }
}

#[test]
fn the_matrix_adapts_to_the_user_and_is_stored() {
    const WORDS: &str = "boat:12 boag:12 length:12";
    let mut decoder = open(Mode::Chord, WORDS);
    for _ in 0..20 {
        assert_eq!(chord(&mut decoder, "lenrth"), "length");
        decoder.learn("length", Evidence::Entered);
    }
    let mut restarted = open(Mode::Chord, WORDS);
    restarted.set_learned(&stored(&decoder));
    assert_eq!(chord(&mut restarted, "boar"), "boag");
    restarted.reset_learning();
    assert_eq!(chord(&mut restarted, "boar"), "boat");
}

#[test]
fn an_undone_word_teaches_no_mode_anything() {
    for (mode, field) in [(Mode::Chord, "chords"), (Mode::Relative, "unseen_keys")] {
        let habits = |decoder: &Decoder| serde_json::to_value(decoder.learned()).unwrap()[field].clone();
        let mut decoder = open(mode, WORDS);
        let fresh = habits(&decoder);
        match mode {
            Mode::Chord => chord(&mut decoder, "peoble"),
            _ => tap(&mut decoder, "people", moved(0.0, 0.0)),
        };
        decoder.learn("people", Evidence::Entered);
        assert_ne!(habits(&decoder), fresh);
        decoder.unlearn_last();
        assert_eq!(habits(&decoder), fresh);
    }
}

#[test]
fn the_published_rule_joins_two_words_if_that_is_likelier_than_either() {
    // An added space costs about 14 bits.
    for (words, joined) in [("dictionary:8 dict:20 ionary:25", true), ("dictionary:8 dict:20 ionary:20", false)] {
        let mut decoder = published(open(Mode::Chord, words));
        assert_eq!(chord(&mut decoder, "dict"), "dict");
        assert_eq!(chord(&mut decoder, "ionary"), if joined { "dictionary" } else { "ionary" });
    }
}

#[test]
fn any_touches_leave_every_mode_able_to_type() {
    let coordinate = || prop_oneof![7 => -1f32..11.0, 1 => any::<u32>().prop_map(f32::from_bits)];
    let touch = prop_oneof![
        5 => (coordinate(), coordinate()).prop_map(|(x, y)| Touch::Tap(Point { x, y })),
        1 => (0..40u8).prop_map(Touch::Chord),
        1 => select(&['e', 'é', '\'', '字']).prop_map(Touch::Letter),
    ];
    // `None` is a backspace.
    let key = prop::option::weighted(0.9, (touch, prop::bool::weighted(0.1))).boxed();
    let word = prop_oneof![2 => vec(key.clone(), 0..10), 1 => vec(key, 0..MAX_TOUCHES + 9)];
    let (modes, words) = (select(&[Mode::Elastic, Mode::Relative, Mode::Chord]), vec((any::<bool>(), word), 0..40));
    proptest!(ProptestConfig::with_cases(24), |(mode in modes, as_published in any::<bool>(), words in words)| {
        let mut decoder = if as_published { published(open(mode, WORDS)) } else { open(mode, WORDS) };
        for (follows_last, keys) in words {
            decoder.begin_word(&Context { follows_last, ..Context::default() });
            for key in keys {
                match key {
                    Some((touch, shifted)) => decoder.push(touch, shifted),
                    None => decoder.pop(),
                }
                prop_assert!(decoder.bar().len() <= 3);
            }
            let text = decoder.finish().text;
            decoder.follow_hands(&text, Evidence::Entered);
            decoder.learn(&text, Evidence::Entered);
        }
        let typed = ["keyboard", "people", "always", "keyboard"].map(|word| tap(&mut decoder, word, moved(0.0, 0.0)));
        prop_assert_eq!(&typed[3], "keyboard");
    });
}
