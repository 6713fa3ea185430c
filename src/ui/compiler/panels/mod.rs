//! The panels. Each reads the screen and sends commands.

pub mod code;
mod compare;
mod console;
mod diagram;
pub mod lower;
pub mod machine;
pub mod parser;
pub mod scan;
pub mod scopes;
pub mod source;
pub mod tree;
