//! The row of open files in the editor's header. It shows as many as fit, around the one on show, and a menu has all.

use std::ops::Range;

use egui::accesskit::Role;
use egui::containers::menu::MenuButton;
use egui::{
    Align, Button, FontId, Id, Layout, Rect, Response, RichText, ScrollArea, Sense, Ui, WidgetInfo, pos2, vec2,
};

use crate::base::messages::{Locale, msg};
use crate::platform::desk::{FileCommand, FileTab};
use crate::ui::command::Outbox;
use crate::ui::theme::{self, Palette, RADIUS};
use crate::ui::widgets::card::{child, focus_ring};
use crate::ui::widgets::text::fitted;

const FONT_SIZE: f32 = 12.5;
const MARGIN: f32 = 6.0;
/// Of the place at a tab's end, for its dot or its cross.
const MARK_WIDTH: f32 = 20.0;
const GREATEST_WIDTH: f32 = 220.0;
const MENU_WIDTH: f32 = 34.0;
const MENU_SHARE_OF_HEIGHT: f32 = 0.7;

#[derive(Default)]
pub struct Tabs {
    /// The first in view. It is kept, so that the row does not move under a click.
    first: usize,
    /// For how many frames the menu has been open.
    menu_frames: u32,
}

impl Tabs {
    pub fn show(&mut self, ui: &mut Ui, room: Rect, tabs: &[FileTab], locale: Locale, outbox: &Outbox) {
        let mut ui = child(ui, ("source", "tabs"), room, Layout::right_to_left(Align::Center));
        let row = Row { tabs, locale, outbox };
        let widths: Vec<f32> = tabs.iter().map(|tab| width_of(&ui, tab)).collect();
        let mut right = room.right();
        if tabs.len() > 1 && widths.iter().sum::<f32>() > room.width() {
            right -= MENU_WIDTH;
        }
        let shown = tabs.iter().position(|tab| tab.is_shown).unwrap_or_default();
        let in_view = in_view(&widths, right - room.left(), self.first, shown);
        self.first = in_view.start;
        let mut left = room.left();
        for index in in_view {
            let end = (left + widths[index]).min(right);
            row.show_tab(&mut ui, room.with_min_x(left).with_max_x(end), &tabs[index]);
            left = end;
        }
        if right < room.right() {
            // A menu is only measured in its first frame.
            let is_open = row.show_menu(&mut ui, self.menu_frames < 2);
            self.menu_frames = if is_open { self.menu_frames.saturating_add(1) } else { 0 };
        }
    }
}

/// It is the same whether the tab is on show or not.
fn width_of(ui: &Ui, tab: &FileTab) -> f32 {
    let name = ui.painter().layout_no_wrap(tab.name.clone(), theme::strong(FONT_SIZE), Palette::of(ui).text);
    (MARGIN + name.size().x.ceil() + MARK_WIDTH + 1.0).min(GREATEST_WIDTH)
}

/// The longest run that fits and has the tab on show, starting as near to `first` as it can.
fn in_view(widths: &[f32], room: f32, first: usize, shown: usize) -> Range<usize> {
    let fits = |run: Range<usize>| widths.get(run).is_some_and(|run| run.iter().sum::<f32>() <= room);
    let mut run = first.min(shown)..shown + 1;
    while run.start < shown && !fits(run.clone()) {
        run.start += 1;
    }
    while fits(run.start..run.end + 1) {
        run.end += 1;
    }
    while run.start > 0 && fits(run.start - 1..run.end) {
        run.start -= 1;
    }
    run
}

struct Row<'a> {
    tabs: &'a [FileTab],
    locale: Locale,
    outbox: &'a Outbox,
}

impl Row<'_> {
    fn show_tab(&self, ui: &mut Ui, rect: Rect, tab: &FileTab) {
        let palette = Palette::of(ui);
        let response = ui.interact(rect, Id::unique(("file", tab.id)), Sense::click());
        response.widget_info(|| WidgetInfo::selected(Role::Tab, true, tab.is_shown, title(tab)));
        if response.contains_pointer() {
            ui.painter().rect_filled(rect.shrink2(vec2(0.0, 2.0)), RADIUS - 2, palette.hover);
        }
        if tab.is_shown && self.tabs.len() > 1 {
            ui.painter().hline(rect.x_range().shrink(2.0), rect.bottom() - 1.0, (2.0, palette.accent));
        }
        let (font, colour) = if tab.is_shown {
            (theme::strong(FONT_SIZE), palette.text)
        } else {
            (FontId::proportional(FONT_SIZE), palette.dim)
        };
        let name = fitted(ui, tab.name.clone(), font, colour, rect.width() - MARGIN - MARK_WIDTH);
        let mark = pos2(rect.left() + MARGIN + name.size().x + MARK_WIDTH / 2.0 + 1.0, rect.center().y);
        ui.painter().galley(pos2(rect.left() + MARGIN, rect.center().y - name.size().y / 2.0), name, colour);
        focus_ring(ui, &response);
        self.show_mark(ui, Rect::from_center_size(mark, vec2(16.0, 18.0)), tab);
        response.context_menu(|ui| self.show_ways_to_close(ui, tab));
        self.take_clicks(response, tab);
    }

    /// A cross that closes the tab. For unsaved text it is a dot, until it is pointed at.
    fn show_mark(&self, ui: &Ui, rect: Rect, tab: &FileTab) {
        let palette = Palette::of(ui);
        let response = ui.interact(rect, Id::unique(("close", tab.id)), Sense::click());
        let label = || msg!("tabs-close", name = tab.name.as_str()).text(self.locale);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, label()));
        let is_aimed_at = response.hovered() || response.has_focus();
        if is_aimed_at {
            ui.painter().rect_filled(rect, RADIUS - 2, palette.lit);
        }
        if tab.is_modified && !is_aimed_at {
            ui.painter().circle_filled(rect.center(), 4.0, palette.text);
        } else {
            for arm in [vec2(3.2, 3.2), vec2(3.2, -3.2)] {
                ui.painter().line_segment([rect.center() - arm, rect.center() + arm], (1.2, palette.dim));
            }
        }
        focus_ring(ui, &response);
        if response.clicked() || response.middle_clicked() {
            self.outbox.send(FileCommand::Close(vec![tab.id]));
        }
    }

    fn show_ways_to_close(&self, ui: &mut Ui, tab: &FileTab) {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        let others = self.tabs.iter().map(|other| other.id).filter(|&id| id != tab.id).collect();
        let ways = [
            ("command-close", FileCommand::Close(vec![tab.id]), true),
            ("command-close-others", FileCommand::Close(others), self.tabs.len() > 1),
            ("command-close-all", FileCommand::CloseAll, true),
        ];
        for (key, command, is_enabled) in ways {
            if ui.add_enabled(is_enabled, Button::new(self.locale.text(key))).clicked() {
                self.outbox.send(command);
            }
        }
    }

    /// Its button counts the files, and has a dot if any other is unsaved. Returns whether it is open.
    fn show_menu(&self, ui: &mut Ui, is_opening: bool) -> bool {
        ui.spacing_mut().button_padding = vec2(2.0, 3.0);
        let sign = if self.tabs.iter().any(|tab| tab.is_modified && !tab.is_shown) { "●" } else { "▾" };
        let count = RichText::new(format!("{} {sign}", self.tabs.len())).size(theme::SMALL_SIZE);
        let (response, menu) = MenuButton::from_button(Button::new(count)).ui(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            let height = ui.ctx().content_rect().height() * MENU_SHARE_OF_HEIGHT;
            ScrollArea::vertical().max_height(height).min_scrolled_height(height).animated(false).show(ui, |ui| {
                for tab in self.tabs {
                    let item = ui.add(Button::selectable(tab.is_shown, title(tab)));
                    if item.gained_focus() || (is_opening && tab.is_shown) {
                        item.scroll_to_me(Some(Align::Center));
                    }
                    self.take_clicks(item, tab);
                }
            });
        });
        let name = self.locale.text("tabs-all");
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
        response.on_hover_text(name);
        menu.is_some()
    }

    fn take_clicks(&self, response: Response, tab: &FileTab) {
        if response.middle_clicked() {
            self.outbox.send(FileCommand::Close(vec![tab.id]));
        } else if response.clicked() {
            self.outbox.send(FileCommand::TurnTo(tab.id));
        }
        response.on_hover_text(tab.path.as_ref().map_or(tab.name.clone(), |path| path.display().to_string()));
    }
}

fn title(tab: &FileTab) -> String {
    format!("{}{}", tab.name, if tab.is_modified { " •" } else { "" })
}
