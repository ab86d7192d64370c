//! Sentence models, as they come and crafted to have a valid checksum.

use deft_model::{Model, Session, WordIndex};

/// Magic and version, then length and checksum.
const HEADER_BYTES: usize = 20;

/// `input` is a model. Its length and checksum are put right, and it is asked for a word if it then opens.
pub fn model(input: &[u8]) -> bool {
    _ = Model::from_bytes(input);
    let Some((header, body)) = input.split_at_checked(HEADER_BYTES) else { return false };
    let sums = [input.len() as u32, crc32fast::hash(body)].map(u32::to_le_bytes);
    let Ok(model) = Model::from_bytes(&[&header[..12], sums.as_flattened(), body].concat()) else { return false };
    let mut context = model.language("en").map(|language| language.prompt.clone()).unwrap_or_default();
    model.tokenizer().encode(" abc é", &mut context);
    let index = WordIndex::new(&model, (0..).zip(["a", "ab", "abc", "abd", "x"]));
    let mut session = Session::new(&model);
    let firsts = index.first_pieces(&mut session, &[&context]);
    let forecast = index.forecast(&mut session, &context, &firsts[0], |_| 0.2, &[2, 2]);
    assert!(forecast.iter().all(|group| group.lift.is_finite()));
    true
}
