//! Numbers as people and spreadsheets write them.

use crate::{Problem, Setting};

/// The zeros of other digits that counts are written in: Arabic, Persian, Devanagari, Bengali, Thai
/// and full-width.
const ZEROS: [char; 6] = ['٠', '۰', '०', '০', '๐', '０'];

/// The ASCII digit for another script's digit, and any other character as it is.
fn ascii_digit(c: char) -> char {
    let digit = |&zero: &char| char::from_digit(u32::from(c).checked_sub(zero.into())?, 10);
    ZEROS.iter().find_map(digit).unwrap_or(c)
}

/// A number without its percent sign, and without the spaces or apostrophes between its digits.
fn compact(text: &str) -> String {
    let grouping = |c: char| c.is_whitespace() || matches!(c, '\'' | '’' | '_');
    text.trim_end_matches('%').replace(grouping, "").replace('−', "-").chars().map(ascii_digit).collect()
}

/// The value of `text` if `decimal` is the decimal mark and the other mark groups thousands.
pub(super) fn parse(text: &str, decimal: char) -> Option<f64> {
    if let Ok(whole) = text.parse::<u64>() {
        return Some(whole as f64);
    }
    if !text.trim_start_matches(['-', '−', '+', '.', ',']).starts_with(|c| ascii_digit(c).is_ascii_digit()) {
        return None;
    }
    let text = compact(text);
    let thousands = if decimal == '.' { ',' } else { '.' };
    let (whole, fraction) = text.split_once(decimal).unwrap_or((&text, ""));
    if let Some((first, others)) = whole.split_once(thousands) {
        // Indian numbers have groups of two before the last.
        let mut lengths = others.rsplit(thousands).map(str::len);
        let grouped = lengths.next() == Some(3) && lengths.all(|length| matches!(length, 2 | 3));
        let first = first.trim_start_matches(['-', '+']);
        let digits = others.chars().all(|c| c.is_ascii_digit() || c == thousands);
        if !grouped || !digits || !(1..=3).contains(&first.len()) || first.starts_with('0') {
            return None;
        }
    }
    let point = if fraction.is_empty() { "" } else { "." };
    let plain = format!("{}{point}{fraction}", whole.replace(thousands, ""));
    plain.parse().ok().filter(|value: &f64| value.is_finite())
}

/// Whether `text` is a number with either decimal mark.
pub(super) fn is_number(text: &str) -> bool {
    parse(text, '.').or_else(|| parse(text, ',')).is_some()
}

/// Works out the decimal mark of a column of numbers, each with its line.
///
/// `1.234` alone may be a thousand or one. Another number in the column may show which, or the
/// order of a sorted list; and if every number has that shape, it makes no difference.
pub(super) fn find_decimal_mark(numbers: &[(usize, &str)]) -> Result<char, Problem> {
    let values = |mark| numbers.iter().map(move |&(_, text)| parse(text, mark));
    let readable = |mark| values(mark).flatten().count();
    match readable('.').cmp(&readable(',')) {
        std::cmp::Ordering::Greater => return Ok('.'),
        std::cmp::Ordering::Less => return Ok(','),
        std::cmp::Ordering::Equal => {}
    }
    let differ = |(point, comma)| point != comma;
    let Some(first) = values('.').zip(values(',')).position(differ) else {
        return Ok('.');
    };
    if values('.').zip(values(',')).all(differ) {
        return Ok(if numbers[first].1.contains('.') { ',' } else { '.' });
    }
    let descends = |mark| values(mark).flatten().is_sorted_by(|a, b| a >= b);
    match (descends('.'), descends(',')) {
        (true, false) => Ok('.'),
        (false, true) => Ok(','),
        _ => {
            let cause = "the mark in the count may group thousands or start a fraction; \
                         save the counts without thousands separators";
            Err(Problem::at(numbers[first].0, cause).settled_by(Setting::DecimalMark))
        }
    }
}
