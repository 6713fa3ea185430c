//! The editor, with all that the compiler knows marked on it.

use egui::{Rect, Ui};

use crate::base::source::Span;
use crate::compiler::pipeline::SourceKind;
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::Screen;
use crate::ui::document::Document;
use crate::ui::editor::Decorations;
use crate::ui::widgets::card::{caption, card, menu};
use crate::views::compiler::links::{Target, target_at};
use crate::views::compiler::stack::values_on_line;

const PANEL: &str = "source";

pub fn show(ui: &mut Ui, rect: Rect, screen: &Screen, document: &mut Document, current: Option<Span>) {
    let (compiled, provenance) = (screen.compiled, &document.provenance);
    let mut body = card(ui, rect, PANEL, &document.title(), |ui| {
        menu(ui, provenance.kind.name(), |ui| {
            for kind in SourceKind::ALL {
                if ui.selectable_label(kind == provenance.kind, kind.name()).clicked() {
                    screen.outbox.send(CompilerCommand::SetKind(kind));
                }
            }
        });
        let is_read_only = document.editor.buffer.is_read_only();
        caption(
            ui,
            &if is_read_only { screen.text("editor-read-only") } else { provenance.form.encoding.name().to_owned() },
        );
    });
    // Places in an older text would mark the wrong characters.
    let (current, lit) = (current.filter(|_| screen.is_fresh), screen.selection.lit().filter(|_| screen.is_fresh));
    let current_line = current.map(|span| compiled.source.line_span(compiled.source.line_of(span.start)));
    let decorations = Decorations {
        extension: provenance.kind.extension(),
        opener: &|line| if compiled.starts_in_comment(line) { "{" } else { "" },
        diagnostics: if screen.is_fresh { compiled.diagnostics.shown() } else { &[] },
        current,
        note: screen
            .debugger()
            .zip(current_line)
            .map(|(debugger, line)| values_on_line(compiled, debugger, line, screen.locale))
            .unwrap_or_default(),
        lit: lit.and_then(|links| links.span),
        occurrences: lit.map_or(&[], |links| &links.occurrences),
        breakpoints: Some(&screen.breakpoints.lines),
        reveal: screen.selection.to_reveal(PANEL).and_then(|links| Some(links.span?.start)),
    };
    let outcome = document.editor.show(&mut body, &decorations, screen.locale);
    if let Some(line) = outcome.gutter {
        screen.outbox.send(CompilerCommand::BreakAtLine(line));
    }
    if screen.is_fresh {
        screen.hovered.set(outcome.hovered.and_then(|offset| target_at(compiled, offset)));
    }
    if outcome.caret_moved && screen.is_fresh {
        let (selection, caret) = (document.editor.buffer.selection(), document.editor.buffer.caret);
        let at_caret = || {
            screen
                .hovered
                .get()
                .filter(|_| ui.input(|input| input.pointer.any_released()))
                .or_else(|| target_at(compiled, caret))
                .or_else(|| target_at(compiled, caret.checked_sub(1)?))
        };
        screen.outbox.send(CompilerCommand::Pin(
            if selection.is_empty() { at_caret() } else { Some(Target::Text(selection)) },
            PANEL,
        ));
    }
}
