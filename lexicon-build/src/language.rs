//! Language files: a language's name, rules and notices, in TOML.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail};
use deft_lexicon::{PackInfo, Rules, Word};

/// The file of each shipped language. Each also holds its recipe.
pub(crate) const SHIPPED: [(&str, &str); 12] = [
    ("en", include_str!("../recipes/en.toml")),
    ("de", include_str!("../recipes/de.toml")),
    ("es", include_str!("../recipes/es.toml")),
    ("fi", include_str!("../recipes/fi.toml")),
    ("fr", include_str!("../recipes/fr.toml")),
    ("it", include_str!("../recipes/it.toml")),
    ("nl", include_str!("../recipes/nl.toml")),
    ("pl", include_str!("../recipes/pl.toml")),
    ("pt", include_str!("../recipes/pt.toml")),
    ("ru", include_str!("../recipes/ru.toml")),
    ("sv", include_str!("../recipes/sv.toml")),
    ("tr", include_str!("../recipes/tr.toml")),
];

/// The file of a shipped language.
pub(crate) fn shipped_file(code: &str) -> Option<&'static str> {
    SHIPPED.iter().find(|(shipped, _)| *shipped == code).map(|&(_, file)| file)
}

/// The name and rules of a shipped language.
pub(crate) fn shipped(code: &str) -> Result<Option<PackInfo>> {
    let Some(file) = shipped_file(code) else {
        return Ok(None);
    };
    let mut info = parse(file).with_context(|| format!("recipes/{code}.toml"))?;
    if code == "en" {
        info.rules.sounds = sounds(include_str!("../recipes/en-sounds.txt"))?;
    }
    Ok(Some(info))
}

/// Reads a language file. A key that means nothing is refused, since it is most likely misspelt.
pub(crate) fn parse(text: &str) -> Result<PackInfo> {
    let info: PackInfo = toml::from_str(text)?;
    let mut written: toml::Table = toml::from_str(text)?;
    written.remove("recipe");
    check_keys(&written.into(), &toml::Value::try_from(&info)?, text)?;
    Ok(info)
}

fn check_keys(written: &toml::Value, understood: &toml::Value, text: &str) -> Result<()> {
    use toml::Value::{Array, Table};
    match (written, understood) {
        (Table(written), Table(understood)) => written.iter().try_for_each(|(key, value)| {
            let Some(known) = understood.get(key) else {
                let names = |line: &str| line.trim_start_matches([' ', '[']).starts_with(key);
                let line = text.lines().position(names).map(|at| format!("line {}: ", at + 1));
                let keys: Vec<&str> = understood.keys().map(String::as_str).collect();
                bail!("{}unknown key `{key}`; expected {}", line.unwrap_or_default(), keys.join(", "));
            };
            check_keys(value, known, text)
        }),
        (Array(written), Array(understood)) => {
            written.iter().zip(understood).try_for_each(|(a, b)| check_keys(a, b, text))
        }
        _ => Ok(()),
    }
}

/// The (typed, meant) pairs of a file with two words on each line and `#` comments.
fn sounds(text: &str) -> Result<Vec<(String, String)>> {
    let mut pairs = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        let content = line.split('#').next().unwrap_or_default();
        match content.split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            [typed, meant] => pairs.push((typed.to_owned(), meant.to_owned())),
            _ => bail!("recipes/en-sounds.txt: line {number}: expected what is typed and what is meant"),
        }
    }
    Ok(pairs)
}

/// Puts the accented letters of `words` on the long press of their base letters, unless the
/// rules already say what a long press offers.
pub(crate) fn offer_accents(rules: &mut Rules, words: &[Word]) {
    if !rules.long_press.is_empty() {
        return;
    }
    let letters = words.iter().flat_map(|word| word.spelling.chars()).filter(|c| !c.is_ascii());
    let letters: BTreeSet<char> = letters.map(|c| rules.to_lower(c)).collect();
    for letter in letters {
        let base = rules.base(letter);
        if base != letter {
            rules.long_press.entry(base).or_default().push(letter);
        }
    }
}
