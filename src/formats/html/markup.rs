//! Anchors and small pieces of markup. All text of the lexicon is escaped on its way through.

use crate::formats::xml::{escape, escape_attribute};

/// The kinds of thing that have an address. Each is made from an id or a name, so it outlasts a new edition.
#[derive(Clone, Copy)]
pub enum Target {
    Letter,
    Word,
    Sense,
    Class,
    Frame,
    Type,
}

impl Target {
    /// It has only letters, digits and what a URL takes as it is. `~` stands where a URL would have `%`.
    pub fn anchor(self, name: &str) -> String {
        let mut anchor = String::from(match self {
            Self::Letter => "l-",
            Self::Word => "w-",
            Self::Sense => "s-",
            Self::Class => "c-",
            Self::Frame => "f-",
            Self::Type => "t-",
        });
        for c in name.chars() {
            if c.is_alphanumeric() || "-_.:,+".contains(c) {
                anchor.push(c);
            } else {
                anchor.extend(c.encode_utf8(&mut [0; 4]).bytes().map(|byte| format!("~{byte:02X}")));
            }
        }
        anchor
    }

    /// `markup` is escaped already.
    pub fn link(self, name: &str, markup: &str) -> String {
        format!("<a href=\"#{}\">{markup}</a>", self.anchor(name))
    }
}

/// The page's search looks in the `span`s of a sense, and nowhere else in it.
pub fn searched(text: &str) -> String {
    format!("<span>{}</span>", escape(text))
}

pub fn searched_in(text: &str, language: &str) -> String {
    if language.is_empty() {
        return searched(text);
    }
    format!("<span lang=\"{}\">{}</span>", escape_attribute(language), escape(text))
}

/// Nothing for no content.
pub fn paragraph(class: &str, content: &str) -> String {
    match (class, content) {
        (_, "") => String::new(),
        ("", _) => format!("<p>{content}</p>"),
        _ => format!("<p class=\"{class}\">{content}</p>"),
    }
}

/// A browser that runs scripts keeps this as plain text, which costs it little, until the script wants a part of it.
/// Any other reader, such as a search engine, gets the whole dictionary.
pub fn deferred(markup: &str) -> String {
    format!("<noscript>{markup}</noscript>")
}
