//! Statements about bare variables: `x, y ≥ 0`, `xᵢ ≥ 0, i = 1..3`, `y libre`, `x ∈ {0, 1}`.

use super::layout::Statement;
use crate::formats::token::Token;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Domain {
    /// Gives way to a sign that another statement gives.
    Free,
    NonNegative,
    NonPositive,
    Integer,
    Binary,
}

const KEYWORDS: [(Domain, &str); 6] = [
    (
        Domain::Free,
        "free unrestricted urs unconstrained libre libres quelconque quelconques restriction srs",
    ),
    (Domain::Free, "real reals réel réels réelle réelles continuous continue continues"),
    (Domain::NonNegative, "positive positives positif positifs nonnegative"),
    (Domain::NonPositive, "negative négatif négatifs négative négatives nonpositive"),
    (Domain::Integer, "integer integers integral int whole entier entiers entière entières"),
    (Domain::Binary, "binary bin boolean binaire binaires booléen booléens booléenne booléennes"),
];

/// Words that a declaration may hold, and that say nothing more.
const FILLERS: &str = "and et is are be must est sont in dans sign signe de sans ou or nul nuls nulle nulles non all \
    toutes tous the les variable variables number numbers nombres valued valeurs à en";

fn keyword(token: &Token) -> Option<Domain> {
    KEYWORDS
        .iter()
        .find(|(_, words)| token.text.len() > 2 && token.is_one_of(words))
        .map(|(domain, _)| *domain)
}

pub fn is_keyword(token: &Token) -> bool {
    keyword(token).is_some() || token.text.len() > 1 && token.is_one_of(FILLERS)
}

/// The values that an index takes: these, or all from the first to the last.
#[derive(Clone, Default)]
pub struct Indices {
    listed: Vec<u64>,
    is_range: bool,
    is_open: bool,
}

impl Indices {
    /// Takes `∀ i`, `for all j`, `(i = 1, 2)` or `, i = 1..n` off the end of a clause.
    pub fn split_off<'t, 'a>(clause: &'t [Token<'a>]) -> (&'t [Token<'a>], Option<Self>) {
        let is_index = |k: usize| {
            let is_used = || {
                clause[..k].iter().take(8).any(|name| {
                    name.text.len() > 1 && name.is_name() && name.text.ends_with(clause[k].text)
                })
            };
            clause[k].is_one_of("i j k")
                && clause.get(k + 1).is_some_and(|next| next.text == "=" || next.is("∈"))
                && is_used()
        };
        let starts_tail = |k: usize| {
            clause[k].is("∀")
                || clause[k].is_one_of("for pour")
                    && clause[..k]
                        .iter()
                        .take(8)
                        .any(|token| token.is_inequality() || is_keyword(token))
                || is_index(k)
        };
        let Some(at) = (1..clause.len()).find(|&k| starts_tail(k)) else { return (clause, None) };
        let tail = &clause[at..];
        let listed: Vec<_> = tail
            .iter()
            .filter(|token| token.is_number())
            .flat_map(|token| token.text.split(','))
            .filter_map(|n| n.parse().ok())
            .collect();
        let is_range = tail
            .iter()
            .any(|token| token.is("…") || token.is_inequality() || token.is_one_of("à to"));
        let indices = Self {
            is_open: listed.is_empty()
                || is_range && tail.iter().any(|token| token.is_one_of("n m")),
            listed,
            is_range,
        };
        (&clause[..at - usize::from(clause[at - 1].is("("))], Some(indices))
    }

    pub fn contains(&self, index: u64) -> bool {
        match (self.listed.first(), self.listed.last()) {
            _ if self.is_open => self.listed.first().is_none_or(|&first| index >= first),
            (Some(&first), Some(&last)) if self.is_range => (first..=last).contains(&index),
            _ => self.listed.contains(&index),
        }
    }
}

pub struct Declaration<'a> {
    pub start: Token<'a>,
    /// Names and ellipses; none means every variable.
    pub names: Vec<Token<'a>>,
    /// What stands on each side of the names in a comparison: `0 ≤` and `≤ 5`.
    pub around: [Vec<Token<'a>>; 2],
    pub domains: Vec<Domain>,
    pub indices: Option<Indices>,
    pub label: Option<String>,
}

impl<'a> Declaration<'a> {
    pub fn of(tokens: &[Token<'a>], statement: &Statement) -> Option<Self> {
        let is_limit = |token: &&Token| {
            token.is_number() || token.is("+-/∞") || token.is_one_of("inf infinity")
        };
        let left = tokens.iter().take_while(is_limit).count();
        let left = if left > 0 && tokens.get(left)?.is_inequality() { left + 1 } else { 0 };
        let (mut names, mut domains, mut right) = (Vec::new(), Vec::new(), Vec::new());
        let mut rest = &tokens[left..];
        while let [token, after @ ..] = rest {
            rest = after;
            match (keyword(token), after) {
                _ if token.is("(") && after.first().is_some_and(|next| next.is("(")) => {
                    return None;
                }
                _ if token.is("∈") || token.is_one_of("in dans") && set(after).is_some() => {
                    let (of_set, after) = set(after)?;
                    domains.extend(of_set);
                    rest = after;
                }
                _ if token.is_inequality() && right.is_empty() => {
                    let limit;
                    (limit, rest) = after.split_at(after.iter().take_while(is_limit).count());
                    right = [&[*token], limit].concat();
                    limit.first()?;
                }
                _ if token.is_one_of("non") => {
                    let at = usize::from(after.first()?.is("-"));
                    domains.push(match keyword(after.get(at)?) {
                        Some(Domain::NonPositive) => Domain::NonNegative,
                        Some(Domain::NonNegative) => Domain::NonPositive,
                        _ => after[at]
                            .is_one_of("restreint restreinte restreintes contraint contrainte")
                            .then_some(Domain::Free)?,
                    });
                    rest = &after[at + 1..];
                }
                // A keyword that is compared with a number is a variable's name.
                (Some(domain), _)
                    if !(names.is_empty() && after.first().is_some_and(Token::is_relation)) =>
                {
                    domains.push(domain);
                }
                (None, _) if is_keyword(token) || token.is(",()") => {}
                _ if (token.is_name() || token.is("…")) && right.is_empty() => names.push(*token),
                _ => return None,
            }
        }
        let is_sentence = names
            .windows(2)
            .any(|pair| pair[0].text.len() > 3 && pair[1].start == pair[0].end() + 1);
        let is_for_all = tokens.iter().any(|token| token.is_one_of("all toutes tous variables"));
        let says_something = left > 0 || !right.is_empty() || !domains.is_empty();
        let is_product = domains.is_empty()
            && names.len() > 1
            && !tokens.iter().any(|token| token.is(",…") || is_keyword(token));
        let around = [tokens[..left].to_vec(), right];
        (says_something && !is_sentence && !is_product && (is_for_all || !names.is_empty())).then(
            || Self {
                start: tokens[0],
                names,
                around,
                domains,
                indices: statement.indices.clone(),
                label: statement.label.clone(),
            },
        )
    }
}

/// `R`, `R+`, `R^2`, `N`, `Z+` or `{0, 1}`, and what follows it.
fn set<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<(Vec<Domain>, &'t [Token<'a>])> {
    let length =
        tokens.len().min(1) + tokens.iter().skip(1).take_while(|token| !is_keyword(token)).count();
    let written: String = tokens[..length].iter().map(|token| token.text).collect();
    let sign =
        [("+", Domain::NonNegative), (">=0", Domain::NonNegative), ("-", Domain::NonPositive)]
            .into_iter()
            .find(|(mark, _)| written.contains(mark));
    let domains = match written.trim_start_matches('I').chars().next()? {
        'R' => vec![Domain::Free],
        'Z' => vec![Domain::Integer],
        'N' => vec![Domain::Integer, Domain::NonNegative],
        _ if written.replace(';', ",").starts_with("{0,1}") => vec![Domain::Binary],
        _ => return None,
    };
    Some((domains.into_iter().chain(sign.map(|(_, domain)| domain)).collect(), &tokens[length..]))
}
