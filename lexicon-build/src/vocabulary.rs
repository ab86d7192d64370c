//! The words of a pack in the making.

use deft_lexicon::{Rules, Word};
use rustc_hash::FxHashMap;

/// Words with dense ids, which are the symbols of every model in one build.
#[derive(Default)]
pub(crate) struct Vocabulary {
    pub(crate) words: Vec<Word>,
    ids: FxHashMap<Box<str>, u32>,
}

impl Vocabulary {
    pub(crate) fn id(&self, spelling: &str) -> Option<u32> {
        self.ids.get(spelling).copied()
    }

    /// The id of a word, which is added if it is new.
    pub(crate) fn add(&mut self, spelling: &str) -> u32 {
        self.id(spelling).unwrap_or_else(|| {
            let id = self.words.len() as u32;
            self.words.push(Word::new(spelling, 0.0));
            self.ids.insert(spelling.into(), id);
            id
        })
    }

    pub(crate) fn word_mut(&mut self, id: u32) -> &mut Word {
        &mut self.words[id as usize]
    }

    /// Flags the words that match a pattern, and returns how many do.
    ///
    /// A pattern is a word or a part between hyphens, with `*` at either end for any letters. It covers every case but
    /// `Dick` beside `dick`: a capitalised word that is not matched by `*` may be a name, so the
    /// pattern must be capitalised to flag it.
    pub(crate) fn flag_offensive(&mut self, patterns: &[&str], rules: &Rules) -> usize {
        let (wild, exact): (Vec<&str>, Vec<&str>) = patterns.iter().partition(|p| p.contains('*'));
        let exact: rustc_hash::FxHashSet<&str> = exact.into_iter().collect();
        let mut flagged = 0;
        for word in &mut self.words {
            let lower = lower(&word.spelling, rules);
            let matches = |pattern: &&str| match (pattern.strip_prefix('*'), pattern.strip_suffix('*')) {
                (Some(_), Some(_)) => lower.contains(pattern.trim_matches('*')),
                (Some(end), None) => lower.ends_with(end),
                (None, start) => start.is_some_and(|start| lower.starts_with(start)),
            };
            let base = word.spelling.strip_suffix("'s").unwrap_or(&word.spelling);
            if exact.contains(base) || base.split('-').any(|part| exact.contains(part)) || wild.iter().any(matches) {
                word.offensive = true;
                flagged += 1;
            }
        }
        flagged
    }
}

/// `word` in small letters.
pub(crate) fn lower(word: &str, rules: &Rules) -> String {
    if rules.upper.is_empty() && word.is_ascii() {
        return word.to_ascii_lowercase();
    }
    word.chars().map(|c| rules.to_lower(c)).collect()
}

/// `word` with a capital first letter.
pub(crate) fn capitalised(word: &str, rules: &Rules) -> String {
    word.char_indices().map(|(at, c)| if at == 0 { rules.to_upper(c) } else { c }).collect()
}
