//! Dividing prose into words and sentences, as a keyboard meets them.

use std::ops::RangeInclusive;

use deft_import::is_letter;
use deft_lexicon::{Rules, is_apostrophe};

use crate::vocabulary::lower;

/// The lengths, in characters, of lines that an editor broke in the middle of a sentence.
const WRAPPED_LINE: RangeInclusive<usize> = 50..=100;

/// One piece of running text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token<'a> {
    /// A word, and whether it opens a sentence.
    Word { text: &'a str, first: bool },
    /// A number, an address or the like: no word, and no context for the next.
    Gap,
}

/// Turns lines into tokens.
pub(crate) struct Tokenizer<'r> {
    rules: &'r Rules,
    first: bool,
}

impl<'r> Tokenizer<'r> {
    pub(crate) fn new(rules: &'r Rules) -> Self {
        Self { rules, first: true }
    }

    /// Emits the tokens of a line. A line ends a sentence unless it looks wrapped.
    pub(crate) fn line<'a>(&mut self, line: &'a str, emit: &mut impl FnMut(Token<'a>)) {
        for chunk in line.split_whitespace() {
            self.chunk(chunk, emit);
        }
        self.first |= !WRAPPED_LINE.contains(&line.trim_end().chars().count());
    }

    /// Emits what lies between two spaces.
    fn chunk<'a>(&mut self, chunk: &'a str, emit: &mut impl FnMut(Token<'a>)) {
        if chunk.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return self.word(chunk, emit);
        }
        let outside = |c: char| !is_letter(c) && !c.is_numeric();
        let from_first = chunk.trim_start_matches(outside);
        let core = from_first.trim_end_matches(outside);
        let (before, after) = (&chunk[..chunk.len() - from_first.len()], &from_first[core.len()..]);
        let technical = core.contains(|c: char| c.is_numeric() || "@_=\\<>".contains(c))
            || core.contains("://")
            || core.contains('.') && !core.contains("..")
            || !core.is_empty() && before.ends_with(['#', '@', '<', '/']);
        if technical {
            self.first = false;
            emit(Token::Gap);
        } else {
            let parts = core.split(|c: char| !is_letter(c) && !is_apostrophe(c));
            for part in parts.map(|part| part.trim_matches(is_apostrophe)) {
                self.elided(part, emit);
            }
        }
        let closing = if core.is_empty() { chunk } else { after };
        let abbreviation = || {
            let dotted = |known: &String| known.strip_suffix('.').is_some_and(|known| known.eq_ignore_ascii_case(core));
            after.starts_with('.') && self.rules.abbreviations.iter().any(dotted)
        };
        self.first |= closing.contains(['.', '!', '?', '…', '。', '؟', '।']) && !abbreviation();
    }

    /// Emits a word, after any elisions that it starts with.
    fn elided<'a>(&mut self, mut text: &'a str, emit: &mut impl FnMut(Token<'a>)) {
        while let Some((at, apostrophe)) = text.match_indices(is_apostrophe).next()
            && self.rules.elisions.contains(&(lower(&text[..at], self.rules) + "'"))
        {
            let (elision, rest) = text.split_at(at + apostrophe.len());
            self.word(elision, emit);
            text = rest;
        }
        if !text.is_empty() {
            self.word(text, emit);
        }
    }

    fn word<'a>(&mut self, text: &'a str, emit: &mut impl FnMut(Token<'a>)) {
        emit(Token::Word { text, first: std::mem::take(&mut self.first) });
    }
}
