//! A learner's own branch and bound, with cuts.

use std::rc::Rc;

use super::{Author, Move, Observation, Session, Verdict};
use crate::methods::integer::{Branch, Fate, Warm};
use crate::model::Rational;
use crate::simplex::{Decision, Ending, Role, Var};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Pivoting,
    /// The relaxation's optimum is fractional: branch, or cut.
    Choosing,
    Over,
}

pub struct Search {
    session: Session,
    branches: Vec<Branch>,
    /// The halves that are still to be searched, the next one last.
    waiting: Vec<(Vec<Branch>, Warm)>,
    best: Option<Vec<Rational>>,
    is_over: bool,
}

impl Search {
    pub fn new(session: &Session) -> Self {
        Self {
            session: session.restarted(session.form.clone(), session.step().clone()),
            branches: Vec::new(),
            waiting: Vec::new(),
            best: None,
            is_over: false,
        }
    }

    pub fn session(&self) -> &Session {
        &self.session
    }

    pub fn branches(&self) -> &[Branch] {
        &self.branches
    }

    pub fn best(&self) -> Option<&[Rational]> {
        self.best.as_deref()
    }

    pub fn take_observations(&mut self) -> Vec<Observation> {
        self.session.take_observations()
    }

    fn decision(&self) -> Decision {
        self.session.strategy.decide(&self.session.form, self.session.step())
    }

    pub fn stage(&self) -> Stage {
        match self.decision() {
            _ if self.is_over => Stage::Over,
            Decision::End(_) => Stage::Choosing,
            _ => Stage::Pivoting,
        }
    }

    fn warm(&self) -> Warm {
        Warm { form: (*self.session.form).clone(), step: self.session.step().clone() }
    }

    fn go_to(&mut self, Warm { form, step }: Warm) {
        self.session = self.session.restarted(Rc::new(form), step);
    }

    /// A node ends by itself, so the engine pivots up to the end and concludes nothing.
    pub fn play(&mut self, moves: Vec<Move>) -> Verdict {
        if moves != [Move::Solve] {
            return self.session.play_all(moves);
        }
        let mut verdict = Verdict::Stepped(Author::Learner);
        while self.stage() == Stage::Pivoting && matches!(verdict, Verdict::Stepped(_)) {
            verdict = self.session.play(Move::Auto);
        }
        verdict
    }

    /// Closes the current node and opens the next, if its relaxation is solved and settles it.
    pub fn close_node(&mut self) -> Option<(Fate, Option<Vec<Rational>>)> {
        let (form, Decision::End(ending), false) =
            (self.session.form.clone(), self.decision(), self.is_over)
        else {
            return None;
        };
        if matches!(ending, Ending::Unbounded(_)) {
            self.is_over = true;
            return None;
        }
        let point =
            (ending == Ending::Optimal).then(|| form.point(&self.session.step().dictionary));
        let fate = Some(form.problem.fate(point.as_deref(), self.best()))
            .filter(|fate| !matches!(fate, Fate::Branched(_)))?;
        if fate == Fate::Whole {
            self.best.clone_from(&point);
        }
        match self.waiting.pop() {
            Some((branches, warm)) => {
                self.branches = branches;
                self.go_to(warm);
            }
            None => self.is_over = true,
        }
        Some((fate, point))
    }

    /// The variable that the engine would branch on.
    pub fn suggestion(&self) -> Option<Var> {
        let form = &self.session.form;
        let Fate::Branched(id) =
            form.problem.fate(Some(&form.point(&self.session.step().dictionary)), None)
        else {
            return None;
        };
        form.vars().find(|&var| form.role(var) == Role::Decision(id))
    }

    /// `None` unless the variable must be whole and is not.
    pub fn branch(&mut self, var: Var) -> Option<[Branch; 2]> {
        let warm = self.warm();
        let (Role::Decision(id), point) =
            (warm.form.role(var), warm.form.point(&warm.step.dictionary))
        else {
            return None;
        };
        let [down, up] = warm
            .form
            .problem
            .fractional(&point)
            .contains(&id)
            .then(|| Branch::around(id, &point[id.0]))?;
        self.waiting
            .push(([&self.branches[..], std::slice::from_ref(&up)].concat(), warm.with(&up)));
        self.branches.push(down.clone());
        self.go_to(warm.with(&down));
        Some([down, up])
    }

    /// The slack of the new cut, if this row gives one.
    pub fn cut(&mut self, row: Var) -> Option<Var> {
        let (slack, warm) = self.warm().cut(row)?;
        self.go_to(warm);
        Some(slack)
    }
}
