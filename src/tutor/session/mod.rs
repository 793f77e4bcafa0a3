//! One learner's way through one problem.

mod choosing;
mod engine;
mod resume;
mod writing;

use std::rc::Rc;

use super::{
    Advice, Author, Mistake, Move, Observation, Quantity, Rung, Skill, Unavailable, Verdict,
    Worksheet,
};
use crate::analysis::optima::Optima;
use crate::formats::Entry;
use crate::model::Proved;
use crate::model::choices::{Level, Notation, Rule};
use crate::simplex::{Ending, Form, Step, Strategy, Task, Trace, Var};

#[derive(Clone, Debug)]
pub enum Stage {
    /// Choosing a pivot or an ending. The first half of a pivot may be made.
    Choosing(Option<Var>),
    Writing(Box<Worksheet>),
    /// Reading these quantities off the final dictionary, first to last.
    Reading(Vec<Quantity>, Rc<Finish>),
    Finished(Rc<Finish>),
}

#[derive(Clone, Debug)]
pub struct Finish {
    /// How the learner's last dictionary ends; `None` when an exam stopped on a false claim.
    pub ending: Option<Ending>,
    pub answer: Proved,
    pub optima: Option<Optima>,
    /// The engine's own run, to set beside the learner's.
    pub engine: Trace,
    /// Whether the learner, not the engine, reached the end.
    pub by_learner: bool,
}

/// A mistake that an exam keeps for the end, with the position of its step in the history.
#[derive(Clone, Debug)]
pub enum Mark {
    Choice(usize, Mistake),
    Reading(usize, Quantity, Entry),
}

#[derive(Clone, Debug)]
pub struct Session {
    pub form: Rc<Form>,
    pub strategy: Strategy,
    pub notation: Notation,
    level: Level,
    /// Never empty.
    history: Vec<Step>,
    undone: Vec<Step>,
    stage: Stage,
    refused: Option<Move>,
    /// Whether the first half of the pivot was forced.
    forcing: bool,
    hinted: Option<Rung>,
    marks: Vec<Mark>,
    observations: Vec<Observation>,
}

impl Session {
    pub fn new(form: Rc<Form>, strategy: Strategy, notation: Notation, level: Level) -> Self {
        Self {
            history: vec![Step::first(&form)],
            form,
            strategy,
            notation,
            level,
            undone: Vec::new(),
            stage: Stage::Choosing(None),
            refused: None,
            forcing: false,
            hinted: None,
            marks: Vec::new(),
            observations: Vec::new(),
        }
    }

    /// A guided session in the same notation, from any step, under a rule that ends.
    pub fn restarted(&self, form: Rc<Form>, step: Step) -> Self {
        Self {
            history: vec![step],
            ..Self::new(form, Rule::Mixed.into(), self.notation, Level::Guided)
        }
    }

    pub fn history(&self) -> &[Step] {
        &self.history
    }

    pub fn step(&self) -> &Step {
        &self.history[self.history.len() - 1]
    }

    pub fn stage(&self) -> &Stage {
        &self.stage
    }

    pub fn level(&self) -> Level {
        self.level
    }

    /// Takes effect from the next choice; a half-written dictionary is completed.
    pub fn set_level(&mut self, level: Level) {
        self.level = level;
        if let Stage::Writing(worksheet) = self.stage.clone() {
            self.push(worksheet.next);
        }
    }

    /// The first half of the pivot, once it is chosen.
    pub fn chosen(&self) -> Option<Var> {
        if let Stage::Choosing(chosen) = self.stage { chosen } else { None }
    }

    pub fn finish(&self) -> Option<&Finish> {
        if let Stage::Finished(finish) = &self.stage { Some(finish) } else { None }
    }

    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    pub fn can_force(&self) -> bool {
        self.refused.is_some()
    }

    pub fn can_undo(&self) -> bool {
        self.history.len() > 1 || !matches!(self.stage, Stage::Choosing(None))
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty() && matches!(self.stage, Stage::Choosing(_))
    }

    /// The moves made without a hint since the last call.
    pub fn take_observations(&mut self) -> Vec<Observation> {
        std::mem::take(&mut self.observations)
    }

    pub fn play(&mut self, chosen: Move) -> Verdict {
        let refused = if chosen == Move::Hint { self.refused.clone() } else { self.refused.take() };
        match (chosen, &self.stage) {
            (Move::Undo, _) => self.undo(),
            (_, Stage::Finished(_)) => Verdict::Unavailable(Unavailable::Finished),
            (Move::Redo, _) => self.redo(),
            (Move::Hint | Move::Auto, _) if self.level == Level::Exam => {
                Verdict::Unavailable(Unavailable::Exam)
            }
            (Move::Hint, _) => self.hint(),
            (Move::Solve, _) => self.solve(),
            (Move::Cancel, Stage::Choosing(_) | Stage::Writing(_)) => {
                self.enter_stage(Stage::Choosing(None));
                Verdict::Ready
            }
            (Move::Auto, Stage::Choosing(_)) => self.auto(),
            (Move::Force, Stage::Choosing(_)) => match refused {
                Some(refused) => self.choose(&refused, true),
                None => Verdict::Unavailable(Unavailable::NothingToForce),
            },
            (chosen, Stage::Choosing(_)) => self.choose(&chosen, false),
            (chosen, Stage::Writing(_)) => self.write(chosen),
            (chosen, Stage::Reading(..)) => self.read(chosen),
        }
    }

    /// Plays numbers typed on one line, up to the first that is wrong or not asked for.
    pub fn play_all(&mut self, moves: Vec<Move>) -> Verdict {
        let mut verdict = Verdict::Ready;
        for chosen in moves {
            verdict = self.play(chosen);
            let is_wrong = matches!(verdict, Verdict::WrongEntry(..) | Verdict::Misread(..));
            if is_wrong || !self.wants_number() {
                break;
            }
        }
        verdict
    }

    /// Whether the half of the pivot that is to be chosen now is the leaving row.
    pub fn wants_row(&self) -> bool {
        self.chosen().is_some() != self.step().phase.is_dual()
    }

    /// Whether the learner is told that no pivot is left to make.
    pub fn awaits_conclusion(&self) -> bool {
        matches!(self.stage, Stage::Choosing(None))
            && self.level == Level::Guided
            && matches!(self.step().task(&self.form), Task::NextPhase | Task::Conclude(_))
    }

    /// Without aids, the learner is to read the dual values, and must not be shown them first.
    pub fn may_show_dual(&self) -> bool {
        self.level == Level::Guided
            || self.finish().is_some()
            || self.level != Level::Exam
                && !matches!(self.step().task(&self.form), Task::Conclude(_))
    }

    pub fn wants_number(&self) -> bool {
        matches!(self.stage, Stage::Writing(_) | Stage::Reading(..))
    }

    fn enter_stage(&mut self, stage: Stage) {
        self.stage = stage;
        self.hinted = None;
        self.forcing = false;
    }

    fn push(&mut self, step: Step) {
        self.history.push(step);
        self.undone.clear();
        self.enter_stage(Stage::Choosing(None));
    }

    /// Makes `next` the current step, or has the learner write it first.
    fn advance(&mut self, next: Step, author: Author) -> Verdict {
        if self.level == Level::ByHand && author == Author::Learner {
            self.enter_stage(Stage::Writing(Box::new(Worksheet::new(next, author))));
            return Verdict::Writing;
        }
        self.push(next);
        if self.level == Level::Exam { Verdict::Noted } else { Verdict::Stepped(author) }
    }

    fn observe(&mut self, skill: Skill, mistake: Option<&'static str>) {
        if self.hinted.is_none() {
            self.observations.push(Observation { skill, mistake });
        }
    }

    fn undo(&mut self) -> Verdict {
        if !self.can_undo() {
            return Verdict::Unavailable(Unavailable::NothingToUndo);
        }
        if matches!(self.stage, Stage::Choosing(None)) {
            self.undone.extend(self.history.pop());
        }
        let kept = self.history.len() - 1;
        self.marks.retain(|(Mark::Choice(at, _) | Mark::Reading(at, ..))| *at < kept);
        self.enter_stage(Stage::Choosing(None));
        Verdict::Undone
    }

    fn redo(&mut self) -> Verdict {
        if !self.can_redo() {
            return Verdict::Unavailable(Unavailable::NothingToRedo);
        }
        if let Some(step) = self.undone.pop() {
            self.mark_if_illegal(&step);
            self.history.push(step);
        }
        self.enter_stage(Stage::Choosing(None));
        Verdict::Redone
    }

    fn hint(&mut self) -> Verdict {
        let advice = match &self.stage {
            Stage::Writing(sheet) => sheet.current(self.notation).map(|(l, c)| Advice::Write(l, c)),
            Stage::Reading(left, _) => left.first().copied().map(Advice::Read),
            _ => None,
        };
        let advice = advice
            .unwrap_or_else(|| Advice::at(&self.form, self.step(), self.strategy, self.chosen()));
        let rung = Rung::above(self.hinted);
        self.hinted = Some(rung);
        Verdict::Hint(advice, rung)
    }
}
