//! How much of each word's count may be mistakes for commoner words.
//!
//! The rates were measured on the 4,900 pairs of cspell's English misspellings that wordfreq
//! counts. Each is what about 95% of the mistakes of its kind stay under.

use deft_lexicon::Rules;
use rustc_hash::FxHashMap;

use super::frequencies::zipf;
use super::settings::Recipe;

/// Not knowing the spelling: a double letter, a vowel, or a sound-alike spelling.
const SPELLING_RATE: f64 = 0.04;
/// A slip of the finger: a swap, a missed letter, or a neighbouring key hit instead or as well.
const FINGER_RATE: f64 = 0.015;
/// Any other wrong or extra letter. Lists of misspellings hardly have them, so this is a guess.
const STRAY_RATE: f64 = 0.0005;

/// Words of up to this many letters are mistyped at this share of the rates.
const SHORT_LETTERS: usize = 5;
const SHORT_FACTOR: f64 = 0.3;

/// Above this frequency, mistakes grow only with its square root: everyone can spell `the`.
const FAMILIAR_ZIPF: f64 = 4.5;

/// A word that is itself a misspelling is a hard one, and is misspelled further this much more often.
const HARD_WORD_FACTOR: f64 = 8.0;

/// A mistake is at least this many times rarer than its word.
const LEAST_RATIO: f64 = 3.0;

/// wordfreq lists nothing rarer, so mistakes below it need not be tried.
const LEAST_ZIPF: f64 = 1.0;

/// A missed space, beside the rarer of two words, of which one is at least as common as a
/// function word. English `alot` has 2% of the count of `lot`.
const JOINED_RATE: f64 = 0.04;
const FUNCTION_WORD_ZIPF: f64 = 5.3;
const JOINED_WORD_ZIPF: f64 = 4.0;
/// Two words that are run together more often than this are meant so: German `schonmal`.
const MOST_JOINED_ZIPF: f64 = 4.0;

/// The count of each listed word, and the most of it that mistakes may explain.
pub(super) struct Counts<'a> {
    recipe: &'a Recipe,
    /// Whether a word may end in what looks like a function word, as a compound may.
    joins_endings: bool,
    words: FxHashMap<&'a str, (f64, f64)>,
}

impl<'a> Counts<'a> {
    /// Tries the mistakes of each of `words`, which come commonest first. Those that a dictionary
    /// has are `is_right`.
    pub(super) fn new(
        words: &'a [(String, f64)],
        recipe: &'a Recipe,
        rules: &Rules,
        is_right: impl Fn(&str) -> bool,
    ) -> Self {
        let mut counts: FxHashMap<_, _> = words.iter().map(|(word, count)| (word.as_str(), (*count, 0.0))).collect();
        let typist = Typist::new(recipe, rules);
        let (familiar, least) = (zipf(FAMILIAR_ZIPF), zipf(LEAST_ZIPF));
        for (word, frequency) in words.iter().take_while(|(_, frequency)| frequency * SPELLING_RATE >= least) {
            let mut exposure = frequency.min((frequency * familiar).sqrt());
            if word.chars().count() <= SHORT_LETTERS {
                exposure *= SHORT_FACTOR;
            } else if counts[word.as_str()].1 >= *frequency && !is_right(word) {
                exposure *= HARD_WORD_FACTOR;
            }
            let mut explained = FxHashMap::<&str, f64>::default();
            typist.mistakes(word, least / exposure, |mistake, rate| {
                let rarer = counts.get_key_value(mistake).filter(|(_, (own, _))| own * LEAST_RATIO <= *frequency);
                if let Some((&mistake, _)) = rarer {
                    let best = explained.entry(mistake).or_default();
                    *best = best.max(rate);
                }
            });
            for (mistake, rate) in explained {
                counts.entry(mistake).and_modify(|(_, slips)| *slips += rate * exposure);
            }
        }
        Self { recipe, joins_endings: rules.compounds, words: counts }
    }

    /// A word's share of running text, or 0 if it is not listed.
    pub(super) fn frequency(&self, word: &str) -> f64 {
        self.words.get(word).map_or(0.0, |&(frequency, _)| frequency)
    }

    /// The most of that share that mistakes for other words may explain.
    pub(super) fn slips(&self, word: &str) -> f64 {
        self.words.get(word).map_or(0.0, |&(_, slips)| slips)
    }

    /// The most of that share that a missed space may explain.
    pub(super) fn missed_spaces(&self, word: &str) -> f64 {
        // Most short tokens of the list are no words.
        let is_word = |part: &str| part.chars().nth(2).is_some() || self.recipe.is_short_word(part);
        let (function_word, least) = (zipf(FUNCTION_WORD_ZIPF), zipf(JOINED_WORD_ZIPF));
        let joined = |(at, _)| {
            let (left, right) = word.split_at(at);
            let first = Some(self.frequency(left)).filter(|&first| first >= least)?;
            let second = Some(self.frequency(right)).filter(|&second| second >= least)?;
            let leans = first >= function_word || second >= function_word && !self.joins_endings;
            (leans && right.chars().count() > 1 && is_word(left) && is_word(right)).then(|| first.min(second))
        };
        (JOINED_RATE * word.char_indices().skip(1).filter_map(joined).fold(0.0, f64::max)).min(zipf(MOST_JOINED_ZIPF))
    }
}

/// The mistakes that a language's keys and sounds invite.
struct Typist<'a> {
    /// The keys around each key.
    neighbours: FxHashMap<char, Vec<char>>,
    vowels: &'a str,
    sounds: &'a [(String, String)],
}

impl<'a> Typist<'a> {
    fn new(recipe: &'a Recipe, rules: &'a Rules) -> Self {
        // Rows are centred, so columns are counted in half keys from the middle.
        let mut keys = Vec::new();
        for (row, letters) in (0i32..).zip(recipe.key_rows.split_whitespace()) {
            let width = letters.chars().count() as i32;
            keys.extend((0..).zip(letters.chars()).map(|(column, key)| (key, row, 2 * column - width)));
        }
        let around = |&(key, row, column): &(char, i32, i32)| {
            let near = keys.iter().filter(|other| other.0 != key && other.1.abs_diff(row) <= 1);
            (key, near.filter(|other| other.2.abs_diff(column) <= 2).map(|other| other.0).collect())
        };
        Self { neighbours: keys.iter().map(around).collect(), vowels: &recipe.vowels, sounds: &rules.sounds }
    }

    /// Visits the mistakes for `word` whose rate is at least `least_rate`.
    fn mistakes(&self, word: &str, least_rate: f64, mut visit: impl FnMut(&str, f64)) {
        let mut mistake = String::new();
        let mut replace = |word: &str, from: usize, to: usize, letters: &[char], rate: f64| {
            if rate >= least_rate {
                mistake.clear();
                mistake.push_str(&word[..from]);
                mistake.extend(letters);
                mistake.push_str(&word[to..]);
                visit(&mistake, rate);
            }
        };
        let is_vowel = |c: char| self.vowels.contains(c);
        for (at, c) in word.char_indices() {
            let end = at + c.len_utf8();
            let next = word[end..].chars().next();
            replace(word, at, end, &[c, c], SPELLING_RATE);
            replace(word, at, end, &[], if next == Some(c) || is_vowel(c) { SPELLING_RATE } else { FINGER_RATE });
            if next == Some(c) {
                // The wrong letter is doubled: `tommorow`.
                let single = [&word[..at], &word[end..]].concat();
                single.char_indices().for_each(|(at, other)| replace(&single, at, at, &[other], SPELLING_RATE));
            } else if let Some(next) = next {
                let rate = if is_vowel(c) && is_vowel(next) { SPELLING_RATE } else { FINGER_RATE };
                replace(word, at, end + next.len_utf8(), &[next, c], rate);
            }
            for vowel in self.vowels.chars() {
                replace(word, end, end, &[vowel], FINGER_RATE);
                replace(word, at, end, &[vowel], if is_vowel(c) { SPELLING_RATE } else { 0.0 });
            }
            for &key in self.neighbours.get(&c).into_iter().flatten() {
                for letters in [&[key][..], &[key, c], &[c, key]] {
                    replace(word, at, end, letters, FINGER_RATE);
                }
            }
            for &key in self.neighbours.keys().filter(|_| STRAY_RATE >= least_rate) {
                replace(word, at, end, &[key], STRAY_RATE);
                replace(word, end, end, &[key], STRAY_RATE);
            }
        }
        for (typed, meant) in self.sounds {
            for (at, _) in word.match_indices(meant.as_str()) {
                replace(word, at, at + meant.len(), &typed.chars().collect::<Vec<_>>(), SPELLING_RATE);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn likely_mistakes_are_explained_and_other_words_are_not() {
        let recipe = Recipe {
            key_rows: "qwertyuiop asdfghjkl zxcvbnm".into(),
            vowels: "aeiou".into(),
            short: "in".into(),
            ..Recipe::default()
        };
        let listed = [
            ("in", 7.0),
            ("front", 5.0),
            ("parallel", 4.5),
            ("infront", 3.0),
            ("parralel", 2.5),
            ("frnot", 2.0),
            ("fromt", 2.0),
            ("froxt", 2.0),
        ];
        let words = listed.map(|(word, value)| (word.to_owned(), zipf(value)));
        let counts = Counts::new(&words, &recipe, &Rules::default(), |_| true);
        let explained = |word: &&str| counts.slips(word) + counts.missed_spaces(word) > counts.frequency(word);
        let mistakes: Vec<&str> = listed.into_iter().map(|(word, _)| word).filter(explained).collect();
        assert_eq!(mistakes, ["infront", "parralel", "frnot", "fromt"]);
    }
}
