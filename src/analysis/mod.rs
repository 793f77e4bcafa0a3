//! What can be said of a problem beyond one answer.

pub mod bases;
pub mod bound;
pub mod compare;
pub mod geometry;
pub mod optima;
#[cfg(test)]
mod tests;
