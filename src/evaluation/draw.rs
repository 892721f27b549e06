//! Seeded sampling, of any kind of item.

use crate::ids::stable_hash;
use crate::lexicon::{Item, Sample, SampleId, Stratum, Subject};
use crate::text::Text;

/// Scores are kept to four places, so that the file stays readable.
const PRECISION: f64 = 1e4;

/// An item that could be drawn.
pub struct Member {
    /// No other member has it.
    name: String,
    item: Item,
}

impl Member {
    pub fn new(name: String, subject: Subject, score: f64, confidence: f64) -> Self {
        let item = Item {
            subject,
            stratum: 0,
            score: rounded(score),
            confidence: rounded(confidence),
            annotations: Vec::new(),
            pending_notes: Vec::new(),
            settled: None,
        };
        Self { name, item }
    }

    /// A random number that depends on the seed, the purpose and the name alone.
    fn random_key(&self, seed: u32, purpose: &str) -> u64 {
        fastrand::Rng::with_seed(stable_hash([&seed.to_string(), purpose, &self.name])).u64(..)
    }
}

fn rounded(value: f64) -> f64 {
    (value * PRECISION).round() / PRECISION
}

/// All that could be drawn from one stratum.
pub struct Pool {
    pub name: Text,
    pub members: Vec<Member>,
}

/// Draws about equally from each pool, and shuffles the result so that an item's place gives nothing away.
///
/// The same seed draws the same sample from the same members on any machine, whatever order they come in.
/// `source` says in words how the sample was drawn.
pub fn draw(mut pools: Vec<Pool>, size: usize, seed: u32, source: Text) -> Sample {
    pools.retain(|pool| !pool.members.is_empty());
    let populations: Vec<usize> = pools.iter().map(|pool| pool.members.len()).collect();
    let shares = shares(&populations, size);

    let mut strata = Vec::new();
    let mut drawn = Vec::new();
    for (stratum, Pool { name, mut members }) in pools.into_iter().enumerate() {
        strata.push(Stratum { name, population: members.len() });

        members.sort_by_cached_key(|member| member.random_key(seed, "draw"));
        for mut member in members.into_iter().take(shares[stratum]) {
            member.item.stratum = stratum;
            drawn.push(member);
        }
    }

    drawn.sort_by_cached_key(|member| member.random_key(seed, "order"));
    let items = drawn.into_iter().map(|member| member.item).collect();
    Sample { id: SampleId::default(), name: Text::default(), source, seed, strata, items }
}

/// Equal shares. What a small stratum cannot give goes to the others.
pub fn shares(populations: &[usize], size: usize) -> Vec<usize> {
    let mut smallest_first: Vec<usize> = (0..populations.len()).collect();
    smallest_first.sort_by_key(|&stratum| populations[stratum]);

    let mut shares = vec![0; populations.len()];
    let mut items_left = size;
    for (done, stratum) in smallest_first.into_iter().enumerate() {
        let strata_left = populations.len() - done;
        shares[stratum] = populations[stratum].min(items_left / strata_left);
        items_left -= shares[stratum];
    }
    shares
}
