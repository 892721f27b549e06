//! The best analysis of one pair of frames: Baldwin & Bond, sections 2, 3.1 and 3.2.

use super::profile::Profile;
use crate::lexicon::{Language, Mapping, Marker, MarkerMatch};
use smallvec::{SmallVec, smallvec};

/// Scores this close are tied. Sums of the same terms in another order differ by far less.
pub const TIE: f64 = 1e-9;

/// What the paper's rules make of a pair. The first frame has at least as many slots as the second.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pairing {
    /// The first frame is the base.
    Forward(Mapping, f64),
    /// The second frame is the base, and the mapping runs from it.
    Backward(Mapping, f64),
    /// The frames match best with no change of marking.
    Unchanged(Mapping),
    /// Fillers rule out every mapping, the best one scores below 0, or a tie remains.
    Nothing,
}

/// The best way to fill the first slots of the smaller frame from a given set of the larger one's.
#[derive(Clone, Copy)]
struct Partial {
    score: f64,
    preserved: u8,
    is_tied: bool,
    last: u8,
}

/// `slot_match(i, j)` scores slot `i` of `large` against slot `j` of `small`.
pub fn pair(
    large: &Profile,
    small: &Profile,
    language: &Language,
    slot_match: impl Fn(usize, usize) -> f64,
) -> Pairing {
    let (width, height) = (large.slots.len(), small.slots.len());
    let cells: SmallVec<[Option<(f64, bool)>; 16]> = (0..width * height)
        .map(|cell| {
            let (i, j) = (cell % width, cell / width);
            let (from, to) = (&large.slots[i], &small.slots[j]);
            from.admits(to).then(|| {
                (slot_match(i, j), language.marker_match(&from.markers, &to.markers) != MarkerMatch::Different)
            })
        })
        .collect();
    let Some((mapping, best)) = best_mapping(&cells, width, height) else { return Pairing::Nothing };
    if best.score < -TIE {
        return Pairing::Nothing;
    }
    if width == height && usize::from(best.preserved) == height {
        return Pairing::Unchanged(mapping);
    }
    if best.is_tied {
        return Pairing::Nothing;
    }
    if width > height || runs_forward(large, small, mapping, language) {
        Pairing::Forward(mapping, best.score.max(0.0))
    } else {
        let score: f64 = mapping.inverse().pairs().map(|(j, i)| slot_match(i, j)).sum();
        Pairing::Backward(mapping.inverse(), score.max(0.0))
    }
}

/// The mapping with the highest sum of `fit(large slot, small slot)`, whatever the paper's rules say of it.
pub fn closest_mapping(width: usize, height: usize, fit: impl Fn(usize, usize) -> f64) -> Option<Mapping> {
    let cells: Vec<_> = (0..width * height).map(|cell| Some((fit(cell % width, cell / width), false))).collect();
    best_mapping(&cells, width, height).map(|(mapping, _)| mapping)
}

/// Searches subsets and not permutations: 12 slots take 2¹² steps in place of 12!.
fn best_mapping(cells: &[Option<(f64, bool)>], width: usize, height: usize) -> Option<(Mapping, Partial)> {
    let mut table: SmallVec<[Option<Partial>; 16]> = smallvec![None; 1 << width];
    table[0] = Some(Partial { score: 0.0, preserved: 0, is_tied: false, last: 0 });
    let (mut best, mut best_subset) = (None, 0);
    for subset in 0..table.len() {
        let Some(so_far) = table[subset] else { continue };
        let row = subset.count_ones() as usize;
        if row == height {
            if offer(&mut best, so_far) {
                best_subset = subset;
            }
            continue;
        }
        for slot in (0..width).filter(|slot| subset >> slot & 1 == 0) {
            if let Some((score, preserves)) = cells[row * width + slot] {
                let preserved = so_far.preserved + u8::from(preserves);
                offer(
                    &mut table[subset | 1 << slot],
                    Partial { score: so_far.score + score, preserved, last: slot as u8, ..so_far },
                );
            }
        }
    }
    let mut mapping = Mapping::default();
    for row in (0..height).rev() {
        let slot = usize::from(table[best_subset]?.last);
        mapping = mapping.with(slot, row);
        best_subset ^= 1 << slot;
    }
    Some((mapping, best?))
}

/// The higher score wins, then the more preserved marking. Returns whether the rival won.
fn offer(holder: &mut Option<Partial>, rival: Partial) -> bool {
    let wins = match holder {
        None => true,
        Some(held) if (rival.score - held.score).abs() > TIE => rival.score > held.score,
        Some(held) => {
            held.is_tied |= rival.preserved == held.preserved;
            rival.preserved > held.preserved
        }
    };
    if wins {
        *holder = Some(rival);
    }
    wins
}

/// For frames of equal valency: the base is the one whose changing markers come first alphabetically.
pub fn runs_forward(first: &Profile, second: &Profile, mapping: Mapping, language: &Language) -> bool {
    type Changes<'a> = SmallVec<[(&'a [Marker], &'a [Marker]); 4]>;
    let pairs = mapping.pairs().map(|(i, j)| (&first.slots[i].markers[..], &second.slots[j].markers[..]));
    let mut forward: Changes =
        pairs.filter(|(from, to)| language.marker_match(from, to) == MarkerMatch::Different).collect();
    if let [(from, to)] = forward[..]
        && language.directs(from, to) != language.directs(to, from)
    {
        return language.directs(from, to);
    }
    let mut backward: Changes = forward.iter().map(|&(from, to)| (to, from)).collect();
    forward.sort_unstable();
    backward.sort_unstable();
    let by_sources = forward.iter().map(|change| change.0).cmp(backward.iter().map(|change| change.0));
    // A type that is its own inverse, such as a swap, has no direction: any fixed choice will do.
    by_sources.then_with(|| forward.cmp(&backward)).then_with(|| first.frame.id.cmp(&second.frame.id)).is_lt()
}
