//! The pack format: an FST lexicon with word and letter n-grams.
