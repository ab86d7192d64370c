//! `lexicon-build` as a language maintainer uses it.

mod own_files;

use std::io::Write;
use std::process::Command;

use deft_lexicon::{Pack, Word};

/// A folder to run the command in.
struct Desk(tempfile::TempDir);

impl Desk {
    fn with(files: &[(&str, &str)]) -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| desk.write(name, text));
        desk
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }

    /// What the command prints, or its error.
    fn run(&self, arguments: &str) -> Result<String, String> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lexicon-build"));
        let output = command.args(arguments.split(' ')).current_dir(&self.0).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        assert_ne!(output.status.code(), Some(101), "{}", text(output.stderr.clone()));
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }

    /// The pack and the report of a build.
    fn build(&self, arguments: &str) -> (Pack, String) {
        let language = if arguments.contains("-l ") || arguments.contains("--rules") { "" } else { " -l eo" };
        let report = self.run(&format!("build {arguments}{language} -o out.pack")).unwrap();
        (Pack::from_bytes(self.read("out.pack")).unwrap(), report)
    }

    fn assert_refused(&self, arguments: &str, message: &str) {
        let error = self.run(&format!("build {arguments} -l eo -o out.pack")).unwrap_err();
        assert!(error.contains(message), "{arguments}: {error}");
    }
}

fn spellings(pack: &Pack) -> String {
    let mut words: Vec<String> = (0..pack.word_count()).map(|id| pack.word(id).spelling).collect();
    words.sort();
    words.join(" ")
}

fn id(pack: &Pack, word: &str) -> u32 {
    let found = pack.find(word).find(|&id| pack.word(id).spelling == word);
    if word == "<s>" { pack.word_count() } else { found.unwrap_or_else(|| panic!("no {word}")) }
}

fn word(pack: &Pack, spelling: &str) -> Word {
    pack.word(id(pack, spelling))
}

/// The probability of the last word after the others.
fn probability(pack: &Pack, words: &str) -> f32 {
    let mut ids = words.rsplit(' ').map(|word| id(pack, word));
    let last = ids.next().unwrap();
    let history = pack.word_model().history(ids);
    let backed_off = history.backoff_bits() + pack.word(last).bits;
    (-pack.word_model().listed_bits(&history, last).unwrap_or(backed_off)).exp2()
}

fn assert_near(found: f32, expected: f32) {
    assert!((found / expected).log2().abs() < 0.2, "{found} is not about {expected}");
}

const PROSE: &str =
    "The cat sat in Paris. The dog sat in the sun, e.g. today!\nThe cat ran to www.example.org in 2024.\n";

const ARPA: &str = "\\data\\\nngram 1=6\nngram 2=3\n\n\\1-grams:\n-99\t<s>\t-0.2218\n-0.699\t</s>\n-1\t<unk>\n\
                    -0.5229\tgood\t-0.5441\n-0.5229\tday\n-1\tluck\n\n\\2-grams:\n-0.2366\t<s> good\n\
                    -0.3979\tgood luck\n-0.3979\tgood </s>\n\n\\end\\\n";

#[test]
fn text_gives_true_case_sentence_starts_and_context() {
    let desk = Desk::with(&[("mine/a.txt", PROSE), ("mine/photo.jpg", "JFIF"), ("mine/.git/HEAD", "ref")]);
    let (pack, report) = desk.build("mine -l en");
    assert_eq!(spellings(&pack), "Paris cat dog in ran sat sun the to today");
    assert!(probability(&pack, "<s> the") > 0.5);
    assert!(probability(&pack, "cat sat in") > 0.6);
    assert!(probability(&pack, "<s> today") < 0.1, "an abbreviation ends no sentence");
    assert!(report.contains("photo.jpg") && report.contains(".git"), "{report}");
}

#[test]
fn elisions_are_words_of_their_own() {
    let (pack, _) = Desk::with(&[("a.txt", "Il voit l’eau et l'eau aujourd'hui.")]).build("a.txt -l fr");
    assert_eq!(spellings(&pack), "aujourd'hui eau et il l' voit");
    assert!(probability(&pack, "l' eau") > 0.5);
}

#[test]
fn another_input_vouches_for_rare_words_and_capitals() {
    let desk = Desk::with(&[("a.txt", "Rome is big. Rome is old. It is teh best."), ("list.txt", "Rome\nbest\n")]);
    assert_eq!(spellings(&desk.build("a.txt list.txt --min-count 2").0), "Rome best is");
}

#[test]
fn arpa_is_renormalised_without_the_sentence_end_and_survives_a_dump() {
    let desk = Desk::with(&[("lm.arpa", ARPA)]);
    let (pack, _) = desk.build("lm.arpa");
    assert_eq!(spellings(&pack), "day good luck");
    assert_near(probability(&pack, "luck"), 0.1 / 0.7);
    assert_near(probability(&pack, "good luck"), 0.4 / (0.4 + 0.2857 * 0.6));
    desk.write("again.arpa", desk.run("dump out.pack arpa").unwrap());
    let (again, _) = desk.build("again.arpa");
    for words in ["good luck", "good day", "<s> good"] {
        assert_near(probability(&again, words), probability(&pack, words));
    }
}

#[test]
fn combined_keeps_flags_and_bigrams_and_reports_the_rest() {
    let list = "dictionary=main:en,locale=en\n word=good,f=200,flags=\n  bigram=luck,f=1\n word=luck,f=120\n \
                word=damn,f=90,possibly_offensive=true\n word=thou,f=0\n word=im,f=0,not_a_word=true\n  shortcut=I'm,f=whitelist\n";
    let (pack, report) = Desk::with(&[("en.combined", list)]).build("en.combined");
    assert_eq!(spellings(&pack), "damn good luck thou");
    assert!(word(&pack, "damn").offensive && word(&pack, "thou").hidden && !word(&pack, "good").hidden);
    assert_near(probability(&pack, "luck"), 1.0 / 65536.0);
    assert!(probability(&pack, "good luck") > 0.05);
    assert!(report.contains("en.combined:7") && report.contains("en.combined:8"), "{report}");
}

#[test]
fn hunspell_expands_to_what_a_checker_accepts() {
    let aff = "SET UTF-8\nFLAG long\nNOSUGGEST !!\nNEEDAFFIX na\nFORBIDDENWORD fw\nONLYINCOMPOUND oc\nCIRCUMFIX cf\n\
               PFX un Y 1\nPFX un 0 un .\nPFX ge Y 1\nPFX ge 0 ge/cf .\nSFX tt Y 1\nSFX tt en t/cfge en\n\
               SFX pl N 2\nSFX pl y ies [^aeiou]y\nSFX pl 0 s [^y]\nSFX ab Y 1\nSFX ab 0 able/pl .\n";
    let dic = "7\ndrink/abun\ntry/pl po:verb\nsagen/tt\nscissor/napl\ndarn/!!pl\nundrink/fw\nfugen/oc\n";
    let (pack, report) = Desk::with(&[("x.aff", aff), ("x.dic", dic)]).build("x.dic");
    let expected = "darn darns drink drinkable drinkables gesagt sagen scissors tries try undrinkable";
    assert_eq!(spellings(&pack), expected);
    let checker = spellbook::Dictionary::new(aff, dic).unwrap();
    assert_eq!(expected.split(' ').find(|word| !checker.check(word)), None);
    assert!(word(&pack, "darns").hidden);
    assert!(report.contains("x.dic:8") && report.contains("forbidden"), "{report}");
}

#[test]
fn hunspell_is_read_in_the_encoding_that_it_names() {
    let desk = Desk::with(&[("counts.txt", "кот 5\nкод 9\nкоты 2\n")]);
    desk.write("ru.aff", b"SET KOI8-R\nAF 1\nAF A\nSFX A Y 1\nSFX A 0 \xd9 .\n");
    desk.write("ru.dic", b"1\n\xcb\xcf\xd4/1\n");
    assert_eq!(spellings(&desk.build("ru.aff").0), "кот коты");
    assert_eq!(spellings(&desk.build("counts.txt --check-with ru.dic").0), "кот коты");
}

#[test]
fn inputs_mix_by_weight() {
    let gboard = "# Gboard Dictionary version:1\n\tDeft\teo\nomw\ton my way\teo\n";
    let desk = Desk::with(&[("a.txt", "one 3\ntwo 1\n"), ("b.txt", "six 9\nten 1\n"), ("mine.txt", gboard)]);
    let (pack, report) = desk.build("a.txt@3 list:b.txt mine.txt");
    assert_near(probability(&pack, "one"), 0.75 * 0.75);
    assert_near(probability(&pack, "ten"), 0.25 * 0.1);
    assert_near(probability(&pack, "Deft"), 0.01 / 4.0);
    assert!(report.contains("is several words: mine.txt:3"), "{report}");
}

#[test]
fn saved_variants_give_the_same_bytes() {
    let desk = Desk::with(&[
        ("clean.txt", "café 9\nthé 4\n"),
        ("messy.csv", "\u{feff}Mot;N\r\n\"the\u{301}\";4\r\n;\r\ncafé;9"),
    ]);
    desk.write("legacy.txt", b"caf\xe9 9\nth\xe9 4\n");
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(&desk.read("clean.txt")).unwrap();
    desk.write("clean.txt.gz", gzip.finish().unwrap());
    assert_eq!(desk.build("clean.txt").0.info().rules.long_press[&'e'], "é");
    let clean = desk.read("out.pack");
    for input in ["messy.csv", "clean.txt.gz", "legacy.txt --encoding cp1252", "clean.txt --encoding cp1252"] {
        desk.build(input);
        assert_eq!(desk.read("out.pack"), clean, "{input}");
    }
}

#[test]
fn a_large_text_is_pruned_to_size_the_same_way_each_time() {
    let mut rng = fastrand::Rng::with_seed(4);
    let words: Vec<String> = (0..900).map(|_| (0..6).map(|_| rng.lowercase()).collect()).collect();
    let mut pick =
        |at| format!("{}{}", words[(rng.f32().powi(3) * 900.0) as usize], if at % 9 == 8 { ".\n" } else { " " });
    let desk = Desk::with(&[("a.txt", &(0..30_000).map(&mut pick).collect::<String>())]);
    let (pack, report) = desk.build("a.txt --size 60kB --json");
    assert!((58_000..=60_000).contains(&pack.byte_len()), "{}", pack.byte_len());
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    assert_eq!(report["ngrams"], pack.word_model().count());
    assert!(report["pruned_ngrams"].as_u64() > Some(0));
    let first = desk.read("out.pack");
    desk.build("a.txt --size 60kB");
    assert_eq!(desk.read("out.pack"), first);
}

#[test]
fn words_are_excluded_flagged_and_listed_when_dropped() {
    let desk =
        Desk::with(&[("a.txt", "Teh\ndarn\ndarned\nhello\n42\n"), ("no.txt", "teh # typo\n"), ("rude.txt", "darn*")]);
    let (pack, _) = desk.build("a.txt --exclude no.txt --offensive rude.txt --dropped drops.tsv");
    assert!(word(&pack, "darned").offensive && !word(&pack, "hello").offensive);
    assert_eq!(desk.read("drops.tsv"), b"a.txt:5\thas no letter\nTeh\tis on the --exclude list\n");
}

#[test]
fn dumped_rules_and_words_build_again() {
    let desk = Desk::with(&[("a.txt", "Straße 5\nfür 20\n")]);
    let (pack, _) = desk.build("a.txt -l DE-AT");
    assert!(desk.run("inspect out.pack").unwrap().contains("Deutsch (de-AT), on qwertz"));
    desk.write("rules.toml", desk.run("dump out.pack rules").unwrap());
    desk.write("words.tsv", desk.run("dump out.pack").unwrap());
    assert!(desk.run("dump out.pack letters").unwrap().contains("_stras\ts\t"));
    let (again, _) = desk.build("words.tsv --rules rules.toml");
    assert_eq!((again.info(), word(&again, "Straße")), (pack.info(), word(&pack, "Straße")));
    assert!(pack.conventions().ordinal_stop && again.conventions() == pack.conventions());
}

#[test]
fn verify_names_a_damaged_pack() {
    let desk = Desk::with(&[("a.txt", "hello\n")]);
    desk.build("a.txt");
    let mut bytes = desk.read("out.pack");
    *bytes.last_mut().unwrap() ^= 1;
    desk.write("bad.pack", bytes);
    assert!(desk.run("verify out.pack").unwrap().contains("sound"));
    assert!(desk.run("verify out.pack bad.pack").unwrap_err().contains("bad.pack: the pack is damaged"));
}

#[test]
fn refusals_name_the_cause_and_leave_the_old_pack() {
    let desk = Desk::with(&[
        ("a.txt", "hello\n"),
        ("mixed.txt", "one\ntwo words here\n"),
        ("marks.tsv", "a\t7\nb\t1.200\nc\t30\n"),
        ("cut.arpa", &ARPA.replace("\\end\\", "")),
        ("bad.arpa", &ARPA.replace("-1\tluck", "x\tluck")),
        ("bad.combined", "dictionary=x\n word=a,f=300\n"),
        ("lone.dic", "1\nword/A\n"),
        ("bare.dic", "1\nword/A\n"),
        ("bare.aff", ""),
        ("typo.toml", "[rules]\nlayuot = \"qwerty\"\n"),
        ("empty.txt", ""),
    ]);
    desk.write("legacy.txt", b"ok\ncaf\xe9\n");
    desk.build("a.txt");
    let before = desk.read("out.pack");
    for (arguments, message) in [
        ("missing.txt", "cannot read missing.txt"),
        ("mixed.txt", "list:mixed.txt or text:mixed.txt"),
        ("marks.tsv", "--decimal-mark"),
        ("legacy.txt", "legacy.txt: line 2: the text is not UTF-8"),
        ("cut.arpa", "cut short"),
        ("bad.arpa", "bad.arpa: line 11: "),
        ("bad.combined", "bad.combined: line 2: "),
        ("lone.dic", "no .aff file"),
        ("bare.dic", "bare.aff: the file is empty"),
        ("a.txt --rules typo.toml", "line 2: unknown key `layuot`"),
        ("empty.txt", "no words"),
        ("a.txt --size 100", "no room"),
        ("a.txt --max-unpacked 3", "--max-unpacked"),
        (&format!("a.txt --name {}", "x".repeat(41)), "--name"),
        ("a.txt@0", "weight"),
        ("out.pack", "is an input"),
    ] {
        desk.assert_refused(arguments, message);
    }
    assert_eq!(desk.read("out.pack"), before);
}

#[test]
fn a_package_that_differs_from_its_pin_is_refused() {
    let desk = Desk::with(&[("cache/wordfreq-3.1.1-py3-none-any.whl", "not the wheel")]);
    assert!(desk.run("recipe sv --cache cache -o .").unwrap_err().contains("not the pinned"));
}

#[test]
fn mangled_inputs_give_a_pack_or_an_error() {
    let aff = "FLAG num\nAF 1\nAF 1,2\nSFX 1 Y 1\nSFX 1 é e/1 [^x]é\nPFX 2 Y 1\nPFX 2 0 re .\nOCONV 1\nOCONV e ee\n";
    let combined = "dictionary=x\n word=é,f=9\n  bigram=b,f=1\n word=b,f=0\n";
    let desk = Desk::with(&[("x.dic", "2\ncafé/1 st:é\n"), ("x.aff", aff)]);
    let mut rng = fastrand::Rng::with_seed(5);
    for (format, name, sample) in
        [("arpa", "a", ARPA), ("combined", "c", combined), ("text", "t", PROSE), ("hunspell", "x.aff", aff)]
    {
        let (input, output) = (desk.0.path().join(name), desk.0.path().join("out.pack"));
        for _ in 0..150 {
            let mut text: Vec<char> = sample.chars().collect();
            for _ in 0..rng.usize(1..5) {
                let (from, to) = (rng.usize(..text.len()), rng.usize(..text.len()));
                text[to] = text[from];
            }
            desk.write(name, String::from_iter(text));
            let input = format!("{format}:{}", input.display());
            let arguments = ["lexicon-build", "build", "-q", "-l", "fr", &input, "-o", output.to_str().unwrap()];
            if lexicon_build::run(arguments, &mut Vec::new()).is_ok() {
                Pack::open(&output).unwrap();
            }
        }
    }
}
