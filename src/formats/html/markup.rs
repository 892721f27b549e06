//! Anchors and small pieces of markup. All text of the lexicon is escaped on its way through.

use crate::formats::xml::{escape, escape_attribute};
use crate::lexicon::{Frame, Gloss};
use crate::text::join;

/// The kinds of thing that have an address. Each is made from an id or a name, so it outlasts a new edition.
#[derive(Clone, Copy)]
pub enum Target {
    Word,
    Sense,
    Class,
    Frame,
    Type,
}

impl Target {
    /// It has only characters that a URL takes as they are. `~` stands where a URL would have `%`.
    pub fn anchor(self, name: &str) -> String {
        let mut anchor = String::from(match self {
            Self::Word => "w-",
            Self::Sense => "s-",
            Self::Class => "c-",
            Self::Frame => "f-",
            Self::Type => "t-",
        });
        for byte in name.bytes() {
            if byte.is_ascii_alphanumeric() || b"-_.:".contains(&byte) {
                anchor.push(byte.into());
            } else {
                anchor += &format!("~{byte:02X}");
            }
        }
        anchor
    }

    pub fn link(self, name: &str, text: &str) -> String {
        format!("<a href=\"#{}\">{}</a>", self.anchor(name), escape(text))
    }
}

/// With the headword, and the sense's number if the word has several.
pub fn sense_link(frame: &Frame) -> String {
    let mut text = frame.word.headword().to_string();
    if frame.word.frames.len() > 1
        && let Some(item) = frame.word.outline().into_iter().find(|item| *item.frame == frame.id)
    {
        text += &format!(" {}", item.number);
    }
    Target::Sense.link(frame.id.as_ref(), &text)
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

/// Each run of glosses in one language has that language's tag before it.
pub fn glosses(glosses: &[Gloss]) -> String {
    let runs = glosses.chunk_by(|first, second| first.language == second.language).map(|run| {
        let language = run[0].language.as_ref();
        let texts = join(run.iter().map(|gloss| searched_in(&gloss.text, language)), "; ");
        if language.is_empty() { texts } else { format!("<small>{}</small> {texts}", escape(language)) }
    });
    join(runs, " ")
}

/// Nothing for no content.
pub fn paragraph(class: &str, content: &str) -> String {
    match (class, content) {
        (_, "") => String::new(),
        ("", _) => format!("<p dir=\"auto\">{content}</p>"),
        _ => format!("<p class=\"{class}\" dir=\"auto\">{content}</p>"),
    }
}
