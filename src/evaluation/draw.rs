//! Seeded sampling, of any kind of item.

use crate::ids::stable_hash;
use crate::lexicon::{Item, Stratum};
use crate::text::Text;

/// Draws about equally from each stratum, and shuffles the result so that an item's place gives nothing away.
///
/// Each item comes with a name that no other has. Its lot is a hash of that and the seed, so the same
/// seed draws the same sample from the same items on any machine, whatever order they come in.
pub fn draw(strata: Vec<(Text, Vec<(String, Item)>)>, size: usize, seed: u32) -> (Vec<Stratum>, Vec<Item>) {
    let lot =
        |purpose: &str, name: &str| fastrand::Rng::with_seed(stable_hash([&seed.to_string(), purpose, name])).u64(..);
    let strata: Vec<_> = strata.into_iter().filter(|(_, items)| !items.is_empty()).collect();
    let shares = shares(&strata.iter().map(|(_, items)| items.len()).collect::<Vec<_>>(), size);
    let (mut described, mut drawn) = (Vec::new(), Vec::new());
    for (stratum, ((name, mut items), share)) in strata.into_iter().zip(shares).enumerate() {
        described.push(Stratum { name, population: items.len() });
        items.sort_by_cached_key(|(name, _)| lot("draw", name));
        drawn.extend(items.into_iter().take(share).map(|(name, item)| (lot("order", &name), Item { stratum, ..item })));
    }
    drawn.sort_by_key(|(lot, _)| *lot);
    (described, drawn.into_iter().map(|(_, item)| item).collect())
}

/// Equal shares. What a small stratum cannot give goes to the others.
fn shares(populations: &[usize], size: usize) -> Vec<usize> {
    let mut shares = vec![0; populations.len()];
    let mut smallest_first: Vec<usize> = (0..populations.len()).collect();
    smallest_first.sort_by_key(|&stratum| populations[stratum]);
    let mut left = size;
    for (done, stratum) in smallest_first.into_iter().enumerate() {
        shares[stratum] = populations[stratum].min(left / (populations.len() - done));
        left -= shares[stratum];
    }
    shares
}
