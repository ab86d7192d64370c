//! The shipped keyboard on seeded, simulated typing. Each floor is a little under what it scores;
//! raise the floors when it gets better.

use deft_decoder::{Favour, Params};
use deft_lab::Figure::{self, Damaged, Saving, WordScore};
use deft_lab::{Report, evaluate};

use crate::{english, flawless, replayed, simulated};

#[track_caller]
fn assert_floor(report: &Report, figure: Figure, floor: f64) {
    let value = report.figure(figure).unwrap();
    assert!(value >= floor, "{} has dropped to {value:.2}; its floor is {floor}", figure.name());
}

#[test]
fn ordinary_typists_keep_their_word_score_and_saving() {
    let report = replayed(&simulated(|typists| typists.sentences = Some(28)), &english());
    assert_floor(&report, WordScore, 98.2);
    assert_floor(&report, Saving, 53.4);
}

#[test]
fn sloppy_typists_keep_their_word_score_and_saving() {
    let report = replayed(&simulated(|typists| typists.spread = [0.38, 0.28]), &english());
    assert_floor(&report, WordScore, 93.0);
    assert_floor(&report, Saving, 47.0);
}

#[test]
fn exact_typing_is_left_alone() {
    let report = replayed(&simulated(flawless), &english());
    assert_floor(&report, WordScore, 99.6);
    assert!(report.figure(Damaged).unwrap() <= 0.3, "{:?}", report.figure(Damaged));
}

#[test]
fn favouring_completion_saves_more_than_favouring_correction() {
    let set = simulated(|_| {});
    let saving = |favour| evaluate(&set, &english(), &Params::preset(favour), 2).unwrap().figure(Saving).unwrap();
    assert!(saving(Favour::Completion) > saving(Favour::Correction));
}

#[test]
fn learning_helps_a_typist_with_an_offset_and_private_words() {
    let set = simulated(|typists| (typists.typists, typists.offset, typists.private_words) = (1, [0.2, 0.2], 12));
    let mut forgetful = english();
    forgetful.settings.learning = false;
    let (without, with) = (replayed(&set, &forgetful), replayed(&set, &english()));
    for figure in [WordScore, Saving] {
        assert_floor(&with, figure, without.figure(figure).unwrap() + 1.5);
    }
}
