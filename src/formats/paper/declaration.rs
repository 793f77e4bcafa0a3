//! Statements about bare variables: `x, y ≥ 0`, `xᵢ ≥ 0, i = 1..3`, `y libre`, `x ∈ {0, 1}`.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::indices::Indices;
use super::layout::{Statement, is_joint};
use crate::formats::token::{Kind, Relation, Token};
use crate::formats::{Doubt, Doubts, Span, shortened};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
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
const FILLERS: &str = "and et is are be must est sont être doit doivent in dans sign signe de sans ou or nul nuls \
    nulle nulles non no has have all both toutes tous the les une variable variables number numbers nombres \
    valued valeurs à en";

/// With one of these, a sign is allowed and not required: `y can be negative`.
const MODALS: &str = "can may peut peuvent";

fn domain(token: &Token) -> Option<Domain> {
    let is_it = |(_, words): &&(Domain, &str)| token.is_one_of(words);
    token.is_word().then(|| KEYWORDS.iter().find(is_it)).flatten().map(|(domain, _)| *domain)
}

pub fn is_domain(token: &Token) -> bool {
    domain(token).is_some()
}

pub fn is_keyword(token: &Token) -> bool {
    let is_spelt_out = token.text.len() > 1 && !token.text.ends_with(|c: char| c.is_ascii_digit());
    is_spelt_out && (is_domain(token) || token.is_one_of(FILLERS) || token.is_one_of(MODALS))
}

/// The length of the number, or the infinity, that starts `tokens`.
fn limit_length(tokens: &[Token]) -> usize {
    let belongs =
        |token: &&Token| token.is_number() || token.is("+-/∞") || token.is_one_of("inf infinity");
    tokens.iter().take_while(belongs).count()
}

/// A token that the text only implies, placed at `near`.
fn implied<'a>(kind: Kind, text: &'a str, near: &Token) -> Token<'a> {
    Token { kind, text, start: near.start }
}

pub struct Declaration<'a> {
    pub start: Token<'a>,
    line: Span,
    /// Names and ellipses; none means every variable.
    pub names: Vec<Token<'a>>,
    /// What stands on each side of the names in a comparison: `0 ≤` and `≤ 5`.
    pub around: [Vec<Token<'a>>; 2],
    pub domains: BTreeSet<Domain>,
    pub indices: Option<Rc<Indices>>,
    pub label: Option<String>,
    /// A word such as “integer” that ends the statement and has no name of its own before it.
    afterthought: Option<Token<'a>>,
}

impl<'a> Declaration<'a> {
    pub fn of(tokens: &[Token<'a>], statement: &Statement) -> Option<Self> {
        let left = limit_length(tokens);
        let left = if left > 0 && tokens.get(left)?.is_inequality() { left + 1 } else { 0 };
        let mut found = Self {
            start: *tokens.first()?,
            line: statement.line.clone(),
            names: Vec::new(),
            around: [tokens[..left].to_vec(), Vec::new()],
            domains: BTreeSet::new(),
            indices: statement.indices.clone(),
            label: None,
            afterthought: None,
        };
        let mut rest = &tokens[left..];
        while let [token, after @ ..] = rest {
            rest = found.take(token, after)?;
        }
        let signs = [Domain::NonNegative, Domain::NonPositive];
        let has = |words| tokens.iter().any(|token| token.is_one_of(words));
        if has(MODALS) || signs.iter().all(|sign| found.domains.contains(sign)) {
            found.domains.retain(|domain| !signs.contains(domain));
            found.domains.insert(Domain::Free);
        }
        let Self { names, domains, around, .. } = &found;
        let is_sentence = names
            .windows(2)
            .any(|pair| pair[0].text.len() > 3 && pair[1].start == pair[0].end() + 1);
        let says_something = around.iter().any(|side| !side.is_empty()) || !domains.is_empty();
        let is_product = domains.is_empty()
            && names.len() > 1
            && !tokens.iter().any(|token| token.is(",…") || is_keyword(token));
        let is_for_all = has("all both toutes tous variables");
        let is_afterthought = found.afterthought.is_some() && !statement.is_heading;
        let has_subject = !names.is_empty() || is_for_all || is_afterthought;
        found.afterthought.take_if(|_| is_for_all);
        (says_something && has_subject && !is_sentence && !is_product).then_some(found)
    }

    /// Reads `token`, with what belongs to it in `after`, and returns the rest.
    fn take<'t>(&mut self, token: &Token<'a>, after: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
        let has_limit = !self.around[1].is_empty();
        match (domain(token), after) {
            (_, [next, ..]) if token.is("(") && next.is("(") => return None,
            _ if token.is("∈") => return self.take_set(after),
            (_, [next, ..]) if token.is_one_of("in dans") && !next.is_word() => {
                return self.take_set(after);
            }
            (_, [zero, or, one, rest @ ..]) if token.text == "=" && or.is_one_of("or ou") => {
                self.domains.insert(Domain::Binary);
                return ((zero.text, one.text) == ("0", "1")).then_some(rest);
            }
            _ if token.is_inequality() && !has_limit => {
                let (limit, rest) = after.split_at(limit_length(after));
                self.around[1] = [&[*token], limit].concat();
                return limit.first().map(|_| rest);
            }
            (_, [next, ..])
                if token.is_one_of("non")
                    || token.is_one_of("sans") && next.is_one_of("contrainte") =>
            {
                let (word, rest) = after[usize::from(next.is("-"))..].split_first()?;
                let is_free =
                    word.is_one_of("restreint restreinte restreintes contraint contrainte");
                self.domains.insert(match domain(word) {
                    Some(Domain::NonPositive) => Domain::NonNegative,
                    Some(Domain::NonNegative) => Domain::NonPositive,
                    _ => is_free.then_some(Domain::Free)?,
                });
                return Some(rest);
            }
            (_, [article, rest @ ..])
                if token.is_one_of("is est") && article.is_one_of("a an un") =>
            {
                return Some(rest);
            }
            // A keyword that is compared with a number is a variable's name.
            (Some(_), [next, ..]) if self.names.is_empty() && next.is_relation() => {
                self.names.push(*token);
            }
            (Some(domain), _) => {
                self.domains.insert(domain);

                let is_alone = has_limit || self.names.is_empty() && !token.is_one_of("binary bin");
                self.afterthought =
                    (domain >= Domain::Integer && is_alone).then_some(*token).or(self.afterthought);
            }
            (_, [next, ..])
                if token.is_one_of("à to") && next.is_short_name() && !self.names.is_empty() =>
            {
                self.names.push(implied(Kind::Symbol('…'), "", token));
            }
            _ if is_keyword(token) || token.is(",():") => {}
            _ if (token.is_name() || token.is("…")) && !has_limit => {
                self.names.push(*token);
                self.afterthought = None;
            }
            _ => return None,
        }
        Some(after)
    }

    /// `R`, `R+`, `R^2`, `N`, `N*`, `Z+`, `{0, 1}` or `[0, 5]`.
    fn take_set<'t>(&mut self, tokens: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
        let length = 1 + tokens
            .get(1..)?
            .iter()
            .take_while(|token| !is_keyword(token) && !token.is("∈"))
            .count();
        let (set, rest) = tokens.split_at(length);
        let set = &set[..length - usize::from(length > 1 && is_joint(&set[length - 1]))];
        let written = set.iter().map(|token| token.text).collect::<String>().replace(';', ",");
        let at_most = implied(Kind::Relation(Relation::AtMost), "<=", &set[0]);
        let number = |text| implied(Kind::Number, text, &set[0]);
        match set {
            _ if written == "{0,1}" || written.starts_with("{0,1}^") => {
                self.domains.extend([Domain::Binary]);
            }
            _ if written.starts_with("{0,1,") && written.ends_with("..}") => {
                self.domains.extend([Domain::Integer, Domain::NonNegative]);
            }
            [open, inside @ .., close] if open.is("[") && close.is("]") => {
                let (lower, upper) = match inside {
                    [both] => both
                        .text
                        .split_once(',')
                        .map(|(a, b)| (vec![number(a)], vec![number(b)]))?,
                    _ => inside
                        .iter()
                        .position(|token| token.is(",;"))
                        .map(|at| (inside[..at].to_vec(), inside[at + 1..].to_vec()))?,
                };
                self.around = [[lower, vec![at_most]].concat(), [vec![at_most], upper].concat()];
            }
            [letter, marks @ ..]
                if !marks.iter().any(|mark| mark.is_name() && !mark.is_one_of("n m _")) =>
            {
                match letter.text.trim_start_matches('I').chars().next()? {
                    'R' => self.domains.extend([Domain::Free]),
                    'Z' => self.domains.extend([Domain::Integer]),
                    'N' => self.domains.extend([Domain::Integer, Domain::NonNegative]),
                    _ => return None,
                }
                if written == "N*" {
                    self.around[0] = vec![number("1"), at_most];
                }
                let is_marked = |marks: [&str; 2]| marks.iter().any(|mark| written.contains(mark));
                self.domains.extend(is_marked(["+", ">=0"]).then_some(Domain::NonNegative));
                self.domains.extend(is_marked(["-", "<=0"]).then_some(Domain::NonPositive));
            }
            _ => return None,
        }
        Some(rest)
    }

    /// Whether it has a limit other than 0, which makes a constraint.
    pub fn is_row(&self) -> bool {
        self.around.iter().flatten().take(10).any(|token| token.is_number() && token.text != "0")
    }

    /// Settles what an afterthought is about. “Integers” goes with all of the line before it, as
    /// does “integer” alone on a line; otherwise “integer” goes with the last names only.
    pub fn after(mut self, earlier: &[Self], doubts: &mut Doubts) -> Vec<Self> {
        let Some(word) = self.afterthought.take() else { return vec![self] };
        let line = earlier
            .last()
            .map(|last| &last.line)
            .filter(|&line| self.names.is_empty() || *line == self.line);
        let is_open = |other: &&Self| {
            Some(&other.line) == line && other.domains.last() < Some(&Domain::Integer)
        };
        let mut neighbours: Vec<_> = earlier.iter().rev().take_while(is_open).collect();
        let own = usize::from(!self.names.is_empty());
        let is_inline = line == Some(&self.line);
        let is_one_of_several =
            is_inline && !word.text.ends_with('s') && own + neighbours.len() > 1;
        if is_one_of_several {
            neighbours.truncate(1 - own);
        }
        if is_one_of_several || !is_inline && neighbours.iter().any(|other| other.is_row()) {
            doubts.raise(Doubt::LastNamesOnly(shortened(word.text)), word.span());
        }
        let about = |other: &&Self| Self {
            names: other.names.clone(),
            indices: other.indices.clone(),
            around: Default::default(),
            domains: domain(&word).into_iter().collect(),
            label: None,
            line: self.line.clone(),
            ..self
        };
        let mut all: Vec<_> = neighbours.iter().map(about).collect();
        all.extend((own > 0 || all.is_empty()).then_some(self));
        all
    }
}
