//! The compiler's phases in order. Same text and options, same result.

use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::ast::Ast;
use crate::codegen::{self, Code, Maker, TooLarge};
use crate::diagnostic::{Diagnostic, Diagnostics, Origin, Severity};
use crate::languages::slang::SLANG;
use crate::languages::{Language, Syntax};
use crate::messages::{Message, msg};
use crate::parser::Recovery;
use crate::quads::{self, Quad, Quads};
use crate::scanner;
use crate::semantics::{self, Analysis, Owner, Scope, SymbolId};
use crate::source::{Source, Span, abridged};
use crate::tm::{self, Loaded, Program};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub kind: SourceKind,
    pub recovery: Recovery,
    /// Whether the phases record their events.
    pub record: bool,
}

pub fn compile(text: impl Into<String>, options: Options) -> Compilation {
    let source = Arc::new(Source::new(text));
    let mut compilation =
        Compilation { source, options, diagnostics: Diagnostics::default(), front: None, back: None, loaded: None };
    match options.kind {
        SourceKind::Slang => compilation.run_phases(&SLANG),
        SourceKind::Tm => compilation.loaded = Some(tm::load(&compilation.source, &mut compilation.diagnostics)),
    }
    compilation.diagnostics.finish();
    compilation
}

pub struct Compilation {
    pub source: Arc<Source>,
    pub options: Options,
    pub diagnostics: Diagnostics,
    /// There for every source program, right or wrong.
    pub front: Option<Front>,
    /// There for a source program without errors.
    pub back: Option<Back>,
    /// There for TM text.
    pub loaded: Option<Loaded>,
}

pub struct Front {
    pub syntax: Syntax,
    pub ast: Ast,
    pub analysis: Analysis,
}

impl Front {
    /// A symbol's name as it was declared.
    pub fn name(&self, symbol: SymbolId) -> &str {
        self.syntax.source.slice(self.analysis.symbols[symbol].span)
    }

    pub fn scope_title(&self, scope: &Scope) -> Message {
        match scope.owner {
            Owner::Main => msg!("scope-main"),
            Owner::Procedure(name) => msg!("scope-procedure", name = abridged(self.syntax.source.slice(name), 32)),
            Owner::Loop => msg!("scope-loop"),
        }
    }
}

pub struct Back {
    pub quads: Quads,
    pub code: Code,
}

impl Compilation {
    fn run_phases(&mut self, language: &'static Language) {
        let (source, diagnostics) = (&self.source, &mut self.diagnostics);
        let Options { recovery, record, .. } = self.options;
        let scan = scanner::scan(source.text(), language.lexicon, record, diagnostics);
        let syntax = language.parse(source.clone(), scan, recovery, record, diagnostics);
        let ast = syntax.lower(diagnostics.has_errors());
        // The tree of a refused text is analysed for the scope panel only.
        let mut unheard = Diagnostics::default();
        let analysis =
            semantics::analyse(&ast, source, record, if syntax.refused { &mut unheard } else { diagnostics });
        if !diagnostics.has_errors() {
            let quads = quads::generate(&ast, &analysis, record);
            match codegen::generate(&quads, &analysis, source, record) {
                Ok(code) => self.back = Some(Back { quads, code }),
                Err(TooLarge(quad)) => {
                    let message = msg!("code-too-large", limit = tm::MAX_WORDS);
                    diagnostics.push(Diagnostic::error(Origin::Analyse, quads.list[quad].span, message));
                }
            }
        }
        self.front = Some(Front { syntax, ast, analysis });
    }

    /// What the machine can run, if there are no errors.
    pub fn program(&self) -> Option<&Arc<Program>> {
        let loaded = self.loaded.as_ref().filter(|_| !self.diagnostics.has_errors());
        self.back.as_ref().map(|back| &back.code.program).or(loaded.map(|loaded| &loaded.program))
    }

    pub fn whole(&self) -> Option<(&Front, &Back)> {
        self.front.as_ref().zip(self.back.as_ref())
    }

    /// The quadruple that an instruction translates.
    pub fn quad_at(&self, address: usize) -> Option<&Quad> {
        let back = self.back.as_ref()?;
        match back.code.notes.get(address)?.maker {
            Maker::Quad(quad) => Some(&back.quads.list[quad]),
            Maker::Routine(_) => None,
        }
    }

    /// The text that an instruction comes from.
    pub fn span_at(&self, address: usize) -> Option<Span> {
        match &self.loaded {
            Some(loaded) => loaded.written_at(address).map(|written| written.span),
            None => self.quad_at(address).map(|quad| quad.span),
        }
    }

    pub fn line_at(&self, address: usize) -> Option<usize> {
        let offset = self.quad_at(address).map(|quad| quad.at).or_else(|| Some(self.span_at(address)?.start))?;
        Some(self.source.line_of(offset))
    }

    /// The text with all the fixes for lexical and syntax errors made, if there are any.
    pub fn repaired(&self) -> Option<String> {
        let is_syntax = |found: &&Diagnostic| found.severity == Severity::Error && found.origin != Origin::Analyse;
        let mut edits = self.diagnostics.shown().iter().filter(is_syntax).flat_map(|found| &found.fix).peekable();
        edits.peek().is_some().then(|| self.source.edited(edits))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SourceKind {
    #[default]
    Slang,
    Tm,
}

impl SourceKind {
    pub const ALL: [Self; 2] = [Self::Slang, Self::Tm];

    pub fn name(self) -> &'static str {
        match self {
            Self::Slang => "SLANG",
            Self::Tm => "TM",
        }
    }

    pub fn option_name(self) -> &'static str {
        match self {
            Self::Slang => "slang",
            Self::Tm => "tm",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Slang => "slg",
            Self::Tm => "tm",
        }
    }

    /// By the file's extension, or else by its content.
    pub fn of(path: &Path, text: &str) -> Self {
        Self::of_extension(path).unwrap_or_else(|| Self::of_text(text))
    }

    pub fn of_extension(path: &Path) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|kind| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(kind.extension())))
    }

    fn of_text(text: &str) -> Self {
        let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('*'));
        let address = first.and_then(|line| line.split_once(':')).map(|(address, _)| address.trim());
        if address.is_some_and(|address| address.parse::<u64>().is_ok()) { Self::Tm } else { Self::Slang }
    }
}
