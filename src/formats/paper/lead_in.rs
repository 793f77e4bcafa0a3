//! The words that introduce the constraints: “subject to”, “s.c.”, and their kin.

use crate::formats::token::Token;

/// Longest first. `.` and `/` after the letters are optional.
const PHRASES: [&str; 31] = [
    "subject to the following constraints",
    "subject to the constraints",
    "subject to the conditions",
    "subject to constraints",
    "subject to",
    "subjected to",
    "subj to",
    "sub to",
    "such that",
    "under the constraints",
    "under the conditions",
    "sous les contraintes suivantes",
    "sous les contraintes",
    "sous les conditions",
    "sous la contrainte",
    "sous contraintes",
    "sous contrainte",
    "avec les contraintes",
    "sujet à",
    "sujet a",
    "soumis à",
    "tel que",
    "tels que",
    "telle que",
    "telles que",
    "s l c",
    "s t",
    "s c",
    "s a",
    "s à",
    "t q",
];

/// The length of the lead-in that starts `tokens`.
pub fn lead_in(tokens: &[Token], starts_line: bool) -> Option<usize> {
    // Most tokens are settled here, without a look at the phrases.
    if !tokens[0].text.starts_with(|c: char| "stuacwo".contains(c.to_ascii_lowercase())) {
        return None;
    }
    let is = |at: usize, symbols| tokens.get(at).is_some_and(|token| token.is(symbols));
    let spelt = |phrase: &&str| {
        phrase.split(' ').try_fold(0, |at, word| {
            let is_stopped = is(at + 1, if word.len() == 1 { "./" } else { "." });
            tokens.get(at)?.is_one_of(word).then_some(at + 1 + usize::from(is_stopped))
        })
    };
    // A single word could be a variable, if an operator follows it.
    let is_word = || {
        let is_operand = tokens.get(1).is_some_and(|next| {
            next.is_relation()
                || next.is("+*,")
                || next.is("-") && !tokens.get(2).is_some_and(|term| next.touches(term))
        });
        let is_listed = tokens[0].is_one_of("st sc sous avec with where où")
            || starts_line && tokens[0].is_one_of("sa slc tq constraints contraintes");
        (is_listed && (!is_operand || tokens[0].text.len() > 2))
            .then_some(1 + usize::from(is(1, "./")))
    };
    let length = PHRASES.iter().find_map(spelt).or_else(is_word)?;
    Some(length + usize::from(is(length, ":")))
}

/// Cuts a line at semicolons and lead-ins, outside brackets.
pub fn clauses<'t, 'a>(line: &'t [Token<'a>]) -> Vec<&'t [Token<'a>]> {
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
