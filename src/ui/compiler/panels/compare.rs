//! The five recovery strategies on the open file, side by side.

use egui::{Align, Button, Layout, RichText, ScrollArea, Sense, Ui};
use egui_extras::{Size, StripBuilder};

use crate::messages::msg;
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::Screen;
use crate::ui::editor::EditCommand;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::text::{hint, message_job};
use crate::views::compare::Outcome;

/// Each column lists this many messages, and counts the rest.
const MESSAGES_LISTED: usize = 30;

pub fn show(ui: &mut Ui, screen: &Screen) {
    let outcomes = screen.compiled.comparison();
    if outcomes.iter().all(|outcome| outcome.errors == 0) {
        hint(ui, &msg!("compare-no-errors"), screen.locale);
    }
    egui::Frame::new().inner_margin(8).show(ui, |ui| {
        StripBuilder::new(ui).sizes(Size::remainder(), outcomes.len()).clip(true).horizontal(|mut strip| {
            for outcome in outcomes {
                strip.cell(|ui| show_outcome(ui, screen, outcome));
            }
        });
    });
}

fn show_outcome(ui: &mut Ui, screen: &Screen, outcome: &Outcome) {
    let (palette, name) = (Palette::of(ui), outcome.recovery.name());
    let edge = if outcome.recovery == screen.compiled.options.recovery { palette.accent } else { palette.border };
    ui.painter().rect_stroke(ui.max_rect(), theme::RADIUS, (1.0, edge), egui::StrokeKind::Inside);
    let builder = egui::UiBuilder::new().max_rect(ui.max_rect().shrink(8.0)).layout(Layout::top_down(Align::Min));
    ScrollArea::vertical().id_salt(name).auto_shrink(false).min_scrolled_height(0.0).show(
        &mut ui.new_child(builder),
        |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Wrap);
            ui.heading(name);
            ui.allocate_ui(egui::vec2(ui.available_width(), 44.0), |ui| {
                ui.set_min_height(44.0);
                ui.label(
                    RichText::new(screen.text(outcome.recovery.summary_key()))
                        .size(theme::SMALL_SIZE)
                        .color(palette.dim),
                );
            });
            ui.label(
                RichText::new(msg!("compare-messages", count = outcome.errors).text(screen.locale))
                    .font(theme::strong(theme::TEXT_SIZE)),
            );
            for (key, count) in [
                ("compare-skipped", outcome.skipped),
                ("compare-inserted", outcome.inserted),
                ("compare-changed", outcome.changed),
            ] {
                ui.label(msg!(key, count = count).text(screen.locale));
            }
            if ui.add(Button::new(msg!("compare-replay", name = name).text(screen.locale))).clicked() {
                screen.outbox.send(CompilerCommand::ReplayRecovery(outcome.recovery));
            }
            for diagnostic in outcome.messages.iter().take(MESSAGES_LISTED) {
                ui.separator();
                let line = screen.compiled.source.line_of(diagnostic.span.start);
                let text = msg!("compare-message", line = line.to_string(), problem = diagnostic.message.clone());
                if ui
                    .add(egui::Label::new(message_job(&text, screen.locale, 12.0, palette.text)).sense(Sense::click()))
                    .clicked()
                {
                    screen.outbox.send(EditCommand::Select(diagnostic.span));
                }
            }
            if outcome.errors > MESSAGES_LISTED {
                ui.weak(msg!("problems-more", count = outcome.errors - MESSAGES_LISTED).text(screen.locale));
            }
        },
    );
}
