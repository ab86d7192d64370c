//! The engine as a person meets it, with the shipped packs.

mod edits;
mod limits;
mod modes;
mod properties;
mod readers;
mod scenario;
mod sentence_model;

use std::sync::Arc;

use deft_decoder::{Point, StrokePoint};
use deft_engine::replay::{Quirks, Session, with_setting};
use deft_engine::{Engine, keyboard};

/// A keyboard 1080 wide for these shipped languages, in an empty field.
fn keyboard(languages: &[&str]) -> Session {
    let open = |code: &&str| Arc::new(deft_packs::shipped(code).unwrap_or_else(|| panic!("no pack `{code}`")));
    let packs: Vec<_> = languages.iter().map(open).collect();
    let layout = packs.first().map_or("qwerty", |pack| &pack.info().rules.layout);
    let geometry = keyboard::letter_geometry(layout, 1080.0).expect("a shipped pack names a shipped layout");
    Session::new(Engine::new(packs, geometry))
}

fn set(session: &mut Session, change: &str) {
    let settings = with_setting(session.engine().settings(), change).expect("a valid setting");
    session.engine_mut().set_settings(&settings);
}

/// The editor with this name.
fn editor(name: &str) -> Quirks {
    let mut quirks = Quirks::default();
    for quirk in name.split(' ') {
        match quirk {
            "honest" => {}
            "late" => quirks.late_by = 3,
            "restarting" => quirks.restarts = true,
            "unreadable" => quirks.null_reads = true,
            _ => panic!("no editor is `{quirk}`"),
        }
    }
    quirks
}

fn centre(session: &Session, label: char) -> Point {
    session.engine().geometry().key(label).expect("a key of the layout").centre()
}

/// A stroke through the centres of the keys of `word`, slowing at each as a finger does.
fn stroke_through(session: &Session, word: &str) -> Vec<StrokePoint> {
    const STEPS: u16 = 12;
    let mut keys: Vec<Point> = word.chars().map(|c| centre(session, c)).collect();
    keys.dedup();
    let between = keys.windows(2).flat_map(|pair| {
        (0..STEPS).map(move |step| {
            let t = f32::from(step) / f32::from(STEPS);
            let eased = t * t * (3.0 - 2.0 * t);
            Point { x: pair[0].x + (pair[1].x - pair[0].x) * eased, y: pair[0].y + (pair[1].y - pair[0].y) * eased }
        })
    });
    let points = between.chain(keys.last().copied());
    points.zip((0..).step_by(16)).map(|(point, ms)| StrokePoint { point, ms }).collect()
}
