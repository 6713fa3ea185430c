//! The commands that need to know what the text means, and so wait for its guide.

use super::prompt::{Prompt, Purpose};
use super::{Editor, Request};
use crate::base::messages::{Message, msg};
use crate::base::source::{Edit, Span};
use crate::views::kit::guide::{Guide, Sign};

impl Editor {
    /// `selection` is what it was when the user asked. Returns whether the caret was sent elsewhere.
    pub(super) fn answer(&mut self, request: Request, selection: Span, guide: &dyn Guide) -> bool {
        let moves = matches!(request, Request::GoToPartner | Request::GoToDeclaration);
        let done = match request {
            Request::Comment => self.rewrite(guide.comments().toggle(self.buffer.source(), selection)),
            Request::GoToPartner => self.go_to_partner(guide, selection.start),
            Request::GoToDeclaration => guide.name_at(selection.start).map(|name| self.buffer.select(name.declaration)),
            Request::AskForName => self.ask_for_name(guide, selection.start),
            Request::Rename(new) => self.rename(guide, selection.start, &new),
        };
        self.reveal = Some(self.buffer.caret);
        let Err(reason) = done else { return moves };
        match &mut self.prompt {
            Some(prompt) => prompt.refuse(reason),
            None => self.remark = Some(reason),
        }
        false
    }

    /// One step of the history, after which the selection is on the same text as before.
    pub(super) fn rewrite(&mut self, edits: Vec<Edit>) -> Result<(), Message> {
        if self.buffer.rewrite(edits) { Ok(()) } else { Err(msg!("editor-too-long")) }
    }

    /// Each time to the next of them, and from the last to the first.
    fn go_to_partner(&mut self, guide: &dyn Guide, caret: u32) -> Result<(), Message> {
        let partners = guide.partners(caret);
        let next = partners.iter().find(|span| span.start > caret).or(partners.first());
        self.buffer.move_to(next.ok_or(msg!("editor-no-partner"))?.start, false);
        Ok(())
    }

    fn ask_for_name(&mut self, guide: &dyn Guide, caret: u32) -> Result<(), Message> {
        let name = guide.name_at(caret)?;
        name.obstacle.map_or(Ok(()), Err)?;
        self.buffer.select(name.span);
        self.prompt = Some(Prompt::new(Purpose::Rename(name.span), self.buffer.source().slice(name.span)));
        Ok(())
    }

    fn rename(&mut self, guide: &dyn Guide, caret: u32, new: &str) -> Result<(), Message> {
        let edits = guide.rename(caret, new)?;
        let count = edits.len();
        self.buffer.move_to(caret, false);
        self.rewrite(edits)?;
        self.remark = Some(msg!("editor-renamed", count = count));
        self.close_prompt();
        Ok(())
    }

    /// A space of the spelling is left out where the text has one.
    pub(super) fn insert(&mut self, sign: Sign, guide: &dyn Guide) {
        let Some(mut spelling) = guide.spelling(sign) else { return };
        let (text, selection) = (self.buffer.text(), self.buffer.selection());
        if text[..selection.start as usize].chars().next_back().is_none_or(char::is_whitespace) {
            spelling = spelling.trim_start();
        }
        if text[selection.end as usize..].starts_with(' ') {
            spelling = spelling.trim_end();
        }
        self.buffer.replace(selection, spelling);
        self.reveal = Some(self.buffer.caret);
    }
}
