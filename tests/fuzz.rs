//! The fuzz targets, run briefly: every seed, and seeded mutations of each.

#[path = "../fuzz/src/lib.rs"]
#[allow(unreachable_pub, reason = "it is the root of a library in fuzz/")]
mod targets;

use std::fs;
use std::panic::catch_unwind;
use std::path::Path;

use fastrand::Rng;

/// Values at the edges of what number parsers and the types behind them take.
const NUMBERS: [&str; 9] =
    ["0", "-1", "65535", "4294967295", "18446744073709551615", "3e38", "-3e38", "1e-40", "1e999"];

fn mutated(seed: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut bytes = seed.to_vec();
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..bytes.len());
        match rng.u8(..6) {
            0 => bytes[at] = rng.u8(..),
            1 => bytes[at] = seed[rng.usize(..seed.len())],
            2 => bytes[at] ^= 1 << rng.u8(..8),
            3 => bytes.insert(at, seed[rng.usize(..seed.len())]),
            _ => {
                let start = at + bytes[at..].iter().take_while(|byte| !byte.is_ascii_digit()).count();
                let end = start + bytes[start..].iter().take_while(|byte| b"0123456789.".contains(byte)).count();
                bytes.splice(start..end, NUMBERS[rng.usize(..NUMBERS.len())].bytes());
            }
        }
    }
    bytes
}

/// Runs `target` on its seeds and on `mutations` of each, or as many as `DEFT_SEEDS` asks for. A seed
/// must be accepted, or fuzzing would never get past the parser, unless its name starts with `refused`.
fn run(name: &str, target: fn(&[u8]) -> bool, mutations: u64) {
    let mutations = std::env::var("DEFT_SEEDS").map_or(mutations, |seeds| seeds.parse().expect("a number"));
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fuzz/seeds").join(name);
    let seeds: Vec<_> = fs::read_dir(folder).unwrap().map(Result::unwrap).collect();
    assert!(!seeds.is_empty());
    for entry in seeds {
        let (file, seed) = (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap());
        assert_eq!(catch_unwind(|| target(&seed)).ok(), Some(!file.starts_with("refused")), "{name}/{file}");
        for number in 0..mutations {
            let input = mutated(&seed, &mut Rng::with_seed(number));
            assert!(catch_unwind(|| target(&input)).is_ok(), "{name}/{file} as {}", input.escape_ascii());
        }
    }
}

#[test]
fn a_crafted_pack_is_refused_or_typed_with() {
    run("pack", targets::pack, 60);
}

#[test]
fn an_import_is_refused_or_gives_a_pack_that_types() {
    run("imports", targets::imports, 10);
}

#[test]
fn a_stored_file_is_set_aside_or_typed_with_and_saved_again() {
    run("stored", targets::stored, 15);
}

#[test]
fn a_file_of_the_lab_is_refused_or_used() {
    run("traces", targets::traces, 15);
}

#[test]
fn any_events_leave_a_keyboard_that_types() {
    run("events", targets::events, 5);
}

#[test]
fn a_crafted_model_is_refused_or_asked_for_a_word() {
    run("model", targets::model, 40);
}
