//! Frame codes, voice and frame selection for Japanese, after Nomura & Muraki (1996) and Muraki, Kamei & Doi.
//! `docs/sentences.md` has the method.

mod clause;
mod codes;
mod coverage;
mod matching;
mod morphology;
mod nouns;
mod reru;
mod segmentation;
mod selector;
#[cfg(test)]
mod tests;
mod voice;

pub use crate::lexicon::Clause;
pub use codes::{Code, DEEP_CASES, Inventory, deep_case};
pub use coverage::{Coverage, Group, attach, draft};
pub use matching::{Placement, Reading, Term};
pub use morphology::conjugate;
pub use selector::{Selection, Selector};
pub use voice::{MOST_AUXILIARIES, VoiceFrame, derive, permutations, voice_name};
