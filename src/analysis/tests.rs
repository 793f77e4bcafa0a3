use itertools::Itertools;
use proptest::prelude::*;

use super::bases::{bases, too_many};
use super::geometry::{edges, vertices};
use crate::model::number::int;
use crate::simplex::{Form, Setup};
use crate::testing::{general_problems, problem, seeded, subject};

#[test]
fn the_restaurant_has_ten_bases_and_four_are_feasible() {
    let all = bases(&subject("restaurateur").form, Some(&int(-54)));
    assert_eq!(
        (
            all.len(),
            all.iter().filter(|b| b.is_feasible).count(),
            all.iter().filter(|b| b.is_optimal).count()
        ),
        (10, 4, 1)
    );
}

#[test]
fn too_many_bases_are_counted_and_not_listed() {
    let sum = (1..=10).map(|j| format!("x{j}")).join(" + ");
    let square = problem(&format!("max {sum}\n{}", format!("{sum} <= 1\n").repeat(10)));
    assert_eq!(too_many(&Form::new(&square, &Setup::default())), Some(184_756_u32.into()));
}

proptest! {
    #![proptest_config(seeded(150))]

    /// A split variable would add basic solutions that are no vertices, so none is free here.
    #[test]
    fn the_vertices_drawn_are_the_feasible_basic_solutions(mut problem in general_problems(2..=3)) {
        for variable in &mut problem.variables {
            variable.limits.lower.get_or_insert(int(-4));
        }
        let feasible = bases(&Form::new(&problem, &Setup::default()), None).into_iter().filter(|basis| basis.is_feasible);
        prop_assert_eq!(vertices(&edges(&problem.walls(), problem.variables.len())), feasible.map(|basis| basis.point).sorted().dedup().collect_vec());
    }
}
