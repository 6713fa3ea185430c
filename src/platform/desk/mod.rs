//! The documents of all the workspaces: New, Open, Save, Export and Quit, with the questions that keep text from
//! being lost.
//!
//! It is a state machine that draws nothing. Commands go in, by `apply`. What comes out is a question, a request for
//! a file or a notice, which a front end shows and answers with another command.

mod command;
mod exporting;
mod opening;
mod picking;
mod question;
mod saving;

pub use command::FileCommand;
use picking::{Picking, Purpose};
pub use question::Question;

use super::dialogs::Reply;
use super::document::{Document, Editable};
use super::drafts::Orphan;
use super::launch::Launch;
use super::room::Room;
use super::settings::{Settings, Store};
use super::surroundings::Surroundings;
use super::watcher::Watcher;
use super::work::{Runner, Task};
use crate::base::messages::{Locale, Message, msg};
use crate::compiler::pipeline::{Options, SourceKind};
use crate::export::{Format, Item};

/// A workspace, as far as its document goes.
pub trait Holder {
    type Editor: Editable;

    fn document(&self) -> &Document<Self::Editor>;

    fn document_mut(&mut self) -> &mut Document<Self::Editor>;

    fn open(&mut self, document: Document<Self::Editor>);

    /// Reads a program as one of this kind.
    fn set_kind(&mut self, _: SourceKind) {}

    /// After Save as, the new extension may name another language or notation.
    fn follow_name(&mut self) {}

    /// How a program is compiled and run for an export.
    fn options_and_inputs(&self) -> (Options, Vec<i32>) {
        Default::default()
    }
}

pub struct Desk<W: ?Sized> {
    /// One for each room.
    pub workspaces: Vec<Box<W>>,
    pub locale: Locale,
    room: Room,
    surroundings: Surroundings,
    runner: Runner,
    store: Store,
    watcher: Watcher,
    /// Whether the file of the workspace on show is yet to be compared with the disk.
    is_disk_unseen: bool,
    notice: Option<Message>,
    question: Option<Question>,
    picking: Option<Picking>,
    /// The system's dialogs that are no longer waited for.
    dropped_dialogs: Vec<Task<Reply>>,
    after_saving: Option<FileCommand>,
    offered: Option<Orphan>,
    /// What a file is being picked for.
    to_export: Option<(Item, Format)>,
    /// Each gives what to tell the user of its success or its failure.
    exports: Vec<Task<Result<Message, Message>>>,
    /// The workspaces whose unsaved text the user has given up, on the way to quitting.
    given_up: Vec<Room>,
    has_quit: bool,
}

impl<W: Holder + ?Sized> Desk<W> {
    pub fn new(
        launch: &Launch,
        surroundings: Surroundings,
        runner: &Runner,
        workspace: impl Fn(Document<W::Editor>, Options) -> Box<W>,
    ) -> Self {
        let (store, notice) = Store::open(surroundings.settings.as_deref());
        let locale = launch.locale.or(store.get().language).unwrap_or(surroundings.locale);
        let recovery = launch.recovery.unwrap_or(store.get().recovery);
        let options = Options { recovery, generator: launch.generator, passes: launch.passes, ..Options::default() };
        let welcome = |room: Room| opening::sample_document(room, room.welcome(), locale, &surroundings);
        let mut desk = Self {
            workspaces: Room::ALL.map(|room| workspace(welcome(room), options)).into(),
            locale,
            room: Room::default(),
            watcher: Watcher::new(surroundings.shelf.clone(), runner.clone()),
            surroundings,
            runner: runner.clone(),
            store,
            is_disk_unseen: false,
            notice,
            question: None,
            picking: None,
            dropped_dialogs: Vec::new(),
            after_saving: None,
            offered: None,
            to_export: None,
            exports: Vec::new(),
            given_up: Vec::new(),
            has_quit: false,
        };
        if let Some(file) = &launch.file {
            desk.open_path(file, launch.kind);
        }
        if !desk.is_asking() {
            desk.offer_draft();
        }
        desk
    }

    /// Asks first, if the command would put an end to unsaved text.
    pub fn apply(&mut self, command: FileCommand) {
        use FileCommand::{BringFrom, New, OpenHere, OpenSample, Quit, RestoreDraft};
        let room = match command {
            Quit => self.room_with_unsaved_text(),
            RestoreDraft => self.offered.as_ref().map(|orphan| orphan.provenance.room),
            New | OpenHere(_) | OpenSample(_) | BringFrom(..) => Some(self.room),
            _ => None,
        };
        if let Some(room) = room.filter(|&room| self.document_in(room).is_modified()) {
            self.enter(room);
            let then = Box::new(command);
            let answers = [
                ("answer-save", FileCommand::SaveBefore(then.clone())),
                ("answer-discard", FileCommand::Regardless(then)),
            ];
            return self.ask(msg!("question-unsaved", name = self.document().provenance.name.as_str()), answers);
        }
        self.carry_out(command);
    }

    fn carry_out(&mut self, command: FileCommand) {
        match command {
            FileCommand::New => self.open_new(),
            FileCommand::Open => self.pick(Purpose::Open, None),
            FileCommand::OpenPath(path) => self.open_path(&path, None),
            FileCommand::OpenHere(path) => self.open_here(&path, None),
            FileCommand::OpenSample(sample) => self.open_sample(sample),
            FileCommand::TreatAs(extension) => self.treat_as(extension),
            FileCommand::BringFrom(room, extension) => self.bring_from(room, extension),
            FileCommand::Save => self.save(),
            FileCommand::SaveAs => self.pick(Purpose::Save, Some(self.document().provenance.name.clone())),
            FileCommand::SaveTo(path, form) => self.save_to(path, form),
            FileCommand::ExportTo(path) => self.export_to(path),
            FileCommand::Picked(path) => self.take_picked(path, false),
            FileCommand::PickInWindow => self.pick_in_window(),
            FileCommand::Reload => self.reload(),
            FileCommand::KeepText => self.document_mut().outlive_file(),
            FileCommand::OfferDraft => {
                if !self.offer_draft() {
                    self.notify(msg!("notice-no-draft"));
                }
            }
            FileCommand::RestoreDraft => self.restore_draft(),
            FileCommand::DiscardDraft => {
                self.offered.take().into_iter().for_each(|orphan| orphan.slot.discard());
                self.offer_draft();
            }
            FileCommand::Quit => {
                self.workspaces.iter().for_each(|workspace| workspace.document().give_up_draft());
                self.has_quit = true;
            }
            FileCommand::SaveBefore(then) => {
                self.after_saving = Some(*then);
                self.save();
            }
            FileCommand::Regardless(command) if *command == FileCommand::Quit => {
                self.given_up.push(self.room);
                self.apply(FileCommand::Quit);
            }
            FileCommand::Regardless(command) => self.carry_out(*command),
            FileCommand::Cancel => {
                self.stop_picking();
                self.after_saving = None;
                self.offered = None;
                self.given_up.clear();
            }
        }
    }

    /// Takes in what has happened outside the window: exports, drafts, changes on disk and the system's dialogs.
    pub fn attend(&mut self) {
        self.hear_exports();
        if let Some(cause) = self.document().draft_failure() {
            self.notify(msg!("notice-no-draft-kept", cause = cause));
        }
        if self.question.is_none() {
            self.is_disk_unseen |= self.watcher.take_change();
            if std::mem::take(&mut self.is_disk_unseen) {
                self.notice_change_on_disk();
            }
        }
        self.hear_dialogs();
        self.watcher.watch(self.document().path().map(|path| (path.to_owned(), self.document().stamp())));
    }

    /// Has `attend` compare the document on show with its file.
    pub fn look_at_disk(&mut self) {
        self.is_disk_unseen = true;
    }

    /// For when the system is about to close the window. While text is unsaved it may not, and the user is asked.
    pub fn may_close(&mut self) -> bool {
        if self.has_quit {
            return true;
        }
        self.apply(FileCommand::Cancel);
        let is_all_saved = self.room_with_unsaved_text().is_none();
        if !is_all_saved {
            self.apply(FileCommand::Quit);
        }
        is_all_saved
    }

    pub fn has_quit(&self) -> bool {
        self.has_quit
    }

    fn room_with_unsaved_text(&self) -> Option<Room> {
        let mut rooms = [self.room].into_iter().chain(Room::ALL);
        rooms.find(|room| self.document_in(*room).is_modified() && !self.given_up.contains(room))
    }
}

/// The workspaces and the settings.
impl<W: Holder + ?Sized> Desk<W> {
    /// The one on show.
    pub fn room(&self) -> Room {
        self.room
    }

    pub fn enter(&mut self, room: Room) {
        if std::mem::replace(&mut self.room, room) != room {
            self.document_mut().editor.come_into_view();
            self.look_at_disk();
        }
    }

    pub fn workspace(&self) -> &W {
        &self.workspaces[self.place_of(self.room)]
    }

    pub fn workspace_mut(&mut self) -> &mut W {
        let place = self.place_of(self.room);
        &mut self.workspaces[place]
    }

    pub fn document(&self) -> &Document<W::Editor> {
        self.workspace().document()
    }

    pub fn document_mut(&mut self) -> &mut Document<W::Editor> {
        self.workspace_mut().document_mut()
    }

    fn document_in(&self, room: Room) -> &Document<W::Editor> {
        self.workspaces[self.place_of(room)].document()
    }

    fn place_of(&self, room: Room) -> usize {
        self.workspaces.iter().position(|workspace| workspace.document().provenance.room == room).unwrap_or_default()
    }

    pub fn settings(&self) -> &Settings {
        self.store.get()
    }

    pub fn change_settings(&mut self, change: impl Fn(&mut Settings)) {
        if let Err(trouble) = self.store.change(change) {
            self.notify(trouble);
        }
    }
}
