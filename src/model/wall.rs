//! A problem as a list of half-spaces, signs included.

use super::matrix::dot;
use super::{Problem, Rational, Side};

/// `normal · x ≤ limit`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wall {
    pub normal: Vec<Rational>,
    pub limit: Rational,
    /// A position in [`Problem::all_limits`], and which of its limits; `None` for an added wall.
    pub owner: Option<(usize, Side)>,
}

impl Wall {
    /// `x[axis] ≤ at` or `x[axis] ≥ at`.
    pub fn across(axis: usize, dimension: usize, side: Side, at: &Rational) -> Self {
        let normal = (0..dimension)
            .map(|j| if j == axis { side.sign() } else { Rational::default() })
            .collect();
        Self { normal, limit: side.sign() * at, owner: None }
    }

    pub fn slack(&self, point: &[Rational]) -> Rational {
        &self.limit - dot(&self.normal, point)
    }

    /// The other half of the space.
    pub fn opposite(&self) -> Self {
        Self {
            normal: self.normal.iter().map(|a| -a).collect(),
            limit: -&self.limit,
            owner: self.owner,
        }
    }
}

impl Problem {
    pub fn walls(&self) -> Vec<Wall> {
        let mut walls = Vec::new();
        for (k, (body, limits)) in self.all_bodies().zip(self.all_limits()).enumerate() {
            walls.extend(limits.sides().map(|(side, limit)| Wall {
                normal: body.scaled(&side.sign()).dense(self.variables.len()),
                limit: side.sign() * limit,
                owner: Some((k, side)),
            }));
        }
        walls
    }
}
