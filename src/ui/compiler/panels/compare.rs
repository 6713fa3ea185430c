//! The five recovery strategies on the open file, side by side or one under another.

use egui::{Align, Layout, RichText, ScrollArea, Sense, Ui};
use egui_extras::{Size, StripBuilder};

use crate::base::messages::msg;
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::Screen;
use crate::ui::editor::EditCommand;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::notes;
use crate::ui::widgets::text::{hint, message_job};
use crate::views::compiler::compare::{self, Outcome};

/// Each strategy lists this many messages, and counts the rest.
const MESSAGES_LISTED: usize = 30;
/// In a lower panel, columns would have room for their counts and none for their messages.
const LEAST_COLUMN_HEIGHT: f32 = 300.0;

pub fn show(ui: &mut Ui, screen: &Screen) {
    let outcomes = screen.compiled.comparison();
    screen.offer(ui, "title-recoveries", || compare::table(screen.compiled, screen.locale));
    let is_low = ui.available_height() < LEAST_COLUMN_HEIGHT;
    if outcomes.iter().all(|outcome| outcome.errors == 0) {
        hint(ui, &msg!("compare-no-errors"), screen.locale);
    }
    if is_low {
        return notes::list(ui, "strategies", |ui| outcomes.iter().for_each(|outcome| show_row(ui, screen, outcome)));
    }
    egui::Frame::new().inner_margin(8).show(ui, |ui| {
        StripBuilder::new(ui).sizes(Size::remainder(), outcomes.len()).clip(true).horizontal(|mut strip| {
            for outcome in outcomes {
                strip.cell(|ui| show_column(ui, screen, outcome));
            }
        });
    });
}

fn edge(ui: &Ui, screen: &Screen, outcome: &Outcome) -> egui::Stroke {
    let palette = Palette::of(ui);
    (1.0, if outcome.recovery == screen.compiled.options.recovery { palette.accent } else { palette.border }).into()
}

fn show_column(ui: &mut Ui, screen: &Screen, outcome: &Outcome) {
    let name = outcome.recovery.name();
    ui.painter().rect_stroke(ui.max_rect(), theme::RADIUS, edge(ui, screen, outcome), egui::StrokeKind::Inside);
    let builder = egui::UiBuilder::new().max_rect(ui.max_rect().shrink(8.0)).layout(Layout::top_down(Align::Min));
    ScrollArea::vertical().id_salt(name).auto_shrink(false).min_scrolled_height(0.0).show(
        &mut ui.new_child(builder),
        |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Wrap);
            ui.heading(name);
            ui.allocate_ui(egui::vec2(ui.available_width(), 44.0), |ui| {
                ui.set_min_height(44.0);
                show_summary(ui, screen, outcome);
            });
            show_counts(ui, screen, outcome);
            show_replay(ui, screen, outcome);
            show_messages(ui, screen, outcome, |ui| _ = ui.separator());
        },
    );
}

fn show_row(ui: &mut Ui, screen: &Screen, outcome: &Outcome) {
    egui::Frame::new().stroke(edge(ui, screen, outcome)).corner_radius(theme::RADIUS).inner_margin(6).show(ui, |ui| {
        ui.spacing_mut().item_spacing = egui::vec2(14.0, 2.0);
        ui.horizontal(|ui| {
            ui.heading(outcome.recovery.name());
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                show_replay(ui, screen, outcome);
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| show_summary(ui, screen, outcome));
            });
        });
        ui.horizontal_wrapped(|ui| show_counts(ui, screen, outcome));
        show_messages(ui, screen, outcome, |_| {});
    });
}

fn show_summary(ui: &mut Ui, screen: &Screen, outcome: &Outcome) {
    let summary = RichText::new(screen.text(outcome.recovery.summary_key()));
    ui.label(summary.size(theme::SMALL_SIZE).color(Palette::of(ui).dim));
}

fn show_counts(ui: &mut Ui, screen: &Screen, outcome: &Outcome) {
    let [messages, tokens @ ..] = outcome.counts().map(|count| count.text(screen.locale));
    ui.label(RichText::new(messages).font(theme::strong(theme::TEXT_SIZE)));
    tokens.into_iter().for_each(|count| _ = ui.label(count));
}

fn show_replay(ui: &mut Ui, screen: &Screen, outcome: &Outcome) {
    if ui.button(msg!("compare-replay", name = outcome.recovery.name()).text(screen.locale)).clicked() {
        screen.outbox.send(CompilerCommand::ReplayRecovery(outcome.recovery));
    }
}

fn show_messages(ui: &mut Ui, screen: &Screen, outcome: &Outcome, before_each: impl Fn(&mut Ui)) {
    for diagnostic in outcome.messages.iter().take(MESSAGES_LISTED) {
        before_each(ui);
        let text =
            message_job(&compare::placed(screen.compiled, diagnostic), screen.locale, 12.0, Palette::of(ui).text);
        if ui.add(egui::Label::new(text).wrap().sense(Sense::click())).clicked() {
            screen.outbox.send(EditCommand::Select(diagnostic.span));
        }
    }
    if outcome.errors > MESSAGES_LISTED {
        ui.weak(msg!("problems-more", count = outcome.errors - MESSAGES_LISTED).text(screen.locale));
    }
}
