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
        match &mut cells[..] {
            _ if cell.text.is_empty() => {}
            [.., first, sign]
                if ["+", "-"].contains(&sign.text.as_str())
                    && [&first.text, &cell.text].iter().any(|text| text.ends_with(['M', 'j'])) =>
            {
                (first.text, first.place.end) =
                    (format!("{}{}{}", first.text, sign.text, cell.text), cell.place.end);
                cells.pop();
            }
            _ => cells.push(cell),
        }
    }
    cells
}
