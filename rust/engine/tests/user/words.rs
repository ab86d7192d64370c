//! Learned words and shortcuts, and their way to and from the keyboard.

use serde_json::json;

use crate::phone::Phone;

#[test]
fn words_are_added_sorted_and_removed() {
    let mut phone = Phone::new();
    for word in ["zorblat", " E\u{301}owyn ", "Frodo", "sam@example.org"] {
        phone.add_word(word);
    }
    phone.ask(json!({ "do": "remove_word", "word": "Frodo" }));
    let mut phone = phone.restart();
    assert_eq!(phone.words(), json!(["Éowyn", "zorblat"]));
    assert!(phone.profile.data().emails.iter().eq(["sam@example.org"]));
    for bad in ["", "two words", "123", &"a".repeat(49)] {
        phone.refusal(json!({ "do": "add_word", "word": bad }), &[]);
    }
}

#[test]
fn a_shortcut_is_replaced_only_on_purpose() {
    let add = |shortcut: &str, phrase: &str, replaces: Option<&str>| json!({ "do": "add_shortcut", "shortcut": shortcut, "phrase": phrase, "replaces": replaces });
    let mut phone = Phone::new();
    phone.ask(add("omw", "on my way", None));
    phone.refusal(add("OMW", "oh my word", None), &[]);
    phone.refusal(add("o m w", "on my way", Some("omw")), &[]);
    phone.ask(add("otw", "on the way", Some("omw")));
    let shortcuts = &phone.profile.data().shortcuts;
    assert!(shortcuts.iter().eq([("otw", "on the way")]));
    assert_eq!(shortcuts.expand("Otw"), Some("on the way"));
}

#[test]
fn a_keyboards_copy_brings_only_what_it_learns() {
    let mut phone = Phone::new();
    let mut copy = phone.profile.data().clone();
    phone.ask(json!({ "do": "note_emoji", "emoji": "🙂" }));
    copy.learned.add_word("Zorblat");
    phone.profile.absorb(copy);
    phone.ask(json!({ "do": "save" }));
    let mut phone = phone.restart();
    assert_eq!(phone.words(), json!(["Zorblat"]));
    assert_eq!(phone.state()["emoji"], json!(["🙂"]));
}

#[test]
fn before_the_first_unlock_settings_work_and_words_are_safe() {
    let mut phone = Phone::new();
    phone.add_word("Zorblat");
    phone.set("number_row", true);

    let mut phone = Phone::locked(phone.into_folder(), &[]);
    assert!(phone.profile.settings().number_row);
    assert_eq!(phone.typing(), ["English"]);
    assert_eq!(phone.words(), json!([]));
    let mut copy = phone.profile.data().clone();
    copy.learned.add_word("Lockscreen");
    phone.profile.absorb(copy);
    phone.ask(json!({ "do": "save" }));

    phone.unlock();
    assert_eq!(phone.words(), json!(["Zorblat"]));
    assert!(!phone.stores("Lockscreen"));
}

#[test]
fn a_failed_save_is_reported_and_tried_again() {
    let mut phone = Phone::new();
    let (folder, away) = (phone.path("device"), phone.path("away"));
    std::fs::rename(&folder, &away).unwrap();
    phone.set("number_row", true);
    assert!(phone.profile.settings().number_row);
    assert!(phone.problems().contains("settings could not be saved"));

    std::fs::rename(&away, &folder).unwrap();
    phone.ask(json!({ "do": "save" }));
    assert_eq!(phone.problems(), "[]");
    assert!(phone.restart().profile.settings().number_row);
}

#[test]
fn the_words_of_the_system_come_and_go_and_spare_the_users_own() {
    let mut phone = Phone::new();
    phone.add_word("Quuxly");
    let all = json!({ "do": "system_words", "words": ["Zorblat", "Quuxly", "Ffion Glyn", "123", "", "a@example.org"] });
    phone.ask(all.clone());
    assert_eq!(phone.words(), json!(["Ffion", "Glyn", "Quuxly", "Zorblat"]));

    phone.ask(json!({ "do": "remove_word", "word": "Glyn" }));
    let mut phone = phone.restart();
    let revision = phone.profile.data_revision();
    phone.ask(all);
    assert_eq!(phone.profile.data_revision(), revision, "nothing changed, so no keyboard is disturbed");
    phone.ask(json!({ "do": "system_words", "words": ["Ffion", "Glyn"] }));
    assert_eq!(phone.words(), json!(["Ffion", "Quuxly"]));
}
