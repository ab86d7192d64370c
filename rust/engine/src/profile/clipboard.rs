//! The history of copied text.

use serde::{Deserialize, Serialize};

use crate::format::{Document, Format};

/// Most clips kept that are not pinned: a few screens of the panel.
const MAX_RECENT: usize = 25;
/// Most pinned clips.
const MAX_PINNED: usize = 50;
/// Longest clip in bytes, about six pages. A longer one is not kept: part of it would mislead.
const MAX_CLIP_BYTES: usize = 20_000;

/// One piece of copied text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Clip {
    /// The text.
    pub text: String,
    /// A pinned clip never expires.
    pub pinned: bool,
    /// When it was copied or unpinned, in seconds since 1970.
    pub copied_s: u64,
}

/// Different clips, the newest first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Vec<Clip>")]
pub struct Clipboard(Vec<Clip>);

impl Document for Clipboard {
    const FORMAT: Format = Format { kind: "clips", version: 1, max_mb: 16 };
}

impl Clipboard {
    /// Keeps `text` as the newest clip. If it was pinned before, it stays pinned.
    pub fn copy(&mut self, text: &str, now_s: u64) {
        if text.trim().is_empty() || text.len() > MAX_CLIP_BYTES {
            return;
        }
        let clip = Clip {
            text: text.into(),
            pinned: self.0.iter().any(|clip| clip.pinned && clip.text == text),
            copied_s: now_s,
        };
        self.remove(text);
        self.0.insert(0, clip);
        self.drop_oldest();
    }

    /// Pins a clip, if there is room for another pin.
    pub fn pin(&mut self, text: &str) {
        let room = self.0.iter().filter(|clip| clip.pinned).count() < MAX_PINNED;
        if let Some(clip) = self.0.iter_mut().find(|clip| clip.text == text) {
            clip.pinned |= room;
        }
    }

    /// Unpins a clip, which then counts as just copied, so that it does not vanish at once.
    pub fn unpin(&mut self, text: &str, now_s: u64) {
        if self.0.iter().any(|clip| clip.pinned && clip.text == text) {
            self.remove(text);
            self.copy(text, now_s);
        }
    }

    /// Forgets a clip, pinned or not.
    pub fn remove(&mut self, text: &str) {
        self.0.retain(|clip| clip.text != text);
    }

    /// Forgets the clips that are not pinned and are `keep_s` old. So that setting the clock
    /// back cannot keep a clip for ever, those as far in the future go too.
    pub fn expire(&mut self, now_s: u64, keep_s: u64) {
        let fresh = |clip: &Clip| clip.copied_s.abs_diff(now_s) < keep_s;
        self.0.retain(|clip| clip.pinned || fresh(clip));
    }

    /// The clips, the newest first.
    pub fn clips(&self) -> &[Clip] {
        &self.0
    }

    /// The pinned clips alone.
    pub(super) fn pinned(&self) -> Self {
        Self(self.0.iter().filter(|clip| clip.pinned).cloned().collect())
    }

    fn drop_oldest(&mut self) {
        let mut recent = 0;
        self.0.retain(|clip| {
            recent += usize::from(!clip.pinned);
            clip.pinned || recent <= MAX_RECENT
        });
    }
}

impl From<Vec<Clip>> for Clipboard {
    fn from(stored: Vec<Clip>) -> Self {
        let mut clipboard = Self::default();
        for clip in stored.iter().take(MAX_RECENT + MAX_PINNED).rev() {
            clipboard.copy(&clip.text, clip.copied_s);
            if clip.pinned {
                clipboard.pin(&clip.text);
            }
        }
        clipboard
    }
}
