//! The lab's commands, run as a person runs them.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// A folder with a small simulated set in `set/`.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(TempDir::new().unwrap());
        desk.run("simulate --typists 4 --sentences 2 --out set");
        desk
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_deft"));
        command.args(line.split(' ')).current_dir(self.0.path());
        command
    }

    #[track_caller]
    fn run(&self, line: &str) -> String {
        let output = self.command(line).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    fn json(&self, line: &str) -> Vec<Value> {
        self.run(&format!("{line} --json")).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    fn assert_refused(&self, line: &str, message: &str) {
        let output = self.command(line).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && said.contains(message), "{said}");
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }
}

#[test]
fn eval_sets_two_parameter_files_side_by_side() {
    let desk = Desk::new();
    desk.write("mute.txt", "COST_FIRST_LOOKAHEAD 5\n");
    let reports = desk.json("eval set --params balanced --params mute.txt");
    assert_eq!(reports[0]["saving"], desk.json("eval set")[0]["saving"]);
    assert!(reports[1]["difference"]["saving"].as_f64().unwrap() < -10.0);
    let table = desk.run("eval set --against strength=off --by typist,length");
    for cell in ["strength=off |", "difference |", "| s04 ", "| letters "] {
        assert!(table.contains(cell), "{table}");
    }
}

#[test]
fn malformed_files_are_named_with_line_and_cause() {
    let desk = Desk::new();
    desk.write("bad.txt", "# mine\nOMISSION_COST much\n");
    desk.assert_refused("eval set --params bad.txt", "bad.txt: line 2: OMISSION_COST needs one number");
    desk.assert_refused("eval set --touch-model bad.txt", "bad.txt: line 1: expected a JSON object");
    desk.write("mac.txt", "# mine\rOMISSION_COST much\r");
    desk.assert_refused("eval set --params mac.txt", "mac.txt: line 2: OMISSION_COST needs one number");
    desk.write("empty.txt", "");
    desk.assert_refused("eval set --params empty.txt", "empty.txt: the file is empty");
    desk.assert_refused("eval set --typist nobody", "no trial has the user `nobody`");
    desk.assert_refused("tune set,max-dammage=1 --out tuned", "`max-dammage=1`: expected weight");
    desk.assert_refused("tune set --move BEAM_SIZE --out tuned", "names no parameter that can be tuned");
    desk.assert_refused("simulate --out set", "already holds a set");
    desk.assert_refused("simulate --evaluate --state learned", "leave out --state");
    desk.write("set/trials.jsonl", desk.read("set/trials.jsonl") + "{\"touches\":[]}\n");
    desk.assert_refused("fit set", "trials.jsonl: line 9: missing field `text`");
    desk.write("set/layout.json", "{\"keys\":[\n{\"label\":\"q\"}]}");
    desk.assert_refused("plot set", "layout.json: line 2, column 13: missing field `x`");
}

#[test]
fn a_killed_search_resumes_to_the_same_files() {
    let desk = Desk::new();
    desk.write("start.txt", "COST_FIRST_LOOKAHEAD 0.6\n");
    let tune = "tune set --start start.txt --move *LOOKAHEAD --walks 3 --steps 12 --out";
    let report = desk.run(&format!("{tune} straight"));

    desk.run(&format!("{tune} broken --walks 1").replacen("--walks 3 ", "", 1));
    let mut child =
        desk.command(&format!("{tune} broken")).stderr(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    let mut said = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert_eq!(said.next().unwrap(), "deft: resuming after step 12");
    assert!(said.next().unwrap().starts_with("20/36 α 1.00"));
    child.kill().unwrap();
    child.wait().unwrap();

    assert_eq!(desk.run(&format!("{tune} broken --threads 3")), report);
    for name in ["correction.txt", "balanced.txt", "completion.txt", "front.svg", "report.json"] {
        assert_eq!(desk.read(&format!("broken/{name}")), desk.read(&format!("straight/{name}")));
    }
    let gain = &desk.json("eval set --params start.txt --params broken/completion.txt")[1]["difference"];
    assert!(gain["saving"].as_f64().unwrap() > 0.0);
    desk.assert_refused(
        &format!("{tune} broken --seed 2"),
        "state.json: it is from a search with other sets or options",
    );
}

#[test]
fn a_fitted_model_reaches_eval_plot_and_the_commands_that_type() {
    let desk = Desk::new();
    desk.run("simulate --typists 1 --sentences 20 --offset 0.45,0 --out set --force");
    desk.run("fit set --out model.json");
    let score = |flags| desk.json(&format!("eval set --no-learning{flags}"))[0]["word_score"].as_f64().unwrap();
    assert!(score(" --touch-model model.json") > score(""));
    assert_eq!(desk.run("plot set --touch-model model.json"), desk.run("plot set"));
    assert_ne!(desk.run("explain thaml --touch-model model.json"), desk.run("explain thaml"));
}

#[test]
fn the_terms_of_an_explanation_add_up() {
    let report = &Desk::new().json("explain thaml")[0];
    let candidates = report["candidates"].as_array().unwrap();
    assert_eq!((&candidates[0]["text"], &candidates[0]["entered_by_space"]), (&"thank".into(), &true.into()));
    for candidate in candidates {
        let sum: f64 = candidate["terms"].as_array().unwrap().iter().map(|term| term[1].as_f64().unwrap()).sum();
        assert!((sum - candidate["bits"].as_f64().unwrap()).abs() < 0.02, "{candidate}");
    }
}

#[test]
fn glide_weights_are_fitted_to_strokes_and_can_be_used() {
    let desk = Desk::new();
    desk.assert_refused("fit-glide set", "no trial is one glide");

    let layout: Value = serde_json::from_str(&desk.read("set/layout.json")).unwrap();
    let key = |letter: char| layout["keys"].as_array().unwrap().iter().find(|key| key["label"] == letter.to_string());
    let trial = |(user, word): (usize, &str)| {
        let point = |(at, letter)| serde_json::json!([key(letter).unwrap()["x"], key(letter).unwrap()["y"], 200 * at]);
        let stroke: Vec<Value> = word.chars().enumerate().map(point).collect();
        serde_json::json!({"user": user / 4, "text": word, "touches": [{"stroke": stroke}]}).to_string() + "\n"
    };
    let words = ["people", "because", "thanks", "should", "family", "morning", "question", "number"];
    desk.write("set/trials.jsonl", words.into_iter().enumerate().map(trial).collect::<String>());
    let table = desk.run("fit-glide set --copies 3 --out fitted.txt").replace(' ', "");
    assert!(table.contains("|set|8|100.00|") && table.contains("|set,distorted|24|"), "{table}");
    let fitted = deft_decoder::Params::parse(&desk.read("fitted.txt")).unwrap();
    assert_ne!(fitted, deft_decoder::Params::default());
}
