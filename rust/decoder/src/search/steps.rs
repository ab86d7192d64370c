//! Every way to account for one more touch within a word.

use super::beam::{Beam, Step};
use super::observation::{Observation, Slips};
use super::scorer::Scorer;
use crate::model::{Letter, Lexicon};

/// After this many letters one is more readily left out: people know how their words begin.
const LATE_DEPTH: u8 = 3;

/// Letters that are often typed for others that sound the same.
pub(super) struct SoundAlike {
    typed: Vec<Letter>,
    meant: Vec<Letter>,
    /// Whether it is a usual way to write a letter that is hard to reach, and so no slip.
    is_stand_in: bool,
}

impl SoundAlike {
    /// Those of every language in use.
    pub(super) fn all(lexicon: &Lexicon) -> Vec<Self> {
        let letters = |text: &String| text.chars().map(|c| lexicon.alphabet.letter(c)).collect();
        let sounds = lexicon.packs().flat_map(|pack| &pack.info().rules.sounds).map(|sound| (sound, false));
        let stand_ins = lexicon.packs().flat_map(|pack| &pack.conventions().stand_ins).map(|stand_in| (stand_in, true));
        let each = sounds.chain(stand_ins);
        each.map(|((typed, meant), is_stand_in)| Self { typed: letters(typed), meant: letters(meant), is_stand_in })
            .collect()
    }
}

/// Reads the touch as the next letter, or as no letter at all.
pub(super) fn add_letters(beam: &mut Beam, seen: &Observation, Scorer { lexicon, weights }: Scorer) {
    for back in beam.latest() {
        let from = beam.hypotheses[back];
        let exact = from.slips == Slips::NONE;
        if from.score > beam.limit && !exact {
            continue;
        }
        // A child's bound is no lower than its parent's, so most need not be looked up.
        let least = from.score - beam.terminal_bits[from.slips.index()];
        for child in beam.tree.children(from.node, lexicon) {
            let letter = beam.tree.nodes[child as usize].letter.index();
            let (bits, slips) = (seen.bits[letter], from.slips.with(seen.slips[letter]));
            if least + bits + beam.terminal_bits[slips.index()] <= beam.limit || slips == Slips::NONE {
                let step = if seen.slips[letter] == Slips::EDIT { Step::Substitution } else { Step::Letter };
                beam.offer(back, child, from.cost + bits, slips, step, lexicon);
            }
        }
        let node = &beam.tree.nodes[from.node as usize];
        let bits = match node.depth {
            0 => seen.extra_bits + weights.insertion_first,
            _ => seen.extra_bits.min(weights.insertion_same + seen.bits[node.letter.index()]),
        };
        beam.offer(back, from.node, from.cost + bits, from.slips.with(Slips::EDIT), Step::Insertion, lexicon);
    }
}

/// Reads the last two touches in the other order.
pub(super) fn add_transpositions(beam: &mut Beam, seen: &[Observation], Scorer { lexicon, weights }: Scorer) {
    let Some(earlier) = seen.len().checked_sub(2) else {
        return;
    };
    let bits_of = |beam: &Beam, touch: usize, node: u32| {
        let (seen, letter) = (&seen[touch], beam.tree.nodes[node as usize].letter);
        Some(seen.bits[letter.index()]).filter(|&bits| bits < weights.swapped_key || letter == seen.letter)
    };
    for back in beam.columns[earlier].hypotheses.clone() {
        let from = beam.hypotheses[back];
        let edit_bits = beam.edit_bits(from.slips);
        if from.score + edit_bits + weights.transposition > beam.limit {
            continue;
        }
        for child in beam.tree.children(from.node, lexicon) {
            let Some(first) = bits_of(beam, earlier + 1, child) else {
                continue;
            };
            let cost = from.cost + weights.transposition + first;
            if cost + edit_bits + beam.tree.bound(child, lexicon) > beam.limit {
                continue;
            }
            for grandchild in beam.tree.children(child, lexicon) {
                if let Some(second) = bits_of(beam, earlier, grandchild) {
                    beam.offer(
                        back,
                        grandchild,
                        cost + second,
                        from.slips.with(Slips::EDIT),
                        Step::Transposition,
                        lexicon,
                    );
                }
            }
        }
    }
}

/// Reads the last touches as other letters that sound the same.
pub(super) fn add_sound_alikes(
    beam: &mut Beam,
    seen: &[Observation],
    sounds: &[SoundAlike],
    Scorer { lexicon, weights }: Scorer,
) {
    let last = seen.last().map_or(Letter::NONE, |seen| seen.letter);
    for sound in sounds.iter().filter(|sound| last != Letter::NONE && sound.typed.last() == Some(&last)) {
        let Some(earlier) = seen.len().checked_sub(sound.typed.len()) else {
            continue;
        };
        if !seen[earlier..].iter().map(|seen| &seen.letter).eq(&sound.typed) {
            continue;
        }
        for back in beam.columns[earlier].hypotheses.clone() {
            let from = beam.hypotheses[back];
            let (bits, slips) = match sound.is_stand_in {
                true => (weights.accent + seen[earlier..].iter().map(Observation::hit_bits).sum::<f32>(), from.slips),
                false => (weights.sound, from.slips.with(Slips::EDIT)),
            };
            if from.score + bits + beam.terminal_bits[slips.index()] - beam.terminal_bits[from.slips.index()]
                <= beam.limit
                && let Some(node) =
                    sound.meant.iter().try_fold(from.node, |node, &letter| beam.tree.child(node, letter, lexicon))
            {
                beam.offer(back, node, from.cost + bits, slips, Step::SoundAlike, lexicon);
            }
        }
    }
}

/// Adds the letters that may have been left out after one hypothesis.
pub(super) fn add_omissions(beam: &mut Beam, back: usize, Scorer { lexicon, weights }: Scorer) {
    let from = beam.hypotheses[back];
    let node = beam.tree.nodes[from.node as usize];
    let (other, discount) = match node.depth {
        0 => (weights.omission_first, 0.0),
        depth => {
            let late = if depth >= LATE_DEPTH { weights.late_omission_discount } else { 0.0 };
            let other = (weights.omission - late).max(0.0);
            (other, weights.vowel_omission_discount.min(other))
        }
    };
    // A hyphen is left out as an apostrophe is, which is no slip.
    if node.depth > 0
        && !from.slips.has(Slips::EDIT)
        && from.score + weights.hyphen <= beam.limit
        && let Some(child) = beam.tree.hyphen(from.node, lexicon)
    {
        beam.offer(back, child, from.cost + weights.hyphen, from.slips, Step::Omission, lexicon);
    }
    let slips = from.slips.with(Slips::EDIT);
    let room = beam.limit - from.score - beam.edit_bits(from.slips);
    if room < (other - discount).min(weights.omission_same) {
        return;
    }
    for child in beam.tree.children(from.node, lexicon) {
        let bits = match beam.tree.nodes[child as usize].letter {
            letter if letter == node.letter => weights.omission_same,
            letter if lexicon.alphabet.is_vowel(letter) => other - discount,
            _ => other,
        };
        if bits <= room {
            beam.offer(back, child, from.cost + bits, slips, Step::Omission, lexicon);
        }
    }
}
