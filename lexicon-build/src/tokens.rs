//! Dividing prose into words and sentences, as a keyboard meets them.

use std::ops::RangeInclusive;

use deft_lexicon::Rules;
use deft_text::{ends_sentence, is_apostrophe, is_prose, words};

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
        if is_prose(chunk) {
            words(chunk).for_each(|(_, word)| self.elided(word, emit));
        } else {
            self.first = false;
            emit(Token::Gap);
        }
        self.first |= ends_sentence(chunk, &self.rules.abbreviations);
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

#[cfg(test)]
mod tests {
    use super::*;

    /// The tokens of `line`, with `^` before a sentence's first word and `_` for a gap.
    fn tokens(line: &str) -> String {
        let rules = Rules { elisions: vec!["l'".into()], abbreviations: vec!["Dr.".into()], ..Rules::default() };
        let mut all = Vec::new();
        Tokenizer::new(&rules).line(line, &mut |token| match token {
            Token::Word { text, first } => all.push(format!("{}{text}", if first { "^" } else { "" })),
            Token::Gap => all.push("_".into()),
        });
        all.join(" ")
    }

    #[test]
    fn words_are_those_that_the_keyboard_sees() {
        assert_eq!(tokens("l'arc-en-ciel, col·legi--नमस्ते 2nd a/b"), "^l' arc-en-ciel col·legi नमस्ते _ _");
    }

    #[test]
    fn sentences_end_where_the_keyboard_ends_them() {
        assert_eq!(tokens("Dr. No at p.m. well... yes‽ Հա։ so"), "^Dr No at _ well yes ^Հա ^so");
    }
}
