//! What a parameter is called and what it measures.

/// Parameter files count costs as Bi, Ouyang and Zhai do, where 1.0 is about 30 bits.
pub(crate) const BITS_PER_UNIT: f32 = 30.0;

/// What a parameter measures, which sets its range and how a tuner should move it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParamKind {
    /// Added to a hypothesis; 1.0 is 30 bits. From 0 to 5, the range that the paper searches.
    Cost,
    /// A multiplier, or a length in key sizes. From 0 to 5.
    Factor,
    /// A position in key sizes. From −1 to 1.
    Offset,
    /// A whole number from 0 to this that chooses a method or limits work. Not for tuning.
    Switch(u16),
    /// A cost or a margin in plain bits, from 0 to 100.
    Bits,
}

impl ParamKind {
    /// The values allowed.
    pub fn range(self) -> std::ops::RangeInclusive<f32> {
        match self {
            Self::Cost | Self::Factor => 0.0..=5.0,
            Self::Bits => 0.0..=100.0,
            Self::Offset => -1.0..=1.0,
            Self::Switch(most) => 0.0..=most.into(),
        }
    }
}

/// The name and kind of one parameter.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ParamSpec {
    /// Its name in a parameter file.
    pub name: &'static str,
    /// What it measures.
    pub kind: ParamKind,
}
