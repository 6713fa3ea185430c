//! The promise that nothing is lost, at its edges: old drafts, a hidden window, a hidden dialog, and links.

use std::fs::{self, File};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::time::{Duration, SystemTime};

use egui::{Key, Modifiers, RawInput, ViewportCommand, ViewportEvent, ViewportId};
use slanglab::unstable::{Dialogs, Reply, Request, Surroundings};

use super::{Home, Window};
use crate::slanglab;

const PROGRAM: &str = "BEGIN\n  WRITE(7);\nEND.\n";
/// As long as the program, so that only its bytes tell it apart.
const NEWER: &str = "BEGIN\n  WRITE(8);\nEND.\n";

impl Home {
    fn set_age(&self, name: &str, hours: u64) {
        let time = SystemTime::now() - Duration::from_secs(3600 * hours);
        File::options().write(true).open(self.path(name)).unwrap().set_modified(time).unwrap();
    }

    /// A stored draft, as one of `a.slg` that is two hours old.
    fn leave_draft(&self, stored: &str) {
        let mut draft: serde_json::Value = serde_json::from_str(stored).unwrap();
        draft["path"] = self.path("a.slg").to_str().into();
        self.write("drafts/draft-1.json", draft.to_string());
        self.set_age("drafts/draft-1.json", 2);
    }
}

#[test]
fn a_restored_draft_never_replaces_a_changed_file_unasked() {
    let home = Home::new();
    home.launch(Some(&home.write("a.slg", PROGRAM))).go_to_line(1).type_text("{ mine }");
    home.write("a.slg", NEWER);
    home.set_age("a.slg", 9);
    // Keeping the text and being killed again does not make the draft forget.
    home.launch(None).click("Restore it").expect("Another program has changed a.slg").press(Key::Enter);
    let mut window = home.launch(None);
    window.click("Restore it").press(Key::Escape).ctrl(Key::S).expect("Saving would replace those changes");
    assert_eq!(home.read("a.slg"), NEWER);
    window.click("Replace").go_to_line(1).type_text("{ more }").ctrl(Key::S).expect_no("Another program");
    assert!(home.read("a.slg").contains("{ mine }") && home.read("a.slg").contains("{ more }"));
}

#[test]
fn a_draft_2_knows_its_file_by_its_bytes_and_not_by_its_date() {
    for (contents, is_changed) in [(PROGRAM, false), (NEWER, true)] {
        let home = Home::new();
        home.leave_draft(include_str!("../../stored/draft-2.json"));
        home.write("a.slg", contents);
        let mut window = home.launch(None);
        assert_eq!(window.click("Restore it").shows("Another program has changed"), is_changed);
        assert_eq!(window.source(), format!("{{ mine }}{PROGRAM}"));
    }
}

#[test]
fn a_draft_1_asks_only_if_its_file_is_newer() {
    for (hours, is_newer) in [(3, false), (1, true)] {
        let home = Home::new();
        home.leave_draft(include_str!("../../stored/draft-1.json"));
        home.write("a.slg", PROGRAM);
        home.set_age("a.slg", hours);
        // An edit rewrites the draft in the present version, later than the file.
        home.launch(None).click("Restore it").press(Key::Escape).go_to_line(1).type_text("{ mine }");
        let mut window = home.launch(None);
        window.click("Restore it").press(Key::Escape).ctrl(Key::S);
        assert_eq!(window.shows("Saving would replace those changes"), is_newer);
        assert_eq!(fs::read(home.path("a.slg")).unwrap() == PROGRAM.as_bytes(), is_newer);
    }
}

impl Window {
    /// Does what eframe does, which draws no frame then. Returns what the program asks of its window.
    fn close_while_minimised(&mut self) -> Vec<ViewportCommand> {
        let mut input = RawInput::default();
        let viewport = input.viewports.entry(ViewportId::ROOT).or_default();
        viewport.minimized = Some(true);
        viewport.events.push(ViewportEvent::Close);
        let mut output = self.0.ctx.clone().run_logic(&input, |context| {
            eframe::App::logic(self.0.state_mut(), context, &mut eframe::Frame::_new_kittest());
        });
        output.viewport_commands.remove(&ViewportId::ROOT).unwrap_or_default()
    }
}

#[test]
fn a_minimised_window_comes_back_to_ask_before_it_closes() {
    let (mut window, _home) = Window::with_text("a.slg", PROGRAM);
    assert!(!window.close_while_minimised().contains(&ViewportCommand::CancelClose));
    let asked = window.go_to_line(1).type_text("{ mine }").press(Key::F3).close_while_minimised();
    assert!(asked.contains(&ViewportCommand::CancelClose) && asked.contains(&ViewportCommand::Minimized(false)));
    window.settle().expect("a.slg has changes that are not saved");
}

/// Dialogs that stay open until the test answers them.
#[derive(Debug)]
struct Hidden {
    replies: Mutex<mpsc::Receiver<Reply>>,
    closings: AtomicUsize,
}

impl Dialogs for Hidden {
    fn ask(&self, _: &Request) -> Reply {
        self.replies.lock().unwrap().recv().unwrap_or(Reply::Cancelled)
    }

    fn close(&self) {
        self.closings.fetch_add(1, Ordering::SeqCst);
    }
}

impl Window {
    /// With the system's dialog for Save as open.
    fn saving_as(home: &Home) -> (Self, Arc<Hidden>, mpsc::Sender<Reply>) {
        let (reply, replies) = mpsc::channel();
        let hidden = Arc::new(Hidden { replies: replies.into(), closings: 0.into() });
        let surroundings =
            Surroundings { dialogs: Some(hidden.clone()), documents: Some(home.path("")), ..Surroundings::default() };
        let mut window = Self::new(Some(&home.write("a.slg", PROGRAM)), surroundings);
        window.press_with(Modifiers::COMMAND | Modifiers::SHIFT, Key::S).expect("file dialog is open");
        (window, hidden, reply)
    }

    #[track_caller]
    fn wait_for(&mut self, text: &str) -> &mut Self {
        for _ in 0..3000 {
            if !self.shows(text) {
                std::thread::sleep(Duration::from_millis(10));
                self.settle();
            }
        }
        self.expect(text)
    }
}

#[test]
fn the_systems_dialog_is_waited_for_until_it_answers() {
    let home = Home::new();
    let (mut window, hidden, reply) = Window::saving_as(&home);
    window.click("Samples").expect("file dialog is open");
    reply.send(Reply::Picked { path: home.path("b.slg"), has_asked_to_replace: true }).unwrap();
    window.wait_for("Saved b.slg").expect_no("file dialog is open");
    assert_eq!((home.read("b.slg").as_str(), hidden.closings.load(Ordering::SeqCst)), (PROGRAM, 0));
}

#[test]
fn a_dialog_out_of_sight_gives_way_to_the_windows_own_picker() {
    let home = Home::new();
    let (mut window, hidden, _reply) = Window::saving_as(&home);
    window.click("Pick the file here").expect_no("file dialog is open").pick("b.slg", "Save").expect("Saved b.slg");
    assert_eq!((home.read("b.slg").as_str(), hidden.closings.load(Ordering::SeqCst)), (PROGRAM, 1));
}

#[test]
fn a_cancelled_dialog_frees_the_window_and_its_late_answer_writes_nothing() {
    let home = Home::new();
    let (mut window, hidden, reply) = Window::saving_as(&home);
    window.click("Cancel").ctrl(Key::N).expect("untitled.slg");
    reply.send(Reply::Picked { path: home.path("a.slg"), has_asked_to_replace: true }).unwrap();
    window.wait_for("Nothing was done with a.slg");
    assert_eq!((home.read("a.slg").as_str(), hidden.closings.load(Ordering::SeqCst)), (PROGRAM, 1));
}

#[test]
fn saving_and_exporting_keep_hard_links_together_and_spare_the_source() {
    let home = Home::new();
    let source = home.write("a.slg", PROGRAM);
    fs::hard_link(&source, home.path("twin.txt")).unwrap();
    fs::hard_link(home.write("out.txt", "old"), home.path("copy.txt")).unwrap();
    let mut window = home.launch(Some(&source));
    window.go_to_line(1).type_text("{ mine }").ctrl(Key::S).expect_no("a.slg •");
    window.ctrl(Key::E).click("Save to a file…").pick("twin.txt", "Save").expect("its own source").click("OK");
    window.ctrl(Key::E).click("Save to a file…").pick("out.txt", "Save").click("Replace");
    assert!(home.read("copy.txt").contains("WRITE(7);"));
    drop(window);
    home.launch(None).expect_no("unsaved changes");

    let export = |name| slanglab(&["export", "tm", "-o", home.path(name).to_str().unwrap()], &source, "").code;
    assert_eq!((export("out.txt"), export("twin.txt")), (0, 2));
    assert!(home.read("copy.txt").contains("HALT"));
    assert_eq!(home.read("twin.txt"), format!("{{ mine }}{PROGRAM}"));
}

#[cfg(unix)]
#[test]
fn saving_and_exporting_write_through_a_dangling_symbolic_link() {
    let home = Home::new();
    let links = [("link.slg", "real.slg"), ("link.txt", "real.txt"), ("link.tm", "real.tm")];
    links.iter().for_each(|(name, target)| std::os::unix::fs::symlink(target, home.path(name)).unwrap());
    home.write("real.slg", PROGRAM);
    let mut window = home.launch(Some(&home.path("link.slg")));
    fs::remove_file(home.path("real.slg")).unwrap();
    window.ctrl(Key::S).ctrl(Key::E).click("Save to a file…").pick("link.txt", "Save");
    slanglab(&["export", "tm", "-o", home.path("link.tm").to_str().unwrap()], &home.path("link.slg"), "");
    assert_eq!(home.read("real.slg"), PROGRAM);
    assert!(home.read("real.txt").contains("WRITE(7);") && home.read("real.tm").contains("HALT"));
    assert!(links.iter().all(|(name, _)| home.path(name).is_symlink()));
}
