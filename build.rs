//! What the linker is told for Windows. Other systems need nothing.

use std::env;

/// What Linux and macOS give the main thread, and what the limit on nesting counts on. Windows gives 1 or 2 MiB.
const STACK_BYTES: usize = 8 << 20;

fn main() {
    println!("cargo::rerun-if-env-changed=SLANGLAB_RESOURCES");
    if env::var_os("CARGO_CFG_WINDOWS").is_none() {
        return;
    }
    let is_msvc = env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|name| name == "msvc");
    println!("cargo::rustc-link-arg={}{STACK_BYTES}", if is_msvc { "/STACK:" } else { "-Wl,--stack," });
    // The icon, version and manifest, as `scripts/build-windows` compiles them.
    if let Ok(resources) = env::var("SLANGLAB_RESOURCES") {
        println!("cargo::rustc-link-arg-bins={resources}");
    }
}
