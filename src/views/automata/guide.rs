//! What the editor is told about an expression, token rules, a table or a Flex file.

use std::sync::Arc;

use crate::automata::notation::{self, Options};
use crate::base::source::Source;
use crate::views::kit::guide::comments::Form;
use crate::views::kit::guide::{Manner, Sign, Unscoped};

/// A Flex file with its marks commented out is read as ours, and must be able to come back.
static OURS: Manner = Manner {
    comments: &[Form::line("#").with_blank(), Form::INDENTED_C.with_blank()],
    keywords: "eol Not skip omitir %option",
    signs_in_words: "_%",
    spellings: &[(Sign::Arrow, " → "), (Sign::Empty, "ε"), (Sign::Bar, "|")],
};

static FLEX: Manner = Manner {
    comments: &[Form::INDENTED_C, Form::line("//")],
    keywords: "%option return BEGIN INITIAL ECHO REJECT yy_push_state yy_pop_state yytext yyleng",
    signs_in_words: "_%",
    spellings: &[(Sign::Empty, "\"\""), (Sign::Bar, "|")],
};

pub fn of(source: &Arc<Source>, options: Options, is_flex: bool) -> Unscoped {
    Unscoped::new(source.clone(), if is_flex { &FLEX } else { &OURS }, move |source| notation::survey(source, options))
}
