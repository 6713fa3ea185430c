//! Writing the document and its exports.

use std::path::{Path, PathBuf};

use super::export_dialog::{Answer, ExportDialog};
use super::{FileCommand, Purpose};
use crate::base::messages::msg;
use crate::base::source::encoding::{Encoding, FileForm};
use crate::compiler::pipeline::{Options, compile};
use crate::export::{Format, Item, Job, Snapshot};
use crate::platform::files;
use crate::platform::room::Room;
use crate::ui::App;
use crate::ui::document::{SaveError, file_name};
use crate::ui::workspace::Workspace;
use crate::views::compiler::Compiled;

impl App {
    pub(super) fn save(&mut self, context: &egui::Context) {
        let document = self.document();
        let Some(path) = document.path().map(Path::to_owned) else {
            return self.carry_out(context, FileCommand::SaveAs);
        };
        if document.has_changed_on_disk() && path.exists() {
            let text = msg!("question-overwrite-newer", name = file_name(&path));
            return self.ask(
                text,
                [
                    ("answer-save-as", FileCommand::SaveAs),
                    ("answer-replace", FileCommand::SaveTo(path, document.provenance.form)),
                ],
            );
        }
        self.save_to(context, path, document.provenance.form);
    }

    pub(super) fn save_to(&mut self, context: &egui::Context, path: PathBuf, form: FileForm) {
        let name = file_name(&path);
        match self.document_mut().save(&path, form) {
            Ok(()) => {
                self.change_settings(|settings| settings.add_recent(&path));
                self.notify(msg!("notice-saved", name = name));
                self.workspace_mut().follow_name();
                if let Some(then) = self.errands.after_saving.take() {
                    self.apply_file(context, then);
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

    pub(super) fn export_workspace(&mut self) {
        self.errands.export_dialog = ExportDialog::new(self.workspace().exports());
        if self.errands.export_dialog.is_none() {
            self.notify(msg!("export-nothing"));
        }
    }

    /// Nothing is given for a panel that holds too much.
    pub(in crate::ui) fn export_panel(&mut self, snapshot: Option<Snapshot>) {
        match snapshot {
            Some(snapshot) => self.errands.export_dialog = ExportDialog::new(vec![Item::Panels(vec![snapshot])]),
            None => self.tell(msg!("export-panel-too-big")),
        }
    }

    pub(super) fn show_export_dialog(&mut self, context: &egui::Context) {
        let Some(mut dialog) = self.errands.export_dialog.take() else { return };
        let name = self.document().provenance.name.clone();
        let Some(compiler) = self.workspaces.iter().find_map(Workspace::compiler) else { return };
        let job = Job { compiled: compiler.compiled(), name: &name, locale: self.locale, inputs: compiler.inputs() };
        match dialog.show(context, &job) {
            None => return self.errands.export_dialog = Some(dialog),
            Some(Answer::Cancel) => {}
            Some(Answer::Copied(notice)) => self.notify(notice),
            Some(Answer::Save(item, format)) => {
                let name = format!(
                    "{}-{}",
                    Path::new(&name).with_extension("").display(),
                    item.file_name(format, self.locale)
                );
                self.errands.to_export = Some((item, format));
                self.pick(context, Purpose::Export, Some(name));
            }
        }
        context.request_repaint();
    }

    pub(super) fn write_to_picked(
        &mut self,
        context: &egui::Context,
        purpose: Purpose,
        mut path: PathBuf,
        mut is_confirmed: bool,
    ) {
        let provenance = &self.document().provenance;
        if path.extension().is_none() {
            path.set_extension(match (purpose, &self.errands.to_export) {
                (Purpose::Export, Some((item, format))) => item.extension(*format, self.locale),
                _ if self.room == Room::Compiler => provenance.kind.extension(),
                // The extension may be what says that a grammar is EBNF.
                _ => self
                    .room
                    .extensions()
                    .iter()
                    .find(|own| provenance.name.ends_with(&format!(".{own}")))
                    .unwrap_or(&self.room.extensions()[0]),
            });
            is_confirmed = false;
        }
        let (name, exists) = (file_name(&path), path.exists());
        let write = match purpose {
            Purpose::Export
                if Room::ALL
                    .iter()
                    .filter_map(|&room| self.document_in(room).path())
                    .any(|own| files::is_same_file(own, &path)) =>
            {
                return self.tell(msg!("export-over-source"));
            }
            Purpose::Export => FileCommand::ExportTo(path),
            _ => FileCommand::SaveTo(path, provenance.form),
        };
        if exists && !is_confirmed {
            return self.ask(msg!("question-replace", name = name), [("answer-replace", write)]);
        }
        self.carry_out(context, write);
    }

    pub(super) fn export_to(&mut self, path: PathBuf) {
        let Some((item, chosen)) = self.errands.to_export.take() else { return };
        // As on the command line, an extension that the user has typed names the format.
        let format = Format::of_file(&path).filter(|format| item.formats().contains(format)).unwrap_or(chosen);
        let source = self.document().source().clone();
        let name = self.document().provenance.name.clone();
        let (options, inputs) = self.workspace().options_and_inputs();
        let subject = if let Item::Compiled(subject) = item { Some(subject) } else { None };
        let options = Options { record: subject.is_some_and(|subject| subject.needs_events(source.text())), ..options };
        let locale = self.locale;
        let export = move || {
            let compiled = Compiled::new(compile(if subject.is_some() { source.text() } else { "" }, options));
            let job = Job { compiled: &compiled, name: &name, locale, inputs: &inputs };
            let failure = |problem| msg!("question-not-exported", name = file_name(&path), problem = problem);
            Format::refusal_of(&path)
                .or_else(|| item.obstacle(&job, format))
                .map_or(Ok(()), |obstacle| Err(failure(obstacle)))?;
            files::write_atomically(&path, files::Worth::Derived, |out| item.write(&job, format, out))
                .map_err(|error| failure(msg!("file-unwritable", cause = files::cause(&error))))?;
            Ok(msg!("notice-exported", name = file_name(&path)))
        };
        self.errands.exports.push(self.runner.once(export));
    }
}
