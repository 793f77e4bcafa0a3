//! The yardstick for a pivot: a plain matrix of fractions, under Dantzig's rule.

use itertools::Itertools;
use num_traits::Signed;
use pivoteur::Rational;

use crate::problems::Dense;

/// The optimum. Only the nonbasic columns are stored, as in a dictionary.
pub fn solve(problem: &Dense) -> Rational {
    let exact = |row: &[u32]| row.iter().map(|&a| Rational::from_integer(a.into())).collect_vec();
    let n = problem.costs.len();
    let mut rows = problem.rows.iter().map(|row| exact(row)).collect_vec();
    let mut objective =
        exact(&problem.costs).into_iter().map(|c| -c).chain([Rational::default()]).collect_vec();
    while let Some(s) = objective[..n].iter().position_min().filter(|&s| objective[s].is_negative())
    {
        let r = (0..rows.len())
            .filter(|&i| rows[i][s].is_positive())
            .min_by_key(|&i| &rows[i][n] / &rows[i][s])
            .unwrap();
        let mut solved = rows.remove(r);
        let element = std::mem::replace(&mut solved[s], Rational::from_integer(1.into()));
        for entry in &mut solved {
            *entry /= &element;
        }
        for row in rows.iter_mut().chain([&mut objective]) {
            let factor = std::mem::take(&mut row[s]);
            row.iter_mut().zip(&solved).for_each(|(entry, term)| *entry -= &factor * term);
        }
        rows.insert(r, solved);
    }
    objective.swap_remove(n)
}
