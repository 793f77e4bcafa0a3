//! A marked copy of written work, as text and as JSON.

use itertools::Itertools;
use serde_json::{Value as Json, json};

use super::board::Marks;
use super::doc::{Doc, Ink};
use super::json::cell;
use super::practice::{right, wrong};
use super::voice::Voice;
use crate::model::choices::{Named, Rule};
use crate::simplex::{Column, Decision, Form, Line, Strategy};
use crate::tutor::marking::{Flaw, Margin, Marked, Page, Remark, WrongMargin};
use crate::tutor::{Mistake, Quantity, Slip};

pub fn marked_copy(form: &Form, marked: &Marked) -> Doc {
    let voice = Voice { form, step: marked.last(), notation: marked.notation };
    let count = marked.pages.iter().flat_map(Page::mistakes).count()
        + marked.closing.as_ref().map_or(0, Vec::len);
    let mut doc = Doc::default();
    doc.title(t!("marked", count)).inked(
        Ink::Dim,
        t!("marked-notation", notation = super::messages::about("notation", marked.notation)),
    );
    if marked.pages.iter().any(|page| page.remarks.contains(&Remark::Rounded)) {
        doc.inked(Ink::Dim, t!("remark-rounded"));
    }
    for each in &marked.pages {
        doc.append(page(voice, each));
    }
    match (&marked.closing, Strategy::from(Rule::Dantzig).decide(form, marked.last())) {
        (Some(flaws), _) if flaws.is_empty() => {
            doc.append(right(&t!("marked-conclusion", follows = count > 0)))
        }
        (Some(flaws), _) => {
            flaws.iter().fold(doc.gap(), |doc, flaw| doc.append(wrong(&told(voice, voice, flaw))))
        }
        (None, Decision::Stuck) => doc.gap().say(t!("marked-stuck")),
        (None, decision) => doc.gap().say(t!(
            "marked-next",
            follows = count > 0,
            next = voice.decision(decision, Rule::Dantzig.into())
        )),
    };
    doc
}

fn page(voice: Voice, page: &Page) -> Doc {
    let (before, voice) = (voice.at(&page.before), voice.at(&page.step));
    let heading = [voice.heading()]
        .into_iter()
        .chain(page.step.pivot.map(|pivot| voice.pair(pivot)))
        .collect::<Vec<_>>()
        .join(" · ");
    let mut doc = if page.flaws.is_empty() { right(&heading) } else { Doc::default() };
    if !page.flaws.is_empty() {
        let numbers = page.flaws.iter().filter_map(Flaw::number);
        let marks = Marks {
            entries: numbers.map(|number| (number.place, (Ink::Wrong, None))).collect(),
            ..Marks::default()
        };
        doc.heading(format!("✗ {heading}")).grid(voice.board(&marks));
        for flaws in page.mistakes() {
            doc.inked(
                Ink::Bad,
                match flaws {
                    [flaw] => told(before, voice, flaw),
                    _ => whole_row(voice, flaws),
                },
            );
        }
        doc.inked(Ink::Dim, t!("marked-goes-on")).gap();
    }
    for remark in &page.remarks {
        doc.inked(
            Ink::Dim,
            match remark {
                Remark::Rounded => continue,
                Remark::Skipped(count) => t!("remark-skipped", count),
                Remark::Incomplete => t!("remark-incomplete"),
                Remark::OtherOptimum => t!(voice; "remark-other-optimum"),
                Remark::SecondObjective => t!(voice; "remark-second-objective"),
            },
        );
    }
    doc
}

/// Several numbers of one row, wrong for one reason.
fn whole_row(voice: Voice, flaws: &[Flaw]) -> String {
    let numbers = flaws.iter().filter_map(Flaw::number).collect_vec();
    let each = numbers.iter().map(|number| {
        t!(
            "marked-instead",
            found = voice.written(&number.found),
            expected = voice.value(&number.expected)
        )
    });
    let slips = numbers.iter().filter_map(|number| number.slip);
    let slip = slips.min_by_key(|&slip| slip == Slip::ConstantForgotten);
    let row = numbers.first().map(|number| voice.line_name(number.place.0)).unwrap_or_default();
    t!(
        "marked-row",
        row,
        cause = voice.slip(slip),
        numbers = each.collect_vec().join(&t!("list-separator"))
    )
}

fn told(before: Voice, voice: Voice, flaw: &Flaw) -> String {
    match flaw {
        Flaw::Number(number) => {
            let (line, column) = number.place;
            let should = number.computation.as_ref().map_or_else(
                || t!("entry-should-be", result = voice.value(&number.expected)),
                |sum| voice.worked(sum),
            );
            let cause = if number.slip.is_some() || number.computation.is_some() {
                voice.slip(number.slip)
            } else {
                String::new()
            };
            t!(
                "marked-number",
                found = voice.written(&number.found),
                place = voice.place(line, column),
                should,
                cause
            )
            .trim_end()
            .to_owned()
        }
        Flaw::Margin(wrong) => in_margin(voice, wrong),
        Flaw::Label(var) => {
            format!(
                "{} ({})",
                voice.slip(Some(Slip::LabelNotChanged)).trim_end_matches('.'),
                voice.name(*var)
            ) + "."
        }
        Flaw::Leaving(spoilt @ Mistake::Spoilt(_)) => voice.mistake(*spoilt),
        Flaw::Start(mistake)
        | Flaw::Entering(mistake)
        | Flaw::Leaving(mistake)
        | Flaw::Claim(mistake) => before.mistake(*mistake),
        Flaw::Reading(quantity, found) => voice.misreading(*quantity, found),
    }
}

fn in_margin(voice: Voice, wrong: &WrongMargin) -> String {
    let (found, expected) = (voice.written(&wrong.found), voice.value(&wrong.expected));
    match wrong.margin {
        Margin::Cost(var) => t!("marked-cost", found, expected, name = "cj", var = voice.name(var)),
        Margin::BasicCost(var) => {
            t!("marked-cost", found, expected, name = "cB", var = voice.name(var))
        }
        Margin::Zj(var) => t!("marked-zj", found, expected, var = voice.name(var)),
        Margin::Ratio(pivot) => t!(
            "marked-ratio",
            found,
            expected,
            row = voice.name(pivot.leaving),
            var = voice.name(pivot.entering)
        ),
        Margin::Carried(column) => {
            let row = voice.form.z.as_str();
            let place = match column {
                Column::Constant => t!("place-constant", row),
                Column::Var(var) => t!("place-coefficient", row, var = voice.name(var)),
            };
            t!("marked-carried", found, expected, place)
        }
    }
}

/// Its name in JSON, and the nearest entry of the board.
fn margin_place(margin: Margin) -> (&'static str, (Line, Column)) {
    match margin {
        Margin::Cost(var) => ("cj", (Line::Objective, Column::Var(var))),
        Margin::BasicCost(var) => ("cB", (Line::Row(var), Column::Constant)),
        Margin::Zj(var) => ("zj", (Line::Objective, Column::Var(var))),
        Margin::Ratio(pivot) => ("ratio", (Line::Row(pivot.leaving), Column::Var(pivot.entering))),
        Margin::Carried(column) => ("carried", (Line::Objective, column)),
    }
}

/// Variables have the problem's names here, whatever the student calls them.
pub fn marked_json(form: &Form, marked: &Marked) -> Json {
    let mistake = |(step, flaw): (&crate::simplex::Step, &Flaw)| {
        let (kind, place, numbers) = match flaw {
            Flaw::Number(number) => (
                if number.is_setup { "setup" } else { "arithmetic" },
                Some(number.place),
                Some([number.found.value.clone(), number.expected.clone()]),
            ),
            Flaw::Margin(wrong) => (
                match wrong.margin {
                    Margin::Zj(_) | Margin::Ratio(_) => "arithmetic",
                    _ if step.pivot.is_some() => "arithmetic",
                    _ => "setup",
                },
                Some(margin_place(wrong.margin).1),
                Some([wrong.found.value.clone(), wrong.expected.clone()]),
            ),
            Flaw::Label(var) => ("arithmetic", Some((Line::Row(*var), Column::Constant)), None),
            Flaw::Start(_) => ("setup", None, None),
            Flaw::Entering(_) => ("entering", None, None),
            Flaw::Leaving(_) => ("leaving", None, None),
            Flaw::Claim(_) => ("verdict", None, None),
            Flaw::Reading(quantity, found) => (
                "verdict",
                Some(Quantity::place(*quantity)),
                Some([found.value.clone(), quantity.value(form, step).into()]),
            ),
        };
        let pivot = step.pivot.filter(|_| matches!(flaw, Flaw::Entering(_) | Flaw::Leaving(_)));
        let (line, column) = place
            .or(pivot.map(|pivot| (Line::Row(pivot.leaving), Column::Var(pivot.entering))))
            .unzip();
        let row = line.map(|line| if let Line::Row(var) = line { form.name(var) } else { &form.z });
        let column = column.and_then(|column| {
            if let Column::Var(var) = column { Some(form.name(var)) } else { None }
        });
        let [found, expected] = numbers
            .map(|numbers| numbers.map(|number| cell(&number, &form.big_m)))
            .unwrap_or_default();
        let mut json = json!({"step": step.count, "kind": kind, "row": row, "column": column, "found": found, "expected": expected});
        if let Flaw::Margin(wrong) = flaw {
            json["margin"] = margin_place(wrong.margin).0.into();
        }
        json
    };
    json!({"ok": marked.flaws().count() == 0, "mistakes": marked.flaws().map(mistake).collect::<Json>(), "notation": marked.notation.name()})
}
