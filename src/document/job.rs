//! The one runner of background work.

use crate::progress::Progress;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, TryRecvError, channel};

/// Called from a job's thread when it ends, so that an idle window need not poll.
pub type Waker = Arc<dyn Fn() + Send + Sync>;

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
    pub fn spawn(waker: &Waker, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let (sender, result) = channel();
        let progress = Arc::new(Progress::default());
        let (waker, shared) = (waker.clone(), progress.clone());
        // If no thread can be had, the sender is dropped and `poll` reports it.
        let _ = std::thread::Builder::new().spawn(move || {
            let outcome = catch_unwind(AssertUnwindSafe(|| work(&shared))).map_err(|panic| {
                let message =
                    panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
                JobFailure(message.unwrap_or("no cause was given").to_owned())
            });
            // Nobody listens to a cancelled job.
            let _ = sender.send(outcome);
            waker();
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
