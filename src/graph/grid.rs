//! The order of the cells in each column, and their heights above one another.
//!
//! The order comes from the barycentre method of Sugiyama, Tagawa and Toda. Each cell then goes as near as it can to
//! where it was in the last picture, or else to the middle of its neighbours.

use super::columns::{Columns, Occupant, ROW_GAP};
use super::{EdgeKind, Graph};
use rustc_hash::FxHashMap;

const SWEEPS: usize = 4;
/// How hard a cell holds on to its last place, where one that is new holds on to its neighbours with 1.
const HOLD: f32 = 20.0;
const HOLD_OF_OPEN_NODE: f32 = 2000.0;
/// A cell with no neighbour on the side in question makes way for those that have.
const HOLD_OF_LOOSE_CELL: f32 = 0.05;

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
}

struct Cell {
    occupant: Occupant,
    height: f32,
    /// The cells that it is joined to, on each [`Side`].
    neighbours: [Vec<usize>; 2],
    y_before: Option<f32>,
    /// Of its middle. While the order is sought, it is the cell's position in its column.
    y: f32,
}

pub struct Grid {
    cells: Vec<Cell>,
    /// The cells of each column, from the top.
    order: Vec<Vec<usize>>,
    numbers: FxHashMap<(usize, Occupant), usize>,
}

impl Grid {
    pub fn new(graph: &Graph, columns: &Columns, y_before: impl Fn(usize) -> Option<f32>) -> Self {
        let mut grid = Self { cells: Vec::new(), order: Vec::new(), numbers: FxHashMap::default() };
        for (number, column) in columns.columns.iter().enumerate() {
            let mut cells = column.cells.clone();
            cells.sort_by_key(|(occupant, _)| *occupant);
            grid.order.push((grid.cells.len()..).take(cells.len()).collect());

            for (position, (occupant, height)) in cells.into_iter().enumerate() {
                let y_before = if let Occupant::Node(node) = occupant { y_before(node) } else { None };
                grid.numbers.insert((number, occupant), grid.cells.len());
                grid.cells.push(Cell {
                    occupant,
                    height,
                    neighbours: Default::default(),
                    y_before,
                    y: position as f32,
                });
            }
        }

        for edge in columns.edges.iter().map(|&edge| &graph.edges[edge]).filter(|edge| edge.kind != EdgeKind::Sense) {
            let (first, last) = (columns.column_of[&edge.from], columns.column_of[&edge.to]);
            let mut left = grid.numbers[&(first, Occupant::Node(edge.from))];
            for column in first + 1..=last {
                let occupant = if column == last { Occupant::Node(edge.to) } else { Occupant::Lane(edge.to) };
                let right = grid.numbers[&(column, occupant)];
                grid.join(left, right);
                left = right;
            }
        }
        grid
    }

    fn join(&mut self, left: usize, right: usize) {
        if !self.cells[right].neighbours[Side::Left as usize].contains(&left) {
            self.cells[right].neighbours[Side::Left as usize].push(left);
            self.cells[left].neighbours[Side::Right as usize].push(right);
        }
    }

    pub fn y_of(&self, column: usize, occupant: Occupant) -> f32 {
        self.cells[self.numbers[&(column, occupant)]].y
    }

    /// The last picture's order gives way only to one with fewer crossings.
    pub fn untangle(&mut self) {
        self.sort_by_neighbours(Side::Left);
        for column in 0..self.order.len() {
            self.sort(column, |_, cell| cell.y_before);
        }

        let mut best = self.order.clone();
        let mut fewest = self.crossings();
        for side in [Side::Left, Side::Right].repeat(SWEEPS) {
            if fewest == 0 {
                break;
            }
            self.sort_by_neighbours(side);
            let crossings = self.crossings();
            if crossings < fewest {
                (best, fewest) = (self.order.clone(), crossings);
            }
        }
        self.order = best;
    }

    /// Starting from that side.
    fn columns_from(&self, side: Side) -> Vec<usize> {
        match side {
            Side::Left => (0..self.order.len()).collect(),
            Side::Right => (0..self.order.len()).rev().collect(),
        }
    }

    fn sort_by_neighbours(&mut self, side: Side) {
        for column in self.columns_from(side) {
            self.sort(column, |grid, cell| grid.barycentre(cell, side));
        }
    }

    /// Cells with no key keep their positions.
    fn sort(&mut self, column: usize, key: impl Fn(&Self, &Cell) -> Option<f32>) {
        let keys: Vec<_> = self.order[column].iter().map(|&cell| Some((key(self, &self.cells[cell])?, cell))).collect();
        let mut sorted: Vec<_> = keys.iter().flatten().collect();
        sorted.sort_by(|a, b| a.0.total_cmp(&b.0));

        let positions = (0..keys.len()).filter(|&position| keys[position].is_some());
        for (position, &(_, cell)) in positions.zip(sorted) {
            self.order[column][position] = cell;
            self.cells[cell].y = position as f32;
        }
    }

    fn barycentre(&self, cell: &Cell, side: Side) -> Option<f32> {
        let neighbours = &cell.neighbours[side as usize];
        let sum: f32 = neighbours.iter().map(|&other| self.cells[other].y).sum();
        (!neighbours.is_empty()).then(|| sum / neighbours.len() as f32)
    }

    fn crossings(&self) -> usize {
        let mut crossings = 0;
        for column in &self.order {
            let mut ends_so_far: Vec<f32> = Vec::new();
            for &cell in column {
                let ends = self.cells[cell].neighbours[Side::Right as usize].iter().map(|&end| self.cells[end].y);
                for end in ends.clone() {
                    crossings += ends_so_far.iter().filter(|&&earlier| earlier > end).count();
                }
                ends_so_far.extend(ends);
            }
        }
        crossings
    }

    /// Gives each cell its place between 0 and `height`, in which every column must fit.
    pub fn spread(&mut self, open: usize, height: f32) {
        for column in 0..self.order.len() {
            self.place(column, open, height, |_, _| Some(height / 2.0));
        }
        // The last sweep puts each parent in the middle of its children, which keeps the edges of two families apart.
        for side in [Side::Left, Side::Right].repeat(SWEEPS) {
            for column in self.columns_from(side) {
                self.place(column, open, height, |grid, cell| grid.barycentre(cell, side));
            }
        }
    }

    /// The least squares fit that keeps the cells in order and apart, by pooling adjacent violators.
    fn place(&mut self, column: usize, open: usize, height: f32, wish: impl Fn(&Self, &Cell) -> Option<f32>) {
        // With the room above each cell taken off its wish, cells are apart exactly if the values do not fall.
        let mut offsets = Vec::new();
        let mut stacked = 0.0;
        let mut pools: Vec<Pool> = Vec::new();
        for cell in self.order[column].iter().map(|&cell| &self.cells[cell]) {
            let offset = stacked + cell.height / 2.0;
            offsets.push(offset);
            stacked += cell.height + ROW_GAP;

            let (y, weight) = match cell.y_before {
                Some(y) if cell.occupant == Occupant::Node(open) => (y, HOLD_OF_OPEN_NODE),
                Some(y) => (y, HOLD),
                None => wish(self, cell).map_or((cell.y, HOLD_OF_LOOSE_CELL), |y| (y, 1.0)),
            };
            let mut pool = Pool { mean: y - offset, weight, count: 1 };
            while let Some(above) = pools.pop_if(|above| above.mean > pool.mean) {
                pool = above.merged(pool);
            }
            pools.push(pool);
        }

        let slack = (height - stacked + ROW_GAP).max(0.0);
        let tops = pools.iter().flat_map(|pool| std::iter::repeat_n(pool.mean.clamp(0.0, slack).floor(), pool.count));
        for ((&cell, top), offset) in self.order[column].iter().zip(tops).zip(offsets) {
            self.cells[cell].y = top + offset;
        }
    }
}

/// Cells that touch, and so move as one.
struct Pool {
    mean: f32,
    weight: f32,
    count: usize,
}

impl Pool {
    fn merged(self, other: Self) -> Self {
        let weight = self.weight + other.weight;
        let mean = self.mean + (other.mean - self.mean) * other.weight / weight;
        Self { mean, weight, count: self.count + other.count }
    }
}
