//! What a panel is given: the compilation and the selection to read, and an outbox for its commands.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use egui::{Rect, Ui};

use super::CompilerCommand;
use super::replay::Replay;
use super::selection::Selection;
use crate::base::messages::{Locale, msg};
use crate::compiler::debugger::{Breakpoints, Debugger};
use crate::compiler::pipeline::Front;
use crate::compiler::quads::Quad;
use crate::compiler::quads::optimise::Passes;
use crate::export::Snapshot;
use crate::ui::command::{Command, Outbox};
use crate::ui::editor::EditCommand;
use crate::ui::widgets::card::card;
use crate::ui::widgets::rows::Rows;
use crate::ui::widgets::stage;
use crate::ui::widgets::text::hint;
use crate::views::compiler::flow::FlowDiagram;
use crate::views::compiler::links::Target;
use crate::views::compiler::optimise::Measure;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::stack::Radix;
use crate::views::compiler::tree::{Folds, TreeKind, TreeView};
use crate::views::compiler::{Compiled, explain};
use crate::views::kit::drawing::diagram::Diagram;
use crate::views::kit::table::{Row, Table};

/// How the panels are set. A panel changes these itself, as they touch nothing else.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Choices {
    pub lower: Lower,
    pub tree: TreeTab,
    pub hides_chains: bool,
    pub shows_trace: bool,
    pub shows_grammar: bool,
    pub shows_flow: bool,
    pub shows_memory: bool,
    pub ignores_pc: bool,
    pub radix: Radix,
}

impl Choices {
    pub fn parse_tree(self) -> TreeKind {
        if self.hides_chains { TreeKind::ParseWithoutChains } else { TreeKind::Parse }
    }
}

/// The panel under the editor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lower {
    #[default]
    Problems,
    Console,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TreeTab {
    Outline,
    #[default]
    Diagram,
    Syntax,
    Compare,
}

/// A value that is made again only when its key changes.
pub struct Cached<K, V>(RefCell<Option<(K, Rc<V>)>>);

impl<K: PartialEq, V> Cached<K, V> {
    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> Rc<V> {
        let known = self.0.take().filter(|(known, _)| *known == key);
        let value = known.map_or_else(|| Rc::new(make()), |(_, value)| value);
        self.0.replace(Some((key, value.clone())));
        value
    }
}

impl<K, V> Default for Cached<K, V> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

/// What is costly to make and holds for one compilation.
#[derive(Default)]
pub struct Caches {
    tree: Cached<TreeKind, TreeView>,
    diagram: Cached<TreeKind, Diagram>,
    /// By the step of the optimiser.
    pub optimised: Cached<usize, Vec<Quad>>,
    pub flow: Cached<usize, FlowDiagram>,
    /// By the input.
    pub measures: Cached<Vec<i32>, Option<[Measure; 2]>>,
    /// By the filter.
    pub tokens: Cached<String, Vec<u32>>,
    /// By the number of items printed, the width and the language.
    pub console: Cached<(u64, usize, Locale), Vec<Row>>,
}

impl Caches {
    pub fn keep_tree(&self, tree: TreeView, diagram: Option<Diagram>) {
        diagram.into_iter().for_each(|diagram| _ = self.diagram.get(tree.kind, || diagram));
        self.tree.get(tree.kind, || tree);
    }

    pub fn forget_trees(&mut self) {
        (self.tree, self.diagram) = Default::default();
    }

    pub fn forget_console(&mut self) {
        self.console = Cached::default();
    }
}

pub struct Screen<'a> {
    pub compiled: &'a Compiled,
    pub replay: &'a Replay,
    pub selection: &'a Selection,
    pub breakpoints: &'a Breakpoints,
    pub caches: &'a Caches,
    pub folds: &'a Folds,
    pub inputs: &'a [i32],
    pub locale: Locale,
    pub outbox: &'a Outbox,
    /// Tells one document from the next, so that each starts with its own scroll positions.
    pub document: u64,
    /// Whether the compilation is of the text as it now stands.
    pub is_fresh: bool,
    /// The place in the text that the user is attending to.
    pub attention: u32,
    /// Whether the console is to take the keyboard.
    pub asks_for_input: bool,
    pub font_size: f32,
    pub choices: Cell<Choices>,
    pub hovered: Cell<Option<Target>>,
}

/// How a panel's table differs from a plain one.
#[derive(Clone, Copy, Default)]
pub struct Extras {
    pub is_outline: bool,
    pub has_arrows: bool,
    pub has_breakpoints: bool,
}

impl Screen<'_> {
    pub fn text(&self, key: &'static str) -> String {
        self.locale.text(key)
    }

    pub fn choose(&self, change: impl FnOnce(&mut Choices)) {
        let mut choices = self.choices.get();
        change(&mut choices);
        self.choices.set(choices);
    }

    /// A card that is named by the key of its title.
    pub fn card(&self, ui: &mut Ui, rect: Rect, title_key: &'static str, controls: impl FnOnce(&mut Ui)) -> Ui {
        card(ui, rect, title_key, &self.text(title_key), controls)
    }

    /// The step at which to draw a phase. If there is nothing to draw, the panel says why instead.
    pub fn step(&self, ui: &mut Ui, phase: Phase) -> Option<usize> {
        if phase.ran(self.compiled) {
            let step = self.replay.step_of(self.compiled, phase);
            if step.is_none() {
                hint(ui, &msg!("panel-not-reached"), self.locale);
            }
            return step;
        }
        let is_blocked = phase.applies(self.compiled) && self.compiled.diagnostics.has_errors();
        // The Overview's panels are small, and the sentence below has the error itself.
        let reason = if is_blocked && self.replay.is_overview {
            msg!("panel-blocked")
        } else {
            explain::not_run(self.compiled, phase)
        };
        hint(ui, &reason, self.locale);
        let (key, command): (_, Command) = match self.compiled.diagnostics.first_error() {
            _ if !phase.applies(self.compiled) => return None,
            Some(error) => ("panel-go-to-error", EditCommand::Select(error.span).into()),
            None => ("optimise-switch-on", CompilerCommand::SetPasses(Some(Passes::ALL)).into()),
        };
        ui.horizontal(|ui| {
            ui.add_space(10.0);
            if ui.button(self.text(key)).clicked() {
                self.outbox.send(command);
            }
        });
        None
    }

    /// For the panels of the phases that work on source text.
    pub fn front_at(&self, ui: &mut Ui, phase: Phase) -> Option<(&Front, usize)> {
        let step = self.step(ui, phase)?;
        Some((self.compiled.front.as_ref()?, step))
    }

    /// The machine, if the replay has come to it.
    pub fn debugger(&self) -> Option<&Debugger> {
        self.replay.debugger.as_ref().filter(|_| self.replay.phase == Phase::Run)
    }

    pub fn tree(&self, front: &Front, kind: TreeKind) -> Rc<TreeView> {
        self.caches.tree.get(kind, || TreeView::new(front, kind, self.folds))
    }

    pub fn diagram(&self, front: &Front, tree: &TreeView) -> Rc<Diagram> {
        self.caches.diagram.get(tree.kind, || tree.diagram(front))
    }

    pub fn is_lit(&self, target: Target) -> bool {
        self.selection.lit().is_some_and(|links| links.includes(self.compiled, target))
    }

    pub fn table(&self, ui: &mut Ui, name_key: &'static str, table: Table) {
        self.table_with(ui, name_key, table, Extras::default());
    }

    /// For a panel that is not drawn as the table that it exports. The first offer in a card is the one taken.
    pub fn offer<'t>(&self, ui: &Ui, name_key: &'static str, table: impl FnOnce() -> Table<'t>) {
        if stage::offer_export(ui) {
            self.outbox.export(Snapshot::of_table(self.text(name_key), &table()));
        }
    }

    /// Draws a table that takes part in the selection. Returns the row to fold or unfold.
    pub fn table_with(&self, ui: &mut Ui, name_key: &'static str, table: Table, extras: Extras) -> Option<usize> {
        let is_breakpoint =
            |target| matches!(target, Target::Instruction(address) if self.breakpoints.instructions.contains(&address));
        if stage::offer_export(ui) {
            self.outbox.export(Snapshot::of_table(self.text(name_key), &table));
        }
        let plain = Rows::new(name_key, self.text(name_key), self.locale);
        let rows = Rows {
            id: plain.id.with(self.document),
            font_size: self.font_size,
            is_lit: &|target| self.is_lit(target),
            reveal: self.selection.to_reveal(name_key).and_then(|links| table.locate(links)),
            is_outline: extras.is_outline,
            has_arrows: extras.has_arrows,
            is_breakpoint: extras.has_breakpoints.then_some(&is_breakpoint),
            menu: &|ui, target| self.row_menu(ui, target),
            ..plain
        };
        let outcome = rows.show(ui, table);
        self.hovered.set(outcome.hovered.or(self.hovered.get()));
        if outcome.chosen.is_some() {
            self.outbox.send(CompilerCommand::Pin(outcome.chosen, name_key));
        }
        if let Some(Target::Instruction(address)) = outcome.breakpoint {
            self.outbox.send(CompilerCommand::BreakAtInstruction(address));
        }
        outcome.toggled
    }

    fn row_menu(&self, ui: &mut Ui, target: Target) {
        let (key, command) = match target {
            Target::Cell(cell, _) => ("panel-last-write", CompilerCommand::GoToLastWrite(cell)),
            Target::Instruction(address) => ("command-breakpoint", CompilerCommand::BreakAtInstruction(address)),
            _ => return,
        };
        if ui.button(self.text(key)).clicked() {
            self.outbox.send(command);
        }
    }
}
