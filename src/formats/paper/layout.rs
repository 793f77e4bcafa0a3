//! Cuts a text into statements: several may share a line, and one may run over several.

use itertools::Itertools;

use super::declaration::{self, Indices};
use super::labels::{after_label, before_label};
use super::objective::Heading;
use crate::formats::comments::lines;
use crate::formats::token::{Token, span_of, tokenize};
use crate::formats::{Doubt, Doubts, Span};

#[derive(Default)]
pub struct Statement<'a> {
    /// Never empty.
    pub tokens: Vec<Token<'a>>,
    pub label: Option<String>,
    pub indices: Option<Indices>,
    /// Whether it ended in a colon.
    pub is_heading: bool,
    pub line: Span,
}

/// What introduces the constraints. `.` and `/` between the letters are optional.
const LEAD_INS: [&str; 21] = [
    "subject to the constraints",
    "subject to constraints",
    "subject to",
    "such that",
    "under the constraints",
    "sous les contraintes",
    "sous la contrainte",
    "sous contraintes",
    "sous contrainte",
    "avec les contraintes",
    "sujet à",
    "sujet a",
    "soumis à",
    "tel que",
    "tels que",
    "telles que",
    "s l c",
    "s t",
    "s c",
    "s a",
    "t q",
];

/// The length of the lead-in that starts `tokens`.
fn lead_in(tokens: &[Token], starts_line: bool) -> Option<usize> {
    let is_punctuation = |at: usize| tokens.get(at).is_some_and(|token| token.is("./"));
    let spelt = |phrase: &&str| {
        phrase.split(' ').try_fold(0, |at, word| {
            let is_slash_or_dot =
                is_punctuation(at + 1) && (word.len() == 1 || tokens[at + 1].is("."));
            tokens.get(at)?.is_one_of(word).then_some(at + 1 + usize::from(is_slash_or_dot))
        })
    };
    if !tokens[0].is_name()
        || !tokens[0]
            .text
            .starts_with(['s', 'S', 't', 'T', 'u', 'U', 'a', 'A', 'c', 'C', 'w', 'W', 'o', 'O'])
    {
        return None;
    }
    // A single word could be a variable, if an operator follows it.
    let is_word = || {
        let is_operand = tokens.get(1).is_some_and(|next| {
            next.is_relation()
                || next.is("+*,")
                || next.is("-") && !tokens.get(2).is_some_and(|term| next.touches(term))
        });
        let words = if starts_line {
            "st sc sa slc tq avec with where où constraints contraintes"
        } else {
            "st sc avec with where où"
        };
        (tokens[0].is_one_of(words) && (!is_operand || tokens[0].text.len() > 2))
            .then_some(1 + usize::from(is_punctuation(1)))
    };
    let length = LEAD_INS.iter().find_map(spelt).or_else(is_word)?;
    Some(length + usize::from(tokens.get(length).is_some_and(|colon| colon.is(":"))))
}

fn is_joint(token: &Token) -> bool {
    token.is(",") || token.is_one_of("and et")
}

/// Cuts at semicolons and lead-ins, outside brackets.
fn clauses<'t, 'a>(line: &'t [Token<'a>]) -> Vec<&'t [Token<'a>]> {
    let (mut clauses, mut start, mut at, mut depth) = (Vec::new(), 0, 0, 0_usize);
    while at < line.len() {
        let follows_operator = at > start
            && (line[at - 1].is("+-*")
                || line[at - 1].is_relation()
                || line[at - 1].touches(&line[at]) && line[at - 1].is_number());
        let cut = if line[at].is(";") {
            Some(1)
        } else {
            lead_in(&line[at..], at == start).filter(|_| !follows_operator)
        };
        if let Some(length) = cut.filter(|_| depth == 0) {
            clauses.push(&line[start..at]);
            (start, at) = (at + length, at + length);
            continue;
        }
        let opens_set = line[at].is("{") && at > start && line[at - 1].is("∈");
        depth = (depth + usize::from(line[at].is("([") || opens_set))
            .saturating_sub(usize::from(line[at].is(")]}")));
        at += 1;
    }
    clauses.push(&line[start..]);
    clauses
}

/// Cuts `x ≥ 0, y ≥ 0` and `x ≥ 0  y ≥ 0`, but not `x, y ≥ 0` or `0 ≤ x, y ≤ 5`.
fn sentences<'t, 'a>(clause: &'t [Token<'a>]) -> Vec<&'t [Token<'a>]> {
    let last_relation = clause.iter().rposition(Token::is_relation).unwrap_or(0);
    let last_name = clause
        .iter()
        .rposition(|token| token.is_name() && !declaration::is_keyword(token) && !is_joint(token))
        .unwrap_or(0);
    let (mut sentences, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    let (mut has_name, mut is_whole, mut is_row) = (false, false, false);
    for (at, token) in clause.iter().enumerate() {
        let is_jump = at > start
            && clause[at - 1].is_number()
            && !clause[at - 1].touches(token)
            && (token.is_name() || token.is_number());
        let is_cut = match () {
            () if is_joint(token) => {
                is_whole && at < last_name || is_open_bound(&clause[start..at], &clause[at..])
            }
            () => is_jump && is_row && at < last_relation && !declaration::is_keyword(token),
        };
        if is_cut && depth == 0 {
            sentences.push(&clause[start..at]);
            (start, has_name, is_whole, is_row) = (at, false, false, false);
        }
        depth = (depth + usize::from(token.is("(["))).saturating_sub(usize::from(token.is(")]")));
        is_row |= has_name && token.is_inequality();
        is_whole |= has_name
            && (token.is_relation() || token.is("∈") || declaration::is_keyword(token))
            || super::objective::sense_in(token).is_some();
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
    let (opened, closed) =
        (tokens.iter().any(|token| token.is("{")), tokens.iter().any(|token| token.is("}")));
    let is_stray =
        |token: &Token| is_joint(token) || token.is(".|*") || token.is("{}") && opened != closed;
    while let [first, rest @ ..] = tokens
        && is_stray(first)
    {
        tokens = rest;
    }
    while let [rest @ .., last] = tokens
        && is_stray(last)
    {
        tokens = rest;
    }
    tokens
}

/// The lines, with each that only goes on with the one before joined to it.
fn joined_lines(text: &str) -> Vec<Vec<Token<'_>>> {
    let mut joined: Vec<Vec<Token>> = Vec::new();
    let (mut is_open_sum, mut is_objective) = (false, false);
    for (start, line) in lines(text) {
        let tokens = tokenize(line, start);
        if tokens.iter().all(|token| token.is("-_*") || token.text.starts_with(['=', '_']))
            && tokens.len() != 1
        {
            continue;
        }
        let (first, has_relation) = (tokens[0], tokens.iter().any(Token::is_relation));
        let is_dangling = |last: &Token| last.is("+-") || last.is_relation();
        let goes_on =
            first.is_relation() || first.is("+-") && is_open_sum && !(is_objective && has_relation);
        let tail = clauses(&tokens).pop().unwrap_or_default();
        let (is_tail_objective, ends_open) =
            (Heading::of(tail).is_some(), !tail.iter().any(Token::is_relation));
        let is_sum = (tail.len() == 1 && tail[0].text.len() < 4
            || tail.iter().any(|token| token.is("+-") || token.is_number()))
            && !super::has_words(tail)
            && !tail.last().is_some_and(|last| last.is(":"));
        match joined.last_mut() {
            Some(last) if goes_on || last.last().is_some_and(is_dangling) => {
                is_objective &= !has_relation;
                is_open_sum = ends_open;
                last.extend(tokens);
            }
            last => {
                (is_objective, is_open_sum) =
                    (is_tail_objective, is_tail_objective || ends_open && is_sum && last.is_some());
                joined.push(tokens);
            }
        }
    }
    joined
}

pub fn statements<'a>(text: &'a str, doubts: &mut Doubts) -> Vec<Statement<'a>> {
    let mut lines = joined_lines(text);
    take_off_dashes(&mut lines, doubts);
    let mut statements = Vec::new();
    for line in lines {
        let is_heading = line.last().is_some_and(|last| last.is(":"));
        for clause in clauses(&line[..line.len() - usize::from(is_heading)]) {
            let (clause, indices) = Indices::split_off(clause);
            for sentence in sentences(clause) {
                let (before, rest) = after_label(text, trimmed(sentence));
                let (tokens, after) = before_label(text, trimmed(rest));
                if !trimmed(tokens).is_empty() {
                    statements.push(Statement {
                        tokens: trimmed(tokens).to_vec(),
                        label: before.or(after),
                        indices: indices.clone(),
                        is_heading,
                        line: span_of(&line),
                    });
                }
            }
        }
    }
    statements
}

/// When every row starts with “- ”, and so does a sign line, the dashes are those of a list.
fn take_off_dashes(lines: &mut [Vec<Token>], doubts: &mut Doubts) {
    let rows = lines.iter_mut().filter(|line| line.iter().any(Token::is_inequality)).collect_vec();
    if rows.len() < 2 || !rows.iter().all(|row| row[0].is("-") && !row[0].touches(&row[1])) {
        return;
    }
    let is_sign_line = |row: &[Token]| {
        row.last().is_some_and(|zero| zero.text == "0")
            && !row[1..].iter().any(|token| token.is("+-"))
    };
    if rows.iter().any(|row| is_sign_line(row)) {
        let dashed = lines
            .iter_mut()
            .filter(|line| line.len() > 1 && line[0].is("-") && !line[0].touches(&line[1]));
        dashed.for_each(|line| drop(line.drain(..1)));
    } else {
        doubts.raise(Doubt::Dashes, rows[0][0].span());
    }
}
