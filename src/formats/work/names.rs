//! The student's names for the variables, which may not be ours.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::Label;
use crate::formats::find_name;
use crate::formats::spelling::Plain;
use crate::formats::symbols::numbered;
use crate::formats::token::{Token, tokenize};
use crate::model::Problem;
use crate::model::choices::{Notation, Start};
use crate::simplex::{Form, Role, Var};

fn words(text: &str) -> Vec<String> {
    let plain = Plain::of(text);
    tokenize(&plain.text, 0)
        .into_iter()
        .filter(Token::is_name)
        .map(|name| name.text.replace('_', ""))
        .unique()
        .collect()
}

/// The start that the work shows by its variables, if it shows one.
pub fn start_used(text: &str, problem: &Problem) -> Option<Start> {
    let is_own = |word: &String| problem.variables.iter().any(|variable| variable.name == *word);
    let words = words(text).into_iter().filter(|word| !is_own(word)).collect_vec();
    let has = |stem: &str| {
        words
            .iter()
            .filter_map(|word| numbered(word))
            .any(|(own, _)| own.eq_ignore_ascii_case(stem))
    };
    match () {
        () if words.iter().any(|word| word.eq_ignore_ascii_case("x0")) => Some(Start::X0),
        () if has("a") && words.iter().any(|word| word == "M") => Some(Start::BigM),
        () => has("a").then_some(Start::Artificial),
    }
}

pub struct Names<'a> {
    pub form: &'a Form,
    pub used: BTreeMap<Var, String>,
    /// The highest number that the work gives an artificial variable.
    last_artificial: u64,
}

impl<'a> Names<'a> {
    pub fn new(form: &'a Form, text: &str) -> Self {
        let words = words(text);
        let numbers = words
            .iter()
            .filter_map(|word| numbered(word))
            .filter(|(stem, _)| stem.eq_ignore_ascii_case("a"));
        Self {
            form,
            used: BTreeMap::new(),
            last_artificial: numbers.map(|(_, k)| k).max().unwrap_or(0),
        }
    }

    pub fn var(&mut self, written: &str) -> Option<Var> {
        let form = self.form;
        let name = Plain::of(written).text.replace('_', "");
        let own =
            || find_name(written, form.vars().chain([Var::X0]).map(|var| (form.name(var), var)));
        let var = self.artificial_by_row(&name).or_else(own).or_else(|| self.slack(&name))?;
        self.used.entry(var).or_insert_with(|| Plain::of(written).text);
        Some(var)
    }

    /// Some courses number artificial variables by their rows, which leaves gaps.
    fn artificial_by_row(&self, name: &str) -> Option<Var> {
        let (_, row) = numbered(name).filter(|(stem, _)| stem.eq_ignore_ascii_case("a"))?;
        let basic = self.form.equations.get(usize::try_from(row).ok()?.checked_sub(1)?)?.basic;
        (self.last_artificial > self.form.artificials().count() as u64
            && self.form.is_scaffolding(basic))
        .then_some(basic)
    }

    fn slack(&self, name: &str) -> Option<Var> {
        let (stem, k) = numbered(name)?;
        let mut vars = self.form.vars().filter(|&var| {
            match (stem.to_lowercase().as_str(), self.form.role(var)) {
                ("x", role) => role != Role::Artificial,
                ("s" | "e" | "w" | "t" | "u" | "y", role) => matches!(role, Role::Slack(_)),
                _ => false,
            }
        });
        vars.nth(usize::try_from(k).ok()?.checked_sub(1)?)
    }

    /// What a row that starts with this is about.
    pub fn label(&mut self, written: &str) -> Option<Label> {
        let plain = Plain::of(written).text.replace([' ', '*', '(', ')', ':'], "");
        if let Some(var) = self.var(&plain) {
            return Some(Label::Var(var));
        }
        let plain = plain.replace(['_', '\''], "");
        let (is_negated, name) =
            plain.strip_prefix('-').map_or((false, plain.as_str()), |name| (true, name));
        let notation = match name.to_lowercase().as_str() {
            "cj-zj" | "c-z" | "δj" | "δ" => Some(Notation::CjZj),
            "zj-cj" | "z-c" => Some(Notation::TableauBottom),
            "z" | "w" | "p" | "c" | "f" | "ζ" | "ξ" | "obj" | "zmax" | "zmin" | "maxz" | "minz"
            | "profit" | "cost" | "coût" => is_negated.then_some(Notation::MinusZ),
            _ => return None,
        };
        Some(Label::Objective { is_w: name.eq_ignore_ascii_case("w") || name == "ξ", notation })
    }
}
