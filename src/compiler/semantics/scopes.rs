//! The scope stack: pushing, declaring and popping.

use super::{AnalyseEventKind, Analyser};
use crate::base::diagnostic::Severity;
use crate::base::index::index_type;
use crate::base::messages::msg;
use crate::base::source::Span;
use crate::compiler::ast::{BlockId, NameId, SpellingId};

index_type!(ScopeId for Scope);
index_type!(SymbolId for Symbol);

#[derive(Clone, Debug)]
pub struct Scope {
    pub parent: Option<ScopeId>,
    pub owner: Owner,
    /// The block in whose activation record its variables live.
    pub block: BlockId,
    /// That block's level. The main block is level 1.
    pub level: usize,
    pub span: Span,
    /// Where the code that uses it starts: a loop's heading comes before its scope.
    pub code_start: u32,
    pub symbols: Vec<SymbolId>,
    /// For a block's own scope, the most variables that the block holds at once.
    pub slots: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    Main,
    /// With the span of the procedure's name.
    Procedure(Span),
    /// A `FOR` that declares its own counter.
    Loop,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    /// The name, where it is declared.
    pub span: Span,
    pub spelling: SpellingId,
    pub class: Class,
    pub scope: ScopeId,
    /// The outer symbol of the same name that this one hides.
    pub shadows: Option<SymbolId>,
    pub uses: Vec<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Constant(i32),
    /// Slots count from 0 in each block.
    Variable {
        slot: u32,
    },
    Procedure(BlockId),
}

impl Class {
    pub fn label_key(self) -> &'static str {
        match self {
            Self::Constant(_) => "class-constant",
            Self::Variable { .. } => "class-variable",
            Self::Procedure(_) => "class-procedure",
        }
    }

    /// The class with its article, for use in a sentence.
    pub fn phrase_key(self) -> &'static str {
        match self {
            Self::Constant(_) => "class-a-constant",
            Self::Variable { .. } => "class-a-variable",
            Self::Procedure(_) => "class-a-procedure",
        }
    }
}

impl Analyser<'_> {
    pub(super) fn push_scope(&mut self, owner: Owner, block: BlockId, span: Span, opener: Span) {
        let parent = (owner != Owner::Main).then_some(self.scope);
        let outer_level = parent.map_or(0, |parent| self.analysis.scopes[parent].level);
        let level = if owner == Owner::Loop { outer_level } else { outer_level + 1 };
        self.scope = ScopeId::new(self.analysis.scopes.len());
        self.analysis.scopes.push(Scope {
            parent,
            owner,
            block,
            level,
            span,
            code_start: opener.start.min(span.start),
            symbols: Vec::new(),
            slots: 0,
        });
        if owner != Owner::Loop {
            self.analysis.block_scopes[block.index()] = self.scope;
        }
        self.record(AnalyseEventKind::Push, opener);
    }

    pub(super) fn pop_scope(&mut self, closer: Span) {
        self.record(AnalyseEventKind::Pop, closer);
        let scope = &self.analysis.scopes[self.scope];
        for symbol in scope.symbols.iter().map(|&symbol| &self.analysis.symbols[symbol]) {
            self.spellings[symbol.spelling.index()].visible = symbol.shadows;
        }
        self.scope = scope.parent.unwrap_or(self.scope);
    }

    pub(super) fn declare_variable(&mut self, name: NameId) {
        self.declare(name, Class::Variable { slot: self.next_slot });
        self.next_slot += 1;
        let block_scope = self.analysis.block_scopes[self.analysis.scopes[self.scope].block.index()];
        let slots = &mut self.analysis.scopes[block_scope].slots;
        *slots = self.next_slot.max(*slots);
    }

    /// Of two declarations in one scope, the first stands.
    pub(super) fn declare(&mut self, name: NameId, class: Class) {
        let span = self.ast.names[name].span;
        let Some(spelling) = self.ast.names[name].spelling else { return };
        if matches!(class, Class::Procedure(_)) {
            self.later_procedures.remove(&spelling);
        }
        let shadows = self.visible(name);
        if let Some(first) = shadows.filter(|&known| self.analysis.symbols[known].scope == self.scope) {
            let line = self.source.line_of(self.analysis.symbols[first].span.start);
            self.report(Severity::Error, span, msg!("name-declared-twice", name = self.written(name), line = line));
            self.spellings[spelling.index()].reported = true;
            return self.record(AnalyseEventKind::Duplicate(first), span);
        }
        let id = SymbolId::new(self.analysis.symbols.len());
        self.analysis.symbols.push(Symbol { span, spelling, class, scope: self.scope, shadows, uses: Vec::new() });
        self.analysis.scopes[self.scope].symbols.push(id);
        self.analysis.bindings[name.index()] = Some(id);
        let bindings = &mut self.spellings[spelling.index()];
        bindings.visible = Some(id);
        bindings.latest = Some(id);
        self.record(AnalyseEventKind::Declare(id), span);
    }
}
