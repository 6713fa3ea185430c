//! Pascal's order, in which a block's declarations come before its `BEGIN`.

use super::Trust;
use super::draft::{Draft, Word};
use crate::base::diagnostic::Certainty;
use crate::base::messages::msg;
use crate::base::source::{Edit, Span};

const DECLARERS: [&str; 4] = ["var", "int", "proc", "procedure"];
const MAX_MOVED: usize = 200;

/// Moves each such `BEGIN` up, above the declarations.
pub fn raise_begins(draft: &mut Draft, trust: Trust) {
    let mut moved = 0;
    for at in 0..draft.end() {
        if moved < MAX_MOVED && is_begin_due(draft, at) && draft.word(at).is_own(&DECLARERS) {
            moved += 1;
            if let Some(begin) = own_begin(draft, at).filter(|_| !trust.doubts(draft.word(at).line)) {
                raise(draft, begin, at);
            }
        }
    }
}

fn is_begin_due(draft: &Draft, at: usize) -> bool {
    let after_name = at - usize::from(draft.follows(at, &[";"]));
    at == 0 || after_name.checked_sub(2).is_some_and(|word| draft.word(word).is_own(&["proc", "procedure"]))
}

/// The first `BEGIN` after the declarations at `start` that is not a procedure's. No statement may come before it.
fn own_begin(draft: &Draft, start: usize) -> Option<usize> {
    let (mut procedures, mut depth) = (0, 0);
    for (at, word) in draft.words.iter().enumerate().skip(start) {
        if word.is_own(&["begin"]) && procedures == 0 {
            return Some(at);
        } else if word.is_own(&["begin"]) {
            depth += 1;
        } else if word.is_own(&["end"]) && depth > 0 {
            depth -= 1;
            procedures -= usize::from(procedures > depth);
        } else if word.is_own(&["proc", "procedure"]) {
            procedures += 1;
        } else if depth == 0 && word.is_own(&[":=", "end", "if", "while", "for", "read", "write", "call"]) {
            return None;
        }
    }
    None
}

fn raise(draft: &mut Draft, begin: usize, to: usize) {
    let (word, first) = (*draft.word(begin), *draft.word(to));
    if !word.is_written() {
        return;
    }
    let finding = draft.find(word.span, msg!("habit-declarations-before-begin"), Some(Certainty::Sure));
    draft.replace(begin..begin + 1, "", finding);
    let span = Span::empty_at(first.span.start);
    let gap = if draft.starts_line(to) { format!("\n{}", draft.page.margin(first.line)) } else { " ".to_owned() };
    let like = Word { span, indent: word.indent, ..first };
    draft.make(to..to, word.text, like, Edit::new(span, format!("{}{gap}", word.text)), finding);
    // The block's `END` is no part of this habit.
    draft.words[to].finding = None;
}
