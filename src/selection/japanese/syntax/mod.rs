//! From the words of a sentence to its clauses: first chunks, then what each depends on. `docs/frame-selection.md` has the rules.

mod attachment;
mod chunks;
mod clauses;
mod coordination;
mod grammar;
mod listed;
mod phrases;
mod predicate;
mod stems;
mod tokens;
mod topics;
mod verbs;
mod writing;

pub use writing::sentences;

use super::analyser::{Analyser, Splitter};
use super::sentence::Sentence;
use crate::lexicon::Clause;
use crate::selection::Selector;
use attachment::Attacher;
use chunks::{Chunk, Chunker, Function};
use clauses::ClauseMaker;
use predicate::{Kind, Predicate};
use tokens::Tokens;
use verbs::Verbs;
use writing::without_asides;

pub struct Parser<'a> {
    verbs: Verbs<'a>,
    splitter: Splitter<'a>,
}

impl<'a> Parser<'a> {
    pub fn new(selector: &'a Selector, analyser: &'a Analyser) -> Self {
        Self { verbs: Verbs { selector, analyser }, splitter: analyser.splitter() }
    }

    pub fn parse(&mut self, sentence: &str) -> Sentence {
        let text = without_asides(sentence);
        let tokens = Tokens::new(&text, &mut self.splitter, self.verbs.selector);
        let mut chunks = Chunker { tokens: &tokens, verbs: self.verbs, chunks: Vec::new() }.run();
        supply_copula(&mut chunks, &tokens);

        Attacher { tokens: &tokens, selector: self.verbs.selector, chunks: &mut chunks }.run();
        ClauseMaker { text: sentence.into(), tokens: &tokens, chunks: &chunks }.sentence()
    }

    /// A word as the predicate of a clause, with no phrases. `None` if it is none.
    pub fn parse_predicate(&mut self, before: &str, word: &str, head: Option<&str>) -> Option<Clause> {
        // A continuative form is taken for a noun at the very end of a text.
        let sentence = self.parse(&format!("{before} {word} {}", head.unwrap_or("、")));
        let start = before.len() + 1;
        let mut clauses = sentence.clauses.into_iter().map(|part| part.clause);
        let found = clauses.rfind(|clause| (start..start + word.len()).contains(&clause.span.range().start))?;

        let Clause { verbs, auxiliaries, is_perfective, nominal, part_of_speech, .. } = found;
        Some(Clause {
            verbs,
            auxiliaries,
            is_perfective,
            nominal,
            part_of_speech,
            surface: word.into(),
            ..Clause::default()
        })
    }
}

/// A sentence with a topic may end in a bare noun, which is then its predicate.
fn supply_copula(chunks: &mut [Chunk], tokens: &Tokens) {
    let has_topic = chunks.iter().any(|chunk| chunk.is_topic() || chunk.particle() == Some("とは"));
    if let Some(last) = chunks.last_mut().filter(|last| has_topic && matches!(last.function, Function::Bare)) {
        let verbs = vec![(tokens.text(last.noun.clone()) + "だ").into()];
        last.function =
            Function::Predicate(Predicate { kind: Kind::Noun, verbs, end: last.noun.end, ..Predicate::default() });
    }
}
