//! Values that are worked out from a snapshot in the background, and shared by the views.

use super::job::{Job, JobFailure, Runner, give_way};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, LazyLock};

/// A value that is worked out again whenever what it depends on changes.
pub struct Derived<K, T: Send + Sync + 'static> {
    /// What the running job is for, or else the value.
    key: Option<K>,
    job: Option<Job<Shared<T>>>,
    value: Option<Shared<T>>,
}

impl<K, T: Send + Sync> Default for Derived<K, T> {
    fn default() -> Self {
        Self { key: None, job: None, value: None }
    }
}

impl<K: PartialEq, T: Send + Sync> Derived<K, T> {
    /// `prepare` runs only for a new key. It takes the snapshot that the work needs.
    ///
    /// One job runs at a time, so fast typing does not pile them up. A result for an older key is dropped.
    pub fn update<W>(&mut self, runner: &Runner, key: K, prepare: impl FnOnce() -> W) -> Result<(), JobFailure>
    where
        W: FnOnce() -> T + Send + 'static,
    {
        let is_same = self.key.as_ref() == Some(&key);
        if let Some(outcome) = self.job.as_ref().and_then(Job::poll) {
            self.job = None;
            if is_same {
                self.value = None;
                self.value = Some(outcome?);
            }
        }

        if !is_same && self.job.is_none() {
            let work = prepare();
            self.key = Some(key);
            self.job = Some(Job::spawn(runner, |_| Shared::new(work())));
        }
        Ok(())
    }

    /// The newest value, which is for an older key while a job runs.
    pub fn latest(&self) -> Option<&Shared<T>> {
        self.value.as_ref()
    }

    /// The value, if it is for the last key.
    pub fn current(&self) -> Option<&Shared<T>> {
        if self.job.is_some() { None } else { self.value.as_ref() }
    }
}

/// Like [`Derived`], for a value that is quick enough to work out within a frame, though not in every one.
pub struct Memo<K, T>(Option<(K, T)>);

impl<K, T> Default for Memo<K, T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, T> Memo<K, T> {
    pub fn get(&mut self, key: K, work: impl FnOnce() -> T) -> &T {
        self.0.take_if(|(old, _)| *old != key);
        &self.0.get_or_insert_with(|| (key, work())).1
    }
}

/// A large value with several owners. It is equal only to itself, which takes no time to tell, so it can be a key.
pub struct Shared<T: Send + Sync + 'static>(Option<Arc<T>>);

impl<T: Send + Sync> Shared<T> {
    pub fn new(value: T) -> Self {
        Arc::new(value).into()
    }
}

impl<T: Send + Sync> From<Arc<T>> for Shared<T> {
    fn from(value: Arc<T>) -> Self {
        Self(Some(value))
    }
}

impl<T: Send + Sync + Default> Default for Shared<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T: Send + Sync> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: Send + Sync> std::ops::Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0.as_deref().expect("only dropping takes the value")
    }
}

impl<T: Send + Sync> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq::<T>(&**self, &**other)
    }
}

impl<T: Send + Sync> Drop for Shared<T> {
    fn drop(&mut self) {
        if let Some(value) = self.0.take().and_then(Arc::into_inner) {
            discard(value);
        }
    }
}

/// Drops a value in another thread. Freeing the scores of a large lexicon takes longer than many frames.
pub fn discard(value: impl Send + 'static) {
    static BIN: LazyLock<Sender<Box<dyn Send>>> = LazyLock::new(|| {
        let (bin, discarded) = channel();
        let _ = std::thread::Builder::new().spawn(move || {
            give_way();
            for value in discarded {
                drop(value);
            }
        });
        bin
    });
    // With no thread to take it, it is dropped here.
    let _ = BIN.send(Box::new(value));
}

#[test]
fn keys_that_come_while_a_job_runs_are_skipped_but_for_the_last() {
    let runner = Runner::new(|| {});
    let mut derived = Derived::<u8, u8>::default();
    let mut started = Vec::new();
    let gate = Arc::new(std::sync::Mutex::new(()));
    let mut closed = Some(gate.lock().unwrap());
    for key in (1..4).chain(std::iter::repeat(4)) {
        let prepare = || {
            started.push(key);
            let gate = gate.clone();
            move || gate.lock().map(|_| 10 * key).unwrap()
        };
        derived.update(&runner, key, prepare).unwrap();
        closed.take_if(|_| key == 4);
        if let Some(value) = derived.latest() {
            return assert_eq!((**value, started), (40, vec![1, 4]));
        }
        std::thread::yield_now();
    }
}
