//! The files of the command line and the lab.

use deft_decoder::{Geometry, Params};
use deft_engine::Engine;
use deft_engine::replay::{Replay, Session, Trial, parse_layout, with_setting};
use deft_lab::tune::{Goal, Plan, Tuner};
use deft_lab::{Comparison, Keyboard, LabelledTaps, Options, Set, Simulation, evaluate, plot_taps, read_touch_model};
use serde_json::{Map, Value};

use super::kind_and_file;
use super::typing::{MODES, SMALL, check_saving, lot, qwerty, small_engine, type_words};

/// `input` is a line that names a kind of file, and the file.
pub fn traces(input: &[u8]) -> bool {
    let (kind, file) = kind_and_file(input);
    let Ok(text) = str::from_utf8(file) else { return false };
    let typed = |engine: Engine| {
        let mut session = Session::new(engine);
        type_words(&mut session, MODES[lot(input) % 4], &["thsnk", "seeyou"]);
        check_saving(session.engine());
    };
    let changed = |change: &dyn Fn(&mut Engine)| {
        let mut engine = small_engine();
        change(&mut engine);
        typed(engine);
    };
    match kind {
        "trial" => Trial::parse(text).is_ok_and(|trial| replay(&trial, lot(input))),
        "layout" => parse_layout(text).map(|keys| typed(Engine::new(vec![SMALL.clone()], keys))).is_ok(),
        "params" => Params::parse(text).map(|params| changed(&|engine| engine.set_params(params.clone()))).is_ok(),
        "touch-model" => read_touch_model(text).map(|model| changed(&|engine| engine.set_touch_habits(&model))).is_ok(),
        "setting" => {
            with_setting(&Default::default(), text).map(|new| changed(&|engine| engine.set_settings(&new))).is_ok()
        }
        "options" => Options::parse(text).is_ok(),
        "set" => measure(text, qwerty()),
        "text" => simulate(text),
        "search" => resume(text),
        _ => false,
    }
}

fn keyboard() -> Keyboard {
    Keyboard::new(vec![SMALL.clone()])
}

fn replay(trial: &Trial, lot: usize) -> bool {
    let mut keyboard = keyboard();
    keyboard.settings.mode = MODES[lot % 4];
    let outcome = Replay::new(keyboard.engine(&qwerty())).run(trial);
    outcome.inspect(|outcome| assert_eq!(outcome.strips.len(), trial.touches.len() + 1)).is_ok()
}

/// What `deft eval`, `deft fit` and `deft plot` do with a set's trials.
fn measure(trials: &str, geometry: Geometry) -> bool {
    let Ok(set) = Set::parse("fuzz", geometry, trials) else { return false };
    if let Ok(taps) = LabelledTaps::new(&set) {
        _ = (taps.to_json(), plot_taps(&taps, taps.model()));
        read_touch_model(&deft_lab::write_touch_model(taps.model())).expect("a model just fitted is read back");
    }
    let Ok(report) = evaluate(&set, &keyboard(), &Params::default(), 1) else { return false };
    let mut comparison = Comparison::default();
    comparison.push("fuzz".into(), report);
    _ = comparison.summary().to_string();
    true
}

fn simulate(text: &str) -> bool {
    let mut simulation = Simulation::default();
    simulation.typists = 1;
    let Ok(trials) = simulation.run(text, &qwerty(), &keyboard()) else { return false };
    Set::parse("fuzz", qwerty(), &trials).expect("a set just simulated is read back");
    true
}

/// Resumes a search whose saved state has the fields of `json` in place of its own.
fn resume(json: &str) -> bool {
    let set = Set::parse("fuzz", qwerty(), r#"{"text":"a","starts":[0],"touches":["a"," "]}"#).expect("a valid set");
    let goals = [Goal::new(set, keyboard())];
    let mut plan = Plan::default();
    plan.hold_out = 0.0;
    let fresh = Tuner::new(&plan, &goals, 1, None).expect("a valid plan").save();
    let mut state: Map<String, Value> = serde_json::from_str(&fresh).expect("a state is an object");
    let Ok(fields) = serde_json::from_str::<Map<String, Value>>(json) else { return false };
    state.extend(fields);
    let Ok(mut tuner) = Tuner::new(&plan, &goals, 1, Some(&Value::from(state).to_string())) else { return false };
    if !tuner.is_done() {
        tuner.step().expect("the set can be typed");
    }
    _ = tuner.progress();
    let tuned = tuner.finish().expect("the set can be typed");
    _ = (tuned.to_json(), tuned.to_svg());
    true
}
