//! Whole numbers by hand: pivot to a relaxation's optimum, then branch or cut, and pivot on.

use itertools::Itertools;

use super::Dialogue;
use crate::methods::integer::Fate;
use crate::methods::{self, Failure};
use crate::render::answer::in_short;
use crate::render::board::Marks;
use crate::render::doc::{Doc, Ink};
use crate::render::numbers::assignment;
use crate::render::picture::Figure;
use crate::render::practice::{Practice, right, wrong};
use crate::render::voice::Voice;
use crate::render::{Subject, problem};
use crate::simplex::Line;
use crate::store::State;
use crate::tutor::branching::{Search, Stage};
use crate::tutor::{Command, Session, find_var, parse_command};

pub struct Branching {
    subject: Subject,
    search: Search,
    opening: Doc,
}

impl Branching {
    /// Goes on from wherever the learner's session on the relaxation stands.
    pub fn new(subject: &Subject, session: &Session) -> Self {
        let mut lesson = Self {
            subject: subject.clone(),
            search: Search::new(session),
            opening: Doc::default(),
        };
        if session.finish().is_none() {
            lesson.opening.append(problem::presented(&subject.exercise));
        }
        lesson.opening.say(t!("branching-opening"));
        let settled = lesson.settle();
        lesson.opening.append(settled);
        lesson
    }

    fn practice(&self) -> Practice<'_> {
        Practice {
            exercise: &self.subject.exercise,
            session: self.search.session(),
            is_live: false,
        }
    }

    /// Says what became of each node that needs no more from the learner.
    fn settle(&mut self) -> Doc {
        let mut doc = Doc::default();
        while let Some((fate, point)) = self.search.close_node() {
            doc.inked(
                if fate == Fate::Whole { Ink::Good } else { Ink::Plain },
                fate.told(&self.subject, point.as_deref()),
            );
        }
        doc
    }

    fn choose(&mut self, line: &str) -> Doc {
        let (verb, name) = line.trim().split_once(' ').unwrap_or(("", line));
        let session = self.search.session();
        let found = self
            .search
            .suggestion()
            .filter(|_| super::gives_up(line))
            .map_or_else(|| find_var(&session.form, session.step(), name), Ok);
        let var = match found {
            Ok(var) => var,
            Err(_) if super::asks_hint(line) => return Doc::of(Ink::Accent, t!("branching-hint")),
            Err(bad) => return wrong(&bad.told()),
        };
        let name = session.form.name(var).to_owned();
        if !verb.to_lowercase().starts_with('c') {
            let branches = self
                .search
                .branch(var)
                .map(|branches| branches.map(|branch| branch.told(&self.subject.exercise.problem)));
            return branches.map_or_else(
                || wrong(&t!("branching-not-fractional", name)),
                |[down, up]| right(&t!("branching-branched", down, up)),
            );
        }
        let Some(slack) = self.search.cut(var) else { return wrong(&t!("branching-no-cut", name)) };
        let voice: Voice = self.practice().voice();
        right(&t!(
            "branching-cut",
            slack = voice.name(slack),
            row = voice.equation(Line::Row(slack))
        ))
    }

    fn pivot(&mut self, line: &str) -> Doc {
        let moves = match parse_command(self.search.session(), line) {
            Ok(Command::Play(moves)) => moves,
            Ok(_) => return Doc::of(Ink::Plain, self.help()),
            Err(bad) => return wrong(&bad.told()),
        };
        let verdict = self.search.play(moves);
        self.practice().feedback(&verdict)
    }
}

impl Dialogue for Branching {
    fn title(&self) -> String {
        self.subject.exercise.name()
    }

    fn introduction(&self) -> Doc {
        self.opening.clone()
    }

    fn board(&self) -> Doc {
        let exercise = &self.subject.exercise;
        if self.search.stage() == Stage::Over {
            // What is announced is the proved answer, which the learner's search has reached too.
            let mut doc = methods::answer(&exercise.problem).map_or_else(
                |failure: Failure| Doc::of(Ink::Bad, failure.told()),
                |found| in_short(exercise, &found),
            );
            doc.gap().say(exercise.lesson.get(crate::render::messages::lang()).unwrap_or_default());
            return doc;
        }
        let (session, branches) = (self.search.session(), self.search.branches());
        let place = if branches.is_empty() {
            problem::pieces(exercise).join(";  ")
        } else {
            branches.iter().map(|branch| branch.told(&exercise.problem)).join(", ")
        };
        let marks = session
            .chosen()
            .map(|var| if session.wants_row() { (Some(var), None) } else { (None, Some(var)) });
        let (entering, leaving) = marks.unwrap_or_default();
        let mut doc = Doc::of(Ink::Strong, place);
        doc.grid(self.practice().voice().board(&Marks {
            entering,
            leaving,
            aids: true,
            ..Marks::default()
        }));
        doc.inked(
            Ink::Dim,
            self.search
                .best()
                .map(|best| t!("branching-best", point = assignment(&exercise.problem, best)))
                .unwrap_or_default(),
        );
        doc
    }

    fn figure(&self) -> Option<Figure> {
        let (problem, session) = (&self.subject.exercise.problem, self.search.session());
        let is_over = self.search.stage() == Stage::Over;
        let point = if is_over {
            self.search.best().map(<[_]>::to_vec)
        } else {
            Some(session.form.point(&session.step().dictionary))
        };
        let mut figure = Figure::new(&self.subject).along(point);
        figure.extras.extend(
            self.search.branches().iter().filter(|_| !is_over).map(|branch| branch.drawn(problem)),
        );
        Some(figure).filter(Figure::has_region)
    }

    fn help(&self) -> String {
        t!("branching-help")
    }

    fn question(&self) -> Option<String> {
        let session = self.search.session();
        match self.search.stage() {
            Stage::Over => None,
            Stage::Choosing => Some(t!("branching-ask")),
            Stage::Pivoting if session.chosen().is_some() => Some(self.practice().question()),
            Stage::Pivoting => Some(t!("branching-pivot", dual = session.step().phase.is_dual())),
        }
    }

    fn answer(&mut self, line: &str, progress: &mut State) -> Doc {
        let mut doc = if self.search.stage() == Stage::Choosing {
            self.choose(line)
        } else {
            self.pivot(line)
        };
        progress.observe(self.search.take_observations());
        doc.append(self.settle());
        doc
    }
}
