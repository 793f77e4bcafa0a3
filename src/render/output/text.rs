//! Plain text, with or without colour.

use anstyle::{AnsiColor, Style};

use crate::render::doc::{Doc, Ink};

fn style(ink: Ink) -> Style {
    match ink {
        Ink::Plain => Style::new(),
        Ink::Dim => Style::new().dimmed(),
        Ink::Strong | Ink::Cursor => Style::new().bold(),
        Ink::Accent | Ink::Leaving => AnsiColor::Magenta.on_default(),
        Ink::Good => AnsiColor::Green.on_default(),
        Ink::Bad => AnsiColor::Red.on_default(),
        Ink::Wrong => AnsiColor::Red.on_default().bold(),
        Ink::Entering => AnsiColor::Blue.on_default(),
        Ink::Pivot => AnsiColor::Blue.on_default().bold(),
    }
}

/// Sentences wrap at `room` columns.
pub fn write(doc: &Doc, room: usize, in_colour: bool) -> String {
    let mut out = String::new();
    for line in doc.lines(room) {
        for span in line {
            let style = if in_colour { style(span.ink) } else { Style::new() };
            out.extend([style.render().to_string(), span.text, style.render_reset().to_string()]);
        }
        out.push('\n');
    }
    out
}
