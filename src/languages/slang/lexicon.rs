//! SLANG's tokens, under the course's names.

use crate::scanner::{Category, ForeignSymbol, Lexicon, TokenClass};

pub static LEXICON: Lexicon = Lexicon {
    ignores_case: true,
    max_name_length: 32,
    classes: &[
        reserved("BEGIN", &["BEGIN"]),
        reserved("END", &["END"]),
        reserved("INTEGER", &["INT"]),
        reserved("VAR", &["VAR"]),
        reserved("PROCEDURE", &["PROC", "PROCEDURE"]),
        reserved("CALL", &["CALL"]),
        reserved("READ", &["READ"]),
        reserved("WRITE", &["WRITE"]),
        reserved("IF", &["IF"]),
        reserved("THEN", &["THEN"]),
        reserved("ELSE", &["ELSE"]),
        reserved("FI", &["FI"]),
        reserved("WHILE", &["WHILE"]),
        reserved("DO", &["DO"]),
        reserved("OD", &["OD"]),
        reserved("FOR", &["FOR"]),
        reserved("TO", &["TO"]),
        reserved("NEGATE", &["NEG"]),
        reserved("ABS", &["ABS"]),
        reserved("COS", &["COS"]),
        symbol("OPEN", &["("]),
        symbol("CLOSE", &[")"]),
        symbol("LIST", &[","]),
        symbol("PERIOD", &["."]),
        symbol("SEPARATOR", &[";"]),
        symbol("ASSIGN", &[":="]),
        symbol("PLUSOP", &["+"]),
        symbol("MINUSOP", &["-"]),
        symbol("TIMESOP", &["*"]),
        symbol("OVEROP", &["/"]),
        symbol("MODOP", &["|"]),
        symbol("POWOP", &["^"]),
        symbol("PERCENTOP", &["%"]),
        symbol("EQUAL", &["="]),
        symbol("NOTEQUAL", &["<>"]),
        symbol("LESS", &["<"]),
        symbol("LESS_EQ", &["<="]),
        symbol("GREAT", &[">"]),
        symbol("GREAT_EQ", &[">="]),
        TokenClass { name: "ID", category: Category::Name, spellings: &[] },
        TokenClass { name: "NUMBER", category: Category::Number, spellings: &[] },
        TokenClass { name: "STRING", category: Category::String, spellings: &[] },
        TokenClass { name: "SCANEOF", category: Category::End, spellings: &[] },
    ],
    foreign_symbols: &[
        ForeignSymbol { written: "==", meant: "=", message_key: "scan-double-equals" },
        ForeignSymbol { written: "!=", meant: "<>", message_key: "scan-bang-equals" },
        foreign(": =", ":="),
        ForeignSymbol { written: ":", meant: ":=", message_key: "scan-lone-colon" },
        foreign("=<", "<="),
        foreign("=>", ">="),
        foreign("**", "^"),
        foreign("≠", "<>"),
        foreign("≤", "<="),
        foreign("≥", ">="),
        foreign("×", "*"),
        foreign("÷", "/"),
    ],
};

const fn reserved(name: &'static str, spellings: &'static [&'static str]) -> TokenClass {
    TokenClass { name, category: Category::Reserved, spellings }
}

const fn symbol(name: &'static str, spellings: &'static [&'static str]) -> TokenClass {
    TokenClass { name, category: Category::Symbol, spellings }
}

const fn foreign(written: &'static str, meant: &'static str) -> ForeignSymbol {
    ForeignSymbol { written, meant, message_key: "scan-foreign-symbol" }
}
