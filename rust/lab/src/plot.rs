//! Drawing taps and fitted ellipses over a layout.

use deft_decoder::{Gaussian, Key, Params, TouchHabits};

use crate::LabelledTaps;
use crate::svg::{COLOURS, FAINT, Svg};

/// The width of the picture, and the room above the keys for its title, in pixels.
const WIDTH: f64 = 1100.0;
const HEADING: f64 = 36.0;
/// The room around the keys for taps that miss them, in key widths.
const MARGIN: f64 = 0.6;
/// The most taps drawn. More only darken the picture.
const MAX_TAPS: usize = 6000;
/// The ellipse at this many standard deviations holds 95% of a bivariate Gaussian.
const DEVIATIONS: f64 = 2.448;
/// Straight pieces in an ellipse.
const PIECES: u32 = 48;

/// An SVG of the taps, each in the colour of the key meant, and the ellipse that `model` gives
/// each key.
pub fn plot_taps(taps: &LabelledTaps, model: &TouchHabits) -> String {
    let geometry = &taps.set.geometry;
    let keys = geometry.keys();
    let margin = MARGIN * f64::from(geometry.key_width());
    let reach = |edge: fn(&Key) -> f32| f64::from(keys.iter().map(edge).fold(f32::MIN, f32::max)) + margin;
    let (left, right) = (-reach(|key| key.w / 2.0 - key.x), reach(|key| key.x + key.w / 2.0));
    let (top, bottom) = (-reach(|key| key.h / 2.0 - key.y), reach(|key| key.y + key.h / 2.0));
    let scale = WIDTH / (right - left).max(bottom - top);
    let place = |x: f64, y: f64| [(x - left) * scale, (y - top) * scale + HEADING];
    // A point of a key, in its own width and height from its centre.
    let within = |key: &Key, [x, y]: [f64; 2]| {
        place(f64::from(key.x) + x * f64::from(key.w), f64::from(key.y) + y * f64::from(key.h))
    };

    let shown = taps.taps.iter().step_by(taps.taps.len().div_ceil(MAX_TAPS));
    let title = format!("{}: {} of {} taps, and each key's 95% ellipse", taps.set.name, shown.len(), taps.taps.len());
    let mut svg = Svg::new(WIDTH, (bottom - top) * scale + HEADING, &title);
    svg.text([margin * scale, 28.0], 16, "start", &title);
    for key in keys {
        let corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.5]];
        svg.line(corners.map(|corner| within(key, corner)), FAINT, 1.0);
    }
    let colours = colours(keys);
    for (meant, tap) in shown {
        let colour = colours[keys.iter().position(|key| key == *meant).unwrap_or_default()];
        svg.circle(place(tap.x.into(), tap.y.into()), 1.8, &format!(r#"fill="{colour}" fill-opacity="0.45""#));
    }
    for ((key, gaussian), colour) in keys.iter().zip(model.gaussians(geometry, &Params::default())).zip(colours) {
        svg.line(ellipse(&gaussian).map(|point| within(key, point)), colour, 1.8);
        let [x, y] = within(key, [-0.5, -0.5]);
        svg.text([x + 5.0, y + 18.0], 17, "start", &key.label.to_string());
    }
    svg.finish()
}

/// A colour for each key: the one whose nearest use so far is furthest away.
fn colours(keys: &[Key]) -> Vec<&'static str> {
    let mut chosen: Vec<&str> = Vec::new();
    for key in keys {
        let distance = |colour: &str| {
            let users = keys.iter().zip(&chosen).filter(|(_, used)| **used == colour);
            users
                .map(|(other, _)| ((other.x - key.x) / key.w).hypot((other.y - key.y) / key.h))
                .fold(f32::MAX, f32::min)
        };
        chosen.extend(COLOURS.into_iter().max_by(|a, b| distance(a).total_cmp(&distance(b))));
    }
    chosen
}

/// A circle, stretched by the Cholesky factor of the covariance.
fn ellipse(fit: &Gaussian) -> impl Iterator<Item = [f64; 2]> {
    let [x, y, xx, yy, xy] = [fit.x, fit.y, fit.xx, fit.yy, fit.xy].map(f64::from);
    let (across, shear, down) = (xx.sqrt(), xy / xx.sqrt(), (yy - xy * xy / xx).max(0.0).sqrt());
    (0..=PIECES).map(move |piece| {
        let (sin, cos) = (std::f64::consts::TAU * f64::from(piece) / f64::from(PIECES)).sin_cos();
        [x + DEVIATIONS * across * cos, y + DEVIATIONS * (shear * cos + down * sin)]
    })
}
