//! The optional keys, the editing page, and what is kept for each posture.

use super::*;
use crate::placement::{Form, Placement, Posture};

#[test]
fn the_globe_shows_with_two_languages_and_names_the_next() {
    let mut phone = Phone::new(TEXT);
    phone.speak(&["en"]);
    assert!(phone.find("next_language").is_none());
    phone.speak(&["en", "de", "fr"]);
    assert_eq!(phone.find("next_language").unwrap().face.label, "de");
    phone.tap("next_language");
    phone.choose("next_language", "fr");
    assert_eq!(phone.commands, ["de", "fr"].map(|code| json!({"type": "language", "value": code})));

    let mut phone = Phone::with(|settings| settings.language_key = false);
    phone.speak(&["en", "de"]);
    assert!(phone.find("next_language").is_none());
}

#[test]
fn a_held_letter_types_the_sign_in_its_corner() {
    let mut phone = Phone::new(TEXT);
    for letter in 'a'..='z' {
        let (at, hint) = (phone.at(&letter.to_string()), phone.find(&letter.to_string()).unwrap().hint.unwrap());
        phone.down(0, at);
        phone.wait(400);
        phone.up(0, at);
        assert!(phone.text().ends_with(hint), "{letter}");
    }
    assert_eq!(Phone::with(|settings| settings.letter_symbols = false).find("a").unwrap().hint, None);
}

#[test]
fn a_password_has_a_number_row() {
    let mut phone = Phone::new(PASSWORD);
    phone.write("a1");
    assert_eq!(phone.text(), "a1");
    phone.start(TEXT, false);
    assert!(phone.find("1").is_none());
}

#[test]
fn select_makes_the_arrows_extend_until_something_else_is_done() {
    let mut phone = Phone::new(TEXT);
    phone.write("one two");
    phone.send(json!({"type": "open", "page": "editing"}));
    ["select", "word_left", "word_left", "copy", "line_start"].into_iter().for_each(|key| phone.tap(key));
    let shifts: Vec<_> = phone.sent.iter().map(|edit| edit["shift"].as_bool()).collect();
    assert_eq!(shifts, [Some(true), Some(true), None, Some(false)]);
}

#[test]
fn a_held_arrow_repeats() {
    let mut phone = Phone::new(TEXT);
    phone.write("abcdefgh");
    phone.send(json!({"type": "open", "page": "editing"}));
    let left = phone.at("left");
    phone.down(0, left);
    phone.wait(480);
    phone.up(0, left);
    assert_eq!(phone.cursor, 5);
}

#[test]
fn hardware_keys_are_taken_only_where_they_must_be() {
    let takes = |phone: &Phone| phone.scene.as_ref().unwrap().takes_hardware_keys;
    let mut phone = Phone::new(TEXT);
    assert!(!takes(&phone));
    phone.send(json!({"type": "open", "page": "search"}));
    assert!(takes(&phone));
    assert!(takes(&Phone::with(|settings| settings.mode = deft_decoder::Mode::Chord)));
    let mut phone = Phone::with(|settings| settings.correct_hardware_keys = true);
    assert!(takes(&phone));
    phone.start(PASSWORD, false);
    assert!(!takes(&phone));
}

#[test]
fn a_posture_has_its_own_form_and_height_or_else_the_general_ones() {
    let mut phone = Phone::with(|settings| {
        settings.height_percent = 125;
        settings.place(Posture::Sideways, Placement { form: Some(Form::Left), ..Placement::default() });
        settings.place(Posture::Sideways, Placement { height_percent: Some(1), ..Placement::default() });
    });
    let shapes = ["sideways", "upright"].map(|posture| {
        phone.send(json!({"type": "screen", "width": 411, "height": 891, "posture": posture}));
        (phone.scene.as_ref().unwrap().height, phone.find("full_width").is_some())
    });
    assert_eq!(shapes, [(157.0, true), (280.0, false)]);
}
