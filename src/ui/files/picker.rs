//! Asks for a file: with the system's dialog on a thread of its own, or in the window where there is none.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};

use crate::messages::Locale;
use crate::ui::room::Room;

#[derive(Clone, Debug)]
pub struct Request {
    pub title: String,
    pub folder: Option<PathBuf>,
    /// The name to offer, when a file is to be written.
    pub save_as: Option<String>,
    pub locale: Locale,
}

pub enum Answer {
    Pending,
    Cancelled,
    /// With whether the dialog has asked before replacing a file.
    Picked(PathBuf, bool),
}

pub enum Picker {
    Native(Request, Receiver<Option<PathBuf>>),
    InWindow(Box<egui_file::FileDialog>),
}

/// rfd answers the same for Cancel as for "no dialog to show", and tells them apart only in its log.
struct RfdLog {
    used_zenity: AtomicBool,
    failed: AtomicBool,
}

static RFD_LOG: RfdLog = RfdLog { used_zenity: AtomicBool::new(false), failed: AtomicBool::new(false) };

impl log::Log for RfdLog {
    fn enabled(&self, metadata: &log::Metadata) -> bool {
        metadata.target().starts_with("rfd")
    }

    fn log(&self, record: &log::Record) {
        if self.enabled(record.metadata()) && record.args().to_string().contains("zenity") {
            let flag = if record.level() == log::Level::Error { &self.failed } else { &self.used_zenity };
            flag.store(true, Ordering::SeqCst);
        }
    }

    fn flush(&self) {}
}

impl Picker {
    pub fn open(context: &egui::Context, request: Request, native: bool) -> Self {
        if !native {
            return Self::in_window(&request);
        }
        if log::set_logger(&RFD_LOG).is_ok() {
            log::set_max_level(log::LevelFilter::Warn);
        }
        RFD_LOG.failed.store(false, Ordering::SeqCst);
        let ((answer, receiver), context, asked) = (mpsc::channel(), context.clone(), request.clone());
        _ = std::thread::Builder::new().spawn(move || {
            _ = answer.send(ask_the_system(&asked));
            context.request_repaint();
        });
        Self::Native(request, receiver)
    }

    pub fn poll(&mut self, context: &egui::Context) -> Answer {
        match self {
            Self::Native(request, receiver) => match receiver.try_recv() {
                Err(TryRecvError::Empty) => Answer::Pending,
                Ok(Some(path)) => Answer::Picked(path, !RFD_LOG.used_zenity.load(Ordering::SeqCst)),
                Ok(None) if !RFD_LOG.failed.load(Ordering::SeqCst) => Answer::Cancelled,
                Ok(None) | Err(TryRecvError::Disconnected) => {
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

    fn in_window(request: &Request) -> Self {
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

fn ask_the_system(request: &Request) -> Option<PathBuf> {
    let mut dialog = rfd::FileDialog::new().set_title(&request.title);
    if let Some(folder) = request.folder.as_ref().filter(|folder| folder.is_dir()) {
        dialog = dialog.set_directory(folder);
    }
    if let Some(name) = &request.save_as {
        return dialog.set_file_name(name).save_file();
    }
    let lower = Room::ALL.into_iter().flat_map(Room::extensions).chain(&["jff", "txt"]).copied();
    let extensions: Vec<String> =
        lower.flat_map(|extension| [extension.to_owned(), extension.to_uppercase()]).collect();
    dialog
        .add_filter(request.locale.text("picker-programs"), &extensions)
        .add_filter(request.locale.text("picker-all-files"), &["*"])
        .pick_file()
}
