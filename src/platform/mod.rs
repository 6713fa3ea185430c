//! All that differs between one system and another.

pub mod clock;
pub mod desk;
pub mod dialogs;
pub mod drafts;
pub mod files;
pub mod launch;
pub mod room;
pub mod samples;
pub mod settings;
pub mod work;
