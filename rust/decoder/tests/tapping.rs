//! Tapping on a small lexicon whose costs the tests control.
#![allow(deprecated, reason = "these tests also hold the step-by-step calls to what they did")]

use std::sync::Arc;

use deft_decoder::{
    Capital, Case, Context, Decoder, Evidence, Geometry, Key, Keystroke, Learned, Params, Point, Position, SlotKind,
    Strength, Touch,
};
use deft_lexicon::{Ngram, Pack, PackSource, Word};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const WORDS: &str = "the:5 to:5 a:5.5 I:5 you:5.5 see:9 set:10 sea:12 thank:11 than:10 that:7 computer:13 company:12 \
    common:13 complete:14 come:10 dictionary:17 diction:20 were:9 we're:9.5 going:9 phone:12 little:11 because:10 \
    Monday:13 for:7 fir:17 fur:16 coat:14 John:13 house:11 be:7";

fn keyboard() -> Geometry {
    let row = |(letters, indent, row): (&'static str, f32, f32)| {
        (0u8..).zip(letters.chars()).map(move |(at, label)| Key {
            label,
            x: indent + f32::from(at),
            y: row * 1.5,
            w: 1.0,
            h: 1.5,
        })
    };
    let letters = [("qwertyuiop", 0.0, 0.0), ("asdfghjkl", 0.5, 1.0), ("zxcvbnm", 1.5, 2.0)].into_iter().flat_map(row);
    Geometry::new(letters.chain([Key { label: ' ', x: 4.5, y: 4.5, w: 5.0, h: 1.5 }]).collect()).unwrap()
}

fn source(words: &str) -> PackSource {
    let word = |entry: &str| entry.split_once(':').map(|(text, bits)| Word::new(text, bits.parse().unwrap())).unwrap();
    let mut source = PackSource { words: words.split_whitespace().map(word).collect(), ..PackSource::default() };
    let letters = ('a'..='z').chain([' ']).map(|c| (c.into(), 4.0)).collect();
    source.letter_ngrams = vec![Ngram { successors: letters, ..Ngram::default() }];
    source
}

fn open(sources: &[PackSource]) -> Decoder {
    Decoder::new(
        sources.iter().map(|source| Arc::new(Pack::from_bytes(source.build().unwrap()).unwrap())).collect(),
        keyboard(),
    )
}

fn english() -> Decoder {
    let mut source = source(WORDS);
    let id = |text: &str| source.words.iter().position(|word| word.spelling == text).unwrap() as u32;
    let pair =
        |first, second| Ngram { history: vec![id(first)], backoff_bits: 4.0, successors: vec![(id(second), 1.0)] };
    source.word_ngrams = vec![pair("see", "you"), pair("we're", "going"), pair("fur", "coat"), pair("little", "house")];
    source.words.push(Word { offensive: true, ..Word::new("darn", 9.0) });
    source.info.rules.sounds = vec![("f".into(), "ph".into())];
    open(&[source])
}

fn at(label: char, dx: f32, dy: f32) -> Point {
    let key = *keyboard().key(label).unwrap();
    Point { x: key.x + dx, y: key.y + dy }
}

fn tap(decoder: &mut Decoder, words: &[&str], letters: &str) {
    decoder.begin_word(&Context { words, follows_last: !words.is_empty(), ..Context::default() });
    for c in letters.chars() {
        decoder.push(keyboard().key(c).map_or(Touch::Letter(c), |key| Touch::Tap(key.centre())), false);
    }
}

/// Types words with a space after each, learning as the engine does.
fn write(decoder: &mut Decoder, text: &str) -> String {
    let mut field: Vec<String> = Vec::new();
    for word in text.split(' ') {
        tap(decoder, &field.iter().map(String::as_str).collect::<Vec<_>>(), word);
        let decision = decoder.finish();
        decoder.learn(&decision.text, Evidence::Entered);
        field.truncate(field.len() - usize::from(decision.replaces_previous));
        field.extend(decision.text.split(' ').map(String::from));
    }
    field.join(" ")
}

fn bar(decoder: &mut Decoder) -> Vec<String> {
    decoder.bar().iter().map(|slot| slot.text.clone()).collect()
}

#[test]
fn each_kind_of_error_is_corrected_alone_and_in_pairs() {
    for (typed, meant) in [
        ("thanl", "thank"),
        ("computr", "computer"),
        ("litle", "little"),
        ("compuxter", "computer"),
        ("thaank", "thank"),
        ("cmoputer", "computer"),
        ("becouse", "because"),
        ("comzuter", "computer"),
        ("fone", "phone"),
        ("monday", "Monday"),
        ("seeyou", "see you"),
        ("seebyou", "see you"),
        ("dictio nary", "dictionary"),
        ("dictio ary", "dictionary"),
        ("cmoputr", "computer"),
        ("littlehoise", "little house"),
        ("dictoi nary", "dictionary"),
    ] {
        assert_eq!(write(&mut english(), typed), meant);
    }
}

#[test]
fn words_that_are_right_or_unknown_stay() {
    for text in ["sea", "to be", "zvqkx", "we're", "darn", "q"] {
        assert_eq!(write(&mut english(), text), text);
    }
}

#[test]
fn the_next_word_revises_the_one_before() {
    assert_eq!(write(&mut english(), "were"), "were");
    assert_eq!(write(&mut english(), "were going"), "we're going");
}

#[test]
fn the_bar_marks_the_correction_and_keeps_the_typed_letters() {
    let mut decoder = english();
    tap(&mut decoder, &[], "thanl");
    let slots: Vec<_> =
        decoder.bar().iter().map(|slot| (slot.text.as_str(), slot.kind, slot.entered_by_space)).collect();
    assert_eq!(slots[..2], [("thank", SlotKind::Word, true), ("thanl", SlotKind::Typed, false)]);
    tap(&mut decoder, &["see"], "");
    assert_eq!(bar(&mut decoder)[0], "you");
}

#[test]
fn words_that_were_passed_over_make_way() {
    let completions = |watching: bool| {
        let mut decoder = open(&[source("ca:15 cab:10 cad:10.5 cam:11 can:12 cap:12.5 car:13")]);
        tap(&mut decoder, &[], "c");
        if watching {
            decoder.bar();
        }
        decoder.push(Touch::Letter('a'), false);
        bar(&mut decoder)
    };
    assert!(completions(false).contains(&"cab".into()));
    assert!(!completions(true).contains(&"cab".into()));
}

#[test]
fn offensive_words_are_offered_only_when_allowed() {
    let mut decoder = english();
    tap(&mut decoder, &[], "dar");
    assert!(!bar(&mut decoder).contains(&"darn".into()));
    decoder.set_allow_offensive(true);
    assert!(bar(&mut decoder).contains(&"darn".into()));
}

#[test]
fn stronger_settings_correct_whatever_weaker_ones_do_and_more() {
    let strengths = [Strength::Off, Strength::Mild, Strength::Normal, Strength::Strong];
    let (decoder, counts) = (std::cell::RefCell::new(english()), std::cell::Cell::new([0; 4]));
    let strays = prop::array::uniform2((any::<Index>(), prop::char::range('a', 'z')));
    proptest!(ProptestConfig::with_cases(300), |(word in select(&["house", "come", "going", "sea"]), strays in strays)| {
        let mut decoder = decoder.borrow_mut();
        let mut letters: Vec<char> = word.chars().collect();
        strays.into_iter().for_each(|(at, stray)| letters.insert(at.index(letters.len()), stray));
        let typed: String = letters.into_iter().collect();
        let changed = strengths.map(|strength| {
            decoder.set_strength(strength);
            tap(&mut decoder, &[], &typed);
            decoder.finish().text != typed
        });
        assert!(changed.is_sorted(), "{typed}");
        counts.update(|counts| std::array::from_fn(|at| counts[at] + u32::from(changed[at])));
    });
    let counts = counts.get();
    assert!(counts[0] == 0 && counts.is_sorted_by(|a, b| a < b), "{counts:?}");
}

#[test]
fn a_tap_on_the_edge_of_the_space_bar_follows_the_language() {
    let mut decoder = english();
    let between = at('n', 0.0, 0.8);
    tap(&mut decoder, &[], "house");
    assert!(decoder.is_space(between));
    assert!(!decoder.is_space(at('n', 0.0, 0.0)) && !decoder.is_space(at('n', 0.0, 0.7)));
    tap(&mut decoder, &[], "goi");
    assert!(!decoder.is_space(between));
    assert!(decoder.is_space(at(' ', 2.0, 0.0)));
}

#[test]
fn a_later_tap_may_change_an_earlier_letter_but_not_one_hit_in_the_middle() {
    let mut source = source("qwa:20 qes:20");
    let after = |history: char, letter: char| Ngram {
        history: vec![history.into()],
        backoff_bits: 6.0,
        successors: vec![(letter.into(), 0.0)],
    };
    source.letter_ngrams.extend([after('w', 'a'), after('e', 's')]);
    for (dx, typed) in [(0.48, ["w", "es"]), (0.15, ["w", "ws"])] {
        let mut decoder = open(&[source.clone()]);
        decoder.push(Touch::Tap(at('w', dx, 0.0)), false);
        assert_eq!(decoder.typed(), typed[0]);
        decoder.push(Touch::Letter('s'), false);
        assert_eq!(decoder.typed(), typed[1]);
    }
}

#[test]
fn a_new_word_is_learned_the_second_time_and_can_be_taken_back() {
    let mut decoder = english();
    let offered = |decoder: &mut Decoder| {
        tap(decoder, &[], "zvq");
        bar(decoder).contains(&"zvqkx".into())
    };
    write(&mut decoder, "zvqkx");
    assert!(!offered(&mut decoder));
    write(&mut decoder, "zvqkx");
    let stored = decoder.learned();
    assert!(offered(&mut decoder) && stored.words().eq(["zvqkx"]));
    decoder.unlearn_last();
    assert!(!offered(&mut decoder));

    decoder.set_learned(&stored);
    assert_eq!(write(&mut decoder, "zvqkc"), "zvqkx");
    decoder.forget("zvqkx");
    write(&mut decoder, "zvqkx zvqkx");
    assert!(!offered(&mut decoder));
}

#[test]
fn the_users_pairs_are_predicted() {
    let mut decoder = english();
    write(&mut decoder, "the dictionary the dictionary");
    tap(&mut decoder, &["the"], "");
    assert_eq!(bar(&mut decoder)[0], "dictionary");
}

#[test]
fn a_steady_offset_is_learned() {
    let mut decoder = open(&[source("because:9 sat:9 sst:9")]);
    let type_with = |decoder: &mut Decoder, word: &str, offset: &dyn Fn(char) -> f32| {
        tap(decoder, &[], "");
        word.chars().for_each(|c| decoder.push(Touch::Tap(at(c, offset(c), 0.0)), false));
        decoder.finish().text
    };
    let late_a = |c| if c == 'a' { 0.65 } else { 0.4 };
    assert_eq!(type_with(&mut decoder, "sat", &late_a), "sst");
    for _ in 0..10 {
        let text = type_with(&mut decoder, "because", &|_| 0.4);
        decoder.learn(&text, Evidence::Entered);
    }
    assert_eq!(type_with(&mut decoder, "sat", &late_a), "sat");
}

#[test]
fn learning_stays_bounded() {
    let (mut decoder, mut rng) = (english(), fastrand::Rng::with_seed(5));
    decoder.add_word("keepsake");
    for _ in 0..25_000 {
        decoder.begin_word(&Context::default());
        decoder.learn(&(0..8).map(|_| rng.lowercase()).collect::<String>(), Evidence::Entered);
    }
    assert!(serde_json::to_string(&decoder.learned()).unwrap().len() < 250_000);
    assert!(decoder.knows("keepsake"));
}

#[test]
fn stored_data_that_makes_no_sense_is_left_out() {
    let json = r#"{"words":[["",1,"own"],["a b",1,"own"],["zvqkx",65535,"own"],["zvqkx",1,"own"]],"pairs":[[9,2,1],[2,2,65535]],
        "touches":{"t":{"taps":-8,"x":1e30,"y":0,"xx":0,"yy":0,"xy":0}},"slip_rate":-4}"#;
    let mut decoder = english();
    decoder.set_learned(&serde_json::from_str::<Learned>(json).unwrap());
    assert!(decoder.learned().words().eq(["zvqkx"]));
    assert_eq!(write(&mut decoder, "thanl zvqkx"), "thank zvqkx");
}

#[test]
fn the_rules_of_a_language_come_from_its_pack() {
    let mut source = source("l':5 écriture:12 Straße:11 Garten:12 Schaukel:16 für:7");
    let rules = &mut source.info.rules;
    (rules.elisions, rules.compounds) = (vec!["l'".into()], true);
    rules.folds.insert('ß', "ss".into());
    for (typed, meant) in [
        ("fur", "für"),
        ("strasse", "Straße"),
        ("straße", "Straße"),
        ("lecriture", "l'écriture"),
        ("l'ecriture", "l'écriture"),
        ("gartenschaukrl", "Gartenschaukel"),
    ] {
        assert_eq!(write(&mut open(&[source.clone()]), typed), meant);
    }
}

#[test]
fn the_sentence_chooses_between_languages() {
    let mut decoder = open(&[source("I'm:6 so:7 and:5"), source("ich:5 bin:8 im:7")]);
    assert_eq!(write(&mut decoder, "ich bin im"), "ich bin im");
    assert_eq!(write(&mut decoder, "and so im"), "and so I'm");
}

#[test]
fn deleting_touches_restores_the_bar_whatever_they_were() {
    let coordinate = |size| prop_oneof![29 => 0f32..size, 1 => select(&[f32::NAN, f32::INFINITY, -1e30, 1e9])];
    let point = (coordinate(10.0), coordinate(5.0)).prop_map(|(x, y)| Point { x, y });
    let keys = prop::collection::vec((point, prop::option::of(select(&['\'', 'ж'])), any::<bool>()), 1..60);
    proptest!(ProptestConfig::with_cases(100), |(keys in keys)| {
        let mut decoder = english();
        tap(&mut decoder, &["see"], "");
        let mut bars = vec![bar(&mut decoder)];
        for (point, letter, shifted) in keys {
            decoder.is_space(point);
            decoder.push(letter.map_or(Touch::Tap(point), Touch::Letter), shifted);
            prop_assert_eq!(decoder.typed().chars().count(), bars.len());
            bars.push(bar(&mut decoder));
        }
        for expected in bars.iter().rev() {
            prop_assert_eq!(&bar(&mut decoder), expected);
            decoder.pop();
        }
    });
}

#[test]
fn each_of_the_papers_parameters_changes_some_cost() {
    let costs = |params: &Params| {
        let mut decoder = english();
        decoder.set_params(params.clone());
        let typed = [
            "rhe", "thanl", "hose", "litle", "ouse", "houxse", "thhe", "xthe", "hte", "seebyou", "becouse", "hoqse",
            "seejohn", "comp",
        ];
        typed.map(|letters| {
            tap(&mut decoder, &[], letters);
            decoder.explain().iter().map(|candidate| candidate.bits).sum::<f32>()
        })
    };
    let base = Params::parse("GAUSSIAN_TOUCH_MODEL 0\nDISTANCE_WEIGHT_LENGTH 0.132").unwrap();
    for (index, spec) in Params::SPECS[..21].iter().enumerate() {
        let mut changed = base.clone();
        changed.set(index, base.get(index) + 0.02);
        assert_ne!(costs(&changed), costs(&base), "{}", spec.name);
    }
}

#[test]
fn a_drawn_out_last_letter_stays_but_a_doubled_one_is_a_slip() {
    for (typed, meant) in [("youuu", "youuu"), ("toooo", "toooo"), ("youu", "you"), ("litttle", "little")] {
        assert_eq!(write(&mut english(), typed), meant);
    }
}

#[test]
fn fragments_in_capitals_are_joined_but_a_capital_alone_starts_a_word() {
    let joins = |first_shifted| {
        let mut decoder = english();
        decoder.begin_word(&Context::default());
        "dictio".chars().for_each(|c| decoder.push(Touch::Letter(c), first_shifted));
        let first = decoder.finish().text;
        decoder.begin_word(&Context { words: &[&first], follows_last: true, ..Context::default() });
        "nary".chars().for_each(|c| decoder.push(Touch::Letter(c), true));
        decoder.finish().text == "dictionary"
    };
    assert!(joins(true) && !joins(false));
}

#[test]
fn the_users_own_word_stays_in_the_bar_when_typed_past() {
    let mut decoder = english();
    decoder.add_word("zorblat");
    tap(&mut decoder, &[], "z");
    for c in "orbl".chars() {
        decoder.push(Touch::Letter(c), false);
        assert!(bar(&mut decoder).contains(&"zorblat".into()), "at {c}");
    }
}

#[test]
fn a_rare_acronym_takes_no_slots_from_the_common_words_that_it_begins() {
    let mut decoder = open(&[source("can:6 call:8 car:9 CA:18 TV:18 Cal:19")]);
    tap(&mut decoder, &[], "ca");
    assert_eq!(bar(&mut decoder), ["can", "call", "car"]);
    assert_eq!(write(&mut decoder, "tv"), "TV");
}

#[test]
fn a_stray_letter_does_not_become_a_word() {
    let mut decoder = english();
    write(&mut decoder, "q zvqkx q zvqkx q");
    assert_eq!(decoder.learned().words().collect::<Vec<_>>(), ["zvqkx"]);
}

#[test]
fn questions_change_nothing() {
    let typed = |taps: &[(f32, f32)], asks: bool| {
        let (mut decoder, mut position) = (english(), Position::default());
        (position.prose, position.predicts) = (true, true);
        decoder.begin(&position);
        for point in taps.iter().map(|&(x, y)| Point { x, y }) {
            if asks {
                decoder.aim(point, true, true);
                decoder.more_suggestions(Case::Own, 18);
                decoder.explain();
            }
            decoder.type_key(Keystroke::new(Touch::Tap(point), 'x', Capital::None));
        }
        (decoder.suggestions(Case::Own, None), decoder.end_word(None).text)
    };
    let taps = prop::collection::vec((0.0..10.0_f32, 0.0..4.0_f32), 1..10);
    proptest!(ProptestConfig::with_cases(50), |(taps in taps)| prop_assert_eq!(typed(&taps, true), typed(&taps, false)));
}
