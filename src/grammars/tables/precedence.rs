//! How precedence declarations choose between a shift and a reduction, as in Yacc.

use std::cmp::Ordering;

use crate::grammars::Terminal;
use crate::grammars::bnf::{Bnf, ProductionId};
use crate::grammars::written::Associativity;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ruling {
    /// The token has the higher precedence, so it is shifted.
    TokenIsHigher,
    ProductionIsHigher,
    /// They share a level that is `%left`, which reduces.
    Left,
    /// They share one that is `%right`, which shifts.
    Right,
    /// They share one that is `%nonassoc`, which is an error.
    Forbidden,
}

impl Ruling {
    /// Nothing if the declarations leave it a conflict.
    pub fn between(bnf: &Bnf, production: ProductionId, terminal: Terminal) -> Option<Self> {
        let next = bnf.vocabulary.precedences.get(&terminal)?;
        match (bnf.precedence(production)?.level.cmp(&next.level), next.associativity) {
            (Ordering::Less, _) => Some(Self::TokenIsHigher),
            (Ordering::Greater, _) => Some(Self::ProductionIsHigher),
            (Ordering::Equal, Associativity::Left) => Some(Self::Left),
            (Ordering::Equal, Associativity::Right) => Some(Self::Right),
            (Ordering::Equal, Associativity::Forbidden) => Some(Self::Forbidden),
            (Ordering::Equal, Associativity::Unspecified) => None,
        }
    }

    pub fn shifts(self) -> bool {
        matches!(self, Self::TokenIsHigher | Self::Right)
    }
}
