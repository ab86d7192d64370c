//! Seeded random numbers that are the same on every machine.

use fastrand::Rng;

/// The generator for one numbered part of a seeded job. Parts do not depend on each other, so a
/// job can be taken up at any of them.
pub(crate) fn stream(seed: u64, part: u64) -> Rng {
    Rng::with_seed(Rng::with_seed(Rng::with_seed(seed).u64(..) ^ part).u64(..))
}

/// A draw from the standard normal distribution, by the Box–Muller transform.
pub(crate) fn normal(rng: &mut Rng) -> f32 {
    let radius = (-2.0 * (1.0 - rng.f64()).ln()).sqrt();
    (radius * (std::f64::consts::TAU * rng.f64()).cos()) as f32
}
