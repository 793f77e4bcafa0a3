//! How each name is used across a text, which tells variables from words.

use std::collections::HashMap;

use itertools::Itertools;

use crate::formats::symbols::numbered;
use crate::formats::token::Token;
use crate::formats::{Doubt, Doubts, Span, shortened};
use crate::model::Variable;

#[derive(Default)]
struct Usage {
    first: Span,
    count: usize,
    /// It stands on the left of an inequality.
    is_constrained: bool,
    /// It is a term of the objective or of a left side.
    is_summed: bool,
}

#[derive(Default)]
pub struct Names<'a>(HashMap<&'a str, Usage>);

/// What the variables of one problem tend to have in common.
#[derive(PartialEq, Eq, Hash)]
enum Shape<'a> {
    Numbered(&'a str),
    Letter { is_capital: bool },
    Word,
}

impl<'a> Shape<'a> {
    fn of(name: &'a str) -> Self {
        match (numbered(name), name.chars().exactly_one()) {
            (Some((stem, _)), _) => Self::Numbered(stem),
            (None, Ok(letter)) => Self::Letter { is_capital: letter.is_uppercase() },
            (None, Err(_)) => Self::Word,
        }
    }
}

impl<'a> Names<'a> {
    pub fn observe(&mut self, tokens: &[Token<'a>], is_objective: bool) {
        let left_side = tokens.iter().position(Token::is_inequality).unwrap_or(0);
        let sum = if is_objective {
            tokens.len()
        } else {
            tokens.iter().rposition(Token::is_relation).unwrap_or(0)
        };
        for (k, name) in tokens.iter().enumerate().filter(|(_, token)| token.is_name()) {
            let usage = self.0.entry(name.text);
            let usage = usage.or_insert_with(|| Usage { first: name.span(), ..Usage::default() });
            usage.count += 1;
            usage.is_constrained |= k < left_side;
            usage.is_summed |= k < sum
                && (k > 0 && !tokens[k - 1].is_name()
                    || tokens.get(k + 1).is_some_and(|next| next.is("+-")));
        }
    }

    pub fn is_constrained(&self, name: &str) -> bool {
        self.0.get(name).is_some_and(|usage| usage.is_constrained)
    }

    pub fn is_variable(&self, name: &str) -> bool {
        self.0.get(name).is_some_and(|usage| usage.is_constrained || usage.is_summed)
    }

    pub fn count(&self, name: &str) -> usize {
        self.0.get(name).map_or(0, |usage| usage.count)
    }

    pub fn is_used_once(&self, name: &str) -> bool {
        self.count(name) == 1
    }

    /// Points out the variables that look like slips: `X` beside `x`, or a unit such as `yd`.
    pub fn doubt(&self, variables: &[Variable], doubts: &mut Doubts) {
        let names = || variables.iter().map(|variable| variable.name.as_str());
        let place = |name: &str| self.0.get(name).map_or(0..0, |usage| usage.first.clone());
        let mut seen = HashMap::new();
        let twins = names().find_map(|name| Some((seen.insert(name.to_lowercase(), name)?, name)));
        if let Some((first, second)) = twins {
            return doubts
                .raise(Doubt::OtherCase(shortened(first), shortened(second)), place(second));
        }
        let shapes = names().counts_by(Shape::of);
        let has_pattern = shapes.values().any(|&count| count > 1);
        let is_stray = |name: &&str| self.is_used_once(name) && shapes[&Shape::of(name)] == 1;
        if let Some(name) = names().find(is_stray).filter(|_| has_pattern) {
            doubts.raise(Doubt::Stray(shortened(name)), place(name));
        }
    }
}
