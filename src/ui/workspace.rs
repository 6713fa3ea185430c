//! A workspace, as the window sees it: a document, and pages about it.

use egui::{Rect, Ui};

use super::command::{Command, Outbox};
use super::document::Document;
use super::editor::Editor;
use super::{compiler, study};
use crate::base::messages::Locale;
use crate::compiler::pipeline::{Options, SourceKind};
use crate::export::{Item, Subject};
use crate::platform::desk::Holder;
use crate::platform::room::Room;
use crate::platform::work::Runner;

pub enum Workspace {
    Compiler(Box<compiler::Workspace>),
    Study(Box<study::Workspace>),
}

impl Workspace {
    /// The one that the document belongs in.
    pub fn new(context: &egui::Context, runner: &Runner, document: Document, options: Options) -> Self {
        match document.provenance.room {
            Room::Compiler => Self::Compiler(compiler::Workspace::new(context, runner, document, options).into()),
            room => Self::Study(study::Workspace::new(runner, room, document).into()),
        }
    }

    pub fn compiler(&self) -> Option<&compiler::Workspace> {
        if let Self::Compiler(compiler) = self { Some(compiler) } else { None }
    }

    /// A program goes on compiling and running out of sight. A study waits until it is shown.
    pub fn works_unseen(&self) -> bool {
        self.compiler().is_some()
    }

    pub fn is_busy(&self) -> bool {
        match self {
            Self::Compiler(compiler) => compiler.is_busy(),
            Self::Study(study) => study.is_busy(),
        }
    }

    /// Whether it has a form open that wants the keyboard.
    pub fn is_asking(&self) -> bool {
        matches!(self, Self::Study(study) if study.is_asking())
    }

    /// Whether it needs another frame to read its text.
    pub fn is_stale(&self) -> bool {
        matches!(self, Self::Study(study) if study.is_stale())
    }

    pub fn advance(&mut self, context: &egui::Context) {
        match self {
            Self::Compiler(compiler) => compiler.advance(context),
            Self::Study(study) => study.advance(context),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, rect: Rect, locale: Locale, outbox: &Outbox) {
        match self {
            Self::Compiler(compiler) => compiler.show(ui, rect, locale, outbox),
            Self::Study(study) => study.show(ui, rect, locale, outbox),
        }
    }

    /// A command that means nothing here is ignored.
    pub fn apply(&mut self, context: &egui::Context, command: Command) {
        match (self, command) {
            (Self::Compiler(compiler), Command::Move(motion)) => compiler.make_move(motion),
            (Self::Compiler(compiler), Command::Page(index)) => compiler.open_page(index),
            (Self::Compiler(compiler), Command::ToggleBreakpoint) => compiler.toggle_breakpoint(),
            (Self::Compiler(compiler), Command::Act(action)) => compiler.act(action),
            (Self::Study(study), Command::Move(motion)) => study.make_move(motion),
            (Self::Study(study), Command::Page(index)) => study.open_page(index),
            (Self::Study(study), Command::Act(action)) => study.act(context, action),
            _ => {}
        }
    }

    pub fn follow_edits(&mut self) {
        match self {
            Self::Compiler(compiler) => compiler.follow_edits(),
            Self::Study(study) => study.follow_edits(),
        }
    }

    pub fn end_frame(&mut self) {
        if let Self::Compiler(compiler) = self {
            compiler.end_frame();
        }
    }

    /// All that it can export: the compiler's results, or the panels of a study's page.
    pub fn exports(&self) -> Vec<Item> {
        match self {
            Self::Compiler(compiler) => {
                let subjects = Subject::TABLE.into_iter().map(|(subject, ..)| subject);
                subjects.filter(|subject| subject.obstacle(compiler.compiled()).is_none()).map(Item::Compiled).collect()
            }
            Self::Study(study) => {
                let panels = study.snapshots();
                let whole = (panels.len() > 1).then(|| Item::Panels(panels.clone()));
                panels.into_iter().map(|panel| Item::Panels(vec![panel])).chain(whole).collect()
            }
        }
    }
}

impl Holder for Workspace {
    type Editor = Editor;

    fn document(&self) -> &Document {
        match self {
            Self::Compiler(compiler) => &compiler.document,
            Self::Study(study) => &study.document,
        }
    }

    fn document_mut(&mut self) -> &mut Document {
        match self {
            Self::Compiler(compiler) => &mut compiler.document,
            Self::Study(study) => &mut study.document,
        }
    }

    fn open(&mut self, document: Document) {
        match self {
            Self::Compiler(compiler) => compiler.open(document),
            Self::Study(study) => study.open(document),
        }
    }

    fn set_kind(&mut self, kind: SourceKind) {
        if let Self::Compiler(compiler) = self {
            compiler.set_kind(kind);
        }
    }

    fn follow_name(&mut self) {
        match self {
            Self::Compiler(compiler) => compiler.take_kind_from_name(),
            Self::Study(study) => study.read_again(),
        }
    }

    fn options_and_inputs(&self) -> (Options, Vec<i32>) {
        self.compiler().map(|compiler| (compiler.options(), compiler.inputs().to_vec())).unwrap_or_default()
    }
}
