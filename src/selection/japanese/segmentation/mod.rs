//! From a typed sentence to a clause: first the predicate, and then the case elements before it.

mod predicate;
mod words;
mod writing;

use super::conjugate;
use crate::lexicon::languages::japanese::{ACCUSATIVE, NOMINATIVE, PARTICLES, TOPIC_PARTICLES};
use crate::lexicon::{Clause, Phrase};
use crate::selection::Selector;
use crate::text::{Text, compose, join};
use predicate::Tail;
use std::sync::LazyLock;

const PUNCTUATION: [char; 12] = ['。', '．', '.', '！', '!', '？', '?', '「', '」', '"', '“', '”'];
const COMMAS: [char; 3] = ['、', '，', ','];

/// What can end a case element: every case particle, alone and with は or も. Those two take the place of が and を.
static ENDINGS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let mut endings = Vec::from(PARTICLES.map(String::from));
    endings.extend(TOPIC_PARTICLES.map(String::from));
    for case in PARTICLES.into_iter().filter(|&case| case != NOMINATIVE && case != ACCUSATIVE) {
        endings.extend(TOPIC_PARTICLES.map(|topic| format!("{case}{topic}")));
    }
    endings
});

impl Selector {
    /// Takes ordinary writing, or words with spaces between and a hyphen before each particle.
    pub fn parse(&self, sentence: &str) -> Clause {
        let text = compose(sentence).replace(PUNCTUATION, "").replace(COMMAS, " ");
        let clause = if words::is_segmented(&text) || text.is_ascii() {
            words::parse(&text, &self.morphology)
        } else {
            writing::parse(&text.replace(char::is_whitespace, ""), &self.morphology, &self.nouns)
        };
        Clause { text: sentence.trim().into(), ..clause }
    }

    /// A clause from a corpus may give its verb in a spelling that the lexicon lacks, so its surface is read too.
    pub fn recognise(&self, clause: &Clause) -> Clause {
        if clause.verbs.iter().any(|verb| self.knows(verb)) {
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
