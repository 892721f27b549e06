//! The way back and forward.

use crate::ui::view::{Place, TabPosition};

/// Somewhere that Back can return to.
#[derive(Clone, PartialEq)]
pub struct Spot {
    pub place: Place,
    pub tab: Option<TabPosition>,
}

#[derive(Default)]
pub struct History {
    back: Vec<Spot>,
    forward: Vec<Spot>,
}

impl History {
    pub fn leave(&mut self, here: Spot) {
        if self.back.last() != Some(&here) {
            self.back.push(here);
        }
        self.forward.clear();
    }

    pub fn can_go_back(&self) -> bool {
        !self.back.is_empty()
    }

    pub fn can_go_forward(&self) -> bool {
        !self.forward.is_empty()
    }

    pub fn back(&mut self, here: Spot) -> Option<Spot> {
        self.back.pop().inspect(|_| self.forward.push(here))
    }

    pub fn forward(&mut self, here: Spot) -> Option<Spot> {
        self.forward.pop().inspect(|_| self.back.push(here))
    }
}
