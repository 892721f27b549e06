//! Text in any script. egui shapes each word, but knows nothing of the order of right-to-left ones, so that is done here.

mod painted;
mod pieces;
mod reorder;
#[cfg(test)]
mod tests;
mod text_box;

pub use painted::{put_in_reading_order, visit_painted_texts};
pub use text_box::{text_area, text_box};
