//! The files of other solvers, with their numbers read exactly.

pub mod cplex;
mod draft;
mod lexer;
pub mod lp_solve;
pub mod mps;
