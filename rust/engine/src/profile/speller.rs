//! Spell checking for other apps, with the keyboard's own decoder.

use std::collections::BTreeMap;

use deft_decoder::{Context, Decoder, Touch};
use serde_json::{Value, json};

use super::Profile;
use super::languages::{MAX_AT_ONCE, Script};
use crate::keyboard::pack_geometry;

/// Words checked in one request. Android sends a sentence or a few at a time.
const MAX_WORDS: usize = 500;
/// Corrections for one word: as many as Android's menu shows.
const MAX_CORRECTIONS: usize = 5;
/// Words of context that the decoder takes.
const CONTEXT_WORDS: usize = 8;
/// The shortest part of a compound; shorter ones would excuse too many typos.
const PART_LETTERS: usize = 3;
/// Any width will do: only the keys' places relative to each other matter.
const KEYBOARD_WIDTH: f32 = 1080.0;

/// A decoder for each script that is checked.
pub(super) struct Speller {
    language: String,
    /// Each with whether one of its languages joins words freely.
    decoders: BTreeMap<Script, (Decoder, bool)>,
}

impl Profile {
    pub(super) fn check_spelling(&mut self, text: &str, language: &str, limit: usize) -> Value {
        let kept = self.speller.take().filter(|old| old.language == language);
        let mut speller = kept.unwrap_or_else(|| self.new_speller(language));
        let words = speller.check(text, limit.min(MAX_CORRECTIONS));
        self.speller = Some(speller);
        json!({ "words": words })
    }

    /// Accepts the language in use, then `language`, then the others that are on.
    fn new_speller(&self, language: &str) -> Speller {
        let mut languages = self.languages.enabled().to_vec();
        let shipped = self.languages.shipped_among(&[language.into()]);
        for asked in shipped.iter().flat_map(|code| self.languages.open(code)) {
            languages.retain(|other| other.code != asked.code);
            languages.insert(languages.len().min(1), asked);
        }
        let mut packs = BTreeMap::<_, Vec<_>>::new();
        for language in languages {
            packs.entry(language.script).or_default().push(language.pack);
        }
        let decoders = packs.into_iter().filter_map(|(script, mut packs)| {
            packs.truncate(MAX_AT_ONCE);
            let geometry = pack_geometry(&packs[0], KEYBOARD_WIDTH)?;
            let compounds = packs.iter().any(|pack| pack.info().rules.compounds);
            let mut decoder = Decoder::new(packs, geometry);
            decoder.set_allow_offensive(self.settings().allow_offensive);
            decoder.set_learned(&self.data().learned);
            Some((script, (decoder, compounds)))
        });
        Speller { language: language.into(), decoders: decoders.collect() }
    }
}

impl Speller {
    /// Each word that could be judged: its place in UTF-16 units, and corrections if it is wrong.
    fn check(&mut self, text: &str, limit: usize) -> Vec<Value> {
        let mut verdicts = Vec::new();
        let mut sentence: Vec<String> = Vec::new();
        for word in words(text).take(MAX_WORDS) {
            if word.opens_sentence {
                sentence.clear();
            }
            let spelling = word.text.replace('’', "'");
            let script = Script::of_word(&spelling);
            if let Some((decoder, compounds)) = script.and_then(|script| self.decoders.get_mut(&script)) {
                let mut verdict = json!({ "start": word.start, "length": units(word.text) });
                if !is_right(decoder, *compounds, &spelling) {
                    verdict["corrections"] = corrections(decoder, &sentence, &spelling, limit);
                }
                verdicts.push(verdict);
            }
            sentence.push(spelling);
        }
        verdicts
    }
}

fn is_right(decoder: &mut Decoder, compounds: bool, word: &str) -> bool {
    // A single letter is an initial or a label.
    word.chars().count() == 1 || decoder.knows(word) || (compounds && is_compound(decoder, word))
}

/// Whether `word` joins two known words, perhaps with a linking `s`. Many typos can be cut in two
/// as well, so the keyboard must also be content to leave it.
#[allow(deprecated)]
fn is_compound(decoder: &mut Decoder, word: &str) -> bool {
    let letters = word.chars().count();
    let cuts = word.char_indices().take((letters + 1).saturating_sub(PART_LETTERS));
    let joins = cuts.skip(PART_LETTERS).any(|(at, _)| {
        let (first, second) = word.split_at(at);
        let unlinked = first.strip_suffix('s').unwrap_or(first);
        decoder.knows(second) && (decoder.knows(first) || decoder.knows(unlinked))
    });
    if !joins {
        return false;
    }
    decoder.begin_word(&Context::default());
    let lower = word.to_lowercase();
    (lower.chars()).for_each(|c| decoder.push(Touch::Letter(c), false));
    decoder.finish().text.to_lowercase() == lower
}

/// The best corrections of `word`, with its capitals.
fn corrections(decoder: &mut Decoder, sentence: &[String], word: &str, limit: usize) -> Value {
    let skipped = sentence.len().saturating_sub(CONTEXT_WORDS);
    let words: Vec<&str> = sentence[skipped..].iter().map(String::as_str).collect();
    let context = Context { words: &words, from_start: skipped == 0, ..Context::default() };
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
    cased.into()
}

struct Word<'a> {
    text: &'a str,
    /// In UTF-16 units.
    start: usize,
    opens_sentence: bool,
}

/// The words of `text`, leaving out links, addresses, tags, file names and anything with a digit.
fn words(text: &str) -> impl Iterator<Item = Word<'_>> {
    let mut opens_sentence = true;
    pieces(text, 0, char::is_whitespace).flat_map(move |(start, chunk)| {
        let mut opens = opens_sentence;
        let closing = |c: char| c.is_whitespace() || "\"'”’»)".contains(c);
        opens_sentence = (chunk.trim_end_matches(closing)).ends_with(['.', '!', '?', '…']) || chunk.ends_with('\n');
        let prose = if is_prose(chunk) { chunk } else { "" };
        pieces(prose, start, |c| !is_in_word(c)).filter_map(move |(start, piece)| {
            let rest = piece.trim_start_matches(|c| !is_letter(c));
            let text = rest.trim_end_matches(|c| !is_letter(c));
            let fits = (1..=deft_lexicon::MAX_WORD_LETTERS).contains(&text.chars().count());
            fits.then(|| Word {
                text,
                start: start + units(piece) - units(rest),
                opens_sentence: std::mem::take(&mut opens),
            })
        })
    })
}

/// `text` cut after each `separator`, with the offset of each piece in UTF-16 units.
fn pieces(text: &str, mut start: usize, separator: impl Fn(char) -> bool) -> impl Iterator<Item = (usize, &str)> {
    text.split_inclusive(separator).map(move |piece| {
        let here = start;
        start += units(piece);
        (here, piece)
    })
}

fn is_prose(chunk: &str) -> bool {
    let core = chunk.trim_matches(|c| !is_letter(c));
    let dotted = core.contains('.') && !core.contains("..");
    !dotted && !chunk.contains(|c: char| c.is_numeric() || "@#/\\_=".contains(c))
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() || ('\u{300}'..='\u{36F}').contains(&c)
}

fn is_in_word(c: char) -> bool {
    is_letter(c) || c == '\'' || c == '’'
}

fn units(text: &str) -> usize {
    text.encode_utf16().count()
}
