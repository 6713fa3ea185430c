//! Where the workspace's panels go.

use std::cell::Cell;

use egui::{Button, Key, Rect, Ui};

use super::screen::{Lower, Screen, TreeTab};
use super::{CompilerCommand, Workspace, panels};
use crate::base::messages::{Locale, msg};
use crate::ui::command::Outbox;
use crate::ui::frame::Frame;
use crate::ui::theme::{self, GAP};
use crate::ui::transport::{self, Move};
use crate::ui::widgets::card::{HEADER_HEIGHT, card};
use crate::ui::widgets::split::Splitter;
use crate::ui::widgets::strip::{self, Tab};
use crate::ui::widgets::text::hint;
use crate::views::compiler::phase::Phase;

const LEAST_CONSOLE_HEIGHT: f32 = 145.0;

impl Workspace {
    pub fn show(&mut self, ui: &mut Ui, rect: Rect, locale: Locale, outbox: &Outbox) {
        let editor_share = |height: f32| (1.0 - LEAST_CONSOLE_HEIGHT / height).clamp(0.5, 0.7);
        let Frame { strip: top, editor: upper, lower, page: right, transport: bottom } =
            Frame::new(ui, rect, locale, ("console", editor_share));
        strip::show(ui, top, &self.tabs(locale), outbox);

        let (timeline, current) = self.replay.timeline(&self.compiled);
        let has_run = std::mem::take(&mut self.replay.has_run);
        if has_run {
            self.choices.lower = Lower::Console;
        }
        let pinned = self.selection.pinned().and_then(|links| links.span);
        let running = current.filter(|_| self.replay.is_overview && self.replay.phase == Phase::Run);
        let screen = Screen {
            compiled: &self.compiled,
            replay: &self.replay,
            selection: &self.selection,
            breakpoints: &self.breakpoints,
            caches: &self.caches,
            folds: &self.folds,
            inputs: &self.inputs,
            locale,
            outbox,
            document: self.opened,
            is_fresh: self.shown == self.requested,
            attention: running.or(pinned).map_or(self.document.editor.buffer.caret, |span| span.start),
            asks_for_input: has_run && self.replay.is_waiting(),
            font_size: if self.replay.is_overview { theme::TEXT_SIZE - 1.0 } else { theme::TEXT_SIZE },
            choices: Cell::new(self.choices),
            hovered: Cell::new(None),
        };
        panels::source::show(ui, upper, &screen, &mut self.document, current);
        if self.shown < self.opened {
            hint(
                &mut card(ui, right, "compiling", &self.document.provenance.name, |_| {}),
                &msg!("panel-compiling"),
                locale,
            );
        } else {
            panels::lower::show(ui, lower, &screen);
            show_page(ui, right, &screen);
            transport::show(ui, bottom, &timeline, locale, outbox, |ui| show_strides(ui, &screen));
        }
        let (choices, hovered) = (screen.choices.get(), screen.hovered.get());
        self.selection.reveal = None;
        if self.selection.hover(&self.compiled, hovered) | (std::mem::replace(&mut self.choices, choices) != choices) {
            ui.ctx().request_repaint();
        }
        if self.selection.pinned().is_some() && ui.input(|input| input.key_pressed(Key::Escape)) {
            outbox.send(CompilerCommand::Pin(None, ""));
        }
    }

    fn tabs(&self, locale: Locale) -> Vec<Tab> {
        let (replay, is_known) = (&self.replay, self.shown >= self.opened);
        let overview = Tab {
            title: locale.text("phase-overview"),
            status: locale.text(if self.shown == self.requested { "status-all-phases" } else { "status-compiling" }),
            has_errors: false,
            is_chosen: replay.is_overview,
            is_current: false,
            follows: false,
        };
        let tab = |(index, phase): (usize, Phase)| {
            let status =
                replay.run_status().filter(|_| phase == Phase::Run).unwrap_or_else(|| phase.status(&self.compiled));
            Tab {
                title: format!("{} {}", index + 1, locale.text(phase.title_key())),
                has_errors: is_known && (phase.error_count(&self.compiled) > 0 || status.key() == "status-fault"),
                status: if is_known { status.text(locale) } else { "…".to_owned() },
                is_chosen: !replay.is_overview && replay.phase == phase,
                is_current: replay.phase == phase && phase != Phase::Run,
                follows: index > 0,
            }
        };
        [overview].into_iter().chain(Phase::ALL.into_iter().enumerate().map(tab)).collect()
    }
}

fn show_page(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let phase = screen.replay.phase;
    let columns = |ui: &Ui, id, rect, share| Splitter(ui, screen.locale).columns(id, rect, share);
    let rows = |ui: &Ui, id, rect, share| Splitter(ui, screen.locale).rows(id, rect, share);
    // The optimiser's panels are where it is switched on.
    let has_panels = if phase == Phase::Optimise { screen.compiled.back.is_some() } else { phase.ran(screen.compiled) };
    match phase {
        _ if screen.replay.is_overview && screen.compiled.loaded.is_none() => show_overview(ui, rect, screen),
        _ if !has_panels => _ = screen.step(&mut screen.card(ui, rect, phase.title_key(), |_| {}), phase),
        Phase::Optimise => {
            let [code, side] = columns(ui, "optimise", rect, 0.58);
            let [passes, changes] = rows(ui, "optimise side", side, 0.56);
            panels::optimise::code(ui, code, screen);
            panels::optimise::passes(ui, passes, screen);
            panels::optimise::changes(ui, changes, screen);
        }
        Phase::Scan => {
            let [tokens, side] = columns(ui, "scan", rect, 0.6);
            let [summary, lexicon] = rows(ui, "scan side", side, 0.53);
            panels::scan::tokens(ui, tokens, screen);
            panels::scan::summary(ui, summary, screen);
            panels::scan::lexicon(ui, lexicon, screen);
        }
        Phase::Parse if screen.choices.get().tree == TreeTab::Compare => panels::tree::show(ui, rect, screen),
        Phase::Parse => {
            let [middle, side] = columns(ui, "parse", rect, 0.63);
            let (tree, input) = middle.split_top_bottom_at_y(middle.bottom() - HEADER_HEIGHT - 38.0);
            let [stack, rule] = rows(ui, "parse side", side, 0.55);
            panels::tree::show(ui, tree.with_max_y(tree.bottom() - GAP), screen);
            panels::parser::input(ui, input, screen);
            panels::parser::stack(ui, stack, screen);
            panels::parser::rule(ui, rule, screen);
        }
        Phase::Analyse => {
            let [stack, symbols] = columns(ui, "analyse", rect, 0.52);
            panels::scopes::stack(ui, stack, screen);
            panels::scopes::symbols(ui, symbols, screen);
        }
        Phase::Quads => {
            let [quads, actions] = columns(ui, "quads", rect, 0.59);
            panels::code::quads(ui, quads, screen);
            panels::code::actions(ui, actions, screen);
        }
        Phase::Code if screen.compiled.loaded.is_some() => panels::code::instructions(ui, rect, screen),
        Phase::Code if screen.compiled.with_frames().is_none() => {
            let [code, symbols] = columns(ui, "book code", rect, 0.56);
            panels::code::instructions(ui, code, screen);
            panels::scopes::symbols(ui, symbols, screen);
        }
        Phase::Code => {
            let [code, layouts] = columns(ui, "code", rect, 0.64);
            panels::code::instructions(ui, code, screen);
            panels::code::layouts(ui, layouts, screen);
        }
        Phase::Run => {
            let [code, side] = columns(ui, "run", rect, 0.54);
            let (registers, stack) =
                side.split_top_bottom_at_y(side.top() + panels::machine::REGISTERS_HEIGHT.min(side.height() / 2.0));
            panels::code::instructions(ui, code, screen);
            panels::machine::registers(ui, registers, screen);
            panels::machine::data(ui, stack.with_min_y(stack.top() + GAP), screen);
        }
    }
}

fn show_overview(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let splitter = Splitter(ui, screen.locale);
    let [upper, lower] = splitter.rows("overview", rect, 0.45);
    let [tokens, rest] = splitter.columns("overview tokens", upper, 0.29);
    let [tree, scopes] = splitter.columns("overview tree", rest, 0.47);
    let [quads, rest] = splitter.columns("overview quads", lower, 0.29);
    let [code, machine] = splitter.columns("overview code", rest, 0.47);
    panels::scan::tokens(ui, tokens, screen);
    panels::tree::outline(ui, tree, screen);
    panels::scopes::stack(ui, scopes, screen);
    panels::code::quads(ui, quads, screen);
    panels::code::instructions(ui, code, screen);
    panels::machine::compact(ui, machine, screen);
}

/// The choice of what one step is, and the debugger's own moves.
fn show_strides(ui: &mut Ui, screen: &Screen) {
    let (keys, is_second, command): (_, _, fn(bool) -> CompilerCommand) = match screen.replay.phase {
        Phase::Scan if screen.compiled.front.is_some() => {
            (["stride-token", "stride-character"], screen.replay.by_character, CompilerCommand::ByCharacter)
        }
        Phase::Run if screen.debugger().is_some() => {
            (["stride-instruction", "stride-line"], screen.replay.by_line, CompilerCommand::ByLine)
        }
        _ => return,
    };
    ui.menu_button(format!("{} ▾", screen.text(keys[usize::from(is_second)])), |ui| {
        for (key, second) in keys.into_iter().zip([false, true]) {
            if ui.selectable_label(second == is_second, screen.text(key)).clicked() {
                screen.outbox.send(command(second));
            }
        }
    });
    // In a narrow window the slider needs the room, and these are still in the menu.
    if let Some(debugger) = screen.debugger().filter(|_| ui.available_width() > 640.0) {
        let can_go_on = debugger.obstacle().is_none() && screen.compiled.with_frames().is_some();
        let moves = [
            (Move::Over, "transport-over", can_go_on),
            (Move::Out, "transport-out", can_go_on),
            (Move::RunBack, "transport-run-back", debugger.history().step() > 0),
        ];
        for (motion, key, is_enabled) in moves {
            transport::move_button(ui, Button::new(screen.text(key)), motion, is_enabled, screen.locale, screen.outbox);
        }
    }
}
