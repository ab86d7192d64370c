//! Every format that `lexicon-build` and the phone import.

use std::fs;

use deft_lexicon::Pack;

use super::kind_and_file;
use super::typing::{ENGLISH, lot, type_with};

/// Parts the two files of an input that has two.
const FORM_FEED: u8 = 0x0c;

/// `input` is a line that names a format, and a file. The pack made from it is typed with.
pub fn imports(input: &[u8]) -> bool {
    let (kind, file) = kind_and_file(input);
    let arguments = match kind {
        "phone-gboard" => return deft_import::gboard::parse_all(file, None).is_ok(),
        "phone-list" => {
            let Ok(imported) = deft_import::pack_from_word_list(file, ENGLISH.info()) else { return false };
            type_with(Pack::from_bytes(imported.pack).expect("a pack just made"), lot(input));
            return true;
        }
        "gboard" => "gboard:/whole -l en",
        "list" | "combined" | "arpa" | "text" => &format!("{kind}:/whole -l fr"),
        "recognised" => "/whole -l en",
        "legacy" => "/whole -l tr --encoding windows-1254",
        "hunspell" => "/x.dic -l de",
        "rules" => "list:/x.dic --rules /x.aff",
        _ => return false,
    };
    let folder = tempfile::tempdir().expect("a temporary folder");
    let mut parts = file.splitn(2, |&byte| byte == FORM_FEED);
    for (name, bytes) in [("whole", Some(file)), ("x.aff", parts.next()), ("x.dic", parts.next())] {
        fs::write(folder.path().join(name), bytes.unwrap_or_default()).expect("a writable folder");
    }
    let inside = format!("{}/", folder.path().display());
    let command = format!("lexicon-build build {arguments} --quiet -o /out");
    let built = lexicon_build::run(command.split(' ').map(|word| word.replace('/', &inside)), &mut Vec::new()).is_ok();
    if built {
        type_with(Pack::open(folder.path().join("out")).expect("a pack just made"), lot(input));
    }
    built
}
