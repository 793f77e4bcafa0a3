//! Which keys work at each stage of practice.

use super::Practice;
use crate::model::choices::Level;
use crate::tui::keys::{Action as A, Offer};
use crate::tui::screen::Context;
use crate::tutor::Stage;

impl Practice {
    pub(super) fn keys(&self, context: &Context) -> Vec<Offer> {
        let session = &self.session;
        if self.command.is_some() {
            return vec![Offer::labelled([A::Accept], t!("key-ok")), A::Back.into()];
        }
        let when = |holds: bool, action: A| holds.then(|| Offer::from(action));
        let helps = session.level() != Level::Exam;
        // With aids, the tutor asks for the conclusion when it is due, unless a column has no limit.
        let is_due = session.level() != Level::Guided
            || session.step().unlimited_column().is_some()
            || session.step().phase.is_dual();
        let conclude = Offer { is_in_footer: is_due, ..A::Conclude.into() };
        let mut offers = Vec::new();
        match session.stage() {
            Stage::Choosing(chosen) => {
                offers.extend(when(session.can_force(), A::Force));
                if session.awaits_conclusion() {
                    offers.extend([
                        Offer::labelled([A::Accept], t!("key-conclude")),
                        Offer::from(A::Conclude).quiet(),
                    ]);
                } else {
                    let arrows =
                        if session.wants_row() { [A::Up, A::Down] } else { [A::Left, A::Right] };
                    offers.extend([
                        Offer::labelled(arrows, t!("key-choose")),
                        Offer::labelled([A::Accept], t!("key-ok")),
                    ]);
                    offers.extend(
                        [
                            when(helps, A::Hint),
                            when(chosen.is_some(), A::Back),
                            Some(conclude).filter(|_| session.search().is_none()),
                        ]
                        .into_iter()
                        .flatten(),
                    );
                }
                offers.extend(
                    [
                        when(helps && session.awaits_conclusion(), A::Hint),
                        when(session.can_undo(), A::Undo),
                        when(helps, A::Auto),
                    ]
                    .into_iter()
                    .flatten(),
                );
            }
            Stage::Writing(_) | Stage::Reading(..) => {
                offers.push(Offer::labelled([A::Accept], t!("key-check")));
                offers.extend(
                    [A::Fill, A::FillRow, A::Hint]
                        .into_iter()
                        .filter_map(|action| when(helps, action)),
                );
                offers.extend(
                    [Some(A::Undo.into()), when(helps, A::Auto).map(Offer::quiet)]
                        .into_iter()
                        .flatten(),
                );
            }
            Stage::Splitting => {
                offers.extend([
                    Offer::labelled([A::Up, A::Down], t!("key-choose")),
                    Offer::labelled([A::Accept], t!("key-branch")),
                ]);
                offers.extend([A::Cut, A::Hint, A::Undo, A::Auto].map(Offer::from));
            }
            Stage::Finished(_) | Stage::Searched(..) => {
                offers.extend(
                    session.may_search().then(|| Offer::labelled([A::Accept], t!("key-whole"))),
                );
                if context.shelf.after(&self.subject.exercise).is_some() {
                    let keys =
                        if offers.is_empty() { vec![A::Accept, A::Next] } else { vec![A::Next] };
                    offers.push(Offer { actions: keys, ..A::Next.into() });
                }
                let is_offered = |action: &A| {
                    session.search().is_none() || matches!(action, A::Explore | A::Undo)
                };
                offers.extend(
                    [A::Another, A::Export, A::Explore, A::Dual, A::Undo]
                        .into_iter()
                        .filter(is_offered)
                        .map(Offer::from),
                );
                return offers;
            }
        }
        offers.extend(when(session.can_redo(), A::Redo));
        offers.extend(when(helps, A::Explore));
        let finish =
            if helps { A::Solve.into() } else { Offer::labelled([A::Solve], t!("key-hand-in")) };
        offers.extend([A::Notation.into(), finish, A::Rule.into(), A::Level.into()]);
        let dual = Offer { is_in_footer: session.may_show_dual(), ..A::Dual.into() };
        offers.extend(Some(dual).filter(|_| session.search().is_none()));
        offers.push(Offer::from(A::Command).quiet());
        offers
    }
}
