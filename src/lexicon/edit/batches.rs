//! Edits that are put together from several others.

use super::Edit;
use crate::ids::fresh_id;
use crate::lexicon::{Annotator, Argument, Details, FrameId, Language, Lexicon, SheetVerdict, Word};
use crate::text::Text;

impl Edit {
    /// A sheet of verdicts as one step. `annotator` signs the rows that name nobody.
    pub fn judge_all(verdicts: &[SheetVerdict], annotator: &Annotator) -> Self {
        let edits = verdicts.iter().cloned().map(|row| Self::Judge {
            link: row.link,
            annotator: row.annotator.unwrap_or_else(|| annotator.clone()),
            label: row.label,
            note: row.note,
        });
        Self::Several("Apply verdicts".into(), edits.collect())
    }

    /// The edits that give the word of this spelling another sense. They add the word, in `language`, if there is none.
    pub fn add_to_word(
        spelling: &Text,
        language: Option<&Language>,
        frame: FrameId,
        details: Details,
        arguments: Vec<Argument>,
        lexicon: &Lexicon,
    ) -> Vec<Self> {
        let add_frame = |word| Self::AddFrame { word, frame, details: details.into(), arguments };
        if let Some(known) = lexicon.words().find(|word| word.orthography == *spelling) {
            return vec![add_frame(known.id.clone())];
        }

        // A word of the main language names no language.
        let other_language = language.filter(|&language| language != lexicon.settings().main_language());
        let word = Word {
            id: fresh_id('w'),
            orthography: spelling.clone(),
            language: other_language.map(|language| language.code.clone()),
            ..Word::default()
        };
        let id = word.id.clone();
        vec![Self::AddWord { word: word.into(), after: None }, add_frame(id)]
    }
}
