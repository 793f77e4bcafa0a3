//! What is written around the numbers of a board: costs above it, ratios beside it.

use itertools::Itertools;

use super::cells::{cells, delimiter};
use super::names::Names;
use crate::formats::Entry;
use crate::simplex::Var;

const RATIO_HEADINGS: [&str; 9] =
    ["ratio", "rapport", "quotient", "θ", "theta", "min", "b/", "bi/", "xb/"];

pub fn heads_ratios(heading: &str) -> bool {
    RATIO_HEADINGS.iter().any(|start| heading.to_lowercase().starts_with(start))
}

/// The numbers of a row called cj, in order.
pub fn costs(line: &str, big_m: &str) -> Option<Vec<Entry>> {
    let cells = cells(line, delimiter(line));
    let mut texts = cells.iter().map(|cell| cell.text.as_str()).filter(|text| !text.is_empty());
    texts.next().filter(|name| name.replace(['_', ':'], "").eq_ignore_ascii_case("cj"))?;
    Some(texts.map_while(|text| Entry::parse(text, big_m).ok()).collect())
}

/// The result in `5`, `50/10 = 5` or `5 (min)`. A note that could mean two things gives none.
pub fn ratio(note: &str) -> Option<Entry> {
    let (working, result) = note.rsplit_once(['=', '≈']).unwrap_or(("", note));
    let has_letter = |text: &str| text.contains(char::is_alphabetic);
    let words = result.split_whitespace().take_while(|word| !has_letter(word)).collect_vec();
    let ([_] | [_, "/", _]) = words[..] else { return None };
    let number = words.concat();
    let is_clear = number.contains('(') || number.matches('/').count() < 2;
    Entry::parse(&number, "M").ok().filter(|_| is_clear && !has_letter(working))
}

/// Parts an equation from a closing note such as `(x ≤ 8)`: the equation, x, and the ratio.
pub fn limit<'l>(line: &'l str, names: &mut Names) -> Option<(&'l str, Var, Option<Entry>)> {
    let (before, after) = line.split_once('≤').or_else(|| line.split_once("<="))?;
    let before = before.trim_end();
    let name = before.rsplit(|c: char| c.is_whitespace() || "(,;".contains(c)).next()?;
    let before = before.strip_suffix(name)?;
    let equation = before.trim_end_matches(|c: char| c.is_whitespace() || "(,;⇒".contains(c));
    // One space may part a coefficient from its variable.
    let stands_apart = before.len() > equation.len() + 1;
    let is_whole = equation.contains('=') && !equation.ends_with(['+', '-', '−', '=', '*']);
    let var = (stands_apart && is_whole).then(|| names.var(name))??;
    Some((equation, var, ratio(after.trim_end().trim_end_matches(')'))))
}
