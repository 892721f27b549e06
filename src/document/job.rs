//! The one runner of background work.

use crate::progress::Progress;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::{Receiver, TryRecvError, channel};

/// Starts jobs, and wakes the window when one ends so that it need not poll.
#[derive(Clone)]
pub struct Runner(Arc<Shared>);

struct Shared {
    wake: Box<dyn Fn() + Send + Sync>,
    started: AtomicUsize,
    ended: AtomicUsize,
}

impl Runner {
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self(Arc::new(Shared { wake: Box::new(wake), started: 0.into(), ended: 0.into() }))
    }

    /// How many jobs have run, or `None` while one is running.
    pub fn jobs_done(&self) -> Option<usize> {
        Some(self.0.ended.load(SeqCst)).filter(|&ended| ended == self.0.started.load(SeqCst))
    }
}

/// The job panicked or could not start. It worked on a snapshot, so the document is whole.
#[derive(Clone, Debug, thiserror::Error)]
#[error("A background job failed: {0}. Your lexicon is not affected.")]
pub struct JobFailure(String);

/// Dropping a job cancels it.
pub struct Job<T> {
    result: Receiver<Result<T, JobFailure>>,
    progress: Arc<Progress>,
}

impl<T: Send + 'static> Job<T> {
    pub fn spawn(runner: &Runner, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let (sender, result) = channel();
        let progress = Arc::new(Progress::default());
        let (runner, shared) = (runner.0.clone(), progress.clone());
        runner.started.fetch_add(1, SeqCst);
        // If no thread can be had, the sender is dropped and `poll` reports it.
        let _ = std::thread::Builder::new().spawn(move || {
            let outcome = catch_unwind(AssertUnwindSafe(|| work(&shared))).map_err(|panic| {
                let message =
                    panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
                JobFailure(message.unwrap_or("no cause was given").to_owned())
            });
            // Nobody listens to a cancelled job.
            let _ = sender.send(outcome);
            runner.ended.fetch_add(1, SeqCst);
            (runner.wake)();
        });
        Self { result, progress }
    }

    /// The result, once.
    pub fn poll(&self) -> Option<Result<T, JobFailure>> {
        match self.result.try_recv() {
            Ok(outcome) => Some(outcome),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(Err(JobFailure("it could not be started".into()))),
        }
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// A value that is worked out in the background, and again whenever what it depends on changes.
pub struct Derived<K, T> {
    key: Option<K>,
    job: Option<Job<T>>,
    value: Option<T>,
}

impl<K, T> Default for Derived<K, T> {
    fn default() -> Self {
        Self { key: None, job: None, value: None }
    }
}

impl<K: PartialEq, T: Send + 'static> Derived<K, T> {
    /// `prepare` runs only for a new key. It takes the snapshot that the work needs.
    pub fn update<W>(&mut self, runner: &Runner, key: K, prepare: impl FnOnce() -> W) -> Result<(), JobFailure>
    where
        W: FnOnce() -> T + Send + 'static,
    {
        if self.key.as_ref() != Some(&key) {
            let work = prepare();
            (self.key, self.job) = (Some(key), Some(Job::spawn(runner, |_| work())));
        }
        if let Some(outcome) = self.job.as_ref().and_then(Job::poll) {
            (self.job, self.value) = (None, None);
            self.value = Some(outcome?);
        }
        Ok(())
    }

    /// The newest value, which is for an older key while a job runs.
    pub fn latest(&self) -> Option<&T> {
        self.value.as_ref()
    }

    /// The value, if it is for the last key.
    pub fn current(&self) -> Option<&T> {
        self.value.as_ref().filter(|_| self.job.is_none())
    }
}

/// A shared value as the key of a [`Derived`]. It is equal only to itself, which takes no time to tell.
pub struct Identity<T>(pub Arc<T>);

impl<T> Identity<T> {
    pub fn of(value: &Arc<T>) -> Self {
        Self(value.clone())
    }
}

impl<T> PartialEq for Identity<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
