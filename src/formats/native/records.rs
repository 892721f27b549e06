//! The records of the file. Positions in it count from 1.

use crate::hierarchy::ClassId;
use crate::lexicon::{
    self, ActionRule, Alternant, Annotator, Argument, ArgumentOverrides, Attribute, CorpusRow, DetailOverrides,
    Details, Fingerprint, FrameId, Label, Language, LanguageCode, NamedType, NodeEdit, NodePath, Paradigm,
    PartOfSpeech, Permutation, RealDifference, Restriction, Rule, RuleVerdict, SampleId, SlotNumbers, Stratum,
    TableLayout, TestSentence, TreeOptions, WordId, is_default,
};
use crate::text::Text;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

pub fn options() -> ron::Options {
    use ron::extensions::Extensions;
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES)
}

/// Declares a record whose fields after the `;` are left out when they are empty.
macro_rules! record {
    ($name:ident { $($field:ident: $type:ty),*; $($optional:ident: $optional_type:ty,)* }) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct $name {
            $(pub $field: $type,)*
            $(
                #[serde(default, skip_serializing_if = "is_default")]
                pub $optional: $optional_type,
            )*
        }
    };
}

record!(Lexicon {
    format: u32;
    title: Text,
    description: Text,
    authors: Text,
    licence: Text,
    table: TableLayout,
    lift: Text,
    lift_package: lexicon::LiftPackage,
    conflicts: Vec<lexicon::Conflict>,
    languages: Vec<Language>,
    gloss_languages: Vec<LanguageCode>,
    parts_of_speech: Vec<lexicon::NamedPartOfSpeech>,
    types: Vec<NamedType>,
    fields: Vec<lexicon::OwnField>,
    views: Vec<lexicon::TableView>,
    published: Option<Vec<Text>>,
    corpora: Vec<lexicon::CorpusFile>,
    rejected_drafts: Vec<lexicon::VerbPattern>,
    words: Vec<Word>,
    verdicts: Vec<Verdict>,
    pending_notes: Vec<LinkNote>,
    real_differences: Vec<RealDifference>,
    samples: Vec<Sample>,
    concepts: Vec<Class>,
    concept_facts: Vec<ConceptFacts>,
    action_rules: Vec<ActionRule>,
    blocked_compounds: Vec<Text>,
    compound_concepts: Vec<ClassId>,
    test_uses: Vec<TestUse>,
    learning: TreeOptions,
    attributes: Vec<Attribute>,
    declared_classes: Vec<Text>,
    cases: Vec<CorpusRow>,
    surgeries: Vec<(NodePath, NodeEdit)>,
    rulings: Vec<(Rule, RuleVerdict)>,
    permutations: Option<Vec<Permutation>>,
    test_sentences: Vec<TestSentence>,
    classes: Vec<Class>,
    nouns: Vec<Noun>,
});

record!(Word {
    id: WordId, orthography: Text;
    citation: Text,
    variants: Vec<Text>,
    reading: Text,
    stem: Text,
    language: Option<LanguageCode>,
    part_of_speech: Option<PartOfSpeech>,
    conjugation: Text,
    alternants: Vec<Alternant>,
    defaults: Details,
    subsenses: BTreeMap<FrameId, FrameId>,
    lift: Text,
    lift_senses: Vec<FrameId>,
    frames: Vec<Frame>,
});

/// Without its frames.
impl From<lexicon::Word> for Word {
    fn from(word: lexicon::Word) -> Self {
        Self {
            id: word.id,
            orthography: word.orthography,
            citation: word.citation,
            variants: word.variants,
            reading: word.reading,
            stem: word.stem,
            language: word.language,
            part_of_speech: word.part_of_speech,
            conjugation: word.conjugation,
            alternants: word.alternants,
            defaults: word.defaults,
            subsenses: word.subsenses,
            lift: word.lift,
            lift_senses: word.lift_senses,
            frames: Vec::new(),
        }
    }
}

/// Without its frames.
impl From<Word> for lexicon::Word {
    fn from(record: Word) -> Self {
        Self {
            id: record.id,
            orthography: record.orthography,
            citation: record.citation,
            variants: record.variants,
            reading: record.reading,
            stem: record.stem,
            language: record.language,
            part_of_speech: record.part_of_speech,
            conjugation: record.conjugation,
            alternants: record.alternants,
            defaults: record.defaults,
            subsenses: record.subsenses,
            lift: record.lift,
            lift_senses: record.lift_senses,
            frames: Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Frame {
    Sense(Sense),
    Alternation(Alternation),
}

record!(Sense {
    id: FrameId;
    slot_numbers: SlotNumbers,
    details: DetailOverrides,
    arguments: Vec<Argument>,
});

record!(Alternation {
    id: FrameId, base: FrameId;
    slot_numbers: SlotNumbers,
    details: DetailOverrides,
    arguments: Vec<DerivedArgument>,
});

// It has either `from` or `added`.
record!(DerivedArgument {
    ;
    from: Option<usize>,
    merged_with: Vec<usize>,
    overrides: ArgumentOverrides,
    added: Option<Argument>,
});

record!(Verdict {
    base: FrameId, derived: FrameId, mapping: Vec<(usize, usize)>, annotator: Annotator, label: Label, seen: Fingerprint;
    note: Text,
});

record!(LinkNote {
    base: FrameId, derived: FrameId, mapping: Vec<(usize, usize)>, annotator: Annotator, note: Text;
});

record!(Sample {
    id: SampleId, name: Text, source: Text, seed: u32, strata: Vec<Stratum>;
    items: Vec<Item>,
});

record!(Item {
    subject: Subject, stratum: usize, score: f64, confidence: f64;
    settled: Option<Label>,
    pending_notes: Vec<ItemNote>,
    labels: Vec<Annotation>,
});

record!(ItemNote {
    annotator: Annotator, note: Text;
});

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Subject {
    Alternation {
        base: FrameId,
        derived: FrameId,
        mapping: Vec<(usize, usize)>,
        paradigm: Paradigm,
        preserves_restrictions: bool,
        seen: Fingerprint,
        #[serde(default, skip_serializing_if = "is_default")]
        taught: bool,
        #[serde(default, skip_serializing_if = "is_default")]
        only_in: Option<lexicon::Proposer>,
    },
    Claim(lexicon::Claim),
}

record!(Annotation {
    annotator: Annotator, label: Label;
    note: Text,
});

record!(Class {
    id: ClassId;
    label: Text,
    gloss: Text,
    is_a: Vec<ClassId>,
    part_of: Vec<ClassId>,
});

record!(ConceptFacts {
    concept: ClassId;
    weight: Option<f64>,
    subject: Vec<Restriction>,
    object: Vec<Restriction>,
});

record!(TestUse {
    verb: Text;
    subject: Text,
    object: Text,
    instrument: Text,
    expected: Vec<Text>,
});

record!(Noun {
    noun: Text;
    classes: Vec<ClassId>,
    frequency: f64,
});
