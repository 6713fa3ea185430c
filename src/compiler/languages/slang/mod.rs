//! SLANG AMPLIADO.

mod habit_table;
mod lexicon;
mod lower;
mod repairs;

use std::sync::LazyLock;

use super::Language;
use super::habits::{Construct, Habits, Semicolon};
use crate::compiler::scanner::Category;
use crate::grammars::Grammar;
use crate::grammars::parser::Hints;

static CONSTRUCTS: [Construct; 4] = [
    Construct { opener: "IF", body_word: Some("THEN"), closer: "FI" },
    Construct { opener: "WHILE", body_word: Some("DO"), closer: "OD" },
    Construct { opener: "FOR", body_word: Some("DO"), closer: "OD" },
    Construct { opener: "BEGIN", body_word: None, closer: "END" },
];

pub static SLANG: LazyLock<Language> = LazyLock::new(|| {
    let grammar =
        Grammar::read(include_str!("../../../../assets/grammars/slang.ebnf")).expect("the bundled grammar reads");
    let terminal = |name: &str| grammar.terminal_named(name).expect("a terminal of the bundled grammar");
    let rule = |name: &str| grammar.rule_named(name).expect("a rule of the bundled grammar");
    let reserved_words = lexicon::LEXICON.spellings(Category::Reserved);
    let hints = Hints {
        name: Some(terminal("ID")),
        reserved_words: reserved_words.filter_map(|(word, _)| grammar.terminal_named(word)).collect(),
        likely: [";", "NUMBER", "ID", ":=", ")", "(", "+", ",", "<", "WRITE"].map(terminal).into(),
        habits: [("=", ":="), (":=", "="), ("-", "NEG")]
            .map(|(written, meant)| (terminal(written), terminal(meant)))
            .into(),
        favourite: Some(repairs::favourite),
        strays: ["constant_declaration", "variable_declaration", "procedure_declaration"].map(rule).into(),
        stray_host: Some(rule("statement")),
    };
    let phrases = [
        ("statement", "term-statement"),
        ("declaration_part", "term-declaration"),
        ("expression", "term-expression"),
        ("add_operator", "term-operator"),
        ("multiply_operator", "term-operator"),
        ("relational_operator", "term-comparison"),
    ];
    Language {
        name: "SLANG",
        lexicon: &lexicon::LEXICON,
        token_automaton: LazyLock::new(|| {
            crate::automata::minimal_of(include_str!("../../../../assets/tokens/slang.lex"))
        }),
        hints,
        phrases: phrases.map(|(name, key)| (rule(name), key)).into(),
        line_enders: [";", "BEGIN", "THEN", "ELSE", "DO"].map(terminal).into_iter().collect(),
        habits: Habits {
            table: LazyLock::new(habit_table::rows),
            constructs: &CONSTRUCTS,
            semicolon: Semicolon::Terminates,
        },
        wording: repairs::diagnose,
        lower: lower::lower,
        grammar,
    }
});
