//! Larger and more worked-on dictionaries, made from a real one.

use super::japanese::{PREFIXES, Prefix};
use super::{Bench, Outcome};
use crate::alternation::learned::Learning;
use crate::alternation::{Rankings, Scope};
use crate::lexicon::{Annotator, Edit, Entry, Label, Lexicon, Word};

const FRAMES_FOR_EACH_VERDICT: usize = 40;

impl Bench {
    /// A flat dictionary with ten times the verbs and the same thesaurus.
    pub fn tenfold(&self) -> Self {
        let mut large = self.lexicon.clone();
        for prefix in &PREFIXES {
            for word in self.lexicon.words() {
                self.add_copy(&mut large, word, prefix);
            }
        }
        Self { lexicon: large }
    }

    fn add_copy(&self, large: &mut Lexicon, word: &Word, prefix: &Prefix) {
        let copy = Word {
            id: format!("{}{}", word.id, prefix.spelling).as_str().into(),
            orthography: format!("{}{}", prefix.spelling, word.orthography).into(),
            reading: format!("{}{}", prefix.reading, word.reading).into(),
            ..word.clone()
        };

        let mut entries = Vec::new();
        for original in word.frames.iter().filter_map(|id| self.lexicon.entry(id)) {
            let id = format!("{}{}", original.id, prefix.spelling).as_str().into();
            let mut entry = Entry { id, word: copy.id.clone(), ..Entry::clone(original) };
            for sentence in entry.details.sentences.iter_mut().flatten() {
                sentence.text = sentence.text.replace(word.orthography.as_str(), &copy.orthography).into();
            }
            entries.push(entry);
        }
        large.push_word(copy, entries);
    }

    /// Accepts the likeliest links, as in a lexicon that has been worked on.
    pub fn reviewed(mut self) -> Outcome<Self> {
        let rankings = Rankings::new(&self.extraction(Scope::Stem)?, &self.lexicon, Learning::default());
        let verdict_count = self.frame_count() / FRAMES_FOR_EACH_VERDICT;

        for row in rankings.learned.rows.iter().filter(|row| row.is_best).take(verdict_count) {
            let link = row.link().clone();
            let accept = Edit::Judge { link, annotator: Annotator::unnamed(), label: Label::Ok, note: None };
            accept.apply(&mut self.lexicon)?;
        }
        Ok(self)
    }
}
