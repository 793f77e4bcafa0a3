//! Every rule side by side.

use itertools::Itertools;

use super::doc::{Doc, Ink};
use super::grid::{Cell, Grid};
use super::numbers::value;
use crate::analysis::compare::RuleRun;
use crate::model::choices::Named;
use crate::simplex::{Ending, Form, Outcome};

pub fn ending(ending: Ending) -> String {
    match ending {
        Ending::Optimal => t!("claim-optimal"),
        Ending::Unbounded(_) => t!("claim-unbounded"),
        Ending::Infeasible(_) => t!("claim-infeasible"),
    }
}

pub fn comparison(form: &Form, runs: &[RuleRun]) -> Doc {
    let mut grid = Grid::table(
        "lrrl",
        [t!("column-rule"), t!("column-pivots"), t!("column-degenerate"), t!("column-result")],
    );
    for run in runs {
        let result = match run.outcome {
            Outcome::Ended(Ending::Optimal) => Cell::words(format!(
                "{}, {} = {}",
                ending(Ending::Optimal),
                form.z,
                value(&run.objective, &form.big_m)
            )),
            Outcome::Ended(other) => Cell::words(ending(other)),
            Outcome::Cycling { .. } | Outcome::Stuck => {
                Cell::words(t!("claim-cycling")).inked(Ink::Bad)
            }
        };
        grid.push([
            Cell::words(run.rule.name()).inked(Ink::Strong),
            Cell::math(run.pivots.to_string()),
            Cell::math(run.degenerate.to_string()),
            result,
        ]);
    }
    let mut doc = Doc::from(grid);
    doc.heading(t!("paths"));
    for path in runs.iter().map(|run| &run.path).unique() {
        let alike = runs.iter().filter(|run| run.path == *path).collect_vec();
        let pairs = path
            .iter()
            .map(|pivot| format!("{}:{}", form.name(pivot.entering), form.name(pivot.leaving)));
        let pairs =
            pairs.chain((alike[0].pivots > path.len() as u64).then(|| "…".to_owned())).join("  ");
        doc.inked(Ink::Dim, alike.iter().map(|run| run.rule.name()).join(", "));
        doc.say(format!("  {}", if path.is_empty() { t!("no-pivot") } else { pairs }));
    }
    doc
}
