//! The names and numbers that stand before or after a row.

use super::has_words;
use super::objective::sense_in;
use crate::formats::token::{Token, span_of};

/// A number only counts the rows, so it names nothing.
fn name(text: &str, tokens: &[Token]) -> Option<String> {
    let written = text[span_of(tokens)].trim_matches(['(', ')', '[', ']', ' ']);
    tokens.iter().any(Token::is_name).then(|| written.replace('\n', " "))
}

/// Whether what stands in brackets is a remark, and not a factor such as `(x + 1)` or `(1/2)`.
fn is_remark(inside: &[Token]) -> bool {
    let is_long = |token: &Token| {
        token.is_name() && token.text.chars().filter(|c| c.is_alphabetic()).count() > 2
    };
    let is_hyphen = |k: usize| {
        k > 0
            && inside.get(k + 1).is_some_and(|next| {
                inside[k].touches(next) && (is_long(next) || is_long(&inside[k - 1]))
            })
    };
    let is_operator = |k: usize| inside[k].is("+*([") || inside[k].is("-/") && !is_hyphen(k);
    let has_term = inside
        .windows(2)
        .any(|pair| pair[0].is_number() && pair[0].touches(&pair[1]) && pair[1].text.len() > 1);
    !inside.is_empty() && (has_words(inside) || !has_term && !(0..inside.len()).any(is_operator))
}

/// Takes off `wood:`, `(1)`, `[c2]`, `3.` or `a)`.
pub fn after_label<'t, 'a>(
    text: &str,
    tokens: &'t [Token<'a>],
) -> (Option<String>, &'t [Token<'a>]) {
    let head = tokens.iter().position(Token::is_relation).unwrap_or(tokens.len());
    if let Some(colon) = tokens[..head].iter().rposition(|token| token.is(":")) {
        let is_row = tokens[head..].iter().any(Token::is_inequality);
        if is_row || !tokens[..colon].iter().any(|token| sense_in(token).is_some()) {
            return (name(text, &tokens[..colon]), &tokens[colon + 1..]);
        }
    }
    let length = match tokens {
        [open, rest @ ..] if open.is("([") => rest
            .iter()
            .position(|token| token.is(")]"))
            .filter(|&end| is_remark(&rest[..end]))
            .map(|end| end + 2),
        [number, stop, ..]
            if number.touches(stop) && (stop.is(")") || number.is_number() && stop.is(".")) =>
        {
            Some(2)
        }
        _ => None,
    };
    let Some((label, rest @ [next, ..])) = length.map(|length| tokens.split_at(length)) else {
        return (None, tokens);
    };
    // In `(2) x + (3) y` the brackets hold coefficients.
    let is_coefficient = label[1].is_number()
        && (label[1].text.starts_with('0')
            || rest
                .windows(4)
                .any(|w| w[0].is("(") && w[1].is_number() && w[2].is(")") && w[3].is_name()));
    let is_operand = next.is("+*/") || next.is_relation() || label[label.len() - 1].touches(next);
    if is_coefficient || is_operand || label.iter().any(|token| sense_in(token).is_some()) {
        (None, tokens)
    } else {
        (name(text, label), rest)
    }
}

/// Takes off `(wood)`, `(3.1)`, `[c2]`, `: wood` or `← wood`.
pub fn before_label<'t, 'a>(
    text: &str,
    tokens: &'t [Token<'a>],
) -> (&'t [Token<'a>], Option<String>) {
    let pointer = tokens
        .iter()
        .position(Token::is_relation)
        .and_then(|at| Some(at + tokens[at..].iter().position(|token| token.is(":←→"))?));
    let bracket = || {
        let at = tokens
            .iter()
            .rposition(|token| token.is("(["))
            .filter(|_| tokens[tokens.len() - 1].is(")]"))?;
        let last = tokens[..at].last()?;
        let follows_operand =
            (last.is_name() || last.is_number() || last.is("),")) && sense_in(last).is_none();
        (follows_operand
            && (last.is_number() || !last.touches(&tokens[at]))
            && is_remark(&tokens[at + 1..tokens.len() - 1]))
        .then_some(at)
    };
    match pointer.or_else(bracket) {
        // `z = 3x + 2y (max)` needs its last word.
        Some(at)
            if tokens[at..].iter().any(|token| sense_in(token).is_some())
                && !tokens.iter().any(Token::is_inequality) =>
        {
            (tokens, None)
        }
        Some(at) => (&tokens[..at], name(text, &tokens[at + 1..])),
        None => (tokens, None),
    }
}
