//! Where fingers land on keys that they can see, which every way of typing may draw on.

mod care;
mod model;
mod observer;
#[cfg(feature = "papers")]
mod published;

pub(crate) use self::care::{Care, Needs, Rate, Record};
pub(crate) use self::model::TouchModel;
pub use self::model::{Gaussian, TouchHabits};
pub(crate) use self::observer::Observer;
