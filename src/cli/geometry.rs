//! `bases` and `plot`.

use super::args::{Analysis, Plot};
use super::console::Console;
use super::{Outcome, input};
use crate::methods::work_out;
use crate::model::choices::Rule;
use crate::render::Subject;
use crate::render::bases::Bases;
use crate::render::picture::Figure;

pub fn bases(args: &Analysis, console: Console) -> Outcome {
    let exercise = input::relaxed(input::exercise(&args.problem, &args.course, console)?, console);
    let bases = Bases::of(&Subject::new(exercise, 0))?;
    console.report(args.output.format, || bases.doc(), || bases.json())
}

pub fn plot(args: &Plot, console: Console) -> Outcome {
    let mut exercise = input::exercise(&args.problem, &args.course, console)?;
    exercise.rule.get_or_insert(Rule::Mixed);
    args.engine.apply(&mut exercise);
    let subject = Subject::drawable(exercise, args.engine.seed)?;
    let (work, _) = work_out(&subject.form, subject.strategy, &[])?;
    let figure = work
        .slide(&subject, work.slide_count() - 1, true)
        .figure
        .unwrap_or_else(|| Figure::new(&subject));
    console.deliver(args.output.as_deref(), &figure.scene(0).svg(&subject.exercise.name()))
}
