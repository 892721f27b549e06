//! An XML element that can be edited, and that keeps the very text of all that is not.

use crate::formats::xml::{end_of_tag, escape, escape_attribute, raw_content};
use crate::text::Text;
use roxmltree::Node;

/// LIFT keeps all its words in elements of this name. Their inner markup is kept, but not edited.
const TEXT: &str = "text";

#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    name: Text,
    attributes: Vec<Attribute>,
    /// All of the start tag between the name and the closing `>` or `/>`, as it is written.
    written_attributes: String,
    /// Whether it is written `<name/>` while it has no children.
    is_self_closing: bool,
    children: Vec<Child>,
    /// Of a `<text>`: its words without their markup.
    words: String,
}

#[derive(Clone, Debug, PartialEq)]
struct Attribute {
    name: Text,
    value: Text,
    /// With the white space before it.
    written: String,
}

#[derive(Clone, Debug, PartialEq)]
enum Child {
    Element(Element),
    /// Text, white space and comments, as they are written.
    Other(String),
}

impl Element {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.into(),
            attributes: Vec::new(),
            written_attributes: String::new(),
            is_self_closing: true,
            children: Vec::new(),
            words: String::new(),
        }
    }

    /// A `<text>` with these words.
    pub fn text(words: &str) -> Self {
        Self { children: vec![Child::Other(escape(words))], words: words.into(), ..Self::new(TEXT) }
    }

    pub fn of(node: Node) -> Self {
        let input = node.document().input_text();
        let written = &input[node.range()];
        let start_tag = &written[..end_of_tag(written).expect("a parsed element has a start tag")];
        let is_self_closing = start_tag.ends_with('/');
        let inside_tag = start_tag["<".len()..].trim_end_matches('/');
        let (name, written_attributes) = inside_tag.split_at(inside_tag.find(is_space).unwrap_or(inside_tag.len()));

        let attributes = node.attributes().filter(|attribute| attribute.namespace().is_none());
        let attributes = attributes.map(|attribute| Attribute {
            name: attribute.name().into(),
            value: attribute.value().into(),
            written: input[attribute.range().start - 1..attribute.range().end].to_owned(),
        });
        let mut element = Self {
            attributes: attributes.collect(),
            written_attributes: written_attributes.to_owned(),
            is_self_closing,
            ..Self::new(name)
        };

        if !is_self_closing {
            let start = node.range().start;
            let end_tag = written.rfind("</").expect("a parsed element has an end tag");
            element.read_children(node, start + start_tag.len() + ">".len()..start + end_tag);
        }
        element
    }

    fn read_children(&mut self, node: Node, inside: std::ops::Range<usize>) {
        let input = node.document().input_text();
        let mut place = inside.start;
        if self.name == TEXT {
            self.words = raw_content(node);
        } else {
            for child in node.children().filter(Node::is_element) {
                self.push_written(&input[place..child.range().start]);
                self.children.push(Child::Element(Self::of(child)));
                place = child.range().end;
            }
        }
        self.push_written(&input[place..inside.end]);
    }

    /// Appends XML as it is written.
    pub fn push_written(&mut self, written: &str) {
        if !written.is_empty() {
            self.children.push(Child::Other(written.to_owned()));
        }
    }

    pub fn write(&self, out: &mut String) {
        out.extend(["<", &self.name, &self.written_attributes]);
        if self.is_self_closing && self.children.is_empty() {
            out.push_str("/>");
            return;
        }

        out.push('>');
        for child in &self.children {
            match child {
                Child::Element(element) => element.write(out),
                Child::Other(written) => out.push_str(written),
            }
        }
        out.extend(["</", &self.name, ">"]);
    }

    pub fn is(&self, name: &str) -> bool {
        self.name == name
    }

    pub fn rename(&mut self, name: &str) {
        self.name = name.into();
    }

    /// The words of its `<text>`, as they stand.
    pub fn words(&self) -> &str {
        self.child(TEXT).map_or("", |text| &text.words)
    }

    pub fn set_words(&mut self, words: &str) {
        self.replace_children(|child| child.is(TEXT), vec![Self::text(words)]);
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|own| own.name == name).map(|own| own.value.as_str())
    }

    pub fn set_attribute(&mut self, name: &str, value: &str) {
        let written = format!(" {name}=\"{}\"", escape_attribute(value));
        let new = Attribute { name: name.into(), value: value.into(), written };
        match self.attributes.iter_mut().find(|own| own.name == name) {
            Some(old) if old.value == value => {}
            Some(old) => {
                self.written_attributes = self.written_attributes.replacen(&old.written, &new.written, 1);
                *old = new;
            }
            None => {
                self.written_attributes.push_str(&new.written);
                self.attributes.push(new);
            }
        }
    }

    pub fn with_attribute(mut self, name: &str, value: &str) -> Self {
        self.set_attribute(name, value);
        self
    }

    pub fn remove_attribute(&mut self, name: &str) {
        if let Some(place) = self.attributes.iter().position(|own| own.name == name) {
            let old = self.attributes.remove(place);
            self.written_attributes = self.written_attributes.replacen(&old.written, "", 1);
        }
    }

    pub fn elements(&self) -> impl Iterator<Item = &Self> {
        self.children.iter().filter_map(|child| match child {
            Child::Element(element) => Some(element),
            Child::Other(_) => None,
        })
    }

    pub fn children(&self, name: &'static str) -> impl Iterator<Item = &Self> {
        self.elements().filter(move |child| child.is(name))
    }

    pub fn child(&self, name: &'static str) -> Option<&Self> {
        self.children(name).next()
    }

    pub fn has_elements(&self) -> bool {
        self.elements().next().is_some()
    }

    pub fn push(&mut self, child: Self) {
        self.replace_children(|_| false, vec![child]);
    }

    /// Puts `new` into the places of the children that `is_replaced`, in order.
    /// Places that are left over go, and further elements follow the last place, or else come at the end.
    pub fn replace_children(&mut self, is_replaced: impl Fn(&Self) -> bool, new: Vec<Self>) {
        let has_lines = matches!(self.children.first(), Some(Child::Other(space)) if space.contains('\n'));
        let mut new = new.into_iter();
        let mut after_last_place = None;
        for child in std::mem::take(&mut self.children) {
            if !matches!(&child, Child::Element(element) if is_replaced(element)) {
                self.children.push(child);
            } else if let Some(element) = new.next() {
                self.children.push(Child::Element(element));
                after_last_place = Some(self.children.len());
            } else if self.ends_with_space() {
                self.children.pop();
            }
        }

        let end = self.children.len() - usize::from(self.ends_with_space());
        let place = after_last_place.unwrap_or(end);
        let mut further = Vec::new();
        for element in new {
            if has_lines {
                further.push(Child::Other("\n".into()));
            }
            further.push(Child::Element(element));
        }
        self.children.splice(place..place, further);
    }

    /// Edits the first child called `name` that `is_wanted`, or else a new one. It goes if the edit leaves it bare.
    pub fn edit_child(&mut self, name: &str, is_wanted: impl Fn(&Self) -> bool, edit: impl FnOnce(&mut Self)) {
        let mut all: Vec<Self> = self.elements().filter(|child| child.is(name)).cloned().collect();
        let place = all.iter().position(is_wanted).unwrap_or_else(|| {
            all.push(Self::new(name));
            all.len() - 1
        });

        edit(&mut all[place]);
        if !all[place].has_elements() {
            all.remove(place);
        }
        self.replace_children(|child| child.is(name), all);
    }

    /// Makes the children that it is given from now on stand on lines of their own.
    pub fn with_lines(mut self) -> Self {
        self.push_written("\n");
        self
    }

    fn ends_with_space(&self) -> bool {
        matches!(self.children.last(), Some(Child::Other(written)) if written.chars().all(is_space))
    }
}

fn is_space(c: char) -> bool {
    c.is_ascii_whitespace()
}
