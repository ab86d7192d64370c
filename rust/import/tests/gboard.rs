//! Gboard's personal dictionary.

use std::io::{Cursor, Write};

use deft_import::gboard::{parse, parse_all};

const DICTIONARY: &str = "# Gboard Dictionary version:2\n# Gboard Dictionary format:shortcut\tword\tlanguage_tag\tpos_tag\n\
                          \tDeft\ten-US\t\nomw\ton my way\t\t\n#1\tnumber one\tde\n";

fn zip(name: &str, text: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(text.as_bytes()).unwrap();
    zip.finish().unwrap().into_inner()
}

#[test]
fn empty_fields_keep_their_place_in_the_zip_and_in_the_text() {
    let entries = parse(DICTIONARY.as_bytes()).unwrap();
    let rows: Vec<_> = entries.iter().map(|e| (e.line, &*e.shortcut, &*e.word, &*e.language)).collect();
    assert_eq!(rows, [(3, "", "Deft", "en-US"), (4, "omw", "on my way", ""), (5, "#1", "number one", "de")]);
    assert_eq!(parse(&zip("export/dictionary.txt", &DICTIONARY.replace('\n', "\r\n"))).unwrap(), entries);
}

#[test]
fn bad_rows_fail_the_import_unless_the_rest_is_asked_for() {
    let text = format!("{DICTIONARY}no tabs here\nabc\t\ten\n");
    let error = parse(text.as_bytes()).unwrap_err();
    assert_eq!(error.problems().iter().map(|p| p.line).collect::<Vec<_>>(), [Some(6), Some(7)]);
    let rest = parse_all(text.as_bytes(), None).unwrap();
    assert_eq!((rest.entries.len(), rest.problems.len()), (3, 2));
}

#[test]
fn other_zips_damaged_zips_and_newer_versions_are_refused() {
    let whole = zip("dictionary.txt", DICTIONARY);
    for (bytes, cause) in [
        (zip("photo.jpg", ""), "no dictionary.txt"),
        (whole[..whole.len() / 2].to_vec(), "damaged"),
        (DICTIONARY.replace("version:2", "version:3").into_bytes(), "newer"),
    ] {
        assert!(parse(&bytes).unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn the_header_says_where_the_columns_are() {
    let text = "# Gboard Dictionary format:word\tlanguage_tag\tshortcut\non my way\ten-GB\tomw\nשלום\tiw\t\nok\n";
    let entries = parse(text.as_bytes()).unwrap();
    assert_eq!((&*entries[0].shortcut, &*entries[0].word), ("omw", "on my way"));
    let are_for = |language| entries.iter().map(|entry| entry.is_for(language)).collect::<Vec<_>>();
    assert_eq!((are_for("en-US"), are_for("he")), (vec![true, false, true], vec![false, true, true]));
}
