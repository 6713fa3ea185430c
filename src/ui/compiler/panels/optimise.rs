//! The Optimise phase's panels.

use egui::{Grid, Rect, RichText, ScrollArea, Ui};

use super::flow;
use crate::base::messages::msg;
use crate::compiler::quads::optimise::{Pass, Passes};
use crate::machine::Stop;
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::Screen;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::card::{card, control, tabs};
use crate::ui::widgets::text::{character_width, hint};
use crate::views::compiler::optimise::{self, Measure};
use crate::views::compiler::phase::Phase;

pub fn code(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let shows_flow = screen.choices.get().shows_flow;
    let mut body = card(ui, rect, "optimised", &screen.text("phase-quads"), |ui| {
        let names = [(false, screen.text("optimise-before-after")), (true, screen.text("optimise-flow-graph"))];
        screen.choose(|choices| tabs(ui, &mut choices.shows_flow, &names));
    });
    let Some(whole) = screen.compiled.whole() else { return };
    let step = screen.replay.step_of(screen.compiled, Phase::Optimise).unwrap_or_default();
    let list = screen.caches.optimised.get(step, || optimise::quads_at(whole.1, step));
    if !shows_flow {
        let width = ((body.available_width() - 18.0) / character_width(&body, screen.font_size)) as usize;
        let table = |width| optimise::side_by_side(screen.compiled, whole, &list, step, width, screen.locale);
        screen.offer(&body, "optimise-before-after", || table(None));
        screen.table(&mut body, "optimise-before-after", table(Some(width)));
    } else if body.clip_rect().is_positive() {
        flow::show(&mut body, screen, whole, &list, step);
    }
}

pub fn changes(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let mut body = screen.card(ui, rect, "optimise-changes", |_| {});
    let Some((step, whole)) = screen.step(&mut body, Phase::Optimise).zip(screen.compiled.whole()) else { return };
    match optimise::changes(whole, step, screen.locale) {
        table if table.len == 0 => hint(&mut body, &msg!("optimise-no-changes"), screen.locale),
        table => screen.table(&mut body, "optimise-changes", table),
    }
}

pub fn passes(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let passes = screen.compiled.options.passes;
    let mut body = screen.card(ui, rect, "optimise-passes", |ui| {
        if passes.is_some() && control(ui, screen.text("optimise-switch-off")).clicked() {
            screen.outbox.send(CompilerCommand::SetPasses(None));
        }
    });
    let counts = screen.compiled.back.as_ref().map(|back| {
        optimise::counts(back, screen.replay.step_of(screen.compiled, Phase::Optimise).unwrap_or_default())
    });
    ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(&mut body, |ui| {
        egui::Frame::new().inner_margin(egui::Margin::symmetric(10, 6)).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            for (pass, _, title) in Pass::TABLE {
                let mut is_on = passes.is_some_and(|passes| passes.has(pass));
                ui.horizontal_wrapped(|ui| {
                    if ui.checkbox(&mut is_on, screen.text(title)).changed() {
                        screen
                            .outbox
                            .send(CompilerCommand::SetPasses(Some(passes.unwrap_or(Passes::NONE).with(pass, is_on))));
                    }
                    if let Some(count) = counts.map(|counts| counts[pass as usize]).filter(|&count| count > 0) {
                        ui.label(RichText::new(format!("×{count}")).monospace().color(Palette::of(ui).number));
                    }
                });
            }
            if let Some(measures) = *screen
                .caches
                .measures
                .get(screen.inputs.to_vec(), || passes.and_then(|_| optimise::measures(screen.compiled, screen.inputs)))
            {
                ui.add_space(6.0);
                show_gain(ui, screen, measures);
            }
        });
    });
}

fn show_gain(ui: &mut Ui, screen: &Screen, measures @ [_, after]: [Measure; 2]) {
    let table = optimise::gain(measures, screen.locale);
    Grid::new("gain").min_col_width(0.0).spacing([10.0, 1.0]).show(ui, |ui| {
        table.columns.iter().for_each(|column| _ = ui.weak(&column.title));
        ui.end_row();
        for row in table.rows() {
            for (index, cell) in row.cells.into_iter().enumerate() {
                let text = RichText::new(cell.text);
                ui.label(match index {
                    0 => text,
                    1 | 2 => text.monospace(),
                    _ => text.font(theme::strong(theme::TEXT_SIZE)),
                });
            }
            ui.end_row();
        }
    });
    screen.offer(ui, "optimise-saved", || table);
    if after.stop == Stop::NeedsInput {
        ui.label(RichText::new(screen.text("optimise-needs-input")).small().weak());
    }
}
