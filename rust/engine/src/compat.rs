//! What only callers of the first release need.

use serde_json::{Value, json};

use crate::profile::{Failure, Profile, Request};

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

impl Profile {
    /// [`Self::answer`] as JSON.
    #[deprecated(note = "use `answer`")]
    pub fn handle(&mut self, request: Request, file: &[u8], now_s: u64) -> Result<Value, Failure> {
        self.answer(request, file, now_s).map(|answer| json!(answer))
    }

    /// [`Self::overview`] as JSON.
    #[deprecated(note = "use `overview`")]
    pub fn state(&self) -> Value {
        json!(self.overview())
    }
}
