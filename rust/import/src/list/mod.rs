//! Word lists and frequency lists.
//!
//! The separator, the order of the columns, titles, headers and the decimal mark are worked out
//! from the file. What stays ambiguous is refused, and [`Options`] settles it.

mod columns;
mod fields;
mod number;

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use deft_lexicon::Rules;

use crate::error::MOST_PROBLEMS;
use crate::{ImportError, Lines, NotAWord, Problem, Setting, spelling};
use columns::Columns;
pub(crate) use fields::split;

/// The most rows in a list. It bounds memory; no language needs a tenth as many words.
const MAX_ROWS: usize = 10_000_000;

/// How many rows show the shape of a list.
const SAMPLE_ROWS: usize = 1000;

/// What the user states about a list. The default works everything out.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The character between fields; a space stands for any white space.
    pub separator: Option<char>,
    /// The column of the words, counted from 0.
    pub word_column: Option<usize>,
    /// The column of the counts, counted from 0.
    pub count_column: Option<usize>,
    /// `.` or `,`.
    pub decimal_mark: Option<char>,
    /// The lines above the data.
    pub skip_rows: Option<usize>,
    /// The list has no counts, but the commonest word comes first.
    pub ranked: bool,
    /// A row whose count cannot be read is skipped, where it would stop the reading.
    pub skip_bad_rows: bool,
}

/// The content of a list.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct List {
    /// Each spelling once, in order, with a positive count.
    pub words: Vec<(String, f64)>,
    /// Every row, other than blank ones, that added no word.
    pub skipped: Vec<Skipped>,
    /// The words that a column headed `flags` calls `offensive`.
    pub offensive: BTreeSet<String>,
    /// The words that it calls `hidden`.
    pub hidden: BTreeSet<String>,
}

/// A row that added no word.
#[derive(Debug)]
#[non_exhaustive]
pub struct Skipped {
    /// The line, counted from 1.
    pub line: usize,
    /// Why.
    pub reason: &'static str,
    /// The symbol that made it no word, if one did.
    pub symbol: Option<char>,
}

struct Row<'a> {
    line: usize,
    fields: Vec<Cow<'a, str>>,
}

impl<'a> Row<'a> {
    fn new((line, text): &'a (usize, String), separator: char) -> Self {
        let mut fields = split(text, separator);
        while fields.last().is_some_and(|field| field.is_empty()) {
            fields.pop();
        }
        if separator == ' ' {
            join_digit_groups(&mut fields);
        }
        Self { line: *line, fields }
    }
}

/// Makes one field of `1 234 567` after a word, in a row that spaces separate.
fn join_digit_groups(fields: &mut Vec<Cow<str>>) {
    let digits = |field: &str| field.bytes().all(|byte| byte.is_ascii_digit());
    if let [word, first, groups @ ..] = fields.as_slice()
        && !digits(word)
        && !groups.is_empty()
        && first.len() <= 3
        && digits(first)
        && groups.iter().all(|group| group.len() == 3 && digits(group))
    {
        fields[1] = fields[1..].concat().into();
        fields.truncate(2);
    }
}

/// Reads a list. A word with no count, or a count of zero, is as rare as the rarest.
pub fn read(mut lines: Lines, options: &Options, rules: &Rules) -> Result<List, ImportError> {
    let mut list = List::default();
    let mut separator = options.separator;
    let mut texts = Vec::new();
    while let Some((line, text)) = lines.next_line()? {
        // Excel's way of naming the separator.
        let named = text.strip_prefix("sep=").and_then(|name| name.parse().ok());
        if named.is_some() && line == 1 {
            separator = separator.or(named);
        } else if fields::is_blank(text) {
            continue;
        } else if line <= options.skip_rows.unwrap_or(0) {
            list.skip(line, HEADING);
        } else if text.starts_with('#') && !text[1..].starts_with([',', ';', '\t']) {
            list.skip(line, "is a comment");
        } else {
            texts.push((line, text.to_owned()));
        }
        if texts.len() + list.skipped.len() > MAX_ROWS {
            return Err(Problem::at(line, format!("the list is over {MAX_ROWS} rows")).into());
        }
    }
    let sample = &texts[..texts.len().min(SAMPLE_ROWS)];
    let separator = separator
        .unwrap_or_else(|| fields::find_separator(&sample.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>()));
    let rows: Vec<Row> = sample.iter().map(|text| Row::new(text, separator)).collect();
    let columns = columns::find(&rows, options)?;
    let (heading, data) = texts.split_at(columns.heading_rows);
    heading.iter().for_each(|&(line, _)| list.skip(line, HEADING));
    let rows = data.iter().map(|text| Row::new(text, separator));
    let mut entries = list.entries(rows, &columns, separator, options, rules)?;
    let counts = list.counts(&mut entries, &columns, options)?;
    if let Some(total) = entries.pop_if(|last| columns.count.is_some() && is_total(&last.spelling, &counts)) {
        list.skip(total.line, "is the total of the rows above");
    }
    let mut words = BTreeMap::new();
    for (entry, count) in entries.into_iter().zip(counts) {
        let total = words.entry(entry.spelling).or_insert(0.0);
        if *total > 0.0 {
            list.skip(entry.line, "repeats an earlier word, and was merged with it");
        }
        *total = if columns.count.is_some() { *total + count } else { count.max(*total) };
    }
    if words.is_empty() {
        return Err(Problem::of_file("the file holds no words; a list has one on each line").into());
    }
    list.words = words.into_iter().collect();
    list.skipped.sort_by_key(|row| row.line);
    Ok(list)
}

const HEADING: &str = "is a title or a header";
const BAD_COUNT: &str = "has a count that cannot be read";

/// Whether the last of `counts` is a spreadsheet's total. Rows that gave no word may be in it, so
/// one that is labelled as a total may exceed the sum.
fn is_total(label: &str, counts: &[f64]) -> bool {
    const LABELS: [&str; 10] =
        ["total", "totals", "totale", "totaal", "sum", "summe", "summa", "suma", "gesamt", "итого"];
    let [above @ .., last] = counts else {
        return false;
    };
    let ratio = last / above.iter().sum::<f64>();
    let labelled = LABELS.contains(&label.to_lowercase().as_str());
    labelled && above.len() >= 2 && ratio > 0.999 || above.len() >= 10 && (ratio - 1.0).abs() < 1e-9
}

/// A word, and its count as written.
struct Entry {
    line: usize,
    spelling: String,
    count: Option<String>,
}

impl List {
    fn skip(&mut self, line: usize, reason: &'static str) {
        self.skipped.push(Skipped { line, reason, symbol: None });
    }

    fn entries<'a>(
        &mut self,
        rows: impl Iterator<Item = Row<'a>>,
        columns: &Columns,
        separator: char,
        options: &Options,
        rules: &Rules,
    ) -> Result<Vec<Entry>, ImportError> {
        let (mut entries, mut problems) = (Vec::new(), Vec::new());
        for Row { line, fields } in rows {
            let field = |at: usize| fields.get(at).filter(|field| !field.is_empty());
            let (word, count) = match fields.as_slice() {
                [bare] => (Some(bare), None),
                _ => (field(columns.word), columns.count.and_then(field)),
            };
            let beyond = fields.get(columns.width.max(columns.word + 1)..).unwrap_or_default();
            let numbers = fields.iter().filter(|field| number::is_number(field));
            let split_number = beyond.first().is_some_and(|field| number::is_number(field));
            if separator == ',' && split_number || separator == ' ' && split_number && numbers.count() > 1 {
                let cause = "the row has more numbers than the others; \
                             a count with a thousands separator needs quotes";
                match options.skip_bad_rows {
                    true => self.skip(line, BAD_COUNT),
                    false => problems.push(Problem::at(line, cause).settled_by(Setting::BadRows)),
                }
            } else if separator == ' ' && !beyond.is_empty() {
                self.skip(line, NotAWord::Phrase.reason());
            } else {
                let word = word.map_or("", |word| word);
                match spelling(word, rules) {
                    Ok(spelling) => {
                        let flags = columns.flags.and_then(field).map_or("", |flags| flags);
                        for (flag, words) in [("offensive", &mut self.offensive), ("hidden", &mut self.hidden)] {
                            words.extend(flags.contains(flag).then(|| spelling.to_string()));
                        }
                        let count = count.map(|count| count.to_string());
                        entries.push(Entry { line, spelling: spelling.into_owned(), count });
                    }
                    Err(fault) => {
                        let symbol = NotAWord::symbol(word).filter(|_| fault == NotAWord::Symbol);
                        self.skipped.push(Skipped { line, reason: fault.reason(), symbol });
                    }
                }
            }
            if problems.len() == MOST_PROBLEMS {
                break;
            }
        }
        ImportError::unless_empty(problems).map(|()| entries)
    }

    /// The positive count of each entry. Entries with a bad one are taken out, if the options allow.
    fn counts(
        &mut self,
        entries: &mut Vec<Entry>,
        columns: &Columns,
        options: &Options,
    ) -> Result<Vec<f64>, ImportError> {
        if columns.count.is_none() {
            // Zipf's law: frequency falls as one over rank.
            let count = |rank| {
                if columns.ranked { 1.0 / rank as f64 } else { 1.0 }
            };
            return Ok((1..=entries.len()).map(count).collect());
        }
        let written: Vec<_> = entries.iter().filter_map(|entry| Some((entry.line, entry.count.as_deref()?))).collect();
        if written.is_empty() {
            let cause = "the column of the counts is empty";
            return Err(Problem::of_file(cause).settled_by(Setting::Columns).into());
        }
        let mark = options.decimal_mark.map_or_else(|| number::find_decimal_mark(&written), Ok)?;
        let mut problems = Vec::new();
        let mut counts = Vec::new();
        entries.retain(|entry| {
            let value = |count: &String| {
                number::parse(count, mark).map(|value| if columns.logarithmic { 10f64.powf(value) } else { value })
            };
            let (cause, setting) = match entry.count.as_ref().map_or(Some(0.0), value) {
                Some(count) if (0.0..MAX_COUNT).contains(&count) => {
                    counts.push(count);
                    return true;
                }
                Some(_) => ("the count is negative or over 1e30", Setting::BadRows),
                None => {
                    ("the count is not a number", if counts.is_empty() { Setting::SkipRows } else { Setting::BadRows })
                }
            };
            if options.skip_bad_rows {
                self.skip(entry.line, BAD_COUNT);
            } else if problems.len() < MOST_PROBLEMS {
                problems.push(Problem::at(entry.line, cause).settled_by(setting));
            }
            false
        });
        ImportError::unless_empty(problems)?;
        let least = counts.iter().copied().filter(|&count| count > 0.0).reduce(f64::min).unwrap_or(1.0);
        Ok(counts.into_iter().map(|count| count.max(least)).collect())
    }
}

/// The largest count, so that no sum of counts overflows.
const MAX_COUNT: f64 = 1e30;
