//! The steps of a scenario that belong to elastic, relative and chord mode, and their signals.

use deft_decoder::{Params, Point, StrokePoint};
use deft_engine::replay::{Session, TextField};
use deft_engine::{Event, Field, Signal};

use crate::{centre, keyboard, set};

pub(crate) fn step(session: &mut Session, verb: &str, argument: &str) -> Result<(), String> {
    match verb {
        "params" => session.engine_mut().set_params(Params::parse(argument).map_err(|error| error.to_string())?),
        "tap" => tap(session, argument)?,
        "swipe" => {
            let (across, down) = argument.split_once(',').ok_or("expected ACROSS,DOWN")?;
            session.send(swipe(session, number(across)?, number(down)?));
        }
        "chord" => {
            for c in argument.replace('⏎', "\n").chars() {
                let chords = session.engine().chords().spell(c).ok_or(format!("`{c}` has no chord"))?;
                chords.into_iter().for_each(|chord| session.send(Event::Chord(chord)));
            }
        }
        "pads" => {
            for pads in argument.split(' ') {
                session.send(Event::Chord(pads.bytes().map(|pad| 1 << (pad - b'1')).sum()));
            }
        }
        _ => return Err("no such step".into()),
    }
    Ok(())
}

/// Taps the middle of each key, on a keyboard that is first moved and scaled by `ACROSS,DOWN,SCALE`.
fn tap(session: &mut Session, argument: &str) -> Result<(), String> {
    let (place, letters) =
        argument.split_once(' ').filter(|(place, _)| place.contains(',')).unwrap_or(("0,0", argument));
    let place = place.split(',').map(number).collect::<Result<Vec<_>, _>>()?;
    let scale = place.get(2).copied().unwrap_or(1.0);
    for c in letters.chars() {
        if c == ' ' {
            session.send(Event::Char(c));
        } else {
            let Point { x, y } = centre(session, c);
            session.send(Event::Tap(moved(session, Point { x: x * scale, y: y * scale }, place[0], place[1])));
        }
    }
    Ok(())
}

/// A straight stroke from `g`, in keys.
fn swipe(session: &Session, across: f32, down: f32) -> Event {
    let from = centre(session, 'g');
    let to = moved(session, from, across, down);
    Event::Stroke(vec![StrokePoint { point: from, ms: 0 }, StrokePoint { point: to, ms: 150 }])
}

/// `from`, moved by key widths and key heights.
fn moved(session: &Session, from: Point, across: f32, down: f32) -> Point {
    let geometry = session.engine().geometry();
    Point { x: from.x + across * geometry.key_width(), y: from.y + down * geometry.key_height() }
}

fn number(text: &str) -> Result<f32, String> {
    text.parse().map_err(|_| format!("`{text}` is not a number"))
}

#[test]
fn a_stroke_signals_its_word_once_and_never_a_password() {
    let (ended, deleted) = (|word: &str| Signal::EndedWord(word.into()), |word: &str| Signal::DeletedWord(word.into()));
    for (mode, field, letters, [across, down], signal) in [
        ("relative", "text", "3,3 keyboard", [3.0, 0.5], Some(ended("keyboard"))),
        ("relative", "text", "3,3 keyboard ", [-3.0, 0.5], Some(deleted("keyboard"))),
        ("relative", "text", "3,3 keyboard", [0.5, 3.0], None),
        ("relative", "password", "keyboard", [3.0, 0.0], Some(ended(""))),
        ("relative", "password", "keyboard", [-3.0, 0.0], Some(deleted(""))),
        ("elastic", "text", "keybpard", [3.0, 0.0], Some(ended("keyboard"))),
    ] {
        let mut session = keyboard(&["en"]);
        set(&mut session, &format!("mode={mode}"));
        session.open(Field::named(field).unwrap(), TextField::new("my "));
        tap(&mut session, letters).unwrap();
        let stroke = swipe(&session, across, down);
        assert_eq!(session.engine_mut().handle(stroke, 0).signal, signal, "{mode} {field} {letters}");
        assert_eq!(session.engine_mut().handle(Event::Shift, 0).signal, None);
    }
}
