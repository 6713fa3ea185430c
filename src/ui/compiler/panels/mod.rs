//! The panels. Each reads the screen and sends commands.

pub mod code;
mod compare;
mod console;
mod diagram;
mod flow;
pub mod lower;
pub mod machine;
pub mod optimise;
pub mod parser;
pub mod scan;
pub mod scopes;
pub mod source;
pub mod tree;
