//! The bar that finds text and replaces it.

use egui::{Button, RichText, Ui};

use super::Editor;
use super::prompt::{Field, icon, is_escaped, row};
use crate::base::messages::{Locale, msg};
use crate::base::source::encoding::clean;
use crate::base::source::{Edit, Span};
use crate::ui::theme;
use crate::ui::widgets::card::{caption, control};

#[derive(Default)]
pub struct Finder {
    query: Field,
    /// Nothing while the bar only finds.
    replacement: Option<Field>,
    minds_case: bool,
    pub matches: Vec<Span>,
}

/// What the user has asked of the bar in one frame.
#[derive(Clone, Copy)]
enum Wish {
    /// The match at the selection, or else the one after it.
    Nearest,
    Next,
    Previous,
    Replace,
    ReplaceAll,
    Close,
}

impl Finder {
    pub fn search(&mut self, text: &str) {
        // Only letters whose lower case has the same length are folded, so that offsets hold.
        let lower = |c: char| c.to_lowercase().next().filter(|lower| lower.len_utf8() == c.len_utf8()).unwrap_or(c);
        let fold = |text: &str| if self.minds_case { text.to_owned() } else { text.chars().map(lower).collect() };
        let (text, query) = (fold(text), fold(&self.query.text));
        let found = text.match_indices(&query).map(|(start, _)| Span::new(start, start + query.len()));
        self.matches = if query.is_empty() { Vec::new() } else { found.collect() };
    }

    fn show_query(&mut self, ui: &mut Ui, text: &str, selection: Span, locale: Locale) -> Option<Wish> {
        let mut wish = icon(ui, "×", locale.text("find-close")).clicked().then_some(Wish::Close);
        if icon(ui, "↓", locale.text("find-next")).clicked() {
            wish = Some(Wish::Next);
        }
        let case = Button::selectable(self.minds_case, RichText::new("Aa").size(theme::SMALL_SIZE));
        let case = ui.add(case).on_hover_text(locale.text("find-case"));
        ui.ctx().accesskit_node_builder(case.id, |node| node.set_label(locale.text("find-case")));
        self.minds_case ^= case.clicked();
        let number = self.matches.binary_search(&selection).map_or(0, |index| index + 1);
        caption(ui, &msg!("find-count", number = number, count = self.matches.len()).text(locale));
        let (field, is_entered) = self.query.show(ui, "find", locale.text("find-hint"));
        if field.changed() || case.clicked() {
            self.search(text);
            wish = Some(Wish::Nearest);
        }
        if is_entered {
            wish = Some(if ui.input(|input| input.modifiers.shift) { Wish::Previous } else { Wish::Next });
        }
        // The buttons come between the two fields in egui's order.
        if let Some(replacement) = &mut self.replacement {
            let filter = egui::EventFilter { tab: true, horizontal_arrows: true, ..Default::default() };
            ui.memory_mut(|memory| memory.set_focus_lock_filter(field.id, filter));
            replacement.wants_focus |=
                field.has_focus() && ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Tab));
        }
        if is_escaped(ui, &field) { Some(Wish::Close) } else { wish }
    }
}

fn show_replacement(ui: &mut Ui, replacement: &mut Field, locale: Locale) -> Option<Wish> {
    let replaces_all = control(ui, locale.text("find-replace-all")).clicked();
    let replaces = control(ui, locale.text("find-replace")).clicked();
    let (field, is_entered) = replacement.show(ui, "replacement", locale.text("find-replacement"));
    if is_escaped(ui, &field) {
        return Some(Wish::Close);
    }
    if replaces_all || (is_entered && ui.input(|input| input.modifiers.command)) {
        return Some(Wish::ReplaceAll);
    }
    (replaces || is_entered).then_some(Wish::Replace)
}

impl Editor {
    /// A selection within a line becomes what is sought.
    pub(super) fn open_finder(&mut self, replaces: bool) {
        let selected = self.buffer.source().slice(self.buffer.selection());
        let finder = self.finder.get_or_insert_default();
        if !selected.is_empty() && !selected.contains('\n') {
            selected.clone_into(&mut finder.query.text);
        }
        finder.replacement = replaces.then(|| finder.replacement.take().unwrap_or_default());
        match finder.replacement.as_mut().filter(|_| !finder.query.text.is_empty()) {
            Some(replacement) => replacement.wants_focus = true,
            None => finder.query.wants_focus = true,
        }
        finder.search(self.buffer.text());
        self.prompt = None;
    }

    pub(super) fn show_finder(&mut self, ui: &mut Ui, locale: Locale) {
        let Some(finder) = &mut self.finder else { return };
        let mut wish = None;
        row(ui, |ui| wish = finder.show_query(ui, self.buffer.text(), self.buffer.selection(), locale));
        if let Some(replacement) = &mut finder.replacement {
            row(ui, |ui| wish = show_replacement(ui, replacement, locale).or(wish));
        }
        let Some(wish) = wish else { return };
        match wish {
            Wish::Nearest | Wish::Next | Wish::Previous => self.select_match(wish),
            Wish::Replace => self.replace_match(),
            Wish::ReplaceAll => self.replace_all(),
            Wish::Close => self.finder = None,
        }
        // In the editor, Ctrl+Z undoes the replacements and not the typing in the field.
        self.wants_focus |= matches!(wish, Wish::ReplaceAll | Wish::Close);
        ui.input_mut(|input| input.events.retain(|event| !is_enter(event)));
        ui.ctx().request_repaint();
    }

    fn select_match(&mut self, wish: Wish) {
        let Some(Finder { matches, .. }) = self.finder.as_ref().filter(|own| !own.matches.is_empty()) else { return };
        let selection = self.buffer.selection();
        let nearest = matches.partition_point(|found| found.start < selection.start);
        let index = match wish {
            Wish::Next if matches.get(nearest) == Some(&selection) => nearest + 1,
            Wish::Previous => nearest + matches.len() - 1,
            _ => nearest,
        };
        self.buffer.select(matches[index % matches.len()]);
        self.reveal = Some(self.buffer.caret);
    }

    /// A match is shown before it is replaced.
    fn replace_match(&mut self) {
        let Some(finder) = &mut self.finder else { return };
        if let Some(replacement) = &finder.replacement
            && finder.matches.contains(&self.buffer.selection())
        {
            let is_replaced = self.buffer.replace(self.buffer.selection(), &clean(&replacement.text));
            self.remark = (!is_replaced).then(|| msg!("editor-too-long"));
            finder.search(self.buffer.text());
        }
        self.select_match(Wish::Nearest);
    }

    fn replace_all(&mut self) {
        let Some(Finder { matches, replacement: Some(replacement), .. }) = &self.finder else { return };
        let text = clean(&replacement.text);
        let count = matches.len();
        // The edits of a text that would be refused could themselves fill the memory.
        let done = if count.saturating_mul(text.len()) > super::MAX_EDITABLE_BYTES {
            Err(msg!("editor-too-long"))
        } else {
            self.rewrite(matches.iter().map(|&span| Edit::new(span, &*text)).collect())
        };
        self.remark = Some(done.err().unwrap_or(msg!("find-replaced", count = count)));
    }
}

fn is_enter(event: &egui::Event) -> bool {
    matches!(event, egui::Event::Key { key: egui::Key::Enter, .. })
}
