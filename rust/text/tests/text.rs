//! The definitions, in many scripts.

use deft_text::*;
use proptest::prelude::*;

fn all_words(text: &str) -> Vec<&str> {
    words(text).map(|(_, word)| word).collect()
}

#[test]
fn marks_and_joiners_stay_inside_a_word() {
    let with_marks = ["नमस्ते", "ज़रूर", "வணக்கம்", "ไม่", "می\u{200c}خواهم", "ශ්\u{200d}රී", "cafe\u{301}"];
    for word in with_marks.into_iter().chain(["don’t", "peut-être", "col·legi", "ג׳ורג׳", "צה״ל"]) {
        assert_eq!(all_words(&format!("(“{word}”),")), [word]);
        assert_eq!(last_word(&format!("so '{word}")), word);
        assert_eq!(first_word(&format!("{word}' so")), word);
        assert_eq!(unpunctuated(&format!("«{word}»!👩\u{200d}💻")), word);
    }
}

#[test]
fn a_word_ends_at_dashes_digits_and_emoji() {
    assert_eq!(all_words("so--no—yes 4u ℹ\u{fe0f}a👩\u{200d}💻b -c-"), ["so", "no", "yes", "u", "a", "b", "c"]);
    assert_eq!(["je l'", "peut-", "so--", "👩\u{200d}", "1\u{20e3}"].map(last_word), ["l'", "peut-", "", "", ""]);
    assert_eq!(first_word("'t go"), "'t");
}

#[test]
fn parts_end_at_hyphens() {
    assert_eq!(parts("l'arc-en-ciel").collect::<Vec<_>>(), [(0, "l'arc"), (6, "en"), (9, "ciel")]);
    assert_eq!((first_part("top-down"), last_part("top-down"), last_part("top-")), ("top", "down", ""));
}

#[test]
fn every_script_ends_its_sentences() {
    let ends = ["so.", "so?!”", "है।", "好。", "لا؟", "է։", "ነው።", "ہے۔", "what‽", "wow‼\u{fe0f}", "„so.“", "so!👍🏽", "?"];
    for token in ends {
        assert!(ends_sentence(token, &[]), "{token}");
    }
    for token in ["so", "so,", "لا،", "好、", "so·", "so¿", "👍", "p.m.", "(DR.", "İNG.", "so...", "so…", ""]
    {
        assert!(!ends_sentence(token, &["Dr.".into(), "ing.".into()]), "{token}");
    }
    assert_eq!(["so…”", "so..", "Dr."].map(ending), [Ending::Ellipsis, Ending::Ellipsis, Ending::FullStop].map(Some));
}

#[test]
fn punctuation_knows_its_side() {
    assert!("([„«¿「（".chars().all(|c| is_opener(c) && !is_trailing_mark(c)));
    assert!(")”»」।،؟。".chars().all(|c| is_trailing_mark(c) && !is_opener(c)));
}

#[test]
fn emoji_are_pictures_and_not_signs() {
    assert!("😀❤♡↔‼⭐🇩\u{1faff}".chars().all(is_emoji));
    assert!(!"a1#→∑≠─©中".chars().any(is_emoji));
    assert_eq!(
        ["a👩\u{200d}💻", "1\u{fe0f}\u{20e3}", "कि"].map(last_deletable),
        ["👩\u{200d}💻", "1\u{fe0f}\u{20e3}", "ि"]
    );
}

#[test]
fn prose_is_told_from_technical_tokens() {
    for token in ["(well-known),", "so...no", "_so_", "नमस्ते।", "—"] {
        assert!(is_prose(token), "{token}");
    }
    for token in ["2nd", "#tag", "(@sam)", "a@b.org", "notes.txt", "usr/bin", "snake_case", "<b>", "https://a"] {
        assert!(!is_prose(token), "{token}");
    }
    assert_eq!(["so top-", "so (", "so…", "@"].map(continues_token), [true, false, false, true]);
}

#[test]
fn addresses_need_a_host() {
    assert!(["o'neil+x@mail.example.org", "राम@डाटामेल.भारत"].into_iter().all(is_email_address));
    assert!(!["@a.org", "a@org", "a@.org", "a@b.c", "a@b@c.org", "2@3.50"].into_iter().any(is_email_address));
    assert!(["https://a", "Www.", "example.org/a?b", "example.org:80"].into_iter().all(is_web_address));
    assert!(!["so.", "p.m.", "3.50", "and/or", "a@b.org"].into_iter().any(is_web_address));
}

#[test]
fn scripts_are_unicodes() {
    let codes =
        ["'ệ", "ґ", "ἀ", "α", "न", "ਨ", "한", "1\u{301}"].map(|word| Script::of_word(word).map_or("", Script::code));
    assert_eq!(codes, ["Latn", "Cyrl", "Grek", "Grek", "Deva", "Guru", "Hang", ""]);
}

proptest! {
    /// The builder reads text forwards and the keyboard backwards.
    #[test]
    fn a_word_is_the_same_from_either_end(text in "[aéऩ्ั่'’·׳\u{200c}\u{200d}\u{fe0f}😀ℹ1 .-]{0,12}") {
        for (start, word) in words(&text) {
            prop_assert_eq!(last_word(&text[..start + word.len()]), word);
        }
    }
}
