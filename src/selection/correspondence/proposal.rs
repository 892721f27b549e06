//! Proposing a counterpart for a corpus's marker: by its name, by its function, or by the verbs that take it.

use super::spelling::Spelling;
use super::{Basis, MarkerMap, MarkerRow, markers_of};
use crate::alternation::{Functions, MarkedFrame};
use crate::lexicon::{Clause, Frame, Function, Language, Lexicon, Marker, Relation, WordId};
use crate::selection::Selector;
use crate::selection::cases::CaseSystem;
use crate::tally::Tally;
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Borrow;

/// A marker has a function if this share of its phrases have it, and they are this share of all that do.
const FUNCTION_SHARE: f64 = 0.15;
/// Two markers go together by their verbs from this Dice coefficient, and this many verbs.
const LEAST_DICE: f64 = 0.4;
const LEAST_VERBS: usize = 3;

/// How the corpus uses one marker.
#[derive(Default)]
struct Use {
    relations: Tally<Relation>,
    verbs: FxHashSet<WordId>,
}

/// The markers of one language of the lexicon.
struct Own {
    /// The commonest first.
    markers: Vec<Marker>,
    spellings: Vec<Spelling>,
    functions: Functions,
    /// Of the verbs that the corpus has too, those with each marker.
    verbs: FxHashMap<Marker, FxHashSet<WordId>>,
}

pub fn propose(selector: &Selector, clauses: impl IntoIterator<Item = impl Borrow<Clause>>) -> MarkerMap {
    let lexicon = &selector.lexicon;
    let mut uses: FxHashMap<Marker, Use> = FxHashMap::default();
    let mut verbs = FxHashSet::default();
    for clause in clauses {
        let clause = clause.borrow();
        let Some(frame) = selector.frames_of(clause).next() else { continue };
        let cases = selector.cases_for(clause);
        verbs.insert(frame.word.id.clone());
        for phrase in &clause.phrases {
            if let Some(marker) = (cases.overt_case)(&(cases.spelling)(&phrase.particle)) {
                let seen = uses.entry(marker.into()).or_default();
                seen.relations.add(phrase.relation);
                seen.verbs.insert(frame.word.id.clone());
            }
        }
    }

    let words = verbs.iter().filter_map(|id| lexicon.word(id));
    let languages: Tally<_> = words.map(|word| &lexicon.settings().language_of(word).code).collect();
    let is_commonest = |language: &&Language| Some(&&language.code) == languages.commonest();
    let Some(language) = lexicon.settings().languages.iter().find(is_commonest) else { return MarkerMap::default() };

    let own = Own::new(lexicon, language, &verbs);
    let mut rows: Vec<MarkerRow> = uses.iter().map(|(marker, seen)| by_name(marker, seen, language, &own)).collect();
    rows.sort_by(|a, b| b.phrases.cmp(&a.phrases).then_with(|| a.corpus.cmp(&b.corpus)));
    by_function(&mut rows, &uses, &own);
    by_verbs(&mut rows, &uses, &own);
    for row in rows.iter_mut().filter(|row| row.relation == Relation::Unknown) {
        row.relation = own.relation_of(row);
    }

    let mut subjects = own.with_function(Function::Subject);
    subjects.extend(rows.iter().filter(|row| row.relation == Relation::Subject).flat_map(|row| row.own.clone()));
    MarkerMap::new(rows, language.code.clone(), own.markers, subjects)
}

impl Own {
    fn new(lexicon: &Lexicon, language: &Language, shared: &FxHashSet<WordId>) -> Self {
        let is_own = |frame: &Frame| lexicon.settings().language_of(&frame.word).code == language.code;
        let frames: Vec<Frame> = lexicon.frames().filter(is_own).collect();

        let mut tally = Tally::default();
        let mut verbs: FxHashMap<Marker, FxHashSet<WordId>> = FxHashMap::default();
        for frame in &frames {
            for marker in frame.arguments.iter().flat_map(markers_of) {
                if shared.contains(&frame.word.id) {
                    verbs.entry(marker.clone()).or_default().insert(frame.word.id.clone());
                }
                tally.add(marker);
            }
        }

        let markers: Vec<Marker> = tally.ranked().into_iter().map(|(marker, _)| marker.clone()).collect();
        let spellings = markers.iter().map(|marker| Spelling::of(marker.as_ref())).collect();
        let marked = frames.iter().map(|frame| MarkedFrame { arguments: &frame.arguments, is_affixed: false });
        Self { markers, spellings, functions: Functions::guess(&marked.collect::<Vec<_>>(), language), verbs }
    }

    fn spelled(&self, suits: impl Fn(&Spelling) -> bool) -> Vec<Marker> {
        let suitable = self.markers.iter().zip(&self.spellings).filter(|(_, spelling)| suits(spelling));
        suitable.map(|(marker, _)| marker.clone()).collect()
    }

    /// The commonest first. A marker that is named `subject` or `object` needs no guess.
    fn with_function(&self, function: Function) -> Vec<Marker> {
        let named = Spelling::of(function.name());
        let mut found = self.spelled(|spelling| *spelling == named);
        if found.is_empty() {
            let guessed = self.functions.markers.iter().filter(|used| used.function == function);
            found.extend(guessed.map(|used| used.marker.clone()));
        }
        found
    }

    fn relation_of(&self, row: &MarkerRow) -> Relation {
        let has = |function: &Function| self.with_function(*function).iter().any(|marker| row.own.contains(marker));
        let named = [Relation::Subject, Relation::Object, Relation::SecondObject, Relation::Clause];
        match [Function::Subject, Function::Object].into_iter().find(has) {
            Some(Function::Subject) => Relation::Subject,
            Some(Function::Object) => Relation::Object,
            _ => named.into_iter().find(|named| named.name() == row.corpus.as_ref()).unwrap_or(Relation::Oblique),
        }
    }
}

fn by_name(marker: &Marker, seen: &Use, language: &Language, own: &Own) -> MarkerRow {
    let relation = seen.relations.commonest().copied().unwrap_or_default();
    let row = |own, basis| MarkerRow { corpus: marker.clone(), own, basis, phrases: seen.relations.total(), relation };
    if let Some(stated) = language.correspondences.iter().find(|stated| stated.corpus == *marker) {
        return row(stated.own.clone(), Basis::Stated);
    }

    let cases = CaseSystem::of(language);
    let is_same = |own: &&Marker| (cases.slot_marker)(own.as_ref()) == marker.as_ref();
    if let Some(same) = own.markers.iter().find(is_same) {
        return row(vec![same.clone()], Basis::Same);
    }

    let spelling = Spelling::of(marker.as_ref());
    let mut found = own.spelled(|other| spelling.agrees_with(other));
    if found.is_empty() && spelling.is_recipient() {
        found = own.spelled(Spelling::is_recipient);
    }
    let basis = if found.is_empty() { Basis::Missing } else { Basis::Spelling };
    row(found, basis)
}

/// An absolutive marks both subjects and objects, so it gets the lexicon's markers of both.
fn by_function(rows: &mut [MarkerRow], uses: &FxHashMap<Marker, Use>, own: &Own) {
    for (relation, function) in [(Relation::Subject, Function::Subject), (Relation::Object, Function::Object)] {
        let Some(counterpart) = own.with_function(function).into_iter().next() else { continue };
        let all: usize = uses.values().map(|seen| seen.relations.count(&relation)).sum();
        // A name may have led to a rare `NP-nom`, while the lexicon's subjects are `NP-nom V.subj`.
        let is_unclaimed = rows.iter().all(|row| !row.own.contains(&counterpart));
        let is_open = |row: &&mut MarkerRow| match row.basis {
            Basis::Missing | Basis::Function => true,
            Basis::Spelling => is_unclaimed,
            Basis::Same | Basis::Stated | Basis::Verbs => false,
        };

        for row in rows.iter_mut().filter(is_open) {
            let relations = &uses[&row.corpus].relations;
            let is_usual = relations.count(&relation) as f64 > FUNCTION_SHARE * all as f64;
            let is_named = row.relation == Relation::Unknown && row.corpus.as_ref() == relation.name();
            if is_named || (is_usual && relations.share(&relation) > FUNCTION_SHARE) {
                let place = if row.basis == Basis::Spelling { 0 } else { row.own.len() };
                row.own.insert(place, counterpart.clone());
                row.basis = Basis::Function;
            }
        }
    }
}

fn by_verbs(rows: &mut [MarkerRow], uses: &FxHashMap<Marker, Use>, own: &Own) {
    // Where the two agree on most names, an adposition that the lexicon lacks is just that.
    let names_differ = rows.first().is_some_and(|commonest| commonest.basis != Basis::Same);
    let mut taken: FxHashSet<Marker> = rows.iter().flat_map(|row| row.own.clone()).collect();

    for row in rows.iter_mut().filter(|row| row.basis == Basis::Missing && (names_differ || row.relation.is_argument()))
    {
        let verbs = &uses[&row.corpus].verbs;
        let dice = |marker: &Marker| {
            let own_verbs = own.verbs.get(marker)?;
            let both = verbs.intersection(own_verbs).count();
            let dice = 2.0 * both as f64 / (verbs.len() + own_verbs.len()) as f64;
            (both >= LEAST_VERBS && dice >= LEAST_DICE).then_some(dice)
        };
        let free = own.markers.iter().rev().filter(|&marker| !taken.contains(marker));
        let scored = free.filter_map(|marker| Some((marker, dice(marker)?)));
        if let Some((best, _)) = scored.max_by(|a, b| a.1.total_cmp(&b.1)) {
            taken.insert(best.clone());
            row.own = vec![best.clone()];
            row.basis = Basis::Verbs;
        }
    }
}
