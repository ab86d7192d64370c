//! Where sentences start, and the words of the current one.

use deft_decoder::MAX_CONTEXT_WORDS;
use deft_lexicon::Rules;
use deft_text::{ends_sentence, is_opener, last_token, unpunctuated};

use super::mirror::Mirror;

/// The text before a word that is about to start.
#[derive(Clone, Copy)]
pub(super) struct Preceding<'a> {
    pub(super) text: &'a str,
    /// Whether `text` starts where the field does.
    pub(super) reaches_start: bool,
    /// Whether a space will be put between `text` and the word.
    pub(super) space_owed: bool,
}

/// The last words of a sentence.
pub(super) struct Sentence<'a> {
    words: [&'a str; MAX_CONTEXT_WORDS],
    first: usize,
    /// Whether the words reach back to the sentence's start.
    pub(super) from_start: bool,
}

impl<'a> Sentence<'a> {
    /// The words, oldest first.
    pub(super) fn words(&self) -> &[&'a str] {
        &self.words[self.first..]
    }
}

impl<'a> Preceding<'a> {
    /// The text before a word that starts `skip_bytes` before the cursor.
    pub(super) fn of(mirror: &'a Mirror, skip_bytes: usize, space_owed: bool) -> Self {
        let before = mirror.before();
        Self {
            text: &before[..before.len() - skip_bytes],
            reaches_start: mirror.reaches_start(),
            space_owed: space_owed && skip_bytes == 0,
        }
    }

    /// Whether the word stands apart from the text, opening brackets and quotes aside.
    pub(super) fn starts_word(self) -> bool {
        let rest = self.text.trim_end_matches(is_opener);
        self.space_owed || rest.chars().next_back().map_or(self.reaches_start, char::is_whitespace)
    }

    /// Whether one space parts the word from `previous`.
    pub(super) fn ends_with_word(self, previous: &str) -> bool {
        let text = if self.space_owed { Some(self.text) } else { self.text.strip_suffix(' ') };
        text.is_some_and(|text| text.ends_with(previous))
    }

    /// Whether the word opens a sentence.
    pub(super) fn starts_sentence(self, rules: &Rules) -> bool {
        self.starts_word() && {
            let sentence = self.last_words(1, rules);
            sentence.from_start && sentence.words().is_empty()
        }
    }

    /// The sentence that the word continues.
    pub(super) fn sentence(self, rules: &Rules) -> Sentence<'a> {
        self.last_words(MAX_CONTEXT_WORDS, rules)
    }

    fn last_words(self, most: usize, rules: &Rules) -> Sentence<'a> {
        let mut sentence = Sentence { words: [""; MAX_CONTEXT_WORDS], first: MAX_CONTEXT_WORDS, from_start: false };
        let mut rest = self.text;
        loop {
            rest = rest.trim_end_matches(|c: char| c.is_whitespace() && c != '\n');
            let token = last_token(rest);
            if token.is_empty() || ends_sentence(token, &rules.abbreviations) {
                sentence.from_start = !rest.is_empty() || self.reaches_start;
                return sentence;
            }
            if sentence.words().len() == most {
                return sentence;
            }
            let word = unpunctuated(token);
            if !word.is_empty() {
                sentence.first -= 1;
                sentence.words[sentence.first] = word;
            }
            rest = &rest[..rest.len() - token.len()];
        }
    }
}
