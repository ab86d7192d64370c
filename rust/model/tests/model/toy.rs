//! A checkpoint in Whisper's layout, as small as can be, with random weights.

use deft_model::Model;
use deft_model::convert::{Ingredients, convert};
use serde_json::{Map, json};

pub(crate) const LANGUAGES: &str = "# A comment\nen\ten\t0.5\ta\nde\ten\t0\ta\n";
pub(crate) const PIECES: usize = 263;
const WIDTH: usize = 128;

/// Without the arrays whose names contain `lacking`.
pub(crate) fn weights(lacking: &str) -> Vec<u8> {
    let mut shapes = Vec::new();
    let mut add = |name: String, shape: &[usize]| {
        shapes.push((format!("model.{name}.weight"), shape.to_vec()));
        shapes.push((format!("model.{name}.bias"), vec![shape[0]]));
    };
    add("encoder.conv1".into(), &[WIDTH, 4, 3]);
    add("encoder.conv2".into(), &[WIDTH, WIDTH, 3]);
    add("decoder.embed_tokens".into(), &[PIECES, WIDTH]);
    for (half, positions, attentions) in [("encoder", 3, 1), ("decoder", 32, 2)] {
        add(format!("{half}.embed_positions"), &[positions, WIDTH]);
        add(format!("{half}.layer_norm"), &[WIDTH]);
        add(format!("{half}.layers.0.final_layer_norm"), &[WIDTH]);
        (1..=2).for_each(|n| add(format!("{half}.layers.0.fc{n}"), &[WIDTH, WIDTH]));
        for attention in &["self_attn", "encoder_attn"][..attentions] {
            add(format!("{half}.layers.0.{attention}_layer_norm"), &[WIDTH]);
            for part in ["q", "k", "v", "out"] {
                add(format!("{half}.layers.0.{attention}.{part}_proj"), &[WIDTH, WIDTH]);
            }
        }
    }
    let (mut header, mut data, mut random) = (Map::new(), Vec::new(), fastrand::Rng::with_seed(1));
    for (name, shape) in shapes.into_iter().filter(|(name, _)| !name.contains(lacking)) {
        let (start, centre) = (data.len(), f32::from(u8::from(name.ends_with("norm.weight"))));
        data.extend((0..shape.iter().product()).flat_map(|_| (centre + 0.3 * (random.f32() - 0.5)).to_le_bytes()));
        header.insert(name, json!({"dtype": "F32", "shape": shape, "data_offsets": [start, data.len()]}));
    }
    let header = serde_json::to_vec(&header).unwrap();
    [&(header.len() as u64).to_le_bytes(), header.as_slice(), &data].concat()
}

/// Bytes are the pieces 0 to 255; then come ` a`, `bc` and ` abc`.
pub(crate) fn tokenizer() -> Vec<u8> {
    let mut stand_ins = '\u{100}'..;
    let mut visible = |byte| match byte {
        0..=0x20 | 0x7f..=0xa0 | 0xad => stand_ins.next().unwrap(),
        _ => char::from(byte),
    };
    let texts = (0..=u8::MAX).map(|byte| visible(byte).to_string()).chain(["Ġa", "bc", "Ġabc"].map(String::from));
    let vocab: Map<_, _> = texts.zip(0..).map(|(text, id)| (text, json!(id))).collect();
    let specials = ["startoftranscript", "en", "transcribe", "notimestamps"].iter().zip(259..);
    let specials: Vec<_> = specials.map(|(name, id)| json!({"id": id, "content": format!("<|{name}|>")})).collect();
    let model = json!({"vocab": vocab, "merges": ["Ġ a", ["b", "c"], "Ġa bc"]});
    serde_json::to_vec(&json!({"added_tokens": specials, "model": model})).unwrap()
}

pub(crate) fn file_of(weights: &[u8], tokenizer: &[u8], languages: &str) -> Result<Vec<u8>, String> {
    let ingredients = Ingredients { weights, tokenizer, languages, source: "random numbers", licence: "none" };
    convert(ingredients, &mut |_| ()).map_err(|error| error.to_string())
}

pub(crate) fn file() -> Vec<u8> {
    file_of(&weights("nothing"), &tokenizer(), LANGUAGES).unwrap()
}

pub(crate) fn model() -> Model {
    Model::from_bytes(&file()).unwrap()
}
