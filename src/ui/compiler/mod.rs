//! The Compiler workspace: a document, its latest compilation, and the user's place in it.

mod layout;
mod panels;
mod replay;
mod screen;
mod selection;
mod worker;

use std::collections::BTreeSet;
use std::path::Path;

use replay::Replay;
use screen::{Caches, Choices, Lower, TreeTab};
use selection::Selection;
use worker::{Job, Worker};

use super::command::CompilerCommand;
use super::document::Document;
use super::editor::MAX_EDITABLE_BYTES;
use super::transport::Move;
use crate::compiler::debugger::{Breakpoints, Debugger, Motion};
use crate::compiler::pipeline::{Generator, Options, SourceKind, compile};
use crate::grammars::parser::ParseEventKind;
use crate::platform::work::Runner;
use crate::views::compiler::Compiled;
use crate::views::compiler::links::Target;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::tree::{Folds, TreeKind};

/// Up to this size a text is compiled between two frames, so that the panels never lag behind it.
const AT_ONCE_BYTES: usize = 48 << 10;

pub struct Workspace {
    pub document: Document,
    compiled: Compiled,
    /// The kind of file and the recording in these are not used: they follow from the document.
    options: Options,
    worker: Worker,
    context: egui::Context,
    /// The numbers of the last compilation asked for, and of the one on show.
    requested: u64,
    shown: u64,
    /// The number of the first compilation of this document.
    opened: u64,
    /// The compilation whose first syntax error is to be replayed when it arrives.
    replay_recovery_of: Option<u64>,
    replay: Replay,
    selection: Selection,
    choices: Choices,
    caches: Caches,
    folds: Folds,
    /// Each as the offset of its line, so that it follows edits.
    line_breakpoints: BTreeSet<u32>,
    breakpoints: Breakpoints,
    /// Kept from one run to the next.
    inputs: Vec<i32>,
}

impl Workspace {
    pub fn new(context: &egui::Context, runner: &Runner, document: Document, options: Options) -> Self {
        let mut workspace = Self {
            document,
            compiled: Compiled::new(compile("", Options::default())),
            options,
            worker: Worker::new(runner),
            context: context.clone(),
            requested: 0,
            shown: 0,
            opened: 1,
            replay_recovery_of: None,
            replay: Replay::new(),
            selection: Selection::default(),
            choices: Choices::default(),
            caches: Caches::default(),
            folds: Folds::default(),
            line_breakpoints: BTreeSet::new(),
            breakpoints: Breakpoints::default(),
            inputs: Vec::new(),
        };
        workspace.recompile();
        workspace
    }

    pub fn set_kind(&mut self, kind: SourceKind) {
        self.document.provenance.kind = kind;
        self.recompile();
    }

    pub fn open(&mut self, document: Document) {
        self.document = document;
        (self.folds, self.line_breakpoints, self.breakpoints, self.inputs) = Default::default();
        (self.opened, self.choices.lower) = (self.requested + 1, Lower::Problems);
        if !self.replay.phase.applies_to(self.document.provenance.kind) {
            self.replay.open(None);
        }
        self.recompile();
    }

    pub fn compiled(&self) -> &Compiled {
        &self.compiled
    }

    pub fn inputs(&self) -> &[i32] {
        &self.inputs
    }

    pub fn options(&self) -> Options {
        let record = self.document.source().text().len() <= MAX_EDITABLE_BYTES;
        Options { kind: self.document.provenance.kind, record, ..self.options }
    }

    pub fn is_busy(&self) -> bool {
        self.shown != self.requested || self.replay.is_busy()
    }

    pub fn is_in_run(&self) -> bool {
        self.replay.phase == Phase::Run && self.replay.debugger.is_some()
    }

    /// After Save as, the new extension may name another language.
    pub fn take_kind_from_name(&mut self) {
        let provenance = &mut self.document.provenance;
        if let Some(kind) =
            SourceKind::of_extension(Path::new(&provenance.name)).filter(|&kind| kind != provenance.kind)
        {
            provenance.kind = kind;
            self.recompile();
        }
    }

    /// Takes in a finished compilation, and moves a replay on.
    pub fn advance(&mut self, context: &egui::Context) {
        self.replay.recall_machine(&self.compiled);
        if let Some(finished) =
            self.worker.collect().filter(|finished| finished.number > self.shown && finished.number >= self.opened)
        {
            self.adopt(finished.number, finished.compiled);
            if let Some(tree) = finished.tree.filter(|_| finished.folds == self.folds) {
                self.caches.keep_tree(tree, finished.diagram);
            }
        }
        self.replay.advance(context, &self.compiled);
    }

    pub fn end_frame(&mut self) {
        self.follow_edits();
        self.replay.lend_machine(&self.context, &self.worker.runner);
    }

    pub fn follow_edits(&mut self) {
        let edits = self.document.take_edits();
        for edit in &edits {
            self.folds.shift(edit);
            self.line_breakpoints = self.line_breakpoints.iter().map(|&offset| edit.shift(offset)).collect();
        }
        if !edits.is_empty() {
            self.recompile();
        }
    }

    pub fn make_move(&mut self, motion: Move) {
        self.replay.make_move(&self.compiled, motion);
    }

    /// Page 0 is the Overview.
    pub fn open_page(&mut self, index: usize) {
        if index <= Phase::ALL.len() {
            self.replay.open(index.checked_sub(1).map(|phase| Phase::ALL[phase]));
            self.selection.reveal = Some("");
            self.replay.has_run |= self.is_in_run() && index > 0;
        }
    }

    /// At the pinned instruction if there is one, and otherwise at the caret's line.
    pub fn toggle_breakpoint(&mut self) {
        self.apply(match self.selection.pinned_target() {
            Some(Target::Instruction(address)) => CompilerCommand::BreakAtInstruction(address),
            _ => CompilerCommand::BreakAtLine(self.document.source().line_of(self.document.editor.buffer.caret)),
        });
    }

    pub fn apply(&mut self, command: CompilerCommand) {
        match command {
            CompilerCommand::Pin(target, panel) => self.selection.pin(&self.compiled, target, panel),
            CompilerCommand::Fold(item) => {
                self.compiled.front.iter().for_each(|front| self.folds.toggle(front, item));
                self.caches.forget_trees();
            }
            CompilerCommand::UnfoldAll => {
                self.folds = Folds::default();
                self.caches.forget_trees();
            }
            CompilerCommand::SetKind(kind) => self.set_kind(kind),
            CompilerCommand::SetGenerator(generator) => {
                self.options.generator = generator;
                self.options.passes.take_if(|_| generator == Generator::Tree);
                self.recompile();
            }
            CompilerCommand::SetPasses(passes) => {
                self.options.passes = passes;
                self.recompile();
            }
            CompilerCommand::SetRecovery(recovery) => {
                self.options.recovery = recovery;
                self.recompile();
            }
            CompilerCommand::ReplayRecovery(recovery) => {
                (self.options.recovery, self.choices.tree, self.replay_recovery_of) =
                    (recovery, TreeTab::Diagram, Some(self.requested + 1));
                self.recompile();
            }
            CompilerCommand::ByCharacter(by_character) => self.replay.set_by_character(&self.compiled, by_character),
            CompilerCommand::ByLine(by_line) => self.replay.by_line = by_line,
            CompilerCommand::Input(values) => {
                self.inputs.extend(&values);
                self.replay.add_inputs(&values);
            }
            CompilerCommand::ForgetInput => {
                self.inputs.clear();
                self.restart_run();
            }
            CompilerCommand::BreakAtLine(line) => {
                let source = self.document.source();
                self.line_breakpoints.retain(|&offset| source.line_of(offset) != line);
                self.line_breakpoints
                    .extend((!self.breakpoints.lines.contains(&line)).then(|| source.line_span(line).start));
                self.update_breakpoints();
            }
            CompilerCommand::BreakAtInstruction(address) => {
                if !self.breakpoints.instructions.remove(&address) {
                    self.breakpoints.instructions.insert(address);
                }
                self.update_breakpoints();
            }
            CompilerCommand::ClearBreakpoints => {
                (self.line_breakpoints, self.breakpoints) = Default::default();
                self.update_breakpoints();
            }
            CompilerCommand::GoToLastWrite(cell) => self.replay.run(Motion::ToLastWrite(cell)),
        }
    }

    fn recompile(&mut self) {
        self.requested += 1;
        // An instruction's address means nothing in the new code.
        self.breakpoints.instructions.clear();
        self.update_breakpoints();
        let (source, options) = (self.document.source().clone(), self.options());
        if source.text().len() <= AT_ONCE_BYTES {
            self.adopt(self.requested, Compiled::new(compile(source.text(), options)));
        } else {
            self.worker.submit(Job {
                number: self.requested,
                source,
                options,
                compares: self.choices.tree == TreeTab::Compare,
                tree: self.tree_on_show(),
                folds: self.folds.clone(),
            });
        }
        self.context.request_repaint();
    }

    fn tree_on_show(&self) -> Option<(TreeKind, bool)> {
        match (self.replay.is_overview, self.replay.phase, self.choices.tree) {
            (true, ..) | (_, Phase::Parse, TreeTab::Outline) => Some((self.choices.parse_tree(), false)),
            (_, Phase::Parse, TreeTab::Diagram) => Some((self.choices.parse_tree(), true)),
            (_, Phase::Parse, TreeTab::Syntax) => Some((TreeKind::Syntax, true)),
            _ => None,
        }
    }

    fn adopt(&mut self, number: u64, compiled: Compiled) {
        (self.shown, self.compiled, self.selection) = (number, compiled, Selection::default());
        self.caches = Caches::default();
        self.restart_run();
        if self.compiled.diagnostics.has_errors() {
            self.choices.lower = Lower::Problems;
        }
        if self.replay_recovery_of.take_if(|wanted| *wanted <= number).is_some() {
            let events = self.compiled.front.iter().flat_map(|front| front.syntax.parse.events.iter());
            let first_error = events.take_while(|event| !matches!(event.kind, ParseEventKind::Error(_))).count() + 1;
            self.replay.open(Some(Phase::Parse));
            self.make_move(Move::GoTo(if self.compiled.diagnostics.has_errors() { first_error as u64 } else { 0 }));
        }
    }

    fn restart_run(&mut self) {
        self.replay.restart(Debugger::new(&self.compiled, self.inputs.clone(), &self.breakpoints));
        self.caches.forget_console();
    }

    fn update_breakpoints(&mut self) {
        self.breakpoints.lines =
            self.line_breakpoints.iter().map(|&offset| self.document.source().line_of(offset)).collect();
        self.replay.debugger.iter_mut().for_each(|debugger| debugger.set_breakpoints(&self.breakpoints));
    }
}
