use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use super::{vertex, work_out};
use crate::formats::{Exercise, Syntax};
use crate::model::choices::{Method, Named};
use crate::render::Subject;
use crate::testing::{ending, general_problems, numbers, problem, seeded, solved};

#[test]
fn the_vertex_method_walks_round_the_florists_region() {
    let (walk, _) = vertex::walk(&problem("fleuriste"), 10).unwrap();
    assert_eq!(
        walk.stops.iter().map(|stop| stop.point.clone()).collect_vec(),
        ["0 0", "4 0", "3 2", "2 3"].map(numbers)
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_method_proves_the_same_answer_and_can_be_drawn(problem in general_problems(1..=4), method in select(Method::ALL)) {
        let exercise = Exercise { method: Some(method), rule: Some(crate::model::choices::Rule::Mixed), ..Exercise::of(problem.clone(), Syntax::Toml) };
        let subject = Subject::new(exercise, 0);
        let (work, finding) = work_out(&subject.form, subject.strategy, &[]).unwrap();
        prop_assert_eq!(ending(&problem, finding.answer().unwrap()), solved(&problem));
        for k in [0, work.slide_count() - 1] {
            let scene = work.slide(&subject, k, true).figure.unwrap().scene(0);
            prop_assert!(scene.lines(30, 10).iter().all(|line| crate::render::doc::spans_width(line) == 30));
            prop_assert!(!scene.svg("").contains("NaN"));
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_revised_method_finds_the_dictionarys_numbers(problem in general_problems(1..=3), start in select(crate::model::choices::Start::ALL)) {
        let subject = Subject::new(Exercise { start: Some(start), ..Exercise::of(problem, Syntax::Toml) }, 0);
        for step in work_out(&subject.form, subject.strategy, &[]).unwrap().0.steps() {
            let (factored, dictionary) = (super::revised::Factored::new(&subject.form, step).unwrap(), &step.dictionary);
            prop_assert_eq!(factored.values(), dictionary.basic().iter().map(|&row| dictionary.value(row)).collect_vec());
            for &var in dictionary.nonbasic() {
                prop_assert_eq!(factored.reduced_cost(var), dictionary.cost(var));
                prop_assert_eq!(factored.column(var), dictionary.basic().iter().map(|&row| -dictionary.coefficient(row, var)).collect_vec());
            }
        }
    }
}
