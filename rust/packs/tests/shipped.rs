//! What every shipped pack promises.

use deft_lexicon::{Pack, Word};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn pack(code: &str) -> Pack {
    deft_packs::shipped(code).unwrap()
}

fn word(pack: &Pack, spelling: &str) -> Option<Word> {
    pack.find(spelling).map(|id| pack.word(id)).find(|word| word.spelling == spelling)
}

fn is_offered(pack: &Pack, spelling: &str) -> bool {
    word(pack, spelling).is_some_and(|word| !word.hidden)
}

#[test]
fn every_file_is_embedded_sound_credited_and_within_its_size() {
    let folder = format!("{ROOT}/packs");
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), deft_packs::CODES.len());
    let mut total = 0;
    for &code in deft_packs::CODES {
        // Opening a file verifies it, which the embedded copy skips.
        let pack = Pack::open(format!("{folder}/{code}.pack")).unwrap();
        let info = pack.info();
        assert_eq!(info.language, code);
        assert!(pack.byte_len() <= if code == "en" { 11_000_000 } else { 2_600_000 }, "{code}");
        assert!(pack.word_count() >= if code == "en" { 120_000 } else { 100_000 }, "{code}");
        assert!(!info.name.is_empty() && !info.rules.long_press.is_empty(), "{code}");
        assert!(!info.notices.is_empty(), "{code}");
        assert!(info.notices.iter().all(|notice| !notice.licence.is_empty() && !notice.text.is_empty()), "{code}");
        assert!((0..pack.word_count()).any(|id| pack.traits(id).offensive()), "{code}");
        total += pack.byte_len();
    }
    assert!(total <= 38_000_000, "the APK has no room for {total} bytes of packs");
}

/// Checks each word of each language, and that the language's recipe does not name it: a rule must
/// have decided it, as it does for the words that no test has.
fn assert_by_rule(cases: &[(&str, &str)], fault: &str, holds: impl Fn(&Pack, &str) -> bool) {
    let mut faults = Vec::new();
    for &(code, words) in cases {
        let pack = pack(code);
        let recipe = std::fs::read_to_string(format!("{ROOT}/lexicon-build/recipes/{code}.toml")).unwrap();
        let (_, lists) = recipe.split_once("\n[recipe]\n").unwrap();
        for word in words.split(' ') {
            assert!(!lists.split([' ', '\n', '"']).any(|listed| listed == word), "{code}.toml lists {word}");
            faults.extend((!holds(&pack, word)).then(|| format!("{code} {word}")));
        }
    }
    assert!(faults.is_empty(), "{fault}: {faults:?}");
}

#[test]
fn everyday_words_are_offered_with_their_accents_and_capitals() {
    let cases = [
        ("en", "we're Monday London iPhone Facebook sushi"),
        ("de", "für Straße Haus Schluss draußen Köln"),
        ("es", "también mañana España cómo como"),
        ("fi", "hyvää Helsinki kirjasi"),
        ("fr", "être cœur c'est aujourd'hui"),
        ("it", "perché più c'è lavoro stamattina"),
        ("nl", "één België zo'n IJsland"),
        ("pl", "się już dziękuję muszę"),
        ("pt", "não mãe você avó avô"),
        ("ru", "привет ещё еще Москва"),
        ("sv", "måste Göteborg Ryssland"),
        ("tr", "çok için ışık geldin"),
    ];
    assert_by_rule(&cases, "not offered", is_offered);
}

#[test]
fn words_that_differ_only_in_case_are_both_offered() {
    let cases = [
        ("de", "Macht macht Stand stand Sucht sucht Floh floh Schritt schritt Arm arm"),
        ("en", "Mark mark Rose rose Grace grace"),
    ];
    assert_by_rule(&cases, "not offered", is_offered);
}

#[test]
fn hyphenated_words_are_whole() {
    let cases = [
        ("en", "full-time long-term well-known"),
        ("de", "E-Mail U-Bahn Baden-Württemberg"),
        ("fr", "week-end grand-mère au-dessus"),
        ("pt", "quarta-feira guarda-chuva bem-vindo"),
        ("ru", "кто-то из-за по-моему"),
    ];
    assert_by_rule(&cases, "not offered", is_offered);
}

#[test]
fn chat_and_rare_words_are_kept() {
    let cases = [("en", "goin gyoza"), ("de", "vllt"), ("fr", "bcp"), ("pt", "blz"), ("es", "xq"), ("ru", "спс")];
    assert_by_rule(&cases, "missing", Pack::contains);
}

#[test]
fn rare_names_and_words_that_spell_a_typo_are_hidden_at_a_high_cost() {
    let is_rare =
        |pack: &Pack, spelling: &str| word(pack, spelling).is_some_and(|word| word.hidden && word.bits > 18.0);
    assert_by_rule(&[("en", "fro Jetmir Dejana"), ("fr", "Jetmir")], "not hidden", is_rare);
}

#[test]
fn misspellings_are_absent() {
    let cases = [
        ("en", "monday WE'LL alot thier recieve dont teh cant doesn tommorow"),
        ("de", "fur Strasse haus Schluß müßte draussen vieleicht"),
        ("es", "tambien manana españa"),
        ("fi", "hyvaa EUROOPAN"),
        ("fr", "etre coeur cest jai"),
        ("it", "piu societa"),
        ("nl", "belgie April ookal"),
        ("pl", "dziekuje wogóle"),
        ("pt", "nao mae voce musica"),
        ("ru", "москва ктото"),
        ("sv", "maste Ryßland"),
        ("tr", "cok icin simdi Istanbul"),
    ];
    assert_by_rule(&cases, "present", |pack, word| !pack.contains(word));
}

#[test]
fn each_language_has_its_conventions_and_the_affixes_of_its_words() {
    for &code in deft_packs::CODES {
        let pack = pack(code);
        assert!(!pack.conventions().quotes.is_empty() && pack.conventions().suffixes.len() >= 24, "{code}");
    }
    assert!(pack("fr").conventions().space_before.contains('?') && pack("de").conventions().ordinal_stop);
    for (code, prefix, suffix) in [("en", "re", "ing"), ("de", "ver", "keit"), ("fr", "dé", "ment")] {
        let conventions = pack(code).conventions().clone();
        assert!(
            conventions.prefixes.contains(&prefix.into()) && conventions.suffixes.contains(&suffix.into()),
            "{code}"
        );
    }
}
