//! The panels of the generated code: quadruples, TM instructions, and what each is made with.

use super::{Scene, picker};
use crate::base::messages::{Message, msg};
use crate::compiler::debugger::activations;
use crate::compiler::pipeline::SourceKind;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::{code, optimise, quads, stack};
use crate::views::kit::page::{Content, Control, Offer, Panel};
use crate::views::kit::table::Table;
use crate::views::kit::view::Choice;

pub fn quads(scene: Scene) -> Panel {
    let compiled = scene.compiled;
    // Once the optimiser has finished, the code beside them is made from what it left.
    let is_optimised = Phase::Optimise.ran(compiled) && scene.has_finished(Phase::Optimise);
    let title = if is_optimised { "title-optimised-quads" } else { "phase-quads" };
    scene.back_panel(title, Phase::Quads, move |whole @ (_, back), step| {
        let mut table = match is_optimised {
            true => optimise::result(compiled, whole, scene.locale()),
            false => quads::table(compiled, whole, step, scene.locale()),
        };
        if let Some(running) = scene.machine().and_then(|debugger| activations(back, debugger.machine()).pop()) {
            let lines = if is_optimised { compiled.kept_quad_lines() } else { compiled.quad_lines() };
            table.current = quads::row_of(lines, running.quad);
            table.follows = !scene.view.is_on(Choice::IgnoresPc);
        }
        listing(scene, table)
    })
}

pub fn actions(scene: Scene) -> Panel {
    scene.back_panel("title-actions", Phase::Quads, move |(_, back), step| quads::actions(back, step, scene.locale()))
}

pub fn instructions(scene: Scene) -> Panel {
    let (options, ignores_pc) = (scene.compiled.options, scene.view.is_on(Choice::IgnoresPc));
    let panel = scene.panel("phase-code", (Phase::Code, Some(scene.compiled)), move |compiled, step| {
        let mut table = match scene.machine() {
            Some(debugger) => code::running(compiled, debugger.history(), scene.locale()),
            None => code::table(compiled, step, scene.locale()),
        };
        table.follows = !ignores_pc || scene.machine().is_none();
        table.breakpoints = Some(&scene.breakpoints.instructions);
        listing(scene, table)
    });
    let has_generators = scene.place.phase == Phase::Code && options.kind == SourceKind::Tiny;
    let names = ["panel-from-tree", "panel-from-quads"].map(Message::new);
    let generators = picker(Choice::Generator, usize::from(!options.walks_tree()), names);
    let label = msg!(if ignores_pc { "panel-follow-pc-off" } else { "panel-follow-pc-on" });
    let follow = Control::Link(Offer::toggle(label, Choice::IgnoresPc, ignores_pc), None);
    panel.with(has_generators.then_some(generators)).with(scene.machine().and(Some(follow)))
}

pub fn records(scene: Scene) -> Panel {
    scene.back_panel("title-layouts", Phase::Code, move |whole, _| stack::layouts(whole, scene.locale()))
}

fn listing<'a>(scene: Scene, mut table: Table<'a>) -> Content<'a> {
    table.has_arrows = !scene.place.is_overview;
    table.or_hint("panel-nothing-emitted")
}
