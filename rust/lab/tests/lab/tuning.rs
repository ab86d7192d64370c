//! Short searches.

use deft_decoder::Params;
use deft_lab::Figure;
use deft_lab::tune::{Goal, Limit, Plan, Tuner};
use serde_json::Value;

use crate::{english, simulated};

fn goal(sentences: usize) -> Goal {
    Goal::new(simulated(|typists| (typists.typists, typists.sentences) = (6, Some(sentences))), english())
}

/// A search that moves just the parameters that `start` sets.
fn plan(start: &str, walks: usize, steps: usize) -> Plan {
    let mut plan = Plan::default();
    plan.start = Params::parse(start).unwrap();
    plan.moving.retain(|&at| start.split_whitespace().any(|name| name == Params::SPECS[at].name));
    (plan.walks, plan.steps) = (walks, steps);
    plan
}

fn completed(mut tuner: Tuner) -> Value {
    while !tuner.is_done() {
        tuner.step().unwrap();
    }
    tuner.finish().unwrap().to_json()
}

const SPOILT: &str = "DISTANCE_WEIGHT_LANGUAGE 0.15 \n COST_FIRST_LOOKAHEAD 0.5";

#[test]
fn spoilt_parameters_are_mended_for_unseen_typists_too() {
    let (plan, goals) = (plan(SPOILT, 1, 25), [goal(6)]);
    let report = completed(Tuner::new(&plan, &goals, 2, None).unwrap());
    for figure in ["word_score", "saving"] {
        let [start, tuned] = ["start", "balanced"].map(|name| report[name]["held_out"][figure].as_f64().unwrap());
        assert!(tuned > start, "{figure} went from {start} to {tuned}");
    }
    let tuned = Params::parse(report["front"][0]["params"].as_str().unwrap()).unwrap();
    assert!((0..Params::SPECS.len()).all(|at| plan.moving.contains(&at) || tuned.get(at) == plan.start.get(at)));
}

#[test]
fn a_search_is_the_same_on_any_threads_and_after_any_interruption() {
    let (plan, goals) = (plan(SPOILT, 2, 4), [goal(2)]);
    let straight = completed(Tuner::new(&plan, &goals, 1, None).unwrap());
    assert_ne!(straight["start"], straight["balanced"]);
    let mut tuner = Tuner::new(&plan, &goals, 3, None).unwrap();
    while !tuner.is_done() {
        tuner.step().unwrap();
        tuner = Tuner::new(&plan, &goals, 3, Some(&tuner.save())).unwrap();
    }
    assert_eq!(completed(tuner), straight);
}

#[test]
fn the_state_of_another_search_or_version_is_refused() {
    let (mut plan, goals) = (plan(SPOILT, 1, 4), [goal(1)]);
    let saved = Tuner::new(&plan, &goals, 1, None).unwrap().save();
    let refusal =
        |plan: &Plan, saved: &str| Tuner::new(plan, &goals, 1, Some(saved)).err().map(|error| error.to_string());
    assert!(refusal(&plan, &saved.replace(r#""version":1"#, r#""version":2"#)).unwrap().contains("newer Deft"));
    assert!(refusal(&plan, &saved[..saved.len() / 2]).unwrap().starts_with("line 1: EOF"));
    assert!(refusal(&plan, &saved.replace(r#""excess":0.0"#, r#""excess":1.0"#)).unwrap().contains("another version"));
    let first_version = include_str!("data/state-v1.json");
    assert!(refusal(&plan, first_version).unwrap().contains("other sets or options"));
    plan.walks += 1;
    assert_eq!(refusal(&plan, &saved), None);
    plan.seed += 1;
    assert!(refusal(&plan, &saved).unwrap().contains("other sets or options"));
}

#[test]
fn a_ceiling_holds_against_the_objective() {
    // A ceiling on saving is of no use, but the search would surely break it if it could.
    let saving = |limits: Vec<Limit>| {
        let (plan, mut goals) = (plan("COST_FIRST_LOOKAHEAD 0.9", 1, 12), [goal(2)]);
        goals[0].limits = limits;
        let report = completed(Tuner::new(&plan, &goals, 2, None).unwrap());
        ["start", "completion"].map(|name| report[name]["tuned_on"]["saving"].as_f64().unwrap())
    };
    let [start, free] = saving(Vec::new());
    let ceiling = (start + free) / 2.0;
    assert!(start < ceiling && saving(vec![Limit::Ceiling(Figure::Saving, ceiling)])[1] <= ceiling);
}
