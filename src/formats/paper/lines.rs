//! The lines of a text as they are meant: broken ones joined, and the marks of a list taken off.

use itertools::Itertools;

use super::has_words;
use super::lead_in::clauses;
use super::objective::Heading;
use crate::formats::comments;
use crate::formats::token::{Token, span_of, tokenize};
use crate::formats::{Doubt, Doubts, shortened};

type Line<'a> = Vec<Token<'a>>;

pub fn lines<'a>(text: &'a str, doubts: &mut Doubts) -> Vec<Line<'a>> {
    let mut lines = joined(text);
    for answer in lines.extract_if(.., |line| is_answer(line)) {
        doubts.raise(Doubt::Ignored(shortened(&text[span_of(&answer)])), span_of(&answer));
    }
    take_off_numbers(&mut lines);
    take_off_dashes(&mut lines, doubts);
    lines
}

/// `Answer: x = 4, y = 0` would otherwise be two more constraints.
fn is_answer(line: &[Token]) -> bool {
    let line = &line[usize::from(line[0].is("(["))..];
    matches!(line, [word, stop, _, ..] if stop.is(":.") && word.is_one_of("answer ans solution réponse rép"))
        && !line.iter().any(|token| token.is_inequality() || token.is("+"))
        && !line.windows(2).any(|pair| pair[0].is_number() && pair[1].is_short_name())
}

/// Whether a line stops where more must follow. The sign of `ℝ+` is no operator.
fn dangles(line: &[Token]) -> bool {
    let end = &line[line.len().saturating_sub(6)..];
    match line.last() {
        Some(last) if last.is("+-") => !end.iter().any(|token| token.is("∈")),
        Some(last) if last.is(",") => {
            end.len() > 2 && end.iter().all(|token| token.is(",…") || token.is_short_name())
        }
        last => last.is_some_and(Token::is_relation),
    }
}

fn is_sum(tokens: &[Token]) -> bool {
    match tokens {
        [name] => name.text.len() < 4,
        [word, number] if word.is_word() && number.is_number() => false,
        [.., last] if last.is(":") => false,
        _ => tokens.iter().any(|token| token.is("+-") || token.is_number()) && !has_words(tokens),
    }
}

fn joined(text: &str) -> Vec<Line<'_>> {
    let mut joined: Vec<Line> = Vec::new();
    let (mut is_open_sum, mut is_objective) = (false, false);
    for (start, line) in comments::lines(text) {
        let tokens = tokenize(line, start);
        let is_rule =
            tokens.iter().all(|token| token.is("-_*") || token.text.starts_with(['=', '_']));
        if is_rule && tokens.len() != 1 {
            continue;
        }
        let (first, has_relation) = (tokens[0], tokens.iter().any(Token::is_relation));
        let goes_on =
            first.is_relation() || first.is("+-") && is_open_sum && !(is_objective && has_relation);
        let tail = clauses(&tokens).pop().unwrap_or_default();
        let ends_open = !tail.iter().any(Token::is_relation);
        match joined.last_mut() {
            Some(last) if goes_on || dangles(last) => {
                is_objective &= !has_relation;
                is_open_sum = ends_open;
                last.extend(tokens);
            }
            last => {
                is_objective = Heading::of(tail).is_some();
                is_open_sum = is_objective || ends_open && is_sum(tail) && last.is_some();
                joined.push(tokens);
            }
        }
    }
    joined
}

fn is_row(line: &[Token]) -> bool {
    line.iter().any(Token::is_inequality)
}

pub fn is_sign_line(line: &[Token]) -> bool {
    line.last().is_some_and(|zero| zero.text == "0")
        && !line[1..].iter().any(|token| token.is("+-"))
}

/// `1- `, `1/ ` and `(1)x` are arithmetic, unless the rows count up that way.
fn take_off_numbers(lines: &mut [Line]) {
    let mark = |line: &[Token], count: usize| {
        let is_count = |number: &Token| number.text == count.to_string();
        match line {
            [number, stop, next, ..] if stop.is("-/") && is_count(number) => {
                (number.touches(stop) && !stop.touches(next)).then_some(2)
            }
            [open, number, close, _, ..] if open.is("(") && close.is(")") => {
                is_count(number).then_some(3)
            }
            _ => None,
        }
    };
    let mut marked = Vec::new();
    for line in lines.iter_mut().filter(|line| line.iter().any(Token::is_relation)) {
        marked.extend(mark(line, marked.len() + 1).map(|length| (line, length)));
    }
    if marked.len() > 1 {
        for (line, length) in marked {
            line.drain(..length);
        }
    }
}

/// When every row starts with “- ”, and so does a sign line, the dashes are those of a list.
fn take_off_dashes(lines: &mut [Line], doubts: &mut Doubts) {
    let is_dashed =
        |line: &[Token]| line.len() > 1 && line[0].is("-") && !line[0].touches(&line[1]);

    let rows = lines
        .iter()
        .filter(|line| is_row(line) && (is_dashed(line) || !is_sign_line(line)))
        .collect_vec();
    if rows.len() < 2 || !rows.iter().all(|row| is_dashed(row)) {
        return;
    }
    if !rows.iter().any(|row| is_sign_line(row)) {
        return doubts.raise(Doubt::Dashes, rows[0][0].span());
    }
    for line in lines.iter_mut().filter(|line| is_dashed(line)) {
        line.remove(0);
    }
}
