//! Kills and a full disk. Each test starts this program again to play the keyboard.
#![cfg(unix)]

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use deft_engine::profile::{Store, UserData};
use serde_json::json;

use crate::phone::{Phone, files};

/// Set in the child process, to the folder that it works in.
const CHILD_FOLDER: &str = "DEFT_TEST_FOLDER";
const KILLS: usize = 1000;

fn child_folder() -> Option<PathBuf> {
    env::var_os(CHILD_FOLDER).map(PathBuf::from)
}

/// Adds to `command` what runs the current test alone, as the child.
fn as_child(command: &mut Command, folder: &Path) {
    let test = thread::current().name().unwrap().to_owned();
    command.args(["--exact", &test, "--nocapture"]);
    command.env(CHILD_FOLDER, folder);
}

/// Data that carries the number of its save throughout, over several pages of the disk.
fn numbered(save: u64, phrases: usize) -> UserData {
    let mut data = UserData::default();
    data.shortcuts.insert("save", &save.to_string()).unwrap();
    for i in 0..phrases {
        let phrase = format!("{save:0900}");
        data.shortcuts.insert(&format!("s{i}"), &phrase).unwrap();
    }
    data
}

fn number(data: &UserData) -> u64 {
    data.shortcuts.expand("save").unwrap().parse().unwrap()
}

#[test]
fn a_thousand_kills_while_saving_lose_nothing() {
    const PHRASES: usize = 20;
    if let Some(folder) = child_folder() {
        let store = Store::open(folder).unwrap();
        for save in number(&store.load().unwrap().value).. {
            // Also ends this process if the parent has gone.
            writeln!(std::io::stderr(), "{save}").unwrap();
            store.save(&numbered(save + 1, PHRASES)).unwrap();
        }
    }

    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(folder.path()).unwrap();
    let time_a_save = |_| {
        let start = Instant::now();
        store.save(&numbered(0, PHRASES)).unwrap();
        start.elapsed()
    };
    let one_save: Duration = (0..10).map(time_a_save).min().unwrap();

    let mut rng = fastrand::Rng::with_seed(1);
    let mut killed_mid_write = 0;
    for kill in 0..KILLS {
        let mut command = Command::new(env::current_exe().unwrap());
        as_child(&mut command, folder.path());
        command.stdout(Stdio::null()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut reports = BufReader::new(child.stderr.take().unwrap()).lines();
        let first = reports.next().unwrap().unwrap();
        thread::sleep(one_save.mul_f64(rng.f64() * 2.5));
        child.kill().unwrap();
        child.wait().unwrap();
        let confirmed: u64 = reports.last().map_or(first, Result::unwrap).parse().unwrap();

        let left = files(folder.path()).len();
        assert!(left <= 2, "half-written files pile up");
        killed_mid_write += left - 1;
        let loaded = store.load().unwrap();
        assert_eq!(loaded.set_aside, None, "kill {kill}");
        let found = number(&loaded.value);
        assert!((confirmed..=confirmed + 1).contains(&found), "kill {kill}");
        assert!(loaded.value == numbered(found, PHRASES), "kill {kill}");
    }
    println!("{killed_mid_write} of {KILLS} kills left a half-written file");
    assert!(killed_mid_write > 0, "no kill fell inside a write");
}

/// Runs `work` in a child process, in a folder with room for half a megabyte.
///
/// That is a small file system of its own where Linux lets a user mount one. Elsewhere it is a
/// limit on the size of a file, which makes a write fail part-way just as well.
fn on_a_small_disk(work: impl FnOnce(&Path)) {
    if let Some(folder) = child_folder() {
        return work(&folder);
    }
    let folder = tempfile::tempdir().unwrap();
    let mount = format!(r#"mount -t tmpfs -o size=512k deft "${CHILD_FOLDER}""#);
    let in_namespace = |script: &str| {
        let mut command = Command::new("unshare");
        command.args(["-Urm", "sh", "-c", script]);
        command.env(CHILD_FOLDER, folder.path());
        command
    };
    let mut command = match in_namespace(&mount).output() {
        Ok(trial) if trial.status.success() => in_namespace(&format!(r#"{mount} && "$0" "$@""#)),
        _ => {
            let mut command = Command::new("sh");
            command.args(["-c", r#"trap '' XFSZ; ulimit -f 512; "$0" "$@""#]);
            command
        }
    };
    as_child(command.arg(env::current_exe().unwrap()), folder.path());
    let output = command.output().unwrap();
    let report = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(report.contains("1 passed"), "{report}");
}

/// Takes all the room that is left, and returns the file that holds it.
fn fill(folder: &Path) -> PathBuf {
    let filler = folder.join("filler");
    fs::write(&filler, vec![1; 1 << 20]).unwrap_err();
    filler
}

#[test]
fn a_full_disk_leaves_the_last_save() {
    on_a_small_disk(|folder| {
        let store = Store::open(folder).unwrap();
        store.save(&numbered(1, 20)).unwrap();
        // The first save runs out part-way; the second cannot write a byte.
        store.save(&numbered(2, 1000)).unwrap_err();
        let filler = fill(folder);
        let error = store.save(&numbered(3, 1000)).unwrap_err();
        assert!(error.to_string().contains("user.deft"), "{error}");

        assert!(Store::open(folder).unwrap().load().unwrap().value == numbered(1, 20));
        fs::remove_file(filler).unwrap();
        store.save(&numbered(4, 20)).unwrap();
        assert_eq!(number(&store.load().unwrap().value), 4);
        assert_eq!(files(folder).len(), 1);
    });
}

#[test]
fn a_restore_that_runs_out_of_room_changes_nothing() {
    on_a_small_disk(|folder| {
        // The user data is written before the pins, and only the pins are too large.
        let pin = |i| json!({ "text": format!("{i:019000}"), "pinned": true, "copied_s": 0 });
        let pins: Vec<_> = (0..50).map(pin).collect();
        let body = json!({ "settings": {}, "data": numbered(1, 1), "pins": pins, "pack_bytes": [] });
        let backup = crate::phone::sealed("deft backup 1", body.to_string().as_bytes());

        let mut phone = Phone::start(tempfile::tempdir_in(folder).unwrap());
        phone.add_word("Zorblat");
        let failure = phone.refusal(json!({ "do": "restore" }), &backup);
        assert!(failure.message.contains("storage"), "{failure}");
        assert_eq!(phone.restart().words(), json!(["Zorblat"]));
    });
}
