//! Every way of solving a problem, behind one door.

mod large;
pub mod revised;
#[cfg(test)]
mod tests;
pub mod vertex;

use crate::analysis::optima::{Optima, optima};
use crate::model::choices::{Method, Rule};
use crate::model::{Answer, Problem, Proved, Rational, Unproved};
use crate::simplex::{Form, Outcome, Run, Setup, Step, Strategy, Trace};

/// The most entries that a dictionary may have, and that all the steps kept may have together.
const ENTRY_LIMIT: usize = 4_000_000;

/// How far a long run has got.
#[derive(Clone, Copy, Debug)]
pub enum Progress {
    Pivoting(u64),
    Searching(u64),
    Proving,
    Repairing(u64),
}

pub type Watch<'a> = &'a mut dyn FnMut(Progress);

/// What a method found.
#[derive(Clone, Debug)]
pub enum Finding {
    Proved(Proved, Option<Optima>),
    Cycling { length: u64 },
}

/// How a method got there.
#[derive(Clone, Debug)]
pub enum Work {
    Dictionaries(Trace),
    Revised(Trace),
    Vertices(vertex::Walk),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Unproved,
    /// The run has more steps than can be kept.
    TooManySteps(usize),
}

impl From<Unproved> for Failure {
    fn from(_: Unproved) -> Self {
        Self::Unproved
    }
}

/// About how many entries the problem's dictionary has.
pub fn entries(problem: &Problem) -> usize {
    let bounded =
        problem.variables.iter().filter(|variable| variable.limits.upper.is_some()).count();
    (problem.constraints.len() + bounded + 1).saturating_mul(problem.variables.len() + 1)
}

pub fn fits_a_dictionary(problem: &Problem) -> bool {
    entries(problem) <= ENTRY_LIMIT
}

impl Work {
    /// The dictionaries of a method that pivots; none for the others.
    pub fn steps(&self) -> &[Step] {
        match self {
            Self::Dictionaries(trace) | Self::Revised(trace) => &trace.steps,
            _ => &[],
        }
    }
}

impl Finding {
    /// The answer to a continuous problem.
    pub fn answer(&self) -> Option<&Answer> {
        if let Self::Proved(answer, _) = self { Some(answer) } else { None }
    }

    pub fn optimum(&self) -> Option<&[Rational]> {
        self.answer()?.optimum()
    }

    /// A feasible point, and a direction that improves it for ever.
    pub fn half_line(&self) -> Option<(&[Rational], &[Rational])> {
        if let Answer::Unbounded { values, ray } = self.answer()? {
            Some((values, ray))
        } else {
            None
        }
    }
    pub fn of(form: &Form, last: &Step, outcome: Outcome) -> Result<Self, Unproved> {
        match outcome {
            Outcome::Ended(ending) => {
                let answer = form.answer(last, ending)?;
                let optima = optima(&form.problem, &answer, Some((form, last)))?;
                Ok(Self::Proved(answer, optima))
            }
            Outcome::Cycling { length } => Ok(Self::Cycling { length }),
            Outcome::Stuck => Err(Unproved),
        }
    }
}

/// A run that has gone through `given`, the steps after the first that somebody else chose.
fn resumed<'a>(form: &'a Form, strategy: Strategy, given: &[Step]) -> Run<'a> {
    let mut run = Run::new(form, strategy);
    given.iter().for_each(|step| run.follow(step.clone()));
    run
}

/// Up to this size the teaching engine answers, so that its steps lead to the same optimum.
pub fn is_textbook(problem: &Problem) -> bool {
    problem.variables.len().max(problem.constraints.len()) <= 50 || entries(problem) <= 1000
}

/// The answer, by whichever way suits the problem.
pub fn answer(problem: &Problem) -> Result<Finding, Failure> {
    watched_answer(problem, &mut |_| ())
}

pub fn watched_answer(problem: &Problem, watch: Watch) -> Result<Finding, Failure> {
    if is_textbook(problem) {
        solve(&Form::new(problem, &Setup::default()), Rule::Mixed.into(), &[], watch)
    } else {
        Ok(Finding::Proved(large::solve(problem, watch)?, None))
    }
}

/// The answer alone, in memory that does not grow with the steps.
pub fn solve(
    form: &Form,
    strategy: Strategy,
    given: &[Step],
    watch: Watch,
) -> Result<Finding, Failure> {
    if !form.setup.method.pivots() {
        return Ok(work_out(form, strategy, given)?.1);
    }
    let (last, outcome) =
        resumed(form, strategy, given).finish(|step| watch(Progress::Pivoting(step.count)));
    Ok(Finding::of(form, &last, outcome)?)
}

/// The answer, and every step on the way.
pub fn work_out(
    form: &Form,
    strategy: Strategy,
    given: &[Step],
) -> Result<(Work, Finding), Failure> {
    let limit = (ENTRY_LIMIT / entries(&form.problem)).min(20 * Trace::SCREEN_LIMIT);
    let problem = &form.problem;
    let finish = |work, answer| -> Result<_, Failure> {
        let optima = optima(problem, &answer, None)?;
        Ok((work, Finding::Proved(answer, optima)))
    };
    match form.setup.method {
        Method::Revised => pivoted(form, strategy, given, limit)
            .map(|(trace, finding)| (Work::Revised(trace), finding)),
        Method::Vertex => vertex::walk(problem, limit)
            .and_then(|(walk, answer)| finish(Work::Vertices(walk), answer)),
        Method::Simplex | Method::Dual => pivoted(form, strategy, given, limit)
            .map(|(trace, finding)| (Work::Dictionaries(trace), finding)),
    }
}

fn pivoted(
    form: &Form,
    strategy: Strategy,
    given: &[Step],
    limit: usize,
) -> Result<(Trace, Finding), Failure> {
    let mut trace = resumed(form, strategy, given).record(limit);
    let outcome = trace.outcome.ok_or(Failure::TooManySteps(limit))?;
    let finding = Finding::of(form, trace.last(), outcome)?;
    if let Some((_, earlier)) = given.split_last() {
        trace.steps.splice(..0, [Step::first(form)].into_iter().chain(earlier.iter().cloned()));
    }
    Ok((trace, finding))
}
