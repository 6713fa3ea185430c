//! The card under the editor: the problems, or the console.

use egui::{Align, Layout, Rect, Ui};

use super::console;
use crate::base::messages::msg;
use crate::grammars::parser::Recovery;
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::{Lower, Screen};
use crate::ui::widgets::card::{card, control, menu, tabs};
use crate::ui::widgets::notes::Problems;

pub fn show(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let (compiled, locale, outbox) = (screen.compiled, screen.locale, screen.outbox);
    let problems = Problems {
        diagnostics: &compiled.diagnostics,
        source: &compiled.source,
        is_fresh: screen.is_fresh,
        locale,
        outbox,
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
        let names = [(Lower::Problems, problems.title()), (Lower::Console, screen.text("title-console"))];
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            screen.choose(|choices| tabs(ui, &mut choices.lower, &names))
        });
    });
    if lower == Lower::Console { console::show(&mut body, screen) } else { problems.show(&mut body, screen.document) }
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
