//! Hunspell dictionaries: stems and affixes, expanded to every form. Compounds are not formed.

mod affixes;

use std::collections::BTreeMap;

use deft_import::{ImportError, Lines, Problem};
use rustc_hash::FxHashMap;

use affixes::{Affix, Affixes, Flag};

/// The most forms, and the most affixes tried. Languages that go beyond, such as Hungarian, need
/// a frequency list that the dictionary only checks.
const MAX_FORMS: usize = 8_000_000;
const MAX_TRIES: u64 = 1_000_000_000;

/// How a dictionary lists a form. A form that is listed in several ways is the least of them.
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
    pub(crate) forms: BTreeMap<String, Form>,
    /// The lines whose entries stand only inside compounds.
    pub(crate) formless_lines: Vec<usize>,
}

impl Expander {
    pub(crate) fn read(aff: Lines) -> Result<Self, ImportError> {
        Affixes::read(aff).map(Self)
    }

    /// Expands the entries of a `.dic` file.
    pub(crate) fn expand(&self, mut dic: Lines) -> Result<Expanded, ImportError> {
        let mut work = Work { affixes: &self.0, forms: FxHashMap::default(), made: 0, tries: 0 };
        let mut formless_lines = Vec::new();
        let mut at_top = true;
        while let Some((line, text)) = dic.next_line()? {
            let comment = text.starts_with(['#', '\t']) || text.trim().is_empty();
            if comment
                || std::mem::take(&mut at_top)
                    && text.split_whitespace().next().is_some_and(|n| n.parse::<u64>().is_ok())
            {
                continue;
            }
            let (stem, flags) = entry(text);
            let flags = self.0.flags(flags).map_err(|cause| Problem::at(line, cause))?;
            let made = work.made;
            if work.entry(&stem, &flags).is_none() {
                let cause = format!(
                    "the dictionary expands to over {MAX_FORMS} forms; \
                     build from a frequency list or text, and give the dictionary to --check-with"
                );
                return Err(Problem::at(line, cause).into());
            }
            if work.made == made {
                formless_lines.push(line);
            }
        }
        Ok(Expanded { forms: work.forms.into_iter().collect(), formless_lines })
    }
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
}

fn rules<'a>(table: &'a FxHashMap<Flag, Vec<Affix>>, flags: &'a [Flag]) -> impl Iterator<Item = &'a Affix> {
    flags.iter().filter_map(|flag| table.get(flag)).flatten()
}

fn has(flags: &[Flag], flag: Option<Flag>) -> bool {
    flag.is_some_and(|flag| flags.contains(&flag))
}

impl Work<'_> {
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
            for outer in rules(&affixes.suffixes, &inner.flags) {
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
                    self.emit(form, flags, Some(prefix), &[suffix])?;
                }
            }
        }
        Some(())
    }

    /// Emits a form that has `suffixes` already, alone and with each prefix that it takes.
    fn with_prefixes(&mut self, form: &str, flags: &[Flag], suffixes: &[&Affix]) -> Option<()> {
        self.emit(form.to_owned(), flags, None, suffixes)?;
        if suffixes.iter().any(|suffix| !suffix.crosses) {
            return Some(());
        }
        let table = &self.affixes.prefixes;
        let given = suffixes.iter().flat_map(|suffix| rules(table, &suffix.flags));
        for prefix in rules(table, flags).chain(given) {
            self.spend(1)?;
            if let Some(form) = prefix.prefixed(form).filter(|_| prefix.crosses || suffixes.is_empty()) {
                self.emit(form, flags, Some(prefix), suffixes)?;
            }
        }
        Some(())
    }

    fn emit(&mut self, mut form: String, flags: &[Flag], prefix: Option<&Affix>, suffixes: &[&Affix]) -> Option<()> {
        let affixes = self.affixes;
        let used = || prefix.iter().chain(suffixes);
        let any_has = |flag| used().any(|affix| has(&affix.flags, flag));
        let incomplete = match used().count() {
            0 => has(flags, affixes.need_affix),
            _ => used().all(|affix| has(&affix.flags, affixes.need_affix)),
        };
        let half_circumfix = prefix.is_some_and(|prefix| has(&prefix.flags, affixes.circumfix))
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
        for (from, to) in affixes.output.iter().filter(|(from, to)| to.len() <= 4 * from.len()).take(64) {
            if form.contains(from.as_str()) && form.len() < LONGEST_FORM_BYTES {
                form = form.replace(from.as_str(), to);
            }
        }
        // A form that long is dropped as too long anyway, and its start shows which it was.
        if let Some(cut) = (LONGEST_FORM_BYTES..form.len()).find(|&at| form.is_char_boundary(at)) {
            form = form[..cut].to_owned();
        }
        self.forms.entry(form).and_modify(|known| *known = kind.min(*known)).or_insert(kind);
        self.made += 1;
        self.spend(TRIES_FOR_A_FORM)
    }

    fn spend(&mut self, tries: u64) -> Option<()> {
        self.tries += tries;
        (self.tries <= MAX_TRIES && self.forms.len() <= MAX_FORMS).then_some(())
    }
}

/// Storing a form takes about as long as trying this many affixes.
const TRIES_FOR_A_FORM: u64 = 20;

/// More than the longest word of a pack takes in UTF-8.
const LONGEST_FORM_BYTES: usize = 200;
