//! Mends the nesting: closers that are missing, wrong or left over, groups that are not needed, and empty bodies.
//!
//! All that is amiss with one construct becomes one finding, with any habit in its own words.

use std::collections::BTreeMap;
use std::ops::Range;

use super::draft::{Draft, Word};
use super::layout::{Extent, Layout};
use super::pairing::{self, Construct, PartKind};
use super::phrases::CLOSERS;
use super::{Semicolon, Trust};
use crate::base::diagnostic::Certainty;
use crate::base::messages::{Argument, Message, msg};
use crate::base::source::{Edit, Span, abridged};
use crate::compiler::scanner::looks_like_code;

/// What the parser reads for a statement that is missing.
pub const ANY_STATEMENT: &str = "x := 1";
const MAX_MENDED: usize = 400;

/// Returns how many findings rest on the layout alone. Where that is not believed there are none.
pub fn mend(draft: &mut Draft, trust: Trust) -> usize {
    let mut by_layout = 0;
    if let Some(pairing) = pairing::pair(draft) {
        let layout = Layout::new(draft, &pairing);
        let mut mender =
            Mender { draft, layout: &layout, trust, changes: Vec::new(), closings: BTreeMap::new(), by_layout: 0 };
        let mut findings = vec![None; pairing.parts.len()];
        for part in 0..pairing.parts.len() {
            mender.construct(part, &mut findings);
        }
        pairing.leftovers.iter().take(MAX_MENDED).for_each(|&word| mender.leftover(word));
        by_layout = mender.by_layout;
        mender.finish();
    }
    mend_semicolons(draft);
    by_layout
}

struct Change {
    words: Range<usize>,
    text: String,
    finding: usize,
}

/// A closer that is to be written.
struct Closing {
    text: String,
    head: usize,
    /// Whether the construct has more than one line, so that its closer gets one too.
    is_tall: bool,
    finding: usize,
}

struct Mender<'a, 'text> {
    draft: &'a mut Draft<'text>,
    layout: &'a Layout<'a>,
    trust: Trust<'a>,
    /// Made at the end and from the last, so that the indices of words hold until then.
    changes: Vec<Change>,
    /// By the word before which they go, outermost first.
    closings: BTreeMap<usize, Vec<Closing>>,
    by_layout: usize,
}

impl Mender<'_, '_> {
    /// `findings` has, for each part, the one that is already known to be about it.
    fn construct(&mut self, first: usize, findings: &mut [Option<usize>]) {
        let layout = self.layout;
        let parts: Vec<usize> = [first].into_iter().chain(layout.next_part(first)).collect();
        let ends = |&part: &usize| [layout.extents[part].head, layout.extents[part].end];
        let trusts_layout = parts.iter().flat_map(ends).all(|word| self.trusts_layout_at(word));
        let construct = match layout.parts[first].kind {
            PartKind::Main(construct) if self.changes.len() + self.closings.len() < MAX_MENDED => construct,
            PartKind::Group if findings[first].is_none() && trusts_layout => return self.group(first, &mut None),
            _ => return,
        };
        let last = parts[parts.len() - 1];
        let mut finding = findings[first];
        for word in self.own_words(&parts) {
            self.draft.word(word).finding.into_iter().for_each(|habit| self.add(&mut finding, habit));
        }
        for &part in &parts {
            if let Some(group) =
                layout.group_in(part).filter(|&group| trusts_layout || layout.parts[group].closer.is_some())
            {
                self.group(group, &mut finding);
                findings[group] = finding;
            }
        }
        let is_foreign = finding.is_some();
        if is_foreign || trusts_layout {
            self.body_word(construct, first, last, &mut finding);
            self.closer(construct, first, last, &mut finding);
            self.by_layout += usize::from(finding.is_some() && !is_foreign);
        }
        if let Some(inner) = layout.chained_if(self.draft, last).filter(|_| layout.parts[last].closer.is_none()) {
            findings[inner] = finding;
        }
        for word in self.own_words(&parts) {
            self.draft.words[word].finding = finding;
        }
        let opener = self.draft.word(layout.parts[first].opener);
        if !opener.is("begin") && (finding.is_some() || !self.trust.doubts(opener.line)) {
            parts.into_iter().for_each(|part| self.empty_body(part, &mut finding));
        }
    }

    fn trusts_layout_at(&self, word: usize) -> bool {
        self.trust.believes_layout && !self.trust.doubts(self.draft.word(word).line)
    }

    /// The reserved words of a construct.
    fn own_words(&self, parts: &[usize]) -> Vec<usize> {
        let of_part = |&part: &usize| {
            let Extent { head, body, lacks_body_word, .. } = self.layout.extents[part];
            [Some(head), (!lacks_body_word).then(|| body - 1), self.layout.parts[part].closer]
        };
        parts.iter().flat_map(of_part).flatten().collect()
    }

    fn add(&mut self, finding: &mut Option<usize>, new: usize) {
        let first = *finding.get_or_insert(new);
        self.draft.join(first, new);
    }

    fn find(&mut self, finding: &mut Option<usize>, span: Span, message: Message, fix: Option<Certainty>) -> usize {
        let new = self.draft.find(span, message, fix);
        self.add(finding, new);
        new
    }

    fn change(&mut self, words: Range<usize>, text: &str, finding: usize) {
        self.changes.push(Change { words, text: self.draft.page.cased(text), finding });
    }

    fn group(&mut self, group: usize, finding: &mut Option<usize>) {
        let part = self.layout.parts[group];
        let opener = *self.draft.word(part.opener);
        let key = if opener.is("{") { "scan-braces-for-block" } else { "habit-needless-begin" };
        let found = self.find(finding, opener.span, msg!(key), Some(Certainty::Sure));
        self.change(part.opener..part.opener + 1, "", found);
        if let Some(closer) = part.closer {
            self.change(closer..closer + 1, "", found);
        }
    }

    /// A lone missing `THEN` or `DO` is left to the search.
    fn body_word(&mut self, construct: &Construct, first: usize, last: usize, finding: &mut Option<usize>) {
        let Extent { head, body, lacks_body_word, .. } = self.layout.extents[first];
        let is_alone = finding.is_none() && self.layout.parts[last].closer.is_some();
        let Some(word) = construct.body_word.filter(|_| lacks_body_word && !is_alone) else { return };
        let form = format!("{} … {word} … {}", construct.opener, construct.closer);
        let message = msg!("habit-construct-form", opener = construct.opener, form = form);
        let found = self.find(finding, self.draft.word(head).span, message, Some(Certainty::Sure));
        self.change(body..body, word, found);
    }

    fn closer(&mut self, construct: &Construct, first: usize, last: usize, finding: &mut Option<usize>) {
        let (draft, head) = (&*self.draft, self.layout.extents[first].head);
        let Extent { body, end, certainty, .. } = self.layout.extents[last];
        // No condition can be made up for `until`.
        let (text, fix) =
            if construct.closer == "until" { ("until 1", None) } else { (construct.closer, Some(certainty)) };
        let (span, opener) = (draft.word(end).span, self.opener(head));
        match self.layout.parts[last].closer {
            Some(closer) if draft.word(closer).is(construct.closer) => {}
            Some(closer) => {
                let key = if draft.word(closer).is("end") { "parse-end-for-closer" } else { "habit-wrong-closer" };
                let message = msg!(key, opener = opener, closer = construct.closer, found = draft.word(closer).text);
                let found = self.find(finding, span, message, fix);
                if self.draft.word(closer).is_written() {
                    self.change(closer..closer + 1, text, found);
                }
            }
            None => {
                let is_program = head == 0 && construct.opener == "BEGIN";
                let text = if is_program && !draft.word(end).is(".") { "END." } else { text };
                let key =
                    if self.layout.chained_if(draft, last).is_some() { "habit-else-if" } else { "parse-unclosed" };
                let words = format!("{} {}", draft.word(body - 1).text, construct.opener);
                let message =
                    msg!(key, opener = opener, closer = construct.closer, word = construct.opener, words = words);
                let is_tall = draft.word(end.max(body + 1) - 1).line > draft.word(head).line && draft.starts_line(end);
                let closing = (draft.page.cased(text), is_tall, draft.gap_before(end));
                let found = self.find(finding, closing.2, message, fix);
                self.closings.entry(end).or_default().push(Closing { text: closing.0, head, is_tall, finding: found });
            }
        }
    }

    /// "the `IF` of line 4"
    fn opener(&self, head: usize) -> Message {
        let (word, name) = (self.draft.word(head), self.draft.word(head + 1));
        let text = if word.is_any(&["proc", "procedure"]) {
            format!("{} {}", word.text, name.text)
        } else {
            word.text.to_owned()
        };
        msg!("term-opener", text = abridged(&text, 48), line = word.line)
    }

    fn empty_body(&mut self, part: usize, finding: &mut Option<usize>) {
        let (draft, Extent { body, end, .. }) = (&*self.draft, self.layout.extents[part]);
        let is_closed = self.layout.parts[part].closer.is_some();
        let has_semicolon = draft.word(body).is(";");
        let before_body = draft.gap_before(body).to(Span::empty_at(draft.word(body).span.start));
        let has_commented_code = draft.page.comments_in(before_body).any(looks_like_code);
        let is_empty = end == body + usize::from(has_semicolon) && (is_closed || finding.is_some());
        let is_braced = has_commented_code
            && !is_closed
            && finding.is_some()
            && (has_semicolon || draft.word(body).indent <= draft.word(body - 1).indent);
        if !is_empty && !is_braced {
            return;
        }
        let word = draft.word(body - 1);
        let message =
            if has_commented_code { msg!("scan-braces-for-block") } else { msg!("habit-empty-body", word = word.text) };
        let found = self.find(finding, word.span, message, None);
        let needs_semicolon =
            !has_semicolon && (is_braced || self.draft.language.habits.semicolon == Semicolon::Terminates);
        self.change(body..body, &format!("{ANY_STATEMENT}{}", if needs_semicolon { ";" } else { "" }), found);
    }

    fn leftover(&mut self, at: usize) {
        let (draft, word) = (&*self.draft, *self.draft.word(at));
        if !self.trusts_layout_at(at) || !word.is_written() || word.is("}") {
            return;
        }
        if word.is_any(&["else", "until"]) {
            return self.lost_opener(at);
        }
        let follows_semicolon = draft.follows(at, &[";"]);
        let words = match draft.language.habits.semicolon {
            _ if draft.word(at + 1).is(".") && draft.language.habits.semicolon == Semicolon::Terminates => return,
            _ if follows_semicolon && draft.word(at + 1).is(";") => at..at + 2,
            Semicolon::Separates if follows_semicolon && draft.ends_statement(at + 1) => at - 1..at + 1,
            _ => at..at + 1,
        };
        let found = self.draft.find(word.span, msg!("habit-closes-nothing", word = word.text), Some(Certainty::GUESS));
        self.by_layout += 1;
        self.change(words, "", found);
    }

    /// Where the construct was to start, and on what condition, cannot be known.
    fn lost_opener(&mut self, at: usize) {
        let word = *self.draft.word(at);
        let (opener, read_as) = match self.draft.language.habits.semicolon {
            _ if word.is("until") => ("repeat", "x :="),
            Semicolon::Separates => ("if", "if 1 < 2 then"),
            Semicolon::Terminates => ("IF", "IF 1 < 2 THEN"),
        };
        let found = self.draft.find(word.span, msg!("habit-lost-opener", word = word.text, opener = opener), None);
        let separator = if self.draft.follows(at, &[";"]) { "" } else { "; " };
        self.by_layout += 1;
        self.change(at..at + 1, &format!("{separator}{read_as}"), found);
    }

    fn finish(mut self) {
        let mut changes = std::mem::take(&mut self.changes);
        changes.sort_by_key(|change| (change.words.start, change.words.end));
        while let Some((at, closings)) = self.closings.pop_last() {
            while let Some(change) = changes.pop_if(|change| change.words.start > at) {
                self.make(change);
            }
            // Closers take the place of the end of a group.
            let replaces = changes.pop_if(|change| change.words == (at..at + 1) && change.text.is_empty());
            self.close(at..at + usize::from(replaces.is_some()), &closings);
        }
        changes.into_iter().rev().for_each(|change| self.make(change));
    }

    fn make(&mut self, Change { mut words, text, finding }: Change) {
        let draft = &mut *self.draft;
        if text.is_empty() && draft.word(words.start).is_any(&["}", "end"]) && draft.word(words.end).is(";") {
            words.end += usize::from(draft.follows(words.start, &[";"]));
        }
        draft.replace(words, &text, finding);
    }

    /// Closers that fall in one place are one edit, and so one finding.
    fn close(&mut self, words: Range<usize>, closings: &[Closing]) {
        let finding = self.join_closings(closings);
        let (draft, mut text) = (&mut *self.draft, String::new());
        for (index, closing) in closings.iter().rev().enumerate() {
            if index > 0 && draft.language.habits.semicolon == Semicolon::Terminates {
                text.push(';');
            }
            if closing.is_tall && (index > 0 || words.is_empty()) {
                text = format!("{text}\n{}", draft.page.margin(draft.word(closing.head).line));
            } else if index > 0 {
                text.push(' ');
            }
            text += &closing.text;
        }
        let Some(&before) = draft.before(words.start).filter(|_| text.starts_with('\n')) else {
            return draft.replace(words, &text, finding);
        };
        let span = draft.page.after_remarks(before.span.end);
        draft.make(words, &text, Word { span, ..before }, Edit::new(span, &text), finding);
    }

    fn join_closings(&mut self, closings: &[Closing]) -> usize {
        let innermost = closings[closings.len() - 1].finding;
        let is_plain = |closing: &&Closing| {
            self.draft.is_leader(closing.finding)
                && self.draft.findings[closing.finding].diagnostic.message.key() == "parse-unclosed"
        };
        let plain: Vec<&Closing> = closings.iter().rev().filter(is_plain).collect();
        if plain.len() > 1 {
            let openers = Argument::AllOf(plain.iter().take(4).map(|closing| self.opener(closing.head)).collect());
            self.draft.findings[plain[0].finding].diagnostic.message =
                msg!("habit-several-unclosed", openers = openers);
        }
        closings.iter().for_each(|closing| self.draft.join(innermost, closing.finding));
        innermost
    }
}

/// Puts `;` right on both sides of the closers that were mended. Where it only separates, none may end a list.
fn mend_semicolons(draft: &mut Draft) {
    let limit = draft.findings.len() + MAX_MENDED;
    let mut at = 1;
    while at <= draft.end() && draft.findings.len() < limit {
        let (before, word) = (*draft.word(at - 1), *draft.word(at));
        let ends_list = at == draft.end() || word.is_own(&CLOSERS);
        let has_statement = !before.is_own(&[";", "begin", "then", "else", "do", "repeat", "."]);
        let ends_repeat =
            !before.is_written() && draft.before(at - 1).is_some_and(|own| own.is_own(&["until"]) && !own.is_written());
        let closed = before
            .finding
            .filter(|_| (before.is_own(&["fi", "od", "end"]) || ends_repeat) && !word.is_any(&[";", "."]));
        match (draft.language.habits.semicolon, word.finding.filter(|_| ends_list)) {
            (Semicolon::Separates, mended) if ends_list && before.is(";") && before.is_written() => {
                let finding = mended.filter(|_| !word.is_written()).unwrap_or_else(|| {
                    let closer =
                        if at == draft.end() { msg!("term-end") } else { msg!("term-quoted", text = word.text) };
                    draft.find(
                        before.span,
                        msg!("parse-separator-before-closer", closer = closer),
                        Some(Certainty::Sure),
                    )
                });
                mended.into_iter().for_each(|mended| draft.join(mended, finding));
                draft.replace(at - 1..at, "", finding);
                at -= 1;
            }
            (Semicolon::Separates, _) if ends_list => {}
            (Semicolon::Terminates, Some(finding)) if has_statement => {
                draft.replace(at..at, ";", closed.unwrap_or(finding))
            }
            _ => closed.into_iter().for_each(|finding| draft.replace(at..at, ";", finding)),
        }
        at += 1;
    }
}
