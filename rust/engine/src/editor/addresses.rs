//! Remembering the addresses typed in e-mail fields, and completing them there.

use deft_text::{is_email_address, is_letter_or_digit, is_opener, is_trailing_mark, last_token};

use super::document::Document;
use super::mirror::Mirror;
use crate::field::FieldKind;
use crate::user_data::Emails;

#[derive(Default)]
pub(super) struct Addresses {
    pub(super) known: Emails,
    pub(super) unsaved: bool,
}

/// The address being typed: a list of them may be parted by commas or semicolons alone.
pub(super) fn so_far(mirror: &Mirror) -> &str {
    last_token(mirror.before()).rsplit([',', ';']).next().unwrap_or_default()
}

impl Addresses {
    /// Remembers the address that ends at the cursor, if one does.
    pub(super) fn note(&mut self, document: &Document) {
        if document.field.kind() != FieldKind::Email || !document.may_learn() {
            return;
        }
        let address = so_far(&document.mirror).trim_start_matches(is_opener).trim_end_matches(is_trailing_mark);
        if is_email_address(address) && !document.mirror.after().starts_with(is_letter_or_digit) {
            self.known.note(address);
            self.unsaved = true;
        }
    }

    pub(super) fn forget(&mut self, address: &str) {
        self.known.remove(address);
        self.unsaved = true;
    }

    /// Addresses typed before that continue the one being typed, the latest first.
    pub(super) fn completions(&self, mirror: &Mirror) -> impl Iterator<Item = &str> {
        let typed = so_far(mirror);
        self.known.iter().filter(move |address| {
            address.len() > typed.len()
                && address.get(..typed.len()).is_some_and(|start| start.eq_ignore_ascii_case(typed))
        })
    }
}
