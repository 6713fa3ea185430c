//! A table in a fixed-width font whose rows are made on demand, so that its length costs nothing.

use std::collections::BTreeSet;

use unicode_width::UnicodeWidthStr;

use super::selection::{Places, Target};
use crate::base::messages::{Locale, Message};

pub const COLUMN_GAP: usize = 2;
/// How many cells are looked at to find the widths of a table on the screen.
const CELLS_MEASURED: usize = 3000;
/// A longer cell pushes the next along.
const WIDEST: usize = 400;

pub struct Table<'a> {
    pub columns: Vec<Column>,
    pub len: usize,
    /// The row that the present step is about.
    pub current: Option<usize>,
    /// How many rows to keep in view from that one on, as far as there is room.
    pub current_length: usize,
    /// The cell of that row, in a grid.
    pub current_column: Option<usize>,
    /// For a grid, which scrolls sideways too: how many columns stay in view.
    pub frozen: Option<usize>,
    /// A row to keep in view when none is current.
    pub anchor: Option<usize>,
    /// Whether the view scrolls to the current row.
    pub follows: bool,
    /// Whether its rows fold.
    pub is_outline: bool,
    pub has_arrows: bool,
    /// The instructions that have one. With this the table has a gutter to set them in.
    pub breakpoints: Option<&'a BTreeSet<usize>>,
    pub(in crate::views) row: Box<dyn Fn(usize) -> Row + 'a>,
    pub(in crate::views) locate: Locate<'a>,
}

type Locate<'a> = Box<dyn Fn(&Places) -> Option<usize> + 'a>;

impl<'a> Table<'a> {
    pub fn new(columns: Vec<Column>, len: usize, row: impl Fn(usize) -> Row + 'a) -> Self {
        Self {
            columns,
            len,
            current: None,
            current_length: 1,
            current_column: None,
            frozen: None,
            anchor: None,
            follows: true,
            is_outline: false,
            has_arrows: false,
            breakpoints: None,
            row: Box::new(row),
            locate: Box::new(|_| None),
        }
    }

    pub fn of_rows(columns: Vec<Column>, rows: Vec<Row>) -> Self {
        Self::new(columns, rows.len(), move |index| rows[index].clone())
    }

    /// A table that scrolls both ways. Its columns are widened to what a sample of the rows needs.
    pub fn grid(columns: Vec<Column>, frozen: usize, len: usize, row: impl Fn(usize) -> Row + 'a) -> Self {
        let stride = len * columns.len() / CELLS_MEASURED + 1;
        let mut table = Self { frozen: Some(frozen), ..Self::new(columns, len, row) };
        table.widen((0..len).step_by(stride).chain(len.checked_sub(1)));
        table
    }

    /// Rows without columns.
    pub fn lines(rows: Vec<Row>) -> Self {
        Self::grid(vec![Column::left(0)], 0, rows.len(), move |index| rows[index].clone())
    }

    /// Makes a grid's columns wide enough for every cell, as a file should have them.
    pub fn widen_fully(&mut self) {
        if self.frozen.is_some() {
            self.columns.iter_mut().for_each(|column| column.widest = WIDEST);
            self.widen(0..self.len);
        }
    }

    fn widen(&mut self, rows: impl Iterator<Item = usize>) {
        for row in rows.map(&self.row) {
            let widths = row.cells.iter().map(|cell| cell.text.width());
            if row.shape == Shape::Columns {
                for (column, own) in self.columns.iter_mut().zip(widths) {
                    column.used = column.used.max(own.min(column.widest));
                    column.width = column.width.max(column.used);
                }
            } else if let [only] = &mut self.columns[..] {
                only.width = only.width.max(widths.sum::<usize>() + 2 * row.indent);
            }
        }
    }

    pub fn with_current(self, current: Option<usize>) -> Self {
        Self { current, ..self }
    }

    /// Says how to find the row to show for a selection.
    pub fn locating(self, locate: impl Fn(&Places) -> Option<usize> + 'a) -> Self {
        Self { locate: Box::new(locate), ..self }
    }

    pub fn row(&self, index: usize) -> Row {
        (self.row)(index)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row> + '_ {
        (0..self.len).map(|index| self.row(index))
    }

    pub fn locate(&self, places: &Places) -> Option<usize> {
        (self.locate)(places).filter(|&index| index < self.len)
    }

    /// The row to show for one thing, without all that is related to it.
    pub fn row_about(&self, target: Target) -> Option<usize> {
        let mut places = Places { span: None, node: None, symbol: None, quad: None, instruction: None, cell: None };
        match target {
            Target::Text(span) => places.span = Some(span),
            Target::Node(node) => places.node = Some(node),
            Target::Symbol(symbol) => places.symbol = Some(symbol),
            Target::Quad(quad) => places.quad = Some(quad),
            Target::Instruction(address) => places.instruction = Some(address),
            Target::Cell(cell, _) => places.cell = Some(cell),
        }
        self.locate(&places)
    }

    /// Hides the columns that can be spared, last first, until the rest fit in `width` characters.
    pub fn fit(&mut self, width: usize) {
        let shown_width = |columns: &[Column]| -> usize {
            columns.iter().filter(|column| !column.hidden).map(|column| column.width + COLUMN_GAP).sum()
        };
        while shown_width(&self.columns) > width + COLUMN_GAP
            && let Some(spared) = self.columns.iter_mut().rfind(|column| column.optional && !column.hidden)
        {
            spared.hidden = true;
        }
    }

    pub fn header(&self) -> Option<Row> {
        let titles = self.columns.iter().map(|column| Cell::new(&column.title, Style::Dim));
        self.columns.iter().any(|column| !column.title.is_empty()).then(|| Row::new(titles))
    }

    /// A row's cells with the blanks that line them up. A cell that is too long pushes the next along.
    pub fn aligned(&self, row: &Row) -> Vec<Cell> {
        if row.shape != Shape::Columns {
            return row.cells.clone();
        }
        let (mut written, mut edge) = (0, 0);
        let align = |(cell, column): (&Cell, &Column)| {
            let width = cell.text.width();
            let start = edge + if column.right { column.width.saturating_sub(width) } else { 0 };
            let blanks = start.saturating_sub(written).max(usize::from(written > 0));
            edge += column.width + COLUMN_GAP;
            if cell.text.is_empty() {
                return Vec::new();
            }
            written += blanks + width;
            vec![Cell::plain(" ".repeat(blanks)), cell.clone()]
        };
        row.cells.iter().zip(&self.columns).filter(|(_, column)| !column.hidden).flat_map(align).collect()
    }

    pub fn text(&self, row: &Row) -> String {
        self.aligned(row).into_iter().map(|cell| cell.text).collect()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Column {
    pub title: String,
    /// Whether the title is ours, and not a name from the user's text.
    pub is_worded: bool,
    /// In characters.
    pub width: usize,
    /// How much of that a grid's cells were found to take.
    pub used: usize,
    pub right: bool,
    /// Whether it is the start of a long cell that is cut, as for a stack.
    pub keeps_end: bool,
    /// How far a grid may widen it.
    widest: usize,
    /// Whether a narrow panel may leave it out.
    optional: bool,
    hidden: bool,
}

impl Column {
    pub fn left(width: usize) -> Self {
        Self { width, widest: WIDEST, ..Self::default() }
    }

    pub fn right(width: usize) -> Self {
        Self { right: true, ..Self::left(width) }
    }

    /// Wide enough for numbers up to `largest`.
    pub fn numbers(largest: usize) -> Self {
        Self::right(largest.max(1).ilog10() as usize + 1)
    }

    pub fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    pub fn is_optional(&self) -> bool {
        self.optional
    }

    pub fn titled(self, key: &'static str, locale: Locale) -> Self {
        self.worded(locale.text(key))
    }

    pub fn worded(self, title: String) -> Self {
        Self { is_worded: true, ..self.named(title) }
    }

    pub fn named(self, title: impl Into<String>) -> Self {
        let title = title.into();
        Self { width: self.width.max(title.width()), used: title.width(), title, ..self }
    }

    pub fn at_most(self, widest: usize) -> Self {
        Self { widest, ..self }
    }

    pub fn is_capped(&self) -> bool {
        self.widest < WIDEST
    }

    pub fn keeping_end(self) -> Self {
        Self { keeps_end: true, ..self }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    pub cells: Vec<Cell>,
    pub shape: Shape,
    pub indent: usize,
    /// What pointing at the row selects.
    pub target: Option<Target>,
    /// For a row with others under it, whether they are hidden.
    pub folded: Option<bool>,
    /// Its place in a card, for rows that are drawn as one.
    pub card: Option<CardPart>,
    /// Whether the last step changed it.
    pub changed: bool,
    /// The row that it points at.
    pub arrow_to: Option<usize>,
    pub hint: Option<Message>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Columns,
    /// The cells follow one another, whatever the columns.
    Flow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CardPart {
    pub first: bool,
    pub last: bool,
}

impl Row {
    pub fn new(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    pub fn flow(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { shape: Shape::Flow, ..Self::new(cells) }
    }

    pub fn about(self, target: Target) -> Self {
        Self { target: Some(target), ..self }
    }

    pub fn indented(self, indent: usize) -> Self {
        Self { indent, ..self }
    }

    /// As row `index` of a card with `length` rows.
    pub fn in_card(self, index: usize, length: usize) -> Self {
        Self { card: Some(CardPart { first: index == 0, last: index + 1 == length }), ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub text: String,
    pub style: Style,
}

impl Cell {
    pub fn new(text: impl ToString, style: Style) -> Self {
        Self { text: text.to_string(), style }
    }

    pub fn plain(text: impl ToString) -> Self {
        Self::new(text, Style::Plain)
    }

    pub fn dim(text: impl ToString) -> Self {
        Self::new(text, Style::Dim)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    #[default]
    Plain,
    Dim,
    Keyword,
    Number,
    String,
    Accent,
    Error,
    /// A token that recovery dropped.
    Struck,
    /// A token that recovery made up or changed.
    Invented,
}

/// Groups of rows laid end to end.
#[derive(Clone)]
pub struct Sections {
    starts: Vec<usize>,
}

impl Sections {
    pub fn new(lengths: impl IntoIterator<Item = usize>) -> Self {
        let ends = lengths.into_iter().scan(0, |end, length| {
            *end += length;
            Some(*end)
        });
        Self { starts: std::iter::once(0).chain(ends).collect() }
    }

    pub fn total(&self) -> usize {
        self.starts.last().copied().unwrap_or(0)
    }

    pub fn start(&self, section: usize) -> usize {
        self.starts[section]
    }

    /// The section that holds a row, the row's place in it, and the section's length.
    pub fn find(&self, row: usize) -> (usize, usize, usize) {
        let section = self.starts.partition_point(|&start| start <= row) - 1;
        (section, row - self.starts[section], self.starts[section + 1] - self.starts[section])
    }
}
