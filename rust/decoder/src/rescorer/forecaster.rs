//! What the model's thread does: from a text and the n-grams' costs to new costs for a whole pack.

use std::sync::Arc;

use deft_lexicon::{Pack, UNIGRAM_STEPS_PER_BIT};
use deft_model::{FirstPieces, Group, Model, Piece, Session, WordIndex};

use crate::model::{ABSENT, Prior, RangeMin};

/// This many of the commonest words are indexed for the first answer, and for opening sentences.
const COMMON_WORDS: usize = 20_000;
/// How many groups of words are read one piece further, less one for each rival of the last word.
/// Each takes about 3 ms. Six are worth a point of keystroke saving in Russian.
const DEEPER_GROUPS: usize = 3;
/// Pieces that are left free after a context, for the start of the next word.
const SPARE_PIECES: usize = 3;
/// Room for the dearest unigram after the dearest back-off.
const MAX_STEPS: u16 = 511;

/// What the model is asked.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Question {
    /// The text before the word.
    pub(super) text: String,
    /// The same text with other readings of its last word.
    pub(super) rival_texts: Vec<String>,
    pub(super) opens_sentence: bool,
    /// The power to which the model's disagreement with the n-grams is raised.
    pub(super) weight: f32,
    /// The share of its probability that a word keeps whatever the model says.
    pub(super) floor: f32,
}

pub(super) struct Answer {
    /// The cost of every word of the pack.
    pub(super) costs: Arc<RangeMin>,
    /// How the next word starts after the text, and then after each rival text.
    pub(super) sequels: Vec<FirstPieces>,
}

struct Indexed {
    pack: Arc<Pack>,
    /// The common words with a capital.
    opening: Option<WordIndex>,
    /// The common words at first, and later all.
    within: Option<WordIndex>,
}

pub(super) struct Forecaster {
    model: Model,
    session: Session,
    packs: Vec<Indexed>,
}

fn index(model: &Model, pack: &Pack, most: usize, capital: bool) -> WordIndex {
    let mut ids: Vec<u32> = (0..pack.word_count()).collect();
    if most < ids.len() {
        ids.select_nth_unstable_by_key(most, |&id| (pack.unigram_steps()[id as usize], id));
        ids.truncate(most);
        ids.sort_unstable();
    }
    let spelled = |id| {
        let mut spelling = String::new();
        pack.spell(id, &mut spelling);
        if let Some(first) = spelling.chars().next().filter(|_| capital) {
            spelling.replace_range(..first.len_utf8(), pack.info().rules.to_upper(first).encode_utf8(&mut [0; 4]));
        }
        (id, spelling)
    };
    WordIndex::new(model, ids.into_iter().map(spelled))
}

fn indexed<'a>(packs: &'a mut Vec<Indexed>, pack: &Arc<Pack>) -> &'a mut Indexed {
    let at = packs.iter().position(|indexed| Arc::ptr_eq(&indexed.pack, pack)).unwrap_or_else(|| {
        packs.push(Indexed { pack: pack.clone(), opening: None, within: None });
        packs.len() - 1
    });
    &mut packs[at]
}

impl Forecaster {
    pub(super) fn new(model: &Model) -> Self {
        Self { model: model.clone(), session: Session::new(model), packs: Vec::new() }
    }

    /// Indexes all of a pack's words, which takes too long to come before the first answer.
    pub(super) fn index_whole(&mut self, pack: &Arc<Pack>) {
        indexed(&mut self.packs, pack).within = Some(index(&self.model, pack, usize::MAX, false));
    }

    pub(super) fn answer(&mut self, pack: &Arc<Pack>, question: &Question, prior: &Prior) -> Option<Answer> {
        let (model, session) = (&self.model, &mut self.session);
        let prompt = &model.language(&pack.info().language)?.prompt;
        let pieces = |text: &String| {
            let mut pieces = Vec::new();
            model.tokenizer().encode(text, &mut pieces);
            let room = model.max_context() - prompt.len() - SPARE_PIECES;
            [prompt, &pieces[pieces.len().saturating_sub(room)..]].concat()
        };
        let contexts: Vec<Vec<Piece>> = [&question.text].into_iter().chain(&question.rival_texts).map(pieces).collect();
        let contexts: Vec<&[Piece]> = contexts.iter().map(Vec::as_slice).collect();

        let Indexed { opening, within, .. } = indexed(&mut self.packs, pack);
        let words = if question.opens_sentence { opening } else { within };
        let words = words.get_or_insert_with(|| index(model, pack, COMMON_WORDS, question.opens_sentence));
        let sequels = words.first_pieces(session, &contexts);

        let steps = prior.steps(MAX_STEPS);
        let probabilities = Vec::from_iter((0..=MAX_STEPS).map(|at| (-f32::from(at) / UNIGRAM_STEPS_PER_BIT).exp2()));
        let probability = |word: u32| probabilities[usize::from(steps[word as usize])];
        let deeper = DEEPER_GROUPS.saturating_sub(question.rival_texts.len());
        let groups = words.forecast(session, contexts[0], &sequels[0], probability, &[deeper]);
        Some(Answer { costs: Arc::new(mixed(&steps, &groups, question)), sequels })
    }
}

/// Multiplies each word's probability by `floor + (1 − floor) · lift^weight`, with the second term
/// scaled so that the words keep their sum.
fn mixed(steps: &[u16], groups: &[Group], &Question { weight, floor, .. }: &Question) -> RangeMin {
    let stored = |steps: u16| steps.min(u16::from(ABSENT - 1)) as u8;
    let mut costs: Vec<u8> = steps.iter().copied().map(stored).collect();
    let lifts: Vec<f32> = groups.iter().map(|group| group.lift.powf(weight)).collect();
    let before: f32 = groups.iter().map(|group| group.prior).sum();
    let after: f32 = groups.iter().zip(&lifts).map(|(group, lift)| group.prior * lift).sum();
    for (group, lift) in groups.iter().zip(lifts) {
        let factor = floor + (1.0 - floor) * lift * before / after;
        let change = (-factor.log2() * UNIGRAM_STEPS_PER_BIT).round() as i16;
        for word in group.words().map(|word| word as usize) {
            costs[word] = stored(steps[word].saturating_add_signed(change));
        }
    }
    RangeMin::new(costs)
}
