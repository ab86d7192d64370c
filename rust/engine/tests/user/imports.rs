//! Backups, Gboard dictionaries, packs and word lists.

use std::fs;

use serde_json::{Value, json};

use crate::phone::{Phone, sealed, shipped};

const GBOARD: &str = "# Gboard Dictionary version:1\n\tZorblat\ten-US\nomw\ton my way\t\n\
                      \tMinas Tirith\t\n\tsam@example.org\t\n";
const WORD_LIST: &[u8] = b"saluton 120\nmondo 45\ndankon 80\n";

fn gboard(skip_bad_lines: bool) -> Value {
    json!({ "do": "import_gboard", "skip_bad_lines": skip_bad_lines })
}

fn word_list(name: &str) -> Value {
    json!({ "do": "import_word_list", "name": name, "like": "en" })
}

#[test]
fn a_backup_carries_everything_to_another_phone() {
    let mut old = Phone::new();
    old.set("theme", "dark");
    old.import(gboard(false), GBOARD.as_bytes()).unwrap();
    old.import(word_list("Esperanto"), WORD_LIST).unwrap();
    old.ask(json!({ "do": "note_emoji", "emoji": "🙂" }));
    old.ask(json!({ "do": "copy", "text": "lasting" }));
    old.ask(json!({ "do": "pin_clip", "text": "lasting", "pinned": true }));
    old.ask(json!({ "do": "copy", "text": "fleeting" }));

    let mut new = Phone::new();
    new.add_word("Replaced");
    let backup = old.profile.backup().unwrap();
    new.import(json!({ "do": "restore" }), &backup).unwrap();
    assert_eq!(new.typing(), ["Esperanto", "English"]);
    let new = new.restart();
    assert_eq!(new.profile.settings(), old.profile.settings());
    assert_eq!(new.profile.data(), old.profile.data());
    assert!(new.profile.packs()[0].contains("saluton"));
    assert!(new.stores("lasting") && !new.stores("fleeting"));
}

#[test]
fn a_bad_backup_changes_nothing_and_says_why() {
    let mut phone = Phone::new();
    phone.add_word("Zorblat");
    let good = phone.profile.backup().unwrap();
    let with_bad_pack = b"{\"settings\":{},\"data\":{},\"pins\":[],\"pack_bytes\":[4]}\njunk";
    for (file, cause) in [
        (&b""[..], "not a Deft backup"),
        (GBOARD.as_bytes(), "not a Deft backup"),
        (&good[..good.len() - 2], "cut short"),
        (&sealed("deft backup 2", b"{}"), "newer Deft"),
        (&sealed("deft backup 1", b"{}"), "damaged"),
        (&sealed("deft backup 1", with_bad_pack), "language"),
    ] {
        let failure = phone.refusal(json!({ "do": "restore" }), file);
        assert!(failure.message.contains(cause), "{failure}");
    }
}

#[test]
fn a_gboard_dictionary_adds_to_what_is_there() {
    let mut phone = Phone::new();
    phone.add_word("Frodo");
    for _twice in 0..2 {
        let answer = phone.import(gboard(false), GBOARD.as_bytes()).unwrap();
        assert_eq!(answer, json!({ "words": 3, "shortcuts": 1 }));
    }
    let mut phone = phone.restart();
    assert_eq!(phone.words(), json!(["Frodo", "Minas", "Tirith", "Zorblat"]));
    let data = phone.profile.data();
    assert_eq!(data.shortcuts.expand("omw"), Some("on my way"));
    assert!(data.emails.iter().eq(["sam@example.org"]));
}

#[test]
fn bad_lines_are_named_but_not_quoted_and_can_be_skipped() {
    let file = format!("{GBOARD}omw\tsecret text\t\nsecret\n");
    let mut phone = Phone::new();
    let failure = phone.refusal(gboard(false), file.as_bytes());
    assert!(failure.can_skip);
    assert!(failure.lines[0].starts_with("Line 6: this shortcut already"));
    assert!(failure.lines[1].starts_with("Line 7: "));
    assert!(!format!("{failure:?}").contains("secret"));

    phone.import(gboard(true), file.as_bytes()).unwrap();
    assert_eq!(phone.words(), json!(["Minas", "Tirith", "Zorblat"]));
    assert!(!phone.refusal(gboard(true), b"no tabs here\n").can_skip);
    phone.refusal(gboard(true), b"");
}

#[test]
fn a_dictionary_too_large_to_keep_is_not_cut_silently() {
    let letters = |n: u32| (0..4).map(move |i| char::from(b'a' + (n / 26u32.pow(i) % 26) as u8));
    let line = |n| format!("\tq{}\t\n", letters(n).collect::<String>());
    let file: String = (0..10_200).map(line).collect();
    let failure = Phone::new().refusal(gboard(false), file.as_bytes());
    assert!(failure.can_skip);
    assert_eq!(failure.lines.len(), 101);
}

#[test]
fn a_pack_is_checked_installed_and_removed() {
    let pack = fs::read(shipped("fi")).unwrap();
    let mut flipped = pack.clone();
    flipped[pack.len() / 2] ^= 1;
    let mut phone = Phone::new();
    for bad in [&flipped, &pack[..pack.len() - 1], WORD_LIST, b""] {
        phone.refusal(json!({ "do": "import_pack" }), bad);
    }

    phone.import(json!({ "do": "import_pack" }), &pack).unwrap();
    let mut phone = phone.restart();
    assert_eq!(phone.typing(), ["Suomi", "English"]);
    let code = phone.profile.settings().languages[0].clone();
    phone.ask(json!({ "do": "remove_language", "code": code }));
    assert_eq!(phone.typing(), ["English"]);
    assert_eq!(fs::read_dir(phone.path("device/packs")).unwrap().count(), 0);
}

#[test]
fn a_word_list_with_the_same_name_replaces_the_last() {
    let mut phone = Phone::new();
    phone.import(word_list("Esperanto"), WORD_LIST).unwrap();
    let answer = phone.import(word_list("Esperanto"), b"amiko\ndomo\n1999\nhundo\n");
    let answer = answer.unwrap();
    assert_eq!((&answer["words"], &answer["skipped"]), (&json!(3), &json!(1)));
    assert_eq!(phone.typing(), ["Esperanto", "English"]);
    let pack = &phone.profile.packs()[0];
    assert!(pack.contains("amiko") && !pack.contains("saluton"));
}

#[test]
fn a_word_list_in_an_alphabet_that_is_not_shipped_is_typed_alone_and_spell_checked() {
    let mut phone = Phone::new();
    phone.import(word_list("Greek"), "γεια\nκόσμος\nκαλημέρα\n".as_bytes()).unwrap();
    assert_eq!(phone.typing(), ["Greek"]);
    let answer = phone.ask(json!({ "do": "check_spelling", "text": "καλημρα", "language": "el", "limit": 1 }));
    assert_eq!(answer["words"][0]["corrections"], json!(["καλημέρα"]));
}

#[test]
fn a_word_list_that_cannot_be_typed_is_refused() {
    let mut phone = Phone::new();
    phone.refusal(word_list(" "), WORD_LIST);
    phone.refusal(word_list("Empty"), b"");
    phone.refusal(word_list("Picture"), b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR");
}

#[test]
fn an_imported_pack_that_goes_bad_can_still_be_removed() {
    let mut phone = Phone::new();
    phone.import(word_list("Esperanto"), WORD_LIST).unwrap();
    let code = phone.profile.settings().languages[0].clone();
    let (file, folder) = (phone.path(&format!("device/packs/{code}.pack")), phone.into_folder());
    fs::write(file, "rot").unwrap();

    let mut phone = Phone::start(folder);
    assert_eq!(phone.typing(), ["English"]);
    assert!(phone.ask(json!({ "do": "languages" })).to_string().contains(&code));
    assert_ne!(phone.problems(), "[]");
    phone.ask(json!({ "do": "remove_language", "code": code }));
    assert_eq!(phone.problems(), "[]");
}
