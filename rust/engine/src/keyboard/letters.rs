//! The letter keys of a language: its layout, with every letter of its pack within reach.

use std::collections::BTreeMap;
use std::sync::Arc;

use deft_lexicon::{Pack, Rules};
use deft_text::{Script, is_letter};

use super::key::{Action, KeyCap};
use super::layout::{self, Rows};

/// Words read to learn which letters a language uses; enough to see a letter of 1 in 300.
const SAMPLE_WORDS: u32 = 400;
/// The share of a language's letters that its own layout must have to be believed.
const NAMED_COVERAGE: f32 = 0.5;
/// The share that any other layout must have. Russian keys have 0.9 of Ukrainian.
const BORROWED_COVERAGE: f32 = 0.8;
/// The share of text from which an accented letter is the default of its long press.
const COMMON_LETTER: f32 = 0.002;
/// Keys of a layout made from an alphabet, at most: three rows that a thumb can still hit.
const MAX_MADE_KEYS: usize = 34;
/// Long-press choices of one key, at most: three rows of the popup.
const MAX_CHOICES: usize = 24;

/// The three rows of letters for the languages in use.
pub(super) struct Letters {
    rows: Rows,
    /// The share of each letter in the first language's words.
    shares: BTreeMap<char, f32>,
}

impl Letters {
    /// `latin_layout` replaces the first language's own layout if that has Latin letters.
    pub(super) fn new(packs: &[Arc<Pack>], latin_layout: Option<&str>) -> Self {
        let shares = packs.first().map(|pack| shares(pack)).unwrap_or_default();
        let own = packs.first().and_then(|pack| own_rows(&pack.info().rules, &shares));
        let rows = match own {
            Some(rows) if !is_latin(&rows) => rows,
            own => latin_layout.and_then(layout::letters).or(own).unwrap_or_else(qwerty),
        };
        let mut letters = Self { rows, shares };
        packs.iter().for_each(|pack| letters.offer_letters_of(pack));
        for accents in layout::page("accents").concat() {
            if let Some(key) = accents.letter().and_then(|c| letters.key(c)) {
                accents.choices.into_iter().for_each(|choice| key.offer(choice));
            }
        }
        let own_keys: Vec<_> = letters.rows.iter().flatten().map(|key| key.action.clone()).collect();
        for key in letters.rows.iter_mut().flatten() {
            key.choices.retain(|choice| !own_keys.contains(choice));
            key.choices.truncate(MAX_CHOICES);
        }
        letters
    }

    pub(super) fn is_latin(&self) -> bool {
        is_latin(&self.rows)
    }

    /// The rows. With `digits`, a long press on the top row offers 1 to 0; with `symbols`, one on any other letter offers a symbol.
    pub(super) fn rows(&self, digits: bool, symbols: bool) -> Rows {
        let mut rows = self.rows.clone();
        let common = |choice: &Action| match choice {
            Action::Char(c) => self.shares.get(c).is_some_and(|&share| share >= COMMON_LETTER),
            _ => false,
        };
        let hint = |key: &mut KeyCap, sign: char| {
            key.choices.retain(|choice| *choice != Action::Char(sign));
            let place = usize::from(key.choices.first().is_some_and(common));
            key.choices.insert(place, Action::Char(sign));
            key.hint = Some(sign);
        };
        if digits {
            rows[0].iter_mut().zip("1234567890".chars()).for_each(|(key, digit)| hint(key, digit));
        }
        let signs = if symbols { layout::page("letter-symbols") } else { Rows::new() };
        for (row, signs) in rows.iter_mut().zip(signs).skip(digits.into()) {
            for (key, sign) in row.iter_mut().filter(|key| key.letter().is_some()).zip(signs) {
                if let Action::Char(sign) = sign.action {
                    hint(key, sign);
                }
            }
        }
        rows
    }

    fn key(&mut self, letter: char) -> Option<&mut KeyCap> {
        self.rows.iter_mut().flatten().find(|key| key.letter() == Some(letter))
    }

    fn offer_letters_of(&mut self, pack: &Pack) {
        let rules = &pack.info().rules;
        for (&letter, choices) in &rules.long_press {
            if let Some(key) = self.key(letter) {
                choices.chars().for_each(|c| key.offer(Action::Char(c)));
            }
        }
        let listed = rules.long_press.values().flat_map(|choices| choices.chars());
        let all = listed.chain(rules.folds.keys().copied()).chain(pack.alphabet().iter().copied());
        for letter in all.filter(|&c| is_letter(c)) {
            let choice = Action::Char(letter);
            let has_it = |key: &KeyCap| key.action == choice || key.choices.contains(&choice);
            if !self.rows.iter().flatten().any(has_it)
                && let Some(key) = self.host(letter, rules)
            {
                key.offer(choice);
            }
        }
    }

    /// The key for a letter that has none: its base letter's, or else the closest in the alphabet.
    fn host(&mut self, letter: char, rules: &Rules) -> Option<&mut KeyCap> {
        let folded = rules.folds.get(&letter).and_then(|letters| letters.chars().next());
        let base = folded.unwrap_or_else(|| rules.base(letter));
        let keys = self.rows.iter_mut().flatten().filter_map(|key| Some((key.letter()?, key)));
        let room = keys.filter(|(own, key)| key.choices.len() < MAX_CHOICES && goes_with(base, *own));
        room.min_by_key(|&(own, _)| u32::from(own).abs_diff(base.into())).map(|(_, key)| key)
    }
}

/// Whether `letter` is in the script of `other`. Joiners and accents that have no script go with any.
fn goes_with(letter: char, other: char) -> bool {
    Script::of(letter).is_none_or(|script| Some(script) == Script::of(other))
}

fn qwerty() -> Rows {
    layout::letters("qwerty").expect("QWERTY is built in")
}

fn is_latin(rows: &Rows) -> bool {
    rows.iter().flatten().find_map(|key| Script::of(key.letter()?)) == Some(Script::LATIN)
}

/// The share of each letter in words taken evenly from the whole pack.
fn shares(pack: &Pack) -> BTreeMap<char, f32> {
    let step = pack.word_count().div_ceil(SAMPLE_WORDS).max(1);
    let mut text = String::new();
    for id in (0..pack.word_count()).step_by(step as usize) {
        pack.spell(id, &mut text);
    }
    let rules = &pack.info().rules;
    let letters: Vec<_> = text.chars().filter(|&c| is_letter(c)).collect();
    let mut shares = BTreeMap::new();
    for &c in &letters {
        *shares.entry(rules.to_lower(c)).or_default() += 1.0 / letters.len() as f32;
    }
    shares
}

/// The layout that the pack names, or one that has its letters, or one made of its alphabet.
fn own_rows(rules: &Rules, shares: &BTreeMap<char, f32>) -> Option<Rows> {
    let coverage = |rows: &Rows| -> f32 {
        let has = |c| rows.iter().flatten().any(|key| key.letter() == Some(c));
        let covered = shares.iter().filter(|&(&c, _)| has(c) || has(rules.base(c)));
        covered.map(|(_, share)| share).sum()
    };
    let named = layout::letters(&rules.layout).filter(|rows| coverage(rows) >= NAMED_COVERAGE);
    let mut others = layout::layout_names().filter_map(layout::letters);
    named.or_else(|| others.find(|rows| coverage(rows) >= BORROWED_COVERAGE)).or_else(|| alphabetical(rules, shares))
}

/// The commonest letters in Unicode's order, over three rows.
fn alphabetical(rules: &Rules, shares: &BTreeMap<char, f32>) -> Option<Rows> {
    let (&commonest, _) = shares.iter().max_by(|a, b| a.1.total_cmp(b.1))?;
    let mut bases = BTreeMap::<char, f32>::new();
    for (&letter, share) in shares {
        if goes_with(letter, commonest) {
            *bases.entry(rules.base(letter)).or_default() += share;
        }
    }
    let mut letters: Vec<_> = bases.keys().copied().filter(|&c| is_letter(c)).collect();
    letters.sort_by(|a, b| bases[b].total_cmp(&bases[a]));
    letters.truncate(MAX_MADE_KEYS);
    letters.sort_unstable();
    // Shift and backspace take two places of the last row.
    let columns = (letters.len() + 2).div_ceil(3);
    let mut keys = letters.iter().map(|&c| KeyCap::new(Action::Char(c)));
    let mut rows: Rows = (0..3).map(|_| keys.by_ref().take(columns).collect()).collect();
    rows[2].insert(0, KeyCap::new(Action::Shift));
    rows[2].push(KeyCap::new(Action::Backspace));
    (!letters.is_empty()).then_some(rows)
}
