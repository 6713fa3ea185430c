//! Writing the document.

use std::path::{Path, PathBuf};

use super::{Desk, FileCommand, Holder};
use crate::base::messages::msg;
use crate::base::source::encoding::{Encoding, FileForm};
use crate::platform::document::{Document, SaveError, file_name};
use crate::platform::room::Room;

impl<W: Holder + ?Sized> Desk<W> {
    pub(super) fn save(&mut self) {
        let document = self.document();
        let Some(path) = document.path().map(Path::to_owned) else {
            return self.carry_out(FileCommand::SaveAs);
        };
        if document.has_changed_on_disk() && !document.has_lost_its_file() {
            let text = msg!("question-overwrite-newer", name = file_name(&path));
            return self.ask(
                text,
                [
                    ("answer-save-as", FileCommand::SaveAs),
                    ("answer-replace", FileCommand::SaveTo(path, document.provenance.form)),
                ],
            );
        }
        self.save_to(path, document.provenance.form);
    }

    pub(super) fn save_to(&mut self, path: PathBuf, form: FileForm) {
        let name = file_name(&path);
        match self.document_mut().save(&path, form) {
            Ok(()) => {
                if let Some(address) = self.document().path().map(Path::to_owned) {
                    self.change_settings(|settings| settings.add_recent(&address));
                    self.close_outdated_tabs(&address);
                }
                self.notify(msg!("notice-saved", name = name));
                self.workspace_mut().follow_name();
                if let Some(then) = self.after_saving.take() {
                    self.apply(then);
                }
            }
            Err(SaveError::Misfit(character)) => {
                let text = msg!("question-misfit", character = character.to_string(), encoding = form.encoding.name());
                self.ask(
                    text,
                    [("answer-save-utf8", FileCommand::SaveTo(path, FileForm { encoding: Encoding::Utf8, ..form }))],
                );
            }
            Err(SaveError::Failed(problem)) => {
                self.ask(
                    msg!("question-not-saved", name = name, problem = problem),
                    [("answer-save-as", FileCommand::SaveAs)],
                );
            }
        }
    }

    /// After Save as over a file that is open. A tab with edits of its own stays, and hears of the change on disk.
    fn close_outdated_tabs(&mut self, path: &Path) {
        let outdated = self.documents_of(path).filter(|other| other.id() != self.shown && !other.is_modified());
        self.close(&outdated.map(Document::id).collect::<Vec<_>>());
    }

    /// For a name that was given without one.
    pub(super) fn extension_to_save_with(&self) -> &'static str {
        let provenance = &self.document().provenance;
        if provenance.room == Room::Compiler {
            return provenance.kind.extension();
        }
        // The extension may be what says that a grammar is EBNF.
        let extensions = provenance.room.extensions();
        extensions.iter().find(|own| provenance.name.ends_with(&format!(".{own}"))).unwrap_or(&extensions[0])
    }
}
