//! The real model against `transformers` 5.17 on PyTorch 2.13, in 32-bit floats and with all 1,500
//! frames of silence. `reference.jsonl` has its pieces for each text, and its 12 likeliest next pieces.

use deft_model::{Piece, Session, WordIndex};
use serde::Deserialize;

use crate::real::real_model;

/// Whisper's other pieces are its special ones.
const TEXT_PIECES: Piece = 50_257;

#[derive(Deserialize)]
struct Case {
    text: String,
    task: Vec<Piece>,
    pieces: Vec<Piece>,
    next: Vec<(usize, f32)>,
}

#[test]
fn pieces_and_probabilities_are_the_reference_implementations() {
    let Some(model) = real_model() else { return };
    let (mut session, choices) = (Session::new(&model), Vec::from_iter(0..TEXT_PIECES));
    let mut errors_bits = Vec::new();
    for case in include_str!("reference.jsonl").lines().map(|line| serde_json::from_str::<Case>(line).unwrap()) {
        let mut pieces = Vec::new();
        model.tokenizer().encode(&format!(" {}", case.text), &mut pieces);
        assert_eq!(pieces, case.pieces, "{}", case.text);
        let ours = session.next(&[&[case.task, pieces].concat()], &choices).remove(0);
        errors_bits.extend(case.next.iter().map(|&(piece, theirs)| (ours[piece] / theirs).log2().abs()));
    }
    let mean = errors_bits.iter().sum::<f32>() / errors_bits.len() as f32;
    let worst = errors_bits.into_iter().fold(0.0, f32::max);
    println!("{}: off by {mean:.3} bits on average, and {worst:.3} at worst", session.kernel());
    assert!(mean < 0.2 && worst < 1.0, "off by {mean} bits on average, and {worst} at worst");
}

#[test]
fn a_later_piece_tells_apart_words_that_start_alike() {
    let Some(model) = real_model() else { return };
    let index = WordIndex::new(&model, (0..).zip(["Geburtstag", "Gebäude"]));
    let mut context = model.language("de").unwrap().prompt.clone();
    model.tokenizer().encode(" Alles Gute zum", &mut context);
    let mut session = Session::new(&model);
    let firsts = index.first_pieces(&mut session, &[&context]);
    let mut birthday = |batches| {
        let groups = index.forecast(&mut session, &context, &firsts[0], |_| 0.5, batches);
        groups.iter().find(|group| group.words().any(|word| word == 0)).unwrap().lift / 2.0
    };
    assert!((birthday(&[]) - 0.5).abs() < 1e-3);
    assert!(birthday(&[1]) > 0.7);
}

/// The first build to run this writes the file that `DEFT_MODEL_FIGURES` names, and later ones compare.
/// The integers are the same everywhere, but a float's last bit can round an activation the other way.
#[test]
#[ignore = "`cargo xtask test-arm64` runs it on each build"]
fn another_build_gives_the_same_probabilities() {
    let (model, path) = (real_model().unwrap(), std::env::var("DEFT_MODEL_FIGURES").unwrap());
    let (mut session, mut ours) = (Session::new(&model), Vec::new());
    for case in
        include_str!("reference.jsonl").lines().step_by(4).map(|line| serde_json::from_str::<Case>(line).unwrap())
    {
        let choices: Vec<Piece> = case.next.iter().map(|&(piece, _)| piece as Piece).collect();
        ours.extend(session.next(&[&[case.task, case.pieces].concat()], &choices).remove(0));
    }
    let Ok(theirs) = std::fs::read(&path) else {
        return std::fs::write(path, serde_json::to_vec(&ours).unwrap()).unwrap();
    };
    let theirs: Vec<f32> = serde_json::from_slice(&theirs).unwrap();
    let mean =
        ours.iter().zip(theirs).map(|(ours, theirs)| (ours / theirs).log2().abs()).sum::<f32>() / ours.len() as f32;
    println!("{}: off by {mean:.3} bits on average", session.kernel());
    assert!(mean < 0.2, "off by {mean} bits on average");
}
