//! What belongs to the person who types: settings, learned words, shortcuts and clips.

mod recent;
mod settings;
mod shortcuts;

pub use recent::Recent;
pub use settings::{Form, Settings, Theme};
pub use shortcuts::{ShortcutError, Shortcuts};

/// E-mail addresses typed before.
pub type Emails = Recent<50>;
