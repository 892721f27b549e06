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
    Infix,
    /// Such as Czech “se” or German “sich”.
    SeparateWord,
    /// One ending in place of another, or other letters inside the stem.
    StemChange,
}

impl AffixKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Prefix => "prefix",
            Self::Suffix => "suffix",
            Self::Circumfix => "circumfix",
            Self::Infix => "infix",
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
    /// `after` stands for `replaces` inside the stem and not at its end, as in “setzen” from “sitzen”.
    #[serde(skip_serializing_if = "is_default")]
    pub inside: bool,
}

impl Affix {
    pub fn kind(&self) -> AffixKind {
        if !self.replaces.is_empty() {
            AffixKind::StemChange
        } else if self.inside {
            AffixKind::Infix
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

    /// `be~`, `~sja`, `~ se`, `~um~`, `~eru → ~u` or `~i~ → ~e~`.
    pub fn text(&self) -> String {
        let rest = if self.inside { VERB.to_string() } else { String::new() };
        let affixed = format!("{}{VERB}{}{rest}", self.before, self.after);
        if self.replaces.is_empty() { affixed } else { format!("{VERB}{}{rest} → {affixed}", self.replaces) }
    }

    /// Reads what [`Affix::text`] writes. It also takes `>` for the arrow, and `be-` and `-sja`.
    pub fn parse(text: &str) -> Result<Self, String> {
        let (plain, affixed) = text.split_once(['→', '>']).unwrap_or(("~", text));
        let Some(affix) = Self::parse_inner(plain, affixed).or_else(|| Self::parse_outer(plain, affixed)) else {
            return Err(format!("Write {VERB} for the verb, as in be~, ~sja, ~ se, ~eru → ~u or ~i~ → ~e~."));
        };

        if affix.before.is_empty() && affix.replaces == affix.after {
            return Err("That would leave the verb as it is.".into());
        }
        Ok(affix)
    }

    fn parse_inner(plain: &str, affixed: &str) -> Option<Self> {
        let replaces = if plain.trim() == "~" { "" } else { inside_verb(plain)? };
        Some(Self { replaces: replaces.into(), after: inside_verb(affixed)?.into(), inside: true, ..Self::default() })
    }

    fn parse_outer(plain: &str, affixed: &str) -> Option<Self> {
        let ("", replaces) = around_verb(plain)? else { return None };
        let (before, after) = around_verb(affixed)?;
        Some(Self { before: before.into(), replaces: replaces.into(), after: after.into(), inside: false })
    }

    /// What the plain verb could be. Inside a stem, the affix may be found in several places.
    pub fn plain_forms(&self, affixed: &str) -> Vec<String> {
        let mut forms = Vec::new();
        if self.inside {
            for (start, _) in affixed.match_indices(self.after.as_str()) {
                let (head, tail) = (&affixed[..start], &affixed[start + self.after.len()..]);
                if !head.is_empty() && !tail.is_empty() {
                    forms.push(format!("{head}{}{tail}", self.replaces));
                }
            }
        } else if let Some(rest) = affixed.strip_prefix(self.before.as_str())
            && let Some(stem) = rest.strip_suffix(self.after.as_str())
            && !stem.is_empty()
        {
            forms.push(format!("{stem}{}", self.replaces));
        }
        forms
    }
}

/// The letters of `~um~`.
fn inside_verb(text: &str) -> Option<&str> {
    let letters = text.trim().strip_prefix(VERB)?.strip_suffix(VERB)?;
    if letters.is_empty() || letters.contains(VERB) { None } else { Some(letters) }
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
            ("~um~", AffixKind::Infix, "bumili", "bili"),
            ("~ie~ → ~e~", AffixKind::StemChange, "legt", "liegt"),
        ];
        for (text, kind, affixed, plain) in cases {
            let affix = Affix::parse(text).unwrap();
            assert_eq!((affix.text().as_str(), affix.kind()), (text, kind));
            assert_eq!(affix.plain_forms(affixed), [plain]);
        }
        assert_eq!(Affix::parse("-eru > -u"), Affix::parse("~eru → ~u"));
        assert!(["", "se", "~", "~~", "~a~ → ~b", "a~ → b~", "~u → ~u"].iter().all(|text| Affix::parse(text).is_err()));
    }
}
