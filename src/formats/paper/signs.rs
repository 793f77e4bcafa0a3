//! Applies the declarations, once every variable is known.

use num_traits::Zero;

use super::declaration::{Declaration, Domain};
use crate::formats::expression::Parser;
use crate::formats::symbols::{Symbols, numbered};
use crate::formats::token::{Kind, Relation, Token};
use crate::formats::{Doubt, Fault, shortened};
use crate::model::number::int;
use crate::model::{Constraint, Limits, VariableId};

/// `x1, …, x9` names the members in between; `xi`, `x_j` and a bare `x` name a whole family.
fn named(declaration: &Declaration, symbols: &mut Symbols) -> Result<Vec<VariableId>, Fault> {
    let family = |symbols: &Symbols, stem: &str, has: &dyn Fn(u64) -> bool| -> Vec<VariableId> {
        let is_member = |id: &VariableId| {
            numbered(&symbols[*id].name).is_some_and(|(own, k)| {
                own.trim_end_matches('_').eq_ignore_ascii_case(stem) && has(k)
            })
        };
        (0..symbols.variables.len()).map(VariableId).filter(is_member).collect()
    };
    if declaration.names.is_empty() {
        return Ok((0..symbols.variables.len()).map(VariableId).collect());
    }
    let mut ids = Vec::new();
    for (k, name) in declaration.names.iter().enumerate() {
        let neighbour = |k: Option<usize>| numbered(declaration.names.get(k?)?.text);
        if let Some((stem, first)) = neighbour(k.checked_sub(1)).filter(|_| name.is("…")) {
            let last = neighbour(Some(k + 1)).map_or(u64::MAX, |(_, last)| last);
            ids.extend(family(symbols, stem, &|index| (first..=last).contains(&index)));
        } else if let Some(id) = symbols.get(name.text) {
            ids.push(id);
        } else {
            let stem = name.text.trim_end_matches(['i', 'j', 'k', 'n']).trim_end_matches('_');
            let has =
                |index| declaration.indices.as_ref().is_none_or(|indices| indices.contains(index));
            let members = if numbered(name.text).is_some() {
                Vec::new()
            } else {
                family(symbols, stem, &has)
            };
            // A new name is a slip of the pen, unless its family is known or it gets a row.
            let is_kin = || {
                numbered(name.text)
                    .is_some_and(|(stem, _)| symbols.get(&format!("{stem}1")).is_some())
            };
            let is_row = declaration
                .around
                .iter()
                .flatten()
                .any(|token| token.is_number() && token.text != "0");
            match () {
                () if !members.is_empty() => ids.extend(members),
                () if name.is_name() && (is_kin() || is_row) => ids.push(symbols.intern(name.text)),
                () => ids.push(symbols.known(name.text, name.span())?),
            }
        }
    }
    ids.sort();
    ids.dedup();
    Ok(ids)
}

pub fn apply(
    declarations: &[Declaration],
    parser: &mut Parser,
    rows: &mut Vec<(usize, Constraint)>,
) -> Result<(), Fault> {
    let mut said = Vec::new();
    let (mut sign_line, mut free_line) = (None, None);
    for declaration in declarations {
        let mut domains = declaration.domains.clone();
        for id in named(declaration, &mut parser.symbols)? {
            domains.truncate(declaration.domains.len());
            let [before, after] = &declaration.around;
            let mut is_row = false;
            if !(before.is_empty() && after.is_empty()) {
                let name = parser.symbols[id].name.clone();
                let own = Token { kind: Kind::Name, text: &name, start: declaration.start.start };
                let mut comparison =
                    parser.comparison(&[&before[..], &[own], &after[..]].concat())?;
                // A limit of 0 is a sign; any other is a constraint with its slack.
                comparison.sides.retain(|(relation, limit)| {
                    match limit {
                        None if *relation == Relation::AtLeast => domains.push(Domain::Free),
                        Some(limit) if limit.is_zero() => {
                            domains.push(if *relation == Relation::AtLeast {
                                Domain::NonNegative
                            } else {
                                Domain::NonPositive
                            });
                        }
                        _ => return limit.is_some(),
                    }
                    false
                });
                is_row = !comparison.sides.is_empty();
                rows.extend(is_row.then(|| {
                    (declaration.start.start, comparison.constraint(declaration.label.clone()))
                }));
            }
            for &domain in &domains {
                match domain {
                    Domain::NonNegative | Domain::NonPositive if !is_row => {
                        sign_line = Some(declaration.start.span());
                    }
                    Domain::Free => free_line = Some(declaration.start.span()),
                    _ => {}
                }
                said.push((id, domain));
            }
        }
    }

    let mut signs: Vec<Option<Limits>> = vec![None; parser.symbols.variables.len()];
    for (id, domain) in said {
        parser.symbols[id].integer |= matches!(domain, Domain::Integer | Domain::Binary);
        match domain {
            Domain::Integer => {}
            Domain::Free => signs[id.0] = signs[id.0].take().or(Some(Limits::FREE)),
            Domain::NonNegative => signs[id.0].get_or_insert(Limits::FREE).lower = Some(int(0)),
            Domain::NonPositive => signs[id.0].get_or_insert(Limits::FREE).upper = Some(int(0)),
            Domain::Binary => signs[id.0] = Some(Limits::between(int(0), int(1))),
        }
    }
    let unsigned = parser.symbols.variables.iter().zip(&signs).filter(|(_, sign)| sign.is_none());
    let unsigned = shortened(
        &unsigned
            .map(|(variable, _)| variable.name.as_str())
            .take(20)
            .collect::<Vec<_>>()
            .join(", "),
    );
    match (&sign_line, free_line) {
        _ if unsigned.is_empty() => {}
        (Some(span), _) => parser.doubts.raise(Doubt::LeftFree(unsigned), span.clone()),
        (None, Some(span)) => parser.doubts.raise(Doubt::LeftNonNegative(unsigned), span),
        (None, None) => {}
    }
    for (variable, sign) in parser.symbols.variables.iter_mut().zip(signs) {
        variable.limits = sign.unwrap_or_else(|| {
            if sign_line.is_some() { Limits::FREE } else { Limits::non_negative() }
        });
    }
    Ok(())
}
