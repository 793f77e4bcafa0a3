//! Which basis a written board has, even when its labels are missing or were not changed.

use itertools::Itertools;
use num_traits::One;

use super::{Flaw, Marker, Page, Remark};
use crate::formats::work::{Board, Label, WrittenLine};
use crate::formats::{Cause, Fault};
use crate::simplex::{Column, Line, Var};

pub type Rows<'w> = Vec<(Line, &'w WrittenLine)>;

/// Whether `var` looks basic in line `k`: it has a unit column there, or is on no right side.
fn owns(board: &Board, k: usize, var: Var) -> bool {
    let is_one = board.lines[k]
        .entries
        .get(&Column::Var(var))
        .is_some_and(|entry| entry.value.plain.is_one());
    let mut others = board
        .lines
        .iter()
        .enumerate()
        .filter(|&(i, line)| !board.is_tableau || i != k && !line.label.is_objective());
    (is_one || !board.is_tableau) && !others.any(|(_, line)| line.holds_any(&[var]))
}

impl Marker<'_> {
    /// The line that each written line stands for, and the whole basis.
    pub(super) fn rows<'w>(
        &mut self,
        board: &'w Board,
        page: &mut Page,
    ) -> Result<(Rows<'w>, Vec<Var>), Fault> {
        let dictionary = &self.step.dictionary;
        let labels = board.lines.iter().filter_map(|line| line.label.var()).collect_vec();
        let candidates = dictionary
            .variables()
            .into_iter()
            .filter(|var| !labels.contains(var))
            .sorted_by_key(|&var| !dictionary.is_basic(var))
            .collect_vec();
        let is_unmoved = labels.iter().all(|&var| dictionary.is_basic(var));
        let mut rows = Rows::new();
        for (k, line) in board.lines.iter().enumerate() {
            let is_free = |var: &Var| {
                rows.iter().all(|row| row.0 != Line::Row(*var))
                    && (board.is_tableau || !self.form.is_scaffolding(*var))
            };
            let owner = candidates.iter().copied().filter(is_free).find(|&var| owns(board, k, var));
            let meant = match (line.label, owner) {
                (Label::Var(label), Some(var))
                    if !owns(board, k, label)
                        && (self.stale.contains(&var)
                            || is_unmoved && !dictionary.is_basic(var)) =>
                {
                    if !self.stale.contains(&var) {
                        self.stale.push(var);
                        page.flaws.push(Flaw::Label(var));
                    }
                    Line::Row(var)
                }
                (Label::Var(var), _) | (Label::Missing, Some(var)) => Line::Row(var),
                (Label::Objective { .. } | Label::Missing, _) => Line::Objective,
            };
            match rows.iter().position(|row| row.0 == meant) {
                None => rows.push((meant, line)),
                Some(at) if line.label.is_objective() && rows[at].1.label.is_objective() => {
                    let is_over = !self.step.phase.seeks_feasibility();
                    page.remarks.extend(is_over.then_some(Remark::SecondObjective));
                    if matches!(line.label, Label::Objective { is_w, .. } if is_w == self.step.phase.seeks_feasibility())
                    {
                        rows[at].1 = line;
                    }
                }
                Some(_) => return Err(Cause::UnknownBasis.at(line.span.clone())),
            }
        }

        let mut basis = rows
            .iter()
            .filter_map(|row| if let Line::Row(var) = row.0 { Some(var) } else { None })
            .collect_vec();
        let unwritten =
            dictionary.basic().iter().copied().filter(|var| !basis.contains(var)).collect_vec();
        if basis.len() < dictionary.basic().len() {
            // A variable that has left shows in the other rows; the rest are just not written yet.
            basis.extend(
                unwritten
                    .into_iter()
                    .filter(|&var| !board.lines.iter().any(|line| line.holds_any(&[var]))),
            );
        }
        if basis.len() != dictionary.basic().len() {
            return Err(Cause::UnknownBasis.at(board.lines[0].span.clone()));
        }
        Ok((rows, basis))
    }
}
