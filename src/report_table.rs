//! A table of results as text, the same on screen and in a paper.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReportTable {
    pub title: String,
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// How many columns at the left hold words. The rest hold figures.
    pub word_columns: usize,
}

impl ReportTable {
    pub fn new(title: &str, header: &[&str], rows: Vec<Vec<String>>) -> Self {
        Self {
            title: title.to_owned(),
            header: header.iter().map(|&heading| heading.to_owned()).collect(),
            rows,
            word_columns: 1,
        }
    }
}

/// The cell of a figure that has no value.
pub const UNDEFINED: &str = "n/a";

pub fn percent(share: impl Into<Option<f64>>) -> String {
    match share.into() {
        Some(share) => format!("{:.1}%", 100.0 * share),
        None => UNDEFINED.into(),
    }
}
