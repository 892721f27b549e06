use super::FORMAT_VERSION;
use super::records::{self, options};
use crate::hierarchy::{Class, ClassId, Hierarchy, Relation};
use crate::lexicon::{
    Body, Corpus, Entry, Expectation, Grammar, Language, Lattice, Lexicon, Link, Mapping, Sample, Settings, Subject,
    Verdict, Word, WordId,
};
use rayon::prelude::*;
use serde::Serialize;

pub fn write(lexicon: &Lexicon) -> String {
    let texts = |parts: &[Part]| {
        let mut text = String::new();
        parts.iter().for_each(|part| part.write(lexicon, &mut text));
        text
    };
    let (parts, mut text) = (Part::all(lexicon), String::new());
    // In batches, so that the text is never in memory twice.
    for batch in parts.chunks(4096) {
        text.extend(batch.par_chunks(64).map(texts).collect::<Vec<_>>());
    }
    text
}

pub(super) const WORDS: &str = "  words: [\n";
pub(super) const END_OF_LIST: &str = "  ],\n";

/// A stretch of the file that can be written by itself.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Part {
    Fixed(&'static str),
    Settings,
    Word(WordId),
    Verdicts(Box<Link>),
    RealDifferences,
    Samples,
    Lattice,
    Corpus,
    Grammar,
    Classes,
    Nouns,
}

impl Part {
    /// In the order of the file.
    pub fn all(lexicon: &Lexicon) -> Vec<Self> {
        use Part::*;
        let mut parts = vec![Fixed("#![enable(implicit_some, unwrap_variant_newtypes)]\nLexicon(\n"), Settings];
        let mut list = |heading, items: Vec<Self>| {
            if !items.is_empty() {
                parts.extend([Fixed(heading)].into_iter().chain(items).chain([Fixed(END_OF_LIST)]));
            }
        };
        list(WORDS, lexicon.word_order().iter().cloned().map(Word).collect());
        list("  verdicts: [\n", lexicon.verdicts().keys().map(|link| Verdicts(link.clone().into())).collect());
        parts.extend([RealDifferences, Samples, Lattice, Corpus, Grammar, Classes, Nouns, Fixed(")\n")]);
        parts
    }

    /// Whether two snapshots of one lexicon share this part, and so give it the same text.
    pub fn is_shared(&self, a: &Lexicon, b: &Lexicon) -> bool {
        match self {
            Self::Fixed(_) => true,
            Self::Settings => a.settings() == b.settings(),
            Self::Word(id) => {
                let mut frames = a.word(id).into_iter().flat_map(|word| &word.frames);
                a.word(id) == b.word(id) && frames.all(|frame| a.entry(frame) == b.entry(frame))
            }
            Self::Verdicts(link) => a.verdicts_on(link) == b.verdicts_on(link),
            Self::RealDifferences => a.real_differences() == b.real_differences(),
            Self::Samples => std::ptr::eq(a.samples(), b.samples()),
            Self::Lattice => std::ptr::eq(a.lattice(), b.lattice()),
            Self::Corpus => std::ptr::eq(a.corpus(), b.corpus()),
            Self::Grammar => std::ptr::eq(a.grammar(), b.grammar()),
            Self::Classes => a.thesaurus().classes.ptr_eq(&b.thesaurus().classes),
            Self::Nouns => a.thesaurus().nouns.ptr_eq(&b.thesaurus().nouns),
        }
    }

    pub fn write(&self, lexicon: &Lexicon, text: &mut String) {
        let is_item = matches!(self, Self::Word(_) | Self::Verdicts(_));
        let mut out = Writer { text: std::mem::take(text), depth: 1 + usize::from(is_item) };
        match self {
            Self::Fixed(text) => out.text.push_str(text),
            Self::Settings => out.settings(lexicon.settings()),
            Self::Word(id) => lexicon.word(id).into_iter().for_each(|word| out.word(word, lexicon)),
            Self::Verdicts(link) => {
                lexicon.verdicts_on(link).iter().for_each(|verdict| out.record(verdict_record(link, verdict)))
            }
            Self::RealDifferences => out.list("real_differences", lexicon.real_differences(), Writer::record),
            Self::Samples => out.list("samples", lexicon.samples(), Writer::sample),
            Self::Lattice => out.lattice(lexicon.lattice()),
            Self::Corpus => out.corpus(lexicon.corpus()),
            Self::Grammar => out.grammar(lexicon.grammar()),
            Self::Classes => out.classes("classes", lexicon.thesaurus()),
            Self::Nouns => {
                let nouns = lexicon.thesaurus().nouns.iter().map(|(name, noun)| records::Noun {
                    noun: name.clone(),
                    classes: noun.classes.clone(),
                    frequency: noun.frequency,
                });
                out.list("nouns", nouns, Writer::record);
            }
        }
        *text = out.text;
    }
}

/// Lays records out one to a line. RON's own printer can only break all lines at a given depth.
struct Writer {
    text: String,
    depth: usize,
}

impl Writer {
    fn indent(&mut self) {
        self.text.extend(std::iter::repeat_n("  ", self.depth));
    }

    fn value(&mut self, value: &impl Serialize, lines_deep: usize) {
        let config = ron::ser::PrettyConfig::new().depth_limit(lines_deep).indentor("  ").new_line("\n");
        // Our records hold nothing that RON cannot write, and a string takes all that it is given.
        let _ = options().to_writer_pretty(&mut self.text, value, config);
    }

    fn field<T: Serialize + Default + PartialEq>(&mut self, name: &str, value: &T) {
        if *value != T::default() {
            self.text.extend(["  ", name, ": "]);
            self.value(value, 0);
            self.text.push_str(",\n");
        }
    }

    fn record(&mut self, record: impl Serialize) {
        self.indent();
        self.value(&record, 0);
        self.text.push_str(",\n");
    }

    fn items<T>(&mut self, items: impl Iterator<Item = T>, mut write: impl FnMut(&mut Self, T)) {
        self.text.push_str(": [\n");
        self.depth += 1;
        items.for_each(|item| write(self, item));
        self.depth -= 1;
        self.indent();
        self.text.push(']');
    }

    fn list<T>(&mut self, name: &str, items: impl IntoIterator<Item = T>, write: impl FnMut(&mut Self, T)) {
        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            self.text.extend(["  ", name]);
            self.items(items, write);
            self.text.push_str(",\n");
        }
    }

    /// A record on one line, and below it the items of its last field, which `head` leaves empty.
    fn nested<T>(
        &mut self,
        head: impl Serialize,
        name: &str,
        items: impl IntoIterator<Item = T>,
        write: impl FnMut(&mut Self, T),
    ) {
        let mut items = items.into_iter().peekable();
        self.record(head);
        if items.peek().is_some() {
            self.text.truncate(self.text.len() - "),\n".len());
            self.text.extend([", ", name]);
            self.items(items, write);
            self.text.push_str("),\n");
        }
    }

    fn settings(&mut self, settings: &Settings) {
        self.field("format", &FORMAT_VERSION);
        self.field("title", &settings.title);
        self.field("description", &settings.description);
        self.field("table", &settings.table);
        self.field("lift", &settings.lift);
        self.list("conflicts", &settings.conflicts, Self::record);
        self.list("languages", &settings.languages, Self::language);
        self.list("types", &settings.types, Self::record);
    }

    fn grammar(&mut self, grammar: &Grammar) {
        match &grammar.permutations {
            Some(codes) if !codes.is_empty() => self.list("permutations", codes, Self::record),
            none_or_empty => self.field("permutations", none_or_empty),
        }
        self.list("test_sentences", &grammar.tests, Self::record);
    }

    fn classes(&mut self, name: &str, hierarchy: &Hierarchy) {
        self.list(name, hierarchy.classes.iter().map(|(id, class)| class_record(id, class)), Self::record);
    }

    fn language(&mut self, language: &Language) {
        let start = self.text.len();
        self.value(language, 2);
        for line in (self.text.split_off(start) + ",").lines() {
            self.indent();
            self.text.extend([line, "\n"]);
        }
    }

    fn word(&mut self, word: &Word, lexicon: &Lexicon) {
        let Word {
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
        } = word.clone();
        let head = records::Word {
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
        self.nested(head, "frames", frames.iter().filter_map(|id| lexicon.entry(id)), |out, entry| out.entry(entry));
    }

    fn corpus(&mut self, corpus: &Corpus) {
        self.field("learning", &corpus.learning);
        self.list("attributes", &corpus.attributes, Self::record);
        self.field("declared_classes", &corpus.declared);
        self.list("cases", &corpus.cases, Self::record);
        self.list("surgeries", &corpus.node_edits, Self::record);
        self.list("rulings", &corpus.rule_verdicts, Self::record);
    }

    fn lattice(&mut self, lattice: &Lattice) {
        self.classes("concepts", &lattice.concepts);
        let facts = crate::lists::sorted_set(lattice.weights.keys().chain(lattice.expectations.keys()))
            .into_iter()
            .map(|concept| {
                let Expectation { subject, object } = lattice.expectations.get(concept).cloned().unwrap_or_default();
                records::ConceptFacts {
                    concept: concept.clone(),
                    weight: lattice.weights.get(concept).copied(),
                    subject,
                    object,
                }
            });
        self.list("concept_facts", facts, Self::record);
        self.list("action_rules", &lattice.compounding.rules, Self::record);
        self.field("blocked_compounds", &lattice.compounding.blocked);
        self.field("compound_concepts", &lattice.compounding.adds);
        let tests = lattice.tests.iter().cloned().map(|test| {
            let [subject, object, instrument] = test.given.nouns;
            records::TestUse { verb: test.given.verb, subject, object, instrument, expected: test.expected }
        });
        self.list("test_uses", tests, Self::record);
    }

    fn sample(&mut self, sample: &Sample) {
        let Sample { id, name, source, seed, strata, items } = sample.clone();
        self.nested(
            records::Sample { id, name, source, seed, strata, items: Vec::new() },
            "items",
            items,
            |out, item| {
                let subject = match item.subject {
                    Subject::Alternation {
                        link: Link { base, derived, mapping },
                        paradigm,
                        preserves_restrictions,
                        seen,
                    } => records::Subject::Alternation {
                        base,
                        derived,
                        mapping: positions(mapping),
                        paradigm,
                        preserves_restrictions,
                        seen,
                    },
                    Subject::Claim(claim) => records::Subject::Claim(claim),
                };
                let (stratum, score, confidence, settled) =
                    (item.stratum + 1, item.score, item.confidence, item.settled);
                let labels = item.annotations.into_iter().map(|said| records::Annotation {
                    annotator: said.annotator,
                    label: said.label,
                    note: said.note,
                });
                out.nested(
                    records::Item { subject, stratum, score, confidence, settled, labels: Vec::new() },
                    "labels",
                    labels,
                    Self::record,
                );
            },
        );
    }

    fn entry(&mut self, entry: &Entry) {
        let (id, slot_numbers, details) = (entry.id.clone(), entry.slot_numbers.clone(), entry.details.clone());
        match &entry.body {
            Body::Base(arguments) => {
                let head = records::Sense { id, slot_numbers, details, arguments: Vec::new() };
                self.nested(records::Frame::Sense(head), "arguments", arguments.iter(), Self::record);
            }
            Body::Derived(alternation) => {
                let head = records::Alternation {
                    id,
                    base: alternation.base.clone(),
                    slot_numbers,
                    details,
                    arguments: Vec::new(),
                };
                let slots = alternation.slots.iter();
                let arguments = slots
                    .map(|slot| records::DerivedArgument { from: slot.from + 1, overrides: slot.overrides.clone() });
                self.nested(records::Frame::Alternation(head), "arguments", arguments, Self::record);
            }
        }
    }
}

fn positions(mapping: Mapping) -> Vec<(usize, usize)> {
    mapping.pairs().map(|(base, derived)| (base + 1, derived + 1)).collect()
}

fn verdict_record(link: &Link, verdict: &Verdict) -> records::Verdict {
    let Verdict { annotator, label, note, seen } = verdict.clone();
    let mapping = positions(link.mapping);
    records::Verdict { base: link.base.clone(), derived: link.derived.clone(), mapping, annotator, label, seen, note }
}

fn class_record(id: &ClassId, class: &Class) -> records::Class {
    let parents = |relation| {
        class.parents.iter().filter(|parent| parent.relation == relation).map(|parent| parent.class.clone()).collect()
    };
    let (label, gloss) = (class.label.clone(), class.gloss.clone());
    records::Class { id: id.clone(), label, gloss, is_a: parents(Relation::IsA), part_of: parents(Relation::HasA) }
}
