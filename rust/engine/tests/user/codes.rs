//! The codes that a shell translates, and the released JSON beside them.

use serde_json::json;

use crate::phone::Phone;

#[test]
fn a_failure_has_a_code_its_values_and_a_sentence() {
    let failure = Phone::new().refusal(json!({ "do": "restore" }), b"hello");
    let message = "This file cannot be restored: it is not a Deft backup file.";
    let expected = json!({ "code": "cannot_restore", "reason": "foreign", "message": message,
        "lines": [], "bad_lines": [], "can_skip": false });
    assert_eq!(json!(failure), expected);
}

#[test]
fn each_bad_line_has_a_code() {
    let file = b"# Gboard Dictionary version:1\n\tZorblat\t\n\t123\t\n";
    let failure = Phone::new().refusal(json!({ "do": "import_gboard", "skip_bad_lines": false }), file);
    assert_eq!(json!(failure.bad_lines), json!([{ "line": 3, "code": "no_letter" }]));
    assert_eq!(failure.lines, ["Line 3: a word needs at least one letter."]);
}

#[test]
fn a_lasting_problem_has_a_code() {
    let mut phone = Phone::new();
    phone.add_word("Zorblat");
    std::fs::write(phone.path("private/user.deft"), "spoilt").unwrap();
    assert_eq!(phone.restart().state()["problem_codes"], json!([{ "code": "set_aside", "subject": "words" }]));
}

#[test]
#[allow(deprecated)]
fn the_released_calls_still_answer_in_json() {
    let mut phone = Phone::new();
    let words = phone.profile.handle(deft_engine::user::Request::Words, &[], 0).unwrap();
    assert_eq!(words, json!({ "words": [], "emails": [], "shortcuts": [] }));
    assert!(phone.profile.handle(deft_engine::user::Request::Save, &[], 0).unwrap().is_null());
    assert_eq!(phone.profile.state()["languages"], json!([{ "code": "en", "name": "English", "imported": false }]));
}
