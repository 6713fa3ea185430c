//! The card under the editor, and its list of problems.

use egui::{Align, Layout, Rect, RichText, ScrollArea, Sense, Ui};

use super::console;
use crate::diagnostic::{Diagnostic, Severity};
use crate::messages::msg;
use crate::parser::Recovery;
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::{Lower, Screen};
use crate::ui::editor::EditCommand;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::card::{card, control, menu, tabs};
use crate::ui::widgets::text::{hint, message_job};

pub fn show(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let diagnostics = &screen.compiled.diagnostics;
    let problems = match diagnostics.shown().len() + diagnostics.hidden_count() {
        0 => screen.text("title-problems"),
        count => format!("{} ({count})", screen.text("title-problems")),
    };
    let lower = screen.choices.get().lower;
    let mut body = card(ui, rect, "lower", "", |ui| {
        match lower {
            Lower::Problems if screen.compiled.front.is_some() => recovery_menu(ui, screen),
            Lower::Console if !screen.inputs.is_empty() => {
                let forget =
                    control(ui, screen.text("console-forget")).on_hover_text(screen.text("console-forget-hint"));
                if forget.clicked() {
                    screen.outbox.send(CompilerCommand::ForgetInput);
                }
            }
            _ => {}
        }
        let names = [(Lower::Problems, problems), (Lower::Console, screen.text("title-console"))];
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            screen.choose(|choices| tabs(ui, &mut choices.lower, &names))
        });
    });
    if lower == Lower::Console { console::show(&mut body, screen) } else { show_problems(&mut body, screen) }
}

fn recovery_menu(ui: &mut Ui, screen: &Screen) {
    let chosen = screen.compiled.options.recovery;
    menu(ui, &msg!("panel-recovery", name = chosen.name()).text(screen.locale), |ui| {
        for recovery in Recovery::ALL {
            let button = egui::Button::selectable(recovery == chosen, recovery.name())
                .shortcut_text(screen.text(recovery.summary_key()));
            if ui.add(button.wrap_mode(egui::TextWrapMode::Extend)).clicked() {
                screen.outbox.send(CompilerCommand::SetRecovery(recovery));
            }
        }
    });
}

fn show_problems(ui: &mut Ui, screen: &Screen) {
    let diagnostics = &screen.compiled.diagnostics;
    if diagnostics.shown().is_empty() {
        return hint(ui, &msg!("problems-none"), screen.locale);
    }
    ScrollArea::vertical().id_salt(screen.document).auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
        egui::Frame::new().inner_margin(egui::Margin::symmetric(8, 6)).show(ui, |ui| {
            diagnostics.shown().iter().for_each(|diagnostic| show_problem(ui, screen, diagnostic));
            if diagnostics.hidden_count() > 0 {
                ui.weak(msg!("problems-more", count = diagnostics.hidden_count()).text(screen.locale));
            }
        });
    });
}

fn show_problem(ui: &mut Ui, screen: &Screen, diagnostic: &Diagnostic) {
    let (palette, source, start) = (Palette::of(ui), &screen.compiled.source, diagnostic.span.start);
    let sign = match diagnostic.severity {
        Severity::Error => '✗',
        Severity::Warning => '⚠',
        Severity::Note => '•',
    };
    let place = format!("{sign} {}:{}", source.line_of(start), source.column_of(start));
    ui.horizontal_top(|ui| {
        let place = ui.label(
            RichText::new(format!("{place:7}"))
                .monospace()
                .size(theme::SMALL_SIZE)
                .color(palette.of_severity(diagnostic.severity)),
        );
        place.on_hover_text(screen.text(diagnostic.severity.label_key()));
        ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
            if !diagnostic.fix.is_empty() {
                let fix = ui.add_enabled(
                    screen.is_fresh,
                    egui::Button::new(RichText::new(screen.text("panel-fix")).size(12.0).color(palette.accent)).small(),
                );
                if fix.on_hover_ui(|ui| _ = ui.monospace(fixed_line(screen, diagnostic))).clicked() {
                    screen.outbox.send(EditCommand::Apply(diagnostic.fix.clone()));
                }
            }
            ui.with_layout(Layout::top_down(Align::Min), |ui| {
                let text = egui::Label::new(message_job(
                    &diagnostic.message,
                    screen.locale,
                    theme::TEXT_SIZE - 0.5,
                    palette.text,
                ));
                if ui.add(text.wrap().sense(Sense::click())).on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
                    screen.outbox.send(EditCommand::Select(diagnostic.span));
                }
            });
        });
    });
}

/// The line as the fix would leave it.
fn fixed_line(screen: &Screen, diagnostic: &Diagnostic) -> String {
    let fixed = crate::source::Source::new(screen.compiled.source.edited(&diagnostic.fix));
    let first =
        diagnostic.fix.iter().min_by_key(|edit| edit.span).map_or(0, |edit| edit.span.start + edit.text.len() as u32);
    crate::source::abridged(fixed.line_text(fixed.line_of(first)).trim(), 80)
}
