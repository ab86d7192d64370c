//! The `.aff` file of a Hunspell dictionary: what its flags mean.

use rustc_hash::FxHashMap;

pub(super) type Flag = u32;

/// The most characters that an `OCONV` pair may replace, and that may replace each.
const MOST_CONVERTED: usize = 16;
const MOST_GROWTH: usize = 4;

/// How flags are written.
#[derive(Clone, Copy, Default)]
enum FlagStyle {
    #[default]
    Character,
    Pair,
    Number,
}

/// One position of a condition: `a`, `[abc]`, `[^abc]`, or `.`, which excludes nothing.
struct Class {
    characters: Vec<char>,
    negated: bool,
}

/// One rule of a prefix or a suffix.
pub(super) struct Affix {
    strip: String,
    add: String,
    condition: Vec<Class>,
    /// Whether it combines with an affix at the other end.
    pub(super) crosses: bool,
    /// The flags that it gives the form it makes.
    pub(super) flags: Vec<Flag>,
}

impl Affix {
    fn allows<'a>(classes: impl Iterator<Item = &'a Class>, mut word: impl Iterator<Item = char>) -> bool {
        let mut classes = classes;
        classes.all(|class| word.next().is_some_and(|c| class.characters.contains(&c) != class.negated))
    }

    pub(super) fn suffixed(&self, word: &str) -> Option<String> {
        let stem = word.strip_suffix(self.strip.as_str())?;
        Self::allows(self.condition.iter().rev(), word.chars().rev()).then(|| [stem, &self.add].concat())
    }

    pub(super) fn prefixed(&self, word: &str) -> Option<String> {
        let stem = word.strip_prefix(self.strip.as_str())?;
        Self::allows(self.condition.iter(), word.chars()).then(|| [&self.add, stem].concat())
    }
}

/// What an `.aff` file says that bears on listing the words.
#[derive(Default)]
pub(super) struct Affixes {
    style: FlagStyle,
    /// Sets of flags that entries name by number, from 1. Entry 0 is the table's header.
    aliases: Vec<String>,
    pub(super) prefixes: FxHashMap<Flag, Vec<Affix>>,
    pub(super) suffixes: FxHashMap<Flag, Vec<Affix>>,
    pub(super) no_suggest: Option<Flag>,
    pub(super) forbidden: Option<Flag>,
    pub(super) need_affix: Option<Flag>,
    pub(super) only_in_compound: Option<Flag>,
    pub(super) circumfix: Option<Flag>,
    /// Replacements that turn the dictionary's own characters into the usual ones.
    output: FxHashMap<String, String>,
    /// The most characters that one of them replaces.
    longest_output: usize,
    /// Characters that the dictionary writes and people do not, such as vowel marks.
    ignored: String,
    /// Whether a word takes two prefixes and one suffix, and not the reverse.
    pub(super) complex_prefixes: bool,
}

impl Affixes {
    /// Reads the rules, and gives the lines that it could not read, each with the reason.
    pub(super) fn read(aff: &str) -> (Self, Vec<(usize, &'static str)>) {
        let (mut affixes, mut bad_rows) = (Self::default(), Vec::new());
        // Whether the table being read crosses, and how many of its rules are still to come.
        let mut table = (false, 0usize);
        for (line, text) in (1..).zip(aff.lines()) {
            let fields: Vec<&str> = text.split_whitespace().collect();
            bad_rows.extend(affixes.directive(&fields, &mut table).err().map(|reason| (line, reason)));
        }
        (affixes, bad_rows)
    }

    fn directive(&mut self, fields: &[&str], table: &mut (bool, usize)) -> Result<(), &'static str> {
        match *fields {
            ["FLAG", "long", ..] => self.style = FlagStyle::Pair,
            ["FLAG", "num", ..] => self.style = FlagStyle::Number,
            ["AF", flags, ..] => self.aliases.push(flags.to_owned()),
            ["NOSUGGEST", flag, ..] => self.no_suggest = Some(self.flag(flag)?),
            ["FORBIDDENWORD", flag, ..] => self.forbidden = Some(self.flag(flag)?),
            ["NEEDAFFIX" | "PSEUDOROOT", flag, ..] => self.need_affix = Some(self.flag(flag)?),
            ["ONLYINCOMPOUND", flag, ..] => self.only_in_compound = Some(self.flag(flag)?),
            ["CIRCUMFIX", flag, ..] => self.circumfix = Some(self.flag(flag)?),
            ["OCONV", from, to, ..] if !to.starts_with('#') => {
                let length = from.chars().count();
                if length > MOST_CONVERTED || to.chars().count() > MOST_GROWTH * length {
                    return Err("is a conversion that is too long");
                }
                self.longest_output = self.longest_output.max(length);
                self.output.insert(from.into(), to.into());
            }
            ["IGNORE", characters, ..] => characters.clone_into(&mut self.ignored),
            ["COMPLEXPREFIXES", ..] => self.complex_prefixes = true,
            ["PFX" | "SFX", _, crosses @ ("Y" | "N"), count, ..] if table.1 == 0 => {
                let count = count.parse().map_err(|_| "has no number of rules")?;
                *table = (crosses == "Y", count);
            }
            [kind @ ("PFX" | "SFX"), flag, strip, add, ref rest @ ..] => {
                table.1 = table.1.saturating_sub(1);
                let (add, flags) = add.split_once('/').unwrap_or((add, ""));
                let letters = |text: &str| {
                    if text == "0" { String::new() } else { text.to_owned() }
                };
                let affix = Affix {
                    strip: letters(strip),
                    add: self.without_ignored(letters(add)),
                    condition: condition(rest.first().unwrap_or(&"."))?,
                    crosses: table.0,
                    flags: self.flags(flags)?,
                };
                let flag = self.flag(flag)?;
                let rules = if kind == "PFX" { &mut self.prefixes } else { &mut self.suffixes };
                rules.entry(flag).or_default().push(affix);
            }
            ["PFX" | "SFX", ..] => {
                return Err("is an affix without a flag, what to strip or what to add");
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn without_ignored(&self, mut text: String) -> String {
        if !self.ignored.is_empty() {
            text.retain(|c| !self.ignored.contains(c));
        }
        text
    }

    /// A form in the usual characters. At each place the longest pair applies.
    pub(super) fn converted(&self, form: String) -> String {
        if self.output.is_empty() {
            return form;
        }
        let (mut converted, mut rest) = (String::new(), form.as_str());
        while let Some(first) = rest.chars().next() {
            let starts = rest.char_indices().take(self.longest_output).map(|(at, c)| &rest[..at + c.len_utf8()]);
            let pair = starts.filter_map(|from| Some((from, self.output.get(from)?.as_str()))).last();
            let (from, to) = pair.unwrap_or((&rest[..first.len_utf8()], &rest[..first.len_utf8()]));
            converted += to;
            rest = &rest[from.len()..];
        }
        converted
    }

    fn flag(&self, text: &str) -> Result<Flag, &'static str> {
        self.written_flags(text)?.first().copied().ok_or("lacks its flag")
    }

    /// The flags after the `/` of an entry or an affix.
    pub(super) fn flags(&self, text: &str) -> Result<Vec<Flag>, &'static str> {
        if self.aliases.is_empty() || text.is_empty() {
            return self.written_flags(text);
        }
        let alias = text.parse().ok().filter(|&n| n > 0).and_then(|n: usize| self.aliases.get(n));
        self.written_flags(alias.ok_or("has flags that are not the number of an AF line")?)
    }

    fn written_flags(&self, text: &str) -> Result<Vec<Flag>, &'static str> {
        let characters = || text.chars().map(Flag::from);
        match self.style {
            FlagStyle::Character => Ok(characters().collect()),
            FlagStyle::Pair => {
                let pair = |pair: &[Flag]| pair.iter().fold(0, |flag, c| flag << 16 | c);
                Ok(characters().collect::<Vec<_>>().chunks(2).map(pair).collect())
            }
            FlagStyle::Number => text
                .split(',')
                .filter(|number| !number.is_empty())
                .map(|number| number.parse().map_err(|_| "has a flag that is not a number, as FLAG num asks"))
                .collect(),
        }
    }
}

fn condition(mut text: &str) -> Result<Vec<Class>, &'static str> {
    let mut classes = Vec::new();
    while let Some(first) = text.chars().next() {
        text = &text[first.len_utf8()..];
        classes.push(match first {
            '.' => Class { characters: Vec::new(), negated: true },
            '[' => {
                let (set, rest) = text.split_once(']').ok_or("has a condition that lacks a `]`")?;
                text = rest;
                let characters = set.trim_start_matches('^').chars().collect();
                Class { characters, negated: set.starts_with('^') }
            }
            c => Class { characters: vec![c], negated: false },
        });
    }
    Ok(classes)
}
