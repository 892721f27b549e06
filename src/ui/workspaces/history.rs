//! The way back and forward.

use crate::ui::view::{Place, TabPosition};

/// Somewhere that Back can return to.
#[derive(Clone, PartialEq)]
pub struct Visit {
    pub place: Place,
    pub tab: Option<TabPosition>,
}

#[derive(Default)]
pub struct History {
    back: Vec<Visit>,
    forward: Vec<Visit>,
}

impl History {
    pub fn leave(&mut self, here: Visit) {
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

    pub fn back(&mut self, here: Visit) -> Option<Visit> {
        let earlier = self.back.pop()?;
        self.forward.push(here);
        Some(earlier)
    }

    pub fn forward(&mut self, here: Visit) -> Option<Visit> {
        let later = self.forward.pop()?;
        self.back.push(here);
        Some(later)
    }
}
