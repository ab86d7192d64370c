//! Smoothing against values worked by hand, and normalisation through every change to a model.

use deft_lexicon::{Pack, PackInfo, SENTENCE_START, Word};
use deft_ngram::{AssembleError, Budget, Builder, Counter, Model, assemble, mix};

const SYMBOLS: u32 = 60;

/// A model of random sentences in which each symbol has favourite successors.
fn random_model(seed: u64, capacity: usize) -> (Model, u64) {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut counter = Counter::new(3, capacity);
    for _ in 0..2000 {
        counter.start_sentence();
        let mut symbol = 0;
        for _ in 0..rng.usize(1..12) {
            symbol = (symbol * 7 + seed as u32 + (rng.f32().powi(4) * SYMBOLS as f32) as u32) % SYMBOLS;
            counter.push(symbol);
            if rng.u8(..30) == 0 {
                counter.interrupt();
            }
        }
    }
    let forgotten = counter.forgotten();
    (counter.into_model(), forgotten)
}

fn histories() -> impl Iterator<Item = Vec<u32>> {
    let pairs = (0..SYMBOLS).flat_map(|a| [vec![a], vec![SENTENCE_START, a], vec![a, a * 7 % SYMBOLS]]);
    pairs.chain([vec![], vec![SENTENCE_START]])
}

fn assert_normalised(model: &Model) {
    for history in histories() {
        let total: f32 = (0..SYMBOLS).map(|symbol| model.probability(&history, symbol)).sum();
        assert!((total - 1.0).abs() < 1e-3, "{total} after {history:?}");
    }
}

fn words() -> Vec<Word> {
    let letter = |n: u32| char::from(b'a' + (n % 26) as u8);
    (0..SYMBOLS).map(|n| Word::new(format!("{}{}", letter(n / 26), letter(n)), 0.0)).collect()
}

fn pack(model: Model, bytes: usize) -> Pack {
    let assembled = assemble(PackInfo::default(), words(), model, Budget::new(bytes, 300)).unwrap();
    Pack::from_bytes(assembled.bytes).unwrap()
}

fn pack_probability(pack: &Pack, history: &[u32], symbol: u32) -> f32 {
    let id =
        |symbol: u32| words().get(symbol as usize).map_or(pack.word_count(), |word| pack.find(&word.spelling).start);
    let context = pack.word_model().history(history.iter().rev().map(|&symbol| id(symbol)));
    let backed_off = context.backoff_bits() + pack.word(id(symbol)).bits;
    (-pack.word_model().listed_bits(&context, id(symbol)).unwrap_or(backed_off)).exp2()
}

#[test]
fn kneser_ney_matches_a_worked_example() {
    let mut counter = Counter::new(2, 100);
    for sentence in [[0, 1], [0, 1], [0, 1], [0, 2], [2, 1]] {
        counter.start_sentence();
        sentence.into_iter().for_each(|symbol| counter.push(symbol));
    }
    let model = counter.into_model();
    // Symbols 0, 1 and 2 follow 1, 2 and 2 different ones. The discounts are 0.5, 1 and 1.5.
    let unigram = (2.0 - 1.0) / 5.0 + 2.5 / 5.0 / 3.0;
    let bigram = (3.0 - 1.5) / 4.0 + (1.5 + 0.5) / 4.0 * unigram;
    assert!((model.probability(&[], 1) - unigram).abs() < 1e-6);
    assert!((model.probability(&[0], 1) - bigram).abs() < 1e-6);
}

#[test]
fn every_change_keeps_a_model_normalised() {
    let (mut model, _) = random_model(1, usize::MAX);
    assert_normalised(&model);
    model.scale(|ngram| if ngram.contains(&3) { 0.1 } else { ngram.len() as f32 });
    assert_normalised(&model);
    let model = model.renamed(|_, symbol| (symbol % 5 != 0).then_some(SYMBOLS - symbol));
    assert_normalised(&model);
    let list = Model::from_counts((0..SYMBOLS).map(|symbol| (symbol, f64::from(symbol + 1))));
    assert_normalised(&mix(vec![(model, 1.0), (random_model(2, usize::MAX).0, 0.3), (list, 2.0)]));
}

#[test]
fn a_full_counter_forgets_rare_ngrams_and_keeps_common_ones() {
    let ((whole, none), (bounded, forgotten)) = (random_model(1, usize::MAX), random_model(1, 2000));
    assert!(none == 0 && forgotten > 0 && bounded.ngram_count() <= 2000);
    assert_normalised(&bounded);
    let ratio = bounded.probability(&[SENTENCE_START, 1], 8) / whole.probability(&[SENTENCE_START, 1], 8);
    assert!((0.9..1.1).contains(&ratio), "{ratio}");
}

#[test]
fn a_list_does_not_dilute_predictions() {
    let (text, _) = random_model(1, usize::MAX);
    let mixed = mix(vec![(text.clone(), 1.0), (Model::from_counts([(0, 1.0)]), 3.0)]);
    assert!((mixed.probability(&[1], 8) - text.probability(&[1], 8)).abs() < 1e-6);
    assert!((mixed.probability(&[], 0) - (text.probability(&[], 0) + 3.0) / 4.0).abs() < 1e-6);
}

#[test]
fn ngrams_that_are_only_implied_back_off() {
    let mut builder = Builder::default();
    builder.set(&[0, 1, 0], 0.5, 1.0);
    builder.set(&[0], 0.5, 1.0);
    builder.set(&[1], 0.5, 1.0);
    assert!(!builder.set(&[1], 0.9, 1.0));
    assert_eq!(builder.finish().probability(&[0], 1), 0.5);
}

#[test]
fn pruning_fills_the_budget_stays_normalised_and_loses_less_with_more_room() {
    let (model, _) = random_model(3, usize::MAX);
    let mut losses = Vec::new();
    for budget in [4000, 8000] {
        let pack = pack(model.clone(), budget);
        assert!((budget * 9 / 10..=budget).contains(&pack.byte_len()), "{}", pack.byte_len());
        let mut loss = 0.0;
        for history in histories() {
            let pruned: Vec<f32> = (0..SYMBOLS).map(|symbol| pack_probability(&pack, &history, symbol)).collect();
            let total: f32 = pruned.iter().sum();
            // Costs are stored in quarter bits.
            assert!((total - 1.0).abs() < 0.15, "{total} after {history:?}");
            let full = (0..SYMBOLS).map(|symbol| model.probability(&history, symbol));
            loss += full.zip(pruned).map(|(p, q)| p * (p * total / q).ln()).sum::<f32>();
        }
        losses.push(loss);
    }
    assert!(losses[1] < losses[0], "{losses:?}");
}

#[test]
fn the_rarest_words_go_first_and_an_impossible_budget_is_refused() {
    let list = || Model::from_counts((0..SYMBOLS).map(|symbol| (symbol, f64::from(SYMBOLS - symbol))));
    let build = |bytes| assemble(PackInfo::default(), words(), list(), Budget::new(bytes, 0));
    let cut = build(build(100_000).unwrap().bytes.len() - 40).unwrap();
    let rarest: Vec<String> = words().split_off(cut.words).into_iter().map(|word| word.spelling).collect();
    assert!(!rarest.is_empty());
    assert_eq!(cut.over_budget, rarest);
    assert!(matches!(build(50), Err(AssembleError::NoRoom(50))));
}

#[test]
fn the_letter_model_is_normalised_and_prefers_familiar_spellings() {
    let spellings = ["nation", "station", "ration", "notion", "satin", "train"];
    let words = spellings.map(|word| Word::new(word, 0.0)).into();
    let model = Model::from_counts((0..6).map(|symbol| (symbol, 1.0)));
    let assembled = assemble(PackInfo::default(), words, model, Budget::new(50_000, 20_000)).unwrap();
    let pack = Pack::from_bytes(assembled.bytes).unwrap();
    let (letters, edge) = (pack.letter_model(), pack.alphabet().len() as u32);
    let cost = |word: &str| {
        let mut past = vec![edge];
        let mut bits = 0.0;
        for symbol in word.chars().map(|c| pack.letter(c).unwrap().into()).chain([edge]) {
            let history = letters.history(past.iter().rev().copied());
            let total: f32 = (0..=edge).map(|next| (-letters.bits(&history, next)).exp2()).sum();
            assert!((total - 1.0).abs() < 0.15, "{total} in {word}");
            bits += letters.bits(&history, symbol);
            past.push(symbol);
        }
        bits
    };
    assert!(cost("rotation") + 8.0 < cost("rtoatoin"));
}
