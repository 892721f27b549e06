//! What VerbNet says of a frame besides its slots: its class, description, examples and semantics.

use super::{attribute, items};
use crate::formats::xml::{children, content};
use crate::lexicon::Details;
use crate::text::join;
use roxmltree::Node;

/// A member's links to WordNet, OntoNotes and FrameNet, and its own features.
const MEMBER_FIELDS: [&str; 4] = ["wn", "grouping", "fn_mapping", "features"];

pub fn of(frame: Node, class: &str, member: Node) -> Details {
    let mut fields = Vec::new();
    if let Some(description) = children(frame, "DESCRIPTION").next() {
        fields.push(("description", attribute(description, "primary")));
        fields.push(("subtype", attribute(description, "secondary")));
    }
    fields.extend(MEMBER_FIELDS.map(|name| (name, attribute(member, name))));
    fields.retain(|(_, value)| !matches!(*value, "" | "None"));

    let examples = items(frame, "EXAMPLES", "EXAMPLE").map(content).filter(|text| !text.is_empty());
    Details {
        sentences: examples.map(Into::into).collect(),
        classes: vec![class.into()],
        note: join(items(frame, "SEMANTICS", "PRED").map(predicate), " ").into(),
        other: fields.into_iter().map(|(name, value)| (name.into(), value.into())).collect(),
        ..Details::default()
    }
}

/// `!contact(e1, Agent, Patient)`.
fn predicate(node: Node) -> String {
    let arguments = items(node, "ARGS", "ARG").filter_map(|argument| argument.attribute("value"));
    format!("{}{}({})", attribute(node, "bool"), attribute(node, "value"), join(arguments, ", "))
}
