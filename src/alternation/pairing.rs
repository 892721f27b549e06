//! The best analysis of one pair of frames: Baldwin & Bond, sections 2, 3.1 and 3.2.

use super::profile::Profile;
use crate::lexicon::{Language, Mapping, Marker, MarkerMatch};
use smallvec::{SmallVec, smallvec};

/// Scores this close are tied. Sums of the same terms in another order differ by far less.
pub const TIE: f64 = 1e-9;

/// A mapping with its score by equation 4.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Analysis {
    pub mapping: Mapping,
    pub score: f64,
}

/// What the paper's rules make of a pair. The first frame has at least as many slots as the second.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pairing {
    /// The first frame is the base.
    Forward(Analysis),
    /// The second frame is the base, and the mapping runs from it.
    Backward(Analysis),
    /// The frames match best with no change of marking.
    Unchanged(Mapping),
    /// Fillers rule out every mapping, the best one scores below 0, or a tie remains.
    Nothing,
}

/// `slot_match(from, to)` scores slot `from` of `large` against slot `to` of `small`.
pub fn pair(
    large: &Profile,
    small: &Profile,
    language: &Language,
    slot_match: impl Fn(usize, usize) -> f64,
) -> Pairing {
    let grid = Grid::new(large.valency(), small.valency(), |from, to| {
        let source = &large.slots[from];
        let target = &small.slots[to];
        if !source.admits(target) {
            return None;
        }
        let preserves_marking = language.marker_match(&source.markers, &target.markers) != MarkerMatch::Different;
        Some(Cell { score: slot_match(from, to), preserves_marking })
    });

    let Some((mapping, best)) = grid.best_mapping() else { return Pairing::Nothing };
    if best.score < -TIE {
        return Pairing::Nothing;
    }

    let keeps_valency = large.valency() == small.valency();
    if keeps_valency && usize::from(best.preserved) == small.valency() {
        return Pairing::Unchanged(mapping);
    }
    if best.is_tied {
        return Pairing::Nothing;
    }

    if !keeps_valency || runs_forward(large, small, mapping, language) {
        return Pairing::Forward(Analysis { mapping, score: best.score.max(0.0) });
    }

    // Summed again in the new derived frame's order, as any other scoring of this link would be.
    let mapping = mapping.inverse();
    let score: f64 = mapping.pairs().map(|(of_small, of_large)| slot_match(of_large, of_small)).sum();
    Pairing::Backward(Analysis { mapping, score: score.max(0.0) })
}

/// The mapping with the highest sum of `fit(base slot, derived slot)`, whatever the paper's rules say of it.
pub fn closest_mapping(
    base_valency: usize,
    derived_valency: usize,
    fit: impl Fn(usize, usize) -> f64,
) -> Option<Mapping> {
    let cell = |from, to| Some(Cell { score: fit(from, to), preserves_marking: false });
    let (mapping, _) = Grid::new(base_valency, derived_valency, cell).best_mapping()?;
    Some(mapping)
}

/// One slot of the larger frame against one slot of the smaller.
#[derive(Clone, Copy)]
struct Cell {
    score: f64,
    preserves_marking: bool,
}

/// A column for each slot of the larger frame, and a row for each slot of the smaller.
struct Grid {
    /// Row by row. `None` where the two slots may not be mapped.
    cells: SmallVec<[Option<Cell>; 16]>,
    columns: usize,
    rows: usize,
}

impl Grid {
    fn new(columns: usize, rows: usize, cell: impl Fn(usize, usize) -> Option<Cell>) -> Self {
        let cells = (0..columns * rows).map(|index| cell(index % columns, index / columns)).collect();
        Self { cells, columns, rows }
    }

    /// Searches subsets and not permutations: 12 slots take 2¹² steps in place of 12!.
    fn best_mapping(&self) -> Option<(Mapping, Partial)> {
        // A subset has one bit for each column that is taken.
        let mut by_subset: SmallVec<[Option<Partial>; 16]> = smallvec![None; 1 << self.columns];
        by_subset[0] = Some(Partial::EMPTY);
        let mut best = None;
        let mut best_subset = 0;

        for subset in 0..by_subset.len() {
            let Some(so_far) = by_subset[subset] else { continue };
            let row = subset.count_ones() as usize;
            if row == self.rows {
                if keep_better(&mut best, so_far) {
                    best_subset = subset;
                }
                continue;
            }

            for column in 0..self.columns {
                let bit = 1 << column;
                if subset & bit == 0
                    && let Some(cell) = self.cells[row * self.columns + column]
                {
                    keep_better(&mut by_subset[subset | bit], so_far.extended(column, cell));
                }
            }
        }

        // Follow the winning choices back from the last row.
        let mut mapping = Mapping::default();
        let mut subset = best_subset;
        for row in (0..self.rows).rev() {
            let column = usize::from(by_subset[subset]?.last_column);
            mapping = mapping.with(column, row);
            subset ^= 1 << column;
        }
        Some((mapping, best?))
    }
}

/// The best way to fill the first rows of a [`Grid`] from a given set of its columns.
#[derive(Clone, Copy)]
struct Partial {
    score: f64,
    /// How many of its slots keep their marking.
    preserved: u8,
    is_tied: bool,
    last_column: u8,
}

impl Partial {
    const EMPTY: Self = Self { score: 0.0, preserved: 0, is_tied: false, last_column: 0 };

    fn extended(self, column: usize, cell: Cell) -> Self {
        Self {
            score: self.score + cell.score,
            preserved: self.preserved + u8::from(cell.preserves_marking),
            is_tied: self.is_tied,
            last_column: column as u8,
        }
    }
}

/// Section 3.2: the higher score wins, then the more preserved marking. Returns whether the rival won.
fn keep_better(best: &mut Option<Partial>, rival: Partial) -> bool {
    let rival_wins = match best {
        None => true,
        Some(held) if (rival.score - held.score).abs() > TIE => rival.score > held.score,
        Some(held) => {
            held.is_tied |= rival.preserved == held.preserved;
            rival.preserved > held.preserved
        }
    };
    if rival_wins {
        *best = Some(rival);
    }
    rival_wins
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct MarkerChange<'a> {
    from: &'a [Marker],
    to: &'a [Marker],
}

/// For frames of equal valency: the base is the one whose changing markers come first alphabetically.
pub fn runs_forward(first: &Profile, second: &Profile, mapping: Mapping, language: &Language) -> bool {
    let mut forward: SmallVec<[MarkerChange; 4]> = mapping
        .pairs()
        .map(|(from, to)| MarkerChange { from: &first.slots[from].markers, to: &second.slots[to].markers })
        .filter(|change| language.marker_match(change.from, change.to) == MarkerMatch::Different)
        .collect();

    // The language may give a single change a direction of its own.
    if let [MarkerChange { from, to }] = forward[..]
        && language.directs(from, to) != language.directs(to, from)
    {
        return language.directs(from, to);
    }

    let mut backward: SmallVec<[MarkerChange; 4]> =
        forward.iter().map(|change| MarkerChange { from: change.to, to: change.from }).collect();
    forward.sort_unstable();
    backward.sort_unstable();

    let by_sources = forward.iter().map(|change| change.from).cmp(backward.iter().map(|change| change.from));
    // A type that is its own inverse, such as a swap, has no direction: any fixed choice will do.
    by_sources.then_with(|| forward.cmp(&backward)).then_with(|| first.frame.id.cmp(&second.frame.id)).is_lt()
}
