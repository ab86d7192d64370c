//! Which marks close something that is open on the line: a quotation, or emphasis such as `*this*`.

use deft_lexicon::Conventions;
use deft_text::{is_apostrophe, is_letter_or_digit, is_opener};

/// Whether chat apps read a pair of `c` as bold, italic or struck out.
pub(super) fn is_emphasis(c: char) -> bool {
    matches!(c, '*' | '_' | '~')
}

/// Whether `mark` after `text` closes what an earlier mark on the line opened. `None` if it is not
/// one that comes in pairs.
pub(super) fn closes(mark: char, text: &str, conventions: &Conventions) -> Option<bool> {
    let line = text.rsplit('\n').next().unwrap_or_default();
    let pairs = || conventions.quotes.iter().filter(|(open, close)| open != close && !is_apostrophe(*close));
    if let Some(&(open, _)) = pairs().find(|&&(_, close)| close == mark) {
        return Some(line.rfind(open) > line.rfind(mark));
    }
    match mark {
        _ if pairs().any(|&(open, _)| open == mark) => Some(false),
        _ if is_apostrophe(mark) => Some(is_open(line, |c| is_apostrophe(c) || c == '‘')),
        _ if is_emphasis(mark) => Some(is_open(line, |c| c == mark)),
        _ if mark == '"' || conventions.quotes.contains(&(mark, mark)) => Some(line.matches(mark).count() % 2 == 1),
        _ => None,
    }
}

/// Whether the last mark of a kind that is not inside a word stands at the start of one.
fn is_open(line: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let sides = line.rmatch_indices(is_mark).map(|(at, mark)| {
        let before = line[..at].chars().next_back().is_some_and(|c| !c.is_whitespace() && !is_opener(c));
        (before, line[at + mark.len()..].starts_with(is_letter_or_digit))
    });
    sides.filter(|&sides| sides != (true, true)).take(1).any(|sides| sides == (false, true))
}
