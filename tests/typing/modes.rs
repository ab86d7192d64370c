//! The steps of a scenario that belong to elastic, relative and chord mode.

use deft_decoder::{Params, Point, StrokePoint};
use deft_engine::replay::Session;
use deft_engine::{Event, Signal};

use crate::centre;

pub(crate) fn step(session: &mut Session, verb: &str, argument: &str) -> Result<(), String> {
    match verb {
        "params" => session.engine_mut().set_params(Params::parse(argument).map_err(|error| error.to_string())?),
        "tap" => tap(session, argument)?,
        "swipe" => {
            let (across, down) = argument.split_once(',').ok_or("expected ACROSS,DOWN")?;
            let from = centre(session, 'g');
            let to = moved(session, from, number(across)?, number(down)?);
            session.send(Event::Stroke(vec![StrokePoint { point: from, ms: 0 }, StrokePoint { point: to, ms: 150 }]));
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
        "signal" => {
            let found = match &session.response().signal {
                Some(Signal::EndedWord(word)) => format!("ended {word}"),
                Some(Signal::DeletedWord(word)) => format!("deleted {word}"),
                _ => String::new(),
            };
            if found.trim() != argument {
                return Err(format!("found {found:?}"));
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

/// `from`, moved by key widths and key heights.
fn moved(session: &Session, from: Point, across: f32, down: f32) -> Point {
    let geometry = session.engine().geometry();
    Point { x: from.x + across * geometry.key_width(), y: from.y + down * geometry.key_height() }
}

fn number(text: &str) -> Result<f32, String> {
    text.parse().map_err(|_| format!("`{text}` is not a number"))
}
