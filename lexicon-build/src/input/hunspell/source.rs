//! The two files of a Hunspell dictionary, read as leniently as Hunspell reads them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use deft_import::Lines;

use super::affixes::Affixes;
use super::{Expander, entries};
use crate::input::files::{self, Files};
use crate::report::Report;

/// Takes the place of a bad affix rule, so that its table keeps its length. No word ends so.
const INERT_RULE: &str = "\u{f6ff} 0 \u{f6ff}";

/// A dictionary as text, with its bad rows blanked.
pub(crate) struct Source {
    aff: String,
    pub(crate) dic: String,
    aff_path: PathBuf,
    pub(crate) dic_path: PathBuf,
    pub(crate) expander: Expander,
}

impl Source {
    /// Reads a dictionary from the path of either file, in the encoding that `SET` names.
    pub(crate) fn read(path: &Path, files: &Files, report: &mut Report) -> Result<Self> {
        let [aff_path, dic_path] = ["aff", "dic"].map(|extension| {
            let missing = || format!("{}: there is no .{extension} file of the same name beside it", path.display());
            files::sibling(path, extension).with_context(missing)
        });
        let (aff_path, dic_path) = (aff_path?, dic_path?);
        let read = |files: Files, path: &Path| files.read(path, |lines| lines.keeping_stray_bytes().into_text());
        let mut aff = read(files.unicode(), &aff_path)?;
        ensure!(!aff.trim().is_empty(), "{}: the file is empty, so no word would get its forms", aff_path.display());
        let set = aff.lines().find_map(|line| line.trim_start().strip_prefix("SET")?.split_whitespace().next());
        let files = files.declared(set).with_context(|| format!("{}: SET", aff_path.display()))?;
        if aff.contains(Lines::is_stray_byte) {
            aff = read(files, &aff_path)?;
        }
        let mut aff = repair_flags(&aff);
        let (affixes, bad_rows) = Affixes::read(&aff);
        aff = blanked(&aff, &bad_rows, &aff_path, report, |row| match row.split_whitespace().collect::<Vec<_>>()[..] {
            [kind @ ("PFX" | "SFX"), flag, ..] => format!("{kind} {flag} {INERT_RULE}"),
            _ => String::new(),
        });
        let dic = read(files, &dic_path)?;
        let bad = |(line, _, flags)| Some((line, affixes.flags(flags).err()?));
        let bad_rows: Vec<_> = entries(&dic).filter_map(bad).collect();
        let dic = blanked(&dic, &bad_rows, &dic_path, report, |_| String::new());
        Ok(Self { aff, dic, aff_path, dic_path, expander: Expander(affixes) })
    }

    /// A spelling checker, which looks words up without expanding the dictionary.
    pub(crate) fn checker(&self) -> Result<spellbook::Dictionary> {
        // spellbook takes bytes for flags unless told otherwise, and the text is decoded already.
        let aff = if has_flag_style(&self.aff) { "\n" } else { "FLAG UTF-8\n" }.to_owned() + &self.aff;
        spellbook::Dictionary::new(&aff, &self.dic).map_err(|error| {
            let in_aff = matches!(error.source, spellbook::ParseDictionaryErrorSource::Aff);
            let line = error.line_number.map(|line| format!("line {}: ", line - usize::from(in_aff)));
            let path = if in_aff { &self.aff_path } else { &self.dic_path };
            anyhow!("{}: {}{}", path.display(), line.unwrap_or_default(), error.kind)
        })
    }
}

fn has_flag_style(aff: &str) -> bool {
    aff.lines().any(|line| line.starts_with("FLAG"))
}

/// Writes flags as Hunspell understands them. A number ends at its last digit, and in a file whose
/// flags are stray bytes, two that happen to spell a UTF-8 character are still two.
fn repair_flags(aff: &str) -> String {
    let numbered = aff.lines().any(|line| line.split_whitespace().take(2).eq(["FLAG", "num"]));
    let is_flag_table = |line: &&str| line.starts_with("AF ") || line.starts_with("AF\t");
    let bytes =
        !has_flag_style(aff) && aff.lines().filter(is_flag_table).any(|line| line.contains(Lines::is_stray_byte));
    let repair = |line: &str| {
        if bytes && is_flag_table(&line) {
            let split = |c: char| match c.is_ascii() || Lines::is_stray_byte(c) {
                true => c.to_string(),
                false => c.to_string().bytes().map(Lines::stray_byte).collect(),
            };
            return line.chars().map(split).collect();
        }
        let mut fields: Vec<&str> = line.split_whitespace().collect();
        let ["PFX" | "SFX", _, _, add, ..] = fields[..] else { return line.to_owned() };
        let Some((letters, flags)) = add.split_once('/').filter(|_| numbered) else { return line.to_owned() };
        let numbers: Vec<&str> =
            flags.split(',').filter_map(|flag| flag.split(|c: char| !c.is_ascii_digit()).next()).collect();
        let add = format!("{letters}/{}", numbers.join(","));
        fields[3] = &add;
        fields.join(" ")
    };
    aff.lines().map(|line| repair(line) + "\n").collect()
}

/// Reports the `bad` lines of a text, which are in order, and replaces each.
fn blanked(
    text: &str,
    bad: &[(usize, &'static str)],
    path: &Path,
    report: &mut Report,
    replace: impl Fn(&str) -> String,
) -> String {
    let mut bad = bad.iter().peekable();
    let mut kept = String::with_capacity(text.len());
    for (number, line) in (1..).zip(text.lines()) {
        match bad.next_if(|(bad, _)| *bad == number) {
            Some((_, reason)) => {
                report.drop(reason, format_args!("{}:{number}", path.display()));
                kept += &replace(line);
            }
            None => kept += line,
        }
        kept.push('\n');
    }
    kept
}
