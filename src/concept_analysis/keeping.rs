//! Naming a computed concept and storing it in the lattice.

use super::context::Context;
use super::lattice::FormalConcept;
use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::lexicon::{Edit, FrameId, Lexicon, kept_class_id};
use crate::text::{Text, join};
use rustc_hash::FxHashSet;
use std::collections::{BTreeMap, BTreeSet};

const DOMAIN: &str = "kept";

impl FormalConcept {
    /// Its id in the stored lattice, once it is kept.
    pub fn kept_id(&self) -> ClassId {
        kept_class_id(self.id.as_ref())
    }
}

impl Context {
    /// Stores the concept, with the frames that show what its verbs share. One that was kept before is brought up to date.
    pub fn keep(&self, concept: &FormalConcept, name: &str, lexicon: &Lexicon) -> Edit {
        let id = concept.kept_id();
        let mut lattice = lexicon.lattice().clone();
        if let Some(kept) = lattice.concepts.classes.get_mut(&id) {
            kept.label = name.into();
        } else {
            let gloss = join(self.titles(&concept.shared), "; ").into();
            let class = Class { label: name.into(), gloss, parents: Vec::new() };
            insert_among_kept(&id, class, &self.spellings(&concept.verbs).collect(), &mut lattice.concepts, lexicon);
        }

        let verbs = concept.verbs.iter().map(|&verb| self.verb(verb));
        let members: FxHashSet<&FrameId> = verbs.flat_map(|verb| verb.frames_showing(&concept.shared)).collect();
        let mut edits = vec![Edit::SetLattice(Box::new(lattice))];
        edits.extend(Edit::reattach(lexicon, |frame| {
            let mut concepts = frame.details.concepts.clone();
            if !members.contains(&frame.id) {
                concepts.retain(|own| *own != id);
            } else if !concepts.contains(&id) {
                concepts.push(id.clone());
            }
            concepts
        }));
        Edit::Several("Keep concept".into(), edits)
    }
}

/// Puts it below the kept concepts that have all its verbs and more, and above those that have only some of them.
fn insert_among_kept(
    id: &ClassId,
    mut class: Class,
    verbs: &BTreeSet<&Text>,
    concepts: &mut Hierarchy,
    lexicon: &Lexicon,
) {
    let domain = kept_class_id(DOMAIN);
    concepts
        .classes
        .entry(domain.clone())
        .or_insert_with(|| Class { label: "Kept classes".into(), ..Class::default() });
    let others = verbs_under(&domain, lexicon);

    let wider = others.iter().filter(|(_, other)| other.len() > verbs.len() && other.is_superset(verbs));
    class.parents = wider.map(|(&other, _)| other).chain([&domain]).cloned().map(Parent::is_a).collect();
    concepts.classes.insert(id.clone(), class);

    for (&other, _) in others.iter().filter(|(_, other)| other.len() < verbs.len() && other.is_subset(verbs)) {
        // The user may have put them in another order.
        if !concepts.is_under(id, other)
            && let Some(narrower) = concepts.classes.get_mut(other)
        {
            narrower.parents.push(Parent::is_a(id.clone()));
        }
    }
    concepts.reduce(&others.into_keys().chain([id, &domain]).cloned().collect::<Vec<_>>());
}

/// The concepts below the domain that have senses, each with their spellings.
fn verbs_under<'a>(domain: &ClassId, lexicon: &'a Lexicon) -> BTreeMap<&'a ClassId, BTreeSet<&'a Text>> {
    let concepts = &lexicon.lattice().concepts;
    let mut verbs = lexicon.verbs_by_concept();
    verbs.retain(|&id, _| id != domain && concepts.is_under(id, domain));
    verbs
}
