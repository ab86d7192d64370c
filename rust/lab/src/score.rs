//! Marking one trial against the words that were meant. Case and the punctuation around words
//! are ignored.

use std::ops::Range;

use deft_decoder::Geometry;
use deft_engine::replay::{Action, Outcome};

use crate::align::align_equal;
use crate::tally::Tally;

/// Punctuation that is no part of the word beside it.
const AROUND_WORDS: [char; 5] = ['.', ',', '?', '!', '"'];

/// The words of a text, as they are compared.
fn words(text: &str) -> Vec<String> {
    bare_words(text).map(|word| word.to_lowercase().replace('’', "'")).collect()
}

fn bare_words(text: &str) -> impl Iterator<Item = &str> {
    text.split_whitespace().map(|word| word.trim_matches(AROUND_WORDS)).filter(|word| !word.is_empty())
}

/// Whether a slot of the bar holds just `word`. It is asked for every slot after every touch, so
/// the usual case allocates nothing.
fn shows(slot: &str, word: &str) -> bool {
    if !slot.is_ascii() {
        return words(slot) == [word];
    }
    let mut shown = bare_words(slot);
    shown.next().is_some_and(|first| first.eq_ignore_ascii_case(word)) && shown.next().is_none()
}

/// What a keyboard without correction enters: the nearest key to each tap.
fn literal(touches: &[Action], geometry: &Geometry) -> String {
    let mut text = String::new();
    for touch in touches {
        match touch {
            Action::Tap(point, _) => text.push(geometry.nearest(*point).label),
            Action::Char(c) => text.push(*c),
            Action::Cluster(cluster) => text.push_str(cluster),
            Action::Enter => text.push('\n'),
            Action::Backspace => drop(text.pop()),
            _ => {}
        }
    }
    text
}

fn is_gesture(touch: &Action) -> bool {
    matches!(touch, Action::Stroke(_) | Action::Chord(_) | Action::Pick(_) | Action::Cursor(_))
}

/// How some words differ from those that were meant.
struct Errors {
    /// Edit distance in words, at most one for each wanted word.
    words: i64,
    /// Edit distance in characters.
    chars: i64,
    /// For each wanted word, whether it is there in its place.
    right: Vec<bool>,
}

impl Errors {
    fn between(wanted: &[String], got: &[String]) -> Self {
        let mut right = vec![wanted == got; wanted.len()];
        if wanted == got {
            return Self { words: 0, chars: 0, right };
        }
        let alignment = align_equal(wanted, got);
        alignment.pairs.iter().for_each(|&(i, j)| right[i] = wanted[i] == got[j]);
        let chars = |words: &[String]| words.join(" ").chars().collect::<Vec<_>>();
        Self {
            words: (alignment.cost as i64).min(wanted.len() as i64),
            chars: align_equal(&chars(wanted), &chars(got)).cost as i64,
            right,
        }
    }
}

/// The touches of one word.
#[derive(Clone, Debug)]
struct Span {
    /// With the space that ends it.
    touches: Range<usize>,
    /// Whether every key was hit, the spaces on both sides too.
    clean: bool,
}

/// All that can be worked out about a trial before it is replayed.
#[derive(Clone, Debug)]
pub(crate) struct Answer {
    pub(crate) words: Vec<String>,
    /// One for each word, or none if the trial does not say where its words start.
    spans: Vec<Span>,
    /// For each word, whether the keys as hit give it.
    literally_right: Vec<bool>,
    /// The counts that belong to the whole trial and do not depend on the keyboard.
    pub(crate) given: Tally,
}

impl Answer {
    /// The touches of each word, with the space that ends it.
    pub(crate) fn touches_of_words(&self) -> impl Iterator<Item = Range<usize>> {
        self.spans.iter().map(|span| span.touches.clone())
    }

    pub(crate) fn new(text: &str, starts: &[usize], touches: &[Action], geometry: &Geometry) -> Result<Self, String> {
        let wanted = words(text);
        if wanted.is_empty() {
            return Err("`text` has no words".into());
        }
        if !starts.is_empty() && starts.len() != wanted.len() {
            return Err(format!("`starts` has {} entries, but `text` has {} words", starts.len(), wanted.len()));
        }
        if !starts.is_sorted() || starts.last().is_some_and(|&last| last >= touches.len()) {
            return Err(format!("`starts` must rise, and count the {} touches from 0", touches.len()));
        }
        let span = |(at, &start): (usize, &usize)| {
            let end = starts.get(at + 1).copied().unwrap_or(touches.len());
            let typed = literal(&touches[start.saturating_sub(1)..end], geometry);
            let typed = if at > 0 { typed.strip_prefix(' ') } else { Some(&*typed) };
            let ending = typed.and_then(|typed| typed.strip_prefix(&*wanted[at]));
            Span { touches: start..end, clean: ending == Some(" ") || ending == Some(".") && end == touches.len() }
        };
        let spans = starts.iter().enumerate().map(span).collect();
        let errors = Errors::between(&wanted, &words(&literal(touches, geometry)));
        let given = Tally {
            words: wanted.len() as i64,
            chars: wanted.join(" ").chars().count() as i64,
            literal_errors: errors.words,
            literal_char_errors: errors.chars,
            gestures: touches.iter().filter(|touch| is_gesture(touch)).count() as i64,
            ..Tally::default()
        };
        Ok(Self { words: wanted, spans, literally_right: errors.right, given })
    }

    /// Marks what came of typing after `context`. `each_word` is given every word's length and
    /// counts; an extra word in the field counts against the trial, but against none of its words.
    pub(crate) fn mark(&self, context: &str, outcome: &Outcome, mut each_word: impl FnMut(usize, Tally)) -> Tally {
        let got = words(outcome.text.strip_prefix(context).unwrap_or(&outcome.text));
        let errors = Errors::between(&self.words, &got);
        let mut total = Tally { errors: errors.words, char_errors: errors.chars, ..self.given };
        for (at, word) in self.words.iter().enumerate() {
            let help = self.spans.get(at).map(|span| span.mark(word, got.contains(word), &outcome.strips));
            let typed_right = self.literally_right[at];
            let help = Tally {
                typed_right: typed_right.into(),
                overruled: (typed_right && !errors.right[at]).into(),
                ..help.unwrap_or_default()
            };
            total = total + help;
            let own = Tally {
                words: 1,
                errors: (!errors.right[at]).into(),
                literal_errors: (!self.literally_right[at]).into(),
                gestures: self.given.gestures,
                ..help
            };
            each_word(word.chars().count(), own);
        }
        total
    }
}

impl Span {
    /// What the bar did for `word`, and whether it was damaged.
    fn mark(&self, word: &str, entered: bool, strips: &[Vec<String>]) -> Tally {
        // The bar before each of the word's touches; for a glide, which has no space, also after it.
        let strips = &strips[self.touches.start..self.touches.end.max(self.touches.start + 2)];
        let shown = |taps: usize| strips[taps].iter().any(|slot| shows(slot, word));
        let letters = word.chars().count();
        let saved =
            |from: usize| (from..strips.len().min(letters)).find(|&taps| shown(taps)).map(|taps| letters - taps);
        Tally {
            clean: self.clean.into(),
            damaged: (self.clean && !entered).into(),
            offered: (entered || shown(strips.len() - 1)).into(),
            keys: letters as i64 + 1,
            saved: saved(0).unwrap_or(0) as i64,
            saved_completing: saved(1).unwrap_or(0) as i64,
            ..Tally::default()
        }
    }
}

#[cfg(test)]
mod tests {
    use deft_engine::keyboard::letter_geometry;

    use super::*;
    use crate::Figure;

    /// Marks `typed` coming out as `got`, with the bar's words before each touch parted by `|`.
    fn marked(text: &str, starts: &[usize], typed: &str, got: &str, bars: &str) -> Tally {
        let touches: Vec<Action> = typed.chars().map(Action::from).collect();
        let mut outcome = Outcome::default();
        outcome.text = format!("So {got}");
        outcome.strips = bars.split('|').map(|bar| bar.split_whitespace().map(String::from).collect()).collect();
        outcome.strips.resize(touches.len() + 1, Vec::new());
        let answer = Answer::new(text, starts, &touches, &letter_geometry("qwerty", 1080.0).unwrap()).unwrap();
        answer.mark("So ", &outcome, |_, _| {})
    }

    #[test]
    fn saving_follows_the_papers_equations() {
        // "see" is predicted outright and again after one letter; "you" appears after two.
        let tally = marked("See you.", &[0, 4], "see you ", "see you ", "See|a see||||yes|you");
        assert_eq!((tally.keys, tally.saved, tally.saved_completing), (8, 3 + 1, 2 + 1));
        assert_eq!(Figure::Saving.of(&tally), Some(50.0));
    }

    #[test]
    fn corrections_and_damage_are_told_apart() {
        let tally = marked("a cat sat", &[0, 2, 6], "a cst sat ", "a cat say ", "|||||||||sat");
        assert_eq!((tally.literal_errors, tally.errors, tally.clean, tally.damaged), (1, 1, 2, 1));
        assert_eq!((tally.offered, tally.chars, tally.char_errors), (3, 9, 1));
        assert_eq!(Figure::ErrorReduction.of(&tally), Some(0.0));
    }

    #[test]
    fn a_name_that_is_replaced_is_overruled_even_if_it_stands_elsewhere() {
        let tally = marked("Ann met Ann", &[], "Ann met Ann ", "And met Ann ", "");
        assert_eq!((tally.typed_right, tally.overruled), (3, 1));
    }

    #[test]
    fn a_missed_space_spoils_both_words() {
        let tally = marked("to be", &[0, 2], "tobe ", "tobe ", "");
        assert_eq!((tally.errors, tally.clean, tally.char_errors), (2, 0, 1));
    }

    #[test]
    fn a_word_costs_at_most_one_error_and_backspace_is_obeyed() {
        assert_eq!(marked("cat", &[], "cat ", "c a t ", "").errors, 1);
        assert_eq!(marked("it’s", &[], "ix⌫t's ", "It's ", "").literal_errors, 0);
    }
}
