//! Paints the panes, panels and controls that a page describes.

use egui::{Button, Id, Rect, RichText, ScrollArea, TextEdit, Ui};

use super::StudyCommand;
use crate::base::messages::{Locale, msg};
use crate::export::Snapshot;
use crate::ui::command::Outbox;
use crate::ui::theme::Palette;
use crate::ui::widgets::card::{card, menu, tabs};
use crate::ui::widgets::notes::{self, Paragraph};
use crate::ui::widgets::rows::Rows;
use crate::ui::widgets::split::Splitter;
use crate::ui::widgets::text::hint;
use crate::ui::widgets::{figure, stage};
use crate::views::kit::page::{Content, Control, Note, Offer, Pane, Panel};
use crate::views::kit::view::Action;

const LEAST_SPLIT: egui::Vec2 = egui::vec2(480.0, 330.0);

#[derive(Clone, Copy)]
pub struct Painter<'a> {
    pub locale: Locale,
    pub outbox: &'a Outbox,
    /// Keeps the scroll positions of one page apart from another's.
    pub scope: Id,
    /// How many states the work in the background has built.
    pub progress: usize,
}

impl Painter<'_> {
    pub fn act(&self, actions: Vec<Action>) {
        if !actions.is_empty() {
            self.outbox.send(StudyCommand::Act(actions));
        }
    }

    pub fn pane(&self, ui: &mut Ui, rect: Rect, pane: Pane) {
        match pane {
            Pane::Card(panels) => self.card(ui, rect, panels),
            // Where there is no room for both parts, as at a lecture's zoom, their panels become tabs of one card.
            Pane::Split(ref split)
                if if split.is_side_by_side { rect.width() < LEAST_SPLIT.x } else { rect.height() < LEAST_SPLIT.y } =>
            {
                self.card(ui, rect, pane.into_panels())
            }
            Pane::Split(split) => {
                let splitter = Splitter(ui, self.locale);
                let rects = if split.is_side_by_side {
                    splitter.columns(split.id, rect, split.share)
                } else {
                    splitter.rows(split.id, rect, split.share)
                };
                rects.into_iter().zip(split.parts).for_each(|(rect, part)| self.pane(ui, rect, part));
            }
        }
    }

    fn card(&self, ui: &mut Ui, rect: Rect, mut panels: Vec<Panel>) {
        let Some(id) = panels.first().map(|panel| panel.title.key()) else { return };
        let names: Vec<(usize, String)> =
            panels.iter().map(|panel| panel.title.text(self.locale)).enumerate().collect();
        let memory = Id::unique(("tab", id, panels.len()));
        let shown = ui.data(|data| data.get_temp(memory)).unwrap_or(0usize).min(panels.len() - 1);
        let (panel, mut chosen) = (panels.swap_remove(shown), shown);
        let mut body = card(ui, rect, id, if names.len() == 1 { &names[0].1 } else { "" }, |ui| {
            panel.controls.iter().for_each(|control| self.control(ui, control));
            if names.len() > 1 {
                ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| tabs(ui, &mut chosen, &names));
            }
        });
        ui.data_mut(|data| data.insert_temp(memory, chosen));
        if body.clip_rect().is_positive() {
            self.content(&mut body, panel);
        }
    }

    pub fn content(&self, ui: &mut Ui, panel: Panel) {
        let (key, title, content) = (panel.title.key(), panel.title.text(self.locale), (panel.content)());
        let id = self.scope.with(key);
        if matches!(content, Content::Table(..) | Content::Figure(_) | Content::Notes(_)) && stage::offer_export(ui) {
            return self.outbox.export(Snapshot::of_content(title, content, self.locale));
        }
        match content {
            Content::Table(table, on_click) => {
                let outcome = Rows { id, ..Rows::new(key, title, self.locale) }.show(ui, table);
                outcome.cell.into_iter().for_each(|(row, column)| self.act(on_click(row, column)));
            }
            Content::Figure(own) => figure::show(ui, id, &title, &own, self.locale)
                .into_iter()
                .for_each(|node| self.act((own.on_click)(node, 0))),
            Content::Notes(own) => notes::list(ui, id, |ui| own.into_iter().for_each(|note| self.note(ui, note))),
            Content::Hint(message) => hint(ui, &message, self.locale),
            Content::Busy => hint(ui, &msg!("panel-working", count = self.progress), self.locale),
            Content::Text(field, mut text) => {
                let size = ui.available_size();
                let edit = TextEdit::multiline(&mut text)
                    .id(Id::unique(field))
                    .font(egui::TextStyle::Monospace)
                    .char_limit(20_000);
                let edit = edit
                    .frame(egui::Frame::new().inner_margin(8))
                    .desired_rows(1)
                    .desired_width(f32::INFINITY)
                    .min_size(size);
                let response =
                    ScrollArea::vertical().id_salt(id).min_scrolled_height(0.0).show(ui, |ui| ui.add(edit)).inner;
                ui.ctx().accesskit_node_builder(response.id, |node| node.set_label(title));
                if response.changed() {
                    self.act(vec![Action::Fill(field, text)]);
                }
            }
        }
    }

    fn note(&self, ui: &mut Ui, Note { severity, text, button }: Note) {
        let label = button.as_ref().map(|offer| offer.label.text(self.locale));
        let (_, response) = Paragraph { severity, place: String::new(), text: &text, button: label, is_link: false }
            .show(ui, self.locale);
        ui.add_space(2.0);
        button
            .into_iter()
            .filter(|_| response.as_ref().is_some_and(egui::Response::clicked))
            .for_each(|offer| self.act(offer.actions));
    }

    pub fn control(&self, ui: &mut Ui, control: &Control) {
        let label = |offer: &Offer| offer.label.text(self.locale);
        match control {
            Control::Button(offer) => {
                let (palette, is_enabled) = (Palette::of(ui), !offer.actions.is_empty());
                ui.add_space(12.0);
                let button = if is_enabled {
                    Button::new(RichText::new(label(offer)).color(palette.on_accent)).fill(palette.accent)
                } else {
                    Button::new(label(offer))
                };
                if ui.add_enabled(is_enabled, button).clicked() {
                    self.act(offer.actions.clone());
                }
            }
            Control::Tabs(offers) => {
                let before = offers.iter().position(|offer| offer.is_chosen).unwrap_or(0);
                let mut chosen = before;
                tabs(ui, &mut chosen, &offers.iter().map(label).enumerate().collect::<Vec<_>>());
                if chosen != before {
                    self.act(offers[chosen].actions.clone());
                }
            }
            Control::Menu(title, offers) | Control::Checks(title, offers) => menu(ui, &title.text(self.locale), |ui| {
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
                ScrollArea::vertical().max_height(420.0).show(ui, |ui| {
                    for offer in offers {
                        let is_check = matches!(control, Control::Checks(..));
                        let response = if is_check {
                            ui.checkbox(&mut { offer.is_chosen }, label(offer))
                        } else {
                            ui.radio(offer.is_chosen, label(offer))
                        };
                        if response.clicked() {
                            self.act(offer.actions.clone());
                        }
                    }
                });
            }),
        }
    }
}
