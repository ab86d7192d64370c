//! The files that people have for their own languages, with the flaws that real ones have.

use std::io::{Cursor, Write};
use std::process::{Command, Stdio};

use super::{ARPA, Desk, assert_near, probability, spellings, word};

fn zip(members: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in members {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The words of a dictionary, which must also be those that it accepts of them and of `wrong`.
fn forms(aff: impl AsRef<[u8]>, dic: &str, wrong: &str) -> (String, String) {
    let desk = Desk::with(&[("x.dic", dic)]);
    desk.write("x.aff", aff);
    let (pack, report) = desk.build("x.dic");
    desk.write("list.txt", format!("{} {wrong}", spellings(&pack)).replace(' ', "\n"));
    assert_eq!(spellings(&desk.build("list.txt --check-with x.dic").0), spellings(&pack));
    (spellings(&pack), report)
}

#[test]
fn comments_and_flags_of_a_dictionary_may_be_any_bytes() {
    let aff = b"SET UTF-8\n# N\xe9meth\nAF 2\nAF \xc3\xa1\nAF \xe1\nSFX \xc3 Y 1\nSFX \xc3 0 b\xc3\xb3l .\n\
                SFX \xa1 Y 1\nSFX \xa1 0 ak .\nSFX \xe1 Y 1\nSFX \xe1 0 nek .\n";
    assert_eq!(forms(aff, "2\nház/1\nkert/2\n", "kertak").0, "ház házak házból kert kertnek");
}

#[test]
fn bad_rows_of_a_dictionary_are_skipped_and_reported() {
    let aff = "SET UTF-8\nFLAG num\nSFX 1 Y 2\nSFX 1 0 et/2X .\nSFX 1 0 en [ab\nSFX 2 Y 1\nSFX 2 0 s .\n";
    let (words, report) = forms(aff, "2\nhus/1\n\"A/S\"\n", "husen");
    assert_eq!(words, "hus huset husets");
    assert!(report.contains("x.dic:3") && report.contains("x.aff:5") && report.contains("no input has frequencies"));
}

#[test]
fn rarer_directives_apply() {
    assert_eq!(forms("SET UTF-8\nIGNORE ́\nSFX A Y 1\nSFX A 0 ы́ .\n", "1\nко́т/A\n", "кит").0, "кот коты");
    let complex = "COMPLEXPREFIXES\nPFX A Y 1\nPFX A 0 tek .\nPFX B Y 1\nPFX B 0 met/A .\n";
    assert_eq!(forms(complex, "1\nouro/B\n", "tekouro").0, "metouro ouro tekmetouro");

    let pairs: String = ('a'..='z').flat_map(|a| ('a'..='d').map(move |b| format!("OCONV {a}{b}0 {a}{b}\n"))).collect();
    let aff = format!("FORBIDDENWORD X\nSFX S Y 1\nSFX S 0 s .\nOCONV 104\n{pairs}");
    let desk = Desk::with(&[("x.aff", &aff), ("x.dic", "4\nfoo/S\nfoo/X\nfoos/X\nzd0\n")]);
    assert_eq!(spellings(&desk.build("x.dic").0), "foo zd");
}

#[test]
fn a_dictionary_too_large_to_expand_is_refused_with_the_remedy() {
    let letters = |n: usize| n.to_string().bytes().map(|digit| char::from(digit + 49)).collect::<String>();
    let rules: String = (0..500).map(|n| format!("SFX A 0 x{} .\n", letters(n))).collect();
    let dic: String = (0..40_000).map(|n| letters(n) + "/A\n").collect();
    Desk::with(&[("x.aff", &format!("SFX A Y 500\n{rules}")), ("x.dic", &dic)]).assert_refused("x.dic", "--check-with");
}

#[test]
fn a_dictionary_gives_a_list_its_capitals() {
    let desk = Desk::with(&[
        ("small.txt", "je 100\npraha 50\nprahas 5\nipad 2\n"),
        ("cased.txt", "je 100\nJe 40\nto 50\nTo 9\nPraha 50\n"),
        ("d.dic", "4\nPraha/A\nje\nto\niPad\n"),
        ("d.aff", "SET UTF-8\nSFX A Y 1\nSFX A 0 s .\n"),
    ]);
    let (pack, _) = desk.build("small.txt --check-with d.dic");
    assert_eq!(spellings(&pack), "Praha Prahas iPad je");
    assert_near(probability(&pack, "Praha"), 50.0 / 157.0);
    assert_eq!(spellings(&desk.build("small.txt d.dic").0), "Praha Prahas iPad je to");
    for arguments in ["cased.txt", "cased.txt --check-with d.dic"] {
        let (pack, _) = desk.build(arguments);
        assert_eq!(spellings(&pack), "Praha je to");
        assert_near(probability(&pack, "je"), 140.0 / 249.0);
    }
}

#[test]
fn chats_and_subtitles_give_only_what_was_said() {
    let android = "1. 2. 24 10:01 - Messages are encrypted.\n1. 2. 24 10:01 - Anna: <Media omitted>\n\
                   1. 2. 24 10:02 - Anna: see you\nsoon <This message was edited>\n\
                   1. 2. 24 10:03 - Bo Li: IMG-1.jpg (file attached)\n1. 2. 24 10:03 - Bo Li: null\n";
    let ios =
        "[2/1/24, 10:02:33\u{202f}AM] Anna: see you soon\n\u{200e}[2/1/24, 10:03:00 AM] Bo: \u{200e}image omitted\n";
    let srt = "1\n00:00:01,000 --> 00:00:02,000\n<i>see</i>\nyou [door slams]\n\n2\n00:00:03,000 --> 00:00:04,000\n{\\an8}soon";
    let vtt = "WEBVTT\n\nNOTE made by somebody\n\nintro\n00:01.000 --> 00:02.000 align:start\n<v Anna>see you soon\n";
    let telegram = r#"{"name": "Anna", "messages": [{"from": "Anna", "text": ["see ", {"type": "bold", "text": "you"}]},
                      {"action": "call"}, {"text": "soon"}]}"#;
    let desk = Desk::with(&[("android.txt", android), ("ios.txt", ios), ("films/a.srt", srt), ("b.vtt", vtt)]);
    desk.write("export/result.json", telegram);
    desk.write("chat.zip", zip(&[("_chat.txt", ios), ("photo.jpg", "JFIF"), ("__MACOSX/._chat.txt", "\0")]));
    for input in ["android.txt", "ios.txt", "films", "films/a.srt", "b.vtt", "export", "export/result.json", "chat.zip"]
    {
        let (pack, _) = desk.build(input);
        assert_eq!(spellings(&pack), "see soon you", "{input}");
        assert!(probability(&pack, "see you") > 0.5, "{input}");
    }
}

#[test]
fn prose_on_one_long_line_is_read_whole() {
    let desk = Desk::with(&[("a.txt", &("many little words ".repeat(70_000) + "last"))]);
    let (pack, report) = desk.build("a.txt --min-count 1");
    assert_eq!(spellings(&pack), "last little many words");
    assert!(report.contains("210001 words"), "{report}");
}

#[test]
fn gboard_gives_the_words_of_the_language() {
    let desk = Desk::with(&[("d.txt", "# Gboard Dictionary version:1\n\tahoj\tcs-CZ\n\thello\ten-US\n\tDeft\t\n")]);
    let (pack, report) = desk.build("d.txt -l cs");
    assert_eq!(spellings(&pack), "Deft ahoj");
    assert!(report.contains("another language: d.txt:3"), "{report}");
}

#[test]
fn an_aosp_list_names_its_language_and_may_rank_its_bigrams() {
    let list = "dictionary=main:af,locale=af_ZA,description=Afrikaans\n word=die,f=200\n  bigram=eerste,f=1\n  \
                bigram=ander,f=2\n word=eerste,f=100\n word=ander,f=100\n word=skaars\n word=nee,f=0,possibly_offensive=true\n";
    let desk = Desk::with(&[("af.combined", list)]);
    desk.run("build af.combined -o af.pack").unwrap();
    assert!(desk.run("inspect af.pack").unwrap().contains("Afrikaans (af-ZA)"));
    let (pack, _) = desk.build("af.combined");
    assert!(probability(&pack, "die eerste") > 1.5 * probability(&pack, "die ander"));

    desk.write("words.tsv", desk.run("dump out.pack").unwrap());
    let (again, _) = desk.build("words.tsv");
    assert!(word(&again, "nee").hidden && word(&again, "nee").offensive && !word(&again, "skaars").hidden);
}

#[test]
fn an_arpa_model_in_capitals_is_warned_of() {
    let shouted = ARPA.replace("good", "GOOD").replace("day", "DAY").replace("luck", "LUCK");
    assert!(Desk::with(&[("a.arpa", &shouted)]).build("a.arpa").1.contains("all in capitals"));
}

#[test]
fn what_cannot_be_read_whole_is_refused_by_its_kind() {
    let desk = Desk::with(&[
        ("short.arpa", &ARPA.replace("ngram 2=3", "ngram 2=4")),
        ("data.json", "{\"words\": [\"a\"]}"),
        ("big.txt", &("# Gboard Dictionary version:1\n".to_owned() + &"\tword\teo\n".repeat(2_000_000))),
    ]);
    desk.write("dict.oxt", zip(&[("x.aff", ""), ("x.dic", "")]));
    desk.write("two.zip", zip(&[("a.txt", "some words here"), ("b.txt", "some words here")]));
    for (arguments, message) in [
        ("short.arpa", "`ngram 2=4`, but there are 3"),
        ("data.json", "this is JSON"),
        ("big.txt", "over the limit"),
        ("dict.oxt", "unpack it"),
        ("two.zip --max-unpacked 20", "--max-unpacked"),
    ] {
        desk.assert_refused(arguments, message);
    }
}

#[test]
fn no_input_is_written_over() {
    let desk = Desk::with(&[("d.dic", "1\nje\n"), ("d.aff", "SET UTF-8\n"), ("notes/a.txt", "some words here")]);
    for arguments in ["d.dic -o d.aff", "notes --check-with d.aff -o d.dic", "notes -o a.pack --dropped notes/a.txt"] {
        assert!(desk.run(&format!("build -l cs {arguments}")).unwrap_err().contains("is an input"), "{arguments}");
    }
}

#[test]
fn drops_name_their_symbol_and_are_safe_to_open() {
    let desk = Desk::with(&[("d.dic", "3\nje\n=a+1\nb\u{1b}c\n"), ("d.aff", "SET UTF-8\n")]);
    desk.build("d.dic --dropped drops.tsv");
    let drops = String::from_utf8(desk.read("drops.tsv")).unwrap();
    assert!(drops.starts_with("'=a+1 (=)\t") && !drops.contains('\u{1b}'), "{drops}");
}

#[test]
fn the_command_line_takes_a_pipe_and_binary_sizes_but_no_name_for_a_code() {
    let desk = Desk::with(&[("a.txt", "je\n")]);
    assert!(desk.run("build a.txt -l Czech -o out.pack").unwrap_err().contains("no language code"));
    let mut command = Command::new(env!("CARGO_BIN_EXE_lexicon-build"));
    command.args("build - -l cs --size 2MiB -o out.pack".split(' ')).current_dir(&desk.0);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"ahoj 5\n").unwrap();
    assert!(child.wait().unwrap().success());
    assert!(desk.run("dump out.pack").unwrap().contains("ahoj"));
}
