//! Small dense systems, solved exactly by Gauss–Jordan elimination.

use num_traits::Zero;

use super::Rational;
use super::number::int;

pub type Matrix = Vec<Vec<Rational>>;

pub fn dot(a: &[Rational], b: &[Rational]) -> Rational {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn transposed(matrix: &[Vec<Rational>], columns: usize) -> Matrix {
    (0..columns).map(|j| matrix.iter().map(|row| row[j].clone()).collect()).collect()
}

/// Brings the first `width` columns to reduced echelon form, and gives the pivot column of each
/// row that has one. Those rows come first.
pub fn reduce(matrix: &mut Matrix, width: usize) -> Vec<usize> {
    let mut pivots = Vec::new();
    for j in 0..width {
        let r = pivots.len();
        let Some(found) = (r..matrix.len()).find(|&i| !matrix[i][j].is_zero()) else { continue };
        matrix.swap(r, found);
        let unit: Vec<_> = matrix[r].iter().map(|entry| entry / &matrix[r][j]).collect();
        for row in matrix.iter_mut().filter(|row| !row[j].is_zero()) {
            let factor = row[j].clone();
            row.iter_mut()
                .zip(&unit)
                .filter(|(_, u)| !u.is_zero())
                .for_each(|(entry, u)| *entry -= &factor * u);
        }
        matrix[r] = unit;
        pivots.push(j);
    }
    pivots
}

pub fn inverse(matrix: &[Vec<Rational>]) -> Option<Matrix> {
    let n = matrix.len();
    let beside_identity = |(i, row): (usize, &Vec<Rational>)| {
        row.iter().cloned().chain((0..n).map(|j| int(u8::from(i == j)))).collect()
    };
    let mut wide: Matrix = matrix.iter().enumerate().map(beside_identity).collect();
    (reduce(&mut wide, n).len() == n)
        .then(|| wide.into_iter().map(|mut row| row.split_off(n)).collect())
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Solutions {
    None,
    One(Vec<Rational>),
    Many,
}

/// Each equation lists its coefficients, then its right-hand side.
pub fn solutions(mut equations: Matrix, unknowns: usize) -> Solutions {
    let rank = reduce(&mut equations, unknowns).len();
    if equations[rank..].iter().any(|row| !row[unknowns].is_zero()) {
        Solutions::None
    } else if rank < unknowns {
        Solutions::Many
    } else {
        Solutions::One(equations[..rank].iter().map(|row| row[unknowns].clone()).collect())
    }
}
