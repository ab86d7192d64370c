//! Which trials are tuned on, which are held out, and replaying them in blocks.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{ControlFlow, Range};

use deft_decoder::Params;

use super::{Goal, TuneError};
use crate::Set;
use crate::random::stream;
use crate::runner::{Runner, in_order};
use crate::tally::Tally;

/// Short sittings are joined until a block has this many words, enough to be worth a thread's turn.
const BLOCK_WORDS: i64 = 60;

/// Sittings of one goal that are replayed together.
pub(super) struct Block {
    pub(super) goal: usize,
    sittings: Vec<Range<usize>>,
}

/// The trials of every goal, parted by typist.
pub(super) struct Split {
    /// In an order that mixes the goals, so that any first part stands for the whole.
    pub(super) tuning: Vec<Block>,
    pub(super) held_out: Vec<Block>,
}

impl Split {
    /// Holds out a share of each set's typists. Who they are depends on their names alone, so a
    /// search that starts from the result of another has not seen them either.
    pub(super) fn new(goals: &[Goal], hold_out: f64, seed: u64) -> Result<Self, TuneError> {
        let (mut tuning, mut held_out) = (Vec::new(), Vec::new());
        for (at, Goal { set, sample, .. }) in goals.iter().enumerate() {
            let rank = |trial: usize| {
                let name = set.recordings[trial].typist();
                (stream(crc32fast::hash(name.as_bytes()).into(), 0).u64(..), name)
            };
            let typists: BTreeSet<_> = (0..set.recordings.len()).map(rank).collect();
            if hold_out > 0.0 && typists.len() < 2 {
                return Err(TuneError::Plan(format!("{} has one typist, so none can be held out", set.name)));
            }
            let count = ((typists.len() as f64 * hold_out).ceil() as usize).min(typists.len() - 1);
            let unseen: BTreeSet<_> = typists.into_iter().take(count).collect();
            let (unseen, mut seen): (Vec<_>, Vec<_>) =
                set.sittings().into_iter().partition(|sitting| unseen.contains(&rank(sitting.start)));
            seen.sort_by_cached_key(|sitting| stream(seed, sitting.start as u64).u64(..));
            let own = blocks(at, set, sampled(set, seen, *sample));
            let count = own.len() as f64;
            tuning.extend((0..).zip(own).map(|(place, block)| ((f64::from(place) + 0.5) / count, block)));
            held_out.extend(blocks(at, set, unseen));
        }
        tuning.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(Self { tuning: tuning.into_iter().map(|(_, block)| block).collect(), held_out })
    }
}

fn words(set: &Set, trials: Range<usize>) -> i64 {
    set.recordings[trials].iter().map(|recording| recording.answer.given.words).sum()
}

/// The start of each sitting, a trial from each in turn, until there are `most` words.
fn sampled(set: &Set, sittings: Vec<Range<usize>>, most: Option<usize>) -> Vec<Range<usize>> {
    let Some(most) = most else { return sittings };
    let mut turns: Vec<(usize, usize)> =
        (0..sittings.len()).flat_map(|at| (0..sittings[at].len()).map(move |turn| (turn, at))).collect();
    turns.sort_unstable();
    let (mut kept, mut count) = (BTreeMap::new(), 0);
    for (turn, at) in turns {
        let start = sittings[at].start;
        kept.insert(at, start..start + turn + 1);
        count += words(set, start + turn..start + turn + 1) as usize;
        if count >= most {
            break;
        }
    }
    kept.into_values().collect()
}

fn blocks(goal: usize, set: &Set, sittings: Vec<Range<usize>>) -> Vec<Block> {
    let (mut blocks, mut count) = (Vec::<Block>::new(), 0);
    for sitting in sittings {
        let more = words(set, sitting.clone());
        match blocks.last_mut().filter(|_| count < BLOCK_WORDS) {
            Some(block) => {
                block.sittings.push(sitting);
                count += more;
            }
            None => {
                blocks.push(Block { goal, sittings: vec![sitting] });
                count = more;
            }
        }
    }
    blocks
}

/// For each thread, an engine for each goal.
pub(super) struct Engines<'a>(Vec<Vec<Runner<'a>>>);

impl<'a> Engines<'a> {
    pub(super) fn new(goals: &'a [Goal], threads: usize) -> Self {
        let engines = |_| goals.iter().map(|goal| Runner::new(&goal.set, &goal.keyboard)).collect();
        Self((0..threads.max(1)).map(engines).collect())
    }

    /// The tally of each block, up to the first after which `go_on` says no.
    pub(super) fn replay(
        &mut self,
        params: &Params,
        blocks: &[Block],
        mut go_on: impl FnMut(&[Tally]) -> bool,
    ) -> Result<Vec<Tally>, TuneError> {
        let replay = |runners: &mut Vec<Runner>, block: &Block| {
            let mut total = Tally::default();
            for sitting in &block.sittings {
                let sat = runners[block.goal].sit(params, sitting.clone(), |recording, outcome| {
                    total = total + recording.answer.mark(&recording.trial.context, outcome, |_, _| {});
                });
                sat.map_err(|error| TuneError::Trial(block.goal, error))?;
            }
            Ok(total)
        };
        let mut tallies = Vec::with_capacity(blocks.len());
        let stopped = in_order(&mut self.0, blocks, replay, |tally| match tally {
            Ok(tally) => {
                tallies.push(tally);
                if go_on(&tallies) { ControlFlow::Continue(()) } else { ControlFlow::Break(None) }
            }
            Err(error) => ControlFlow::Break(Some(error)),
        });
        stopped.break_value().flatten().map_or(Ok(tallies), Err)
    }
}

/// The tallies of blocks, added up for each of `goals` goals.
pub(super) fn by_goal(goals: usize, blocks: &[Block], tallies: &[Tally]) -> Vec<Tally> {
    let mut totals = vec![Tally::default(); goals];
    blocks.iter().zip(tallies).for_each(|(block, &tally)| totals[block.goal] = totals[block.goal] + tally);
    totals
}
