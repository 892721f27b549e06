//! Which field of a word's line is which.

use super::Field;
use crate::text::Text;
use smallvec::SmallVec;

/// The comment in which a CoNLL-U Plus file lists its columns.
pub const DECLARATION: &str = "global.columns";
pub const STANDARD: [&str; 10] = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"];
/// A field with no value.
pub const UNSPECIFIED: &str = "_";
/// In a further column, a word that was annotated and has nothing.
const NOTHING: &str = "*";

pub struct Columns {
    names: Vec<Text>,
    /// The place of each standard column that the file has.
    places: [Option<usize>; STANDARD.len()],
    /// The places of the others.
    further: Vec<usize>,
}

/// The standard fields. One that the file lacks is unspecified.
pub struct Fields<'a> {
    pub id: &'a str,
    pub form: &'a str,
    pub lemma: &'a str,
    pub part_of_speech: &'a str,
    pub tag: &'a str,
    pub features: &'a str,
    pub head: &'a str,
    pub relation: &'a str,
    pub enhanced: &'a str,
    pub misc: &'a str,
    pub(super) further: Vec<Field<'a>>,
}

impl Columns {
    pub fn standard() -> Self {
        Self::new(STANDARD.map(Text::from).into())
    }

    pub fn declared(list: &str) -> Result<Self, String> {
        let columns = Self::new(list.split_whitespace().map(Text::from).collect());
        if let Some(missing) = ["HEAD", "DEPREL"].into_iter().find(|name| !columns.has(name)) {
            return Err(format!("{DECLARATION} has no {missing}, and only parsed sentences can be used"));
        }
        if !columns.has("FORM") && !columns.has("LEMMA") {
            return Err(format!("{DECLARATION} has neither FORM nor LEMMA"));
        }
        Ok(columns)
    }

    fn new(names: Vec<Text>) -> Self {
        let places = STANDARD.map(|standard| names.iter().position(|name| name.eq_ignore_ascii_case(standard)));
        let further = (0..names.len()).filter(|&place| !places.contains(&Some(place))).collect();
        Self { names, places, further }
    }

    fn has(&self, name: &str) -> bool {
        self.names.iter().any(|own| own.eq_ignore_ascii_case(name))
    }

    /// A file without them numbers its words by their order.
    pub fn has_ids(&self) -> bool {
        self.places[0].is_some()
    }

    pub fn has_forms(&self) -> bool {
        self.places[1].is_some()
    }

    pub fn split<'a>(&self, line: &'a str) -> Result<Fields<'a>, String> {
        let cells = cells(line.trim_end());
        if cells.len() != self.names.len() {
            return Err(format!(
                "a word has {} fields with tabs between, and this line has {}",
                self.names.len(),
                cells.len()
            ));
        }

        let mut further = Vec::new();
        for &place in &self.further {
            if cells[place] != UNSPECIFIED && cells[place] != NOTHING {
                further.push(Field { name: self.names[place].clone(), value: cells[place] });
            }
        }

        let [id, form, lemma, part_of_speech, tag, features, head, relation, enhanced, misc] =
            self.places.map(|place| place.map_or(UNSPECIFIED, |place| cells[place]));
        Ok(Fields { id, form, lemma, part_of_speech, tag, features, head, relation, enhanced, misc, further })
    }
}

/// Fields are short, and for those a plain loop is quicker than `str::split`.
fn cells(line: &str) -> SmallVec<[&str; STANDARD.len()]> {
    let mut cells = SmallVec::new();
    let mut start = 0;
    for (place, byte) in line.bytes().enumerate() {
        if byte == b'\t' {
            cells.push(&line[start..place]);
            start = place + 1;
        }
    }
    cells.push(&line[start..]);
    cells
}
