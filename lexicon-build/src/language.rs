//! Language files: a language's name, rules, conventions and notices, in TOML.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail};
use deft_lexicon::{Conventions, PackInfo, Rules, Word};
use serde::{Deserialize, Serialize};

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

/// What a language file says.
#[derive(Default, Serialize)]
pub(crate) struct Language {
    #[serde(flatten)]
    pub(crate) info: PackInfo,
    pub(crate) conventions: Conventions,
}

/// The rest of a language file, read apart because a flattened table's errors name no line.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Rest {
    conventions: Conventions,
}

/// The file of a shipped language.
pub(crate) fn shipped_file(code: &str) -> Option<&'static str> {
    SHIPPED.iter().find(|(shipped, _)| *shipped == code).map(|&(_, file)| file)
}

/// The name and rules of a shipped language.
pub(crate) fn shipped(code: &str) -> Result<Option<Language>> {
    let Some(file) = shipped_file(code) else {
        return Ok(None);
    };
    parse(file).map(Some).with_context(|| format!("recipes/{code}.toml"))
}

/// Reads a language file. A key that means nothing is refused, since it is most likely misspelt.
pub(crate) fn parse(text: &str) -> Result<Language> {
    let language = Language { info: toml::from_str(text)?, conventions: toml::from_str::<Rest>(text)?.conventions };
    let mut written: toml::Table = toml::from_str(text)?;
    written.remove("recipe");
    check_keys(&written.into(), &toml::Value::try_from(&language)?, text)?;
    Ok(language)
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
