//! A text field in memory that behaves as Android's `EditText` does.

use deft_text::{last_deletable, utf16_len};
use unicode_segmentation::UnicodeSegmentation;

use crate::{Edit, EditorKey, MenuItem, READ_UNITS, Selection, Surroundings};

/// Text with a cursor or a selection. Typing takes the same time however long the text is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TextField {
    before: String,
    selected: String,
    after: String,
    before_units: u32,
    /// Ids of the editor actions performed.
    actions: Vec<i32>,
    /// What was last cut or copied.
    clip: String,
}

/// The bytes that the first of `chars` take, up to `units` UTF-16 units of them.
fn bytes_of(chars: impl Iterator<Item = char>, mut units: usize) -> usize {
    let fitting = chars.map_while(|c| {
        units = units.checked_sub(c.len_utf16())?;
        Some(c.len_utf8())
    });
    fitting.sum()
}

impl TextField {
    /// A field that holds `text`, with the cursor at its end.
    pub fn new(text: &str) -> Self {
        Self { before: text.to_owned(), before_units: utf16_len(text), ..Self::default() }
    }

    /// The whole text.
    pub fn text(&self) -> String {
        self.parts().concat()
    }

    /// The text before, within and after the selection.
    pub fn parts(&self) -> [&str; 3] {
        [&self.before, &self.selected, &self.after]
    }

    /// The cursor or selection.
    pub fn selection(&self) -> Selection {
        Selection { start: self.before_units, end: self.before_units + utf16_len(&self.selected) }
    }

    /// Ids of the editor actions performed so far.
    pub fn actions(&self) -> &[i32] {
        &self.actions
    }

    /// Moves the cursor or selects. Returns `false`, and does nothing, if an offset is past the end
    /// or inside a character.
    pub fn select(&mut self, selection: Selection) -> bool {
        let text = self.text();
        let byte = |units: u32| {
            let at = bytes_of(text.chars(), units as usize);
            (utf16_len(&text[..at]) == units).then_some(at)
        };
        let (Some(start), Some(end)) = (byte(selection.start), byte(selection.end)) else {
            return false;
        };
        let Some(selected) = text.get(start..end) else {
            return false;
        };
        self.before = text[..start].to_owned();
        self.selected = selected.to_owned();
        self.after = text[end..].to_owned();
        self.before_units = selection.start;
        true
    }

    /// What the keyboard gets when it reads around the cursor.
    pub(super) fn surroundings(&self) -> Surroundings {
        let start = self.before.len() - bytes_of(self.before.chars().rev(), READ_UNITS);
        let end = bytes_of(self.after.chars(), READ_UNITS);
        Surroundings {
            before: Some(self.before[start..].to_owned()),
            after: Some(self.after[..end].to_owned()),
            selected_units: utf16_len(&self.selected),
        }
    }

    /// Applies one edit.
    pub fn apply(&mut self, edit: &Edit) {
        match edit {
            Edit::Insert(text) => self.insert(text),
            Edit::Delete { before, after } => {
                self.delete(bytes_of(self.before.chars().rev(), *before as usize));
                self.after.drain(..bytes_of(self.after.chars(), *after as usize));
            }
            Edit::Select(selection) => _ = self.select(*selection),
            Edit::Key(key) => self.press(*key),
            Edit::Action(id) => self.actions.push(*id),
            Edit::Menu(item) => self.choose(*item),
            // Their effect depends on how the text is laid out, and on its history, which this field does not have.
            Edit::Shortcut { .. } => {}
        }
    }

    fn choose(&mut self, item: MenuItem) {
        match item {
            MenuItem::SelectAll => _ = self.select(Selection { start: 0, end: utf16_len(&self.text()) }),
            MenuItem::Cut | MenuItem::Copy if self.selected.is_empty() => {}
            MenuItem::Cut => self.clip = std::mem::take(&mut self.selected),
            MenuItem::Copy => self.clip.clone_from(&self.selected),
            MenuItem::Paste => self.insert(&self.clip.clone()),
        }
    }

    fn press(&mut self, key: EditorKey) {
        let Selection { start, end } = self.selection();
        // As in a text view, an arrow key passes a whole flag or accented letter.
        let width = |cluster: Option<&str>| cluster.filter(|_| start == end).map_or(0, utf16_len);
        match key {
            EditorKey::Up | EditorKey::Down | EditorKey::Home | EditorKey::End | EditorKey::Z => {}
            EditorKey::Enter => self.insert("\n"),
            EditorKey::Backspace if start < end => self.insert(""),
            EditorKey::Backspace => self.delete(last_deletable(&self.before).len()),
            EditorKey::Left => {
                _ = self.select(Selection::cursor(start - width(self.before.graphemes(true).next_back())))
            }
            EditorKey::Right => _ = self.select(Selection::cursor(end + width(self.after.graphemes(true).next()))),
        }
    }

    fn insert(&mut self, text: &str) {
        self.selected.clear();
        self.before.push_str(text);
        self.before_units += utf16_len(text);
    }

    fn delete(&mut self, bytes: usize) {
        let kept = self.before.len() - bytes;
        self.before_units -= utf16_len(&self.before[kept..]);
        self.before.truncate(kept);
    }
}
