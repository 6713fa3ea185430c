//! The three workspaces, and which of them a file belongs in.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::compiler::pipeline::SourceKind;
use crate::grammars::notation::looks_like_grammar;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Room {
    #[default]
    Compiler,
    Grammars,
    Automata,
}

impl Room {
    pub const ALL: [Self; 3] = [Self::Compiler, Self::Grammars, Self::Automata];

    pub fn title_key(self) -> &'static str {
        ["room-compiler", "room-grammars", "room-automata"][self as usize]
    }

    /// The first is the one that a new file gets.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Compiler => &["slg", "tny", "tm"],
            Self::Grammars => &["grammar", "bnf", "ebnf", "y", "yy"],
            Self::Automata => &["regex", "lex", "l", "ll", "fa"],
        }
    }

    /// By the file's extension, or else by its content and by the workspace in which it is opened.
    pub fn of(path: &Path, text: &str, current: Self) -> Self {
        let has = |room: &Self| {
            path.extension().is_some_and(|found| room.extensions().iter().any(|own| found.eq_ignore_ascii_case(own)))
        };
        let is_program = || {
            SourceKind::of(path, text) == SourceKind::Tm || text.contains(":=") || text.to_uppercase().contains("BEGIN")
        };
        Self::ALL.into_iter().find(has).unwrap_or_else(|| match current {
            Self::Compiler | Self::Grammars if looks_like_grammar(text) => Self::Grammars,
            _ if is_program() && !text.contains("%%") => Self::Compiler,
            _ => current,
        })
    }
}
