//! Thousands of random commands and edits, at tiny and huge sizes.

use egui::{Event, Key, Modifiers, PointerButton, pos2, vec2};
use egui_kittest::Harness;
use fastrand::Rng;
use slanglab::unstable::{App, Launch, Locale, Surroundings};

const WORDS: [&str; 24] = [
    " | ", "*", " → ", "[", "ε", " E ", "%%", "'", "BEGIN ", "END", ";", "(", ")", "{", "\"", " IF ", "x", ":=", "9",
    "ñ", "\t", " PROC p ", "CALL p;", "-",
];
const KEYS: [Key; 17] = [
    Key::F5,
    Key::F6,
    Key::F8,
    Key::F9,
    Key::F10,
    Key::F10,
    Key::F11,
    Key::F12,
    Key::Backspace,
    Key::Delete,
    Key::Enter,
    Key::Tab,
    Key::ArrowDown,
    Key::ArrowLeft,
    Key::End,
    Key::PageUp,
    Key::Escape,
];
const CTRL_KEYS: [Key; 20] = [
    Key::PageDown,
    Key::E,
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Num3,
    Key::Num4,
    Key::Num5,
    Key::Num6,
    Key::Num7,
    Key::Num8,
    Key::Z,
    Key::Z,
    Key::F,
    Key::H,
    Key::G,
    Key::R,
    Key::Slash,
    Key::Space,
    Key::Pipe,
];

fn act(harness: &mut Harness<App>, rng: &mut Rng) {
    let size = harness.ctx.content_rect().size();
    // Below the menus, so that the window is never closed.
    let pos = pos2(rng.f32() * size.x, 36.0 + rng.f32() * (size.y - 36.0).max(1.0));
    let button = |button, pressed| Event::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE };
    let key = |key, modifiers| Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers };
    let events = match rng.usize(..20) {
        0 if rng.usize(..5) == 0 => {
            harness.set_size(
                [vec2(1366.0, 768.0), vec2(90.0, 60.0), vec2(3000.0, 1800.0), vec2(760.0, 480.0)][rng.usize(..4)],
            );
            Vec::new()
        }
        0 if rng.usize(..6) == 0 => vec![key([Key::F2, Key::F3, Key::F4][rng.usize(..3)], Modifiers::NONE)],
        0 | 1 => vec![Event::Text(WORDS[rng.usize(..WORDS.len())].to_owned())],
        2..=4 => vec![key(CTRL_KEYS[rng.usize(..CTRL_KEYS.len())], Modifiers::COMMAND)],
        5..=9 => vec![key(
            KEYS[rng.usize(..KEYS.len())],
            if rng.usize(..4) == 0 { Modifiers::SHIFT } else { Modifiers::NONE },
        )],
        10 => vec![
            Event::PointerMoved(pos),
            button(PointerButton::Secondary, true),
            button(PointerButton::Secondary, false),
        ],
        11 => vec![Event::PointerMoved(pos), button(PointerButton::Primary, rng.bool())],
        12 => vec![Event::PointerMoved(pos), Event::Zoom(0.3 + 1.4 * rng.f32())],
        _ => {
            vec![Event::PointerMoved(pos), button(PointerButton::Primary, true), button(PointerButton::Primary, false)]
        }
    };
    harness.input_mut().events.extend(events);
}

#[test]
fn random_use_never_panics_and_leaves_the_window_whole() {
    for (seed, file) in
        ["samples", "samples/grammars", "samples/automata"].into_iter().flat_map(crate::files_in).enumerate()
    {
        let mut rng = Rng::with_seed(seed as u64);
        let home = super::Home::new();
        let files = vec![home.write(file.file_name().unwrap().to_str().unwrap(), std::fs::read(&file).unwrap())];
        let launch = Launch { files, locale: Some(Locale::ALL[seed % 2]), ..Launch::default() };
        let surroundings = Surroundings { documents: Some(home.path("")), ..Surroundings::default() };
        let builder = Harness::builder().with_size([1366.0, 768.0]).with_accessibility_check(false);
        let mut window =
            super::Window(builder.build_eframe(|context| App::new(&context.egui_ctx, launch, surroundings)));
        for _ in 0..250 {
            act(&mut window.0, &mut rng);
            window.0.step();
        }
        window.0.set_size(vec2(1366.0, 768.0)).run_steps(2);
        if window.shows("(Esc)") {
            // The first Escapes may only close what is open over a presentation.
            (0..4).for_each(|_| window.0.key_press(Key::Escape));
            window.0.run_steps(2);
        }
        window.expect(if seed % 2 == 0 { "Grammars" } else { "Gramáticas" });
    }
}
