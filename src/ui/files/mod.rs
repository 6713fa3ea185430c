//! New, Open, Save, Export and Quit, with the questions that keep text from being lost.

mod picker;
mod question;
mod saving;
mod watcher;

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};

use egui::{Event, ViewportCommand};
use picker::{Answer, Picker, Request};
use question::Question;
use watcher::Watcher;

use super::App;
use super::document::{Document, file_name};
use super::store::drafts::{self, Orphan, Provenance};
use crate::export::Subject;
use crate::files;
use crate::messages::{Message, msg};
use crate::pipeline::SourceKind;
use crate::samples::Sample;
use crate::source::encoding::FileForm;

const NEW_PROGRAM: &str = "BEGIN\n  \nEND.\n";

#[derive(Clone, Debug, PartialEq)]
pub enum FileCommand {
    New,
    Open,
    OpenPath(PathBuf),
    OpenSample(Sample),
    Save,
    SaveAs,
    SaveTo(PathBuf, FileForm),
    Export(Subject),
    ExportTo(Subject, PathBuf),
    Reload,
    KeepText,
    OfferDraft,
    RestoreDraft,
    DiscardDraft,
    Quit,
    /// Saves, and then does this.
    SaveBefore(Box<Self>),
    /// Does this although text is unsaved.
    Regardless(Box<Self>),
    Cancel,
}

/// What a file is being picked for.
#[derive(Clone, Copy)]
enum Purpose {
    Open,
    Save,
    Export(Subject),
}

/// What to tell the user of an export that has succeeded or failed.
type ExportEnding = Result<Message, Message>;

/// The file business that is under way.
pub struct Errands {
    picker: Option<(Purpose, Picker)>,
    question: Option<Question>,
    after_saving: Option<FileCommand>,
    offered: Option<Orphan>,
    watcher: Watcher,
    /// How exports have ended. They are written on a thread.
    exports: (Sender<ExportEnding>, Receiver<ExportEnding>),
    exports_under_way: usize,
    is_quitting: bool,
}

impl Errands {
    pub fn new(context: &egui::Context) -> Self {
        let (watcher, exports) = (Watcher::new(context), mpsc::channel());
        Self {
            picker: None,
            question: None,
            after_saving: None,
            offered: None,
            watcher,
            exports,
            exports_under_way: 0,
            is_quitting: false,
        }
    }

    pub fn is_asking(&self) -> bool {
        self.question.is_some() || matches!(self.picker, Some((_, Picker::InWindow(_))))
    }

    pub fn is_exporting(&self) -> bool {
        self.exports_under_way > 0
    }
}

impl App {
    pub(super) fn apply_file(&mut self, context: &egui::Context, command: FileCommand) {
        use FileCommand::{New, OpenPath, OpenSample, Quit, RestoreDraft};
        if self.document().is_modified() && matches!(command, New | OpenPath(_) | OpenSample(_) | RestoreDraft | Quit) {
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
            FileCommand::New => self.open_unsaved(self.locale.text("file-untitled") + ".slg", NEW_PROGRAM),
            FileCommand::Open => self.pick(context, Purpose::Open, "picker-open", None),
            FileCommand::OpenPath(path) => self.open_path(&path, None),
            FileCommand::OpenSample(sample) => self.open_unsaved(sample.file_name.to_owned(), sample.text),
            FileCommand::Save => self.save(context),
            FileCommand::SaveAs => {
                self.pick(context, Purpose::Save, "answer-save", Some(self.document().provenance.name.clone()))
            }
            FileCommand::SaveTo(path, form) => self.save_to(context, path, form),
            FileCommand::Export(subject) => self.ask_where_to_export(context, subject),
            FileCommand::ExportTo(subject, path) => self.export_to(context, subject, path),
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
                }
            }
            FileCommand::DiscardDraft => {
                self.errands.offered.take().into_iter().for_each(|orphan| orphan.slot.discard());
                self.offer_draft();
            }
            FileCommand::Quit => {
                self.document().give_up_draft();
                self.errands.is_quitting = true;
                context.send_viewport_cmd(ViewportCommand::Close);
            }
            FileCommand::SaveBefore(then) => {
                self.errands.after_saving = Some(*then);
                self.save(context);
            }
            FileCommand::Regardless(command) => self.carry_out(context, *command),
            FileCommand::Cancel => (self.errands.after_saving, self.errands.offered) = (None, None),
        }
    }

    /// Shows the open dialogs, and takes in what has happened outside the window.
    pub(super) fn attend_to_files(&mut self, context: &egui::Context) {
        if context.input(|input| input.viewport().close_requested())
            && !self.errands.is_quitting
            && self.document().is_modified()
        {
            context.send_viewport_cmd(ViewportCommand::CancelClose);
            self.apply_file(context, FileCommand::Quit);
        }
        if let Some(dropped) = context.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()))
        {
            self.apply_file(context, FileCommand::OpenPath(dropped));
        }
        while let Ok(result) = self.errands.exports.1.try_recv() {
            self.errands.exports_under_way -= 1;
            result.map(|done| self.notify(done)).unwrap_or_else(|failure| self.tell(failure));
        }
        if let Some(cause) = self.document().draft_failure() {
            self.notify(msg!("notice-no-draft-kept", cause = cause));
        }
        let regained_focus = context.input(|input| input.events.contains(&Event::WindowFocused(true)));
        if self.errands.question.is_none() && (self.errands.watcher.take_change() || regained_focus) {
            self.notice_change_on_disk();
        }
        self.poll_picker(context);
        if let Some(answer) = self.errands.question.as_mut().and_then(|question| question.show(context, self.locale)) {
            self.errands.question = None;
            self.apply_file(context, answer);
            context.request_repaint();
        }
        self.errands.watcher.watch(self.document().path().map(|path| (path.to_owned(), self.document().stamp())));
    }

    pub(super) fn open_path(&mut self, path: &Path, kind: Option<SourceKind>) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        match files::read_text(&path) {
            Ok((text, form)) => {
                self.change_settings(|settings| settings.add_recent(&path));
                let kind = kind.unwrap_or_else(|| SourceKind::of(&path, &text));
                let provenance = Provenance { name: file_name(&path), path: Some(path), kind, form };
                self.replace_document(Document::new(provenance, text, self.surroundings.drafts.clone()));
            }
            Err(error) => {
                self.tell(msg!("question-cannot-open", name = file_name(&path), problem = error.into_message()))
            }
        }
    }

    fn open_unsaved(&mut self, name: String, text: &str) {
        let mut document = unsaved_document(name, text, self.surroundings.drafts.clone());
        if text == NEW_PROGRAM {
            document.editor.start_typing_at("BEGIN\n  ".len() as u32);
        }
        self.replace_document(document);
    }

    /// Returns whether there is a draft to offer.
    pub(super) fn offer_draft(&mut self) -> bool {
        self.errands.offered = None;
        self.errands.offered = self.surroundings.drafts.as_deref().and_then(drafts::newest_orphan);
        let Some(orphan) = &self.errands.offered else { return false };
        let text = msg!("question-draft", name = orphan.provenance.name.as_str(), lines = orphan.text.lines().count());
        let answers = [
            ("answer-restore", FileCommand::RestoreDraft),
            ("answer-delete", FileCommand::DiscardDraft),
            ("answer-later", FileCommand::Cancel),
        ];
        self.errands.question = Some(Question::new(text, answers));
        true
    }

    fn notice_change_on_disk(&mut self) {
        let document = self.document();
        let name = document.provenance.name.clone();
        if !document.has_changed_on_disk() {
        } else if document.path().is_some_and(|path| !path.exists()) {
            self.document_mut().outlive_file();
            self.notify(msg!("notice-file-gone", name = name));
        } else if document.is_modified() {
            let answers = [("answer-reload", FileCommand::Reload), ("answer-keep-mine", FileCommand::KeepText)];
            self.errands.question = Some(Question::new(msg!("question-changed-on-disk", name = name), answers));
        } else {
            self.reload();
        }
    }

    fn reload(&mut self) {
        let Some(path) = self.document().path().map(Path::to_owned) else { return };
        match files::read_text(&path) {
            Ok((text, form)) => {
                self.document_mut().reload(&text, form);
                self.notify(msg!("notice-reloaded", name = file_name(&path)));
            }
            Err(error) => {
                self.document_mut().outlive_file();
                self.tell(msg!("question-cannot-open", name = file_name(&path), problem = error.into_message()));
            }
        }
    }

    fn pick(&mut self, context: &egui::Context, purpose: Purpose, title_key: &'static str, save_as: Option<String>) {
        let near = self.document().path().or(self.store.get().recent.first().map(PathBuf::as_path));
        let folder = near.and_then(Path::parent).map(Path::to_owned).or_else(|| self.surroundings.documents.clone());
        let request = Request { title: self.locale.text(title_key), folder, save_as, locale: self.locale };
        if self.errands.picker.is_none() {
            self.errands.picker = Some((purpose, Picker::open(context, request, self.surroundings.native_dialogs)));
        }
    }

    fn poll_picker(&mut self, context: &egui::Context) {
        let Some((purpose, mut picker)) = self.errands.picker.take() else { return };
        match (picker.poll(context), purpose) {
            (Answer::Pending, _) => return self.errands.picker = Some((purpose, picker)),
            (Answer::Cancelled, _) => self.carry_out(context, FileCommand::Cancel),
            (Answer::Picked(path, _), Purpose::Open) => self.apply_file(context, FileCommand::OpenPath(path)),
            (Answer::Picked(path, is_confirmed), _) => self.write_to_picked(context, purpose, path, is_confirmed),
        }
        context.request_repaint();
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

pub fn unsaved_document(name: String, text: &str, drafts: Option<PathBuf>) -> Document {
    let provenance =
        Provenance { kind: SourceKind::of(Path::new(&name), text), name, path: None, form: FileForm::default() };
    Document::new(provenance, crate::source::encoding::clean(text), drafts)
}
