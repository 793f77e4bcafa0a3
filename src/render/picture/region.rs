//! The feasible region of two or three variables, with what a figure puts on it.

use itertools::Itertools;
use num_traits::{Signed, Zero};

use super::scene::{Scene, Spot, Style};
use super::view::View;
use super::{Extra, Figure};
use crate::analysis::geometry::{
    Edge, Frame, Point, clipped, dimension, edges, intercepts, segments, vertices,
};
use crate::analysis::optima::moved;
use crate::model::number::{count_as_float, float, int};
use crate::model::{Answer, Problem, Rational, Wall};
use crate::render::doc::Ink;
use crate::render::numbers::{brief, point};

/// With more rows than this, a picture is only a tangle.
pub fn can_draw(problem: &Problem) -> bool {
    matches!((problem.variables.len(), problem.constraints.len()), (2, ..=60) | (3, ..=16))
}

struct Drawing<'a> {
    figure: &'a Figure,
    problem: &'a Problem,
    answer: Option<Answer>,
    walls: Vec<Wall>,
    frame: Frame,
    view: View,
    /// The region's edges within the frame, and their ends.
    outline: Vec<Edge>,
    corners: Vec<Point>,
    is_bounded: bool,
    scene: Scene,
}

pub fn scene(figure: &Figure, turn: i32) -> Scene {
    let problem = &figure.subject.form.problem;
    let (n, walls) = (problem.variables.len(), problem.walls());
    let own_edges = edges(&walls, n);
    let answer = crate::simplex::solve(problem).ok().map(|proved| (*proved).clone());
    let inside = answer.as_ref().and_then(Answer::values);
    let is_bounded = inside.is_none()
        || !own_edges.is_empty()
            && own_edges.iter().all(|edge| edge.ends.iter().all(Option::is_some));

    let mut points = [vertices(&own_edges), figure.path.clone(), figure.reach.clone()].concat();
    if !is_bounded || dimension(&vertices(&own_edges)) != Some(n) {
        let is_allowed = |point: &Point| {
            problem
                .variables
                .iter()
                .zip(point)
                .all(|(variable, x)| x.is_zero() || variable.limits.broken_by(x).is_none())
        };
        points.extend(
            intercepts(&walls).into_iter().filter(is_allowed).chain(inside.map(<[_]>::to_vec)),
        );
    }
    if let (Some(probe), Some(from)) =
        (figure.probe.as_ref().filter(|_| figure.has_aids && n == 2), figure.path.last())
    {
        points.extend(
            probe.reach.iter().chain(&probe.step).map(|step| moved(from, &probe.direction, step)),
        );
    }
    let frame = Frame::around(&points, n, &(int(1) / int(if is_bounded { 7 } else { 2 })));
    let outline =
        if is_bounded { own_edges } else { edges(&[walls.clone(), frame.walls()].concat(), n) };
    let view = View::new(&frame, turn);
    let scene = Scene { title: t!("region"), corners: view.corners(), ..Scene::default() };
    let mut drawing = Drawing {
        figure,
        problem,
        answer,
        walls,
        frame,
        view,
        corners: vertices(&outline),
        outline,
        is_bounded,
        scene,
    };
    drawing.axes();
    drawing.constraints();
    drawing.lattice();
    drawing.extras();
    drawing.path();
    if figure.has_aids {
        drawing.scene.caption = drawing.caption();
        drawing.objective();
        drawing.probe();
    }
    drawing.scene
}

impl Drawing<'_> {
    fn dimension(&self) -> usize {
        self.problem.variables.len()
    }

    fn line<'p>(
        &mut self,
        points: impl IntoIterator<Item = &'p Point>,
        ink: Ink,
        style: Style,
        label: &str,
    ) {
        let spots = points.into_iter().map(|point| self.view.spot(point)).collect_vec();
        self.scene.stroke(spots, ink, style, label);
    }

    /// Only the longest side gets the label.
    fn section(&mut self, wall: &Wall, ink: Ink, style: Style, label: &str) {
        let sides = self.frame.section(wall);
        let length = |[a, b]: &[Point; 2]| {
            self.view.spot(a).iter().zip(self.view.spot(b)).map(|(a, b)| (a - b).abs()).sum::<f64>()
        };
        let longest = sides.iter().position_max_by(|a, b| length(a).total_cmp(&length(b)));
        for (k, side) in sides.iter().enumerate() {
            self.line(side, ink, style, if Some(k) == longest { label } else { "" });
        }
    }

    fn axes(&mut self) {
        let names =
            self.problem.variables.iter().map(|variable| variable.name.clone()).collect_vec();
        self.scene.axes = names.clone().try_into().ok();
        for (j, name) in names.iter().enumerate().filter(|_| names.len() == 3) {
            let on_axis = |at: &Rational| {
                (0..3).map(|k| if k == j { at.clone() } else { int(0) }).collect_vec()
            };
            let ends = self.frame.0[j].each_ref().map(on_axis);
            self.line(&ends, Ink::Dim, Style::Dotted, "");
            self.scene.dot(self.view.spot(&ends[1]), ' ', Ink::Plain, name);
        }
    }

    fn constraints(&mut self) {
        let has_aids = self.figure.has_aids;
        let is_solid = self.is_bounded && dimension(&self.corners) == Some(3);
        for (wall, name) in self.walls.clone().iter().zip(&self.figure.wall_names) {
            let is_axis = wall.limit.is_zero()
                && wall.owner.is_some_and(|(k, _)| k >= self.problem.constraints.len());
            if !is_solid && !is_axis {
                self.section(wall, Ink::Dim, Style::Dotted, if has_aids { name } else { "" });
            }
        }
        if !has_aids && !is_solid {
            return;
        }
        for ends in segments(&self.outline) {
            let holding = self
                .walls
                .iter()
                .filter(|wall| ends.iter().all(|end| wall.slack(end).is_zero()))
                .collect_vec();
            if holding.iter().any(|wall| self.view.faces(&wall.normal))
                || !is_solid && !holding.is_empty()
            {
                self.line(&ends, Ink::Plain, Style::Solid, "");
            } else if !holding.is_empty() {
                self.line(&ends, Ink::Dim, Style::Dotted, "");
            }
        }
        let spots = self.corners.iter().map(|corner| self.view.spot(corner)).collect_vec();
        match spots[..] {
            [only] => self.scene.dot(only, '◆', Ink::Plain, ""),
            _ if self.dimension() == 2 && !self.problem.has_integers() => {
                self.scene.area = in_turn(spots);
            }
            _ => {}
        }
    }

    /// The whole points of the region, if there are few enough to tell apart.
    fn lattice(&mut self) {
        const MOST: usize = 25;
        if self.dimension() != 2 || !self.problem.variables.iter().all(|variable| variable.integer)
        {
            return;
        }
        let whole = |[low, high]: &[Rational; 2]| {
            std::iter::successors(Some(low.ceil()), |x| Some(x + int(1)))
                .take_while(|x| x <= high)
                .take(MOST + 1)
                .collect_vec()
        };
        let axes = self.frame.0.iter().map(whole).filter(|axis| axis.len() <= MOST).collect_vec();
        for point in axes
            .into_iter()
            .multi_cartesian_product()
            .filter(|point| self.problem.is_feasible(point))
        {
            self.scene.dot(self.view.spot(&point), '∙', Ink::Strong, "");
        }
    }

    fn extras(&mut self) {
        for extra in &self.figure.extras {
            match extra {
                Extra::Curve(points, ink, style) => self.scene.stroke(
                    points.iter().map(|point| self.view.approximate(point)),
                    *ink,
                    *style,
                    "",
                ),
                Extra::Spot(at, mark, ink, label) => {
                    self.scene.dot(self.view.approximate(at), *mark, *ink, label);
                }
                Extra::Wall(wall, label) => self.section(wall, Ink::Accent, Style::Solid, label),
            }
        }
    }

    fn path(&mut self) {
        let path = &self.figure.path;
        self.line(path, Ink::Entering, Style::Thick, "");
        for (k, stop) in path.iter().enumerate() {
            let ink = if self.problem.is_feasible(stop) || !self.figure.has_aids {
                Ink::Entering
            } else {
                Ink::Bad
            };
            let (mark, label) =
                if k + 1 == path.len() { ('●', point(stop)) } else { ('○', String::new()) };
            self.scene.dot(
                self.view.spot(stop),
                mark,
                ink,
                if self.figure.has_aids { &label } else { "" },
            );
        }
    }

    fn level(&self, through: &[Rational]) -> Wall {
        Wall {
            normal: self.problem.objective.dense(self.dimension()),
            limit: self.problem.objective.at(through),
            owner: None,
        }
    }

    fn objective(&mut self) {
        let Some(current) = self.figure.path.last() else { return };
        if let [a, b] = &self.level(current).normal[..]
            && !self.problem.objective.terms().is_empty()
        {
            let label = format!(
                "{} = {}",
                self.figure.subject.form.z,
                brief(&self.problem.value_at(current))
            );
            self.section(&self.level(current), Ink::Good, Style::Dotted, &label);
            self.scene.gradient = Some([
                self.view.spot(current),
                [a, b].map(|cost| self.problem.sense.gain(float(cost))),
            ]);
        }
        match self.answer.clone().filter(|_| self.figure.shows_answer) {
            Some(Answer::Optimal { values, .. }) => {
                let best = self.level(&values);
                for ends in segments(&self.outline)
                    .iter()
                    .filter(|ends| ends.iter().all(|end| best.slack(end).is_zero()))
                {
                    self.line(ends, Ink::Good, Style::Thick, "");
                    self.scene.caption = t!("region-optima");
                }
            }
            Some(Answer::Unbounded { values, ray }) if self.figure.probe.is_none() => {
                self.ray(
                    if self.problem.is_feasible(current) { current } else { &values },
                    &ray,
                    &self.frame.walls(),
                    "",
                );
            }
            _ => {}
        }
    }

    fn ray(&mut self, from: &Point, direction: &[Rational], within: &[Wall], label: &str) {
        if let Some(Edge { ends: [_, Some(to)] }) = clipped(from, direction, within) {
            self.line([from, &to], Ink::Leaving, Style::Arrow, label);
        }
    }

    fn probe(&mut self) {
        let (Some(probe), Some(from)) = (&self.figure.probe, self.figure.path.last()) else {
            return;
        };
        let Some(step) = &probe.step else {
            let is_inside = self.problem.is_feasible(from);
            let within =
                [self.frame.walls(), if is_inside { self.walls.clone() } else { Vec::new() }]
                    .concat();
            return self.ray(from, &probe.direction, &within, "");
        };
        let to = moved(from, &probe.direction, step);
        self.line([from, &to], Ink::Leaving, Style::Thick, "");
        let (mark, ink) =
            if self.problem.is_feasible(&to) { ('◆', Ink::Leaving) } else { ('✗', Ink::Bad) };
        if !step.is_zero() {
            self.scene.dot(
                self.view.spot(&to),
                mark,
                ink,
                &format!("{} = {}", probe.name, brief(step)),
            );
        }
    }

    fn caption(&self) -> String {
        let (n, current) = (self.dimension(), self.figure.path.last());
        let tight = |at: &Point| self.walls.iter().filter(|wall| wall.slack(at).is_zero()).count();
        match dimension(&self.corners) {
            None => t!("region-empty"),
            _ if current
                .is_some_and(|at| self.walls.iter().any(|wall| wall.slack(at).is_negative())) =>
            {
                t!("region-outside")
            }
            Some(0) => t!("region-point"),
            Some(1) if self.is_bounded => t!("region-segment"),
            Some(own) if own < n => t!("region-flat", bounded = self.is_bounded),
            _ if !self.is_bounded => t!("region-unbounded"),
            _ if current.is_some_and(|at| tight(at) > n) => t!("region-degenerate"),
            _ => String::new(),
        }
    }
}

/// The corners of a convex area, in order round its centre.
fn in_turn(mut spots: Vec<Spot>) -> Vec<Spot> {
    let [x, y] = [0, 1]
        .map(|axis| spots.iter().map(|spot| spot[axis]).sum::<f64>() / count_as_float(spots.len()));
    spots.sort_by(|a, b| (a[1] - y).atan2(a[0] - x).total_cmp(&(b[1] - y).atan2(b[0] - x)));
    spots
}
