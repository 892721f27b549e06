//! Drawing samples, and what their labels say: accuracy, agreement and the tables of both.
//! `docs/methods.md` has the formulas.

mod accuracy;
mod agreement;
mod agreement_table;
mod alternations;
mod claims;
mod corpus;
mod draw;
mod precision;
mod strata;
mod tables;
#[cfg(test)]
mod tests;
mod type_table;

pub use accuracy::{Accuracy, Labels};
pub use alternations::{Design, Links, Population, Quota};
pub use claims::{ClaimKind, Claims, LARGEST_SAMPLE, draw_claims};
pub use precision::{Curve, Step};
pub use strata::Strata;
pub use tables::{Findings, item_table};
pub use type_table::type_table;
