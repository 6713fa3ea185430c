//! The parser's own state: its call stack and trace, the rule in hand, and the input.

use egui::accesskit::Role;
use egui::{Rect, ScrollArea, Sense, Shape, Ui, WidgetInfo, pos2, vec2};

use crate::base::messages::msg;
use crate::compiler::languages::Syntax;
use crate::grammars::parser::{NodeId, ParseEventKind, Tree};
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::Screen;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::card::{card, tabs};
use crate::ui::widgets::text::{cells_job, hint, message_job};
use crate::views::compiler::phase::Phase;
use crate::views::compiler::{explain, parsing};
use crate::views::kit::table::{Row, Table};

/// The node that a step is about. At rest, the one that the user points at.
fn node_in_hand(screen: &Screen, syntax: &Syntax, step: usize) -> Option<NodeId> {
    syntax
        .parse
        .events
        .at_step(step)
        .map(|event| event.node)
        .or_else(|| screen.selection.lit()?.node.filter(|_| step > 0))
}

pub fn stack(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let shows_trace = screen.choices.get().shows_trace;
    let mut body = card(ui, rect, "call stack", &screen.text("title-calls"), |ui| {
        let names = [(false, screen.text("panel-stack")), (true, screen.text("title-trace"))];
        screen.choose(|choices| tabs(ui, &mut choices.shows_trace, &names));
    });
    let Some((front, step)) = screen.front_at(&mut body, Phase::Parse) else { return };
    let syntax = &front.syntax;
    // Pointing at the stack's own rows must not change it.
    let node = if body.rect_contains_pointer(rect) && syntax.parse.events.at_step(step).is_none() {
        screen.selection.pinned().and_then(|links| links.node)
    } else {
        node_in_hand(screen, syntax, step)
    };
    if shows_trace {
        screen.table(&mut body, "title-trace", parsing::trace(screen.compiled, syntax, step, screen.locale));
    } else if node.is_some() {
        screen.table(&mut body, "title-calls", parsing::call_stack(syntax, node));
    } else {
        hint(&mut body, &msg!("panel-stack-empty"), screen.locale);
    }
}

pub fn rule(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let mut body = card(ui, rect, "rule", &screen.text("title-rule"), |ui| {
        let names = [(false, screen.text("panel-this-rule")), (true, screen.text("help-grammar"))];
        screen.choose(|choices| tabs(ui, &mut choices.shows_grammar, &names));
    });
    let Some((front, step)) = screen.front_at(&mut body, Phase::Parse) else { return };
    let (syntax, shows_grammar) = (&front.syntax, screen.choices.get().shows_grammar);
    let (node, event) = (node_in_hand(screen, syntax, step).unwrap_or(Tree::ROOT), syntax.parse.events.at_step(step));
    ScrollArea::vertical().id_salt(shows_grammar).auto_shrink(false).min_scrolled_height(0.0).show(&mut body, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.add_space(4.0);
        if shows_grammar {
            let own = syntax.parse.tree.rule(parsing::open_rule(syntax, node)).map(|rule| rule.index());
            let rows = parsing::grammar_rows(syntax.grammar());
            show_wrapped(ui, &rows, own.filter(|_| event.is_some()));
            return screen.offer(ui, "help-grammar", || Table::lines(rows));
        }
        if let Some(event) = event {
            show_repairs(ui, screen, syntax, event.kind);
        }
        let rule = parsing::dotted_rule(
            syntax,
            node,
            event.map(|event| event.point),
            screen.compiled.options.recovery,
            screen.locale,
        );
        show_wrapped(ui, &rule.rows, rule.current);
        screen.offer(ui, "title-rule", || Table::lines(rule.rows));
    });
}

/// The edits tried so far for the error in hand, and at last the winner.
fn show_repairs(ui: &mut Ui, screen: &Screen, syntax: &Syntax, kind: ParseEventKind) {
    let (error, shown, current) = match kind {
        ParseEventKind::Attempt { error, attempt } => (error, attempt as usize + 1, attempt as usize),
        ParseEventKind::Repair(error) => (error, usize::MAX, 0),
        _ => return,
    };
    let attempts = syntax.parse.errors[error as usize].repair.iter().flat_map(|repair| &repair.attempts);
    for (index, attempt) in attempts.take(shown).enumerate() {
        let key = if shown == usize::MAX && index == 0 { "panel-repair-won" } else { "panel-repair-tried" };
        let job = message_job(
            &msg!(key, attempt = explain::attempt(syntax, attempt)),
            screen.locale,
            theme::TEXT_SIZE - 0.5,
            Palette::of(ui).text,
        );
        show_paragraph(ui, job, index == current);
    }
    ui.separator();
}

fn show_wrapped(ui: &mut Ui, rows: &[Row], current: Option<usize>) {
    for (index, row) in rows.iter().enumerate() {
        show_paragraph(ui, cells_job(&row.cells, theme::TEXT_SIZE - 0.5, Palette::of(ui)), current == Some(index));
    }
}

fn show_paragraph(ui: &mut Ui, job: egui::text::LayoutJob, is_current: bool) {
    let background = ui.painter().add(Shape::Noop);
    let rect = egui::Frame::new()
        .inner_margin(egui::Margin::symmetric(9, 2))
        .show(ui, |ui| ui.add(egui::Label::new(job).wrap()))
        .response
        .rect;
    if is_current {
        ui.painter()
            .set(background, Shape::rect_filled(rect.with_max_x(ui.max_rect().right()), 0, Palette::of(ui).current));
    }
}

/// The next token stands a third of the way across, with what has been read to its left.
pub fn input(ui: &mut Ui, rect: Rect, screen: &Screen) {
    const GAP: f32 = 14.0;
    let mut body = screen.card(ui, rect, "title-input", |_| {});
    let Some((front, step)) = screen.front_at(&mut body, Phase::Parse) else { return };
    let (palette, room) = (Palette::of(&body), body.max_rect().shrink2(vec2(10.0, 0.0)));
    let tokens = parsing::input(&front.syntax, step, 16, 16);
    let galleys: Vec<_> = tokens
        .iter()
        .map(|token| body.painter().layout_job(cells_job(std::slice::from_ref(&token.cell), 12.5, palette)))
        .collect();
    let next = tokens.iter().position(|token| token.is_next).unwrap_or(0);
    let width = |range: std::ops::Range<usize>| galleys[range].iter().map(|galley| galley.size().x + GAP).sum::<f32>();
    let behind = (room.width() / 3.0).max(room.width() - width(next..tokens.len()));
    let first = (0..=next).find(|&first| width(first..next) <= behind).unwrap_or(next);
    let mut left = room.left();
    for (index, (token, galley)) in tokens.iter().zip(&galleys).enumerate().skip(first) {
        let place = Rect::from_min_size(pos2(left, room.center().y - galley.size().y / 2.0), galley.size());
        if place.right() > room.right() && index > next {
            break;
        }
        let response = body.interact(place.expand(4.0), body.scope_id().with(index), Sense::CLICK);
        response.widget_info(|| WidgetInfo::selected(Role::ListItem, true, token.is_next, &token.cell.text));
        if token.is_next {
            body.painter().rect(
                place.expand2(vec2(5.0, 2.0)),
                3,
                palette.current,
                (1.0, palette.current_edge),
                egui::StrokeKind::Inside,
            );
        } else if screen.is_lit(token.target) {
            body.painter().rect_filled(place.expand2(vec2(5.0, 2.0)), 3, palette.lit);
        }
        body.painter().galley(place.min, galley.clone(), palette.text);
        screen.hovered.set(screen.hovered.get().or(response.hovered().then_some(token.target)));
        if response.clicked() {
            screen.outbox.send(CompilerCommand::Pin(Some(token.target), "input"));
        }
        left = place.right() + GAP;
    }
}
