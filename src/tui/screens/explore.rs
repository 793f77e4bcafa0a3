//! Everything else that can be done with a problem, behind one key.

use super::chooser::Chooser;
use super::gallery::{Exhibit, Gallery};
use super::what_if::WhatIf;
use super::{Page, Practice, Replay, Talk};
use crate::analysis::compare::compare;
use crate::methods::{self, Failure};
use crate::model::choices::{Method, Start, named};
use crate::render::bases::Bases;
use crate::render::dialogue::Bound;
use crate::render::doc::Doc;
use crate::render::messages::about;
use crate::render::{self, Subject};
use crate::tui::screen::{Context, Flow};

named! {
    Tool {
        Statement = "statement", Practice = "practice", Replay = "replay", Answer = "answer", Start = "start", Method = "method",
        Compare = "compare", Bases = "bases", Dual = "dual", Bound = "bound", Sensitivity = "sensitivity",
    }
}

pub fn choose(subject: Subject) -> Flow {
    Chooser::among(t!("explore"), "tool", move |tool, context| open(tool, &subject, context))
}

fn open(tool: Tool, subject: &Subject, context: &mut Context) -> Flow {
    let own = subject.clone();
    match tool {
        Tool::Statement => Flow::open(page(tool, subject, move || {
            let mut doc = render::problem::presented(&own.exercise);
            doc.append(own.rewriting());
            doc
        })),
        Tool::Practice => Flow::open(Practice::new(subject, context.level(), &[])),
        Tool::Replay => Flow::try_open(Replay::new(own)),
        Tool::Answer => {
            let finding = methods::answer(&subject.exercise.problem).map_err(Failure::told);
            Flow::try_open(finding.map(|finding| {
                page(tool, subject, move || render::answer::finding(&own.exercise, &finding))
            }))
        }
        Tool::Start => {
            Chooser::among(about("tool", tool), "start", move |start: Start, context| {
                context.store.update(|state| state.set(start));
                let subject =
                    own.with(|exercise| (exercise.start, exercise.method) = (Some(start), None));
                Flow::open(Practice::new(&subject, context.level(), &[]))
            })
        }
        Tool::Method => {
            Chooser::among(about("tool", tool), "method", move |method: Method, context| {
                let mut subject = own.with(|exercise| exercise.method = Some(method));
                if !method.pivots() && subject.exercise.problem.has_integers() {
                    subject = subject.with(|exercise| {
                        exercise.title =
                            t!("relaxation-of", title = exercise.name()).as_str().into();
                        exercise.problem.relax();
                    });
                }
                if method.pivots() {
                    Flow::open(Practice::new(&subject, context.level(), &[]))
                } else {
                    Flow::try_open(Replay::new(subject))
                }
            })
        }
        Tool::Compare => {
            let runs = compare(&subject.form, subject.strategy.seed).map_err(|_| t!("unproved"));
            Flow::try_open(runs.map(|runs| Gallery::new(Exhibit::Rules(own, runs))))
        }
        Tool::Dual => {
            Flow::open(page(tool, subject, move || own.exercise.problem.dual().doc(&own.exercise)))
        }
        Tool::Bound => Flow::try_open(Bound::new(subject).map(|bound| Talk::new(Box::new(bound)))),
        Tool::Sensitivity => Flow::try_open(WhatIf::new(subject)),
        Tool::Bases => {
            Flow::try_open(Bases::of(subject).map(|bases| Gallery::new(Exhibit::Bases(bases))))
        }
    }
}

fn page(tool: Tool, subject: &Subject, write: impl Fn() -> Doc + 'static) -> Page {
    let exercise = subject.exercise.clone();
    Page::new(move || (format!("{} · {}", exercise.name(), about("tool", tool)), write()))
}
