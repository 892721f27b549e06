//! The one way into and out of XML.

use super::{Error, Source};
use roxmltree::{Document, Node, ParsingOptions};

const DEEPEST: usize = 200;

/// Where elements nest too deep. The parser recurses, so this comes first.
fn too_deep(text: &str) -> Option<usize> {
    let (mut depth, mut place) = (0usize, 0);
    while let Some(found) = text[place..].find('<') {
        let rest = &text[place + found..];
        let end = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("<!", ">")]
            .into_iter()
            .find(|pair| rest.starts_with(pair.0));
        let mut quote = None;
        let is_end = |c: char| {
            quote = if quote == Some(c) { None } else { quote.or(matches!(c, '"' | '\'').then_some(c)) };
            c == '>' && quote.is_none()
        };
        let length = end.map_or_else(|| rest.find(is_end), |pair| rest.find(pair.1))?;
        match end {
            None if rest.starts_with("</") => depth = depth.saturating_sub(1),
            None if !rest[..length].ends_with('/') => depth += 1,
            _ => {}
        }
        if depth > DEEPEST {
            return Some(place + found);
        }
        place += found + length;
    }
    None
}

pub fn parse<'a>(source: &'a Source, root: &str) -> Result<Document<'a>, Error> {
    let fault = |place: usize, cause: String| Err(Error::new(&source.path, Some(source.line_at(place)), cause));
    if let Some(place) = too_deep(&source.text) {
        return fault(place, format!("elements may be nested {DEEPEST} deep at most"));
    } else if let Some(place) = source.text.find("<!ENTITY") {
        return fault(place, "entity declarations are not read".into());
    }
    let document = Document::parse_with_options(&source.text, ParsingOptions { allow_dtd: true, ..Default::default() })
        .map_err(|error| {
            Error::new(&source.path, Some(error.pos().row as usize), format!("this is not well-formed XML: {error}"))
        })?;
    match document.root_element() {
        found if found.has_tag_name(root) => Ok(document),
        found => {
            fault(found.range().start, format!("its root is <{}>, and should be <{root}>", found.tag_name().name()))
        }
    }
}

pub fn children<'a, 'b>(node: Node<'a, 'b>, name: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    node.children().filter(move |child| child.has_tag_name(name))
}

/// All the text inside an element, with each run of white space as one space.
pub fn content(node: Node) -> crate::text::Text {
    let text: String = node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect();
    crate::text::compose(&crate::text::join(text.split_ascii_whitespace(), " ")).into()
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
