//! Finding a language's productive prefixes and suffixes in its own words.

use rustc_hash::{FxHashMap, FxHashSet};

/// The fewest letters in the word that an affix is put on. Shorter ones match by chance.
const LEAST_BASE_LETTERS: usize = 4;
const MOST_AFFIX_LETTERS: usize = 6;

/// The fewest words that an affix must make: this many, and one in this many of all words.
const LEAST_WORDS: usize = 20;
const WORDS_FOR_EACH_USE: usize = 1500;

/// Of the words that begin or end with an affix, the share that must be a word without it.
/// English `-ed` and `re-` reach over a third; a final `e` or a first `co` stay well under.
const LEAST_SHARE: f64 = 0.3;

/// How many are kept. A single first letter is never one, since it is what a stray tap adds.
const PREFIXES: usize = 24;
const SUFFIXES: usize = 64;

/// The affixes that make most of a language's words from others, most productive first.
#[derive(Default)]
pub(crate) struct Affixes {
    pub(crate) prefixes: Vec<String>,
    pub(crate) suffixes: Vec<String>,
}

impl Affixes {
    /// Finds them in words in small letters.
    pub(crate) fn of<'a>(words: impl IntoIterator<Item = &'a str>) -> Self {
        let words: FxHashSet<&str> = words.into_iter().filter(|word| !word.contains(['-', '.', '\''])).collect();
        // For each affix: the words that have its letters, and those that are a word without them.
        let [mut prefixes, mut suffixes] = [(); 2].map(|()| FxHashMap::<&str, (usize, usize)>::default());
        for word in &words {
            let letters = word.chars().count();
            for (before, (at, _)) in word.char_indices().enumerate().skip(1) {
                let (head, tail) = word.split_at(at);
                let after = letters - before;
                let count = |tally: &mut (usize, usize), base| {
                    *tally = (tally.0 + 1, tally.1 + usize::from(words.contains(base)));
                };
                if (2..=MOST_AFFIX_LETTERS).contains(&before) && after >= LEAST_BASE_LETTERS {
                    count(prefixes.entry(head).or_default(), tail);
                }
                if after <= MOST_AFFIX_LETTERS && before >= LEAST_BASE_LETTERS {
                    count(suffixes.entry(tail).or_default(), head);
                }
            }
        }
        let least = LEAST_WORDS.max(words.len() / WORDS_FOR_EACH_USE);
        let best = |tallies: FxHashMap<&str, (usize, usize)>, most| {
            let productive =
                |&(_, (all, made)): &(&str, (usize, usize))| made >= least && made as f64 >= LEAST_SHARE * all as f64;
            let mut found: Vec<_> = tallies.into_iter().filter(productive).collect();
            found.sort_unstable_by_key(|&(affix, (_, made))| (std::cmp::Reverse(made), affix));
            found.into_iter().take(most).map(|(affix, _)| affix.to_owned()).collect()
        };
        Self { prefixes: best(prefixes, PREFIXES), suffixes: best(suffixes, SUFFIXES) }
    }

    /// What is left of `word` without each prefix that it has.
    pub(crate) fn after_prefixes<'a>(&'a self, word: &'a str) -> impl Iterator<Item = &'a str> {
        self.prefixes.iter().filter_map(|prefix| word.strip_prefix(prefix.as_str())).filter(is_base)
    }

    /// What is left of `word` without each suffix that it has.
    pub(crate) fn before_suffixes<'a>(&'a self, word: &'a str) -> impl Iterator<Item = &'a str> {
        self.suffixes.iter().filter_map(|suffix| word.strip_suffix(suffix.as_str())).filter(is_base)
    }
}

fn is_base(base: &&str) -> bool {
    base.chars().count() >= LEAST_BASE_LETTERS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn affixes_make_words_of_words_and_chance_endings_do_not() {
        let stems = ('a'..='z').map(|c| format!("b{c}rk"));
        let words: Vec<String> =
            stems.flat_map(|stem| [format!("un{stem}"), format!("{stem}ing"), format!("{stem}ato"), stem]).collect();
        let affixes = Affixes::of(words.iter().map(String::as_str));
        assert_eq!(affixes.prefixes, ["un"]);
        assert_eq!(affixes.suffixes, ["ato", "ing"]);
        assert_eq!(affixes.before_suffixes("walking").collect::<Vec<_>>(), ["walk"]);
        assert_eq!(affixes.before_suffixes("thing").count(), 0);
    }
}
