//! A text in the editor, and its life on disk.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use super::editor::Editor;
use crate::base::messages::{Message, msg};
use crate::base::source::encoding::{self, FileForm};
use crate::base::source::{Edit, Source, Span};
use crate::platform::drafts::{Keeper, Orphan, Provenance};
use crate::platform::files::{self, Fingerprint};

pub struct Document {
    pub provenance: Provenance,
    pub editor: Editor,
    /// The text as it was opened or last saved. `None` if it exists nowhere else.
    saved: Option<Arc<Source>>,
    is_modified: bool,
    /// The file as it was last seen. While that stays the same, there is no need to read it.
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
    pub fn new(mut provenance: Provenance, text: String, drafts: Option<PathBuf>) -> Self {
        let editor = Editor::new(text);
        let saved = Some(editor.buffer.source().clone());
        let stamp = provenance.path.as_deref().and_then(stamp_of);
        provenance.based_on = provenance.path.as_deref().and_then(Fingerprint::of);
        Self { provenance, editor, saved, is_modified: false, stamp, keeper: Keeper::new(drafts, None) }
    }

    /// The draft stays on disk, as this document's own, until the text is saved or given up.
    pub fn restored(Orphan { provenance, text, slot }: Orphan, drafts: Option<PathBuf>) -> Self {
        let keeper = Keeper::new(drafts, Some(slot));
        Self { provenance, editor: Editor::new(text), saved: None, is_modified: true, stamp: None, keeper }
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
        self.save_by(path, form, || {
            files::write_atomically(path, files::Worth::Irreplaceable, |out| out.write_all(&bytes))
        })
        .map_err(|error| SaveError::Failed(msg!("file-unwritable", cause = files::cause(&error))))
    }

    fn save_by(&mut self, path: &Path, form: FileForm, write: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
        // Writing in place can stop half way, and then the draft is the only whole copy of the text.
        if files::is_written_in_place(path) {
            self.keeper.write(self.provenance.clone(), self.source().clone()).wait();
        }
        let before = Fingerprint::of(path);
        if let Err(error) = write() {
            if self.path().is_some_and(|own| files::is_same_file(own, path)) && Fingerprint::of(path) != before {
                self.note_file();
                self.saved = None;
            }
            self.update_draft();
            return Err(error);
        }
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

    /// Whether the file is another than the one that the text is based on, or is gone.
    pub fn has_changed_on_disk(&self) -> bool {
        self.path().is_some_and(|path| Fingerprint::of(path) != self.provenance.based_on)
    }

    /// The same, but true only once for each change.
    pub fn take_change_on_disk(&mut self) -> bool {
        let now = self.path().and_then(stamp_of);
        std::mem::replace(&mut self.stamp, now) != now && self.has_changed_on_disk()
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
        self.stamp = self.path().and_then(stamp_of);
        self.provenance.based_on = self.path().and_then(Fingerprint::of);
    }

    fn update_draft(&mut self) {
        self.is_modified = self.saved.as_ref().is_none_or(|saved| saved.text() != self.source().text());
        if self.is_modified {
            self.keeper.write(self.provenance.clone(), self.source().clone());
        } else {
            self.keeper.discard();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::platform::drafts::newest_orphan;
    use crate::platform::room::Room;

    #[test]
    fn a_draft_is_on_disk_before_a_write_in_place_and_outlives_its_failure() {
        let folder = tempfile::tempdir().unwrap();
        let [file, link, drafts] = ["a.slg", "b.slg", "drafts"].map(|name| folder.path().join(name));
        fs::write(&file, "BEGIN END.").unwrap();
        fs::hard_link(&file, link).unwrap();
        let form = FileForm::default();
        let (name, kind) = (file_name(&file), crate::compiler::pipeline::SourceKind::Slang);
        let provenance =
            Provenance { name, path: Some(file.clone()), based_on: None, room: Room::Compiler, kind, form };
        let mut document = Document::new(provenance, "BEGIN END.".to_owned(), Some(drafts.clone()));
        let stop_half_way = || {
            let holds_text =
                |draft: fs::DirEntry| fs::read_to_string(draft.path()).is_ok_and(|own| own.contains("END."));
            assert!(fs::read_dir(&drafts)?.flatten().any(holds_text));
            fs::write(&file, "BEG")?;
            Err(io::ErrorKind::StorageFull.into())
        };
        assert_eq!(document.save_by(&file, form, stop_half_way).unwrap_err().kind(), io::ErrorKind::StorageFull);
        assert!(document.is_modified() && !document.has_changed_on_disk());
        drop(document);
        assert_eq!(newest_orphan(&drafts, &Room::ALL).unwrap().text, "BEGIN END.");
    }
}
