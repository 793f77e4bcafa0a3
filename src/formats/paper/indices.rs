//! Which members of a family a statement is about: `∀ i`, `for all j`, `(i = 1, 2)`, `1 ≤ i ≤ n`.

use std::collections::BTreeSet;
use std::rc::Rc;

use itertools::Itertools;

use super::declaration::is_keyword;
use crate::formats::token::Token;

/// The values that one index takes.
enum Values {
    Listed(BTreeSet<u64>),
    Range(std::ops::RangeInclusive<u64>),
}

impl Values {
    fn of(tokens: &[Token]) -> Self {
        let numbers = tokens.iter().filter(|token| token.is_number());
        let listed: BTreeSet<u64> = numbers
            .flat_map(|token| token.text.split(','))
            .filter_map(|n| n.parse().ok())
            .collect();
        let is_range = tokens
            .iter()
            .any(|token| token.is("…-") || token.is_inequality() || token.is_one_of("à to"));
        match (listed.first(), listed.last()) {
            (Some(&first), _) if is_range && tokens.iter().any(|token| token.is_one_of("n m")) => {
                Self::Range(first..=u64::MAX)
            }
            (Some(&first), Some(&last)) if is_range => Self::Range(first..=last),
            (Some(_), _) => Self::Listed(listed),
            (None, _) => Self::Range(0..=u64::MAX),
        }
    }

    fn contains(&self, index: u64) -> bool {
        match self {
            Self::Listed(listed) => listed.contains(&index),
            Self::Range(range) => range.contains(&index),
        }
    }
}

/// The values of each index, in the order written. Never empty.
pub struct Indices(Vec<Values>);

fn is_index(token: &Token) -> bool {
    token.is_one_of("i j k")
}

fn is_quantifier(token: &Token) -> bool {
    token.is("∀") || token.is_one_of("for pour")
}

/// The length of the quantifier or the range of values that starts `tokens`, or 0.
fn length(tokens: &[Token]) -> usize {
    let starts = match tokens {
        [first, ..] if is_quantifier(first) => true,
        [first, is_in, ..] if is_index(first) => is_in.text == "=" || is_in.is("∈,"),
        [first, relation, index, ..] => {
            first.is_number() && relation.is_inequality() && is_index(index)
        }
        _ => false,
    };
    let belongs = |token: &&Token| {
        token.is_number()
            || token.is_relation()
            || token.is(",…{}[]()-∈")
            || is_quantifier(token)
            || token.is_one_of("i j k n m all each every any tout tous chaque à to in dans")
    };
    if !starts {
        return 0;
    }
    // No list of indices is longer, and the bound keeps reading linear.
    let run = tokens.iter().take(200).take_while(belongs).count();
    let is_whole = tokens.get(run).is_none_or(|next| {
        is_keyword(next)
            || next.is(".:")
            || next.is_name() && !tokens[run - 1].is_relation() && !tokens[run - 1].touches(next)
    });
    let comma = || tokens[..run].iter().rposition(|token| token.is(",")).unwrap_or(0);
    let length = if is_whole { run } else { comma() };
    if tokens[..length].iter().any(is_index) { length } else { 0 }
}

impl Indices {
    fn of(tokens: &[Token]) -> Self {
        let is_given =
            |&k: &usize| is_index(&tokens[k - 1]) && (tokens[k].text == "=" || tokens[k].is("∈"));
        let starts = (1..tokens.len()).filter(is_given).skip(1);
        let cuts = std::iter::once(0).chain(starts).chain([tokens.len()]);
        Self(cuts.tuple_windows().map(|(start, end)| Values::of(&tokens[start..end])).collect())
    }

    /// The parts of a clause, each with the indices that are given after it, or before it.
    pub fn cut<'t, 'a>(clause: &'t [Token<'a>]) -> Vec<(&'t [Token<'a>], Option<Rc<Self>>)> {
        let is_indexed = |name: &Token| {
            name.is_name()
                && name.text.len() > 1
                && name.text.ends_with(['i', 'j', 'k'])
                && !name.is_word()
                || name.text.ends_with("ij")
        };
        let (mut parts, mut leading) = (Vec::new(), None);
        let (mut start, mut at, mut has_family) = (0, 0, false);
        while let Some(token) = clause.get(at) {
            has_family |= is_indexed(token);
            let length = if has_family || is_quantifier(token) { length(&clause[at..]) } else { 0 };
            if length > 0 {
                let indices = Some(Rc::new(Self::of(&clause[at..at + length])));
                if at == start {
                    leading = indices;
                } else {
                    parts.push((&clause[start..at - usize::from(clause[at - 1].is("("))], indices));
                }
                (start, has_family) = (at + length, false);
            }
            at += length.max(1);
        }
        parts.push((&clause[start..], leading));
        parts
    }

    /// With several `letters`, as in `xij`, each digit of the number is one index.
    pub fn contains(&self, number: u64, letters: usize) -> bool {
        if letters < 2 {
            return self.0[0].contains(number);
        }
        let digits = number.to_string().bytes().map(|digit| u64::from(digit - b'0')).collect_vec();
        digits.len() != letters
            || digits
                .iter()
                .zip(self.0.iter().cycle())
                .all(|(&digit, values)| values.contains(digit))
    }
}
