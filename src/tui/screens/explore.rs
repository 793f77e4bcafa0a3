//! Everything else that can be done with a problem, behind one key.

use super::chooser::Chooser;
use super::{Page, Practice, Replay};
use crate::analysis::compare::compare;
use crate::methods::{self, Failure};
use crate::model::choices::{Named, named};
use crate::render::messages::about;
use crate::render::{self, Subject};
use crate::tui::screen::{Context, Flow};

named! {
    Tool { Statement = "statement", Practice = "practice", Replay = "replay", Answer = "answer", Compare = "compare" }
}

pub fn choose() -> Flow {
    Chooser::open(t!("explore"), Tool::ALL.iter().map(|&tool| about("tool", tool)))
}

/// Opens the tool at this position of the list.
pub fn open(position: usize, subject: Subject, context: &mut Context) -> Flow {
    let Some(&tool) = Tool::ALL.get(position) else { return Flow::Stay };
    let exercise = subject.exercise.clone();
    let page = |write: Box<dyn Fn() -> render::doc::Doc>| {
        let exercise = exercise.clone();
        Page::new(move || (format!("{} · {}", exercise.name(), about("tool", tool)), write()))
    };
    match tool {
        Tool::Statement => Flow::open(page(Box::new(move || {
            let mut doc = render::problem::presented(&subject.exercise);
            doc.append(subject.rewriting());
            doc
        }))),
        Tool::Practice => Flow::open(Practice::new(&subject, context.level(), &[])),
        Tool::Replay => Flow::try_open(Replay::new(subject)),
        Tool::Answer => {
            let finding = methods::answer(&exercise.problem).map_err(Failure::told);
            Flow::try_open(finding.map(|finding| {
                page(Box::new(move || render::answer::finding(&subject.exercise, &finding)))
            }))
        }
        Tool::Compare => {
            let runs = compare(&subject.form, subject.strategy.seed).map_err(|_| t!("unproved"));
            Flow::try_open(runs.map(|runs| {
                page(Box::new(move || render::compare::comparison(&subject.form, &runs)))
            }))
        }
    }
}
