//! The file as a row of parts, which are written on all cores, and of which the journal keeps the changed ones.

use super::layout::Writer;
use crate::lexicon::{Lexicon, Link, WordId};
use rayon::prelude::*;

const START_OF_FILE: &str = "#![enable(implicit_some, unwrap_variant_newtypes)]\nLexicon(\n";
pub(super) const START_OF_WORDS: &str = "  words: [\n";
const START_OF_VERDICTS: &str = "  verdicts: [\n";
pub(super) const END_OF_LIST: &str = "  ],\n";
const END_OF_FILE: &str = ")\n";

/// Only one batch at a time is in memory twice.
const PARTS_IN_BATCH: usize = 4096;
const PARTS_IN_TASK: usize = 64;

pub fn write(lexicon: &Lexicon) -> String {
    let mut text = String::new();
    for batch in Part::all(lexicon).chunks(PARTS_IN_BATCH) {
        let texts: Vec<String> = batch.par_chunks(PARTS_IN_TASK).map(|parts| text_of(parts, lexicon)).collect();
        text.extend(texts);
    }
    text
}

fn text_of(parts: &[Part], lexicon: &Lexicon) -> String {
    let mut text = String::new();
    for part in parts {
        part.write(lexicon, &mut text);
    }
    text
}

/// A stretch of the file that can be written by itself.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Part {
    Fixed(&'static str),
    Settings,
    Word(WordId),
    Verdicts(Box<Link>),
    PendingNotes,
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
        let mut parts = vec![Self::Fixed(START_OF_FILE), Self::Settings];
        if !lexicon.word_order().is_empty() {
            parts.push(Self::Fixed(START_OF_WORDS));
            parts.extend(lexicon.word_order().iter().cloned().map(Self::Word));
            parts.push(Self::Fixed(END_OF_LIST));
        }
        if !lexicon.verdicts().is_empty() {
            parts.push(Self::Fixed(START_OF_VERDICTS));
            parts.extend(lexicon.verdicts().keys().map(|link| Self::Verdicts(link.clone().into())));
            parts.push(Self::Fixed(END_OF_LIST));
        }
        parts.extend([Self::PendingNotes, Self::RealDifferences, Self::Samples]);
        parts.extend([Self::Lattice, Self::Corpus, Self::Grammar]);
        parts.extend([Self::Classes, Self::Nouns, Self::Fixed(END_OF_FILE)]);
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
            Self::PendingNotes => a.pending_notes() == b.pending_notes(),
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
        let is_in_list = matches!(self, Self::Word(_) | Self::Verdicts(_));
        let mut out = Writer::new(text, if is_in_list { 2 } else { 1 });
        match self {
            Self::Fixed(text) => out.verbatim(text),
            Self::Settings => out.settings(lexicon.settings()),
            Self::Word(id) => {
                if let Some(word) = lexicon.word(id) {
                    out.word(word, lexicon);
                }
            }
            Self::Verdicts(link) => out.verdicts(link, lexicon.verdicts_on(link)),
            Self::PendingNotes => out.pending_notes(lexicon),
            Self::RealDifferences => out.list("real_differences", lexicon.real_differences(), Writer::record),
            Self::Samples => out.list("samples", lexicon.samples(), Writer::sample),
            Self::Lattice => out.lattice(lexicon.lattice()),
            Self::Corpus => out.corpus(lexicon.corpus()),
            Self::Grammar => out.grammar(lexicon.grammar()),
            Self::Classes => out.classes("classes", lexicon.thesaurus()),
            Self::Nouns => out.nouns(lexicon.thesaurus()),
        }
    }
}
