//! Weka's ARFF: its header here, and its rows in `rows`.

mod rows;
mod tokens;

use super::{RawColumn, RawTable};
use crate::formats::{Error, Report, Source};
use crate::lexicon::{Attribute, MISSING, quoted_if_reserved};
use crate::text::Text;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use tokens::{Token, Tokens};

/// An `@attribute` line.
struct Declaration {
    line: usize,
    name: Text,
    kind: Kind,
}

enum Kind {
    Nominal(Labels),
    String,
    /// A number or a date. Such a column can be read past, but not learned from.
    Ordered,
    /// A table within a cell, whose own attributes follow until `@end`.
    Relational,
}

#[derive(Default)]
struct Labels {
    in_order: Vec<Text>,
    set: FxHashSet<Text>,
}

struct Line<'a> {
    number: usize,
    text: &'a str,
}

fn lines(source: &Source) -> impl Iterator<Item = Line<'_>> {
    let lines = (1..).zip(source.text.lines()).map(|(number, text)| Line { number, text: text.trim() });
    lines.filter(|line| !line.text.is_empty() && !line.text.starts_with('%'))
}

impl<'a> Line<'a> {
    /// What follows the keyword, if the line starts with it.
    fn after(&self, keyword: &str) -> Option<&'a str> {
        let (start, rest) = self.text.split_at_checked(keyword.len())?;
        start.eq_ignore_ascii_case(keyword).then_some(rest)
    }
}

pub fn is_arff(source: &Source) -> bool {
    lines(source).next().is_some_and(|line| line.after("@relation").is_some())
}

pub fn read(source: &Source, report: &mut Report) -> Result<RawTable, Error> {
    let mut lines = lines(source);
    let header_line = lines.next().map_or(1, |relation| relation.number);
    let declarations = read_header(&mut lines, source, report);
    report.check()?;

    let lines: Vec<Line> = lines.collect();
    let results: Vec<_> = lines.par_iter().map(|line| rows::read(line.text, &declarations)).collect();
    let mut rows = Vec::with_capacity(results.len());
    for (line, result) in lines.iter().zip(results) {
        match result {
            Ok(row) => rows.push(row),
            Err(cause) => report.fault(&source.path, line.number, cause),
        }
    }
    report.check()?;

    let columns = declarations.into_iter().map(Declaration::into_column).collect();
    Ok(RawTable { columns, header_line, rows })
}

/// Reads up to and including `@data`.
fn read_header<'a>(
    lines: &mut impl Iterator<Item = Line<'a>>,
    source: &Source,
    report: &mut Report,
) -> Vec<Declaration> {
    let mut declarations: Vec<Declaration> = Vec::new();
    let mut names = FxHashSet::default();
    while let Some(line) = lines.next() {
        if line.after("@data").is_some() {
            break;
        }
        let declaration = match Declaration::read(&line) {
            Ok(declaration) => declaration,
            Err(cause) => {
                report.fault(&source.path, line.number, cause);
                continue;
            }
        };

        if !names.insert(declaration.name.clone()) {
            report.fault(&source.path, line.number, format!("there are two attributes called “{}”", declaration.name));
        }
        if matches!(declaration.kind, Kind::Relational) && !lines.any(|inner| inner.after("@end").is_some()) {
            report.fault(&source.path, line.number, "this relational attribute has no @end");
        }
        declarations.push(declaration);
    }
    declarations
}

impl Declaration {
    fn read(line: &Line) -> Result<Self, String> {
        let mut tokens = Tokens::new(line.after("@attribute").ok_or("this should be @attribute or @data")?);
        let Some(Token::Word(name)) = tokens.next()? else { return Err("the attribute has no name".into()) };

        let kind = match tokens.next()? {
            Some(Token::OpeningBrace) => Kind::Nominal(Labels::read(&mut tokens)?),
            Some(Token::Word(kind)) => match kind.to_lowercase().as_str() {
                "string" => Kind::String,
                "numeric" | "real" | "integer" | "date" => Kind::Ordered,
                "relational" => Kind::Relational,
                _ => return Err(format!("“{kind}” is no type. Nominal values stand between braces, as in {{a, b}}")),
            },
            _ => return Err(format!("the attribute “{name}” has no type")),
        };
        Ok(Self { line: line.number, name, kind })
    }

    /// The value that a sparse row means by leaving the attribute out.
    fn omitted_value(&self) -> Text {
        match &self.kind {
            Kind::Nominal(labels) if !labels.in_order.is_empty() => labels.in_order[0].clone(),
            Kind::Ordered => "0".into(),
            _ => MISSING.into(),
        }
    }

    fn into_column(self) -> RawColumn {
        let attribute = Attribute::new(&self.name);
        match self.kind {
            Kind::Nominal(labels) => RawColumn::nominal(Attribute { declared: labels.in_order, ..attribute }),
            Kind::String => RawColumn::nominal(attribute),
            Kind::Ordered | Kind::Relational => RawColumn { attribute, not_nominal_at: Some(self.line) },
        }
    }
}

impl Labels {
    /// Reads up to and including the closing brace.
    fn read(tokens: &mut Tokens) -> Result<Self, String> {
        let mut labels = Self::default();
        loop {
            let label = match tokens.next()? {
                Some(Token::Word(word)) => quoted_if_reserved(word),
                Some(Token::Missing) => quoted_if_reserved(MISSING.into()),
                Some(Token::ClosingBrace) => return Ok(labels),
                Some(Token::OpeningBrace) | None => return Err("the list of values is not closed with }".into()),
            };
            if !labels.set.insert(label.clone()) {
                return Err(format!("the value “{label}” is listed twice. A value with a space needs quotation marks"));
            }
            labels.in_order.push(label);
        }
    }
}
