//! The same program, marked so that Windows opens no console for it. A terminal would neither show its output nor
//! wait for it, so `slanglab` itself cannot have the mark.
//!
//! It does not start `slanglab` in its place, since the taskbar would then pin that one.

#![windows_subsystem = "windows"]

fn main() -> std::process::ExitCode {
    slanglab::main()
}
