//! The window's handling of files, driven with commands alone: no egui and no background work on threads.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use slanglab::unstable::FileCommand::{self, New, Open, OpenPath, Picked, Quit, Save};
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

struct Bare(Document<Text>);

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
}

struct User(Desk<Bare>);

impl User {
    fn new(file: Option<&Path>, surroundings: Surroundings) -> Self {
        let launch = Launch { file: file.map(Path::to_owned), ..Launch::default() };
        Self(Desk::new(&launch, surroundings, &Runner::new(Place::InFrames, || {}), |document, _| {
            Box::new(Bare(document))
        }))
    }

    fn give(&mut self, command: FileCommand) -> &mut Self {
        self.0.apply(command);
        self.0.attend();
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
    user.write("{ mine }").give(New).answer("squares.slg", "answer-save").give(FileCommand::Cancel);
    user.give(New).answer("squares.slg", "answer-save").give(Picked(folder.path().join("gone/b")));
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
    user.0.export(Item::Compiled(Subject::Tm), Format::Text);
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
        assert!(std::fs::read_dir(&self.0)?.flatten().any(|draft| read(&draft.path()).contains(PROGRAM)));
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
    user.give(OpenPath(file)).give(Save).answer("full", "answer-cancel");
    assert!(user.0.document().is_modified() && !user.0.document().has_changed_on_disk());
    drop(user);
    assert_eq!(User::new(None, surroundings).answer("a.slg", "answer-restore").text(), PROGRAM);
}
