//! Finding where the data of a list starts, and which columns hold words and counts.

use std::borrow::Cow;

use super::number::{is_number, parse};
use super::{Options, Row};
use crate::{Problem, Setting};

/// The most title and header rows that are recognised without being told.
const MOST_HEADING_ROWS: usize = 10;

/// Headings of a column of words, of counts and of ranks, in lower case.
const WORD_HEADINGS: [&str; 7] = ["word", "words", "token", "term", "form", "spelling", "lemma"];
const COUNT_HEADINGS: [&str; 5] = ["count", "counts", "freq", "frequency", "occurrences"];
/// Headings of a column of base-10 logarithms of counts.
const LOG_HEADINGS: [&str; 7] = ["zipf", "zipf-value", "zipf_value", "zipf value", "zipf_frequency", "log10", "lg10wf"];
/// The heading of the column that `dump` writes, with `offensive` and `hidden`.
const FLAG_HEADINGS: [&str; 1] = ["flags"];
const RANK_HEADINGS: [&str; 7] = ["rank", "id", "no", "no.", "nr", "#", "index"];

/// The shape of a list.
pub(super) struct Columns {
    /// The rows above the data.
    pub(super) heading_rows: usize,
    pub(super) word: usize,
    pub(super) count: Option<usize>,
    /// Whether the counts are base-10 logarithms.
    pub(super) logarithmic: bool,
    pub(super) flags: Option<usize>,
    /// Whether a column of ranks shows that the commonest word comes first.
    pub(super) ranked: bool,
    /// How many fields most rows have.
    pub(super) width: usize,
}

fn is_any(field: &str, headings: &[&str]) -> bool {
    headings.contains(&field.to_lowercase().as_str())
}

/// Works out the shape from the first rows.
pub(super) fn find(rows: &[Row], options: &Options) -> Result<Columns, Problem> {
    let has_number = |row: &Row| row.fields.iter().any(|field| is_number(field));
    let counted = rows.iter().filter(|row| row.fields.len() > 1 && has_number(row)).count();
    let named = named_heading_rows(rows);
    let heading_rows = match options.skip_rows {
        Some(_) => 0,
        None if named > 0 => named,
        None if counted * 4 > rows.len() => counted_heading_rows(rows),
        None => bare_heading_rows(rows),
    };
    let (heading, data) = rows.split_at(heading_rows);
    let mostly = |column: usize, share: usize, test: &dyn Fn(&str) -> bool| {
        let passes = |row: &&Row| row.fields.get(column).is_some_and(|field| test(field));
        data.iter().filter(passes).count() * share > data.len()
    };
    let widest = data.iter().map(|row| row.fields.len()).max().unwrap_or(1).min(MOST_COLUMNS);
    let width = (0..widest).rfind(|&at| mostly(at, 4, &|field| !field.is_empty())).unwrap_or(0) + 1;
    let headed = |at: usize, headings: &[&str]| {
        heading.last().and_then(|row| row.fields.get(at)).is_some_and(|f| is_any(f, headings))
    };
    let choose = |candidates: &[usize], headings: &[&str], what: &str, setting| match candidates {
        [] | [_] => Ok(candidates.first().copied()),
        _ => {
            let named = headings.iter().find_map(|&h| candidates.iter().find(|&&at| headed(at, &[h])));
            named.map(|&at| Some(at)).ok_or_else(|| {
                let (a, b) = (candidates[0] + 1, candidates[1] + 1);
                let cause = format!("columns {a} and {b} may both hold the {what}; keep only one");
                Problem::at(data[0].line, cause).settled_by(setting)
            })
        }
    };

    let is_word = |field: &str| deft_text::has_letter(field) && !is_number(field);
    let texts: Vec<usize> = (0..width).filter(|&at| mostly(at, 2, &is_word)).collect();
    let word = match options.word_column {
        Some(column) => column,
        // A word, its count and a comment, as Keyman's lists have.
        None if texts.first() == Some(&0)
            && mostly(1, 2, &is_number)
            && !texts.iter().any(|&at| headed(at, &WORD_HEADINGS)) =>
        {
            0
        }
        None => choose(&texts, &WORD_HEADINGS, "words", Setting::WordColumn)?.unwrap_or(0),
    };
    let numbers = (0..width).filter(|&at| at != word && mostly(at, 4, &is_number));
    let (ranks, mut counts): (Vec<usize>, Vec<usize>) =
        numbers.partition(|&at| headed(at, &RANK_HEADINGS) || !headed(at, &COUNT_HEADINGS) && counts_up(data, at));
    // Ids have gaps and ranks have ties, but beside counts neither ever falls.
    let is_id = |&at: &usize| !headed(at, &COUNT_HEADINGS) && !headed(at, &LOG_HEADINGS) && only_rises(data, at);
    if !counts.iter().all(is_id) {
        counts.retain(|at| !is_id(at));
    }
    let count = match options.count_column {
        Some(column) => Some(column),
        None if options.ranked => None,
        None => choose(&counts, &[&COUNT_HEADINGS[..], &LOG_HEADINGS].concat(), "counts", Setting::Columns)?,
    };
    let ranked = options.ranked || ranks.iter().any(|&at| headed(at, &["rank"]));
    if count.is_none() && !ranked && ranks.iter().any(|&at| !headed(at, &RANK_HEADINGS)) {
        let cause = "the numbers run 1, 2, 3 and may be ranks or counts; head them `rank` or `count`";
        return Err(Problem::at(data[0].line, cause).settled_by(Setting::Columns));
    }
    let logarithmic = count.is_some_and(|at| headed(at, &LOG_HEADINGS));
    let flags = (0..MOST_COLUMNS).find(|&at| headed(at, &FLAG_HEADINGS));
    Ok(Columns { heading_rows, word, count, logarithmic, flags, ranked, width })
}

/// The most columns that are looked at.
const MOST_COLUMNS: usize = 64;

/// Whether a column numbers the rows.
fn counts_up(rows: &[Row], column: usize) -> bool {
    let value = |row: &Row| row.fields.get(column).and_then(|field| parse(field, '.'));
    let from = |first: u32| (first..).zip(rows).all(|(n, row)| value(row) == Some(n.into()));
    rows.len() > 2 && (from(0) || from(1))
}

fn only_rises(rows: &[Row], column: usize) -> bool {
    let values = || rows.iter().filter_map(|row| parse(row.fields.get(column)?, '.'));
    rows.len() > 2 && values().is_sorted() && values().next() < values().next_back()
}

/// The rows up to a header that names both the words and their counts, if there is one.
fn named_heading_rows(rows: &[Row]) -> usize {
    let has = |row: &Row, headings: &[&str]| row.fields.iter().any(|field| is_any(field, headings));
    let is_header = |row: &Row| {
        has(row, &WORD_HEADINGS)
            && (has(row, &COUNT_HEADINGS) || has(row, &LOG_HEADINGS))
            && !row.fields.iter().any(|field| is_number(field))
    };
    let header = rows.iter().take(MOST_HEADING_ROWS).position(is_header);
    header.map(|at| at + 1).filter(|&heading| heading < rows.len()).unwrap_or(0)
}

/// The rows above the first that has a number where most rows have one.
fn counted_heading_rows(rows: &[Row]) -> usize {
    let shape = |row: &Row| row.fields.iter().map(|field| is_number(field)).collect::<Vec<_>>();
    let shapes: Vec<_> = rows.iter().map(shape).collect();
    let counted = || shapes.iter().filter(|shape| shape.len() > 1 && shape.contains(&true));
    let usual = counted().take(MOST_HEADING_ROWS).max_by_key(|&a| counted().filter(|&b| a == b).count());
    let is_data = |shape: &Vec<bool>| {
        usual.is_some_and(|usual| {
            shape.len() >= usual.len() && usual.iter().zip(shape).all(|(&number, &is)| is || !number)
        })
    };
    let first = shapes.iter().position(is_data).unwrap_or(0);
    // Where bare words are mixed in further down, a bare word at the top is no title.
    let bare = |row: &Row| matches!(row.fields.as_slice(), [word] if !word.contains(' '));
    // Nor is one below a header.
    let below_header = rows[..first].iter().rposition(|row| row.fields.len() > 1).map(|header| header + 1);
    let below_header = below_header.filter(|&start| start < first && rows[start..first].iter().all(bare));
    let bare_start = rows[..first].iter().position(bare).filter(|_| rows[first..].iter().any(bare)).or(below_header);
    Some(bare_start.unwrap_or(first)).filter(|&rows| rows <= MOST_HEADING_ROWS).unwrap_or(0)
}

/// The titles above a list of bare words, and a heading such as `Word`.
fn bare_heading_rows(rows: &[Row]) -> usize {
    let is_title = |row: &&Row| row.fields.first().is_some_and(|field| field.contains(' '));
    let titles = rows.iter().take(MOST_HEADING_ROWS).take_while(is_title).count();
    let is_heading = |field: &Cow<str>| is_any(field, &WORD_HEADINGS[..2]);
    let header = rows.get(titles).is_some_and(|row| row.fields.iter().any(is_heading));
    Some(titles + usize::from(header)).filter(|&heading| heading < rows.len()).unwrap_or(0)
}
