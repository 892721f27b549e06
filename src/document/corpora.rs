//! Keeps the index in step with the corpus files, and the evidence with the lexicon, off the UI thread.

use super::derived::Shared;
use super::job::{Job, JobFailure, Runner};
use crate::evidence::Evidence;
use crate::formats::Error;
use crate::import::corpora::{CorpusReading, Indexed, Stamp, Trouble, index};
use crate::lexicon::{CorpusFile, Lexicon};
use crate::progress::{Cancelled, Progress};
use crate::text::Text;
use std::path::Path;

enum State {
    /// The lexicon has no corpora.
    Idle,
    Indexing(Job<Result<Indexed, Error>>),
    Indexed(Shared<Indexed>),
    /// With the reason, in words for the user. It waits until she starts it again.
    Stopped(String),
}

pub struct Corpora {
    runner: Runner,
    /// Those that `state` is for.
    files: Vec<Text>,
    state: State,
    matching: Option<Job<Result<Shared<Evidence>, Cancelled>>>,
    /// Whether the lexicon or the index has changed since the last matching started.
    is_behind: bool,
    evidence: Option<Shared<Evidence>>,
    /// Finds out whether a file has been written to since it was read.
    check: Option<Job<bool>>,
}

impl Corpora {
    pub fn new(runner: Runner) -> Self {
        Self {
            runner,
            files: Vec::new(),
            state: State::Idle,
            matching: None,
            is_behind: false,
            evidence: None,
            check: None,
        }
    }

    /// The newest. While a job runs it is a little behind the lexicon.
    pub fn evidence(&self) -> Option<&Shared<Evidence>> {
        self.evidence.as_ref()
    }

    pub fn is_current(&self) -> bool {
        self.matching.is_none() && self.check.is_none() && !matches!(self.state, State::Indexing(_))
    }

    /// Of the indexing, and then of the first matching.
    pub fn progress(&self) -> Option<&Progress> {
        match &self.state {
            State::Indexing(job) => Some(job.progress()),
            _ => self.matching.as_ref().filter(|_| self.evidence.is_none()).map(Job::progress),
        }
    }

    pub fn reason_for_stop(&self) -> Option<&str> {
        if let State::Stopped(reason) = &self.state { Some(reason) } else { None }
    }

    /// `None` until the corpus has been read.
    pub fn reading(&self, corpus: &CorpusFile) -> Option<&CorpusReading> {
        let State::Indexed(indexed) = &self.state else { return None };
        indexed.readings.iter().find(|reading| reading.file == corpus.file)
    }

    pub fn trouble(&self, corpus: &CorpusFile) -> Option<Trouble> {
        self.reading(corpus)?.trouble(corpus)
    }

    pub fn cancel(&mut self) {
        self.enter(State::Stopped("The indexing was cancelled.".into()));
    }

    /// Reads all the files again.
    pub fn restart(&mut self, lexicon: &Lexicon) {
        self.files = lexicon.settings().corpora.iter().map(|corpus| corpus.file.clone()).collect();
        let lexicon = lexicon.clone();
        self.enter(match self.files[..] {
            [] => State::Idle,
            _ => State::Indexing(Job::spawn_behind(&self.runner, move |progress| index(&lexicon, progress))),
        });
    }

    /// Reads them again if one has been changed, moved or brought back.
    pub fn look_at_files(&mut self) {
        let State::Indexed(indexed) = &self.state else { return };
        let indexed = indexed.clone();
        let has_changed = |reading: &CorpusReading| Stamp::of(Path::new(&reading.file)) != reading.stamp;
        self.check = Some(Job::spawn(&self.runner, move |_| indexed.readings.iter().any(has_changed)));
    }

    pub(super) fn touch(&mut self) {
        self.is_behind = true;
    }

    fn enter(&mut self, state: State) {
        self.state = state;
        self.matching = None;
        self.evidence = None;
        self.check = None;
        self.is_behind = true;
    }

    /// Takes in what has finished and starts what is due. With nothing to do, it does nothing.
    pub(super) fn poll(&mut self, lexicon: &Lexicon) -> Result<(), JobFailure> {
        let outcome = self.advance(lexicon);
        if let Err(failure) = &outcome {
            self.enter(State::Stopped(failure.to_string()));
        }
        outcome
    }

    fn advance(&mut self, lexicon: &Lexicon) -> Result<(), JobFailure> {
        let mut is_outdated = !lexicon.settings().corpora.iter().map(|corpus| &corpus.file).eq(&self.files);
        if let Some(has_changed) = self.check.as_ref().and_then(Job::poll) {
            self.check = None;
            is_outdated |= has_changed?;
        }
        if is_outdated {
            self.restart(lexicon);
        }

        if let State::Indexing(job) = &self.state
            && let Some(outcome) = job.poll()
        {
            self.enter(match outcome? {
                Ok(indexed) => State::Indexed(Shared::new(indexed)),
                Err(error) => State::Stopped(format!("{error}.")),
            });
        }

        if let Some(outcome) = self.matching.as_ref().and_then(Job::poll) {
            self.matching = None;
            self.evidence = outcome?.ok();
        }
        if self.matching.is_none() && std::mem::take(&mut self.is_behind) {
            self.start_matching(lexicon);
        }
        Ok(())
    }

    fn start_matching(&mut self, lexicon: &Lexicon) {
        let State::Indexed(indexed) = &self.state else { return };
        // With every file missing, no frame is to be called unattested.
        if indexed.index.clause_count() == 0 {
            return;
        }

        let (index, lexicon, earlier) = (indexed.index.clone(), lexicon.clone(), self.evidence.clone());
        self.matching = Some(Job::spawn_behind(&self.runner, move |progress| {
            progress.begin("Matching the clauses".into());
            Evidence::new(index, &lexicon, earlier.as_deref(), progress).map(Shared::new)
        }));
    }
}
