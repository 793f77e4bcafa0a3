//! The heading of a tableau, and its rows.

use std::ops::Range;

use itertools::Itertools;

use super::cells::{Cell, cells, delimiter};
use super::names::Names;
use super::{Label, WrittenLine};
use crate::formats::{Cause, Entry, shortened};
use crate::model::choices::Notation;
use crate::simplex::Column;

const CONSTANT_HEADINGS: [&str; 18] = [
    "b", "bi", "rhs", "t.d.", "td", "xb", "sol", "solution", "value", "valeur", "qty", "quantity",
    "qté", "const", "constant", "cste", "p0", "=",
];

const BLANKS: [&str; 4] = ["", ".", "·", "-"];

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
    fn arranged<'c>(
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
            // A ratio may follow a constraint's row; more numbers in the objective's are a misreading.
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
    let is_word = |cell: &Cell| cell.text.contains(char::is_alphabetic) && !is_number(cell);
    let at = cells.iter().take(3).position(is_word);
    let (name, numbers) = match (at, cells.split_last()) {
        (Some(at), _) => (cells[at].text.as_str(), &cells[at + 1..]),
        (None, Some((last, before))) if names.label(&last.text).is_some() => {
            (last.text.as_str(), before)
        }
        _ => ("", &cells[..]),
    };
    let count = numbers.iter().filter(|cell| is_number(cell)).count();
    let spelt = name.to_lowercase().replace('_', "");
    // A row of costs has no label, and stops short of the constants.
    let reach = numbers.iter().rfind(|cell| !cell.text.is_empty()).map_or(0, |cell| cell.place.end);
    let is_costs = name.is_empty()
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

    // The row cj − zj has no constant of its own.
    let has_constant = !matches!(label, Label::Objective { notation: Some(notation), .. } if notation != Notation::MinusZ);
    let texts = header.arranged(
        numbers,
        label.var().is_none() && !is_numbered || label.is_objective(),
        has_constant,
    )?;
    let written =
        header.slots.iter().zip(texts).filter_map(|(slot, text)| Some((slot.column?, text)));
    let entries = written
        .filter(|(column, text)| {
            has_constant || *column != Column::Constant || !BLANKS.contains(text)
        })
        .map(|(column, text)| {
            let is_blank = BLANKS.contains(&text);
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
