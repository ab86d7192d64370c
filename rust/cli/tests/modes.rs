//! `deft modes`, run as a person runs it, on seeded and simulated typing.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

/// What a command prints, or what it says when it refuses.
fn deft(folder: &TempDir, line: &str) -> Result<String, String> {
    let output = Command::new(env!("CARGO_BIN_EXE_deft")).args(line.split(' ')).current_dir(folder).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

fn figures(folder: &TempDir, line: &str) -> Value {
    serde_json::from_str(&deft(folder, &format!("modes {line} --json")).unwrap()).unwrap()
}

fn figure(figures: &Value, row: &str, column: &str) -> f64 {
    let rows = figures["rows"].as_array().unwrap();
    rows.iter().find(|other| other["name"] == row).unwrap()[column].as_f64().unwrap()
}

#[test]
fn chords_with_the_papers_errors_are_corrected() {
    let folder = TempDir::new().unwrap();
    deft(&folder, "modes simulate-chords --out set").unwrap();
    let figures = figures(&folder, "compare set");
    let [typed, paper, ours] = ["as typed", "paper", "Deft"].map(|row| 100.0 - figure(&figures, row, "word_score"));
    assert!((8.5..12.5).contains(&typed) && paper < 3.5 && ours < paper.min(2.0), "{figures}");
    assert!(deft(&folder, "modes simulate-chords --out set").unwrap_err().contains("--force"));
}

#[test]
fn a_text_is_chorded_alike_however_its_accents_are_stored() {
    let folder = TempDir::new().unwrap();
    let [composed, decomposed] = ["the café is near", "the cafe\u{301} is near"].map(|text| {
        fs::write(folder.path().join("text"), text).unwrap();
        deft(&folder, "modes simulate-chords text --typists 1 --force --out set").unwrap();
        fs::read_to_string(folder.path().join("set/trials.jsonl")).unwrap()
    });
    assert_eq!(composed, decomposed);
}

#[test]
fn a_log_of_chords_fits_the_matrix_that_the_keyboard_then_uses() {
    let folder = TempDir::new().unwrap();
    deft(&folder, "modes simulate-chords --typists 1 --sentences 1 --out log").unwrap();
    let chart = figures(&folder, "chart");
    let chords = chart["chords"].as_array().unwrap();
    assert_eq!(chords.len(), 31);
    let touch =
        |c: char| json!({"chord": chords.iter().find(|row| row["layers"][0] == c.to_string()).unwrap()["chord"]});
    let trial = |text, typed: &str| {
        format!(
            "{}\n",
            json!({"user": "a", "context": "", "text": text, "touches": typed.chars().map(touch).collect::<Vec<_>>()})
        )
    };
    // This typist presses the chord of `q` for a third of all `b`.
    let log = [trial("about", "aqout"), trial("about", "about"), trial("about", "about")].concat().repeat(200);
    fs::write(folder.path().join("log/trials.jsonl"), log + &trial("about", "zzzzz")).unwrap();
    let fit = figures(&folder, "fit-chords log --state state");
    assert_eq!((&fit["trials"], &fit["skipped_lines"]), (&json!(600), &json!([601])));
    assert!((0.25..0.34).contains(&fit["matrix"]["b"]["q"].as_f64().unwrap()), "{}", fit["matrix"]["b"]);

    let cost = |flags: &str| {
        let explained = deft(&folder, &format!("explain aqout --set mode=chord --json{flags}")).unwrap();
        let explained: Value = serde_json::from_str(&explained).unwrap();
        explained["candidates"][0]["bits"].as_f64().unwrap()
    };
    assert!(cost(" --state state") < cost("") - 5.0);

    fs::write(folder.path().join("log/trials.jsonl"), trial("about", "zzzzz")).unwrap();
    let refusal = deft(&folder, "modes fit-chords log").unwrap_err();
    assert!(refusal.contains("trials.jsonl") && refusal.contains("no trial has chords"), "{refusal}");
}

#[test]
fn the_lexicon_repeats_rashid_and_smiths_experiments() {
    let folder = TempDir::new().unwrap();
    assert!(figure(&figures(&folder, "patterns"), "whole lexicon", "unique_patterns") > 99.5);
    let curve = figures(&folder, "noise --sigma 0.1,0.5 --typists 10");
    for column in ["paper_first", "deft_first"] {
        assert!(figure(&curve, "σ = 0.1", column) > 95.0 && figure(&curve, "σ = 0.5", column) > 70.0, "{curve}");
    }
}

#[test]
fn elastic_and_relative_mode_beat_their_papers_on_unsteady_taps() {
    let folder = TempDir::new().unwrap();
    deft(&folder, "simulate --typists 2 --sentences 20 --spread 0.4,0.3 --segmented --out set").unwrap();
    for mode in ["elastic", "relative"] {
        let figures = figures(&folder, &format!("compare set --set mode={mode}"));
        let [paper, ours] = ["paper", "Deft"].map(|row| figure(&figures, row, "word_score"));
        assert!(ours > paper.max(90.0) && paper > 50.0, "{figures}");
        assert!(mode == "elastic" || figure(&figures, "Deft, all taps moved", "word_score") > ours - 1.0, "{figures}");
    }
    assert!(deft(&folder, "modes compare set").unwrap_err().contains("--set mode=elastic"));
}
