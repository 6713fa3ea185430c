//! The machine's registers and data memory.

use egui::accesskit::Role;
use egui::{Align, Align2, FontId, Layout, Rect, Sense, StrokeKind, Ui, WidgetInfo, vec2};

use crate::base::messages::msg;
use crate::compiler::debugger::Debugger;
use crate::machine::PC;
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::{Extras, Screen};
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::card::{card, child, control, menu, tabs};
use crate::ui::widgets::text::hint;
use crate::views::compiler::links::Target;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::stack::{self, Radix};

pub const REGISTERS_HEIGHT: f32 = 130.0;
const COMPACT_REGISTERS_HEIGHT: f32 = 80.0;

pub fn registers(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let names =
        [(Radix::Decimal, screen.text("panel-decimal")), (Radix::Hexadecimal, screen.text("panel-hexadecimal"))];
    let body = screen.card(ui, rect, "title-registers", |ui| {
        menu(ui, &names[screen.choices.get().radix as usize].1, |ui| {
            for (radix, name) in &names {
                screen.choose(|choices| _ = ui.selectable_value(&mut choices.radix, *radix, name));
            }
        });
    });
    if let Some(debugger) = screen.debugger() {
        paint_registers(&body, body.max_rect(), screen, debugger);
    }
}

pub fn data(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let title = screen.text(if screen.compiled.with_frames().is_some() { "title-stack" } else { "panel-memory" });
    let mut body = card(ui, rect, "data", &title, |ui| show_controls(ui, screen));
    if let Some(debugger) = screen.debugger() {
        show_data(&mut body, screen, debugger);
    }
}

/// Registers and data in one card, for the Overview.
pub fn compact(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let mut body = screen.card(ui, rect, "title-machine", |ui| show_controls(ui, screen));
    let Some((_, debugger)) = screen.step(&mut body, Phase::Run).zip(screen.debugger()) else { return };
    let (registers, rest) = body.max_rect().split_top_bottom_at_y(body.max_rect().top() + COMPACT_REGISTERS_HEIGHT);
    show_data(&mut child(&mut body, ("machine", "data"), rest, Layout::top_down(Align::Min)), screen, debugger);
    paint_registers(&body, registers, screen, debugger);
}

fn show_controls(ui: &mut Ui, screen: &Screen) {
    if screen.compiled.with_frames().is_some() {
        let names = [(false, screen.text("panel-frames")), (true, screen.text("panel-memory"))];
        screen.choose(|choices| tabs(ui, &mut choices.shows_memory, &names));
    }
    if let Some(Target::Cell(cell, _)) = screen.selection.pinned_target()
        && control(ui, screen.text("panel-last-write-short")).on_hover_text(screen.text("panel-last-write")).clicked()
    {
        screen.outbox.send(CompilerCommand::GoToLastWrite(cell));
    }
}

fn show_data(ui: &mut Ui, screen: &Screen, debugger: &Debugger) {
    let (choices, compiled) = (screen.choices.get(), screen.compiled);
    if choices.shows_memory || compiled.with_frames().is_none() {
        return screen.table(ui, "panel-memory", stack::memory(compiled, debugger, choices.radix, screen.locale));
    }
    let frames = stack::frames(compiled, debugger, choices.radix, screen.locale);
    if frames.len == 0 {
        return hint(ui, &msg!("panel-frames-empty"), screen.locale);
    }
    screen.table_with(
        ui,
        "panel-frames",
        frames,
        Extras { has_arrows: !screen.replay.is_overview, ..Extras::default() },
    );
}

fn paint_registers(ui: &Ui, rect: Rect, screen: &Screen, debugger: &Debugger) {
    let (palette, grid) = (Palette::of(ui), rect.shrink(5.0));
    let radix = screen.choices.get().radix;
    screen.offer(ui, "title-registers", || stack::registers(screen.compiled, debugger, radix, screen.locale));
    let size = grid.size() / vec2(4.0, 2.0);
    for (index, &value) in debugger.machine().registers.iter().enumerate() {
        let rect =
            Rect::from_min_size(grid.min + size * vec2((index % 4) as f32, (index / 4) as f32), size).shrink(2.0);
        let (name, text) = (stack::register_name(screen.compiled, index), radix.write(value));
        let is_changed = value != debugger.before().registers[index] && index != PC as usize;
        let (fill, edge) = if is_changed {
            (palette.current, (2.0, palette.current_edge))
        } else {
            (palette.card, (1.0, palette.border))
        };
        ui.painter().rect(rect, 4, fill, edge, StrokeKind::Inside);
        let inside = rect.shrink2(vec2(6.0, (rect.height() - 28.0).max(0.0) / 2.0));
        let font = FontId::monospace((inside.width() / (0.6 * text.len() as f32)).floor().clamp(6.0, screen.font_size));
        ui.painter().text(
            inside.left_top(),
            Align2::LEFT_TOP,
            &name,
            FontId::proportional(theme::SMALL_SIZE - 1.0),
            palette.dim,
        );
        ui.painter().text(inside.left_bottom() + vec2(0.0, 1.0), Align2::LEFT_BOTTOM, &text, font, palette.text);
        let response = ui.interact(rect, ui.scope_id().with(("register", index)), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, format!("{name} = {text}")));
    }
}
