//! Commands on the selection and the whole text: the editor's own, and changing case.

use deft_lexicon::Rules;
use unicode_segmentation::UnicodeSegmentation;

use super::mirror::Mirror;
use crate::event::TextCommand;
use crate::response::{Edit, EditorKey, MenuItem};

/// Has the editor carry out `command`. In a `terminal`, control-Z would stop the program that runs.
pub(super) fn send(mirror: &mut Mirror, command: TextCommand, terminal: bool) {
    // Of all editors only Android's own has undo in its menu.
    let undo = |shift| Edit::Shortcut { key: EditorKey::Z, shift, ctrl: true };
    mirror.send(match command {
        TextCommand::SelectAll => Edit::Menu(MenuItem::SelectAll),
        TextCommand::Cut => Edit::Menu(MenuItem::Cut),
        TextCommand::Copy => Edit::Menu(MenuItem::Copy),
        TextCommand::Paste => Edit::Menu(MenuItem::Paste),
        TextCommand::Undo | TextCommand::Redo if terminal => return,
        TextCommand::Undo => undo(false),
        TextCommand::Redo => undo(true),
    });
    // The text may change while the cursor stays, which no report would tell.
    mirror.ask_to_read();
}

/// `text` in the next of three cases: small letters, a capital for each word, all capitals. `None` if it has no case.
pub(super) fn next_case(text: &str, rules: &Rules) -> Option<String> {
    let small: String = text.chars().map(|c| rules.to_lower(c)).collect();
    let capitals: String = text.chars().map(|c| rules.to_upper(c)).collect();
    let words = small.split_word_bounds();
    let titled: String =
        words.flat_map(|word| word.char_indices().map(|(at, c)| if at == 0 { rules.to_upper(c) } else { c })).collect();
    let next = match text {
        _ if text == capitals => small,
        _ if text == titled => capitals,
        _ if text == small => titled,
        _ => small,
    };
    (next != text).then_some(next)
}
