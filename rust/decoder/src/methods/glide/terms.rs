//! The kinds of evidence for a word. The parameter file says what each is, and what it weighs.
//!
//! `deft fit-glide` fits the weights. They are in bits of the language model, so a glided word's cost
//! adds up with a tapped one's. Evidence in a word's favour has a negative amount.

use crate::params::Weights;

macro_rules! terms {
    ($($term:ident $field:ident $name:literal;)*) => {
        /// One kind of evidence.
        #[derive(Clone, Copy, Debug)]
        pub(super) enum Term {
            $($term,)*
        }

        /// The parameter that weighs each term.
        pub(super) const PARAMETERS: &[&str] = &[$($name,)*];

        impl Terms {
            pub(super) fn bits(&self, weights: &Weights) -> f32 {
                let each = self.0.iter().zip([$(weights.$field,)*]).map(|(amount, weight)| amount * weight);
                weights.glide_evidence * each.sum::<f32>()
            }
        }
    };
}

terms! {
    Key glide_term_key "GLIDE_KEY_WEIGHT";
    Landing glide_term_landing "GLIDE_LANDING_WEIGHT";
    LandingGap glide_term_landing_gap "GLIDE_LANDING_GAP_WEIGHT";
    LandingRow glide_term_landing_row "GLIDE_LANDING_ROW_WEIGHT";
    FirstKey glide_term_first_key "GLIDE_FIRST_KEY_WEIGHT";
    InnerKey glide_term_inner_key "GLIDE_INNER_KEY_WEIGHT";
    SlowMiss glide_term_slow_miss "GLIDE_SLOW_MISS_WEIGHT";
    LastKey glide_term_last_key "GLIDE_LAST_KEY_WEIGHT";
    Lift glide_term_lift "GLIDE_LIFT_WEIGHT";
    Shape glide_term_shape "GLIDE_SHAPE_WEIGHT";
    Heading glide_term_heading "GLIDE_HEADING_WEIGHT";
    Tail glide_term_tail "GLIDE_TAIL_WEIGHT";
    Straight glide_term_straight "GLIDE_STRAIGHT_WEIGHT";
    Slowness glide_term_slowness "GLIDE_SLOWNESS_WEIGHT";
    StrayCorner glide_term_stray_corner "GLIDE_STRAY_CORNER_WEIGHT";
    StrayPause glide_term_stray_pause "GLIDE_STRAY_PAUSE_WEIGHT";
    Rushed glide_term_rushed "GLIDE_RUSHED_WEIGHT";
    Double glide_term_double "GLIDE_DOUBLE_WEIGHT";
    DoubleLinger glide_term_double_linger "GLIDE_DOUBLE_LINGER_WEIGHT";
}

/// How much of each term a reading has.
#[derive(Clone, Copy, Debug)]
pub(super) struct Terms(pub(super) [f32; PARAMETERS.len()]);

impl Terms {
    pub(super) const NONE: Self = Self([0.0; PARAMETERS.len()]);

    pub(super) fn add(&mut self, term: Term, amount: f32) {
        self.0[term as usize] += amount;
    }
}
