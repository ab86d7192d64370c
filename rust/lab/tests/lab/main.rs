//! The lab as its users see it, on the real engine and the English pack.

mod files;
mod quality;
mod tuning;
mod typists;

use deft_decoder::{Geometry, Params};
use deft_lab::{Keyboard, Report, SAMPLE_TEXT, Set, Simulation, evaluate};

fn qwerty() -> Geometry {
    deft_engine::keyboard::letter_geometry("qwerty", 1080.0).unwrap()
}

fn english() -> Keyboard {
    Keyboard::new(vec![deft_packs::shipped("en").unwrap().into()])
}

/// The sample text, typed by the default typists after `change`.
fn trials(change: impl FnOnce(&mut Simulation)) -> String {
    let mut simulation = Simulation::default();
    change(&mut simulation);
    simulation.run(SAMPLE_TEXT, &qwerty(), &english()).unwrap()
}

fn simulated(change: impl FnOnce(&mut Simulation)) -> Set {
    Set::parse("simulated", qwerty(), &trials(change)).unwrap()
}

fn replayed(set: &Set, keyboard: &Keyboard) -> Report {
    evaluate(set, keyboard, &Params::default(), 2).unwrap()
}

/// Makes typists hit the middle of every key.
fn flawless(simulation: &mut Simulation) {
    (simulation.offset, simulation.own_offset, simulation.spread) = ([0.0; 2], 0.0, [0.0; 2]);
    (simulation.slips, simulation.missed_spaces) = (0.0, 0.0);
}
