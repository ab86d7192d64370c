//! Between the symbols on the keys and the text that they make.

/// Writes key symbols as text, and reads them back. In an alphabet the two are the same; in a
/// script that builds syllables they are not, so nothing else may assume a character for each touch.
pub(crate) trait Composer: Send + Sync {
    /// Appends the text for `symbols`.
    fn compose(&self, symbols: &str, text: &mut String);

    /// The symbols that would type `text`.
    fn decompose(&self, text: &str) -> String;
}

/// One character for each key.
pub(crate) struct Plain;

impl Composer for Plain {
    fn compose(&self, symbols: &str, text: &mut String) {
        text.push_str(symbols);
    }

    fn decompose(&self, text: &str) -> String {
        text.to_owned()
    }
}
