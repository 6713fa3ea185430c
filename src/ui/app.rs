//! The window as a whole: each frame draws the state, and then carries out the commands that it gave.

use std::path::PathBuf;
use std::sync::Arc;

use egui::{Align, Layout, ThemePreference, Ui, ViewportCommand};

use super::command::{Command, CompilerCommand, Outbox};
use super::document::Document;
use super::files::{Errands, unsaved_document};
use super::help::Help;
use super::shortcuts::read_shortcuts;
use super::theme::{self, GAP, Palette};
use super::widgets::card::child;
use super::workspace::Workspace;
use crate::base::messages::{Locale, Message};
use crate::compiler::pipeline::Options;
use crate::platform::dialogs::Dialogs;
use crate::platform::launch::{Launch, system_locale};
use crate::platform::room::Room;
use crate::platform::settings::{Settings, Store, Theme, ZOOM_RANGE};
use crate::platform::work::{Place, Runner};

const MENU_HEIGHT: f32 = 34.0;
/// A window smaller than this, as it is at a great zoom, shows part of a layout of this size.
const LEAST_SIZE: egui::Vec2 = egui::vec2(440.0, 240.0);
const NOTICE_SECONDS: f64 = 8.0;
const ZOOM_STEP: f32 = 0.1;

/// What the window finds around it.
#[derive(Clone, Debug, Default)]
pub struct Surroundings {
    pub settings: Option<PathBuf>,
    pub drafts: Option<PathBuf>,
    /// Where the first file dialog starts. Otherwise that is the working folder.
    pub documents: Option<PathBuf>,
    /// Without them, files are picked in the window.
    pub dialogs: Option<Arc<dyn Dialogs>>,
    pub locale: Locale,
    pub work: Place,
}

impl Surroundings {
    pub fn of_this_user(dialogs: Arc<dyn Dialogs>) -> Self {
        Self {
            settings: dirs::config_dir().map(|folder| folder.join("slanglab")),
            drafts: dirs::data_local_dir().map(|folder| folder.join("slanglab").join("drafts")),
            documents: dirs::document_dir(),
            dialogs: Some(dialogs),
            locale: system_locale(),
            work: Place::OnThreads,
        }
    }
}

pub struct App {
    pub(super) surroundings: Surroundings,
    pub(super) runner: Runner,
    pub(super) store: Store,
    pub(super) locale: Locale,
    pub(super) room: Room,
    /// One for each room.
    pub(super) workspaces: Vec<Workspace>,
    pub(super) errands: Errands,
    /// A passing remark beside the menus, with the time at which it was first shown.
    pub(super) notice: Option<(Message, Option<f64>)>,
    help: Help,
    title: String,
}

impl App {
    pub fn new(context: &egui::Context, launch: Launch, surroundings: Surroundings) -> Self {
        theme::install(context);
        context.options_mut(|options| options.zoom_with_keyboard = false);
        let (store, trouble) = Store::open(surroundings.settings.as_deref());
        let locale = launch.locale.or(store.get().language).unwrap_or(surroundings.locale);
        let welcome = |room: Room| {
            let sample = room.welcome();
            unsaved_document(room, sample.file_name.to_owned(), &sample.text_in(locale), surroundings.drafts.clone())
        };
        let woken = context.clone();
        let runner = Runner::new(surroundings.work, move || woken.request_repaint());
        let recovery = launch.recovery.unwrap_or(store.get().recovery);
        let options = Options { recovery, generator: launch.generator, passes: launch.passes, ..Options::default() };
        let mut app = Self {
            locale,
            room: Room::Compiler,
            workspaces: Room::ALL.map(|room| Workspace::new(context, &runner, welcome(room), options)).into(),
            errands: Errands::new(context),
            notice: trouble.map(|trouble| (trouble, None)),
            help: Help::default(),
            title: String::new(),
            runner,
            store,
            surroundings,
        };
        app.apply_look(context);
        if let Some(file) = &launch.file {
            app.open_path(context, file, launch.kind);
        }
        if !app.errands.is_asking() {
            app.offer_draft();
        }
        app
    }

    /// Whether a compilation, a motion of the machine or an export has yet to finish.
    pub fn is_busy(&self) -> bool {
        let works_unseen = |workspace: &Workspace| workspace.works_unseen() && workspace.is_busy();
        self.workspace().is_busy() || self.workspaces.iter().any(works_unseen) || self.errands.is_exporting()
    }

    pub fn show(&mut self, ui: &mut Ui) {
        let (context, outbox) = (ui.ctx().clone(), Outbox::default());
        if !self.errands.is_asking() && !self.workspace().is_asking() {
            read_shortcuts(&context, &outbox);
        }
        // The keys typed before a shortcut in the same frame come first.
        let shortcuts = outbox.take();
        for workspace in &mut self.workspaces {
            if workspace.works_unseen() || workspace.document().provenance.room == self.room {
                workspace.advance(&context);
            }
        }
        let whole = egui::Rect::from_min_size(ui.max_rect().min, ui.max_rect().size().max(LEAST_SIZE));
        ui.painter().rect_filled(whole, 0, Palette::of(ui).window);
        let (menus, rest) = whole.split_top_bottom_at_y(whole.top() + MENU_HEIGHT);
        self.expire_notice(&context);
        self.show_menus(
            &mut child(ui, ("menus", ""), menus.shrink2(egui::vec2(GAP, 4.0)), Layout::top_down(Align::Min)),
            &outbox,
        );
        let (rect, locale) = (rest.shrink(GAP).with_min_y(rest.top()), self.locale);
        self.workspace_mut().show(ui, rect, locale, &outbox);
        self.help.show(&context, self.locale);
        self.follow_edits(&context);
        for command in shortcuts.into_iter().chain(outbox.take()) {
            self.apply(&context, command);
            self.follow_edits(&context);
            context.request_repaint();
        }
        outbox.take_export().into_iter().for_each(|snapshot| self.export_panel(snapshot));
        self.attend_to_files(&context);
        self.follow_edits(&context);
        self.workspaces.iter_mut().for_each(Workspace::end_frame);
        self.update_title(&context);
    }

    fn apply(&mut self, context: &egui::Context, command: Command) {
        let zoom = self.store.get().zoom;
        match command {
            Command::File(command) => self.apply_file(context, command),
            Command::Edit(command) => self.document_mut().editor.apply(context, command),
            Command::Enter(room) => self.enter(room),
            Command::ZoomIn => self.set_zoom(context, zoom + ZOOM_STEP),
            Command::ZoomOut => self.set_zoom(context, zoom - ZOOM_STEP),
            Command::ZoomReset => self.set_zoom(context, 1.0),
            Command::SetTheme(theme) => {
                self.change_settings(|settings| settings.theme = theme);
                self.apply_look(context);
            }
            Command::SetLocale(locale) => {
                self.locale = locale;
                self.change_settings(|settings| settings.language = Some(locale));
            }
            Command::Help => self.help.toggle(self.room),
            command => {
                if let Command::Compiler(CompilerCommand::SetRecovery(recovery)) = command {
                    self.change_settings(|settings| settings.recovery = recovery);
                }
                self.workspace_mut().apply(context, command);
            }
        }
    }

    /// The one on show.
    pub(super) fn workspace(&self) -> &Workspace {
        &self.workspaces[self.place_of(self.room)]
    }

    pub(super) fn workspace_mut(&mut self) -> &mut Workspace {
        let place = self.place_of(self.room);
        &mut self.workspaces[place]
    }

    fn place_of(&self, room: Room) -> usize {
        self.workspaces.iter().position(|workspace| workspace.document().provenance.room == room).unwrap_or_default()
    }

    pub(super) fn enter(&mut self, room: Room) {
        if std::mem::replace(&mut self.room, room) != room {
            self.document_mut().editor.has_been_away = true;
            self.errands.look_at_disk();
        }
    }

    pub(super) fn document(&self) -> &Document {
        self.document_in(self.room)
    }

    pub(super) fn document_in(&self, room: Room) -> &Document {
        self.workspaces[self.place_of(room)].document()
    }

    pub(super) fn document_mut(&mut self) -> &mut Document {
        self.workspace_mut().document_mut()
    }

    /// In the document's own workspace, which is then shown.
    pub(super) fn replace_document(&mut self, document: Document) {
        self.enter(document.provenance.room);
        self.document().give_up_draft();
        self.workspace_mut().open(document);
    }

    fn follow_edits(&mut self, context: &egui::Context) {
        self.workspaces.iter_mut().for_each(Workspace::follow_edits);
        if self.workspace().is_stale() {
            context.request_repaint();
        }
    }

    pub(super) fn change_settings(&mut self, change: impl Fn(&mut Settings)) {
        if let Err(trouble) = self.store.change(change) {
            self.notify(trouble);
        }
    }

    pub(super) fn notify(&mut self, message: Message) {
        self.notice = Some((message, None));
    }

    fn expire_notice(&mut self, context: &egui::Context) {
        let now = context.input(|input| input.time);
        let Some((_, since)) = &mut self.notice else { return };
        let left = *since.get_or_insert(now) + NOTICE_SECONDS - now;
        if left > 0.0 { context.request_repaint_after_secs(left as f32 + 0.3) } else { self.notice = None }
    }

    fn set_zoom(&mut self, context: &egui::Context, zoom: f32) {
        let zoom = ((zoom / ZOOM_STEP).round() * ZOOM_STEP).clamp(*ZOOM_RANGE.start(), *ZOOM_RANGE.end());
        self.change_settings(|settings| settings.zoom = zoom);
        self.apply_look(context);
    }

    fn apply_look(&self, context: &egui::Context) {
        context.set_zoom_factor(self.store.get().zoom);
        context.options_mut(|options| options.fallback_theme = egui::Theme::Light);
        context.set_theme(match self.store.get().theme {
            Theme::System => ThemePreference::System,
            Theme::Light => ThemePreference::Light,
            Theme::Dark => ThemePreference::Dark,
        });
    }

    fn update_title(&mut self, context: &egui::Context) {
        let title = format!("{} – slanglab", self.document().title());
        if title != self.title {
            context.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for App {
    /// This is all that runs while the window is minimised or covered.
    fn logic(&mut self, context: &egui::Context, _frame: &mut eframe::Frame) {
        self.attend_to_closing(context);
    }

    fn ui(&mut self, ui: &mut Ui, _frame: &mut eframe::Frame) {
        self.show(ui);
    }
}
