//! What can be said of a problem beyond one answer.

pub mod bound;
pub mod compare;
pub mod optima;
