use deft_decoder::Mode;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::Value;

use super::*;

#[test]
fn overlapping_thumbs_type_in_the_order_that_they_landed() {
    for order in [[0, 1], [1, 0]] {
        let mut phone = Phone::new(TEXT);
        let places = [phone.at("t"), phone.at("h")];
        phone.down(0, places[0]);
        phone.down(1, places[1]);
        order.into_iter().for_each(|id| phone.up(id, places[id as usize]));
        assert_eq!(phone.text(), "th");
    }
}

#[test]
fn a_smeared_tap_under_another_thumb_is_no_glide() {
    let mut phone = Phone::new(TEXT);
    let (t, h) = (phone.at("t"), phone.at("h"));
    phone.down(0, t);
    phone.slide(0, moved(t, -55.0, 0.0));
    assert_eq!(phone.view().trail, Some(0));
    phone.down(1, h);
    phone.up(0, moved(t, -70.0, 0.0));
    phone.up(1, h);
    assert_eq!((phone.text().as_str(), phone.view().trail), ("th", None));
}

#[test]
fn a_thumb_that_drifts_off_the_space_bar_types_a_space() {
    let mut phone = Phone::new(TEXT);
    phone.write("go");
    let b = phone.at("b");
    phone.down(0, Point { x: b.x, ..phone.at("space") });
    phone.slide(0, b);
    phone.up(0, b);
    assert_eq!(phone.text(), "go ");
}

#[test]
fn holding_the_symbols_key_types_a_symbol_and_returns() {
    for symbols_lifts_first in [false, true] {
        let mut phone = Phone::new(TEXT);
        let (symbols, a) = (phone.at("symbols"), moved(phone.at("a"), -10.0, 0.0));
        phone.down(0, symbols);
        phone.down(1, a);
        let mut lifts = [(1, a), (0, symbols)];
        lifts.rotate_left(symbols_lifts_first.into());
        lifts.into_iter().for_each(|(id, at)| phone.up(id, at));
        assert_eq!((phone.text().as_str(), phone.page()), ("@", Page::Letters));
    }
}

#[test]
fn sliding_from_symbols_or_shift_types_one_character() {
    let mut phone = Phone::new(TEXT);
    phone.down(0, phone.at("symbols"));
    phone.up(0, phone.at("5"));
    phone.down(0, phone.at("shift"));
    phone.up(0, phone.at("k"));
    phone.write("g");
    assert_eq!(phone.text(), "5Kg");
}

#[test]
fn shift_can_be_held_or_locked() {
    let mut phone = Phone::new(TEXT);
    let shift = phone.at("shift");
    phone.down(1, shift);
    phone.write("ab");
    phone.up(1, shift);
    phone.write("c");
    phone.down(1, shift);
    phone.wait(600);
    phone.up(1, shift);
    phone.write("de");
    assert_eq!((phone.text().as_str(), phone.view().shift), ("ABcDE", "locked"));
}

#[test]
fn a_long_press_enters_its_default_a_choice_or_nothing() {
    let mut phone = Phone::new(TEXT);
    let e = phone.at("e");
    for lift in [e, moved(e, 0.0, 120.0)] {
        phone.down(0, e);
        phone.wait(400);
        phone.up(0, lift);
    }
    phone.choose("e", "ë");
    phone.choose(".", "#");
    assert_eq!(phone.text(), "3ë#");
}

#[test]
fn backspace_repeats_while_it_is_held() {
    let mut phone = Phone::new(TEXT);
    phone.write("abcdefgh");
    phone.tap("backspace");
    let backspace = phone.at("backspace");
    phone.down(0, backspace);
    phone.wait(480);
    phone.up(0, backspace);
    phone.wait(1000);
    assert_eq!(phone.text(), "abcd");
}

#[test]
fn a_held_backspace_speeds_up() {
    let mut phone = Phone::new(TEXT);
    phone.send(json!({"type": "text", "text": "a".repeat(300)}));
    phone.down(0, phone.at("backspace"));
    phone.wait(360);
    let deleted = [1000, 500, 1000].map(|ms| {
        let before = phone.text.len();
        phone.wait(ms);
        (before - phone.text.len()) * 1000 / ms as usize
    });
    assert_eq!(deleted, [20, 40, 62], "characters a second");
}

#[test]
fn a_quick_skid_in_the_middle_of_a_word_is_a_tap() {
    let mut phone = Phone::new(TEXT);
    phone.write("a");
    let t = phone.at("t");
    phone.down(0, t);
    phone.slide(0, moved(t, -60.0, 0.0));
    phone.up(0, moved(t, -60.0, 0.0));
    assert_eq!(phone.text(), "at");
}

#[test]
fn a_rejected_palm_types_nothing_and_spares_the_other_fingers() {
    let mut phone = Phone::new(TEXT);
    let shift = phone.at("shift");
    phone.down(2, shift);
    phone.down(1, phone.at("p"));
    phone.send(json!({"type": "reject", "pointer": 1}));
    phone.write("ab");
    phone.up(2, shift);
    assert_eq!(phone.text(), "AB");
}

#[test]
fn late_ticks_do_not_slow_the_repeat() {
    let mut phone = Phone::new(TEXT);
    let backspace = phone.at("backspace");
    phone.down(0, backspace);
    let mut wake_after_tick = |ms: u64| {
        let request = serde_json::from_value(json!({"type": "tick", "ms": phone.ms + ms})).unwrap();
        phone.keyboard.handle(request).wake_ms.map(|wake| ms + wake)
    };
    let first = wake_after_tick(0).unwrap();
    assert_eq!(wake_after_tick(first + 14), Some(first + 50));
    assert_eq!(wake_after_tick(first + 1000), Some(first + 1025));
}

#[test]
fn sliding_from_backspace_deletes_words_unless_it_slides_back() {
    let mut phone = Phone::new(TEXT);
    phone.write("one two six");
    let backspace = phone.at("backspace");
    for (lift, left) in [(0.0, "one two six"), (-80.0, "one ")] {
        phone.down(0, backspace);
        phone.slide(0, moved(backspace, -80.0, 0.0));
        phone.wait(1000);
        assert_eq!(phone.view().erasing, Some(2));
        phone.up(0, moved(backspace, lift, 0.0));
        assert_eq!(phone.text(), left);
    }
}

#[test]
fn sliding_on_space_moves_the_cursor_and_types_nothing() {
    let mut phone = Phone::new(TEXT);
    phone.write("abcdef");
    let space = phone.at("space");
    phone.down(0, space);
    phone.slide(0, moved(space, -72.0, 0.0));
    phone.up(0, moved(space, -57.0, 0.0));
    assert_eq!((phone.text().as_str(), phone.cursor), ("abcdef", 3));
}

#[test]
fn where_nothing_glides_a_finger_can_slide_to_the_right_key() {
    for mut phone in [Phone::new(PASSWORD), Phone::with(|settings| settings.glide = false)] {
        phone.down(0, phone.at("a"));
        phone.up(0, phone.at("f"));
        assert_eq!(phone.text(), "f");
    }
}

#[test]
fn a_password_shows_no_previews() {
    for (input_type, shown) in [(TEXT, true), (PASSWORD, false)] {
        let mut phone = Phone::new(input_type);
        phone.down(0, phone.at("a"));
        assert_eq!(phone.view().peek.is_some(), shown);
    }
}

#[test]
fn a_cancelled_touch_types_nothing_but_one_across_a_restart_does() {
    let mut phone = Phone::new(TEXT);
    let (a, b) = (phone.at("a"), phone.at("b"));
    phone.down(0, a);
    phone.send(json!({"type": "cancel"}));
    phone.up(0, a);
    phone.down(0, b);
    phone.start(TEXT, true);
    phone.up(0, b);
    assert_eq!(phone.text(), "b");
}

#[derive(Clone, Debug)]
enum Step {
    Down(i32, Point),
    Slide(i32, Point),
    Up(i32, Point),
    Wait,
    Send(Value),
}

fn any_step() -> impl Strategy<Value = Step> {
    let x = prop_oneof![29 => -20f32..430.0, 1 => -1e30f32..1e30];
    let finger = (0..3, (x, -20f32..240.0).prop_map(|(x, y)| Point { x, y })).boxed();
    let pages = select(&["home", "search", "emoji", "editing", "words"]);
    let press = |(key, choice)| json!({"type": "press", "key": key, "choice": choice});
    let screen = |(_, Point { x, y })| json!({"type": "screen", "width": x * 2.0, "height": y * 4.0});
    prop_oneof![
        6 => finger.clone().prop_map(|(id, at)| Step::Down(id, at)),
        4 => finger.clone().prop_map(|(id, at)| Step::Slide(id, at)),
        6 => finger.clone().prop_map(|(id, at)| Step::Up(id, at)),
        1 => Just(Step::Wait),
        1 => (0..50).prop_map(|key| Step::Send(json!({"type": "long_press", "key": key}))),
        1 => (0..3).prop_map(|id| Step::Send(json!({"type": "reject", "pointer": id}))),
        1 => (0..50, select(&[None, Some(1)])).prop_map(press).prop_map(Step::Send),
        1 => pages.prop_map(|page| Step::Send(json!({"type": "open", "page": page}))),
        1 => finger.prop_map(screen).prop_map(Step::Send),
    ]
}

#[test]
fn random_touches_never_leave_a_key_held() {
    let modes = select(&[Mode::Tap, Mode::Elastic, Mode::Relative, Mode::Chord]);
    proptest!(ProptestConfig::with_cases(64), |(mode in modes, steps in prop::collection::vec(any_step(), 0..200))| {
        let mut phone = Phone::with(|settings| settings.mode = mode);
        for step in steps {
            match step {
                Step::Down(id, at) => phone.down(id, at),
                Step::Slide(id, at) => phone.slide(id, at),
                Step::Up(id, at) => phone.up(id, at),
                Step::Wait => phone.wait(500),
                Step::Send(request) => phone.send(request),
            }
        }
        (0..3).for_each(|id| phone.up(id, Point::default()));
        let view = json!(phone.view());
        assert_eq!((&view["pressed"], &view["popup"], &view["chord"]), (&json!([]), &json!([]), &json!(0)));
        assert_eq!(phone.wake_ms, None);
    });
}
