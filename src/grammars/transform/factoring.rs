//! Left factoring: `A → α β | α γ` becomes `A → α A'` and `A' → β | γ`.

use std::collections::HashMap;

use super::{Body, Rules, hidden_prefixes, keep_reachable, without_repeats};
use crate::base::messages::Message;
use crate::grammars::bnf::Bnf;
use crate::grammars::checks::{reachable_from, shared_length};
use crate::grammars::first_follow::Sets;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId};

pub fn factor(bnf: &Bnf) -> Result<Bnf, Message> {
    let mut rules = Rules::new(bnf);
    for hidden in hidden_prefixes::find(bnf, &Sets::new(bnf)) {
        if let Some(bodies) = hidden.exposed {
            rules.bodies[hidden.rule.index()] = bodies;
        }
    }
    let mut next = 0;
    // The new nonterminals join the end of the list, and are factored in their turn.
    while next < rules.bodies.len() {
        let groups = by_first_symbol(without_repeats(std::mem::take(&mut rules.bodies[next])));
        rules.bodies[next] = groups.into_iter().map(|group| merge(&mut rules, RuleId::new(next), group)).collect();
        next += 1;
    }
    rules.check_size()?;
    Ok(without_orphans(&rules.into_bnf(), bnf))
}

/// Drops the nonterminals whose every use has been replaced by their productions.
fn without_orphans(new: &Bnf, old: &Bnf) -> Bnf {
    let used_by_old = reachable_from(old, [Grammar::START]);
    // What was unreachable before is no business of this transformation, and neither is what it uses.
    let unreachable = old.rule_ids().filter(|rule| !used_by_old[rule.index()]);
    let roots = unreachable.filter_map(|rule| new.rule_named(old.rule_name(rule)));
    keep_reachable(new, roots.chain([Grammar::START]))
}

fn by_first_symbol(bodies: Vec<Body>) -> Vec<Vec<Body>> {
    let mut groups = Vec::<Vec<Body>>::new();
    let mut places = HashMap::new();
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
    let tail = rules.add_after(head, tails);
    // A parser chooses whether to reduce at the end of a production, so `%prec` goes with the end.
    for body in &group {
        let declared = rules.declared.remove(&(head, body.clone()));
        rules.declared.extend(declared.map(|declared| ((tail, body[length..].to_vec()), declared)));
    }
    [&group[0][..length], &[Symbol::Rule(tail)]].concat()
}
