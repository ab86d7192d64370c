//! Splitting rows into fields.

use std::borrow::Cow;

use super::number::is_number;

/// Separators, in the order in which they win a tie. A space stands for any run of white space.
const SEPARATORS: [char; 6] = ['\t', ';', '|', ',', ':', ' '];

/// The trimmed and unquoted fields of a row.
///
/// Lists are often not real CSV: a lone `"` may be a token with a count. So a quote counts only
/// if it closes at the end of a field on the same line.
pub(crate) fn split(row: &str, separator: char) -> Vec<Cow<'_, str>> {
    let separates = |c: char| {
        if separator == ' ' { c == ' ' || c == '\t' } else { c == separator }
    };
    let padding = |c: char| c.is_whitespace() && (separator == ' ' || c != separator);
    let mut fields = Vec::new();
    let mut rest = Some(if separator == ' ' { row.trim() } else { row });
    while let Some(text) = rest.map(|text| text.trim_start_matches(padding)) {
        let quoted = text.strip_prefix('"').and_then(|inner| {
            let ends_field = |after: &str| {
                let after = if separator == ' ' { after } else { after.trim_start_matches(padding) };
                after.is_empty() || after.starts_with(separates)
            };
            let end = closing_quote(inner).filter(|&end| ends_field(&inner[end + 1..]))?;
            Some((inner[..end].trim().replace("\"\"", "\""), &inner[end + 1..]))
        });
        let unquoted = quoted.as_ref().map_or(text, |&(_, after)| after);
        let (field, after) = unquoted.split_once(separates).unzip();
        let plain = field.unwrap_or(unquoted).trim();
        fields.push(quoted.map_or(Cow::Borrowed(plain), |(field, _)| Cow::Owned(field)));
        rest = after;
    }
    fields
}

/// The place of the first quote that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut quotes = text.match_indices('"').map(|(at, _)| at).peekable();
    loop {
        let at = quotes.next()?;
        if quotes.next_if_eq(&(at + 1)).is_none() {
            return Some(at);
        }
    }
}

/// Whether a row holds nothing but separators and quotes, as a spreadsheet's empty rows do.
pub(super) fn is_blank(row: &str) -> bool {
    row.chars().all(|c| c.is_whitespace() || c == '"' || SEPARATORS.contains(&c))
}

/// The separator that best divides `rows` into words and numbers. Bare words get a tab.
pub(super) fn find_separator(rows: &[&str]) -> char {
    let rows_where =
        |separator, test: &dyn Fn(&[Cow<str>]) -> bool| rows.iter().filter(|row| test(&split(row, separator))).count();
    // No word or number holds a tab, so tabs between fields are no accident.
    let is_tabbed = |fields: &[Cow<str>]| fields.iter().filter(|field| !field.is_empty()).count() > 1;
    if rows_where('\t', &is_tabbed) * 2 > rows.len() {
        return '\t';
    }
    let is_word = |field: &Cow<str>| deft_text::has_letter(field) && !is_number(field) && !field.contains(SEPARATORS);
    let counted = |fields: &[Cow<str>]| fields.iter().any(is_word) && fields.iter().any(|field| is_number(field));
    let with_counts = SEPARATORS.into_iter().rev().max_by_key(|&c| rows_where(c, &counted));
    let divided = |c| c != ' ' && rows_where(c, &|fields| fields.len() > 1) * 2 > rows.len();
    with_counts
        .filter(|&c| rows_where(c, &counted) * 4 > rows.len())
        .or_else(|| SEPARATORS.into_iter().find(|&c| divided(c)))
        .unwrap_or('\t')
}
