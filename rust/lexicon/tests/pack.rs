//! A pack gives back what went in, and refuses what is damaged.

use std::collections::{BTreeMap, BTreeSet};

use deft_lexicon::{BuildError, Conventions, Ngram, Node, Pack, PackFault, PackSource, SENTENCE_START, Word};
use proptest::prelude::*;

fn sample() -> PackSource {
    let words = ["were", "we're", "Will", "will", "Straße", "I'm", "iPhone", "darn", "internationalisations"];
    let mut source = PackSource {
        words: (5u8..).zip(words).map(|(bits, word)| Word::new(word, bits.into())).collect(),
        ..PackSource::default()
    };
    source.words[7].offensive = true;
    source.info.language = "xx".into();
    source.info.rules.folds.insert('ß', "ss".into());
    let ngram = |history: &[u32], backoff_bits, successors: &[(u32, f32)]| Ngram {
        history: history.into(),
        backoff_bits,
        successors: successors.into(),
    };
    source.word_ngrams = vec![
        ngram(&[SENTENCE_START], 1.0, &[(5, 2.0), (1, 3.0)]),
        ngram(&[3], 0.5, &[(0, 4.0), (7, 6.25)]),
        ngram(&[SENTENCE_START, 3], -0.25, &[(0, 1.5)]),
    ];
    source.letter_ngrams =
        vec![ngram(&[], 0.0, &[('w'.into(), 3.0), (' '.into(), 2.0)]), ngram(&[' '.into()], 1.0, &[('w'.into(), 1.0)])];
    source
}

fn id(pack: &Pack, spelling: &str) -> u32 {
    pack.find(spelling).find(|&id| pack.word(id).spelling == spelling).unwrap()
}

fn assert_is_sample(pack: &Pack) {
    assert_eq!(pack.info(), &sample().info);
    for word in sample().words {
        assert_eq!(pack.word(id(pack, &word.spelling)), word);
    }
    assert_eq!(pack.find("strasse"), pack.find("Straße"));
    assert_eq!(pack.find("WE’RE").len(), 2);
    assert!(pack.find("wil").is_empty() && !pack.contains("iphone"));

    let model = pack.word_model();
    let history = model.history([id(pack, "will"), pack.word_count()]);
    assert_eq!(model.listed_bits(&history, id(pack, "were")), Some(1.5));
    assert_eq!(model.listed_bits(&history, id(pack, "darn")), Some(6.0));
    assert_eq!(model.listed_bits(&history, id(pack, "I'm")), None);
    assert_eq!(history.backoff_bits(), 0.25);

    let edge = pack.alphabet().len() as u32;
    let start = pack.letter_model().history([edge]);
    assert_eq!(pack.letter_model().bits(&start, pack.letter('w').unwrap().into()), 1.0);
    assert_eq!(pack.letter_model().bits(&start, edge), 3.0);
}

#[test]
fn conventions_are_optional_and_bounded() {
    assert!(Pack::from_bytes(sample().build().unwrap()).unwrap().conventions().is_empty());

    let mut conventions = Conventions::default();
    conventions.quotes.push(('„', '“'));
    conventions.suffixes.push("ing".into());
    let pack = Pack::from_bytes(sample().build_with(&conventions).unwrap()).unwrap();
    assert_is_sample(&pack);
    assert_eq!(pack.conventions(), &conventions);

    conventions.suffixes.push(String::new());
    assert!(matches!(sample().build_with(&conventions), Err(BuildError::Limit(_))));
    conventions.suffixes = vec!["s".into(); 1025];
    assert!(matches!(sample().build_with(&conventions), Err(BuildError::Limit(_))));
}

#[test]
fn a_pack_gives_back_its_source() {
    assert_is_sample(&Pack::from_bytes(sample().build().unwrap()).unwrap());
}

#[test]
fn a_version_1_pack_opens_whole() {
    assert_is_sample(&Pack::open(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/v1.pack")).unwrap());
}

#[test]
fn every_prefix_is_the_range_of_the_words_that_start_with_it() {
    fn check(pack: &Pack, keys: &[String], prefix: &str, node: Node) {
        let ids = |test: &dyn Fn(&String) -> bool| {
            (0..).zip(keys).filter(|(_, key)| test(key)).map(|(id, _)| id).collect::<Vec<u32>>()
        };
        assert_eq!((node.first..node.end).collect::<Vec<_>>(), ids(&|key| key.starts_with(prefix)));
        let here = pack.expand(node, |letter, child| {
            assert_eq!(pack.child(node, letter), Some(child));
            check(pack, keys, &format!("{prefix}{}", pack.alphabet()[usize::from(letter)]), child);
        });
        assert_eq!(here.clone().collect::<Vec<_>>(), ids(&|key| key == prefix));
        assert!(here.eq(pack.words_at(node)));
    }
    let spellings = prop::collection::btree_set("[abéBя]{1,6}", 1..300);
    proptest!(ProptestConfig::with_cases(30), |(spellings in spellings)| {
        let source =
            PackSource { words: spellings.iter().map(|word| Word::new(word, 9.0)).collect(), ..PackSource::default() };
        let pack = Pack::from_bytes(source.build().unwrap()).unwrap();
        let stored: Vec<String> = (0..pack.word_count()).map(|id| pack.word(id).spelling).collect();
        assert_eq!(stored.iter().cloned().collect::<BTreeSet<_>>(), spellings);
        check(&pack, &stored.iter().map(|word| word.to_lowercase()).collect::<Vec<_>>(), "", pack.root());
    });
}

#[test]
fn ngrams_are_listed_as_they_were_given() {
    let pack = Pack::from_bytes(sample().build().unwrap()).unwrap();
    let mut listed = BTreeMap::new();
    pack.for_each_word_ngram(|ngram| drop(listed.insert(ngram.history.clone(), ngram)));
    assert_eq!(listed.len(), 3);
    assert_eq!(listed[&vec![SENTENCE_START, id(&pack, "will")]].successors, [(id(&pack, "were"), 1.5)]);
}

#[test]
fn missing_truncated_newer_and_altered_packs_are_told_apart() {
    let bytes = sample().build().unwrap();
    let fault = |bytes: &[u8]| Pack::from_bytes(bytes.to_vec()).unwrap_err().fault;
    for len in 0..bytes.len() {
        assert!(matches!(fault(&bytes[..len]), PackFault::Truncated { .. }), "{len}");
    }
    assert!(matches!(fault(b"the 100\nof 50\n"), PackFault::NotAPack));
    let changed = |at: usize| [&bytes[..at], &[bytes[at] ^ 2], &bytes[at + 1..]].concat();
    assert!(matches!(fault(&changed(8)), PackFault::Newer { found: 3, supported: 1 }));
    for at in 16..bytes.len() {
        assert!(matches!(fault(&changed(at)), PackFault::Damaged(_)), "{at}");
    }
    assert!(Pack::open("no/such.pack").unwrap_err().to_string().starts_with("no/such.pack: cannot read"));
}

#[test]
fn a_crafted_pack_with_a_valid_checksum_is_refused_or_safe_to_read() {
    fn count_words(pack: &Pack, node: Node) -> usize {
        let mut below = 0;
        pack.expand(node, |_, child| below += count_words(pack, child)).len() + below
    }
    let sound = sample().build().unwrap();
    let accepted = std::cell::Cell::new(0);
    let changes = prop::collection::vec((20..sound.len(), any::<u8>()), 1..4);
    proptest!(ProptestConfig::with_cases(20_000), |(changes in changes)| {
        let mut bytes = sound.clone();
        changes.into_iter().for_each(|(at, new)| bytes[at] = new);
        let sum = crc32fast::hash(&bytes[20..]);
        bytes[16..20].copy_from_slice(&sum.to_le_bytes());
        let Ok(pack) = Pack::from_bytes(bytes) else { return Ok(()) };
        accepted.update(|count| count + 1);
        assert_eq!(count_words(&pack, pack.root()), pack.word_count() as usize);
        pack.for_each_word_ngram(|ngram| assert!(ngram.successors.iter().all(|&(id, _)| id < pack.word_count())));
    });
    assert!(accepted.get() >= 100, "{accepted:?}");
}

#[test]
fn words_that_a_pack_cannot_hold_are_refused() {
    let build = |words: &[&str]| {
        PackSource { words: words.iter().map(|&word| Word::new(word, 1.0)).collect(), ..PackSource::default() }.build()
    };
    for bad in ["", "'", "two words", &"a".repeat(49)] {
        assert!(matches!(build(&["ok", bad]), Err(BuildError::BadWord(1))));
    }
    assert!(matches!(build(&["ok", "no", "ok"]), Err(BuildError::Repeated(2))));
    assert_eq!(Pack::from_bytes(build(&[]).unwrap()).unwrap().word_count(), 0);
}
