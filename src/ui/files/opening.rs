//! Bringing a text into a workspace: from a file, a sample or a draft, and again when its file changes.

use std::path::{Path, PathBuf};

use super::FileCommand;
use super::question::Question;
use crate::automata::jflap::{self, Import};
use crate::base::messages::{Message, msg};
use crate::base::source::encoding::FileForm;
use crate::compiler::pipeline::SourceKind;
use crate::platform::drafts::{self, Provenance};
use crate::platform::files;
use crate::platform::room::Room;
use crate::ui::App;
use crate::ui::document::{Document, file_name};

impl App {
    /// Goes to the workspace that the file belongs in, and asks there about unsaved text.
    pub(in crate::ui) fn open_path(&mut self, context: &egui::Context, path: &Path, kind: Option<SourceKind>) {
        match self.read(path, kind) {
            Ok((provenance, _)) if self.document_in(provenance.room).is_modified() => {
                self.enter(provenance.room);
                self.apply_file(context, FileCommand::OpenHere(path.to_owned()));
            }
            _ => self.open_here(path, kind),
        }
    }

    pub(super) fn open_here(&mut self, path: &Path, kind: Option<SourceKind>) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        match self.read(&path, kind) {
            Ok((provenance, text)) => {
                self.change_settings(|settings| settings.add_recent(&path));
                if provenance.path.is_none() {
                    self.notify(msg!("notice-imported", name = file_name(&path)));
                }
                self.replace_document(Document::new(provenance, text, self.surroundings.drafts.clone()));
            }
            Err(problem) => self.tell(msg!("question-cannot-open", name = file_name(&path), problem = problem)),
        }
    }

    /// A JFLAP file becomes a new text in our notation, so that saving never overwrites it.
    fn read(&self, path: &Path, kind: Option<SourceKind>) -> Result<(Provenance, String), Message> {
        let (text, form) = files::read_text(path).map_err(files::ReadError::into_message)?;
        if kind.is_none()
            && (jflap::is_xml(&text) || path.extension().is_some_and(|own| own.eq_ignore_ascii_case("jff")))
        {
            let (room, text) = match jflap::import(&text)? {
                Import::Grammar(text) => (Room::Grammars, text),
                Import::Automaton(text) => (Room::Automata, text),
            };
            return Ok((unsaved(room, file_name(&path.with_extension(room.extensions()[0])), &text), text));
        }
        let room = if kind.is_some() { Room::Compiler } else { Room::of(path, &text, self.room) };
        let kind = kind.unwrap_or_else(|| SourceKind::of(path, &text));
        Ok((Provenance { name: file_name(path), path: Some(path.to_owned()), based_on: None, room, kind, form }, text))
    }

    pub(super) fn treat_as(&mut self, context: &egui::Context, extension: &'static str) {
        let (here, name) = (self.room, named(extension));
        match Room::of(&name, "", here) {
            room if room == here => self.workspace_mut().set_kind(SourceKind::of(&name, "")),
            room => {
                self.enter(room);
                self.apply_file(context, FileCommand::BringFrom(here, extension));
            }
        }
    }

    /// Unsaved text stays where it is too, and comes as a copy with no file.
    pub(super) fn bring_from(&mut self, room: Room, extension: &str) {
        let other = self.document_in(room);
        let path = other.path().filter(|_| !other.is_modified()).map(Path::to_owned);
        let kind = SourceKind::of(&named(extension), "");
        let provenance = Provenance { room: self.room, kind, path, ..other.provenance.clone() };
        let text = other.source().text().to_owned();
        self.replace_document(Document::new(provenance, text, self.surroundings.drafts.clone()));
    }

    pub(super) fn open_new(&mut self) {
        let (before, after) = self.room.new_text();
        self.open_unsaved(
            format!("{}.{}", self.locale.text("file-untitled"), self.room.extensions()[0]),
            &[before, after].concat(),
        );
        self.document_mut().editor.start_typing_at(before.len() as u32);
    }

    pub(super) fn open_unsaved(&mut self, name: String, text: &str) {
        self.replace_document(unsaved_document(self.room, name, text, self.surroundings.drafts.clone()));
    }

    /// Returns whether there is a draft to offer.
    pub(in crate::ui) fn offer_draft(&mut self) -> bool {
        self.offer_draft_for(&Room::ALL)
    }

    /// A window that was killed can leave a draft in each workspace.
    pub(super) fn offer_draft_of_another_room(&mut self) {
        let free: Vec<Room> = Room::ALL.into_iter().filter(|&room| !self.document_in(room).is_modified()).collect();
        self.offer_draft_for(&free);
    }

    fn offer_draft_for(&mut self, rooms: &[Room]) -> bool {
        self.errands.offered = None;
        self.errands.offered =
            self.surroundings.drafts.as_deref().and_then(|folder| drafts::newest_orphan(folder, rooms));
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

    pub(super) fn notice_change_on_disk(&mut self) {
        if !self.document_mut().take_change_on_disk() {
            return;
        }
        let document = self.document();
        let name = document.provenance.name.clone();
        if document.path().is_some_and(|path| !path.exists()) {
            self.document_mut().outlive_file();
            self.notify(msg!("notice-file-gone", name = name));
        } else if document.is_modified() {
            let answers = [("answer-reload", FileCommand::Reload), ("answer-keep-mine", FileCommand::KeepText)];
            self.errands.question =
                Some(Question::new(msg!("question-changed-on-disk", name = name), answers).defaulting_to_last());
        } else {
            self.reload();
        }
    }

    pub(super) fn reload(&mut self) {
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
}

fn named(extension: &str) -> PathBuf {
    Path::new("text").with_extension(extension)
}

fn unsaved(room: Room, name: String, text: &str) -> Provenance {
    Provenance {
        kind: SourceKind::of(Path::new(&name), text),
        name,
        path: None,
        based_on: None,
        room,
        form: FileForm::default(),
    }
}

pub fn unsaved_document(room: Room, name: String, text: &str, drafts: Option<PathBuf>) -> Document {
    Document::new(unsaved(room, name, text), crate::base::source::encoding::clean(text), drafts)
}
