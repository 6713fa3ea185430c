//! A text in the editor, and its life on disk.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::drafts::{Keeper, Orphan, Provenance, Slot};
use super::files::{self, Worth};
use super::shelf::{Shelf, Stamp};
use super::surroundings::Surroundings;
use crate::base::messages::{Message, msg};
use crate::base::source::encoding::{self, FileForm};
use crate::base::source::{Edit, Source, Span};

/// Tells a document from every other that has been open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DocumentId(u64);

impl DocumentId {
    fn next() -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        Self(COUNT.fetch_add(1, Ordering::Relaxed))
    }
}

pub struct Document<E> {
    id: DocumentId,
    pub provenance: Provenance,
    pub editor: E,
    /// The text as it was opened or last saved. `None` if it exists nowhere else.
    saved: Option<Arc<Source>>,
    is_modified: bool,
    is_spare: bool,
    /// The file as it was last seen.
    stamp: Option<Stamp>,
    shelf: Arc<dyn Shelf>,
    keeper: Keeper,
}

/// What holds a document's text while the user changes it.
pub trait Editable {
    fn new(text: String) -> Self;

    fn source(&self) -> &Arc<Source>;

    /// The edits made since the last call.
    fn take_edits(&mut self) -> Vec<Edit>;

    /// Makes an edit that is not the user's, so the caret stays where it is.
    fn amend(&mut self, edit: Edit);

    fn start_typing_at(&mut self, _offset: u32) {}

    fn come_into_view(&mut self) {}

    fn take_keyboard(&mut self) {}
}

pub enum SaveError {
    /// The encoding has no place for this character.
    Misfit(char),
    Failed(Message),
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

impl<E: Editable> Document<E> {
    pub fn new(provenance: Provenance, text: String, surroundings: &Surroundings) -> Self {
        let mut document = Self::unsaved(provenance, text, None, surroundings);
        document.saved = Some(document.source().clone());
        document.is_modified = false;
        document.note_file();
        document
    }

    /// A sample or a new text.
    pub fn spare(provenance: Provenance, text: String, surroundings: &Surroundings) -> Self {
        Self { is_spare: true, ..Self::new(provenance, text, surroundings) }
    }

    /// The draft stays on disk, as this document's own, until the text is saved or given up.
    pub fn restored(Orphan { provenance, text, slot }: Orphan, surroundings: &Surroundings) -> Self {
        Self::unsaved(provenance, text, Some(slot), surroundings)
    }

    fn unsaved(provenance: Provenance, text: String, draft: Option<Slot>, surroundings: &Surroundings) -> Self {
        Self {
            id: DocumentId::next(),
            provenance,
            editor: E::new(text),
            saved: None,
            is_modified: true,
            is_spare: false,
            stamp: None,
            shelf: surroundings.shelf.clone(),
            keeper: Keeper::new(surroundings.drafts.clone(), draft),
        }
    }

    pub fn id(&self) -> DocumentId {
        self.id
    }

    /// Whether it is a sample or a new text that has never been edited, and so may give its tab to another.
    pub fn is_spare(&self) -> bool {
        self.is_spare
    }

    pub fn source(&self) -> &Arc<Source> {
        self.editor.source()
    }

    pub fn path(&self) -> Option<&Path> {
        self.provenance.path.as_deref()
    }

    pub fn is_modified(&self) -> bool {
        self.is_modified
    }

    /// The name, with a dot while there are unsaved changes.
    pub fn title(&self) -> String {
        format!("{}{}", self.provenance.name, if self.is_modified { " •" } else { "" })
    }

    /// The edits since the last call. The draft is brought up to date with them.
    pub fn take_edits(&mut self) -> Vec<Edit> {
        let edits = self.editor.take_edits();
        if !edits.is_empty() {
            self.update_draft();
        }
        edits
    }

    pub fn draft_failure(&self) -> Option<Message> {
        self.keeper.failure()
    }

    pub fn give_up_draft(&self) {
        self.keeper.discard();
    }

    pub fn save(&mut self, path: &Path, form: FileForm) -> Result<(), SaveError> {
        let bytes = encoding::encode(self.source().text(), form).map_err(SaveError::Misfit)?;
        // Writing in place can stop half way, and then the draft is the only whole copy of the text.
        if self.shelf.is_written_in_place(path) {
            self.keeper.write(self.provenance.clone(), self.source().clone()).wait();
        }
        let before = self.shelf.fingerprint(path);
        if let Err(error) = self.shelf.write(path, Worth::Irreplaceable, &|out| out.write_all(&bytes)) {
            if self.path().is_some_and(|own| self.shelf.is_same_file(own, path))
                && self.shelf.fingerprint(path) != before
            {
                self.note_file();
                self.saved = None;
            }
            self.update_draft();
            return Err(SaveError::Failed(msg!("file-unwritable", cause = files::cause(&error))));
        }
        self.provenance = Provenance { name: file_name(path), path: self.shelf.address(path), form, ..self.provenance };
        self.mark_saved();
        Ok(())
    }

    /// Takes the file's new text as an edit, which can be undone.
    pub fn reload(&mut self, text: &str, form: FileForm) {
        let old = self.source().text();
        let same_start =
            old.floor_char_boundary(old.bytes().zip(text.bytes()).take_while(|(old, new)| old == new).count());
        self.editor.amend(Edit::new(Span::new(same_start, old.len()), &text[same_start..]));
        self.provenance.form = form;
        self.mark_saved();
    }

    /// Whether the file is another than the one that the text is based on, or is gone.
    pub fn has_changed_on_disk(&self) -> bool {
        self.path().is_some_and(|path| self.shelf.fingerprint(path) != self.provenance.based_on)
    }

    /// The same, but true only once for each change.
    pub fn take_change_on_disk(&mut self) -> bool {
        let now = self.path().and_then(|path| self.shelf.stamp(path));
        std::mem::replace(&mut self.stamp, now) != now && self.has_changed_on_disk()
    }

    pub fn has_lost_its_file(&self) -> bool {
        self.path().is_some_and(|path| self.shelf.stamp(path).is_none())
    }

    pub fn stamp(&self) -> Option<Stamp> {
        self.stamp
    }

    /// Keeps the editor's text although the file has changed or gone. Saving over the changed file still asks first.
    pub fn outlive_file(&mut self) {
        self.saved = None;
        self.update_draft();
    }

    fn mark_saved(&mut self) {
        self.saved = Some(self.source().clone());
        self.note_file();
        self.update_draft();
    }

    /// The file as it is now is our own work.
    fn note_file(&mut self) {
        self.stamp = self.path().and_then(|path| self.shelf.stamp(path));
        self.provenance.based_on = self.path().and_then(|path| self.shelf.fingerprint(path));
    }

    /// After any change to the text or to its provenance.
    pub fn update_draft(&mut self) {
        self.is_spare = false;
        self.is_modified = self.saved.as_ref().is_none_or(|saved| saved.text() != self.source().text());
        if self.is_modified {
            self.keeper.write(self.provenance.clone(), self.source().clone());
        } else {
            self.keeper.discard();
        }
    }
}
