//! Learning a treebank's conventions from its first sentences.

use super::conventions::{Conventions, CoreMarkers, Government, Naming, Script};
use super::markers;
use super::{korean, predicate};
use crate::formats::conllu::{Node, Tree};
use crate::lexicon::Relation;
use crate::tally::Tally;
use crate::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};

/// What holds for this share of the words holds for nearly all.
const NEARLY_ALL: f64 = 0.85;
/// An adposition must be seen so often before its case counts as fixed.
const LEAST_GOVERNED: usize = 10;
/// Where this share of the particle verbs also occur as one word, that is their dictionary form.
const JOINED_SHARE: f64 = 0.1;
/// Where this share of the words have a script's own letters, the treebank is written in it.
const SCRIPT_SHARE: f64 = 0.2;

#[derive(Default)]
pub struct Survey {
    scripts: Tally<Script>,
    nouns_with_case: Tally<bool>,
    core_with_particle: Tally<bool>,
    subjects: CoreTally,
    agents: CoreTally,
    objects: CoreTally,
    second_objects: CoreTally,
    government: FxHashMap<Text, Tally<Text>>,
    verbs: FxHashSet<Text>,
    /// Each verb that has a separate particle, with the particle as its prefix.
    prefixed: Vec<Text>,
    reflexives: Tally<Text>,
    marks_passive_subjects: bool,
    second_beside_clause: Tally<bool>,
}

/// How the words of one core relation are marked.
#[derive(Default)]
struct CoreTally {
    particles: Tally<Text>,
    cases: Tally<Text>,
    /// Pronouns may keep cases that nouns have lost.
    cases_of_nouns: Tally<Text>,
}

impl Survey {
    pub fn add(&mut self, tree: &Tree) {
        for word in tree.nodes().filter(|word| !word.is_elided()) {
            self.scripts.add(script_of(word.form));
            match word.part_of_speech {
                "NOUN" => self.nouns_with_case.add(markers::own_case(word).is_some()),
                "VERB" => self.add_verb(word),
                _ => {}
            }
        }
    }

    fn add_verb(&mut self, verb: Node) {
        self.verbs.insert(verb.lemma.into());
        for word in verb.dependents() {
            if predicate::is_particle(word) {
                self.prefixed.push(format!("{}{}", word.form.to_lowercase(), verb.lemma).into());
            } else if word.has_relation("nsubj:pass") {
                self.marks_passive_subjects = true;
            } else if word.has_relation("obl") {
                self.add_oblique(word);
            } else {
                self.add_core(word, verb);
            }

            if predicate::is_reflexive(word) {
                self.reflexives.add(word.form.to_lowercase().into());
            }
            if (word.has_relation("obj") || word.has_relation("iobj")) && verb.has("ccomp") {
                self.second_beside_clause.add(word.has_relation("iobj"));
            }
        }
    }

    fn add_oblique(&mut self, noun: Node) {
        if let Some(adposition) = markers::adposition(noun)
            && let Some(case) = markers::case(noun)
        {
            self.government.entry(adposition).or_default().add(case.into());
        }
    }

    fn add_core(&mut self, noun: Node, verb: Node) {
        let tally = match noun.relation.split(':').next() {
            Some("nsubj") if verb.has("obj") => &mut self.agents,
            Some("nsubj") => &mut self.subjects,
            Some("obj") => &mut self.objects,
            Some("iobj") => &mut self.second_objects,
            _ => return,
        };

        let particle = markers::adposition(noun);
        self.core_with_particle.add(particle.is_some());
        tally.particles.extend(particle);
        let case = markers::own_case(noun).map(Text::from);
        tally.cases.extend(case.clone());
        tally.cases_of_nouns.extend(case.filter(|_| noun.part_of_speech == "NOUN"));
    }

    pub fn conventions(self) -> Conventions {
        let script = self.script();
        let naming = if script == Script::Other { self.naming() } else { Naming::Particles };
        let core = if script == Script::Korean { korean::core_markers() } else { self.core_markers(naming) };
        let swapped = self.objects.cases.share(&core.agent).max(self.agents.cases.share(&core.object));
        let joined = self.prefixed.iter().filter(|&verb| self.verbs.contains(verb)).count();

        Conventions {
            script,
            naming,
            keeps_cases_apart: naming == Naming::Cases && swapped < 1.0 - NEARLY_ALL,
            core,
            government: self.government.iter().filter_map(government).collect(),
            joins_particles: joined as f64 > JOINED_SHARE * self.prefixed.len() as f64,
            reflexive: self.reflexive(),
            marks_passive_subjects: self.marks_passive_subjects,
            has_second_objects_with_clauses: self.second_beside_clause.share(&true) > 0.5,
        }
    }

    pub fn script(&self) -> Script {
        let mut special = [Script::Japanese, Script::Korean].into_iter();
        special.find(|script| self.scripts.share(script) > SCRIPT_SHARE).unwrap_or(Script::Other)
    }

    fn naming(&self) -> Naming {
        if self.core_with_particle.share(&true) > 0.5 {
            return Naming::Particles;
        }
        let has_cases = match self.nouns_with_case.total() {
            0 => self.subjects.cases.total() + self.agents.cases.total() > 0,
            _ => self.nouns_with_case.share(&true) > 0.5,
        };

        // Swedish calls every noun but a genitive Nom, which tells no subject from an object.
        let [agents, objects] = [&self.agents.cases_of_nouns, &self.objects.cases_of_nouns];
        let says_nothing =
            agents.commonest().is_some_and(|case| agents.share(case).min(objects.share(case)) > NEARLY_ALL);
        if has_cases && !says_nothing { Naming::Cases } else { Naming::Positions }
    }

    fn core_markers(&self, naming: Naming) -> CoreMarkers {
        let usual = |tally: &CoreTally| match naming {
            Naming::Positions => None,
            Naming::Cases => tally.cases.commonest().cloned(),
            Naming::Particles => tally.particles.commonest().cloned(),
        };
        let positions = [Relation::Subject, Relation::Object, Relation::SecondObject].map(Relation::name);
        let [subject, object, second_object] = if naming == Naming::Cases { ["Nom", "Acc", "Dat"] } else { positions };

        let subject = usual(&self.subjects).unwrap_or(subject.into());
        CoreMarkers {
            agent: usual(&self.agents).unwrap_or(subject.clone()),
            subject,
            object: usual(&self.objects).unwrap_or(object.into()),
            second_object: usual(&self.second_objects).unwrap_or(second_object.into()),
        }
    }

    fn reflexive(&self) -> Option<Text> {
        self.reflexives.commonest().filter(|form| self.reflexives.share(form) > 0.5).cloned()
    }
}

fn government((adposition, cases): (&Text, &Tally<Text>)) -> Option<(Text, Government)> {
    let case = cases.commonest()?.clone();
    // A second case that keeps coming is a second meaning.
    let has_second = cases.ranked().get(1).is_some_and(|&(_, count)| count >= LEAST_GOVERNED);
    let is_fixed = cases.total() >= LEAST_GOVERNED && cases.share(&case) > NEARLY_ALL && !has_second;
    Some((adposition.clone(), Government { case, is_fixed }))
}

fn script_of(form: &str) -> Script {
    match form.chars().next_back() {
        Some('ぁ'..='ヿ') => Script::Japanese,
        Some('가'..='힣' | '\u{1100}'..='\u{11FF}') => Script::Korean,
        _ => Script::Other,
    }
}
