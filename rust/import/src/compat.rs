//! What only callers of the first release need.

/// Whether `c` is a letter, or a mark or joiner that belongs to one.
#[deprecated(note = "use `deft_text::is_letter`")]
pub fn is_letter(c: char) -> bool {
    deft_text::is_letter(c)
}
