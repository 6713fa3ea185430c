//! Left factoring: `A → α β | α γ` becomes `A → α A'` and `A' → β | γ`.

use std::collections::HashMap;

use super::{Body, Rules, without_repeats};
use crate::grammar::RuleId;
use crate::grammar::bnf::Bnf;
use crate::grammar::checks::shared_length;
use crate::grammar::written::Symbol;
use crate::messages::Message;

pub fn factor(bnf: &Bnf) -> Result<Bnf, Message> {
    let (mut rules, mut next) = (Rules::new(bnf), 0);
    // The new nonterminals join the end of the list, and are factored in their turn.
    while next < rules.bodies.len() {
        let groups = by_first_symbol(without_repeats(std::mem::take(&mut rules.bodies[next])));
        rules.bodies[next] = groups.into_iter().map(|group| merge(&mut rules, RuleId::new(next), group)).collect();
        next += 1;
    }
    rules.check_size()?;
    Ok(rules.into_bnf())
}

fn by_first_symbol(bodies: Vec<Body>) -> Vec<Vec<Body>> {
    let (mut groups, mut places) = (Vec::<Vec<Body>>::new(), HashMap::new());
    for body in bodies {
        let place = *places.entry(body.first().copied()).or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Vec::new);
        groups[place].push(body);
    }
    groups
}

fn merge(rules: &mut Rules, head: RuleId, mut group: Vec<Body>) -> Body {
    if group.len() == 1 {
        return group.remove(0);
    }
    let length = shared_length(group.iter().map(Vec::as_slice));
    let mut tails: Vec<Body> = group.iter().map(|body| body[length..].to_vec()).collect();
    tails.sort_by_key(Vec::is_empty);
    [&group[0][..length], &[Symbol::Rule(rules.add_after(head, tails))]].concat()
}
