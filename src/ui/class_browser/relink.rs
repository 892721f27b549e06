//! The edits that put a class or a sense somewhere else. Each is one undo step.

use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::lexicon::{DetailValue, Edit, Frame, FrameId, HierarchyKind, Refusal};
use crate::ui::view::{Action, Place, View};

/// What a class does with the one that it is dropped on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relink {
    Move,
    AddParent,
    Merge,
}

impl Relink {
    pub fn by_keys(modifiers: egui::Modifiers) -> Self {
        if modifiers.command {
            Self::AddParent
        } else if modifiers.shift {
            Self::Merge
        } else {
            Self::Move
        }
    }

    /// What would happen, or why it cannot.
    pub fn outcome(self, hierarchy: &Hierarchy, class: &ClassId, target: &ClassId) -> Result<String, Refusal> {
        let [name, other] = [class, target].map(|class| format!("“{}”", hierarchy.label(class)));
        let is_parent = hierarchy.parents(class).any(|parent| parent == target);
        let is_only_parent = is_parent && hierarchy.parents(class).count() == 1;

        if class == target {
            return Err(Refusal(format!("Choose another than {name} itself.")));
        }
        if hierarchy.is_under(target, class) {
            return Err(Refusal(format!("{other} is below {name}, which would become its own ancestor.")));
        }
        match self {
            Self::Move if !is_only_parent => Ok(format!("Move {name} under {other}")),
            Self::AddParent if !is_parent => Ok(format!("Put {name} under {other} as well")),
            Self::Move | Self::AddParent => Err(Refusal(format!("{name} is under {other} already."))),
            Self::Merge => Ok(format!("Merge {name} into {other}")),
        }
    }

    pub fn carry_out(self, view: &View, kind: HierarchyKind, id: &ClassId, target: &ClassId) {
        let hierarchy = view.lexicon.hierarchy(kind);
        let Some(class) = hierarchy.classes.get(id) else { return };
        let outcome = match self.outcome(hierarchy, id, target) {
            Ok(outcome) => outcome,
            Err(refusal) => return view.act(Action::Refuse(refusal)),
        };

        let mut parents = class.parents.clone();
        match self {
            Self::Move => {
                // A class that is both a kind and a part moves as a kind, and stays a part of the same whole.
                let relation = parents.first().map(|parent| parent.relation).unwrap_or_default();
                parents.retain(|parent| parent.relation != relation && parent.class != *target);
                parents.push(Parent { class: target.clone(), relation });
                view.edit(set_class("Move class", kind, id, Class { parents, ..class.clone() }));
            }
            Self::AddParent => {
                parents.push(Parent::is_a(target.clone()));
                view.edit(set_class("Add parent", kind, id, Class { parents, ..class.clone() }));
            }
            Self::Merge => view.edit(Edit::MergeClass(kind, id.clone(), target.clone())),
        }
        view.go(Place::Class(kind, if self == Self::Merge { target.clone() } else { id.clone() }));
        tell_done(view, &outcome);
    }
}

/// With the name that Undo calls it by.
pub fn set_class(name: &str, kind: HierarchyKind, id: &ClassId, class: Class) -> Edit {
    Edit::Several(name.to_owned(), vec![Edit::SetClass(kind, id.clone(), class)])
}

fn tell_done(view: &View, outcome: &str) {
    view.tell(format!("{outcome}: done."));
}

pub fn unlink(view: &View, kind: HierarchyKind, id: &ClassId, parent: &ClassId) {
    let hierarchy = view.lexicon.hierarchy(kind);
    let Some(mut class) = hierarchy.classes.get(id).cloned() else { return };
    class.parents.retain(|own| own.class != *parent);

    let now = if class.parents.is_empty() { " It is a root now." } else { "" };
    view.edit(set_class("Remove parent", kind, id, class));
    view.tell(format!("“{}” is no longer under “{}”.{now}", hierarchy.label(id), hierarchy.label(parent)));
}

/// A sense on its way to a concept.
pub struct CarriedSense {
    pub frame: FrameId,
    /// The concept that it was taken from. With none, it leaves those in the domain that it is dropped in.
    pub from: Option<ClassId>,
}

impl CarriedSense {
    /// Its concepts after the drop. `keeps_all` adds the target to those that it has.
    fn concepts(&self, frame: &Frame, lattice: &Hierarchy, target: &ClassId, keeps_all: bool) -> Vec<ClassId> {
        let domain = |concept| lattice.ancestors(concept).last().copied();
        let leaves = |concept| match &self.from {
            Some(from) => concept == from,
            None => domain(concept) == domain(target),
        };
        let kept = frame.details.concepts.iter().filter(|&concept| keeps_all || !leaves(concept));
        kept.chain([target]).cloned().collect()
    }

    /// What would happen, or why it cannot.
    pub fn outcome(&self, view: &View, target: &ClassId, keeps_all: bool) -> Result<String, Refusal> {
        let lattice = &view.lexicon.lattice().concepts;
        let frame = view.lexicon.frame(&self.frame).ok_or_else(|| Refusal("That sense is no longer there.".into()))?;
        let (sense, concept) = (frame.sense_name(), lattice.label(target));

        if frame.details.concepts.contains(target) {
            Err(Refusal(format!("{sense} is attached to “{concept}” already.")))
        } else if self.concepts(&frame, lattice, target, keeps_all).len() > frame.details.concepts.len() {
            Ok(format!("Attach {sense} to “{concept}”"))
        } else {
            Ok(format!("Move {sense} to “{concept}”"))
        }
    }

    pub fn attach(&self, view: &View, target: &ClassId, keeps_all: bool) {
        let Some(frame) = view.lexicon.frame(&self.frame) else { return };
        match self.outcome(view, target, keeps_all) {
            Ok(outcome) => {
                let concepts = self.concepts(&frame, &view.lexicon.lattice().concepts, target, keeps_all);
                view.edit(Edit::SetDetail(frame.id.clone(), DetailValue::Concepts(concepts)));
                tell_done(view, &outcome);
            }
            Err(refusal) => view.act(Action::Refuse(refusal)),
        }
    }
}
