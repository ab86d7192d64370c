//! The Deft keyboard at the command line.

fn main() {}
