//! Writing the flat dictionary, in the columns that it was imported with.

use super::columns::{Known, NO, NO_ARGUMENTS, YES};
use super::values::restrictions_cell;
use super::{glosses, own_columns};
use crate::formats::table::{Delimiter, TableWriter, join_values};
use crate::lexicon::{
    Argument, Category, Frame, FrameStatus, Lexicon, Obligatoriness, Settings, TableLayout, UNMARKED,
};
use crate::lists::sorted_set;
use crate::text::Text;

struct Column {
    heading: Text,
    /// `None` for one of the user's own.
    known: Option<Known>,
}

pub fn write(lexicon: &Lexicon, delimiter: Delimiter) -> String {
    let frames: Vec<Frame> = lexicon.frames().collect();
    let mut rows = Vec::new();
    for frame in &frames {
        // A frame with no arguments has a row too.
        for slot in 0..frame.arguments.len().max(1) {
            rows.push(FlatRow { frame, slot, lexicon, is_first: rows.is_empty() });
        }
    }

    let columns = columns(lexicon.settings(), &frames, &rows);
    let mut table = TableWriter::new(delimiter, columns.iter().map(|column| &column.heading));
    for row in &rows {
        table.row(columns.iter().map(|column| match column.known {
            Some(known) => row.cell(known),
            None => row.other(&column.heading),
        }));
    }
    table.finish()
}

/// Those of the import, then each other one that there is something to put in, and one for each defined field.
fn columns(settings: &Settings, frames: &[Frame], rows: &[FlatRow]) -> Vec<Column> {
    let layout = &settings.table;
    let imported =
        layout.columns.iter().map(|heading| Column { heading: heading.clone(), known: Known::named(heading) });
    let mut columns: Vec<Column> = imported.collect();

    for &known in Known::ALL {
        if columns.iter().any(|column| column.known == Some(known)) {
            continue;
        }
        let is_needed = match known {
            Known::Frame | Known::Verb | Known::Markers => true,
            Known::Slot => layout.columns.is_empty(),
            _ => rows.iter().any(|row| !row.cell(known).is_empty()),
        };
        if is_needed {
            columns.push(Column { heading: known.heading().into(), known: Some(known) });
        }
    }

    let own_headings = frames.iter().flat_map(|frame| {
        frame.arguments.iter().flat_map(|argument| argument.other.keys()).chain(frame.details.other.keys())
    });
    let defined = settings.fields.iter().map(|field| &field.name).filter(|name| Known::named(name).is_none());
    for heading in sorted_set(own_headings.chain(defined)) {
        if !layout.columns.contains(heading) {
            columns.push(Column { heading: heading.clone(), known: None });
        }
    }
    columns
}

/// As the imported table spelled it.
pub fn obligatory_cell(value: Obligatoriness, layout: &TableLayout) -> &str {
    let (spelling, ours) = match value {
        Obligatoriness::Unstated => return "",
        Obligatoriness::Obligatory => (&layout.yes, YES),
        Obligatoriness::Optional => (&layout.no, NO),
    };
    if spelling.is_empty() { ours } else { spelling }
}

/// One row of the frames table.
pub struct FlatRow<'a> {
    pub frame: &'a Frame,
    pub slot: usize,
    pub lexicon: &'a Lexicon,
    pub is_first: bool,
}

impl FlatRow<'_> {
    fn other(&self, heading: &str) -> String {
        let of_slot = self.frame.arguments.get(self.slot).and_then(|argument| argument.other.get(heading));
        of_slot.or(self.frame.details.other.get(heading)).map(Text::to_string).unwrap_or_default()
    }

    pub fn cell(&self, column: Known) -> String {
        let layout = &self.lexicon.settings().table;
        let Frame { word, details, .. } = self.frame;
        let of_slot =
            |cell: &dyn Fn(&Argument) -> String| self.frame.arguments.get(self.slot).map(cell).unwrap_or_default();

        match column {
            Known::Frame => self.frame.id.to_string(),
            Known::Verb => word.orthography.to_string(),
            Known::Reading => word.reading.to_string(),
            Known::Variants => join_values(&word.variants),
            Known::Stem => word.stem.to_string(),
            Known::Language => word.language.as_ref().map(ToString::to_string).unwrap_or_default(),
            Known::PartOfSpeech => word.part_of_speech.map_or("", |pos| pos.name()).to_owned(),
            Known::Conjugation => word.conjugation.to_string(),
            Known::Class => join_values(&details.classes),
            Known::Translation => join_values(&details.translations),
            Known::Sentence => join_values(&details.sentences),
            Known::Citation => word.citation.to_string(),
            Known::SensePartOfSpeech => details.part_of_speech.to_string(),
            Known::Definition => join_values(&details.definitions),
            Known::TranslationLanguage => glosses::gloss_languages(&details.translations),
            Known::DefinitionLanguage => glosses::gloss_languages(&details.definitions),
            Known::SentenceLanguage => glosses::sentence_languages(&details.sentences),
            Known::SentenceTranslation => glosses::sentence_translations(&details.sentences),
            Known::SentenceSource => glosses::sentence_sources(&details.sentences),
            Known::Comments => join_values(details.comments.iter().map(ToString::to_string)),
            Known::Fields if self.is_first => own_columns::definitions_cell(&self.lexicon.settings().fields),
            Known::Fields => String::new(),
            Known::Attributes => join_values(&details.attributes),
            Known::Concepts => join_values(details.meaning()),
            Known::Frequency if details.frequency == 0 => String::new(),
            Known::Frequency => details.frequency.to_string(),
            Known::Name => details.name.to_string(),
            Known::Note => details.note.to_string(),
            Known::Status if details.status == FrameStatus::Unstated => String::new(),
            Known::Status => details.status.name().to_owned(),
            Known::Slot => of_slot(&|_| self.frame.slot_numbers.of(self.slot).to_string()),
            Known::Markers if self.frame.arguments.is_empty() => NO_ARGUMENTS.to_owned(),
            Known::Markers => {
                of_slot(&|slot| if slot.markers.is_empty() { UNMARKED.to_owned() } else { join_values(&slot.markers) })
            }
            Known::Restrictions => of_slot(&|slot| {
                restrictions_cell(&slot.restrictions, |id| self.lexicon.thesaurus().classes.contains_key(id))
            }),
            Known::Fillers => of_slot(&|slot| join_values(&slot.fillers)),
            Known::Examples => of_slot(&|slot| join_values(&slot.examples)),
            Known::Role => of_slot(&|slot| join_values(&slot.roles)),
            Known::Relation => of_slot(&|slot| slot.relation.to_string()),
            Known::Category => {
                of_slot(&|slot| if slot.category == Category::Clause { "clause".to_owned() } else { String::new() })
            }
            Known::Obligatory => of_slot(&|slot| obligatory_cell(slot.obligatory, layout).to_owned()),
        }
    }
}
