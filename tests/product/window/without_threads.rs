//! The window with its work done in slices between frames, as where there are no threads.

use egui::Key;
use slanglab::unstable::{Place, Surroundings};

use super::{Home, Window};

#[test]
fn a_long_text_a_long_run_and_the_studies_show_what_they_show_with_threads() {
    let home = Home::new();
    let padding = "{ enough to be compiled in the background }\n".repeat(1500);
    let count = "BEGIN\n  VAR INT i;\n  i := 0;\n  WHILE i < 99999 DO i := i + 1; OD;\n  WRITE(i * 7);\nEND.\n";
    let file = home.write("a.slg", format!("{count}{padding}"));
    let [threaded, sliced] = [Place::OnThreads, Place::InFrames].map(|work| {
        let mut window = Window::new(Some(&file), Surroundings { work, ..Surroundings::default() });
        window.press(Key::F8).expect("699993");
        [Key::F2, Key::F3, Key::F4].map(|key| window.press(key).texts())
    });
    assert_eq!(threaded, sliced);
}
