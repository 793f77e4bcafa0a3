//! The heading of a tableau, and its rows.

use std::ops::Range;

use itertools::Itertools;

use super::cells::{Cell, cells, delimiter};
use super::names::Names;
use super::{Label, WrittenLine};
use crate::formats::{Cause, Entry, shortened};
use crate::simplex::Column;

const CONSTANT_HEADINGS: [&str; 18] = [
    "b", "bi", "rhs", "t.d.", "td", "xb", "sol", "solution", "value", "valeur", "qty", "quantity",
    "qté", "const", "constant", "cste", "p0", "=",
];

/// A column of numbers. One with no meaning, such as cB or z's own, is passed over.
#[derive(Clone)]
struct Slot {
    column: Option<Column>,
    place: Range<usize>,
}

#[derive(Clone)]
pub struct Header {
    delimiter: Option<char>,
    slots: Vec<Slot>,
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
        let named = (last + 1..cells.len())
            .chain(1..variables[0])
            .find(|k| is_named(k, &CONSTANT_HEADINGS));
        let constant = named.unwrap_or(last + 1);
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
            let is_numeric =
                column.is_some() || labels[k].is_some() || k > 0 && is_named(&k, &["cb"]);
            is_numeric.then_some(Slot { column, place })
        };
        Some(Self { delimiter, slots: (0..=last.max(constant)).filter_map(slot).collect() })
    }

    /// For a tableau with no heading: every variable in order, then the constant.
    fn usual(line: &str, names: &Names) -> Self {
        let columns = names.form.vars().map(Column::Var).chain([Column::Constant]);
        let delimiter =
            delimiter(line).filter(|&delimiter| delimiter != ',' || !line.trim().contains(' '));
        Self {
            delimiter,
            slots: columns
                .zip(1..)
                .map(|(column, k)| Slot { column: Some(column), place: k..k + 1 })
                .collect(),
        }
    }

    /// The text under each slot; empty where a cell is blank.
    fn arranged<'c>(&self, numbers: &'c [Cell], is_objective: bool) -> Result<Vec<&'c str>, Cause> {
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
            return Ok(in_order(&|_| true));
        }
        let mut texts = vec![""; self.slots.len()];
        let is_placed = numbers.iter().all(|cell| {
            let distance = |slot: &Slot| {
                slot.place.start.saturating_sub(cell.place.end - 1)
                    + cell.place.start.saturating_sub(slot.place.end - 1)
            };
            match self.slots.iter().map(distance).enumerate().min_by_key(|&(_, distance)| distance)
            {
                Some((k, distance))
                    if distance == 0 || self.delimiter.is_none() && distance < 4 =>
                {
                    std::mem::replace(&mut texts[k], &cell.text).is_empty()
                }
                _ => self.delimiter.is_some(),
            }
        });
        match () {
            () if is_placed => Ok(texts),
            () if is_objective && numbers.len() == count(&has_meaning) => {
                Ok(in_order(&has_meaning))
            }
            () if is_objective && numbers.len() == count(&is_variable) => {
                Ok(in_order(&is_variable))
            }
            () => Err(miscount),
        }
    }
}

pub enum Row {
    Line(WrittenLine),
    /// The row zj, which holds the objective's value.
    Zj(Option<Entry>),
    Other,
}

pub fn read(line: &str, given: Option<&Header>, names: &mut Names) -> Result<Row, Cause> {
    let header = given.cloned().unwrap_or_else(|| Header::usual(line, names));
    let cells = cells(line, header.delimiter);
    let big_m = names.form.big_m.as_str();
    let is_number = |cell: &Cell| Entry::parse(&cell.text, big_m).is_ok();
    let at = cells.iter().take(3).position(|cell| !cell.text.is_empty() && !is_number(cell));
    let at = at.filter(|&at| cells[at].text.contains(char::is_alphabetic));
    let (name, numbers) =
        at.map_or(("", &cells[..]), |at| (cells[at].text.as_str(), &cells[at + 1..]));
    let count = numbers.iter().filter(|cell| is_number(cell)).count();
    let spelt = name.to_lowercase().replace('_', "");
    // A row of costs has no label, and stops short of the constants.
    let reach = numbers.iter().rfind(|cell| !cell.text.is_empty()).map_or(0, |cell| cell.place.end);
    let is_costs = at.is_none()
        && count < header.slots.len()
        && header.slots.last().is_some_and(|slot| reach <= slot.place.start);
    let is_words = 2 * count <= numbers.iter().filter(|cell| !cell.text.is_empty()).count()
        || numbers.iter().any(|cell| {
            cell.text == "=" || cell.text.contains(['<', '>', '≤', '≥']) && !cell.text.contains('-')
        });
    if count < 2
        || is_words
        || is_costs
        || spelt == "cj"
        || given.is_none() && count != header.slots.len()
    {
        return Ok(Row::Other);
    }
    let is_numbered =
        spelt.strip_prefix(['r', 'l']).unwrap_or(&spelt).chars().all(|c| c.is_ascii_digit());
    let label = match names.label(name) {
        Some(label) => label,
        None if is_numbered || spelt == "zj" => Label::Missing,
        None if count < header.slots.len() => return Ok(Row::Other),
        None => return Err(Cause::UnknownVariable { name: shortened(name), nearest: None }),
    };
    let texts = header.arranged(numbers, label.var().is_none())?;
    // The row cj − zj has no constant of its own.
    let has_constant = !matches!(label, Label::Objective { notation: Some(notation), .. } if notation != crate::model::choices::Notation::MinusZ);
    let written =
        header.slots.iter().zip(texts).filter_map(|(slot, text)| Some((slot.column?, text)));
    let entries = written
        .filter(|(column, text)| has_constant || *column != Column::Constant || !text.is_empty())
        .map(|(column, text)| {
            let is_blank = ["", ".", "·", "-"].contains(&text);
            Ok((
                column,
                if is_blank {
                    Entry::default()
                } else {
                    Entry::parse(text, big_m).map_err(|_| Cause::BadNumber(shortened(text)))?
                },
            ))
        });
    let mut line =
        WrittenLine { label, entries: entries.collect::<Result<_, Cause>>()?, span: 0..0 };
    Ok(if spelt == "zj" {
        Row::Zj(line.entries.remove(&Column::Constant))
    } else {
        Row::Line(line)
    })
}
