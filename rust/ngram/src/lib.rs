//! Back-off n-gram models, as they are before they go into a pack.
//!
//! A [`Model`] comes from counted text ([`Counter`]) or from n-grams that something else estimated
//! ([`Builder`]). Models can be rescaled and [mixed](mix); [`assemble`] then prunes one to a
//! size, trains the letter model and writes the pack. Symbols index the pack's words.
//!
//! ```
//! let (thank, you, god) = (0, 1, 2);
//! let mut counter = deft_ngram::Counter::new(3, 1000);
//! for sentence in [[thank, you], [thank, you], [thank, god]] {
//!     counter.start_sentence();
//!     sentence.into_iter().for_each(|word| counter.push(word));
//! }
//! let model = counter.into_model();
//! assert!(model.probability(&[thank], you) > model.probability(&[thank], thank));
//! ```
//!
//! There is no end-of-sentence symbol: a keyboard asks for the next word only when one follows.

mod assemble;
mod count;
mod letters;
mod mix;
mod model;
mod prune;
mod trie;

pub use assemble::{AssembleError, Assembled, Budget, assemble, assemble_with};
pub use count::Counter;
pub use mix::mix;
pub use model::{Builder, Model};
