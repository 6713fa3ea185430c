//! Puts a study's page in the frame.

use egui::{Align, Id, Layout, Rect, RichText, TextEdit, Ui, vec2};

use super::panel::Painter;
use super::{StudyCommand, Workspace, doubts, entry_form};
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::Span;
use crate::base::source::encoding::Encoding;
use crate::export::Snapshot;
use crate::ui::command::Outbox;
use crate::ui::editor::Decorations;
use crate::ui::frame::Frame;
use crate::ui::theme::{self, GAP, Palette};
use crate::ui::transport::{self, Timeline};
use crate::ui::widgets::card::{self, caption, card, child, tabs};
use crate::ui::widgets::notes::Problems;
use crate::ui::widgets::stage;
use crate::ui::widgets::strip::{self, Tab};
use crate::ui::widgets::text::hint;
use crate::views::kit::page::{Content, Control, Input, Note, Page, Panel};
use crate::views::kit::study::Study;
use crate::views::kit::view::{Action, View};

const BAR_HEIGHT: f32 = 36.0;

impl Workspace {
    pub fn show(&mut self, ui: &mut Ui, rect: Rect, locale: Locale, outbox: &Outbox) {
        let frame = Frame::new(ui, rect, locale, ("aside", |_| 0.5));
        self.view.locale = locale;
        let (study, progress) = (self.study(), self.worker.states_built());
        let painter =
            Painter { locale, outbox, scope: Id::unique((self.room, self.opened, self.view.topic)), progress };
        let Some(study) = study.as_deref() else {
            self.show_editor(ui, frame.editor, None, None, &painter);
            return hint(
                &mut card(ui, frame.page, "reading", &self.document.provenance.name, |_| {}),
                &msg!("status-working"),
                locale,
            );
        };
        self.show_strip(ui, frame.strip, study, outbox);
        let mut page = study.page(&self.view).unwrap_or_else(|| blocked(study));
        self.steps = page.steps;
        let mut panels = frame.page;
        let left = if stage::is_enlarged(ui) { frame.editor.left() } else { panels.left() };
        let mut open_doubts = study.doubts();
        open_doubts.retain(|doubt| !self.kept.contains(&doubt.text));
        if !open_doubts.is_empty() {
            let bottom = doubts::show(ui, panels.with_min_x(left), &open_doubts, study.source(), &painter);
            panels.min.y = bottom + GAP;
        }
        if page.input.is_some() || !page.controls.is_empty() {
            let (bar, rest) = panels.with_min_x(left).split_top_bottom_at_y(panels.top() + BAR_HEIGHT);
            show_bar(ui, bar, page.input, &page.controls, &painter);
            panels.min.y = rest.top() + GAP;
        }
        // An enlarged card leaves the doubts and the bar in view.
        stage::shrink(ui, panels.with_min_x(frame.editor.left()));
        self.show_editor(ui, frame.editor, Some(study), page.span, &painter);
        self.show_lower(ui, frame.lower, study, page.aside.take(), &painter);
        painter.pane(ui, panels, page.layout);
        transport::show(ui, frame.transport, &self.timeline(page.sentence, page.is_error), locale, outbox, |ui| {
            self.show_work(ui, outbox)
        });
        entry_form::show(ui.ctx(), &mut self.entry_form, self.document.source().text(), locale, outbox);
    }

    /// The panels of the page on show, for File > Export.
    pub fn snapshots(&self) -> Vec<Snapshot> {
        let (study, view) = (self.study(), View { is_whole: true, ..self.view.clone() });
        let panels = study.iter().filter_map(|study| study.page(&view)).flat_map(Page::into_panels);
        panels
            .filter_map(|panel| Snapshot::of_content(panel.title.text(view.locale), (panel.content)(), view.locale))
            .collect()
    }

    fn show_strip(&mut self, ui: &mut Ui, rect: Rect, study: &dyn Study, outbox: &Outbox) {
        let tab = |(index, topic): (usize, crate::views::kit::study::Topic)| Tab {
            title: self.view.text(topic.title_key),
            status: topic.status.text(self.view.locale),
            has_errors: topic.has_errors,
            is_chosen: index == self.view.topic,
            is_current: false,
            follows: false,
        };
        let tabs: Vec<Tab> = study.topics(&self.view).into_iter().enumerate().map(tab).collect();
        self.topics = tabs.len();
        strip::show(ui, rect, &tabs, outbox);
    }

    fn show_editor(
        &mut self,
        ui: &mut Ui,
        rect: Rect,
        study: Option<&dyn Study>,
        current: Option<Span>,
        painter: &Painter,
    ) {
        let mut body = card(ui, rect, "source", &self.document.title(), |ui| {
            study.into_iter().for_each(|study| painter.control(ui, &study.notation(&self.view)));
            let encoding = self.document.provenance.form.encoding;
            if encoding != Encoding::Utf8 {
                caption(ui, encoding.name());
            }
        });
        let fresh = study.filter(|_| self.worker.is_fresh() && !self.is_stale);
        let decorations = Decorations {
            extension: study.and_then(Study::syntax).unwrap_or(self.room.extensions()[0]),
            opener: &|line| study.map_or("", |study| study.opener(line)),
            diagnostics: fresh.map_or(&[], |study| study.diagnostics().shown()),
            current: fresh.and(current),
            note: String::new(),
            lit: None,
            occurrences: &[],
            breakpoints: None,
            reveal: None,
        };
        self.document.editor.show(&mut body, &decorations, painter.locale);
    }

    fn show_lower(&mut self, ui: &mut Ui, rect: Rect, study: &dyn Study, aside: Option<Panel>, painter: &Painter) {
        let (diagnostics, is_fresh, locale) = (study.diagnostics(), self.worker.is_fresh(), painter.locale);
        let problems = Problems { diagnostics, source: study.source(), is_fresh, locale, outbox: painter.outbox };
        let names: Vec<(bool, String)> =
            aside.iter().map(|panel| (false, panel.title.text(locale))).chain([(true, problems.title())]).collect();
        let mut shows_problems = self.shows_problems || aside.is_none();
        let mut body = card(ui, rect, "lower", "", |ui| {
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| tabs(ui, &mut shows_problems, &names));
        });
        if aside.is_some() {
            self.shows_problems = shows_problems;
        }
        match aside.filter(|_| !shows_problems) {
            Some(panel) => {
                Painter { scope: Id::unique((self.room, self.opened)), ..*painter }.content(&mut body, panel)
            }
            None => problems.show(&mut body, self.opened),
        }
    }

    fn timeline(&self, sentence: Message, is_error: bool) -> Timeline {
        let (step, steps) = (self.view.taken(self.steps) as u64, self.steps as u64);
        let is_at_end = self.view.step.is_none() || steps == 0;
        Timeline {
            sentence,
            is_error,
            position: step,
            length: steps,
            marks: Vec::new(),
            step,
            steps,
            is_open_ended: false,
            can_go_back: step > 0,
            can_go_on: !is_at_end || self.view.topic + 1 < self.topics,
            is_at_end,
            is_busy: self.player.is_playing,
            speed: self.player.speed,
        }
    }

    /// Long work can be stopped from any page, and started again.
    fn show_work(&self, ui: &mut Ui, outbox: &Outbox) {
        let (label, command) = match (self.worker.is_busy(), self.worker.was_stopped()) {
            (true, false) if self.worker.is_fresh() => {
                (msg!("panel-stop-work", count = self.worker.states_built()), StudyCommand::Stop)
            }
            (false, true) => (msg!("panel-resume-work"), StudyCommand::Retry),
            _ => return,
        };
        if ui.button(label.text(self.view.locale)).clicked() {
            outbox.send(command);
        }
    }
}

/// The page of a text with errors.
fn blocked(study: &dyn Study) -> Page<'_> {
    let error = study.diagnostics().first_error();
    let problem = error.map_or(msg!("panel-blocked"), |error| {
        msg!("panel-error-on-line", line = study.source().line_of(error.span.start), problem = error.message.clone())
    });
    let select = error.map(|error| Action::Select(error.span)).into_iter().collect();
    let notes = vec![Note::error(problem.clone()).offering("panel-go-to-error", select)];
    Page { is_error: true, ..Page::new(Panel::new(msg!("title-problems"), || Content::Notes(notes)).into(), problem) }
}

fn show_bar(ui: &mut Ui, rect: Rect, input: Option<Input>, controls: &[Control], painter: &Painter) {
    card::background(ui, rect);
    let layout =
        if input.is_some() { Layout::right_to_left(Align::Center) } else { Layout::left_to_right(Align::Center) };
    let mut ui = child(ui, ("study", "bar"), rect.shrink2(vec2(8.0, 1.0)), layout);
    ui.spacing_mut().button_padding = vec2(6.0, 3.0);
    ui.spacing_mut().item_spacing.x = 4.0;
    let Some(Input { field, label_key, mut text }) = input else {
        return controls.iter().for_each(|control| painter.control(&mut ui, control));
    };
    // The controls give way, as menus, before the field is left too short to type in.
    let room = ui.max_rect().with_min_x(ui.max_rect().left() + 230.0);
    let used = ui.scope_builder(egui::UiBuilder::new().max_rect(room).layout(layout), |ui| {
        controls.iter().rev().for_each(|control| painter.control(ui, control))
    });
    let left = rect
        .shrink2(vec2(10.0, 1.0))
        .with_max_x(if controls.is_empty() { room.right() } else { used.response.rect.left() } - 8.0);
    let mut ui = child(&mut ui, ("study", "field"), left, Layout::left_to_right(Align::Center));
    ui.spacing_mut().item_spacing.x = 8.0;
    let label = ui.label(
        RichText::new(painter.locale.text(label_key))
            .font(theme::strong(theme::TEXT_SIZE))
            .color(Palette::of(&ui).text),
    );
    let edit = TextEdit::singleline(&mut text)
        .id(Id::unique(field))
        .font(egui::TextStyle::Monospace)
        .desired_width(f32::INFINITY)
        .char_limit(20_000);
    if ui.add(edit).labelled_by(label.id).changed() {
        painter.act(vec![Action::Fill(field, text)]);
    }
}
