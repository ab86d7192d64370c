//! The confusion matrix: how often each chord is typed when another is meant.
//!
//! Chord 0 stands for nothing, so its row counts added chords and its column dropped ones.

use serde::{Deserialize, Serialize};

use super::table::PADS;

/// One more than the highest chord.
const CHORDS: usize = 1 << PADS;
/// The one chord that parts words: the thumb alone.
const SPACE: usize = 1;
/// Chords that the overall rate of each kind of slip is taken to rest on before any are counted.
const PRIOR_CHORDS: f32 = 600.0;
/// One cell starts from those overall rates, as if they had shown this many slips in it.
const CELL_PRIOR_SLIPS: f32 = 1.0;
/// That is slow to believe a habit that the model finds unlikely. So slips beyond the first few,
/// which may be chance, also count at face value, as a share of the chords meant plus this many.
const CHANCE_SLIPS: f32 = 2.0;
const HABIT_PRIOR_CHORDS: f32 = 150.0;
/// Counts are scaled down beyond this many chords, so that old habits fade: a few weeks of typing.
const MEMORY_CHORDS: f32 = 50_000.0;
/// The longest line that is aligned, in chords. The work grows with its square.
const MAX_LINE_CHORDS: usize = 1000;
/// However careful the typist, no kind of slip is taken to be rarer than this share of its prior rate.
const LEAST_RATE_SHARE: f32 = 0.1;

/// The ways in which a chord goes wrong.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Slip {
    /// One finger did not press.
    Lifted,
    /// One finger too many pressed.
    Pressed,
    /// A finger's neighbour pressed for it.
    Shifted,
    /// Any other letter: the wrong chord was remembered.
    Other,
    LetterForSpace,
    SpaceForLetter,
    Dropped,
    DroppedSpace,
    Added,
    AddedSpace,
}

/// Each kind's rate for a chord that is open to it. The last six are from Table II of the paper,
/// over its 180,000 letters and 40,000 spaces. The first four share its rate of substitutions, by
/// Sandnes and Huang's three kinds of finger slip; their shares are our estimate.
const RATES: [(Slip, f32); 10] = [
    (Slip::Lifted, 0.007),
    (Slip::Pressed, 0.006),
    (Slip::Shifted, 0.004),
    (Slip::Other, 0.006),
    (Slip::LetterForSpace, 0.0039),
    (Slip::SpaceForLetter, 0.00074),
    (Slip::Dropped, 0.0013),
    (Slip::DroppedSpace, 0.0023),
    (Slip::Added, 0.0015),
    (Slip::AddedSpace, 0.00007),
];

fn slip(meant: usize, typed: usize) -> Option<Slip> {
    let changed = meant ^ typed;
    Some(match (meant, typed) {
        _ if changed == 0 => return None,
        (0, SPACE) => Slip::AddedSpace,
        (0, _) => Slip::Added,
        (SPACE, 0) => Slip::DroppedSpace,
        (_, 0) => Slip::Dropped,
        (SPACE, _) => Slip::LetterForSpace,
        (_, SPACE) => Slip::SpaceForLetter,
        _ if changed.is_power_of_two() && meant & changed != 0 => Slip::Lifted,
        _ if changed.is_power_of_two() => Slip::Pressed,
        _ if changed >> changed.trailing_zeros() == 0b11 && (meant & changed).is_power_of_two() => Slip::Shifted,
        _ => Slip::Other,
    })
}

/// How likely one cell is among the cells of its row that are the same kind of slip, up to a factor.
fn nearness(meant: usize, typed: usize) -> f32 {
    match (meant ^ typed).count_ones() {
        _ if meant == 0 => 1.0,
        1 => 4.0,
        2 => 1.5,
        _ => 1.0,
    }
}

type Matrix = [[f32; CHORDS]; CHORDS];

/// Counts of the chord typed for each chord meant. The phone gathers them as the user types, and
/// `deft modes fit-chords` from a log.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Confusions(
    /// Meant, typed and count, in order.
    Vec<(u8, u8, f32)>,
);

impl Confusions {
    /// Counts the chords `typed` for the chords `meant`. Returns false, and counts nothing, if
    /// either holds something that is no chord, is over 1,000 long, or they have too little in common.
    pub fn add(&mut self, meant: &[u8], typed: &[u8]) -> bool {
        let usable = |chords: &[u8]| {
            chords.len() <= MAX_LINE_CHORDS && chords.iter().all(|&chord| chord != 0 && chord >> PADS == 0)
        };
        if !usable(meant) || !usable(typed) {
            return false;
        }
        let pairs = aligned(meant, typed);
        if pairs.iter().filter(|(meant, typed)| meant != typed).count() > 1 + meant.len() / 2 {
            return false;
        }
        for cell in pairs {
            match self.0.binary_search_by_key(&cell, |&(meant, typed, _)| (meant, typed)) {
                Ok(at) => self.0[at].2 += 1.0,
                Err(at) => self.0.insert(at, (cell.0, cell.1, 1.0)),
            }
        }
        let total: f32 = self.0.iter().map(|cell| cell.2).sum();
        if total > MEMORY_CHORDS {
            self.0.iter_mut().for_each(|cell| cell.2 *= MEMORY_CHORDS / total);
        }
        true
    }

    /// The probability of each chord typed (column) for each chord meant (row). Column 0 is a
    /// chord dropped; row 0 is a chord added, for each chord typed. With no counts it is the
    /// finger-slip model.
    pub fn matrix(&self) -> [[f32; 32]; 32] {
        let mut counts: Matrix = [[0.0; CHORDS]; CHORDS];
        let mut slips = [0.0; RATES.len()];
        for &(meant, typed, count) in self.sound_cells() {
            counts[usize::from(meant)][usize::from(typed)] = count;
            if let Some(kind) = slip(meant.into(), typed.into()) {
                slips[kind as usize] += count;
            }
        }
        let mut chances = counts.map(|row| row.iter().sum::<f32>());
        chances[0] = chances[1..].iter().sum();

        let mut weights = [[0.0; RATES.len()]; CHORDS];
        for (meant, typed) in (0..CHORDS).flat_map(|meant| (0..CHORDS).map(move |typed| (meant, typed))) {
            if let Some(kind) = slip(meant, typed) {
                weights[meant][kind as usize] += nearness(meant, typed);
            }
        }
        let rates = RATES.map(|(kind, prior)| {
            let open = weights.iter().zip(chances).filter(|(row, _)| row[kind as usize] > 0.0);
            let open: f32 = open.map(|(_, chances)| chances).sum();
            ((slips[kind as usize] + PRIOR_CHORDS * prior) / (open + PRIOR_CHORDS)).max(LEAST_RATE_SHARE * prior)
        });
        std::array::from_fn(|meant| {
            let mut row: [f32; CHORDS] = std::array::from_fn(|typed| {
                slip(meant, typed).map_or(0.0, |kind| {
                    let prior = rates[kind as usize] * nearness(meant, typed) / weights[meant][kind as usize];
                    let (count, chances) = (counts[meant][typed], chances[meant]);
                    let habit = (count - CHANCE_SLIPS) / (chances + HABIT_PRIOR_CHORDS);
                    habit.max((count + CELL_PRIOR_SLIPS) / (chances + CELL_PRIOR_SLIPS / prior))
                })
            });
            // A chord always keeps some chance of being what was meant.
            row[meant] = (1.0 - row.iter().sum::<f32>()).max(0.1);
            let sum: f32 = row.iter().sum();
            row.map(|probability| probability / sum)
        })
    }

    /// A copy without whatever a damaged file may have put in.
    pub(crate) fn sanitised(&self) -> Self {
        let mut cells: Vec<_> = self.sound_cells().take(CHORDS * CHORDS).copied().collect();
        cells.sort_by_key(|&(meant, typed, _)| (meant, typed));
        cells.dedup_by_key(|&mut (meant, typed, _)| (meant, typed));
        Self(cells)
    }

    fn sound_cells(&self) -> impl Iterator<Item = &(u8, u8, f32)> {
        let sound = |&&(meant, typed, count): &&(u8, u8, f32)| {
            (meant | typed) >> PADS == 0 && (0.0..=2.0 * MEMORY_CHORDS).contains(&count)
        };
        self.0.iter().filter(sound)
    }
}

/// The pairs of meant and typed chords that explain one line by the other with the fewest slips.
fn aligned(meant: &[u8], typed: &[u8]) -> Vec<(u8, u8)> {
    // A slip of one finger is the likeliest account, and two substitutions are no likelier than
    // a chord dropped and another added.
    const GAP: u32 = 10;
    let swap = |a: u8, b: u8| if a == b { 0 } else { GAP - 2 + (a ^ b).count_ones() };
    let width = typed.len() + 1;
    let mut costs: Vec<u32> = (0..width as u32).map(|gaps| gaps * GAP).collect();
    for &a in meant {
        costs.push(costs[costs.len() - width] + GAP);
        for &b in typed {
            let at = costs.len();
            costs.push((costs[at - width - 1] + swap(a, b)).min(costs[at - width].min(costs[at - 1]) + GAP));
        }
    }
    let (mut i, mut j, mut pairs) = (meant.len(), typed.len(), Vec::new());
    while i + j > 0 {
        let at = i * width + j;
        let pair = if i > 0 && j > 0 && costs[at] == costs[at - width - 1] + swap(meant[i - 1], typed[j - 1]) {
            (meant[i - 1], typed[j - 1])
        } else if i > 0 && costs[at] == costs[at - width] + GAP {
            (meant[i - 1], 0)
        } else {
            (0, typed[j - 1])
        };
        (i, j) = (i - usize::from(pair.0 != 0), j - usize::from(pair.1 != 0));
        pairs.push(pair);
    }
    pairs
}

/// The matrix in bits, less the cost of typing each chord right.
#[derive(Default)]
pub(crate) struct Costs {
    bits: Box<Matrix>,
    /// The cost of dropping a letter, over all letters.
    pub(crate) dropped_bits: f32,
}

impl Costs {
    pub(crate) fn new(confusions: &Confusions) -> Self {
        let matrix = confusions.matrix();
        let bits = |meant: usize, typed: usize| (matrix[typed][typed] / matrix[meant][typed]).log2().max(0.0);
        let letters = &matrix[SPACE + 1..];
        Self {
            bits: Box::new(std::array::from_fn(|meant| std::array::from_fn(|typed| bits(meant, typed)))),
            dropped_bits: -(letters.iter().map(|row| row[0]).sum::<f32>() / letters.len() as f32).log2(),
        }
    }

    /// The cost of reading `typed` as `meant`. Either may be 0, for nothing.
    pub(crate) fn bits(&self, meant: u8, typed: u8) -> f32 {
        self.bits[usize::from(meant) % CHORDS][usize::from(typed) % CHORDS]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_a_distribution_and_near_chords_are_likelier() {
        let matrix = Confusions::default().matrix();
        for row in matrix {
            assert!((row.iter().sum::<f32>() - 1.0).abs() < 1e-4 && row.iter().all(|&cell| cell > 0.0));
        }
        assert!(matrix[0b00110][0b00100] > 5.0 * matrix[0b00110][0b11001]);
    }

    #[test]
    fn a_line_is_counted_by_its_slips() {
        let mut counts = Confusions::default();
        assert!(counts.add(&[2, 4, 8, 16, 3, 6, 5], &[2, 6, 8, 3, 6, 5, 9]));
        let slips: Vec<_> = counts.0.iter().filter(|cell| cell.0 != cell.1).collect();
        assert_eq!(slips, [&(0, 9, 1.0), &(4, 6, 1.0), &(16, 0, 1.0)]);
    }

    #[test]
    fn unrelated_lines_and_false_chords_are_not_counted() {
        let mut counts = Confusions::default();
        assert!(!counts.add(&[2, 4, 8, 16], &[3, 5, 6, 7]));
        assert!(!counts.add(&[2, 32], &[2, 4]) && !counts.add(&[2], &[0]));
        assert_eq!(counts, Confusions::default());
    }

    #[test]
    fn the_matrix_approaches_the_counted_rate() {
        let mut counts = Confusions::default();
        for line in 0..2000 {
            counts.add(&[2, 4], &[2, if line % 5 == 0 { 25 } else { 4 }]);
        }
        assert!((counts.matrix()[4][25] - 0.2).abs() < 0.02);
    }

    #[test]
    fn one_odd_slip_is_no_habit() {
        let mut counts = Confusions::default();
        counts.add(&[2, 4], &[2, 25]);
        assert!(counts.matrix()[4][25] < 3.0 * Confusions::default().matrix()[4][25]);
    }

    #[test]
    fn damaged_counts_give_finite_costs() {
        let counts =
            Confusions(vec![(200, 1, 1.0), (2, 2, f32::NAN), (3, 4, -1.0), (0, 4, 9e4), (5, 6, 9e4), (0, 0, 5.0)]);
        let costs = Costs::new(&counts.sanitised());
        assert!(costs.bits.iter().flatten().all(|bits| bits.is_finite()));
    }
}
