//! What the desk says to the user.

use super::{Desk, FileCommand, Holder};
use crate::base::messages::Message;
use crate::platform::document::DocumentId;

/// It must be answered before anything else is done.
pub struct Question {
    pub text: Message,
    /// Escape gives the last.
    pub answers: Vec<(&'static str, FileCommand)>,
    /// The index of the one that Enter gives.
    pub default: usize,
    /// Until it has been shown.
    pub is_new: bool,
    pub ignores_clicks_outside: bool,
    /// The document that its answers act on, whichever is on show by then.
    subject: Option<DocumentId>,
}

impl Question {
    pub fn new(text: Message, answers: impl IntoIterator<Item = (&'static str, FileCommand)>) -> Self {
        let answers = answers.into_iter().collect();
        Self { text, answers, default: 0, is_new: true, ignores_clicks_outside: false, subject: None }
    }

    pub fn about(self, subject: DocumentId) -> Self {
        Self { subject: Some(subject), ..self }
    }

    /// For a question that comes unasked, and may meet an Enter that was meant for something else.
    pub fn defaulting_to_last(self) -> Self {
        Self { default: self.answers.len().saturating_sub(1), ..self }
    }

    /// For when a click on the window may be meant only to bring it to the front.
    pub fn ignoring_clicks_outside(self) -> Self {
        Self { ignores_clicks_outside: true, ..self }
    }
}

impl<W: Holder + ?Sized> Desk<W> {
    pub fn is_asking(&self) -> bool {
        self.question.is_some() || self.picking.is_some()
    }

    pub fn question(&mut self) -> Option<&mut Question> {
        self.question.as_mut().or_else(|| self.picking.as_mut()?.reminder())
    }

    pub fn answer(&mut self, command: FileCommand) {
        let subject = self.question.take().and_then(|question| question.subject).unwrap_or(self.shown);
        self.turn_to(subject);
        self.apply(if self.shown == subject { command } else { FileCommand::Cancel });
        self.offer_draft();
    }

    /// A passing remark, which needs no answer.
    pub fn notify(&mut self, message: Message) {
        self.notice = Some(message);
    }

    pub fn take_notice(&mut self) -> Option<Message> {
        self.notice.take()
    }

    pub fn tell(&mut self, text: Message) {
        self.question = Some(Question::new(text, [("answer-ok", FileCommand::Cancel)]));
    }

    /// Asks a question about the document on show, which can also be cancelled.
    pub(super) fn ask(&mut self, text: Message, answers: impl IntoIterator<Item = (&'static str, FileCommand)>) {
        let answers = answers.into_iter().chain([("answer-cancel", FileCommand::Cancel)]);
        self.question = Some(Question::new(text, answers).about(self.shown));
    }
}
