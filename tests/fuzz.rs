//! The fuzz targets, run briefly: every seed, and seeded mutations of each.

#[path = "../fuzz/src/lib.rs"]
#[allow(unreachable_pub, reason = "it is the root of a library in fuzz/")]
mod targets;

use std::fs;
use std::panic::catch_unwind;
use std::path::Path;

use proptest::prelude::*;
use proptest::sample::{Index, select};

/// Values at the edges of what number parsers and the types behind them take.
const NUMBERS: [&str; 9] =
    ["0", "-1", "65535", "4294967295", "18446744073709551615", "3e38", "-3e38", "1e-40", "1e999"];

/// What is done at one place of a seed.
#[derive(Clone, Debug)]
enum Mutation {
    Set(u8),
    Copy(Index),
    Flip(u8),
    Insert(Index),
    /// Replaces the next number.
    Number(&'static str),
}

fn mutation() -> impl Strategy<Value = Mutation> {
    prop_oneof![
        1 => any::<u8>().prop_map(Mutation::Set),
        1 => any::<Index>().prop_map(Mutation::Copy),
        1 => (0..8u8).prop_map(Mutation::Flip),
        1 => any::<Index>().prop_map(Mutation::Insert),
        2 => select(&NUMBERS).prop_map(Mutation::Number),
    ]
}

fn mutated(seed: &[u8], mutations: Vec<(Index, Mutation)>) -> Vec<u8> {
    let mut bytes = seed.to_vec();
    for (at, mutation) in mutations {
        let at = at.index(bytes.len());
        match mutation {
            Mutation::Set(byte) => bytes[at] = byte,
            Mutation::Copy(from) => bytes[at] = *from.get(seed),
            Mutation::Flip(bit) => bytes[at] ^= 1 << bit,
            Mutation::Insert(from) => bytes.insert(at, *from.get(seed)),
            Mutation::Number(number) => {
                let start = at + bytes[at..].iter().take_while(|byte| !byte.is_ascii_digit()).count();
                let end = start + bytes[start..].iter().take_while(|byte| b"0123456789.".contains(byte)).count();
                bytes.splice(start..end, number.bytes());
            }
        }
    }
    bytes
}

/// Runs `target` on its seeds and on `cases` mutated copies of each. A seed must be accepted, or
/// fuzzing would never get past the parser, unless its name starts with `refused`.
fn run(name: &str, target: fn(&[u8]) -> bool, cases: u32) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fuzz/seeds").join(name);
    let seeds: Vec<_> = fs::read_dir(folder).unwrap().map(Result::unwrap).collect();
    assert!(!seeds.is_empty());
    for entry in seeds {
        let (file, seed) = (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap());
        assert_eq!(catch_unwind(|| target(&seed)).ok(), Some(!file.starts_with("refused")), "{name}/{file}");
        let mutations = prop::collection::vec((any::<Index>(), mutation()), 1..4);
        proptest!(ProptestConfig::with_cases(cases), |(mutations in mutations)| {
            let input = mutated(&seed, mutations);
            prop_assert!(catch_unwind(|| target(&input)).is_ok(), "{name}/{file} as {}", input.escape_ascii());
        });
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
