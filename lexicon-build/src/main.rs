//! Builds Deft packs from word lists and text.

fn main() {}
