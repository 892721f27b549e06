//! One cell of an OpenDocument spreadsheet. Its paragraphs are the text that the sheet shows.

use crate::formats::workbook::fault::Fault;
use crate::formats::workbook::notices::Notice;
use crate::formats::workbook::number_format;
use crate::formats::xml_stream::{Content, Element, XmlStream};
use crate::text::Text;

/// A longer run of spaces is layout, and a few bytes could ask for billions.
const MOST_SPACES: usize = 100;

#[derive(PartialEq)]
pub enum Value {
    Empty,
    Shown(Text),
    Unusable(Notice),
}

pub struct Cell {
    pub value: Value,
    pub has_comment: bool,
}

impl Cell {
    pub fn read(xml: &mut XmlStream, cell: &Element) -> Result<Self, Fault> {
        let mut paragraphs = Vec::new();
        let mut has_comment = false;
        while let Some(child) = xml.next_child(cell)? {
            match child.name() {
                "p" | "h" => paragraphs.push(read_paragraph(xml, &child)?),
                "annotation" => has_comment = true,
                _ => {}
            }
        }
        Ok(Self { value: value(cell, &paragraphs)?, has_comment })
    }
}

fn read_paragraph(xml: &mut XmlStream, paragraph: &Element) -> Result<String, Fault> {
    let mut text = String::new();
    while let Some(content) = xml.next_content(paragraph)? {
        match content {
            Content::Text(part) => text += &part,
            Content::Element(element) => match element.name() {
                "s" => text += &" ".repeat(element.number("c")?.unwrap_or(1).min(MOST_SPACES)),
                "tab" => text.push('\t'),
                "line-break" => text.push('\n'),
                "ruby-text" | "annotation" | "note" | "frame" => xml.skip(&element)?,
                _ => {}
            },
        }
    }
    Ok(text)
}

fn value(cell: &Element, paragraphs: &[String]) -> Result<Value, Fault> {
    let shown = paragraphs.join("\n");
    let has_formula = cell.attribute("formula")?.is_some();
    let is_marked_as_error =
        cell.has_value("calcext:value-type", &["error"])? || cell.has_value("value-type", &["error"])?;
    if is_marked_as_error || (has_formula && is_error_code(&shown)) {
        return Ok(Value::Unusable(Notice::Error(shown.into())));
    }

    let text = if let Some(date) = cell.attribute("date-value")? {
        shown_date(&date, &shown)
    } else if cell.attribute("boolean-value")?.is_some() {
        number_format::boolean(cell.is_true("boolean-value")?)
    } else if !shown.is_empty() && !is_too_narrow(cell, &shown)? {
        shown.into()
    } else if let Some(stored) = stored_value(cell)? {
        stored
    } else if has_formula && paragraphs.is_empty() {
        return Ok(Value::Unusable(Notice::FormulaWithoutValue));
    } else {
        Text::default()
    };
    Ok(if text.trim().is_empty() { Value::Empty } else { Value::Shown(text) })
}

/// `#DIV/0!`, `#NAME?`, `#N/A`, or LibreOffice's own `Err:502`.
fn is_error_code(shown: &str) -> bool {
    let is_standard = shown.starts_with('#') && (shown.ends_with(['!', '?']) || shown == "#N/A");
    is_standard || shown.starts_with("Err:")
}

/// A number that does not fit its column shows as `###`.
fn is_too_narrow(cell: &Element, shown: &str) -> Result<bool, Fault> {
    Ok(shown == "###" && (cell.attribute("value")?.is_some() || cell.attribute("time-value")?.is_some()))
}

/// The date in the order of ISO 8601, with its time if the sheet shows one.
fn shown_date(stored: &str, shown: &str) -> Text {
    match stored.split_once('T') {
        Some((day, _)) if !shown.is_empty() && !shown.contains(':') => day.into(),
        _ => number_format::iso_moment(stored),
    }
}

/// For a cell that was written without the text that it shows.
fn stored_value(cell: &Element) -> Result<Option<Text>, Fault> {
    if let Some(number) = cell.number("value")? {
        return Ok(Some(number_format::general(number).into()));
    }
    if let Some(duration) = cell.attribute("time-value")? {
        return Ok(Some(clock(&duration).unwrap_or(duration).into()));
    }
    Ok(cell.attribute("string-value")?.map(Text::from))
}

/// `PT09H30M00S` as `09:30`.
fn clock(duration: &str) -> Option<String> {
    let (hours, rest) = duration.strip_prefix("PT")?.split_once('H')?;
    let (minutes, rest) = rest.split_once('M')?;
    match rest.strip_suffix('S')? {
        "0" | "00" => Some(format!("{hours:0>2}:{minutes:0>2}")),
        seconds => Some(format!("{hours:0>2}:{minutes:0>2}:{seconds:0>2}")),
    }
}
