//! The bridge between the Android shell and the engine.
//!
//! Every native method runs inside [`guard::guard`], so an error or a panic reaches Kotlin as an
//! `IllegalStateException`. Kotlin holds native objects by numbers from [`handles::Handles`],
//! never by address.

#![allow(unsafe_code, reason = "native methods are exported by name, and packs arrive as descriptors")]
#![allow(unreachable_pub, reason = "the JVM finds native methods by symbol")]

#[cfg(feature = "unwinder")]
use unwinding as _;

mod guard;
mod handles;
mod keyboard;
mod model;
mod user;
