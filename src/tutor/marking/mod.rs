//! Marks written work as a good teacher does: after a slip it follows the student's own numbers,
//! so that one mistake is reported once.

mod basis;
mod margins;
mod numbers;
mod verdict;

use itertools::Itertools;

pub use self::margins::{Margin, WrongMargin};
use super::{Claim, Computation, Mistake, Quantity, Slip, judge_claim, judge_first, judge_pivot};
use crate::formats::work::{Board, Label, Work};
use crate::formats::{Cause, Entry, Fault};
use crate::model::Value;
use crate::model::choices::{Notation, Start};
use crate::simplex::{Column, Dictionary, Form, Line, Phase, Pivot, Step, Task, Var};

#[derive(Clone, Debug)]
pub struct WrongNumber {
    pub place: (Line, Column),
    pub found: Entry,
    pub expected: Value,
    pub slip: Option<Slip>,
    pub computation: Option<Computation>,
    /// Whether it opens a phase, rather than follows from a pivot.
    pub is_setup: bool,
}

#[derive(Clone, Debug)]
pub enum Flaw {
    Number(Box<WrongNumber>),
    Margin(Box<WrongMargin>),
    /// The row of this variable kept the label of the one that left.
    Label(Var),
    Start(Mistake),
    Entering(Mistake),
    Leaving(Mistake),
    Claim(Mistake),
    Reading(Quantity, Entry),
}

impl Flaw {
    pub fn number(&self) -> Option<&WrongNumber> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }
}

/// Worth saying, and no mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    Rounded,
    Skipped(usize),
    Incomplete,
    OtherOptimum,
    SecondObjective,
}

#[derive(Clone, Debug)]
pub struct Page {
    /// The step that the choices were made in.
    pub before: Step,
    /// The student's own numbers.
    pub step: Step,
    pub flaws: Vec<Flaw>,
    pub remarks: Vec<Remark>,
}

impl Page {
    /// The flaws, with those of a row that one slip explains put together.
    pub fn mistakes(&self) -> impl Iterator<Item = &[Flaw]> {
        self.flaws.chunk_by(
            |a, b| matches!((a, b), (Flaw::Number(a), Flaw::Number(b)) if a.shares_cause(b)),
        )
    }
}

impl WrongNumber {
    fn shares_cause(&self, other: &Self) -> bool {
        // A row that was only copied still holds the entering variable, which has no computation.
        let cause = |number: &Self| match number.slip {
            Some(Slip::ConstantForgotten | Slip::ObjectiveForgotten) => Some(Slip::LeftAsItWas),
            None if number.computation.is_none() && !number.is_setup => Some(Slip::LeftAsItWas),
            slip => slip,
        };
        self.place.0 == other.place.0 && cause(self).is_some() && cause(self) == cause(other)
    }
}

#[derive(Clone, Debug)]
pub struct Marked {
    pub notation: Notation,
    /// Never empty.
    pub pages: Vec<Page>,
    /// What is wrong with the conclusion; `None` when there is no conclusion.
    pub closing: Option<Vec<Flaw>>,
}

impl Marked {
    pub fn last(&self) -> &Step {
        &self.pages[self.pages.len() - 1].step
    }

    /// Each flaw with its step, earliest first.
    pub fn flaws(&self) -> impl Iterator<Item = (&Step, &Flaw)> {
        let on_pages =
            self.pages.iter().flat_map(|page| page.flaws.iter().map(|flaw| (&page.step, flaw)));
        on_pages.chain(self.closing.iter().flatten().map(|flaw| (self.last(), flaw)))
    }
}

/// Where the work leaves its conventions open, those under which it has the fewest mistakes win.
pub fn mark(form: &Form, work: &Work, given: Option<Notation>) -> Result<Marked, Fault> {
    let flips: &[bool] =
        if form.setup.start == Start::Artificial { &[false, true] } else { &[false] };
    let tries = notations(work, given).into_iter().cartesian_product(flips).map(
        |(notation, &negates_w)| {
            Marker {
                form,
                notation,
                negates_w,
                step: Step::first(form),
                pages: Vec::new(),
                stale: Vec::new(),
                carried: None,
            }
            .mark(work)
        },
    );
    let tries: Vec<_> = tries.try_collect()?;
    tries.into_iter().min_by_key(|marked| marked.flaws().count()).ok_or(Cause::NoWork.at(0..0))
}

fn notations(work: &Work, given: Option<Notation>) -> Vec<Notation> {
    let Some(tableau) = work.boards.iter().find(|board| board.is_tableau) else {
        return vec![Notation::Dictionary];
    };
    let spelt = |label| if let Label::Objective { notation, .. } = label { notation } else { None };
    let settled = given
        .filter(|&given| given != Notation::Dictionary)
        .or_else(|| tableau.lines.iter().find_map(|line| spelt(line.label)));
    let usual = if tableau.lines[0].label.is_objective() {
        Notation::Tableau
    } else {
        Notation::TableauBottom
    };
    settled.map_or_else(|| vec![usual, Notation::MinusZ, Notation::CjZj], |notation| vec![notation])
}

struct Marker<'a> {
    form: &'a Form,
    notation: Notation,
    /// Whether phase I maximises minus the sum, where we minimise the sum.
    negates_w: bool,
    /// Where the student stands.
    step: Step,
    pages: Vec<Page>,
    /// The variables whose rows were already reported to have the wrong label.
    stale: Vec<Var>,
    /// The student's last board of phase I with its row z, if it has one.
    carried: Option<Dictionary>,
}

impl Marker<'_> {
    fn mark(mut self, work: &Work) -> Result<Marked, Fault> {
        for (k, board) in work.boards.iter().enumerate() {
            self.board(board, work.boards.get(k + 1))?;
        }
        let closing = self.closing(&work.closing);
        Ok(Marked { notation: self.notation, pages: self.pages, closing })
    }

    /// Whether the board has moved on from what phase I adds to the problem's own objective.
    fn is_past_phase_one(&self, board: &Board) -> bool {
        let is_scaffolding =
            |column: &Column| matches!(column, Column::Var(var) if self.form.is_scaffolding(*var));
        let shows_it = board.lines.iter().any(|line| {
            line.entries.keys().any(is_scaffolding)
                || line.label.var().is_some_and(|var| self.form.is_scaffolding(var))
        });
        let has_w = board
            .lines
            .iter()
            .any(|line| matches!(line.label, Label::Objective { is_w: true, .. }));
        let objective = board.lines.iter().find(|line| line.label.is_objective());
        let is_about_z = objective.is_some_and(|line| {
            line.entries
                .iter()
                .any(|(column, entry)| !is_scaffolding(column) && !entry.value.is_zero())
        });
        let is_over = self.step.task(self.form) == Task::NextPhase;
        self.step.phase.seeks_feasibility()
            && (!shows_it && (!has_w || is_about_z) || is_over && is_about_z && !has_w)
    }

    fn board(&mut self, board: &Board, following: Option<&Board>) -> Result<(), Fault> {
        let mut page = Page {
            before: self.step.clone(),
            step: self.step.clone(),
            flaws: Vec::new(),
            remarks: Vec::new(),
        };
        let (rows, basis) = self.rows(board, &mut page)?;
        let is_past = self.is_past_phase_one(board);
        let is_unstarted = self.step.task(self.form) == Task::EnterX0 && is_past;
        let entering =
            basis.iter().copied().filter(|&var| !self.step.dictionary.is_basic(var)).collect_vec();
        if is_unstarted {
            // The infeasible dictionary, without x0: fine to write down, but not to pivot from.
            page.before = Step::at(Phase::Two, self.form.dictionary());
            let row = page.before.dictionary.most_negative_rows()[0];
            page.flaws
                .extend((!entering.is_empty()).then_some(Flaw::Start(Mistake::NeedsPhaseOne(row))));
        } else if is_past && (entering.is_empty() || self.step.task(self.form) == Task::NextPhase) {
            let refused = judge_claim(self.form, &self.step, Claim::NextPhase, None).err();
            page.flaws.extend(
                refused.filter(|mistake| !matches!(mistake, Mistake::Spoilt(_))).map(Flaw::Start),
            );
            if page.flaws.is_empty() || !entering.is_empty() {
                page.before = self.step.next_phase(self.form);
            }
        }
        page.step = self
            .reached(&basis, &entering, &mut page)
            .ok_or(Cause::UnknownBasis.at(board.lines[0].span.clone()))?;
        if is_past && page.step.phase.seeks_feasibility() {
            let pivot = page.step.pivot;
            page.step = page.step.next_phase(self.form);
            page.step.pivot = pivot;
        }
        let is_draft = following.is_some_and(|next| {
            next.lines
                .iter()
                .filter_map(|line| line.label.var())
                .sorted()
                .eq(basis.iter().copied().sorted())
        });
        let truth = self.truth(&page.step);
        self.check_numbers(board, &rows, is_draft, truth.as_ref(), &mut page);
        self.carried = self.check_carried(board, truth.as_ref(), &mut page);
        page.check_ratios(&rows, following, truth.as_ref());
        if !(is_unstarted && entering.is_empty()) {
            self.step = page.step.clone();
        }
        self.pages.push(page);
        Ok(())
    }

    /// The right dictionary for this basis, from the student's last one.
    fn reached(&self, basis: &[Var], entering: &[Var], page: &mut Page) -> Option<Step> {
        let before = &page.before;
        let leaving = before
            .dictionary
            .basic()
            .iter()
            .copied()
            .filter(|var| !basis.contains(var))
            .collect_vec();
        let mut step = before.clone();
        match (entering, &leaving[..]) {
            ([], _) => step.pivot = None,
            (&[entering], &[leaving]) => {
                let pivot = Pivot { entering, leaving };
                let is_sideways = |var| {
                    before.dictionary.cost(var).is_zero()
                        && before.dictionary.tightest_rows(var).contains(&leaving)
                };
                match judge_pivot(self.form, before, pivot) {
                    Ok(()) | Err(Mistake::Spoilt(_)) => {}
                    Err(Mistake::PastOptimum(var)) if is_sideways(var) => {
                        page.remarks.push(Remark::OtherOptimum);
                    }
                    Err(mistake) if judge_first(self.form, before, entering).is_err() => {
                        page.flaws.push(Flaw::Entering(mistake));
                    }
                    Err(_) if self.pages.last().is_some_and(|last| last.misled_to(pivot)) => {}
                    Err(mistake) => page.flaws.push(Flaw::Leaving(mistake)),
                }
                step.play(pivot)?;
            }
            _ => {
                step = Step::at(before.phase, before.dictionary.at_basis(basis)?);
                step.count = before.count + entering.len() as u64;
                page.remarks.push(Remark::Skipped(entering.len() - 1));
                let spoilt = step
                    .dictionary
                    .negative_rows()
                    .first()
                    .copied()
                    .filter(|_| before.dictionary.is_feasible());
                page.flaws.extend(spoilt.map(|row| Flaw::Leaving(Mistake::Spoilt(row))));
            }
        }
        Some(step)
    }
}
