//! What colleagues say to one another about a frame. It is no part of the dictionary.

use super::{Annotator, Entry, is_default};
use crate::text::Text;
use serde::{Deserialize, Serialize};
use std::time::SystemTime;

/// A time in UTC, written `2026-03-01T09:30:00Z`, so that the texts sort as the times do.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "Text", into = "Text")]
pub struct Timestamp(Text);

impl Timestamp {
    pub fn now() -> Self {
        Self::at(SystemTime::now().max(SystemTime::UNIX_EPOCH))
    }

    fn at(time: SystemTime) -> Self {
        Self(humantime::format_rfc3339_seconds(time).to_string().into())
    }

    /// A day alone stands for its start.
    pub fn parse(text: &str) -> Option<Self> {
        let time = humantime::parse_rfc3339_weak(text);
        time.or_else(|_| humantime::parse_rfc3339(&format!("{text}T00:00:00Z"))).ok().map(Self::at)
    }

    /// `2026-03-01`.
    pub fn day(&self) -> &str {
        self.0.split_once('T').map_or(&self.0, |(day, _)| day)
    }
}

impl From<Timestamp> for Text {
    fn from(time: Timestamp) -> Self {
        time.0
    }
}

impl TryFrom<Text> for Timestamp {
    type Error = String;

    fn try_from(text: Text) -> Result<Self, String> {
        Self::parse(&text).ok_or_else(|| format!("“{text}” is not a time such as 2026-03-01T09:30:00Z"))
    }
}

/// Comments sort by their dates. One that was typed into a spreadsheet may have neither date nor author.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Comment {
    #[serde(default, skip_serializing_if = "is_default")]
    pub date: Option<Timestamp>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub author: Annotator,
    pub text: Text,
}

impl Comment {
    pub fn now(author: Annotator, text: Text) -> Self {
        Self { date: Some(Timestamp::now()), author, text }
    }

    /// "Ana, 2026-03-01", or as much of that as it has.
    pub fn signature(&self) -> String {
        let parts = [self.author.as_ref(), self.date.as_ref().map_or("", Timestamp::day)];
        crate::text::join(parts.into_iter().filter(|part| !part.is_empty()), ", ")
    }
}

/// As a table has it: `Ana [2026-03-01T09:30:00Z]: Is the dative optional?`
impl std::fmt::Display for Comment {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if self.date.is_none() && is_default(&self.author) {
            return f.write_str(&self.text);
        }
        let date = self.date.as_ref().map_or("", |date| &date.0);
        write!(f, "{} [{date}]: {}", self.author, self.text)
    }
}

/// Reads what `Display` writes. Any other text is a comment with no author and no date.
impl From<&str> for Comment {
    fn from(written: &str) -> Self {
        for (place, _) in written.match_indices('[') {
            let Some((date, text)) = written[place + 1..].split_once("]:") else { break };
            let parsed = Timestamp::parse(date);
            if parsed.is_some() || date.is_empty() {
                return Self { date: parsed, author: written[..place].trim().into(), text: text.trim().into() };
            }
        }
        Self { date: None, author: Annotator::default(), text: written.into() }
    }
}

impl Entry {
    /// Comments are never inherited, so the frame need not be expanded for them.
    pub fn comments(&self) -> &[Comment] {
        self.details.comments.as_deref().unwrap_or_default()
    }

    pub fn with_comments(&self, comments: Vec<Comment>) -> Self {
        let mut entry = self.clone();
        entry.details.comments = (!comments.is_empty()).then_some(comments);
        entry
    }
}

#[test]
fn a_comment_is_read_as_it_is_written_or_typed() {
    for (written, author, day, text) in [
        ("Ana [2026-03-01T09:30:00Z]: see [1]: twice", "Ana", Some("2026-03-01"), "see [1]: twice"),
        ("Ana [ed.] [2026-03-01]: why?", "Ana [ed.]", Some("2026-03-01"), "why?"),
        ("Ana []: undated", "Ana", None, "undated"),
        ("see [1]: twice", "", None, "see [1]: twice"),
        ("Ana [2026-13-01]: why?", "", None, "Ana [2026-13-01]: why?"),
        ("[２０２６年３月１日]: 何故", "", None, "[２０２６年３月１日]: 何故"),
    ] {
        let comment = Comment::from(written);
        let read = (comment.author.as_ref(), comment.date.as_ref().map(Timestamp::day), comment.text.as_str());
        assert_eq!(read, (author, day, text));
        assert_eq!(Comment::from(comment.to_string().as_str()), comment);
    }
}
