//! Writing the document and its exports.

use std::path::{Path, PathBuf};

use super::{FileCommand, Purpose};
use crate::export::{self, Subject};
use crate::files;
use crate::messages::msg;
use crate::pipeline::{Options, compile};
use crate::source::encoding::{Encoding, FileForm};
use crate::ui::App;
use crate::ui::document::{SaveError, file_name};
use crate::views::Compiled;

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
                self.compiler.take_kind_from_name();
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

    pub(super) fn ask_where_to_export(&mut self, context: &egui::Context, subject: Subject) {
        let stem = Path::new(&self.document().provenance.name).with_extension("");
        let name = format!("{}-{}.{}", stem.display(), subject.name(), export_extension(subject));
        self.pick(context, Purpose::Export(subject), "picker-export", Some(name));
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
            path.set_extension(if let Purpose::Export(subject) = purpose {
                export_extension(subject)
            } else {
                provenance.kind.extension()
            });
            is_confirmed = false;
        }
        let (name, exists) = (file_name(&path), path.exists());
        let write = match purpose {
            Purpose::Export(_) if self.document().path().is_some_and(|source| files::is_same_file(source, &path)) => {
                return self.tell(msg!("export-over-source"));
            }
            Purpose::Export(subject) => FileCommand::ExportTo(subject, path),
            _ => FileCommand::SaveTo(path, provenance.form),
        };
        if exists && !is_confirmed {
            return self.ask(msg!("question-replace", name = name), [("answer-replace", write)]);
        }
        self.carry_out(context, write);
    }

    pub(super) fn export_to(&mut self, context: &egui::Context, subject: Subject, path: PathBuf) {
        let (source, name) = (self.document().source().clone(), self.document().provenance.name.clone());
        let options = Options { record: subject.needs_events(source.text()), ..self.compiler.options() };
        let (done, context, locale) = (self.errands.exports.0.clone(), context.clone(), self.locale);
        let export = move || {
            let compiled = Compiled::new(compile(source.text(), options));
            let failure = |problem| msg!("question-not-exported", name = file_name(&path), problem = problem);
            subject.obstacle(&compiled).map_or(Ok(()), |obstacle| Err(failure(obstacle)))?;
            files::write_atomically(&path, files::Worth::Derived, |out| {
                export::write(subject, &compiled, &name, locale, out)
            })
            .map_err(|error| failure(msg!("file-unwritable", cause = files::cause(&error))))?;
            Ok(msg!("notice-exported", name = file_name(&path)))
        };
        self.errands.exports_under_way += 1;
        crate::ui::compiler::spawn_compiling(move || {
            _ = done.send(export());
            context.request_repaint();
        });
    }
}

fn export_extension(subject: Subject) -> &'static str {
    if subject == Subject::Tm { "tm" } else { "txt" }
}
