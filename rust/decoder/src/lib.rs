//! Turns touches into words.

mod geometry;
mod options;

pub use geometry::{Geometry, GeometryError, Key, Point, StrokePoint};
pub use options::{Favour, Mode, Strength};
