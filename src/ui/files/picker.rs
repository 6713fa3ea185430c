//! Asks for a file: with the system's dialog on a thread of its own, or in the window.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use crate::platform::dialogs::{Dialogs, Reply, Request};

pub enum Answer {
    Pending,
    Cancelled,
    /// With whether the dialog has asked before replacing a file.
    Picked(PathBuf, bool),
}

pub enum Picker {
    System(Request, Receiver<Reply>),
    InWindow(Box<egui_file::FileDialog>),
}

impl Picker {
    pub fn open(context: &egui::Context, request: Request, dialogs: Option<Arc<dyn Dialogs>>) -> Self {
        let Some(dialogs) = dialogs else { return Self::in_window(&request) };
        let (reply, receiver) = mpsc::channel();
        let (context, asked) = (context.clone(), request.clone());
        _ = std::thread::Builder::new().spawn(move || {
            _ = reply.send(dialogs.ask(&asked));
            context.request_repaint();
        });
        Self::System(request, receiver)
    }

    pub fn poll(&mut self, context: &egui::Context) -> Answer {
        match self {
            Self::System(request, receiver) => match receiver.try_recv() {
                Err(TryRecvError::Empty) => Answer::Pending,
                Ok(Reply::Picked { path, has_asked_to_replace }) => Answer::Picked(path, has_asked_to_replace),
                Ok(Reply::Cancelled) => Answer::Cancelled,
                Ok(Reply::NoDialog) | Err(TryRecvError::Disconnected) => {
                    *self = Self::in_window(request);
                    self.poll(context)
                }
            },
            Self::InWindow(dialog) => match (dialog.show(context).state(), dialog.path()) {
                (egui_file::State::Open, _) => Answer::Pending,
                (egui_file::State::Selected, Some(path)) => Answer::Picked(path.to_owned(), false),
                _ => Answer::Cancelled,
            },
        }
    }

    pub fn in_window(request: &Request) -> Self {
        let text = |key| request.locale.text(key).into();
        let dialog = if request.save_as.is_some() {
            egui_file::FileDialog::save_file()
        } else {
            egui_file::FileDialog::open_file()
        };
        let mut dialog = dialog
            .initial_path(request.folder.clone().or_else(|| std::env::current_dir().ok()).unwrap_or_default())
            .default_filename(request.save_as.clone().unwrap_or_default())
            .title(&request.title)
            .anchor(egui::Align2::CENTER_CENTER, [0.0, 0.0])
            .default_size([560.0, 360.0])
            .show_rename(false)
            .show_new_folder(false)
            .open_button_text(text("picker-open"))
            .save_button_text(text("answer-save"))
            .cancel_button_text(text("answer-cancel"))
            .refresh_button_hover_text(text("picker-refresh"))
            .parent_folder_button_hover_text(text("picker-parent"))
            .file_label_text(text("picker-file"))
            .show_hidden_checkbox_text(text("picker-hidden"));
        dialog.open();
        Self::InWindow(Box::new(dialog))
    }
}
