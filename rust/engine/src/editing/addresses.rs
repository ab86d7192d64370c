//! Remembering e-mail addresses, and completing them in e-mail fields.

use super::Engine;
use super::text::{is_opener, is_trailing_mark, last_token};
use crate::FieldKind;

/// Whether `text` has the form `name@host.tld`.
fn is_address(text: &str) -> bool {
    let plain = |part: &str| !part.is_empty() && part.chars().all(|c| c.is_alphanumeric() || "._%+-'".contains(c));
    text.split_once('@').is_some_and(|(name, host)| {
        let top_level = host.rsplit_once('.').map_or("", |(_, last)| last);
        plain(name) && plain(host) && top_level.chars().count() >= 2
    })
}

impl Engine {
    /// The address being typed: a list of them may be parted by commas or semicolons alone.
    pub(super) fn address_so_far(&self) -> &str {
        last_token(self.mirror.before()).rsplit([',', ';']).next().unwrap_or_default()
    }

    /// Remembers the address that has just been typed, if one has.
    pub(super) fn note_address(&mut self) {
        let holds_addresses = matches!(self.field.kind(), FieldKind::Email | FieldKind::Text);
        if !self.token_typed || !holds_addresses || !self.may_learn() {
            return;
        }
        let address = self.address_so_far().trim_start_matches(is_opener).trim_end_matches(is_trailing_mark);
        if is_address(address) && !self.mirror.after().starts_with(char::is_alphanumeric) {
            let address = address.to_owned();
            self.user.emails.note(&address);
            self.unsaved = true;
        }
    }

    /// Addresses typed before that continue the one being typed, the latest first.
    pub(super) fn address_completions(&self) -> impl Iterator<Item = &str> {
        let typed = self.address_so_far();
        self.user.emails.iter().filter(move |address| {
            address.len() > typed.len()
                && address.get(..typed.len()).is_some_and(|start| start.eq_ignore_ascii_case(typed))
        })
    }
}
