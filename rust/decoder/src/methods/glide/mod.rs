//! Reading a word from the path of a finger. `docs/glide.md` explains the method.
//!
//! A [`beam`] search over the lexicon finds a few dozen words that fit the [`trace`]. Each is
//! then [laid along it](align), and ranked by all the [`evidence`] together.

mod align;
mod background;
mod beam;
mod evidence;
mod frontier;
mod gesture;
mod habits;
mod method;
mod plane;
mod reading;
mod terms;
mod trace;

pub use self::gesture::Gesture;
pub(crate) use self::habits::GlideHabits;
pub(crate) use self::method::Gliding;
pub use self::reading::GlideReading;
