//! Keeps the scores in step with the lexicon, off the UI thread.

use super::derived::Shared;
use super::job::{Job, JobFailure, Runner};
use crate::alternation::{CorpusNouns, Extraction, LiveRankings, Rankings, Scope};
use crate::lexicon::{FrameId, Lexicon};
use crate::lists::sorted_set;
use crate::progress::Cancelled;
use std::sync::Arc;

/// What one job leaves for the next.
struct Work {
    extraction: Extraction,
    live: LiveRankings,
}

/// A job and the snapshot that it works on.
struct Running {
    job: Job<Result<(Work, Shared<Rankings>), Cancelled>>,
    lexicon: Lexicon,
    scope: Scope,
}

pub struct Scores {
    runner: Runner,
    scope: Scope,
    /// Lent to the job while one runs.
    work: Option<Work>,
    running: Option<Running>,
    /// The frames edited since the last job started. `None` if nothing at all has changed.
    backlog: Option<Vec<FrameId>>,
    rankings: Option<Shared<Rankings>>,
    corpus_nouns: Option<Arc<CorpusNouns>>,
}

impl Scores {
    pub fn new(runner: Runner) -> Self {
        Self {
            runner,
            scope: Scope::default(),
            work: None,
            running: None,
            backlog: Some(Vec::new()),
            rankings: None,
            corpus_nouns: None,
        }
    }

    /// The newest finished rankings. While a job runs they are a little behind the lexicon.
    pub fn rankings(&self) -> Option<&Shared<Rankings>> {
        self.rankings.as_ref()
    }

    pub fn is_current(&self) -> bool {
        self.running.is_none() && self.backlog.is_none()
    }

    pub fn progress(&self) -> f32 {
        self.running.as_ref().map_or(0.0, |running| running.job.progress().fraction())
    }

    pub fn scope(&self) -> Scope {
        self.scope
    }

    pub fn set_scope(&mut self, scope: Scope) {
        self.scope = scope;
        self.touch(Vec::new());
    }

    pub fn set_corpus_nouns(&mut self, nouns: Option<&Arc<CorpusNouns>>) {
        if nouns.map(Arc::as_ptr) != self.corpus_nouns.as_ref().map(Arc::as_ptr) {
            self.corpus_nouns = nouns.cloned();
            self.touch(Vec::new());
        }
    }

    pub fn touch(&mut self, frames: Vec<FrameId>) {
        self.backlog.get_or_insert_default().extend(frames);
    }

    /// Takes in a finished job and starts the next. With nothing to do, it does nothing.
    pub fn poll(&mut self, lexicon: &Lexicon) -> Result<(), JobFailure> {
        if let Some(running) = &self.running {
            let is_in_vain = || running.scope != self.scope || !Extraction::scores_alike(&running.lexicon, lexicon);
            // It is waited for even so, or fast typing would start many at once.
            if self.backlog.is_some() && is_in_vain() {
                running.job.progress().cancel();
            }
            if let Some(outcome) = running.job.poll() {
                self.running = None;
                if let Ok((work, rankings)) = outcome? {
                    self.work = Some(work);
                    if self.backlog.is_none() || self.rankings.is_none() {
                        self.rankings = Some(rankings);
                    }
                }
            }
        }
        if self.running.is_none()
            && let Some(frames) = self.backlog.take()
        {
            self.start(lexicon, sorted_set(frames));
        }
        Ok(())
    }

    fn start(&mut self, lexicon: &Lexicon, mut frames: Vec<FrameId>) {
        let work = self.work.take();
        let snapshot = lexicon.clone();
        let scope = self.scope;
        let corpus_nouns = self.corpus_nouns.clone().unwrap_or_default();

        let job = Job::spawn_behind(&self.runner, move |progress| {
            let mut work = match work {
                Some(mut work) if work.extraction.can_follow(&snapshot, scope) => {
                    work.extraction.rescore(&snapshot, &frames);
                    work
                }
                outdated => {
                    // Two extractions at once would double the peak of memory.
                    drop(outdated);
                    Work { extraction: Extraction::new(&snapshot, scope, progress)?, live: LiveRankings::default() }
                }
            };
            progress.check()?;
            frames.extend(work.extraction.set_corpus_nouns(corpus_nouns));
            let rankings = Shared::from(work.live.update(&work.extraction, &snapshot, &frames));
            Ok((work, rankings))
        });
        self.running = Some(Running { job, lexicon: lexicon.clone(), scope });
    }
}
