use super::FORMAT_VERSION;
use super::records::{self, options};
use crate::formats::{Error, Report, Source};
use crate::hierarchy::{Class, Hierarchy, Noun, Parent, Relation};
use crate::lexicon::{
    Alternation, Annotation, Body, Change, Compounding, Corpus, DerivedSlot, Entry, Expectation, FrameId, Grammar,
    Item, Lattice, Lexicon, Link, MOST_SLOTS, Mapping, Sample, Settings, Subject, TestUse, Use, Verdict, Word, WordId,
    is_default,
};
use std::mem::take;
use std::path::Path;

/// Only so many faults are traced to their lines, since each takes a search of the file.
const MOST_FAULTS: usize = 100;

/// Refuses a file that it cannot take whole, so that saving never drops anything.
pub fn read(path: &Path, bytes: &[u8]) -> Result<Lexicon, Error> {
    read_watched(Source::decode_unicode(path, bytes)?, &Report::default())
}

/// Tells `watcher` how far it is.
pub fn read_watched(source: Source, watcher: &Report) -> Result<Lexicon, Error> {
    check_version(&source)?;
    let parsed = super::parse::in_batches(&source.text, &watcher.progress);
    watcher.go_on(&source.path)?;
    let whole = || options().from_str(&source.text).map_err(|error| syntax_error(&source, &error));
    let mut file: records::Lexicon = parsed.map_or_else(whole, Ok)?;
    let mut reader = Reader { source: &source, report: Report::default(), faults: 0 };
    if file.format != FORMAT_VERSION {
        return Err(version_error(&source, file.format));
    }
    let (lattice, corpus) = (reader.lattice(&mut file), reader.corpus(&mut file));
    let grammar = Grammar { permutations: file.permutations.take(), tests: take(&mut file.test_sentences).into() };
    for code in grammar.permutations.iter().flatten().filter(|code| !code.cost.is_finite()) {
        reader.fault(&[("name", code.name.as_ref())], "a cost must be a number".to_owned());
    }
    let records::Lexicon {
        title,
        description,
        table,
        lift,
        conflicts,
        languages,
        types,
        words,
        verdicts,
        real_differences,
        samples,
        classes,
        nouns,
        ..
    } = file;
    let thesaurus = reader.hierarchy(classes, nouns);
    let mut lexicon =
        Lexicon::new(Settings { title, description, languages, types, table, lift, conflicts }, thesaurus);
    lexicon.apply(Change::Lattice(Box::new(lattice)));
    lexicon.apply(Change::Corpus(corpus.into()));
    lexicon.apply(Change::Grammar(grammar.into()));
    words.into_iter().for_each(|word| reader.word(word, &mut lexicon));
    // A repeated id would make sound frames look broken.
    reader.report.check()?;
    lexicon.unordered_entries().for_each(|entry| reader.check_entry(entry, &lexicon));
    verdicts.into_iter().for_each(|verdict| reader.verdict(verdict, &mut lexicon));
    lexicon.apply(Change::RealDifferences(real_differences.into()));
    let mut read = Vec::new();
    samples.into_iter().for_each(|sample| reader.sample(sample, &mut read));
    lexicon.apply(Change::Samples(read.into()));
    reader.report.check().map(|()| lexicon)
}

/// A newer file may not even parse, and its version is then the better explanation.
fn check_version(source: &Source) -> Result<(), Error> {
    let stated = source.text.lines().take(10).find_map(|line| line.trim().strip_prefix("format:"));
    match stated.and_then(|number| number.trim_matches([' ', ',']).parse().ok()) {
        Some(version) if version > FORMAT_VERSION => Err(version_error(source, version)),
        _ => Ok(()),
    }
}

fn version_error(source: &Source, version: u32) -> Error {
    let advice = if version > FORMAT_VERSION { ". Open it with a newer Framewright" } else { "" };
    let cause =
        format!("the file has format version {version}, and this Framewright reads version {FORMAT_VERSION}{advice}");
    Error::new(&source.path, source.text.find("format:").map(|place| source.line_at(place)), cause)
}

fn syntax_error(source: &Source, error: &ron::error::SpannedError) -> Error {
    let line = error.span.end.line;
    let cause = if source.text.trim().is_empty() {
        "the file is empty".to_owned()
    } else if source.text.lines().nth(line.saturating_sub(1)).is_some_and(|text| text.starts_with("<<<<<<<")) {
        "a merge left its conflict marks here".to_owned()
    } else if !source.text.contains("format:") {
        "this is not a Framewright lexicon. A table must be imported, not opened".to_owned()
    } else if source.text.trim_end().ends_with(')') {
        format!("{} (column {})", error.code, error.span.end.col)
    } else {
        format!("{} (column {}). The file seems to be cut short", error.code, error.span.end.col)
    };
    Error::new(&source.path, Some(line), cause)
}

struct Reader<'a> {
    source: &'a Source,
    report: Report,
    faults: usize,
}

impl Reader<'_> {
    /// Reports at the last line that has all these `field: "value"` pairs. For a repeated id, that is the repeat.
    fn fault(&mut self, fields: &[(&str, &str)], cause: String) {
        self.faults += 1;
        if self.faults <= MOST_FAULTS {
            let marks: Vec<_> = fields
                .iter()
                .map(|(field, value)| format!("{field}: {}", ron::to_string(value).unwrap_or_default()))
                .collect();
            let lines =
                self.source.text.lines().zip(1..).filter(|(text, _)| marks.iter().all(|mark| text.contains(mark)));
            self.report.fault(&self.source.path, lines.last().map(|(_, line)| line), cause);
        }
    }

    fn hierarchy(&mut self, classes: Vec<records::Class>, nouns: Vec<records::Noun>) -> Hierarchy {
        let mut hierarchy = Hierarchy::default();
        for records::Class { id, label, gloss, is_a, part_of } in classes {
            let parents = |classes: Vec<_>, relation| classes.into_iter().map(move |class| Parent { class, relation });
            let parents = parents(is_a, Relation::IsA).chain(parents(part_of, Relation::HasA)).collect();
            if hierarchy.classes.insert(id.clone(), Class { label, gloss, parents }).is_some() {
                self.fault(&[("id", id.as_ref())], format!("there are two classes with the id “{id}”"));
            }
        }
        for id in hierarchy.classes.keys() {
            for parent in hierarchy.parents(id).filter(|parent| !hierarchy.classes.contains_key(*parent)) {
                self.fault(&[("id", id.as_ref())], format!("the parent “{parent}” is not in the same list"));
            }
        }
        if let Some(cycle) = hierarchy.find_cycle() {
            self.fault(&[("id", cycle[0].as_ref())], hierarchy.describe_cycle(&cycle));
        }
        for records::Noun { noun, classes, frequency } in nouns {
            if !Noun::is_frequency(frequency) {
                self.fault(
                    &[("noun", &noun)],
                    format!("{frequency} is not a frequency: it must be a number, 0 or more"),
                );
            }
            if hierarchy.nouns.insert(noun.clone(), Noun { classes, frequency }).is_some() {
                self.fault(&[("noun", &noun)], format!("the noun “{noun}” is listed twice"));
            }
        }
        hierarchy
    }

    fn corpus(&mut self, file: &mut records::Lexicon) -> Corpus {
        let width = file.attributes.len();
        for (case, number) in file.cases.iter().zip(1..).filter(|(case, _)| case.values.len() != width) {
            let place = [("verb", case.verb.as_str()), ("sentence", &case.sentence)];
            self.fault(
                &place[..1 + usize::from(!case.sentence.is_empty())],
                format!("case {number} needs one value for each of the {width} attributes"),
            );
        }
        Corpus {
            attributes: take(&mut file.attributes),
            declared: take(&mut file.declared_classes),
            cases: take(&mut file.cases).into(),
            learning: file.learning,
            node_edits: take(&mut file.surgeries),
            rule_verdicts: take(&mut file.rulings),
        }
    }

    fn lattice(&mut self, file: &mut records::Lexicon) -> Lattice {
        let compounding = Compounding {
            rules: take(&mut file.action_rules),
            blocked: take(&mut file.blocked_compounds),
            adds: take(&mut file.compound_concepts),
        };
        let tests = take(&mut file.test_uses).into_iter().map(
            |records::TestUse { verb, subject, object, instrument, expected }| TestUse {
                given: Use { verb, nouns: [subject, object, instrument] },
                expected,
            },
        );
        let concepts = self.hierarchy(take(&mut file.concepts), Vec::new());
        let mut lattice = Lattice { concepts, compounding, tests: tests.collect(), ..Lattice::default() };
        for records::ConceptFacts { concept, weight, subject, object } in take(&mut file.concept_facts) {
            if lattice.weights.contains_key(&concept) || lattice.expectations.contains_key(&concept) {
                self.fault(&[("concept", concept.as_ref())], format!("the facts of “{concept}” are given twice"));
            } else if weight.is_some_and(|weight| !(0.0..=Lattice::HIGHEST_WEIGHT).contains(&weight)) {
                self.fault(
                    &[("concept", concept.as_ref())],
                    format!("a weight is a number from 0 to {}", Lattice::HIGHEST_WEIGHT),
                );
            }
            lattice.weights.extend(weight.map(|weight| (concept.clone(), weight)));
            lattice.expectations.extend(
                Some((concept, Expectation { subject, object })).filter(|(_, expectation)| !is_default(expectation)),
            );
        }
        lattice
    }

    fn word(&mut self, record: records::Word, lexicon: &mut Lexicon) {
        let records::Word {
            id,
            orthography,
            variants,
            reading,
            stem,
            language,
            part_of_speech,
            conjugation,
            alternants,
            defaults,
            lift,
            frames,
        } = record;
        if lexicon.word(&id).is_some() {
            self.fault(&[("id", id.as_ref())], format!("there are two words with the id “{id}”"));
        }
        if orthography.trim().is_empty() {
            self.fault(&[("id", id.as_ref())], "the word has no orthography".into());
        }
        let entries: Vec<Entry> = frames.into_iter().map(|frame| entry(frame, &id)).collect();
        for (place, entry) in entries.iter().enumerate() {
            if lexicon.entry(&entry.id).is_some() || entries[..place].iter().any(|earlier| earlier.id == entry.id) {
                self.fault(&[("id", entry.id.as_ref())], format!("there are two frames with the id “{}”", entry.id));
            }
        }
        let word = Word {
            id,
            orthography,
            variants,
            reading,
            stem,
            language,
            part_of_speech,
            conjugation,
            alternants,
            defaults,
            lift,
            frames: Vec::new(),
        };
        lexicon.push_word(word, entries);
    }

    fn check_entry(&mut self, entry: &Entry, lexicon: &Lexicon) {
        let base = entry.link().map(|link| (lexicon.entry(&link.base), link));
        let cause = match base {
            _ if entry.id.as_ref().trim().is_empty() => "it has no id".to_owned(),
            _ if entry.valency() > MOST_SLOTS => format!("it has more than {MOST_SLOTS} arguments"),
            _ if !entry.slot_numbers.fits(entry.valency()) => {
                "it needs one slot number for each argument, rising from 1 or more".to_owned()
            }
            Some((None, link)) => format!("its base “{}” is not in the lexicon", link.base),
            Some((Some(base), link)) if base.alternation().is_some() => {
                format!("its base “{}” is itself derived", link.base)
            }
            Some((_, link)) if !lexicon.fits(&link) => {
                format!("each of its arguments must come from a different argument of “{}”", link.base)
            }
            _ => return,
        };
        self.fault(&[("id", entry.id.as_ref())], format!("frame “{}”: {cause}", entry.id));
    }

    fn link(&mut self, base: FrameId, derived: FrameId, pairs: &[(usize, usize)]) -> Link {
        let mapping =
            Mapping::from_pairs(pairs.iter().map(|&(base, derived)| (base.wrapping_sub(1), derived.wrapping_sub(1))));
        if mapping.pairs().count() != pairs.len() {
            let cause = format!("a mapping needs positions from 1 to {MOST_SLOTS}, and each derived position once");
            self.fault(&[("base", base.as_ref()), ("derived", derived.as_ref())], cause);
        }
        Link { base, derived, mapping }
    }

    fn sample(&mut self, record: records::Sample, samples: &mut Vec<Sample>) {
        let records::Sample { id, name, source, seed, strata, items } = record;
        if samples.iter().any(|earlier| earlier.id == id) {
            self.fault(&[("id", id.as_ref())], format!("there are two samples with the id “{id}”"));
        }
        let items = items.into_iter().zip(1..).map(
            |(records::Item { subject, stratum, score, confidence, settled, labels }, number)| {
                let subject = match subject {
                    records::Subject::Alternation {
                        base,
                        derived,
                        mapping,
                        paradigm,
                        preserves_restrictions,
                        seen,
                    } => Subject::Alternation {
                        link: self.link(base, derived, &mapping),
                        paradigm,
                        preserves_restrictions,
                        seen,
                    },
                    records::Subject::Claim(claim) => Subject::Claim(claim),
                };
                let mut annotations: Vec<_> = labels
                    .into_iter()
                    .map(|records::Annotation { annotator, label, note }| Annotation { annotator, label, note })
                    .collect();
                annotations.sort_by(|a, b| a.annotator.cmp(&b.annotator));
                let faults = [
                    (!(1..=strata.len()).contains(&stratum), "its stratum is not in the sample's list"),
                    (!score.is_finite() || !confidence.is_finite(), "its score and confidence must be numbers"),
                    (
                        annotations.windows(2).any(|pair| pair[0].annotator == pair[1].annotator),
                        "one annotator has two labels",
                    ),
                ];
                for (_, cause) in faults.into_iter().filter(|fault| fault.0) {
                    self.fault(&[("id", id.as_ref())], format!("item {number} of the sample “{name}”: {cause}"));
                }
                Item { subject, stratum: stratum.saturating_sub(1), score, confidence, annotations, settled }
            },
        );
        let items = items.collect();
        samples.push(Sample { id, name, source, seed, strata, items });
    }

    /// A verdict on frames that are gone is kept: they may come back in a merge.
    fn verdict(&mut self, record: records::Verdict, lexicon: &mut Lexicon) {
        let records::Verdict { base, derived, mapping, annotator, label, seen, note } = record;
        let link = self.link(base, derived, &mapping);
        let place = [("base", link.base.as_ref()), ("derived", link.derived.as_ref())];
        let mut verdicts = lexicon.verdicts_on(&link).to_vec();
        if verdicts.iter().any(|earlier| earlier.annotator == annotator) {
            self.fault(&place, format!("“{annotator}” has two verdicts on this link"));
        } else {
            verdicts.push(Verdict { annotator, label, note, seen });
            verdicts.sort_by(|a, b| a.annotator.cmp(&b.annotator));
            lexicon.apply(Change::Verdicts(link, verdicts));
        }
    }
}

fn entry(frame: records::Frame, word: &WordId) -> Entry {
    let word = word.clone();
    match frame {
        records::Frame::Sense(records::Sense { id, slot_numbers, details, arguments }) => {
            Entry { id, word, slot_numbers, details, body: Body::Base(arguments.into()) }
        }
        records::Frame::Alternation(records::Alternation { id, base, slot_numbers, details, arguments }) => {
            let slots = arguments
                .into_iter()
                .map(|argument| DerivedSlot { from: argument.from.wrapping_sub(1), overrides: argument.overrides });
            Entry { id, word, slot_numbers, details, body: Body::Derived(Alternation { base, slots: slots.collect() }) }
        }
    }
}
