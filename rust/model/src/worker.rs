//! A thread that answers the latest question, and never makes the asker wait.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};

use rayon::{ThreadPool, ThreadPoolBuilder};

/// Owns a state `S` on a thread of its own, and makes answers `A` with it.
///
/// A question that has not been started when another is asked is dropped, and so is an answer to
/// any but the latest. If a question panics, it and all later ones go unanswered.
pub struct Worker<S, A> {
    /// A pool of one, which also keeps the kernels to one core.
    thread: ThreadPool,
    /// Locked only by that thread. Empty after a panic.
    state: Arc<Mutex<Option<S>>>,
    latest: Arc<AtomicU64>,
    sender: Sender<(u64, Option<A>)>,
    // In a mutex only so that the worker is `Sync`; it is reached through `&mut`.
    answers: Mutex<Receiver<(u64, Option<A>)>>,
    busy: bool,
}

fn attempt<S, T>(state: &Mutex<Option<S>>, work: impl FnOnce(&mut S) -> T) -> Option<T> {
    let mut slot = state.lock().ok()?;
    let mut state = slot.take()?;
    let result = catch_unwind(AssertUnwindSafe(|| work(&mut state))).ok()?;
    *slot = Some(state);
    Some(result)
}

impl<S: Send + 'static, A: Send + 'static> Worker<S, A> {
    /// Starts the thread, if the system allows one.
    pub fn start(state: S) -> Option<Self> {
        let thread = ThreadPoolBuilder::new().num_threads(1).thread_name(|_| "deft-model".into()).build().ok()?;
        let (sender, answers) = channel();
        let (state, answers) = (Arc::new(Mutex::new(Some(state))), Mutex::new(answers));
        Some(Self { thread, state, latest: Arc::default(), sender, answers, busy: false })
    }

    /// Asks a question, in place of any earlier one.
    pub fn ask(&mut self, question: impl FnOnce(&mut S) -> A + Send + 'static) {
        self.cancel();
        self.busy = true;
        let (state, latest, sender) = (self.state.clone(), self.latest.clone(), self.sender.clone());
        let ticket = latest.load(Ordering::Relaxed);
        self.thread.spawn_fifo(move || {
            if latest.load(Ordering::Relaxed) == ticket {
                // The worker may have been dropped meanwhile.
                _ = sender.send((ticket, attempt(&state, question)));
            }
        });
    }

    /// Has something done after the questions asked so far, and before any later ones.
    pub fn then(&self, chore: impl FnOnce(&mut S) + Send + 'static) {
        let state = self.state.clone();
        self.thread.spawn_fifo(move || _ = attempt(&state, chore));
    }

    /// Gives up the latest question.
    pub fn cancel(&mut self) {
        self.latest.fetch_add(1, Ordering::Relaxed);
        self.busy = false;
    }

    /// Whether the answer to the latest question has yet to be taken.
    pub fn is_busy(&self) -> bool {
        self.busy
    }

    /// Takes the answer if it is there.
    pub fn poll(&mut self) -> Option<A> {
        self.receive(|answers| answers.try_recv().ok())
    }

    /// Waits for the answer, so that a replay does not depend on the machine's speed.
    pub fn wait(&mut self) -> Option<A> {
        self.receive(|answers| answers.recv().ok())
    }

    fn receive(&mut self, next: impl Fn(&Receiver<(u64, Option<A>)>) -> Option<(u64, Option<A>)>) -> Option<A> {
        while self.busy {
            let (ticket, answer) = next(self.answers.get_mut().ok()?)?;
            if ticket == self.latest.load(Ordering::Relaxed) {
                self.busy = false;
                return answer;
            }
        }
        None
    }
}
