//! Whether a word is offered, hidden or left out, and how often it is really meant.
//!
//! The limits by length were set by reading the words on either side of them. A short word has
//! many neighbours, so a rare one that is offered spoils many corrections.

use super::frequencies::zipf;

/// The usual mistake is this many times rarer than the most that `slips.rs` allows it.
const USUAL_SLIP_RATIO: f64 = 15.0;

/// What it divides doubt by that a word is a name, or that a second source has it.
const VOUCHER_RATIO: f64 = 8.0;

/// The doubt past which a word is left out. Chat words and names are short and close to common
/// words, so those of up to [`SHORT_LETTERS`] are allowed more, at a higher cost.
const MOST_DOUBT: f64 = 1.0;
const MOST_SHORT_DOUBT: f64 = 2.5;
const SHORT_LETTERS: usize = 4;

/// The share of its count that mistakes may explain for a word to be offered: any word, and a name
/// or one that a second dictionary has.
const MOST_OFFERED_SUSPICION: f64 = 0.1;
const MOST_LISTED_SUSPICION: f64 = 1.0;
/// The same for a regular form, which is always one letter from its sisters.
const MOST_REGULAR_SUSPICION: f64 = 3.0;

/// A word this common is as good as listed: few misspellings come near it.
const EVERYDAY_ZIPF: f64 = 4.3;

/// Frequencies on the Zipf scale, for words of 1, 2, 3, 4, 5, and 6 or more letters.
type ByLength = [f64; 6];
const NEVER: f64 = f64::INFINITY;

/// From where a word that no dictionary has is kept, unless something vouches for it.
const KEPT_ZIPF: ByLength = [3.0, 3.0, 2.2, 1.7, 1.5, 1.3];
/// From where it is offered. The recipe names the offered words of one or two letters.
const OFFERED_ZIPF: ByLength = [NEVER, NEVER, 4.0, 3.3, 2.6, 2.2];
const OFFERED_KNOWN_ZIPF: ByLength = [NEVER, NEVER, 3.2, 2.4, 2.0, 1.7];
/// From where a dictionary word is offered whatever its neighbours.
const PLAIN_ZIPF: ByLength = [NEVER, NEVER, 4.0, 3.5, 3.0, 3.0];
/// The share of a rare dictionary word's count that mistakes may have before it is hidden.
const MOST_MISTAKEN: ByLength = [0.0, 0.0, 0.1, 0.3, 1.0, 1.0];

/// The share of a token's count that is a word. The rest is initials, codes, units and pieces
/// that wordfreq split off, which nobody types between two spaces.
const WORD_SHARE: ByLength = [0.02, 0.1, 0.5, 1.0, 1.0, 1.0];

/// The least share of its count that a dictionary word keeps.
const LEAST_MEANT_SHARE: f64 = 0.2;

/// What is known of a word.
#[derive(Default)]
pub(super) struct Evidence {
    pub(super) letters: usize,
    pub(super) frequency: f64,
    /// The most of the frequency that mistakes may explain.
    pub(super) slips: f64,
    /// It is mostly written with a capital.
    pub(super) name: bool,
    /// A second dictionary has it.
    pub(super) listed: bool,
    /// Another list has it, or it is regularly made from a known word.
    pub(super) vouched: bool,
    /// It is far commoner in another language.
    pub(super) foreign: bool,
    /// The language makes so many long words that a rare one is no cause for doubt.
    pub(super) open_ended: bool,
}

/// How a word goes into the pack.
#[derive(Clone, Copy, Debug)]
pub(super) struct Standing {
    /// The share of running text in which it is meant.
    pub(super) frequency: f64,
    pub(super) hidden: bool,
}

impl Evidence {
    fn by_length(&self, table: &ByLength) -> f64 {
        table[self.letters.clamp(1, table.len()) - 1]
    }

    fn reaches(&self, table: &ByLength) -> bool {
        self.frequency >= zipf(self.by_length(table))
    }

    /// A dictionary word is always kept. It is hidden if it is rare and a common word's typo spells it.
    pub(super) fn in_dictionary(&self) -> Standing {
        let mistaken = self.slips / USUAL_SLIP_RATIO / self.frequency;
        Standing {
            frequency: self.frequency * (1.0 - mistaken).max(LEAST_MEANT_SHARE),
            hidden: !self.reaches(&PLAIN_ZIPF) && mistaken >= self.by_length(&MOST_MISTAKEN),
        }
    }

    /// Any other word must be commoner than mistakes could make it.
    pub(super) fn in_no_dictionary(&self) -> Result<Standing, &'static str> {
        let trusted = (self.name || self.listed || self.vouched) && self.letters > 2;
        let suspicion = self.slips / self.frequency;
        // Every language has short words, and so has every list: that says little for one here.
        let coincides = self.letters <= SHORT_LETTERS && !self.name && self.foreign;
        let doubt = if trusted && !coincides { suspicion / VOUCHER_RATIO } else { suspicion };
        if doubt > if self.letters <= SHORT_LETTERS { MOST_SHORT_DOUBT } else { MOST_DOUBT } {
            return Err("is no commoner than mistakes for other words would make it");
        }
        if !(self.reaches(&KEPT_ZIPF) || trusted && self.letters > 3) {
            return Err("is too rare");
        }
        let known = self.name || self.listed && self.letters > SHORT_LETTERS;
        let common = self.reaches(if known { &OFFERED_KNOWN_ZIPF } else { &OFFERED_ZIPF })
            || self.open_ended && !self.name && self.letters >= OFFERED_ZIPF.len();
        let regular = self.open_ended && self.letters > SHORT_LETTERS;
        let most = match () {
            _ if regular && self.vouched => MOST_REGULAR_SUSPICION,
            _ if known || regular || self.frequency >= zipf(EVERYDAY_ZIPF) => MOST_LISTED_SUSPICION,
            _ => MOST_OFFERED_SUSPICION,
        };
        let offered = common && suspicion <= most && (self.name || !self.foreign);
        let word_share = if offered { 1.0 } else { self.by_length(&WORD_SHARE) };
        Ok(Standing { frequency: self.frequency * word_share / (1.0 + doubt * doubt), hidden: !offered })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doubt_hides_a_word_before_it_drops_it_and_never_drops_a_dictionary_word() {
        let with =
            |doubt: f64| Evidence { letters: 6, frequency: zipf(2.5), slips: doubt * zipf(2.5), ..<_>::default() };
        let hidden = |evidence: Evidence| evidence.in_no_dictionary().ok().map(|standing| standing.hidden);
        assert_eq!([0.05, 0.7, 2.0].map(with).map(hidden), [Some(false), Some(true), None]);
        assert_eq!(hidden(Evidence { name: true, ..with(2.0) }), Some(true));

        let (clear, shadowed) = (with(2.0).in_dictionary(), with(100.0).in_dictionary());
        assert!(!clear.hidden && shadowed.hidden && shadowed.frequency < clear.frequency / 2.0);
    }
}
