//! Where fingers land on keys that they can see, which every way of typing may draw on.

mod model;
mod observer;
#[cfg(feature = "papers")]
mod published;
mod slip_rate;

pub(crate) use self::model::TouchModel;
pub use self::model::{Gaussian, TouchHabits};
pub(crate) use self::observer::Observer;
pub(crate) use self::slip_rate::SlipRate;
