//! Sliding the cursor, and deleting whole words.

use deft_text::last_token;
use unicode_segmentation::UnicodeSegmentation;

use super::mirror::Mirror;
use crate::event::READ_UNITS;
use crate::response::EditorKey;

/// Moves by whole characters as a reader sees them, no further than the text that is known.
pub(super) fn slide(mirror: &mut Mirror, by: i32) {
    // The first step only collapses a selection.
    let steps = (by.unsigned_abs() as usize).min(READ_UNITS);
    let beyond = steps.saturating_sub(usize::from(mirror.has_selection()));
    if !mirror.knows_offset() {
        // An arrow key at the edge of a field would move the focus out of it.
        let at_start = mirror.reaches_start() && mirror.before().is_empty();
        let key = if by < 0 { EditorKey::Left } else { EditorKey::Right };
        if !(by < 0 && at_start) {
            (0..steps).for_each(|_| mirror.press(key));
            mirror.lose_text();
        }
    } else if by < 0 {
        let passed = mirror.before().graphemes(true).rev().take(beyond);
        mirror.step_back(passed.map(str::len).sum());
    } else {
        let passed = mirror.after().graphemes(true).take(beyond);
        mirror.step_forward(passed.map(str::len).sum());
    }
}

/// Deletes words with their punctuation and the space after them. A selection counts as one.
pub(super) fn delete_words(mirror: &mut Mirror, count: u32) {
    let count = (count as usize).min(READ_UNITS).saturating_sub(usize::from(mirror.has_selection()));
    let before = mirror.before();
    let kept = (0..count).fold(before, |text, _| {
        let text = text.trim_end();
        &text[..text.len() - last_token(text).len()]
    });
    mirror.replace(before.len() - kept.len(), "");
}
