//! Choosing between `ß` and `ss`. wordfreq folds them, and the dictionaries list German's old and
//! Swiss spellings beside today's.

use crate::recipe::frequencies::Casing;

/// How common a spelling with `ß` must be beside the one with `ss`, in cased text, to be believed.
const LEAST_RATIO: f64 = 0.5;

/// Writes all `forms` of the folded `word` one way: with `ß` if a source does so where `contexts`
/// allow one, and otherwise with `ss`.
pub(super) fn settle(word: &str, forms: Vec<String>, contexts: &str, casing: &Casing) -> Vec<String> {
    if !word.contains("ss") {
        return forms;
    }
    let is_allowed = |form: &str| {
        let form = form.to_lowercase();
        let allowed = |(at, _)| contexts.split_whitespace().any(|end| form[..at + 'ß'.len_utf8()].ends_with(end));
        form.contains('ß') && form.match_indices('ß').all(allowed)
    };
    let seen = |sharp: bool| casing.forms(word).iter().filter(move |(form, _)| form.contains('ß') == sharp);
    let total = |sharp| seen(sharp).map(|(_, frequency)| frequency).sum::<f64>();
    let sharp = forms.iter().chain(seen(true).map(|(form, _)| form)).find(|form| is_allowed(form));
    let sharp = sharp.filter(|_| total(true) >= LEAST_RATIO * total(false));
    let respell = |form: &String| match sharp {
        // No word starts with `ß`, so the first letter can keep its case.
        Some(sharp) => form.chars().take(1).chain(sharp.chars().skip(1)).collect(),
        None => form.replace('ß', "ss"),
    };
    let mut settled: Vec<String> = forms.iter().map(respell).collect();
    settled.sort();
    settled.dedup();
    settled
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn old_and_swiss_spellings_give_way() {
        let settled = |word, forms: &str, contexts| {
            settle(word, forms.split(' ').map(str::to_owned).collect(), contexts, &Casing::default()).join(" ")
        };
        assert_eq!(settled("schluss", "Schluß Schluss", "eiß"), "Schluss");
        assert_eq!(settled("weiss", "Weiss weiß", "eiß"), "Weiß weiß");
        assert_eq!(settled("preisschild", "Preisschild", "eiß"), "Preisschild");
        assert_eq!(settled("dessa", "deßa", ""), "dessa");
    }
}
