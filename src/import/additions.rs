//! Files that are read into the open lexicon, each as one edit.

use crate::formats::corpus::{self, Roles};
use crate::formats::tables::{SheetLabel, read_sheet, read_thesaurus, read_uses, read_verdicts};
use crate::formats::{Error, Report, Source, wordnet};
use crate::hierarchy::{Class, ClassId, Hierarchy};
use crate::lexicon::{Annotation, Annotator, CorpusFile, Edit, Lexicon, Restriction, Sample};
use crate::text::counted;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

#[derive(Clone)]
pub enum Addition {
    Thesaurus {
        classes: PathBuf,
        nouns: Option<PathBuf>,
    },
    WordnetNouns(PathBuf),
    /// `annotator` signs the rows that name nobody.
    Verdicts {
        path: PathBuf,
        annotator: Annotator,
    },
    TestUses(PathBuf),
    /// A corpus to take evidence from. Only its path is kept.
    CorpusFile {
        path: PathBuf,
        replaces: Option<CorpusFile>,
    },
    Corpus {
        path: PathBuf,
        roles: Roles,
        adds: bool,
    },
    Labels {
        path: PathBuf,
        sample: Box<Sample>,
        annotator: Option<Annotator>,
    },
}

pub struct Added {
    pub edit: Edit,
    /// What to tell the user once the edit is made.
    pub summary: String,
}

impl Addition {
    pub fn read(&self, lexicon: &Lexicon, report: &mut Report) -> Result<Added, Error> {
        match self {
            Self::Thesaurus { classes, nouns } => {
                Ok(set_thesaurus(new_thesaurus(classes, nouns.as_deref(), lexicon, report)?))
            }
            Self::WordnetNouns(folder) => {
                Ok(set_thesaurus(wordnet::add_to_thesaurus(lexicon.thesaurus(), folder, report)?))
            }
            Self::Verdicts { path, annotator } => {
                let verdicts = read_verdicts(&Source::read(path, report)?, lexicon, report)?;
                let summary = format!("Recorded {}.", counted(verdicts.len(), "verdict"));
                Ok(Added { edit: Edit::judge_all(&verdicts, annotator), summary })
            }
            Self::TestUses(path) => {
                let tests = read_uses(&Source::read(path, report)?, report)?;
                let summary = format!("Added {}.", counted(tests.len(), "test use"));
                let mut lattice = lexicon.lattice().clone();
                lattice.tests.extend(tests);
                Ok(Added { edit: Edit::SetLattice(Box::new(lattice)), summary })
            }
            Self::CorpusFile { path, replaces } => super::corpora::add(path, replaces.as_ref()),
            Self::Corpus { path, roles, adds } => {
                let new = corpus::read(&Source::read(path, report)?, roles, report)?;
                let mut own = lexicon.corpus().clone();

                let rows = counted(new.cases.len(), "row");
                let summary = if *adds || own.cases.is_empty() {
                    format!("Read {rows}.")
                } else {
                    format!("Read {rows} for Trees, in place of {}. Undo brings those back.", own.cases.len())
                };

                if *adds {
                    own.append(&new);
                } else {
                    own.attributes = new.attributes;
                    own.declared = new.declared;
                    own.cases = new.cases;
                }
                Ok(Added { edit: Edit::SetCorpus(Box::new(own)), summary })
            }
            Self::Labels { path, sample, annotator } => {
                let labels = read_sheet(&Source::read(path, report)?, sample, annotator.as_ref(), report)?;
                let summary = format!("Read {}.", counted(labels.len(), "label"));

                let mut edits = Vec::new();
                for SheetLabel { item, annotation: Annotation { annotator, label, note } } in labels {
                    edits.push(Edit::Annotate { sample: sample.id.clone(), item, annotator, label: Some(label), note });
                }
                Ok(Added { edit: Edit::Several("Import sheet".into(), edits), summary })
            }
        }
    }
}

fn set_thesaurus(thesaurus: Hierarchy) -> Added {
    let summary = format!("The thesaurus now has {}.", counted(thesaurus.classes.len(), "class"));
    Added { edit: Edit::SetThesaurus(thesaurus), summary }
}

/// With no nouns table the old nouns stay, and so does every old class that is still in use.
fn new_thesaurus(
    classes: &Path,
    nouns: Option<&Path>,
    lexicon: &Lexicon,
    report: &mut Report,
) -> Result<Hierarchy, Error> {
    let nouns = Source::read_if_named(nouns, report)?;
    let mut new = read_thesaurus(Some(&Source::read(classes, report)?), nouns.as_ref(), report)?.thesaurus;
    report.check()?;

    let old = lexicon.thesaurus();
    if nouns.is_none() {
        new.nouns = old.nouns.clone();
    }

    let mut lacking = classes_in_use(lexicon, &new);
    lacking.retain(|class| !new.classes.contains_key(class));
    if let Some(first) = lacking.first() {
        let count = counted(lacking.len(), "class");
        let cause = format!("it lacks {count} in use, such as “{}”. They were kept, with no parents", old.label(first));
        report.warn(classes, None, cause);
    }
    for id in lacking {
        let class = Class { parents: Vec::new(), ..old.classes.get(&id).cloned().unwrap_or_default() };
        new.classes.insert(id, class);
    }
    Ok(new)
}

/// Those that the lexicon's frames and lattice name, and the nouns of `thesaurus`.
fn classes_in_use(lexicon: &Lexicon, thesaurus: &Hierarchy) -> BTreeSet<ClassId> {
    let mut used = BTreeSet::new();
    for frame in lexicon.frames() {
        for argument in frame.arguments.iter() {
            used.extend(argument.named_classes().into_iter().cloned());
        }
    }
    for noun in thesaurus.nouns.values() {
        used.extend(noun.classes.iter().cloned());
    }
    used.extend(lexicon.lattice().restrictions().flat_map(Restriction::classes).cloned());
    used
}
