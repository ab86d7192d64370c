//! Spell checking for other apps, with the keyboard's own decoder.

use std::collections::BTreeMap;

use deft_decoder::{Context, Decoder, MAX_PACKS};
use deft_lexicon::MAX_WORD_LETTERS;
use deft_text::{Script, ends_sentence, is_prose, parts, utf16_len};

use super::answer::Verdict;
use super::languages::Languages;
use crate::keyboard::pack_geometry;
use crate::settings::Settings;
use crate::user_data::UserData;

/// Words checked in one request. Android sends a sentence or a few at a time.
const MAX_WORDS: usize = 500;
/// Corrections for one word: as many as Android's menu shows.
const MAX_CORRECTIONS: usize = 5;
/// Any width will do: only the keys' places relative to each other matter.
const KEYBOARD_WIDTH: f32 = 1080.0;

/// A decoder for each script that is checked.
pub(super) struct Speller {
    language: String,
    decoders: BTreeMap<Script, Decoder>,
    /// Those of all the languages.
    abbreviations: Vec<String>,
}

impl Speller {
    /// Accepts the language in use, then `language`, then the others that are on.
    pub(super) fn new(language: String, all: &Languages, settings: &Settings, data: &UserData) -> Self {
        let mut languages = all.enabled().to_vec();
        for asked in all.shipped_among(std::slice::from_ref(&language)).iter().flat_map(|code| all.open(code)) {
            languages.retain(|other| other.code != asked.code);
            languages.insert(languages.len().min(1), asked);
        }
        let mut abbreviations = Vec::new();
        let mut packs = BTreeMap::<_, Vec<_>>::new();
        for language in languages {
            abbreviations.extend_from_slice(&language.pack.info().rules.abbreviations);
            packs.entry(language.script).or_default().push(language.pack);
        }
        let decoders = packs.into_iter().filter_map(|(script, mut packs)| {
            packs.truncate(MAX_PACKS);
            let geometry = pack_geometry(&packs[0], KEYBOARD_WIDTH)?;
            let mut decoder = Decoder::new(packs, geometry);
            decoder.set_allow_offensive(settings.allow_offensive);
            decoder.set_learned(&data.learned);
            Some((script, decoder))
        });
        Self { language, decoders: decoders.collect(), abbreviations }
    }

    /// The language that was asked for.
    pub(super) fn language(&self) -> &str {
        &self.language
    }

    /// Judges each word that is in a script of the languages, with up to `limit` corrections.
    pub(super) fn check(&mut self, text: &str, limit: usize) -> Vec<Verdict> {
        let limit = limit.min(MAX_CORRECTIONS);
        let mut verdicts = Vec::new();
        let mut sentence: Vec<String> = Vec::new();
        for word in words(text, &self.abbreviations).take(MAX_WORDS) {
            if word.opens_sentence {
                sentence.clear();
            }
            let spelling = word.text.replace('’', "'");
            let script = Script::of_word(&spelling);
            if let Some(decoder) = script.and_then(|script| self.decoders.get_mut(&script)) {
                let misspelt = !is_right(decoder, &spelling);
                let corrections = misspelt.then(|| corrections(decoder, &sentence, &spelling, limit));
                verdicts.push(Verdict { start: word.start, length: utf16_len(word.text), corrections });
            }
            sentence.push(spelling);
        }
        verdicts
    }
}

fn is_right(decoder: &mut Decoder, word: &str) -> bool {
    // A single letter is an initial or a label.
    word.chars().count() == 1 || decoder.knows(word) || decoder.is_compound(word)
}

/// The best corrections of `word`, with its capitals.
fn corrections(decoder: &mut Decoder, sentence: &[String], word: &str, limit: usize) -> Vec<String> {
    let words: Vec<&str> = sentence.iter().map(String::as_str).collect();
    let context = Context { words: &words, from_start: true, ..Context::default() };
    let capitals = match word.contains(char::is_lowercase) {
        true => usize::from(word.starts_with(char::is_uppercase)),
        false => usize::MAX,
    };
    let mut cased: Vec<String> = Vec::new();
    for correction in decoder.corrections(&context, word, limit) {
        let upper = |(i, c)| match i < capitals {
            true => decoder.rules().to_upper(c),
            false => c,
        };
        let correction = correction.chars().enumerate().map(upper).collect();
        if correction != word && !cased.contains(&correction) {
            cased.push(correction);
        }
    }
    cased
}

/// A word and where it stands.
struct Placed<'a> {
    text: &'a str,
    /// In UTF-16 units.
    start: u32,
    opens_sentence: bool,
}

/// The words of the prose in `text`. Those with hyphens are checked part by part.
fn words<'a>(text: &'a str, abbreviations: &'a [String]) -> impl Iterator<Item = Placed<'a>> {
    let mut opens_sentence = true;
    let mut chunk_start = 0;
    text.split_inclusive(char::is_whitespace).flat_map(move |chunk| {
        let token = chunk.trim_end();
        let parts = parts(if is_prose(token) { token } else { "" });
        let parts = parts.filter(|(_, part)| part.chars().count() <= MAX_WORD_LETTERS).take(MAX_WORDS);
        let (mut counted, mut start) = (0, chunk_start);
        let place = |(at, text)| {
            start += utf16_len(&token[std::mem::replace(&mut counted, at)..at]);
            Placed { text, start, opens_sentence: std::mem::take(&mut opens_sentence) }
        };
        let placed: Vec<_> = parts.map(place).collect();
        opens_sentence |= ends_sentence(token, abbreviations) || chunk.ends_with('\n');
        chunk_start += utf16_len(chunk);
        placed
    })
}
