//! The number formats of an xlsx file's styles.

use crate::formats::workbook::fault::Fault;
use crate::formats::workbook::number_format::NumberFormat;
use crate::formats::xml_stream::XmlStream;
use std::collections::BTreeMap;

/// The format of each cell style, in order.
pub fn read(mut xml: XmlStream) -> Result<Vec<NumberFormat>, Fault> {
    let root = xml.root()?;
    let mut by_id = BTreeMap::new();
    let mut formats = Vec::new();
    while let Some(list) = xml.next_child(&root)? {
        match list.name() {
            "numFmts" => {
                while let Some(format) = xml.next_named(&list, "numFmt")? {
                    let id: u32 = format.number("numFmtId")?.unwrap_or(0);
                    by_id.insert(id, NumberFormat::parse(&format.required("formatCode")?));
                }
            }
            "cellXfs" => {
                while let Some(style) = xml.next_named(&list, "xf")? {
                    let id = style.number("numFmtId")?.unwrap_or(0);
                    formats.push(by_id.entry(id).or_insert_with(|| NumberFormat::built_in(id)).clone());
                }
            }
            _ => {}
        }
    }
    Ok(formats)
}
