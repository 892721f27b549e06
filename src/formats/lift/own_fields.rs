//! The definitions of the user's fields, which travel in the header. Their values travel with each sense.

use super::content::first_form;
use super::element::Element;
use super::sense::new_form;
use crate::formats::native::{read_fields, write_fields};
use crate::lexicon::OwnField;
use crate::lexicon::languages::UNDETERMINED;

/// The name of the header's field whose description holds them.
const TAG: &str = "framewright-fields";

fn is_ours(field: &Element) -> bool {
    field.is("field") && field.attribute("tag").or(field.attribute("name")) == Some(TAG)
}

pub fn in_header(root: &Element) -> Result<Vec<OwnField>, String> {
    let lists = root.children("header").flat_map(|header| header.children("fields"));
    let field = lists.flat_map(Element::elements).find(|field| is_ours(field));
    match field.and_then(|field| first_form(field.child("description").unwrap_or(field))) {
        Some(form) => read_fields(form.words()).map_err(|cause| format!("the field {TAG} is damaged: {cause}")),
        None => Ok(Vec::new()),
    }
}

/// A header that has them already stays as it is.
pub fn set_in_header(root: &mut Element, fields: &[OwnField]) {
    if in_header(root).is_ok_and(|old| old == fields) {
        return;
    }

    let new = if fields.is_empty() { Vec::new() } else { vec![definition(root, fields)] };
    let set = |list: &mut Element| list.replace_children(is_ours, new);
    root.edit_child("header", |_| true, |header| header.edit_child("fields", |_| true, set));
}

fn definition(root: &Element, fields: &[OwnField]) -> Element {
    let form = new_form("form", UNDETERMINED, &write_fields(fields));
    let mut field = Element::new("field");
    if matches!(root.attribute("version"), Some("0.14" | "0.15")) {
        let mut description = Element::new("description");
        description.push(form);
        field.push(description);
        field.with_attribute("name", TAG)
    } else {
        field.push(form);
        field.with_attribute("tag", TAG)
    }
}
