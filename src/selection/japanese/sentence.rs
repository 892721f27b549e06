//! A sentence as its clauses, however it was written, and the corrections that a user can make to it.

use super::analyser::{Analyser, Ipadic};
use super::segmentation::{is_segmented, read_clause};
use super::syntax::{Parser, sentences};
use crate::lexicon::{Clause, Lexicon, PartOfSpeech, Phrase, TestSentence};
use crate::selection::Selector;
use crate::text::{Text, compose};
use rayon::prelude::*;
use std::sync::Arc;

/// What a clause is to its sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ClauseKind {
    Main,
    Coordinate,
    Subordinate,
    Quoted,
    /// With its head noun.
    Relative(Text),
    /// With the noun whose content, time or reason it gives.
    Content(Text),
}

impl ClauseKind {
    pub fn name(&self) -> String {
        match self {
            Self::Main => "main clause".into(),
            Self::Coordinate => "coordinate clause".into(),
            Self::Subordinate => "subordinate clause".into(),
            Self::Quoted => "quoted clause".into(),
            Self::Relative(head) => format!("relative clause of {head}"),
            Self::Content(noun) => format!("clause before {noun}"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct SentenceClause {
    pub clause: Clause,
    pub kind: ClauseKind,
}

#[derive(Clone, Debug, Default)]
pub struct Sentence {
    pub text: Text,
    /// In the order of their predicates, so the main clause is the last. There is always one, if only with no verb.
    pub clauses: Vec<SentenceClause>,
    /// The phrases that no clause has.
    pub loose: Vec<Phrase>,
}

impl Sentence {
    pub fn main_place(&self) -> usize {
        self.clauses.len() - 1
    }

    pub(super) fn into_main(mut self) -> Clause {
        self.clauses.pop().map(|main| main.clause).unwrap_or_default()
    }

    /// The place of the clause that a retyped one stands for: by its predicate, and then by its phrases.
    pub fn place_of(&self, retyped: &Clause) -> usize {
        let likeness = |&place: &usize| {
            let own = &self.clauses[place].clause;
            let is_in_both = |phrase: &&Phrase| own.phrases.iter().any(|other| is_same(phrase, other));
            let has_predicate = own.surface == retyped.surface || own.verbs == retyped.verbs;
            if has_predicate { 1 + retyped.phrases.iter().filter(is_in_both).count() } else { 0 }
        };
        (0..self.clauses.len()).max_by_key(likeness).unwrap_or_default()
    }

    /// Puts a retyped clause in the place of another. Phrases that the sentence had keep their place in its text, and
    /// a predicate that was not retyped keeps the reading that its context gave it.
    pub fn replace(&mut self, place: usize, mut retyped: Clause) {
        let old = std::mem::take(&mut self.clauses[place].clause);
        let others = self.clauses.iter().flat_map(|other| &other.clause.phrases);
        let known: Vec<Phrase> = old.phrases.iter().chain(others).chain(&self.loose).cloned().collect();
        for phrase in &mut retyped.phrases {
            if let Some(same) = known.iter().find(|own| is_same(own, phrase)) {
                *phrase = Phrase { relation: phrase.relation, ..same.clone() };
            }
        }

        if retyped.surface == old.surface {
            (retyped.verbs, retyped.auxiliaries) = (old.verbs, old.auxiliaries);
            (retyped.is_perfective, retyped.part_of_speech) = (old.is_perfective, old.part_of_speech);
        }
        let Clause { id, text, span, is_main, bare_adjuncts, .. } = old;
        self.clauses[place].clause = Clause { id, text, span, is_main, bare_adjuncts, ..retyped };
        self.loose.extend(old.phrases.into_iter().filter(|phrase| !phrase.is_head() && !phrase.span.is_empty()));
        let placed = || self.clauses.iter().flat_map(|other| &other.clause.phrases);
        self.loose.retain(|loose| !placed().any(|phrase| is_same(phrase, loose)));
    }

    /// The segmentation that a clause would have with one more phrase.
    pub fn with_phrase(&self, place: usize, phrase: &Phrase) -> String {
        let mut clause = self.clauses[place].clause.clone();
        clause.phrases.retain(|own| !is_same(own, phrase));
        let before = clause.phrases.iter().take_while(|own| own.span.start <= phrase.span.start).count();
        clause.phrases.insert(before, phrase.clone());
        clause.segmentation()
    }

    pub fn without_phrase(&self, place: usize, phrase: &Phrase) -> String {
        let mut clause = self.clauses[place].clause.clone();
        clause.phrases.retain(|own| !is_same(own, phrase));
        clause.segmentation()
    }

    pub fn has_phrase(&self, place: usize, phrase: &Phrase) -> bool {
        self.clauses[place].clause.phrases.iter().any(|own| is_same(own, phrase))
    }
}

fn is_same(a: &Phrase, b: &Phrase) -> bool {
    a.noun == b.noun && a.particle == b.particle
}

/// Reads sentences one after another.
pub struct Reader<'a> {
    selector: &'a Selector,
    parser: Option<Parser<'a>>,
}

impl Reader<'_> {
    /// A line that is segmented or romanised is one sentence, whatever stops it has.
    pub fn read(&mut self, text: &str) -> Vec<Sentence> {
        let mut read = Vec::new();
        for line in compose(text).lines().map(str::trim).filter(|line| !line.is_empty()) {
            if is_segmented(line) {
                read.push(self.single_clause(line));
            } else {
                read.extend(sentences(line).into_iter().map(|sentence| self.sentence(sentence)));
            }
        }
        read
    }

    fn sentence(&mut self, text: &str) -> Sentence {
        let Some(parser) = &mut self.parser else { return self.single_clause(text) };
        let mut sentence = parser.parse(text);
        if sentence.clauses.is_empty() {
            let phrases = std::mem::take(&mut sentence.loose);
            let clause = Clause { text: sentence.text.clone(), phrases, is_main: true, ..Clause::default() };
            sentence.clauses.push(SentenceClause { clause, kind: ClauseKind::Main });
        }
        for part in &mut sentence.clauses {
            self.selector.mark_adjuncts(&mut part.clause);
        }
        sentence
    }

    fn single_clause(&mut self, text: &str) -> Sentence {
        let mut clause =
            Clause { text: text.into(), is_main: true, ..read_clause(text, self.selector, self.parser.as_mut()) };
        self.selector.mark_adjuncts(&mut clause);
        Sentence {
            text: text.into(),
            clauses: vec![SentenceClause { clause, kind: ClauseKind::Main }],
            loose: Vec::new(),
        }
    }
}

/// The clauses of one line of a text.
pub struct Line {
    /// From 1.
    pub number: usize,
    pub sentences: Vec<Sentence>,
}

impl Line {
    /// The main clause of its last sentence has the line's number for an id. The others have `7.1`, `7.2` and so on.
    pub fn into_clauses(self) -> Vec<Clause> {
        let parts = self.sentences.into_iter().flat_map(|sentence| sentence.clauses);
        let mut clauses: Vec<Clause> = parts.map(|part| part.clause).collect();
        let count = clauses.len();
        for (clause, place) in clauses.iter_mut().zip(1..) {
            clause.id =
                if place == count { self.number.to_string() } else { format!("{}.{place}", self.number) }.into();
        }
        clauses
    }
}

impl Selector {
    /// With a dictionary it reads whole sentences, and without one single clauses.
    pub fn with_dictionary(lexicon: &Lexicon, ipadic: Option<&Arc<Ipadic>>) -> Result<Self, String> {
        let (mut selector, analyser) =
            rayon::join(|| Self::new(lexicon), || ipadic.map(|own| Analyser::new(own, lexicon)));
        selector.analyser = analyser.transpose()?;
        Ok(selector)
    }

    pub fn has_dictionary(&self) -> bool {
        self.analyser.is_some()
    }

    pub fn reader(&self) -> Reader<'_> {
        Reader { selector: self, parser: self.analyser.as_ref().map(|analyser| Parser::new(self, analyser)) }
    }

    /// Reads numbered lines on all cores. Empty ones are left out.
    pub fn read_lines(&self, lines: &[(usize, &str)]) -> Vec<Line> {
        let read = |reader: &mut Reader, &(number, text): &(usize, &str)| Line { number, sentences: reader.read(text) };
        lines.par_iter().map_init(|| self.reader(), read).filter(|line| !line.sentences.is_empty()).collect()
    }

    /// The main clause of a text's last sentence. It takes ordinary writing, or a segmentation.
    pub fn parse(&self, text: &str) -> Clause {
        let main = self.reader().read(text).pop().map(Sentence::into_main).unwrap_or_default();
        Clause { text: text.trim().into(), ..main }
    }

    /// A clause as the user has retyped it, which is one clause even if it has no hyphen.
    pub fn parse_segmentation(&self, segmentation: &str) -> Clause {
        self.reader().single_clause(&compose(segmentation)).into_main()
    }

    /// The clause of a test as the workspace shows it: within its sentence, with its corrections.
    pub(in crate::selection) fn clause_in_context(&self, test: &TestSentence) -> Option<Clause> {
        let mut sentence = self.reader().read(&test.text).pop()?;
        let retyped = self.parse_segmentation(&test.segmentation);
        let place = sentence.place_of(&retyped);
        if sentence.clauses[place].clause.segmentation() != test.segmentation {
            sentence.replace(place, retyped);
        }
        Some(Clause { text: test.text.clone(), ..sentence.clauses.swap_remove(place).clause })
    }

    /// How a test is read. One that was kept with no dictionary may mean a word, such as 含まれる, that the analyser
    /// takes apart: then it is read as it was.
    pub fn segmentation_of(&self, test: &TestSentence) -> Text {
        let is_meant = |clause: &Clause| self.frames_of(clause).any(|frame| frame.id == test.frame);
        if test.segmentation.is_empty() && self.has_dictionary() && !is_meant(&self.parse(&test.text)) {
            let plain = read_clause(&compose(&test.text), self, None);
            if is_meant(&plain) {
                return plain.segmentation().into();
            }
        }
        test.segmentation.clone()
    }
}

impl Clause {
    /// A noun with the copula has no frame to look for, and a predicate alone says nothing of its frame.
    pub fn is_evidence(&self) -> bool {
        self.part_of_speech != PartOfSpeech::Noun && !self.verbs.is_empty() && !self.phrases.is_empty()
    }
}
