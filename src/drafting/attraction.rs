//! Whether a verb governs a marker, or only meets it as any verb may.
//!
//! Every verb takes a marker as an adjunct at one background rate. A share of the verbs also govern it, and take it
//! more often. Both numbers are estimated from the corpus by expectation maximisation.

use crate::tally::Tally;

/// In how many of its other clauses a verb that governs a marker has it. Each is taken to be as likely as the rest.
const GOVERNED_RATES: [f64; 8] = [0.005, 0.01, 0.025, 0.05, 0.1, 0.2, 0.4, 0.8];
/// Before the corpus is seen, the background rate is that of one phrase in so many clauses.
const PRIOR_CLAUSES: f64 = 50.0;
const PRIOR_SHARE: f64 = 0.1;
const LARGEST_SHARE: f64 = 0.3;
const ROUNDS: usize = 10;
/// A likelihood ratio beyond e to this power is as good as certain, and would overflow in the end.
const CERTAIN: f64 = 50.0;

/// How often one verb was seen, and how often with the marker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sighting {
    pub with_marker: usize,
    pub clauses: usize,
}

/// What the corpus says of one marker.
pub struct Attraction {
    background: f64,
    /// Of the verbs, those that govern it.
    share: f64,
}

impl Attraction {
    /// From all verbs, those that never have the marker too.
    pub fn fit(sightings: &Tally<Sighting>) -> Self {
        let sightings = sightings.ranked();
        let mut attraction = Self { share: PRIOR_SHARE, ..Self::estimate(&sightings, |_| 0.0) };
        for _ in 0..ROUNDS {
            attraction = Self::estimate(&sightings, |sighting| attraction.probability(sighting));
        }
        attraction
    }

    fn estimate(sightings: &[(&Sighting, usize)], governs: impl Fn(Sighting) -> f64) -> Self {
        let mut adjuncts = 1.0;
        let mut clauses = PRIOR_CLAUSES;
        let mut governors = PRIOR_SHARE;
        let mut verbs = 1.0;
        for &(&sighting, count) in sightings {
            let governing = count as f64 * governs(sighting);
            let others = count as f64 - governing;
            adjuncts += others * sighting.with_marker as f64;
            clauses += others * sighting.clauses as f64;
            governors += governing;
            verbs += count as f64;
        }
        Self { background: adjuncts / clauses, share: (governors / verbs).min(LARGEST_SHARE) }
    }

    /// That a verb which was seen so governs the marker.
    fn probability(&self, sighting: Sighting) -> f64 {
        let odds = self.likelihood_ratio(sighting) * self.share / (1.0 - self.share);
        odds / (1.0 + odds)
    }

    /// How much likelier a verb is to be seen so if it governs the marker than if it does not.
    pub fn likelihood_ratio(&self, Sighting { with_marker, clauses }: Sighting) -> f64 {
        let background = self.background;
        let ratio_at = |rate: f64| {
            let for_each_with = ((background + (1.0 - background) * rate) / background).ln();
            let for_each_without = (1.0 - rate).ln();
            (with_marker as f64 * for_each_with + (clauses - with_marker) as f64 * for_each_without).min(CERTAIN).exp()
        };

        // A rate below the background could not be told from it.
        let least = background.min(GOVERNED_RATES[GOVERNED_RATES.len() - 1]);
        let rates = GOVERNED_RATES.into_iter().filter(|&rate| rate >= least);
        rates.clone().map(ratio_at).sum::<f64>() / rates.count() as f64
    }
}

#[test]
fn two_of_three_clauses_say_much_of_a_rare_marker_and_little_of_a_common_one() {
    let verb = |with_marker, clauses| Sighting { with_marker, clauses };
    let corpus = |usual: usize| Tally::from_iter([[verb(usual, 20); 30].as_slice(), &[verb(15, 20); 2]].concat());

    let rare = Attraction::fit(&corpus(0));
    let common = Attraction::fit(&corpus(6));
    assert!((common.background - 0.28).abs() < 0.02, "{}", common.background);
    assert!(rare.probability(verb(2, 3)) > 0.99 && common.probability(verb(2, 3)) < 0.2);
    assert!(common.probability(verb(15, 20)) > 0.9 && common.probability(verb(6, 20)) < 0.01);
}
