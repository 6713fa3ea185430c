//! The window, driven without a screen.

use egui::{Event, Key, Modifiers, RawInput, Rect, pos2, vec2};
use slanglab::unstable::{App, Launch, Surroundings};

/// A frame is input, layout and tessellation.
pub struct Window {
    pub context: egui::Context,
    pub app: App,
    time: f64,
}

impl Window {
    pub fn open(text: &str, page: Key) -> Self {
        let (context, file) = (egui::Context::default(), tempfile::NamedTempFile::with_suffix(".txt").unwrap());
        std::fs::write(&file, text).unwrap();
        let app = App::new(
            &context,
            Launch { files: vec![file.path().to_owned()], ..Launch::default() },
            Surroundings::default(),
        );
        let mut window = Self { context, app, time: 0.0 };
        window.frame(vec![key(page, Modifiers::COMMAND)]);
        window.settle();
        window.click(pos2(380.0, 160.0));
        window.settle();
        window
    }

    pub fn frame(&mut self, events: Vec<Event>) {
        self.time += 1.0 / 60.0;
        let screen_rect = Some(Rect::from_min_size(pos2(0.0, 0.0), vec2(1366.0, 768.0)));
        let mut output =
            self.context.run_ui(RawInput { screen_rect, time: Some(self.time), events, ..RawInput::default() }, |ui| {
                self.app.show(ui)
            });
        divan::black_box(self.context.tessellate(std::mem::take(&mut output.shapes), 1.0));
        output.drop_without_applying_deltas();
    }

    pub fn settle(&mut self) {
        while self.app.is_busy() {
            self.frame(Vec::new());
        }
        self.frame(Vec::new());
    }

    fn click(&mut self, pos: egui::Pos2) {
        for pressed in [true, false] {
            let button =
                Event::PointerButton { pos, button: egui::PointerButton::Primary, pressed, modifiers: Modifiers::NONE };
            self.frame(vec![Event::PointerMoved(pos), button]);
        }
    }
}

pub fn key(key: Key, modifiers: Modifiers) -> Event {
    Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers }
}
