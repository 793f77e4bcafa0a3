//! The equality form: a problem rewritten as equations in non-negative variables.

use num_traits::{One, Signed, Zero};

use super::names::Namer;
use super::{Affine, Dictionary, SlackNames, Var};
use crate::model::choices::{Method, Start};
use crate::model::number::int;
use crate::model::{Constraint, Limits, Linear, Problem, Rational, Sense, Side, VariableId};

/// The conventions of a course, which decide the first dictionary.
#[derive(Clone, Debug, Default)]
pub struct Setup {
    pub start: Start,
    pub method: Method,
    pub slacks: SlackNames,
}

/// How one of the problem's variables is written with non-negative ones.
#[derive(Clone, Debug)]
pub enum Substitution {
    /// `x = lower + var`; the variable itself when `lower` is 0.
    Shifted { var: Var, lower: Rational },
    /// `x = upper − var`.
    Mirrored { var: Var, upper: Rational },
    /// `x = plus − minus`.
    Split { plus: Var, minus: Var },
}

impl Substitution {
    pub fn affine(&self) -> Affine {
        let (constant, terms) = match self {
            Self::Shifted { var, lower } => (lower.clone(), vec![(*var, int(1))]),
            Self::Mirrored { var, upper } => (upper.clone(), vec![(*var, int(-1))]),
            Self::Split { plus, minus } => (int(0), vec![(*plus, int(1)), (*minus, int(-1))]),
        };
        Affine { constant, terms }
    }
}

/// Where an equation comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// One limit of the constraint at this position.
    Limit(usize, Side),
    /// An equality constraint, kept whole.
    Equality(usize),
    UpperBound(VariableId),
}

impl Origin {
    pub fn constraint(self) -> Option<usize> {
        match self {
            Self::Limit(i, _) | Self::Equality(i) => Some(i),
            Self::UpperBound(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    X0,
    Decision(VariableId),
    Slack(Origin),
    Artificial,
    /// The slack of a Gomory cut, which is a row of the dictionary alone.
    Cut {
        is_whole: bool,
    },
}

/// `Σ terms = rhs`, the way round that the user wrote it.
#[derive(Clone, Debug)]
pub struct Equation {
    pub origin: Origin,
    pub terms: Vec<(Var, Rational)>,
    pub rhs: Rational,
    /// The variable that starts basic here. It is in no other equation, but for a limit added later.
    pub basic: Var,
}

impl Equation {
    pub fn coefficient(&self, var: Var) -> Rational {
        self.terms.iter().find(|term| term.0 == var).map_or_else(Rational::zero, |t| t.1.clone())
    }

    fn solved(&self) -> Affine {
        let own = self.coefficient(self.basic);
        let others = self.terms.iter().filter(|term| term.0 != self.basic).cloned().collect();
        let moved = Affine { constant: -&self.rhs, terms: others };
        moved.scaled(&-own.recip())
    }
}

#[derive(Clone, Debug)]
pub struct Form {
    pub problem: Problem,
    pub setup: Setup,
    pub substitutions: Vec<Substitution>,
    pub equations: Vec<Equation>,
    pub objective: Affine,
    /// Whether the objective is the opposite of the one that was set.
    pub is_negated: bool,
    /// The program's own symbols, primed when the problem uses them.
    pub z: String,
    pub w: String,
    pub big_m: String,
    variables: Vec<(String, Role)>,
}

impl Form {
    pub fn new(problem: &Problem, setup: &Setup) -> Self {
        let mut namer = Namer::new(problem, &setup.slacks);
        // The dual method starts from the slacks, feasible or not.
        let start = if setup.method == Method::Dual { Start::X0 } else { setup.start };
        let mut form = Self {
            problem: problem.clone(),
            setup: Setup { start, ..setup.clone() },
            substitutions: Vec::new(),
            equations: Vec::new(),
            objective: Affine::default(),
            is_negated: false,
            z: namer.fresh("z"),
            w: namer.fresh("w"),
            big_m: namer.fresh("M"),
            variables: vec![(namer.fresh("x0"), Role::X0)],
        };
        for id in problem.ids() {
            form.substitute_variable(id, &mut namer);
        }
        form.objective = form.rewrite(&problem.objective);
        form.objective.constant += &problem.constant;
        form.add_equations(problem, &mut namer);
        if start != Start::X0 {
            form.add_artificials(&mut namer);
        }
        form
    }

    /// For a minimisation, the form that maximises the opposite.
    pub fn as_maximisation(&self) -> Option<Self> {
        let (sense, objective, constant) = (
            self.problem.sense.opposite(),
            self.problem.objective.scaled(&int(-1)),
            -&self.problem.constant,
        );
        (sense == Sense::Max).then(|| Self {
            is_negated: true,
            ..Self::new(
                &Problem { sense, objective, constant, ..self.problem.clone() },
                &self.setup,
            )
        })
    }

    fn add_variable(&mut self, name: String, role: Role) -> Var {
        self.variables.push((name, role));
        Var(self.variables.len() - 1)
    }

    fn substitute_variable(&mut self, id: VariableId, namer: &mut Namer) {
        let variable = self.problem.variables[id.0].clone();
        let mut part = |suffix: &str| {
            let name = format!("{}{suffix}", variable.name);
            let name = if suffix.is_empty() { name } else { namer.fresh(&name) };
            self.add_variable(name, Role::Decision(id))
        };
        let substitution = match (variable.limits.lower, variable.limits.upper) {
            (Some(lower), _) => {
                Substitution::Shifted { var: part(if lower.is_zero() { "" } else { "'" }), lower }
            }
            (None, Some(upper)) => Substitution::Mirrored { var: part("'"), upper },
            (None, None) => Substitution::Split { plus: part("p"), minus: part("m") },
        };
        self.substitutions.push(substitution);
    }

    /// An expression in the problem's variables, written in the form's.
    pub fn rewrite(&self, linear: &Linear) -> Affine {
        let mut sum = Affine::default();
        for (id, a) in linear.terms() {
            match &self.substitutions[id.0] {
                Substitution::Shifted { var, lower } if lower.is_zero() => {
                    sum.terms.push((*var, a.clone()));
                }
                other => {
                    let part = other.affine().scaled(a);
                    sum.constant += part.constant;
                    sum.terms.extend(part.terms);
                }
            }
        }
        sum
    }

    fn add_equations(&mut self, problem: &Problem, namer: &mut Namer) {
        let mut rows_using = vec![0_usize; problem.variables.len()];
        for (id, _) in problem.constraints.iter().flat_map(|row| row.terms.terms()) {
            rows_using[id.0] += 1;
        }
        for (i, constraint) in problem.constraints.iter().enumerate() {
            let left = self.rewrite(&constraint.terms);
            if let Some(value) = constraint.limits.fixed() {
                let rhs = value - &left.constant;
                let own = self.own_column(&left, &rhs, &rows_using);
                if own.is_some() || self.setup.start != Start::X0 {
                    // Without a column of its own, x0 holds the place of an artificial variable.
                    let (origin, basic) = (Origin::Equality(i), own.unwrap_or(Var::X0));
                    self.equations.push(Equation { origin, terms: left.terms, rhs, basic });
                    continue;
                }
            }
            for (k, (side, limit)) in constraint.limits.sides().enumerate() {
                let name = namer.slack(Some(i), k > 0);
                self.add_inequality(Origin::Limit(i, side), left.clone(), side, limit, name);
            }
        }
        for (id, variable) in problem.ids().zip(&problem.variables) {
            if let (Some(_), Some(upper)) = (&variable.limits.lower, &variable.limits.upper) {
                let (left, name) = (self.rewrite(&Linear::unit(id)), namer.slack(None, false));
                self.add_inequality(Origin::UpperBound(id), left, Side::Upper, upper, name);
            }
        }
    }

    /// A variable of this equality alone that starts at 0 or more. The last one is taken, as
    /// that is where a course writes its slack.
    fn own_column(&self, left: &Affine, rhs: &Rational, rows_using: &[usize]) -> Option<Var> {
        let is_own = |var: Var| match self.role(var) {
            Role::Decision(id) => {
                rows_using[id.0] == 1 && self.problem.variables[id.0].limits.sides().count() < 2
            }
            _ => false,
        };
        let fits = |(var, a): &&(Var, Rational)| is_own(*var) && !(rhs / a).is_negative();
        left.terms.iter().rfind(fits).map(|term| term.0)
    }

    fn add_inequality(
        &mut self,
        origin: Origin,
        left: Affine,
        side: Side,
        limit: &Rational,
        slack: String,
    ) {
        let basic = self.add_variable(slack, Role::Slack(origin));
        let Affine { constant, mut terms } = left;
        terms.push((basic, side.sign()));
        self.equations.push(Equation { origin, terms, rhs: limit - constant, basic });
    }

    fn add_artificials(&mut self, namer: &mut Namer) {
        let mut equations = std::mem::take(&mut self.equations);
        let needy = equations.iter_mut().filter(|equation| {
            equation.basic == Var::X0
                || (&equation.rhs * equation.coefficient(equation.basic)).is_negative()
        });
        for (equation, k) in needy.zip(1..) {
            equation.basic = self.add_variable(namer.fresh(&format!("a{k}")), Role::Artificial);
            let sign = if equation.rhs.is_negative() { -Rational::one() } else { Rational::one() };
            equation.terms.push((equation.basic, sign));
        }
        self.equations = equations;
    }

    /// Adds a variable named by the first free number after `prefix`.
    pub fn add_later(&mut self, prefix: &str, role: Role) -> Var {
        let is_free = |name: &String| {
            self.variables.iter().all(|known| known.0 != *name)
                && self.problem.variables.iter().all(|known| known.name != *name)
        };
        let name = (1..=self.variables.len() * 2).map(|k| format!("{prefix}{k}")).find(is_free);
        self.add_variable(name.unwrap_or_default(), role)
    }

    /// Adds a constraint on one variable, and gives its slack with that slack's definition.
    pub fn add_limit(&mut self, id: VariableId, side: Side, limit: &Rational) -> (Var, Affine) {
        let (origin, Affine { constant, mut terms }) = (
            Origin::Limit(self.problem.constraints.len(), side),
            self.substitutions[id.0].affine(),
        );
        self.problem.constraints.push(Constraint {
            name: None,
            terms: Linear::unit(id),
            limits: Limits::only(side, limit.clone()),
        });
        let basic = self.add_later("b", Role::Slack(origin));
        terms.push((basic, side.sign()));
        let equation = Equation { origin, terms, rhs: limit - constant, basic };
        let definition = equation.solved();
        self.equations.push(equation);
        (basic, definition)
    }

    pub fn name(&self, var: Var) -> &str {
        &self.variables[var.0].0
    }

    pub fn rename(&mut self, var: Var, name: &str) {
        name.clone_into(&mut self.variables[var.0].0);
    }

    pub fn role(&self, var: Var) -> Role {
        self.variables[var.0].1
    }

    /// Every variable but x0, in index order.
    pub fn vars(&self) -> impl Iterator<Item = Var> + use<> {
        (1..self.variables.len()).map(Var)
    }

    /// Whether the variable exists only to get started.
    pub fn is_scaffolding(&self, var: Var) -> bool {
        matches!(self.role(var), Role::X0 | Role::Artificial)
    }

    pub fn artificials(&self) -> impl Iterator<Item = Var> {
        self.vars().filter(|&var| self.is_scaffolding(var))
    }

    /// The first dictionary, with the problem's own objective, feasible or not.
    pub fn dictionary(&self) -> Dictionary {
        self.dictionary_with(&[], |_| ())
    }

    /// The first dictionary with `extra` columns, and each row passed through `adjust`.
    pub(super) fn dictionary_with(
        &self,
        extra: &[Var],
        adjust: impl Fn(&mut Affine),
    ) -> Dictionary {
        let is_nonbasic = |var: &Var| self.equations.iter().all(|equation| equation.basic != *var);
        let nonbasic = extra.iter().copied().chain(self.vars().filter(is_nonbasic)).collect();
        let mut dictionary = Dictionary::over(nonbasic);
        for equation in &self.equations {
            let mut row = equation.solved();
            adjust(&mut row);
            dictionary.push_row(equation.basic, &row);
        }
        dictionary.set_objective(self.problem.sense, &self.objective, None);
        dictionary
    }
}
