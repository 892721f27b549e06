//! The one runner of background work.

use crate::progress::Progress;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::{Receiver, TryRecvError, channel};
use thread_priority::{ThreadPriority, ThreadPriorityValue};

/// Starts jobs, and wakes the window when one ends so that it need not poll.
#[derive(Clone)]
pub struct Runner(Arc<JobCounts>);

struct JobCounts {
    wake: Box<dyn Fn() + Send + Sync>,
    started: AtomicUsize,
    ended: AtomicUsize,
}

impl Runner {
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self(Arc::new(JobCounts { wake: Box::new(wake), started: 0.into(), ended: 0.into() }))
    }

    /// How many jobs have run, or `None` while one is running.
    pub fn jobs_done(&self) -> Option<usize> {
        let ended = self.0.ended.load(SeqCst);
        if ended == self.0.started.load(SeqCst) { Some(ended) } else { None }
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
    pub fn spawn(runner: &Runner, work: impl FnOnce(&Arc<Progress>) -> T + Send + 'static) -> Self {
        let (sender, result) = channel();
        let progress = Arc::new(Progress::default());
        let shared = progress.clone();
        let runner = runner.0.clone();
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

    /// For work that nobody is waiting for. It has threads of its own, so it holds up neither a frame nor a search.
    pub fn spawn_behind(runner: &Runner, work: impl FnOnce(&Arc<Progress>) -> T + Send + 'static) -> Self {
        Self::spawn(runner, |progress| match rayon::ThreadPoolBuilder::new().start_handler(|_| give_way()).build() {
            Ok(threads) => threads.install(|| work(progress)),
            Err(_) => work(progress),
        })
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

/// Makes this thread give way to the window's. Where the system refuses, the work just competes with it.
pub(super) fn give_way() {
    const LOW_PRIORITY: u8 = 25;
    if let Ok(low) = ThreadPriorityValue::try_from(LOW_PRIORITY) {
        let _ = thread_priority::set_current_thread_priority(ThreadPriority::Crossplatform(low));
    }
}
