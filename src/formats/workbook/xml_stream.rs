//! XML read as it is unpacked, since a sheet's tree would be many times larger than its cells.
//!
//! Names are compared without their prefixes. Whatever the caller does not ask for is passed over.

use super::fault::Fault;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::io::{BufReader, Read};
use std::str::FromStr;

pub struct XmlStream<'a> {
    reader: Reader<BufReader<Box<dyn Read + 'a>>>,
    buffer: Vec<u8>,
    /// How many elements are open.
    depth: usize,
}

/// An element's start tag.
pub struct Element {
    tag: BytesStart<'static>,
    /// 1 for the root.
    depth: usize,
}

pub enum Content {
    Element(Element),
    Text(String),
}

impl<'a> XmlStream<'a> {
    pub fn new(source: impl Read + 'a) -> Self {
        let source: Box<dyn Read> = Box::new(source);
        let mut reader = Reader::from_reader(BufReader::new(source));
        reader.config_mut().expand_empty_elements = true;
        Self { reader, buffer: Vec::new(), depth: 0 }
    }

    pub fn root(&mut self) -> Result<Element, Fault> {
        loop {
            if let Some(Content::Element(root)) = self.step()? {
                return Ok(root);
            }
        }
    }

    /// The next element or text inside `parent`, at any depth. `None` once `parent` has ended.
    pub fn next_content(&mut self, parent: &Element) -> Result<Option<Content>, Fault> {
        while self.depth >= parent.depth {
            if let Some(content) = self.step()? {
                return Ok(Some(content));
            }
        }
        Ok(None)
    }

    pub fn next_descendant(&mut self, parent: &Element) -> Result<Option<Element>, Fault> {
        while let Some(content) = self.next_content(parent)? {
            if let Content::Element(element) = content {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    pub fn next_child(&mut self, parent: &Element) -> Result<Option<Element>, Fault> {
        while let Some(element) = self.next_descendant(parent)? {
            if element.depth == parent.depth + 1 {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    pub fn next_named(&mut self, parent: &Element, name: &str) -> Result<Option<Element>, Fault> {
        while let Some(element) = self.next_descendant(parent)? {
            if element.name() == name {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    pub fn skip(&mut self, element: &Element) -> Result<(), Fault> {
        while self.next_content(element)?.is_some() {}
        Ok(())
    }

    /// All the text inside the element.
    pub fn text(&mut self, element: &Element) -> Result<String, Fault> {
        let mut text = String::new();
        while let Some(content) = self.next_content(element)? {
            if let Content::Text(part) = content {
                text += &part;
            }
        }
        Ok(text)
    }

    /// Reads one event. An end tag, a comment and their like give `None`.
    fn step(&mut self) -> Result<Option<Content>, Fault> {
        self.buffer.clear();
        let content = match self.reader.read_event_into(&mut self.buffer).map_err(Fault::damaged)? {
            Event::Start(tag) => {
                self.depth += 1;
                Content::Element(Element { tag: tag.into_owned(), depth: self.depth })
            }
            Event::End(_) => {
                self.depth = self.depth.saturating_sub(1);
                return Ok(None);
            }
            Event::Text(text) => Content::Text(text.xml10_content().into_owned()),
            Event::CData(text) => Content::Text(text.xml10_content().into_owned()),
            Event::GeneralRef(name) => {
                let reference = format!("&{};", &*name);
                Content::Text(unescape(&reference).map_err(Fault::damaged)?.into_owned())
            }
            Event::Eof => return Err(Fault::damaged("one of its parts ends early")),
            _ => return Ok(None),
        };
        Ok(Some(content))
    }
}

impl Element {
    pub fn name(&self) -> &str {
        self.tag.local_name().into_inner()
    }

    /// With its prefix only where two attributes would otherwise have one name.
    pub fn attribute(&self, name: &str) -> Result<Option<String>, Fault> {
        for attribute in self.tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(Fault::damaged)?;
            if attribute.key.local_name().into_inner() == name || attribute.key.into_inner() == name {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0).map_err(Fault::damaged)?;
                return Ok(Some(value.into_owned()));
            }
        }
        Ok(None)
    }

    pub fn required(&self, name: &str) -> Result<String, Fault> {
        self.attribute(name)?.ok_or_else(|| Fault::damaged(format!("a <{}> has no {name}", self.name())))
    }

    pub fn number<T: FromStr>(&self, name: &str) -> Result<Option<T>, Fault> {
        let Some(value) = self.attribute(name)? else { return Ok(None) };
        match value.trim().parse() {
            Ok(number) => Ok(Some(number)),
            Err(_) => Err(Fault::damaged(format!("the {name} of a <{}> cannot be “{value}”", self.name()))),
        }
    }

    pub fn has_value(&self, name: &str, values: &[&str]) -> Result<bool, Fault> {
        Ok(self.attribute(name)?.is_some_and(|value| values.contains(&value.as_str())))
    }

    pub fn is_true(&self, name: &str) -> Result<bool, Fault> {
        self.has_value(name, &["1", "true"])
    }
}
