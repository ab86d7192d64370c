//! The stored files: old versions, newer versions and damage.

use std::fs;

use deft_engine::profile::{Backup, FormatError, Settings, Store, Theme, UserData};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::{Value, json};

use crate::phone::{Phone, sealed};

// Files as released versions wrote them. They never change: a new version adds its own.
const SETTINGS_1: &[u8] = include_bytes!("files/settings-1.deft");
const USER_1: &[u8] = include_bytes!("files/user-1.deft");
const CLIPS_1: &[u8] = include_bytes!("files/clips-1.deft");
const BACKUP_1: &[u8] = include_bytes!("files/backup-1.deft");

const NAMES: [&str; 3] = ["device/settings.deft", "private/user.deft", "private/clips.deft"];

fn phone_with(contents: [&[u8]; 3]) -> Phone {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in NAMES.iter().zip(contents) {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    Phone::start(folder)
}

fn assert_holds_the_sample(mut phone: Phone) {
    assert_eq!(phone.problems(), "[]");
    assert_eq!(phone.profile.settings().theme, Theme::Dark);
    assert_eq!(phone.words(), json!(["Zorblat"]));
    let data = phone.profile.data();
    assert_eq!(data.shortcuts.expand("omw"), Some("on my way"));
    assert!(data.emails.iter().eq(["sam@example.org"]));
    assert!(data.emoji.iter().eq(["🙂"]));
    assert_eq!(phone.state()["clips"][0]["text"], "a pinned clip");
}

#[test]
fn version_1_is_read() {
    assert_holds_the_sample(phone_with([SETTINGS_1, USER_1, CLIPS_1]));
    let mut phone = Phone::new();
    phone.import(json!({ "do": "restore" }), BACKUP_1).unwrap();
    assert_holds_the_sample(phone.restart());
}

#[test]
fn every_setting_of_version_1_keeps_its_value() {
    let stored: Value = serde_json::from_str(str::from_utf8(SETTINGS_1).unwrap().split_once('\n').unwrap().1).unwrap();
    let mut restored = Phone::new();
    restored.import(json!({ "do": "restore" }), BACKUP_1).unwrap();
    for mut phone in [phone_with([SETTINGS_1, USER_1, CLIPS_1]), restored] {
        assert!(phone.profile.settings().placements.is_empty(), "its form and height hold in every posture");
        // A new kind of setting writes the file again.
        phone.ask(json!({ "do": "place", "posture": "sideways", "placement": { "form": "floating", "gap_dp": 999 } }));
        let settings = json!(phone.restart().profile.settings());
        assert_eq!(settings["placements"], json!({ "sideways": { "form": "floating", "gap_dp": 64 } }));
        for (key, value) in stored.as_object().unwrap() {
            assert_eq!(&settings[key], value, "{key}");
        }
    }
}

#[test]
fn a_backup_survives_being_saved_by_a_text_editor() {
    let text = format!("\u{FEFF}{}\n", str::from_utf8(BACKUP_1).unwrap()).replace('\n', " \r\n");
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [text.as_bytes(), &utf16, BACKUP_1.trim_ascii()] {
        let mut phone = Phone::new();
        phone.import(json!({ "do": "restore" }), file).unwrap();
        assert_holds_the_sample(phone);
    }
    let edited = text.replace("dark", "light");
    Phone::new().refusal(json!({ "do": "restore" }), edited.as_bytes());
}

#[test]
fn every_cut_and_every_flipped_bit_is_seen_as_damage() {
    let damaged = |bytes: &[u8]| match UserData::from_bytes(bytes) {
        Ok(_) | Err(FormatError::Newer { .. }) => false,
        Err(_) => true,
    };
    for at in 0..USER_1.len() {
        assert!(damaged(&USER_1[..at]), "cut at {at}");
        for bit in 0..8 {
            let mut bytes = USER_1.to_vec();
            bytes[at] ^= 1 << bit;
            assert!(damaged(&bytes), "bit {bit} of byte {at}");
        }
    }
}

#[test]
fn each_damaged_store_is_set_aside_and_kept() {
    let folder = tempfile::tempdir().unwrap();
    let (store, file) = (Store::open(&folder).unwrap(), folder.path().join("user.deft"));
    fs::write(&file, "first").unwrap();
    let loaded = store.load().unwrap();
    assert_eq!(loaded.value, UserData::default());

    // Damage after loading is not overwritten either.
    fs::write(&file, "second").unwrap();
    store.save(&loaded.value).unwrap();
    assert_eq!(fs::read(loaded.set_aside.unwrap()).unwrap(), b"first");
    let second = folder.path().join("user.deft.damaged-2");
    assert_eq!(fs::read(second).unwrap(), b"second");
    assert_eq!(store.load().unwrap().set_aside, None);
}

#[test]
fn damage_to_one_file_is_reported_and_spares_the_others() {
    let mut phone = phone_with([SETTINGS_1, &USER_1[..USER_1.len() - 9], CLIPS_1]);
    assert!(phone.problems().contains("Your words could not be read"));
    assert_eq!(phone.profile.settings().theme, Theme::Dark);
    phone.add_word("Quuxly");
    assert!(phone.stores("Zorblat"));
    phone.ask(json!({ "do": "forget_learning" }));
    assert!(!phone.stores("Zorblat"));
}

#[test]
fn newer_files_are_left_alone() {
    let newer = ["settings", "user", "clips"].map(|kind| sealed(&format!("deft {kind} 2"), b"?"));
    let mut phone = phone_with(newer.each_ref().map(Vec::as_slice));
    assert_eq!(phone.problems().matches("newer Deft").count(), 3);

    phone.set("theme", "dark");
    phone.ask(json!({ "do": "copy", "text": "clip" }));
    phone.ask(json!({ "do": "note_emoji", "emoji": "🙂" }));
    phone.ask(json!({ "do": "save" }));
    phone.refusal(json!({ "do": "add_word", "word": "Zorblat" }), &[]);
    phone.refusal(json!({ "do": "restore" }), BACKUP_1);
    assert!(phone.profile.backup().is_err());
    let store = Store::open(phone.path("private")).unwrap();
    assert!(store.load().is_err() && store.save(&UserData::default()).is_err());

    assert_eq!(phone.typing(), ["English"]);
    for (name, bytes) in NAMES.iter().zip(newer) {
        assert_eq!(fs::read(phone.path(name)).unwrap(), bytes);
    }
}

#[test]
fn settings_are_brought_into_range() {
    let body = json!({
        "height_percent": 9000, "languages": ["../x", "de", "de"], "chord_keys": "aaaaa", "later": 1
    });
    let file = sealed("deft settings 1", body.to_string().as_bytes());
    let settings = Settings::from_bytes(&file).unwrap();
    assert_eq!(settings.height_percent, 140);
    assert_eq!(settings.languages, ["de"]);
    assert_eq!(settings.chord_keys, Settings::default().chord_keys);

    let mut phone = Phone::new();
    phone.refusal(json!({ "do": "set", "key": "theme", "value": 3 }), &[]);
    phone.refusal(json!({ "do": "set", "key": "nothing", "value": 3 }), &[]);
}

#[test]
fn what_could_not_be_read_back_is_not_written() {
    let beyond_f32 = json!({ "learned": { "touches": { "e": {
        "taps": 1e39, "x": 0, "y": 0, "xx": 0, "yy": 0, "xy": 0
    } } } });
    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(&folder).unwrap();
    let saved = UserData::from_bytes(USER_1).unwrap();
    store.save(&saved).unwrap();
    let infinite = serde_json::from_value(beyond_f32).unwrap();
    store.save(&infinite).unwrap_err();
    assert_eq!(store.load().unwrap().value, saved);
}

/// The value that `path` leads to, inside `value`.
fn inner<'a>(value: &'a mut Value, path: &[Index]) -> &'a mut Value {
    let count = value.as_object().map(|map| map.len()).or(value.as_array().map(Vec::len)).unwrap_or(0);
    let Some((step, rest)) = path.split_first().filter(|_| count > 0) else { return value };
    match value {
        Value::Object(map) => inner(map.values_mut().nth(step.index(count)).unwrap(), rest),
        items => inner(&mut items[step.index(count)], rest),
    }
}

#[test]
fn a_crafted_backup_is_refused_or_harmless_and_is_never_quoted() {
    let body = BACKUP_1.split(|&b| b == b'\n').nth(1).unwrap();
    let sample: Value = serde_json::from_slice(body).unwrap();
    let long = "Zorblat ".repeat(400);
    let hostile = json!([null, 0, -1, 255, 65535, u32::MAX, u64::MAX, 3e38, "", long, [[]], {}]);
    let hostile = select(hostile.as_array().unwrap().clone());
    let (phone, restored) = (std::cell::RefCell::new(Phone::new()), std::cell::Cell::new(0));
    proptest!(ProptestConfig::with_cases(400), |(path in any::<[Index; 6]>(), hostile in hostile)| {
        let (mut phone, mut body) = (phone.borrow_mut(), sample.clone());
        *inner(&mut body, &path) = hostile;
        let file = sealed("deft backup 1", body.to_string().as_bytes());
        match phone.import(json!({ "do": "restore" }), &file) {
            Ok(_) => {
                restored.update(|count| count + 1);
                let text = "zorblta teh";
                phone.ask(json!({ "do": "check_spelling", "text": text, "language": "en", "limit": 3 }));
                Backup::from_bytes(&phone.profile.backup().unwrap()).unwrap();
            }
            Err(failure) => assert!(!failure.message.contains("Zorblat")),
        }
    });
    assert!(restored.get() > 0);
}
