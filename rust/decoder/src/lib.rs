//! Turns touches into words.
