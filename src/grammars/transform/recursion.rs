//! Removal of direct and indirect left recursion (Aho, Sethi and Ullman, algorithm 4.1).
//!
//! The algorithm is only sure to work without ε-productions and cycles. It usually works with them
//! too and leaves a more familiar grammar, so they are removed only if the first attempt fails.

use super::{Body, Rules, check_size, remove_unproductive, without_repeats};
use crate::base::messages::Message;
use crate::grammars::bnf::Bnf;
use crate::grammars::checks::{cycles, left_recursions};
use crate::grammars::first_follow::Sets;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId};

pub fn remove(bnf: &Bnf) -> Result<Bnf, Message> {
    let is_done = |bnf: &Bnf| left_recursions(bnf, &Sets::new(bnf)).is_empty();
    if is_done(bnf) {
        return Ok(Rules::new(bnf).into_bnf());
    }
    // `A → A b` alone has no other alternative to start from.
    let bnf = remove_unproductive(bnf)?;
    match substitute_and_turn(&bnf) {
        Ok(result) if is_done(&result) => Ok(result),
        _ => substitute_and_turn(&merge_cycles(&remove_empty_productions(&bnf)?)),
    }
}

fn substitute_and_turn(bnf: &Bnf) -> Result<Bnf, Message> {
    let mut rules = Rules::new(bnf);
    for knot in left_recursions(bnf, &Sets::new(bnf)) {
        for (index, &rule) in knot.members.iter().enumerate() {
            for &earlier in &knot.members[..index] {
                substitute(&mut rules, rule, earlier)?;
            }
            turn(&mut rules, rule);
            rules.check_size()?;
        }
    }
    Ok(rules.into_bnf())
}

/// `A → B γ` becomes `A → δ γ` for each `B → δ`.
fn substitute(rules: &mut Rules, rule: RuleId, earlier: RuleId) -> Result<(), Message> {
    let starts_so = |body: &Body| body.first() == Some(&Symbol::Rule(earlier));
    if !rules.bodies[rule.index()].iter().any(starts_so) {
        return Ok(());
    }
    let mut bodies = Vec::new();
    let mut length = 0;
    for body in std::mem::take(&mut rules.bodies[rule.index()]) {
        if !starts_so(&body) {
            bodies.push(body);
            continue;
        }
        for start in &rules.bodies[earlier.index()] {
            length += start.len() + body.len();
            check_size(bodies.len(), length)?;
            bodies.push([start, &body[1..]].concat());
        }
    }
    rules.bodies[rule.index()] = without_repeats(bodies);
    Ok(())
}

/// `A → A α | β` becomes `A → β A'` and `A' → α A' | ε`.
fn turn(rules: &mut Rules, rule: RuleId) {
    let bodies = std::mem::take(&mut rules.bodies[rule.index()]).into_iter();
    let (recursive, mut others): (Vec<Body>, Vec<Body>) =
        bodies.partition(|body| body.first() == Some(&Symbol::Rule(rule)));
    if recursive.iter().any(|body| body.len() > 1) {
        let tail = rules.add_after(rule, Vec::new());
        let turned =
            recursive.iter().filter(|body| body.len() > 1).map(|body| [&body[1..], &[Symbol::Rule(tail)]].concat());
        rules.bodies[tail.index()] = turned.chain([Vec::new()]).collect();
        others.iter_mut().for_each(|body| body.push(Symbol::Rule(tail)));
    }
    rules.bodies[rule.index()] = others;
}

/// If the language has the empty string, a new start symbol gives it.
fn remove_empty_productions(bnf: &Bnf) -> Result<Bnf, Message> {
    let sets = Sets::new(bnf);
    let mut rules = Rules::new(bnf);
    for rule in bnf.rule_ids() {
        let mut all = Vec::new();
        for body in &rules.bodies[rule.index()] {
            let mut variants = vec![Body::new()];
            for &symbol in body {
                let without = if sets.is_nullable(symbol) { variants.clone() } else { Vec::new() };
                variants.iter_mut().for_each(|variant| variant.push(symbol));
                variants.extend(without);
                check_size(all.len() + variants.len(), variants.len() * variants[0].len())?;
            }
            all.extend(variants.into_iter().filter(|variant| !variant.is_empty()));
        }
        rules.bodies[rule.index()] = without_repeats(all);
        rules.check_size()?;
    }
    if sets.nullable[Grammar::START.index()] {
        let start = rules.add_after(Grammar::START, vec![vec![Symbol::Rule(Grammar::START)], Vec::new()]);
        rules.order.sort_by_key(|&rule| rule != start);
    }
    remove_unproductive(&rules.into_bnf())
}

/// The nonterminals of a cycle derive the same strings, so one can stand for all.
fn merge_cycles(bnf: &Bnf) -> Bnf {
    let mut rules = Rules::new(bnf);
    let mut stand_in = bnf.rule_ids().collect::<Vec<_>>();
    for knot in cycles(bnf, &Sets::new(bnf)) {
        for &member in &knot.members[1..] {
            stand_in[member.index()] = knot.members[0];
            let bodies = std::mem::take(&mut rules.bodies[member.index()]);
            rules.bodies[knot.members[0].index()].extend(bodies);
        }
    }
    for (rule, bodies) in bnf.rule_ids().zip(&mut rules.bodies) {
        for symbol in bodies.iter_mut().flatten() {
            *symbol = symbol.rule().map_or(*symbol, |own| Symbol::Rule(stand_in[own.index()]));
        }
        bodies.retain(|body| body[..] != [Symbol::Rule(rule)]);
        *bodies = without_repeats(std::mem::take(bodies));
    }
    rules.into_bnf()
}
