//! Which field of a word's line is which.

use super::Field;

/// The comment in which a CoNLL-U Plus file lists its columns.
pub const DECLARATION: &str = "global.columns";
pub const STANDARD: [&str; 10] = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"];
/// A field with no value.
pub const UNSPECIFIED: &str = "_";
/// In a further column, a word that was annotated and has nothing.
const NOTHING: &str = "*";

pub struct Columns<'a> {
    names: Vec<&'a str>,
    /// The place of each standard column that the file has.
    places: [Option<usize>; STANDARD.len()],
}

/// The standard fields that are used. One that the file lacks is unspecified.
pub struct Fields<'a> {
    pub id: &'a str,
    pub form: &'a str,
    pub lemma: &'a str,
    pub part_of_speech: &'a str,
    pub features: &'a str,
    pub head: &'a str,
    pub relation: &'a str,
    pub misc: &'a str,
    pub(super) further: Vec<Field<'a>>,
}

impl<'a> Columns<'a> {
    pub fn standard() -> Self {
        Self::new(STANDARD.into())
    }

    pub fn declared(list: &'a str) -> Result<Self, String> {
        let columns = Self::new(list.split_whitespace().collect());
        if let Some(missing) = ["HEAD", "DEPREL"].into_iter().find(|name| !columns.has(name)) {
            return Err(format!("{DECLARATION} has no {missing}, and only parsed sentences can be used"));
        }
        if !columns.has("FORM") && !columns.has("LEMMA") {
            return Err(format!("{DECLARATION} has neither FORM nor LEMMA"));
        }
        Ok(columns)
    }

    fn new(names: Vec<&'a str>) -> Self {
        let places = STANDARD.map(|standard| names.iter().position(|name| name.eq_ignore_ascii_case(standard)));
        Self { names, places }
    }

    pub fn has(&self, name: &str) -> bool {
        self.names.iter().any(|own| own.eq_ignore_ascii_case(name))
    }

    pub fn split(&self, line: &'a str) -> Result<Fields<'a>, String> {
        let cells: Vec<&str> = line.trim_end().split('\t').collect();
        if cells.len() != self.names.len() {
            return Err(format!(
                "a word has {} fields with tabs between, and this line has {}",
                self.names.len(),
                cells.len()
            ));
        }

        let mut further = Vec::new();
        for (place, (&name, &value)) in self.names.iter().zip(&cells).enumerate() {
            if !self.places.contains(&Some(place)) && value != UNSPECIFIED && value != NOTHING {
                further.push(Field { name, value });
            }
        }

        let [id, form, lemma, part_of_speech, _, features, head, relation, _, misc] =
            self.places.map(|place| place.map_or(UNSPECIFIED, |place| cells[place]));
        Ok(Fields { id, form, lemma, part_of_speech, features, head, relation, misc, further })
    }
}
