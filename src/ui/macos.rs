//! What the window needs on macOS alone.

use winit::platform::macos::EventLoopBuilderExtMacOS;

/// The Quit in winit's menu ends the process unasked. Without that menu, Cmd+Q is one of our shortcuts.
pub fn without_menu(mut options: eframe::NativeOptions) -> eframe::NativeOptions {
    options.event_loop_builder = Some(Box::new(|builder| _ = builder.with_default_menu(false)));
    options
}
