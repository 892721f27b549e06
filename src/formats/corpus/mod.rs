//! Case-frame tables from a tagged corpus, CoNLL-U, ARFF or delimited text.

mod arff;
mod parsed;
mod tagged;
#[cfg(test)]
mod tests;

use super::table::{Schema, Table, heading_key};
use super::{Error, Report, Source, conllu};
use crate::lexicon::{Attribute, Corpus, CorpusRow, MISSING};
use crate::text::{Text, counted, join};

const USUAL_CLASSES: [&str; 3] = ["translation", "sense", "class"];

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
struct Raw {
    columns: Vec<Attribute>,
    header_line: usize,
    rows: Vec<Vec<Text>>,
}

fn raw(source: &Source, class: &str, report: &mut Report) -> Result<Raw, Error> {
    if arff::is_arff(source) {
        arff::read(source, report)
    } else if tagged::is_tagged(source) {
        tagged::read(source, report)
    } else if conllu::is_conllu(source) {
        parsed::read(source, if class.is_empty() { "Sense" } else { class }, report)
    } else {
        // Without the class's column, any header will do: the error can then list the columns that there are.
        let parse =
            |required, report: &mut Report| Table::parse(source, &Schema { name: "case-frame", required }, report);
        let key = heading_key(class);
        let table = if class.is_empty() {
            parse(&[], report)?
        } else {
            parse(&[&key], report).or_else(|_| parse(&[], report))?
        };
        let width = table.header.iter().rposition(|heading| !heading.is_empty()).map_or(0, |last| last + 1);
        for row in table.rows.iter().filter(|row| row.cells.len() < width) {
            report.fault(
                &table.path,
                row.line,
                format!("the row has {} but the header has {width}", counted(row.cells.len(), "cell")),
            );
        }
        let columns = table.header[..width].iter().map(|name| Attribute::new(name)).collect();
        let rows = table.rows.into_iter().map(|row| row.cells).collect();
        report.check().map(|()| Raw { columns, header_line: table.header_line, rows })
    }
}

/// The column `sentence` is kept for reading, and is no attribute.
pub fn read(source: &Source, roles: &Roles, report: &mut Report) -> Result<Corpus, Error> {
    let Raw { columns, header_line, rows } = raw(source, &roles.class, report)?;
    let place = |name: &str| columns.iter().position(|column| heading_key(&column.name) == heading_key(name));
    let find = |name: &String| {
        let cause = || {
            format!(
                "there is no column “{name}”. The columns are: {}",
                join(columns.iter().map(|column| &column.name), ", ")
            )
        };
        place(name).ok_or_else(|| Error::new(&source.path, Some(header_line), cause()))
    };
    let usual = || USUAL_CLASSES.into_iter().find_map(place).filter(|_| roles.class.is_empty());
    let named = if roles.class.is_empty() { USUAL_CLASSES[0].to_owned() } else { roles.class.clone() };
    let (class, sentence) = (usual().map_or_else(|| find(&named), Ok)?, place("sentence"));
    let by = roles.by.as_ref().map_or(Ok(place("verb").into_iter().collect()), |names| {
        names.iter().map(find).collect::<Result<Vec<_>, _>>()
    })?;
    let ignored = roles.ignored.iter().map(find).collect::<Result<Vec<_>, _>>()?;
    let is_attribute = |column: usize| {
        column != class && Some(column) != sentence && !by.contains(&column) && !ignored.contains(&column)
    };
    let kept: Vec<bool> = (0..columns.len()).map(is_attribute).collect();
    if rows.is_empty() {
        return Err(Error::new(&source.path, Some(header_line), "it has no rows"));
    }
    let stem = Text::from(source.path.file_stem().unwrap_or_default().to_string_lossy());
    let cases = rows.into_iter().map(|mut values| {
        let sentence = sentence.map(|column| std::mem::take(&mut values[column])).unwrap_or_default();
        values.iter_mut().filter(|value| value.is_empty()).for_each(|value| *value = Text::new_inline(MISSING));
        let verb = match by[..] {
            [] => stem.clone(),
            [only] => values[only].clone(),
            _ => join(by.iter().map(|&column| &values[column]), " ").into(),
        };
        let (class, mut keeps) = (values[class].clone(), kept.iter());
        values.retain(|_| keeps.next() == Some(&true));
        CorpusRow { verb, values, class, sentence }
    });
    let attributes = columns.iter().zip(&kept).filter(|pair| *pair.1).map(|pair| pair.0.clone()).collect();
    Ok(Corpus { cases: cases.collect(), attributes, declared: columns[class].declared.clone(), ..Corpus::default() })
}
