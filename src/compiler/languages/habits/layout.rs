//! Where the indentation ends a construct that has no closer.

use std::collections::HashMap;

use super::draft::Draft;
use super::pairing::{Pairing, Part, PartKind};
use super::phrases::Joints;
use crate::base::diagnostic::Certainty;

const LONGEST_HEADING: usize = 120;

/// What the layout says of one part.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    /// The word that the construct starts with: for a procedure's block, `PROC`.
    pub head: usize,
    /// Its first statement.
    pub body: usize,
    /// Whether `THEN` or `DO` is missing just before that.
    pub lacks_body_word: bool,
    /// Its closer, or the word before which that belongs.
    pub end: usize,
    pub certainty: Certainty,
}

pub struct Layout<'a> {
    pub parts: &'a [Part],
    /// One for each part.
    pub extents: Vec<Extent>,
    /// By the index of a word, the part that it opens, and the part that it closes.
    opened_by: HashMap<usize, usize>,
    closed_by: HashMap<usize, usize>,
    /// For each part, the first word after the whole of its construct.
    afters: Vec<usize>,
}

impl<'a> Layout<'a> {
    pub fn new(draft: &Draft, pairing: &'a Pairing) -> Self {
        let parts = &pairing.parts[..];
        let mut layout = Self {
            parts,
            extents: parts.iter().map(|part| heading(draft, part)).collect(),
            opened_by: parts.iter().enumerate().map(|(index, part)| (part.opener, index)).collect(),
            closed_by: parts.iter().enumerate().filter_map(|(index, part)| Some((part.closer?, index))).collect(),
            afters: vec![0; parts.len()],
        };
        // Later parts first, so that a part can pass over those inside it.
        for index in (0..parts.len()).rev() {
            let (end, certainty) = match parts[index].closer {
                Some(closer) => (closer, Certainty::Sure),
                None => layout.missing_closer(draft, index),
            };
            layout.extents[index] = Extent { end, certainty, ..layout.extents[index] };
            layout.afters[index] = match layout.next_part(index) {
                Some(otherwise) => layout.afters[otherwise],
                None => end + usize::from(parts[index].closer.is_some()),
            };
        }
        layout
    }

    /// The `ELSE` part that follows this one.
    pub fn next_part(&self, part: usize) -> Option<usize> {
        self.opened_by.get(&self.parts[part].closer?).copied()
    }

    pub fn previous_part(&self, part: usize) -> Option<usize> {
        self.closed_by.get(&self.parts[part].opener).copied()
    }

    /// The group that holds all the statements of a part.
    pub fn group_in(&self, part: usize) -> Option<usize> {
        self.first_in(part).filter(|&inner| matches!(self.parts[inner].kind, PartKind::Group))
    }

    /// The `IF` that is on the line of this `ELSE`, right after it.
    pub fn chained_if(&self, draft: &Draft, part: usize) -> Option<usize> {
        let body = self.extents[part].body;
        let is_chain =
            matches!(self.parts[part].kind, PartKind::Else(_)) && draft.word(body).is("if") && !draft.starts_line(body);
        self.first_in(part).filter(|_| is_chain)
    }

    fn first_in(&self, part: usize) -> Option<usize> {
        self.opened_by.get(&self.extents[part].body).copied().filter(|&inner| self.previous_part(inner).is_none())
    }

    fn missing_closer(&self, draft: &Draft, part: usize) -> (usize, Certainty) {
        if let Some(closer) = self.group_in(part).and_then(|group| self.parts[group].closer) {
            return (closer, Certainty::Sure);
        }
        if let Some(inner) = self.chained_if(draft, part) {
            let last = self.next_part(inner).unwrap_or(inner);
            let Extent { end, certainty, .. } = self.extents[last];
            let after = end + 1 + usize::from(draft.word(end + 1).is(";"));
            return (if self.parts[last].closer.is_some() { after } else { end }, certainty);
        }
        self.dedent(draft, part)
    }

    /// The first statement that is no further in than the construct, or else the end of what is around it.
    fn dedent(&self, draft: &Draft, part: usize) -> (usize, Certainty) {
        let Extent { head, body, .. } = self.extents[part];
        let is_out = |at: usize| {
            at == draft.end() || (draft.starts_line(at) && draft.word(at).indent <= draft.word(head).indent)
        };
        let is_program = head == 0 && draft.word(head).is("begin");
        let is_indented = !is_out(body) && !is_program;
        let (mut at, mut statements) = (body, 0);
        loop {
            let closes_outer = self.closed_by.get(&at).is_some_and(|&outer| outer < part);
            let ends_text = at >= draft.end() || (at + 1 == draft.end() && draft.word(at).is("."));
            if closes_outer || ends_text || (is_indented && is_out(at) && draft.starts_statement(at)) {
                let is_plain = (is_indented && is_out(at)) || statements <= 1 || is_program;
                return (at.min(draft.end()), if is_plain { Certainty::Sure } else { Certainty::GUESS });
            }
            statements += usize::from(draft.starts_statement(at));
            at = self.opened_by.get(&at).map_or(0, |&inner| self.afters[inner]).max(at + 1);
        }
    }
}

fn heading(draft: &Draft, part: &Part) -> Extent {
    let opener = part.opener;
    let extent =
        |head, body, lacks_body_word| Extent { head, body, lacks_body_word, end: body, certainty: Certainty::Sure };
    let body_word = match part.kind {
        PartKind::Main(construct) => construct.body_word,
        PartKind::Else(_) | PartKind::Group => None,
    };
    let Some(body_word) = body_word else {
        let is_procedure =
            |&at: &usize| draft.word(at).is_own(&["proc", "procedure"]) && draft.word(opener).is("begin");
        return extent((opener.saturating_sub(3)..opener).find(is_procedure).unwrap_or(opener), opener + 1, false);
    };
    let is_past_heading = |&at: &usize| draft.word(at).is_own(&["then", "do", ";", "begin", "{", "if", "while", "for"]);
    match (opener + 1..draft.end()).take(LONGEST_HEADING).find(is_past_heading) {
        Some(at) if draft.word(at).is_any(&[body_word, "then", "do"]) => extent(opener, at + 1, false),
        _ => {
            // A condition, or the `i := 1 TO n` of a `FOR`.
            let mut end = opener;
            while end == opener || draft.word(end).is_own(&[":=", "to"]) {
                let Some(further) = draft.expression_end(end + 1, Joints::Logical) else {
                    return extent(opener, end + 1, false);
                };
                end = further;
            }
            extent(opener, end, true)
        }
    }
}
