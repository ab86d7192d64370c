//! The sentence model's file, runtime and worker.

mod files;
mod real;
mod reference;
mod running;
mod toy;
mod worker;
