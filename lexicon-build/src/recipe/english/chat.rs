//! Real chat, as careful typists would have written it.

use std::collections::BTreeMap;

use anyhow::Result;
use deft_lexicon::{Rules, SENTENCE_START};
use deft_ngram::{Counter, Model};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use super::Lexicon;
use crate::recipe::packages::Packages;
use crate::tokens::{Token, Tokenizer};

/// A sentence this long that occurs twice was pasted, and is counted once.
const PASTED_WORDS: usize = 7;

/// How often chat leaves out an apostrophe: the share of `dont` beside `don't`.
const UNTYPED_APOSTROPHE: f32 = 0.2;

/// About once in 100,000 words of the chat.
const CHAT_WORD_USES: u32 = 25;

/// Words by id; `None` for anything else.
pub(super) type Sentence = Vec<Option<u32>>;

#[derive(Deserialize)]
struct Conversation {
    /// Turns, each of one or more messages.
    messages: Vec<Vec<Message>>,
}

#[derive(Deserialize)]
struct Message {
    text: String,
}

/// The messages of the Chit-Chat Challenge.
pub(super) fn messages(packages: &mut Packages) -> Result<Vec<String>> {
    let file = packages.read("chitchat-dataset", "chitchat_dataset/dataset.json")?;
    let conversations: BTreeMap<String, Conversation> = serde_json::from_slice(&file)?;
    let turns = conversations.into_values().flat_map(|conversation| conversation.messages);
    Ok(turns.flatten().map(|message| message.text).collect())
}

/// The tokens that at least [`CHAT_WORD_USES`] times stand alone in `messages`, as they are written.
pub(super) fn common_tokens(messages: &[String]) -> FxHashSet<&str> {
    let mut uses = FxHashMap::<&str, u32>::default();
    for token in messages.iter().flat_map(|message| message.split_whitespace()) {
        *uses.entry(token.trim_end_matches(['.', ',', '!', '?'])).or_default() += 1;
    }
    uses.into_iter().filter(|&(_, uses)| uses >= CHAT_WORD_USES).map(|(token, _)| token).collect()
}

/// The sentences of some messages. `guide` decides where an apostrophe was left out.
pub(super) fn sentences(messages: &[String], lexicon: &Lexicon, rules: &Rules, guide: &Model) -> Vec<Sentence> {
    let mut sentences: Vec<Vec<Vec<(u32, f32)>>> = Vec::new();
    for message in messages {
        sentences.push(Vec::new());
        let mut tokenizer = Tokenizer::new(rules);
        let mut emit = |token| {
            let (readings, first) = match token {
                Token::Word { text, first } => (readings(text, first, lexicon), first),
                Token::Gap => (Vec::new(), false),
            };
            match sentences.last_mut().filter(|_| !first) {
                Some(sentence) => sentence.push(readings),
                None => sentences.push(vec![readings]),
            }
        };
        message.lines().for_each(|line| tokenizer.line(line, &mut emit));
    }
    let mut seen = FxHashSet::default();
    let resolved = sentences.iter().filter(|sentence| !sentence.is_empty()).map(|sentence| resolve(sentence, guide));
    resolved.filter(|sentence| sentence.len() < PASTED_WORDS || seen.insert(sentence.clone())).collect()
}

/// The words that a token may stand for, each with the chance that it is written so.
fn readings(text: &str, first: bool, lexicon: &Lexicon) -> Vec<(u32, f32)> {
    let text = text.replace('’', "'");
    let lower = text.to_lowercase();
    // Only a capital inside a sentence is meant.
    let cased = lexicon.vocabulary.id(&text).filter(|_| !first && text != lower);
    let as_written = cased.or_else(|| lexicon.main_form(&lower)).map(|id| (id, 1.0));
    let contracted = lexicon.contractions.get(&lower).map(|&id| (id, UNTYPED_APOSTROPHE));
    as_written.into_iter().chain(contracted).collect()
}

/// Chooses the reading of each token that fits its neighbours best.
fn resolve(tokens: &[Vec<(u32, f32)>], guide: &Model) -> Sentence {
    let mut history = vec![SENTENCE_START];
    let mut sentence = Vec::new();
    for (at, readings) in tokens.iter().enumerate() {
        let recent = &history[history.len().saturating_sub(2)..];
        let next = tokens.get(at + 1).and_then(|readings| readings.first());
        let fit = |&&(id, chance): &&(u32, f32)| {
            let onward = next.map_or(1.0, |&(next, _)| guide.probability(&[id], next).max(1e-9));
            chance * guide.probability(recent, id).max(1e-9) * onward
        };
        let best = readings.iter().max_by(|a, b| fit(a).total_cmp(&fit(b))).map(|&(id, _)| id);
        match best {
            Some(id) => history.push(id),
            None => history.clear(),
        }
        sentence.push(best);
    }
    sentence
}

/// The Kneser-Ney trigram of some sentences.
pub(super) fn model(sentences: &[Sentence]) -> Model {
    let mut counter = Counter::new(3, usize::MAX);
    for sentence in sentences {
        counter.start_sentence();
        for word in sentence {
            match word {
                Some(id) => counter.push(*id),
                None => counter.interrupt(),
            }
        }
    }
    counter.into_model()
}

/// Where a word's second form is the usual one: (`in`, `may`) gives `May`.
pub(super) fn second_forms(sentences: &[Sentence], lexicon: &Lexicon) -> FxHashMap<(u32, u32), u32> {
    let mut counts = BTreeMap::<(u32, u32), u32>::new();
    for pair in sentences.iter().flat_map(|sentence| sentence.windows(2)) {
        if let [Some(before), Some(word)] = *pair {
            *counts.entry((before, word)).or_default() += 1;
        }
    }
    let usual = |(&(before, word), &count): (&(u32, u32), &u32)| {
        let main = lexicon.main_form(&lexicon.vocabulary.words[word as usize].spelling.to_lowercase())?;
        (count > counts.get(&(before, main)).copied().unwrap_or(0).max(1)).then_some(((before, main), word))
    };
    counts.iter().filter_map(usual).collect()
}
