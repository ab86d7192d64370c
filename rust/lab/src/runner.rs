//! Replaying a set's trials into engines, on several threads.

use std::ops::{ControlFlow, Range};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};

use deft_decoder::{Geometry, Params, TouchHabits};
use deft_engine::Engine;
use deft_engine::profile::Settings;
use deft_engine::replay::{Outcome, Replay};
use deft_lexicon::Pack;

use crate::set::{InputError, Recording, Set};

/// The keyboard under test, but for its parameters.
#[derive(Clone)]
#[non_exhaustive]
pub struct Keyboard {
    /// Its languages.
    pub packs: Vec<Arc<Pack>>,
    /// The phone's settings.
    pub settings: Settings,
    /// The touch model that every typist starts with.
    pub touch_model: TouchHabits,
    /// Its sentence model.
    pub model: Option<deft_decoder::Model>,
}

impl Keyboard {
    /// The keyboard as it ships, in these languages.
    pub fn new(packs: Vec<Arc<Pack>>) -> Self {
        Self { packs, settings: Settings::default(), touch_model: TouchHabits::default(), model: None }
    }

    /// An engine for these keys.
    pub fn engine(&self, geometry: &Geometry) -> Engine {
        let mut engine = Engine::new(self.packs.clone(), geometry.clone());
        engine.set_settings(&self.settings);
        engine.set_touch_habits(&self.touch_model);
        engine.set_model(self.model.as_ref());
        engine
    }
}

/// One engine, reused for any number of sittings and parameters.
pub(crate) struct Runner<'a> {
    set: &'a Set,
    replay: Replay,
    params: Option<Params>,
}

impl<'a> Runner<'a> {
    pub(crate) fn new(set: &'a Set, keyboard: &Keyboard) -> Self {
        Self { set, replay: Replay::new(keyboard.engine(&set.geometry)).as_one_user(), params: None }
    }

    /// Replays some trials as a typist who is new to the keyboard.
    pub(crate) fn sit(
        &mut self,
        params: &Params,
        sitting: Range<usize>,
        mut each: impl FnMut(&Recording, &Outcome),
    ) -> Result<(), InputError> {
        if self.params.as_ref() != Some(params) {
            self.replay.engine_mut().set_params(self.params.insert(params.clone()).clone());
        }
        self.replay.engine_mut().reset_learning();
        for recording in &self.set.recordings[sitting] {
            let outcome = self.replay.run(&recording.trial);
            each(
                recording,
                &outcome.map_err(|error| InputError { line: Some(recording.line), cause: error.to_string() })?,
            );
        }
        Ok(())
    }
}

/// Does `jobs` with a thread for each worker, and hands the results to `take` in the order of the
/// jobs until it breaks. What `take` sees does not depend on the number of workers.
pub(crate) fn in_order<W: Send, J: Sync, R: Send, B>(
    workers: &mut [W],
    jobs: &[J],
    work: impl Fn(&mut W, &J) -> R + Sync,
    mut take: impl FnMut(R) -> ControlFlow<B>,
) -> ControlFlow<B> {
    if let [worker] = workers {
        return jobs.iter().try_for_each(|job| take(work(worker, job)));
    }
    let next = AtomicUsize::new(0);
    std::thread::scope(|scope| {
        let (sender, receiver) = mpsc::sync_channel(0);
        for worker in workers {
            let (sender, next, work) = (sender.clone(), &next, &work);
            scope.spawn(move || {
                let mut claims = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                // Sending fails once `take` has seen enough.
                claims.find(|&at| jobs.get(at).is_none_or(|job| sender.send((at, work(worker, job))).is_err()));
            });
        }
        drop(sender);
        let mut waiting: Vec<Option<R>> = jobs.iter().map(|_| None).collect();
        let mut taken = 0;
        for (at, result) in receiver {
            waiting[at] = Some(result);
            while let Some(result) = waiting.get_mut(taken).and_then(Option::take) {
                taken += 1;
                take(result)?;
            }
        }
        ControlFlow::Continue(())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_in_order_and_stop_when_asked() {
        let jobs: Vec<usize> = (0..200).collect();
        for threads in [1, 2, 7] {
            let mut seen = Vec::new();
            let take = |square| {
                seen.push(square);
                if seen.len() == 50 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            };
            assert!(in_order(&mut vec![(); threads], &jobs, |(), job| job * job, take).is_break());
            assert!(seen.into_iter().eq((0..50).map(|job| job * job)));
        }
    }
}
