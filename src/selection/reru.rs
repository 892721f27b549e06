//! Passive or possibility: Muraki, Kamei & Doi, section 3.3.

use crate::lexicon::ReruSense::{self, Passive, Possibility};
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, NOMINATIVE, TOPIC};
use crate::lexicon::{Clause, Nominal};

/// The choice, and each question on the way to it with its answer. Only overt particles count.
pub fn choose(clause: &Clause) -> (ReruSense, Vec<(&'static str, bool)>) {
    let place = |cases: &[&str]| {
        clause.phrases.iter().position(|phrase| phrase.case().is_some_and(|case| cases.contains(&case)))
    };
    let (nominative, accusative, dative) =
        (place(&[NOMINATIVE]), place(&[ACCUSATIVE]), place(&[DATIVE, "によって", "により"]));
    let precedes = |a: Option<usize>, b: Option<usize>| a.zip(b).is_some_and(|(a, b)| a < b);
    let mut path = Vec::new();
    let mut ask = |question, answer| {
        path.push((question, answer));
        answer
    };
    let (perfective, nominalised, is_nominal) =
        ("Is it perfective?", "Is it nominalised?", clause.nominal != Nominal::No);
    let is_passive = if ask("Is there an accusative?", accusative.is_some()) {
        ask("Does a dative precede it?", precedes(dative, accusative)) || ask(perfective, clause.is_perfective)
    } else if ask("Does a nominative precede a dative?", precedes(nominative, dative)) {
        ask(perfective, clause.is_perfective)
            || !ask(nominalised, is_nominal)
            || !ask("Is it a cleft sentence?", clause.nominal == Nominal::Cleft)
    } else {
        !ask("Does the dative have は?", dative.is_some_and(|place| clause.phrases[place].particle.ends_with(TOPIC)))
            && !ask(nominalised, is_nominal)
            && ask(perfective, clause.is_perfective)
    };
    (if is_passive { Passive } else { Possibility }, path)
}
