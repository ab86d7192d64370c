//! Edit distance, with the pairing that achieves it.

/// The cheapest way to turn one sequence into another.
pub(crate) struct Alignment {
    pub(crate) cost: f32,
    /// The indices that were paired, in order. All others were dropped or added.
    pub(crate) pairs: Vec<(usize, usize)>,
}

/// Aligns `a` with `b`, where leaving an item unpaired costs 1 and pairing two costs `pair`.
pub(crate) fn align<A, B>(a: &[A], b: &[B], pair: impl Fn(&A, &B) -> f32) -> Alignment {
    let width = b.len() + 1;
    let mut costs = vec![0.0; (a.len() + 1) * width];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            let at = i * width + j;
            costs[at] = if i == 0 || j == 0 {
                (i + j) as f32
            } else {
                (costs[at - width - 1] + pair(&a[i - 1], &b[j - 1])).min(costs[at - width].min(costs[at - 1]) + 1.0)
            };
        }
    }
    let (mut i, mut j, mut pairs) = (a.len(), b.len(), Vec::new());
    while i > 0 && j > 0 {
        let at = i * width + j;
        if costs[at] == costs[at - width - 1] + pair(&a[i - 1], &b[j - 1]) {
            (i, j) = (i - 1, j - 1);
            pairs.push((i, j));
        } else if costs[at - width] <= costs[at - 1] {
            i -= 1;
        } else {
            j -= 1;
        }
    }
    pairs.reverse();
    Alignment { cost: costs[costs.len() - 1], pairs }
}

/// Aligns two sequences by Levenshtein's costs.
pub(crate) fn align_equal<T: PartialEq>(a: &[T], b: &[T]) -> Alignment {
    align(a, b, |a, b| f32::from(u8::from(a != b)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn distances_and_pairs() {
        assert_eq!(align_equal(b"kitten", b"sitting").cost, 3.0);
        assert_eq!(align_equal(b"", b"abc").cost, 3.0);
        assert_eq!(align_equal(b"abc", b"xac").cost, 2.0);
        assert_eq!(align_equal(b"abcd", b"acde").pairs, [(0, 0), (2, 1), (3, 2)]);
    }
}
