//! Trees and graphs for Graphviz, which lays them out for itself.

use std::io::{self, Write};

use crate::views::kit::drawing::{Drawing, Kind, NO_KEY, Outline};

pub fn write(title: &str, drawing: &Drawing, out: &mut dyn Write) -> io::Result<()> {
    let direction = match drawing.kind {
        Kind::Automaton => "rankdir=LR",
        Kind::Tree => "ordering=out",
        Kind::Flow | Kind::Rails => "rankdir=TB",
    };
    writeln!(out, "digraph \"{}\" {{\n  {direction};", escaped(title))?;
    writeln!(out, "  node [fontname=\"monospace\"];\n  edge [fontname=\"monospace\"];")?;
    let id = |key| if key == NO_KEY { "start".to_owned() } else { format!("n{key}") };
    for node in &drawing.nodes {
        let shape = match node.outline {
            Outline::Box | Outline::Chip => "box",
            Outline::Pill => "box, style=rounded",
            Outline::Circle => "circle",
            Outline::DoubleCircle => "doublecircle",
            Outline::Bare => "none",
        };
        let line_end = if node.lines.len() > 1 { "\\l" } else { "" };
        let label: String = node.lines.iter().map(|line| escaped(&line.text) + line_end).collect();
        writeln!(out, "  {} [label=\"{label}\", shape={shape}];", id(node.key))?;
    }
    for edge in &drawing.edges {
        let label = edge.label.as_ref().map(|(text, _)| format!(" [label=\"{}\"]", escaped(text))).unwrap_or_default();
        let headless = if edge.has_head { "" } else { " [dir=none]" };
        writeln!(out, "  {} -> {}{label}{headless};", id(edge.ends[0]), id(edge.ends[1]))?;
    }
    writeln!(out, "}}")
}

/// Graphviz reads `&lt;` as an entity even between quotes.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace(char::is_control, " ")
}
