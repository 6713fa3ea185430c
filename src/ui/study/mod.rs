//! The Grammars and Automata workspaces. Both are a document, its latest study, and the user's view of it.

mod entry_form;
mod sheet;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::document::Document;
use super::editor::EditCommand;
use super::transport::{Move, Player};
use super::worker::Worker;
use crate::base::messages::Message;
use crate::platform::room::Room;
use crate::platform::work::Runner;
use crate::views::automata::AutomataStudy;
use crate::views::grammars::GrammarStudy;
use crate::views::kit::study::Study;
use crate::views::kit::view::{Action, Choice, EntryForm, Field, View};

/// A frame waits this long for new work, so that the panels of a small text never lag behind it.
const PATIENCE: Duration = Duration::from_millis(15);
/// How often the progress of long work is looked at.
const GLANCE_INTERVAL: Duration = Duration::from_millis(150);

pub struct Workspace {
    pub document: Document,
    room: Room,
    study: Option<Arc<dyn Study>>,
    worker: Worker<dyn Study>,
    view: View,
    player: Player,
    /// How many steps and how many topics there were in the last frame.
    steps: usize,
    topics: usize,
    entry_form: Option<EntryForm>,
    /// The doubts about this document that the user has put away.
    kept: Vec<Message>,
    /// Tells one document from the next, so that each starts with its own scroll positions.
    opened: u64,
    /// Nothing is worked out for a workspace until it is shown.
    is_stale: bool,
}

impl Workspace {
    pub fn new(runner: &Runner, room: Room, document: Document) -> Self {
        Self {
            document,
            room,
            study: None,
            worker: Worker::new(runner),
            view: View::default(),
            player: Player::default(),
            steps: 0,
            topics: 1,
            entry_form: None,
            kept: Vec::new(),
            opened: 0,
            is_stale: true,
        }
    }

    pub fn open(&mut self, document: Document) {
        self.document = document;
        self.view.choices.retain(|choice, _| *choice == Choice::LowerTab);
        self.view.fields.clear();
        self.view.step = None;
        self.opened += 1;
        self.entry_form = None;
        self.player.is_playing = false;
        self.is_stale = true;
        self.study = None;
        self.kept.clear();
        self.worker.forget();
    }

    pub fn is_busy(&self) -> bool {
        self.is_stale || self.worker.is_busy()
    }

    /// Whether the next frame has a text to read.
    pub fn is_stale(&self) -> bool {
        self.is_stale
    }

    pub fn is_asking(&self) -> bool {
        self.entry_form.is_some()
    }

    /// After Save as, the new extension may name another notation.
    pub fn read_again(&mut self) {
        self.is_stale = true;
    }

    pub fn follow_edits(&mut self) {
        if !self.document.take_edits().is_empty() {
            self.view.choices.retain(|choice, _| !choice.is_positional());
            (self.view.step, self.player.is_playing, self.is_stale) = (None, false, true);
        }
    }

    /// Takes in what has been worked out, and moves a replay on.
    pub fn advance(&mut self, context: &egui::Context) {
        if std::mem::take(&mut self.is_stale) {
            let (source, name, view) =
                (self.document.source().clone(), PathBuf::from(&self.document.provenance.name), self.view.clone());
            let room = self.room;
            let read = move || -> Arc<dyn Study> {
                match room {
                    Room::Automata => Arc::new(AutomataStudy::new(source, &name, &view)),
                    _ => Arc::new(GrammarStudy::new(source, &name, &view)),
                }
            };
            self.worker.start(PATIENCE, read, |study, progress, done| study.work(progress, done));
        }
        self.study = self.worker.collect().or(self.study.take());
        if self.worker.is_busy() {
            context.request_repaint_after(GLANCE_INTERVAL);
        }
        if self.player.is_playing {
            let step = self.view.taken(self.steps) + self.player.steps_due(context);
            (self.view.step, self.player.is_playing) = ((step <= self.steps).then_some(step), step <= self.steps);
        }
    }

    pub fn open_page(&mut self, topic: usize) {
        if topic < self.topics {
            (self.view.topic, self.view.step, self.player.is_playing) = (topic, None, false);
        }
    }

    /// After a topic's last step comes its finished result, and after that the next topic.
    pub fn make_move(&mut self, motion: Move) {
        let was_playing = std::mem::take(&mut self.player.is_playing);
        self.view.step = match (motion, self.view.step.map(|step| step.min(self.steps)).filter(|_| self.steps > 0)) {
            (Move::Start, _) => Some(0),
            (Move::End, _) => None,
            (Move::Back, step) => Some(step.map_or(self.steps, |step| step.saturating_sub(1))),
            (Move::Step, Some(step)) => Some(step + 1).filter(|&next| next <= self.steps),
            (Move::Step, None) if self.view.topic + 1 < self.topics => {
                self.view.topic += 1;
                Some(0)
            }
            (Move::Seek(step) | Move::GoTo(step), _) => Some(self.steps.min(step as usize)),
            (Move::Play, step) if self.steps > 0 => {
                self.player.is_playing = !was_playing;
                step.or(Some(0))
            }
            (Move::SetSpeed(speed), step) => {
                (self.player.speed, self.player.is_playing) = (speed, was_playing);
                step
            }
            (_, step) => step,
        };
    }

    pub fn act(&mut self, context: &egui::Context, action: Action) {
        // A place in an older text would be the wrong one.
        let is_fresh = !self.is_stale && self.worker.is_fresh();
        match action {
            Action::Choose(choice, value) => {
                self.view.choices.insert(choice, value);
                self.is_stale |= choice.changes_reading();
                self.view.step.take_if(|_| !choice.keeps_step());
            }
            Action::Fill(field, text) => {
                self.view.fields.insert(field, text);
                self.is_stale |= field == Field::Other;
                (self.view.step, self.player.is_playing) = (None, false);
            }
            Action::Open(topic) => self.open_page(topic),
            Action::GoTo(step) => (self.view.step, self.player.is_playing) = (Some(step), false),
            Action::Edit(edit) if is_fresh => self.document.editor.apply(context, EditCommand::Apply(vec![edit])),
            Action::Rewrite(edits) if is_fresh => self.document.editor.apply(context, EditCommand::Apply(edits)),
            Action::Select(span) if is_fresh => self.document.editor.apply(context, EditCommand::Select(span)),
            Action::EditEntry(form) if is_fresh => self.entry_form = Some(form),
            Action::Keep(doubt) => self.kept.push(doubt),
            Action::StopWork => self.worker.stop(),
            Action::ResumeWork => self.is_stale = true,
            _ => {}
        }
    }
}
