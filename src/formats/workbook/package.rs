//! The zip archive that holds the parts of an xlsx, xlsb or ods workbook.

use super::fault::Fault;
use crate::formats::xml_stream::XmlStream;
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

const MOST_UNPACKED: u64 = 1 << 30;

pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The `part_key` of each part, in the archive's order.
    keys: Vec<String>,
}

/// Programs differ in the case and the slashes of a part's name.
fn part_key(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_lowercase()
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(Fault::damaged)?;
        let mut keys = Vec::new();
        let mut room = MOST_UNPACKED;
        for place in 0..archive.len() {
            let part = archive.by_index(place).map_err(Fault::damaged)?;
            keys.push(part_key(&String::from_utf8_lossy(part.name_raw())));

            // Counts what really comes out, since an archive can lie about its sizes.
            room -= io::copy(&mut part.take(room), &mut io::sink()).map_err(Fault::damaged)?;
            if room == 0 {
                return Err(Fault::TooLarge);
            }
        }
        Ok(Self { archive, keys })
    }

    pub fn has(&self, name: &str) -> bool {
        self.keys.contains(&part_key(name))
    }

    pub fn xml(&mut self, name: &str) -> Result<XmlStream<'_>, Fault> {
        let wanted = part_key(name);
        let Some(place) = self.keys.iter().position(|key| *key == wanted) else {
            return Err(Fault::damaged(format!("its part {name} is missing")));
        };
        let part = self.archive.by_index(place).map_err(Fault::damaged)?;
        Ok(XmlStream::new(part))
    }
}
