//! What must hold for any weights.

use deft_model::{Piece, Session, WordIndex};

use crate::toy;

#[test]
fn merges_follow_their_rank_and_stay_within_a_word() {
    let mut pieces = Vec::new();
    toy::model().tokenizer().encode(" abc ab c.é", &mut pieces);
    assert_eq!(pieces, [258, 256, 98, 32, 99, 46, 0xc3, 0xa9]);
}

#[test]
fn kept_keys_and_batches_change_no_answer() {
    let (model, mut random) = (toy::model(), fastrand::Rng::with_seed(2));
    let choices: Vec<Piece> = (0..toy::PIECES as Piece).collect();
    let (mut session, mut texts) = (Session::new(&model), vec![vec![259]; 3]);
    // Enough new pieces to push old ones out several times.
    for _ in 0..120 {
        for text in &mut texts {
            text.truncate(random.usize(1..=28));
            text.extend((0..random.usize(0..=4)).map(|_| random.u16(..3)));
        }
        let contexts: Vec<&[Piece]> = texts.iter().map(Vec::as_slice).collect();
        for (context, answer) in contexts.iter().zip(session.next(&contexts, &choices)) {
            assert_eq!(answer, Session::new(&model).next(&[context], &choices)[0]);
        }
    }
}

#[test]
fn a_forecast_covers_each_word_once_and_keeps_their_probability() {
    let model = toy::model();
    let words = ["a", "abc", "abcd", "abce", "ab", "ad", "ade", "adf", "adefg", "adefh", "x", "xy", "a", ""];
    let (index, prior) = (WordIndex::new(&model, (0..).zip(words)), |word| 0.01 * (word + 1) as f32);
    let (mut session, mut sizes) = (Session::new(&model), Vec::new());
    let firsts = index.first_pieces(&mut session, &[&[259, 256]]);
    for batches in [&[][..], &[1], &[9, 9, 9]] {
        let groups = index.forecast(&mut session, &[259, 256], &firsts[0], prior, batches);
        let mut covered: Vec<u32> = groups.iter().flat_map(|group| group.words()).collect();
        covered.sort();
        assert!(covered.into_iter().eq(0..14));
        let total: f32 = groups.iter().flat_map(|group| group.words().map(|word| prior(word) * group.lift)).sum();
        assert!((total - 1.05).abs() < 1e-4, "{total}");
        sizes.push(groups.len());
    }
    assert!(sizes.is_sorted_by(|a, b| a < b), "{sizes:?}");
    let empty = WordIndex::new(&model, [(0, ""); 0]);
    let firsts = empty.first_pieces(&mut session, &[&[259]]);
    assert!(empty.forecast(&mut session, &[259], &firsts[0], prior, &[2]).is_empty());
}
