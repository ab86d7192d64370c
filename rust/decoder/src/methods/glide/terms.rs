//! The kinds of evidence for a word, and what each weighs.
//!
//! The weights are fitted to recorded strokes by the `fit` module, which prints them. They are in
//! bits of the language model, so a glided word's cost adds up with a tapped one's.

macro_rules! terms {
    ($($(#[$doc:meta])* $name:ident = $weight:expr;)*) => {
        /// One kind of evidence.
        #[derive(Clone, Copy, Debug)]
        pub(super) enum Term {
            $($(#[$doc])* $name,)*
        }

        /// Every term, with what one unit of it costs.
        pub(super) const WEIGHTS: [(Term, f32); [$(Term::$name),*].len()] = [$((Term::$name, $weight)),*];
    };
}

terms! {
    /// The word's cost in its context.
    Language = 1.00;
    /// Each key visited. It pays back what an ordinary miss costs.
    Key = -2.45;
    /// The miss of the first key by the landing.
    Landing = 2.54;
    /// How much of that miss is vertical rather than horizontal.
    LandingRow = 1.36;
    /// The miss of the first key where the path meets it.
    FirstKey = 2.33;
    /// The miss of each key between the first and the last.
    InnerKey = 0.75;
    /// That times the finger's slowness there: a slow finger is where it means to be.
    SlowMiss = 1.50;
    /// The miss of the last key where the path meets it.
    LastKey = 1.22;
    /// The miss of the last key by the lift.
    Lift = 1.75;
    /// Each miss once the word's mean miss is taken out, which compares shapes.
    Shape = 1.08;
    /// Each key of path that runs in another direction than its leg, by the chord of the angle.
    Heading = 1.25;
    /// Each key of path after the last letter.
    Tail = 1.36;
    /// Each key that lies on the way, and so shows no corner.
    Straight = 0.94;
    /// The finger's slowness at each inner key.
    Slowness = -1.19;
    /// Each corner of the path that no key explains.
    StrayCorner = 1.33;
    /// Each pause that no key explains.
    StrayPause = 1.99;
    /// Each leg that took less time than this user needs.
    Rushed = 2.58;
    /// Each key that stands for two letters.
    Double = -1.15;
    /// How long the finger stays at such a key, at rest or in a loop.
    DoubleLinger = -1.20;
}

/// How much of each term a reading has.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Terms(pub(super) [f32; WEIGHTS.len()]);

impl Terms {
    pub(super) fn add(&mut self, term: Term, amount: f32) {
        self.0[term as usize] += amount;
    }

    pub(super) fn bits(&self) -> f32 {
        self.0.iter().zip(WEIGHTS).map(|(amount, (_, weight))| amount * weight).sum()
    }
}
