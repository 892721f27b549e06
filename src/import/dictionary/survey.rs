//! What the import wizard shows: a sheet as it is, and the lexicon that a mapping would make of it.

use super::{COLUMNS, header_hint, sheets};
use crate::formats::table::{Row, Table, top_rows};
use crate::formats::tables::{Classes, ColumnMap, any_table, frames};
use crate::formats::workbook::{SheetName, sheet_names};
use crate::formats::{Diagnostic, Error, Report, Source};
use crate::import::Request;
use crate::lexicon::languages::UNDETERMINED;
use crate::lexicon::{Frame, Language, LanguageCode};

const FRAMES_SHOWN: usize = 40;

pub struct Survey {
    /// Empty unless the file is a workbook.
    pub sheets: Vec<SheetName>,
    pub sheet: Option<String>,
    /// Those that could be the header.
    pub top_rows: Vec<Row>,
    pub table: Table,
    pub guess: ColumnMap,
    has_our_headings: bool,
    /// Those that no mapping can mend.
    faults: Vec<Diagnostic>,
}

pub struct Preview {
    pub first_frames: Vec<Frame>,
    pub frame_count: usize,
    pub word_count: usize,
    pub language: Language,
    pub faults: Vec<Diagnostic>,
    /// Those that are about rows.
    pub warnings: Vec<Diagnostic>,
}

fn faults(report: &mut Report) -> Vec<Diagnostic> {
    match report.check() {
        Ok(()) => Vec::new(),
        Err(error) => error.diagnostics().to_vec(),
    }
}

impl Survey {
    /// Its warnings are dropped, since the import itself gives them.
    pub fn new(request: &Request) -> Result<Self, Error> {
        let mut report = Report::default();
        let hint = header_hint(&request.options);
        let is_usable = |source: &Source| {
            let table = any_table(source, &hint, &mut Report::default());
            frames::has_our_headings(source, &hint)
                || table.is_ok_and(|table| ColumnMap::guess(&table).lack().is_none())
        };
        let source = sheets::read(&request.main, request.options.sheet.as_deref(), is_usable, &mut report)?;

        let has_our_headings = frames::has_our_headings(&source, &hint);
        let table = if has_our_headings {
            frames::parse(&source, &hint, &mut report)?
        } else {
            any_table(&source, &hint, &mut report)?
        };
        let sheets = match source.sheet {
            Some(_) => sheet_names(&request.main, &Source::bytes(&request.main)?)?,
            None => Vec::new(),
        };

        Ok(Self {
            sheets,
            sheet: source.sheet.as_ref().map(|sheet| sheet.name.clone()),
            top_rows: top_rows(&source),
            guess: if has_our_headings { ColumnMap::identity(&table) } else { ColumnMap::guess(&table) },
            table,
            has_our_headings,
            faults: faults(&mut report),
        })
    }

    /// `None` if there is nothing to ask: the headings are ours or mapped, there is one sheet, and the language is known.
    pub fn if_needed(request: &Request) -> Result<Option<Self>, Error> {
        if request.path(&COLUMNS).is_some() {
            return Ok(None);
        }
        let survey = Self::new(request)?;
        if !survey.has_our_headings || survey.sheets.iter().filter(|sheet| !sheet.is_hidden).count() > 1 {
            return Ok(Some(survey));
        }

        let is_known = request.options.language.is_some()
            || survey.preview(&survey.guess, None)?.language.code.as_ref() != UNDETERMINED;
        Ok(if is_known { None } else { Some(survey) })
    }

    /// Whether the mapping changes anything. A table that needs none is exported with its own headings.
    pub fn needs(&self, map: &ColumnMap) -> bool {
        !self.has_our_headings || *map != self.guess
    }

    /// Restrictions are not checked against a thesaurus.
    pub fn preview(&self, map: &ColumnMap, language: Option<&LanguageCode>) -> Result<Preview, Error> {
        let mut report = Report::default();
        let table = if self.needs(map) { map.apply(&self.table)? } else { self.table.clone() };
        let lexicon = frames::read(table, Classes::default(), language, &mut report)?;

        let mut faults = [self.faults.clone(), faults(&mut report)].concat();
        faults.sort_by_key(|fault| fault.line);
        report.warnings.retain(|warning| warning.line.is_some());
        Ok(Preview {
            first_frames: lexicon.frames().take(FRAMES_SHOWN).collect(),
            frame_count: lexicon.frame_count(),
            word_count: lexicon.word_order().len(),
            language: lexicon.settings().main_language().clone(),
            faults,
            warnings: report.warnings,
        })
    }
}
