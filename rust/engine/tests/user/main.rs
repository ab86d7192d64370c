//! What users store: the files, their survival, and the requests that change them.

mod clips;
mod codes;
mod durability;
mod exchange;
mod formats;
mod imports;
mod languages;
mod phone;
mod spelling;
mod words;
