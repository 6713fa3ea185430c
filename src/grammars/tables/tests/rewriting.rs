//! What a transformation does to the text.

use std::sync::Arc;

use crate::base::messages::Locale;
use crate::base::source::Source;
use crate::grammars::transform::Transform;
use crate::views::grammars::GrammarStudy;
use crate::views::kit::study::Study;
use crate::views::kit::view::View;

/// The new text, and the warnings.
fn rewritten(text: &str, transform: Transform) -> (String, Vec<String>) {
    let study = GrammarStudy::new(Arc::new(Source::new(text)), "a.grammar".as_ref(), &View::default());
    let result = study.transformed(study.analysis.as_ref().unwrap(), transform);
    let (_, rewriting) = (*result).as_ref().unwrap();
    (study.source().edited(&rewriting.edits), rewriting.warnings.iter().map(|own| own.text(Locale::English)).collect())
}

#[test]
fn a_prefix_behind_a_nonterminal_is_factored() {
    let cases = [
        ("P → x | Q\nQ → x y", "P → x P'\nP' → y | ε"),
        ("P → Q a | R\nR → Q b\nQ → q | r", "P → Q P'\nP' → a | b\nQ → q | r"),
        ("P → a Q | a x z | b Q\nQ → x y", "P → a x P' | b Q\nP' → y | z\nQ → x y"),
        ("P → Q x | x y\nQ → q | ε", "P → q x | x P'\nP' → y | ε"),
        ("P → x | Q\nQ → x y\nU → Q u", "P → x P'\nP' → y | ε\nQ → x y\nU → Q u"),
    ];
    for (text, factored) in cases {
        assert_eq!(rewritten(text, Transform::LeftFactoring), (factored.to_owned(), Vec::new()));
    }
}

#[test]
fn a_prefix_without_end_stays_and_is_named() {
    let text = "S → A | B\nA → a A b | c\nB → a B d | f";
    let (same, warnings) = rewritten(text, Transform::LeftFactoring);
    assert_eq!(same, text);
    assert!(matches!(&warnings[..], [only] if only.contains("of `S` still start alike")), "{warnings:?}");
}

#[test]
fn comments_and_declarations_outlive_a_transformation() {
    let text = "%left +\nE → E + n /* a sum */\n%right NEG\n  | n\nU → - n %prec NEG";
    let (new, _) = rewritten(text, Transform::LeftRecursion);
    assert_eq!(new, "%left +\nE → n E'\nE' → + n E' | ε\nU → - n %prec NEG\n/* a sum */\n%right NEG");
    let (new, _) = rewritten("Axioma = S\nProducciones = {\nS → S S | a | ε\n}", Transform::LeftRecursion);
    assert!(new.starts_with("Axioma = S'\nProducciones = {\nS' → S | ε\n") && new.ends_with("\n}"), "{new}");
}

#[test]
fn terminals_are_quoted_if_they_would_be_read_in_another_way() {
    let (new, _) = rewritten("s → \"a\" \"...\" \"z\"", Transform::ToBnf);
    assert_eq!(new, "s → \"a\" \"...\" \"z\"");
}

const DECLARATIONS: &str = "%token N\n%right NEG\n%%\n";

#[test]
fn untouched_productions_of_a_yacc_file_keep_their_text() {
    let kept = "/* top */\ns: e[v] { mid(); } N { end($v); }\n";
    let text = format!("{DECLARATIONS}{kept}e: '-' e %prec NEG {{ $$ = -$2; }} | u | N;\nu: u N;\n%%\nint x;");
    let new = format!("{DECLARATIONS}{kept}e : '-' e %prec NEG {{ $$ = -$2; }}\n    | N ;\n%%\nint x;");
    assert_eq!(rewritten(&text, Transform::Useless), (new, Vec::new()));
}

#[test]
fn a_rewritten_production_keeps_its_precedence_or_is_named() {
    let text = format!("{DECLARATIONS}e: '-' e %prec NEG {{ f(); }} | '-' '(' | N {{ g(); }};");
    let (new, warnings) = rewritten(&text, Transform::LeftFactoring);
    assert_eq!(new, format!("{DECLARATIONS}e : '-' e.tail\n    | N {{ g(); }} ;\ne.tail : e %prec NEG\n    | '(' ;"));
    assert!(warnings[0].starts_with("`e → - e` is rewritten without its C"), "{warnings:?}");

    let text = format!("{DECLARATIONS}e: e {{ f(); }} '!' %prec NEG | N;");
    let (new, warnings) = rewritten(&text, Transform::LeftRecursion);
    assert!(new.ends_with("e.tail : action.1 '!' e.tail\n    | %empty ;\naction.1 : %empty ;"), "{new}");
    assert_eq!(warnings[0], "`e → e $@1 !` is rewritten without its `%prec NEG`.");
}
