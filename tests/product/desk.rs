//! The window's handling of files, driven with commands alone: no egui and no background work on threads.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use slanglab::unstable::FileCommand::{
    self, CloseAll, CloseShown, New, Open, OpenPaths, Picked, Quit, Save, SaveAs, TurnBy,
};
use slanglab::unstable::{
    Contents, Desk, Disk, Document, Edit, Editable, FileForm, Fingerprint, Format, Holder, Item, Launch, Locale,
    Message, Place, Room, Runner, Shelf, Source, Stamp, Subject, Surroundings, Worth,
};

const PROGRAM: &str = "BEGIN WRITE(7); END.";

struct Text(Arc<Source>, Vec<Edit>);

impl Editable for Text {
    fn new(text: String) -> Self {
        Self(Arc::new(Source::new(text)), Vec::new())
    }

    fn source(&self) -> &Arc<Source> {
        &self.0
    }

    fn take_edits(&mut self) -> Vec<Edit> {
        std::mem::take(&mut self.1)
    }

    fn amend(&mut self, edit: Edit) {
        let mut text = self.0.text().to_owned();
        text.replace_range(edit.span.range(), &edit.text);
        self.0 = Arc::new(Source::new(text));
        self.1.push(edit);
    }
}

/// A document, and a page.
struct Bare(Document<Text>, usize);

impl Holder for Bare {
    type Editor = Text;

    fn document(&self) -> &Document<Text> {
        &self.0
    }

    fn document_mut(&mut self) -> &mut Document<Text> {
        &mut self.0
    }

    fn open(&mut self, document: Document<Text>) {
        self.0 = document;
    }

    fn page(&self) -> usize {
        self.1
    }

    fn start_at(&mut self, page: usize) {
        self.1 = page;
    }
}

struct User(Desk<Bare>);

impl User {
    fn new(file: Option<&Path>, surroundings: Surroundings) -> Self {
        let launch = Launch { files: file.into_iter().map(Path::to_owned).collect(), ..Launch::default() };
        Self(Desk::new(&launch, surroundings, &Runner::new(Place::InFrames, || {}), |document, _| {
            Box::new(Bare(document, 0))
        }))
    }

    fn give(&mut self, command: FileCommand) -> &mut Self {
        self.0.apply(command);
        self.0.attend();
        self.0.keep_arrangement(self.0.window_shape());
        self
    }

    /// At the start of the text.
    fn write(&mut self, text: &str) -> &mut Self {
        self.0.document_mut().editor.amend(Edit::new(Default::default(), text));
        self.0.document_mut().take_edits();
        self
    }

    #[track_caller]
    fn answer(&mut self, asked: &str, label: &str) -> &mut Self {
        let question = self.0.question().expect("nothing is asked");
        let text = question.text.text(Locale::English);
        assert!(text.contains(asked), "{text}");
        let (_, command) = question.answers.iter().find(|(key, _)| *key == label).expect(label).clone();
        self.0.answer(command);
        self
    }

    /// With a dot if unsaved, and in brackets if on show.
    fn tabs(&self) -> String {
        let names = self.0.tabs().into_iter().map(|tab| {
            let name = tab.name + if tab.is_modified { "•" } else { "" };
            if tab.is_shown { format!("[{name}]") } else { name }
        });
        names.collect::<Vec<_>>().join(" ")
    }

    /// Writes the files that are not there yet.
    fn open(&mut self, folder: &Path, names: &[&str]) -> &mut Self {
        let paths: Vec<PathBuf> = names.iter().map(|name| folder.join(name)).collect();
        for path in paths.iter().filter(|path| !path.exists()) {
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, PROGRAM).unwrap();
        }
        self.give(OpenPaths(paths))
    }

    fn text(&self) -> &str {
        self.0.document().source().text()
    }
}

fn folder_with_program() -> (tempfile::TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.slg");
    std::fs::write(&file, PROGRAM).unwrap();
    (folder, file)
}

/// Where settings and drafts are kept from one run to the next.
fn home_in(folder: &Path) -> Surroundings {
    Surroundings { settings: Some(folder.join("kept")), drafts: Some(folder.join("drafts")), ..Surroundings::default() }
}

fn read(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap()
}

#[test]
fn quitting_asks_about_each_workspace_and_a_cancel_takes_back_what_was_given_up() {
    let (_folder, file) = folder_with_program();
    let mut user = User::new(Some(&file), Surroundings::default());
    user.write("{ mine }").0.enter(Room::Grammars);
    user.write("Z → z\n").give(Quit).answer("expressions.grammar", "answer-discard").answer("a.slg", "answer-cancel");
    assert!(!user.0.has_quit() && !user.0.is_asking());

    assert!(!user.0.may_close());
    user.answer("a.slg", "answer-save").answer("expressions.grammar", "answer-discard");
    assert!(user.0.has_quit());
    assert_eq!(read(&file), format!("{{ mine }}{PROGRAM}"));
}

#[test]
fn what_waits_for_a_save_goes_on_only_once_the_text_is_written() {
    let (folder, file) = folder_with_program();
    let mut user = User::new(None, Surroundings::default());
    user.write("{ mine }").give(CloseShown).answer("squares.slg", "answer-save").give(FileCommand::Cancel);
    user.give(CloseShown).answer("squares.slg", "answer-save").give(Picked(folder.path().join("gone/b")));
    user.answer("b.slg", "answer-save-as").give(Picked(folder.path().join("a")));
    assert!(user.text().starts_with("{ mine }") && read(&file) == PROGRAM);

    user.answer("a.slg", "answer-replace");
    assert!(read(&file).starts_with("{ mine }"));
    assert_eq!(user.0.document().title(), "untitled.slg");
    assert_eq!(user.0.settings().recent, [file]);
}

#[test]
fn a_change_on_disk_is_taken_in_unless_there_is_unsaved_text() {
    let (_folder, file) = folder_with_program();
    let mut user = User::new(Some(&file), Surroundings::default());
    let change = |user: &mut User, text| {
        std::fs::write(&file, text).unwrap();
        user.0.look_at_disk();
        user.0.attend();
    };
    change(&mut user, "BEGIN END.");
    assert_eq!((user.text(), user.0.is_asking()), ("BEGIN END.", false));

    change(user.write("{ mine }"), "BEGIN { theirs } END.");
    user.answer("Another program", "answer-keep-mine").give(Save).answer("would replace", "answer-cancel");
    assert_eq!((user.text(), read(&file).as_str()), ("{ mine }BEGIN END.", "BEGIN { theirs } END."));
}

#[test]
fn only_an_untouched_sample_or_new_text_gives_up_its_tab() {
    let (folder, _) = folder_with_program();
    let mut user = User::new(None, Surroundings::default());
    assert_eq!(user.give(New).give(New).tabs(), "[untitled.slg]");
    assert_eq!(user.write("x").give(New).tabs(), "untitled.slg• [untitled-2.slg]");
    user.open(folder.path(), &["a.slg", "b.slg", "c.grammar"]);
    assert_eq!(user.tabs(), "untitled.slg• [a.slg] b.slg c.grammar");
    user.0.enter(Room::Automata);
    user.0.enter(Room::Grammars);
    assert_eq!(user.give(New).tabs(), "untitled.slg• a.slg b.slg c.grammar ends-in-abb.regex [untitled.grammar]");
}

#[test]
fn a_file_has_one_tab_whatever_it_is_called_and_namesakes_show_their_folders() {
    let (folder, file) = folder_with_program();
    std::fs::hard_link(&file, folder.path().join("twin.slg")).unwrap();
    let mut user = User::new(Some(&file), Surroundings::default());
    user.write("{ mine }").open(folder.path(), &["ana/p.slg", "luis/p.slg"]);
    assert_eq!(user.open(folder.path(), &["twin.slg", "ana/../a.slg"]).tabs(), "[a.slg•] ana/p.slg luis/p.slg");
    assert!(user.text().starts_with("{ mine }"));

    user.give(SaveAs).give(Picked(folder.path().join("ana/p.slg"))).answer("p.slg", "answer-replace");
    assert_eq!(user.tabs(), "[ana/p.slg] luis/p.slg");
}

#[test]
fn files_that_do_not_open_are_told_of_together_and_the_rest_open() {
    let (folder, file) = folder_with_program();
    let mut user = User::new(None, Surroundings::default());
    user.give(OpenPaths(vec![folder.path().join("x.slg"), file, folder.path().join("y.slg")]));
    assert!(user.0.question().unwrap().text.text(Locale::English).starts_with("x.slg cannot be opened"));
    assert_eq!(user.answer("either: y.slg", "answer-ok").tabs(), "[a.slg]");
}

#[test]
fn closing_several_tabs_asks_about_each_and_closes_none_until_all_are_answered() {
    let (folder, file) = folder_with_program();
    let mut user = User::new(None, home_in(folder.path()));
    user.open(folder.path(), &["a.slg", "b.slg", "c.slg"]).write("{ a }").give(TurnBy(-1)).write("{ c }");
    user.give(CloseAll).answer("c.slg", "answer-discard").answer("a.slg", "answer-cancel");
    assert_eq!(user.tabs(), "[a.slg•] b.slg c.slg•");
    user.give(CloseAll).answer("a.slg", "answer-save").answer("c.slg", "answer-discard");
    assert_eq!(user.tabs(), "[untitled.slg]");
    assert_eq!([read(&file), read(&folder.path().join("c.slg"))], [format!("{{ a }}{PROGRAM}"), PROGRAM.to_owned()]);
    drop(user);
    assert!(!User::new(None, home_in(folder.path())).0.is_asking());
}

#[test]
fn an_answer_or_a_picked_name_is_for_the_text_that_was_asked_about() {
    let (folder, file) = folder_with_program();
    let mut user = User::new(Some(&file), Surroundings::default());
    user.write("{ a }").give(New).write("{ new }").give(CloseShown).give(TurnBy(1));
    user.answer("untitled.slg", "answer-save").give(TurnBy(1)).give(Picked(folder.path().join("b")));
    assert!(read(&folder.path().join("b.slg")).starts_with("{ new }"));
    assert_eq!((user.tabs().as_str(), read(&file).as_str()), ("[a.slg•]", PROGRAM));

    user.give(New).give(SaveAs).give(CloseShown).give(Picked(folder.path().join("c")));
    assert!(!folder.path().join("c.slg").exists());
}

#[test]
fn text_that_is_edited_after_it_was_given_up_is_asked_about_again() {
    let (folder, file) = folder_with_program();
    let mut user = User::new(None, Surroundings::default());
    user.write("{ sample }").give(OpenPaths(vec![file])).write("{ a }").give(Quit);
    user.answer("a.slg", "answer-discard").answer("squares.slg", "answer-save");
    user.give(TurnBy(1)).write("{ more }").give(Picked(folder.path().join("b"))).answer("a.slg", "answer-cancel");
    assert!(!user.0.has_quit());
}

#[test]
fn a_change_on_disk_is_noticed_for_tabs_that_are_not_on_show() {
    let (folder, _) = folder_with_program();
    let mut user = User::new(None, Surroundings::default());
    user.open(folder.path(), &["a.slg", "b.slg", "c.slg", "d.slg", "e.slg"]);
    user.write("{ a }").give(TurnBy(1)).write("{ b }").give(TurnBy(3));
    for name in ["a.slg", "b.slg", "c.slg"] {
        std::fs::write(folder.path().join(name), "BEGIN END.").unwrap();
    }
    std::fs::remove_file(folder.path().join("d.slg")).unwrap();
    user.0.look_at_disk();
    user.0.attend();
    user.answer("changed a.slg", "answer-keep-mine").0.attend();
    user.answer("changed b.slg", "answer-reload").0.attend();
    assert_eq!(user.tabs(), "a.slg• [b.slg] c.slg d.slg• e.slg");
    let texts: Vec<_> = user.0.workspaces.iter().map(|own| own.0.source().text()).collect();
    assert_eq!(texts, [&format!("{{ a }}{PROGRAM}"), "BEGIN END.", "BEGIN END.", PROGRAM, PROGRAM]);
}

#[test]
fn the_watcher_wakes_the_window_for_a_file_that_is_not_on_show() {
    let (folder, file) = folder_with_program();
    let (wake, woken) = std::sync::mpsc::channel();
    let runner = Runner::new(Place::OnThreads, move || _ = wake.send(()));
    let bare = |document, _| Box::new(Bare(document, 0));
    let mut user = User(Desk::new(&Launch::default(), Surroundings::default(), &runner, bare));
    user.open(folder.path(), &["b.slg", "a.slg"]);
    std::fs::write(file, "BEGIN END.").unwrap();
    woken.recv_timeout(std::time::Duration::from_secs(600)).unwrap();
    user.0.attend();
    assert_eq!((user.tabs().as_str(), user.0.workspaces[1].0.source().text()), ("[b.slg] a.slg", "BEGIN END."));
}

#[test]
fn every_draft_is_offered_after_a_kill_even_behind_another_question() {
    let (folder, _) = folder_with_program();
    let mut user = User::new(None, home_in(folder.path()));
    user.open(folder.path(), &["a.slg", "b.slg", "c.slg"]).write("{ a }").give(TurnBy(1)).write("{ b }");
    user.give(New).write("{ new }");
    drop(user);
    let mut user = User::new(Some(&folder.path().join("absent.slg")), home_in(folder.path()));
    user.answer("absent.slg", "answer-ok").answer("2 more texts", "answer-restore").answer("One more", "answer-later");
    user.give(FileCommand::OfferDraft).answer("One more", "answer-restore-all");
    assert_eq!(user.tabs().replace(['[', ']'], ""), "a.slg• b.slg• c.slg untitled.slg•");
    let starts: Vec<_> = user.0.workspaces.iter().map(|own| &own.0.source().text()[..5]).collect();
    assert_eq!(starts, ["{ a }", "{ b }", "BEGIN", "{ new"]);
}

#[test]
fn the_tabs_come_back_as_they_were_read_and_a_file_that_has_gone_is_skipped() {
    let (folder, file) = folder_with_program();
    let mut user = User::new(None, home_in(folder.path()));
    user.open(folder.path(), &["a.slg", "b.slg", "c.slg"]).give(FileCommand::TreatAs("grammar")).give(TurnBy(2));
    user.0.workspace_mut().start_at(3);
    user.0.enter(Room::Automata);
    user.give(TurnBy(-1));
    std::fs::remove_file(folder.path().join("b.slg")).unwrap();

    let mut user = User::new(None, home_in(folder.path()));
    assert_eq!((user.tabs().as_str(), user.0.workspace().page()), ("a.slg [c.slg] ends-in-abb.regex", 3));
    assert!(user.0.take_notice().unwrap().text(Locale::English).ends_with("not opened again: b.slg."));
    let user = User::new(Some(&file), home_in(folder.path()));
    assert_eq!((user.tabs().as_str(), user.0.room()), ("[a.slg] c.slg ends-in-abb.regex", Room::Grammars));
}

#[test]
fn the_workspace_comes_back_although_its_text_had_no_file() {
    let (folder, file) = folder_with_program();
    let mut user = User::new(Some(&file), home_in(folder.path()));
    user.0.enter(Room::Grammars);
    user.give(New);
    assert_eq!(User::new(None, home_in(folder.path())).tabs(), "a.slg [expressions.grammar]");
}

/// As a browser's: it gives one upload and takes downloads, and can find neither again.
#[derive(Debug, Default)]
struct Transfers(Mutex<BTreeMap<PathBuf, String>>);

impl Shelf for Transfers {
    fn read(&self, _: &Path) -> Result<(String, FileForm), Message> {
        Ok((PROGRAM.to_owned(), FileForm::default()))
    }

    fn write(&self, path: &Path, _: Worth, contents: Contents) -> io::Result<()> {
        let mut bytes = Vec::new();
        contents(&mut bytes)?;
        self.0.lock().unwrap().insert(path.to_owned(), String::from_utf8(bytes).unwrap());
        Ok(())
    }
}

#[test]
fn a_document_is_opened_saved_and_exported_with_no_path_no_disk_and_no_thread() {
    let transfers = Arc::new(Transfers::default());
    let mut user = User::new(None, Surroundings { shelf: transfers.clone(), ..Surroundings::default() });
    let accept_name = |user: &mut User| {
        let name = user.0.take_request().unwrap().save_as.unwrap();
        user.give(Picked(name.into()));
    };
    accept_name(user.give(Open).give(Picked("up.slg".into())).write("{ mine }").give(Save));
    user.0.export(Item::Compiled(Subject::Tm), Format::Text, slanglab::unstable::Manner::default());
    accept_name(&mut user);

    let downloads = transfers.0.lock().unwrap();
    assert_eq!(downloads[Path::new("up.slg")], format!("{{ mine }}{PROGRAM}"));
    assert!(downloads[Path::new("up-tm.tm")].contains("HALT"));
    assert_eq!((user.0.document().title().as_str(), user.0.document().path()), ("up.slg", None));
    assert!(user.0.settings().recent.is_empty() && user.0.may_close());
}

/// A disk that fills up half way through a write in place. It has the folder of the drafts.
#[derive(Debug)]
struct Filling(PathBuf);

impl Shelf for Filling {
    fn read(&self, path: &Path) -> Result<(String, FileForm), Message> {
        Disk.read(path)
    }

    fn write(&self, path: &Path, _: Worth, _: Contents) -> io::Result<()> {
        // On Windows a draft's lock cannot be read while it is held.
        let mut drafts = std::fs::read_dir(&self.0)?.flatten().flat_map(|draft| std::fs::read_to_string(draft.path()));
        assert!(drafts.any(|draft| draft.contains(PROGRAM)));
        std::fs::write(path, "BEG")?;
        Err(ErrorKind::StorageFull.into())
    }

    fn address(&self, path: &Path) -> Option<PathBuf> {
        Disk.address(path)
    }

    fn stamp(&self, path: &Path) -> Option<Stamp> {
        Disk.stamp(path)
    }

    fn fingerprint(&self, path: &Path) -> Option<Fingerprint> {
        Disk.fingerprint(path)
    }

    fn is_written_in_place(&self, _: &Path) -> bool {
        true
    }
}

#[test]
fn a_draft_is_on_disk_before_a_write_in_place_and_outlives_its_failure() {
    let (folder, file) = folder_with_program();
    let drafts = folder.path().join("drafts");
    let shelf = Arc::new(Filling(drafts.clone()));
    let surroundings = Surroundings { shelf, drafts: Some(drafts), ..Surroundings::default() };
    let mut user = User::new(None, surroundings.clone());
    user.give(OpenPaths(vec![file])).give(Save).answer("full", "answer-cancel");
    assert!(user.0.document().is_modified() && !user.0.document().has_changed_on_disk());
    drop(user);
    assert_eq!(User::new(None, surroundings).answer("a.slg", "answer-restore").text(), PROGRAM);
}
