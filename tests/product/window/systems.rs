//! What differs between systems: a Mac's keys, and a screen that is too small for the window.

use egui::os::OperatingSystem;
use egui::{Key, Modifiers, ViewportCommand, ViewportId, vec2};
use slanglab::unstable::Locale;

use super::{Home, Window};

/// As a Mac reports it.
const CMD: Modifiers = Modifiers::MAC_CMD.plus(Modifiers::COMMAND);
const PROGRAM: &str = "BEGIN\n  VAR INT total;\n  WRITE(7);\nEND.\n";

impl Window {
    fn on_a_mac(&mut self) -> &mut Self {
        self.0.ctx.set_os(OperatingSystem::Mac);
        self.settle()
    }

    fn cmd(&mut self, key: Key) -> &mut Self {
        self.press_with(CMD, key)
    }

    /// Whether the next frame asks to be maximised, on a screen of this size.
    fn maximises_on(&mut self, width: f32, height: f32) -> bool {
        self.0.input_mut().viewports.entry(ViewportId::ROOT).or_default().monitor_size = Some(vec2(width, height));
        self.0.step();
        self.0.output().viewport_output[&ViewportId::ROOT].commands.contains(&ViewportCommand::Maximized(true))
    }
}

#[test]
fn a_mac_is_told_of_cmd_and_of_no_key_that_the_system_takes() {
    let mut window = Window::sample("sum.slg");
    window.on_a_mac().click("File").expect("Shift+Cmd+S").expect("Cmd+Q").press(Key::Escape);
    window.press(Key::F1).click("Shortcuts").expect("Cmd+1 opens").expect("Cmd+Enter").expect("Option+Cmd+F");
    window.expect_no("Cmd+H").expect_no("Cmd+Space").expect_no("Cmd+Tab").expect_no("F11");
    let with_ctrl: Vec<String> = window.texts().into_iter().filter(|text| text.contains("Ctrl")).collect();
    assert_eq!(with_ctrl, ["Ctrl+Tab", "Ctrl+Shift+Tab", "Ctrl+Space"]);
}

#[test]
fn no_wording_names_ctrl_where_a_mac_has_cmd() {
    for locale in Locale::ALL {
        assert_eq!(locale.catalogue().lines().find(|line| line.contains("Ctrl+")), None);
    }
}

#[test]
fn a_mac_has_other_keys_to_replace_and_complete() {
    let (mut window, _home) = Window::with_text("a.slg", PROGRAM);
    window.on_a_mac().go_to_line(3).type_text("to").press(Key::Escape);
    for (modifiers, key) in [(Modifiers::CTRL, Key::Space), (CMD, Key::I)] {
        window.press_with(modifiers, key).press(Key::Enter);
        assert!(window.source().contains("\ntotal  WRITE"), "{key:?}");
        window.cmd(Key::Z);
    }
    window.cmd(Key::H).expect_no("Replace with");
    window.press_with(CMD | Modifiers::ALT, Key::F).expect("Replace with");
}

#[test]
fn f7_steps_over_on_a_mac() {
    let after = |key| {
        let (mut window, _home) = Window::with_text("a.slg", PROGRAM);
        window.on_a_mac().press(key).texts()
    };
    assert_eq!(after(Key::F7), after(Key::F11));
    assert_ne!(after(Key::F7), after(Key::F20));
}

#[test]
fn cmd_and_an_arrow_go_to_the_ends_of_the_line_and_of_the_text() {
    let (mut window, _home) = Window::with_text("a.slg", "one\n  two words\nthree");
    window.on_a_mac().go_to_line(2).cmd(Key::ArrowRight).type_text(">").cmd(Key::ArrowLeft).type_text("<");
    window.cmd(Key::ArrowUp).type_text("^").cmd(Key::ArrowDown).type_text("$");
    assert_eq!(window.source(), "^one\n  <two words>\nthree$");
    window.cmd(Key::Backspace).cmd(Key::Backspace).press_with(CMD | Modifiers::SHIFT, Key::ArrowLeft).type_text("2");
    assert_eq!(window.source(), "^one\n  2");
}

#[test]
fn cmd_q_asks_about_unsaved_text() {
    let (mut window, home) = Window::with_text("a.slg", PROGRAM);
    window.on_a_mac().go_to_line(1).type_text("{ mine }").cmd(Key::Q).expect("Save them first?").click("Save");
    assert!(home.read("a.slg").starts_with("{ mine }"));
}

#[test]
fn a_mac_keeps_the_size_and_not_a_stale_maximised() {
    let home = Home::new();
    let mut window = home.launch(None);
    window.on_a_mac().0.input_mut().viewports.entry(ViewportId::ROOT).or_default().maximized = Some(true);
    window.settle().settle();
    assert!(home.read("settings/arrangement.json").contains(r#""maximised": false"#));
}

#[test]
fn a_window_as_large_as_the_screen_is_maximised_when_it_appears_and_not_later() {
    assert!(!Window::sample("sum.slg").maximises_on(1920.0, 1080.0));
    let mut window = Window::sample("sum.slg");
    assert!(window.maximises_on(1366.0, 768.0));
    assert!(!window.settle().maximises_on(1366.0, 768.0));
}
