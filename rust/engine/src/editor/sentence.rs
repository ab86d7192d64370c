//! Where sentences start, and the words of the current one.

use deft_decoder::{Decoder, MAX_CONTEXT_WORDS};

use deft_text::{continues_token, ends_sentence, is_hyphen, is_opener, last_token, last_word, unpunctuated};

use super::mirror::Mirror;

/// A number with more digits is a year or an amount, and its full stop ends the sentence.
const MAX_ORDINAL_DIGITS: usize = 3;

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

    /// Whether the word is one of prose, rather than the rest of a number, a tag, an address or a path. It
    /// is after the hyphen of `well-known`, and after the slash of `yes/no`.
    pub(super) fn is_prose(self, decoder: &Decoder) -> bool {
        self.space_owed || !continues_token(self.text) || {
            let token = last_token(self.text).trim_start_matches(is_opener);
            token.ends_with(is_hyphen) && last_word(token) == token
                || token.strip_suffix('/').is_some_and(|word| word.chars().count() > 1 && decoder.knows(word))
        }
    }

    /// Whether one space parts the word from `previous`.
    pub(super) fn ends_with_word(self, previous: &str) -> bool {
        let text = if self.space_owed { Some(self.text) } else { self.text.strip_suffix(' ') };
        text.is_some_and(|text| text.ends_with(previous))
    }

    /// Whether the word opens a sentence.
    pub(super) fn starts_sentence(self, decoder: &Decoder) -> bool {
        self.starts_word() && {
            let text = self.text.trim_end_matches(' ');
            let skipped = if passes_capital_on(last_token(text), decoder) { last_token(text).len() } else { 0 };
            let sentence = Self { text: &text[..text.len() - skipped], ..self }.last_words(1, decoder);
            sentence.from_start && sentence.words().is_empty()
        }
    }

    /// The sentence that the word continues.
    pub(super) fn sentence(self, decoder: &Decoder) -> Sentence<'a> {
        self.last_words(MAX_CONTEXT_WORDS, decoder)
    }

    fn last_words(self, most: usize, decoder: &Decoder) -> Sentence<'a> {
        let mut sentence = Sentence { words: [""; MAX_CONTEXT_WORDS], first: MAX_CONTEXT_WORDS, from_start: false };
        let mut rest = self.text;
        loop {
            rest = rest.trim_end_matches(|c: char| c.is_whitespace() && c != '\n');
            let token = last_token(rest);
            if token.is_empty() || is_sentence_end(rest, decoder) {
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

/// Whether `token` is a clipped word that leaves a sentence's capital to the next, as Dutch `'s` does.
pub(super) fn passes_capital_on(token: &str, decoder: &Decoder) -> bool {
    let skips = &decoder.conventions().capital_skips;
    !skips.is_empty() && skips.contains(&token.to_lowercase().replace('’', "'"))
}

/// Whether the last token of `text` ends a sentence.
fn is_sentence_end(text: &str, decoder: &Decoder) -> bool {
    let (token, abbreviations) = (last_token(text), &decoder.rules().abbreviations);
    let is_ordinal = || {
        let digits = token.trim_start_matches(is_opener).strip_suffix('.').unwrap_or_default();
        (1..=MAX_ORDINAL_DIGITS).contains(&digits.len()) && digits.bytes().all(|digit| digit.is_ascii_digit())
    };
    // `z. B.` is listed as `z.B.`.
    let is_spaced_abbreviation = || {
        let before = last_token(text[..text.len() - token.len()].trim_end());
        let opens = |listed: &String| {
            token.chars().count() == 2 && token.starts_with(char::is_lowercase) && listed.starts_with(token)
        };
        abbreviations.iter().any(|listed| opens(listed) || listed.strip_suffix(token) == Some(before))
    };
    ends_sentence(token, abbreviations)
        && !(decoder.conventions().ordinal_stop && is_ordinal())
        && !is_spaced_abbreviation()
}
