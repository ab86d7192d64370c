//! What is stored on one phone: settings, languages, learned words, shortcuts and clips.
//!
//! A [`Profile`] answers each [`Request`] with an [`Answer`] or a [`Failure`], whose [`Cause`] a shell
//! puts into the user's language.

mod answer;
mod backup;
mod clipboard;
mod exchange;
mod failure;
mod imports;
mod languages;
mod notices;
mod request;
mod service;
mod speller;
mod store;
mod stored;
mod words;

pub use crate::format::FormatError;
pub use crate::placement::{Form, Placement, Posture};
pub use crate::settings::{Settings, Theme};
pub use crate::user_data::{Emails, Recent, ShortcutError, Shortcuts, UserData};
pub use answer::{Answer, LanguageEntry, NoticeEntry, Overview, ShortcutEntry, Skipped, Verdict};
pub use backup::Backup;
pub use clipboard::{Clip, Clipboard};
pub use exchange::{Checkout, Exchange};
pub use failure::{BadLine, Cause, Failure, Reason, Subject};
pub use request::Request;
pub use service::Profile;
pub use store::{Loaded, Store, StoreError};
