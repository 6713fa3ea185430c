//! Data memory: the layout of each activation record, the records on the stack, and the raw cells.

use super::quads::operand;
use super::scopes::titled;
use crate::base::messages::{Locale, msg};
use crate::base::source::Span;
use crate::compiler::ast::{Ast, BlockId, NameId};
use crate::compiler::codegen::{
    BOOK_REGISTER_NAMES, DYNAMIC_LINK, LINK, REGISTER_NAMES, RETURN_ADDRESS, STATIC_LINK, variable_offset,
};
use crate::compiler::debugger::{Activation, Debugger, Whereabouts, activations};
use crate::compiler::pipeline::{Back, Compilation, Front, SourceKind};
use crate::compiler::quads::{Op, Operand, Place, TempId};
use crate::compiler::semantics::{Class, Scope, SymbolId};
use crate::machine::{Opcode, PC};
use crate::views::kit::selection::{Places, Target};
use crate::views::kit::table::{Cell, Column, Row, Sections, Style, Table};

/// How numbers are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Radix {
    #[default]
    Decimal,
    Hexadecimal,
}

impl Radix {
    pub fn write(self, value: i32) -> String {
        if self == Self::Decimal { value.to_string() } else { format!("0x{value:X}") }
    }
}

/// What each block's record holds, as the code generator laid it out.
pub fn layouts<'a>((front, back): (&'a Front, &'a Back), locale: Locale) -> Table<'a> {
    let sizes = (0..front.ast.blocks.len()).map(|block| back.code.frames.size(BlockId::new(block)));
    let sections = Sections::new(sizes.map(|size| 1 + size as usize));
    let rows = sections.clone();
    Table::new(vec![Column::right(4), Column::left(0)], rows.total(), move |index| {
        let (block, within, length) = rows.find(index);
        let (block, offset) = (BlockId::new(block), 1 - within as i32);
        let row = if within == 0 {
            titled(front, front.analysis.scope_of_block(block), msg!("frame-size", count = length - 1), locale)
        } else {
            let scopes = front.analysis.scopes.iter().filter(|scope| scope.block == block);
            let variables: Vec<SymbolId> =
                scopes.filter_map(|scope| variable_in(front, scope, offset)).take(4).collect();
            let names: Vec<&str> = variables.iter().map(|&symbol| front.name(symbol)).collect();
            let name = match header_key(block, offset) {
                None if !names.is_empty() => Cell::plain(names.join(", ")),
                key => Cell::dim(locale.text(key.unwrap_or("cell-temporary"))),
            };
            let target = variables.first().map(|symbol| Target::Symbol(symbol.index()));
            Row { target, ..Row::new([Cell::dim(offset), name]) }
        };
        row.in_card(within, length)
    })
    .locating(move |places| {
        let (block, offset) = home(front, SymbolId::new(places.symbol?))?;
        Some(sections.start(block.index()) + (1 - offset) as usize)
    })
}

/// The records on the stack, the main block's first. A link may be followed by the name of its record.
pub fn frames<'a>(
    compilation: &'a Compilation,
    debugger: &'a Debugger,
    radix: Radix,
    names_links: bool,
    locale: Locale,
) -> Table<'a> {
    let Some(reader) = Reader::new(compilation, debugger, radix, locale).filter(|reader| !reader.stack.is_empty())
    else {
        return start_up(debugger, radix, locale);
    };
    let reader = std::rc::Rc::new(reader);
    let (locator, newest) = (reader.clone(), reader.stack.len().checked_sub(1));
    let mut table =
        Table::new(frame_columns(locale), locator.sections.total(), move |index| reader.frame_row(index, names_links));
    table.anchor = newest.map(|newest| (locator.sections.start(newest) + 8).min(table.len - 1));
    table.locating(move |places| locator.row_of_cell(locator.cell_for(places)?))
}

fn frame_columns(locale: Locale) -> Vec<Column> {
    vec![Column::right(5), Column::left(locale.text("cell-return-address").chars().count()), Column::left(5)]
}

/// Before there is any record, the one cell that the first instructions use.
fn start_up(debugger: &Debugger, radix: Radix, locale: Locale) -> Table<'static> {
    let heading = Row::flow([Cell::new(locale.text("routine-start"), Style::Accent)]);
    let value = Cell::plain(radix.write(debugger.machine().memory[0]));
    let cell =
        Row::new([Cell::dim(0), Cell::dim(locale.text("cell-last-address")), value]).about(Target::Cell(0, None));
    let rows = vec![Row { hint: Some(msg!("panel-frames-empty")), ..heading }.in_card(0, 2), cell.in_card(1, 2)];
    Table::of_rows(frame_columns(locale), rows).locating(|places| (places.cell == Some(0)).then_some(1))
}

/// Every cell. Compiled code keeps its data at the top of memory, so there the list runs downwards.
pub fn memory<'a>(compilation: &'a Compilation, debugger: &'a Debugger, radix: Radix, locale: Locale) -> Table<'a> {
    let words = debugger.machine().memory.len();
    let flip = move |index: usize| if compilation.with_frames().is_some() { words - 1 - index } else { index };
    let reader = std::rc::Rc::new(Reader::new(compilation, debugger, radix, locale));
    let locator = reader.clone();
    let columns = vec![
        Column::right(5).titled("column-address", locale),
        Column::right(11).titled("column-value", locale),
        Column::left(0),
    ];
    let mut table = Table::new(columns, words, move |index| {
        let address = flip(index);
        let named = reader.as_ref().as_ref().and_then(|reader| reader.name_in_memory(address as i32));
        // The book's code keeps its variables at 0, 1, 2, in the order of their symbols.
        let own = SymbolId::new(address);
        let has_it = |front: &&Front| front.has_book_addresses && address < front.analysis.symbols.len();
        let of_book = compilation.front.as_ref().filter(has_it).map(|front| (Cell::plain(front.name(own)), Some(own)));
        let (name, symbol) = named.or(of_book).unwrap_or((Cell::dim(""), None));
        let value = debugger.machine().memory[address];
        let row = Row::new([Cell::dim(address), Cell::plain(radix.write(value)), name])
            .about(Target::Cell(address, symbol.map(SymbolId::index)));
        Row { changed: value != debugger.before().memory[address], ..row }
    });
    let changed =
        debugger.machine().memory.iter().zip(&debugger.before().memory).rposition(|(now, before)| now != before);
    let changed =
        changed.filter(|_| compilation.options.kind != SourceKind::Tiny || compilation.with_frames().is_some());
    table.anchor = changed.filter(|&address| address > 0 || compilation.loaded.is_some()).map(flip);
    table.locating(move |places| {
        let address = match locator.as_ref() {
            Some(reader) => reader.cell_for(places)? as usize,
            None => places.cell.or(places.symbol)?,
        };
        (address < words).then(|| flip(address))
    })
}

/// The variables on a line with their values, such as `total = 10, twice = 14`.
pub fn values_on_line(compilation: &Compilation, debugger: &Debugger, line: Span, locale: Locale) -> String {
    const MOST: usize = 6;
    let Some((front, back)) = compilation.whole() else { return String::new() };
    let stack = activations(back, debugger.machine());
    let first = front.ast.names.partition_point(|name| name.span.start < line.start);
    let names = (first..front.ast.names.len()).take_while(|&name| front.ast.names[name].span.start < line.end);
    let mut symbols: Vec<SymbolId> = Vec::new();
    for symbol in names.take(MOST * 8).filter_map(|name| front.analysis.symbol_of(NameId::new(name))) {
        if !symbols.contains(&symbol) {
            symbols.push(symbol);
        }
    }
    let described = |symbol: SymbolId| {
        let whereabouts = Whereabouts::of(compilation, debugger.machine(), &stack, symbol)?;
        let value = whereabouts.value(debugger.machine()).map(|value| value.to_string());
        Some(format!("{} = {}", front.name(symbol), value.unwrap_or_else(|| locale.text("cell-optimised-away"))))
    };
    symbols.into_iter().filter_map(described).take(MOST).collect::<Vec<_>>().join(", ")
}

struct Reader<'a> {
    front: &'a Front,
    back: &'a Back,
    debugger: &'a Debugger,
    stack: Vec<Activation>,
    /// If the last record is one that a call is still building, how many of its cells are filled.
    filled: Option<i32>,
    sections: Sections,
    radix: Radix,
    locale: Locale,
}

impl<'a> Reader<'a> {
    fn new(compilation: &'a Compilation, debugger: &'a Debugger, radix: Radix, locale: Locale) -> Option<Self> {
        let (front, back) = compilation.with_frames()?;
        let mut stack = activations(back, debugger.machine());
        let unfinished = stack.last().and_then(|&caller| being_built(front, back, caller, debugger.machine().pc()));
        stack.extend(unfinished.map(|(record, _)| record));
        let filled = unfinished.map(|(_, filled)| filled);
        let mut reader = Self { front, back, debugger, stack, filled, sections: Sections::new([]), radix, locale };
        let length =
            |(section, record): (usize, &Activation)| (1 + reader.size(section) + first_shown(record.block)) as usize;
        reader.sections = Sections::new(reader.stack.iter().enumerate().map(length));
        Some(reader)
    }

    fn is_being_built(&self, section: usize) -> bool {
        self.filled.is_some() && section + 1 == self.stack.len()
    }

    /// A record that is being built has only its header.
    fn size(&self, section: usize) -> i32 {
        if self.is_being_built(section) {
            -variable_offset(0)
        } else {
            self.back.code.frames.size(self.stack[section].block)
        }
    }

    fn frame_row(&self, index: usize, names_links: bool) -> Row {
        let (section, within, length) = self.sections.find(index);
        let record = self.stack[section];
        let row = match within {
            0 => self.heading(section),
            _ => self.cell_row(section, record.base + first_shown(record.block) + 1 - within as i32, names_links),
        };
        row.in_card(within, length)
    }

    fn heading(&self, section: usize) -> Row {
        let scope = self.front.analysis.scope_of_block(self.stack[section].block);
        let call = section.checked_sub(1).map(|caller| self.stack[caller].quad);
        let line = call.map(|call| self.front.syntax.source.line_of(self.back.quads.list[call].at));
        let detail = match line {
            _ if self.is_being_built(section) => msg!("frame-being-built"),
            Some(line) => msg!("frame-called", line = line),
            None => msg!("scope-level"),
        };
        let row = titled(self.front, scope, detail.with("level", scope.level), self.locale);
        Row { target: call.map(|quad| Target::Quad(quad.index())), ..row }
    }

    fn cell_row(&self, section: usize, address: i32, names_links: bool) -> Row {
        let (name, symbol) = self.name(section, address);
        let Some(value) = self.debugger.machine().cell(address) else {
            return Row::new([
                Cell::dim(address),
                name,
                Cell::new(self.locale.text("cell-out-of-memory"), Style::Error),
            ]);
        };
        if let Some((symbol, elsewhere)) = symbol.and_then(|symbol| Some((symbol, self.elsewhere(section, symbol)?))) {
            return self.absent_row(name, elsewhere).about(Target::Symbol(symbol.index()));
        }
        if self.is_being_built(section) && Some(self.stack[section].base - address) >= self.filled {
            return Row::new([Cell::dim(address), name, Cell::dim("–")]).about(Target::Cell(address as usize, None));
        }
        let is_link = matches!(address - self.stack[section].base, DYNAMIC_LINK | STATIC_LINK);
        let linked = self.holder(value).filter(|_| is_link);
        let shown = match linked {
            Some(_) if !names_links => Cell::new(self.radix.write(value), Style::Accent),
            Some(other) => {
                let title = self.front.scope_title(self.front.analysis.scope_of_block(self.stack[other].block));
                Cell::new(format!("{} ↑ {}", self.radix.write(value), title.text(self.locale)), Style::Accent)
            }
            None => Cell::plain(self.radix.write(value)),
        };
        let row = Row::new([Cell::dim(address), name, shown])
            .about(Target::Cell(address as usize, symbol.map(SymbolId::index)));
        let changed = self.debugger.before().cell(address) != Some(value);
        Row { changed, arrow_to: linked.map(|other| self.sections.start(other)), ..row }
    }

    /// Where the optimiser has put a variable, if that is not its cell.
    fn elsewhere(&self, section: usize, symbol: SymbolId) -> Option<Whereabouts> {
        let Class::Variable { slot } = self.front.analysis.symbols[symbol].class else { return None };
        let whereabouts = Whereabouts::in_record(self.back, self.debugger.machine(), self.stack[section], symbol, slot);
        (!matches!(whereabouts, Whereabouts::Cell(_))).then_some(whereabouts)
    }

    fn absent_row(&self, name: Cell, whereabouts: Whereabouts) -> Row {
        let (Whereabouts::Register(register), Some(value)) = (whereabouts, whereabouts.value(self.debugger.machine()))
        else {
            return Row::new([Cell::dim("–"), name, Cell::dim(self.locale.text("cell-optimised-away"))]);
        };
        let cells = [Cell::new(format!("r{register}"), Style::Accent), name, Cell::plain(self.radix.write(value))];
        Row { changed: whereabouts.value(self.debugger.before()) != Some(value), ..Row::new(cells) }
    }

    /// The name of a cell, unless the variable that it is meant for is kept elsewhere.
    fn name_in_memory(&self, address: i32) -> Option<(Cell, Option<SymbolId>)> {
        let section = self.holder(address)?;
        let (name, symbol) = self.name(section, address);
        symbol.is_none_or(|symbol| self.elsewhere(section, symbol).is_none()).then_some((name, symbol))
    }

    /// The record that holds an address.
    fn holder(&self, address: i32) -> Option<usize> {
        let section = self.stack.partition_point(|record| record.base >= address).checked_sub(1)?;
        (self.stack[section].base - address < self.size(section)).then_some(section)
    }

    fn row_of_cell(&self, address: i32) -> Option<usize> {
        let section = self.holder(address)?;
        let record = self.stack[section];
        let within = record.base + first_shown(record.block) + 1 - address;
        Some(self.sections.start(section) + usize::try_from(within).ok()?)
    }

    fn cell_for(&self, places: &Places) -> Option<i32> {
        places.cell.map(|cell| cell as i32).or_else(|| {
            let (block, offset) = home(self.front, SymbolId::new(places.symbol?))?;
            Some(self.stack.iter().rfind(|record| record.block == block)?.base + offset)
        })
    }

    /// What a record's cell holds at present. Loop counters and temporaries take turns in theirs.
    fn name(&self, section: usize, address: i32) -> (Cell, Option<SymbolId>) {
        let (record, analysis, quads) = (self.stack[section], &self.front.analysis, &self.back.quads);
        let offset = address - record.base;
        if let Some(key) = header_key(record.block, offset) {
            return (Cell::dim(self.locale.text(key)), None);
        }
        let running = analysis.enclosing(analysis.scope_running_at(quads.list[record.quad].at));
        let mut scopes = running.map(|scope| &analysis.scopes[scope]).filter(|scope| scope.block == record.block);
        if let Some(symbol) = scopes.find_map(|scope| variable_in(self.front, scope, offset)) {
            return (Cell::plain(self.front.name(symbol)), Some(symbol));
        }
        let set_so_far = quads.temps.partition_point(|temp| temp.set_at <= record.quad);
        let latest = (0..set_so_far)
            .rev()
            .map(TempId::new)
            .find(|&temp| self.back.code.frames.temp_offset(temp) == Some(offset));
        let live = latest.filter(|&temp| quads.temps[temp].released_at >= record.quad);
        let name = live.map_or_else(
            || self.locale.text("cell-free"),
            |temp| operand(self.front, Operand::Place(Place::Temp(temp))),
        );
        (Cell::dim(name), None)
    }
}

/// The record that a call is building under its caller's, and how many of its cells are filled.
fn being_built(front: &Front, back: &Back, caller: Activation, pc: i32) -> Option<(Activation, i32)> {
    let Op::Call(procedure) = back.quads.list[caller.quad].op else { return None };
    let Class::Procedure(block) = front.analysis.symbols[procedure].class else { return None };
    let [start, end] = [0, 1].map(|next| back.code.quad_starts[caller.quad.index() + next] as usize);
    let pc = usize::try_from(pc).ok().filter(|pc| (start..end).contains(pc))?;
    let stores = back.code.program.instructions()[start..pc].iter().filter(|done| done.opcode == Opcode::St);
    let base = caller.base - back.code.frames.size(caller.block);
    Some((Activation { base, block, quad: caller.quad }, stores.count() as i32))
}

/// The offset of the first cell worth showing. Nothing calls the main block, so its header is unused.
fn first_shown(block: BlockId) -> i32 {
    if block == Ast::MAIN { variable_offset(0) } else { 0 }
}

fn header_key(block: BlockId, offset: i32) -> Option<&'static str> {
    match offset {
        _ if offset > first_shown(block) => Some("cell-unused"),
        DYNAMIC_LINK => Some("cell-dynamic-link"),
        STATIC_LINK => Some("cell-static-link"),
        RETURN_ADDRESS => Some("cell-return-address"),
        _ => None,
    }
}

/// The block in whose record a variable is, and its offset there.
fn home(front: &Front, symbol: SymbolId) -> Option<(BlockId, i32)> {
    let Class::Variable { slot } = front.analysis.symbols[symbol].class else { return None };
    Some((front.analysis.scope_of_symbol(symbol).block, variable_offset(slot)))
}

fn variable_in(front: &Front, scope: &Scope, offset: i32) -> Option<SymbolId> {
    scope.symbols.iter().copied().find(|&symbol| home(front, symbol) == Some((scope.block, offset)))
}

/// With its role, if the code gives it one: `r6 fp`.
pub fn register_name(compilation: &Compilation, index: usize) -> String {
    let role = match &compilation.front {
        Some(front) if front.has_book_addresses => BOOK_REGISTER_NAMES[index],
        // The optimiser has other uses for r4.
        Some(_) if index == LINK as usize && compilation.options.passes.is_some() => "",
        None if index != PC as usize => "",
        _ => REGISTER_NAMES[index],
    };
    format!("r{index} {role}").trim_end().to_owned()
}
