//! A Kalman filter for where the keys are along one axis.
//!
//! A tap lands at its key's place in the layout, plus a linear function of that place, plus
//! noise. The function's coefficients are the state.

/// Across, then down.
pub(crate) type Pair = [f32; 2];

/// What a key's displacement depends on: 1, its place along this axis and along the other, and its
/// hand (−1 or 1). Their coefficients are the keyboard's offset, scale and tilt, and the gap
/// between the hands.
pub(super) type Terms = [f32; 4];

/// The four lasting coefficients, then two that fade within some taps: a sway of both hands
/// together, and of the two apart.
const STATES: usize = 6;
/// The term that each state multiplies.
const TERM: [usize; STATES] = [0, 1, 2, 3, 0, 3];
/// Noise follows Student's t with this many degrees of freedom: real taps have heavy tails.
pub(super) const FREEDOM: f32 = 4.0;

/// How a typist's hands move along one axis. Lengths are standard deviations, in keys.
pub(super) struct Motion {
    /// How far the scale, the tilt and the gap between the hands may be from the layout's.
    pub(super) shape: [f32; 3],
    /// How far each lasting coefficient drifts in a word.
    pub(super) drift: Terms,
    /// How far the offset moves between sentences.
    pub(super) rest: f32,
    /// The size of each sway, and the share of it that fades with each tap.
    pub(super) sway: [(f32, f32); 2],
    /// The noise of one tap, and of a second tap on the same key about the first.
    pub(super) noise: f32,
    pub(super) repeat: f32,
}

#[derive(Clone, Copy)]
pub(super) struct Filter {
    mean: [f32; STATES],
    covariance: [[f32; STATES]; STATES],
}

/// A filter's belief with each sway added to its term, which is quicker to ask about many keys.
pub(super) struct Forecast {
    mean: Terms,
    covariance: [Terms; 4],
}

#[inline]
fn dot<const N: usize>(a: &[f32; N], b: &[f32; N]) -> f32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// How much to trust a miss of this many variances: about 1, and far less for a stray tap.
pub(super) fn trust(variances: f32) -> f32 {
    (FREEDOM + 1.0) / (FREEDOM + variances)
}

impl Forecast {
    /// The mean and the variance of a key's displacement.
    #[inline]
    pub(super) fn at(&self, terms: &Terms) -> (f32, f32) {
        let mut spread = [0.0; 4];
        for (row, term) in self.covariance.iter().zip(terms) {
            spread = std::array::from_fn(|at| spread[at] + row[at] * term);
        }
        (dot(&self.mean, terms), dot(&spread, terms).max(0.0))
    }
}

impl Filter {
    pub(super) fn new(motion: &Motion) -> Self {
        let mut filter = Self { mean: [0.0; STATES], covariance: [[0.0; STATES]; STATES] };
        let [scale, tilt, gap] = motion.shape;
        filter.widen([0.0, scale, tilt, gap, motion.sway[0].0, motion.sway[1].0]);
        filter
    }

    /// Adds doubt about the first states.
    pub(super) fn widen<const N: usize>(&mut self, deviations: [f32; N]) {
        for (at, deviation) in deviations.into_iter().enumerate() {
            self.covariance[at][at] += deviation * deviation;
        }
    }

    /// Puts the middle of the keyboard at `place`, give or take `deviation`.
    pub(super) fn move_to(&mut self, place: f32, deviation: f32) {
        self.covariance.iter_mut().for_each(|row| row[0] = 0.0);
        (self.mean[0], self.covariance[0]) = (place, [0.0; STATES]);
        self.widen([deviation]);
    }

    /// Where the middle of the keyboard is.
    pub(super) fn offset(&self) -> f32 {
        self.mean[0] + self.mean[4]
    }

    /// How much larger the typist's keys are than the layout's.
    pub(super) fn scale(&self) -> f32 {
        1.0 + self.mean[1]
    }

    /// Lets the time of some taps pass, for a typist whose variances are `unsteadiness` times the usual.
    #[inline]
    pub(super) fn wait(&mut self, taps: i32, motion: &Motion, unsteadiness: f32) {
        for (at, (size, fading)) in (4..).zip(motion.sway) {
            let kept = (1.0 - fading).powi(taps);
            self.mean[at] *= kept;
            self.covariance[at].iter_mut().for_each(|cell| *cell *= kept);
            self.covariance.iter_mut().for_each(|row| row[at] *= kept);
            self.covariance[at][at] += unsteadiness * size * size * (1.0 - kept * kept);
        }
    }

    #[inline]
    pub(super) fn forecast(&self) -> Forecast {
        let fold = |row: &[f32; STATES]| [row[0] + row[4], row[1], row[2], row[3] + row[5]];
        let rows = self.covariance.each_ref().map(fold);
        let sum = |a: Terms, b: Terms| std::array::from_fn(|at| a[at] + b[at]);
        Forecast {
            mean: fold(&self.mean),
            covariance: [sum(rows[0], rows[4]), rows[1], rows[2], sum(rows[3], rows[5])],
        }
    }

    /// Takes in a key's displacement, seen with this noise variance. Returns how far it was from
    /// the forecast, and the variance that was forecast.
    #[inline]
    pub(super) fn observe(&mut self, terms: &Terms, displacement: f32, noise: f32) -> (f32, f32) {
        let terms = TERM.map(|at| terms[at]);
        let spread = self.covariance.each_ref().map(|row| dot(row, &terms));
        let (miss, variance) = (displacement - dot(&self.mean, &terms), noise + dot(&spread, &terms).max(0.0));
        let gain = trust(miss * miss / variance).min(1.0) / variance;
        for ((mean, row), own) in self.mean.iter_mut().zip(&mut self.covariance).zip(spread) {
            *mean += own * gain * miss;
            *row = std::array::from_fn(|at| row[at] - own * spread[at] * gain);
        }
        (miss, variance)
    }
}
