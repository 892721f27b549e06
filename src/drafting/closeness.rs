//! How closely the phrases with one marker are bound to their verbs, whatever those are.
//!
//! An argument is often a pronoun: "give it to her". An adjunct often stands apart: "In May, we left".

use super::uses::{Filler, Use};
use crate::lexicon::NounKind;
use crate::tally::Tally;
use crate::text::Text;

/// Where this share of the obliques stand on one side of the verb, one on the other side sets the scene.
const USUAL_SIDE: f64 = 0.8;
/// Added to each count, so that a rare marker is taken to be like the others.
const SMOOTHING: f64 = 1.0;

#[derive(Default)]
pub struct Closeness<'a> {
    /// Whether obliques precede their verb, where the language has a usual side.
    usual_side: Option<bool>,
    /// The markers of all obliques, of the pronouns among them, and of those that stand apart.
    all: Tally<&'a Text>,
    pronouns: Tally<&'a Text>,
    apart: Tally<&'a Text>,
}

impl<'a> Closeness<'a> {
    pub fn of(uses: &'a [Use]) -> Self {
        let obliques = || uses.iter().flat_map(Use::obliques);
        let sides: Tally<bool> = obliques().filter_map(|filler| filler.precedes).collect();
        let usual_side = sides.commonest().copied().filter(|side| sides.share(side) >= USUAL_SIDE);

        let mut closeness = Self { usual_side, ..Self::default() };
        for filler in obliques() {
            closeness.all.add(&filler.marker);
            if filler.kind == NounKind::Pronoun {
                closeness.pronouns.add(&filler.marker);
            }
            if closeness.stands_apart(filler) {
                closeness.apart.add(&filler.marker);
            }
        }
        closeness
    }

    pub fn stands_apart(&self, filler: &Filler) -> bool {
        filler.is_set_off || filler.precedes.zip(self.usual_side).is_some_and(|(own, usual)| own != usual)
    }

    /// As a logarithm of odds: 0 for a marker that is like the others, and more for one that tends to mark arguments.
    pub fn of_marker(&self, marker: &'a Text) -> f64 {
        let excess = |some: &Tally<&'a Text>| {
            let expected = self.all.share(&marker) * some.total() as f64;
            ((some.count(&marker) as f64 + SMOOTHING) / (expected + SMOOTHING)).ln()
        };
        excess(&self.pronouns) - excess(&self.apart)
    }
}
