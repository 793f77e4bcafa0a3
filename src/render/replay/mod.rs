//! A method's work as a row of slides. A screen shows one at a time; a page shows them all.

mod dictionaries;
mod floats;
mod revised;
mod tree;
mod vertices;

use super::Subject;
use super::answer::finding;
use super::doc::Doc;
use super::problem::presented;
use crate::analysis::optima::Optima;
use crate::methods::{Finding, Work, answer};
use crate::model::Problem;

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
            Self::Interior(path, _) => path.iterates.len(),
            Self::Ellipsoids(cuts) => cuts.ellipsoids.len(),
            Self::Tree(tree) => tree.nodes.len(),
        }
    }

    /// Slide `k`, which must exist. `is_live` lays it out for a screen.
    pub fn slide(&self, subject: &Subject, k: usize, is_live: bool) -> Slide {
        match self {
            Self::Dictionaries(trace) => dictionaries::slide(subject, trace, k, is_live),
            Self::Revised(trace) => revised::slide(subject, trace, k, is_live),
            Self::Vertices(walk) => vertices::slide(subject, walk, k),
            Self::Interior(path, corners) => path.slide(subject, corners, k),
            Self::Ellipsoids(cuts) => cuts.slide(subject, k),
            Self::Tree(tree) => tree.slide(subject, k),
        }
    }
}

fn has_many_optima(problem: &Problem) -> bool {
    matches!(answer(problem), Ok(Finding::Proved(_, Some(Optima::Many(_)))))
}

/// The problem, every step and the answer.
pub fn worked_solution(subject: &Subject, work: &Work, found: &Finding, with_detail: bool) -> Doc {
    let mut doc = presented(&subject.exercise);
    if !work.steps().is_empty() {
        doc.append(subject.rewriting());
    }
    match work {
        Work::Interior(path, _) => {
            doc.append(path.page(subject, has_many_optima(&subject.exercise.problem)))
        }
        Work::Ellipsoids(cuts) => doc.append(cuts.page(subject)),
        Work::Tree(tree) => doc.append(tree.page(subject)),
        _ => (0..work.slide_count()).map(|k| work.slide(subject, k, false)).fold(
            &mut doc,
            |doc, slide| {
                doc.heading(slide.heading)
                    .append(slide.board)
                    .append(slide.comment)
                    .append(if with_detail { slide.detail } else { Doc::default() })
            },
        ),
    };
    doc.append(finding(&subject.exercise, found));
    doc
}
