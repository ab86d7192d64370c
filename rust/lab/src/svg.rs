//! The little of SVG that the lab's pictures need.

/// Text and axes.
pub(crate) const INK: &str = "#222222";
/// Outlines and whatever is in the background.
pub(crate) const FAINT: &str = "#c4c4c4";
/// Colours that people with any colour vision tell apart, from Okabe and Ito.
pub(crate) const COLOURS: [&str; 5] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00"];

/// A picture on a white ground. Lengths are in pixels.
pub(crate) struct Svg(String);

impl Svg {
    pub(crate) fn new(width: f64, height: f64, title: &str) -> Self {
        let mut svg = Self(String::new());
        svg.add(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0}" height="{height:.0}" viewBox="0 0 {width:.0} {height:.0}" font-family="sans-serif">"#
        ));
        svg.add(format!("<title>{}</title>", escaped(title)));
        svg.add(format!(r#"<rect width="{width:.0}" height="{height:.0}" fill="white"/>"#));
        svg
    }

    /// Adds an element.
    pub(crate) fn add(&mut self, element: String) {
        self.0 += &element;
        self.0.push('\n');
    }

    /// `anchor` is `start`, `middle` or `end`.
    pub(crate) fn text(&mut self, [x, y]: [f64; 2], size: u8, anchor: &str, text: &str) {
        let text = escaped(text);
        self.add(format!(
            r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" text-anchor="{anchor}" fill="{INK}">{text}</text>"#
        ));
    }

    /// `style` holds attributes, such as `fill="red"`.
    pub(crate) fn circle(&mut self, [x, y]: [f64; 2], radius: f64, style: &str) {
        self.add(format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" {style}/>"#));
    }

    pub(crate) fn line(&mut self, points: impl IntoIterator<Item = [f64; 2]>, colour: &str, width: f64) {
        let points: Vec<String> = points.into_iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        self.add(format!(
            r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="{width}"/>"#,
            points.join(" ")
        ));
    }

    pub(crate) fn finish(self) -> String {
        self.0 + "</svg>\n"
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(char::is_control, "\u{fffd}")
}
