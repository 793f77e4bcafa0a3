//! Cuts a line of a tableau into cells.

use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Cell {
    pub text: String,
    /// The characters of the line that it covers.
    pub place: Range<usize>,
}

/// The character that parts every cell of this heading line, unless spaces do.
pub fn delimiter(line: &str) -> Option<char> {
    let parts_all = |delimiter: char| {
        let crowded =
            line.split(delimiter).filter(|cell| cell.split_whitespace().count() > 1).count();
        line.matches(delimiter).count() > 1 + 2 * crowded
    };
    [';', '\t', '&', '|', '│', ','].into_iter().find(|&delimiter| parts_all(delimiter))
}

/// Without what marks a pivot or quotes a cell.
fn bare(text: &str) -> String {
    text.replace(['*', '"', '$', '←', '→', '↑', '↓', '▶', '▼'], "")
        .replace("\\\\", "")
        .replace(['−', '–'], "-")
        .trim()
        .to_owned()
}

fn is_sign(cell: &Cell) -> bool {
    ["+", "-"].contains(&cell.text.as_str())
}

/// Makes one cell of the last `count` and this one.
fn join(cells: &mut Vec<Cell>, count: usize, last: &Cell) {
    let parts = cells.split_off(cells.len() - count);
    cells.push(Cell {
        text: parts.iter().chain([last]).map(|part| part.text.as_str()).collect(),
        place: parts[0].place.start..last.place.end,
    });
}

/// With a delimiter, blank cells are kept.
pub fn cells(line: &str, delimiter: Option<char>) -> Vec<Cell> {
    if let Some(delimiter) = delimiter {
        let line = if "|│".contains(delimiter) {
            line.trim().strip_prefix(delimiter).unwrap_or(line)
        } else {
            line
        };
        return line
            .split(delimiter)
            .enumerate()
            .map(|(k, text)| Cell { text: bare(text), place: k..k + 1 })
            .collect();
    }
    let (mut cells, mut at): (Vec<Cell>, _) = (Vec::new(), 0);
    for word in line.split(|c: char| c.is_whitespace() || "|│║;".contains(c)) {
        let cell = Cell { text: bare(word), place: at..at + word.chars().count() };
        at = cell.place.end + 1;
        // `3 − 2M` and `cj − zj` are one cell each.
        match &cells[..] {
            _ if cell.text.is_empty() => {}
            [.., first, sign]
                if is_sign(sign)
                    && [&first.text, &cell.text].iter().any(|text| text.contains(['M', 'j'])) =>
            {
                join(&mut cells, 2, &cell);
            }
            [.., _, sign, size]
                if is_sign(sign) && cell.text == "M" && !size.text.contains('M') =>
            {
                join(&mut cells, 3, &cell);
            }
            _ => cells.push(cell),
        }
    }
    cells
}
