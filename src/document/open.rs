//! The lexicon in the editor, with its history, its file and its live scores.

use super::corpora::Corpora;
use super::file::LexiconFile;
use super::history::{History, Revision, StepSummary, Typing};
use super::job::{JobFailure, Runner};
use super::scores::Scores;
use crate::alternation::Scope;
use crate::lexicon::{Decision, Edit, Finder, Lexicon, Patch, Refusal, SearchIndex};
use crate::lists::sorted_set;
use std::time::SystemTime;

pub struct Document {
    lexicon: Lexicon,
    file: Option<LexiconFile>,
    /// What `file` held when it was last read or written: the ancestor, if another program changes it.
    on_disk: Option<Lexicon>,
    history: History,
    followers: Followers,
}

/// What is derived from the lexicon and follows each change to it.
struct Followers {
    scores: Scores,
    index: SearchIndex,
    corpora: Corpora,
}

impl Followers {
    /// `patch` undoes the change.
    fn follow(&mut self, patch: &Patch, lexicon: &Lexicon) {
        let frames = patch.touched_frames(lexicon);
        let words = frames.iter().filter_map(|frame| Some(&lexicon.entry(frame)?.word));
        self.index.update(lexicon, &sorted_set(words.chain(patch.touched_words())));
        if patch.bears_on_evidence() {
            self.corpora.touch();
        }
        if patch.bears_on_scores() {
            self.scores.touch(frames);
        }
    }
}

impl Document {
    pub fn new(lexicon: Lexicon, file: Option<LexiconFile>, runner: Runner) -> Self {
        let mut document = Self::unsaved(lexicon, file, runner);
        document.on_disk = Some(document.lexicon.clone());
        document.history.mark_saved(Some(document.revision()));
        document
    }

    pub fn unsaved(lexicon: Lexicon, file: Option<LexiconFile>, runner: Runner) -> Self {
        let followers = Followers {
            scores: Scores::new(runner.clone()),
            index: SearchIndex::new(&lexicon),
            corpora: Corpora::new(runner),
        };
        Self { lexicon, file, on_disk: None, history: History::default(), followers }
    }

    pub fn lexicon(&self) -> &Lexicon {
        &self.lexicon
    }

    /// A snapshot to search.
    pub fn finder(&self) -> Finder {
        Finder::new(self.lexicon.clone(), self.followers.index.clone())
    }

    pub fn file(&self) -> Option<&LexiconFile> {
        self.file.as_ref()
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn revision(&self) -> Revision {
        self.history.revision()
    }

    pub fn is_modified(&self) -> bool {
        self.history.is_modified()
    }

    /// Saving runs on a snapshot, so the revision that was saved may no longer be the current one.
    pub fn mark_saved(&mut self, file: LexiconFile, saved: Lexicon, revision: Revision) {
        self.file = Some(file);
        self.on_disk = Some(saved);
        self.history.mark_saved(Some(revision));
    }

    /// `None` for recovered work, whose file has not been read.
    pub fn on_disk(&self) -> Option<&Lexicon> {
        self.on_disk.as_ref()
    }

    /// Another program's version of the file has been merged in, so saving over it loses nothing.
    pub fn mark_merged(&mut self, file: LexiconFile, theirs: Lexicon) {
        self.file = Some(file);
        self.on_disk = Some(theirs);
        self.history.mark_saved(None);
    }

    pub fn scores(&self) -> &Scores {
        &self.followers.scores
    }

    pub fn set_scope(&mut self, scope: Scope) {
        self.followers.scores.set_scope(scope);
    }

    pub fn corpora(&self) -> &Corpora {
        &self.followers.corpora
    }

    pub fn corpora_mut(&mut self) -> &mut Corpora {
        &mut self.followers.corpora
    }

    pub fn index_corpora_again(&mut self) {
        self.followers.corpora.restart(&self.lexicon);
    }

    pub fn poll(&mut self) -> Result<(), JobFailure> {
        let Followers { scores, corpora, .. } = &mut self.followers;
        corpora.poll(&self.lexicon)?;
        scores.set_corpus_nouns(corpora.evidence().map(|evidence| &evidence.nouns));
        scores.poll(&self.lexicon)
    }

    pub fn apply(&mut self, edit: Edit, typing: Option<Typing>) -> Result<(), Refusal> {
        let name = edit.name();
        let subject = edit.subject(&self.lexicon);

        let patch = edit.apply(&mut self.lexicon)?;
        if patch.is_empty() {
            return Ok(());
        }
        self.followers.follow(&patch, &self.lexicon);

        let subject = subject.or_else(|| patch.subject(&self.lexicon));
        let reopened = patch.reopened().to_vec();
        self.history.record(StepSummary { name, subject, reopened, time: SystemTime::now() }, patch, typing);
        Ok(())
    }

    /// Undoes or redoes until this many steps are done.
    pub fn travel_to(&mut self, steps: usize) {
        for _ in steps..self.history.steps_done() {
            self.undo();
        }
        for _ in self.history.steps_done()..steps {
            self.redo();
        }
    }

    /// Returns the decision that it took back, so that its card can be shown again.
    pub fn undo(&mut self) -> Option<Decision> {
        let patch = self.history.undo(&mut self.lexicon)?;
        self.followers.follow(patch, &self.lexicon);
        patch.decision(&self.lexicon)
    }

    pub fn redo(&mut self) -> Option<Decision> {
        let patch = self.history.redo(&mut self.lexicon)?;
        self.followers.follow(patch, &self.lexicon);
        patch.decision(&self.lexicon)
    }
}
