//! A run that can go to any of its steps.
//!
//! With its input recorded, the machine always does the same. So going back is restoring the last
//! checkpoint and running forward. When the checkpoints fill their budget, every other one is
//! dropped: memory stays bounded, and a seek replays about a hundredth of the run. A few more are
//! kept close together just behind the present, so that a step back is quick however long the run.

use std::collections::{BTreeMap, VecDeque};
use std::ops::ControlFlow;
use std::sync::Arc;

use super::{Console, Host, Machine, Output, Printed, Program, Stop};

const CHECKPOINT_BUDGET_BYTES: usize = 48 << 20;
const PAGE_WORDS: usize = 256;
const FEWEST_CHECKPOINTS: usize = 4;
const FIRST_INTERVAL: u64 = 1 << 17;
const RECENT_CHECKPOINTS: usize = 4;
const LEAST_RECENT_INTERVAL: u64 = 1 << 20;

/// All that there is to know at one step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moment {
    pub machine: Machine,
    pub console: Console,
    /// How often each instruction has jumped to its own destination. The counts follow from the jumps,
    /// so an instruction that does not jump, or always skips ahead, has nothing to record.
    taken: Vec<u64>,
    /// For each address, the other jumps to it less those from just before it.
    arrivals: BTreeMap<usize, i64>,
    pub inputs_read: usize,
    /// The step at which a watched instruction first wrapped round.
    pub first_overflow: Option<u64>,
}

/// A moment whose memory is kept apart, without the pages that are all 0. Most are.
struct Checkpoint {
    moment: Moment,
    words: usize,
    pages: Vec<(usize, Box<[i32]>)>,
}

impl Checkpoint {
    fn of(moment: &mut Moment) -> Self {
        let memory = std::mem::take(&mut moment.machine.memory);
        let used =
            memory.chunks(PAGE_WORDS).enumerate().filter(|(_, page)| page.iter().fold(0, |any, word| any | word) != 0);
        let pages = used.map(|(index, page)| (index * PAGE_WORDS, page.into())).collect();
        let checkpoint = Self { moment: moment.clone(), words: memory.len(), pages };
        moment.machine.memory = memory;
        checkpoint
    }

    fn step(&self) -> u64 {
        self.moment.machine.steps
    }

    fn restored(&self) -> Moment {
        let mut moment = self.moment.clone();
        moment.machine.memory = vec![0; self.words];
        self.pages.iter().for_each(|(start, page)| moment.machine.memory[*start..][..page.len()].copy_from_slice(page));
        moment
    }
}

/// The moments that are of interest.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stops<'a> {
    /// A byte of marks for each instruction.
    pub marks: &'a [u8],
    /// Stop before an instruction that has one of these marks.
    pub always: u8,
    /// Or one of these, while the register `floor.0` is at least `floor.1`.
    pub above_floor: u8,
    pub floor: (u8, i32),
    /// Stop just after the first overflow.
    pub overflow: bool,
    /// Stop just after a write to this cell.
    pub write_to: Option<usize>,
}

pub struct History {
    program: Arc<Program>,
    now: Moment,
    /// The one with index `i` is at step `i * interval`.
    checkpoints: Vec<Checkpoint>,
    interval: u64,
    max_checkpoints: usize,
    /// The last few that were passed at multiples of `recent_interval`, between the others.
    recent: VecDeque<Checkpoint>,
    recent_interval: u64,
    inputs: Vec<i32>,
    /// The furthest step reached.
    horizon: u64,
    /// What keeps the run from going past the horizon, if anything.
    ending: Option<Stop>,
}

impl History {
    pub fn new(program: Arc<Program>, data_words: usize, inputs: Vec<i32>) -> Self {
        let mut now = Moment {
            machine: Machine::new(data_words),
            console: Console::default(),
            taken: vec![0; program.instructions().len()],
            arrivals: BTreeMap::new(),
            inputs_read: 0,
            first_overflow: None,
        };
        let bytes = size_of_val(&now.machine.memory[..]) + size_of_val(&now.taken[..]) + Console::MAX_BYTES;
        let max_checkpoints = (CHECKPOINT_BUDGET_BYTES / bytes).max(FEWEST_CHECKPOINTS);
        let checkpoints = vec![Checkpoint::of(&mut now)];
        // Making one takes time in proportion to its size, which must stay a small share of the run's.
        let recent_interval = (bytes as u64).next_power_of_two().max(LEAST_RECENT_INTERVAL);
        Self {
            program,
            now,
            checkpoints,
            interval: FIRST_INTERVAL,
            max_checkpoints,
            recent: VecDeque::new(),
            recent_interval,
            inputs,
            horizon: 0,
            ending: None,
        }
    }

    pub fn now(&self) -> &Moment {
        &self.now
    }

    pub fn step(&self) -> u64 {
        self.now.machine.steps
    }

    pub fn horizon(&self) -> u64 {
        self.horizon
    }

    pub fn ending(&self) -> Option<Stop> {
        self.ending
    }

    pub fn inputs(&self) -> &[i32] {
        &self.inputs
    }

    pub fn add_input(&mut self, value: i32) {
        self.inputs.push(value);
        self.ending.take_if(|ending| *ending == Stop::NeedsInput);
    }

    /// Goes to `step`, or as near as the run gets.
    pub fn seek(&mut self, step: u64) {
        let checkpoint = self.checkpoint_for(step);
        if step < self.step() || checkpoint.step() > self.step() {
            self.now = checkpoint.restored();
        }
        self.advance(step, &Stops::default());
    }

    /// Runs on to the next of `stops`, or at most to `last_step`.
    pub fn advance(&mut self, last_step: u64, stops: &Stops) -> Stop {
        loop {
            let next_checkpoint = self.checkpoints.len() as u64 * self.interval;
            let next_recent = (self.step() + 1).next_multiple_of(self.recent_interval);
            let stop =
                self.now.run(&self.program, &self.inputs, stops, last_step.min(next_checkpoint).min(next_recent));
            self.horizon = self.horizon.max(self.step());
            if self.step() == next_checkpoint {
                self.keep_checkpoint();
            } else if self.step() == next_recent && self.checkpoint_for(next_recent).step() < next_recent {
                self.keep_recent();
            }
            match stop {
                Stop::StepLimit if self.step() < last_step => {}
                Stop::StepLimit | Stop::Paused => return stop,
                Stop::Halted | Stop::Fault(_) | Stop::NeedsInput => return *self.ending.insert(stop),
            }
        }
    }

    /// Searches backwards from just before step `before`, one checkpoint's stretch at a time. Breaks
    /// with the latest step that is one of `stops`, or continues with the next `before` to try.
    pub fn search_back(&self, before: u64, stops: &Stops) -> ControlFlow<Option<u64>, u64> {
        if before <= 1 {
            return ControlFlow::Break(None);
        }
        let mut replay = self.checkpoint_for(before - 2).restored();
        let start = replay.machine.steps;
        let mut latest = None;
        while replay.run(&self.program, &self.inputs, stops, before - 1) == Stop::Paused {
            latest = Some(replay.machine.steps);
        }
        if latest.is_some() { ControlFlow::Break(latest) } else { ControlFlow::Continue(start + 1) }
    }

    /// How many times each instruction has been executed.
    pub fn counts(&self) -> Vec<u64> {
        let mut changes = vec![0i64; self.now.taken.len()];
        let add = |changes: &mut [i64], address: usize, count: i64| {
            changes.get_mut(address).into_iter().for_each(|change| *change += count)
        };
        let divert = |changes: &mut [i64], from: usize, to: usize, count: i64| {
            add(changes, from + 1, -count);
            add(changes, to, count);
        };
        let code = self.program.instructions();
        add(&mut changes, 0, 1);
        add(&mut changes, self.now.machine.pc() as u32 as usize, -1);
        self.now.arrivals.iter().for_each(|(&address, &count)| add(&mut changes, address, count));
        for (from, &count) in self.now.taken.iter().enumerate().filter(|(_, count)| **count > 0) {
            divert(&mut changes, from, code[from].destination(from).unwrap_or(usize::MAX), count as i64);
        }
        let mut passing = 0;
        let count_at = |address: usize| {
            passing += changes[address];
            code[address].skips_to(address).into_iter().for_each(|to| divert(&mut changes, address, to, passing));
            passing as u64
        };
        (0..code.len()).map(count_at).collect()
    }

    /// The memory that the checkpoints take.
    pub fn bytes(&self) -> usize {
        let bytes = |moment: &Moment| {
            let console = moment.console.items().count() * size_of::<Printed>();
            size_of_val(&moment.machine.memory[..]) + size_of_val(&moment.taken[..]) + console
        };
        let all = || self.checkpoints.iter().chain(&self.recent);
        let pages = all().flat_map(|checkpoint| &checkpoint.pages).map(|(_, page)| size_of_val(&page[..]));
        all().map(|checkpoint| &checkpoint.moment).chain([&self.now]).map(bytes).chain(pages).sum()
    }

    fn checkpoint_for(&self, step: u64) -> &Checkpoint {
        let regular = &self.checkpoints[(step / self.interval).min(self.checkpoints.len() as u64 - 1) as usize];
        let nearer = self.recent.iter().filter(|recent| (regular.step()..=step).contains(&recent.step()));
        nearer.max_by_key(|recent| recent.step()).unwrap_or(regular)
    }

    fn keep_recent(&mut self) {
        if self.recent.len() == RECENT_CHECKPOINTS {
            self.recent.pop_front();
        }
        self.recent.push_back(Checkpoint::of(&mut self.now));
    }

    fn keep_checkpoint(&mut self) {
        self.checkpoints.push(Checkpoint::of(&mut self.now));
        if self.checkpoints.len() > self.max_checkpoints {
            self.interval *= 2;
            self.checkpoints.retain(|checkpoint| checkpoint.step() % self.interval == 0);
        }
    }
}

impl Moment {
    fn run(&mut self, program: &Program, inputs: &[i32], stops: &Stops, last_step: u64) -> Stop {
        let Self { machine, console, taken, arrivals, inputs_read, first_overflow } = self;
        let mut host =
            Recorder { console, taken, arrivals, inputs, inputs_read, first_overflow, stops: *stops, written: false };
        machine.run(program, &mut host, last_step)
    }
}

struct Recorder<'a> {
    console: &'a mut Console,
    taken: &'a mut [u64],
    arrivals: &'a mut BTreeMap<usize, i64>,
    inputs: &'a [i32],
    inputs_read: &'a mut usize,
    first_overflow: &'a mut Option<u64>,
    stops: Stops<'a>,
    /// Whether the step in hand wrote to the cell of interest.
    written: bool,
}

impl Recorder<'_> {
    #[inline(never)]
    fn note_worked_out_jump(&mut self, from: usize, to: usize) {
        *self.arrivals.entry(from + 1).or_default() -= 1;
        *self.arrivals.entry(to).or_default() += 1;
    }
}

impl Host for Recorder<'_> {
    fn read(&mut self, address: usize) -> Option<i32> {
        let value = *self.inputs.get(*self.inputs_read)?;
        *self.inputs_read += 1;
        self.console.push(Printed::Input { value, address: address as u32 });
        Some(value)
    }

    fn write(&mut self, output: Output) -> ControlFlow<()> {
        self.console.push(Printed::Output(output));
        ControlFlow::Continue(())
    }

    fn minds_overflow(&self) -> bool {
        self.first_overflow.is_none()
    }

    fn overflowed(&mut self, step: u64) -> ControlFlow<()> {
        *self.first_overflow = Some(step);
        if self.stops.overflow { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    #[inline(always)]
    fn jumped(&mut self, from: usize, worked_out: Option<usize>) {
        match worked_out {
            None => self.taken[from] += 1,
            Some(to) if to == from + 1 => {}
            Some(to) => self.note_worked_out_jump(from, to),
        }
    }

    fn watches_steps(&self) -> bool {
        self.stops.always | self.stops.above_floor != 0 || self.stops.write_to.is_some()
    }

    #[inline(always)]
    fn stored(&mut self, cell: usize) {
        self.written = self.stops.write_to == Some(cell);
    }

    #[inline(always)]
    fn executed(&mut self, registers: &[i32; 8]) -> ControlFlow<()> {
        let Stops { marks, always, above_floor, floor, .. } = self.stops;
        let marks = marks.get(registers[super::PC as usize] as usize).copied().unwrap_or(0);
        let is_marked =
            marks & (always | above_floor) != 0 && (marks & always != 0 || registers[floor.0 as usize & 7] >= floor.1);
        if is_marked || self.written { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Instruction, Opcode, PC};

    #[test]
    fn a_step_back_starts_from_close_behind_and_equals_a_fresh_run() {
        let count = [(Opcode::Lda, 1, 1, 1), (Opcode::St, 1, 5, 0), (Opcode::Lda, PC, -3, PC)];
        let code = count.map(|(opcode, r, d, s)| Instruction::address(opcode, r, d, s));
        let new = || History::new(Arc::new(Program::new(code.into(), Default::default())), 8, Vec::new());
        let mut travelled = History { recent_interval: 64, ..new() };
        for step in [20_000, 19_999, 19_900, 7_001, 7_000, 19_950] {
            let mut fresh = new();
            fresh.seek(step);
            travelled.seek(step);
            assert_eq!(travelled.now(), fresh.now());
            assert!(step - 1 - travelled.checkpoint_for(step - 1).step() < 64, "{step}");
        }
    }
}
