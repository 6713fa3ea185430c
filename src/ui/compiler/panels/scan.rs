//! The Scan phase's panels.

use egui::{Id, Rect, TextEdit, Ui};

use crate::base::messages::msg;
use crate::ui::compiler::screen::Screen;
use crate::ui::widgets::text::hint;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::tokens;

pub fn tokens(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let (id, mut filter) = (Id::unique(("token filter", screen.document)), String::new());
    let mut body = screen.card(ui, rect, "title-tokens", |ui| {
        if !screen.replay.is_overview {
            filter = ui.data(|data| data.get_temp(id)).unwrap_or_default();
            ui.add_space(3.0);
            ui.add(
                TextEdit::singleline(&mut filter)
                    .id(id.with("field"))
                    .hint_text(screen.text("panel-filter"))
                    .desired_width(190.0),
            );
            ui.data_mut(|data| data.insert_temp(id, filter.clone()));
        }
    });
    let Some((front, step)) = screen.front_at(&mut body, Phase::Scan) else { return };
    let only = (!filter.trim().is_empty())
        .then(|| screen.caches.tokens.get(filter.clone(), || tokens::matching(&front.syntax, &filter)));
    if only.as_ref().is_some_and(|only| only.is_empty()) {
        return hint(&mut body, &msg!("panel-no-match"), screen.locale);
    }
    screen.table(
        &mut body,
        "title-tokens",
        tokens::table(&front.syntax, step, only.as_ref().map(|only| only.as_slice()), screen.locale),
    );
}

pub fn summary(ui: &mut Ui, rect: Rect, screen: &Screen) {
    screen.table(
        &mut screen.card(ui, rect, "title-summary", |_| {}),
        "title-summary",
        tokens::summary(screen.compiled, screen.locale),
    );
}

pub fn lexicon(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let mut body = screen.card(ui, rect, "title-lexicon", |_| {});
    if let Some((front, step)) = screen.front_at(&mut body, Phase::Scan) {
        screen.table(&mut body, "title-lexicon", tokens::lexicon(&front.syntax, step, screen.locale));
    }
}
