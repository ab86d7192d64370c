//! What the encoder makes of thirty seconds of silence. It never changes, so the encoder is run
//! here, once, and does not ship.

use rten_simd::{SimdOp, SimdUnaryOp};
use rten_tensor::Matrix;
use rten_vecmath::{Gelu, Softmax};

use super::Result;
use super::checkpoint::{Checkpoint, product};
use crate::attention::HEAD;
use crate::network::{Shape, add, normalised};

/// Every value of Whisper's log-mel spectrogram of zeros: (log₁₀ 10⁻¹⁰ + 4) / 4.
const SILENT_MEL: f32 = -1.5;
/// Rounds of k-means.
const ROUNDS: usize = 12;

fn gelu(mut numbers: Vec<f32>) -> Vec<f32> {
    Gelu {}.map_mut(&mut numbers);
    numbers
}

/// For every `stride`th frame, each channel of it and its two neighbours: a convolution's input.
fn windows(frames: &[f32], channels: usize, stride: usize) -> Vec<f32> {
    let padded = [&vec![0.0; channels], frames, &vec![0.0; channels]].concat();
    let starts = (0..frames.len()).step_by(stride * channels);
    let taps = starts.flat_map(|start| start..start + channels).flat_map(|at| [at, at + channels, at + 2 * channels]);
    taps.map(|at| padded[at]).collect()
}

/// The encoder's output, a row for each frame.
pub(super) fn encode(checkpoint: &Checkpoint, width: usize) -> Result<Vec<f32>> {
    let [frames, _] = checkpoint.dimensions("model.encoder.embed_positions.weight")?;
    let [_, mels, _] = checkpoint.dimensions("model.encoder.conv1.weight")?;
    let dense = |name: &str, inputs, outputs| checkpoint.dense(&format!("model.encoder.{name}"), inputs, outputs);
    let norm = |name: &str, rows: &[f32]| {
        checkpoint.norm(&format!("model.encoder.{name}"), width).map(|[gain, bias]| normalised(rows, &gain, &bias))
    };
    let sound = vec![SILENT_MEL; 2 * frames * mels];
    let states = gelu(dense("conv1", 3 * mels, width)?.apply(&windows(&sound, mels, 1)));
    let mut states = gelu(dense("conv2", 3 * width, width)?.apply(&windows(&states, width, 2)));
    add(&mut states, &checkpoint.rows("model.encoder.embed_positions.weight", frames, width)?);
    for layer in 0..checkpoint.layers("encoder") {
        let square = |name: &str| dense(&format!("layers.{layer}.self_attn.{name}_proj"), width, width);
        let project = square("q")?.scaled((HEAD as f32).sqrt().recip()).joined(square("k")?).joined(square("v")?);
        let projected = project.apply(&norm(&format!("layers.{layer}.self_attn_layer_norm"), &states)?);
        add(&mut states, &square("out")?.apply(&attend(&projected, frames, width)));

        let [inner, _] = checkpoint.dimensions(&format!("model.encoder.layers.{layer}.fc1.weight"))?;
        let input = norm(&format!("layers.{layer}.final_layer_norm"), &states)?;
        let widened = gelu(dense(&format!("layers.{layer}.fc1"), width, inner)?.apply(&input));
        add(&mut states, &dense(&format!("layers.{layer}.fc2"), inner, width)?.apply(&widened));
    }
    norm("layer_norm", &states)
}

/// Attention of every frame to every other. Each row has its query, key and value.
fn attend(projected: &[f32], frames: usize, width: usize) -> Vec<f32> {
    let projected = Matrix::from_data([frames, 3 * width], projected);
    let mut found = vec![0.0; frames * width];
    for head in (0..width).step_by(HEAD) {
        let [queries, keys, values] =
            [0, 1, 2].map(|part| projected.slice((.., part * width + head..part * width + head + HEAD)));
        let mut scores = product(queries, keys.transposed(), None);
        scores.chunks_exact_mut(frames).for_each(|row| _ = Softmax::new_mut(row).dispatch());
        let outputs = product(Matrix::from_data([frames, frames], scores.as_slice()), values, None);
        for (row, output) in found.chunks_exact_mut(width).zip(outputs.chunks_exact(HEAD)) {
            row[head..head + HEAD].copy_from_slice(output);
        }
    }
    found
}

/// Replaces each head's frames with the means of a few clusters of like keys. Returns their keys
/// and values, and the logarithms of their sizes, as a layer of the network has them.
pub(super) fn condense(memory: &[f32], shape: Shape) -> [Vec<f32>; 2] {
    let row = 2 * shape.width;
    let (mut condensed, mut counts) = (vec![0.0; shape.frames * row], Vec::new());
    for head in (0..shape.width).step_by(HEAD) {
        let part = |start: usize| memory.chunks_exact(row).map(|frame| &frame[start..start + HEAD]).collect::<Vec<_>>();
        let clusters = cluster(&part(head), shape.frames);
        for start in [head, shape.width + head] {
            for (frame, mean) in condensed.chunks_exact_mut(row).zip(means(&part(start), &clusters, shape.frames)) {
                frame[start..start + HEAD].copy_from_slice(&mean);
            }
        }
        let size = |cluster| clusters.iter().filter(|&&member| member == cluster).count() as f32;
        counts.extend((0..shape.frames).map(|cluster| size(cluster).max(f32::MIN_POSITIVE).ln()));
    }
    [condensed, counts]
}

fn distance(a: &[f32], b: &[f32]) -> f32 {
    let mut sums = [0.0; 8];
    for (a, b) in a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0) {
        sums = std::array::from_fn(|at| sums[at] + (a[at] - b[at]).powi(2));
    }
    sums.iter().sum()
}

/// The cluster of each point, by k-means. Each first centre is the point farthest from those before
/// it, so that the few frames that draw most attention keep clusters of their own.
fn cluster(points: &[&[f32]], count: usize) -> Vec<usize> {
    let (mut centres, mut gaps) = (Vec::new(), vec![f32::INFINITY; points.len()]);
    for _ in 0..count {
        let farthest = (0..points.len()).max_by(|&a, &b| gaps[a].total_cmp(&gaps[b])).unwrap_or_default();
        gaps.iter_mut().zip(points).for_each(|(gap, point)| *gap = gap.min(distance(point, points[farthest])));
        centres.push(points[farthest].to_vec());
    }
    let mut clusters = Vec::new();
    for _ in 0..ROUNDS {
        let nearest = |point: &&[f32]| {
            let gaps = centres.iter().map(|centre| distance(point, centre)).enumerate();
            gaps.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(at, _)| at)
        };
        clusters = points.iter().map(nearest).collect();
        centres = means(points, &clusters, count);
    }
    clusters
}

fn means(points: &[&[f32]], clusters: &[usize], count: usize) -> Vec<Vec<f32>> {
    let mut sums = vec![(vec![0.0; HEAD], 0.0_f32); count];
    for (point, &cluster) in points.iter().zip(clusters) {
        add(&mut sums[cluster].0, point);
        sums[cluster].1 += 1.0;
    }
    sums.into_iter().map(|(sum, size)| sum.into_iter().map(|x| x / size.max(1.0)).collect()).collect()
}
