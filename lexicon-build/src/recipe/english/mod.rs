//! English: a checked word list, and the Sphinx trigram adapted from speech to written messages.

mod chat;
mod lists;
mod register;
mod speech;
mod words;

use anyhow::Result;
use deft_lexicon::PackInfo;
use deft_ngram::{Model, mix};
use rustc_hash::FxHashMap;

use super::packages::Packages;
use super::settings::Recipe;
use super::shared::Shared;
use super::spellings::{self, Entry};
use super::sphinx;
use crate::report::Report;
use crate::vocabulary::Vocabulary;

/// The weights of the four models, tuned on mobile e-mail. The word list shapes only the unigrams.
const SPHINX_WEIGHT: f32 = 0.64;
const CHAT_WEIGHT: f32 = 0.2;
const MESSAGES_WEIGHT: f32 = 0.16;
const LIST_WEIGHT: f32 = 1.0;

/// The chosen words, and the ways to find one from text in small letters.
#[derive(Default)]
struct Lexicon {
    vocabulary: Vocabulary,
    /// By id.
    frequencies: Vec<f64>,
    main_forms: FxHashMap<String, u32>,
    /// Words with an apostrophe, by their letters alone.
    contractions: FxHashMap<String, u32>,
}

impl Lexicon {
    fn new(spellings: Vec<(String, Entry)>) -> Self {
        let mut lexicon = Self::default();
        for (lower, entry) in spellings {
            let main = lexicon.frequencies.len() as u32;
            for (form, frequency) in entry.forms {
                let id = lexicon.vocabulary.add(&form);
                lexicon.vocabulary.word_mut(id).hidden = entry.hidden;
                lexicon.frequencies.push(frequency);
            }
            if lower.contains('\'') && !entry.hidden {
                lexicon.contractions.insert(lower.replace('\'', ""), main);
            }
            lexicon.main_forms.insert(lower, main);
        }
        lexicon
    }

    /// The usual way to write a word.
    fn main_form(&self, lower: &str) -> Option<u32> {
        self.main_forms.get(lower).copied()
    }
}

pub(super) fn build(
    recipe: &Recipe,
    info: &PackInfo,
    shared: &Shared,
    packages: &mut Packages,
    report: &mut Report,
) -> Result<(Vocabulary, Model)> {
    let rules = &info.rules;
    let file = packages.read("pocketsphinx", "pocketsphinx/model/en-us/en-us.lm.bin")?;
    let chat = chat::messages(packages)?;
    let used = words::Used { spoken: sphinx::words(&file)?, chatted: chat::common_tokens(&chat) };
    let chosen = words::choose(recipe, info, &used, shared, packages, report)?;
    let lexicon = Lexicon::new(spellings::ordered(chosen, recipe, report));
    let list = Model::from_counts((0..).zip(lexicon.frequencies.iter().copied()));

    report.progress.step("reading the Sphinx trigram");
    // What transcripts have of the hidden words is mostly spelled letters and broken words.
    let is_offered = |&id: &u32| !lexicon.vocabulary.words[id as usize].hidden;
    let spoken = sphinx::read(&file, |word| lexicon.main_form(word).filter(is_offered))?;

    report.progress.step("counting chat");
    let sentences = chat::sentences(&chat, &lexicon, rules, &spoken);
    let mut written = chat::model(&sentences);
    let messages = chat::model(&chat::sentences(&register::messages(), &lexicon, rules, &spoken));

    report.progress.step("mixing");
    let second_forms = chat::second_forms(&sentences, &lexicon);
    let mut spoken = spoken.renamed(|before, word| {
        Some(before.and_then(|before| second_forms.get(&(before, word)).copied()).unwrap_or(word))
    });
    speech::damp_habits(&mut spoken, &written, &lexicon);
    register::adapt([&mut spoken, &mut written], &messages, &list, lexicon.frequencies.len());
    let parts = vec![(spoken, SPHINX_WEIGHT), (written, CHAT_WEIGHT), (messages, MESSAGES_WEIGHT), (list, LIST_WEIGHT)];
    Ok((lexicon.vocabulary, mix(parts)))
}
