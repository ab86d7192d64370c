//! Damping what people say but do not write.

use deft_ngram::Model;

use super::Lexicon;

/// Hesitations, and the share of their probability that they keep.
const FILLERS: [&str; 9] = ["uh", "um", "huh", "hmm", "mm", "ah", "er", "eh", "hum"];
const FILLER_FACTOR: f32 = 0.01;

/// What a word keeps after itself. Chat supplies the real `had had` and `very very`.
const STUTTER_FACTOR: f32 = 0.02;

/// Pairs that speakers drop in anywhere.
const ASIDES: [(&str, &str); 2] = [("you", "know"), ("i", "mean")];

/// Takes hesitations, stutters and asides out of a model of speech.
pub(super) fn damp_habits(spoken: &mut Model, written: &Model, lexicon: &Lexicon) {
    let id = |word| lexicon.main_form(word);
    let fillers: Vec<u32> = FILLERS.into_iter().filter_map(id).collect();
    let asides: Vec<(u32, u32)> = ASIDES.into_iter().filter_map(|(a, b)| id(a).zip(id(b))).collect();
    let original = spoken.clone();
    // The share of `you` after some words that only opens `you know`, beyond what writers show.
    let excess = |history: &[u32], second: u32| {
        (original.probability(history, second) - written.probability(history, second)).max(0.0)
    };
    spoken.scale(|ngram| {
        let Some((&word, history)) = ngram.split_last() else {
            return 1.0;
        };
        if fillers.contains(&word) {
            return FILLER_FACTOR;
        }
        if history.contains(&word) {
            // `the the`, or a restart such as `I was I`, which only chat can vouch for.
            let share = written.probability(history, word) / original.probability(history, word);
            return if history.last() == Some(&word) { STUTTER_FACTOR } else { share.min(1.0) };
        }
        for &(first, second) in &asides {
            match history.last() {
                Some(&last) if word == first => return 1.0 - excess(&[last, first], second),
                Some(&last) if word == second && last == first => {
                    return 1.0 - excess(history, second) / original.probability(history, second);
                }
                _ => {}
            }
        }
        1.0
    });
}
