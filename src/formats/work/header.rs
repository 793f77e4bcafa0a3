//! The heading of a tableau, and which cell of a row stands under which column.

use std::collections::BTreeMap;
use std::ops::Range;

use itertools::Itertools;

use super::cells::{Cell, cells, delimiter};
use super::names::Names;
use super::{Label, margin};
use crate::formats::{Cause, Entry};
use crate::simplex::{Column, Var};

const CONSTANT_HEADINGS: [&str; 18] = [
    "b", "bi", "rhs", "t.d.", "td", "xb", "sol", "solution", "value", "valeur", "qty", "quantity",
    "qté", "const", "constant", "cste", "p0", "=",
];

const COST_HEADINGS: [&str; 4] = ["cb", "c_b", "cbi", "ci"];

pub const BLANKS: [&str; 4] = ["", ".", "·", "-"];

/// A column of numbers. cB and z's own are no columns of the dictionary.
#[derive(Clone)]
pub struct Slot {
    pub column: Option<Column>,
    pub is_cost: bool,
    pub place: Range<usize>,
}

#[derive(Clone)]
pub struct Header {
    pub delimiter: Option<char>,
    pub slots: Vec<Slot>,
    pub has_costs: bool,
    /// The heading that follows the last slot.
    beyond: Option<Cell>,
}

impl Header {
    pub fn read(line: &str, names: &mut Names) -> Option<Self> {
        let delimiter = delimiter(line);
        let cells = cells(line, delimiter);
        let known = names.used.clone();
        let labels = cells.iter().map(|cell| names.label(&cell.text)).collect_vec();
        let variables = labels
            .iter()
            .positions(|label| label.is_some_and(|label| label.var().is_some()))
            .collect_vec();
        let is_compact = |(first, last): (&usize, &usize)| {
            last - first <= variables.len() + 1 && cells.len() <= variables.len() + 9
        };
        let has_number = cells.iter().any(|cell| {
            cell.text.starts_with(|c: char| c.is_ascii_digit()) || cell.text.ends_with([',', ':'])
        });
        let is_enough = variables.len() > names.form.problem.variables.len()
            || variables.len() >= names.form.vars().count();
        if has_number
            || !is_enough
            || !variables.first().zip(variables.last()).is_some_and(is_compact)
        {
            names.used = known;
            return None;
        }
        let is_named = |k: &usize, headings: &[&str]| {
            headings.contains(&cells[*k].text.to_lowercase().as_str())
        };
        let last = labels.iter().rposition(Option::is_some)?;
        let has_labels_last = is_named(&(cells.len() - 1), &["basis", "base"]);
        let headed = (last + 1..cells.len())
            .chain(usize::from(!has_labels_last)..variables[0])
            .find(|k| is_named(k, &CONSTANT_HEADINGS));
        let constant = headed.unwrap_or(last + 1);
        let slot = |k: usize| {
            let column = labels
                .get(k)
                .copied()
                .flatten()
                .and_then(Label::var)
                .map(Column::Var)
                .or((k == constant).then_some(Column::Constant));
            let end = cells[last].place.end;
            let place = cells
                .get(k)
                .map_or(if delimiter.is_some() { k..k + 1 } else { end + 3..end + 7 }, |cell| {
                    cell.place.clone()
                });
            let is_cost = (1..cells.len()).contains(&k) && is_named(&k, &COST_HEADINGS);
            (column.is_some() || labels[k].is_some() || is_cost).then_some(Slot {
                column,
                is_cost,
                place,
            })
        };
        Some(Self {
            delimiter,
            slots: (0..=last.max(constant)).filter_map(slot).collect(),
            has_costs: (0..cells.len()).any(|k| is_named(&k, &COST_HEADINGS)),
            beyond: cells.get(last.max(constant) + 1).filter(|cell| !cell.text.is_empty()).cloned(),
        })
    }

    /// For a tableau with no heading: every variable in order, then the constant.
    pub fn usual(line: &str, names: &Names) -> Self {
        let columns = names.form.vars().map(Column::Var).chain([Column::Constant]);
        let delimiter =
            delimiter(line).filter(|&delimiter| delimiter != ',' || !line.trim().contains(' '));
        Self {
            delimiter,
            slots: columns
                .zip(1..)
                .map(|(column, k)| Slot { column: Some(column), is_cost: false, place: k..k + 1 })
                .collect(),
            has_costs: false,
            beyond: None,
        }
    }

    /// Nothing, unless there is one entry for each variable.
    pub fn by_variable(&self, entries: Vec<Entry>) -> BTreeMap<Var, Entry> {
        let var = |slot: &Slot| if let Column::Var(var) = slot.column? { Some(var) } else { None };
        let vars = self.slots.iter().filter_map(var).collect_vec();
        let is_whole = vars.len() == entries.len();
        vars.into_iter().zip(entries).filter(|_| is_whole).collect()
    }

    /// How many cells come before the note that may end a row: a ratio, or a row operation.
    pub fn body_length(&self, cells: &[Cell], is_number: &dyn Fn(&Cell) -> bool) -> usize {
        let Some(last) = self.slots.last().map(|slot| &slot.place) else { return cells.len() };
        let is_past = |cell: &Cell| cell.place.start >= last.end;
        if self.delimiter.is_some() {
            return cells.iter().position(is_past).unwrap_or(cells.len());
        }
        let is_entry = |cell: &&Cell| is_number(cell) || BLANKS.contains(&cell.text.as_str());
        let run = cells.iter().take_while(is_entry).count();
        let is_under = |cell: &Cell, place: &Range<usize>| {
            cell.place.start < place.end && place.start < cell.place.end
        };
        // With blanks for zeros, only its place tells a note from an entry.
        let has_slot = |cell: &&Cell| self.slots.iter().any(|slot| is_under(cell, &slot.place));
        let aligned = cells.iter().take_while(has_slot).count();
        let is_spread = |(left, right): (&Cell, &Cell)| right.place.start > left.place.end + 1;
        let is_in_columns =
            aligned < self.slots.len() && cells[..aligned].iter().tuple_windows().all(is_spread);
        match cells[..aligned].last() {
            Some(cell) if is_under(cell, last) && is_in_columns => aligned,
            _ if run >= self.slots.len() => self.slots.len(),
            _ if cells.get(run).is_some_and(|cell| is_past(cell) && cell.text != "=") => run,
            _ => cells.len(),
        }
    }

    /// The ratio in a row's note, unless the notes are headed as something else.
    pub fn ratio(&self, note: &[Cell]) -> Option<Entry> {
        let cells = note.iter().take(if self.delimiter.is_some() { 1 } else { note.len() });
        margin::ratio(&cells.map(|cell| &cell.text).join(" "))
            .filter(|_| self.beyond.as_ref().is_none_or(|cell| margin::heads_ratios(&cell.text)))
    }

    /// The text under each slot; empty where a cell is blank.
    pub fn arranged<'c>(
        &self,
        numbers: &'c [Cell],
        is_objective: bool,
        has_constant: bool,
    ) -> Result<Vec<&'c str>, Cause> {
        let in_order = |keep: &dyn Fn(&Slot) -> bool| {
            let mut texts = numbers.iter().map(|cell| cell.text.as_str());
            self.slots
                .iter()
                .map(|slot| if keep(slot) { texts.next().unwrap_or_default() } else { "" })
                .collect()
        };
        let count =
            |keep: &dyn Fn(&Slot) -> bool| self.slots.iter().filter(|slot| keep(slot)).count();
        let (has_meaning, is_variable) = (
            |slot: &Slot| slot.column.is_some(),
            |slot: &Slot| matches!(slot.column, Some(Column::Var(_))),
        );
        let miscount = Cause::CellCount { found: numbers.len(), expected: self.slots.len() };
        if self.delimiter.is_none() && numbers.len() >= self.slots.len() {
            // More numbers than columns in the objective's row are a misreading.
            let has_extra = is_objective
                && numbers[self.slots.len()..]
                    .iter()
                    .any(|cell| cell.text.contains(|c: char| c.is_ascii_digit()));
            return if has_extra { Err(miscount) } else { Ok(in_order(&|_| true)) };
        }
        // With blanks, each number is under the nearest heading. How near tells how sure that is.
        let (mut texts, mut drift) = (vec![""; self.slots.len()], 0);
        for cell in numbers {
            let distance = |slot: &Slot| {
                slot.place.start.saturating_sub(cell.place.end - 1)
                    + cell.place.start.saturating_sub(slot.place.end - 1)
            };
            match self.slots.iter().map(distance).enumerate().min_by_key(|&(_, distance)| distance)
            {
                Some((_, 1..)) if self.delimiter.is_some() => {}
                // An objective has no cB, so its numbers are not under their headings.
                Some((k, _)) if is_objective && self.slots[k].is_cost => drift = usize::MAX,
                Some((k, distance)) if texts[k].is_empty() => {
                    (texts[k], drift) = (&cell.text, distance.max(drift));
                }
                _ => drift = usize::MAX,
            }
        }
        match numbers.len() {
            _ if self.delimiter.is_some() => Ok(texts),
            found if !has_constant && found == count(&is_variable) => Ok(in_order(&is_variable)),
            _ if drift == 0 => Ok(texts),
            found if is_objective && found == count(&has_meaning) => Ok(in_order(&has_meaning)),
            found if is_objective && found == count(&is_variable) => Ok(in_order(&is_variable)),
            _ if drift < 3 => Ok(texts),
            _ => Err(miscount),
        }
    }
}
