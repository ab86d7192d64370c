//! Prints text for measuring large builds: `random_text PACK MEGABYTES`.
//!
//! Words are drawn one by one with their frequencies in the pack. That makes more different
//! n-grams than any real text has, so it is the worst case for time and memory.

use std::io::{BufWriter, Write};

use anyhow::{Result, bail};
use deft_lexicon::Pack;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [pack, megabytes] = arguments.as_slice() else {
        bail!("usage: random_text PACK MEGABYTES");
    };
    let (pack, bytes) = (Pack::open(pack)?, megabytes.parse::<usize>()? * 1_000_000);
    let words: Vec<_> = (0..pack.word_count()).map(|id| pack.word(id)).collect();
    let mut total = 0.0;
    let ends = words.iter().map(|word| {
        total += f64::from(-word.bits).exp2();
        total
    });
    let ends: Vec<f64> = ends.collect();
    let (mut rng, mut written) = (fastrand::Rng::with_seed(1), 0);
    let mut out = BufWriter::new(std::io::stdout().lock());
    while written < bytes {
        let draw = rng.f64() * total;
        let word = &words[ends.partition_point(|&end| end < draw)].spelling;
        let after = if rng.usize(..12) == 0 { ".\n" } else { " " };
        write!(out, "{word}{after}")?;
        written += word.len() + after.len();
    }
    Ok(out.flush()?)
}
