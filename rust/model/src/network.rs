//! The weights of Whisper's decoder, in the order in which the file has them, and what each part does.

use rten_simd::{SimdOp, SimdUnaryOp};
use rten_vecmath::{Gelu, Normalize, NormalizeOptions, Sum, SumSquareSub};
use serde::{Deserialize, Serialize};

use crate::attention::{Attention, HEAD};
use crate::linear::{Activations, BLOCK, Kernels, Linear};
use crate::tensor::{Reader, Tensor};
use crate::tokenizer::Piece;

/// Added to the variance in a layer norm; PyTorch's default.
const EPSILON: f32 = 1e-5;

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Shape {
    pub(crate) width: usize,
    /// The width inside a feed-forward block.
    pub(crate) inner: usize,
    pub(crate) layers: usize,
    pub(crate) pieces: usize,
    pub(crate) positions: usize,
    /// How many keys and values stand for the silence.
    pub(crate) frames: usize,
}

impl Shape {
    /// The upper limits admit whisper-small, and bound what a crafted file can make us allocate.
    pub(crate) fn is_sound(&self) -> bool {
        let blocks = |width: usize, most: usize| width.is_multiple_of(BLOCK) && (BLOCK..=most).contains(&width);
        blocks(self.width, 1024)
            && blocks(self.inner, 4096)
            && (1..=12).contains(&self.layers)
            && (256..usize::from(Piece::MAX)).contains(&self.pieces)
            && (32..=448).contains(&self.positions)
            && (1..=1500).contains(&self.frames)
    }

    pub(crate) fn heads(&self) -> usize {
        self.width / HEAD
    }
}

/// A layer norm of each row.
pub(crate) fn normalised(rows: &[f32], gain: &[f32], bias: &[f32]) -> Vec<f32> {
    let mut rows = rows.to_vec();
    for row in rows.chunks_exact_mut(gain.len()) {
        let mean = Sum::new(row).dispatch() / gain.len() as f32;
        let variance = SumSquareSub::new(row, mean).dispatch() / gain.len() as f32;
        let options = NormalizeOptions {
            pre_scale_bias: mean,
            scale: (variance + EPSILON).sqrt().recip(),
            element_scale: Some(gain),
            element_bias: Some(bias),
            ..NormalizeOptions::default()
        };
        Normalize::new_mut(row, options).dispatch();
    }
    rows
}

pub(crate) fn add(sums: &mut [f32], terms: &[f32]) {
    sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
}

pub(crate) struct Norm {
    gain: Tensor<f32>,
    bias: Tensor<f32>,
}

impl Norm {
    fn take(reader: &mut Reader, width: usize) -> Option<Self> {
        Some(Self { gain: reader.take(width)?, bias: reader.take(width)? })
    }

    pub(crate) fn apply(&self, rows: &[f32]) -> Activations {
        Activations::new(&normalised(rows, &self.gain, &self.bias), self.gain.len())
    }
}

/// Norm, widen or project, do something, project back, and add to the input: a third of a layer.
struct Block {
    norm: Norm,
    into: Linear,
    out_of: Linear,
    /// The width of what `out_of` takes.
    inner: usize,
}

impl Block {
    fn take(reader: &mut Reader, width: usize, projected: usize, inner: usize) -> Option<Self> {
        let (norm, into) = (Norm::take(reader, width)?, Linear::take(reader, width, projected)?);
        Some(Self { norm, into, out_of: Linear::take(reader, inner, width)?, inner })
    }

    fn apply(&self, kernels: &Kernels, states: &mut [f32], work: impl FnOnce(Vec<f32>) -> Vec<f32>) {
        let inner = work(self.into.apply(kernels, &self.norm.apply(states)));
        add(states, &self.out_of.apply(kernels, &Activations::new(&inner, self.inner)));
    }
}

pub(crate) struct Layer {
    to_text: Block,
    to_silence: Block,
    /// For each frame, its keys and then its values.
    silence: Tensor<f32>,
    /// For each head, the logarithm of how many of the encoder's frames each frame stands for.
    silence_counts: Tensor<f32>,
    feed_forward: Block,
}

impl Layer {
    fn take(reader: &mut Reader, shape: Shape) -> Option<Self> {
        let Shape { width, inner, frames, .. } = shape;
        Some(Self {
            to_text: Block::take(reader, width, 3 * width, width)?,
            to_silence: Block::take(reader, width, width, width)?,
            silence: reader.take(frames * 2 * width)?,
            silence_counts: reader.take(frames * shape.heads())?,
            feed_forward: Block::take(reader, width, inner, inner)?,
        })
    }

    /// Takes some pieces' states through the layer. `attend` is given each one's query, key and
    /// value, and returns what each finds in the text before it.
    pub(crate) fn apply(&self, kernels: &Kernels, states: &mut [f32], attend: impl FnOnce(Vec<f32>) -> Vec<f32>) {
        let width = self.to_silence.inner;
        self.to_text.apply(kernels, states, attend);
        self.to_silence.apply(kernels, states, |queries| {
            let memory: Vec<&[f32]> = self.silence.chunks_exact(2 * width).collect();
            let mut found = vec![0.0; queries.len()];
            for (query, output) in queries.chunks_exact(width).zip(found.chunks_exact_mut(width)) {
                Attention { query, memory: &memory, scores: self.silence_counts.to_vec(), output }.dispatch();
            }
            found
        });
        self.feed_forward.apply(kernels, states, |mut inner| {
            Gelu {}.map_mut(&mut inner);
            inner
        });
    }
}

pub(crate) struct Network {
    pub(crate) shape: Shape,
    /// A row for each piece, which both stands for it and predicts it.
    pub(crate) embeddings: Linear,
    positions: Tensor<f32>,
    pub(crate) layers: Vec<Layer>,
    pub(crate) last_norm: Norm,
}

impl Network {
    pub(crate) fn take(reader: &mut Reader, shape: Shape) -> Option<Self> {
        Some(Self {
            shape,
            embeddings: Linear::take(reader, shape.width, shape.pieces)?,
            positions: reader.take(shape.positions * shape.width)?,
            layers: (0..shape.layers).map(|_| Layer::take(reader, shape)).collect::<Option<_>>()?,
            last_norm: Norm::take(reader, shape.width)?,
        })
    }

    /// The state in which a piece enters the first layer.
    pub(crate) fn embed(&self, piece: Piece, position: usize) -> Vec<f32> {
        let mut state = self.embeddings.row(usize::from(piece));
        add(&mut state, &self.positions[position * self.shape.width..]);
        state
    }
}
