//! Work that must not hold up a frame.
//!
//! Work is handed over as a series of slices. Where there are threads, one runs through them. Where there are none,
//! as in a browser, they are done when their results are asked for, a few in each frame. The caller's code is the same.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::clock::Deadline;

/// Enough for the deepest nesting that the parser lets through, in a debug build too.
const STACK_BYTES: usize = 16 << 20;
/// How much of a frame a loan takes where it has no thread.
const LOAN_TIME: Duration = Duration::from_millis(8);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Place {
    #[default]
    OnThreads,
    InFrames,
}

/// Starts work, and asks for a frame whenever there is something to collect.
#[derive(Clone)]
pub struct Runner {
    place: Place,
    wake: Arc<dyn Fn() + Send + Sync>,
}

impl Runner {
    pub fn new(place: Place, wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self { place, wake: Arc::new(wake) }
    }

    pub fn has_threads(&self) -> bool {
        self.place == Place::OnThreads
    }

    /// Asks for a frame. Work calls this when it has something new to show in the middle of a slice.
    pub fn wake(&self) {
        (self.wake)();
    }

    /// Each call of the iterator's `next` is a slice, and its item is that slice's result.
    pub fn start<T: Send + 'static>(&self, slices: impl Iterator<Item = T> + Send + 'static) -> Task<T> {
        if !self.has_threads() {
            self.wake();
            return Task::InFrames(Box::new(slices), self.clone());
        }
        let (sender, results) = mpsc::channel();
        let runner = self.clone();
        let started = spawn(move || {
            for result in slices {
                if sender.send(result).is_err() {
                    return;
                }
                runner.wake();
            }
            drop(sender);
            runner.wake();
        });
        if started.is_some() { Task::OnThread(results) } else { Task::Finished }
    }

    /// Work of one slice.
    pub fn once<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> Task<T> {
        self.start(std::iter::once_with(work))
    }

    /// Works on a value until it is recalled, or until `slice` says that there is no more to do.
    /// At least one slice is done, however soon it is recalled.
    pub fn lend<T: Send + 'static>(&self, mut value: T, slice: fn(&mut T) -> bool) -> Loan<T> {
        let is_recalled = Arc::new(AtomicBool::new(false));
        if !self.has_threads() {
            self.wake();
            return Loan { is_recalled, holder: Some(Holder::Frame(value, slice)) };
        }
        let (runner, recalled) = (self.clone(), is_recalled.clone());
        let thread = spawn(move || {
            while slice(&mut value) {
                if recalled.load(Ordering::Relaxed) {
                    return value;
                }
            }
            runner.wake();
            value
        });
        Loan { is_recalled, holder: thread.map(Holder::Thread) }
    }
}

fn spawn<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Option<JoinHandle<T>> {
    thread::Builder::new().stack_size(STACK_BYTES).spawn(work).ok()
}

/// Work under way. Dropping it stops the work after the slice in hand.
#[derive(Default)]
pub enum Task<T> {
    OnThread(Receiver<T>),
    InFrames(Box<dyn Iterator<Item = T>>, Runner),
    #[default]
    Finished,
}

impl<T> Task<T> {
    /// The results that are new by the deadline, in order. It returns sooner if the work ends.
    pub fn collect(&mut self, deadline: Deadline) -> Vec<T> {
        let mut results = Vec::new();
        loop {
            match self {
                Self::OnThread(receiver) => match receiver.recv_timeout(deadline.time_left()) {
                    Ok(result) => results.push(result),
                    Err(RecvTimeoutError::Timeout) => return results,
                    Err(RecvTimeoutError::Disconnected) => *self = Self::Finished,
                },
                Self::InFrames(slices, runner) => match slices.next() {
                    Some(result) => {
                        results.push(result);
                        if deadline.has_passed() {
                            runner.wake();
                            return results;
                        }
                    }
                    None => *self = Self::Finished,
                },
                Self::Finished => return results,
            }
        }
    }

    /// The newest result, without waiting for one.
    pub fn poll(&mut self) -> Option<T> {
        self.collect(Deadline::now()).pop()
    }

    /// Whether it has ended and all its results have been collected.
    pub fn is_finished(&self) -> bool {
        matches!(self, Self::Finished)
    }
}

/// A value that is being worked on between two frames.
pub struct Loan<T> {
    is_recalled: Arc<AtomicBool>,
    holder: Option<Holder<T>>,
}

enum Holder<T> {
    Thread(JoinHandle<T>),
    Frame(T, fn(&mut T) -> bool),
}

impl<T> Loan<T> {
    /// Waits for the slice in hand. Nothing comes back if the thread has failed.
    pub fn recall(mut self) -> Option<T> {
        self.is_recalled.store(true, Ordering::Relaxed);
        match self.holder.take()? {
            Holder::Thread(thread) => thread.join().ok(),
            Holder::Frame(mut value, slice) => {
                let deadline = Deadline::after(LOAN_TIME);
                while slice(&mut value) && !deadline.has_passed() {}
                Some(value)
            }
        }
    }
}

impl<T> Drop for Loan<T> {
    fn drop(&mut self) {
        self.is_recalled.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_in_order_wherever_the_work_is_done() {
        for place in [Place::OnThreads, Place::InFrames] {
            let mut task = Runner::new(place, || {}).start(1..=4);
            assert_eq!(task.collect(Deadline::after(Duration::from_secs(600))), [1, 2, 3, 4]);
            assert!(task.is_finished());
        }
    }

    #[test]
    fn without_threads_each_frame_does_a_slice_and_asks_for_the_next_frame() {
        let (wake, frames) = mpsc::channel();
        let runner = Runner::new(Place::InFrames, move || wake.send(()).unwrap());
        let mut task = runner.start((0..3).map(|slice| (slice, thread::current().id())));
        let by_frame: Vec<_> = frames.try_iter().map(|()| task.poll()).collect();
        let here = thread::current().id();
        assert_eq!(by_frame, [Some((0, here)), Some((1, here)), Some((2, here)), None]);
        assert!(task.is_finished());
    }

    #[test]
    fn endless_work_comes_back_from_a_loan_with_a_slice_done() {
        for place in [Place::OnThreads, Place::InFrames] {
            let count_on = |count: &mut u64| {
                *count += 1;
                true
            };
            assert!(Runner::new(place, || {}).lend(0, count_on).recall().unwrap() > 0);
        }
    }
}
