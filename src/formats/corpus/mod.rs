//! Case-frame tables from a tagged corpus, CoNLL-U, ARFF or delimited text.

mod arff;
mod delimited;
mod parsed;
mod tagged;
#[cfg(test)]
mod tests;

use super::table::heading_key;
use super::{Error, Report, Source, conllu};
use crate::lexicon::{Attribute, Corpus, CorpusRow, MISSING, RowWeight};
use crate::text::{Text, join};
use std::path::Path;

const USUAL_CLASSES: [&str; 3] = ["translation", "sense", "class"];
const VERB: &str = "verb";
/// This column is kept for reading, and is no attribute.
const SENTENCE: &str = "sentence";

/// Which columns mean what.
#[derive(Clone, Debug, Default)]
pub struct Roles {
    /// In CoNLL-U, a field of MISC. A tagged corpus has `translation`. Empty: the first of the usual names.
    pub class: String,
    /// One tree for each of their values. `None`: `verb`, if there is such a column.
    pub by: Option<Vec<String>>,
    pub ignored: Vec<String>,
}

/// A table in which no column has a role yet.
struct RawTable {
    columns: Vec<RawColumn>,
    header_line: usize,
    rows: Vec<RawRow>,
}

struct RawColumn {
    attribute: Attribute,
    /// The line that declares it to hold numbers, dates or the like.
    not_nominal_at: Option<usize>,
}

struct RawRow {
    values: Vec<Text>,
    weight: RowWeight,
}

/// The places of the columns that have each role.
struct Layout {
    class: usize,
    sentence: Option<usize>,
    by: Vec<usize>,
    /// For each column, whether a tree may test it.
    is_attribute: Vec<bool>,
}

pub fn read(source: &Source, roles: &Roles, report: &mut Report) -> Result<Corpus, Error> {
    let table = read_raw(source, &roles.class, report)?;
    let layout = Layout::new(&table, roles, &source.path)?;
    layout.check_nominal(&table, &source.path, report)?;
    if table.rows.is_empty() {
        return Err(Error::new(&source.path, Some(table.header_line), "it has no rows"));
    }

    let mut corpus = Corpus { declared: table.columns[layout.class].attribute.declared.clone(), ..Corpus::default() };
    for (column, &is_attribute) in table.columns.into_iter().zip(&layout.is_attribute) {
        if is_attribute {
            corpus.attributes.push(column.attribute);
        }
    }
    let file_name = Text::from(source.path.file_stem().unwrap_or_default().to_string_lossy());
    corpus.cases = table.rows.into_iter().map(|row| layout.corpus_row(row, &file_name)).collect();
    Ok(corpus)
}

pub fn is_arff_or_tagged(source: &Source) -> bool {
    arff::is_arff(source) || tagged::is_tagged(source)
}

fn read_raw(source: &Source, class: &str, report: &mut Report) -> Result<RawTable, Error> {
    if arff::is_arff(source) {
        arff::read(source, report)
    } else if tagged::is_tagged(source) {
        tagged::read(source, report)
    } else if conllu::is_conllu(source) {
        parsed::read(source, if class.is_empty() { parsed::USUAL_CLASS } else { class }, report)
    } else {
        delimited::read(source, class, report)
    }
}

impl RawColumn {
    fn nominal(attribute: Attribute) -> Self {
        Self { attribute, not_nominal_at: None }
    }
}

impl RawRow {
    fn unweighted(values: Vec<Text>) -> Self {
        Self { values, weight: RowWeight::default() }
    }
}

impl RawTable {
    fn names(&self) -> impl Iterator<Item = &Text> {
        self.columns.iter().map(|column| &column.attribute.name)
    }

    /// ARFF may have two names that differ only in case, so the exact name comes first.
    fn place(&self, name: &str) -> Option<usize> {
        let exact = self.names().position(|own| own == name);
        exact.or_else(|| self.names().position(|own| heading_key(own) == heading_key(name)))
    }

    fn find(&self, name: &str, path: &Path) -> Result<usize, Error> {
        self.place(name).ok_or_else(|| {
            let cause = format!("there is no column “{name}”. The columns are: {}", join(self.names(), ", "));
            Error::new(path, Some(self.header_line), cause)
        })
    }

    fn find_all(&self, names: &[String], path: &Path) -> Result<Vec<usize>, Error> {
        names.iter().map(|name| self.find(name, path)).collect()
    }
}

impl Layout {
    fn new(table: &RawTable, roles: &Roles, path: &Path) -> Result<Self, Error> {
        let class_name = if roles.class.is_empty() {
            USUAL_CLASSES.into_iter().find(|name| table.place(name).is_some()).unwrap_or(USUAL_CLASSES[0])
        } else {
            &roles.class
        };
        let class = table.find(class_name, path)?;
        let sentence = table.place(SENTENCE).filter(|&column| column != class);
        let by = match &roles.by {
            Some(names) => table.find_all(names, path)?,
            None => Vec::from_iter(table.place(VERB)),
        };
        let ignored = table.find_all(&roles.ignored, path)?;

        let mut is_attribute = vec![true; table.columns.len()];
        for &column in [class].iter().chain(&sentence).chain(&by).chain(&ignored) {
            is_attribute[column] = false;
        }
        Ok(Self { class, sentence, by, is_attribute })
    }

    fn check_nominal(&self, table: &RawTable, path: &Path, report: &mut Report) -> Result<(), Error> {
        for (place, column) in table.columns.iter().enumerate() {
            let Some(line) = column.not_nominal_at else { continue };
            let name = &column.attribute.name;
            let cause = format!("the attribute “{name}” is not nominal, and only nominal ones can be learned from");
            if place == self.class {
                report.fault(path, line, cause);
            } else if self.is_attribute[place] {
                report.fault(path, line, format!("{cause}. Name it among the columns to ignore"));
            }
        }
        report.check()
    }

    /// A table with no column for the verb is about one verb, which is named after its file.
    fn corpus_row(&self, row: RawRow, file_name: &Text) -> CorpusRow {
        let RawRow { mut values, weight } = row;
        let sentence = match self.sentence {
            Some(column) => values[column].clone(),
            None => Text::default(),
        };
        for value in values.iter_mut().filter(|value| value.is_empty()) {
            *value = Text::new_inline(MISSING);
        }

        let verb = match self.by[..] {
            [] => file_name.clone(),
            [only] => values[only].clone(),
            _ => join(self.by.iter().map(|&column| &values[column]), " ").into(),
        };
        let class = values[self.class].clone();

        let mut is_attribute = self.is_attribute.iter();
        values.retain(|_| is_attribute.next() == Some(&true));
        CorpusRow { verb, values, class, sentence, weight }
    }
}
