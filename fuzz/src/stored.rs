//! The learned store, settings, clips and backups.

use std::fs;
use std::path::Path;

use deft_engine::keyboard::Keyboard;
use deft_engine::profile::{Profile, Request};
use deft_engine::replay::Session;
use serde_json::json;

use super::kind_and_file;
use super::typing::{MODES, SMALL, check_saving, lot, small_engine, type_words};

const NOW_S: u64 = 1_800_000_000;

/// `input` is a stored file or a backup. Its checksum is put right, a phone starts on it or restores
/// it, and then types, saves and makes a backup.
pub fn stored(input: &[u8]) -> bool {
    let (header, body) = kind_and_file(input);
    let label = header.rsplit_once(' ').map_or(header, |(label, _)| label);
    let checksum = crc32fast::hash(&[label.as_bytes(), body].concat());
    let file = [format!("{label} {checksum:08x}\n").as_bytes(), body].concat();

    let folder = tempfile::tempdir().expect("a temporary folder");
    let kind = ["user", "settings", "clips"].into_iter().find(|kind| label.contains(kind));
    if let Some(kind) = kind {
        fs::write(folder.path().join(format!("{kind}.deft")), &file).expect("a writable folder");
    }
    let mut profile = phone(folder.path());
    let accepted = match kind {
        Some(kind) => {
            let set_aside = folder.path().join(format!("{kind}.deft.damaged-1")).exists();
            !set_aside && profile.backup().is_ok()
        }
        None => {
            _ = profile.answer(Request::Restore, input, NOW_S);
            profile.answer(Request::Restore, &file, NOW_S).is_ok()
        }
    };
    if accepted {
        carry_on(&mut profile, lot(input));
    }
    accepted
}

fn phone(folder: &Path) -> Profile {
    let mut profile = Profile::new(folder);
    let load = Request::Load { private: Some(folder.into()), locales: Vec::new() };
    profile.answer(load, &[], NOW_S).expect("loading reports problems in the state");
    profile
}

fn carry_on(profile: &mut Profile, lot: usize) {
    for request in [Request::Words, Request::Copy { text: "a clip".into() }, Request::AddWord { word: "Deft".into() }] {
        _ = profile.answer(request, &[], NOW_S);
    }
    let packs: Vec<_> = profile.packs().into_iter().chain([SMALL.clone()]).take(3).collect();
    let mut keyboard = Keyboard::default();
    keyboard.configure(profile.settings(), packs.clone());
    keyboard.handle(serde_json::from_value(json!({"type": "resume", "ms": 0})).expect("a valid request"));

    let mut engine = small_engine();
    engine.set_packs(packs);
    engine.set_settings(profile.settings());
    engine.set_user_data(profile.data());
    let data = profile.data();
    let own = data.learned.words().take(2).chain(data.shortcuts.iter().map(|(shortcut, _)| shortcut).take(1));
    let mut session = Session::new(engine);
    type_words(&mut session, MODES[lot % 4], &own.chain(["see"]).collect::<Vec<_>>());
    check_saving(session.engine());

    profile.absorb(session.engine().user_data());
    if let Ok(backup) = profile.backup() {
        let folder = tempfile::tempdir().expect("a temporary folder");
        phone(folder.path()).answer(Request::Restore, &backup, NOW_S).expect("a backup just made is restored");
    }
}
