//! Bringing a text into a workspace: from a file, a sample or a draft, and again when its file changes.

use std::path::{Path, PathBuf};

use super::{Desk, FileCommand, Holder, Question};
use crate::automata::jflap::{self, Import};
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::encoding::{FileForm, clean};
use crate::compiler::pipeline::SourceKind;
use crate::platform::document::{Document, Editable, file_name};
use crate::platform::drafts::{self, Provenance};
use crate::platform::room::Room;
use crate::platform::samples::Sample;
use crate::platform::surroundings::Surroundings;

impl<W: Holder + ?Sized> Desk<W> {
    /// Goes to the workspace that the file belongs in, and asks there about unsaved text.
    pub(super) fn open_path(&mut self, path: &Path, kind: Option<SourceKind>) {
        match self.read(path, kind) {
            Ok((provenance, _)) if self.document_in(provenance.room).is_modified() => {
                self.enter(provenance.room);
                self.apply(FileCommand::OpenHere(path.to_owned()));
            }
            _ => self.open_here(path, kind),
        }
    }

    pub(super) fn open_here(&mut self, path: &Path, kind: Option<SourceKind>) {
        let address = self.surroundings.shelf.address(path);
        let path = address.as_deref().unwrap_or(path);
        match self.read(path, kind) {
            Ok((mut provenance, text)) => {
                if let Some(address) = &address {
                    self.change_settings(|settings| settings.add_recent(address));
                }
                if provenance.path.is_none() {
                    self.notify(msg!("notice-imported", name = file_name(path)));
                }
                provenance.path.take_if(|_| address.is_none());
                self.replace_document(Document::new(provenance, text, &self.surroundings));
            }
            Err(problem) => self.tell(msg!("question-cannot-open", name = file_name(path), problem = problem)),
        }
    }

    /// In the document's own workspace, which is then shown.
    fn replace_document(&mut self, document: Document<W::Editor>) {
        self.enter(document.provenance.room);
        self.document().give_up_draft();
        self.workspace_mut().open(document);
    }

    /// A JFLAP file becomes a new text in our notation, so that saving never overwrites it.
    fn read(&self, path: &Path, kind: Option<SourceKind>) -> Result<(Provenance, String), Message> {
        let (text, form) = self.surroundings.shelf.read(path)?;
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

    pub(super) fn treat_as(&mut self, extension: &'static str) {
        let (here, name) = (self.room, named(extension));
        match Room::of(&name, "", here) {
            room if room == here => self.workspace_mut().set_kind(SourceKind::of(&name, "")),
            room => {
                self.enter(room);
                self.apply(FileCommand::BringFrom(here, extension));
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
        // A file is open in one workspace only, or saving in one would change the other.
        if provenance.path.is_some() {
            self.enter(room);
            self.open_new();
        }
        self.replace_document(Document::new(provenance, text, &self.surroundings));
    }

    pub(super) fn open_new(&mut self) {
        let (before, after) = self.room.new_text();
        let name = format!("{}.{}", self.locale.text("file-untitled"), self.room.extensions()[0]);
        let text = [before, after].concat();
        self.replace_document(Document::new(unsaved(self.room, name, &text), text, &self.surroundings));
        self.document_mut().editor.start_typing_at(before.len() as u32);
    }

    pub(super) fn open_sample(&mut self, sample: Sample) {
        self.replace_document(sample_document(self.room, sample, self.locale, &self.surroundings));
    }

    /// Returns whether there is a draft to offer.
    pub(super) fn offer_draft(&mut self) -> bool {
        self.offer_draft_for(&Room::ALL)
    }

    pub(super) fn restore_draft(&mut self) {
        let Some(orphan) = self.offered.take() else { return };
        self.replace_document(Document::restored(orphan, &self.surroundings));
        self.look_at_disk();
        // A window that was killed can leave a draft in each workspace.
        let free: Vec<Room> = Room::ALL.into_iter().filter(|&room| !self.document_in(room).is_modified()).collect();
        self.offer_draft_for(&free);
    }

    fn offer_draft_for(&mut self, rooms: &[Room]) -> bool {
        // The draft on offer is locked, and could not be found again.
        self.offered = None;
        self.offered = self.surroundings.drafts.as_deref().and_then(|folder| drafts::newest_orphan(folder, rooms));
        let Some(orphan) = &self.offered else { return false };
        let text = msg!("question-draft", name = orphan.provenance.name.as_str(), lines = orphan.text.lines().count());
        let answers = [
            ("answer-restore", FileCommand::RestoreDraft),
            ("answer-delete", FileCommand::DiscardDraft),
            ("answer-later", FileCommand::Cancel),
        ];
        self.question = Some(Question::new(text, answers));
        true
    }

    pub(super) fn notice_change_on_disk(&mut self) {
        if !self.document_mut().take_change_on_disk() {
            return;
        }
        let document = self.document();
        let name = document.provenance.name.clone();
        if document.has_lost_its_file() {
            self.document_mut().outlive_file();
            self.notify(msg!("notice-file-gone", name = name));
        } else if document.is_modified() {
            let answers = [("answer-reload", FileCommand::Reload), ("answer-keep-mine", FileCommand::KeepText)];
            self.question =
                Some(Question::new(msg!("question-changed-on-disk", name = name), answers).defaulting_to_last());
        } else {
            self.reload();
        }
    }

    pub(super) fn reload(&mut self) {
        let Some(path) = self.document().path().map(Path::to_owned) else { return };
        match self.surroundings.shelf.read(&path) {
            Ok((text, form)) => {
                self.document_mut().reload(&text, form);
                self.notify(msg!("notice-reloaded", name = file_name(&path)));
            }
            Err(problem) => {
                self.document_mut().outlive_file();
                self.tell(msg!("question-cannot-open", name = file_name(&path), problem = problem));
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

pub fn sample_document<E: Editable>(
    room: Room,
    sample: Sample,
    locale: Locale,
    surroundings: &Surroundings,
) -> Document<E> {
    let text = sample.text_in(locale);
    Document::new(unsaved(room, sample.file_name.to_owned(), &text), clean(&text), surroundings)
}
