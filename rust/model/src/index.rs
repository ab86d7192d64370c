//! From probabilities of pieces to probabilities of words.

use std::cmp::Reverse;
use std::sync::Arc;

use crate::file::Model;
use crate::session::Session;
use crate::tokenizer::Piece;

/// How many of a word's pieces tell it from others.
const DEPTH: usize = 3;
/// Stands where a word has no more pieces.
const END: Piece = Piece::MAX;
/// A word has ended if another starts or punctuation follows. This many of the commonest first
/// pieces stand for all of them; the lower a piece's number, the commoner it is.
const ENDING_PIECES: usize = 512;
const ENDING_MARKS: [&str; 7] = [".", ",", "?", "!", ":", "...", "\""];
/// A group is not worth a pass if splitting it could move less probability than this.
const MIN_DOUBT: f32 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    pieces: [Piece; DEPTH],
    word: u32,
}

/// Words, in the order of their pieces.
pub struct WordIndex {
    entries: Vec<Entry>,
    firsts: Arc<[Piece]>,
    marks: Vec<Piece>,
    endings: Vec<Piece>,
}

/// Words that start with the same pieces, and that the model was not asked to tell apart.
#[derive(Clone, Copy, Debug)]
pub struct Group<'a> {
    entries: &'a [Entry],
    /// How many pieces they are known to share.
    depth: usize,
    /// Their probability together, before the model is heard.
    pub prior: f32,
    /// How many times likelier the model finds them.
    pub lift: f32,
    /// The part of `prior` that is not the likeliest word's.
    rivals: f32,
}

impl<'a> Group<'a> {
    /// The numbers that the words were given to the index with.
    pub fn words(&self) -> impl Iterator<Item = u32> + use<'a> {
        self.entries.iter().map(|entry| entry.word)
    }

    /// How much probability might go to the wrong word of the group.
    fn doubt(&self) -> f32 {
        let divisible = self.depth < DEPTH && self.entries[0].pieces != self.entries[self.entries.len() - 1].pieces;
        if divisible { self.rivals * self.lift } else { 0.0 }
    }

    fn shared_pieces(&self) -> &'a [Piece] {
        &self.entries[0].pieces[..self.depth]
    }
}

/// Divides `entries` by their piece at `depth`. The model has yet to be heard.
fn divide<'a>(entries: &'a [Entry], depth: usize, prior: &impl Fn(u32) -> f32) -> Vec<Group<'a>> {
    let group = |entries: &'a [Entry]| {
        let priors = entries.iter().map(|entry| prior(entry.word));
        let (sum, most) = priors.fold((f32::MIN_POSITIVE, 0.0), |(sum, most), p| (sum + p, p.max(most)));
        Group { entries, depth: depth + 1, prior: sum, lift: 1.0, rivals: sum - most }
    };
    entries.chunk_by(|a, b| a.pieces[depth] == b.pieces[depth]).map(group).collect()
}

/// Shares a probability of `whole` among `groups` as the model does.
fn weigh(groups: &mut [Group], probabilities: &[f32], whole: f32) {
    let scale = whole / probabilities.iter().sum::<f32>();
    for (group, probability) in groups.iter_mut().zip(probabilities) {
        let lift = probability * scale / group.prior;
        group.lift = if lift.is_finite() { lift } else { 1.0 };
    }
}

impl WordIndex {
    /// Indexes numbered words, spelled as they would be after a space.
    pub fn new(model: &Model, words: impl IntoIterator<Item = (u32, impl AsRef<str>)>) -> Self {
        let (mut text, mut pieces) = (String::from(" "), Vec::new());
        let entry = |(word, spelling): (u32, _)| {
            text.replace_range(1.., AsRef::<str>::as_ref(&spelling));
            pieces.clear();
            model.tokenizer().encode(&text, &mut pieces);
            Entry { pieces: std::array::from_fn(|at| pieces.get(at).copied().unwrap_or(END)), word }
        };
        let mut entries: Vec<Entry> = words.into_iter().map(entry).collect();
        entries.sort_unstable();
        entries.shrink_to_fit();
        let groups = entries.chunk_by(|a, b| a.pieces[0] == b.pieces[0]);
        let firsts: Arc<[Piece]> = groups.map(|group| group[0].pieces[0]).collect();
        let mut marks = Vec::new();
        ENDING_MARKS.iter().for_each(|mark| model.tokenizer().encode(mark, &mut marks));
        let endings = firsts.iter().take(ENDING_PIECES).chain(&marks).copied().collect();
        Self { entries, firsts, marks, endings }
    }

    /// How likely each word is to follow `context`, compared with its `prior` probability.
    ///
    /// `firsts` is what [`first_pieces`](Self::first_pieces) gave for the context, and the prior shares
    /// each piece among the words that start with it. Then, for each number in `batches`, that many
    /// of the most doubtful groups are read one piece further. The words keep the probability that
    /// they had together.
    ///
    /// # Panics
    /// If `context` is empty, or leaves no room for two more pieces.
    pub fn forecast(
        &self,
        session: &mut Session,
        context: &[Piece],
        firsts: &FirstPieces,
        prior: impl Fn(u32) -> f32,
        batches: &[usize],
    ) -> Vec<Group<'_>> {
        let mut groups = divide(&self.entries, 0, &prior);
        let whole = groups.iter().map(|group| group.prior).sum();
        weigh(&mut groups, &firsts.probabilities, whole);
        for &batch in batches {
            let mut doubtful: Vec<usize> = (0..groups.len()).filter(|&at| groups[at].doubt() > MIN_DOUBT).collect();
            doubtful.sort_by(|&a, &b| groups[b].doubt().total_cmp(&groups[a].doubt()));
            doubtful.truncate(batch);
            doubtful.sort_by_key(|&at| Reverse(at));
            let parents: Vec<Group> = doubtful.into_iter().map(|at| groups.swap_remove(at)).collect();
            let contexts: Vec<_> = parents.iter().map(|parent| [context, parent.shared_pieces()].concat()).collect();
            session.read(&contexts.iter().map(Vec::as_slice).collect::<Vec<_>>());
            for (parent, context) in parents.iter().zip(&contexts) {
                groups.extend(self.children(session, context, parent, &prior));
            }
        }
        groups
    }

    fn children<'a>(
        &self,
        session: &mut Session,
        context: &[Piece],
        parent: &Group<'a>,
        prior: &impl Fn(u32) -> f32,
    ) -> Vec<Group<'a>> {
        let mut children = divide(parent.entries, parent.depth, prior);
        let mut choices: Vec<Piece> = children.iter().map(|child| child.entries[0].pieces[parent.depth]).collect();
        let may_end = choices.pop_if(|last| *last == END).is_some();
        let continuing = choices.len();
        if may_end {
            choices.extend(&self.endings);
        }
        let mut probabilities = session.next(&[context], &choices).swap_remove(0);
        let ended = probabilities.drain(continuing..).sum();
        probabilities.push(ended);
        weigh(&mut children, &probabilities, parent.prior * parent.lift);
        if let Some(whole_words) = children.last_mut().filter(|_| may_end) {
            whole_words.depth = DEPTH;
        }
        children
    }

    /// How likely each first piece is after each of `contexts`, which are run as one batch.
    /// Punctuation has the rest of the probability, so that its absence is evidence too.
    ///
    /// # Panics
    /// As [`Session::read`] does.
    pub fn first_pieces(&self, session: &mut Session, contexts: &[&[Piece]]) -> Vec<FirstPieces> {
        let listed = |mut probabilities: Vec<f32>| {
            probabilities.truncate(self.firsts.len());
            FirstPieces { pieces: self.firsts.clone(), probabilities }
        };
        session.next(contexts, &[&self.firsts, &*self.marks].concat()).into_iter().map(listed).collect()
    }
}

/// How the word after some context is likely to start.
#[derive(Clone, Debug)]
pub struct FirstPieces {
    pieces: Arc<[Piece]>,
    probabilities: Vec<f32>,
}

impl FirstPieces {
    /// The cost of `piece` in bits, if some word of the index starts with it.
    pub fn bits(&self, piece: Piece) -> Option<f32> {
        Some(-self.probabilities[self.pieces.binary_search(&piece).ok()?].log2()).filter(|bits| bits.is_finite())
    }
}
