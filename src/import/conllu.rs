//! A lexicon drafted from treebanks.

use super::{ImportSource, Input, InputKind, Request, Setting};
use crate::drafting::{self, Draft, Drafter, LEAST_COUNT};
use crate::formats::treebank::{self, Treebank};
use crate::formats::{Error, FileKind, Report, corpus_files};
use crate::lexicon::languages::{UNDETERMINED, recognise, settings_for};
use crate::lexicon::{Lexicon, Settings};
use crate::text::counted;
use std::path::PathBuf;

pub const SOURCE: ImportSource = ImportSource {
    label: "Draft from a treebank…",
    help: "Draft a new lexicon from the parsed sentences of a Universal Dependencies treebank",
    main: &Input {
        flag: "conllu",
        help: "Treebanks in CoNLL-U, from which frames are drafted",
        label: "Treebank",
        hint: "a .conllu file",
        kind: InputKind::Files(&treebank::EXTENSIONS),
    },
    optional: &[],
    settings: &[Setting::Language, Setting::LeastCount],
    kind: FileKind::Treebank,
    read,
};

fn read(request: &Request, report: &mut Report) -> Result<Lexicon, Error> {
    let paths: Vec<PathBuf> = request.mains().cloned().collect();
    let treebank = Treebank::open(&paths, report)?;
    let mut drafter = Drafter::default();
    let counts = treebank.read(report, |mut clause| {
        // Its sentences are cited as those from a concordance are.
        if let Some(origin) = &mut clause.origin {
            let file = paths[origin.file].file_name().unwrap_or_default();
            origin.sentence = format!("{}, {}", file.display(), origin.sentence).into();
        }
        drafter.add(&clause);
    })?;

    report.progress.begin("Drafting frames".into());
    let least_count = request.options.least_count.unwrap_or(LEAST_COUNT);
    let drafts = drafter.drafts(least_count);
    let clauses = format!("{} in {}", counted(counts.clauses, "clause"), counted(counts.sentences, "sentence"));
    if drafts.is_empty() && counts.clauses > 0 {
        let cause = format!("of its {clauses}, no {least_count} share a verb and a frame. Lower the least count");
        report.warn(&request.main, None, cause);
    } else {
        report.guesses.push(format!("They are drafts, from {clauses}."));
    }

    let mut settings = match &request.options.language {
        Some(code) => settings_for(code.as_ref()),
        None => guess_language(&treebank, &drafts, request, report),
    };
    // A pipe cannot be read again.
    for path in paths.iter().filter(|path| path.is_file()) {
        let corpus = corpus_files::remember(path)?;
        if !settings.corpora.contains(&corpus) {
            settings.corpora.push(corpus);
        }
    }
    Ok(drafting::lexicon(drafts, settings))
}

fn guess_language(treebank: &Treebank, drafts: &[Draft], request: &Request, report: &mut Report) -> Settings {
    let verbs: Vec<&str> = drafts.iter().map(|draft| draft.verb.as_str()).collect();
    let by_verbs = || recognise(&verbs, &[]).map(|preset| preset.language.code.clone());
    let Some(code) = treebank.language().or_else(by_verbs) else {
        let cause = "its language was not named and could not be recognised, so it is undetermined";
        report.warn(&request.main, None, cause);
        return settings_for(UNDETERMINED);
    };

    let settings = settings_for(code.as_ref());
    report.guesses.push(format!("{} was guessed from the file's name or its words.", settings.main_language().name));
    settings
}
