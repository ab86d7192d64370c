//! The classes of single characters.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeEmoji, UnicodeGeneralCategory};
use unicode_segmentation::UnicodeSegmentation;

const NON_JOINER: char = '\u{200c}';
pub(crate) const ZERO_WIDTH_JOINER: char = '\u{200d}';
pub(crate) const GERESH: char = '\u{5f3}';
/// Unicode has no combining mark before this one.
const FIRST_MARK: char = '\u{300}';
/// `‼`. Only `©` and `®` come before it, and they are pictures only with the emoji selector.
const FIRST_EMOJI: char = '\u{203c}';

/// Whether `c` is a letter, or belongs to the letter before it: an accent, a vowel sign, a virama, a
/// nukta, a tone mark, or a zero-width joiner or non-joiner.
#[inline]
pub fn is_letter(c: char) -> bool {
    if c.is_ascii() { c.is_ascii_alphabetic() } else { is_alphabetic(c) || is_attached(c) }
}

/// Whether `c` is a letter, as [`is_letter`] has it, or a digit of any script.
#[inline]
pub fn is_letter_or_digit(c: char) -> bool {
    is_letter(c) || c.is_numeric()
}

/// Whether `c` is a letter by itself. `ℹ` and `🅰` are alphabetic to Unicode, but typed as pictures.
#[inline]
pub(crate) fn is_alphabetic(c: char) -> bool {
    c.is_alphabetic() && !is_emoji(c)
}

fn is_attached(c: char) -> bool {
    matches!(c, NON_JOINER | ZERO_WIDTH_JOINER)
        || c >= FIRST_MARK && c.general_category_group() == GeneralCategoryGroup::Mark && !is_emoji(c)
}

/// Whether `c` is an emoji, or a piece that only emoji have: a presentation selector, the keycap or
/// a flag's tag. So are the pictures that are typed in the same way, such as `♡` and `★`, and the whole
/// of the blocks that new emoji are added to. Plain arrows and mathematical signs are not.
#[inline]
pub fn is_emoji(c: char) -> bool {
    match c {
        ..FIRST_EMOJI => false,
        '\u{fe0e}' | '\u{fe0f}' | '\u{20e3}' | '\u{e0020}'..='\u{e007f}' => true,
        '\u{2600}'..='\u{2767}' | '\u{1f000}'..='\u{1faff}' => true,
        _ => c.is_emoji_char(),
    }
}

/// Whether `c` is a straight or a curly apostrophe.
#[inline]
pub fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '’')
}

/// Whether `c` is a hyphen, the Hebrew maqaf included. A dash is none.
#[inline]
pub fn is_hyphen(c: char) -> bool {
    matches!(c, '-' | '\u{2010}' | '\u{2011}' | '\u{5be}')
}

/// Whether `c` keeps the letters on both sides of it in one word: an apostrophe, a hyphen, the middle
/// dot of `col·legi`, or the Hebrew geresh or gershayim.
#[inline]
pub fn is_joiner(c: char) -> bool {
    is_apostrophe(c) || is_hyphen(c) || matches!(c, '·' | GERESH | '\u{5f4}')
}

/// Whether `c` can open a bracket, a quotation, a question or an exclamation.
#[inline]
pub fn is_opener(c: char) -> bool {
    match c {
        '(' | '[' | '{' | '"' | '\'' | '¿' | '¡' => true,
        ..='\x7f' => false,
        _ => matches!(c.general_category(), GeneralCategory::OpenPunctuation | GeneralCategory::InitialPunctuation),
    }
}

/// Whether `c` can close a bracket or a quotation.
#[inline]
pub fn is_closer(c: char) -> bool {
    match c {
        ')' | ']' | '}' | '"' | '\'' => true,
        ..='\x7f' => false,
        _ => matches!(c.general_category(), GeneralCategory::ClosePunctuation | GeneralCategory::FinalPunctuation),
    }
}

/// Whether `c` is a quotation mark that opens in English and closes in German or Danish: `“`, `«`.
pub(crate) fn is_reversed_closer(c: char) -> bool {
    !c.is_ascii() && c.general_category() == GeneralCategory::InitialPunctuation
}

/// Whether `c` has Unicode's Sentence_Terminal property: `.` `!` `?` `।` `。` `؟` `։` `።` `‽` `‼` and the rest.
#[inline]
pub fn is_terminal(c: char) -> bool {
    match c {
        '.' | '!' | '?' => true,
        ..='\x7f' => false,
        _ => c.general_category() == GeneralCategory::OtherPunctuation && breaks_sentence(c),
    }
}

/// The segmenter holds the table of terminals but does not export it, so it is shown `c` before a capital.
fn breaks_sentence(c: char) -> bool {
    let mut bytes = [b' '; 6];
    c.encode_utf8(&mut bytes);
    bytes[5] = b'A';
    str::from_utf8(&bytes).is_ok_and(|text| text.split_sentence_bounds().nth(1).is_some())
}

/// Whether `c` is punctuation that follows a word with no space: a terminal, an ellipsis, a closer, or
/// the comma, semicolon or colon of the Latin, Arabic, Armenian, Ethiopic or East Asian scripts.
#[inline]
pub fn is_trailing_mark(c: char) -> bool {
    matches!(c, ',' | ';' | ':' | '…' | '،' | '؛' | '՝' | '፣' | '፤' | '、' | '，' | '；' | '：')
        || is_terminal(c)
        || is_closer(c)
}
