//! Choosing languages.

use serde_json::json;

use crate::phone::Phone;

#[test]
fn the_first_run_follows_the_phones_languages() {
    let first_run = |locales| Phone::locked(tempfile::tempdir().unwrap(), locales).typing();
    assert_eq!(first_run(&["ja", "de", "en"]), ["Deutsch", "English"]);
    assert_eq!(first_run(&["ja"]), ["English"]);
}

#[test]
fn up_to_three_of_one_script_are_typed_at_once() {
    let mut phone = Phone::new();
    for code in ["ru", "de", "fr", "es"] {
        phone.ask(json!({ "do": "enable_language", "code": code, "on": true }));
    }
    assert_eq!(phone.typing(), ["English", "Deutsch", "Français"]);
    phone.ask(json!({ "do": "use_language", "code": "ru" }));
    assert_eq!(phone.typing(), ["Русский"]);
    phone.ask(json!({ "do": "use_language", "code": "es" }));
    assert_eq!(phone.typing(), ["Español", "English", "Deutsch"]);
    phone.set("mix_languages", false);
    assert_eq!(phone.restart().typing(), ["Español"]);
}

#[test]
fn the_last_language_stays_on() {
    let off = json!({ "do": "enable_language", "code": "en", "on": false });
    Phone::new().refusal(off, &[]);
}

#[test]
fn a_missing_language_is_reported_and_the_rest_work() {
    let mut phone = Phone::new();
    phone.set("languages", json!(["xx", "en"]));
    assert_eq!(phone.typing(), ["English"]);
    assert!(phone.problems().contains("“xx” could not be loaded"));
}

#[test]
fn the_licences_cover_every_language_and_library() {
    let notices = Phone::new().ask(json!({ "do": "notices" }))["notices"].take();
    let notices = notices.as_array().unwrap();
    for code in deft_packs::CODES {
        let name = deft_packs::shipped(code).unwrap().info().name.clone();
        assert!(notices.iter().any(|n| n["subject"] == name), "{name}");
    }

    let tree = std::process::Command::new(env!("CARGO"))
        .args(["tree", "--package=deft-jni", "--all-features", "--edges=normal,no-proc-macro"])
        .args(["--target=aarch64-linux-android", "--prefix=none", "--locked"])
        .output()
        .unwrap();
    assert!(tree.status.success(), "{tree:?}");
    let sources = notices.iter().filter_map(|n| n["source"].as_str());
    let named: Vec<&str> = sources.flat_map(|source| source.split(", ")).collect();
    let crates = str::from_utf8(&tree.stdout).unwrap().lines();
    let mut missing: Vec<&str> = crates.filter_map(|line| line.split(' ').next()).collect();
    missing.retain(|name| !name.starts_with("deft-") && !named.contains(name));
    assert!(missing.is_empty(), "add to libraries.txt: {missing:?}");
}
