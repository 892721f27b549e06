//! The built-in sample.

use crate::lexicon::Lexicon;
use std::path::Path;

pub const SAMPLE: &str = include_str!("../../sample_lexicons/sample.ron");

pub fn sample() -> Lexicon {
    super::native::read(Path::new("sample"), SAMPLE.as_bytes()).expect("the built-in sample is covered by tests")
}
