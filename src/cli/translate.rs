use super::{Outcome, print};
use crate::document::LexiconFile;
use crate::formats::table::{Delimiter, TableWriter, join_values};
use crate::formats::tables::read_uses;
use crate::formats::{Error, Report, Source, wordnet};
use crate::hierarchy::{Hierarchy, Noun};
use crate::lexicon::{Edit, LanguageCode, Lexicon, TestUse};
use crate::lists::sorted_set;
use crate::text::{counted, join};
use crate::translation::{Basis, SourceSense, Translator, place_by_wordnet};
use rayon::prelude::*;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The lexicon
    file: PathBuf,
    /// A table with the column verb, and any of subject, object and instrument
    #[arg(long, value_name = "TABLE")]
    uses: PathBuf,
    /// The target language [default: the first in the lattice that is not the verb's]
    #[arg(long, value_name = "CODE")]
    into: Option<String>,
    /// Do not extend senses
    #[arg(long)]
    no_extension: bool,
    /// Look up nouns that the thesaurus lacks in this wordnet
    #[arg(long, value_name = "PATH")]
    wordnet: Option<PathBuf>,
}

const HEADER: [&str; 16] = [
    "verb",
    "object",
    "sense",
    "translation",
    "subject",
    "instrument",
    "concepts",
    "satisfaction",
    "similarity",
    "extension",
    "unknown",
    "guess",
    "basis",
    "clue",
    "rivals",
    "equals",
];

pub fn run(arguments: &Arguments, report: &mut Report) -> Outcome {
    let (_, mut lexicon) = LexiconFile::open(&arguments.file)?;
    let uses = read_uses(&Source::read(&arguments.uses, report)?, report)?;
    if let Some(folder) = &arguments.wordnet {
        place_nouns(&uses, &wordnet::read_thesaurus(folder, report)?, &mut lexicon)?;
    }

    let translator = Translator::new(&lexicon);
    let into = arguments.into.as_deref().map(LanguageCode::from);
    let languages = &translator.senses.languages;
    if languages.len() < 2 || into.as_ref().is_some_and(|code| !languages.contains(code)) {
        let cause = format!(
            "translating needs senses of both languages in the lattice, and it has those of: {}",
            if languages.is_empty() { "none".into() } else { join(languages, ", ") }
        );
        return Err(Error::new(&arguments.file, None, cause).into());
    }

    let translations: Vec<_> =
        uses.par_iter().map(|row| translator.translate(&row.given, into.as_ref(), !arguments.no_extension)).collect();
    let mut table = TableWriter::new(Delimiter::Tab, HEADER);
    for (given, translation) in uses.iter().map(|row| &row.given).zip(&translations) {
        let [subject, object, instrument] = &given.nouns;
        let sense = translation.sense();
        let choice = translation.choice();
        let figure = |value: Option<f64>| value.map(|value| format!("{value:.4}")).unwrap_or_default();
        let mut unknown = if sense.is_none() { vec![given.verb.as_str()] } else { Vec::new() };
        unknown.extend(translation.unknown_nouns.iter().filter_map(|&participant| given.noun(participant)));

        table.row([
            given.verb.as_str(),
            object,
            sense.map_or("", |sense| sense.id.as_ref()),
            choice.map_or("", |choice| &choice.text),
            subject,
            instrument,
            &join_values(sense.iter().flat_map(|sense| &sense.details.concepts)),
            &figure(translation.sources.iter().map(SourceSense::degree).reduce(f64::max)),
            &figure(choice.map(|choice| choice.similarity.value)),
            translation.extensions.first().map_or("", |extension| extension.kind()),
            &join_values(unknown),
            if translation.is_guess() { "yes" } else { "" },
            translation.basis.map_or("", Basis::name),
            &translation.clue().map(|clue| clue.describe(given)).unwrap_or_default(),
            &join_values(translation.rivals().into_iter().map(|rival| &rival.frame.id)),
            &join_values(translation.equals()),
        ]);
    }

    let failed = translations.iter().filter(|translation| translation.choice().is_none()).count();
    if failed > 0 {
        report.warn(&arguments.uses, None, format!("{} got no translation", counted(failed, "row")));
    }
    let guessed = translations.iter().filter(|translation| translation.is_guess()).count();
    if guessed > 0 {
        let cause = format!("the sense is a guess in {}: see the columns guess and rivals", counted(guessed, "row"));
        report.warn(&arguments.uses, None, cause);
    }
    print(&table.finish())
}

/// Adds to the thesaurus those nouns that only the wordnet knows.
fn place_nouns(uses: &[TestUse], wordnet: &Hierarchy, lexicon: &mut Lexicon) -> Outcome {
    let thesaurus = lexicon.thesaurus().clone();
    for noun in sorted_set(uses.iter().flat_map(|row| &row.given.nouns)) {
        if thesaurus.classes_of(noun).is_empty()
            && let Some((classes, _)) = place_by_wordnet(noun, wordnet, &thesaurus)
        {
            Edit::SetNoun(noun.clone(), Some(Noun { classes, frequency: 0.0 })).apply(lexicon)?;
        }
    }
    Ok(())
}
