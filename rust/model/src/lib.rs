//! The sentence model: the decoder of a Whisper speech model, listening to silence, used as a
//! language model. `docs/model.md` has the method, the file format and the figures.
//!
//! ```no_run
//! use deft_model::{Model, Session, WordIndex};
//!
//! let model = Model::open("target/deft.model")?;
//! let words = ["their", "there"];
//! let index = WordIndex::new(&model, (0..).zip(words));
//! let mut context = model.language("en").ok_or("no English")?.prompt.clone();
//! model.tokenizer().encode(" They built it with", &mut context);
//!
//! let mut session = Session::new(&model);
//! let firsts = index.first_pieces(&mut session, &[&context]);
//! let forecast = index.forecast(&mut session, &context, &firsts[0], |_| 0.5, &[]);
//! let likeliest = forecast.iter().max_by(|a, b| a.lift.total_cmp(&b.lift)).ok_or("no words")?;
//! assert!(likeliest.words().eq([0]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod attention;
pub mod convert;
mod file;
mod index;
mod linear;
mod network;
mod session;
mod tensor;
mod tokenizer;
mod worker;

pub use file::{Language, Model, ModelError};
pub use index::{FirstPieces, Group, WordIndex};
pub use session::Session;
pub use tokenizer::{Piece, Tokenizer};
pub use worker::Worker;
