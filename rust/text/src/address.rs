//! E-mail and web addresses.

use crate::character::{is_letter, is_letter_or_digit};

/// Whether `text` has the form `name@host.tld`.
pub fn is_email_address(text: &str) -> bool {
    let in_name = |c| is_letter_or_digit(c) || "._%+-'".contains(c);
    text.split_once('@').is_some_and(|(name, host)| !name.is_empty() && name.chars().all(in_name) && is_host(host))
}

/// Whether `text` starts as a web address does: with a scheme and `://`, with `www.`, or with `host.tld`.
pub fn is_web_address(text: &str) -> bool {
    let is_scheme = |scheme: &str| !scheme.is_empty() && scheme.bytes().all(|byte| byte.is_ascii_alphabetic());
    text.split_once("://").is_some_and(|(scheme, _)| is_scheme(scheme))
        || text.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("www."))
        || text.split(['/', ':', '?', '#']).next().is_some_and(is_host)
}

fn is_host(text: &str) -> bool {
    let is_label = |label: &str| !label.is_empty() && label.chars().all(|c| is_letter_or_digit(c) || "-_".contains(c));
    text.rsplit_once('.').is_some_and(|(_, top_level)| {
        top_level.starts_with(is_letter) && top_level.chars().count() >= 2 && text.split('.').all(is_label)
    })
}
