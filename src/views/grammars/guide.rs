//! What the editor is told about a grammar.

use std::sync::Arc;

use crate::base::source::Source;
use crate::grammars::notation::{self, Style};
use crate::views::kit::guide::comments::Form;
use crate::views::kit::guide::{Manner, Sign, Unscoped};

static RULES: Manner = Manner {
    comments: &[Form::line("#"), Form::line("//"), Form::C, Form::PASCAL],
    keywords: "%start %token %left %right %nonassoc %precedence %prec %empty",
    signs_in_words: "_-%",
    spellings: &[(Sign::Arrow, " → "), (Sign::Empty, " ε"), (Sign::Bar, " | ")],
};

/// In Bison's own spellings, so that Bison still reads the file.
static YACC: Manner = Manner {
    comments: &[Form::line("//"), Form::C],
    keywords: "%start %token %left %right %nonassoc %precedence %prec %empty %type %nterm %union %code %define %expect \
        error YYerror YYEOF YYUNDEF",
    signs_in_words: "_-%",
    spellings: &[(Sign::Arrow, " : "), (Sign::Empty, " %empty"), (Sign::Bar, " | ")],
};

pub fn of(source: &Arc<Source>, style: Style) -> Unscoped {
    let manner = if notation::is_yacc(source.text()) { &YACC } else { &RULES };
    Unscoped::new(source.clone(), manner, move |source| notation::survey(source.text(), style))
}
