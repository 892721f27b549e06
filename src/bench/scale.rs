use super::{Bench, Outcome};
use crate::alternation::Rankings;
use crate::document::LexiconFile;
use crate::lexicon::{Annotator, Edit, Entry, Label, Word};
use std::path::Path;

/// Each begins the verbs of one copy, so that no two copies share a stem.
const PREFIXES: [(&str, &str); 9] = [
    ("甲", "コウ"),
    ("乙", "オツ"),
    ("丙", "ヘイ"),
    ("丁", "テイ"),
    ("戊", "ボ"),
    ("己", "キ"),
    ("庚", "カノエ"),
    ("辛", "シン"),
    ("壬", "ジン"),
];

impl Bench {
    pub fn open(path: &Path) -> Outcome<Self> {
        Ok(Self(LexiconFile::open(path)?.1))
    }

    /// A flat dictionary with ten times the verbs and the same thesaurus.
    pub fn tenfold(&self) -> Self {
        let mut large = self.0.clone();
        for ((prefix, reading), word) in
            PREFIXES.iter().flat_map(|prefix| self.0.words().map(move |word| (prefix, word)))
        {
            let copy = Word {
                id: format!("{}{prefix}", word.id).as_str().into(),
                orthography: format!("{prefix}{}", word.orthography).into(),
                reading: format!("{reading}{}", word.reading).into(),
                ..Word::clone(word)
            };
            let entries = word.frames.iter().filter_map(|id| self.0.entry(id)).map(|entry| {
                let id = format!("{}{prefix}", entry.id).as_str().into();
                let mut entry = Entry { id, word: copy.id.clone(), ..Entry::clone(entry) };
                for sentence in entry.details.sentences.iter_mut().flatten() {
                    *sentence = sentence.replace(word.orthography.as_str(), &copy.orthography).into();
                }
                entry
            });
            large.push_word(copy.clone(), entries.collect());
        }
        Self(large)
    }

    /// Accepts the likeliest links, one for every 40 frames, as in a lexicon that has been worked on.
    pub fn reviewed(mut self) -> Outcome<Self> {
        let rankings = Rankings::new(&self.extraction(false)?, &self.0, Default::default());
        for row in rankings.learned.rows.iter().filter(|row| row.is_best).take(self.0.frame_count() / 40) {
            Edit::Judge { link: row.link().clone(), annotator: Annotator::unnamed(), label: Label::Ok, note: None }
                .apply(&mut self.0)?;
        }
        Ok(self)
    }
}
