//! The guide to a text in which a name means the same everywhere: a grammar, or the definitions of an automaton.

use std::sync::Arc;

use super::comments::{Comments, Form};
use super::{Completions, Guide, Name, Role, Sign, beside, construct_of, stem_before};
use crate::base::messages::{Message, msg};
use crate::base::signs::{self, Spelling};
use crate::base::source::{Edit, Source, Span, abridged};
use crate::base::survey::{Mention, NameKind, Survey};

/// What differs from one notation to the next.
pub struct Manner {
    pub comments: &'static [Form],
    /// With spaces between. They are offered as completions, and refused as names.
    pub keywords: &'static str,
    /// What a word may hold beside letters and digits.
    pub signs_in_words: &'static str,
    pub spellings: &'static [(Sign, &'static str)],
}

type Reader = Box<dyn Fn(&Source) -> Survey + Send + Sync>;

pub struct Unscoped {
    source: Arc<Source>,
    manner: &'static Manner,
    survey: Survey,
    read: Reader,
}

impl Unscoped {
    pub fn new(
        source: Arc<Source>,
        manner: &'static Manner,
        read: impl Fn(&Source) -> Survey + Send + Sync + 'static,
    ) -> Self {
        Self { survey: read(&source), source, manner, read: Box::new(read) }
    }

    fn mention_at(&self, caret: u32) -> Result<&Mention, Message> {
        let mentions = &self.survey.mentions;
        let index = beside(mentions, caret, |mention| mention.span).next();
        // The caret may be outside the brackets of `<name>`.
        let is_round =
            |own: &&Mention| (own.span.start == caret + 1 || own.span.end + 1 == caret) && self.is_angled(own.span);
        index.map(|index| &mentions[index]).or_else(|| mentions.iter().find(is_round)).ok_or(msg!("guide-no-name"))
    }

    fn is_angled(&self, name: Span) -> bool {
        self.source.text()[..name.start as usize].ends_with('<')
    }

    fn obstacle(&self, mention: &Mention) -> Option<Message> {
        if mention.kind == NameKind::Terminal {
            return Some(msg!("guide-is-terminal", name = abridged(&mention.name, 32)));
        }
        self.survey.has_errors.then(|| msg!("guide-mend-first"))
    }

    /// How a name is read depends on the whole text, so only reading it again shows whether the new one will do.
    fn first_line_misread(&self, old: &Mention, new: &str, edits: &[Edit]) -> Option<usize> {
        let edited = Source::new(self.source.edited(edits));
        let after = (self.read)(&edited);
        let before = &self.survey.mentions;
        let is_kept = |(own, other): (&Mention, &Mention)| {
            let name = if own.is_same_name(old) { new } else { own.name.as_str() };
            other.name == name && other.kind == own.kind && other.declares == own.declares
        };
        let kept = before.iter().zip(&after.mentions).take_while(|&pair| is_kept(pair)).count();
        if kept == before.len() && kept == after.mentions.len() && !after.has_errors {
            return None;
        }
        // Of the two places that differ, the earlier is the one that is read another way.
        let line = |source: &Source, mentions: &[Mention]| mentions.get(kept).map(|own| source.line_of(own.span.start));
        let lines = [line(&self.source, before), line(&edited, &after.mentions)];
        lines.into_iter().flatten().min().or(Some(self.source.line_of(old.span.start)))
    }
}

impl Guide for Unscoped {
    fn comments(&self) -> Comments<'_> {
        Comments { forms: self.manner.comments, spans: &self.survey.comments }
    }

    fn partners(&self, caret: u32) -> Vec<Span> {
        let (brackets, text) = (&self.survey.brackets, self.source.text());
        let span = |&offset: &u32| Span::new(offset as usize, text.ceil_char_boundary(offset as usize + 1));
        let sign = |index: usize| self.source.slice(span(&brackets[index])).chars().next().map(signs::plain);
        let Some(own) = beside(brackets, caret, span).next() else { return Vec::new() };
        let is_own = |&(open, close): &(char, char)| [Some(open), Some(close)].contains(&sign(own));
        let Some((open, close)) = [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find(is_own) else {
            return Vec::new();
        };
        let role = |index| match sign(index)? {
            found if found == open => Some(Role::Opens),
            found => (found == close).then_some(Role::Closes),
        };
        construct_of(own, brackets.len(), role).into_iter().map(|index| span(&brackets[index])).collect()
    }

    fn completions(&self, typed: &Source, caret: u32) -> Completions {
        let stem = stem_before(typed, caret, self.manner.signs_in_words);
        let Survey { mentions, comments, quotations, .. } = &self.survey;
        let is_inside = |span: &Span| span.start < stem.start && stem.start < span.end;
        if comments.iter().chain(quotations).any(is_inside) {
            return Completions::default();
        }
        let is_quoted = |own: &Mention| self.source.text()[..own.span.start as usize].ends_with(['"', '\'']);
        // The word being typed is no name yet, and by letters it is several.
        let is_elsewhere = |own: &&Mention| !(stem.start..=stem.end).contains(&own.span.start) && !is_quoted(own);
        let names = mentions.iter().filter(is_elsewhere).map(|own| (own.name.as_str(), own.kind.label_key()));
        let keywords = self.manner.keywords.split_whitespace().map(|word| (word, "guide-keyword"));
        let start = typed.slice(stem);
        let candidates = names.chain(keywords).filter(|(word, _)| word.starts_with(start));
        let mut completions = Completions::new(typed, stem, candidates, str::to_owned);
        // A line starts with a new name, and Tab after it is for lining up.
        let before = typed.slice(Span { start: typed.line_span(typed.line_of(caret)).start, end: stem.start });
        completions.is_welcome &= !before.trim().is_empty() || start.starts_with('%');
        completions
    }

    fn name_at(&self, caret: u32) -> Result<Name, Message> {
        let mention = self.mention_at(caret)?;
        let declaration = self.survey.mentions.iter().find(|own| own.declares && own.is_same_name(mention));
        let key = if mention.kind == NameKind::Terminal { "guide-is-terminal" } else { "guide-undeclared" };
        let declaration = declaration.ok_or_else(|| msg!(key, name = abridged(&mention.name, 32)))?;
        Ok(Name { span: mention.span, declaration: declaration.span, obstacle: self.obstacle(mention) })
    }

    fn rename(&self, caret: u32, new: &str) -> Result<Vec<Edit>, Message> {
        let old = self.mention_at(caret)?;
        self.obstacle(old).map_or(Ok(()), Err)?;
        let name = abridged(new, 32);
        if self.manner.keywords.split_whitespace().any(|word| word == new)
            || signs::empty_string(new) == Some(Spelling::Sure)
        {
            return Err(msg!("guide-reserved", name = name));
        }
        let mentions = &self.survey.mentions;
        if let Some(other) = mentions.iter().find(|own| own.name == new && own.name != old.name) {
            let line = self.source.line_of(other.span.start);
            return Err(msg!("guide-taken", name = name, kind = msg!(other.kind.label_key()), line = line));
        }
        let edits: Vec<Edit> =
            mentions.iter().filter(|own| own.is_same_name(old)).map(|own| Edit::new(own.span, new)).collect();
        let is_plain = new.chars().all(|own| own.is_alphanumeric() || own == '_');
        match self.first_line_misread(old, new, &edits) {
            _ if !new.starts_with(|first: char| first.is_alphabetic() || "_<".contains(first)) => {
                Err(msg!("guide-not-a-name", name = name))
            }
            None => Ok(edits),
            Some(line) if is_plain => Err(msg!("guide-misread", name = name, line = line)),
            Some(_) => Err(msg!("guide-not-a-name", name = name)),
        }
    }

    fn spelling(&self, sign: Sign) -> Option<&'static str> {
        self.manner.spellings.iter().find(|(own, _)| *own == sign).map(|&(_, spelling)| spelling)
    }
}
