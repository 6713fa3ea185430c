//! A text in the editor, and its life on disk.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use super::editor::Editor;
use super::store::drafts::{Keeper, Orphan, Provenance};
use crate::files;
use crate::messages::{Message, msg};
use crate::source::encoding::{self, FileForm};
use crate::source::{Edit, Source, Span};

pub struct Document {
    pub provenance: Provenance,
    pub editor: Editor,
    /// The text as it was opened or last saved. `None` if it exists nowhere else.
    saved: Option<Arc<Source>>,
    is_modified: bool,
    /// The file as it was last read or written.
    stamp: Option<Stamp>,
    keeper: Keeper,
}

pub type Stamp = (Option<SystemTime>, u64);

pub enum SaveError {
    /// The encoding has no place for this character.
    Misfit(char),
    Failed(Message),
}

pub fn stamp_of(path: &Path) -> Option<Stamp> {
    std::fs::metadata(path).ok().map(|file| (file.modified().ok(), file.len()))
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

impl Document {
    pub fn new(provenance: Provenance, text: String, drafts: Option<PathBuf>) -> Self {
        let (editor, stamp) = (Editor::new(text), provenance.path.as_deref().and_then(stamp_of));
        let saved = Some(editor.buffer.source().clone());
        Self { provenance, editor, saved, is_modified: false, stamp, keeper: Keeper::new(drafts, None) }
    }

    /// The draft stays on disk, as this document's own, until the text is saved or given up.
    pub fn restored(Orphan { provenance, text, slot }: Orphan, drafts: Option<PathBuf>) -> Self {
        let keeper = Keeper::new(drafts, Some(slot));
        Self { saved: None, is_modified: true, keeper, ..Self::new(provenance, text, None) }
    }

    pub fn source(&self) -> &Arc<Source> {
        self.editor.buffer.source()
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
        files::write_atomically(path, files::Worth::Irreplaceable, |out| out.write_all(&bytes))
            .map_err(|error| SaveError::Failed(msg!("file-unwritable", cause = files::cause(&error))))?;
        self.provenance = Provenance { name: file_name(path), path: Some(path.to_owned()), form, ..self.provenance };
        self.mark_saved();
        Ok(())
    }

    /// Takes the file's new text as an edit, which can be undone.
    pub fn reload(&mut self, text: &str, form: FileForm) {
        let old = self.source().text();
        let same_start =
            old.floor_char_boundary(old.bytes().zip(text.bytes()).take_while(|(old, new)| old == new).count());
        let caret = self.editor.buffer.caret;
        self.editor.buffer.apply(vec![Edit::new(Span::new(same_start, old.len()), &text[same_start..])]);
        self.editor.buffer.move_to(caret, false);
        self.provenance.form = form;
        self.mark_saved();
    }

    pub fn has_changed_on_disk(&self) -> bool {
        self.path().is_some_and(|path| stamp_of(path) != self.stamp)
    }

    pub fn stamp(&self) -> Option<Stamp> {
        self.stamp
    }

    /// Keeps the editor's text although the file has changed or gone.
    pub fn outlive_file(&mut self) {
        (self.saved, self.stamp) = (None, self.path().and_then(stamp_of));
        self.update_draft();
    }

    fn mark_saved(&mut self) {
        (self.saved, self.stamp) = (Some(self.source().clone()), self.path().and_then(stamp_of));
        self.update_draft();
    }

    fn update_draft(&mut self) {
        self.is_modified = self.saved.as_ref().is_none_or(|saved| saved.text() != self.source().text());
        if self.is_modified {
            self.keeper.write(self.provenance.clone(), self.source().clone())
        } else {
            self.keeper.discard()
        }
    }
}
