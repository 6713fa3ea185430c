//! The window. No other module knows egui.

mod app;
mod command;
mod compiler;
mod document;
mod editor;
mod files;
mod help;
#[cfg(target_os = "macos")]
mod macos;
mod menus;
mod page;
mod presenting;
mod shortcuts;
mod study;
mod theme;
mod timeline;
mod transport;
mod welcome;
mod widgets;
mod worker;
mod workspace;

use std::sync::Arc;

pub use app::App;

use crate::base::messages::{Message, msg};
use crate::platform::arrangement::Arrangement;
use crate::platform::dialogs::SystemDialogs;
use crate::platform::launch::Launch;
use crate::platform::surroundings::{Surroundings, has_display};

const LEAST_WINDOW: egui::Vec2 = egui::vec2(760.0, 480.0);

pub fn open_window(launch: Launch) -> Result<(), Message> {
    if !has_display() {
        return Err(msg!("window-no-display"));
    }
    let surroundings = Surroundings::of_this_user();
    let shape = Arrangement::read(surroundings.settings.as_deref()).window;
    let viewport = egui::ViewportBuilder::default()
        .with_title("slanglab")
        .with_app_id("slanglab")
        .with_icon(icon().unwrap_or_default())
        .with_inner_size(egui::vec2(shape.width.into(), shape.height.into()).max(LEAST_WINDOW))
        .with_maximized(shape.is_maximised)
        .with_min_inner_size(LEAST_WINDOW)
        .with_clamp_size_to_monitor_size(true)
        .with_drag_and_drop(true);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    #[cfg(target_os = "macos")]
    let options = macos::without_menu(options);
    let create = |context: &eframe::CreationContext| -> Box<dyn eframe::App> {
        let dialogs = Arc::new(SystemDialogs::new(context));
        Box::new(App::new(&context.egui_ctx, launch, Surroundings { dialogs: Some(dialogs), ..surroundings }))
    };
    eframe::run_native("slanglab", options, Box::new(|context| Ok(create(context)))).map_err(|error| {
        let key = if matches!(error, eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_)) {
            "window-no-connection"
        } else {
            "window-no-opengl"
        };
        // What comes before the last colon is the libraries' inner detail.
        msg!(key, cause = error.to_string().rsplit(": ").next().unwrap_or_default())
    })
}

fn icon() -> Option<egui::IconData> {
    let picture = crate::export::render_svg(include_bytes!("../../assets/icon.svg"), 1.0).ok()?;
    let (width, height) = (picture.width(), picture.height());
    let rgba = picture
        .pixels()
        .iter()
        .map(|pixel| pixel.demultiply())
        .flat_map(|own| [own.red(), own.green(), own.blue(), own.alpha()]);
    Some(egui::IconData { rgba: rgba.collect(), width, height })
}
