//! Measuring elastic, relative and chord mode against their papers.

mod chord_fit;
mod chord_typist;
mod compare;
mod offsets;

pub use chord_fit::ChordFit;
pub use chord_typist::{ChordSimulation, ChordSlips};
pub use compare::compare;
use deft_decoder::Params;
pub use offsets::{noise_curve, unique_patterns};
use serde_json::{Map, Value, json};

use crate::table::{Table, cell, rounded};

/// Rows of named figures, for a table or for JSON.
#[derive(Clone, Debug)]
pub struct Figures {
    title: String,
    columns: Vec<&'static str>,
    rows: Vec<(String, Vec<Option<f64>>)>,
}

impl Figures {
    fn new(title: String, columns: &[&'static str]) -> Self {
        Self { title, columns: columns.to_vec(), rows: Vec::new() }
    }

    /// The figure in a row and a column.
    pub fn get(&self, row: &str, column: &str) -> Option<f64> {
        let (_, figures) = self.rows.iter().find(|(name, _)| name == row)?;
        figures[self.columns.iter().position(|name| *name == column)?]
    }

    /// The figures as a table.
    pub fn table(&self) -> Table {
        let mut table = Table::new([&*self.title].into_iter().chain(self.columns.iter().copied()));
        for (name, figures) in &self.rows {
            table.row([name.clone()].into_iter().chain(figures.iter().copied().map(cell)));
        }
        table
    }

    /// The figures as one object: a `title`, and `rows` that each have a `name`.
    pub fn to_json(&self) -> Value {
        let row = |(name, figures): &(String, Vec<Option<f64>>)| {
            let figures =
                self.columns.iter().zip(figures).map(|(&column, figure)| (column, json!(figure.map(rounded))));
            [("name", json!(name))].into_iter().chain(figures).map(|(key, value)| (key.to_owned(), value)).collect()
        };
        json!({"title": self.title, "rows": self.rows.iter().map(row).collect::<Vec<Map<_, _>>>()})
    }
}

/// The parameters of a paper's own method; `strict` leaves out Rashid and Smith's insertions and deletions.
fn as_published(strict: bool) -> Params {
    Params::parse(&format!("MODES_AS_PUBLISHED {}", 1 + u8::from(strict))).expect("the decoder has this switch")
}

fn percent(part: usize, whole: usize) -> Option<f64> {
    (whole > 0).then(|| 100.0 * part as f64 / whole as f64)
}
