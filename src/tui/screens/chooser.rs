//! A short list over another screen, which is told what was chosen.

use super::moved;
use crate::render::doc::Ink;
use crate::render::grid::{Cell, Grid};
use crate::tui::keys::{Action, Offer};
use crate::tui::screen::{Context, Flow, Screen};
use crate::tui::view::{Pane, Shape, View};

pub struct Chooser {
    title: String,
    options: Vec<String>,
    cursor: usize,
}

impl Chooser {
    pub fn open(title: String, options: impl IntoIterator<Item = String>) -> Flow {
        Flow::open(Self { title, options: options.into_iter().collect(), cursor: 0 })
    }
}

impl Screen for Chooser {
    fn view(&self, _: &Context) -> View<'_> {
        let mut grid = Grid::table("l", []);
        grid.tracks[0].gap = 0;
        for (k, option) in self.options.iter().enumerate() {
            let (marker, ink) =
                if k == self.cursor { ('▶', Ink::Cursor) } else { (' ', Ink::Plain) };
            grid.push([Cell::words(format!("{marker} {option}")).inked(ink)]);
        }
        View { panes: vec![Pane::new(&self.title, grid)], shape: Shape::Popup, ..View::default() }
    }

    fn offers(&self, _: &Context) -> Vec<Offer> {
        vec![
            Offer::labelled([Action::Up, Action::Down], t!("key-choose")),
            Offer::labelled([Action::Accept], t!("key-confirm")),
        ]
    }

    fn act(&mut self, action: Action, _: &mut Context) -> Flow {
        self.cursor = moved(self.cursor, self.options.len(), action);
        if action == Action::Accept { Flow::Pick(self.cursor) } else { Flow::Stay }
    }
}
