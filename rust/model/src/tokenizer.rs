//! Byte-level byte-pair encoding, as in GPT-2.

use rustc_hash::FxHashMap;

use crate::tensor::{Reader, Tensor, put};

/// A token of the model: a word, or part of one. A word's first piece holds the space before it.
pub type Piece = u16;

/// What GPT-2 cuts off after an apostrophe, in every language.
const CONTRACTIONS: [&str; 7] = ["'s", "'t", "'re", "'ve", "'m", "'ll", "'d"];
/// Longer runs of one kind of character are cut, since merging takes time as the square of the length.
const MAX_RUN_CHARACTERS: usize = 48;

/// Two pieces that become a third. The earlier in the list, the sooner.
pub(crate) type Merge = [Piece; 3];

/// Cuts text into pieces.
pub struct Tokenizer {
    bytes: Tensor<Piece>,
    /// From two pieces to the rank of their merge, and its result.
    merges: FxHashMap<u32, (u16, Piece)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Letter,
    Digit,
    Space,
    Other,
}

fn kind(c: char) -> Kind {
    match c {
        _ if c.is_numeric() => Kind::Digit,
        _ if c.is_alphabetic() => Kind::Letter,
        _ if c.is_whitespace() => Kind::Space,
        _ => Kind::Other,
    }
}

fn pair(left: Piece, right: Piece) -> u32 {
    u32::from(left) << 16 | u32::from(right)
}

/// The length in bytes of the run that `text` starts with. Merges never cross the end of a run.
fn run_len(text: &str) -> usize {
    if text.starts_with('\'')
        && let Some(contraction) = CONTRACTIONS.iter().find(|&contraction| text.starts_with(contraction))
    {
        return contraction.len();
    }
    let rest = text.strip_prefix(' ').unwrap_or(text);
    let body: usize = match rest.chars().next().map(kind) {
        None | Some(Kind::Space) => return text.chars().next().map_or(0, char::len_utf8),
        Some(first) => {
            rest.chars().take(MAX_RUN_CHARACTERS).take_while(|&c| kind(c) == first).map(char::len_utf8).sum()
        }
    };
    text.len() - rest.len() + body
}

impl Tokenizer {
    pub(crate) fn put(file: &mut Vec<u8>, bytes: &[Piece], merges: &[Merge]) {
        put(file, bytes);
        put(file, merges);
    }

    pub(crate) fn take(reader: &mut Reader, merges: usize, pieces: usize) -> Option<Self> {
        let (bytes, list) = (reader.take::<Piece>(256)?, reader.take::<Merge>(merges)?);
        let exist = bytes.iter().chain(list.as_flattened()).all(|&piece| usize::from(piece) < pieces);
        let ranked =
            list.iter().zip(0..=u16::MAX).map(|(&[left, right, both], rank)| (pair(left, right), (rank, both)));
        exist.then(|| Self { merges: ranked.collect(), bytes })
    }

    /// Appends the pieces of `text`, whose words should each follow a single space.
    pub fn encode(&self, mut text: &str, pieces: &mut Vec<Piece>) {
        while !text.is_empty() {
            let (run, rest) = text.split_at(run_len(text));
            self.encode_run(run, pieces);
            text = rest;
        }
    }

    fn encode_run(&self, run: &str, pieces: &mut Vec<Piece>) {
        const NONE: (u16, Piece) = (u16::MAX, 0);
        let merge = |pieces: &[Piece], at: usize| match pieces[at..] {
            [left, right, ..] => self.merges.get(&pair(left, right)).copied().unwrap_or(NONE),
            _ => NONE,
        };
        let (start, bytes) = (pieces.len(), &*self.bytes);
        pieces.extend(run.bytes().map(|byte| bytes[usize::from(byte)]));
        // What each piece makes with the next.
        let mut merges: Vec<_> = (start..pieces.len()).map(|at| merge(pieces, at)).collect();
        while let Some((at, &(rank, both))) = merges.iter().enumerate().min_by_key(|(_, merge)| merge.0)
            && rank != NONE.0
        {
            pieces[start + at] = both;
            pieces.remove(start + at + 1);
            merges.remove(at + 1);
            merges[at] = merge(pieces, start + at);
            if let Some(before) = at.checked_sub(1) {
                merges[before] = merge(pieces, start + before);
            }
        }
    }
}
