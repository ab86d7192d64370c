//! What belongs to the person who types: settings, learned words, shortcuts and clips.

mod backup;
mod clipboard;
mod data;
mod format;
mod profile;
mod recent;
mod settings;
mod shortcuts;
mod store;

pub use backup::Backup;
pub use clipboard::{Clip, Clipboard};
pub use data::{Emails, UserData};
pub use format::FormatError;
pub use profile::{Failure, Profile, Request};
pub use recent::Recent;
pub use settings::{Form, Settings, Theme};
pub use shortcuts::{ShortcutError, Shortcuts};
pub use store::{Loaded, Store, StoreError};
