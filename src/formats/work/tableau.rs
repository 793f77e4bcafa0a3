//! A row of a tableau.

use std::collections::BTreeMap;

use super::cells::{Cell, cells};
use super::header::{BLANKS, Header};
use super::names::Names;
use super::{Label, WrittenLine};
use crate::formats::{Cause, Entry, shortened};
use crate::model::choices::Notation;
use crate::simplex::Column;

pub enum Row {
    Line(Box<WrittenLine>),
    Zj(BTreeMap<Column, Entry>),
    Other,
}

/// Without a heading, only its label tells a row with a ratio from any other line of numbers.
fn may_have_ratio(name: &str, given: Option<&Header>, names: &mut Names) -> bool {
    match names.label(name) {
        Some(label) => !label.is_objective(),
        None => given.is_some() && !name.eq_ignore_ascii_case("zj"),
    }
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
    // A number after the objective's row is no ratio, but a sign that the row was misread.
    let (numbers, note) = match numbers.split_at(header.body_length(numbers, &is_number)) {
        (_, [first, ..]) if is_number(first) && !may_have_ratio(name, given, names) => {
            (numbers, &[][..])
        }
        parts => parts,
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
    let before_label = at.and_then(|at| cells.get(at.checked_sub(1)?)).filter(|_| header.has_costs);
    let cost = match header.slots.iter().position(|slot| slot.is_cost) {
        Some(k) if !texts[k].is_empty() => Some(texts[k]),
        _ => before_label.map(|cell| cell.text.as_str()),
    };
    let cost = cost.filter(|text| !text.is_empty()).and_then(|text| Entry::parse(text, big_m).ok());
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
    let entries = entries.collect::<Result<_, Cause>>()?;
    Ok(if spelt == "zj" {
        Row::Zj(entries)
    } else {
        Row::Line(Box::new(WrittenLine {
            cost,
            ratio: header.ratio(note),
            ..WrittenLine::new(label, entries)
        }))
    })
}
