//! What an export cannot carry, in words for the user.

use super::{Export, has_extension, lift};
use crate::lexicon::{Details, Lexicon, NOTES_FIELD, Word};
use crate::text::{counted, join};
use std::path::Path;

impl Export {
    /// Sentences that say what a file of this name will lack. With no name, the export is plain text.
    pub fn omissions(self, lexicon: &Lexicon, path: Option<&Path>) -> Vec<String> {
        let mut lost = Lost::default();
        let format = match self {
            Self::Frames => {
                lost.add_decisions(lexicon);
                lost.add_what_a_table_flattens(lexicon);
                "The frames table"
            }
            Self::Lift => {
                lost.add_decisions(lexicon);
                lost.add_what_lift_lacks(lexicon);
                "LIFT"
            }
            Self::Html => {
                lost.add_what_is_private(lexicon);
                "The page"
            }
            // Each is all of the one thing that it names.
            Self::Verdicts | Self::Thesaurus | Self::Nouns => return Vec::new(),
        };

        let mut sentences = Vec::new();
        if let Some(list) = lost.in_words() {
            sentences.push(format!("{format} does not carry {list}. The lexicon keeps all of that."));
        }
        if self == Self::Lift {
            sentences.extend(assumed_language(lexicon));
            sentences.extend(missing_files(lexicon, path));
        }
        sentences
    }
}

#[derive(Default)]
struct Lost(Vec<String>);

impl Lost {
    fn count(&mut self, count: usize, thing: &str) {
        if count > 0 {
            self.0.push(counted(count, thing));
        }
    }

    /// For instance "the stems of 3 words".
    fn count_of(&mut self, what: &str, count: usize, owner: &str) {
        if count > 0 {
            self.0.push(format!("{what} of {}", counted(count, owner)));
        }
    }

    fn name_if(&mut self, is_lost: bool, thing: &str) {
        if is_lost {
            self.0.push(thing.to_owned());
        }
    }

    /// What no list of frames holds.
    fn add_decisions(&mut self, lexicon: &Lexicon) {
        self.count(verdict_count(lexicon), "verdict");
        self.count(lexicon.folds().count(), "fold");
        self.count(lexicon.pending_notes().values().map(Vec::len).sum(), "pending note");
        self.count(lexicon.real_differences().len(), "marked difference");
        self.count(lexicon.samples().len(), "sample");
        self.count(lexicon.settings().conflicts.len(), "merge conflict");
        self.count_of("the alternants", count_words(lexicon, |word| !word.alternants.is_empty()), "word");
        self.name_if(!lexicon.lattice().concepts.classes.is_empty(), "the lattice");
        self.name_if(!lexicon.corpus().cases.is_empty(), "the corpus");
        self.count(lexicon.grammar().tests.len(), "test sentence");
    }

    fn add_what_is_private(&mut self, lexicon: &Lexicon) {
        // An accepted alternation is on the page.
        self.count(
            lexicon.verdicts().keys().filter(|link| !lexicon.status(link).is_accepted()).count(),
            "rejected candidate",
        );
        self.count(lexicon.frames().map(|frame| frame.details.comments.len()).sum(), "comment");

        let published = lexicon.settings().published_fields();
        if !published.contains(&NOTES_FIELD.into()) {
            self.count(count_frames(lexicon, |details| !details.note.is_empty()), "note");
        }
        let private = lexicon.own_fields().iter().filter(|field| !published.contains(&field.name)).count();
        self.name_if(private > 0, &format!("{} of your own", counted(private, "field")));
    }

    fn add_what_lift_lacks(&mut self, lexicon: &Lexicon) {
        self.name_if(!lexicon.thesaurus().classes.is_empty(), "the thesaurus");
        self.count_of("the variants", count_words(lexicon, |word| !word.variants.is_empty()), "word");
        let states_grammar =
            |word: &Word| !word.stem.is_empty() || !word.conjugation.is_empty() || word.part_of_speech.is_some();
        self.count_of("the stem, conjugation or own part of speech", count_words(lexicon, states_grammar), "word");
    }

    fn add_what_a_table_flattens(&mut self, lexicon: &Lexicon) {
        let without_senses = count_words(lexicon, |word| word.frames.is_empty());
        self.name_if(without_senses > 0, &format!("{} with no sense", counted(without_senses, "word")));
        self.count_of("the nesting", lexicon.words().map(|word| word.subsenses.len()).sum(), "subsense");
        self.name_if(!lexicon.settings().lift.is_empty(), "the other fields of the LIFT entries");
    }

    fn in_words(&self) -> Option<String> {
        let (last, others) = self.0.split_last()?;
        Some(if others.is_empty() { last.clone() } else { format!("{} or {last}", join(others, ", ")) })
    }
}

fn verdict_count(lexicon: &Lexicon) -> usize {
    lexicon.verdicts().values().map(Vec::len).sum()
}

fn count_words(lexicon: &Lexicon, test: impl Fn(&Word) -> bool) -> usize {
    lexicon.words().filter(|word| test(word)).count()
}

fn count_frames(lexicon: &Lexicon, test: impl Fn(&Details) -> bool) -> usize {
    lexicon.frames().filter(|frame| test(&frame.details)).count()
}

fn assumed_language(lexicon: &Lexicon) -> Option<String> {
    let count = count_frames(lexicon, |details| details.glosses().any(|gloss| gloss.is_bare()));
    if count == 0 {
        return None;
    }
    let frames = counted(count, "frame");
    let language = lift::default_gloss_language(lexicon.settings());
    Some(format!("Translations with no language, in {frames}, are written as “{language}”."))
}

fn missing_files(lexicon: &Lexicon, path: Option<&Path>) -> Option<String> {
    let package = &lexicon.settings().lift_package;
    let zip = path.filter(|path| has_extension(path, "zip"));
    match zip {
        None if !package.files.is_empty() => {
            Some("The ranges and writing systems go only into a file whose name ends in .zip.".to_owned())
        }
        Some(zip) if package.files_left_out > 0 && !zip.exists() => {
            let files = counted(package.files_left_out, "other file");
            Some(format!("The zip lacks {files} of the imported one. To keep media, export over a copy of that zip."))
        }
        _ => None,
    }
}
