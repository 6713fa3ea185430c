//! A document whose text is in the window's editor.

pub type Document = crate::platform::document::Document<super::editor::Editor>;
