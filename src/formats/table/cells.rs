//! What stands in one cell: a heading, a list of values or a number.

use crate::text::{Text, compose, join, search_key};

const THOUSANDS_DIGITS: usize = 3;

pub(super) fn trim(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}'))
}

/// A cell as every reader gets it.
pub fn tidy(cell: &str) -> Text {
    compose(trim(cell)).into()
}

/// What makes two headings the same: not case, width or a byte-order mark left in the text.
pub fn heading_key(heading: &str) -> String {
    search_key(trim(heading))
}

/// As people and spreadsheets write it: `35`, `35.0`, `35,0`, `3.5E+01` or `３５`.
///
/// `1,000` and `1.000` are refused, since they could be a thousand or one.
pub fn whole_number<T: TryFrom<u32>>(cell: &str) -> Option<T> {
    let text = heading_key(cell).replace(',', ".");
    if let Some((_, fraction)) = text.split_once('.')
        && fraction.len() == THOUSANDS_DIGITS
        && fraction.bytes().all(|byte| byte.is_ascii_digit())
    {
        return None;
    }

    let number: f64 = text.parse().ok()?;
    if f64::from(number as u32) != number {
        return None;
    }
    T::try_from(number as u32).ok()
}

/// The values of one cell, each once. `|` separates them, and `\|` is a bar within a value.
pub fn split_values<T: for<'a> From<&'a str> + PartialEq>(cell: &str) -> Vec<T> {
    let bars = cell.match_indices('|').map(|(place, _)| place).filter(|&place| !cell[..place].ends_with('\\'));

    let mut values = Vec::new();
    let mut start = 0;
    for end in bars.chain([cell.len()]) {
        let text = trim(&cell[start..end]);
        let value = if text.contains('|') { T::from(&text.replace("\\|", "|")) } else { T::from(text) };
        if !text.is_empty() && !values.contains(&value) {
            values.push(value);
        }
        start = end + 1;
    }
    values
}

pub fn join_values<T: AsRef<str>>(values: impl IntoIterator<Item = T>) -> String {
    let escaped = values.into_iter().map(|value| {
        let mut escaped = value.as_ref().replace('|', "\\|");
        // The space, which reading trims, keeps a last backslash from escaping the separator.
        if escaped.ends_with('\\') {
            escaped.push(' ');
        }
        escaped
    });
    join(escaped, "|")
}

/// Whether a spreadsheet would take it for a formula.
pub(super) fn looks_like_formula(cell: &str) -> bool {
    cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@']) && cell.parse::<f64>().is_err()
}
