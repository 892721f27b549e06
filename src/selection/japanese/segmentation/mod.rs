//! One clause with no analysis of a whole sentence: as the papers segment it, or split at its particles.

mod particles;
mod predicate;
mod words;

use super::conjugate;
use super::syntax::Parser;
use crate::lexicon::{Clause, Phrase};
use crate::selection::Selector;
use crate::text::{Text, join};
use predicate::Tail;

const PUNCTUATION: [char; 8] = ['。', '．', '.', '！', '!', '？', '?', '"'];
const COMMAS: [char; 3] = ['、', '，', ','];

/// Whether it is romanised, or has spaces between its words and a hyphen before a particle.
pub fn is_segmented(text: &str) -> bool {
    text.is_ascii() || words::has_marked_phrase(text)
}

/// With a parser, the text is taken to be segmented, and the parser reads its predicate.
pub fn read_clause(text: &str, selector: &Selector, parser: Option<&mut Parser>) -> Clause {
    let text = text.trim_matches(PUNCTUATION);
    let is_one_word = !text.contains(char::is_whitespace);
    if is_segmented(text) || (parser.is_some() && !is_one_word) {
        words::parse(text, &selector.morphology, parser)
    } else if let Some(parser) = parser {
        let main = parser.parse(text).into_main();
        if main.verbs.is_empty() { words::parse(text, &selector.morphology, Some(parser)) } else { main }
    } else {
        particles::parse(
            &text.replace(|c: char| c.is_whitespace() || COMMAS.contains(&c) || "「」".contains(c), ""),
            selector,
        )
    }
}

impl Selector {
    /// A clause from a corpus may give its verb in a spelling that the lexicon lacks, so its surface is read too.
    pub fn recognise(&self, clause: &Clause) -> Clause {
        // The analyser has tried the other spellings of its verbs already.
        let is_analysed = clause.origin.is_none() && !clause.span.is_empty();
        if is_analysed || clause.verbs.iter().any(|verb| self.knows(verb)) {
            return clause.clone();
        }
        if let Some(Clause { verbs, auxiliaries, .. }) = self.whole_predicate(&clause.surface) {
            return Clause { verbs, auxiliaries, ..clause.clone() };
        }

        // The verb may be given by its reading. Its last letter shows that it is not another word, conjugated.
        if let Some(found) = self.whole_predicate(clause.verb())
            && found.auxiliaries.is_empty()
            && clause.verb().ends_with(|letter: char| found.verb().ends_with(letter))
        {
            return Clause { verbs: found.verbs, ..clause.clone() };
        }
        clause.clone()
    }

    /// `None` unless the text is a predicate with no noun after it.
    fn whole_predicate(&self, text: &str) -> Option<Clause> {
        let found = predicate::find(text, None, &self.morphology)?;
        (found.quality.tail != Tail::Head).then_some(found.clause)
    }
}

impl Clause {
    /// As the papers write it: `子供-が パン-を 食べる`.
    pub fn segmentation(&self) -> String {
        let predicate = if self.surface.is_empty() {
            conjugate(self.verb(), "", &self.auxiliaries)
        } else {
            self.surface.to_string()
        };

        let before = self.phrases.iter().filter(|phrase| !phrase.is_head()).map(Phrase::text);
        let after = self.phrases.iter().filter(|phrase| phrase.is_head()).map(Phrase::text);
        join(before.chain([predicate]).chain(after), " ")
    }

    /// The sentence, or else one that is put together from its parts.
    pub fn sentence(&self) -> Text {
        if self.text.is_empty() { self.segmentation().replace(['-', ' '], "").into() } else { self.text.clone() }
    }
}
