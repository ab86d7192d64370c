//! The search of Bi, Ouyang and Zhai for the Pareto front of word score and keystroke saving:
//! Metropolis walks, each with its own weight α between the two.
//!
//! A [`Tuner`] takes one step at a time, so that its caller can show progress and save its state.

mod chart;
mod front;
mod goal;
mod outcome;
mod sample;
mod walk;

pub use self::goal::{Goal, Limit};
pub use self::outcome::Tuned;
pub use self::walk::{Plan, Progress, Tuner};

use crate::InputError;

/// Why tuning cannot start or go on.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TuneError {
    /// The plan or a goal asks for something impossible.
    #[error("{0}")]
    Plan(String),
    /// A trial of the set with this index cannot be typed.
    #[error("{1}")]
    Trial(usize, InputError),
    /// The saved state cannot be read, or is that of another search.
    #[error("{0}")]
    State(InputError),
}
