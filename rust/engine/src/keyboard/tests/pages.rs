use super::*;
use crate::keyboard::layout_names;
use crate::placement::Form;

#[test]
fn symbols_return_to_letters_after_a_sign_and_a_space() {
    let mut phone = Phone::new(TEXT);
    phone.tap("symbols");
    phone.write("1 2!");
    assert_eq!(phone.page(), Page::Symbols);
    phone.write(" a");
    assert_eq!(phone.text(), "1 2! a");
}

#[test]
fn each_kind_of_field_has_its_keys() {
    for (input_type, text) in [(0x3002, "-12,5."), (3, "+1*#"), (4, "1/2-3:4"), (0x11, "a/b."), (0x21, "a@b.")] {
        let mut phone = Phone::new(input_type);
        phone.write(text);
        assert_eq!(phone.text(), text);
    }
}

#[test]
fn keys_never_overlap_or_leave_the_screen() {
    let screens = [(320, 568), (411, 891), (891, 411), (1280, 800)];
    let forms = [Form::Full, Form::Left, Form::Right, Form::Split, Form::Floating];
    for (layout, form) in layout_names().flat_map(|layout| forms.map(|form| (layout, form))) {
        for (index, (width, height)) in screens.into_iter().enumerate() {
            let mut phone = Phone::with(|settings| {
                (settings.layout, settings.form) = (Some(layout.into()), form);
                (settings.number_row, settings.switch_key) = (index % 2 == 0, index < 2);
                settings.emoji_key = true;
            });
            phone.speak(&["en", "de"]);
            phone.send(json!({"type": "screen", "width": width, "height": height}));
            for page in ["home", "symbols", "more_symbols", "number", "emoji", "editing"] {
                phone.send(json!({"type": "open", "page": page}));
                let bottom = phone.scene.as_ref().unwrap().height;
                assert!(bottom < height as f32 * 0.56);
                for (at, key) in phone.keys().iter().enumerate() {
                    let a = key.rect;
                    let inside = a.x >= 0.0 && a.x + a.w <= width as f32 && a.y + a.h <= bottom + 0.1;
                    let apart = phone.keys()[..at].iter().map(|key| key.rect).all(|b| {
                        let across = (a.x + a.w).min(b.x + b.w) - a.x.max(b.x);
                        across < 0.1 || (a.y + a.h).min(b.y + b.h) - a.y.max(b.y) < 0.1
                    });
                    assert!(inside && apart && a.w > 20.0, "{layout} {form:?} {width} {page} {a:?}");
                }
            }
        }
    }
}

#[test]
fn every_choice_of_every_long_press_can_be_picked() {
    for (width, height) in [(320, 568), (891, 411)] {
        for page in ["home", "symbols", "more_symbols"] {
            let mut phone = Phone::new(PASSWORD);
            phone.send(json!({"type": "screen", "width": width, "height": height}));
            phone.send(json!({"type": "open", "page": page}));
            let offers = phone.keys().iter().flat_map(|key| {
                key.choices
                    .iter()
                    .filter(|choice| choice.role.is_none())
                    .map(|choice| (key.face.label.clone(), choice.label.clone()))
            });
            for (key, choice) in offers.collect::<Vec<_>>() {
                phone.choose(&key, &choice);
                assert!(phone.text().ends_with(&choice), "{key} {choice}");
            }
        }
    }
}

#[test]
fn the_emoji_search_takes_the_letters_and_the_field_does_not() {
    let mut phone = Phone::new(TEXT);
    phone.send(json!({"type": "open", "page": "search"}));
    phone.write("pizzq");
    phone.tap("backspace");
    assert_eq!(phone.view().search.as_ref().unwrap().results[0], "🍕");
    phone.send(json!({"type": "text", "text": "🍕"}));
    phone.tap("done");
    phone.write("a");
    assert_eq!(phone.text(), "🍕a");
}
