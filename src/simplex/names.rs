//! Names for the variables that the equality form adds.

use std::collections::HashSet;

use crate::model::Problem;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum SlackNames {
    /// x(n+1), x(n+2), … after x1..xn, else s1, s2, …
    #[default]
    Usual,
    Prefix(String),
    /// One name a constraint.
    Listed(Vec<String>),
}

/// `name`, with as many primes as it takes to be free.
pub fn primed(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = name.to_owned();
    while is_taken(&name) {
        name.push('\'');
    }
    name
}

/// Hands out names that nothing else in the problem has.
pub struct Namer<'a> {
    taken: HashSet<String>,
    listed: &'a [String],
    prefix: &'a str,
    last_number: usize,
}

impl<'a> Namer<'a> {
    pub fn new(problem: &Problem, slacks: &'a SlackNames) -> Self {
        let names = || problem.variables.iter().map(|variable| variable.name.clone());
        let is_x1_to_xn = names().zip(1..).all(|(name, j)| name == format!("x{j}"));
        let (listed, prefix): (&[String], &str) = match slacks {
            SlackNames::Prefix(prefix) => (&[], prefix),
            SlackNames::Listed(listed) => (listed, "s"),
            SlackNames::Usual => (&[], if is_x1_to_xn { "x" } else { "s" }),
        };
        Self {
            taken: names().chain(listed.iter().cloned()).collect(),
            listed,
            prefix,
            last_number: 0,
        }
    }

    pub fn fresh(&mut self, wanted: &str) -> String {
        let name = primed(wanted, |name| self.taken.contains(name));
        self.taken.insert(name.clone());
        name
    }

    /// The slack of a constraint's first or second row, or of a bound.
    pub fn slack(&mut self, constraint: Option<usize>, is_second_row: bool) -> String {
        match constraint.and_then(|i| self.listed.get(i)) {
            Some(name) if is_second_row => self.fresh(name),
            Some(name) => name.clone(),
            None => loop {
                self.last_number += 1;
                let name = format!("{}{}", self.prefix, self.last_number);
                if self.taken.insert(name.clone()) {
                    break name;
                }
            },
        }
    }
}
