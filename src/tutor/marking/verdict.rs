//! Judges the conclusion against the student's own last dictionary.

use super::{Flaw, Marker};
use crate::analysis::optima::{Optima, optima};
use crate::formats::work::{Closing, Label, Said};
use crate::simplex::{Ending, Task};
use crate::tutor::{Claim, Mistake, Quantity, judge_claim};

impl Marker<'_> {
    pub(super) fn closing(&self, closing: &Closing) -> Option<Vec<Flaw>> {
        let (form, step) = (self.form, &self.step);
        let is_optimal = step.task(form) == Task::Conclude(Ending::Optimal);
        let said =
            closing.said.or((is_optimal && !closing.values.is_empty()).then_some(Said::Optimal))?;
        let judged = |claim| judge_claim(form, step, claim, None).err();
        let is_repeated = || {
            self.pages.iter().any(|page| {
                page.before.count < step.count
                    && page.before.dictionary.basis() == step.dictionary.basis()
            })
        };
        let is_unique = || {
            form.solve().is_ok_and(|(_, answer)| {
                matches!(optima(&form.problem, &answer, None), Ok(Some(Optima::Unique)))
            })
        };
        let mistake = match said {
            Said::Cycling if is_repeated() => None,
            Said::Cycling => judged(Claim::Cycling),
            Said::Infeasible => judged(Claim::Infeasible),
            Said::Unbounded => judged(Claim::Unbounded),
            Said::ManyOptima if is_optimal && self.is_faultless() && is_unique() => {
                Some(Mistake::OptimumIsUnique {
                    degenerate: step.dictionary.zero_rows().first().copied(),
                })
            }
            Said::Optimal | Said::ManyOptima => judged(Claim::Optimal),
        };
        // The mistake that spoilt the dictionary has been reported already.
        let claim =
            mistake.filter(|mistake| !matches!(mistake, Mistake::Spoilt(_))).map(Flaw::Claim);
        let values =
            closing.values.iter().filter(|_| is_optimal && said == Said::Optimal).filter_map(
                |(label, found)| {
                    let quantity = if let Label::Var(var) = label {
                        Quantity::Variable(*var)
                    } else {
                        Quantity::Objective
                    };
                    let value = quantity.value(form, step);
                    let is_own_objective = form.is_negated
                        && quantity == Quantity::Objective
                        && found.stands_for(&(-&value).into());
                    (!is_own_objective && !found.stands_for(&value.into()))
                        .then(|| Flaw::Reading(quantity, found.clone()))
                },
            );
        let has_two_optima =
            self.pages.iter().any(|page| page.remarks.contains(&super::Remark::OtherOptimum));
        Some(claim.into_iter().chain(values.filter(|_| !has_two_optima)).collect())
    }

    fn is_faultless(&self) -> bool {
        self.pages.iter().all(|page| page.flaws.is_empty())
    }
}
