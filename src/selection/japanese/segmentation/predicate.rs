//! The best reading of a predicate at the start of a text.

use crate::lexicon::{Clause, Nominal, Phrase};
use crate::lists::sorted_set;
use crate::selection::japanese::morphology::{Analysis, Form, Morphology};
use std::cmp::Reverse;

const FINAL_PARTICLES: [&str; 8] = ["か", "よ", "ね", "ら", "のだ", "のです", "だろう", "でしょう"];

/// What follows the predicate. The later ones are surer signs that it is one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tail {
    /// The head of a relative clause.
    Head,
    Nothing,
    /// の or こと.
    Nominaliser,
}

/// The signs that a predicate was read rightly, the weightiest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Quality {
    pub tail: Tail,
    /// It is not in the continuative form, which may as well be a noun.
    pub is_final: bool,
    /// It was found by a spelling, not by its reading.
    pub is_spelled: bool,
}

/// How analyses of one text are compared. The greatest is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    quality: Quality,
    length: usize,
    respects_hyphen: bool,
    /// A word of the lexicon goes before the same letters read as another word with an auxiliary.
    fewest_auxiliaries: Reverse<usize>,
}

pub struct Predicate {
    pub quality: Quality,
    /// Its only phrase is the head noun, if one follows.
    pub clause: Clause,
}

/// A hyphen at byte `hyphen` asks for a stem that ends by then: 食べ-させる is not the word 食べさせる.
pub fn find(text: &str, hyphen: Option<usize>, morphology: &Morphology) -> Option<Predicate> {
    let analyses = morphology.analyse(text);
    let ranked = analyses.iter().filter_map(|analysis| Some((rank(analysis, text, hyphen)?, analysis)));
    // Reversed, so that the first of equals wins.
    let (best_rank, best) = ranked.clone().rev().max_by_key(|&(rank, _)| rank)?;
    let equals = ranked.filter(|(rank, other)| *rank == best_rank && other.auxiliaries == best.auxiliaries);

    let mut clause = Clause {
        verbs: sorted_set(equals.map(|(_, analysis)| analysis.verb.clone())),
        auxiliaries: best.auxiliaries.clone(),
        is_perfective: best.form == Form::Past,
        ..Clause::default()
    };

    let (predicate, rest) = text.split_at(best.length);
    let tail = best_rank.quality.tail;
    clause.surface = if tail == Tail::Head { predicate.into() } else { text.into() };
    match tail {
        Tail::Head => clause.phrases.push(Phrase::new(rest, "")),
        Tail::Nothing => {}
        Tail::Nominaliser if rest.starts_with("のは") => clause.nominal = Nominal::Cleft,
        Tail::Nominaliser => clause.nominal = Nominal::Yes,
    }
    Some(Predicate { quality: best_rank.quality, clause })
}

/// `None` if the rest of the text cannot follow the predicate.
fn rank(analysis: &Analysis, text: &str, hyphen: Option<usize>) -> Option<Rank> {
    let quality = Quality {
        tail: tail(analysis.form, &text[analysis.length..])?,
        is_final: analysis.form != Form::Continuative,
        is_spelled: !analysis.is_by_reading,
    };
    Some(Rank {
        quality,
        length: analysis.length,
        respects_hyphen: hyphen.is_none_or(|hyphen| analysis.stem_length <= hyphen),
        fewest_auxiliaries: Reverse(analysis.auxiliaries.len()),
    })
}

fn tail(form: Form, rest: &str) -> Option<Tail> {
    if rest.is_empty() {
        return Some(Tail::Nothing);
    }
    let is_adnominal = matches!(form, Form::Plain | Form::Past);
    // ことができる is an auxiliary, which a longer analysis takes in.
    if !is_adnominal || rest.starts_with("ことができ") || rest.starts_with("ことが出来") {
        return None;
    }

    if FINAL_PARTICLES.contains(&rest) {
        Some(Tail::Nothing)
    } else if starts_with_nominaliser(rest) {
        Some(Tail::Nominaliser)
    } else if rest.contains(['を', 'が', 'は']) {
        None
    } else {
        Some(Tail::Head)
    }
}

fn starts_with_nominaliser(rest: &str) -> bool {
    let Some(after) = rest.strip_prefix('の').or(rest.strip_prefix("こと")) else { return false };
    after.is_empty() || after.starts_with(['は', 'が', 'を', 'も'])
}
