//! The prefixes, suffixes, infixes, separate words and stem changes that recur between a lexicon's verbs.

use crate::lexicon::{Affix, AffixKind, Language};
use crate::text::{Text, is_ideograph};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;

/// A shorter verb is found inside other verbs by chance, so it does not vouch for an affix.
const LEAST_LETTERS_OF_A_STEM: usize = 3;
const MOST_LETTERS_OF_AN_AFFIX: usize = 16;
/// Of each ending in a stem change.
const MOST_LETTERS_OF_AN_ENDING: usize = 4;
/// Of an infix, and of each side of a change inside a stem.
const MOST_LETTERS_INSIDE: usize = 2;
/// A change inside the stem must relate one verb in this many.
const MOST_VERBS_FOR_A_PAIR: usize = 100;
/// More verbs than this begin alike only if they begin with a prefix, and not with a stem.
const MOST_VERBS_OF_A_STEM: usize = 12;

/// What an affix must show to be induced.
struct Threshold {
    pairs: usize,
    reliability: f64,
}

const COMMON_AFFIX: Threshold = Threshold { pairs: 3, reliability: 0.25 };
/// For an affix of more than one letter.
const RARE_AFFIX: Threshold = Threshold { pairs: 2, reliability: 0.4 };
/// A word is not there by chance, though many verbs may have no form without it.
const SEPARATE_WORD: Threshold = Threshold { pairs: 3, reliability: 0.0 };
/// For an infix too.
const STEM_CHANGE: Threshold = Threshold { pairs: 4, reliability: 0.3 };

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VerbPair {
    pub plain: Text,
    pub affixed: Text,
}

/// An affix, with the verbs that it relates.
#[derive(Clone, Debug, PartialEq)]
pub struct FoundAffix {
    pub affix: Affix,
    /// In order of spelling.
    pub pairs: Vec<VerbPair>,
    /// The share of the verbs that seem to have it whose plain verb is in the lexicon.
    pub reliability: f64,
    /// False if it is listed only because the user has a rule for it.
    pub is_induced: bool,
    /// Whether it relates verbs: it is induced or added, and not switched off.
    pub is_used: bool,
}

/// The affixes that these verbs show and those that the language has rules for, the commonest first.
///
/// The verbs must be sorted, with no repeats.
pub fn find_affixes(verbs: &[&Text], language: &Language) -> Vec<FoundAffix> {
    let mut induction = Induction::new(verbs);
    if !language.has_complete_stem_rules() {
        induction.consider(induction.additions());
        induction.consider(induction.stem_changes());
        induction.consider(induction.inner_changes());
    }

    for rule in &language.affixes {
        match induction.found.iter_mut().find(|found| found.affix == rule.affix) {
            Some(found) => found.is_used = !rule.off,
            None => {
                let found = induction.measure(rule.affix.clone());
                induction.found.push(FoundAffix { is_induced: false, is_used: rule.added && !rule.off, ..found });
            }
        }
    }

    induction.found.sort_by_cached_key(|found| (Reverse(found.pairs.len()), found.affix.clone()));
    induction.found
}

/// How many pairs of verbs differ by each affix.
type Counts = FxHashMap<Affix, usize>;

struct Induction<'a> {
    verbs: &'a [&'a Text],
    known: FxHashSet<&'a str>,
    /// The verbs that an affix found so far accounts for. They do not vouch for another.
    explained: FxHashSet<Text>,
    found: Vec<FoundAffix>,
}

impl<'a> Induction<'a> {
    fn new(verbs: &'a [&'a Text]) -> Self {
        let known = verbs.iter().map(|verb| verb.as_str()).collect();
        Self { verbs, known, explained: FxHashSet::default(), found: Vec::new() }
    }

    /// What is left of each verb around any other verb that it contains.
    fn additions(&self) -> Counts {
        let mut counts = Counts::default();
        for verb in self.verbs {
            let cuts: Vec<usize> = verb.char_indices().map(|(cut, _)| cut).chain([verb.len()]).collect();
            for &start in cuts.iter().take(MOST_LETTERS_OF_AN_AFFIX + 1) {
                for &end in cuts.iter().rev().take(MOST_LETTERS_OF_AN_AFFIX + 1).filter(|&&end| end > start) {
                    let inner = &verb[start..end];
                    if inner.len() < verb.len() && is_long_enough(inner) && self.known.contains(inner) {
                        let affix =
                            Affix { before: verb[..start].into(), after: verb[end..].into(), ..Affix::default() };
                        *counts.entry(affix).or_default() += 1;
                    }
                }
            }
        }
        counts
    }

    /// The two endings of each pair of unexplained verbs that begin alike. The shorter counts as the plain one.
    fn stem_changes(&self) -> Counts {
        let mut endings_by_stem: FxHashMap<&str, Vec<&str>> = FxHashMap::default();
        for verb in self.verbs.iter().filter(|&&verb| !self.explained.contains(verb)) {
            for (cut, _) in verb.char_indices().rev().take(MOST_LETTERS_OF_AN_ENDING) {
                let (stem, ending) = verb.split_at(cut);
                if is_long_enough(stem) && !stem.ends_with(' ') && !ending.contains(' ') {
                    endings_by_stem.entry(stem).or_default().push(ending);
                }
            }
        }

        let mut counts = Counts::default();
        for endings in endings_by_stem.values_mut().filter(|endings| endings.len() <= MOST_VERBS_OF_A_STEM) {
            endings.sort_by_key(|ending| (ending.len(), *ending));
            for (place, &plain) in endings.iter().enumerate() {
                // Endings that begin alike are counted under their longer stem.
                for &other in endings[place + 1..].iter().filter(|other| other.chars().next() != plain.chars().next()) {
                    let affix = Affix { replaces: plain.into(), after: other.into(), ..Affix::default() };
                    *counts.entry(affix).or_default() += 1;
                }
            }
        }
        counts
    }

    /// The middles of each pair of verbs that begin and end alike. The shorter counts as the plain one, and may be empty.
    fn inner_changes(&self) -> Counts {
        let mut middles_by_rest: FxHashMap<[&str; 2], Vec<&str>> = FxHashMap::default();
        for verb in self.verbs.iter().filter(|&&verb| !self.explained.contains(verb) && !verb.contains(' ')) {
            let cuts: Vec<usize> = verb.char_indices().map(|(cut, _)| cut).skip(1).collect();
            for (place, &start) in cuts.iter().enumerate() {
                for (letters, &end) in cuts[place..].iter().take(MOST_LETTERS_INSIDE + 1).enumerate() {
                    if cuts.len() + 1 - letters >= LEAST_LETTERS_OF_A_STEM {
                        middles_by_rest.entry([&verb[..start], &verb[end..]]).or_default().push(&verb[start..end]);
                    }
                }
            }
        }

        let mut counts = Counts::default();
        for middles in middles_by_rest.values_mut().filter(|middles| middles.len() <= MOST_VERBS_OF_A_STEM) {
            middles.sort_by_key(|middle| (middle.len(), *middle));
            for (place, &plain) in middles.iter().enumerate() {
                for &other in middles[place + 1..].iter().filter(|other| differ_at_both_ends(plain, other)) {
                    let affix = Affix { replaces: plain.into(), after: other.into(), inside: true, ..Affix::default() };
                    *counts.entry(affix).or_default() += 1;
                }
            }
        }
        // Most letters stand in so many verbs that a few pairs are chance. This spares measuring those.
        counts.retain(|_, count| *count >= STEM_CHANGE.pairs && *count * MOST_VERBS_FOR_A_PAIR >= self.verbs.len());
        counts
    }

    /// Keeps those that recur beyond chance. The commonest go first, and explain their verbs.
    fn consider(&mut self, counts: Counts) {
        let mut recurring: Vec<_> = counts.into_iter().filter(|&(_, count)| count >= RARE_AFFIX.pairs).collect();
        recurring.sort_by_cached_key(|(affix, count)| {
            (affix.kind() != AffixKind::SeparateWord, Reverse(*count), affix.clone())
        });

        for (affix, count) in recurring {
            if affix.kind() == AffixKind::StemChange && count < STEM_CHANGE.pairs {
                continue;
            }
            let found = self.measure(affix);
            if self.recurs(&found) {
                self.explained.extend(found.pairs.iter().map(|pair| pair.affixed.clone()));
                self.found.push(found);
            }
        }
    }

    fn measure(&self, affix: Affix) -> FoundAffix {
        let mut pairs = Vec::new();
        let mut unpaired = 0;
        for &verb in self.verbs_beginning(&affix.before) {
            let forms = affix.plain_forms(verb);
            if let Some(plain) = forms.iter().find(|&form| form != verb.as_str() && self.known.contains(form.as_str()))
            {
                pairs.push(VerbPair { plain: plain.into(), affixed: verb.clone() });
            } else if !forms.is_empty() && !self.explained.contains(verb) {
                unpaired += 1;
            }
        }

        // One more unpaired verb keeps two out of two from looking certain.
        let reliability = pairs.len() as f64 / (pairs.len() + unpaired + 1) as f64;
        FoundAffix { affix, pairs, reliability, is_induced: true, is_used: true }
    }

    fn verbs_beginning(&self, prefix: &str) -> &'a [&'a Text] {
        let rest = &self.verbs[self.verbs.partition_point(|verb| verb.as_str() < prefix)..];
        &rest[..rest.partition_point(|verb| verb.starts_with(prefix))]
    }

    fn recurs(&self, found: &FoundAffix) -> bool {
        let vouches = |pair: &&VerbPair| is_long_enough(&pair.plain) && !self.explained.contains(&pair.affixed);
        let pairs = found.pairs.iter().filter(vouches).count();
        let meets = |threshold: Threshold| pairs >= threshold.pairs && found.reliability >= threshold.reliability;

        let Affix { before, after, .. } = &found.affix;
        let letters = before.chars().chain(after.chars()).count();
        match found.affix.kind() {
            AffixKind::StemChange | AffixKind::Infix => meets(STEM_CHANGE),
            AffixKind::SeparateWord => meets(SEPARATE_WORD) || meets(RARE_AFFIX),
            _ => meets(COMMON_AFFIX) || (letters > 1 && meets(RARE_AFFIX)),
        }
    }
}

/// Middles that begin or end alike are counted under their shorter difference.
fn differ_at_both_ends(a: &str, b: &str) -> bool {
    a.chars().next() != b.chars().next() && a.chars().next_back() != b.chars().next_back()
}

/// One ideograph says as much as several letters.
fn is_long_enough(stem: &str) -> bool {
    stem.chars().count() >= LEAST_LETTERS_OF_A_STEM || stem.contains(is_ideograph)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lexicon::AffixRule;
    use crate::lists::sorted_set;

    /// Each used affix, with the number of its pairs.
    fn used(verbs: &str, language: &Language) -> Vec<String> {
        let verbs = sorted_set(verbs.split(", ").map(Text::from));
        let found = find_affixes(&Vec::from_iter(&verbs), language);
        let used = found.iter().filter(|found| found.is_used);
        used.map(|found| format!("{} {}", found.affix.text(), found.pairs.len())).collect()
    }

    #[test]
    fn each_kind_of_affix_is_induced_where_it_recurs() {
        let cases: [(&str, &[&str]); 7] = [
            ("laden, beladen, malen, bemalen, gehen, bellen, sagen, versagen", &["be~ 2"]),
            ("mýt, mýt se, učit, učit se, bát se, smát se, ptát se, dát, dát se, dát si", &["~ se 3"]),
            ("waschen, sich waschen, ärgern, sich ärgern", &["sich ~ 2"]),
            ("tomeru, tomaru, kimeru, kimaru, simeru, simaru, mageru, magaru", &["~aru → ~eru 4"]),
            ("bili, bumili, kain, kumain, sulat, sumulat, tawa, tumawa, lakad", &["~um~ 4"]),
            ("sitzen, setzen, sinken, senken, schwimmen, schwemmen, springen, sprengen", &["~e~ → ~i~ 4"]),
            ("lip, slip, top, stop, sit, say, see, sing, sell, send, swim", &[]),
        ];
        for (verbs, expected) in cases {
            assert_eq!(used(verbs, &Language::default()), expected, "{verbs}");
        }
    }

    #[test]
    fn two_affixes_of_the_same_verbs_are_no_stem_change() {
        let verbs = ["kom", "lap", "nir", "tus"].map(|verb| format!("{verb}, {verb}ta, {verb}mi")).join(", ");
        assert_eq!(used(&verbs, &Language::default()), ["~mi 4", "~ta 4"]);
    }

    #[test]
    fn rules_switch_an_affix_off_and_add_a_rare_one() {
        let rule = |text| AffixRule::new(Affix::parse(text).unwrap());
        let affixes = vec![AffixRule { off: true, ..rule("be~") }, AffixRule { added: true, ..rule("ver~") }];
        let language = Language { affixes, ..Language::default() };
        assert_eq!(used("laden, beladen, malen, bemalen, sagen, versagen", &language), ["ver~ 1"]);
    }
}
