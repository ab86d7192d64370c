//! The clipboard history.

use serde_json::json;

use crate::phone::Phone;

fn copy(phone: &mut Phone, text: &str) {
    phone.ask(json!({ "do": "copy", "text": text }));
}

fn pin(phone: &mut Phone, text: &str, pinned: bool) {
    phone.ask(json!({ "do": "pin_clip", "text": text, "pinned": pinned }));
}

fn clips(phone: &mut Phone) -> Vec<String> {
    phone.ask(json!({ "do": "expire" }));
    let state = phone.state();
    let clips = state["clips"].as_array().unwrap().iter();
    clips.map(|c| c["text"].as_str().unwrap().into()).collect()
}

#[test]
fn the_newest_comes_first_and_none_comes_twice() {
    let mut phone = Phone::new();
    for text in ["one", "two", " \n", &"x".repeat(30_000), "one"] {
        copy(&mut phone, text);
    }
    assert_eq!(clips(&mut phone.restart()), ["one", "two"]);
}

#[test]
fn clips_expire_from_the_disk_too_but_pins_stay() {
    let mut phone = Phone::new();
    copy(&mut phone, "fleeting");
    copy(&mut phone, "lasting");
    pin(&mut phone, "lasting", true);
    phone.now_s += 3599;
    assert_eq!(clips(&mut phone).len(), 2);
    phone.now_s += 1;
    assert_eq!(clips(&mut phone), ["lasting"]);
    assert!(!phone.stores("fleeting"));

    pin(&mut phone, "lasting", false);
    assert_eq!(clips(&mut phone), ["lasting"]);
    phone.now_s -= 86_400;
    assert!(clips(&mut phone).is_empty(), "the clock was set back");
}

#[test]
fn new_clips_push_out_old_ones_but_never_a_pin() {
    let mut phone = Phone::new();
    copy(&mut phone, "pinned");
    pin(&mut phone, "pinned", true);
    (0..40).for_each(|i| copy(&mut phone, &i.to_string()));
    let kept = clips(&mut phone.restart());
    assert_eq!(kept.len(), 26);
    assert_eq!((&*kept[0], &*kept[25]), ("39", "pinned"));
}

#[test]
fn switching_the_history_off_deletes_it() {
    let mut phone = Phone::new();
    copy(&mut phone, "earlier");
    phone.set("clipboard_history", false);
    copy(&mut phone, "afterwards");
    assert!(clips(&mut phone).is_empty());
    assert!(!phone.stores("earlier") && !phone.stores("afterwards"));
}
