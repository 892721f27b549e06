//! From the dictionary form in a sentence to the lexicon's word. A verb that it lacks is never taken for another.

use super::grammar::GRAMMAR;
use super::predicate::Predicate;
use crate::lexicon::Auxiliary;
use crate::lexicon::languages::japanese::is_hiragana;
use crate::selection::Selector;
use crate::selection::japanese::analyser::Analyser;
use crate::selection::japanese::conjugate;
use crate::text::{Text, is_ideograph};

/// The last letter of each consonant-stem verb, and those of its other stems.
const U_ROW: &str = "うくぐすつぬぶむる";
const A_ROW: &str = "わかがさたなばまら";
const I_ROW: &str = "いきぎしちにびみり";
const E_ROW: &str = "えけげせてねべめれ";

/// The two dictionaries that know verbs.
#[derive(Clone, Copy)]
pub struct Verbs<'a> {
    pub selector: &'a Selector,
    pub analyser: &'a Analyser,
}

impl Verbs<'_> {
    pub fn is_listed(&self, lemma: &str) -> bool {
        self.selector.knows(lemma)
    }

    pub fn exists(&self, lemma: &str) -> bool {
        self.is_listed(lemma) || self.analyser.knows(lemma)
    }

    /// The verb that has this continuative stem: 書く for 書き.
    pub fn of_stem(&self, stem: &str) -> Option<String> {
        let candidates = [with_u_ending(stem, I_ROW), Some(format!("{stem}る"))];
        candidates.into_iter().flatten().find(|verb| self.exists(verb))
    }

    /// Gives a predicate its verbs. An auxiliary may turn out to be part of the word, or part of the word one.
    pub fn resolve(&self, lemma: &str, reading: &str, predicate: &mut Predicate) {
        let auxiliaries = &mut predicate.auxiliaries;
        if let Some(word) = self.listed_with_auxiliary(lemma, auxiliaries) {
            auxiliaries.remove(0);
            predicate.verbs = vec![word.into()];
            return;
        }

        predicate.verbs = self.spellings(lemma, reading);
        if !predicate.verbs.is_empty() {
            return;
        }

        let mut lemma = lemma.to_owned();
        if let Some((base, auxiliary)) = self.without_auxiliary(&lemma, auxiliaries.first()) {
            auxiliaries.insert(0, auxiliary);
            predicate.verbs = self.spellings(&base, "");
            lemma = base;
        } else if let Some(plain) = GRAMMAR.honorifics.get(lemma.as_str()) {
            predicate.verbs = plain.iter().filter(|verb| self.is_listed(verb)).cloned().collect();
        }
        if predicate.verbs.is_empty() {
            // IPADIC takes 接し for a form of 接す, which dictionaries list as 接する.
            let usual = doublet(&lemma).filter(|other| other.ends_with("する") && self.analyser.knows(other));
            predicate.verbs.push(usual.unwrap_or(lemma).into());
        }
    }

    /// A listed causative goes before its verb. A listed passive does not, since rareru has other senses too. Nor does
    /// a causative with rareru, whose two codes the papers apply in turn.
    fn listed_with_auxiliary(&self, lemma: &str, auxiliaries: &[Auxiliary]) -> Option<String> {
        let first = *auxiliaries.first()?;
        match first {
            Auxiliary::Saseru if auxiliaries.get(1) != Some(&Auxiliary::Rareru) => {}
            Auxiliary::Saseru | Auxiliary::Rareru | Auxiliary::Dekiru | Auxiliary::Garu if !self.is_listed(lemma) => {}
            _ => return None,
        }
        Some(conjugate(lemma, "", &[first])).filter(|word| self.is_listed(word))
    }

    /// The lexicon's spellings of the same word.
    fn spellings(&self, lemma: &str, reading: &str) -> Vec<Text> {
        if self.is_listed(lemma) {
            return vec![lemma.into()];
        }
        if let Some(doublet) = doublet(lemma).filter(|doublet| self.is_listed(doublet)) {
            return vec![doublet.into()];
        }

        let reading = if lemma.chars().all(is_hiragana) { lemma } else { reading };
        let mut homophones = self.selector.morphology.words_read_as(reading);
        homophones.retain(|word| is_spelling_of(lemma, word));
        homophones
    }

    /// IPADIC has 読める, 飲ます and 怖がる as words.
    fn without_auxiliary(&self, lemma: &str, next: Option<&Auxiliary>) -> Option<(String, Auxiliary)> {
        if let Some(stem) = lemma.strip_suffix("がる") {
            let adjective =
                ["い", "だ"].map(|ending| format!("{stem}{ending}")).into_iter().find(|word| self.is_listed(word));
            return Some((adjective?, Auxiliary::Garu));
        }
        if let Some(stem) = lemma.strip_suffix('す') {
            let is_causative = next == Some(&Auxiliary::Rareru)
                && !GRAMMAR.not_causative.iter().any(|own| lemma.ends_with(own.as_str()));
            let verb = with_u_ending(stem, A_ROW).filter(|verb| is_causative && self.exists(verb));
            return Some((verb?, Auxiliary::Saseru));
        }
        if GRAMMAR.not_potential.iter().any(|own| lemma.ends_with(own.as_str())) {
            return None;
        }

        let stem = lemma.strip_suffix('る')?;
        for (suffix, auxiliary) in [('せ', Auxiliary::Saseru), ('れ', Auxiliary::Rareru)] {
            let verb = stem.strip_suffix(suffix).and_then(|stem| with_u_ending(stem, A_ROW));
            if let Some(verb) = verb.filter(|verb| self.is_listed(verb)) {
                return Some((verb, auxiliary));
            }
        }
        // A potential form has no passive.
        let verb = with_u_ending(stem, E_ROW).filter(|verb| self.exists(verb) && next != Some(&Auxiliary::Rareru));
        Some((verb?, Auxiliary::Dekiru))
    }
}

/// The dictionary form of a stem that ends in a letter of this row.
fn with_u_ending(stem: &str, row: &str) -> Option<String> {
    let (last_start, last) = stem.char_indices().last().filter(|&(start, _)| start > 0)?;
    let (_, ending) = row.chars().zip(U_ROW.chars()).find(|&(letter, _)| letter == last)?;
    Some(format!("{}{ending}", &stem[..last_start]))
}

/// 属す and 属する are one verb, and so are 生じる and 生ずる.
fn doublet(lemma: &str) -> Option<String> {
    let (stem, ending) = lemma.split_at(lemma.ceil_char_boundary(1));
    let other = match ending {
        "す" => "する",
        "する" => "す",
        "じる" => "ずる",
        "ずる" => "じる",
        _ => return None,
    };
    Some(format!("{stem}{other}"))
}

/// Of two words with one reading. 取りだす can be 取り出す and よぶ can be 呼ぶ, but 買う is not 飼う, nor 聞く the きく of 効く.
fn is_spelling_of(written: &str, listed: &str) -> bool {
    let has_all_of = |a: &str, b: &str| b.chars().filter(|&letter| is_ideograph(letter)).all(|kanji| a.contains(kanji));
    has_all_of(listed, written) || (listed.contains(is_ideograph) && has_all_of(written, listed))
}
