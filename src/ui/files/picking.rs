//! The wait for a file to be picked. The window says what it waits for, and can always stop waiting.

use std::path::{Path, PathBuf};
use std::sync::mpsc::TryRecvError;

use super::FileCommand;
use super::picker::{Answer, Picker};
use super::question::Question;
use crate::base::messages::msg;
use crate::platform::dialogs::{Reply, Request};
use crate::platform::room::Room;
use crate::ui::App;
use crate::ui::document::file_name;

/// What a file is being picked for.
#[derive(Clone, Copy)]
pub enum Purpose {
    Open,
    Save,
    Export,
}

pub struct Picking {
    purpose: Purpose,
    room: Room,
    picker: Picker,
    /// On show while the system's dialog is open, which may be out of sight.
    reminder: Question,
}

impl App {
    pub(super) fn pick(&mut self, context: &egui::Context, purpose: Purpose, save_as: Option<String>) {
        self.stop_picking();
        let title = self.locale.text(match purpose {
            Purpose::Open => "picker-open",
            Purpose::Save => "answer-save",
            Purpose::Export => "picker-export",
        });
        let near = self.document().path().or(self.store.get().recent.first().map(PathBuf::as_path));
        let folder = near.and_then(Path::parent).map(Path::to_owned).or_else(|| self.surroundings.documents.clone());
        let request = Request { title, folder, save_as, locale: self.locale };
        let answers = [("answer-pick-here", FileCommand::PickInWindow), ("answer-cancel", FileCommand::Cancel)];
        self.errands.picking = Some(Picking {
            purpose,
            room: self.room,
            picker: Picker::open(context, request, self.surroundings.dialogs.clone()),
            reminder: Question::new(msg!("question-dialog-open"), answers).ignoring_clicks_outside(),
        });
    }

    pub(super) fn poll_picker(&mut self, context: &egui::Context) {
        self.hear_dropped_dialogs();
        let Some(mut picking) = self.errands.picking.take() else { return };
        match picking.picker.poll(context) {
            Answer::Pending => {
                let reminds = matches!(picking.picker, Picker::System(..)) && self.errands.question.is_none();
                let command = if reminds { picking.reminder.show(context, self.locale) } else { None };
                self.errands.picking = Some(picking);
                let Some(command) = command else { return };
                self.carry_out(context, command);
            }
            Answer::Cancelled => self.carry_out(context, FileCommand::Cancel),
            Answer::Picked(path, is_confirmed) => {
                // The window's own picker leaves the workspaces' tabs free.
                self.enter(picking.room);
                match picking.purpose {
                    Purpose::Open => self.apply_file(context, FileCommand::OpenPath(path)),
                    purpose => self.write_to_picked(context, purpose, path, is_confirmed),
                }
            }
        }
        context.request_repaint();
    }

    pub(super) fn pick_in_window(&mut self) {
        let Some(picking) = &mut self.errands.picking else { return };
        let Picker::System(request, _) = &picking.picker else { return };
        let own = Picker::in_window(request);
        let dialog = std::mem::replace(&mut picking.picker, own);
        self.drop_picker(dialog);
    }

    pub(super) fn stop_picking(&mut self) {
        if let Some(picking) = self.errands.picking.take() {
            self.drop_picker(picking.picker);
        }
    }

    fn drop_picker(&mut self, picker: Picker) {
        if let (Picker::System(_, reply), Some(dialogs)) = (picker, &self.surroundings.dialogs) {
            dialogs.close();
            self.errands.dropped_dialogs.push(reply);
        }
    }

    /// Not every dialog can be closed. Whoever picks a file in one that was left open must not think it saved.
    fn hear_dropped_dialogs(&mut self) {
        for dialog in std::mem::take(&mut self.errands.dropped_dialogs) {
            match dialog.try_recv() {
                Err(TryRecvError::Empty) => self.errands.dropped_dialogs.push(dialog),
                Ok(Reply::Picked { path, .. }) => self.tell(msg!("question-dialog-dropped", name = file_name(&path))),
                Ok(_) | Err(TryRecvError::Disconnected) => {}
            }
        }
    }
}
