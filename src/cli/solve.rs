//! `solve` and `compare`.

use std::mem::ManuallyDrop;

use super::args::{Compare, Solve};
use super::console::Console;
use super::deadline::Deadline;
use super::meter::Meter;
use super::{Exit, Outcome, input};
use crate::formats::{Exercise, harmless, shortened};
use crate::methods::{self, Finding};
use crate::model::choices::{Method, Named, Rule};
use crate::render::replay::worked_solution;
use crate::render::{Subject, answer, json};
use crate::simplex::{Decision, Pivot, Step};
use crate::tutor::judge_pivot;

pub fn solve(args: &Solve, mut console: Console) -> Outcome {
    console.is_fragment = args.fragment;
    let (deadline, mut meter) = (Deadline::after(args.time_limit), Meter::new());
    let mut exercise = input::exercise(&args.problem, &args.course, console)?;
    // An exercise may open with a rule that cycles; an answer is wanted here.
    exercise.rule = Some(Rule::Mixed);
    args.engine.apply(&mut exercise);
    let wants_steps = args.steps || args.detail;
    let report = |exercise: &Exercise, finding: &Finding| {
        console.report(
            args.format,
            || answer::finding(exercise, finding),
            || json::finding(&exercise.problem, finding),
        )
    };
    let has_own_way = args.engine.rule.is_some()
        || !args.pivots.is_empty()
        || exercise.method.is_some_and(|method| method != Method::Simplex);
    if !(wants_steps || has_own_way || methods::is_textbook(&exercise.problem)) {
        let finding =
            methods::watched_answer(&exercise.problem, &mut |progress| meter.follow(progress))?;
        drop((deadline, meter));
        // Freeing a large model number by number takes longer than leaving it to the system.
        return report(&ManuallyDrop::new(exercise), &ManuallyDrop::new(finding));
    }
    let subject = input::subject(exercise, args.engine.seed)?;
    let (given, problem) = (given_steps(&subject, &args.pivots)?, &subject.exercise.problem);
    if !wants_steps {
        let finding = methods::solve(&subject.form, subject.strategy, &given, &mut |progress| {
            meter.follow(progress)
        })?;
        drop((deadline, meter));
        return report(&subject.exercise, &finding);
    }
    let (work, finding) = methods::work_out(&subject.form, subject.strategy, &given)?;
    drop(deadline);
    let as_json = || {
        let mut answer = json::finding(problem, &finding);
        json::add_work(&mut answer, &subject.form, &work);
        answer
    };
    console.report(args.format, || worked_solution(&subject, &work, &finding, args.detail), as_json)
}

/// The steps after the first that `--pivots` leads to, changing phase where one ends.
fn given_steps(subject: &Subject, pairs: &[String]) -> Result<Vec<Step>, Exit> {
    let form = &*subject.form;
    if !pairs.is_empty() && !form.setup.method.pivots() {
        return Err(t!(
            "usage-conflict",
            arg = "--pivots",
            other = format!("--method {}", form.setup.method.name())
        )
        .into());
    }
    let mut steps: Vec<Step> = Vec::new();
    for (pair, position) in pairs.iter().map(|pair| harmless(pair)).zip(1_usize..) {
        let refusal = |cause: String| t!("bad-pivot", pair = shortened(&pair), position, cause);
        let mut step = steps.last().cloned().unwrap_or_else(|| Step::first(form));
        if subject.strategy.decide(form, &step) == Decision::NextPhase {
            step = step.next_phase(form);
            steps.push(step.clone());
        }
        let pivot = Pivot::parse(form, &step, &pair).map_err(|bad| refusal(bad.told()))?;
        judge_pivot(form, &step, pivot)
            .map_err(|mistake| refusal(subject.voice(&step).mistake(mistake)))?;
        steps.extend(step.after(pivot));
    }
    Ok(steps)
}

pub fn compare(args: &Compare, console: Console) -> Outcome {
    let exercise = input::relaxed(input::exercise(&args.problem, &args.course, console)?, console);
    let form = input::subject(exercise, args.seed)?.form;
    let runs = crate::analysis::compare::compare(&form, args.seed)?;
    console.report(
        args.output.format,
        || crate::render::compare::comparison(&form, &runs),
        || json::comparison(&form, &runs),
    )
}
