//! The `deft` program, run as a person runs it, from a folder of its own.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

const TEH: &str = r#"{"context":"so ","touches":["t","e","h"," "]}"#;

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempdir().unwrap())
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_deft"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command
    }

    fn run(&self, arguments: &str, input: impl AsRef<[u8]>) -> Output {
        self.write("input", input);
        let input = fs::File::open(self.0.path().join("input")).unwrap();
        self.command(arguments).stdin(input).output().unwrap()
    }

    /// The lines of JSON from a run that must succeed.
    fn json(&self, arguments: &str, input: impl AsRef<[u8]>) -> Vec<Value> {
        let output = self.run(arguments, input);
        assert!(output.status.success(), "{output:?}");
        json_lines(&output)
    }

    /// The message of a run that must refuse to start.
    fn refusal(&self, arguments: &str) -> String {
        let output = self.run(arguments, TEH);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments}");
        String::from_utf8(output.stderr).unwrap()
    }
}

fn stdout(output: &Output) -> &str {
    str::from_utf8(&output.stdout).unwrap()
}

fn json_lines(output: &Output) -> Vec<Value> {
    stdout(output).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// A trial in which `user` types `keys` mid-sentence.
fn trial(user: &str, keys: &str) -> String {
    let touches: Vec<char> = keys.chars().collect();
    format!("{}\n", json!({"user": user, "context": "so ", "touches": touches}))
}

fn offers_at_end(result: &Value, word: &str) -> bool {
    let strips = result["strips"].as_array().unwrap();
    strips.last().unwrap().as_array().unwrap().contains(&word.into())
}

#[test]
fn help_has_examples_and_the_version_is_the_crates() {
    let folder = Folder::new();
    for arguments in ["--help", "suggest --help", "replay --help"] {
        assert!(stdout(&folder.run(arguments, "")).contains("Examples:"), "{arguments}");
    }
    assert_eq!(stdout(&folder.run("--version", "")).trim(), concat!("deft ", env!("CARGO_PKG_VERSION")));
}

#[test]
fn suggest_marks_the_correction_and_uses_the_context() {
    let folder = Folder::new();
    assert!(stdout(&folder.run("suggest thaml", "")).lines().any(|line| line == "thank *"));
    let report = &folder.json("suggest --context thank --json", "")[0];
    assert_eq!(report["suggestions"][0], json!({"text": "you", "kind": "word", "entered_by_space": false}));
}

#[test]
fn replay_gives_text_and_a_strip_and_a_time_for_each_touch() {
    let result = &Folder::new().json("replay", TEH)[0];
    assert_eq!(result["text"], "so the ");
    assert_eq!(result["strips"].as_array().unwrap().len(), 5);
    assert_eq!(result["micros"].as_array().unwrap().len(), 4);
}

#[test]
fn replay_answers_each_line_before_the_next_is_sent() {
    let folder = Folder::new();
    let mut child = folder.command("replay").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    for _ in 0..2 {
        writeln!(input, "{TEH}").unwrap();
        assert!(lines.next().unwrap().unwrap().contains("so the "));
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_bad_line_is_answered_in_its_place_and_the_rest_run() {
    let bad: [&[u8]; 4] = [b"{", br#"{"touches":["a",{"pick":"zzz"}]}"#, br#"{"touches":[{"cursor":9}]}"#, b"\xe9"];
    let input = [&bad.join(&b'\n')[..], b"\n\n", TEH.as_bytes()].concat();
    let output = Folder::new().run("replay", input);
    let results = json_lines(&output);
    assert_eq!((output.status.code(), results.len()), (Some(1), 5));
    for (result, start) in
        results.iter().zip(["line 1: EOF", "line 2: touch 2: ", "line 3: touch 1: ", "line 4: the text is not UTF-8"])
    {
        assert!(result["error"].as_str().unwrap().starts_with(start), "{result}");
    }
    assert_eq!(results[4]["text"], "so the ");
}

#[test]
fn picks_cursor_moves_fields_and_times_are_replayed() {
    let space = |ms| json!([540, 5000, ms]);
    for (trial, text) in [
        (json!({"context": "my comput", "touches": [{"pick": "COMPUTER"}, "."]}), "my computer."),
        (json!({"context": "😀 planet", "touches": [{"cursor": 7}, "⌫", "⇧", "x", "⏎"]}), "😀 plaX\net"),
        (json!({"field": "password", "touches": ["T", "e", "h", " ", "é"]}), "Teh é"),
        (json!({"context": "ok", "touches": [" ", space(400)]}), "ok. "),
        (json!({"context": "ok", "touches": [" ", space(4000)]}), "ok  "),
    ] {
        assert_eq!(Folder::new().json("replay", trial.to_string())[0]["text"], text);
    }
}

#[test]
fn learning_lasts_for_one_user_unless_it_is_off() {
    let input = trial("a", "zorblat and zorblat ") + &trial("a", "zorb") + &trial("b", "zorb");
    let offered = |arguments| {
        let results = Folder::new().json(arguments, &input);
        [1, 2].map(|line| offers_at_end(&results[line], "zorblat"))
    };
    assert_eq!(offered("replay"), [true, false]);
    assert_eq!(offered("replay --no-learning"), [false, false]);
    assert_eq!(offered("replay --state new/state"), [true, true]);
}

#[test]
fn state_outlives_the_program_and_no_learning_leaves_it_alone() {
    let folder = Folder::new();
    folder.json("replay --state state", trial("a", "zorblat and zorblat "));
    let offered = |arguments| offers_at_end(&folder.json(arguments, trial("b", "zorb"))[0], "zorblat");
    folder.json("replay --state state --no-learning", trial("a", "other words "));
    assert!(!offered("replay --state state --no-learning"));
    assert!(offered("replay --state state"));
    assert!(stdout(&folder.run("suggest zorb --state state", "")).contains("zorblat"));
}

#[test]
fn what_an_answered_trial_taught_survives_a_kill() {
    let folder = Folder::new();
    let mut command = folder.command("replay --state state");
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let line = trial("a", "zorblat and zorblat ");
    child.stdin.as_mut().unwrap().write_all(line.as_bytes()).unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(offers_at_end(&folder.json("replay --state state", trial("a", "zorb"))[0], "zorblat"));
}

#[test]
fn files_and_input_may_be_saved_as_windows_saves_them() {
    let folder = Folder::new();
    let utf16 =
        |text: &str| -> Vec<u8> { format!("\u{feff}{text}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect() };
    let layout = r#"{"keys":[{"label":"ö","x":1,"y":1,"w":2,"h":2},{"label":"b","x":3,"y":1,"w":2,"h":2}]}"#;
    let trial = r#"{"field":"password","touches":[[1,1],[9,-9]]}"#;
    folder.write("keys.json", utf16(layout));
    for input in [utf16(trial), format!("\u{feff}{trial}\r\n").into_bytes()] {
        assert_eq!(folder.json("replay --layout keys.json", input)[0]["text"], "öb");
    }
}

#[test]
fn settings_change_what_is_typed() {
    assert_eq!(Folder::new().json("replay --set strength=off", TEH)[0]["text"], "so teh ");
}

#[test]
fn a_pack_file_is_used_and_a_bad_one_is_refused_by_name() {
    let folder = Folder::new();
    let pack = fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../packs/en.pack")).unwrap();
    folder.write("good.pack", &pack);
    folder.write("cut.pack", &pack[..pack.len() / 2]);
    folder.write("words.pack", "not a pack at all, but a list of words that is long enough to be one");
    assert_eq!(folder.json("replay --pack good.pack", TEH)[0]["text"], "so the ");
    folder.write("newer.pack", [&pack[..8], &[99], &pack[9..]].concat());
    for (name, cause) in
        [("missing.pack", "cannot read"), ("cut.pack", "truncated"), ("words.pack", "not a"), ("newer.pack", "update")]
    {
        let said = folder.refusal(&format!("replay --pack {name}"));
        assert!(said.matches(name).count() == 1 && said.contains(cause), "{said}");
    }
}

#[test]
fn bad_flags_and_files_are_refused_with_the_cause() {
    let folder = Folder::new();
    folder.write("keys.json", "{\n\"keys\": 3}");
    folder.write("params.txt", "\nNO_SUCH_COST = 1\n");
    for (arguments, cause) in [
        ("replay --lang xx", "choose from en"),
        ("replay --lang en,en,en,en", "one to 3"),
        ("replay --mode swipe", "elastic"),
        ("replay --layout keys.json", "keys.json: line 2"),
        ("replay --layout none.json", "none.json"),
        ("replay --params params.txt", "params.txt: line 2"),
        ("replay --set strength=huge", "`mild`"),
        ("replay --set strenght=off", "strength"),
        ("replay --state keys.json", "keys.json"),
    ] {
        let message = folder.refusal(arguments);
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}
