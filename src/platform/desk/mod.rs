//! New, Open, Save, Export and Quit.

mod command;

pub use command::FileCommand;
