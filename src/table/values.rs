//! From the text of one cell to the edit that puts it there.

use super::cells::{Cells, Row};
use super::columns::{Column, Field};
use super::comments;
use crate::formats::table::split_values;
use crate::formats::tables::frames::{Known, values};
use crate::hierarchy::ClassId;
use crate::lexicon::{
    Argument, ArgumentValue, DetailValue, Details, Edit, FrameStatus, Gloss, LanguageCode, OtherColumns, OwnField,
    Restriction, Sentence, UNMARKED, Word,
};
use crate::lists::{distinct, union};
use crate::text::Text;

pub(super) const ROW_IS_GONE: &str = "the row is no longer in the lexicon";
const NOT_EDITABLE: &str = "this column cannot be edited";

impl Cells<'_> {
    /// An error is the cause, in words for the user.
    pub(super) fn edit(self, owner: &Row, column: &Column, text: &str) -> Result<Edit, String> {
        if let Some(control) = text.chars().find(|c| c.is_control() && !c.is_whitespace()) {
            return Err(format!("it holds the control character U+{:04X}", u32::from(control)));
        }

        let record = self.record(owner).ok_or(ROW_IS_GONE)?;
        let frame = || record.frames().first().ok_or(ROW_IS_GONE);
        Ok(match owner {
            Row::Word(_) => Edit::SetWord(self.word(Word::clone(record.word), column, text)?.into()),
            Row::Frame(id) => Edit::SetDetail(id.clone(), self.detail(&frame()?.details, column, text)?),
            Row::Argument(id, slot) => {
                Edit::SetArgument(id.clone(), *slot, self.argument(&frame()?.arguments[*slot], column, text)?)
            }
        })
    }

    fn word(self, mut word: Word, column: &Column, text: &str) -> Result<Word, String> {
        let Field::Known(known) = column.field else { return Err(NOT_EDITABLE.into()) };
        match known {
            Known::Verb => word.orthography = text.into(),
            Known::Reading => word.reading = text.into(),
            Known::Citation => word.citation = text.into(),
            Known::Variants => word.variants = split_values(text),
            Known::Stem => word.stem = text.into(),
            Known::Language if text.is_empty() => word.language = None,
            Known::Language => word.language = Some(self.listed(column, text)?.as_str().into()),
            Known::PartOfSpeech => word.part_of_speech = values::part_of_speech(text)?,
            Known::Conjugation => word.conjugation = text.into(),
            _ => return Err(NOT_EDITABLE.into()),
        }
        Ok(word)
    }

    fn detail(self, old: &Details, column: &Column, text: &str) -> Result<DetailValue, String> {
        let Field::Known(known) = column.field else {
            return Ok(DetailValue::Other(self.own(&old.other, column, text)?));
        };
        Ok(match known {
            Known::Class => DetailValue::Classes(split_values(text)),
            Known::Translation => DetailValue::Translations(self.glosses(&old.translations, column, text)),
            Known::Definition => DetailValue::Definitions(self.glosses(&old.definitions, column, text)),
            Known::Sentence => DetailValue::Sentences(retyped(&old.sentences, text, |edited, text| Sentence {
                text,
                ..edited.cloned().unwrap_or_default()
            })),
            Known::SensePartOfSpeech => DetailValue::PartOfSpeech(text.into()),
            Known::Attributes => DetailValue::Attributes(split_values(text)),
            Known::Concepts => DetailValue::Concepts(self.concepts(old, text)?),
            Known::Frequency => DetailValue::Frequency(values::frequency(text)?),
            Known::Name => DetailValue::Name(text.into()),
            Known::Note => DetailValue::Note(text.into()),
            Known::Status => DetailValue::Status(FrameStatus::named(&self.listed(column, text)?).unwrap_or_default()),
            Known::Comments => DetailValue::Comments(comments::read(&old.comments, text, self.author)?),
            Known::SentenceTranslation | Known::SentenceSource => {
                DetailValue::Sentences(self.annotated(&old.sentences, column, text)?)
            }
            _ => return Err(NOT_EDITABLE.into()),
        })
    }

    fn argument(self, old: &Argument, column: &Column, text: &str) -> Result<ArgumentValue, String> {
        let Field::Known(known) = column.field else {
            return Ok(ArgumentValue::Other(self.own(&old.other, column, text)?));
        };
        Ok(match known {
            Known::Markers if text == UNMARKED => ArgumentValue::Markers(Vec::new()),
            Known::Markers => ArgumentValue::Markers(split_values(text)),
            Known::Restrictions => ArgumentValue::Restrictions(self.read_restrictions(text)?),
            Known::Fillers => ArgumentValue::Fillers(split_values(text)),
            Known::Examples => ArgumentValue::Examples(split_values(text)),
            Known::Role => ArgumentValue::Roles(split_values(text)),
            Known::Obligatory => ArgumentValue::Obligatory(values::obligatory(text)?),
            Known::Relation => ArgumentValue::Relation(text.into()),
            Known::Category => ArgumentValue::Category(values::category(text)?),
            _ => return Err(NOT_EDITABLE.into()),
        })
    }

    /// A value that the cell had before its list was closed may stay.
    fn own(self, old: &OtherColumns, column: &Column, text: &str) -> Result<OtherColumns, String> {
        let heading = &column.name.heading;
        let mut cell = Text::from(text);
        if self.closed_field(column).is_some() {
            let had: Vec<&str> = old.get(heading).into_iter().flat_map(|cell| OwnField::values_in(cell)).collect();
            let admitted = |value| if had.contains(&value) { Ok(value.into()) } else { self.listed(column, value) };
            let values: Result<Vec<Text>, String> = OwnField::values_in(text).map(admitted).collect();
            cell = OwnField::cell_of(distinct(values?));
        }

        let mut cells = old.clone();
        cells.insert(heading.clone(), cell);
        cells.retain(|_, cell| !cell.is_empty());
        Ok(cells)
    }

    /// Those of other languages than the column's stay where they are.
    pub(super) fn glosses(self, old: &[Gloss], column: &Column, text: &str) -> Vec<Gloss> {
        let is_shown = |gloss: &Gloss| column.shows(gloss);
        let (shown, mut glosses): (Vec<Gloss>, Vec<Gloss>) = old.iter().cloned().partition(is_shown);

        let main_language = self.lexicon.settings().gloss_languages.first();
        let language: LanguageCode = column.name.language.as_ref().or(main_language).cloned().unwrap_or_default();
        let typed = retyped(&shown, text, |edited, text| Gloss {
            text,
            language: edited.map_or(&language, |gloss| &gloss.language).clone(),
        });

        let place = old.iter().position(is_shown).unwrap_or(old.len());
        glosses.splice(place..place, typed);
        glosses
    }

    /// The cell does not show the concepts that stand for verb classes, so they stay.
    fn concepts(self, old: &Details, text: &str) -> Result<Vec<ClassId>, String> {
        let named: Result<Vec<_>, _> =
            split_values::<Text>(text).iter().map(|name| self.concepts.class(name)).collect();
        let meaning = old.meaning();
        let hidden: Vec<ClassId> = old.concepts.iter().filter(|concept| !meaning.contains(concept)).cloned().collect();
        Ok(union(&named?, &hidden))
    }

    fn read_restrictions(self, text: &str) -> Result<Vec<Restriction>, String> {
        let mut restrictions = values::restrictions(text, |name| self.classes.class(name.as_ref()).is_ok())?;
        for class in restrictions.iter_mut().flat_map(Restriction::classes_mut) {
            *class = self.classes.class(class.as_ref())?;
        }
        Ok(restrictions)
    }
}

/// The values of a cell, for items that hold more than their text. A text that is new takes the place of one that
/// has gone, so that correcting a sentence keeps its translation.
fn retyped<T: AsRef<str> + Clone>(old: &[T], cell: &str, item: impl Fn(Option<&T>, Text) -> T) -> Vec<T> {
    let texts: Vec<Text> = split_values(cell);
    let mut gone = old.iter().filter(|own| texts.iter().all(|text| text != own.as_ref()));

    let mut items = Vec::new();
    for text in &texts {
        items.push(match old.iter().find(|own| text == own.as_ref()) {
            Some(kept) => kept.clone(),
            None => item(gone.next(), text.clone()),
        });
    }
    items
}
