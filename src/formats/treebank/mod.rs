//! The clauses of a treebank, found by the guidelines of Universal Dependencies. `docs/treebanks.md` has the rules.

mod arguments;
mod clause;
mod conventions;
mod japanese;
mod korean;
mod markers;
mod predicate;
mod survey;
#[cfg(test)]
mod tests;

pub use super::conllu::EXTENSIONS;

use super::conllu::{Fault, Input, Sentence, Tree};
use super::{Error, FileKind, Report, Source};
use crate::lexicon::{Clause, LanguageCode, Origin, Span, languages};
use crate::text::{Text, counted};
use conventions::{Conventions, Script};
use std::path::{Path, PathBuf};
use survey::Survey;

/// So many of the first sentences show how a treebank marks its arguments.
const SURVEYED: usize = 2000;
const SURVEYED_FOR_SCRIPT: usize = 100;
/// Of the malformed sentences of one file. The others are only counted.
const MOST_NAMED: usize = 20;
const COMMAS: [char; 4] = [',', '、', '，', '،'];

/// The files of one treebank. Only one of its sentences is in memory at a time.
pub struct Treebank {
    files: Vec<Input>,
    conventions: Conventions,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub sentences: usize,
    pub clauses: usize,
    /// Malformed sentences.
    pub passed_over: usize,
}

pub fn recognises(path: &Path) -> bool {
    FileKind::of(path) == FileKind::Treebank
}

impl Treebank {
    pub fn open(paths: &[PathBuf], report: &mut Report) -> Result<Self, Error> {
        let files: Result<Vec<Input>, Error> = paths.iter().map(|path| Input::open(path, report)).collect();
        Self::survey(files?, report)
    }

    pub fn of_source(source: Source, report: &Report) -> Result<Self, Error> {
        Self::survey(vec![Input::Decoded(source)], report)
    }

    fn survey(files: Vec<Input>, report: &Report) -> Result<Self, Error> {
        let mut survey = Survey::default();
        let mut seen = 0;
        for file in &files {
            file.sentences()?.visit(|sentence, _| {
                if let Ok(sentence) = sentence {
                    survey.add(&Tree::new(sentence));
                }
                seen += 1;
                report.go_on(file.path())?;
                // Japanese and Korean have rules of their own, and leave nothing to learn.
                let is_known = seen == SURVEYED_FOR_SCRIPT && survey.script() != Script::Other;
                Ok(seen < SURVEYED && !is_known)
            })?;
        }
        Ok(Self { files, conventions: survey.conventions() })
    }

    /// By its script, or by a file name such as `de_gsd-ud-dev.conllu` or `german.conllu`.
    pub fn language(&self) -> Option<LanguageCode> {
        match self.conventions.script {
            Script::Japanese => Some("ja".into()),
            Script::Korean => Some("ko".into()),
            Script::Other => self.files.iter().find_map(|file| languages::of_treebank_file(file.path())),
        }
    }

    /// Gives each clause to `take`. A malformed sentence is passed over with a warning, unless its file has no others.
    pub fn read(&self, report: &mut Report, mut take: impl FnMut(Clause)) -> Result<Counts, Error> {
        let mut counts = Counts::default();
        for (place, file) in self.files.iter().enumerate() {
            report.begin(file.path())?;
            let before = counts;
            let mut faults = Vec::new();

            file.sentences()?.visit(|sentence, done| {
                match sentence {
                    Ok(sentence) => {
                        counts.sentences += 1;
                        let origin = origin(sentence, place, counts.sentences + counts.passed_over);
                        counts.clauses += self.take_clauses(sentence, &origin, &mut take);
                    }
                    Err(fault) => {
                        counts.passed_over += 1;
                        faults.extend((faults.len() < MOST_NAMED).then_some(fault));
                    }
                }
                report.reach(file.path(), done, file.size())?;
                Ok(true)
            })?;

            if counts.sentences == before.sentences {
                refuse(file.path(), &faults, report)?;
            }
            warn(file.path(), &faults, counts.passed_over - before.passed_over, report);
        }
        Ok(counts)
    }

    pub fn clauses(&self, report: &mut Report) -> Result<Vec<Clause>, Error> {
        let mut clauses = Vec::new();
        self.read(report, |clause| clauses.push(clause))?;
        Ok(clauses)
    }

    /// Returns how many there were.
    fn take_clauses(&self, sentence: &Sentence, origin: &Origin, take: &mut impl FnMut(Clause)) -> usize {
        let tree = Tree::new(sentence);
        let text = Text::from(&sentence.text);
        let mut count = 0;
        for word in tree.nodes() {
            let found = match self.conventions.script {
                Script::Japanese => japanese::clause_of(word),
                Script::Korean | Script::Other => clause::clause_of(word, &self.conventions),
            };
            let Some(mut clause) = found else { continue };
            for phrase in &mut clause.phrases {
                phrase.is_set_off = is_set_off(phrase.span, clause.span, &text);
            }
            count += 1;
            take(Clause {
                id: format!("{}-{}", origin.sentence, word.label()).into(),
                text: text.clone(),
                is_main: word.has_relation("root"),
                origin: Some(origin.clone()),
                ..clause
            });
        }
        count
    }
}

fn is_set_off(phrase: Span, predicate: Span, text: &str) -> bool {
    if phrase.is_empty() || predicate.is_empty() {
        false
    } else if phrase.start < predicate.start {
        text.get(phrase.range().end..).is_some_and(|after| after.trim_start().starts_with(COMMAS))
    } else {
        text.get(..phrase.range().start).is_some_and(|before| before.trim_end().ends_with(COMMAS))
    }
}

/// `number` names a sentence that has no id.
fn origin(sentence: &Sentence, file: usize, number: usize) -> Origin {
    let id = if sentence.id.is_empty() { number.to_string().into() } else { sentence.id.into() };
    Origin { sentence: id, file, line: sentence.line, words: sentence.tokens.len() }
}

/// For a file in which no sentence could be read.
fn refuse(file: &Path, faults: &[Fault], report: &mut Report) -> Result<(), Error> {
    for fault in faults {
        report.fault(file, fault.line, &fault.cause);
    }
    report.check()?;
    report.warn(file, None, "it has no sentences");
    Ok(())
}

fn warn(file: &Path, faults: &[Fault], passed_over: usize, report: &mut Report) {
    for fault in faults {
        report.warn(file, fault.line, format!("the sentence is passed over, since {}", fault.cause));
    }
    if passed_over > 0 {
        report.warn(file, None, format!("passed over {}", counted(passed_over, "malformed sentence")));
    }
}
