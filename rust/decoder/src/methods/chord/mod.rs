//! Five pads pressed together (Tarniceriu, Rimoldi and Dillenbourg).

mod confusion;
mod method;
mod table;

pub use self::confusion::Confusions;
pub(crate) use self::method::Chording;
pub use self::table::{Meaning, PADS, Table};
