//! Instructions for a touch: callgrind over `deft replay`, less a run with no input.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::{Map, Value};

use crate::Row;
use crate::workload::Workload;

/// The fields that `deft replay` reads. The rest of a set's line would only cost it time.
const TRIAL_FIELDS: [&str; 4] = ["user", "context", "field", "touches"];

pub(crate) fn measure(workload: &Workload, profile: Option<&Path>) -> Result<Row> {
    let row = |value| Row { name: "Instructions for a touch".into(), value, unit: "", goal: Some(400_000.0) };
    if Command::new("valgrind").arg("--version").output().is_err() {
        return Ok(row(Err("install valgrind")));
    }
    let deft = std::env::current_exe()?.with_file_name("deft");
    ensure!(deft.exists(), "{} is not built; run `cargo xtask bench`", deft.display());
    let folder = tempfile::tempdir()?;
    let [layout, trials, counts] =
        ["layout.json", "trials.jsonl", "callgrind.out"].map(|name| folder.path().join(name));
    fs::write(&layout, deft_lab::write_layout(workload.set.geometry()))?;

    let count = |lines: &str| -> Result<f64> {
        fs::write(&trials, lines)?;
        let mut command = Command::new("valgrind");
        command.args(["--tool=callgrind", "--quiet"]).arg(format!("--callgrind-out-file={}", counts.display()));
        command.arg(&deft).arg("replay").arg("--layout").arg(&layout).arg("--pack").arg(&workload.pack_path);
        let status = command.stdin(File::open(&trials)?).stdout(Stdio::null()).status()?;
        ensure!(status.success(), "`deft replay` failed under callgrind ({status})");
        let counts = fs::read_to_string(&counts)?;
        let total = counts.lines().find_map(|line| line.strip_prefix("summary:")?.trim().parse().ok());
        total.context("callgrind wrote no summary")
    };
    let start_up = count("")?;
    let total = count(&bare_trials(&workload.lines)?)?;
    if let Some(profile) = profile {
        fs::copy(&counts, profile).with_context(|| profile.display().to_string())?;
    }
    Ok(row(Ok((total - start_up) / workload.touches() as f64)))
}

fn bare_trials(lines: &str) -> Result<String> {
    let bare = |line: &str| {
        let mut trial: Map<String, Value> = serde_json::from_str(line)?;
        trial.retain(|field, _| TRIAL_FIELDS.contains(&&**field));
        Ok(format!("{}\n", Value::from(trial)))
    };
    lines.lines().filter(|line| !line.trim().is_empty()).map(bare).collect()
}
