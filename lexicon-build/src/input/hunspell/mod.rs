//! Hunspell dictionaries: stems and affixes, expanded to every form. Compounds are not formed.

mod affixes;
mod source;

use anyhow::{Context, Result};
use rustc_hash::FxHashMap;

use crate::report::Progress;
use affixes::{Affix, Affixes, Flag};
pub(crate) use source::Source;

/// The most forms, and the most affixes tried. Languages that go beyond, such as Hungarian, need
/// a frequency list that the dictionary only checks.
const MAX_FORMS: usize = 8_000_000;
const MAX_TRIES: u64 = 1_000_000_000;

/// About this many entries, spread over the dictionary, show how far it will expand.
const SAMPLE_ENTRIES: usize = 400;

/// A sample counts forms that two entries share twice, so it must pass the limit by this much.
const SAMPLE_MARGIN: f64 = 1.25;

/// Entries between two looks at the clock.
const ENTRIES_PER_TICK: usize = 256;

/// How a dictionary lists a form. A form that is listed in several ways is the least of them,
/// but a stem stays one if a later entry forbids it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Form {
    Forbidden,
    Stem,
    Inflected,
    /// Right, but marked `NOSUGGEST`.
    Hidden,
}

/// The rules of an `.aff` file.
pub(crate) struct Expander(Affixes);

/// Every form of a dictionary.
pub(crate) struct Expanded {
    /// In order.
    pub(crate) forms: Vec<(String, Form)>,
    /// The lines whose entries stand only inside compounds.
    pub(crate) formless_lines: Vec<usize>,
}

impl Expander {
    /// The rules of an `.aff` that is known to be sound.
    pub(crate) fn new(aff: &str) -> Self {
        Self(Affixes::read(aff).0)
    }

    /// Expands the entries of a `.dic` file. A sample goes first, so that too many are refused at once.
    pub(crate) fn expand(&self, dic: &str, progress: &mut Progress) -> Result<Expanded> {
        let too_large = || {
            format!(
                "the dictionary expands to over {MAX_FORMS} forms; \
                 build from a frequency list or text, and give the dictionary to --check-with"
            )
        };
        let count = entries(dic).count();
        let step = count / SAMPLE_ENTRIES;
        if step > 1 {
            let mut sample = Work::new(&self.0, SAMPLE_MARGIN / step as f64);
            entries(dic)
                .step_by(step)
                .try_for_each(|(_, stem, flags)| sample.row(stem, flags))
                .with_context(too_large)?;
        }
        let (mut work, mut formless_lines) = (Work::new(&self.0, 1.0), Vec::new());
        for (done, (line, stem, flags)) in entries(dic).enumerate() {
            let made = work.made;
            work.row(stem, flags).with_context(too_large)?;
            if work.made == made {
                formless_lines.push(line);
            }
            if done % ENTRIES_PER_TICK == 0 {
                progress.tick(format_args!("expanding: {done} of {count} entries, {} forms", work.forms.len()));
            }
        }
        let mut forms: Vec<_> = work.forms.into_iter().collect();
        forms.sort_unstable();
        Ok(Expanded { forms, formless_lines })
    }
}

/// The line, the stem and the flags of each entry of a `.dic` file.
pub(super) fn entries(dic: &str) -> impl Iterator<Item = (usize, String, &str)> {
    let is_comment = |text: &str| text.starts_with(['#', '\t']) || text.trim().is_empty();
    let mut rows = (1..).zip(dic.lines()).filter(move |(_, text)| !is_comment(text)).peekable();
    rows.next_if(|(_, text)| text.split_whitespace().next().is_some_and(|count| count.parse::<u64>().is_ok()));
    rows.map(|(line, text)| {
        let (stem, flags) = entry(text);
        (line, stem, flags)
    })
}

/// The stem and the flags of a line, without the morphology that may follow them.
fn entry(line: &str) -> (String, &str) {
    let line = line.trim_start().split('\t').next().unwrap_or_default();
    let is_field = |&(at, _): &(usize, &str)| line.as_bytes().get(at + 3) == Some(&b':');
    let line = &line[..line.match_indices(' ').find(is_field).map_or(line.len(), |(at, _)| at)];
    let slash = line.match_indices('/').find(|&(at, _)| at > 0 && !line[..at].ends_with('\\'));
    let (stem, flags) = slash.map_or((line, ""), |(at, _)| (&line[..at], &line[at + 1..]));
    (stem.trim().replace("\\/", "/"), flags.split_whitespace().next().unwrap_or_default())
}

/// An expansion in progress. Its methods give `None` once a limit is passed.
struct Work<'a> {
    affixes: &'a Affixes,
    forms: FxHashMap<String, Form>,
    made: u64,
    tries: u64,
    /// The share of the limits that it may use.
    share: f64,
}

fn rules<'a>(table: &'a FxHashMap<Flag, Vec<Affix>>, flags: &'a [Flag]) -> impl Iterator<Item = &'a Affix> {
    flags.iter().filter_map(|flag| table.get(flag)).flatten()
}

fn has(flags: &[Flag], flag: Option<Flag>) -> bool {
    flag.is_some_and(|flag| flags.contains(&flag))
}

impl<'a> Work<'a> {
    fn new(affixes: &'a Affixes, share: f64) -> Self {
        Self { affixes, forms: FxHashMap::default(), made: 0, tries: 0, share }
    }

    /// Expands a row of the `.dic`. One with bad flags gives nothing.
    fn row(&mut self, stem: String, flags: &str) -> Option<()> {
        let Ok(flags) = self.affixes.flags(flags) else { return Some(()) };
        self.entry(&self.affixes.without_ignored(stem), &flags)
    }

    fn entry(&mut self, stem: &str, flags: &[Flag]) -> Option<()> {
        let affixes = self.affixes;
        if has(flags, affixes.only_in_compound) {
            return Some(());
        }
        self.with_prefixes(stem, flags, &[])?;
        for inner in rules(&affixes.suffixes, flags) {
            self.spend(1)?;
            let Some(form) = inner.suffixed(stem) else {
                continue;
            };
            self.with_prefixes(&form, flags, &[inner])?;
            for outer in rules(&affixes.suffixes, &inner.flags).filter(|_| !affixes.complex_prefixes) {
                self.spend(1)?;
                if let Some(form) = outer.suffixed(&form) {
                    self.with_prefixes(&form, flags, &[inner, outer])?;
                }
            }
        }
        // A prefix may also allow suffixes that the stem alone does not.
        for prefix in rules(&affixes.prefixes, flags).filter(|prefix| prefix.crosses) {
            for suffix in rules(&affixes.suffixes, &prefix.flags).filter(|suffix| suffix.crosses) {
                self.spend(1)?;
                if let Some(form) = suffix.suffixed(stem).and_then(|form| prefix.prefixed(&form)) {
                    self.emit(form, flags, &[prefix], &[suffix])?;
                }
            }
        }
        Some(())
    }

    /// Emits a form that has `suffixes` already, alone and with each prefix that it takes.
    fn with_prefixes(&mut self, form: &str, flags: &[Flag], suffixes: &[&Affix]) -> Option<()> {
        self.emit(form.to_owned(), flags, &[], suffixes)?;
        if suffixes.iter().any(|suffix| !suffix.crosses) {
            return Some(());
        }
        let table = &self.affixes.prefixes;
        let given = suffixes.iter().flat_map(|suffix| rules(table, &suffix.flags));
        for prefix in rules(table, flags).chain(given) {
            self.spend(1)?;
            if let Some(form) = prefix.prefixed(form).filter(|_| prefix.crosses || suffixes.is_empty()) {
                let outer = if self.affixes.complex_prefixes { prefix.flags.as_slice() } else { &[] };
                for outer in rules(table, outer) {
                    self.spend(1)?;
                    if let Some(form) = outer.prefixed(&form) {
                        self.emit(form, flags, &[prefix, outer], suffixes)?;
                    }
                }
                self.emit(form, flags, &[prefix], suffixes)?;
            }
        }
        Some(())
    }

    fn emit(&mut self, form: String, flags: &[Flag], prefixes: &[&Affix], suffixes: &[&Affix]) -> Option<()> {
        let affixes = self.affixes;
        let used = || prefixes.iter().chain(suffixes);
        let any_has = |flag| used().any(|affix| has(&affix.flags, flag));
        let incomplete = match used().count() {
            0 => has(flags, affixes.need_affix),
            _ => used().all(|affix| has(&affix.flags, affixes.need_affix)),
        };
        let half_circumfix = prefixes.iter().any(|prefix| has(&prefix.flags, affixes.circumfix))
            != suffixes.iter().any(|suffix| has(&suffix.flags, affixes.circumfix));
        if incomplete || half_circumfix || any_has(affixes.only_in_compound) {
            return self.spend(1);
        }
        let kind = if has(flags, affixes.forbidden) || any_has(affixes.forbidden) {
            Form::Forbidden
        } else if has(flags, affixes.no_suggest) || any_has(affixes.no_suggest) {
            Form::Hidden
        } else if used().count() == 0 {
            Form::Stem
        } else {
            Form::Inflected
        };
        let mut form = affixes.converted(form);
        // A form that long is dropped as too long anyway, and its start shows which it was.
        if let Some(cut) = (LONGEST_FORM_BYTES..form.len()).find(|&at| form.is_char_boundary(at)) {
            form = form[..cut].to_owned();
        }
        let bare = used().count() == 0;
        let merge = |known: &mut Form| {
            if *known != Form::Stem || !bare {
                *known = kind.min(*known);
            }
        };
        self.forms.entry(form).and_modify(merge).or_insert(kind);
        self.made += 1;
        self.spend(TRIES_FOR_A_FORM)
    }

    fn spend(&mut self, tries: u64) -> Option<()> {
        self.tries += tries;
        (self.tries as f64 <= self.share * MAX_TRIES as f64 && self.forms.len() as f64 <= self.share * MAX_FORMS as f64)
            .then_some(())
    }
}

/// Storing a form takes about as long as trying this many affixes.
const TRIES_FOR_A_FORM: u64 = 20;

/// More than the longest word of a pack takes in UTF-8.
const LONGEST_FORM_BYTES: usize = 200;
