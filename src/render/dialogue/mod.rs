//! Lessons in which the learner types answers. The screen and line mode drive the same ones.

mod bound;
mod branching;
mod drill;
mod pivots;

pub use self::bound::Bound;
pub use self::branching::Branching;
pub use self::drill::Drill;
pub use self::pivots::Pivots;
use super::doc::Doc;
use super::picture::Figure;
use crate::store::State;

fn asks_hint(line: &str) -> bool {
    ["?", "hint", "indice", "help", "aide"].contains(&line.trim().to_lowercase().as_str())
}

pub trait Dialogue {
    fn title(&self) -> String;

    /// Said once, at the start.
    fn introduction(&self) -> Doc;

    /// What the question is about.
    fn board(&self) -> Doc;

    fn figure(&self) -> Option<Figure> {
        None
    }

    /// `None` once the lesson is over.
    fn question(&self) -> Option<String>;

    /// Takes a line that the learner typed, notes any progress, and replies.
    fn answer(&mut self, line: &str, progress: &mut State) -> Doc;
}
