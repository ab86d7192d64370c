//! Matrices of small integers, and their products with vectors.
//!
//! A few of a transformer's activations are far larger than the rest, and would use up the range
//! of a byte. So weights and activations are both turned by a Hadamard matrix before they are
//! rounded, which spreads those few over their neighbours and leaves the product as it was
//! (Ashkboos et al., "QuaRot", 2024).

use rten_gemm::{GemmExecutor, GemmInputA, GemmInputB, GemmOptions, QuantParams};
use rten_simd::SimdOp;
use rten_tensor::Matrix;
use rten_vecmath::MinMax;

use crate::tensor::{Reader, Tensor, put};

/// How many numbers are turned together. Every width is a multiple of it.
pub(crate) const BLOCK: usize = 128;
const MAX_WEIGHT: f32 = 127.0;
/// Activations have 7 bits, because x86 without VNNI adds two products in 16 bits, and would
/// saturate. So every processor gives the same integers. Taking the bit from the weights instead
/// triples the error.
const MAX_ACTIVATION: f32 = 63.0;
const ACTIVATION_ZERO: u8 = 64;
/// How much of a matrix is multiplied by every vector before the next part is read: what stays in
/// a phone's second-level cache. The library's matrix product would first repack the weights,
/// which takes longer than the products of a few vectors.
const BYTES_AT_ONCE: usize = 64 << 10;

/// The integer kernels that suit this processor.
pub(crate) type Kernels = GemmExecutor<u8, i8, i32>;

/// The normalised Walsh–Hadamard transform of each block. It is its own inverse.
pub(crate) fn turn(numbers: &mut [f32]) {
    #[inline(always)]
    fn butterflies<const HALF: usize>(block: &mut [f32; BLOCK]) {
        for pair in block.chunks_exact_mut(2 * HALF) {
            for at in 0..HALF {
                (pair[at], pair[at + HALF]) = (pair[at] + pair[at + HALF], pair[at] - pair[at + HALF]);
            }
        }
    }
    for block in numbers.as_chunks_mut::<BLOCK>().0 {
        butterflies::<1>(block);
        butterflies::<2>(block);
        butterflies::<4>(block);
        butterflies::<8>(block);
        butterflies::<16>(block);
        butterflies::<32>(block);
        butterflies::<64>(block);
        block.iter_mut().for_each(|x| *x *= (BLOCK as f32).sqrt().recip());
    }
}

/// Turns each row and rounds it to integers within `±limit`. Returns them, and each row's step.
fn quantise(rows: &[f32], width: usize, limit: f32) -> (Vec<i8>, Vec<f32>) {
    // Adding 1.5 × 2²³ leaves the nearest integer in the low bits, in one vector instruction.
    const ROUNDER: f32 = 12_582_912.0;
    let (mut integers, mut turned) = (Vec::with_capacity(rows.len()), vec![0.0; width]);
    let step_of = |row: &[f32]| {
        turned.copy_from_slice(row);
        turn(&mut turned);
        let (least, most) = MinMax::new(&turned).dispatch();
        let step = most.max(-least).max(1e-20) / limit;
        integers.extend(turned.iter().map(|x| (x * step.recip() + ROUNDER).to_bits() as i8));
        step
    };
    let steps = rows.chunks_exact(width).map(step_of).collect();
    (integers, steps)
}

/// Vectors that are ready to be multiplied.
pub(crate) struct Activations {
    bytes: Vec<u8>,
    steps: Vec<f32>,
}

impl Activations {
    pub(crate) fn new(rows: &[f32], width: usize) -> Self {
        let (integers, steps) = quantise(rows, width, MAX_ACTIVATION);
        Self { bytes: integers.into_iter().map(|x| ACTIVATION_ZERO.wrapping_add_signed(x)).collect(), steps }
    }
}

/// A matrix with a row for each output, and a bias.
pub(crate) struct Linear {
    weights: Tensor<i8>,
    steps: Tensor<f32>,
    bias: Tensor<f32>,
    inputs: usize,
}

impl Linear {
    pub(crate) fn put(file: &mut Vec<u8>, weights: &[f32], bias: &[f32]) {
        let (integers, steps) = quantise(weights, weights.len() / bias.len(), MAX_WEIGHT);
        put(file, &integers);
        put(file, &steps);
        put(file, bias);
    }

    pub(crate) fn take(reader: &mut Reader, inputs: usize, outputs: usize) -> Option<Self> {
        let weights = reader.take(inputs * outputs)?;
        Some(Self { weights, steps: reader.take(outputs)?, bias: reader.take(outputs)?, inputs })
    }

    /// One row, as it was before it was rounded, or nearly.
    pub(crate) fn row(&self, at: usize) -> Vec<f32> {
        let (integers, step) = (&self.weights[at * self.inputs..][..self.inputs], self.steps[at]);
        let mut row: Vec<f32> = integers.iter().map(|&x| f32::from(x) * step).collect();
        turn(&mut row);
        row
    }

    /// Every output for the first vector, then for the second, and so on.
    pub(crate) fn apply(&self, kernels: &Kernels, vectors: &Activations) -> Vec<f32> {
        let (steps, bias) = (&*self.steps, &*self.bias);
        let mut product = Product::new(kernels, vectors, self.inputs, steps.len());
        let rows = product.rows_at_once;
        for ((weights, steps), bias) in
            self.weights.chunks(rows * self.inputs).zip(steps.chunks(rows)).zip(bias.chunks(rows))
        {
            product.extend(weights, steps, bias);
        }
        product.outputs
    }

    /// The same for some of the outputs. Rows that do not lie together are gathered first.
    pub(crate) fn apply_rows(&self, kernels: &Kernels, vectors: &Activations, rows: &[u16]) -> Vec<f32> {
        let (all_weights, all_steps, all_bias) = (&*self.weights, &*self.steps, &*self.bias);
        let mut product = Product::new(kernels, vectors, self.inputs, rows.len());
        let (mut weights, mut steps, mut bias) = (Vec::new(), Vec::new(), Vec::new());
        for rows in rows.chunks(product.rows_at_once) {
            if rows.windows(2).all(|pair| pair[0] + 1 == pair[1]) {
                let (first, end) = (usize::from(rows[0]), usize::from(rows[0]) + rows.len());
                let in_place = &all_weights[first * self.inputs..end * self.inputs];
                product.extend(in_place, &all_steps[first..end], &all_bias[first..end]);
                continue;
            }
            for row in rows.iter().map(|&row| usize::from(row)) {
                weights.extend_from_slice(&all_weights[row * self.inputs..][..self.inputs]);
                steps.push(all_steps[row]);
                bias.push(all_bias[row]);
            }
            product.extend(&weights, &steps, &bias);
            weights.clear();
            steps.clear();
            bias.clear();
        }
        product.outputs
    }
}

/// The product of some vectors with a matrix that comes a few rows at a time.
struct Product<'a> {
    kernels: &'a Kernels,
    vectors: &'a Activations,
    inputs: usize,
    rows: usize,
    rows_at_once: usize,
    rows_done: usize,
    sums: Vec<i32>,
    outputs: Vec<f32>,
}

impl<'a> Product<'a> {
    fn new(kernels: &'a Kernels, vectors: &'a Activations, inputs: usize, rows: usize) -> Self {
        let rows_at_once = (BYTES_AT_ONCE / inputs).max(1);
        let (sums, outputs) = (vec![0; rows_at_once], vec![0.0; rows * vectors.steps.len()]);
        Self { kernels, vectors, inputs, rows, rows_at_once, rows_done: 0, sums, outputs }
    }

    fn extend(&mut self, weights: &[i8], steps: &[f32], bias: &[f32]) {
        let weights = Matrix::from_data([steps.len(), self.inputs], weights);
        let weights = GemmInputB::Unpacked(weights.transposed());
        let sums = &mut self.sums[..steps.len()];
        let vectors = self.vectors.bytes.chunks_exact(self.inputs).zip(&self.vectors.steps);
        for ((vector, vector_step), outputs) in vectors.zip(self.outputs.chunks_exact_mut(self.rows)) {
            let vector = GemmInputA::Unpacked(Matrix::from_data([1, self.inputs], vector));
            let a_quant = Some(QuantParams { zero_point: &[ACTIVATION_ZERO] });
            let options = GemmOptions { a_quant, ..GemmOptions::default() };
            self.kernels.gemm(sums, vector, weights, options).expect("the shapes agree");
            for (((output, &sum), step), bias) in outputs[self.rows_done..].iter_mut().zip(&*sums).zip(steps).zip(bias)
            {
                *output = sum as f32 * vector_step * step + bias;
            }
        }
        self.rows_done += steps.len();
    }
}
