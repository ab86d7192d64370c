//! Keyboards, and a simulated finger that glides across them.

use deft_decoder::{Geometry, Key, Point, StrokePoint};

/// The time between two reports of the screen.
const TICK_MS: f32 = 16.0;

/// Centred rows of keys of one size, with a space bar below.
pub(crate) fn keyboard(rows: [&str; 3], w: f32, h: f32) -> Geometry {
    let mut keys = vec![Key { label: ' ', x: 0.0, y: 3.0 * h, w: 5.0 * w, h }];
    for (row, letters) in (0u8..).zip(rows) {
        let middle = (letters.chars().count() - 1) as f32 / 2.0;
        let key = |(at, label)| Key { label, x: (f32::from(at) - middle) * w, y: f32::from(row) * h, w, h };
        keys.extend((0u8..).zip(letters.chars()).map(key));
    }
    Geometry::new(keys).unwrap()
}

pub(crate) fn qwerty() -> Geometry {
    keyboard(["qwertyuiop", "asdfghjkl", "zxcvbnm"], 108.0, 160.0)
}

/// How a simulated person glides. Lengths are in keys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Finger {
    /// The standard deviation of its aim.
    pub(crate) scatter: f32,
    /// How far it runs past the last key.
    pub(crate) overshoot: f32,
    /// The time for a leg of one key. Longer legs take longer by the square root.
    pub(crate) leg_ms: f32,
    /// Whether it keeps one speed, rather than slowing at each key.
    pub(crate) even: bool,
}

impl Finger {
    pub(crate) const EXACT: Self = Self { scatter: 0.0, overshoot: 0.0, leg_ms: 180.0, even: false };

    /// A stroke over the keys of `letters`, the same for the same `seed`.
    pub(crate) fn glide(&self, letters: &str, geometry: &Geometry, seed: u64) -> Vec<StrokePoint> {
        let (w, h) = (geometry.key_width(), geometry.key_height());
        let mut random = fastrand::Rng::with_seed(seed);
        let mut noise = || self.scatter * ((0..12).map(|_| random.f32()).sum::<f32>() - 6.0);
        let mut keys: Vec<&Key> = letters.chars().map(|c| geometry.key(c).unwrap()).collect();
        keys.dedup();
        let mut aims: Vec<[f32; 2]> = keys.iter().map(|key| [key.x / w + noise(), key.y / h + 0.6 * noise()]).collect();
        if let [.., from, to] = &mut aims[..] {
            let share = self.overshoot / (to[0] - from[0]).hypot(to[1] - from[1]);
            *to = [0, 1].map(|axis| to[axis] + share * (to[axis] - from[axis]));
        }
        let mut path = vec![aims[0]];
        for leg in aims.windows(2) {
            let length = (leg[1][0] - leg[0][0]).hypot(leg[1][1] - leg[0][1]);
            let ticks = (self.leg_ms * if self.even { length / 2.0 } else { length.sqrt() } / TICK_MS).ceil();
            for tick in 1..=ticks as u16 {
                let time = f32::from(tick) / ticks;
                let share = if self.even { time } else { time * time * (3.0 - 2.0 * time) };
                path.push([0, 1].map(|axis| leg[0][axis] + share * (leg[1][axis] - leg[0][axis])));
            }
        }
        let point = |(tick, [x, y]): (u32, [f32; 2])| StrokePoint {
            point: Point { x: x * w, y: y * h },
            ms: tick * TICK_MS as u32,
        };
        (0..).zip(path).map(point).collect()
    }
}
