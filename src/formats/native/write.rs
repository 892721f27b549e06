//! From each part of a lexicon to its records.

use super::layout::Writer;
use super::{FORMAT_VERSION, records};
use crate::hierarchy::{Class, ClassId, Hierarchy, Relation};
use crate::lexicon::{
    Annotation, Body, Corpus, DerivedSlot, Entry, Expectation, Grammar, Item, Lattice, Lexicon, Link, Mapping,
    PendingNote, Sample, Settings, Subject, TestUse, Verdict, Word,
};
use crate::lists::sorted_set;

impl Writer<'_> {
    pub fn settings(&mut self, settings: &Settings) {
        self.field("format", &FORMAT_VERSION);
        self.field("title", &settings.title);
        self.field("description", &settings.description);
        self.field("authors", &settings.authors);
        self.field("licence", &settings.licence);
        self.field("table", &settings.table);
        self.field("lift", &settings.lift);
        self.field("lift_package", &settings.lift_package);
        self.list("conflicts", &settings.conflicts, Self::record);
        self.list("languages", &settings.languages, Self::long_record);
        self.field("gloss_languages", &settings.gloss_languages);
        self.list("parts_of_speech", &settings.parts_of_speech, Self::record);
        self.list("types", &settings.types, Self::record);
        self.list("fields", &settings.fields, Self::record);
        self.list("views", &settings.views, Self::record);
        self.field("published", &settings.published);
        self.list("corpora", &settings.corpora, Self::record);
        self.list("rejected_drafts", &settings.rejected_drafts, Self::record);
    }

    pub fn word(&mut self, word: &Word, lexicon: &Lexicon) {
        let entries = word.frames.iter().filter_map(|id| lexicon.entry(id));
        self.record_with_list(records::Word::from(word.clone()), "frames", entries, |out, entry| out.entry(entry));
    }

    fn entry(&mut self, entry: &Entry) {
        let id = entry.id.clone();
        let slot_numbers = entry.slot_numbers.clone();
        let details = entry.details.clone();
        match &entry.body {
            Body::Base(arguments) => {
                let head = records::Sense { id, slot_numbers, details, arguments: Vec::new() };
                self.record_with_list(records::Frame::Sense(head), "arguments", arguments.iter(), Self::record);
            }
            Body::Derived(alternation) => {
                let base = alternation.base.clone();
                let head = records::Alternation { id, base, slot_numbers, details, arguments: Vec::new() };
                let arguments = alternation.slots.iter().map(derived_argument);
                self.record_with_list(records::Frame::Alternation(head), "arguments", arguments, Self::record);
            }
        }
    }

    pub fn verdicts(&mut self, link: &Link, verdicts: &[Verdict]) {
        for Verdict { annotator, label, note, seen } in verdicts.iter().cloned() {
            self.record(records::Verdict {
                base: link.base.clone(),
                derived: link.derived.clone(),
                mapping: positions(link.mapping),
                annotator,
                label,
                seen,
                note,
            });
        }
    }

    pub fn pending_notes(&mut self, lexicon: &Lexicon) {
        let mut records = Vec::new();
        for (link, notes) in lexicon.pending_notes() {
            for PendingNote { annotator, note } in notes.iter().cloned() {
                records.push(records::LinkNote {
                    base: link.base.clone(),
                    derived: link.derived.clone(),
                    mapping: positions(link.mapping),
                    annotator,
                    note,
                });
            }
        }
        self.list("pending_notes", records, Self::record);
    }

    pub fn sample(&mut self, sample: &Sample) {
        let Sample { id, name, source, seed, strata, items } = sample.clone();
        let head = records::Sample { id, name, source, seed, strata, items: Vec::new() };
        self.record_with_list(head, "items", items, Self::item);
    }

    fn item(&mut self, item: Item) {
        let note = |PendingNote { annotator, note }| records::ItemNote { annotator, note };
        let head = records::Item {
            subject: subject_record(item.subject),
            stratum: item.stratum + 1,
            score: item.score,
            confidence: item.confidence,
            settled: item.settled,
            pending_notes: item.pending_notes.into_iter().map(note).collect(),
            labels: Vec::new(),
        };
        let label = |Annotation { annotator, label, note }| records::Annotation { annotator, label, note };
        self.record_with_list(head, "labels", item.annotations.into_iter().map(label), Self::record);
    }

    pub fn lattice(&mut self, lattice: &Lattice) {
        self.classes("concepts", &lattice.concepts);

        let with_facts = sorted_set(lattice.weights.keys().chain(lattice.expectations.keys()));
        let facts = with_facts.into_iter().map(|concept| concept_facts(concept, lattice));
        self.list("concept_facts", facts, Self::record);

        self.list("action_rules", &lattice.compounding.rules, Self::record);
        self.field("blocked_compounds", &lattice.compounding.blocked);
        self.field("compound_concepts", &lattice.compounding.adds);
        self.list("test_uses", lattice.tests.iter().cloned().map(test_use_record), Self::record);
    }

    pub fn corpus(&mut self, corpus: &Corpus) {
        self.field("learning", &corpus.learning);
        self.list("attributes", &corpus.attributes, Self::record);
        self.field("declared_classes", &corpus.declared);
        self.list("cases", &corpus.cases, Self::record);
        self.list("surgeries", &corpus.node_edits, Self::record);
        self.list("rulings", &corpus.rule_verdicts, Self::record);
    }

    pub fn grammar(&mut self, grammar: &Grammar) {
        match &grammar.permutations {
            Some(codes) if !codes.is_empty() => self.list("permutations", codes, Self::record),
            none_or_empty => self.field("permutations", none_or_empty),
        }
        self.list("test_sentences", &grammar.tests, Self::record);
    }

    pub fn classes(&mut self, name: &str, hierarchy: &Hierarchy) {
        self.list(name, hierarchy.classes.iter().map(|(id, class)| class_record(id, class)), Self::record);
    }

    pub fn nouns(&mut self, thesaurus: &Hierarchy) {
        let nouns = thesaurus.nouns.iter().map(|(name, noun)| records::Noun {
            noun: name.clone(),
            classes: noun.classes.clone(),
            frequency: noun.frequency,
        });
        self.list("nouns", nouns, Self::record);
    }
}

fn derived_argument(slot: &DerivedSlot) -> records::DerivedArgument {
    let mut sources = slot.sources.iter().map(|position| position + 1);
    let from = sources.next();
    let merged_with = sources.collect();
    if from.is_some() {
        records::DerivedArgument { from, merged_with, overrides: slot.overrides.clone(), added: None }
    } else {
        records::DerivedArgument { from, merged_with, overrides: Default::default(), added: Some(slot.argument(&[])) }
    }
}

fn positions(mapping: Mapping) -> Vec<(usize, usize)> {
    mapping.pairs().map(|(base, derived)| (base + 1, derived + 1)).collect()
}

fn subject_record(subject: Subject) -> records::Subject {
    match subject {
        Subject::Alternation { link, paradigm, preserves_restrictions, seen, is_taught, only_in } => {
            records::Subject::Alternation {
                base: link.base,
                derived: link.derived,
                mapping: positions(link.mapping),
                paradigm,
                preserves_restrictions,
                seen,
                taught: is_taught,
                only_in,
            }
        }
        Subject::Claim(claim) => records::Subject::Claim(claim),
    }
}

fn concept_facts(concept: &ClassId, lattice: &Lattice) -> records::ConceptFacts {
    let Expectation { subject, object } = lattice.expectations.get(concept).cloned().unwrap_or_default();
    records::ConceptFacts { concept: concept.clone(), weight: lattice.weights.get(concept).copied(), subject, object }
}

fn test_use_record(test: TestUse) -> records::TestUse {
    let [subject, object, instrument] = test.given.nouns;
    records::TestUse { verb: test.given.verb, subject, object, instrument, expected: test.expected }
}

fn class_record(id: &ClassId, class: &Class) -> records::Class {
    let parents = |relation| {
        class.parents.iter().filter(|parent| parent.relation == relation).map(|parent| parent.class.clone()).collect()
    };
    records::Class {
        id: id.clone(),
        label: class.label.clone(),
        gloss: class.gloss.clone(),
        is_a: parents(Relation::IsA),
        part_of: parents(Relation::HasA),
    }
}
