//! The decoder's parameters and their text format.

use std::fmt;

use crate::Favour;

/// Parameter files count costs as Bi, Ouyang and Zhai do, where 1.0 is about 30 bits.
const BITS_PER_UNIT: f32 = 30.0;

/// What a parameter measures, which sets its range and how a tuner should move it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParamKind {
    /// Added to a hypothesis; 1.0 is 30 bits. From 0 to 5, the range that the paper searches.
    Cost,
    /// A multiplier, or a length in key sizes. From 0 to 5.
    Factor,
    /// A position in key sizes. From −1 to 1.
    Offset,
    /// A whole number from 0 to this that chooses a method or limits work. Not for tuning.
    Switch(u16),
}

impl ParamKind {
    /// The values allowed.
    pub fn range(self) -> std::ops::RangeInclusive<f32> {
        match self {
            Self::Cost | Self::Factor => 0.0..=5.0,
            Self::Offset => -1.0..=1.0,
            Self::Switch(most) => 0.0..=most.into(),
        }
    }
}

/// The name and kind of one parameter.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ParamSpec {
    /// Its name in a parameter file.
    pub name: &'static str,
    /// What it measures.
    pub kind: ParamKind,
}

macro_rules! parameters {
    ($($field:ident $name:literal $kind:expr;)*) => {
        /// The parameters as the search reads them, with costs in bits.
        #[derive(Clone, Debug)]
        pub(crate) struct Weights {
            $(pub(crate) $field: f32,)*
        }

        const SPECS: &[ParamSpec] = {
            use ParamKind::*;
            &[$(ParamSpec { name: $name, kind: $kind },)*]
        };

        impl Weights {
            pub(crate) fn new(params: &Params) -> Self {
                let mut values = SPECS.iter().zip(params.0).map(|(spec, value)| match spec.kind {
                    ParamKind::Cost => value * BITS_PER_UNIT,
                    _ => value,
                });
                Self { $($field: values.next().unwrap_or_default(),)* }
            }
        }
    };
}

// `docs/parameters.md` says when each is charged. The first 21 are the paper's, in its order.
parameters! {
    distance "DISTANCE_WEIGHT_LENGTH" Factor;
    proximity "PROXIMITY_COST" Cost;
    first_proximity "FIRST_PROXIMITY_COST" Cost;
    omission "OMISSION_COST" Cost;
    omission_same "OMISSION_COST_SAME_CHAR" Cost;
    omission_first "OMISSION_COST_FIRST_CHAR" Cost;
    insertion "INSERTION_COST" Cost;
    insertion_same "INSERTION_COST_SAME_CHAR" Cost;
    insertion_first "INSERTION_COST_FIRST_CHAR" Cost;
    transposition "TRANSPOSITION_COST" Cost;
    space_substitution "SPACE_SUBSTITUTION_COST" Cost;
    vowel_substitution "ADDITIONAL_PROXIMITY_COST" Cost;
    substitution "SUBSTITUTION_COST" Cost;
    new_word "COST_NEW_WORD" Cost;
    later_capital "COST_SECOND_OR_LATER_WORD_FIRST_CHAR_UPPERCASE" Cost;
    language "DISTANCE_WEIGHT_LANGUAGE" Factor;
    first_lookahead "COST_FIRST_LOOKAHEAD" Cost;
    lookahead "COST_LOOKAHEAD" Cost;
    has_proximity "HAS_PROXIMITY_TERMINAL_COST" Cost;
    has_edit "HAS_EDIT_CORRECTION_TERMINAL_COST" Cost;
    has_split "HAS_MULTI_WORD_TERMINAL_COST" Cost;

    vowel_omission_discount "OMISSION_DISCOUNT_VOWEL" Cost;
    late_omission_discount "OMISSION_DISCOUNT_LATE" Cost;
    vowel_insertion_discount "INSERTION_DISCOUNT_VOWEL" Cost;
    substitution_first "SUBSTITUTION_COST_FIRST_CHAR" Cost;
    neighbour "NEIGHBOUR_COST" Cost;
    second_proximity "SECOND_PROXIMITY_DISCOUNT" Cost;
    sound "SOUND_ALIKE_COST" Cost;
    apostrophe "APOSTROPHE_COST" Cost;
    accent "ACCENT_COST" Cost;
    capital "CAPITAL_COST" Cost;
    shift "SHIFT_COST" Cost;
    missing_space "MISSING_SPACE_COST" Cost;
    extra_space "EXTRA_SPACE_COST" Cost;
    space_for_letter "SPACE_FOR_LETTER_COST" Cost;
    space_preference "SPACE_PREFERENCE" Cost;
    revision "REVISION_COST" Cost;
    complete_on_space "COMPLETE_ON_SPACE_COST" Cost;
    correction_in_bar "CORRECTION_IN_BAR_COST" Cost;
    passed_over "PASSED_OVER_COST" Cost;
    passed_over_whole "PASSED_OVER_CORRECTION_COST" Cost;
    short_completion "SHORT_COMPLETION_COST" Cost;
    kept_word "KEPT_WORD_IN_BAR_COST" Cost;
    doubted_completion "COMPLETION_IN_DOUBT_COST" Cost;
    known_word "KNOWN_WORD_COST" Cost;
    hesitation "HESITATION_WEIGHT" Factor;
    one_letter_hesitation "HESITATION_COST_ONE_LETTER" Cost;
    two_letter_hesitation "HESITATION_COST_TWO_LETTERS" Cost;
    last_omission "OMISSION_COST_LAST_CHAR" Cost;
    last_insertion_discount "INSERTION_DISCOUNT_LAST_CHAR" Cost;
    acronym "ACRONYM_COST" Cost;
    acronym_letter "ACRONYM_LETTER_COST" Cost;
    unknown_word "UNKNOWN_WORD_COST" Cost;
    unknown_letters "UNKNOWN_LETTER_WEIGHT" Factor;
    letter_model "LETTER_MODEL_WEIGHT" Factor;
    single_letter "SINGLE_LETTER_COST" Cost;
    careful "CAREFUL_TYPIST_WEIGHT" Factor;
    user_words "USER_WORD_WEIGHT" Factor;
    user_pairs "USER_PAIR_WEIGHT" Factor;
    spread_x "TOUCH_SPREAD_X" Factor;
    spread_y "TOUCH_SPREAD_Y" Factor;
    offset_y "TOUCH_OFFSET_Y" Offset;
    space_spread_y "SPACE_SPREAD_Y" Factor;
    space_offset_y "SPACE_OFFSET_Y" Offset;
    tail "TOUCH_TAIL_COST" Cost;
    tail_width "TOUCH_TAIL_WIDTH" Factor;

    gaussian "GAUSSIAN_TOUCH_MODEL" Switch(1);
    context_words "CONTEXT_WORDS" Switch(2);
    use_lexicon "USE_LEXICON" Switch(1);
    favourite_from "KEEP_FAVOURITE_FROM" Switch(100);
    beam_bits "BEAM_BITS" Switch(200);
    beam_size "BEAM_SIZE" Switch(2000);
    paper_modes "MODES_AS_PUBLISHED" Switch(2);
}

impl Weights {
    /// The cost of a squared distance in key widths under the paper's touch model.
    pub(crate) fn distance_bits(&self, squared: f32) -> f32 {
        self.distance * BITS_PER_UNIT * squared.min(1.0)
    }
}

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
            Favour::Correction => include_str!("../params/correction.txt"),
            Favour::Balanced => "",
            Favour::Completion => include_str!("../params/completion.txt"),
        };
        let balanced = Self([0.0; SPECS.len()]).changed_by(include_str!("../params/balanced.txt"));
        balanced.and_then(|base| base.changed_by(changes)).expect("a test reads every shipped parameter file")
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
        let text = include_str!("../params/balanced.txt");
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
