//! Turns lines into comments and back, so that doing it twice leaves them as they were.
//!
//! No form here nests. So the marks of a comment in the line are disguised, and put back with the line.

use std::ops::RangeInclusive;

use crate::base::source::{Edit, Source, Span};

/// How a text's comments are written, and where they are.
pub struct Comments<'a> {
    /// The first is the one to write. Any is taken away.
    pub forms: &'static [Form],
    /// In order. Only those of more than one line matter.
    pub spans: &'a [Span],
}

#[derive(Clone, Copy)]
pub struct Form {
    open: &'static str,
    /// Empty for a comment that ends with its line.
    close: &'static str,
    /// Whether the opener is something else without a blank after it.
    needs_blank: bool,
    /// What must come before the opener. With any, the comment starts at the margin and holds the indentation.
    margin: &'static str,
    /// What is written inside for each character that cannot be there.
    stand_ins: &'static [(char, &'static str)],
    /// Neighbours that a backslash must part, since they would be taken for a closer or a stand-in.
    parted: &'static [(char, char)],
}

impl Form {
    pub const BRACES: Self = Self {
        close: "}",
        stand_ins: &[('{', "(*"), ('}', "*)")],
        parted: &[('(', '*'), ('*', ')')],
        ..Self::line("{")
    };
    pub const C: Self = Self { close: "*/", parted: &[('*', '/')], ..Self::line("/*") };
    pub const PASCAL: Self = Self { close: "*)", ..Self::line("(*") };
    /// At the margin Flex would take it for a pattern.
    pub const INDENTED_C: Self = Self { margin: " ", ..Self::C };

    pub const fn line(open: &'static str) -> Self {
        Self { open, close: "", needs_blank: false, margin: "", stand_ins: &[], parted: &[] }
    }

    pub const fn with_blank(self) -> Self {
        Self { needs_blank: true, ..self }
    }

    /// The length of the comment that a text starts with.
    fn length(&self, text: &str) -> Option<usize> {
        let inside = text.strip_prefix(self.open)?;
        if self.needs_blank && inside.starts_with(|next: char| !next.is_whitespace()) {
            return None;
        }
        let end =
            if self.close.is_empty() { inside.find('\n').or(Some(inside.len())) } else { inside.find(self.close) };
        Some(self.open.len() + end? + self.close.len())
    }

    fn disguised(&self, text: &str) -> String {
        let stand_in = |character: char| self.stand_ins.iter().find(|(own, _)| *own == character).map(|(_, new)| *new);
        let mut inside = String::new();
        for (at, character) in text.char_indices() {
            if let Some(stand_in) = stand_in(character) {
                inside += stand_in;
                continue;
            }
            inside.push(character);
            if self.parted.iter().any(|&(first, _)| first == character) {
                let next = text[at + 1..].trim_start_matches('\\').chars().next();
                let next = next.and_then(stand_in).and_then(|own| own.chars().next()).or(next);
                inside.extend(self.is_parted(character, next).then_some('\\'));
            }
        }
        inside
    }

    fn restored(&self, mut inside: &str) -> String {
        let mut text = String::new();
        while let Some(character) = inside.chars().next() {
            if let Some((own, stand_in)) = self.stand_ins.iter().find(|(_, stand_in)| inside.starts_with(stand_in)) {
                text.push(*own);
                inside = &inside[stand_in.len()..];
                continue;
            }
            text.push(character);
            inside = &inside[character.len_utf8()..];
            if character != '\\' && self.is_parted(character, inside.trim_start_matches('\\').chars().next()) {
                inside = inside.strip_prefix('\\').unwrap_or(inside);
            }
        }
        text
    }

    fn is_parted(&self, first: char, second: Option<char>) -> bool {
        second.is_some_and(|second| self.parted.contains(&(first, second)))
    }
}

impl Comments<'_> {
    /// Uncomments the selected lines if they are all comments, and otherwise comments each that is not blank.
    pub fn toggle(&self, source: &Source, selection: Span) -> Vec<Edit> {
        let lines = self.with_whole_comments(source, selection);
        let whole = source.line_span(*lines.start()).to(source.line_span(*lines.end()));
        match self.uncomment(source, whole) {
            Some(edits) if !edits.is_empty() => edits,
            _ => self.comment(source, lines),
        }
    }

    /// Half a comment cannot be turned either way.
    fn with_whole_comments(&self, source: &Source, selection: Span) -> RangeInclusive<usize> {
        let mut first = source.line_of(selection.start);
        let mut last = source.line_of(selection.end.saturating_sub(1).max(selection.start));
        let is_closed = |span: &&Span| {
            self.forms.iter().any(|form| !form.close.is_empty() && source.slice(**span).ends_with(form.close))
        };
        let lines = |span: &Span| (source.line_of(span.start), source.line_of(span.end));
        for (start, end) in self.spans.iter().filter(is_closed).map(lines) {
            if (start..end).contains(&last) {
                last = end;
            }
        }
        for (start, end) in self.spans.iter().rev().filter(is_closed).map(lines) {
            if (start + 1..=end).contains(&first) {
                first = start;
            }
        }
        first..=last
    }

    /// Nothing if the lines hold anything but comments.
    fn uncomment(&self, source: &Source, lines: Span) -> Option<Vec<Edit>> {
        let mut edits = Vec::new();
        let mut rest = source.slice(lines).trim_start();
        while !rest.is_empty() {
            let (form, length) = self.forms.iter().find_map(|form| Some((form, form.length(rest)?)))?;
            let start = lines.end as usize - rest.len();
            let padded = &rest[form.open.len()..length - form.close.len()];
            let inside = padded.strip_prefix(' ').unwrap_or(padded);
            let inside_start = start + form.open.len() + padded.len() - inside.len();
            let inside = inside.strip_suffix(' ').filter(|_| !form.close.is_empty()).unwrap_or(inside);
            let inside_span = Span::new(inside_start, inside_start + inside.len());
            let before = &source.text()[..start];
            let margin_start = before.strip_suffix(form.margin).unwrap_or(before).len();
            edits.push(Edit::new(Span::new(margin_start, inside_start), ""));
            edits.extend(rewritten(source, inside_span, form.restored(inside)));
            edits.push(Edit::new(Span::new(inside_span.end as usize, start + length), ""));
            rest = rest[length..].trim_start();
        }
        edits.retain(|edit| !edit.span.is_empty());
        Some(edits)
    }

    fn comment(&self, source: &Source, lines: RangeInclusive<usize>) -> Vec<Edit> {
        let form = &self.forms[0];
        let mut spans: Vec<Span> = lines.map(|line| source.line_span(line)).collect();
        if spans.len() > 1 {
            spans.retain(|&line| !source.slice(line).trim().is_empty());
        }
        let indentation = |&line: &Span| source.slice(line).bytes().take_while(|byte| b" \t".contains(byte)).count();
        let column = if form.margin.is_empty() { spans.iter().map(indentation).min().unwrap_or(0) } else { 0 };
        let mut edits = Vec::new();
        for line in spans {
            let inside = Span { start: line.start + column as u32, ..line };
            edits.push(Edit::new(Span::empty_at(inside.start), format!("{}{} ", form.margin, form.open)));
            edits.extend(rewritten(source, inside, form.disguised(source.slice(inside))));
            if !form.close.is_empty() {
                edits.push(Edit::new(Span::empty_at(inside.end), format!(" {}", form.close)));
            } else if form.needs_blank && source.line_count() == 1 {
                // In a text without a line end, such an opener is a character like any other.
                edits.push(Edit::new(Span::empty_at(inside.end), "\n"));
            }
        }
        edits
    }
}

/// A text that stays the same needs no edit, and so keeps the caret in its place.
fn rewritten(source: &Source, span: Span, text: String) -> Option<Edit> {
    (source.slice(span) != text).then(|| Edit::new(span, text))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn any_line_becomes_one_comment_and_comes_back(line in r"a[ ñ{}()*/\\#]{0,12}") {
            for forms in [&[Form::BRACES], &[Form::INDENTED_C], &[const { Form::line("#") }]] {
                let comments = Comments { forms, spans: &[] };
                let toggled = |source: &Source| Source::new(source.edited(&comments.toggle(source, Span::default())));
                let commented = toggled(&Source::new(line.as_str()));
                let comment = commented.text().trim_start();
                prop_assert_eq!(forms[0].length(comment), Some(comment.len()));
                let restored = toggled(&commented);
                prop_assert_eq!(restored.text(), line.as_str());
            }
        }
    }
}
