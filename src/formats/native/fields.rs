//! The definitions of the user's fields on one line, for the formats that have no place of their own for them.

use super::records::options;
use crate::lexicon::OwnField;

pub fn write_fields(fields: &[OwnField]) -> String {
    options().to_string(&fields).expect("RON can write any list of fields")
}

pub fn read_fields(text: &str) -> Result<Vec<OwnField>, String> {
    options().from_str(text).map_err(|error| error.code.to_string())
}
