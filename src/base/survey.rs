//! Where the names, the brackets and the comments of a text are. A reader gives it even for a text with mistakes.

use super::source::Span;

#[derive(Debug, Default)]
pub struct Survey {
    pub mentions: Vec<Mention>,
    /// The offset of each bracket that is in no comment and no quotation.
    pub brackets: Vec<u32>,
    pub comments: Vec<Span>,
    pub quotations: Vec<Span>,
    pub has_errors: bool,
}

/// One place where a name is written.
#[derive(Clone, Debug)]
pub struct Mention {
    pub name: String,
    pub kind: NameKind,
    /// Without any brackets or quotes round the name.
    pub span: Span,
    pub declares: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameKind {
    Nonterminal,
    Terminal,
    Definition,
    Condition,
}

impl Survey {
    pub fn declare(&mut self, kind: NameKind, name: &str, span: Span) {
        self.mentions.push(Mention { name: name.to_owned(), kind, span, declares: true });
    }

    pub fn mention(&mut self, kind: NameKind, name: &str, span: Span) {
        self.mentions.push(Mention { name: name.to_owned(), kind, span, declares: false });
    }

    /// Takes a sign, if it is a bracket.
    pub fn sign(&mut self, sign: &str, offset: u32) {
        if matches!(sign, "(" | ")" | "[" | "]" | "{" | "}") {
            self.brackets.push(offset);
        }
    }

    /// In the order of the text, with each place once.
    pub fn sorted(mut self) -> Self {
        self.mentions.sort_by_key(|mention| (mention.span, !mention.declares));
        self.mentions.dedup_by_key(|mention| mention.span);
        self.brackets.sort_unstable();
        self.brackets.dedup();
        self.comments.sort();
        self
    }
}

impl Mention {
    pub fn is_same_name(&self, other: &Self) -> bool {
        self.kind == other.kind && self.name == other.name
    }
}

impl NameKind {
    pub fn label_key(self) -> &'static str {
        match self {
            Self::Nonterminal => "guide-nonterminal",
            Self::Terminal => "guide-terminal",
            Self::Definition => "guide-definition",
            Self::Condition => "guide-condition",
        }
    }
}
