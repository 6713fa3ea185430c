//! What the window keeps between runs. `docs/files.md` describes the formats.

pub mod drafts;
pub mod settings;
