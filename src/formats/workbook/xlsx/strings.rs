//! The text of xlsx cells.

use crate::formats::workbook::fault::Fault;
use crate::formats::xml_stream::{Element, XmlStream};
use crate::text::Text;

/// The strings that cells name by number.
pub fn read_table(mut xml: XmlStream) -> Result<Vec<Text>, Fault> {
    let root = xml.root()?;
    let mut strings = Vec::new();
    while let Some(item) = xml.next_named(&root, "si")? {
        strings.push(read_runs(&mut xml, &item)?);
    }
    Ok(strings)
}

/// A string's runs joined, without the phonetic ones that stand above it as ruby.
pub fn read_runs(xml: &mut XmlStream, string: &Element) -> Result<Text, Fault> {
    let mut text = String::new();
    while let Some(element) = xml.next_descendant(string)? {
        match element.name() {
            "t" => text += &xml.text(&element)?,
            "rPh" => xml.skip(&element)?,
            _ => {}
        }
    }
    Ok(unescape(&text))
}

/// Excel writes a character that XML cannot hold as `_x000D_`.
pub fn unescape(text: &str) -> Text {
    let mut plain = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once("_x") {
        plain += before;
        match escaped_character(after) {
            Some((character, following)) => {
                plain.push(character);
                rest = following;
            }
            None => {
                plain += "_x";
                rest = after;
            }
        }
    }
    if plain.is_empty() { rest.into() } else { (plain + rest).into() }
}

/// The character of a leading `000D_`, and what follows it.
fn escaped_character(text: &str) -> Option<(char, &str)> {
    let (digits, rest) = text.split_at_checked(4)?;
    let character = char::from_u32(u32::from_str_radix(digits, 16).ok()?)?;
    Some((character, rest.strip_prefix('_')?))
}
