//! Telling which of a sense's present texts is which of its earlier ones, retyped or not.

use crate::lexicon::{Gloss, LanguageCode};
use crate::lists::sorted_set;

/// Texts that are at least so alike are taken for one text, retyped.
const LEAST_LIKENESS: f64 = 0.5;

/// Pairs the items of an old and a new list, by rules that are applied one after the other.
pub struct Pairing<'a, Old, New> {
    old: &'a [Old],
    new: &'a [New],
    /// For each new item, the place of its old one.
    partners: Vec<Option<usize>>,
}

impl<'a, Old, New> Pairing<'a, Old, New> {
    pub fn new(old: &'a [Old], new: &'a [New]) -> Self {
        Self { old, new, partners: vec![None; new.len()] }
    }

    /// Gives each unpaired new item the first unpaired old one that fits.
    pub fn pair_if(&mut self, fits: impl Fn(&Old, &New) -> bool) {
        for new in self.unpaired_new() {
            self.partners[new] = self.unpaired_old().into_iter().find(|&old| fits(&self.old[old], &self.new[new]));
        }
    }

    /// Pairs the texts that are much alike, the most alike first.
    pub fn pair_alike(&mut self)
    where
        Old: AsRef<str>,
        New: AsRef<str>,
    {
        let mut candidates = Vec::new();
        for new in self.unpaired_new() {
            for old in self.unpaired_old() {
                candidates.push((likeness(self.old[old].as_ref(), self.new[new].as_ref()), old, new));
            }
        }
        candidates.sort_by(|(first, ..), (second, ..)| second.total_cmp(first));

        for (likeness, old, new) in candidates {
            if likeness >= LEAST_LIKENESS && self.partners[new].is_none() && !self.partners.contains(&Some(old)) {
                self.partners[new] = Some(old);
            }
        }
    }

    /// Pairs an item with the one whose place it took: the first, or the one after its predecessor's partner.
    pub fn pair_by_place(&mut self) {
        for new in self.unpaired_new() {
            let old = if new == 0 { Some(0) } else { self.partners[new - 1].map(|before| before + 1) };
            self.partners[new] = old.filter(|old| self.unpaired_old().contains(old));
        }
    }

    pub fn unpaired_new(&self) -> Vec<usize> {
        (0..self.new.len()).filter(|&new| self.partners[new].is_none()).collect()
    }

    pub fn unpaired_old(&self) -> Vec<usize> {
        (0..self.old.len()).filter(|&old| !self.partners.contains(&Some(old))).collect()
    }

    /// The place of the old item that the new one at this place is paired with.
    pub fn partner(&self, new: usize) -> Option<usize> {
        self.partners[new]
    }
}

/// Dice's coefficient over pairs of neighbouring characters, which needs no spaces between words.
fn likeness(first: &str, second: &str) -> f64 {
    let [first, second] = [first, second].map(|text| sorted_set(text.chars().zip(text.chars().skip(1))));
    let shared = first.iter().filter(|pair| second.binary_search(pair).is_ok()).count();
    2.0 * shared as f64 / (first.len() + second.len()).max(1) as f64
}

/// Gives a gloss with no language that of the `old` one that it is, or that it replaced. Others stay without.
pub fn restore_languages(glosses: &[Gloss], old: &[Gloss]) -> Vec<Gloss> {
    let mut pairing = Pairing::new(old, glosses);
    pairing.pair_if(|old, new| old == new);
    pairing.pair_if(|old, new| new.is_bare() && old.text == new.text);
    pairing.pair_if(|old, new| old.language == new.language);

    // Only those with no language can have replaced one in another language.
    let gone: Vec<&Gloss> = pairing.unpaired_old().into_iter().map(|place| &old[place]).collect();
    let added: Vec<usize> = pairing.unpaired_new().into_iter().filter(|&new| glosses[new].is_bare()).collect();
    let added_glosses: Vec<&Gloss> = added.iter().map(|&new| &glosses[new]).collect();
    let mut retyped = Pairing::new(&gone, &added_glosses);
    retyped.pair_alike();
    retyped.pair_if(|_, _| true);

    let mut restored = glosses.to_vec();
    for (place, gloss) in restored.iter_mut().enumerate() {
        if let Some(partner) = pairing.partner(place) {
            gloss.language = old[partner].language.clone();
        }
    }
    for (number, place) in added.into_iter().enumerate() {
        if let Some(partner) = retyped.partner(number) {
            restored[place].language = gone[partner].language.clone();
        }
    }
    restored
}

pub fn fill_in_language(glosses: &mut [Gloss], language: &LanguageCode) {
    for gloss in glosses {
        if gloss.is_bare() {
            gloss.language = language.clone();
        }
    }
}
