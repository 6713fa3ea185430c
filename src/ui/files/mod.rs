//! New, Open, Save, Export and Quit, with the questions that keep text from being lost.

mod export_dialog;
mod opening;
mod picker;
mod picking;
mod question;
mod saving;
mod watcher;

use std::sync::mpsc::Receiver;

use egui::{Event, UserAttentionType, ViewportCommand};
use export_dialog::ExportDialog;
pub use opening::unsaved_document;
use picking::{Picking, Purpose};
use question::Question;
use watcher::Watcher;

use super::App;
use super::document::Document;
use crate::base::messages::{Message, msg};
use crate::export::{Format, Item};
use crate::platform::desk::FileCommand;
use crate::platform::dialogs::Reply;
use crate::platform::drafts::Orphan;
use crate::platform::room::Room;
use crate::platform::work::Task;

/// What to tell the user of an export that has succeeded or failed.
type ExportEnding = Result<Message, Message>;

/// The file business that is under way.
pub struct Errands {
    picking: Option<Picking>,
    /// The system's dialogs that are no longer waited for.
    dropped_dialogs: Vec<Receiver<Reply>>,
    question: Option<Question>,
    after_saving: Option<FileCommand>,
    offered: Option<Orphan>,
    export_dialog: Option<ExportDialog>,
    /// What a file is being picked for.
    to_export: Option<(Item, Format)>,
    /// The workspaces whose unsaved text the user has given up, on the way to quitting.
    given_up: Vec<Room>,
    /// Whether the file of the workspace just entered is yet to be compared with the disk.
    is_disk_unseen: bool,
    watcher: Watcher,
    exports: Vec<Task<ExportEnding>>,
    is_quitting: bool,
}

impl Errands {
    pub fn new(context: &egui::Context) -> Self {
        Self {
            picking: None,
            dropped_dialogs: Vec::new(),
            question: None,
            after_saving: None,
            offered: None,
            export_dialog: None,
            to_export: None,
            given_up: Vec::new(),
            is_disk_unseen: false,
            watcher: Watcher::new(context),
            exports: Vec::new(),
            is_quitting: false,
        }
    }

    pub fn is_asking(&self) -> bool {
        self.question.is_some() || self.export_dialog.is_some() || self.picking.is_some()
    }

    pub fn look_at_disk(&mut self) {
        self.is_disk_unseen = true;
    }

    pub fn is_exporting(&self) -> bool {
        !self.exports.is_empty()
    }
}

impl App {
    pub(super) fn apply_file(&mut self, context: &egui::Context, command: FileCommand) {
        use FileCommand::{BringFrom, New, OpenHere, OpenSample, Quit, RestoreDraft};
        let room = match command {
            Quit => self.room_with_unsaved_text(),
            RestoreDraft => self.errands.offered.as_ref().map(|orphan| orphan.provenance.room),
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
        self.carry_out(context, command);
    }

    fn carry_out(&mut self, context: &egui::Context, command: FileCommand) {
        match command {
            FileCommand::New => self.open_new(),
            FileCommand::Open => self.pick(context, Purpose::Open, None),
            FileCommand::OpenPath(path) => self.open_path(context, &path, None),
            FileCommand::OpenHere(path) => self.open_here(&path, None),
            FileCommand::OpenSample(sample) => {
                self.open_unsaved(sample.file_name.to_owned(), &sample.text_in(self.locale))
            }
            FileCommand::TreatAs(extension) => self.treat_as(context, extension),
            FileCommand::BringFrom(room, extension) => self.bring_from(room, extension),
            FileCommand::Save => self.save(context),
            FileCommand::SaveAs => self.pick(context, Purpose::Save, Some(self.document().provenance.name.clone())),
            FileCommand::SaveTo(path, form) => self.save_to(context, path, form),
            FileCommand::Export => self.export_workspace(),
            FileCommand::ExportTo(path) => self.export_to(path),
            FileCommand::PickInWindow => self.pick_in_window(),
            FileCommand::Reload => self.reload(),
            FileCommand::KeepText => self.document_mut().outlive_file(),
            FileCommand::OfferDraft => {
                if !self.offer_draft() {
                    self.notify(msg!("notice-no-draft"));
                }
            }
            FileCommand::RestoreDraft => {
                if let Some(orphan) = self.errands.offered.take() {
                    self.replace_document(Document::restored(orphan, self.surroundings.drafts.clone()));
                    self.errands.look_at_disk();
                    self.offer_draft_of_another_room();
                }
            }
            FileCommand::DiscardDraft => {
                self.errands.offered.take().into_iter().for_each(|orphan| orphan.slot.discard());
                self.offer_draft();
            }
            FileCommand::Quit => {
                Room::ALL.into_iter().for_each(|room| self.document_in(room).give_up_draft());
                self.errands.is_quitting = true;
                context.send_viewport_cmd(ViewportCommand::Close);
            }
            FileCommand::SaveBefore(then) => {
                self.errands.after_saving = Some(*then);
                self.save(context);
            }
            FileCommand::Regardless(command) if *command == FileCommand::Quit => {
                self.errands.given_up.push(self.room);
                self.apply_file(context, FileCommand::Quit);
            }
            FileCommand::Regardless(command) => self.carry_out(context, *command),
            FileCommand::Cancel => {
                self.stop_picking();
                self.errands.after_saving = None;
                self.errands.offered = None;
                self.errands.given_up.clear();
            }
        }
    }

    fn room_with_unsaved_text(&self) -> Option<Room> {
        [self.room]
            .into_iter()
            .chain(Room::ALL)
            .find(|room| self.document_in(*room).is_modified() && !self.errands.given_up.contains(room))
    }

    /// Holds back a request to close the window while text is unsaved. It draws nothing, since the window may be minimised.
    pub(super) fn attend_to_closing(&mut self, context: &egui::Context) {
        if self.errands.is_quitting || !context.input(|input| input.viewport().close_requested()) {
            return;
        }
        self.errands.export_dialog = None;
        self.carry_out(context, FileCommand::Cancel);
        if self.room_with_unsaved_text().is_none() {
            return;
        }
        context.send_viewport_cmd(ViewportCommand::CancelClose);
        context.send_viewport_cmd(ViewportCommand::Minimized(false));
        context.send_viewport_cmd(ViewportCommand::Focus);
        // Wayland lets no window bring itself back.
        context.send_viewport_cmd(ViewportCommand::RequestUserAttention(UserAttentionType::Informational));
        self.apply_file(context, FileCommand::Quit);
        context.request_repaint();
    }

    /// Shows the open dialogs, and takes in what has happened outside the window.
    pub(super) fn attend_to_files(&mut self, context: &egui::Context) {
        if let Some(dropped) = context.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()))
        {
            self.carry_out(context, FileCommand::Cancel);
            self.apply_file(context, FileCommand::OpenPath(dropped));
        }
        let endings: Vec<_> = self.errands.exports.iter_mut().filter_map(Task::poll).collect();
        self.errands.exports.retain(|export| !export.is_finished());
        for result in endings {
            result.map(|done| self.notify(done)).unwrap_or_else(|failure| self.tell(failure));
        }
        if let Some(cause) = self.document().draft_failure() {
            self.notify(msg!("notice-no-draft-kept", cause = cause));
        }
        let regained_focus = context.input(|input| input.events.contains(&Event::WindowFocused(true)));
        if self.errands.question.is_none()
            && (self.errands.watcher.take_change() | std::mem::take(&mut self.errands.is_disk_unseen) || regained_focus)
        {
            self.notice_change_on_disk();
        }
        self.show_export_dialog(context);
        self.poll_picker(context);
        if let Some(answer) = self.errands.question.as_mut().and_then(|question| question.show(context, self.locale)) {
            self.errands.question = None;
            self.apply_file(context, answer);
            context.request_repaint();
        }
        self.errands.watcher.watch(self.document().path().map(|path| (path.to_owned(), self.document().stamp())));
    }

    /// Asks a question that can also be cancelled.
    fn ask(&mut self, text: Message, answers: impl IntoIterator<Item = (&'static str, FileCommand)>) {
        self.errands.question =
            Some(Question::new(text, answers.into_iter().chain([("answer-cancel", FileCommand::Cancel)])));
    }

    fn tell(&mut self, text: Message) {
        self.errands.question = Some(Question::new(text, [("answer-ok", FileCommand::Cancel)]));
    }
}
