//! Korean treebanks keep a word and its particles in one token. The lemma lists its morphemes, as in `학교+에+는`,
//! and the treebank's own tags say what each is, by the Sejong or the KAIST tag set.

use super::conventions::CoreMarkers;
use crate::formats::conllu::Node;
use crate::lexicon::{PartOfSpeech, Relation};
use crate::text::{Text, compose};

const NOMINATIVE: &str = "가";
const ACCUSATIVE: &str = "를";
const DATIVE: &str = "에게";
const DICTIONARY_ENDING: &str = "다";

/// Each particle that has several shapes or styles, under the one that names it.
const VARIANTS: [(&str, &[&str]); 9] = [
    (NOMINATIVE, &["이", "께서"]),
    (ACCUSATIVE, &["을", "ㄹ"]),
    (DATIVE, &["한테", "께", "게"]),
    ("로", &["으로"]),
    ("와", &["과", "랑", "이랑", "하고"]),
    ("에서", &["서"]),
    ("로서", &["으로서"]),
    ("로써", &["으로써"]),
    ("로부터", &["으로부터"]),
];
/// The tag sets count these among the topic particles, but they mark a case.
const LIMITS: [&str; 2] = ["부터", "까지"];

const VERB_TAGS: [&str; 7] = ["VV", "XSV", "VX", "pvg", "pvd", "xsv", "px"];
const ADJECTIVE_TAGS: [&str; 7] = ["VA", "XSA", "VCN", "paa", "pad", "xsm", "xsa"];
const OBLIQUE_TAGS: [&str; 3] = ["JKB", "jca", "jct"];
/// The second 가 of 되다 and 아니다.
const COMPLEMENT_TAGS: [&str; 2] = ["JKC", "jcc"];
/// A phrase is headed by its first word, and its particle is on its last.
const CONTINUATIONS: [&str; 5] = ["flat", "conj", "appos", "case", "fixed"];

struct Morpheme<'a> {
    text: &'a str,
    tag: &'a str,
}

impl Morpheme<'_> {
    fn is_particle(&self) -> bool {
        self.tag.starts_with(['J', 'j'])
    }

    fn marks_a_case(&self) -> bool {
        OBLIQUE_TAGS.contains(&self.tag) || COMPLEMENT_TAGS.contains(&self.tag) || LIMITS.contains(&self.text)
    }
}

pub fn core_markers() -> CoreMarkers {
    let [subject, agent, object, second_object] = [NOMINATIVE, NOMINATIVE, ACCUSATIVE, DATIVE].map(Text::from);
    CoreMarkers { subject, agent, object, second_object }
}

/// Empty if the lemma and the tags do not agree.
fn morphemes<'a>(word: Node<'a>) -> Vec<Morpheme<'a>> {
    let lemma = word.field("OrigLemma").unwrap_or(word.lemma);
    let joints = |text: &str| text.bytes().filter(|&byte| byte == b'+').count();
    if joints(lemma) != joints(word.tag) {
        return Vec::new();
    }
    lemma.split(['+']).zip(word.tag.split(['+'])).map(|(text, tag)| Morpheme { text, tag }).collect()
}

/// The dictionary form. `None` for a noun with the copula, and for a word that is not analysed.
pub fn predicate(word: Node) -> Option<(Text, PartOfSpeech)> {
    let mut stem = String::new();
    for morpheme in morphemes(word) {
        stem += morpheme.text;
        let is_adjective = ADJECTIVE_TAGS.contains(&morpheme.tag);
        if is_adjective || VERB_TAGS.contains(&morpheme.tag) {
            let part_of_speech = if is_adjective { PartOfSpeech::Adjective } else { PartOfSpeech::Verb };
            return Some((compose(&(stem + DICTIONARY_ENDING)).into(), part_of_speech));
        }
    }

    let is_dictionary_form = !word.lemma.contains('+') && word.lemma.ends_with(DICTIONARY_ENDING);
    let part_of_speech = if word.part_of_speech == "ADJ" { PartOfSpeech::Adjective } else { PartOfSpeech::Verb };
    is_dictionary_form.then(|| (compose(word.lemma).into(), part_of_speech))
}

fn last_word(head: Node) -> Node {
    let continues = |next: &Node| {
        next.part_of_speech != "PUNCT" && CONTINUATIONS.iter().any(|relation| next.has_relation(relation))
    };
    let mut last = head;
    while let Some(next) = last.dependents().filter(continues).last().filter(|next| next.place > last.place) {
        last = next;
    }
    last
}

fn case_particle(noun: Node) -> Option<Morpheme> {
    morphemes(last_word(noun)).into_iter().filter(Morpheme::is_particle).find(Morpheme::marks_a_case)
}

/// The case particle of an oblique, without the topic particle that may follow it.
pub fn particle(noun: Node) -> Option<Text> {
    let last = last_word(noun);
    let written = match case_particle(noun) {
        Some(particle) => particle.text,
        // A treebank with other tags makes the particle a word.
        None if last.has_relation("case") && !last.tag.starts_with(['J', 'j', 'N', 'n']) => last.form,
        None => return None,
    };
    let written = compose(written);
    let named = VARIANTS.iter().find(|(_, variants)| variants.contains(&written.as_str()));
    Some(named.map_or(written.as_str(), |(name, _)| name).into())
}

/// The last noun of a compound, which is its head, without its particles.
pub fn noun(head: Node) -> Text {
    let last = head.all("flat").last().unwrap_or(head);
    let morphemes = morphemes(last);
    let noun: String = morphemes.iter().take_while(|part| !part.is_particle()).map(|part| part.text).collect();
    compose(if noun.is_empty() { last.form } else { &noun }).into()
}

/// Where the particle says more than the relation: nouns in 에서 or 와 are often called adverbs.
pub fn relation(word: Node) -> Option<Relation> {
    if !word.has_relation("advmod") && !word.has_relation("nsubj") {
        return None;
    }
    let particle = case_particle(word)?;
    if COMPLEMENT_TAGS.contains(&particle.tag) {
        Some(Relation::Governed)
    } else {
        word.has_relation("advmod").then_some(Relation::Oblique)
    }
}
