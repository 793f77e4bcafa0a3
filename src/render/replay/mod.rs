//! A method's work as a row of slides. A screen shows one at a time; a page shows them all.

mod dictionaries;
mod revised;
mod vertices;

use super::Subject;
use super::answer::finding;
use super::doc::Doc;
use super::problem::presented;
use crate::methods::{Finding, Work};

#[derive(Clone, Debug, Default)]
pub struct Slide {
    pub heading: String,
    pub board: Doc,
    pub comment: Doc,
    /// The arithmetic behind the next step.
    pub detail: Doc,
    pub dual: Doc,
    pub figure: Option<super::picture::Figure>,
}

impl Work {
    pub fn slide_count(&self) -> usize {
        match self {
            Self::Dictionaries(trace) | Self::Revised(trace) => trace.steps.len(),
            Self::Vertices(walk) => walk.stops.len().max(1),
        }
    }

    /// Slide `k`, which must exist. `is_live` lays it out for a screen.
    pub fn slide(&self, subject: &Subject, k: usize, is_live: bool) -> Slide {
        match self {
            Self::Dictionaries(trace) => dictionaries::slide(subject, trace, k, is_live),
            Self::Revised(trace) => revised::slide(subject, trace, k, is_live),
            Self::Vertices(walk) => vertices::slide(subject, walk, k),
        }
    }
}

/// The problem, every step and the answer.
pub fn worked_solution(subject: &Subject, work: &Work, found: &Finding, with_detail: bool) -> Doc {
    let mut doc = presented(&subject.exercise);
    if !work.steps().is_empty() {
        doc.append(subject.rewriting());
    }
    for k in 0..work.slide_count() {
        let Slide { heading, board, comment, detail, .. } = work.slide(subject, k, false);
        doc.heading(heading).append(board).append(comment);
        if with_detail {
            doc.append(detail);
        }
    }
    doc.append(finding(&subject.exercise, found));
    doc
}
