//! Reading and writing problems. Nothing here touches the disk.

pub mod catalogue;
mod decode;
mod entry;
mod exercise;
mod expression;
mod fault;
mod numerals;
mod row;
mod spelling;
mod symbols;
mod token;
mod toml;

pub use decode::{MAX_BYTES, decode, harmless};
pub use entry::{Entry, find_name};
pub use exercise::{Exercise, Syntax, Text};
pub use expression::MAX_DEPTH;
pub use fault::{Cause, Doubt, Place, ReadError, nearest, shortened};
use fault::{Doubts, Fault, Span};

/// An exercise, and where its text could be meant another way.
#[derive(Clone, Debug)]
pub struct Reading {
    pub exercise: Exercise,
    pub doubts: Vec<(Doubt, Place)>,
}

/// Reads a problem in any syntax. The name becomes its id.
pub fn read(name: &str, bytes: &[u8]) -> Result<Reading, ReadError> {
    let text = toml::straightened(&decode(bytes)?);
    let _ = toml::recognises(&text);
    let (mut exercise, doubts) = toml::read(&text).map_err(|fault| fault.in_text(&text))?;
    exercise.id = harmless(name);
    let doubts = doubts.0.into_iter().map(|(doubt, span)| (doubt, Place::of(&text, &span)));
    Ok(Reading { exercise, doubts: doubts.collect() })
}
