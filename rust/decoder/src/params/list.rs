//! Every parameter. `params/balanced.txt` gives each its value and says when it is charged.

use super::spec::{BITS_PER_UNIT, ParamKind, ParamSpec};

/// A line is a field, its name in a file, and its kind. A `premium` is a premium or a discount that
/// was tuned for taps on visible keys.
macro_rules! parameters {
    ($($field:ident $name:literal $kind:expr $(, $premium:ident)?;)*) => {
        /// The parameters as the decoder reads them, with costs in bits.
        #[derive(Clone, Debug)]
        #[cfg_attr(not(feature = "papers"), expect(dead_code, reason = "two switches are the papers' alone"))]
        pub(crate) struct Weights {
            $(pub(crate) $field: f32,)*
        }

        pub(super) const SPECS: &[ParamSpec] = {
            use ParamKind::*;
            &[$(ParamSpec { name: $name, kind: $kind },)*]
        };

        impl Weights {
            /// From a value for each of [`SPECS`].
            pub(super) fn new(values: &[f32]) -> Self {
                let mut values = SPECS.iter().zip(values).map(|(spec, &value)| match spec.kind {
                    ParamKind::Cost => value * BITS_PER_UNIT,
                    _ => value,
                });
                Self { $($field: values.next().unwrap_or_default(),)* }
            }

            /// Drops what was tuned for taps, for a method whose own model prices every error.
            pub(crate) fn make_plain(&mut self) {
                $($(
                    let $premium = &mut self.$field;
                    *$premium = 0.0;
                )?)*
                (self.language, self.unknown_letters) = (1.0, 1.0);
                (self.complete_on_space, self.revision) = (self.plain_complete_on_space, self.plain_revision);
                (self.beam_bits, self.beam_size) = (self.plain_beam_bits, self.plain_beam_size);
            }
        }
    };
}

// Programs know a parameter by its index, so a new one goes after MODES_AS_PUBLISHED.
parameters! {
    distance "DISTANCE_WEIGHT_LENGTH" Factor;
    proximity "PROXIMITY_COST" Cost;
    first_proximity "FIRST_PROXIMITY_COST" Cost;
    omission "OMISSION_COST" Cost;
    omission_same "OMISSION_COST_SAME_CHAR" Cost;
    omission_first "OMISSION_COST_FIRST_CHAR" Cost;
    insertion "INSERTION_COST" Cost;
    insertion_same "INSERTION_COST_SAME_CHAR" Cost;
    insertion_first "INSERTION_COST_FIRST_CHAR" Cost, premium;
    transposition "TRANSPOSITION_COST" Cost;
    space_substitution "SPACE_SUBSTITUTION_COST" Cost, premium;
    vowel_substitution "ADDITIONAL_PROXIMITY_COST" Cost;
    substitution "SUBSTITUTION_COST" Cost;
    new_word "COST_NEW_WORD" Cost, premium;
    later_capital "COST_SECOND_OR_LATER_WORD_FIRST_CHAR_UPPERCASE" Cost;
    language "DISTANCE_WEIGHT_LANGUAGE" Factor;
    first_lookahead "COST_FIRST_LOOKAHEAD" Cost;
    lookahead "COST_LOOKAHEAD" Cost;
    has_proximity "HAS_PROXIMITY_TERMINAL_COST" Cost, premium;
    has_edit "HAS_EDIT_CORRECTION_TERMINAL_COST" Cost, premium;
    has_split "HAS_MULTI_WORD_TERMINAL_COST" Cost, premium;

    vowel_omission_discount "OMISSION_DISCOUNT_VOWEL" Cost, premium;
    late_omission_discount "OMISSION_DISCOUNT_LATE" Cost, premium;
    vowel_insertion_discount "INSERTION_DISCOUNT_VOWEL" Cost, premium;
    substitution_first "SUBSTITUTION_COST_FIRST_CHAR" Cost;
    neighbour "NEIGHBOUR_COST" Cost;
    _retired "SECOND_PROXIMITY_DISCOUNT" Cost;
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
    known_word "KNOWN_WORD_COST" Cost, premium;
    hesitation "HESITATION_WEIGHT" Factor, premium;
    one_letter_hesitation "HESITATION_COST_ONE_LETTER" Cost, premium;
    two_letter_hesitation "HESITATION_COST_TWO_LETTERS" Cost, premium;
    last_omission "OMISSION_COST_LAST_CHAR" Cost, premium;
    last_insertion_discount "INSERTION_DISCOUNT_LAST_CHAR" Cost, premium;
    acronym "ACRONYM_COST" Cost;
    acronym_letter "ACRONYM_LETTER_COST" Cost;
    unknown_word "UNKNOWN_WORD_COST" Cost;
    unknown_letters "UNKNOWN_LETTER_WEIGHT" Factor;
    letter_model "LETTER_MODEL_WEIGHT" Factor;
    single_letter "SINGLE_LETTER_COST" Cost;
    careful "CAREFUL_TYPIST_WEIGHT" Factor, premium;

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

    mild "MILD_BITS" Bits;
    strong "STRONG_BITS" Bits;
    careful_slip_rate "CAREFUL_SLIP_RATE" Factor;
    least_slip_rate "LEAST_SLIP_RATE" Factor;
    common_word "COMMON_WORD_BITS" Bits;
    exact_word "EXACT_WORD_BITS" Bits;
    anchor "ANCHOR_SIZE" Factor;
    deliberate_letter "DELIBERATE_LETTER_BITS" Bits;
    deliberate_word "DELIBERATE_WORD_BITS" Bits;
    own_word_lead "OWN_WORD_LEAD_BITS" Bits;
    short_capitals "SHORT_CAPITALS_BITS" Bits;

    called_for "CALLED_FOR_BITS" Bits;
    uncalled_for "UNCALLED_FOR_WEIGHT" Factor, premium;
    key_edge "KEY_EDGE_BITS" Bits;
    shifted_word "SHIFTED_WORD_BITS" Bits;
    careful_spelling "CAREFUL_SPELLING_WEIGHT" Factor, premium;
    spelling_slip_rate "SPELLING_SLIP_RATE" Factor;
    careful_marks "CAREFUL_MARKS_WEIGHT" Factor, premium;
    mark_slip_rate "MARK_SLIP_RATE" Factor;
    most_completed "MOST_LETTERS_COMPLETED" Switch(48);
    sure_correction "SURE_CORRECTION_BITS" Bits;

    name "NAME_BITS" Bits;
    name_letter "NAME_LETTER_BITS" Bits;
    hidden_doubt "HIDDEN_DOUBT_BITS" Bits;
    hidden_credit "HIDDEN_CREDIT_BITS" Bits, premium;
    skeleton "SKELETON_BITS" Bits, premium;
    hidden_capital "HIDDEN_CAPITAL_BITS" Bits;
    affix "AFFIX_BITS" Bits;
    least_stem "LEAST_STEM_BITS" Bits;
    derived_compound "DERIVED_COMPOUND_BITS" Bits;
    linking_letter "LINKING_LETTER_BITS" Bits;
    doubled_vowel "DOUBLED_VOWEL_BITS" Bits;
    hyphen "HYPHEN_BITS" Bits;
    hyphenated_pair "HYPHENATED_PAIR_BITS" Bits;
    settle_space "SETTLE_SPACE_BITS" Bits;
    crowded_bar "CROWDED_BAR_BITS" Bits;

    clitic "CLITIC_BITS" Bits;
    compound_discount "COMPOUND_DISCOUNT_BITS" Bits;
    foreign_letter "FOREIGN_LETTER_BITS" Bits;
    swapped_key "SWAPPED_KEY_BITS" Bits;

    clear_separator "CLEAR_SEPARATOR_BITS" Bits;
    double_space "DOUBLE_SPACE_BITS" Bits;
    mark "MARK_BITS" Bits;
    lone_mark "LONE_MARK_BITS" Bits;
    space_reach "SPACE_REACH" Factor;

    hopeless "HOPELESS_BITS" Bits;
    merge_caution "MERGE_CAUTION_BITS" Bits;

    split_completion "SPLIT_COMPLETION_BITS" Bits;
    twin "TWIN_BITS" Bits;
    unknown_in_bar_from "UNKNOWN_IN_BAR_FROM" Switch(100);

    word_switch "WORD_SWITCH_RATE" Factor;
    sentence_switch "SENTENCE_SWITCH_RATE" Factor;
    foreign_word "FOREIGN_WORD_BITS" Bits;
    own_word "OWN_WORD_BITS" Bits;
    user_word_prior "USER_WORD_PRIOR" Switch(60000);
    user_pair_discount "USER_PAIR_DISCOUNT" Factor;
    user_pair_prior "USER_PAIR_PRIOR" Factor;

    elastic_spread "ELASTIC_SPREAD" Factor;
    elastic_reach "ELASTIC_REACH" Factor;
    elastic_threshold "ELASTIC_THRESHOLD" Factor;
    elastic_match "ELASTIC_MATCH_BITS" Bits;
    elastic_tap "ELASTIC_TAP_BITS" Bits;
    elastic_radius "ELASTIC_RADIUS_BITS" Bits;
    elastic_margin "ELASTIC_MARGIN_BITS" Bits;

    plain_complete_on_space "PLAIN_COMPLETE_ON_SPACE_BITS" Bits;
    plain_revision "PLAIN_REVISION_BITS" Bits;
    plain_acronym_letter "PLAIN_ACRONYM_LETTER_BITS" Bits;
    plain_beam_bits "PLAIN_BEAM_BITS" Switch(200);
    plain_beam_size "PLAIN_BEAM_SIZE" Switch(2000);

    eyes_free_slip "EYES_FREE_SLIP_BITS" Bits;
    eyes_free_half_double "EYES_FREE_HALF_DOUBLE_BITS" Bits;
    eyes_free_repeated "EYES_FREE_REPEATED_BITS" Bits;
    eyes_free_missing_stroke "EYES_FREE_MISSING_STROKE_BITS" Bits;
    eyes_free_extra_stroke "EYES_FREE_EXTRA_STROKE_BITS" Bits;
    eyes_free_unknown_word "EYES_FREE_UNKNOWN_WORD_BITS" Bits;
    eyes_free_single_letter "EYES_FREE_SINGLE_LETTER_BITS" Bits;
    eyes_free_acronym "EYES_FREE_ACRONYM_BITS" Bits;
    eyes_free_language "EYES_FREE_LANGUAGE_WEIGHT" Factor;
    eyes_free_leaving_word "EYES_FREE_LEAVING_WORD_BITS" Bits;
    eyes_free_leaving_sentence "EYES_FREE_LEAVING_SENTENCE_BITS" Bits;
    eyes_free_anywhere "EYES_FREE_ANYWHERE_BITS" Bits;
    eyes_free_aiming_again "EYES_FREE_AIMING_AGAIN_BITS" Bits;
    eyes_free_wrong_key "EYES_FREE_WRONG_KEY_BITS" Bits;

    chord_other_layer "CHORD_OTHER_LAYER_BITS" Bits;
    chord_swapped "CHORD_SWAPPED_BITS" Bits;
    chord_sound "CHORD_SOUND_ALIKE_BITS" Bits;
    chord_repeated "CHORD_REPEATED_BITS" Bits;
    chord_unknown_word "CHORD_UNKNOWN_WORD_BITS" Bits;
    chord_single_letter "CHORD_SINGLE_LETTER_BITS" Bits;
    chord_acronym "CHORD_ACRONYM_BITS" Bits;
    chord_known_word "CHORD_KNOWN_WORD_BITS" Bits;
    chord_language "CHORD_LANGUAGE_WEIGHT" Factor;

    model "MODEL_WEIGHT" Factor;
    model_veto "MODEL_VETO_BITS" Bits;
    model_caution "MODEL_CAUTION" Factor;
    model_slip "MODEL_SLIP_BITS" Bits;

    glide_compound "GLIDE_COMPOUND_BITS" Bits;

    glide_path_miss "GLIDE_PATH_MISS_BITS" Bits;
    glide_path_miss_keys "GLIDE_PATH_MISS_SIZE" Factor;
    glide_path_scatter "GLIDE_PATH_SCATTER_WEIGHT" Factor;
    glide_path_slow "GLIDE_PATH_SLOW_BITS" Bits;
    glide_path_turn "GLIDE_PATH_TURN_BITS" Bits;
    glide_path_key "GLIDE_PATH_KEY_BITS" Bits;
    glide_path_stray "GLIDE_PATH_STRAY_BITS" Bits;
    glide_path_stray_keys "GLIDE_PATH_STRAY_SIZE" Factor;
    glide_path_across "GLIDE_PATH_ACROSS_BITS" Bits;
    glide_path_backward "GLIDE_PATH_BACKWARD_BITS" Bits;
    glide_path_hook "GLIDE_PATH_HOOK_BITS" Bits;
    glide_notable "GLIDE_NOTABLE_TURN" Factor;
    glide_beam_size "GLIDE_BEAM_SIZE" Switch(2000);
    glide_beam "GLIDE_BEAM_BITS" Switch(200);
    glide_full_slack "GLIDE_FULL_BEAM_SLACK_BITS" Bits;
    glide_ending_slack "GLIDE_ENDING_SLACK_BITS" Bits;
    glide_words "GLIDE_WORDS" Switch(200);

    glide_miss_keys "GLIDE_MISS_SIZE" Factor;
    glide_offset_x "GLIDE_OFFSET_X" Offset;
    glide_offset_y "GLIDE_OFFSET_Y" Offset;
    glide_prior "GLIDE_PRIOR_STROKES" Switch(100);
    glide_memory "GLIDE_MEMORY_STROKES" Switch(1000);
    glide_stretch_gain "GLIDE_STRETCH_RATE" Factor;
    glide_usual_miss "GLIDE_USUAL_MISS" Factor;
    glide_evidence "GLIDE_EVIDENCE_WEIGHT" Factor;

    glide_term_key "GLIDE_KEY_WEIGHT" Factor;
    glide_term_landing "GLIDE_LANDING_WEIGHT" Factor;
    glide_term_landing_gap "GLIDE_LANDING_GAP_WEIGHT" Factor;
    glide_term_landing_row "GLIDE_LANDING_ROW_WEIGHT" Factor;
    glide_term_first_key "GLIDE_FIRST_KEY_WEIGHT" Factor;
    glide_term_inner_key "GLIDE_INNER_KEY_WEIGHT" Factor;
    glide_term_slow_miss "GLIDE_SLOW_MISS_WEIGHT" Factor;
    glide_term_last_key "GLIDE_LAST_KEY_WEIGHT" Factor;
    glide_term_lift "GLIDE_LIFT_WEIGHT" Factor;
    glide_term_shape "GLIDE_SHAPE_WEIGHT" Factor;
    glide_term_heading "GLIDE_HEADING_WEIGHT" Factor;
    glide_term_tail "GLIDE_TAIL_WEIGHT" Factor;
    glide_term_straight "GLIDE_STRAIGHT_WEIGHT" Factor;
    glide_term_slowness "GLIDE_SLOWNESS_WEIGHT" Factor;
    glide_term_stray_corner "GLIDE_STRAY_CORNER_WEIGHT" Factor;
    glide_term_stray_pause "GLIDE_STRAY_PAUSE_WEIGHT" Factor;
    glide_term_rushed "GLIDE_RUSHED_WEIGHT" Factor;
    glide_term_double "GLIDE_DOUBLE_WEIGHT" Factor;
    glide_term_double_linger "GLIDE_DOUBLE_LINGER_WEIGHT" Factor;
}
