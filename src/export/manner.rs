//! What the user can say of a format besides its name.

use crate::base::messages::Locale;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Manner {
    /// Whether LaTeX is a piece for another document to take in, and not a document.
    pub is_fragment: bool,
    pub separator: Separator,
}

/// What parts the fields of a CSV file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Separator {
    #[default]
    Comma,
    Semicolon,
    Tab,
}

impl Separator {
    /// The one that Excel expects in a language comes first: where a comma marks decimals, that is the semicolon.
    pub fn offered(locale: Locale) -> [Self; 3] {
        match locale {
            Locale::English => [Self::Comma, Self::Semicolon, Self::Tab],
            Locale::Spanish => [Self::Semicolon, Self::Comma, Self::Tab],
        }
    }

    /// From the sign itself, or its name.
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "," | "comma" => Some(Self::Comma),
            ";" | "semicolon" => Some(Self::Semicolon),
            "\t" | "\\t" | "tab" => Some(Self::Tab),
            _ => None,
        }
    }

    pub fn byte(self) -> u8 {
        match self {
            Self::Comma => b',',
            Self::Semicolon => b';',
            Self::Tab => b'\t',
        }
    }

    pub fn label_key(self) -> &'static str {
        match self {
            Self::Comma => "export-comma",
            Self::Semicolon => "export-semicolon",
            Self::Tab => "export-tab",
        }
    }
}
