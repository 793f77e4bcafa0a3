//! A student's written work: dictionaries or tableaux, with anything between them.

mod cells;
mod closing;
mod equation;
mod names;
mod tableau;

use std::collections::BTreeMap;

use itertools::Itertools;

pub use self::closing::{Closing, Said};
use self::names::Names;
pub use self::names::start_used;
use self::tableau::Header;
use super::comments::lines;
use super::{Cause, Entry, Fault, Span};
use crate::model::choices::Notation;
use crate::simplex::{Column, Form, Var};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Var(Var),
    /// With the notation that its spelling settles, if it does.
    Objective {
        is_w: bool,
        notation: Option<Notation>,
    },
    Missing,
}

#[derive(Clone, Debug)]
pub struct WrittenLine {
    pub label: Label,
    /// With the signs as written. A column that is left out of a tableau has no entry.
    pub entries: BTreeMap<Column, Entry>,
    pub span: Span,
}

/// One dictionary or tableau; never empty.
#[derive(Clone, Debug, Default)]
pub struct Board {
    pub lines: Vec<WrittenLine>,
    pub is_tableau: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Work {
    pub boards: Vec<Board>,
    pub closing: Closing,
    /// What the student calls each variable.
    pub names: BTreeMap<Var, String>,
}

impl Label {
    pub fn var(self) -> Option<Var> {
        if let Self::Var(var) = self { Some(var) } else { None }
    }

    pub fn is_objective(self) -> bool {
        matches!(self, Self::Objective { .. })
    }
}

impl Board {
    fn has_objective(&self) -> bool {
        self.lines.iter().any(|line| line.label.is_objective())
    }

    /// Whether `line` still belongs here, where a whole board has this many `rows`.
    fn takes(&self, line: &WrittenLine, rows: usize, follows_gap: bool) -> bool {
        let is_twin = |known: &WrittenLine| match (known.label, line.label) {
            (Label::Objective { is_w: a, .. }, Label::Objective { is_w: b, .. }) => {
                a == b || follows_gap
            }
            (a, b) => a == b && a != Label::Missing,
        };
        let is_full = self.lines.len() > rows
            || self.lines.iter().filter(|line| line.label.var().is_some()).count() >= rows
                && line.label.var().is_some();
        !self.lines.iter().any(is_twin)
            && (!is_full || line.label.is_objective() && self.has_objective())
    }
}

/// `text` must have been decoded.
pub fn read(text: &str, form: &Form) -> Result<Work, Fault> {
    let mut names = Names::new(form, text);
    let (mut work, mut header, mut zj) = (Work::default(), None, None);
    let (mut is_open, mut follows_gap) = (false, false);
    for (start, line) in lines(text).filter(|(_, line)| !line.trim_start().starts_with(['#', '%']))
    {
        let span = start..start + line.len();
        if !line.contains(char::is_alphanumeric) {
            follows_gap |= line.trim().is_empty();
            continue;
        }
        let at_line = |cause: Cause| cause.at(span.clone());
        let (mut written, is_tableau) =
            if let Some(equation) = equation::read(line, &mut names).map_err(at_line)? {
                (equation, false)
            } else if let Some(new) = Header::read(line, &mut names) {
                (header, is_open) = (Some(new), false);
                continue;
            } else {
                match tableau::read(line, header.as_ref(), &mut names).map_err(at_line)? {
                    tableau::Row::Line(row) => (row, true),
                    tableau::Row::Zj(value) => {
                        zj = value;
                        continue;
                    }
                    tableau::Row::Other => {
                        is_open &= work.boards.last().is_some_and(|board| !board.has_objective());
                        continue;
                    }
                }
            };
        if let Some(value) = zj.take() {
            written.entries.entry(Column::Constant).or_insert(value);
        }
        let rows = form.equations.len();
        let board = work.boards.last_mut().filter(|board| {
            is_open && board.is_tableau == is_tableau && board.takes(&written, rows, follows_gap)
        });

        written.span = span.clone();
        match board {
            Some(board) => board.lines.push(written),
            None => work.boards.push(Board { lines: vec![written], is_tableau }),
        }
        (is_open, follows_gap) = (true, false);
    }
    // `x = 2` on its own is a value; it is a row only inside a dictionary.
    work.boards.retain(|board| {
        board.is_tableau
            || board
                .lines
                .iter()
                .any(|line| line.entries.keys().any(|column| *column != Column::Constant))
    });
    let last =
        work.boards.last().and_then(|board| board.lines.last()).ok_or(Cause::NoWork.at(0..0))?;
    work.closing = Closing::read(&text[last.span.end..], &mut names);
    // The problem's own `z = 4x + 5y`, copied out at the top, is no dictionary.
    let copied = work
        .boards
        .iter()
        .take_while(|board| board.lines.iter().all(|line| line.label.is_objective()))
        .count();
    work.boards = work.boards.into_iter().skip(copied).collect_vec();
    if work.boards.is_empty() {
        return Err(Cause::NoWork.at(0..0));
    }
    Ok(Work { names: names.used, ..work })
}
