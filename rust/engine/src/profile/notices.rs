//! The licences of everything in the app.

use super::answer::{Answer, NoticeEntry};
use super::languages::Languages;
use crate::emoji;

const MIT: &str = include_str!("../../../../LICENSE-MIT");
const APACHE: &str = include_str!("../../../../LICENSE-APACHE");
/// Entries begin with a line `== source | licence`, and their copyright follows.
const LIBRARIES: &str = include_str!("libraries.txt");

pub(super) fn list(languages: &Languages) -> Answer {
    let mut notices = vec![
        notice("Deft", "MIT licence", "Use Deft under this one", MIT),
        notice("Deft", "Apache licence 2.0", "Or under this one", APACHE),
    ];
    for language in languages.all() {
        let info = language.pack.info();
        let of_pack = info.notices.iter();
        notices.extend(of_pack.map(|n| notice(&info.name, &n.source, &n.licence, &n.text)));
    }
    notices.push(notice("Emoji", "Unicode", "Unicode-3.0", emoji::NOTICE));
    notices.extend(LIBRARIES.split("== ").filter_map(|entry| {
        let (heading, text) = entry.split_once('\n')?;
        let (source, licence) = heading.split_once(" | ")?;
        let licence = licence.trim();
        let text = format!("{text}\n{}", terms(licence));
        Some(notice("Libraries", source, licence, &text))
    }));
    Answer::Notices { notices }
}

/// The terms of a library's licence, without Deft's own copyright line.
fn terms(licence: &str) -> &'static str {
    match licence {
        "MIT" => MIT.find("Permission").map_or(MIT, |start| &MIT[start..]),
        "Unicode-3.0" => emoji::NOTICE,
        _ => APACHE,
    }
}

fn notice(subject: &str, source: &str, licence: &str, text: &str) -> NoticeEntry {
    NoticeEntry { subject: subject.into(), source: source.into(), licence: licence.into(), text: text.into() }
}
