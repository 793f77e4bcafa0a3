//! A first basis that is triangular, and has few of the equalities' slacks, which must all leave.

use super::Program;
use crate::methods::large::basis::Basis;

/// `basis` must be that of the slacks.
pub fn crash(program: &Program, basis: &mut Basis) {
    let variables = program.columns.len() - program.rows.len();
    let bounds = |j: usize| {
        [program.lower[j], program.upper[j]].into_iter().filter(|bound| bound.is_finite()).count()
    };
    let mut candidates: Vec<_> = (0..variables).filter(|&j| !program.is_fixed(j)).collect();
    // After Bixby (1992): free columns first, then short and cheap ones.
    candidates.sort_by(|&a, &b| {
        (bounds(a), program.columns[a].len())
            .cmp(&(bounds(b), program.columns[b].len()))
            .then(program.costs[a].total_cmp(&program.costs[b]))
    });
    let mut is_touched = vec![false; program.rows.len()];
    for j in candidates {
        let column = &program.columns[j];
        let largest = column.iter().map(|entry| entry.1.abs()).fold(0.0, f64::max);
        let is_open = |&&(i, a): &&(usize, f64)| {
            !is_touched[i] && program.is_fixed(variables + i) && a.abs() >= 0.5 * largest
        };
        if let Some(&(row, _)) =
            column.iter().filter(is_open).min_by_key(|entry| program.rows[entry.0].len())
        {
            basis.evict(row, j);
            for entry in column {
                is_touched[entry.0] = true;
            }
        }
    }
}
