//! Makes a model file from a Whisper checkpoint in the layout of Hugging Face's `transformers`.

mod checkpoint;
mod silence;
mod vocabulary;

use self::checkpoint::Checkpoint;
use self::vocabulary::Vocabulary;
use crate::attention::HEAD;
use crate::file::{self, Description, Language, Model};
use crate::linear::Linear;
use crate::network::{Shape, add};
use crate::tensor::put;
use crate::tokenizer::Tokenizer;

/// Room for a prompt, about a hundred pieces of text and the words tried after it.
const POSITIONS: usize = 160;
/// How many keys and values stand for the encoder's 1,500 frames of silence.
const FRAMES: usize = 64;

/// Why a checkpoint cannot be converted.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct ConvertError(String);

type Result<T> = std::result::Result<T, ConvertError>;

/// What a model file is made from.
#[derive(Clone, Copy)]
pub struct Ingredients<'a> {
    /// The content of `model.safetensors`, in 32-bit floats.
    pub weights: &'a [u8],
    /// The content of `tokenizer.json`.
    pub tokenizer: &'a [u8],
    /// A line for each language, with tabs between its code, Whisper's code for it, its weight and
    /// an everyday sentence. Lines that start with `#` are comments.
    pub languages: &'a str,
    /// Where the checkpoint is from.
    pub source: &'a str,
    /// Its notice and licence.
    pub licence: &'a str,
}

/// Returns the bytes of a model file, and tells `progress` of each step.
pub fn convert(ingredients: Ingredients, progress: &mut dyn FnMut(&str)) -> Result<Vec<u8>> {
    let checkpoint = Checkpoint::new(ingredients.weights)?;
    let vocabulary = Vocabulary::new(ingredients.tokenizer)?;
    let shape = shape(&checkpoint)?;
    let (source, licence) = (ingredients.source.to_owned(), ingredients.licence.to_owned());
    let mut description = Description { source, licence, shape, merges: vocabulary.merges.len(), languages: vec![] };

    progress("listening to silence");
    let silence = silence::encode(&checkpoint, shape.width)?;
    progress("rounding the weights");
    let mut arrays = Vec::new();
    Tokenizer::put(&mut arrays, &vocabulary.bytes, &vocabulary.merges);
    put_embeddings(&mut arrays, &checkpoint, shape)?;
    for layer in 0..shape.layers {
        put_layer(&mut arrays, &checkpoint, shape, &format!("model.decoder.layers.{layer}"), &silence)?;
    }
    put_norm(&mut arrays, &checkpoint, "model.decoder.layer_norm", shape.width)?;

    // The prompts are cut into pieces by the file's own tokenizer.
    let (_, bare) = assemble(&description, &arrays)?;
    description.languages = languages(ingredients.languages, &vocabulary, bare.tokenizer())?;
    Ok(assemble(&description, &arrays)?.0)
}

fn assemble(description: &Description, arrays: &[u8]) -> Result<(Vec<u8>, Model)> {
    let mut bytes = description.begin_file().map_err(|error| ConvertError(error.to_string()))?;
    put(&mut bytes, arrays);
    file::seal(&mut bytes);
    let model = Model::from_bytes(&bytes);
    Ok((
        bytes,
        model.map_err(|error| ConvertError(format!("the weights, tokenizer and languages disagree ({error})")))?,
    ))
}

fn shape(checkpoint: &Checkpoint) -> Result<Shape> {
    let [pieces, width] = checkpoint.dimensions("model.decoder.embed_tokens.weight")?;
    let [positions, _] = checkpoint.dimensions("model.decoder.embed_positions.weight")?;
    let [frames, _] = checkpoint.dimensions("model.encoder.embed_positions.weight")?;
    let [inner, _] = checkpoint.dimensions("model.decoder.layers.0.fc1.weight")?;
    let (layers, positions) = (checkpoint.layers("decoder"), positions.min(POSITIONS));
    let shape = Shape { width, inner, layers, pieces, positions, frames: frames.min(FRAMES) };
    let unfit = || ConvertError(format!("model.safetensors: {layers} layers of width {width} do not suit a phone"));
    Some(shape).filter(Shape::is_sound).ok_or_else(unfit)
}

/// The embeddings lose their mean, which says nothing of the next piece and would only add to the
/// rounding error. The positions take it up.
fn put_embeddings(arrays: &mut Vec<u8>, checkpoint: &Checkpoint, shape: Shape) -> Result<()> {
    let mut embeddings = checkpoint.rows("model.decoder.embed_tokens.weight", shape.pieces, shape.width)?;
    let mut positions = checkpoint.rows("model.decoder.embed_positions.weight", shape.positions, shape.width)?;
    let mut mean = vec![0.0; shape.width];
    embeddings.chunks_exact(shape.width).for_each(|row| add(&mut mean, row));
    mean.iter_mut().for_each(|sum| *sum /= shape.pieces as f32);
    embeddings.iter_mut().zip(mean.iter().cycle()).for_each(|(x, mean)| *x -= mean);
    positions.chunks_exact_mut(shape.width).for_each(|row| add(row, &mean));
    Linear::put(arrays, &embeddings, &vec![0.0; shape.pieces]);
    put(arrays, &positions);
    Ok(())
}

fn put_norm(arrays: &mut Vec<u8>, checkpoint: &Checkpoint, name: &str, width: usize) -> Result<()> {
    checkpoint.norm(name, width).map(|parts| parts.iter().for_each(|part| put(arrays, part)))
}

fn put_layer(arrays: &mut Vec<u8>, checkpoint: &Checkpoint, shape: Shape, layer: &str, silence: &[f32]) -> Result<()> {
    let Shape { width, inner, .. } = shape;
    let dense = |name: &str, inputs, outputs| checkpoint.dense(&format!("{layer}.{name}"), inputs, outputs);
    let square = |name: &str| dense(name, width, width);
    let query = |name: &str| square(name).map(|dense| dense.scaled((HEAD as f32).sqrt().recip()));

    put_norm(arrays, checkpoint, &format!("{layer}.self_attn_layer_norm"), width)?;
    query("self_attn.q_proj")?.joined(square("self_attn.k_proj")?).joined(square("self_attn.v_proj")?).put(arrays);
    square("self_attn.out_proj")?.put(arrays);

    put_norm(arrays, checkpoint, &format!("{layer}.encoder_attn_layer_norm"), width)?;
    query("encoder_attn.q_proj")?.put(arrays);
    square("encoder_attn.out_proj")?.put(arrays);
    let memory = square("encoder_attn.k_proj")?.joined(square("encoder_attn.v_proj")?).apply(silence);
    silence::condense(&memory, shape).iter().for_each(|part| put(arrays, part));

    put_norm(arrays, checkpoint, &format!("{layer}.final_layer_norm"), width)?;
    dense("fc1", width, inner)?.put(arrays);
    dense("fc2", inner, width)?.put(arrays);
    Ok(())
}

fn languages(table: &str, vocabulary: &Vocabulary, tokenizer: &Tokenizer) -> Result<Vec<Language>> {
    let language = |(number, line): (usize, &str)| {
        let fault = |cause: &str| ConvertError(format!("the languages, line {number}: {cause}"));
        let &[code, whisper_code, weight, sentence] = line.split('\t').collect::<Vec<_>>().as_slice() else {
            return Err(fault("expected a code, Whisper's code, a weight and a sentence, with tabs between"));
        };
        let weight = weight.parse().ok().filter(|weight| (0.0..=1.0).contains(weight));
        let weight = weight.ok_or_else(|| fault("the weight must be from 0 to 1"))?;
        let task = ["startoftranscript", whisper_code, "transcribe", "notimestamps"];
        let mut prompt = task.iter().map(|name| vocabulary.special(name)).collect::<Result<Vec<_>>>()?;
        tokenizer.encode(&format!(" {sentence}"), &mut prompt);
        Ok(Language { code: code.to_owned(), weight, prompt })
    };
    (1..).zip(table.lines()).filter(|(_, line)| !line.is_empty() && !line.starts_with('#')).map(language).collect()
}
