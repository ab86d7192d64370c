//! What each fuzz target does with its input. `tests/fuzz.rs` runs the same code in CI.
//!
//! Each function panics on a fault, and returns whether the input was accepted. Whatever a parser
//! accepts is then typed with, since a value that passes the parser may still break the search.

mod events;
mod imports;
mod model;
mod pack;
mod stored;
mod traces;
mod typing;

pub use self::events::events;
pub use self::imports::imports;
pub use self::model::model;
pub use self::pack::pack;
pub use self::stored::stored;
pub use self::traces::traces;

/// The first line of `input`, which names the kind of file, and the file.
fn kind_and_file(input: &[u8]) -> (&str, &[u8]) {
    let end = input.iter().position(|&byte| byte == b'\n').unwrap_or(input.len());
    (str::from_utf8(&input[..end]).unwrap_or_default(), input.get(end + 1..).unwrap_or_default())
}
