//! Every rule side by side.

use itertools::Itertools;

use super::doc::{Doc, Ink};
use super::grid::{Cell, Grid};
use super::numbers::value;
use crate::analysis::compare::RuleRun;
use crate::model::choices::Named;
use crate::simplex::{Ending, Form, Outcome};

pub fn table(form: &Form, runs: &[RuleRun]) -> Grid {
    let mut grid = Grid::table(
        "lrrl",
        [t!("column-rule"), t!("column-pivots"), t!("column-degenerate"), t!("column-result")],
    );
    grid.tracks[0].gap = 0;
    for run in runs {
        let result = match run.outcome {
            Outcome::Ended(Ending::Optimal) => {
                Cell::words(format!("{} = {}", form.z, value(&run.objective, &form.big_m)))
            }
            Outcome::Ended(Ending::Unbounded(_)) => Cell::words(t!("claim-unbounded")),
            Outcome::Ended(Ending::Infeasible(_)) => Cell::words(t!("claim-infeasible")),
            Outcome::Cycling { .. } | Outcome::Stuck => {
                Cell::words(t!("claim-cycling")).inked(Ink::Bad)
            }
        };
        let counts = [run.pivots, run.degenerate].map(|count| Cell::math(count.to_string()));
        grid.push(
            [Cell::words(run.rule.name()).inked(Ink::Strong)]
                .into_iter()
                .chain(counts)
                .chain([result]),
        );
    }
    grid
}

pub fn path(form: &Form, run: &RuleRun) -> String {
    let pairs = run
        .path
        .iter()
        .map(|pivot| format!("{}:{}", form.name(pivot.entering), form.name(pivot.leaving)));
    let pairs =
        pairs.chain((run.pivots > run.path.len() as u64).then(|| "…".to_owned())).join("  ");
    if run.path.is_empty() { t!("no-pivot") } else { pairs }
}

pub fn comparison(form: &Form, runs: &[RuleRun]) -> Doc {
    let mut doc = Doc::from(table(form, runs));
    doc.heading(t!("paths"));
    for run in runs.iter().unique_by(|run| &run.path) {
        doc.inked(
            Ink::Dim,
            runs.iter()
                .filter(|other| other.path == run.path)
                .map(|other| other.rule.name())
                .join(", "),
        );
        doc.say(format!("  {}", path(form, run)));
    }
    doc
}
