//! From the records of a file to a lexicon, with a check of all that their syntax does not ensure.

use super::records;
use crate::formats::{Error, Report, Source};
use crate::hierarchy::{Class, Hierarchy, Noun, Parent, Relation};
use crate::lexicon::{
    Alternation, Annotation, Body, Change, Compounding, Corpus, DerivedSlot, Entry, Expectation, FrameId, Grammar,
    Item, Lattice, Lexicon, Link, MOST_SLOTS, Mapping, Sample, Settings, Subject, TestUse, Use, Verdict, Word, WordId,
    are_distinct_slots, is_default, join_notes,
};
use crate::text::join;
use std::mem::take;

/// Only so many faults are traced to their lines, since each takes a search of the file.
const MOST_FAULTS: usize = 100;

pub fn lexicon(mut file: records::Lexicon, source: &Source) -> Result<Lexicon, Error> {
    let mut builder = Builder { source, report: Report::default(), faults: 0 };
    let lattice = builder.lattice(&mut file);
    let corpus = builder.corpus(&mut file);
    let grammar = builder.grammar(&mut file);
    let thesaurus = builder.hierarchy(file.classes, file.nouns);
    let settings = Settings {
        title: file.title,
        description: file.description,
        authors: file.authors,
        licence: file.licence,
        languages: file.languages,
        gloss_languages: file.gloss_languages,
        parts_of_speech: file.parts_of_speech,
        types: file.types,
        fields: file.fields,
        table: file.table,
        lift: file.lift,
        lift_package: file.lift_package,
        conflicts: file.conflicts,
        views: file.views,
        published: file.published,
        corpora: file.corpora,
        rejected_drafts: file.rejected_drafts.into_iter().collect(),
    };

    let mut lexicon = Lexicon::new(settings, thesaurus);
    lexicon.apply(Change::Lattice(Box::new(lattice)));
    lexicon.apply(Change::Corpus(corpus.into()));
    lexicon.apply(Change::Grammar(grammar.into()));
    for word in file.words {
        builder.add_word(word, &mut lexicon);
    }
    // A repeated id would make sound frames look broken.
    builder.report.check()?;

    for entry in lexicon.unordered_entries() {
        if let Some(cause) = fault_of_entry(entry, &lexicon) {
            builder.fault_at_id(&entry.id, format!("frame “{}”: {cause}", entry.id));
        }
    }
    for verdict in file.verdicts {
        builder.add_verdict(verdict, &mut lexicon);
    }
    for note in file.pending_notes {
        builder.add_pending_note(note, &mut lexicon);
    }
    lexicon.apply(Change::RealDifferences(file.real_differences.into()));
    lexicon.apply(Change::Samples(builder.samples(file.samples).into()));
    builder.report.check()?;
    Ok(lexicon)
}

struct Builder<'a> {
    source: &'a Source,
    report: Report,
    faults: usize,
}

impl Builder<'_> {
    /// Reports at the last line that has all these `field: "value"` pairs. For a repeated id, that is the repeat.
    fn fault(&mut self, fields: &[(&str, &str)], cause: String) {
        self.faults += 1;
        if self.faults > MOST_FAULTS {
            return;
        }

        let marks: Vec<_> = fields.iter().map(|(field, value)| format!("{field}: {}", quoted(value))).collect();
        let lines = self.source.text.lines().zip(1..);
        let last = lines.filter(|(text, _)| marks.iter().all(|mark| text.contains(mark))).last();
        self.report.fault(&self.source.path, last.map(|(_, line)| line), cause);
    }

    fn fault_at_id(&mut self, id: &impl AsRef<str>, cause: String) {
        self.fault(&[("id", id.as_ref())], cause);
    }

    fn hierarchy(&mut self, classes: Vec<records::Class>, nouns: Vec<records::Noun>) -> Hierarchy {
        let mut hierarchy = Hierarchy::default();
        for records::Class { id, label, gloss, is_a, part_of } in classes {
            let kinds = is_a.into_iter().map(|class| Parent { class, relation: Relation::IsA });
            let wholes = part_of.into_iter().map(|class| Parent { class, relation: Relation::HasA });
            let class = Class { label, gloss, parents: kinds.chain(wholes).collect() };
            if hierarchy.classes.insert(id.clone(), class).is_some() {
                self.fault_at_id(&id, format!("there are two classes with the id “{id}”"));
            }
        }
        self.check_parents(&hierarchy);

        for records::Noun { noun, classes, frequency } in nouns {
            let place = [("noun", noun.as_str())];
            if !Noun::is_frequency(frequency) {
                self.fault(&place, format!("{frequency} is not a frequency: it must be a number, 0 or more"));
            }
            if hierarchy.nouns.insert(noun.clone(), Noun { classes, frequency }).is_some() {
                self.fault(&place, format!("the noun “{noun}” is listed twice"));
            }
        }
        hierarchy
    }

    fn check_parents(&mut self, hierarchy: &Hierarchy) {
        for id in hierarchy.classes.keys() {
            for parent in hierarchy.parents(id) {
                if !hierarchy.classes.contains_key(parent) {
                    self.fault_at_id(id, format!("the parent “{parent}” is not in the same list"));
                }
            }
        }
        if let Some(cycle) = hierarchy.find_cycle() {
            self.fault_at_id(&cycle[0], hierarchy.describe_cycle(&cycle));
        }
    }

    fn grammar(&mut self, file: &mut records::Lexicon) -> Grammar {
        for permutation in file.permutations.iter().flatten() {
            if !permutation.cost.is_finite() {
                self.fault(&[("name", permutation.name.as_ref())], "a cost must be a number".to_owned());
            }
        }
        Grammar { permutations: file.permutations.take(), tests: take(&mut file.test_sentences).into() }
    }

    fn corpus(&mut self, file: &mut records::Lexicon) -> Corpus {
        let width = file.attributes.len();
        for (case, number) in file.cases.iter().zip(1..) {
            if case.values.len() != width {
                let mut place = vec![("verb", case.verb.as_str())];
                if !case.sentence.is_empty() {
                    place.push(("sentence", &case.sentence));
                }
                self.fault(&place, format!("case {number} needs one value for each of the {width} attributes"));
            }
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
        let tests = take(&mut file.test_uses).into_iter().map(test_use).collect();
        let concepts = self.hierarchy(take(&mut file.concepts), Vec::new());

        let mut lattice = Lattice { concepts, compounding, tests, ..Lattice::default() };
        for facts in take(&mut file.concept_facts) {
            self.add_concept_facts(facts, &mut lattice);
        }
        lattice
    }

    fn add_concept_facts(&mut self, facts: records::ConceptFacts, lattice: &mut Lattice) {
        let records::ConceptFacts { concept, weight, subject, object } = facts;
        let place = [("concept", concept.as_ref())];
        if lattice.weights.contains_key(&concept) || lattice.expectations.contains_key(&concept) {
            self.fault(&place, format!("the facts of “{concept}” are given twice"));
        } else if weight.is_some_and(|weight| !(0.0..=Lattice::HIGHEST_WEIGHT).contains(&weight)) {
            self.fault(&place, format!("a weight is a number from 0 to {}", Lattice::HIGHEST_WEIGHT));
        }

        if let Some(weight) = weight {
            lattice.weights.insert(concept.clone(), weight);
        }
        let expectation = Expectation { subject, object };
        if !is_default(&expectation) {
            lattice.expectations.insert(concept, expectation);
        }
    }

    fn add_word(&mut self, mut record: records::Word, lexicon: &mut Lexicon) {
        let frames = take(&mut record.frames);
        let word = Word::from(record);
        if lexicon.word(&word.id).is_some() {
            self.fault_at_id(&word.id, format!("there are two words with the id “{}”", word.id));
        }
        if word.orthography.trim().is_empty() {
            self.fault_at_id(&word.id, "the word has no orthography".into());
        }

        let entries: Vec<Entry> = frames.into_iter().map(|frame| self.entry(frame, word.id.clone())).collect();
        for (place, entry) in entries.iter().enumerate() {
            if lexicon.entry(&entry.id).is_some() || entries[..place].iter().any(|earlier| earlier.id == entry.id) {
                self.fault_at_id(&entry.id, format!("there are two frames with the id “{}”", entry.id));
            }
        }
        lexicon.push_word(word, entries);
    }

    fn entry(&mut self, frame: records::Frame, word: WordId) -> Entry {
        match frame {
            records::Frame::Sense(records::Sense { id, slot_numbers, details, arguments }) => {
                Entry { id, word, slot_numbers, details, body: Body::Base(arguments.into()) }
            }
            records::Frame::Alternation(records::Alternation { id, base, slot_numbers, details, arguments }) => {
                let count = arguments.len();
                let slots: Vec<DerivedSlot> = arguments.into_iter().filter_map(derived_slot).collect();
                if slots.len() < count {
                    let cause = "each of its arguments needs either `from`, or `added` and nothing else";
                    self.fault_at_id(&id, format!("frame “{id}”: {cause}"));
                }
                Entry { id, word, slot_numbers, details, body: Body::Derived(Alternation { base, slots }) }
            }
        }
    }

    fn link(&mut self, base: FrameId, derived: FrameId, pairs: &[(usize, usize)]) -> Link {
        let mapping = Mapping::from_pairs(pairs.iter().map(|&(base, derived)| (index(base), index(derived))));
        if mapping.pairs().count() != pairs.len() {
            let cause = format!("a mapping needs positions from 1 to {MOST_SLOTS}, and each base position once");
            self.fault(&[("base", base.as_ref()), ("derived", derived.as_ref())], cause);
        }
        Link { base, derived, mapping }
    }

    /// A verdict on frames that are gone is kept: they may come back in a merge.
    fn add_verdict(&mut self, record: records::Verdict, lexicon: &mut Lexicon) {
        let records::Verdict { base, derived, mapping, annotator, label, seen, note } = record;
        let link = self.link(base, derived, &mapping);
        let mut verdicts = lexicon.verdicts_on(&link).to_vec();
        if verdicts.iter().any(|earlier| earlier.annotator == annotator) {
            let place = [("base", link.base.as_ref()), ("derived", link.derived.as_ref())];
            self.fault(&place, format!("“{annotator}” has two verdicts on this link"));
            return;
        }

        verdicts.push(Verdict { annotator, label, note, seen });
        verdicts.sort_by(|a, b| a.annotator.cmp(&b.annotator));
        lexicon.apply(Change::Verdicts(link, verdicts));
    }

    /// A merge can bring together an annotator's pending note and her verdict. The note then joins the verdict.
    fn add_pending_note(&mut self, record: records::LinkNote, lexicon: &mut Lexicon) {
        let records::LinkNote { base, derived, mapping, annotator, note } = record;
        let link = self.link(base, derived, &mapping);
        lexicon.apply(lexicon.change_to_add_note(&link, &annotator, &note));
    }

    fn samples(&mut self, records: Vec<records::Sample>) -> Vec<Sample> {
        let mut samples: Vec<Sample> = Vec::new();
        for record in records {
            if samples.iter().any(|earlier| earlier.id == record.id) {
                self.fault_at_id(&record.id, format!("there are two samples with the id “{}”", record.id));
            }
            samples.push(self.sample(record));
        }
        samples
    }

    fn sample(&mut self, record: records::Sample) -> Sample {
        let records::Sample { id, name, source, seed, strata, items: item_records } = record;
        let mut items = Vec::with_capacity(item_records.len());
        for (record, number) in item_records.into_iter().zip(1..) {
            let item = self.item(record);
            for cause in faults_of_item(&item, strata.len()) {
                self.fault_at_id(&id, format!("item {number} of the sample “{name}”: {cause}"));
            }
            items.push(item);
        }
        Sample { id, name, source, seed, strata, items: items.into() }
    }

    fn item(&mut self, record: records::Item) -> Item {
        let records::Item { subject, stratum, score, confidence, settled, pending_notes, labels } = record;
        let subject = match subject {
            records::Subject::Alternation {
                base,
                derived,
                mapping,
                paradigm,
                preserves_restrictions,
                seen,
                taught,
                only_in,
            } => {
                let link = self.link(base, derived, &mapping);
                Subject::Alternation { link, paradigm, preserves_restrictions, seen, is_taught: taught, only_in }
            }
            records::Subject::Claim(claim) => Subject::Claim(claim),
        };

        let annotation = |records::Annotation { annotator, label, note }| Annotation { annotator, label, note };
        let mut annotations: Vec<_> = labels.into_iter().map(annotation).collect();
        annotations.sort_by(|a, b| a.annotator.cmp(&b.annotator));

        let stratum = index(stratum);
        let mut item = Item { subject, stratum, score, confidence, annotations, pending_notes: Vec::new(), settled };
        for records::ItemNote { annotator, note } in pending_notes {
            item.set_note(&annotator, join_notes(item.note(&annotator), &note));
        }
        item
    }
}

/// The file counts from 1. A 0 becomes an index that is out of every range, and so is refused.
fn index(position: usize) -> usize {
    position.wrapping_sub(1)
}

pub(super) fn quoted(text: &str) -> String {
    ron::to_string(text).expect("RON can write any string")
}

fn test_use(record: records::TestUse) -> TestUse {
    let records::TestUse { verb, subject, object, instrument, expected } = record;
    TestUse { given: Use { verb, nouns: [subject, object, instrument] }, expected }
}

/// `None` unless the argument is either added or comes from the base.
fn derived_slot(record: records::DerivedArgument) -> Option<DerivedSlot> {
    let records::DerivedArgument { from, merged_with, overrides, added } = record;
    match (from, added) {
        (Some(from), None) => {
            Some(DerivedSlot { sources: [from].into_iter().chain(merged_with).map(index).collect(), overrides })
        }
        (None, Some(argument)) if merged_with.is_empty() && is_default(&overrides) => {
            Some(DerivedSlot::new(&argument, Vec::new(), &[]))
        }
        _ => None,
    }
}

fn fault_of_entry(entry: &Entry, lexicon: &Lexicon) -> Option<String> {
    if entry.id.as_ref().trim().is_empty() {
        return Some("it has no id".to_owned());
    }
    if entry.valency() > MOST_SLOTS {
        return Some(format!("it has more than {MOST_SLOTS} arguments"));
    }
    if !entry.slot_numbers.fits(entry.valency()) {
        return Some("it needs one slot number for each argument, rising from 1 or more".to_owned());
    }
    fault_of_alternation(&entry.id, entry.alternation()?, lexicon)
}

fn fault_of_alternation(id: &FrameId, alternation: &Alternation, lexicon: &Lexicon) -> Option<String> {
    let Some(base) = lexicon.entry(&alternation.base) else {
        return Some(format!("its base “{}” is not in the lexicon", alternation.base));
    };

    if let Some(steps) = lexicon.ancestors(id).position(|ancestor| ancestor == id) {
        let bases = lexicon.ancestors(id).take(steps + 1).map(|base| format!("“{base}”"));
        return Some(format!("its bases form a cycle: it derives from {}", join(bases, ", which derives from ")));
    }

    let sources: Vec<usize> = alternation.slots.iter().flat_map(|slot| &slot.sources).copied().collect();
    if !are_distinct_slots(&sources, base.valency()) {
        return Some(format!("each position that it takes from “{}” must name a different argument there", base.id));
    }
    None
}

fn faults_of_item(item: &Item, strata: usize) -> Vec<&'static str> {
    let mut faults = Vec::new();
    if item.stratum >= strata {
        faults.push("its stratum is not in the sample's list");
    }
    if !item.score.is_finite() || !item.confidence.is_finite() {
        faults.push("its score and confidence must be numbers");
    }
    if item.annotations.windows(2).any(|pair| pair[0].annotator == pair[1].annotator) {
        faults.push("one annotator has two labels");
    }
    faults
}
