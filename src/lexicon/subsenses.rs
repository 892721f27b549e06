//! A word's senses as an outline, in which a sense may have subsenses.

use super::{FrameId, Word};

/// A frame with its place in its word's outline.
pub struct OutlineItem<'a> {
    pub frame: &'a FrameId,
    /// Such as `2` or `2.1`.
    pub number: String,
    /// 0 for a sense that is no subsense.
    pub depth: usize,
}

impl Word {
    /// The sense that a frame is a subsense of. A merge can leave a parent that is gone, or a circle: neither counts.
    pub fn parent_sense(&self, frame: &FrameId) -> Option<&FrameId> {
        let parent = self.subsenses.get(frame)?;
        (self.frames.contains(parent) && !self.is_below(frame, frame)).then_some(parent)
    }

    /// Whether `frame` is a subsense of `other`, at any depth.
    pub fn is_below(&self, frame: &FrameId, other: &FrameId) -> bool {
        let ancestors = std::iter::successors(self.subsenses.get(frame), |parent| self.subsenses.get(*parent));
        ancestors.take(self.subsenses.len()).any(|ancestor| ancestor == other)
    }

    /// The subsenses of a frame, in order. With no frame, the senses that are no subsenses.
    pub fn senses_under(&self, parent: Option<&FrameId>) -> Vec<&FrameId> {
        if parent.is_some() && self.subsenses.is_empty() {
            return Vec::new();
        }
        self.frames.iter().filter(|frame| self.parent_sense(frame) == parent).collect()
    }

    /// All its frames, each followed by its subsenses.
    pub fn outline(&self) -> Vec<OutlineItem<'_>> {
        let mut outline = Vec::new();
        self.push_outline(None, "", 0, &mut outline);
        outline
    }

    fn push_outline<'a>(
        &'a self,
        parent: Option<&FrameId>,
        prefix: &str,
        depth: usize,
        outline: &mut Vec<OutlineItem<'a>>,
    ) {
        for (frame, number) in self.senses_under(parent).into_iter().zip(1usize..) {
            outline.push(OutlineItem { frame, number: format!("{prefix}{number}"), depth });
            self.push_outline(Some(frame), &format!("{prefix}{number}."), depth + 1, outline);
        }
    }

    /// Brings `frames` into the order of the outline.
    pub fn sort_frames(&mut self) {
        if !self.subsenses.is_empty() {
            self.frames = self.outline().into_iter().map(|item| item.frame.clone()).collect();
        }
    }

    /// Its subsenses take its place.
    pub fn remove_frame(&mut self, frame: &FrameId) {
        let parent = self.parent_sense(frame).cloned();
        let orphans: Vec<FrameId> = self.senses_under(Some(frame)).into_iter().cloned().collect();
        for orphan in orphans {
            self.set_parent_sense(orphan, parent.clone());
        }
        self.subsenses.remove(frame);
        self.frames.retain(|own| own != frame);
    }

    pub fn set_parent_sense(&mut self, frame: FrameId, parent: Option<FrameId>) {
        match parent {
            Some(parent) => self.subsenses.insert(frame, parent),
            None => self.subsenses.remove(&frame),
        };
    }
}
