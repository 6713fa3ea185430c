//! From one run to the next: the tabs that were open, and the drafts that were left behind.

use super::{Desk, FileCommand, Holder, Question, opening};
use crate::base::messages::msg;
use crate::platform::arrangement::{Arrangement, KeptTab, Origin, WindowShape};
use crate::platform::document::{Document, DocumentId, file_name};
use crate::platform::drafts::{self, Provenance};
use crate::platform::samples::Sample;

impl<W: Holder + ?Sized> Desk<W> {
    pub fn window_shape(&self) -> WindowShape {
        self.arrangement.window
    }

    /// Writes how the window now stands, if that has changed. So it is on disk after a kill too.
    pub fn keep_arrangement(&mut self, window: WindowShape) {
        let tabs = self.workspaces.iter().filter_map(|workspace| self.kept_tab(workspace)).collect();
        let now = Arrangement::new(tabs, self.room(), window);
        if now != self.arrangement {
            self.surroundings.settings.iter().for_each(|folder| now.write(folder));
            self.arrangement = now;
        }
    }

    /// A text that has no file is left to its draft.
    fn kept_tab(&self, workspace: &W) -> Option<KeptTab> {
        let document = workspace.document();
        let Provenance { name, path, room, kind, .. } = &document.provenance;
        let origin = match path {
            // JSON has no place for a name that is not Unicode.
            Some(path) => Origin::Path(path.to_str()?.into()),
            None => Origin::Sample(Sample::named(name).filter(|_| document.is_spare())?.file_name.to_owned()),
        };
        let is_shown = document.id() == self.shown;
        Some(KeptTab { origin, room: *room, kind: *kind, page: workspace.page(), is_shown })
    }

    /// They take the place of the sample that the desk starts with.
    pub(super) fn reopen_tabs(&mut self, welcome: DocumentId) {
        let Arrangement { tabs, room, .. } = self.arrangement.clone();
        let mut shown = None;
        let mut lost = Vec::new();
        for tab in &tabs {
            match self.document_for(tab) {
                Ok(document) => {
                    self.push(document);
                    self.workspace_mut().start_at(tab.page);
                    shown = shown.or(tab.is_shown.then_some(self.shown));
                }
                Err(name) => lost.push(name),
            }
        }
        self.close_if_not_alone(welcome);
        match shown {
            Some(shown) => self.turn_to(shown),
            None => self.enter(room),
        }
        if !lost.is_empty() {
            self.notify(msg!("notice-not-reopened", names = lost.join(", ")));
        }
    }

    /// Or else the name of what cannot be had.
    fn document_for(&self, tab: &KeptTab) -> Result<Document<W::Editor>, String> {
        match &tab.origin {
            Origin::Path(path) => {
                let (provenance, text) = self.read(path, Some(tab.kind)).map_err(|_| file_name(path))?;
                Ok(Document::new(Provenance { room: tab.room, ..provenance }, text, &self.surroundings))
            }
            Origin::Sample(name) => {
                let sample = Sample::named(name).ok_or_else(|| name.clone())?;
                Ok(opening::sample_document(sample, self.locale, &self.surroundings))
            }
        }
    }

    /// Returns whether any were left behind.
    pub(super) fn find_drafts(&mut self) -> bool {
        // The drafts on offer are locked, and could not be found again.
        self.offered.clear();
        self.offered = self.surroundings.drafts.as_deref().map(drafts::orphans).unwrap_or_default();
        !self.offered.is_empty()
    }

    /// Asks about the newest of those that were found, as soon as nothing else is being asked.
    pub(super) fn offer_draft(&mut self) {
        let Some(orphan) = self.offered.last().filter(|_| !self.is_asking()) else { return };
        let text = msg!("question-draft", name = orphan.provenance.name.as_str(), lines = orphan.text.lines().count());
        let answers = [
            ("answer-restore-all", FileCommand::RestoreAllDrafts),
            ("answer-restore", FileCommand::RestoreDraft),
            ("answer-delete", FileCommand::DiscardDraft),
            ("answer-later", FileCommand::PutOffDrafts),
        ];
        self.question = Some(match self.offered.len() - 1 {
            0 => Question::new(text, answers.into_iter().skip(1)),
            others => Question::new(msg!("question-more-drafts", first = text, count = others), answers),
        });
    }

    /// Takes the newest drafts, and ends on the newest of all. Each goes in its file's tab, unless that has edits.
    pub(super) fn restore_drafts(&mut self, count: usize) {
        for orphan in self.offered.split_off(self.offered.len().saturating_sub(count)) {
            let document = Document::restored(orphan, &self.surroundings);
            let unedited = |path| self.documents_of(path).find(|own| !own.is_modified()).map(Document::id);
            match document.path().and_then(unedited) {
                Some(own) => self.replace(own, document),
                None => self.add(document),
            }
        }
    }
}
