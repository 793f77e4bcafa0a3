//! A session's path as plain names, to store it and take it up again.

use super::Session;
use crate::simplex::Pivot;
use crate::tutor::{Claim, judge_claim};

const NEXT_PHASE: &str = "phase";

impl Session {
    /// Each step after the first, as `entering:leaving` or `phase`.
    pub fn path(&self) -> Vec<String> {
        let name = |var| self.form.name(var);
        let written = |Pivot { entering, leaving }| format!("{}:{}", name(entering), name(leaving));
        self.history[1..]
            .iter()
            .map(|step| step.pivot.map_or_else(|| NEXT_PHASE.to_owned(), written))
            .collect()
    }

    /// Follows a stored path for as long as it fits the problem, which may have been edited since.
    pub fn resume(&mut self, path: &[String]) {
        for written in path {
            let next = if written == NEXT_PHASE {
                let allowed = judge_claim(&self.form, self.step(), Claim::NextPhase, None);
                allowed.ok().map(|_| self.step().next_phase(&self.form))
            } else {
                let var =
                    |name| crate::tutor::command::find_var(&self.form, self.step(), name).ok();
                written.split_once(':').and_then(|(entering, leaving)| {
                    self.step().after(Pivot { entering: var(entering)?, leaving: var(leaving)? })
                })
            };
            let Some(next) = next else { return };
            self.mark_if_illegal(&next);
            self.push(next);
        }
    }
}
