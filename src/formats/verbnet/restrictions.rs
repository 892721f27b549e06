//! VerbNet's selectional restrictions, and a thesaurus over their types.

use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::lexicon::Restriction;
use crate::lists::sorted_set;
use roxmltree::Node;
use std::collections::BTreeMap;

const ROOT: &str = "entity";

/// Each type with those directly under it. The files name their types and do not relate them.
const SUBTYPES: [(&str, &[&str]); 8] = [
    (
        "concrete",
        &["int_control", "solid", "substance", "comestible", "garment", "biotic", "body_part", "vehicle_part"],
    ),
    ("int_control", &["animate", "force", "machine", "organization"]),
    ("animate", &["human", "animal"]),
    ("machine", &["vehicle"]),
    ("solid", &["elongated", "pointy", "nonrigid"]),
    ("abstract", &["communication", "sound", "state", "eventive", "currency"]),
    ("communication", &["question"]),
    ("location", &["region"]),
];

/// By the name of the thematic role.
pub type RoleRestrictions<'a> = BTreeMap<&'a str, Restriction>;

/// The restriction that a role or a phrase carries, if any.
pub fn of(node: Node) -> Option<Restriction> {
    if node.has_tag_name("SELRESTR") {
        let class = Restriction::Class(node.attribute("type")?.into());
        return Some(if node.attribute("Value") == Some("-") { class.negated() } else { class });
    }

    let parts = node.children().filter(|child| child.has_tag_name("SELRESTR") || child.has_tag_name("SELRESTRS"));
    let terms: Vec<_> = parts.filter_map(of).collect();
    if terms.len() > 1 && node.attribute("logic") == Some("or") {
        Some(Restriction::AnyOf(terms))
    } else {
        terms.into_iter().reduce(Restriction::and)
    }
}

/// The known types, with any other named one directly under the root.
pub fn thesaurus(mut types: Vec<ClassId>) -> Hierarchy {
    for (parent, subtypes) in SUBTYPES {
        types.push(parent.into());
        types.extend(subtypes.iter().map(|&subtype| ClassId::from(subtype)));
    }

    let mut thesaurus = Hierarchy::default();
    for id in sorted_set(types) {
        let parents = vec![Parent::is_a(parent_of(id.as_ref()).into())];
        thesaurus.classes.insert(id, Class { parents, ..Class::default() });
    }
    thesaurus.classes.insert(ROOT.into(), Class::default());
    thesaurus
}

fn parent_of(name: &str) -> &'static str {
    match SUBTYPES.iter().find(|(_, subtypes)| subtypes.contains(&name)) {
        Some((parent, _)) => parent,
        None => ROOT,
    }
}
