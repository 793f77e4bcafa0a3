//! Whole numbers: once the relaxation is solved, the learner branches or cuts, and pivots on.

use std::rc::Rc;

use itertools::Itertools;

use super::{Session, Stage};
use crate::methods::integer::{Branch, Fate, Warm};
use crate::methods::{self, Finding};
use crate::model::Rational;
use crate::model::choices::Level;
use crate::simplex::{Decision, Ending, Form, Phase, Pivot, Role, Step, Var};
use crate::tutor::{Advice, Author, Move, Unavailable, Verdict};
use num_traits::Zero;

/// One problem of the tree, and the dictionary that it starts from.
#[derive(Clone, Debug)]
struct Node {
    branches: Vec<Branch>,
    warm: Warm,
}

#[derive(Clone, Debug)]
pub struct Search {
    /// Those of the current node.
    pub branches: Vec<Branch>,
    pub best: Option<Vec<Rational>>,
    /// The halves that are still to be searched, the next one last.
    waiting: Vec<Rc<Node>>,
    /// The path that led to the first step of the history.
    pub(super) path: Vec<String>,
    /// The session as it was before that step, for undo.
    pub(super) earlier: Rc<Session>,
}

/// What a move did to the tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    Branched([Branch; 2]),
    /// The new row's slack.
    Cut(Var),
    /// With the optimum of the node's relaxation.
    Closed(Fate, Option<Vec<Rational>>),
    Opened(Vec<Branch>),
}

impl Search {
    pub fn waiting(&self) -> impl Iterator<Item = &[Branch]> {
        self.waiting.iter().rev().map(|node| &node.branches[..])
    }
}

/// The dual method would let an artificial variable back in, so those go. All are 0 here.
fn without_artificials(form: &Form, mut step: Step) -> Step {
    let dictionary = &mut step.dictionary;
    for leaving in form.artificials().filter(|&var| dictionary.is_basic(var)).collect_vec() {
        let can_enter = |&var: &Var| {
            !form.is_scaffolding(var) && !dictionary.coefficient(leaving, var).is_zero()
        };
        if let Some(entering) = dictionary.nonbasic().iter().copied().find(can_enter) {
            dictionary.pivot(Pivot { entering, leaving });
        }
    }
    step.next_phase(form)
}

impl Session {
    pub fn search(&self) -> Option<&Search> {
        self.search.as_ref()
    }

    /// Whether the relaxation is solved, and the whole numbers are still to be found.
    pub fn may_search(&self) -> bool {
        self.form.problem.has_integers() && self.finish().is_some()
    }

    pub fn point(&self) -> Vec<Rational> {
        self.form.point(&self.step().dictionary)
    }

    /// The variable that the engine would branch on.
    pub(super) fn split_advice(&self) -> Option<Advice> {
        let Fate::Branched(id) = self.form.problem.fate(Some(&self.point()), None) else {
            return None;
        };
        let parts = self.form.vars().filter(|&var| self.form.role(var) == Role::Decision(id));
        parts.max_by_key(|&var| self.step().dictionary.is_basic(var)).map(Advice::Branch)
    }

    /// A marked copy may end anywhere, so the search starts from the engine's own optimum then.
    pub(super) fn begin_search(&mut self) -> Verdict {
        let (earlier, is_own) =
            (self.clone(), self.finish().is_some_and(|finish| finish.by_learner));
        if self.ending().is_none() {
            let Ok((step, _)) = self.form.solve() else {
                return Verdict::Unavailable(Unavailable::Unproved);
            };
            self.history = vec![step];
        }
        let (path, mut step) = (self.path(), self.step().clone());
        if step.phase == Phase::BigM && self.ending() == Some(Ending::Optimal) {
            step = without_artificials(&self.form, step);
        }
        self.search = Some(Search {
            branches: Vec::new(),
            best: None,
            waiting: Vec::new(),
            path,
            earlier: Rc::new(earlier),
        });
        self.history = vec![step];
        self.note(super::resume::SEARCH.to_owned());
        // What was examined is the relaxation.
        if self.level == Level::Exam {
            self.level = Level::Solo;
        }
        self.enter_stage(Stage::Choosing(None));
        let events = self.settle();
        self.credit(is_own);
        Verdict::Searched(events)
    }

    fn note(&mut self, written: String) {
        if let Some(search) = &mut self.search {
            search.path.push(written);
        }
    }

    pub(super) fn ending(&self) -> Option<Ending> {
        if let Decision::End(ending) = self.strategy.decide(&self.form, self.step()) {
            Some(ending)
        } else {
            None
        }
    }

    /// Plays a move within the search. A node ends by itself, with no conclusion to declare.
    pub(super) fn play_in_search(&mut self, chosen: Move) -> Verdict {
        let (earlier, mut events) = (self.clone(), Vec::new());
        let is_own = !matches!(chosen, Move::Auto | Move::Solve);
        let verdict = match (chosen, &self.stage) {
            (Move::Undo, Stage::Choosing(None) | Stage::Splitting) if self.history.len() == 1 => {
                return self.step_back();
            }
            (Move::Undo, Stage::Searched(..)) => return self.step_back(),
            (_, Stage::Searched(..)) => Verdict::Unavailable(Unavailable::Finished),
            (Move::Solve, _) => self.search_to_the_end(&mut events),
            (Move::Auto, Stage::Splitting) => match self.split_advice() {
                Some(Advice::Branch(var)) => self.branch(var, &mut events),
                _ => Verdict::Ready,
            },
            (Move::Branch(var), Stage::Splitting) => self.branch(var, &mut events),
            (Move::Cut(var), Stage::Splitting) => self.cut(var, &mut events),
            (chosen, _) => self.play_in_dictionary(chosen),
        };
        events.extend(self.settle());
        let (Some(search), false) = (&mut self.search, events.is_empty()) else { return verdict };
        search.earlier = Rc::new(earlier);
        self.credit(is_own);
        Verdict::Searched(events)
    }

    /// An exercise counts as done only when its last move is the learner's.
    fn credit(&mut self, is_own: bool) {
        if let (Stage::Searched(_, author), false) = (&mut self.stage, is_own) {
            *author = Author::Engine(None);
        }
    }

    fn step_back(&mut self) -> Verdict {
        if let Some(search) = self.search.take() {
            let Self { strategy, notation, level, .. } = *self;
            *self = Self {
                strategy,
                notation,
                level,
                observations: Vec::new(),
                ..(*search.earlier).clone()
            };
            if self.search.is_some() && !matches!(self.stage, Stage::Splitting) {
                self.enter_stage(Stage::Choosing(None));
            }
        }
        Verdict::Undone
    }

    fn search_to_the_end(&mut self, events: &mut Vec<Event>) -> Verdict {
        const MOST_MOVES: usize = 2000;
        for _ in 0..MOST_MOVES {
            match (&self.stage, self.split_advice()) {
                (Stage::Searched(..), _) => break,
                (Stage::Splitting, Some(Advice::Branch(var))) => drop(self.branch(var, events)),
                _ => {
                    if let stuck @ Verdict::Unavailable(_) = self.play_in_dictionary(Move::Auto) {
                        return stuck;
                    }
                }
            }
            events.extend(self.settle());
        }
        Verdict::Unavailable(Unavailable::TooLong)
    }

    fn warm(&self) -> Warm {
        Warm { form: (*self.form).clone(), step: self.step().clone() }
    }

    fn go_to(&mut self, Node { branches, warm }: Node) {
        let path = self.path();
        if let Some(search) = &mut self.search {
            (search.branches, search.path) = (branches, path);
        }
        (self.form, self.history) = (Rc::new(warm.form), Vec::new());
        self.push(warm.step);
    }

    fn branch(&mut self, var: Var, events: &mut Vec<Event>) -> Verdict {
        let (warm, point) = (self.warm(), self.point());
        let (Role::Decision(id), Some(search)) = (self.form.role(var), &mut self.search) else {
            return Verdict::CannotBranch(var);
        };
        if !self.form.problem.fractional(&point).contains(&id) {
            return Verdict::CannotBranch(var);
        }
        let halves = Branch::around(id, &point[id.0]);
        let [down, up] = halves.each_ref().map(|half| Node {
            branches: search.branches.iter().chain([half]).cloned().collect_vec(),
            warm: warm.with(half),
        });
        search.waiting.push(Rc::new(up));
        self.go_to(down);
        self.note(format!("{}{}", super::resume::BRANCH, self.form.name(var)));
        events.push(Event::Branched(halves));
        Verdict::Ready
    }

    fn cut(&mut self, row: Var, events: &mut Vec<Event>) -> Verdict {
        let (Some((slack, warm)), Some(search)) = (self.warm().cut(row), &self.search) else {
            return Verdict::CannotCut(row);
        };
        self.go_to(Node { branches: search.branches.clone(), warm });
        self.note(format!("{}{}", super::resume::CUT, self.form.name(row)));
        events.push(Event::Cut(slack));
        Verdict::Ready
    }

    /// Closes each node whose relaxation is solved and settles it, and opens the next.
    pub(super) fn settle(&mut self) -> Vec<Event> {
        let mut events = Vec::new();
        while let (Stage::Choosing(None), Some(ending)) = (&self.stage, self.ending()) {
            let point = (ending == Ending::Optimal).then(|| self.point());
            let Some(search) = &mut self.search else { break };
            let fate = self.form.problem.fate(point.as_deref(), search.best.as_deref());
            match fate {
                Fate::Branched(_) => {
                    self.enter_stage(Stage::Splitting);
                    break;
                }
                Fate::Whole => search.best.clone_from(&point),
                Fate::Infeasible | Fate::Beaten(_) => {}
            }
            // An unbounded relaxation leaves nothing to branch on: the engine says what it means.
            events.extend(
                (!matches!(ending, Ending::Unbounded(_))).then_some(Event::Closed(fate, point)),
            );
            if let Some(node) = search.waiting.pop() {
                events.push(Event::Opened(node.branches.clone()));
                self.go_to(Rc::unwrap_or_clone(node));
            } else {
                let proved = self.proved().map(Rc::new);
                self.enter_stage(Stage::Searched(proved, Author::Learner));
            }
        }
        events
    }

    /// What is announced is the proved answer, which the learner's search has reached too.
    fn proved(&self) -> Option<Finding> {
        let earliest =
            std::iter::successors(Some(self), |later| Some(&*later.search.as_ref()?.earlier))
                .last()?;
        methods::answer(&earliest.form.problem).ok()
    }
}
