//! The look of each ink. The terminal's own foreground and background are kept.

use ratatui::style::{Color, Style};
use ratatui::symbols::border;

use crate::render::doc::Ink;
use crate::render::glyphs::is_ascii;

#[derive(Clone, Copy)]
pub struct Theme {
    /// Without colour none is ever set, since crossterm would cancel bold and reverse with it.
    pub has_colour: bool,
}

impl Theme {
    pub fn style(self, ink: Ink) -> Style {
        let plain = Style::new();
        let (style, colour) = match ink {
            Ink::Plain => (plain, None),
            Ink::Dim => (plain.dim(), None),
            Ink::Strong => (plain.bold(), None),
            Ink::Cursor => (plain.bold().reversed(), None),
            Ink::Accent => (plain, Some(Color::Magenta)),
            Ink::Good => (plain, Some(Color::Green)),
            Ink::Bad => (plain, Some(Color::Red)),
            Ink::Wrong => (plain.bold(), Some(Color::Red)),
            Ink::Entering => (plain.bold(), Some(Color::Blue)),
            Ink::Leaving => (plain.bold(), Some(Color::Magenta)),
            Ink::Pivot => (plain.bold().reversed(), Some(Color::Blue)),
        };
        colour.filter(|_| self.has_colour).map_or(style, |colour| style.fg(colour))
    }
}

pub fn border() -> border::Set<'static> {
    const ASCII: border::Set = border::Set {
        top_left: "+",
        top_right: "+",
        bottom_left: "+",
        bottom_right: "+",
        vertical_left: "|",
        vertical_right: "|",
        horizontal_top: "-",
        horizontal_bottom: "-",
    };
    if is_ascii() { ASCII } else { border::ROUNDED }
}
