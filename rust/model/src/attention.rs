//! Attention of one query to a list of keys and values.

use rten_simd::ops::NumOps;
use rten_simd::{Isa, SimdOp};
use rten_vecmath::Softmax;

/// The numbers in one head, in every size of Whisper.
pub(crate) const HEAD: usize = 64;

/// Call [`SimdOp::dispatch`] to add the result to `output`.
pub(crate) struct Attention<'a> {
    /// Already divided by the square root of [`HEAD`].
    pub(crate) query: &'a [f32],
    /// For each position, the keys of all heads and then their values.
    pub(crate) memory: &'a [&'a [f32]],
    /// What each score starts from: all positions of the first head, then of the second.
    pub(crate) scores: Vec<f32>,
    pub(crate) output: &'a mut [f32],
}

impl SimdOp for Attention<'_> {
    type Output = ();

    #[inline(always)]
    fn eval<I: Isa>(mut self, isa: I) {
        let (ops, positions) = (isa.f32(), self.memory.len());
        let queries = self.query.as_chunks::<HEAD>().0;
        for (position, entry) in self.memory.iter().enumerate() {
            for (head, (query, key)) in queries.iter().zip(entry.as_chunks::<HEAD>().0).enumerate() {
                let mut sum = ops.zero();
                for (query, key) in query.chunks_exact(ops.len()).zip(key.chunks_exact(ops.len())) {
                    sum = ops.mul_add(ops.load(query), ops.load(key), sum);
                }
                self.scores[head * positions + position] += ops.sum(sum);
            }
        }
        for scores in self.scores.chunks_exact_mut(positions) {
            Softmax::new_mut(scores).eval(isa);
        }
        let outputs = self.output.as_chunks_mut::<HEAD>().0;
        for (position, entry) in self.memory.iter().enumerate() {
            let values = entry[self.query.len()..].as_chunks::<HEAD>().0;
            for (head, (output, value)) in outputs.iter_mut().zip(values).enumerate() {
                let share = ops.splat(self.scores[head * positions + position]);
                for (output, value) in output.chunks_exact_mut(ops.len()).zip(value.chunks_exact(ops.len())) {
                    ops.store(ops.mul_add(share, ops.load(value), ops.load(output)), output);
                }
            }
        }
    }
}
