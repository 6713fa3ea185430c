//! The kinds of file that the compiler takes, and how one is told from another.

use std::path::Path;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SourceKind {
    #[default]
    Slang,
    Tiny,
    Tm,
}

impl SourceKind {
    pub const ALL: [Self; 3] = [Self::Slang, Self::Tiny, Self::Tm];

    pub fn name(self) -> &'static str {
        match self {
            Self::Slang => "SLANG",
            Self::Tiny => "TINY",
            Self::Tm => "TM",
        }
    }

    pub fn option_name(self) -> &'static str {
        match self {
            Self::Slang => "slang",
            Self::Tiny => "tiny",
            Self::Tm => "tm",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Slang => "slg",
            Self::Tiny => "tny",
            Self::Tm => "tm",
        }
    }

    /// By the file's extension, or else by its content.
    pub fn of(path: &Path, text: &str) -> Self {
        Self::of_extension(path).unwrap_or_else(|| Self::of_text(text))
    }

    pub fn of_extension(path: &Path) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|kind| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(kind.extension())))
    }

    pub(super) fn of_text(text: &str) -> Self {
        let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('*'));
        let address = first.and_then(|line| line.split_once(':')).map(|(address, _)| address.trim());
        if address.is_some_and(|address| address.parse::<u64>().is_ok()) {
            return Self::Tm;
        }
        let code: String = text
            .split('{')
            .enumerate()
            .map(|(index, part)| if index == 0 { part } else { part.split_once('}').map_or("", |(_, code)| code) })
            .collect();
        let has = |known: &[&str]| {
            code.split(|c: char| !c.is_alphanumeric())
                .any(|word| known.iter().any(|known| known.eq_ignore_ascii_case(word)))
        };
        let is_slang = code.trim_end().ends_with('.') || (has(&["begin"]) && has(&["end"]));
        if !is_slang && (has(&["read", "write"]) || code.contains(":=")) { Self::Tiny } else { Self::Slang }
    }
}
