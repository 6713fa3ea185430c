//! What every subject uses: source text, diagnostics, wordings, indices, events and progress.

pub mod c_code;
pub mod diagnostic;
pub mod events;
pub mod index;
pub mod messages;
pub mod progress;
pub mod search;
pub mod signs;
pub mod source;
pub mod survey;
