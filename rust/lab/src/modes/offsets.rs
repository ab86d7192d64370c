//! Rashid and Smith's two experiments that need no typist: how many words have a shape of their
//! own, and how much noise a shape survives.

use std::collections::{BTreeSet, HashMap};

use deft_decoder::relative::Grid;
use deft_decoder::{Capital, Decoder, Geometry, Keystroke, Mode, Params, Point, Position, Touch};
use deft_lexicon::Pack;

use super::{Figures, as_published, percent};
use crate::random::{normal, stream};
use crate::runner::Keyboard;
use crate::set::InputError;

/// Each simulated typist types this many words, as in the paper.
const WORDS_EACH: usize = 100;
/// Typists' hands are anywhere within this many keys of the layout.
const HANDS_KEYS: f32 = 10.0;

/// The letters that are typed for each word that may be suggested, if all have keys. With
/// `small_only`, names and abbreviations are left out, as in a dictionary.
fn typed_forms(pack: &Pack, geometry: &Geometry, small_only: bool) -> BTreeSet<String> {
    let rules = &pack.info().rules;
    let words = (0..pack.word_count()).map(|id| pack.word(id)).filter(|word| !word.hidden && !word.offensive);
    let words = words.filter(|word| !small_only || !word.spelling.contains(char::is_uppercase));
    let on_key =
        |c: char| [c, rules.base(c)].into_iter().find(|&c| deft_text::is_letter(c) && geometry.key(c).is_some());
    words.filter_map(|word| rules.key(&word.spelling).chars().map(on_key).collect()).collect()
}

/// The share of offset patterns, and of words, that no other word has (the paper's Table 1).
pub fn unique_patterns(pack: &Pack, geometry: &Geometry) -> Figures {
    let grid = Grid::new(geometry);
    let mut figures = Figures::new("words".into(), &["thousands", "unique_patterns", "unique_words"]);
    for (name, small_only) in [("whole lexicon", false), ("without names and abbreviations", true)] {
        let words = typed_forms(pack, geometry, small_only);
        let mut patterns = HashMap::<_, usize>::new();
        words
            .iter()
            .filter_map(|word| grid.pattern(word))
            .for_each(|pattern| *patterns.entry(pattern).or_default() += 1);
        let unique = patterns.values().filter(|&&words| words == 1).count();
        let row =
            vec![Some(words.len() as f64 / 1000.0), percent(unique, patterns.len()), percent(unique, words.len())];
        figures.rows.push((name.into(), row));
    }
    figures
}

/// How often the word that was meant is the first guess, and among the first three, when words
/// drawn evenly from the lexicon are typed with Gaussian noise and no context (the paper's Figure 1).
/// `noises` are standard deviations, in key widths across and key heights down.
pub fn noise_curve(
    keyboard: &Keyboard,
    geometry: &Geometry,
    noises: &[f32],
    typists: usize,
    seed: u64,
) -> Result<Figures, InputError> {
    let pack = keyboard.packs.first().ok_or_else(|| InputError::new("there is no language"))?;
    let words: Vec<String> = typed_forms(pack, geometry, false).into_iter().collect();
    if words.is_empty() {
        return Err(InputError::new("no word of the language can be typed on this layout"));
    }
    let mut decoder = Decoder::new(keyboard.packs.clone(), geometry.clone());
    decoder.set_mode(Mode::Relative);
    let title = format!("noise, {} words each", typists * WORDS_EACH);
    let mut figures = Figures::new(title, &["paper_first", "paper_top_3", "deft_first", "deft_top_3"]);
    for &noise in noises {
        let mut row = Vec::new();
        for params in [as_published(false), Params::default()] {
            decoder.set_params(params);
            let each =
                (0..typists as u64).map(|typist| ranks(&mut decoder, geometry, &words, noise, stream(seed, typist)));
            let ranks: Vec<Option<usize>> = each.flatten().collect();
            row.extend(
                [1, 3].map(|best| percent(ranks.iter().flatten().filter(|&&rank| rank < best).count(), ranks.len())),
            );
        }
        figures.rows.push((format!("σ = {noise}"), row));
    }
    Ok(figures)
}

/// Where each of one typist's words comes among the guesses. The decoder is never told the word.
fn ranks(
    decoder: &mut Decoder,
    geometry: &Geometry,
    words: &[String],
    noise: f32,
    mut rng: fastrand::Rng,
) -> Vec<Option<usize>> {
    decoder.reset_learning();
    let hands = [(); 2].map(|()| HANDS_KEYS * (2.0 * rng.f32() - 1.0));
    let mut position = Position::default();
    (position.context.capital, position.prose) = (true, true);
    let rank = |_| {
        let word = &words[rng.u32(..words.len() as u32) as usize];
        decoder.begin(&position);
        for key in word.chars().filter_map(|c| geometry.key(c)) {
            let [across, down] = hands.map(|hands| hands + noise * normal(&mut rng));
            let tap = Point { x: key.x + across * geometry.key_width(), y: key.y + down * geometry.key_height() };
            decoder.type_key(Keystroke::new(Touch::Tap(tap), key.label, Capital::None));
        }
        let guesses = decoder.explain();
        decoder.end_word(None);
        let rules = decoder.rules();
        let is_word =
            |text: &str| rules.key(text).chars().map(|c| rules.base(c)).eq(word.chars().map(|c| rules.base(c)));
        guesses.iter().filter(|guess| !guess.completion).position(|guess| is_word(&guess.text))
    };
    (0..WORDS_EACH).map(rank).collect()
}
