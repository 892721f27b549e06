//! The synsets of several wordnets as one set of concepts. Those with one ILI id are one concept.

use super::parse::{Resource, Synset};
use crate::formats::Report;
use crate::formats::wordnet::hierarchies::{cut_cycles, put_under_domains};
use crate::formats::wordnet::records::PartOfSpeech;
use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::text::{Text, counted};
use rustc_hash::{FxHashMap, FxHashSet};

/// A wordnet with its extensions, which share its ids. It is the place of that wordnet among the resources.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Family(usize);

pub struct Concept<'a> {
    pub id: ClassId,
    pub part: PartOfSpeech,
    pub class: Class,
    /// The first that stood for it, and where that is.
    pub synset: &'a Synset,
    resource: &'a Resource,
    /// Parents come from one family, since those of several would contradict each other.
    placed_by: Option<Family>,
}

#[derive(Default)]
pub struct Synsets<'a> {
    resources: &'a [Resource],
    /// Of each resource.
    pub families: Vec<Family>,
    pub concepts: Vec<Concept<'a>>,
    /// Each synset's place in `concepts`. `None` for one that is neither a noun's nor a verb's.
    places: FxHashMap<(Family, &'a str), Option<usize>>,
    by_ili: FxHashMap<(&'a Text, PartOfSpeech), usize>,
    ids: FxHashSet<ClassId>,
}

impl<'a> Synsets<'a> {
    pub fn join(resources: &'a [Resource], report: &mut Report) -> Self {
        let mut joined = Self { resources, families: families(resources, report), ..Self::default() };
        for (resource, family) in resources.iter().zip(joined.families.clone()) {
            joined.add_concepts(resource, family, report);
        }
        for (resource, family) in resources.iter().zip(joined.families.clone()) {
            joined.add_links(resource, family, report);
        }
        joined
    }

    fn add_concepts(&mut self, resource: &'a Resource, family: Family, report: &mut Report) {
        let parts = parts_by_members(resource);
        let first_own = self.concepts.len();
        let mut is_joined = first_own == 0 || resource.extends.is_some();

        for synset in resource.synsets.iter().filter(|synset| !synset.is_external) {
            let part = match synset.part.as_str() {
                "" => parts.get(&synset.id).copied(),
                letter => PartOfSpeech::of_letter(letter),
            };
            let mut place = None;
            if let Some(part) = part {
                let next = self.concepts.len();
                let by_ili = synset.ili.as_ref().map(|ili| *self.by_ili.entry((ili, part)).or_insert(next));
                // Two synsets of one wordnet stay two, even if they claim one ILI id.
                let shared = by_ili.filter(|&place| place < first_own);
                if shared.is_none() {
                    let id = class_id(synset, part, resource, family, &mut self.ids);
                    self.concepts.push(Concept {
                        id,
                        part,
                        class: Class::default(),
                        synset,
                        resource,
                        placed_by: None,
                    });
                }
                is_joined |= shared.is_some();

                let gloss = &mut self.concepts[*place.insert(shared.unwrap_or(next))].class.gloss;
                if gloss.is_empty() {
                    *gloss = synset.definition.clone();
                }
            }
            if self.places.insert((family, &synset.id), place).is_some() {
                report.fault(&resource.path, synset.line, format!("the synset {} is defined twice", synset.id));
            }
        }

        if !is_joined && self.concepts.len() > first_own {
            let cause =
                format!("“{}” shares no ILI id with the wordnets before it, so it stands apart", resource.label);
            report.warn(&resource.path, resource.line, cause);
        }
    }

    /// The place of the concept that a synset id stands for. A missing one is a fault, unless it could be in a
    /// wordnet that was not given.
    pub fn resolve(
        &self,
        id: &str,
        family: Family,
        resource: &Resource,
        line: usize,
        report: &mut Report,
    ) -> Option<usize> {
        let in_same_file = self.resources.iter().zip(&self.families).filter(|(other, _)| other.path == resource.path);
        let mut families = std::iter::once(family).chain(in_same_file.map(|(_, &family)| family));
        let found = families.find_map(|family| self.places.get(&(family, id)).copied());
        if found.is_none() && !self.lacks_its_base(family) {
            report.fault(&resource.path, line, format!("the synset {id} is not in the wordnet"));
        }
        found?
    }

    pub fn lacks_its_base(&self, family: Family) -> bool {
        self.resources[family.0].extends.is_some()
    }

    fn add_links(&mut self, resource: &Resource, family: Family, report: &mut Report) {
        let mut across_parts = Vec::new();
        for synset in &resource.synsets {
            let Some(own) = self.resolve(&synset.id, family, resource, synset.line, report) else { continue };
            let upward = synset.hypernyms.iter().map(|target| (target, true));
            for (target, is_upward) in upward.chain(synset.hyponyms.iter().map(|target| (target, false))) {
                let Some(other) = self.resolve(target, family, resource, synset.line, report) else { continue };
                if self.concepts[own].part != self.concepts[other].part {
                    across_parts.push(synset.line);
                } else if is_upward {
                    self.link(own, other, family);
                } else {
                    self.link(other, own, family);
                }
            }
        }

        if let Some(&first) = across_parts.first() {
            let links = counted(across_parts.len(), "link");
            report.warn(&resource.path, first, format!("{links} between a noun and a verb had to be left out"));
        }
    }

    fn link(&mut self, child: usize, parent: usize, family: Family) {
        let parent = Parent::is_a(self.concepts[parent].id.clone());
        let child = &mut self.concepts[child];
        if *child.placed_by.get_or_insert(family) == family && !child.class.parents.contains(&parent) {
            child.class.parents.push(parent);
        }
    }

    /// The thesaurus, with no nouns yet, and the lattice's concepts.
    pub fn hierarchies(&self, report: &mut Report) -> (Hierarchy, Hierarchy) {
        let by_id: FxHashMap<&ClassId, &Concept> = self.concepts.iter().map(|concept| (&concept.id, concept)).collect();
        let mut hierarchy_of = |part: PartOfSpeech| {
            let own = self.concepts.iter().filter(|concept| concept.part == part);
            let classes = own.map(|concept| (concept.id.clone(), named(&concept.class))).collect();
            let mut hierarchy = Hierarchy { classes, ..Hierarchy::default() };
            cut_cycles(&mut hierarchy, |id, cause| report.warn(&by_id[id].resource.path, by_id[id].synset.line, cause));
            hierarchy
        };

        let thesaurus = hierarchy_of(PartOfSpeech::Noun);
        let mut concepts = hierarchy_of(PartOfSpeech::Verb);
        put_under_domains(&mut concepts, |id| by_id[id].synset.lexfile.strip_prefix("verb."));
        (thesaurus, concepts)
    }
}

/// A concept that no language has a word for goes by its gloss.
fn named(class: &Class) -> Class {
    let label = if class.label.is_empty() { &class.gloss } else { &class.label };
    Class { label: label.clone(), ..class.clone() }
}

fn families(resources: &[Resource], report: &mut Report) -> Vec<Family> {
    let mut families: Vec<Family> = Vec::new();
    for (place, resource) in resources.iter().enumerate() {
        let base = resources[..place].iter().position(|base| Some(&base.id) == resource.extends.as_ref());
        if let (None, Some(id)) = (base, &resource.extends) {
            let cause = format!(
                "“{}” extends the wordnet “{id}”, which was not given. What it adds to that one was left out",
                resource.label
            );
            report.warn(&resource.path, resource.line, cause);
        }
        families.push(base.map_or(Family(place), |base| families[base]));
    }
    families
}

/// A synset need not say its part of speech.
fn parts_by_members(resource: &Resource) -> FxHashMap<&Text, PartOfSpeech> {
    let mut parts = FxHashMap::default();
    for entry in &resource.entries {
        parts.extend(entry.senses.iter().filter_map(|sense| Some((&sense.synset, entry.part?))));
    }
    parts
}

/// In the first wordnet, `omw-en-00334186-v` becomes `v00334186` as in Princeton's files, so that tables of lemmas
/// and uses fit it. Two wordnets may use one id, and then the later has its own id in front.
fn class_id(
    synset: &Synset,
    part: PartOfSpeech,
    resource: &Resource,
    family: Family,
    taken: &mut FxHashSet<ClassId>,
) -> ClassId {
    let offset = synset.id.rsplit('-').nth(1).filter(|_| family == Family(0));
    let id = match offset.and_then(|offset| part.synset_id(offset)) {
        Some(short) if !taken.contains(&short) => short,
        _ if taken.contains(&ClassId::from(synset.id.as_str())) => {
            format!("{}:{}", resource.id, synset.id).as_str().into()
        }
        _ => synset.id.as_str().into(),
    };
    taken.insert(id.clone());
    id
}
