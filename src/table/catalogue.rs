//! The columns that one lexicon offers.

use super::cells::Cells;
use super::class_names::ClassNames;
use super::columns::{Column, Field, Storage, Summary};
use crate::formats::tables::frames::Known;
use crate::lexicon::{
    ArgumentField, Body, ColumnName, DetailField, Details, FieldLevel, LanguageCode, Level, Lexicon, OtherColumns,
    OwnField,
};
use crate::lists::{distinct, union};
use crate::text::Text;
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::sync::Arc;

/// They carry through a file what the table shows in its headings and its lists.
const ONLY_IN_FILES: [Known; 4] =
    [Known::TranslationLanguage, Known::DefinitionLanguage, Known::SentenceLanguage, Known::Fields];

pub struct Catalogue {
    /// Those of words, then of frames, then of arguments.
    pub columns: Vec<Column>,
    /// Those of the fields that the user has defined.
    defined: Vec<Column>,
    usage: Usage,
    classes: Arc<ClassNames>,
    concepts: Arc<ClassNames>,
}

/// What has a value somewhere.
#[derive(Default)]
struct Usage {
    has_readings: bool,
    has_citations: bool,
    details: FxHashSet<DetailField>,
    arguments: FxHashSet<ArgumentField>,
    frame_headings: BTreeSet<Text>,
    argument_headings: BTreeSet<Text>,
    gloss_languages: BTreeSet<LanguageCode>,
    most_arguments: usize,
}

impl Usage {
    fn of(lexicon: &Lexicon) -> Self {
        let mut usage = Self::default();
        for word in lexicon.words() {
            usage.has_readings |= !word.reading.is_empty();
            usage.has_citations |= !word.citation.is_empty();
            usage.add_details(&word.defaults);
        }

        for entry in lexicon.unordered_entries() {
            usage.add_details(&entry.details.applied_to(&Details::default()));
            usage.most_arguments = usage.most_arguments.max(entry.valency());
            let arguments = match &entry.body {
                Body::Base(arguments) => arguments.clone(),
                Body::Derived(alternation) => alternation.slots.iter().map(|slot| slot.argument(&[])).collect(),
            };
            for argument in arguments.iter() {
                usage.arguments.extend(ArgumentField::ALL.iter().filter(|&&field| argument.has(field)));
                add_headings(&argument.other, &mut usage.argument_headings);
            }
        }
        usage
    }

    fn add_details(&mut self, details: &Details) {
        self.details.extend(DetailField::ALL.iter().filter(|&&field| details.has(field)));
        add_headings(&details.other, &mut self.frame_headings);
        for gloss in details.glosses() {
            self.gloss_languages.insert(gloss.language.clone());
        }
    }

    fn includes(&self, column: &Column) -> bool {
        match (column.field, column.field.storage()) {
            (Field::Known(Known::Reading), _) => self.has_readings,
            (Field::Known(Known::Citation), _) => self.has_citations,
            (Field::Known(Known::Status), _) => true,
            (Field::Summary(Summary::Arguments), _) => self.most_arguments > 0,
            (_, Storage::Detail(field)) => self.details.contains(&field),
            (_, Storage::Argument(field)) => self.arguments.contains(&field),
            _ => true,
        }
    }
}

fn add_headings(cells: &OtherColumns, headings: &mut BTreeSet<Text>) {
    for heading in cells.keys() {
        if !headings.contains(heading) {
            headings.insert(heading.clone());
        }
    }
}

impl Catalogue {
    /// It reads every frame. An `earlier` one saves naming the classes again.
    pub fn new(lexicon: &Lexicon, earlier: Option<&Self>) -> Self {
        let names = |hierarchy, earlier: Option<&Arc<ClassNames>>| match earlier {
            Some(names) if names.are_of(hierarchy) => names.clone(),
            _ => Arc::new(ClassNames::new(hierarchy)),
        };

        let mut usage = Usage::of(lexicon);
        // An imported column of arguments stays one when it is emptied.
        let earlier_headings = earlier.into_iter().flat_map(|earlier| &earlier.usage.argument_headings);
        let imported = &lexicon.settings().table.columns;
        usage.argument_headings.extend(earlier_headings.filter(|heading| imported.contains(heading)).cloned());

        let defined: Vec<Column> = lexicon.settings().fields.iter().map(defined_column).collect();
        let mut columns = built_in_columns(lexicon, &usage);
        columns.extend(defined.clone());
        columns.extend(imported_columns(lexicon, &usage));
        columns.sort_by_key(Column::level);
        Self {
            columns,
            defined,
            usage,
            classes: names(lexicon.thesaurus(), earlier.map(|earlier| &earlier.classes)),
            concepts: names(&lexicon.lattice().concepts, earlier.map(|earlier| &earlier.concepts)),
        }
    }

    pub fn cells<'a>(&'a self, lexicon: &'a Lexicon) -> Cells<'a> {
        Cells { lexicon, classes: &self.classes, concepts: &self.concepts, author: None }
    }

    pub fn most_arguments(&self) -> usize {
        self.usage.most_arguments
    }

    /// What a table starts with: the main fields, as far as the lexicon uses them, and those that the user has defined.
    pub fn usual_columns(&self, rows: Level) -> Vec<Column> {
        use Known::*;
        let (summary, known): (Option<Summary>, &[Known]) = match rows {
            Level::Word => (Some(Summary::FrameCount), &[SensePartOfSpeech, Translation, Class, Status]),
            Level::Frame => (
                Some(Summary::Arguments),
                &[Role, Sentence, SensePartOfSpeech, Translation, Definition, Class, Status, Comments],
            ),
            Level::Argument => (None, &[Markers, Role, Restrictions, Fillers, Examples, Obligatory, Sentence]),
        };

        let mut fields = Vec::from([Verb, Citation, Reading].map(Field::Known));
        fields.extend(summary.map(Field::Summary));
        fields.extend(known.iter().copied().map(Field::Known));
        let columns =
            fields.into_iter().flat_map(|field| self.columns.iter().filter(move |column| column.field == field));
        let defined = self.defined.iter().filter(|column| column.level() == rows);
        columns.filter(|column| self.usage.includes(column)).chain(defined).cloned().collect()
    }

    /// What becomes of the columns that are shown when fields or gloss languages have come or gone.
    pub fn carry_over(&self, shown: &[Column], rows: Level, earlier: Option<&Self>) -> Vec<Column> {
        let mut columns = Vec::new();
        for column in shown {
            if self.columns.contains(&column.of_all_arguments()) {
                columns.push(column.clone());
            } else if column.is_of_glosses() {
                columns.extend(self.columns.iter().filter(|other| other.field == column.field).cloned());
            }
        }
        let is_new = |column: &&Column| earlier.is_some_and(|earlier| !earlier.columns.contains(column));
        columns.extend(self.defined.iter().filter(|column| column.level() == rows).filter(is_new).cloned());
        distinct(columns)
    }
}

/// Glosses in several languages have a column for each.
fn built_in_columns(lexicon: &Lexicon, usage: &Usage) -> Vec<Column> {
    let languages = union(&lexicon.settings().gloss_languages, &Vec::from_iter(usage.gloss_languages.clone()));

    let mut columns = Vec::new();
    for &known in Known::ALL.iter().filter(|known| !ONLY_IN_FILES.contains(known)) {
        let column = Column::known(known);
        if column.is_of_glosses() && languages.len() > 1 {
            for language in &languages {
                columns.push(Column::named(&ColumnName { language: Some(language.clone()), ..column.name.clone() }));
            }
        } else {
            columns.push(column);
        }
    }
    columns.extend(Summary::ALL.map(Column::summary));
    columns
}

fn own_column(heading: &Text, level: Level) -> Column {
    Column::named(&ColumnName { heading: heading.clone(), own: Some(level), ..ColumnName::default() })
}

fn defined_column(field: &OwnField) -> Column {
    own_column(&field.name, if field.level == FieldLevel::Argument { Level::Argument } else { Level::Frame })
}

/// The user's other columns, in the order of the imported table. One that is still empty counts as a column of frames.
fn imported_columns(lexicon: &Lexicon, usage: &Usage) -> Vec<Column> {
    let mut imported = lexicon.settings().table.columns.clone();
    imported.retain(|heading| Known::named(heading).is_none());
    let used = Vec::from_iter(usage.frame_headings.union(&usage.argument_headings).cloned());

    let mut columns = Vec::new();
    for heading in union(&imported, &used).iter().filter(|heading| lexicon.settings().field(heading).is_none()) {
        let column = |level| own_column(heading, level);
        let is_of_arguments = usage.argument_headings.contains(heading);
        if is_of_arguments {
            columns.push(column(Level::Argument));
        }
        if !is_of_arguments || usage.frame_headings.contains(heading) {
            columns.push(column(Level::Frame));
        }
    }
    columns
}
