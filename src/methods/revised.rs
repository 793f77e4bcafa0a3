//! The revised simplex method: what a dictionary says, computed from the data and B⁻¹ alone.

use itertools::Itertools;

use crate::model::matrix::{Matrix, dot, inverse, reduce, transposed};
use crate::model::{Rational, Value};
use crate::simplex::{Equation, Form, Step, Var};

pub struct Factored<'a> {
    form: &'a Form,
    step: &'a Step,
    /// All the equations, less any that phase I found redundant.
    equations: Vec<&'a Equation>,
    pub basis: Matrix,
    pub inverse: Matrix,
    /// `y = c_B B⁻¹`.
    pub prices: Vec<Value>,
}

fn entry(equation: &Equation, var: Var) -> Rational {
    // x0 lifts each row's own basic variable by 1.
    if var == Var::X0 { -equation.coefficient(equation.basic) } else { equation.coefficient(var) }
}

fn weighed<'v>(
    values: impl Iterator<Item = Value>,
    weights: impl Iterator<Item = &'v Rational>,
) -> Value {
    values.zip(weights).fold(Value::default(), |sum, (value, weight)| sum + value * weight)
}

impl<'a> Factored<'a> {
    pub fn new(form: &'a Form, step: &'a Step) -> Option<Self> {
        let heads = step.dictionary.basic();
        let row = |equation: &Equation| heads.iter().map(|&var| entry(equation, var)).collect_vec();
        let independent = reduce(
            &mut transposed(&form.equations.iter().map(row).collect_vec(), heads.len()),
            form.equations.len(),
        );
        let equations = independent.into_iter().map(|i| &form.equations[i]).collect_vec();
        let basis = equations.iter().map(|equation| row(equation)).collect_vec();
        let inverse = inverse(&basis)?;
        let price = |i: usize| {
            weighed(
                heads.iter().map(|&var| form.cost_in(step.phase, var)),
                inverse.iter().map(|row| &row[i]),
            )
        };
        Some(Self {
            form,
            step,
            prices: (0..basis.len()).map(price).collect(),
            equations,
            basis,
            inverse,
        })
    }

    fn solved(&self, column: impl Fn(&Equation) -> Rational) -> Vec<Rational> {
        let column = self.equations.iter().map(|equation| column(equation)).collect_vec();
        self.inverse.iter().map(|row| dot(row, &column)).collect()
    }

    /// `B⁻¹ b`.
    pub fn values(&self) -> Vec<Rational> {
        self.solved(|equation| equation.rhs.clone())
    }

    /// `B⁻¹ a`.
    pub fn column(&self, var: Var) -> Vec<Rational> {
        self.solved(|equation| entry(equation, var))
    }

    /// `c − y·a`.
    pub fn reduced_cost(&self, var: Var) -> Value {
        let column = self.equations.iter().map(|equation| entry(equation, var)).collect_vec();
        self.form.cost_in(self.step.phase, var)
            - weighed(self.prices.iter().cloned(), column.iter())
    }
}
