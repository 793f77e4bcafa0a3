//! What the student concludes, after the last dictionary.

use super::Label;
use super::names::Names;
use crate::formats::Entry;
use crate::formats::spelling::Plain;
use crate::formats::token::tokenize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Said {
    Infeasible,
    Unbounded,
    Cycling,
    ManyOptima,
    Optimal,
}

/// In order of precedence: “phase I is optimal, so the problem is infeasible” says infeasible.
const PHRASES: [(Said, &[&str]); 5] = [
    (Said::Unbounded, &["unbounded", "non borne", "pas borne", "not bounded"]),
    (
        Said::Infeasible,
        &[
            "infeasible",
            "irrealisable",
            "non realisable",
            "infaisable",
            "no feasible",
            "no solution",
            "pas de solution realisable",
            "aucune solution realisable",
        ],
    ),
    (Said::Cycling, &["cycl"]),
    (
        Said::ManyOptima,
        &[
            "many optim",
            "multiple optim",
            "alternative optim",
            "infinitely many",
            "plusieurs solutions",
            "plusieurs optim",
            "infinite de solutions",
        ],
    ),
    (Said::Optimal, &["optim"]),
];

#[derive(Clone, Debug, Default)]
pub struct Closing {
    pub said: Option<Said>,
    /// Each `x = 2` or `z = 23`.
    pub values: Vec<(Label, Entry)>,
}

impl Closing {
    pub(super) fn read(text: &str, names: &mut Names) -> Self {
        let words = text.to_lowercase().replace(['é', 'è'], "e").replace('-', " ");
        let is_denied = |at: usize| {
            words[..at]
                .split_whitespace()
                .rev()
                .take(2)
                .any(|word| ["not", "no", "pas", "non", "isn't"].contains(&word))
        };
        let is_said = |phrase: &&str| words.match_indices(phrase).any(|(at, _)| !is_denied(at));
        let said =
            PHRASES.iter().find(|(_, phrases)| phrases.iter().any(is_said)).map(|(said, _)| *said);

        let plain = Plain::of(&text.replace('*', "").replace('\n', " ; ")).text;
        let tokens = tokenize(&plain, 0);
        let mut values = Vec::new();
        for at in (1..tokens.len()).filter(|&at| tokens[at].text == "=" && tokens[at - 1].is_name())
        {
            let length = tokens[at + 1..]
                .iter()
                .take_while(|token| token.is_number() || token.is("-/"))
                .count();
            let (number, after) = tokens[at + 1..].split_at(length);
            let is_in_sum = at > 1
                && (tokens[at - 2].is("+-")
                    || tokens[at - 2].is_number() && tokens[at - 2].touches(&tokens[at - 1]));
            let goes_on = after.first().zip(number.last()).is_some_and(|(next, last)| {
                next.is("+") || last.touches(next) && (next.is_name() || next.is("("))
            });
            let entry = Entry::parse(
                &number.iter().map(|token| token.text).collect::<String>(),
                &names.form.big_m,
            );
            values.extend(
                names.label(tokens[at - 1].text).zip(entry.ok()).filter(|_| !is_in_sum && !goes_on),
            );
        }
        Self { said, values }
    }
}
