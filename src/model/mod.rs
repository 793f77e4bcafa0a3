//! Exact numbers, problems, and the certificates that prove an answer.

mod certificate;
pub mod choices;
mod dual;
mod linear;
pub mod matrix;
pub mod number;
mod problem;
mod value;
mod wall;

pub use certificate::{Answer, Proved, Unproved};
pub use dual::Dual;
pub use linear::{CommonDenominator, Linear, VariableId};
pub use number::Rational;
pub use problem::{Constraint, Limits, Problem, Sense, Side, Variable};
pub use value::Value;
pub use wall::Wall;
