//! Trials and layouts, good and bad.

use deft_decoder::{Point, StrokePoint};
use deft_engine::replay::{Action, Trial, parse_layout};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const TRIAL: &str = r#"{"user":7,"context":"é ","field":"uri","text":"x","touches":[[1,2.5],[1,2,30.0],"A","⌫","🇫🇮",
    {"stroke":[[0,0,100],[1,1,116]]},{"pick":"a"},{"chord":[1,3]},{"cursor":4}]}"#;
const LAYOUT: &str = r#"{"width":2,"height":1,"keys":[{"label":"Q","x":0.5,"y":0.5,"w":1,"h":1}]}"#;

#[test]
fn every_kind_of_touch_is_read() {
    let trial = Trial::parse(TRIAL).unwrap();
    let sample = |at, ms| StrokePoint { point: Point { x: at, y: at }, ms };
    let touches = [
        Action::Tap(Point { x: 1.0, y: 2.5 }, None),
        Action::Tap(Point { x: 1.0, y: 2.0 }, Some(30)),
        Action::Char('A'),
        Action::Backspace,
        Action::Cluster("🇫🇮".into()),
        Action::Stroke(vec![sample(0.0, 0), sample(1.0, 16)]),
        Action::Pick("a".into()),
        Action::Chord(0b101),
        Action::Cursor(4),
    ];
    assert_eq!(trial.touches, touches);
    assert_eq!(trial.user.as_deref(), Some("7"));
}

#[test]
fn a_bad_trial_names_its_cause() {
    for (line, cause) in [
        ("[]", "JSON object"),
        ("{}", "missing field `touches`"),
        (r#"{"touches":[[1]]}"#, "[x,y]"),
        (r#"{"touches":[[1,2,3,4]]}"#, "[x,y]"),
        (r#"{"touches":["ab"]}"#, "one character"),
        (r#"{"touches":[""]}"#, "one character"),
        (r#"{"touches":[null]}"#, "expected a touch"),
        (r#"{"touches":[{"chord":[6]}]}"#, "1 to 5"),
        (r#"{"touches":[{"stroke":[]}]}"#, "at least one point"),
        (r#"{"touches":[{"swipe":1}]}"#, "stroke, pick"),
        (r#"{"touches":[{"pick":"a","cursor":1}]}"#, "one field"),
        (r#"{"field":"url","touches":[]}"#, "uri"),
    ] {
        let error = Trial::parse(line).unwrap_err().to_string();
        assert!(error.contains(cause), "{line}: {error}");
    }
}

#[test]
fn a_layout_is_read_or_refused_with_its_line() {
    assert!(parse_layout(LAYOUT).unwrap().key('q').is_some());
    let error = |json: &str| parse_layout(json).unwrap_err().to_string();
    assert!(error("{\"keys\":[\n{\"label\":\"q\"}]}").starts_with("line 2, column 13: missing field `x`"));
    assert!(error(r#"{"keys":[]}"#).contains("no letter keys"));
    assert!(error(&LAYOUT.replace("\"w\":1", "\"w\":0").replace('[', "[\n")).starts_with("line 2, column 2: key 1"));
    assert!(error("\nq,54,80").starts_with("line 2, column 1: expected a JSON object"));
}

#[test]
fn damaged_text_is_refused_or_read_without_a_panic() {
    let refused = std::cell::Cell::new(0);
    let damage = (any::<Index>(), r#"[-09e\[\]{}",\\é]"#);
    proptest!(ProptestConfig::with_cases(4000), |(sample in select(&[TRIAL, LAYOUT]), (at, new) in damage)| {
        let mut chars: Vec<String> = sample.chars().map(String::from).collect();
        *at.get_mut(&mut chars) = new;
        let text = chars.concat();
        refused.update(|count| count + u32::from(Trial::parse(&text).is_err() && parse_layout(&text).is_err()));
    });
    assert!(refused.get() > 0);
}
