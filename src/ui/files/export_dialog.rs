//! File > Export: what to export, in which format, and how it will look.

use std::sync::Arc;

use egui::{Align, Button, Id, Layout, Modal, Rect, RichText, Ui, vec2};

use super::slides_form::SlidesForm;
use crate::base::messages::{Locale, Message, msg};
use crate::export::{self, Format, Item, Job, Manner, Separator};
use crate::platform::work::Runner;
use crate::ui::theme::{GAP, Palette};
use crate::ui::widgets::card::{background, child, tabs};
use crate::ui::widgets::figure;
use crate::ui::widgets::rows::Rows;
use crate::ui::widgets::text::hint;
use crate::views::kit::drawing::Drawing;
use crate::views::kit::page::Figure;
use crate::views::kit::table::{Cell, Row, Table};

const PREVIEW_BYTES: usize = 24 << 10;
const MOST_COPIED_BYTES: usize = 16 << 20;
const LIST_WIDTH: f32 = 200.0;

pub struct ExportDialog {
    items: Vec<Item>,
    chosen: usize,
    format: Format,
    pub manner: Manner,
    /// With the item, the format and the manner that it is of.
    preview: Option<((usize, Format, Manner), Preview)>,
    formats: &'static [Format],
    slides: SlidesForm,
}

enum Preview {
    Lines(Vec<Row>),
    Picture(Arc<Drawing>),
    Refusal(Message),
}

pub enum Answer {
    Save(Item, Format),
    /// With what to tell the user.
    Copied(Message),
    Cancel,
}

impl ExportDialog {
    pub fn new(items: Vec<Item>, locale: Locale, runner: &Runner) -> Option<Self> {
        // Slides head the list, where a short window still shows them, but are made only when asked for.
        let chosen = items.iter().position(|item| !matches!(item, Item::Slides(_))).unwrap_or(0);
        let formats = items.get(chosen)?.formats();
        let manner = Manner { is_fragment: false, separator: Separator::offered(locale)[0] };
        let slides = SlidesForm::new(runner.clone());
        Some(Self { items, chosen, format: formats[0], manner, preview: None, formats, slides })
    }

    pub fn is_busy(&self) -> bool {
        self.has_slides_chosen() && self.slides.is_busy()
    }

    fn has_slides_chosen(&self) -> bool {
        matches!(self.items[self.chosen], Item::Slides(_))
    }

    pub fn show(&mut self, context: &egui::Context, job: &Job) -> Option<Answer> {
        let size = (context.content_rect().size() - vec2(70.0, 70.0)).clamp(vec2(300.0, 160.0), vec2(960.0, 600.0));
        let frame = egui::Frame::popup(&context.global_style()).inner_margin(14);
        let modal = Modal::new(Id::unique("export")).frame(frame).show(context, |ui| {
            let (whole, _) = ui.allocate_exact_size(size, egui::Sense::hover());
            let (rest, buttons) = whole.split_top_bottom_at_y(whole.bottom() - 34.0);
            let (header, rest) = rest.split_top_bottom_at_y(rest.top() + 30.0);
            let (list, preview) = rest
                .with_min_y(rest.top() + GAP)
                .split_left_right_at_x(rest.left() + if self.items.len() > 1 { LIST_WIDTH } else { 0.0 });
            self.show_list(
                &mut child(
                    ui,
                    ("export", "list"),
                    list.with_max_x(list.right() - GAP),
                    Layout::top_down_justified(Align::Min),
                ),
                job,
            );
            let mut header = child(ui, ("export", "header"), header, Layout::right_to_left(Align::Center));
            let has_slides = self.has_slides_chosen();
            let label = |format: Format| match format {
                Format::Text => job.locale.text("export-text"),
                Format::Latex if has_slides => "Beamer".to_owned(),
                _ => format.label().to_owned(),
            };
            header.spacing_mut().button_padding.x = 5.0;
            tabs(
                &mut header,
                &mut self.format,
                &self.formats.iter().map(|&format| (format, label(format))).collect::<Vec<_>>(),
            );
            let title = msg!("export-title", name = self.items[self.chosen].title(job.locale)).text(job.locale);
            header.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(egui::Label::new(RichText::new(title).heading()).truncate())
            });
            let is_refused = self.show_preview(ui, preview, job);
            self.show_buttons(
                &mut child(ui, ("export", "buttons"), buttons, Layout::right_to_left(Align::Max)),
                job,
                is_refused,
            )
        });
        let should_close = modal.should_close();
        modal.inner.or(should_close.then_some(Answer::Cancel))
    }

    fn show_list(&mut self, ui: &mut Ui, job: &Job) {
        egui::ScrollArea::vertical().min_scrolled_height(0.0).show(ui, |ui| {
            for (index, item) in self.items.iter().enumerate().filter(|_| self.items.len() > 1) {
                if ui.add(Button::selectable(index == self.chosen, item.title(job.locale)).truncate()).clicked() {
                    let formats = item.formats();
                    // A format that the user has chosen stays, if the new item is of the same kind.
                    self.format = if formats == self.formats { self.format } else { formats[0] };
                    (self.chosen, self.formats) = (index, formats);
                }
            }
        });
    }

    /// Returns whether it cannot be exported.
    fn show_preview(&mut self, ui: &mut Ui, rect: Rect, job: &Job) -> bool {
        if let Item::Slides(slides) = &mut self.items[self.chosen] {
            return self.slides.show(ui, rect, slides, job.locale);
        }
        let key = (self.chosen, self.format, job.manner);
        self.preview.take_if(|(own, _)| *own != key);
        let (_, preview) =
            self.preview.get_or_insert_with(|| (key, preview(&self.items[self.chosen], job, self.format)));
        background(ui, rect);
        let (mut body, name) = (
            child(ui, ("export", "preview"), rect.shrink(1.0), Layout::top_down(Align::Min)),
            job.locale.text("export-preview"),
        );
        let id = Id::unique(("preview", self.chosen, self.format as u8));
        match preview {
            Preview::Lines(rows) => _ = Rows::new(id, name, job.locale).show(&mut body, Table::lines(rows.clone())),
            Preview::Picture(drawing) => {
                _ = figure::show(&mut body, id, &name, &Figure::still(drawing.clone()), job.locale)
            }
            Preview::Refusal(refusal) => hint(&mut body, refusal, job.locale),
        }
        matches!(preview, Preview::Refusal(_))
    }

    fn show_buttons(&mut self, ui: &mut Ui, job: &Job, is_refused: bool) -> Option<Answer> {
        let (palette, item) = (Palette::of(ui), &self.items[self.chosen]);
        let cancel = ui.button(job.locale.text("answer-cancel")).clicked().then_some(Answer::Cancel);
        // Making slides can take too long to be done between two frames.
        let copy = Button::new(job.locale.text("export-copy"));
        let copy = !self.has_slides_chosen() && ui.add_enabled(!is_refused, copy).clicked();
        let save =
            Button::new(RichText::new(job.locale.text("export-save")).color(palette.on_accent)).fill(palette.accent);
        let save = ui.add_enabled(!is_refused, save).clicked().then(|| Answer::Save(item.clone(), self.format));
        ui.with_layout(Layout::left_to_right(Align::Max), |ui| self.show_manner(ui, job.locale));
        cancel.or(save).or_else(|| copy.then(|| Answer::Copied(self.copy(ui.ctx(), job))))
    }

    fn show_manner(&mut self, ui: &mut Ui, locale: Locale) {
        let before = self.manner;
        match self.format {
            Format::Latex => _ = ui.checkbox(&mut self.manner.is_fragment, locale.text("export-fragment")),
            Format::Csv => {
                for separator in Separator::offered(locale) {
                    ui.radio_value(&mut self.manner.separator, separator, locale.text(separator.label_key()));
                }
            }
            _ => {}
        }
        if self.manner != before {
            ui.ctx().request_repaint();
        }
    }

    fn copy(&self, context: &egui::Context, job: &Job) -> Message {
        let item = &self.items[self.chosen];
        let picture = item
            .drawing(job, self.format)
            .filter(|_| self.format == Format::Png)
            .and_then(|drawing| export::render(&drawing).ok());
        match (picture, || start_of(item, job, self.format, MOST_COPIED_BYTES)) {
            (Some(own), _) => context.copy_image(egui::ColorImage::from_rgba_premultiplied(
                [own.width(), own.height()].map(|side| side as usize),
                own.data(),
            )),
            (None, text) => match text() {
                (text, true) => context.copy_text(text),
                _ => return msg!("export-too-long-to-copy"),
            },
        }
        msg!("export-copied")
    }
}

/// HTML is previewed by what it says, and not by its tags.
fn preview(item: &Item, job: &Job, format: Format) -> Preview {
    if let Some(obstacle) = item.obstacle(job, format) {
        return Preview::Refusal(obstacle);
    }
    if let Some(drawing) = item.drawing(job, format) {
        return Preview::Picture(Arc::new(drawing));
    }
    let (text, is_whole) =
        start_of(item, job, if format == Format::Html { Format::Text } else { format }, PREVIEW_BYTES);
    Preview::Lines(
        text.lines()
            .chain((!is_whole).then_some("…"))
            .map(|line| Row::flow([Cell::plain(line.replace('\t', "    "))]))
            .collect(),
    )
}

/// At most `limit` bytes of an export, and whether that is all of it.
fn start_of(item: &Item, job: &Job, format: Format, limit: usize) -> (String, bool) {
    let mut room = std::io::Cursor::new(vec![0; limit].into_boxed_slice());
    let is_whole = item.write(job, format, &mut room).is_ok();
    let text = String::from_utf8_lossy(&room.get_ref()[..room.position() as usize]);
    (text.trim_start_matches('\u{feff}').trim_end_matches(char::REPLACEMENT_CHARACTER).to_owned(), is_whole)
}
