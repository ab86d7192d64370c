//! The spell checker.

use proptest::prelude::*;
use serde_json::json;

use crate::phone::Phone;

/// Each underlined word, cut from `text` by its UTF-16 offsets, and its first correction.
fn typos(phone: &mut Phone, language: &str, text: &str) -> Vec<String> {
    let request = json!({ "do": "check_spelling", "text": text, "language": language, "limit": 5 });
    let units: Vec<u16> = text.encode_utf16().collect();
    let answer = phone.ask(request);
    let typo = |word: &serde_json::Value| {
        let best = word.get("corrections")?[0].as_str().unwrap_or_default();
        let [start, length] = ["start", "length"].map(|key| word[key].as_u64().unwrap() as usize);
        let found = String::from_utf16(&units[start..start + length]).unwrap();
        Some(format!("{found}>{best}"))
    };
    answer["words"].as_array().unwrap().iter().filter_map(typo).collect()
}

#[test]
fn typos_are_found_and_corrected_with_their_capitals() {
    let found = typos(&mut Phone::new(), "en", "🙂 \"Becuase we recieve...\" PEOPEL,quivk");
    let expected = ["Becuase>Because", "recieve>receive", "PEOPEL>PEOPLE", "quivk>quick"];
    assert_eq!(found, expected);
}

#[test]
fn what_is_right_or_is_no_prose_is_not_underlined() {
    let text = "The well-known 'dog' isn’t in LONDON, e.g. 2nd @sammy_x #tbtx https://exmple.org/x \
                wrk@exmple.org notes.txtx x привет 日本語";
    assert_eq!(typos(&mut Phone::new(), "en", text), [""; 0]);
}

#[test]
fn the_users_words_and_languages_count() {
    let mut phone = Phone::new();
    let text = "Zorblat vielleicht привеь";
    assert_eq!(typos(&mut phone, "en", text).len(), 2);
    phone.add_word("Zorblat");
    assert_eq!(typos(&mut phone, "en", text).len(), 1);
    assert_eq!(typos(&mut phone, "de", text), [""; 0]);
    phone.ask(json!({ "do": "enable_language", "code": "ru", "on": true }));
    assert_eq!(typos(&mut phone, "de", text), ["привеь>привет"]);
}

#[test]
fn compounds_are_right_only_where_the_language_has_them() {
    let mut phone = Phone::new();
    let found = typos(&mut phone, "de", "Gartenschaukel vieleicht");
    assert_eq!(found, ["vieleicht>vielleicht"]);
    assert_eq!(typos(&mut phone, "en", "gardenswing").len(), 1);
}

#[test]
fn a_missing_apostrophe_or_accent_is_a_typo() {
    let found = typos(&mut Phone::new(), "de", "didnt naturlich");
    assert_eq!(found, ["didnt>didn't", "naturlich>natürlich"]);
}

#[test]
fn a_mark_does_not_part_a_word() {
    let mut phone = Phone::new();
    let list = "नमस्ते\nधन्यवाद\nज़रूर\n";
    phone.import(json!({ "do": "import_word_list", "name": "हिन्दी", "like": "en" }), list.as_bytes()).unwrap();
    assert_eq!(typos(&mut phone, "en", "नमस्ते, ज़रूर। धन्यवद"), ["धन्यवद>धन्यवाद"]);
}

#[test]
fn any_text_gives_offsets_inside_it() {
    let phone = std::cell::RefCell::new(Phone::new());
    proptest!(|(text in "[ae tİß'’.\n\u{301}🙂𝐀я@1\0-]{0,40}")| {
        for typo in typos(&mut phone.borrow_mut(), "en", &text) {
            prop_assert!(text.contains(typo.split('>').next().unwrap()));
        }
    });
    assert_eq!(typos(&mut phone.into_inner(), "en", &"teh ".repeat(250_000)).len(), 500);
}
