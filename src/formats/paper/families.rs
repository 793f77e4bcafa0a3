//! The variables that a declaration names. `x1, …, x9` names the members in between; `xi`, `x_j`
//! and a bare `x` name a whole family.

use std::collections::HashMap;

use itertools::Itertools;

use super::declaration::Declaration;
use crate::formats::symbols::{Symbols, numbered};
use crate::formats::token::Token;
use crate::formats::{Cause, Fault};
use crate::model::VariableId;

pub struct Families {
    /// By stem in lower case, in the order of their numbers.
    members: HashMap<String, Vec<(u64, VariableId)>>,
    /// How many more variables may be gone through. It keeps reading in proportion to the text.
    allowance: usize,
}

fn key(stem: &str) -> String {
    stem.trim_end_matches('_').to_lowercase()
}

impl Families {
    pub fn of(symbols: &Symbols, declarations: &[Declaration]) -> Self {
        let members = symbols.variables.iter().enumerate().filter_map(|(k, variable)| {
            numbered(&variable.name).map(|(stem, number)| (key(stem), (number, VariableId(k))))
        });
        let mut members = members.into_group_map();
        for family in members.values_mut() {
            family.sort_unstable();
        }
        Self { members, allowance: 10_000 + 10 * (symbols.variables.len() + declarations.len()) }
    }

    fn spend(&mut self, count: usize, near: &Token) -> Result<(), Fault> {
        self.allowance =
            self.allowance.checked_sub(count).ok_or(Cause::Repeated.at(near.span()))?;
        Ok(())
    }

    fn between(
        &mut self,
        stem: &str,
        first: u64,
        last: u64,
        near: &Token,
    ) -> Result<Vec<(u64, VariableId)>, Fault> {
        let family = self.members.get(&key(stem)).map_or(&[][..], Vec::as_slice);
        let from_first = &family[family.partition_point(|member| member.0 < first)..];
        let members = from_first[..from_first.partition_point(|member| member.0 <= last)].to_vec();
        self.spend(members.len(), near)?;
        Ok(members)
    }

    pub fn named(
        &mut self,
        declaration: &Declaration,
        symbols: &mut Symbols,
    ) -> Result<Vec<VariableId>, Fault> {
        let names = &declaration.names;
        if names.is_empty() {
            self.spend(symbols.variables.len(), &declaration.start)?;
            return Ok((0..symbols.variables.len()).map(VariableId).collect());
        }
        let mut ids = Vec::new();
        for (k, name) in names.iter().enumerate() {
            let neighbour = |k: Option<usize>| numbered(names.get(k?)?.text);
            if let Some((stem, first)) = neighbour(k.checked_sub(1)).filter(|_| name.is("…")) {
                let last = neighbour(Some(k + 1)).map_or(u64::MAX, |(_, last)| last);
                ids.extend(
                    self.between(stem, first, last, name)?.into_iter().map(|member| member.1),
                );
            } else if let Some(id) = symbols.get(name.text) {
                ids.push(id);
            } else {
                let members = self.stood_for(name, declaration)?;
                if members.is_empty() {
                    ids.push(new_variable(name, declaration, symbols)?);
                }
                ids.extend(members);
            }
        }
        Ok(ids.into_iter().sorted_unstable().dedup().collect())
    }

    fn stood_for(
        &mut self,
        name: &Token,
        declaration: &Declaration,
    ) -> Result<Vec<VariableId>, Fault> {
        let stem = name.text.trim_end_matches(['i', 'j', 'k', 'n']);
        let is_meant = |number| {
            let letters = name.text.len() - stem.len();
            declaration.indices.as_ref().is_none_or(|indices| indices.contains(number, letters))
        };
        let family = self.between(stem, 0, u64::MAX, name)?;
        Ok(family.into_iter().filter(|member| is_meant(member.0)).map(|member| member.1).collect())
    }
}

/// A new name is a slip of the pen, unless its family is known or it gets a row.
fn new_variable(
    name: &Token,
    declaration: &Declaration,
    symbols: &mut Symbols,
) -> Result<VariableId, Fault> {
    let is_kin =
        numbered(name.text).is_some_and(|(stem, _)| symbols.get(&format!("{stem}1")).is_some());

    if name.is_name() && (is_kin || declaration.is_row()) {
        Ok(symbols.intern(name.text))
    } else {
        symbols.known(name.text, name.span())
    }
}
