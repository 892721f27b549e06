//! What the name of a verb class says of its place: `motion > manner`, `break-45.1-1` or `2.1`.

use super::ID_START;
use crate::hierarchy::ClassId;
use crate::text::{Text, join};

const BETWEEN_LEVELS: &str = " > ";
const OPENING_BRACKETS: [char; 2] = ['(', '（'];
const CLOSING_BRACKETS: [char; 2] = [')', '）'];

/// With its levels evenly spaced, and none of them empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct ClassName(Text);

/// A name as Levin and VerbNet write them.
pub struct Numbered<'a> {
    /// Empty for a bare number.
    pub word: &'a str,
    /// Dots lead down from a group to its classes, and dashes from a class to its subclasses.
    number: &'a str,
}

impl AsRef<str> for ClassName {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl ClassName {
    /// `None` for a blank one.
    pub fn new(text: &str) -> Option<Self> {
        let levels = text.split('>').map(str::trim).filter(|level| !level.is_empty());
        let name = join(levels, BETWEEN_LEVELS);
        (!name.is_empty()).then(|| Self(name.into()))
    }

    /// The classes of one frame, each once. A table splits "giving (to|from) others" in two, and here it is one again.
    pub fn all_in(classes: &[Text]) -> Vec<Self> {
        let mut texts: Vec<String> = Vec::new();
        for class in classes {
            match texts.last_mut() {
                Some(last) if open_brackets(last) > 0 && open_brackets(class) < 0 => *last += &format!("|{class}"),
                _ => texts.push(class.to_string()),
            }
        }

        let mut names = Vec::new();
        for name in texts.iter().filter_map(|text| Self::new(text)) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    /// The same in every lexicon, so that two people who add the same classes can merge their work.
    pub fn id(&self) -> ClassId {
        format!("{ID_START}:{}", self.0).as_str().into()
    }

    /// Its last level.
    pub fn label(&self) -> &str {
        self.0.rsplit_once(BETWEEN_LEVELS).map_or(self.0.as_str(), |(_, last)| last)
    }

    pub fn parent(&self) -> Option<Self> {
        if let Some((above, _)) = self.0.rsplit_once(BETWEEN_LEVELS) {
            return Self::new(above);
        }

        let numbered = self.numbered()?;
        let (above, _) =
            if numbered.is_subclass() { self.0.rsplit_once('-')? } else { numbered.number.rsplit_once('.')? };
        Self::new(above)
    }

    pub fn numbered(&self) -> Option<Numbered<'_>> {
        if self.0.contains(BETWEEN_LEVELS) {
            return None;
        }

        let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        let after_dashes = self.0.match_indices('-').map(|(dash, _)| dash + 1);
        let start =
            [0].into_iter().chain(after_dashes).find(|&start| self.0[start..].split(['.', '-']).all(is_digits))?;
        Some(Numbered { word: self.0[..start].trim_end_matches('-'), number: &self.0[start..] })
    }
}

impl Numbered<'_> {
    fn is_subclass(&self) -> bool {
        self.number.contains('-')
    }

    pub fn is_named_class(&self) -> bool {
        !self.word.is_empty() && !self.is_subclass()
    }

    /// 9.2 comes before 9.10.
    pub fn order(&self) -> Vec<u64> {
        self.number.split(['.', '-']).map(|part| part.parse().unwrap_or(u64::MAX)).collect()
    }
}

/// Negative if it closes more than it opens.
fn open_brackets(text: &str) -> isize {
    text.matches(OPENING_BRACKETS).count() as isize - text.matches(CLOSING_BRACKETS).count() as isize
}
