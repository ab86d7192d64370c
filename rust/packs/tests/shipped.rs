//! What every shipped pack promises.

use deft_lexicon::Pack;

fn pack(code: &str) -> Pack {
    deft_packs::shipped(code).unwrap()
}

fn spells(pack: &Pack, spelling: &str) -> bool {
    pack.find(spelling).any(|id| pack.word(id).spelling == spelling)
}

#[test]
fn every_file_is_embedded_sound_credited_and_within_its_size() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../packs");
    assert_eq!(std::fs::read_dir(folder).unwrap().count(), deft_packs::CODES.len());
    let mut total = 0;
    for &code in deft_packs::CODES {
        // Opening a file verifies it, which the embedded copy skips.
        let pack = Pack::open(format!("{folder}/{code}.pack")).unwrap();
        let info = pack.info();
        assert_eq!(info.language, code);
        assert!(pack.byte_len() <= if code == "en" { 10_000_000 } else { 2_500_000 }, "{code}");
        assert!(pack.word_count() >= if code == "en" { 120_000 } else { 100_000 }, "{code}");
        assert!(!info.name.is_empty() && !info.rules.long_press.is_empty(), "{code}");
        assert!(!info.notices.is_empty(), "{code}");
        assert!(info.notices.iter().all(|notice| !notice.licence.is_empty() && !notice.text.is_empty()), "{code}");
        assert!((0..pack.word_count()).any(|id| pack.traits(id).offensive()), "{code}");
        total += pack.byte_len();
    }
    assert!(total <= 31_000_000, "the APK has no room for {total} bytes of packs");
}

#[test]
fn words_are_spelled_right_and_their_misspellings_are_absent() {
    for (code, right, wrong) in [
        ("en", "I I'm we'll Monday London iPhone FYI hahahaha", "i monday WE'LL Hahahaha alot thier recieve dont teh"),
        ("de", "für Straße Haus Schluss draußen Maße Masse", "fur Strasse haus Schluß müßte draussen"),
        ("es", "también mañana España qué que", "tambien manana españa porfavor"),
        ("fi", "hyvää Helsinki Euroopan", "hyvaa EUROOPAN"),
        ("fr", "être cœur c'est l' aujourd'hui ira", "etre coeur cest"),
        ("it", "perché più c'è po' Roma otto", "perchè piu societa"),
        ("nl", "één België zo'n april", "belgie April"),
        ("pl", "się już dziękuję Polska muszę", "sie juz Musze napewno"),
        ("pt", "não mãe você Brasil", "nao mae voce musica"),
        ("ru", "привет ещё еще Москва", "превет москва"),
        ("sv", "måste Göteborg Ryssland", "maste Ryßland"),
        ("tr", "çok için İstanbul ışık", "cok icin simdi Istanbul"),
    ] {
        let pack = pack(code);
        assert_eq!(right.split(' ').find(|word| !spells(&pack, word)), None, "{code} lacks it");
        assert_eq!(wrong.split(' ').find(|word| spells(&pack, word)), None, "{code} has it");
    }
}
