//! Lists as people save them give the same words as a clean one, or a clear refusal.

use std::io::Write;

use deft_import::list::{self, List, Options};
use deft_import::{ImportError, Lines, MAX_LINE_BYTES, Setting, pack_from_word_list};
use deft_lexicon::{Pack, PackInfo, Rules};
use proptest::prelude::*;

const CLEAN: &str = "the\t1234567\ncafé\t1200\nI'm\t45\n";

fn read_with(bytes: &[u8], options: &Options) -> Result<List, ImportError> {
    list::read(Lines::new(bytes, 1 << 22, None)?, options, &Rules::default())
}

fn read(bytes: impl AsRef<[u8]>) -> Result<List, ImportError> {
    read_with(bytes.as_ref(), &Options::default())
}

fn counts(list: Result<List, ImportError>) -> Vec<f64> {
    list.unwrap().words.into_iter().map(|(_, count)| count).collect()
}

/// The line and the setting of the first problem.
fn refusal(bytes: impl AsRef<[u8]>) -> (Option<usize>, Option<Setting>) {
    let error = read(bytes).unwrap_err();
    (error.problems()[0].line, error.problems()[0].setting)
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn every_layout_gives_the_same_words() {
    let clean = read(CLEAN).unwrap().words;
    assert_eq!(clean, [("I'm".into(), 45.0), ("café".into(), 1200.0), ("the".into(), 1_234_567.0)]);
    for text in [
        "the 1234567\r\ncafé 1200\r\nI'm 45",
        "the 1234567\rcafe\u{301} 1200\rI’m 45\r\x1a",
        "1234567 the\n   1200 café\n     45 I'm\n",
        "\u{feff}word,count\nthe,1234567\ncafé,1200\nI'm,45\n",
        "sep=;\nthe;1.234.567\n;\ncafé;1.200\nI'm;45\n",
        "Words of 2024,\n,\n\"Word\",\"Count\"\n\"the\",\"1,234,567\"\n\"café\", \"1,200\"\n\"I'm\",\"45\"\n",
        "My list\n\nthe 1 234 567\ncafé 1 200\nI'm 45\n",
        "the\t1\u{a0}234\u{a0}567\t\t\ncafé\t1'200\t\t\nI'm\t4.5e1\t\t\n",
        "# counts\nthe | 1234567,0\ncafé | 1200,0\nI'm | 45,0\n",
        "1\tthe\t1234567\n2\tcafé\t1200\n3\tI'm\t45\n",
        "pos,word,documents,count\nart,the,9,1234567\nn,café,7,1200\nv,I'm,8,45\n",
        "the\t１２３４５６７\ncafé\t١٢٠٠\nI'm\t४५\n",
        "the,1234567\ncafé,1200\nI'm,45\nTotal,1235812\n",
        "101\tthe\t1234567\n104\tcafé\t1200\n104\tNew York\t90\n109\tI'm\t45\n",
        "the\t1234567\ncafé\t1200\nik ben\t90\nNew York\t80\nWindows 10\t50\nI'm\t45\n",
        "# Word\t# Count\t# Comment\nthe\t1234567\tarticle\ncafé\t1200\ta noun\nI'm\t45\tverb\n",
        "the 1234500\ncafé 1200\nI'm 45\nthe 67\n",
    ] {
        assert_eq!(read(text).unwrap_or_else(|e| panic!("{text:?}: {e}")).words, clean, "{text:?}");
    }
}

#[test]
fn a_word_that_only_looks_like_a_total_is_kept() {
    assert_eq!(counts(read("the 90\nsum 7\ntotal 5\n")), [7.0, 90.0, 5.0]);
    assert_eq!(counts(read("a 4\nb 5\nc 9\n")), [4.0, 5.0, 9.0]);
}

#[test]
fn every_encoding_gives_the_same_words() {
    let marked = format!("\u{feff}{CLEAN}").replace('\n', "\r\n");
    for text in [CLEAN, &marked] {
        let encodings: [Vec<u8>; 5] = [
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            text.into(),
        ];
        for bytes in encodings {
            assert_eq!(read(gzip(&bytes)).unwrap().words, read(CLEAN).unwrap().words);
            assert_eq!(read(bytes).unwrap().words, read(CLEAN).unwrap().words);
        }
    }
}

#[test]
fn what_is_ambiguous_names_its_line_and_its_setting() {
    assert_eq!(refusal(b"the 5\ncaf\xe9 3\n"), (Some(2), Some(Setting::Encoding)));
    assert_eq!(refusal("one\t7\ntwo\t1.200\nsix\t30\n"), (Some(2), Some(Setting::DecimalMark)));
    assert_eq!(refusal("one,7,9\ntwo,5,4\n"), (Some(1), Some(Setting::Columns)));
    assert_eq!(refusal("1 the\n2 of\n3 and\n"), (Some(1), Some(Setting::Columns)));
}

#[test]
fn options_and_order_settle_it() {
    let mut options = Options::default();
    options.decimal_mark = Some(',');
    assert_eq!(counts(read_with(b"a\t7\nb\t1.200\nc\t30\n", &options)), [7.0, 1200.0, 30.0]);
    assert_eq!(counts(read("a\t1.200\nb\t30\n")), [1200.0, 30.0]);
    options.count_column = Some(2);
    assert_eq!(counts(read_with(b"a,7,9\nb,5,4\n", &options)), [9.0, 4.0]);
    assert_eq!(counts(read("rank,word\n1,a\n2,b\n")), [1.0, 0.5]);
}

#[test]
fn bad_rows_are_all_named_and_never_quoted() {
    let error = read("one\t9\nsecret\tmany\ntwo\t8\nsix\t-4\nten\t3\n").unwrap_err();
    assert_eq!(error.problems().iter().map(|p| p.line).collect::<Vec<_>>(), [Some(2), Some(4)]);
    assert!(!error.to_string().contains("secret"));
    assert_eq!(refusal("the,1,234\nof,900\nand,800\nto,700\nin,600\n").0, Some(1));
}

#[test]
fn bad_rows_can_be_skipped() {
    let text = b"a\t9\nb\t1]\nc\t3\n";
    assert_eq!(refusal(text), (Some(2), Some(Setting::BadRows)));
    let mut options = Options::default();
    options.skip_bad_rows = true;
    let list = read_with(text, &options).unwrap();
    assert_eq!((list.words, list.skipped[0].line), (vec![("a".into(), 9.0), ("c".into(), 3.0)], 2));
}

#[test]
fn a_header_ends_the_titles_and_says_what_the_numbers_are() {
    for header in ["word,count", "slovo,počet"] {
        assert_eq!(counts(read(format!("{header}\nje,\nto,40\nse,30\n"))), [30.0, 30.0, 40.0]);
    }
    assert_eq!(counts(read("word,zipf\nthe,7.0\ncat,4.0\n")), [1e4, 1e7]);
}

#[test]
fn archives_are_named() {
    let tar = [&[b'a'; 100][..], &[0; 157], b"ustar\0"].concat();
    for (bytes, kind) in [(&b"\xfd7zXZ\0\0"[..], "xz"), (b"BZh91AY&SY", "bzip2"), (&gzip(&tar), "tar")] {
        assert!(read(bytes).unwrap_err().to_string().contains(&format!("{kind} archive; unpack")), "{kind}");
    }
}

#[test]
fn every_row_is_a_word_or_is_reported() {
    let long = "a".repeat(49);
    let list = read(format!("My words\nWord\nhello\nNew York\n1984\nc++\n{long}\nhello\nword\n")).unwrap();
    assert_eq!(list.words, [("hello".into(), 1.0), ("word".into(), 1.0)]);
    assert_eq!(list.skipped.iter().map(|row| row.line).collect::<Vec<_>>(), [1, 2, 4, 5, 6, 7, 8]);
}

#[test]
fn bare_words_among_counts_are_as_rare_as_the_rarest() {
    assert_eq!(counts(read("a\nb 9\nc 4\nd\ne 0\n")), [4.0, 9.0, 4.0, 4.0, 4.0]);
}

#[test]
fn limits_and_damage_are_refused() {
    assert_eq!(refusal(format!("a\n{}", "b".repeat(MAX_LINE_BYTES + 1))).0, Some(2));
    assert_eq!(refusal(gzip(&vec![b'\n'; 5 << 20])), (None, Some(Setting::SizeLimit)));
    let packed = gzip(CLEAN.as_bytes());
    for bytes in [&packed[..packed.len() - 9], b"", b"PK\x03\x04rest", b"\x7fELF\x02\x01\0\0\0\x01"] {
        assert!(read(bytes).is_err(), "{bytes:?}");
    }
}

#[test]
fn a_list_becomes_a_pack_with_a_letter_model() {
    let imported = pack_from_word_list(format!("word\tcount\n{CLEAN}").as_bytes(), &PackInfo::default()).unwrap();
    assert_eq!((imported.words, imported.skipped_count), (3, 1));
    let pack = Pack::from_bytes(imported.pack).unwrap();
    let bits = |word| pack.word(pack.find(word).start).bits;
    assert!((bits("café") - bits("the") - 10.0).abs() < 0.2);
    assert!(pack.letter_model().count() > 0);
}

#[test]
fn random_files_give_a_sound_pack_or_an_error() {
    let pieces =
        ["a", "É", "ß", "'", "\"", "1", "000", ".", ",", ";", "\t", " ", "\n", "\n", "\r", "#", "-", "e9", "\u{301}"];
    let texts = prop::collection::vec(prop::sample::select(pieces.to_vec()), 0..40).prop_map(|pieces| pieces.concat());
    let packs = std::cell::Cell::new(0);
    proptest!(ProptestConfig::with_cases(1500), |(text in texts)| {
        let _ = deft_import::gboard::parse(text.as_bytes());
        if let Ok(imported) = pack_from_word_list(text.as_bytes(), &PackInfo::default()) {
            Pack::from_bytes(imported.pack).unwrap_or_else(|error| panic!("{text:?}: {error}"));
            packs.update(|count| count + 1);
        }
    });
    assert!(packs.get() > 100, "{packs:?}");
}
