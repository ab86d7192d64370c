//! The paths that the first release had.

/// The old name of [`crate::keyboard`].
#[deprecated(note = "use `deft_engine::keyboard` and `deft_engine::emoji`")]
pub mod surface {
    pub use crate::emoji;
    pub use crate::keyboard::{Frame, Keyboard, Request, layout_names, letter_geometry, pack_geometry};
}

/// The old name of [`crate::profile`].
#[deprecated(note = "use `deft_engine::profile`")]
pub mod user {
    pub use crate::profile::{
        Backup, Clip, Clipboard, Emails, Failure, Form, FormatError, Loaded, Profile, Recent, Request, Settings,
        ShortcutError, Shortcuts, Store, StoreError, Theme, UserData,
    };
}
