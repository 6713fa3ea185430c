//! The text being edited, with its selection and its undo history.

use std::ops::Range;
use std::sync::Arc;

use crate::base::source::encoding::MAX_FILE_BYTES;
use crate::base::source::{Edit, Source, Span};

/// Past this size the text can be read but not edited.
pub const MAX_EDITABLE_BYTES: usize = 2 << 20;

pub struct Buffer {
    source: Arc<Source>,
    pub caret: u32,
    /// The other end of the selection.
    pub anchor: u32,
    undo: Vec<Change>,
    redo: Vec<Change>,
    /// Where the last keystroke ended. The next one there joins it in the history.
    typing_at: Option<u32>,
    /// The edits that the owner has not yet been told of, in order.
    unreported: Vec<Edit>,
}

/// Edits to make from last to first, and the selection afterwards.
struct Change {
    edits: Vec<Edit>,
    selection: (u32, u32),
}

impl Buffer {
    pub fn new(text: String) -> Self {
        let source = Arc::new(Source::new(text));
        Self {
            source,
            caret: 0,
            anchor: 0,
            undo: Vec::new(),
            redo: Vec::new(),
            typing_at: None,
            unreported: Vec::new(),
        }
    }

    pub fn source(&self) -> &Arc<Source> {
        &self.source
    }

    pub fn text(&self) -> &str {
        self.source.text()
    }

    pub fn is_read_only(&self) -> bool {
        self.text().len() > MAX_EDITABLE_BYTES
    }

    pub fn selection(&self) -> Span {
        Span::empty_at(self.caret).to(Span::empty_at(self.anchor))
    }

    pub fn select(&mut self, span: Span) {
        self.move_to(span.start, false);
        self.move_to(span.end, true);
    }

    pub fn move_to(&mut self, offset: u32, extend: bool) {
        self.caret = self.text().floor_char_boundary(offset as usize) as u32;
        self.anchor = if extend { self.anchor } else { self.caret };
        self.typing_at = None;
    }

    pub fn take_edits(&mut self) -> Vec<Edit> {
        std::mem::take(&mut self.unreported)
    }

    /// Puts text in place of the selection. A run of keystrokes is undone a word at a time.
    pub fn type_text(&mut self, text: &str) {
        let joins =
            self.typing_at == Some(self.caret) && self.selection().is_empty() && !text.starts_with(char::is_whitespace);
        if self.replace(self.selection(), text) {
            if joins && let Some((last, before)) = self.undo.pop().zip(self.undo.last_mut()) {
                before.edits.extend(last.edits);
            }
            self.typing_at = Some(self.caret);
        }
    }

    /// Returns whether the text changed.
    pub fn replace(&mut self, span: Span, text: &str) -> bool {
        let fits = self.text().len() - span.len() + text.len() <= MAX_FILE_BYTES;
        let changes = fits && !self.is_read_only() && !(span.is_empty() && text.is_empty());
        if changes {
            self.apply(vec![Edit::new(span, text)]);
        }
        changes
    }

    /// Makes edits that are given against the present text, as one step of the history.
    pub fn apply(&mut self, mut edits: Vec<Edit>) {
        edits.sort_by_key(|edit| edit.span);
        edits.dedup_by(|later, earlier| later.span.start < earlier.span.end);
        let Some(last) = edits.last() else { return };
        let growth: i64 = edits.iter().map(|edit| edit.text.len() as i64 - edit.span.len() as i64).sum();
        let caret = (i64::from(last.span.end) + growth) as u32;
        let undo = self.make(Change { edits, selection: (caret, caret) });
        self.undo.push(undo);
        self.redo.clear();
    }

    /// The same, but the selection stays on the text that it was on. Returns false if the text is or would be read-only.
    pub fn rewrite(&mut self, mut edits: Vec<Edit>) -> bool {
        let length = edits.iter().fold(self.text().len(), |length, edit| length + edit.text.len() - edit.span.len());
        if self.is_read_only() || length > MAX_EDITABLE_BYTES {
            return false;
        }
        edits.sort_by_key(|edit| edit.span);
        let shifted = |offset| edits.iter().rev().fold(offset, |offset, edit| edit.shift(offset));
        let anchor = shifted(self.anchor);
        let caret = shifted(self.caret);
        self.apply(edits);
        self.move_to(anchor, false);
        self.move_to(caret, true);
        true
    }

    pub fn has_unreported_edits(&self) -> bool {
        !self.unreported.is_empty()
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn undo(&mut self) {
        let redo = self.undo.pop().map(|change| self.make(change));
        self.redo.extend(redo);
    }

    pub fn redo(&mut self) {
        let undo = self.redo.pop().map(|change| self.make(change));
        self.undo.extend(undo);
    }

    /// Returns the change that undoes it.
    fn make(&mut self, change: Change) -> Change {
        let mut text = Gapped::new(self.text(), change.edits.iter().map(|edit| edit.text.len()).sum());
        let mut inverse = Change { edits: Vec::new(), selection: (self.anchor, self.caret) };
        for edit in change.edits.into_iter().rev() {
            let Some(old) = text.replace(&edit) else { continue };
            inverse.edits.push(Edit::new(Span { end: edit.span.start + edit.text.len() as u32, ..edit.span }, old));
            self.unreported.push(edit);
        }
        self.source = Arc::new(Source::new(text.into_string()));
        self.move_to(change.selection.0, false);
        self.move_to(change.selection.1, true);
        inverse
    }
}

/// A text with spare room at the place of the last edit. A sweep of edits then moves each byte once, however many they are.
struct Gapped {
    bytes: Vec<u8>,
    gap: Range<usize>,
}

impl Gapped {
    /// `room` is the length of all that will be put in.
    fn new(text: &str, room: usize) -> Self {
        let mut bytes = Vec::with_capacity(text.len() + room);
        bytes.extend_from_slice(text.as_bytes());
        bytes.resize(text.len() + room, 0);
        Self { gap: text.len()..bytes.len(), bytes }
    }

    /// Returns the text that was there, or nothing if the span belongs to another text.
    fn replace(&mut self, edit: &Edit) -> Option<String> {
        let Range { start, end } = edit.span.range();
        if start > end || end + self.gap.len() > self.bytes.len() {
            return None;
        }
        self.move_gap(end);
        let splits_character = self.bytes.get(self.gap.end).is_some_and(|byte| byte & 0xC0 == 0x80);
        let old = str::from_utf8(&self.bytes[start..end]).ok().filter(|_| !splits_character)?.to_owned();
        self.gap.start = start + edit.text.len();
        self.bytes[start..self.gap.start].copy_from_slice(edit.text.as_bytes());
        Some(old)
    }

    fn move_gap(&mut self, to: usize) {
        let room = self.gap.len();
        if to < self.gap.start {
            self.bytes.copy_within(to..self.gap.start, to + room);
        } else {
            self.bytes.copy_within(self.gap.end..to + room, self.gap.start);
        }
        self.gap = to..to + room;
    }

    fn into_string(mut self) -> String {
        self.bytes.drain(self.gap);
        String::from_utf8(self.bytes).expect("edits keep to whole characters")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typing_is_undone_a_word_at_a_time_and_redone() {
        let mut buffer = Buffer::new(String::new());
        "año nuevo".chars().for_each(|character| buffer.type_text(&character.to_string()));
        buffer.undo();
        assert_eq!(buffer.text(), "año");
        buffer.undo();
        assert_eq!(buffer.text(), "");
        buffer.redo();
        buffer.redo();
        assert_eq!((buffer.text(), buffer.caret), ("año nuevo", 10));
    }

    #[test]
    fn several_edits_are_one_step() {
        let mut buffer = Buffer::new("a = 1".to_owned());
        buffer.apply(vec![Edit::new(Span::new(5, 5), ";"), Edit::new(Span::new(2, 3), ":=")]);
        assert_eq!((buffer.text(), buffer.caret), ("a := 1;", 7));
        buffer.undo();
        assert_eq!(buffer.text(), "a = 1");
        buffer.redo();
        assert_eq!(buffer.text(), "a := 1;");
    }
}
