//! Draws any table or outline. Only the rows in view are made, so its length costs nothing.

mod grid;
mod wrap;

use egui::accesskit::Role;
use egui::{Align2, Event, FontId, Id, Key, Rect, Response, ScrollArea, Sense, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use grid::Grid;
use wrap::{Marked, wrap};

use super::arrows::{self, Arrow};
use super::card::{focus_ring, keep_arrow_keys};
use super::text::{character_width, elide, heading_terms, message, paint_cells};
use crate::base::messages::Locale;
use crate::ui::theme::{self, Palette};
use crate::views::kit::selection::Target;
use crate::views::kit::table::{CardPart, Cell, Row, Table};

const MARGIN: f32 = 9.0;
const INDENT: f32 = 10.0;
const FOLD_WIDTH: f32 = 13.0;
const BREAKPOINT_WIDTH: f32 = 10.0;
/// Of the row that the step is about.
const MOST_LINES: usize = 5;
/// Copying more rows than this would freeze the window. Export is there for those.
const MOST_ROWS_COPIED: usize = 200_000;

pub struct Rows<'a> {
    pub id: Id,
    /// For screen readers.
    pub name: String,
    pub locale: Locale,
    pub font_size: f32,
    /// Tells one step from the next.
    pub step: u64,
    pub is_lit: &'a dyn Fn(Target) -> bool,
    /// A row to bring into view.
    pub reveal: Option<usize>,
    /// Adds to a row's menu.
    pub menu: &'a dyn Fn(&mut Ui, Target),
}

#[derive(Default)]
pub struct Outcome {
    pub hovered: Option<Target>,
    pub chosen: Option<Target>,
    /// The row to fold or unfold.
    pub toggled: Option<usize>,
    /// The instruction whose gutter was clicked.
    pub breakpoint: Option<usize>,
    /// The row and the column of a grid that were clicked.
    pub cell: Option<(usize, usize)>,
}

#[derive(Clone, Default)]
struct State {
    /// The row last kept in view, so that the user can scroll away until it changes.
    followed: Option<usize>,
    /// A scroll area stops at the length that its rows had a frame ago, so a new row is sought twice.
    sought: Option<usize>,
    len: usize,
    /// Where the keyboard is.
    cursor: Option<usize>,
    cursor_column: usize,
    followed_column: Option<usize>,
    offset: egui::Vec2,
    /// The step, the followed row, the length and the size for which `marked` was found.
    moment: Option<(u64, Option<usize>, usize, egui::Vec2)>,
    marked: Marked,
}

impl Rows<'_> {
    pub fn new(id: Id, name: String, locale: Locale) -> Self {
        Self {
            id,
            name,
            locale,
            font_size: theme::TEXT_SIZE,
            step: 0,
            is_lit: &|_| false,
            reveal: None,
            menu: &|_, _| {},
        }
    }

    pub fn row_height(font_size: f32) -> f32 {
        (font_size * 1.56).round()
    }

    pub fn show(&self, ui: &mut Ui, mut table: Table) -> Outcome {
        if !ui.clip_rect().is_positive() {
            return Outcome::default();
        }
        let mut state: State = ui.data(|data| data.get_temp(self.id)).unwrap_or_default();
        let (mut outcome, height) = (Outcome::default(), Self::row_height(self.font_size));
        let character = character_width(ui, self.font_size);
        table.fit(((ui.available_width() - gutter(&table) - MARGIN) / character).max(0.0) as usize);
        let whole = ui.interact(ui.available_rect_before_wrap(), self.id, Sense::focusable_noninteractive());
        whole.widget_info(|| WidgetInfo::labeled(Role::List, true, &self.name));
        let mut grid = Grid::of(&table, whole.rect.x_range(), character, self.font_size);
        let header = table.header().map(|header| {
            (header, ui.allocate_space(vec2(ui.available_width(), height - ui.spacing().item_spacing.y)).1)
        });

        let moved_to = whole.has_focus().then(|| self.read_keys(ui, &table, &mut state, &mut outcome)).flatten();
        let followed = table.current.or(table.anchor).filter(|_| table.follows);
        let most_lines = ((ui.available_height() / height) as usize).clamp(1, MOST_LINES);
        let moment = (self.step, followed, table.len, whole.rect.size());
        let before = state.moment.replace(moment);
        if before != Some(moment) {
            let lines = |row: &Row| match &grid {
                _ if table.is_outline => 1,
                Some(grid) => grid.lines_for(&table, row, most_lines),
                None => lines_of(&table, row, whole.rect.width(), character, 0, most_lines).len(),
            };
            state.marked = Marked::near(&table, followed.unwrap_or((state.offset.y / height) as usize), lines);
        }
        let is_resized = before.is_some_and(|before| before.3 != moment.3);
        let is_new_step = table.current.is_some() && before.is_some_and(|before| before.0 != moment.0);
        let newly_current = followed.filter(|_| state.followed != followed || is_resized || is_new_step);
        let marked = state.marked.clone();
        let line_of = |index: usize| marked.line_of(index);
        state.followed = followed;
        let mut area = ScrollArea::new([grid.is_some(), true])
            .id_salt(self.id)
            .auto_shrink(false)
            .min_scrolled_height(0.0)
            .animated(false);
        let sought = moved_to.or(self.reveal).or(newly_current);
        let has_grown = std::mem::replace(&mut state.len, table.len) < table.len;
        let again = std::mem::replace(&mut state.sought, sought.filter(|_| has_grown));
        if state.sought.is_some() {
            ui.ctx().request_repaint();
        }
        if let Some(row) = sought.or(again) {
            let showing = |offset, rows: std::ops::Range<usize>| {
                let [top, bottom] = [rows.start, rows.end].map(|row| line_of(row) as f32 * height);
                offset_showing(top, bottom - top, offset, ui.available_height())
            };
            let others = marked.span().filter(|_| Some(row) == followed);
            area = area.vertical_scroll_offset(match others {
                Some(rows) if (line_of(rows.end) - line_of(rows.start)) as f32 * height <= ui.available_height() => {
                    showing(state.offset.y, rows)
                }
                // Of too many rows, as many as can be are in view with the current one.
                Some(rows) => showing(line_of(rows.start) as f32 * height, row..row + 1),
                None => showing(state.offset.y, row..row + 1),
            });
        }
        let is_new_column = std::mem::replace(&mut state.followed_column, table.current_column) != table.current_column;
        if let Some((grid, column)) = grid
            .as_mut()
            .zip(moved_to.map(|_| state.cursor_column).or(table.current_column.filter(|_| is_new_column || is_resized)))
        {
            grid.scroll = state.offset.x;
            area = area.horizontal_scroll_offset(grid.scroll_showing(column));
        }
        let scrolled = area.show_viewport(ui, |ui, viewport| {
            ui.set_height(line_of(table.len) as f32 * height + 6.0);
            if let Some(grid) = &mut grid {
                ui.set_width(grid.width());
                grid.scroll = viewport.left();
            }
            let first = marked.row_at((viewport.top() / height).max(0.0) as usize).min(table.len);
            let rows: Vec<(usize, Row)> = (first..table.len)
                .take((viewport.height() / height) as usize + 2)
                .map(|index| (index, table.row(index)))
                .collect();
            // Counted from the first row in view, places stay exact however long the table is.
            let top = ui.clip_rect().top()
                + 3.0
                + (line_of(first) as f64 * f64::from(height) - f64::from(viewport.top())) as f32;
            let place = |index: usize| {
                Rect::from_min_size(
                    pos2(whole.rect.left(), top + (line_of(index) as f32 - line_of(first) as f32) * height),
                    vec2(whole.rect.width(), (line_of(index + 1) - line_of(index)) as f32 * height),
                )
            };
            let frame = Frame {
                table: &table,
                grid: grid.as_ref(),
                character,
                cursor: state.cursor.filter(|_| whole.has_focus()).map(|row| (row, state.cursor_column)),
                outdent: self.outdent(&table, &rows, whole.rect.width(), character),
            };
            for (index, row) in &rows {
                if self.show_row(ui, &frame, (*index, row), place(*index), &mut outcome) {
                    (state.cursor, state.cursor_column) = (Some(*index), outcome.cell.map_or(0, |(_, column)| column));
                    whole.request_focus();
                }
            }
            self.paint_arrows(ui, &table, &rows, &place);
        });
        header.into_iter().for_each(|(header, rect)| {
            self.paint_header(ui, &table, grid.as_ref(), &header, rect.with_max_y(rect.top() + height))
        });
        state.offset = scrolled.state.clamped_offset();
        if state.cursor.is_none() {
            focus_ring(ui, &whole);
        }
        ui.data_mut(|data| data.insert_temp(self.id, state));
        outcome
    }

    fn paint_header(&self, ui: &Ui, table: &Table, grid: Option<&Grid>, header: &Row, rect: Rect) {
        if let Some(grid) = grid {
            ui.painter().hline(rect.x_range(), rect.bottom(), Palette::of(ui).outline());
            for (column, across) in grid.columns(table).filter(|(column, _)| column.is_worded) {
                heading_terms(ui, Rect::from_x_y_ranges(across, rect.y_range()), &column.title, self.locale);
            }
            return grid.paint_row(ui, table, header, rect.translate(vec2(0.0, 1.0)), None);
        }
        let card_margin = if table.len > 0 && table.row(0).card.is_some() { MARGIN } else { 0.0 };
        let (mut cells, left) = (table.aligned(header), gutter(table) + card_margin);
        let character = character_width(ui, self.font_size);
        elide(&mut cells, ((rect.width() - left) / character) as usize);
        let mut start = rect.left() + left;
        for cell in &cells {
            let end = start + cell.text.chars().count() as f32 * character;
            heading_terms(ui, Rect::from_x_y_ranges(start..=end, rect.y_range()), &cell.text, self.locale);
            start = end;
        }
        paint_cells(ui.painter(), rect.left_center() + vec2(left, 2.0), &cells, self.font_size, Palette::of(ui));
    }

    /// The levels of indentation to leave out so that a deep part of an outline fits.
    fn outdent(&self, table: &Table, rows: &[(usize, Row)], width: f32, character: f32) -> usize {
        let excess = |row: &Row| {
            let text = table.text(row).chars().take(28).count() as f32 * character;
            ((gutter(table) + FOLD_WIDTH + row.indent as f32 * INDENT + text + 4.0 - width) / INDENT).ceil().max(0.0)
                as usize
        };
        rows.iter()
            .filter(|(_, row)| row.indent > 0 && row.card.is_none())
            .map(|(_, row)| excess(row))
            .max()
            .unwrap_or(0)
    }

    /// Returns whether it was clicked.
    fn show_row(&self, ui: &Ui, frame: &Frame, (index, row): (usize, &Row), rect: Rect, outcome: &mut Outcome) -> bool {
        let (palette, painter) = (Palette::of(ui), ui.painter());
        let response = ui.interact(rect, self.id.with(index), Sense::CLICK);
        let is_lit = row.target.is_some_and(self.is_lit);
        let mut left = rect.left() + gutter(frame.table) + row.indent.saturating_sub(frame.outdent) as f32 * INDENT;
        let mut body = rect;
        if let Some(part) = row.card {
            body = Rect::from_x_y_ranges(left - 2.0..=rect.right() - MARGIN + 2.0, rect.y_range());
            left += MARGIN;
            if part.first {
                body.min.y += 2.0;
            }
        }
        let is_current = frame.table.current == Some(index) || row.changed;
        let fills = [
            (is_current, palette.current),
            (is_lit, palette.lit),
            (response.hovered() || row.card.is_some_and(|part| part.first), palette.hover),
        ];
        if let Some((_, fill)) = fills.into_iter().find(|(applies, _)| *applies) {
            painter.rect_filled(body, 0, fill);
        }
        if let Some(part) = row.card {
            paint_card_edges(ui, body, part);
        }
        for (applies, colour, side) in
            [(is_current, palette.current_edge, body.left()), (is_lit, palette.accent, body.right() - 3.0)]
        {
            if applies {
                painter.rect_filled(Rect::from_x_y_ranges(side..=side + 3.0, body.y_range()), 0, colour);
            }
        }
        let cursor_column = frame.cursor.filter(|&(own, _)| own == index).map(|(_, column)| column);
        if cursor_column.is_some() {
            painter.rect_stroke(body, 0, (1.0, palette.accent), StrokeKind::Inside);
        }
        if frame.table.is_outline {
            let fold = Rect::from_x_y_ranges(left - 4.0..=left + FOLD_WIDTH, rect.y_range());
            self.show_fold(ui, frame, (index, row), fold, outcome);
            left += FOLD_WIDTH;
        }
        let is_cut = if let Some(grid) = frame.grid {
            let current = frame.table.current_column.filter(|_| frame.table.current == Some(index));
            let cursor = cursor_column.filter(|_| frame.table.columns.len() > 4);
            let marked = current.zip(Some(palette.current_edge)).or(cursor.zip(Some(palette.accent)));
            grid.paint_row(ui, frame.table, row, rect, marked);
            let column = response.interact_pointer_pos().map_or(0, |pointer| grid.column_at(pointer.x));
            outcome.cell = outcome.cell.or(response.clicked().then_some((index, column)));
            response.hovered() && grid.cuts(frame.table, row)
        } else {
            let height = Self::row_height(self.font_size);
            let most = (rect.height() / height).round() as usize;
            let lines = lines_of(frame.table, row, rect.width(), frame.character, frame.outdent, most);
            for (line, cells) in lines.iter().enumerate() {
                let middle = body.bottom() - (most - line) as f32 * height + height / 2.0;
                paint_cells(painter, pos2(left, middle), cells, self.font_size, palette);
            }
            lines.iter().flatten().last().is_some_and(|cell| cell.text.ends_with('…'))
        };
        self.show_breakpoint(ui, frame.table, row, rect, outcome);

        let text = || spoken(frame.table, row);
        response.widget_info(|| WidgetInfo::selected(Role::ListItem, true, is_lit || is_current, text()));
        outcome.hovered = outcome.hovered.or(row.target.filter(|_| response.hovered()));
        outcome.chosen = outcome.chosen.or(row.target.filter(|_| response.clicked()));
        if response.double_clicked() && row.folded.is_some() {
            outcome.toggled = Some(index);
        }
        response.context_menu(|ui| self.show_menu(ui, frame.table, row));
        self.with_tooltip(response, row, is_cut.then(text)).clicked()
    }

    fn with_tooltip(&self, response: Response, row: &Row, whole_text: Option<String>) -> Response {
        // An open tooltip would otherwise stay on top of a dialog.
        if !response.hovered() || (whole_text.is_none() && row.hint.is_none()) {
            return response;
        }
        response.on_hover_ui_at_pointer(|ui| {
            ui.set_max_width(420.0);
            whole_text.into_iter().for_each(|text| _ = ui.monospace(text));
            row.hint.iter().for_each(|hint| _ = message(ui, hint, self.locale));
        })
    }

    fn show_fold(&self, ui: &Ui, frame: &Frame, (index, row): (usize, &Row), rect: Rect, outcome: &mut Outcome) {
        let Some(is_folded) = row.folded else { return };
        let response = ui.interact(rect, self.id.with(("fold", index)), Sense::CLICK);
        let verb = if is_folded { "rows-unfold" } else { "rows-fold" };
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Button, true, format!("{} {}", self.locale.text(verb), spoken(frame.table, row)))
        });
        let colour = if is_folded || response.hovered() { Palette::of(ui).accent } else { Palette::of(ui).dim };
        ui.painter().text(
            rect.center(),
            Align2::CENTER_CENTER,
            if is_folded { "▸" } else { "▾" },
            FontId::monospace(self.font_size),
            colour,
        );
        if response.clicked() {
            outcome.toggled = Some(index);
        }
    }

    fn show_breakpoint(&self, ui: &Ui, table: &Table, row: &Row, rect: Rect, outcome: &mut Outcome) {
        let (Some(breakpoints), Some(Target::Instruction(address))) = (table.breakpoints, row.target) else {
            return;
        };
        let is_set = breakpoints.contains(&address);
        let gutter = Rect::from_min_size(rect.min, vec2(gutter(table), rect.height()));
        let response = ui.interact(gutter, self.id.with(("breakpoint", address)), Sense::CLICK);
        let name = || format!("{} {address}", self.locale.text("rows-breakpoint"));
        response.widget_info(|| WidgetInfo::selected(Role::CheckBox, true, is_set, name()));
        paint_breakpoint(ui, gutter.left_center() + vec2(8.0, 0.0), is_set, response.hovered());
        if response.clicked() {
            outcome.breakpoint = Some(address);
        }
    }

    fn show_menu(&self, ui: &mut Ui, table: &Table, row: &Row) {
        if let Some(target) = row.target {
            (self.menu)(ui, target);
        }
        if ui.button(self.locale.text("rows-copy-row")).clicked() {
            ui.ctx().copy_text(table.text(row));
        }
        if ui
            .add_enabled(table.len <= MOST_ROWS_COPIED, egui::Button::new(self.locale.text("rows-copy-table")))
            .clicked()
        {
            copy_table(ui, table);
        }
    }

    fn paint_arrows(&self, ui: &Ui, table: &Table, rows: &[(usize, Row)], place: &dyn Fn(usize) -> Rect) {
        let palette = Palette::of(ui);
        let arrow = |(index, row): &(usize, Row)| {
            let stands_out = table.current == Some(*index) || row.target.is_some_and(self.is_lit) || row.card.is_some();
            let colour = if stands_out { palette.accent } else { palette.dim.gamma_multiply(0.7) };
            Some(Arrow { from: place(*index).center().y, to: place(row.arrow_to?).center().y, colour })
        };
        if table.has_arrows {
            arrows::paint(ui.painter(), place(0).left() + gutter(table) - 3.0, rows.iter().filter_map(arrow).collect());
        }
    }

    /// Returns the row that the cursor moved to.
    fn read_keys(&self, ui: &Ui, table: &Table, state: &mut State, outcome: &mut Outcome) -> Option<usize> {
        keep_arrow_keys(ui, self.id);
        let last = table.len.checked_sub(1)?;
        let page = (ui.available_height() / Self::row_height(self.font_size)) as usize;
        let mut moved = None;
        for event in ui.input(|input| input.events.clone()) {
            let at = state.cursor.unwrap_or(0).min(last);
            let to = match event {
                Event::Copy => {
                    match state.cursor {
                        Some(_) => ui.ctx().copy_text(table.text(&table.row(at))),
                        None => copy_table(ui, table),
                    }
                    continue;
                }
                Event::Key { key, pressed: true, .. } => match key {
                    Key::ArrowDown => state.cursor.map_or(0, |_| at + 1),
                    Key::ArrowUp => at.saturating_sub(1),
                    Key::PageDown => at + page,
                    Key::PageUp => at.saturating_sub(page),
                    Key::Home => 0,
                    Key::End => last,
                    Key::Enter | Key::Space if table.frozen.is_some() => {
                        outcome.cell.insert((at, state.cursor_column)).0
                    }
                    Key::ArrowLeft | Key::ArrowRight if table.frozen.is_some() => {
                        let moved =
                            state.cursor_column.saturating_add_signed(if key == Key::ArrowLeft { -1 } else { 1 });
                        state.cursor_column = moved.min(table.columns.len() - 1);
                        at
                    }
                    Key::ArrowLeft | Key::ArrowRight if table.row(at).folded == Some(key == Key::ArrowRight) => {
                        *outcome.toggled.insert(at)
                    }
                    _ => continue,
                },
                _ => continue,
            };
            moved = Some(*state.cursor.insert(to.min(last)));
        }
        outcome.chosen = moved.and_then(|row| table.row(row).target);
        moved
    }
}

/// What all the rows of one frame share.
struct Frame<'a> {
    table: &'a Table<'a>,
    grid: Option<&'a Grid>,
    character: f32,
    /// The row and the column that have the keyboard.
    cursor: Option<(usize, usize)>,
    outdent: usize,
}

/// A row of a table that does not scroll sideways, in at most some lines.
fn lines_of(table: &Table, row: &Row, width: f32, character: f32, outdent: usize, most: usize) -> Vec<Vec<Cell>> {
    let card = if row.card.is_some() { 2.0 * MARGIN - 2.0 } else { 0.0 };
    let fold = if table.is_outline { FOLD_WIDTH } else { 0.0 };
    let taken = gutter(table) + row.indent.saturating_sub(outdent) as f32 * INDENT + card + fold + 3.0;
    wrap(table.aligned(row), ((width - taken) / character).max(1.0) as usize, most)
}

fn gutter(table: &Table) -> f32 {
    let breakpoints = if table.breakpoints.is_some() { BREAKPOINT_WIDTH } else { 0.0 };
    breakpoints + if table.has_arrows { arrows::WIDTH + 4.0 } else { MARGIN }
}

/// The scroll offset that has a row in view with a little room around it. A far one is centred.
pub fn offset_showing(top: f32, height: f32, offset: f32, view: f32) -> f32 {
    let room = (2.0 * height).min((view - height) / 2.0).max(0.0);
    let nearest = offset.min(top - room).max(top + height + room + 4.0 - view);
    if (nearest - offset).abs() > view { top + (height - view) / 2.0 } else { nearest }.max(0.0)
}

pub fn paint_breakpoint(ui: &Ui, centre: egui::Pos2, is_set: bool, is_hovered: bool) {
    if is_set {
        ui.painter().circle_filled(centre, 4.5, Palette::of(ui).error);
    } else if is_hovered {
        ui.painter().circle_stroke(centre, 4.0, (1.0, Palette::of(ui).error));
    }
}

fn paint_card_edges(ui: &Ui, rect: Rect, part: CardPart) {
    let (palette, painter) = (Palette::of(ui), ui.painter());
    painter.vline(rect.right(), rect.y_range(), palette.outline());
    for (_, y) in [(part.first, rect.top()), (part.last, rect.bottom())].into_iter().filter(|(applies, _)| *applies) {
        painter.hline(rect.x_range(), y, palette.outline());
    }
    painter.rect_filled(Rect::from_x_y_ranges(rect.left()..=rect.left() + 3.0, rect.y_range()), 0, palette.accent);
}

/// A row's words without the blanks that align them.
fn spoken(table: &Table, row: &Row) -> String {
    crate::base::source::abridged(&table.text(row).split_whitespace().take(400).collect::<Vec<_>>().join(" "), 400)
}

fn copy_table(ui: &Ui, table: &Table) {
    let mut text = Vec::new();
    if table.len <= MOST_ROWS_COPIED && crate::export::write_text(table, &mut text).is_ok() {
        ui.ctx().copy_text(String::from_utf8_lossy(&text).into_owned());
    }
}
