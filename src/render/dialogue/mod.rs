//! Lessons in which the learner types answers. The screen and line mode drive the same ones.

mod pivots;

pub use self::pivots::Pivots;
use super::doc::Doc;
use crate::store::State;

pub trait Dialogue {
    fn title(&self) -> String;

    /// Said once, at the start.
    fn introduction(&self) -> Doc;

    /// What the question is about.
    fn board(&self) -> Doc;

    /// `None` once the lesson is over.
    fn question(&self) -> Option<String>;

    /// Takes a line that the learner typed, notes any progress, and replies.
    fn answer(&mut self, line: &str, progress: &mut State) -> Doc;
}
