//! A student's written work: dictionaries or tableaux, with anything between them.

mod cells;
mod closing;
mod equation;
mod header;
mod margin;
mod names;
mod tableau;

use std::collections::BTreeMap;
use std::mem::take;

use itertools::Itertools;

pub use self::closing::{Closing, Said};
use self::header::Header;
use self::names::Names;
pub use self::names::start_used;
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
    /// In the column cB.
    pub cost: Option<Entry>,
    pub ratio: Option<Entry>,
    /// The variable that the ratio limits, where it is named.
    pub limited: Option<Var>,
    pub span: Span,
}

/// One dictionary or tableau; never empty.
#[derive(Clone, Debug, Default)]
pub struct Board {
    pub lines: Vec<WrittenLine>,
    pub is_tableau: bool,
    /// The row cj.
    pub costs: BTreeMap<Var, Entry>,
    pub zj: BTreeMap<Column, Entry>,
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

impl WrittenLine {
    fn new(label: Label, entries: BTreeMap<Column, Entry>) -> Self {
        Self { label, entries, cost: None, ratio: None, limited: None, span: 0..0 }
    }

    /// Whether one of `vars` has an entry other than 0.
    pub fn holds_any(&self, vars: &[Var]) -> bool {
        let entry = |&var: &Var| self.entries.get(&Column::Var(var));
        vars.iter().filter_map(entry).any(|entry| !entry.value.is_zero())
    }
}

impl Board {
    fn has_objective(&self) -> bool {
        self.lines.iter().any(|line| line.label.is_objective())
    }

    pub fn has_two_objectives(&self) -> bool {
        self.lines.iter().filter(|line| line.label.is_objective()).count() > 1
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
    let (mut work, mut header) = (Work::default(), None);
    let (mut costs, mut zj) = (Vec::new(), BTreeMap::new());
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
                    tableau::Row::Line(row) => (*row, true),
                    tableau::Row::Zj(entries) => {
                        zj = entries;
                        continue;
                    }
                    tableau::Row::Other => {
                        costs = margin::costs(line, &form.big_m).unwrap_or(costs);
                        is_open &= work.boards.last().is_some_and(|board| !board.has_objective());
                        continue;
                    }
                }
            };
        // With no objective under it, a row called zj could be anything.
        if written.label.var().is_some() {
            zj.clear();
        }
        if let Some(value) = zj.remove(&Column::Constant) {
            written.entries.entry(Column::Constant).or_insert(value);
        }
        let rows = form.equations.len();
        let board = work.boards.last_mut().filter(|board| {
            is_open && board.is_tableau == is_tableau && board.takes(&written, rows, follows_gap)
        });

        written.span = span.clone();
        let costs = header.as_ref().map(|header| header.by_variable(take(&mut costs)));
        match board {
            Some(board) => {
                board.lines.push(written);
                board.zj.append(&mut zj);
            }
            None => work.boards.push(Board {
                lines: vec![written],
                is_tableau,
                costs: costs.unwrap_or_default(),
                zj: take(&mut zj),
            }),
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
