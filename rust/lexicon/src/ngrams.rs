//! A back-off n-gram model, for words or for letters.
//!
//! Contexts form a trie that runs backward in time: level 0 is the empty context, and a context's
//! children add one older symbol. Each context owns a sorted run of the successor table.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::container::Bytes;
use crate::table::Table;
use crate::{PackFault, UNIGRAM_STEPS_PER_BIT};

/// The longest history, that of a 7-gram.
pub(crate) const MAX_HISTORY: usize = 6;
/// Costs and back-offs are stored in quarter bits.
const STEPS_PER_BIT: f32 = 4.0;
/// The largest stored cost: 7 bits of storage.
const MAX_STEPS: f32 = 127.0;
/// Added to back-offs before they are stored, since pruning can make them negative.
const BACKOFF_BIAS_BITS: f32 = 8.0;
/// The cost of a symbol that not even the empty context lists.
const UNSEEN_BITS: f32 = 20.0;

// Columns of a context, and of a successor.
const SYMBOL: usize = 0;
const BACKOFF: usize = 1;
const FIRST_CHILD: usize = 2;
const FIRST_SUCCESSOR: usize = 3;
const COST: usize = 1;

/// One context of a back-off model, with what may follow it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ngram {
    /// The preceding symbols, oldest first.
    pub history: Vec<u32>,
    /// What a symbol that is not listed pays on top of its cost in the next shorter context.
    pub backoff_bits: f32,
    /// Symbols with their costs in bits.
    pub successors: Vec<(u32, f32)>,
}

impl Ngram {
    /// The same context in other symbols. Successors that have no new name are left out; a
    /// history that has none gives `None`.
    pub(crate) fn renamed(&self, name: impl Fn(u32) -> Option<u32>) -> Option<Self> {
        Some(Self {
            history: self.history.iter().map(|&symbol| name(symbol)).collect::<Option<_>>()?,
            backoff_bits: self.backoff_bits,
            successors: self.successors.iter().filter_map(|&(symbol, bits)| Some((name(symbol)?, bits))).collect(),
        })
    }
}

/// A back-off model inside a pack.
pub struct Ngrams {
    /// Each level ends in a row that only closes the ranges of the one before it.
    levels: Vec<Table<4>>,
    successors: Table<2>,
}

/// The contexts that a model has for some preceding symbols, shortest first.
#[derive(Clone, Copy, Debug, Default)]
pub struct History {
    len: u8,
    contexts: [Context; MAX_HISTORY + 1],
}

#[derive(Clone, Copy, Debug, Default)]
struct Context {
    first: u32,
    end: u32,
    backoff_bits: f32,
}

impl History {
    fn contexts(&self) -> &[Context] {
        &self.contexts[..self.len.into()]
    }

    /// What a symbol that none of the contexts lists pays on top of its unigram cost.
    pub fn backoff_bits(&self) -> f32 {
        self.contexts().iter().map(|context| context.backoff_bits).sum()
    }
}

impl Ngrams {
    /// Looks up the preceding symbols, given newest first.
    pub fn history(&self, newest_first: impl IntoIterator<Item = u32>) -> History {
        let mut history = History::default();
        let mut symbols = newest_first.into_iter();
        let mut children = 0..0;
        for (level, table) in self.levels.iter().enumerate() {
            let rows = table.rows();
            let found = match level {
                0 => Some(0),
                _ => symbols.next().and_then(|symbol| rows.find(children, symbol)),
            };
            let Some(row) = found else { break };
            history.contexts[level] = self.context(level, row);
            history.len += 1;
            children = rows.get(row, FIRST_CHILD)..rows.get(row + 1, FIRST_CHILD);
        }
        history
    }

    #[inline]
    fn context(&self, level: usize, row: u32) -> Context {
        let rows = self.levels[level].rows();
        Context {
            first: rows.get(row, FIRST_SUCCESSOR),
            end: rows.get(row + 1, FIRST_SUCCESSOR),
            backoff_bits: rows.get(row, BACKOFF) as f32 / STEPS_PER_BIT - BACKOFF_BIAS_BITS,
        }
    }

    /// The cost of `symbol` if some context of `history` lists it.
    pub fn listed_bits(&self, history: &History, symbol: u32) -> Option<f32> {
        let successors = self.successors.rows();
        let mut backoff = 0.0;
        for context in history.contexts().iter().rev() {
            if let Some(row) = successors.find(context.first..context.end, symbol) {
                return Some(backoff + successors.get(row, COST) as f32 / STEPS_PER_BIT);
            }
            backoff += context.backoff_bits;
        }
        None
    }

    /// The cost of `symbol` in a model that lists its own unigrams, as the letter model does.
    pub fn bits(&self, history: &History, symbol: u32) -> f32 {
        self.listed_bits(history, symbol).unwrap_or(UNSEEN_BITS)
    }

    /// Visits every listed successor with its cost, back-offs included, in the steps of
    /// [`UNIGRAM_STEPS_PER_BIT`]. Longer contexts come first, so only the first visit to a symbol counts.
    #[inline]
    pub fn for_each_successor(&self, history: &History, mut visit: impl FnMut(u32, i32)) {
        const SCALE: i32 = (UNIGRAM_STEPS_PER_BIT / STEPS_PER_BIT) as i32;
        let mut backoff = 0;
        for context in history.contexts().iter().rev() {
            self.successors.rows().for_each_pair(context.first..context.end, |symbol, cost| {
                visit(symbol, i32::from(backoff) + SCALE * i32::from(cost as u8))
            });
            backoff = i16::saturating_add(backoff, (context.backoff_bits * UNIGRAM_STEPS_PER_BIT) as i16);
        }
    }

    /// How many n-grams the model lists.
    pub fn count(&self) -> usize {
        self.successors.rows().len() as usize
    }

    /// Visits every context, with symbols as stored.
    pub(crate) fn for_each_context(&self, visit: &mut dyn FnMut(Ngram)) {
        self.walk(0, 0..1, &[], visit);
    }

    fn walk(&self, level: usize, range: Range<u32>, newer: &[u32], visit: &mut dyn FnMut(Ngram)) {
        let Some(rows) = self.levels.get(level).map(Table::rows) else {
            return;
        };
        let successors = self.successors.rows();
        for row in range {
            let oldest = (level > 0).then(|| rows.get(row, SYMBOL));
            let history: Vec<u32> = oldest.iter().chain(newer).copied().collect();
            let context = self.context(level, row);
            let successor = |at| (successors.get(at, SYMBOL), successors.get(at, COST) as f32 / STEPS_PER_BIT);
            visit(Ngram {
                history: history.clone(),
                backoff_bits: context.backoff_bits,
                successors: (context.first..context.end).map(successor).collect(),
            });
            let children = rows.get(row, FIRST_CHILD)..rows.get(row + 1, FIRST_CHILD);
            self.walk(level + 1, children, &history, visit);
        }
    }

    /// Appends a model whose histories have at most [`MAX_HISTORY`] symbols.
    pub(crate) fn write(ngrams: &[Ngram], out: &mut Vec<u8>) {
        // By level, then by history newest first: the order of the rows.
        let mut levels = vec![BTreeMap::from([(Vec::new(), None)])];
        for ngram in ngrams {
            let path: Vec<u32> = ngram.history.iter().rev().copied().collect();
            levels.resize_with(levels.len().max(path.len() + 1), BTreeMap::new);
            for len in 1..path.len() {
                levels[len].entry(path[..len].to_vec()).or_insert(None);
            }
            levels[path.len()].insert(path, Some(ngram));
        }
        let steps = |bits: f32| (bits * STEPS_PER_BIT).round().clamp(0.0, MAX_STEPS) as u32;
        let mut successors: Vec<[u32; 2]> = Vec::new();
        out.extend((levels.len() as u32).to_le_bytes());
        for (level, contexts) in levels.iter().enumerate() {
            let mut children = levels.get(level + 1).into_iter().flat_map(BTreeMap::keys).peekable();
            let mut first_child = 0;
            let mut rows = Vec::with_capacity(contexts.len() + 1);
            for (path, ngram) in contexts {
                let backoff = steps(ngram.map_or(0.0, |ngram| ngram.backoff_bits) + BACKOFF_BIAS_BITS);
                rows.push([path.last().copied().unwrap_or(0), backoff, first_child, successors.len() as u32]);
                while children.next_if(|child| child.starts_with(path)).is_some() {
                    first_child += 1;
                }
                let listed = ngram.iter().flat_map(|ngram| &ngram.successors);
                let mut listed: Vec<_> = listed.map(|&(symbol, bits)| [symbol, steps(bits)]).collect();
                listed.sort_unstable();
                listed.dedup_by_key(|row| row[SYMBOL]);
                successors.extend(listed);
            }
            rows.push([0, 0, first_child, successors.len() as u32]);
            Table::write(&rows, out);
        }
        Table::write(&successors, out);
    }

    /// Removes a model from the front of `from`.
    pub(crate) fn take(from: &mut Bytes) -> Result<Self, PackFault> {
        let count = from.take_u32()? as usize;
        if !(1..=MAX_HISTORY + 1).contains(&count) {
            return Err(PackFault::Damaged("an n-gram model's order is not 1 to 7"));
        }
        let levels = (0..count).map(|_| Table::take(from)).collect::<Result<_, _>>()?;
        Ok(Self { levels, successors: Table::take(from)? })
    }

    /// Whether every range is in order and in bounds, every history holds symbols up to
    /// `last_in_history`, and every successor is below `symbols`.
    pub(crate) fn is_sound(&self, last_in_history: u32, symbols: u32) -> bool {
        let successors = self.successors.rows();
        let cost_fits = |row| successors.get(row, COST) <= MAX_STEPS as u32;
        let level_is_sound = |(level, table): (usize, &Table<4>)| {
            let rows = table.rows();
            let below = self.levels.get(level + 1).map(Table::rows);
            let children = below.map_or(0, |below| below.len().saturating_sub(1));
            let row_is_sound = |row| {
                let range = |column| rows.get(row, column)..rows.get(row + 1, column);
                rows.get(row, BACKOFF) <= MAX_STEPS as u32
                    && ascends(range(FIRST_SUCCESSOR), successors.len(), symbols, |at| successors.get(at, SYMBOL))
                    && ascends(range(FIRST_CHILD), children, last_in_history + 1, |at| {
                        below.map_or(0, |below| below.get(at, SYMBOL))
                    })
            };
            (level > 0 || rows.len() == 2) && (0..rows.len().saturating_sub(1)).all(row_is_sound)
        };
        (0..successors.len()).all(cost_fits) && self.levels.iter().enumerate().all(level_is_sound)
    }
}

/// Whether `rows` lies within `len` rows and its symbols rise strictly, staying below `limit`.
fn ascends(mut rows: Range<u32>, len: u32, limit: u32, symbol: impl Fn(u32) -> u32) -> bool {
    let mut least = 0;
    rows.start <= rows.end
        && rows.end <= len
        && rows.all(|row| {
            let symbol = symbol(row);
            let fits = (least..limit).contains(&symbol);
            least = symbol.saturating_add(1);
            fits
        })
}
