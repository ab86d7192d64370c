//! Measures a keyboard by replaying recorded typing into its engine, and tunes it for correction
//! and completion at once, after Bi, Ouyang and Zhai (CHI 2014).
//!
//! ```
//! use deft_engine::keyboard::letter_geometry;
//! use deft_lab::{Figure, Keyboard, Set, evaluate};
//!
//! let keys = letter_geometry("qwerty", 1080.0).unwrap();
//! let set = Set::parse("example", keys, r#"{"text":"thank","touches":["t","h","a","m","l"," "]}"#)?;
//! let keyboard = Keyboard::new(vec![deft_packs::shipped("en").unwrap().into()]);
//!
//! let report = evaluate(&set, &keyboard, &Default::default(), 1)?;
//! assert_eq!(report.figure(Figure::LiteralScore), Some(0.0));
//! assert_eq!(report.figure(Figure::WordScore), Some(100.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! `docs/lab.md` defines the figures and describes the search.

mod align;
mod fit;
mod glide;
mod interval;
pub mod modes;
mod plot;
mod random;
mod report;
mod runner;
mod score;
mod set;
mod simulate;
mod svg;
mod table;
mod tally;
pub mod tune;

pub use fit::{LabelledTaps, read_touch_model, write_touch_model};
pub use glide::GlideFit;
pub use plot::plot_taps;
pub use report::{Comparison, Report, evaluate};
pub use runner::Keyboard;
pub use set::{InputError, Options, Set, write_layout};
pub use simulate::{SAMPLE_TEXT, Simulation};
pub use table::Table;
pub use tally::Figure;
