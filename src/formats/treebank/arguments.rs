//! The words that fill a predicate's slots: its own dependents, and those that it shares or implies.

use super::conventions::{Conventions, Script};
use super::korean;
use crate::formats::conllu::Node;
use crate::lexicon::{Presence, Relation};

/// A phrase of a clause, before its voice is undone and its marker named.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    /// The word that shows its marker, such as a relative pronoun.
    pub word: Node<'a>,
    /// What that word stands for.
    pub noun: Node<'a>,
    /// `Unknown` for the head of a relative clause, where nothing shows which gap it fills.
    pub relation: Relation,
    pub presence: Presence,
}

impl<'a> Member<'a> {
    fn new(word: Node<'a>, relation: Relation, presence: Presence) -> Self {
        Self { word, noun: word, relation, presence }
    }

    /// An adposition that has lost its noun, as in "the house we live in".
    pub fn is_stranded(&self) -> bool {
        self.word.part_of_speech == "ADP" && self.word.has_relation("obl") && !self.word.has("case")
    }
}

/// `None` for what is neither an argument nor an oblique.
fn relation_named(name: &str) -> Option<Relation> {
    let (general, subtype) = name.split_once(':').unwrap_or((name, ""));
    match (general, subtype) {
        // In "the plan is to leave", the plan does not leave.
        (_, "outer") | ("obl", "tmod") => None,
        ("nsubj" | "csubj", _) => Some(Relation::Subject),
        ("obj", _) => Some(Relation::Object),
        ("iobj", _) => Some(Relation::SecondObject),
        ("ccomp" | "xcomp", _) => Some(Relation::Clause),
        ("obl", "arg") => Some(Relation::Governed),
        ("obl", _) => Some(Relation::Oblique),
        _ => None,
    }
}

pub fn members<'a>(verb: Node<'a>, conventions: &Conventions) -> Vec<Member<'a>> {
    let mut members = own_members(verb, conventions);
    add_enhanced(verb, &mut members);
    if !has(&members, Relation::Subject) {
        members.extend(inherited_subject(verb));
    }
    if !has(&members, Relation::Object) {
        members.extend(shared_object(verb));
    }

    for member in &mut members {
        if let Some(noun) = antecedent(member.word) {
            member.noun = noun;
            member.presence = Presence::Relative;
        }
    }
    fill_gap(verb, &mut members);
    members
}

pub fn has(members: &[Member], relation: Relation) -> bool {
    members.iter().any(|member| member.relation == relation)
}

/// Two words with one core relation are one argument: a clitic that doubles a noun, or a topic and a subject.
fn own_members<'a>(verb: Node<'a>, conventions: &Conventions) -> Vec<Member<'a>> {
    let mut members: Vec<Member> = Vec::new();
    for word in verb.dependents() {
        let special = if conventions.script == Script::Korean { korean::relation(word) } else { None };
        let Some(relation) = special.or_else(|| relation_named(word.relation)) else { continue };
        let member = Member::new(word, relation, Presence::Own);

        let may_repeat = matches!(relation, Relation::Oblique | Relation::Governed);
        let strength = |word: Node| (word.part_of_speech != "PRON", std::cmp::Reverse(word.id.abs_diff(verb.id)));
        match members.iter_mut().find(|earlier| earlier.relation == relation && !may_repeat) {
            Some(earlier) if strength(word) > strength(earlier.word) => *earlier = member,
            Some(_) => {}
            None => members.push(member),
        }
    }
    members
}

/// An elided verb has all its arguments in the enhanced graph. Another takes only the core ones that it lacks.
fn add_enhanced<'a>(verb: Node<'a>, members: &mut Vec<Member<'a>>) {
    let modified = relative_clause(verb).and_then(Node::governor);
    for (word, name) in verb.added_dependents() {
        let Some(relation) = relation_named(name) else { continue };
        let is_modified = modified.is_some_and(|noun| noun.place == word.place);
        // The graph repeats a relation for each conjunct, and for what a relative pronoun stands for.
        let is_new = match relation {
            Relation::Oblique | Relation::Governed => verb.is_elided(),
            _ => !has(members, relation),
        };

        let presence = if word.is_elided() {
            Presence::Understood
        } else if is_modified {
            Presence::Relative
        } else if verb.has_relation("xcomp") && relation == Relation::Subject {
            Presence::Controlled
        } else if verb.is_elided() {
            Presence::Own
        } else {
            Presence::Shared
        };
        // An empty subject is a dropped one.
        if is_new && (relation, presence) != (Relation::Subject, Presence::Understood) {
            members.push(Member::new(word, relation, presence));
        }
    }
}

fn own<'a>(verb: Node<'a>, relation: Relation) -> Option<Node<'a>> {
    verb.dependents().find(|word| relation_named(word.relation) == Some(relation))
}

/// A conjunct shares the subject of the first. An `xcomp` takes the object of the verb above, or else its subject.
fn inherited_subject(verb: Node) -> Option<Member> {
    let presence = if verb.has_relation("xcomp") { Presence::Controlled } else { Presence::Shared };
    let mut lower = verb;
    loop {
        let upper = lower.governor()?;
        let object = if lower.has_relation("xcomp") {
            let pronoun_or_noun = own(upper, Relation::Object).or_else(|| own(upper, Relation::SecondObject));
            pronoun_or_noun.or_else(|| upper.all("obl:arg").find(|word| !word.has("case")))
        } else if lower.has_relation("conj") && can_share_subject(lower, upper) {
            None
        } else {
            return None;
        };

        if let Some(word) = object.or_else(|| own(upper, Relation::Subject)) {
            return Some(Member::new(word, Relation::Subject, presence));
        }
        lower = upper;
    }
}

fn can_share_subject(second: Node, first: Node) -> bool {
    let differ = |name| first.feature(name).zip(second.feature(name)).is_some_and(|(a, b)| a != b);
    !second.has_feature("Mood", "Imp") && !differ("Person") && !second.has("expl:impers")
}

/// In "washed and dried the cups", the object of the first verb stands after the second.
fn shared_object(verb: Node) -> Option<Member> {
    let first = verb.governor().filter(|_| verb.has_relation("conj"))?;
    let object = own(first, Relation::Object).filter(|object| object.place > verb.place)?;
    Some(Member::new(object, Relation::Object, Presence::Shared))
}

/// The top of the clause that modifies a noun, if this predicate is that clause, a conjunct or a complement of it.
fn relative_clause(verb: Node) -> Option<Node> {
    let mut top = verb;
    while ["conj", "xcomp", "ccomp"].iter().any(|relation| top.has_relation(relation)) {
        top = top.governor()?;
    }
    (top.has_relation("acl") || top.has_relation("amod")).then_some(top)
}

fn is_relative_word(word: Node) -> bool {
    word.has_feature("PronType", "Rel") || word.refers_back()
}

/// The noun that a relative pronoun stands for.
fn antecedent(word: Node) -> Option<Node> {
    if !matches!(word.part_of_speech, "PRON" | "DET") || !is_relative_word(word) {
        return None;
    }
    relative_clause(word.governor()?)?.governor()
}

/// A clause that modifies a noun, and has no relative word, leaves a gap for it.
fn fill_gap<'a>(verb: Node<'a>, members: &mut Vec<Member<'a>>) {
    let Some(top) = relative_clause(verb) else { return };
    let Some(noun) = top.governor() else { return };
    if members.iter().any(|member| member.noun.place == noun.place) {
        return;
    }
    if let Some(stranded) = members.iter_mut().find(|member| member.is_stranded()) {
        stranded.noun = noun;
        stranded.presence = Presence::Relative;
        return;
    }

    let has_subject = has(members, Relation::Subject);
    // "The fact that Kim left" has no gap, and in "the song Kim wants to sing" it is not that of "wants".
    let is_complete = !top.has_relation("acl:relcl") && own(top, Relation::Subject).is_some();
    let is_lower = has_subject && has(members, Relation::Clause);
    let is_oblique = verb.added_dependents().any(|(word, _)| word.place == noun.place);
    if is_complete || is_lower || is_oblique || top.stretch().any(is_relative_word) {
        return;
    }

    let has_voice = verb.feature("Voice").is_some() || verb.has_feature("Tense", "Pres") || verb.has("obl:agent");
    let is_participle = verb.has_feature("VerbForm", "Part") && has_voice;
    let is_subject = !has_subject && !verb.has("mark") && (is_participle || verb.part_of_speech == "ADJ");
    let relation = if is_subject { Relation::Subject } else { Relation::Unknown };
    members.push(Member::new(noun, relation, Presence::Relative));
}
