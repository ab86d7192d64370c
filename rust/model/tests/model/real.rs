//! Finds the real model for the tests of any crate.

use std::io::Write;

use deft_model::Model;

/// The model that `DEFT_MODEL` names, or else `target/deft.model`. Without either, says that the
/// calling test was skipped.
pub(crate) fn real_model() -> Option<Model> {
    let built = std::path::PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/deft.model"));
    let path = std::env::var_os("DEFT_MODEL").map(Into::into).or(built.exists().then_some(built));
    if path.is_none() {
        // Unlike `eprintln!`, this is not swallowed when the test passes.
        let test = std::thread::current().name().unwrap_or_default().to_owned();
        _ = writeln!(std::io::stderr(), "SKIPPED {test}: no sentence model in DEFT_MODEL or target/deft.model");
    }
    path.map(|path| Model::open(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display())))
}
