//! The part of the text before a word that the sentence model reads.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

/// The most and the fewest characters that are read of a long text: about 35 and 8 English words.
const MOST_CHARACTERS: usize = 200;
const FEWEST_CHARACTERS: usize = 45;

/// The last words of the paragraph, each after one space. There are none to give if the next word
/// is joined to the last, as after a hyphen, since the model would then cut it into other pieces.
pub(super) fn window(before: &str, space_owed: bool) -> Option<String> {
    let line = before.rsplit('\n').next().unwrap_or_default();
    let unopened = line.trim_end_matches(deft_text::is_opener);
    let text = if unopened.is_empty() || unopened.ends_with(char::is_whitespace) { unopened } else { line };
    if !space_owed && text.ends_with(|c| deft_text::is_letter_or_digit(c) || deft_text::is_joiner(c)) {
        return None;
    }
    let text = text.trim_end();
    Some(plain(&text[start(text)..].split_whitespace().flat_map(|word| [" ", word]).collect::<String>()))
}

/// With the straight apostrophes that the model has read most.
pub(super) fn plain(text: &str) -> String {
    text.replace('’', "'")
}

/// Where to start reading. Whenever that moves, all that follows must be run again. So it is chosen
/// by the words themselves, and not by their distance from the end: it then stays put until it is
/// too far back or a better place comes. The start of a sentence is better than any other.
fn start(text: &str) -> usize {
    let back = |characters: usize| text.char_indices().nth_back(characters).map(|(at, _)| at);
    let Some((earliest, latest)) = back(MOST_CHARACTERS).zip(back(FEWEST_CHARACTERS)) else { return 0 };
    let spaces = text[earliest..latest].match_indices(char::is_whitespace).map(|(at, _)| earliest + at);
    let rank = |&at: &usize| {
        let within_sentence = !text[..at].ends_with(['.', '?', '!']);
        (within_sentence, FxBuildHasher.hash_one(&text.as_bytes()[at..at + 16]))
    };
    spaces.min_by_key(rank).unwrap_or(latest)
}

#[cfg(test)]
mod tests {
    use super::MOST_CHARACTERS;

    fn window(before: &str) -> Option<String> {
        super::window(before, false)
    }

    #[test]
    fn words_come_after_single_spaces() {
        assert_eq!(window("old\nIt’s  fine, (").as_deref(), Some(" It's fine,"));
        assert_eq!(window("Yes,").as_deref(), Some(" Yes,"));
        assert_eq!(window("").as_deref(), Some(""));
        assert_eq!([window("a well-"), window("de l'")], [None, None]);
    }

    #[test]
    fn a_growing_text_seldom_moves_the_start() {
        let (mut random, mut text) = (fastrand::Rng::with_seed(1), String::new());
        let (mut last, mut moves) = (String::new(), 0);
        for _ in 0..1000 {
            text.extend((0..random.usize(1..8)).map(|_| random.char('а'..='я')).chain([' ']));
            let read = window(&text).unwrap();
            assert!(read.chars().count() <= MOST_CHARACTERS + 1);
            moves += usize::from(!read.starts_with(&last));
            last = read;
        }
        assert!((10..100).contains(&moves), "{moves}");
    }
}
