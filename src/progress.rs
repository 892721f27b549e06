//! Progress and cancellation, shared between a long piece of work and whoever waits for it.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

#[derive(Debug, Default)]
pub struct Progress {
    done: AtomicUsize,
    total: AtomicUsize,
    cancelled: AtomicBool,
    stage: Mutex<String>,
}

/// The work was stopped on request and has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cancelled")]
pub struct Cancelled;

impl Progress {
    /// Names what is being done now, for work that has several stages.
    pub fn begin(&self, stage: String) {
        self.start(0);
        *self.locked_stage() = stage;
    }

    pub fn stage(&self) -> String {
        self.locked_stage().clone()
    }

    /// The name is only ever replaced whole, so it is sound even after a panic in another thread.
    fn locked_stage(&self) -> MutexGuard<'_, String> {
        self.stage.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn start(&self, total: usize) {
        self.reach(0, total);
    }

    pub fn reach(&self, done: usize, total: usize) {
        self.done.store(done, Relaxed);
        self.total.store(total, Relaxed);
    }

    /// Counts one step as done, and fails if the work has been cancelled.
    pub fn step(&self) -> Result<(), Cancelled> {
        self.done.fetch_add(1, Relaxed);
        self.check()
    }

    pub fn check(&self) -> Result<(), Cancelled> {
        if self.cancelled.load(Relaxed) { Err(Cancelled) } else { Ok(()) }
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// From 0 to 1.
    pub fn fraction(&self) -> f32 {
        let done = self.done.load(Relaxed);
        let total = self.total.load(Relaxed).max(1);
        (done as f32 / total as f32).min(1.0)
    }
}
