use std::sync::Arc;

use deft_lexicon::{Pack, PackInfo, PackSource, Word};

use super::*;

fn pack(layout: &str, words: &str) -> Arc<Pack> {
    let mut info = PackInfo { language: "xx".into(), name: "Test".into(), ..PackInfo::default() };
    info.rules.layout = layout.into();
    let word = |spelling: &str| Word { spelling: spelling.into(), bits: 8.0, offensive: false, hidden: false };
    let source = PackSource { info, words: words.split(' ').map(word).collect(), ..PackSource::default() };
    Arc::new(Pack::from_bytes(source.build().unwrap()).unwrap())
}

fn speaking(pack: Arc<Pack>, layout: Option<&str>) -> Phone {
    let settings = Settings { layout: layout.map(Into::into), ..Settings::default() };
    let mut phone = Phone::new(TEXT);
    phone.keyboard.configure(&settings, vec![pack]);
    phone.send(json!({"type": "resume"}));
    phone
}

/// Types each letter by its key, or else by the long press that offers it.
fn spell(phone: &mut Phone, word: &str) {
    for letter in word.chars().map(String::from) {
        let offers = |key: &&SceneKey| key.choices.iter().any(|choice| choice.label == letter);
        match phone.keys().iter().find(offers).map(|key| key.face.label.clone()) {
            Some(key) => phone.choose(&key, &letter),
            None => phone.tap(&letter),
        }
    }
}

#[test]
fn a_language_whose_letters_no_layout_has_can_be_typed() {
    for (layout, words) in [
        ("qwerty", "καλημέρα ξεσκεπάζω την ψυχοφθόρα βδελυγμία"),
        ("", "привіт їжак ґанок єдність добрий ранок сьогодні"),
        ("none", "გამარჯობა მადლობა"),
        ("", "नमस्ते धन्यवाद"),
        ("", "می\u{200c}خواهم سلام دوست"),
        ("qwerty", "ŋɔɛ ʒaɖa ꞌama"),
        ("qwerty", "það fjörður blåbær"),
    ] {
        for word in words.split(' ') {
            let mut phone = speaking(pack(layout, words), None);
            spell(&mut phone, word);
            assert_eq!(phone.text(), word);
        }
    }
}

#[test]
fn a_chosen_layout_replaces_only_latin_ones_and_loses_no_letter() {
    let mut phone = speaking(pack("swedish", "smörgås"), Some("dvorak"));
    assert_eq!(phone.keys()[3].face.label, "p");
    spell(&mut phone, "smörgås");
    assert_eq!(phone.text(), "smörgås");
    assert!(speaking(pack("russian", "привет"), Some("dvorak")).find("й").is_some());
}

#[test]
fn a_password_gets_latin_letters_until_the_language_is_asked_for() {
    let mut phone = speaking(pack("russian", "привет"), None);
    phone.send(json!({"type": "languages", "languages": [{"code": "ru", "name": "Русский"}]}));
    phone.start(PASSWORD, false);
    phone.write("q");
    phone.choose("space", "Русский");
    phone.write("й");
    assert_eq!(phone.text(), "qй");
}

#[test]
fn holding_space_steps_to_the_next_language() {
    let mut phone = Phone::new(TEXT);
    phone.speak(&["en", "de", "fr"]);
    let space = phone.at("space");
    phone.down(0, space);
    phone.wait(700);
    phone.up(0, space);
    assert_eq!(phone.commands, [json!({"type": "language", "value": "de"})]);
    assert_eq!(phone.text(), "");
}
