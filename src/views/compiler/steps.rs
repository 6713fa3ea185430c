//! A phase of the compiler, or a run, replayed apart from the window.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::links::Selection;
use super::pages::{Place, Scene};
use super::phase::Phase;
use super::tree::Folds;
use super::{Compiled, explain};
use crate::base::messages::{Message, msg};
use crate::base::source::Source;
use crate::compiler::debugger::{Breakpoints, Debugger, Motion};
use crate::compiler::languages::Syntax;
use crate::machine::DEFAULT_MAX_STEPS;
use crate::views::kit::page::Page;
use crate::views::kit::stepped::Stepped;
use crate::views::kit::view::{Choice, View};

pub struct PhaseSteps {
    pub compiled: Arc<Compiled>,
    /// `ByCharacter` and `ByLine` in it say what one step is.
    pub view: View,
    pub phase: Phase,
    pub is_overview: bool,
    pub folds: Folds,
    pub inputs: Vec<i32>,
}

impl Stepped for PhaseSteps {
    fn title(&self) -> Message {
        msg!(self.phase.title_key())
    }

    fn source(&self) -> &Source {
        &self.compiled.source
    }

    /// A compiler phase has a step for each event, and one more in which it is finished.
    fn last_step(&self) -> u64 {
        match self.phase.event_count(&self.compiled) {
            _ if !self.phase.ran(&self.compiled) => 0,
            0 => self.machine().map_or(0, |debugger| debugger.history().horizon()),
            _ if self.scanned_by_character().is_some() => self.source().character_count() as u64 + 1,
            events => events as u64 + 1,
        }
    }

    /// Only running the program tells where its lines start, and where it ends.
    fn stops(&self, range: RangeInclusive<u64>, most: usize) -> Vec<Option<u64>> {
        let Some(mut debugger) = self.machine().filter(|_| *range.start() <= DEFAULT_MAX_STEPS) else {
            return (*range.start()..=self.last_step().min(*range.end())).map(Some).take(most).collect();
        };
        let mut stops = Vec::new();
        let mut step = go(&mut debugger, Motion::ToStep(*range.start()));
        while range.contains(&step) && stops.len() < most && stops.last() != Some(&Some(step)) {
            stops.push(Some(step));
            step = go(&mut debugger, if self.is_by_line() { Motion::NextLine } else { Motion::NextInstruction });
        }
        stops
    }

    fn visit(&self, stops: &[Option<u64>], visitor: &mut dyn FnMut(Option<u64>, Page)) {
        let (selection, breakpoints) = (Selection::default(), Breakpoints::default());
        let compiled = &*self.compiled;
        let mut debugger = Debugger::new(compiled, self.inputs.clone(), &breakpoints);
        for &stop in stops.iter().flatten() {
            let mut step = stop as usize;
            let explanation = if let Some(debugger) = debugger.as_mut().filter(|_| self.phase == Phase::Run) {
                // What the last motion changed is marked, so that motion must be one step.
                if !self.is_by_line() || debugger.history().step() == 0 {
                    go(debugger, Motion::ToStep(stop.saturating_sub(1)));
                }
                go(debugger, Motion::ToStep(stop));
                explain::run(compiled, debugger)
            } else if let Some(syntax) = self.scanned_by_character() {
                step = explain::step_after_characters(compiled, syntax, step);
                explain::by_character(compiled, syntax, stop as usize)
            } else {
                explain::step(compiled, self.phase, step)
            };
            let scene = Scene {
                compiled,
                view: &self.view,
                place: Place { is_overview: self.is_overview, phase: self.phase, step },
                debugger: debugger.as_ref(),
                selection: &selection,
                breakpoints: &breakpoints,
                folds: &self.folds,
                inputs: &self.inputs,
                last_inputs: &[],
                attention: explanation.span.map_or(0, |span| span.start),
                asks_for_input: false,
            };
            visitor(Some(stop), Page { span: explanation.span, ..scene.page(explanation.sentence) });
        }
    }
}

impl PhaseSteps {
    fn machine(&self) -> Option<Debugger> {
        let new = || Debugger::new(&self.compiled, self.inputs.clone(), &Breakpoints::default());
        if self.phase == Phase::Run { new() } else { None }
    }

    fn is_by_line(&self) -> bool {
        self.view.is_on(Choice::ByLine)
    }

    fn scanned_by_character(&self) -> Option<&Syntax> {
        let applies = self.phase == Phase::Scan && self.view.is_on(Choice::ByCharacter);
        self.compiled.front.as_ref().filter(|_| applies).map(|front| &front.syntax)
    }
}

/// Returns the step at which the motion ends. A line that never does is given up at the run's limit.
fn go(debugger: &mut Debugger, motion: Motion) -> u64 {
    debugger.start(motion);
    debugger.work();
    while debugger.is_moving() && debugger.history().step() < DEFAULT_MAX_STEPS {
        debugger.work();
    }
    debugger.history().step()
}
