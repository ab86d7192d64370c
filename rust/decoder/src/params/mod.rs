//! The decoder's parameters and their text format.

mod list;
mod spec;

use std::fmt;
use std::sync::LazyLock;

use self::list::SPECS;
pub(crate) use self::list::Weights;
#[cfg(feature = "papers")]
pub(crate) use self::spec::BITS_PER_UNIT;
pub use self::spec::{ParamKind, ParamSpec};
use crate::options::Favour;

const TESTED: &str = "a test reads every shipped parameter file";

/// A value for every parameter.
///
/// As text it is a name and a number on each line, with `#` comments. Names that a file leaves
/// out keep their balanced value.
#[derive(Clone, Debug, PartialEq)]
pub struct Params([f32; SPECS.len()]);

/// A line of a parameter file that cannot be used.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
#[non_exhaustive]
pub struct ParamsError {
    /// The line, counted from 1.
    pub line: usize,
    /// What is wrong with it.
    pub cause: String,
}

impl Default for Params {
    fn default() -> Self {
        Self::preset(Favour::Balanced)
    }
}

impl Params {
    /// Every parameter. The first 21 are those of Bi, Ouyang and Zhai.
    pub const SPECS: &[ParamSpec] = SPECS;

    /// A shipped set.
    pub fn preset(favour: Favour) -> Self {
        let changes = match favour {
            Favour::Correction => include_str!("../../params/correction.txt"),
            Favour::Balanced => "",
            Favour::Completion => include_str!("../../params/completion.txt"),
        };
        static BALANCED: LazyLock<Params> = LazyLock::new(|| {
            Params([0.0; SPECS.len()]).changed_by(include_str!("../../params/balanced.txt")).expect(TESTED)
        });
        BALANCED.clone().changed_by(changes).expect(TESTED)
    }

    /// The values as the decoder reads them.
    pub(crate) fn weights(&self) -> Weights {
        Weights::new(&self.0)
    }

    /// Reads a parameter file.
    pub fn parse(text: &str) -> Result<Self, ParamsError> {
        Self::default().changed_by(text)
    }

    /// The value of the parameter at this index of [`SPECS`](Self::SPECS).
    pub fn get(&self, index: usize) -> f32 {
        self.0[index]
    }

    /// Sets the parameter at this index of [`SPECS`](Self::SPECS) to the nearest allowed value.
    pub fn set(&mut self, index: usize, value: f32) {
        let range = SPECS[index].kind.range();
        self.0[index] = value.max(*range.start()).min(*range.end());
    }

    fn changed_by(mut self, text: &str) -> Result<Self, ParamsError> {
        let mut seen = [false; SPECS.len()];
        for (line, content) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
            let fail = |cause| Err(ParamsError { line, cause });
            let content = content.split('#').next().unwrap_or_default();
            let mut fields = content.split(|c: char| c.is_whitespace() || c == '=').filter(|field| !field.is_empty());
            let Some(name) = fields.next() else { continue };
            let Some(index) = SPECS.iter().position(|spec| spec.name.eq_ignore_ascii_case(name)) else {
                return fail(format!("there is no parameter {name:.60}"));
            };
            let ParamSpec { name, kind } = SPECS[index];
            let whole = matches!(kind, ParamKind::Switch(_));
            let value = fields.next().and_then(|field| field.parse::<f32>().ok());
            let value = value.filter(|value| kind.range().contains(value) && (!whole || value.fract() == 0.0));
            let (Some(value), None) = (value, fields.next()) else {
                let (least, most) = kind.range().into_inner();
                let number = if whole { "whole number" } else { "number, written like 0.5," };
                return fail(format!("{name} needs one {number} from {least} to {most}"));
            };
            if std::mem::replace(&mut seen[index], true) {
                return fail(format!("{name} is set twice"));
            }
            self.0[index] = value;
        }
        Ok(self)
    }
}

impl fmt::Display for Params {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        SPECS.iter().zip(self.0).try_for_each(|(spec, value)| writeln!(f, "{} {value}", spec.name))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_balanced_file_names_every_parameter() {
        let text = include_str!("../../params/balanced.txt");
        assert_eq!(Params([9.0; SPECS.len()]).changed_by(text), Ok(Params::default()));
    }

    #[test]
    fn presets_survive_printing_and_reading() {
        for favour in [Favour::Correction, Favour::Balanced, Favour::Completion] {
            let params = Params::preset(favour);
            assert_eq!(Params::parse(&params.to_string()), Ok(params));
        }
    }

    #[test]
    fn bad_lines_are_named_with_their_cause() {
        for (text, message) in [
            ("\n# note\nOMISION_COST 1", "line 3: there is no parameter OMISION_COST"),
            ("OMISSION_COST 0,5", "line 1: OMISSION_COST needs one number"),
            ("OMISSION_COST NaN", "line 1: OMISSION_COST needs one number"),
            ("OMISSION_COST 1 2", "line 1: OMISSION_COST needs one number"),
            ("CONTEXT_WORDS 1.5", "line 1: CONTEXT_WORDS needs one whole number from 0 to 2"),
            ("OMISSION_COST 1\r\nomission_cost = 2", "line 2: OMISSION_COST is set twice"),
        ] {
            let error = Params::parse(text).unwrap_err().to_string();
            assert!(error.starts_with(message), "{error}");
        }
    }
}
