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

#[test]
fn random_touches_never_leave_a_key_held() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..60 {
        use deft_decoder::Mode;
        let mode = [Mode::Tap, Mode::Elastic, Mode::Relative, Mode::Chord][round % 4];
        let mut phone = Phone::with(|settings| settings.mode = mode);
        for _ in 0..200 {
            let scale = if random.u8(..30) == 0 { 1e30 } else { 1.0 };
            let at = Point { x: (random.f32() * 450.0 - 20.0) * scale, y: random.f32() * 260.0 - 20.0 };
            let id = random.i32(0..3);
            match random.u8(..22) {
                0..6 => phone.down(id, at),
                6..10 => phone.slide(id, at),
                10..16 => phone.up(id, at),
                16 => phone.wait(500),
                17 => phone.send(
                    json!({"type": "press", "key": random.usize(..50), "choice": random.choice([None, Some(1)])}),
                ),
                18 => phone.send(
                    json!({"type": "open", "page": random.choice(["home", "search", "emoji", "editing", "words"])}),
                ),
                19 => phone.send(json!({"type": "long_press", "key": random.usize(..50)})),
                20 => phone.send(json!({"type": "reject", "pointer": id})),
                _ => phone.send(json!({"type": "screen", "width": at.x * 2.0, "height": at.y * 4.0})),
            }
        }
        (0..3).for_each(|id| phone.up(id, Point::default()));
        let view = json!(phone.view());
        assert_eq!((&view["pressed"], &view["popup"], &view["chord"]), (&json!([]), &json!([]), &json!(0)));
        assert_eq!(phone.wake_ms, None);
    }
}
