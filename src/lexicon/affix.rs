//! Affixes that make one verb from another, and what the user has decided about them.

use super::is_default;
use crate::text::Text;
use serde::{Deserialize, Serialize};

/// Stands for the verb when an affix is written out, as in a dictionary.
const VERB: char = '~';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AffixKind {
    Prefix,
    Suffix,
    Circumfix,
    /// Such as Czech “se” or German “sich”.
    SeparateWord,
    /// One ending in place of another.
    StemChange,
}

impl AffixKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Prefix => "prefix",
            Self::Suffix => "suffix",
            Self::Circumfix => "circumfix",
            Self::SeparateWord => "separate word",
            Self::StemChange => "stem change",
        }
    }
}

/// The affixed verb is `before`, then the plain verb without its ending `replaces`, then `after`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Affix {
    #[serde(skip_serializing_if = "is_default")]
    pub before: Text,
    #[serde(skip_serializing_if = "is_default")]
    pub replaces: Text,
    #[serde(skip_serializing_if = "is_default")]
    pub after: Text,
}

impl Affix {
    pub fn kind(&self) -> AffixKind {
        if !self.replaces.is_empty() {
            AffixKind::StemChange
        } else if self.before.ends_with(' ') || self.after.starts_with(' ') {
            AffixKind::SeparateWord
        } else if self.after.is_empty() {
            AffixKind::Prefix
        } else if self.before.is_empty() {
            AffixKind::Suffix
        } else {
            AffixKind::Circumfix
        }
    }

    /// `be~`, `~sja`, `~ se` or `~eru → ~u`.
    pub fn text(&self) -> String {
        let affixed = format!("{}{VERB}{}", self.before, self.after);
        if self.replaces.is_empty() { affixed } else { format!("{VERB}{} → {affixed}", self.replaces) }
    }

    /// Reads what [`Affix::text`] writes. It also takes `>` for the arrow, and `be-` and `-sja`.
    pub fn parse(text: &str) -> Result<Self, String> {
        let (plain, affixed) = text.split_once(['→', '>']).unwrap_or(("~", text));
        let affix = match (around_verb(plain), around_verb(affixed)) {
            (Some(("", replaces)), Some((before, after))) => {
                Self { before: before.into(), replaces: replaces.into(), after: after.into() }
            }
            _ => return Err(format!("Write {VERB} for the verb, as in be~, ~sja, ~ se or ~eru → ~u.")),
        };

        if affix.before.is_empty() && affix.replaces == affix.after {
            return Err("That would leave the verb as it is.".into());
        }
        Ok(affix)
    }

    /// The plain verb, if `affixed` has this affix.
    pub fn strip(&self, affixed: &str) -> Option<String> {
        let stem = affixed.strip_prefix(self.before.as_str())?.strip_suffix(self.after.as_str())?;
        if stem.is_empty() { None } else { Some(format!("{stem}{}", self.replaces)) }
    }
}

/// What stands before the verb, and what after it.
fn around_verb(text: &str) -> Option<(&str, &str)> {
    let text = text.trim();
    if let Some((before, after)) = text.split_once(VERB) {
        if after.contains(VERB) { None } else { Some((before, after)) }
    } else if let Some(suffix) = text.strip_prefix('-') {
        Some(("", suffix))
    } else {
        Some((text.strip_suffix('-')?, ""))
    }
}

/// What the user has decided about one affix.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AffixRule {
    pub affix: Affix,
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: Text,
    /// It relates no verbs.
    #[serde(default, skip_serializing_if = "is_default")]
    pub off: bool,
    /// It relates verbs even if it is too rare to be induced.
    #[serde(default, skip_serializing_if = "is_default")]
    pub added: bool,
}

impl AffixRule {
    /// A rule that decides nothing.
    pub fn new(affix: Affix) -> Self {
        Self { affix, ..Self::default() }
    }

    pub fn decides_nothing(&self) -> bool {
        self.name.is_empty() && !self.off && !self.added
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_affix_reads_as_it_is_written_and_comes_off_a_verb() {
        let cases = [
            ("be~", AffixKind::Prefix, "beladen", "laden"),
            ("~sja", AffixKind::Suffix, "mytsja", "myt"),
            ("ge~t", AffixKind::Circumfix, "gesagt", "sag"),
            ("~ se", AffixKind::SeparateWord, "mýt se", "mýt"),
            ("~eru → ~u", AffixKind::StemChange, "aku", "akeru"),
        ];
        for (text, kind, affixed, plain) in cases {
            let affix = Affix::parse(text).unwrap();
            assert_eq!((affix.text().as_str(), affix.kind()), (text, kind));
            assert_eq!(affix.strip(affixed).unwrap(), plain);
        }
        assert_eq!(Affix::parse("-eru > -u"), Affix::parse("~eru → ~u"));
        assert!(["", "se", "~", "~a~", "a~ → b~", "~u → ~u"].iter().all(|text| Affix::parse(text).is_err()));
    }
}
