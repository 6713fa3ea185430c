//! Writes a recursive-descent parser in C from an LL(1) table: a procedure for each row, a case for each cell.

use super::ll_table::LlTable;
use crate::base::messages::Locale;
use crate::grammars::bnf::Bnf;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId, Terminal};

const SUPPORT: &str = include_str!("../../../assets/templates/parser.c");

/// The table must have no conflicts.
pub fn generate(bnf: &Bnf, table: &LlTable, locale: Locale) -> String {
    let terminals = || (0..bnf.vocabulary.terminals.len()).map(Terminal::new);
    let list =
        |name: &dyn Fn(Terminal) -> String| terminals().map(|own| format!("    {},\n", name(own))).collect::<String>();
    let rules = bnf.rules_in_order();
    let fill = |name: &str| match name {
        "TOKENS" => list(&|terminal| identifier(bnf, Symbol::Terminal(terminal))),
        "SPELLINGS" => list(&|terminal| string(bnf.terminal_name(terminal))),
        "PROTOTYPES" => {
            rules.iter().map(|&rule| format!("void {}(void);\n", identifier(bnf, Symbol::Rule(rule)))).collect()
        }
        "PROCEDURES" => rules.iter().map(|&rule| procedure(bnf, table, rule)).collect(),
        "START" => identifier(bnf, Symbol::Rule(Grammar::START)),
        "END" => identifier(bnf, Symbol::Terminal(Grammar::END)),
        "ABOUT" => locale.text("generated-about"),
        "ERROR" => locale.text("generated-error"),
        _ => locale.text("generated-accepted"),
    };
    let parts = SUPPORT.split('@').enumerate();
    parts.map(|(index, part)| if index % 2 == 1 { fill(part) } else { part.to_owned() }).collect()
}

fn procedure(bnf: &Bnf, table: &LlTable, rule: RuleId) -> String {
    let mut lines = vec![format!("void {}(void)\n{{\n    switch (token) {{", identifier(bnf, Symbol::Rule(rule)))];
    for &id in bnf.productions_of(rule).iter().filter(|&&id| !table.predict(id).is_empty()) {
        let case = |terminal| format!("    case {}:", identifier(bnf, Symbol::Terminal(terminal)));
        lines.extend(table.predict(id).iter().map(case));
        lines.push(format!("        puts({});", string(&bnf.spell_production(id).replacen('→', "->", 1))));
        lines.extend(bnf.body(id).iter().map(|&symbol| match symbol {
            Symbol::Terminal(_) => format!("        match({});", identifier(bnf, symbol)),
            Symbol::Rule(_) => format!("        {}();", identifier(bnf, symbol)),
        }));
        lines.push("        break;".to_owned());
    }
    lines.join("\n") + "\n    default:\n        syntax_error();\n    }\n}\n\n"
}

/// A name that is not plain ASCII is known by its number, so that no two symbols share an identifier.
fn identifier(bnf: &Bnf, symbol: Symbol) -> String {
    let (prefix, number) = match symbol {
        Symbol::Terminal(Grammar::END) => return "END_OF_INPUT".to_owned(),
        Symbol::Terminal(terminal) => ("T", terminal.index()),
        Symbol::Rule(rule) => ("parse", rule.index()),
    };
    let is_plain = |character: &char| character.is_ascii_alphanumeric() || *character == '_';
    let name = bnf.name(symbol);
    let plain: String = name.replace('\'', "_prime").replace([' ', '-'], "_").chars().filter(is_plain).collect();
    match plain.trim_matches('_') {
        _ if plain == name => format!("{prefix}_{name}"),
        "" => format!("{prefix}{number}"),
        plain => format!("{prefix}{number}_{plain}"),
    }
}

fn string(text: &str) -> String {
    let escaped = |character: char| match character {
        '"' | '\\' | '?' => format!("\\{character}"),
        _ if character.is_ascii_control() => format!("\\{:03o}", character as u32),
        _ => character.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
