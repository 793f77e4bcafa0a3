//! Cuts a text into statements, several of which may share a line.

use std::rc::Rc;

use super::declaration::{is_domain, is_keyword};
use super::indices::Indices;
use super::labels::{self, after_label, before_label};
use super::lead_in::clauses;
use super::lines::{is_sign_line, lines};
use super::objective::sense_in;
use crate::formats::token::{Token, span_of};
use crate::formats::{Doubts, Span};

pub struct Statement<'a> {
    /// Never empty.
    pub tokens: Vec<Token<'a>>,
    pub label: Option<String>,
    pub indices: Option<Rc<Indices>>,
    /// Whether it ended in a colon.
    pub is_heading: bool,
    pub line: Span,
}

pub fn statements<'a>(text: &'a str, doubts: &mut Doubts) -> Vec<Statement<'a>> {
    let mut statements = Vec::new();
    for line in lines(text, doubts) {
        let is_heading = line.last().is_some_and(|last| last.is(":"));
        let clauses = clauses(&line[..line.len() - usize::from(is_heading)]);
        for (part, indices) in clauses.into_iter().flat_map(Indices::cut) {
            let mut add = |tokens: &[Token<'a>], label| {
                let (tokens, indices, line) =
                    (trimmed(tokens).to_vec(), indices.clone(), span_of(&line));
                if !tokens.is_empty() {
                    statements.push(Statement { tokens, label, indices, is_heading, line });
                }
            };
            for sentence in sentences(part) {
                let (before, rest) = after_label(trimmed(sentence));
                let (tokens, after) = before_label(trimmed(rest));
                let is_bare = !tokens.iter().any(Token::is_relation);
                if is_bare && (declares(before) || declares(after)) {
                    add(sentence, None);
                } else if declares(after)
                    && (is_sign_line(tokens) || after.iter().any(Token::is_short_name))
                {
                    add(tokens, labels::name(text, before));
                    add(after, None);
                } else {
                    add(tokens, labels::name(text, before).or_else(|| labels::name(text, after)));
                }
            }
        }
    }
    statements
}

/// Whether what looks like a label is part of the problem: `(integers)`, `(y libre)`.
fn declares(label: &[Token]) -> bool {
    let is_in_place = |token: &Token| is_keyword(token) || token.is_short_name() || token.is(",()");
    label.iter().any(is_domain) && label.iter().all(is_in_place)
}

pub fn is_joint(token: &Token) -> bool {
    token.is(",") || token.is_one_of("and et")
}

/// Cuts `x ≥ 0, y ≥ 0` and `x ≥ 0  y ≥ 0`, but not `x, y ≥ 0` or `0 ≤ x, y ≤ 5`.
fn sentences<'t, 'a>(clause: &'t [Token<'a>]) -> Vec<&'t [Token<'a>]> {
    let last_relation = clause.iter().rposition(Token::is_relation).unwrap_or(0);
    let last_name =
        clause.iter().rposition(|token| token.is_name() && !is_keyword(token)).unwrap_or(0);
    let (mut sentences, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    let (mut has_name, mut is_whole, mut is_row) = (false, false, false);
    for (at, token) in clause.iter().enumerate() {
        let is_cut = match clause[start..at].last() {
            _ if is_joint(token) => {
                is_whole && at < last_name || is_open_bound(&clause[start..at], &clause[at..])
            }
            Some(last) if last.touches(token) || is_keyword(token) => false,
            Some(last) if last.is_number() && is_row => {
                let is_declared = last.text == "0" && clause.get(at + 1).is_some_and(is_keyword);
                token.is_name() && is_declared
                    || (token.is_name() || token.is_number()) && at < last_relation
            }
            Some(last) => {
                is_domain(last)
                    && token.is_short_name()
                    && clause[start].is_short_name()
                    && at + 1 < clause.len()
            }
            None => false,
        };
        if is_cut && depth == 0 {
            sentences.push(&clause[start..at]);
            (start, has_name, is_whole, is_row) = (at, false, false, false);
        }
        depth = (depth + usize::from(token.is("(["))).saturating_sub(usize::from(token.is(")]")));
        is_row |= has_name && token.is_inequality();
        is_whole |= has_name
            && (token.is_relation() || token.is("∈") || is_keyword(token) && !is_joint(token))
            || sense_in(token).is_some();
        has_name |= token.is_name() && !is_joint(token);
    }
    sentences.push(&clause[start..]);
    sentences
}

/// Whether `before` is a whole row such as `0 ≤ x`, and not the start of `0 ≤ x, y ≤ 5`.
fn is_open_bound(before: &[Token], after: &[Token]) -> bool {
    let Some(relation) = before.iter().take(8).find_map(Token::relation) else { return false };
    let next = after.iter().take(200).find(|token| !(token.is_name() || token.is(",…")));
    next.is_some_and(|next| next.relation() != Some(relation))
}

/// Without the joints, braces and stops around it.
fn trimmed<'t, 'a>(mut tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let has = |symbol| tokens.iter().any(|token| token.is(symbol));
    let is_lone_brace = has("{") != has("}");
    let is_stray =
        |token: &Token| is_joint(token) || token.is(".|*") || token.is("{}") && is_lone_brace;
    while let [first, rest @ ..] = tokens
        && is_stray(first)
    {
        tokens = rest;
    }
    // The star of ℕ* is no emphasis.
    while let [rest @ .., last] = tokens
        && is_stray(last)
        && !matches!(rest, [.., is_in, set] if is_in.is("∈") && set.text == "N" && last.is("*"))
    {
        tokens = rest;
    }
    tokens
}
