//! Whether the window is presenting, which its keys, its frame and its pages all ask.

use egui::{Context, Id};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    Off,
    Starting,
    On,
}

fn with<T>(context: &Context, work: impl FnOnce(&mut State) -> T) -> T {
    context.data_mut(|data| work(data.get_temp_mut_or_default(Id::unique("presenting"))))
}

pub fn is_on(context: &Context) -> bool {
    with(context, |state| *state != State::Off)
}

pub fn toggle(context: &Context) {
    with(context, |state| *state = if *state == State::Off { State::Starting } else { State::Off });
}

/// For a page that the presenter turns to.
pub fn begin_again(context: &Context) {
    with(context, |state| *state = if *state == State::Off { State::Off } else { State::Starting });
}

/// True once for each page that is presented.
pub fn begin(context: &Context) -> bool {
    with(context, |state| std::mem::replace(state, State::On) == State::Starting)
}
