//! The one way into and out of XML.

use super::{Error, Source};
use crate::text::{Text, compose, join};
use roxmltree::{Document, Node, ParsingOptions};

const DEEPEST: usize = 200;
/// How comments and their like start and end. They open no element.
const NOT_TAGS: [(&str, &str); 4] = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("<!", ">")];

/// Parses a document whose root element must have the name `root`.
pub fn parse<'a>(source: &'a Source, root: &str) -> Result<Document<'a>, Error> {
    let fault = |place: usize, cause: String| Error::new(&source.path, Some(source.line_at(place)), cause);
    // The parser recurses, so this comes first.
    if let Some(place) = first_too_deep(&source.text) {
        return Err(fault(place, format!("elements may be nested {DEEPEST} deep at most")));
    }
    if let Some(place) = source.text.find("<!ENTITY") {
        return Err(fault(place, "entity declarations are not read".into()));
    }

    let options = ParsingOptions { allow_dtd: true, ..Default::default() };
    let document = Document::parse_with_options(&source.text, options).map_err(|error| {
        Error::new(&source.path, Some(error.pos().row as usize), format!("this is not well-formed XML: {error}"))
    })?;

    let found = document.root_element();
    if !found.has_tag_name(root) {
        let cause = format!("its root is <{}>, and should be <{root}>", found.tag_name().name());
        return Err(fault(found.range().start, cause));
    }
    Ok(document)
}

/// The place of the first element that is nested too deep.
fn first_too_deep(text: &str) -> Option<usize> {
    let mut depth: usize = 0;
    let mut place = 0;
    while let Some(distance) = text[place..].find('<') {
        place += distance;
        let rest = &text[place..];
        if let Some((_, end)) = NOT_TAGS.iter().find(|(start, _)| rest.starts_with(start)) {
            place += rest.find(end)?;
            continue;
        }

        let tag = &rest[..end_of_tag(rest)?];
        if tag.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !tag.ends_with('/') {
            depth += 1;
        }
        if depth > DEEPEST {
            return Some(place);
        }
        place += tag.len();
    }
    None
}

/// The place of the `>` that ends the tag which `text` starts with. An attribute's value may hold others.
pub fn end_of_tag(text: &str) -> Option<usize> {
    let mut open_quote = None;
    for (place, byte) in text.bytes().enumerate() {
        match (open_quote, byte) {
            (None, b'>') => return Some(place),
            (None, b'"' | b'\'') => open_quote = Some(byte),
            (Some(quote), _) if quote == byte => open_quote = None,
            _ => {}
        }
    }
    None
}

pub fn children<'a, 'b>(node: Node<'a, 'b>, name: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    node.children().filter(move |child| child.has_tag_name(name))
}

/// All the text inside an element.
pub fn raw_content(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect()
}

/// The same, with each run of white space as one space.
pub fn content(node: Node) -> Text {
    compose(&join(raw_content(node).split_ascii_whitespace(), " ")).into()
}

/// For XML, HTML and SVG. Control characters cannot stand in them at all.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(|c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}'), " ")
}

/// For a value between double quotation marks.
pub fn escape_attribute(text: &str) -> String {
    escape(text).replace('"', "&quot;")
}
