//! Applies the declarations, once every variable is known.

use std::collections::BTreeSet;

use itertools::Itertools;
use num_traits::Zero;

use super::declaration::{Declaration, Domain};
use super::families::Families;
use crate::formats::expression::{Parser, Sum};
use crate::formats::row::Comparison;
use crate::formats::token::{Kind, Relation, Token};
use crate::formats::{Doubt, Fault, Span, shortened};
use crate::model::number::int;
use crate::model::{Constraint, Limits, VariableId};

/// The limits that make a row, as in `x ≤ 50`. A limit of 0 is a sign, and goes to `domains`.
fn row_limits(
    declaration: &Declaration,
    name: &str,
    domains: &mut BTreeSet<Domain>,
    parser: &mut Parser,
) -> Result<Comparison, Fault> {
    let [before, after] = &declaration.around;
    if before.is_empty() && after.is_empty() {
        return Ok(Comparison { body: Sum::default(), sides: Vec::new() });
    }
    let name = Token { kind: Kind::Name, text: name, start: declaration.start.start };
    let mut comparison = parser.comparison(&[&before[..], &[name], &after[..]].concat())?;
    comparison.sides.retain(|(relation, limit)| {
        let is_lower = *relation == Relation::AtLeast;
        match limit {
            Some(limit) if !limit.is_zero() => return true,
            Some(_) if is_lower => domains.insert(Domain::NonNegative),
            Some(_) => domains.insert(Domain::NonPositive),
            None => is_lower && domains.insert(Domain::Free),
        };
        false
    });
    Ok(comparison)
}

pub fn apply(
    declarations: &[Declaration],
    parser: &mut Parser,
    rows: &mut Vec<(usize, Constraint)>,
) -> Result<(), Fault> {
    let mut families = Families::of(&parser.symbols, declarations);
    let mut said = Vec::new();
    let (mut sign_line, mut free_line) = (None, None);
    for declaration in declarations {
        let ids = families.named(declaration, &mut parser.symbols)?;
        let Some(name) = ids.first().map(|&id| parser.symbols[id].name.clone()) else { continue };
        let mut domains = declaration.domains.clone();
        let Comparison { sides, .. } = row_limits(declaration, &name, &mut domains, parser)?;
        let is_signed =
            domains.contains(&Domain::NonNegative) || domains.contains(&Domain::NonPositive);
        if is_signed && sides.is_empty() {
            sign_line = Some(declaration.start.span());
        } else if domains.contains(&Domain::Free) {
            free_line = Some(declaration.start.span());
        }
        let label = declaration.label.as_ref().filter(|_| ids.len() == 1);
        for &id in ids.iter().filter(|_| !sides.is_empty()) {
            let row = Comparison { body: Sum::term(id, int(1)), sides: sides.clone() };
            rows.push((declaration.start.start, row.constraint(label.cloned())));
        }
        said.extend(ids.into_iter().cartesian_product(domains.iter().copied()));
    }
    give_signs(said, sign_line, free_line, parser);
    Ok(())
}

/// A variable with no sign is free if there is a sign line, and otherwise at least 0.
fn give_signs(
    said: Vec<(VariableId, Domain)>,
    sign_line: Option<Span>,
    free_line: Option<Span>,
    parser: &mut Parser,
) {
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
    let unsigned = shortened(&unsigned.map(|(variable, _)| &variable.name).take(20).join(", "));
    let usual = if sign_line.is_some() { Limits::FREE } else { Limits::non_negative() };
    match (sign_line, free_line) {
        _ if unsigned.is_empty() => {}
        (Some(span), _) => parser.doubts.raise(Doubt::LeftFree(unsigned), span),
        (None, Some(span)) => parser.doubts.raise(Doubt::LeftNonNegative(unsigned), span),
        (None, None) => {}
    }
    for (variable, sign) in parser.symbols.variables.iter_mut().zip(signs) {
        variable.limits = sign.unwrap_or_else(|| usual.clone());
    }
}
