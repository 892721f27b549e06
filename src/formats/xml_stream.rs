//! XML read as it is unpacked, since the tree of a sheet or a wordnet would be many times larger than what is kept.
//!
//! Names are compared without their prefixes. Whatever the caller does not ask for is passed over.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::io::{BufReader, Read};
use std::str::FromStr;

/// Why the XML cannot be read, in words for the user.
pub struct Malformed(pub String);

impl Malformed {
    fn new(cause: impl ToString) -> Self {
        Self(cause.to_string())
    }
}

pub struct XmlStream<'a> {
    reader: Reader<BufReader<Box<dyn Read + 'a>>>,
    buffer: Vec<u8>,
    /// How many elements are open.
    depth: usize,
    line: usize,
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
        Self { reader, buffer: Vec::new(), depth: 0, line: 1 }
    }

    /// Where the tag or text that was read last starts.
    pub fn line(&self) -> usize {
        self.line
    }

    pub fn bytes_read(&self) -> u64 {
        self.reader.buffer_position()
    }

    /// Reads what follows the root, so that a packed file's checksum is checked.
    pub fn finish(&mut self) -> Result<(), Malformed> {
        std::io::copy(self.reader.get_mut(), &mut std::io::sink()).map(drop).map_err(Malformed::new)
    }

    pub fn root(&mut self) -> Result<Element, Malformed> {
        loop {
            if let Some(Content::Element(root)) = self.step()? {
                return Ok(root);
            }
        }
    }

    /// The next element or text inside `parent`, at any depth. `None` once `parent` has ended.
    pub fn next_content(&mut self, parent: &Element) -> Result<Option<Content>, Malformed> {
        while self.depth >= parent.depth {
            if let Some(content) = self.step()? {
                return Ok(Some(content));
            }
        }
        Ok(None)
    }

    pub fn next_descendant(&mut self, parent: &Element) -> Result<Option<Element>, Malformed> {
        while let Some(content) = self.next_content(parent)? {
            if let Content::Element(element) = content {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    pub fn next_child(&mut self, parent: &Element) -> Result<Option<Element>, Malformed> {
        while let Some(element) = self.next_descendant(parent)? {
            if element.depth == parent.depth + 1 {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    pub fn next_named(&mut self, parent: &Element, name: &str) -> Result<Option<Element>, Malformed> {
        while let Some(element) = self.next_descendant(parent)? {
            if element.name() == name {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    pub fn skip(&mut self, element: &Element) -> Result<(), Malformed> {
        while self.next_content(element)?.is_some() {}
        Ok(())
    }

    /// All the text inside the element.
    pub fn text(&mut self, element: &Element) -> Result<String, Malformed> {
        let mut text = String::new();
        while let Some(content) = self.next_content(element)? {
            if let Content::Text(part) = content {
                text += &part;
            }
        }
        Ok(text)
    }

    /// The same, without that of the elements inside it.
    pub fn own_text(&mut self, element: &Element) -> Result<String, Malformed> {
        let mut text = String::new();
        while let Some(content) = self.next_content(element)? {
            match content {
                Content::Text(part) => text += &part,
                Content::Element(inner) => self.skip(&inner)?,
            }
        }
        Ok(text)
    }

    /// Reads one event. An end tag, a comment and their like give `None`.
    fn step(&mut self) -> Result<Option<Content>, Malformed> {
        self.line += memchr::memchr_iter(b'\n', &self.buffer).count();
        self.buffer.clear();
        let content = match self.reader.read_event_into(&mut self.buffer).map_err(Malformed::new)? {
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
                Content::Text(unescape(&reference).map_err(Malformed::new)?.into_owned())
            }
            Event::Eof => return Err(Malformed::new("the XML ends early")),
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
    pub fn attribute(&self, name: &str) -> Result<Option<String>, Malformed> {
        for attribute in self.tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(Malformed::new)?;
            if attribute.key.local_name().into_inner() == name || attribute.key.into_inner() == name {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0).map_err(Malformed::new)?;
                return Ok(Some(value.into_owned()));
            }
        }
        Ok(None)
    }

    pub fn required(&self, name: &str) -> Result<String, Malformed> {
        self.attribute(name)?.ok_or_else(|| Malformed::new(format!("a <{}> has no {name}", self.name())))
    }

    pub fn number<T: FromStr>(&self, name: &str) -> Result<Option<T>, Malformed> {
        let Some(value) = self.attribute(name)? else { return Ok(None) };
        match value.trim().parse() {
            Ok(number) => Ok(Some(number)),
            Err(_) => Err(Malformed::new(format!("the {name} of a <{}> cannot be “{value}”", self.name()))),
        }
    }

    pub fn has_value(&self, name: &str, values: &[&str]) -> Result<bool, Malformed> {
        Ok(self.attribute(name)?.is_some_and(|value| values.contains(&value.as_str())))
    }

    pub fn is_true(&self, name: &str) -> Result<bool, Malformed> {
        self.has_value(name, &["1", "true"])
    }
}
