//! The clauses of the corpora as rows of numbers, by verb.

use super::line::with_spans;
use super::texts::{TextPlace, TextWriter, Texts};
use crate::drafting::{Draft, Drafter, LEAST_COUNT};
use crate::lexicon::{Clause, NounKind, Origin, Phrase, Span};
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::hash::Hash;
use std::io;
use std::mem::take;
use std::ops::Range;
use std::sync::OnceLock;

/// For a sentence whose words were not counted.
const BYTES_IN_A_WORD: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ClauseId(u32);

/// A place in [`Index::words`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Symbol(u32);

/// A verb of the corpora, as they spell it.
pub(super) struct Verb {
    pub forms: Vec<Text>,
    pub clauses: Vec<ClauseId>,
}

struct ClauseRow {
    verb: u32,
    shape: u32,
    surface: Symbol,
    sentence: u32,
    span: Span,
    /// It came with no spans, and they were looked for.
    is_span_guessed: bool,
    phrases: Range<u32>,
    particles: Range<u32>,
}

struct PhraseRow {
    shape: u32,
    noun: Symbol,
    span: Span,
    head: Span,
}

struct SentenceRow {
    /// Its source, and on the next line its text.
    place: TextPlace,
    words: u32,
    bytes: u32,
}

#[derive(Default)]
struct Rows {
    clauses: Vec<ClauseRow>,
    phrases: Vec<PhraseRow>,
    particles: Vec<Span>,
    sentences: Vec<SentenceRow>,
}

pub struct Index {
    pub(super) verbs: Vec<Verb>,
    rows: Rows,
    /// A shape is what is left of a clause or a phrase without its words and their places. There are few of them.
    clause_shapes: Vec<Clause>,
    phrase_shapes: Vec<Phrase>,
    words: Vec<Text>,
    /// For each of `words`, the phrases that it is the noun of.
    noun_counts: Vec<u32>,
    texts: Texts,
    /// In the order of their verbs.
    drafts: OnceLock<Vec<Draft>>,
    /// It makes the id of a proposal the same for as long as the index lives, and unlike that of a colleague's.
    pub(super) salt: Text,
}

/// A sentence, with the file and the id that it is cited by.
pub(super) struct Citation {
    pub source: String,
    pub text: String,
}

impl Index {
    pub fn clause_count(&self) -> usize {
        self.rows.clauses.len()
    }

    /// What an import would draft from these clauses, but for the sentences. The first call does the work.
    pub(super) fn drafts(&self) -> &[Draft] {
        self.drafts.get_or_init(|| {
            let mut drafter = Drafter::default();
            for number in 0..self.clause_count() as u32 {
                drafter.add(&self.clause(ClauseId(number)));
            }
            drafter.drafts(LEAST_COUNT)
        })
    }

    /// At most so many clauses, evenly spread.
    pub(super) fn sample(&self, most: usize) -> Vec<Clause> {
        let stride = self.clause_count().div_ceil(most).max(1);
        (0..self.clause_count() as u32).step_by(stride).map(|number| self.clause(ClauseId(number))).collect()
    }

    /// Without its id and its text.
    pub(super) fn clause(&self, id: ClauseId) -> Clause {
        let row = self.row(id);
        let phrase = |row: &PhraseRow| Phrase {
            noun: self.word(row.noun).clone(),
            span: row.span,
            head: row.head,
            ..self.phrase_shapes[row.shape as usize].clone()
        };
        Clause {
            verbs: self.verbs[row.verb as usize].forms.clone(),
            surface: self.word(row.surface).clone(),
            span: if row.is_span_guessed { Span::default() } else { row.span },
            particles: part(&self.rows.particles, &row.particles).to_vec(),
            phrases: part(&self.rows.phrases, &row.phrases).iter().map(phrase).collect(),
            ..self.clause_shapes[row.shape as usize].clone()
        }
    }

    pub(super) fn verb_span(&self, id: ClauseId) -> Span {
        self.row(id).span
    }

    /// For each phrase of a clause. A name, a number, a pronoun and a clause say little of a slot, and count as none.
    pub(super) fn common_nouns(&self, id: ClauseId) -> impl Iterator<Item = Option<Symbol>> {
        part(&self.rows.phrases, &self.row(id).phrases).iter().map(|row| {
            let is_common = self.phrase_shapes[row.shape as usize].kind == NounKind::Common;
            (is_common && !self.word(row.noun).is_empty()).then_some(row.noun)
        })
    }

    pub(super) fn word(&self, symbol: Symbol) -> &Text {
        &self.words[symbol.0 as usize]
    }

    pub(super) fn noun_count(&self, noun: Symbol) -> u32 {
        self.noun_counts[noun.0 as usize]
    }

    pub(super) fn sentence_length(&self, id: ClauseId) -> usize {
        self.sentence(id).words as usize
    }

    pub(super) fn share_before_verb(&self, id: ClauseId) -> f32 {
        self.row(id).span.start as f32 / self.sentence(id).bytes.max(1) as f32
    }

    pub(super) fn citation(&self, id: ClauseId) -> io::Result<Citation> {
        let entry = self.texts.get(self.sentence(id).place)?;
        let (source, text) = entry.split_once('\n').ok_or(io::ErrorKind::InvalidData)?;
        Ok(Citation { source: source.into(), text: text.into() })
    }

    fn row(&self, id: ClauseId) -> &ClauseRow {
        &self.rows.clauses[id.0 as usize]
    }

    fn sentence(&self, id: ClauseId) -> &SentenceRow {
        &self.rows.sentences[self.row(id).sentence as usize]
    }
}

fn part<'a, T>(items: &'a [T], range: &Range<u32>) -> &'a [T] {
    &items[range.start as usize..range.end as usize]
}

/// Numbers values in the order in which they first come.
#[derive(Default)]
struct Numbering<T>(FxHashMap<T, u32>);

impl<T: Hash + Eq> Numbering<T> {
    fn number(&mut self, value: T) -> u32 {
        let next = self.0.len() as u32;
        *self.0.entry(value).or_insert(next)
    }

    fn into_values(self) -> Vec<T> {
        let mut numbered: Vec<(T, u32)> = self.0.into_iter().collect();
        numbered.sort_unstable_by_key(|&(_, number)| number);
        numbered.into_iter().map(|(value, _)| value).collect()
    }
}

/// Takes clauses one at a time. Its errors are those of the temporary file.
pub struct IndexBuilder {
    rows: Rows,
    verbs: Numbering<Vec<Text>>,
    clause_shapes: Numbering<Clause>,
    phrase_shapes: Numbering<Phrase>,
    words: Numbering<Text>,
    texts: TextWriter,
    /// The id and the text of the sentence that the last clause was in.
    last_sentence: Option<[Text; 2]>,
}

impl IndexBuilder {
    pub fn new() -> io::Result<Self> {
        Ok(Self {
            rows: Rows::default(),
            verbs: Numbering::default(),
            clause_shapes: Numbering::default(),
            phrase_shapes: Numbering::default(),
            words: Numbering::default(),
            texts: TextWriter::new()?,
            last_sentence: None,
        })
    }

    /// `corpus` is the name that its sentence is cited by.
    pub fn add(&mut self, clause: Clause, corpus: &str) -> io::Result<()> {
        let is_span_guessed = clause.span.is_empty() && clause.origin.is_none();
        let mut clause = if is_span_guessed { with_spans(clause) } else { clause };
        let origin = clause.origin.as_mut().map(take);
        self.add_sentence(take(&mut clause.id), take(&mut clause.text), origin, corpus)?;

        let first_phrase = self.rows.phrases.len() as u32;
        for mut phrase in take(&mut clause.phrases) {
            self.rows.phrases.push(PhraseRow {
                noun: Symbol(self.words.number(take(&mut phrase.noun))),
                span: take(&mut phrase.span),
                head: take(&mut phrase.head),
                shape: self.phrase_shapes.number(phrase),
            });
        }
        let first_particle = self.rows.particles.len() as u32;
        self.rows.particles.extend(take(&mut clause.particles));

        self.rows.clauses.push(ClauseRow {
            verb: self.verbs.number(take(&mut clause.verbs)),
            surface: Symbol(self.words.number(take(&mut clause.surface))),
            sentence: self.rows.sentences.len() as u32 - 1,
            span: take(&mut clause.span),
            is_span_guessed,
            phrases: first_phrase..self.rows.phrases.len() as u32,
            particles: first_particle..self.rows.particles.len() as u32,
            shape: self.clause_shapes.number(clause),
        });
        Ok(())
    }

    fn add_sentence(&mut self, clause_id: Text, text: Text, origin: Option<Origin>, corpus: &str) -> io::Result<()> {
        let (id, words) = match origin {
            Some(origin) => (origin.sentence, origin.words),
            None => (clause_id, text.len() / BYTES_IN_A_WORD),
        };
        let sentence = [id, text];
        if self.last_sentence.as_ref() != Some(&sentence) {
            let [id, text] = &sentence;
            let source = if id.is_empty() { corpus.to_owned() } else { format!("{corpus}, {id}") };
            let place = self.texts.add(&format!("{}\n{text}", source.replace('\n', " ")))?;
            self.rows.sentences.push(SentenceRow { place, words: words as u32, bytes: text.len() as u32 });
            self.last_sentence = Some(sentence);
        }
        Ok(())
    }

    pub fn finish(self) -> io::Result<Index> {
        let verb = |forms| Verb { forms, clauses: Vec::new() };
        let mut verbs: Vec<Verb> = self.verbs.into_values().into_iter().map(verb).collect();
        for (row, number) in self.rows.clauses.iter().zip(0..) {
            verbs[row.verb as usize].clauses.push(ClauseId(number));
        }

        let words = self.words.into_values();
        let mut noun_counts = vec![0; words.len()];
        for phrase in &self.rows.phrases {
            noun_counts[phrase.noun.0 as usize] += 1;
        }
        Ok(Index {
            verbs,
            rows: self.rows,
            clause_shapes: self.clause_shapes.into_values(),
            phrase_shapes: self.phrase_shapes.into_values(),
            words,
            noun_counts,
            texts: self.texts.finish()?,
            drafts: OnceLock::new(),
            salt: crate::ids::fresh_id('i'),
        })
    }
}
