//! `lexicon-build model`, without the network.

#[path = "../../rust/model/tests/model/toy.rs"]
#[allow(dead_code, reason = "the model's own tests use the rest")]
mod toy;

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::path::Path;
use std::process::Command;

/// Runs the command in `folder`, where it finds no earlier download, and returns its error.
fn refusal(folder: &Path, arguments: &str, variables: &[(&str, &str)]) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lexicon-build"));
    command.arg("model").args(arguments.split(' ')).current_dir(folder).env_remove("HF_HUB_OFFLINE");
    command.env("HF_HUB_CACHE", folder).env("no_proxy", "127.0.0.1").envs(variables.iter().copied());
    let output = command.output().unwrap();
    let error = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(if error.contains("cannot fetch") { 69 } else { 1 }), "{error}");
    assert!(!folder.join("out.model").exists());
    error
}

/// The address of a hub that gives one response.
fn hub(status: &'static str) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        let (mut stream, _) = listener.accept().unwrap();
        BufReader::new(&stream).lines().map(Result::unwrap).find(String::is_empty);
        write!(stream, "HTTP/1.1 {status}\r\nContent-Length: 2\r\n\r\n{{}}").unwrap();
    });
    address
}

#[test]
fn a_hub_that_refuses_or_sends_another_file_gives_a_clear_error() {
    let folder = tempfile::tempdir().unwrap();
    let fetch = |variable, value: &str| refusal(folder.path(), "-o out.model --cache cache", &[(variable, value)]);
    assert!(fetch("HF_HUB_OFFLINE", "1").contains("give a copy of the model with --from: HF_HUB_OFFLINE is set"));
    assert!(fetch("HF_ENDPOINT", &hub("403 Forbidden")).contains("cannot be reached, or refused"));
    assert!(fetch("HF_ENDPOINT", &hub("200 OK")).contains("not the pinned"));
}

#[test]
fn a_folder_must_hold_a_multilingual_whisper_and_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let from = |output: &str| refusal(folder.path(), &format!("-o {output} --from ."), &[]);
    assert!(from("out.model").contains("cannot read ./tokenizer.json"));
    std::fs::write(folder.path().join("tokenizer.json"), toy::tokenizer()).unwrap();
    std::fs::write(folder.path().join("model.safetensors"), toy::weights("nothing")).unwrap();
    assert!(from("out.model").contains("not a multilingual Whisper's"));
    assert!(from("model.safetensors").contains("is an input"));
}
