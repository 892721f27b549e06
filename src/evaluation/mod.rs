//! Drawing samples, and what their labels say: accuracy, agreement and the tables of both.
//! `docs/evaluation.md` has the formulas.

mod accuracy;
mod agreement;
mod alternations;
mod claims;
mod corpus;
mod draw;
mod tables;
#[cfg(test)]
mod tests;

pub use accuracy::{Accuracy, Labels, accuracy, by_cutoff};
pub use alternations::{Population, Strata, draw_alternations};
pub use claims::{ClaimKind, Claims, LARGEST_SAMPLE, draw_claims};
pub use tables::{sample_tables, type_table};
