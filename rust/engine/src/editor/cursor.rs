//! Moving the cursor and the selection, and deleting whole words.

use deft_text::last_token;
use unicode_segmentation::UnicodeSegmentation;

use super::mirror::Mirror;
use crate::event::{Motion, READ_UNITS};
use crate::response::{Edit, EditorKey};

/// Moves by whole characters as a reader sees them, no further than the text that is known.
pub(super) fn slide(mirror: &mut Mirror, by: i32) {
    let steps = (by.unsigned_abs() as usize).min(READ_UNITS);
    // The first step only collapses a selection.
    let collapses = usize::from(mirror.has_selection());
    let beyond = steps.saturating_sub(collapses);
    let (key, passed, known): (_, Vec<usize>, _) = if by < 0 {
        (
            EditorKey::Left,
            mirror.before().graphemes(true).rev().take(beyond).map(str::len).collect(),
            mirror.reaches_start(),
        )
    } else {
        (EditorKey::Right, mirror.after().graphemes(true).take(beyond).map(str::len).collect(), mirror.reaches_end())
    };
    if !mirror.knows_offset() {
        if passed.is_empty() && !known {
            (0..steps).for_each(|_| mirror.press(key));
            return mirror.lose_text();
        }
        // An arrow key at the edge of a field would move the focus out of it.
        match passed.len() + collapses {
            0 => return,
            presses => (0..presses).for_each(|_| mirror.press(key)),
        }
        mirror.lose_cursor();
    }
    if by < 0 { mirror.step_back(passed.iter().sum()) } else { mirror.step_forward(passed.iter().sum()) }
}

/// Moves the cursor, or with `extend` one end of the selection. Only the editor knows where its lines break, so it gets keys.
pub(super) fn go(mirror: &mut Mirror, motion: Motion, extend: bool) {
    let (key, ctrl, backward) = match motion {
        Motion::Left if !extend => return slide(mirror, -1),
        Motion::Right if !extend => return slide(mirror, 1),
        Motion::Left => (EditorKey::Left, false, true),
        Motion::Right => (EditorKey::Right, false, false),
        Motion::Up => (EditorKey::Up, false, true),
        Motion::Down => (EditorKey::Down, false, false),
        Motion::WordLeft => (EditorKey::Left, true, true),
        Motion::WordRight => (EditorKey::Right, true, false),
        Motion::LineStart => (EditorKey::Home, false, true),
        Motion::LineEnd => (EditorKey::End, false, false),
    };
    let at_edge = match backward {
        true => mirror.reaches_start() && mirror.before().is_empty(),
        false => mirror.reaches_end() && mirror.after().is_empty(),
    };
    if !at_edge || mirror.has_selection() {
        mirror.send(Edit::Shortcut { key, shift: extend, ctrl });
        // The editor's report then brings a read.
        mirror.lose_cursor();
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
