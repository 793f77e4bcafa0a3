//! The names and numbers that stand before or after a row.

use super::declaration::is_keyword;
use super::has_words;
use super::objective::{is_row, sense_in};
use crate::formats::token::{Token, span_of};

/// A number only counts the rows, so it names nothing.
pub fn name(text: &str, tokens: &[Token]) -> Option<String> {
    let written = text[span_of(tokens)].trim_matches(['(', ')', '[', ']', '.', ' ']);
    tokens.iter().any(Token::is_name).then(|| written.replace('\n', " "))
}

/// Whether what stands in brackets is a remark, and not a factor such as `(x + 1)` or `(1/2)`.
fn is_remark(inside: &[Token]) -> bool {
    let is_hyphen = |k: usize| {
        k > 0
            && inside.get(k + 1).is_some_and(|next| {
                inside[k].touches(next) && (next.is_word() || inside[k - 1].is_word())
            })
    };
    let is_operator = |k: usize| inside[k].is("+*([") || inside[k].is("-/") && !is_hyphen(k);
    let has_term = inside
        .windows(2)
        .any(|pair| pair[0].is_number() && pair[0].touches(&pair[1]) && pair[1].text.len() > 1);
    !inside.is_empty() && (has_words(inside) || !has_term && !(0..inside.len()).any(is_operator))
}

/// Whether some number is followed by one name or number in brackets, as in `3 (x)`.
fn has_bracketed_factor(tokens: &[Token]) -> bool {
    tokens.windows(4).any(|w| w[0].is_number() && w[1].is("(") && w[3].is(")"))
}

fn is_predicate(tokens: &[Token]) -> bool {
    !tokens.is_empty() && tokens.iter().all(is_keyword)
}

/// Splits off `wood:`, `(1)`, `[c2]`, `3.` or `a)`: the label, then the rest.
pub fn after_label<'t, 'a>(tokens: &'t [Token<'a>]) -> (&'t [Token<'a>], &'t [Token<'a>]) {
    let head = tokens.iter().position(Token::is_relation).unwrap_or(tokens.len());
    if let Some(colon) = tokens[..head].iter().rposition(|token| token.is(":")) {
        let (label, rest) = (&tokens[..colon], &tokens[colon + 1..]);
        // In `x, y : entiers` the colon stands for a verb.
        if head == tokens.len() && is_predicate(rest) {
            return (&[], tokens);
        }
        if is_row(rest) || !label.iter().any(|token| sense_in(token).is_some()) {
            return (label, rest);
        }
    }
    let length = match tokens {
        [open, rest @ ..] if open.is("([") => rest
            .iter()
            .position(|token| token.is(")]"))
            .filter(|&end| is_remark(&rest[..end]))
            .map(|end| end + 2),
        [mark, stop, next, ..] if mark.touches(stop) => {
            let is_letter = mark.text.len() == 1 && !stop.touches(next) && head < tokens.len();
            (stop.is(")") || stop.is(".") && (mark.is_number() || is_letter)).then_some(2)
        }
        _ => None,
    };
    let Some((label, rest @ [next, ..])) = length.map(|length| tokens.split_at(length)) else {
        return (&[], tokens);
    };
    // In `(2) x + (3) y` the brackets hold coefficients.
    let is_coefficient = label[1].is_number()
        && (label[1].text.starts_with('0')
            || rest
                .windows(4)
                .any(|w| w[0].is("(") && w[1].is_number() && w[2].is(")") && w[3].is_name()));
    let is_operand = next.is("+*/∈") || next.is_relation() || label[label.len() - 1].touches(next);
    if is_coefficient || is_operand || label.iter().any(|token| sense_in(token).is_some()) {
        (&[], tokens)
    } else {
        (label, rest)
    }
}

/// Splits off `(wood)`, `… (3.1)`, `[c2]`, `: wood` or `← wood`: the rest, then the label.
pub fn before_label<'t, 'a>(tokens: &'t [Token<'a>]) -> (&'t [Token<'a>], &'t [Token<'a>]) {
    let relation = tokens.iter().position(Token::is_relation);
    let pointer = match relation {
        Some(at) => tokens[at..].iter().position(|token| token.is(":←→")).map(|k| at + k),
        None => tokens
            .iter()
            .rposition(|token| token.is(":"))
            .filter(|&at| is_predicate(&tokens[at + 1..])),
    };
    let Some((end, at)) = pointer.map(|at| (at, at)).or_else(|| last_bracket(tokens)) else {
        return (tokens, &[]);
    };
    let (rest, label) = (&tokens[..end], &tokens[at + 1..]);
    // `z = 3x + 2y (max)` needs its last word.
    if !is_row(rest) && label.iter().any(|token| sense_in(token).is_some()) {
        return (tokens, &[]);
    }
    (rest, label)
}

/// Where the mathematics ends, and where the bracket of a last remark opens. Dots or dashes may
/// lead from one to the other.
fn last_bracket(tokens: &[Token]) -> Option<(usize, usize)> {
    tokens.last().filter(|last| last.is(")]"))?;
    let at = tokens.iter().rposition(|token| token.is("(["))?;
    let (before, inside) = (&tokens[..at], &tokens[at + 1..tokens.len() - 1]);
    let end = 1 + before.iter().rposition(|token| !token.is("-….→"))?;
    let (last, leader) = (&before[end - 1], &before[end..]);
    let has_word = inside.iter().any(Token::is_word);
    let is_apart = match leader {
        [] if last.touches(&tokens[at]) => last.is_number() && has_word,
        [] => !(matches!(inside, [name] if name.is_short_name()) && has_bracketed_factor(before)),
        [minus] if minus.is("-") => false,
        _ => true,
    };
    let follows_operand =
        (last.is_name() || last.is_number() || last.is("),")) && sense_in(last).is_none();
    (follows_operand && is_apart && is_remark(inside)).then_some((end, at))
}
