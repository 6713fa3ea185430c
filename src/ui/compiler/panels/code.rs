//! The generated code: quadruples, TM instructions, and what each is made with.

use egui::{Rect, Ui};

use crate::base::messages::msg;
use crate::compiler::debugger::activations;
use crate::compiler::pipeline::{Generator, SourceKind};
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::{Extras, Screen};
use crate::ui::widgets::card::{control, menu};
use crate::ui::widgets::text::hint;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::{code, optimise, quads, stack};
use crate::views::kit::table::Table;

pub fn quads(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let (compiled, is_optimised) = (screen.compiled, shows_optimised_quads(screen));
    let title = if is_optimised { "title-optimised-quads" } else { "phase-quads" };
    let mut body = screen.card(ui, rect, title, |_| {});
    if let Some((step, whole)) = screen.step(&mut body, Phase::Quads).zip(compiled.whole()) {
        let mut table = match is_optimised {
            true => optimise::result(compiled, whole, screen.locale),
            false => quads::table(compiled, whole, step, screen.locale),
        };
        if let Some(running) = screen.debugger().and_then(|debugger| activations(whole.1, debugger.machine()).pop()) {
            let quad = running.quad;
            table.current =
                if is_optimised { optimise::result_row(compiled, quad) } else { Some(quads::row_of(compiled, quad)) };
            table.follows = !screen.choices.get().ignores_pc;
        }
        show_code(&mut body, screen, title, table, false);
    }
}

/// Once the optimiser has finished, the code beside them is made from what it left.
fn shows_optimised_quads(screen: &Screen) -> bool {
    let back = screen.compiled.back.as_ref().filter(|back| back.optimisation.is_some());
    let step = screen.replay.step_of(screen.compiled, Phase::Optimise);
    back.zip(step).is_some_and(|(back, step)| step > optimise::rewrites(back).len())
}

pub fn actions(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let mut body = screen.card(ui, rect, "title-actions", |_| {});
    if let Some((step, back)) = screen.step(&mut body, Phase::Quads).zip(screen.compiled.back.as_ref()) {
        screen.table(&mut body, "title-actions", quads::actions(back, step, screen.locale));
    }
}

pub fn instructions(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let ignores_pc = screen.choices.get().ignores_pc;
    let mut body = screen.card(ui, rect, "phase-code", |ui| {
        let label = screen.text(if ignores_pc { "panel-follow-pc-off" } else { "panel-follow-pc-on" });
        if screen.replay.phase == Phase::Code && screen.compiled.options.kind == SourceKind::Tiny {
            generator_menu(ui, screen);
        }
        if screen.debugger().is_some() && control(ui, label).clicked() {
            screen.choose(|choices| choices.ignores_pc = !ignores_pc);
        }
    });
    let Some(step) = screen.step(&mut body, Phase::Code) else { return };
    let mut table = match screen.debugger() {
        Some(debugger) => code::running(screen.compiled, debugger.history(), screen.locale),
        None => code::table(screen.compiled, step, screen.locale),
    };
    table.follows = !ignores_pc || screen.debugger().is_none();
    show_code(&mut body, screen, "phase-code", table, true);
}

fn generator_menu(ui: &mut Ui, screen: &Screen) {
    let chosen = if screen.compiled.options.walks_tree() { Generator::Tree } else { Generator::Quads };
    let label =
        |generator| screen.text(if generator == Generator::Tree { "panel-from-tree" } else { "panel-from-quads" });
    menu(ui, &label(chosen), |ui| {
        for generator in [Generator::Tree, Generator::Quads] {
            if ui
                .add(
                    egui::Button::selectable(generator == chosen, label(generator))
                        .wrap_mode(egui::TextWrapMode::Extend),
                )
                .clicked()
            {
                screen.outbox.send(CompilerCommand::SetGenerator(generator));
            }
        }
    });
}

pub fn layouts(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let mut body = screen.card(ui, rect, "title-layouts", |_| {});
    if let Some(whole) = screen.compiled.whole() {
        screen.table(&mut body, "title-layouts", stack::layouts(whole, screen.locale));
    }
}

fn show_code(ui: &mut Ui, screen: &Screen, name_key: &'static str, table: Table, has_breakpoints: bool) {
    if table.len == 0 {
        return hint(ui, &msg!("panel-nothing-emitted"), screen.locale);
    }
    screen.table_with(
        ui,
        name_key,
        table,
        Extras { has_arrows: !screen.replay.is_overview, has_breakpoints, ..Extras::default() },
    );
}
