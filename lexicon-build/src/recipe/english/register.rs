//! Moving models of speech and chat toward the words of everyday messages, by marginal adaptation
//! (Kneser, Peters and Klakow, 1997).

use deft_ngram::Model;

/// What speech, chat, the messages and the word list each count for in the target frequencies.
const TARGET_WEIGHTS: [f32; 4] = [0.2, 0.15, 0.4, 0.25];

/// How far a word moves toward its target, on a log scale. Tuned on mobile e-mail.
const POWER: f32 = 0.75;

/// The largest ratio between a target and a source that is believed.
const MOST_RATIO: f32 = 10.0;

/// Shares of running text below which speech and chat are too small to tell one word from another.
const NOISE_SHARES: [f32; 2] = [1e-7, 1e-6];

/// The messages that a language model wrote for this recipe.
pub(super) fn messages() -> Vec<String> {
    let lines = include_str!("../../../recipes/en-messages.txt").lines();
    lines.filter(|line| !line.starts_with('#')).map(str::to_owned).collect()
}

/// Scales each word in the models of speech and chat, after every history, toward its target.
pub(super) fn adapt(sources: [&mut Model; 2], messages: &Model, list: &Model, words: usize) {
    let shares = [&*sources[0], &*sources[1], messages, list].map(|model| {
        let mut shares = vec![0.0; words];
        model.symbol_shares().into_iter().for_each(|(word, share)| shares[word as usize] = share);
        shares
    });
    let target = |word: usize| shares.iter().zip(TARGET_WEIGHTS).map(|(of, weight)| weight * of[word]).sum::<f32>();
    for ((model, own), noise) in sources.into_iter().zip(&shares).zip(NOISE_SHARES) {
        let ratio = |word| ((target(word) + noise) / (own[word] + noise)).clamp(1.0 / MOST_RATIO, MOST_RATIO);
        let factors: Vec<f32> = (0..words).map(|word| ratio(word).powf(POWER)).collect();
        model.scale(|ngram| ngram.last().map_or(1.0, |&word| factors[word as usize]));
    }
}
