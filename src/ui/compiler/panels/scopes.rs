//! The Analyse phase's panels.

use egui::{Rect, Ui};

use crate::base::messages::msg;
use crate::ui::compiler::screen::Screen;
use crate::ui::widgets::card::caption;
use crate::ui::widgets::text::hint;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::scopes;

pub fn stack(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let events = Phase::Analyse.event_count(screen.compiled);
    let is_at_rest = screen.replay.step_of(screen.compiled, Phase::Analyse).is_some_and(|step| step > events);
    let mut body = screen.card(ui, rect, "title-scopes", |ui| {
        if is_at_rest && ui.available_width() > 260.0 {
            caption(
                ui,
                &msg!("panel-visible-at", line = screen.compiled.source.line_of(screen.attention)).text(screen.locale),
            );
        }
    });
    match screen.front_at(&mut body, Phase::Analyse) {
        Some((_, 0)) => hint(&mut body, &msg!("panel-scopes-empty"), screen.locale),
        Some((front, step)) => {
            screen.table(&mut body, "title-scopes", scopes::stack(front, step, screen.attention, screen.locale))
        }
        None => {}
    }
}

pub fn symbols(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let mut body = screen.card(ui, rect, "title-all-symbols", |_| {});
    if let Some((front, step)) = screen.front_at(&mut body, Phase::Analyse) {
        screen.table(&mut body, "title-all-symbols", scopes::symbols(screen.compiled, front, step, screen.locale));
    }
}
