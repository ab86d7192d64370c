//! The word in progress: its touches, its letters in the field, and the decoder's view of it.

use deft_decoder::{Context, MAX_TOUCHES, Mode, Touch};

use super::Engine;
use super::capitals::{Case, uncapitalised};
use super::sentence::Preceding;
use super::text::{continues_token, first_word, is_apostrophe, is_letter, last_word};
use crate::Shift;
use crate::field::Capitals;

/// One touch of a word.
#[derive(Clone, Copy)]
struct Letter {
    touch: Touch,
    /// The character that the touch gives without any decoding, in its case.
    literal: char,
    shift: Shift,
}

impl Letter {
    fn is_capital(&self) -> bool {
        self.shift != Shift::Off
    }

    fn shifted_by_hand(&self) -> bool {
        matches!(self.shift, Shift::Once | Shift::Locked)
    }
}

/// The word at the cursor.
#[derive(Default)]
pub(super) struct Word {
    letters: Vec<Letter>,
    /// Its text in the field, which ends at the cursor.
    pub(super) shown: String,
    /// Bytes of it that lie after the cursor.
    pub(super) tail_bytes: usize,
    /// Whether it is prose in a field that allows correction.
    pub(super) prose: bool,
    /// Whether a letter was typed into it, as opposed to its being read back from the field.
    pub(super) typed: bool,
    /// Its text when a correction of it was undone.
    pub(super) refused: Option<String>,
}

impl Word {
    /// The capitals to carry over to a word that replaces this one.
    pub(super) fn case(&self) -> Case {
        let mut letters = self.letters.iter().filter(|letter| is_letter(letter.literal));
        match letters.next() {
            Some(first) if first.is_capital() => {
                let several = first.shift == Shift::Locked || letters.clone().next().is_some();
                if several && letters.all(Letter::is_capital) { Case::All } else { Case::First }
            }
            _ => Case::Own,
        }
    }

    /// Whether capitals were put inside it, as in `McKay`, which shows that it was typed with care.
    pub(super) fn has_inner_capital(&self) -> bool {
        let inner = |pair: &[Letter]| pair[1].is_capital() && !is_apostrophe(pair[0].literal);
        self.case() != Case::All && self.letters.windows(2).any(inner)
    }

    /// `text` with curly apostrophes, if this word was typed with one.
    pub(super) fn with_its_apostrophe(&self, text: String) -> String {
        if self.shown.contains('’') { text.replace('\'', "’") } else { text }
    }

    pub(super) fn starts_shifted_by_hand(&self) -> bool {
        self.letters.first().is_some_and(Letter::shifted_by_hand)
    }

    /// Notes that its correction was undone, and fixes its letters as they are shown.
    pub(super) fn refuse(&mut self) {
        for (letter, shown) in self.letters.iter_mut().zip(self.shown.chars()) {
            letter.literal = shown;
        }
        self.refused = Some(self.shown.clone());
    }

    pub(super) fn is_refused(&self) -> bool {
        self.refused.as_ref() == Some(&self.shown)
    }
}

impl Engine {
    /// The text before a word that starts `skip_bytes` before the cursor.
    pub(super) fn preceding(&self, skip_bytes: usize) -> Preceding<'_> {
        Preceding::of(&self.mirror, skip_bytes, self.space_pending)
    }

    /// Tells the decoder of a word that starts `skip_bytes` before the cursor.
    fn begin_word(&mut self, skip_bytes: usize) {
        let capital = self.wants_capital(skip_bytes);
        let preceding = Preceding::of(&self.mirror, skip_bytes, self.space_pending);
        let follows_last = self.settings.revise_previous
            && self.previous.as_ref().is_some_and(|previous| previous.is_just_before(preceding));
        if !follows_last {
            self.previous = None;
        }
        let sentence = preceding.sentence(self.decoder.rules());
        self.decoder.begin_word(&Context {
            words: sentence.words(),
            from_start: sentence.from_start,
            follows_last,
            capital,
        });
    }

    /// Makes the decoder ready for the next touch, if it is not.
    pub(super) fn prepare(&mut self) {
        if self.word.is_none() && !self.prepared {
            self.begin_word(0);
            self.prepared = true;
        }
    }

    /// Makes `word`, whose text is at the cursor, the word in progress.
    pub(super) fn reopen(&mut self, word: Word) {
        self.begin_word(word.shown.len());
        for letter in &word.letters {
            self.decoder.push(letter.touch, letter.shifted_by_hand());
        }
        self.word = Some(word);
        self.bar_stale = true;
    }

    /// Takes up the word that the cursor is in or behind, as read from the field.
    pub(super) fn revisit(&mut self) {
        if self.word.is_some() || self.space_pending || self.mirror.has_selection() || !self.field.has_words() {
            return;
        }
        let shown = last_word(self.mirror.before());
        let tail = first_word(self.mirror.after());
        let chars = shown.chars().chain(tail.chars());
        if shown.is_empty() || chars.clone().nth(MAX_TOUCHES - 1).is_some() {
            return;
        }
        let automatic = self.wants_capital(shown.len());
        let letters = chars.enumerate().map(|(index, literal)| {
            let lower = self.decoder.rules().to_lower(literal);
            let shift = match index {
                _ if lower == literal => Shift::Off,
                0 if automatic => Shift::Auto,
                _ => Shift::Once,
            };
            Letter { touch: Touch::Letter(if is_apostrophe(lower) { '\'' } else { lower }), literal, shift }
        });
        let word = Word {
            letters: letters.collect(),
            shown: shown.to_owned(),
            tail_bytes: tail.len(),
            prose: self.is_prose(shown.len()),
            ..Word::default()
        };
        self.previous = None;
        self.reopen(word);
    }

    fn is_prose(&self, skip_bytes: usize) -> bool {
        // Eyes-free taps mean nothing until they are decoded.
        self.settings.mode == Mode::Relative || self.field.corrects && !continues_token(self.preceding(skip_bytes).text)
    }

    /// Leaves the word in progress as it stands.
    pub(super) fn drop_word(&mut self) -> Option<Word> {
        self.prepared = false;
        self.bar_stale = true;
        self.word.take()
    }

    /// Types one letter. `literal` is what `touch` gives without decoding, before `shift` applies.
    pub(super) fn letter(&mut self, touch: Touch, literal: char, shift: Shift) {
        let literal = if shift == Shift::Off { literal } else { self.decoder.rules().to_upper(literal) };
        self.before_character(literal);
        self.token_capitalised |= shift == Shift::Auto && self.field.capitals != Capitals::Characters;
        let decodable = match &self.word {
            Some(word) => word.tail_bytes == 0 && word.letters.len() < MAX_TOUCHES,
            None => self.field.has_words() && last_word(self.mirror.before()).is_empty(),
        };
        if !decodable {
            self.drop_word();
            self.mirror.insert_char(literal);
            return self.revisit();
        }
        self.prepare();
        let mut word = self.word.take().unwrap_or_else(|| Word { prose: self.is_prose(0), ..Word::default() });
        let letter = Letter { touch, literal, shift };
        self.decoder.push(touch, letter.shifted_by_hand());
        word.letters.push(letter);
        word.typed = true;
        self.mirror.delete(word.shown.len());
        self.spell(&mut word);
        self.uncapitalise_brand(&mut word);
        self.mirror.insert(&word.shown);
        self.word = Some(word);
        self.bar_stale = true;
    }

    /// Writes out the letters of `word`, of which the decoder may have changed earlier ones.
    fn spell(&self, word: &mut Word) {
        let rules = self.decoder.rules();
        let mut decoded = self.decoder.typed().chars();
        let free = word.prose && word.refused.is_none();
        word.shown.clear();
        word.shown.extend(word.letters.iter().map(|letter| match decoded.next() {
            Some(c) if free && !matches!(letter.touch, Touch::Letter(_)) => {
                if letter.is_capital() {
                    rules.to_upper(c)
                } else {
                    c
                }
            }
            _ => letter.literal,
        }));
    }

    /// Takes back an automatic capital once the letters spell a word like `iPhone`.
    fn uncapitalise_brand(&mut self, word: &mut Word) {
        if word.letters[0].shift != Shift::Auto || !word.has_inner_capital() {
            return;
        }
        let small = uncapitalised(&word.shown, self.decoder.rules());
        if self.decoder.bar().iter().any(|slot| slot.text == small) {
            let first = &mut word.letters[0];
            (first.literal, first.shift) = (self.decoder.rules().to_lower(first.literal), Shift::Off);
            word.shown = small;
        }
    }

    /// Takes the last letter off the word in progress, if the cursor is at the end of one.
    pub(super) fn remove_letter(&mut self) -> bool {
        let Some(word) = self.word.as_mut().filter(|word| word.tail_bytes == 0) else {
            return false;
        };
        word.letters.pop();
        self.mirror.delete(word.shown.pop().map_or(0, char::len_utf8));
        self.decoder.pop();
        self.bar_stale = true;
        if word.letters.is_empty() {
            self.drop_word();
        }
        true
    }
}
