//! What a language's spelling dictionary says of the words that wordfreq has case-folded.

use anyhow::{Result, anyhow};
use deft_lexicon::PackInfo;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{fold, simplemma};
use crate::recipe::packages::Packages;
use crate::vocabulary::capitalised;

/// The right ways to write each folded word.
#[derive(Default)]
pub(super) struct Dictionary(FxHashMap<String, Vec<String>>);

impl Dictionary {
    /// Looks up the `wanted` words in `package`, which is simplemma or a Hunspell dictionary.
    pub(super) fn read(
        package: &str,
        info: &PackInfo,
        packages: &mut Packages,
        wanted: &FxHashSet<&str>,
    ) -> Result<Self> {
        let mut dictionary = Self::default();
        let mut list = |form: &str| {
            let folded = fold(form, &info.rules);
            if wanted.contains(folded.as_str()) {
                let forms = dictionary.0.entry(folded).or_default();
                if !forms.iter().any(|known| known == form) {
                    forms.push(form.to_owned());
                }
            }
        };
        let has_capital = |word: &str| word.contains(char::is_uppercase);
        if package == "simplemma" {
            simplemma::read(packages, &info.language, |form, lemma| {
                // It also lists common words as they open a sentence.
                if has_capital(lemma) || !has_capital(form) {
                    list(form);
                }
                list(lemma);
            })?;
            return Ok(dictionary);
        }
        let (aff, dic) = (packages.text(package, "index.aff")?, packages.text(package, "index.dic")?);
        let checker = spellbook::Dictionary::new(&aff, &dic).map_err(|error| anyhow!("{package}: {error}"))?;
        let stems = dic.lines().filter_map(|line| line.split(['/', '\t', ' ']).next());
        stems.filter(|stem| has_capital(stem) && checker.check(stem)).for_each(list);
        for &word in wanted {
            let inflected_name = || Some(capitalised(word, &info.rules)).filter(|name| checker.check(name));
            let forms = dictionary.0.entry(word.to_owned()).or_default();
            if checker.check(word) {
                forms.push(word.to_owned());
            } else if forms.is_empty() {
                forms.extend(inflected_name());
            }
        }
        Ok(dictionary)
    }

    pub(super) fn forms(&self, word: &str) -> &[String] {
        self.0.get(word).map_or(&[], Vec::as_slice)
    }
}
