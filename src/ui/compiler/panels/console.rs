//! What the program prints, and the field in which it is given its input.

use egui::{Align, Id, Key, Layout, RichText, TextEdit, Ui, vec2};

use crate::base::messages::{Message, msg};
use crate::compiler::debugger::{Debugger, Report};
use crate::machine::{self, Stop};
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::Screen;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::card::child;
use crate::ui::widgets::text::{character_width, hint, message_job};
use crate::views::compiler::console;
use crate::views::compiler::phase::Phase;
use crate::views::kit::table::{Cell, Row, Style, Table};

const FIELD_HEIGHT: f32 = 32.0;

/// What is in the input field, and what is wrong with it.
#[derive(Clone, Default)]
struct Field {
    text: String,
    mistake: Option<Message>,
}

pub fn show(ui: &mut Ui, screen: &Screen) {
    let Some(debugger) = &screen.replay.debugger else {
        screen.step(ui, Phase::Run);
        return;
    };
    let mut rect = ui.max_rect();
    if screen.compiled.program().is_some_and(|program| program.reads_input()) {
        let (above, field) = rect.split_top_bottom_at_y(rect.bottom() - FIELD_HEIGHT);
        show_field(
            &mut child(ui, ("console", "field"), field.shrink2(vec2(8.0, 2.0)), Layout::left_to_right(Align::Center)),
            screen,
            debugger,
        );
        rect = above;
    }
    show_lines(&mut child(ui, ("console", "lines"), rect, Layout::top_down(Align::Min)), screen, debugger);
}

fn show_lines(ui: &mut Ui, screen: &Screen, debugger: &Debugger) {
    let (width, printed) = (
        ((ui.available_width() - 16.0) / character_width(ui, screen.font_size)).max(8.0) as usize,
        &debugger.now().console,
    );
    let lines = screen
        .caches
        .console
        .get((printed.total(), width, screen.locale), || console::rows(screen.compiled, printed, width, screen.locale));
    let ending = match debugger.report(screen.compiled) {
        Some(report) => report_rows(&report, width, screen),
        None if debugger.machine().halted => vec![Row::flow([Cell::dim(screen.text("console-ended"))])],
        None => Vec::new(),
    };
    let len = lines.len() + ending.len();
    if len == 0 {
        return hint(ui, &msg!("console-empty"), screen.locale);
    }
    let mut table =
        Table::new(Vec::new(), len, |index| lines.get(index).unwrap_or_else(|| &ending[index - lines.len()]).clone());
    table.anchor = Some(len - 1);
    screen.table(ui, "title-console", table);
}

fn report_rows(report: &Report, width: usize, screen: &Screen) -> Vec<Row> {
    let style =
        if report.severity == crate::base::diagnostic::Severity::Error { Style::Error } else { Style::Invented };
    let mut lines = vec![String::new()];
    for word in report.message.text(screen.locale).split(' ') {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < width) {
            Some(line) => *line = format!("{line} {word}").trim_start().to_owned(),
            None => lines.push(word.to_owned()),
        }
    }
    let calls = report.calls.iter().map(|call| Cell::dim(format!("  {}", call.text(screen.locale))));
    lines.into_iter().map(|line| Cell::new(line, style)).chain(calls).map(|cell| Row::flow([cell])).collect()
}

fn show_field(ui: &mut Ui, screen: &Screen, debugger: &Debugger) {
    let (id, palette) = (Id::unique("console field"), Palette::of(ui));
    let mut field: Field = ui.data(|data| data.get_temp(id.with("state"))).unwrap_or_default();
    let (prompt, colour) = match debugger.obstacle() {
        Some(Stop::NeedsInput) => {
            (format!("{} ←", console::input_name(screen.compiled, debugger.machine().pc() as usize)), palette.accent)
        }
        _ => (screen.text("console-input"), palette.dim),
    };
    let label = ui.label(RichText::new(prompt).monospace().color(colour));
    let ahead: Vec<String> =
        screen.inputs.iter().skip(debugger.now().inputs_read).take(12).map(i32::to_string).collect();
    let hint = if ahead.is_empty() { msg!("console-hint") } else { msg!("console-ahead", values = ahead.join(" ")) };
    let edit =
        TextEdit::singleline(&mut field.text).id(id).hint_text(hint.text(screen.locale)).desired_width(f32::INFINITY);
    let response = ui.add(edit).labelled_by(label.id);
    field.mistake.take_if(|_| response.changed());
    let is_entered = response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    if is_entered {
        match field.text.split_whitespace().map(machine::parse_input).collect::<Result<Vec<i32>, Message>>() {
            Ok(values) if values.is_empty() => {}
            Ok(values) => {
                screen.outbox.send(CompilerCommand::Input(values));
                field.text.clear();
            }
            Err(mistake) => field.mistake = Some(mistake),
        }
    }
    if is_entered || screen.asks_for_input {
        response.request_focus();
    }
    if let Some(mistake) = &field.mistake {
        let job = message_job(mistake, screen.locale, theme::TEXT_SIZE, palette.error);
        egui::Popup::from_response(&response)
            .align(egui::RectAlign::TOP_START)
            .width(response.rect.width())
            .show(|ui| ui.add(egui::Label::new(job).wrap()));
    }
    ui.data_mut(|data| data.insert_temp(id.with("state"), field));
}
