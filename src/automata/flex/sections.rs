//! The three sections of a Flex file, cut into definitions, rules and C.
//!
//! It reads to the end whatever is wrong, since the whole text decides whether it is Flex's at all.

use super::code::{self, Word};
use super::signs::{Pattern, Patterns};
use super::{Marks, Place, is_blank, name_at};
use crate::base::diagnostic::{Diagnostic, Mistake, doubt};
use crate::base::messages::{Message, msg};
use crate::base::search::{closing, nesting};
use crate::base::source::{Edit, Span, abridged};

const MOST_CONDITIONS: usize = 256;
/// In words of C.
const MOST_LOOKED_AHEAD: usize = 200;

#[derive(Default)]
pub struct Sections<'a> {
    pub patterns: Patterns<'a>,
    pub conditions: Vec<Condition<'a>>,
    /// The names between `<` and `>`, as slices of the text.
    pub listed_conditions: Vec<&'a str>,
    /// In Lex and POSIX, `ab{3}` is `(ab){3}`.
    pub counts_bind_loosely: bool,
    /// The first `%%`.
    pub divider: Option<Span>,
    pub rules: Vec<Rule<'a>>,
    /// All the C that is in no action, without its comments.
    pub code: Vec<Word<'a>>,
    /// Where each stretch of one kind starts, in order.
    pub places: Vec<(usize, Place)>,
    pub mistake: Option<Mistake>,
    pub marks: Marks,
    at: usize,
    /// The conditions of each `<NAME>{` that is open, and where it is.
    scopes: Vec<(Vec<usize>, Span)>,
}

pub struct Condition<'a> {
    pub name: &'a str,
    /// With `%x`, the rules that name no condition are not tried in it.
    pub is_exclusive: bool,
}

pub struct Rule<'a> {
    pub conditions: Vec<usize>,
    /// Nothing for `<<EOF>>`.
    pub pattern: Option<Pattern>,
    /// Without its comments. Nothing for `|`, which shares the next rule's.
    pub action: Option<Vec<Word<'a>>>,
}

impl<'a> Sections<'a> {
    pub fn read(text: &'a str) -> Self {
        let conditions = vec![Condition { name: "INITIAL", is_exclusive: false }];
        let places = vec![(0, Place::Definitions)];
        let mut sections = Self { patterns: Patterns::new(text), conditions, places, ..Self::default() };
        sections.divider = sections.section(Place::Definitions, Self::line_of_definitions);
        sections.section(Place::Rules, Self::line_of_rules);
        if let Some(&(_, span)) = sections.scopes.last() {
            sections.fail(span, msg!("flex-unclosed", sign = "{"));
        }
        sections.take_code(text.len());
        sections.marks.has_divider = sections.divider.is_some();
        sections.marks.flex |= sections.conditions.len() > 1;
        sections
    }

    /// Reads up to the next `%%`, and returns where that is.
    fn section(&mut self, place: Place, read_line: fn(&mut Self)) -> Option<Span> {
        while !self.rest().is_empty() {
            self.places.push((self.at, place));
            let line = self.line();
            if line.starts_with("%%") || line.trim() == "%%" {
                self.next_line();
                return Some(self.span_of(line));
            }
            if !line.trim().is_empty() && !is_our_comment(line) {
                read_line(self);
            }
            self.next_line();
        }
        None
    }

    fn line_of_definitions(&mut self) {
        let line = self.line();
        let name = name_at(line);
        self.marks.ours |= is_our_definition(line.trim());
        match () {
            () if line.trim_start().starts_with("%{") => self.code_block(),
            () if line.starts_with("%top") => self.code_to_line_end(),
            () if line.starts_with('%') => self.directive(line),
            () if line.starts_with("/*") || line.starts_with(is_blank) => self.indented_code(),
            () if line.starts_with("//") => self.unindented_comment(),
            () if line.starts_with('#') && line[1..].trim_start().starts_with("line") => {}
            () if name.is_empty() || line[name.len()..].trim().is_empty() => {
                self.fail(self.span_of(line), msg!("flex-not-a-definition"))
            }
            () => self.definition(name, line[name.len()..].trim()),
        }
    }

    fn directive(&mut self, line: &'a str) {
        let word = name_at(&line[1..]).to_lowercase();
        let comment = code::words(line, 0).find(|own| own.is_comment());
        let uncommented = &line[..comment.map_or(line.len(), |own| own.span.start as usize)];
        let arguments = uncommented.split(|own: char| own.is_whitespace() || own == ',').skip(1);
        self.marks.shared = true;
        self.marks.flex |= word != "option";
        match word.as_str() {
            "option" => arguments.for_each(|option| self.option(&option.to_lowercase())),
            _ if word.starts_with(['s', 'x']) => {
                arguments.filter(|name| !name.is_empty()).for_each(|name| self.declare(name, word.starts_with('x')))
            }
            // The sizes of Lex's tables, and the type of `yytext`.
            _ if matches!(word.trim_end_matches(char::is_numeric), "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r") => {}
            "array" | "pointer" => {}
            _ => self.fail(self.span_of(line), msg!("flex-unknown-directive", name = abridged(line.trim(), 24))),
        }
    }

    /// The other options change the C that Flex writes, and not where it cuts.
    fn option(&mut self, option: &str) {
        match option {
            "caseless" | "case-insensitive" | "nocaseful" | "nocase-sensitive" => {
                self.patterns.flags.ignores_case = true
            }
            "caseful" | "case-sensitive" | "nocaseless" | "nocase-insensitive" => {
                self.patterns.flags.ignores_case = false
            }
            "posix-compat" => self.counts_bind_loosely = true,
            "lex-compat" => {
                self.counts_bind_loosely = true;
                self.patterns.is_like_lex = true;
            }
            _ => {}
        }
    }

    fn declare(&mut self, name: &'a str, is_exclusive: bool) {
        if self.conditions.len() == MOST_CONDITIONS {
            self.fail(self.span_of(name), msg!("flex-too-many-conditions", limit = MOST_CONDITIONS));
        } else if self.condition(name).is_none() {
            self.conditions.push(Condition { name, is_exclusive });
        }
    }

    /// A definition is only text until a rule uses it.
    fn definition(&mut self, name: &'a str, written: &'a str) {
        let start = self.span_of(written).start as usize;
        let pattern_end = Patterns::new(written).read(0).span.end as usize;
        let after = written[pattern_end..].trim_start();
        let is_comment = after.starts_with("/*") || after.starts_with("//");
        if is_comment {
            let comment = Span::new(start + pattern_end, start + written.len());
            self.patterns.doubts.push(doubt(comment, msg!("flex-comment-in-definition")));
        }
        self.marks.flex |= is_comment;
        self.marks.ours |= !is_comment && !after.is_empty();
        let end = start + if is_comment { pattern_end } else { written.len() };
        self.patterns.definitions.entry(name).or_insert(Span::new(start, end));
    }

    /// An indented line is C before the first rule, and a rule after it.
    fn line_of_rules(&mut self) {
        let line = self.line();
        let content = line.trim_start();
        let is_indented = content.len() < line.len();
        let has_rules = !self.rules.is_empty() || !self.scopes.is_empty();
        match () {
            () if content.starts_with("%{") => self.code_block(),
            () if is_indented && (content.starts_with("/*") || !has_rules) => self.indented_code(),
            () if content.starts_with("/*") || content.starts_with("//") => self.unindented_comment(),
            () if content.starts_with('}') && !self.scopes.is_empty() => {
                self.scopes.pop();
                self.at += line.len() - content.len() + 1;
                self.code_to_line_end();
            }
            () => {
                self.at += line.len() - content.len();
                self.rule();
            }
        }
    }

    /// `rule → [ "<" conditions ">" ] ( pattern | "<<EOF>>" ) action`, or the opening of a scope.
    fn rule(&mut self) {
        let start = self.at;
        let mut conditions = self.scopes.last().map(|(outer, _)| outer.clone()).unwrap_or_default();
        if self.rest().starts_with('<') && !self.rest().starts_with("<<EOF>>") {
            conditions.extend(self.conditions_of_rule());
            conditions.sort_unstable();
            conditions.dedup();
            if self.line().trim().is_empty() {
                self.at += self.rest().len() - self.rest().trim_start().len();
            }
            if self.rest().strip_prefix('{').is_some_and(|after| name_at(after).is_empty()) {
                self.at += 1;
                self.scopes.push((conditions, Span::new(start, self.at)));
                return self.code_to_line_end();
            }
        }
        if conditions.is_empty() {
            conditions.extend((0..self.conditions.len()).filter(|&own| !self.conditions[own].is_exclusive));
        }
        let pattern = (!self.rest().starts_with("<<EOF>>")).then(|| self.patterns.read(self.at));
        self.at = pattern.as_ref().map_or(self.at + "<<EOF>>".len(), |own| own.span.end as usize);
        if let Some((span, problem)) = pattern.as_ref().and_then(|own| own.mistake.clone()) {
            self.fail(span, problem);
        }
        let action = self.action();
        self.rules.push(Rule { conditions, pattern, action });
    }

    fn conditions_of_rule(&mut self) -> Vec<usize> {
        let is_in_list = |own: char| own.is_alphanumeric() || own.is_whitespace() || "_-,*".contains(own);
        let after = self.rest()[1..].trim_start_matches(is_in_list);
        let list = &self.rest()[1..self.rest().len() - after.len()];
        if list.trim().is_empty() || !after.starts_with('>') {
            self.fail(Span::new(self.at, self.at + 1), msg!("flex-bad-conditions"));
            return Vec::new();
        }
        self.at += list.len() + 2;
        let mut conditions = Vec::new();
        for name in list.split(',').map(str::trim) {
            self.listed_conditions.push(name);
            match self.condition(name) {
                Some(condition) => conditions.push(condition),
                None if name == "*" => conditions.extend(0..self.conditions.len()),
                None => self.fail(self.span_of(name), msg!("flex-unknown-condition", name = abridged(name, 24))),
            }
        }
        conditions
    }

    fn action(&mut self) -> Option<Vec<Word<'a>>> {
        let written = self.line().trim();
        if written.starts_with("%{") {
            self.marks.flex = true;
            let start = self.span_of(written).start as usize + 2;
            let end = self.patterns.text[start..].find("%}").map(|length| start + length);
            if end.is_none() {
                self.fail(Span::new(start - 2, start), msg!("flex-unclosed", sign = "%{"));
            }
            self.at = start;
            return Some(self.words_until(end.unwrap_or(self.patterns.text.len())));
        }
        let action = self.words_to_line_end();
        let is_bar = action.first().is_some_and(|first| first.text == "|");
        if code::is_no_code(&action) {
            self.marks.ours = true;
            let span = action[0].span.to(action[action.len() - 1].span);
            let problem = msg!("flex-no-code", text = abridged(&self.patterns.text[span.range()], 32));
            self.patterns.doubts.push(doubt(span, problem));
        } else if !action.is_empty() {
            self.marks.shared = true;
            let mut texts = action.iter().map(|word| word.text);
            self.marks.flex |= !matches!(texts.find(|&own| own != "{"), Some("return" | ";"));
        }
        (!is_bar).then_some(action)
    }

    /// From `%{` to a line that starts with `%}`.
    fn code_block(&mut self) {
        self.marks.flex = true;
        let opener = self.span_of(&self.line().trim_start()[..2]);
        self.at = opener.end as usize;
        let closes_its_line = self.line().trim_end().strip_suffix("%}").map(|inside| &self.line()[inside.len()..]);
        let closer = self.rest().lines().map(str::trim_start).find(|line| line.starts_with("%}"));
        let closer = closes_its_line.filter(|_| self.divider.is_some()).or(closer).or(closes_its_line);
        if closer.is_none() {
            self.fail(opener, msg!("flex-unclosed", sign = "%{"));
        }
        self.take_code(closer.map_or(self.patterns.text.len(), |own| self.span_of(own).start as usize));
    }

    /// Flex copies such lines as they are, so their braces need not pair up within the line.
    fn indented_code(&mut self) {
        let line = self.line().trim();
        let is_comment = line.starts_with("/*");
        self.marks.flex |= is_comment;
        self.marks.shared |= line.ends_with(';');
        // Our own notation allows a rule or a definition to be indented.
        let ends_as_c = line.contains(';') || line.ends_with(['{', '}']) || line.contains("/*");
        self.marks.ours |= !ends_as_c && !line.starts_with('#') && !line.starts_with("//");
        if self.divider.is_some() && self.rules.is_empty() && code::is_returning_rule(line) {
            self.marks.ours = true;
            let indentation = Span::new(self.at, self.span_of(line).start as usize);
            let fix = vec![Edit::new(indentation, "")];
            self.patterns.doubts.push(Diagnostic { fix, ..doubt(self.span_of(line), msg!("flex-indented-rule")) });
        }
        let line_end = code::words(self.patterns.text, self.at).find(|word| word.text == "\n");
        self.take_code(line_end.map_or(self.patterns.text.len(), |own| own.span.start as usize));
    }

    fn unindented_comment(&mut self) {
        let span = self.span_of(&self.line().trim_start()[..2]);
        self.patterns.doubts.push(doubt(span, msg!("flex-comment-in-margin")));
        self.code_to_line_end();
    }

    fn code_to_line_end(&mut self) {
        let words = self.words_to_line_end();
        self.code.extend(words);
    }

    fn take_code(&mut self, end: usize) {
        let words = self.words_until(end);
        self.code.extend(words);
        self.code.push(Word { text: "\n", span: Span::empty_at(end as u32) });
    }

    /// Up to the first line end that is outside all braces.
    fn words_to_line_end(&mut self) -> Vec<Word<'a>> {
        let mut open = Vec::new();
        for word in code::words(self.patterns.text, self.at) {
            match word.text {
                "{" => open.push(word.span),
                "}" => _ = open.pop(),
                comment if comment.starts_with("//") && open.len() == 1 && self.is_closed_only_by(word) => {
                    self.patterns.doubts.push(doubt(word.span, msg!("flex-brace-in-comment")));
                    open.clear();
                }
                "\n" if open.is_empty() => return self.words_until(word.span.start as usize),
                _ => {}
            }
        }
        if let Some(&brace) = open.first() {
            self.fail(brace, msg!("flex-unclosed", sign = "{"));
        }
        self.words_until(self.patterns.text.len())
    }

    /// Flex does not know `//`, so it counts a brace there. That matters if no later one closes the action.
    fn is_closed_only_by(&self, comment: Word) -> bool {
        let following = code::words(self.patterns.text, comment.span.end as usize).take(MOST_LOOKED_AHEAD);
        let changes = following.map(|word| nesting(word.text == "{", word.text == "}"));
        comment.text.trim_end().ends_with('}') && closing(1, changes).is_none()
    }

    /// Takes C up to an offset, and leaves out its comments.
    fn words_until(&mut self, end: usize) -> Vec<Word<'a>> {
        self.places.push((self.at + 1, Place::Code));
        let mut words: Vec<Word> = code::words(&self.patterns.text[..end], self.at).collect();
        for comment in words.iter().filter(|word| word.text.starts_with("/*")) {
            self.places.push((comment.span.start as usize + 1, Place::Comment));
            self.places.push((comment.span.end as usize, Place::Code));
            if comment.text.len() < 4 || !comment.text.ends_with("*/") {
                self.fail(self.span_of(&comment.text[..2]), msg!("flex-unclosed", sign = "/*"));
            }
        }
        words.retain(|word| !word.is_comment());
        self.at = end;
        words
    }

    pub fn condition(&self, name: &str) -> Option<usize> {
        self.conditions.iter().position(|own| own.name == name)
    }

    fn fail(&mut self, span: Span, problem: Message) {
        self.mistake.get_or_insert((span, problem));
    }

    fn rest(&self) -> &'a str {
        &self.patterns.text[self.at..]
    }

    /// What is left of the line.
    fn line(&self) -> &'a str {
        self.rest().split('\n').next().unwrap_or_default()
    }

    fn next_line(&mut self) {
        self.at = self.patterns.text.len().min(self.at + self.line().len() + 1);
    }

    fn span_of(&self, part: &str) -> Span {
        crate::automata::span_in(self.patterns.text, part)
    }
}

/// `# text: …` may stand in a Flex file too, but `# return HASH;` is a rule.
fn is_our_comment(line: &str) -> bool {
    let Some(after) = line.strip_prefix('#').filter(|after| after.is_empty() || after.starts_with(is_blank)) else {
        return false;
    };
    let action: Vec<Word> = code::words(after, 0).filter(|word| !word.is_comment()).collect();
    match &action[..] {
        [_, colon, ..] if colon.text == ":" => true,
        [first, ..] if matches!(first.text, "{" | "|") => false,
        [.., last] => last.text != ";",
        [] => true,
    }
}

/// `D = [0-9]` is ours, but `EQUAL ==` and `ARROW ->` are Flex's.
fn is_our_definition(line: &str) -> bool {
    let after_name = line[name_at(line).trim_end_matches('-').len()..].trim_start();
    let pattern = after_name.strip_prefix('=').or(crate::base::signs::strip_arrow(after_name));
    after_name.len() < line.len()
        && !line.ends_with(';')
        && pattern.is_some_and(|own| !own.is_empty() && !own.starts_with(['=', '<', '>', '|', '?', '+', '*']))
}
