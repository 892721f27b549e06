//! The slots of a frame, from the English phrases of its `<SYNTAX>`.

use super::attribute;
use super::restrictions::{self, RoleRestrictions};
use crate::formats::xml::children;
use crate::lexicon::{Argument, Category, Marker, Restriction};
use crate::lists::sorted_set;
use crate::text::{Text, join};
use roxmltree::Node;

/// The fixed words (`<LEX>`) that mark the phrase after them. Particles such as "up" and "out" do not.
const MARKING_WORDS: [&str; 28] = [
    "about", "across", "after", "against", "among", "and", "as", "at", "before", "between", "by", "for", "from", "in",
    "into", "like", "of", "on", "onto", "out of", "over", "through", "to", "to be", "toward", "towards", "upon",
    "with",
];

/// It marks the phrase before it.
const POSSESSIVE: &str = "'s";

/// Parts of the syntactic restrictions that make a phrase a clause, as in `+sc_to_inf` and `+what_extract`.
const CLAUSE_SIGNS: [&str; 7] = ["_inf", "_ing", "_extract", "comp", "quotation", "sentential", "tensed_that"];

pub fn arguments(frame: Node, roles: &RoleRestrictions) -> Vec<Argument> {
    let parts: Vec<Node> =
        children(frame, "SYNTAX").flat_map(|syntax| syntax.children()).filter(Node::is_element).collect();
    let mut slots = Slots::default();

    let mut rest = &parts[..];
    while let [part, following @ ..] = rest {
        rest = following;
        match part.tag_name().name() {
            "VERB" => slots.pass_verb(),
            "PREP" => slots.waiting_markers.extend(prepositions(*part)),
            "LEX" if is_word(*part, "to") && starts_with_word(rest, "be") => {
                rest = &rest[1..];
                slots.add_fixed_words(vec!["to be".into()], rest.first());
            }
            "LEX" => slots.add_fixed_words(alternatives(*part), rest.first()),
            "NP" if starts_with_word(rest, POSSESSIVE) => {
                rest = &rest[1..];
                slots.arguments.push(Argument { markers: vec![POSSESSIVE.into()], ..phrase(*part, roles) });
            }
            "NP" => slots.add_noun_phrase(phrase(*part, roles)),
            "ADV" => slots.add(phrase(*part, roles), "adverb"),
            "ADJ" => slots.add(phrase(*part, roles), "adjective"),
            "VP" => slots.add(Argument { category: Category::Clause, ..phrase(*part, roles) }, "phrase"),
            _ => slots.add(phrase(*part, roles), "phrase"),
        }
    }
    slots.close_preposition();
    slots.arguments
}

/// The slots so far, as the phrases are read from left to right.
#[derive(Default)]
struct Slots {
    arguments: Vec<Argument>,
    /// The prepositions that the next phrase takes.
    waiting_markers: Vec<Marker>,
    position: Position,
}

/// The position of the next noun phrase that has no preposition.
#[derive(Clone, Copy, Default)]
enum Position {
    #[default]
    Subject,
    Object,
    SecondObject,
}

impl Slots {
    fn add(&mut self, argument: Argument, marker_if_bare: &str) {
        if self.waiting_markers.is_empty() {
            self.waiting_markers.push(marker_if_bare.into());
        }
        let markers = sorted_set(std::mem::take(&mut self.waiting_markers));
        self.arguments.push(Argument { markers, ..argument });
    }

    fn add_noun_phrase(&mut self, argument: Argument) {
        let marker = match self.position {
            Position::Subject => "subject",
            Position::Object => "object",
            Position::SecondObject => "object2",
        };
        if self.waiting_markers.is_empty() && matches!(self.position, Position::Object) {
            self.position = Position::SecondObject;
        }
        self.add(argument, marker);
    }

    /// A preposition marks the next phrase. Any other word, such as "there" or "apart", is a slot that only it fills.
    fn add_fixed_words(&mut self, words: Vec<Text>, next: Option<&Node>) {
        if words.is_empty() {
            return;
        }
        let is_before_phrase = next.is_some_and(|next| matches!(next.tag_name().name(), "NP" | "ADJ" | "VP"));
        if is_before_phrase && words.iter().all(|word| MARKING_WORDS.contains(&word.as_str())) {
            self.waiting_markers.extend(words.iter().map(|word| Marker::from(word.as_str())));
        } else {
            self.add(Argument { fillers: words, ..Argument::default() }, "word");
        }
    }

    fn pass_verb(&mut self) {
        self.close_preposition();
        self.position = Position::Object;
    }

    /// A few frames give a preposition and leave out its noun phrase.
    fn close_preposition(&mut self) {
        if !self.waiting_markers.is_empty() {
            self.add(Argument::default(), "phrase");
        }
    }
}

fn is_word(part: Node, word: &str) -> bool {
    part.has_tag_name("LEX") && attribute(part, "value") == word
}

fn starts_with_word(parts: &[Node], word: &str) -> bool {
    parts.first().is_some_and(|&part| is_word(part, word))
}

/// The words of a value, with `|` or else spaces between them: `like | as if`, `from out_of`.
fn alternatives(part: Node) -> Vec<Text> {
    let value = attribute(part, "value");
    // In `it[+be]` the brackets only say that an auxiliary follows.
    let value = value.split_once('[').map_or(value, |(words, _)| words);
    let separator = if value.contains('|') || value == "to be" { '|' } else { ' ' };

    let words = value.split(separator).map(|word| word.trim().trim_matches('?').replace('_', " "));
    sorted_set(words.filter(|word| !word.is_empty()).map(Text::from))
}

/// A `<PREP>` lists its words, or else names classes of prepositions.
fn prepositions(part: Node) -> Vec<Marker> {
    let words = alternatives(part);
    if !words.is_empty() {
        return words.iter().map(|word| word.as_str().into()).collect();
    }

    let classes = features(part, "SELRESTR");
    let is_choice = children(part, "SELRESTRS").any(|group| group.attribute("logic") == Some("or"));
    if classes.is_empty() {
        vec!["(preposition)".into()]
    } else if is_choice {
        classes.iter().map(|class| preposition_class(class)).collect()
    } else {
        vec![preposition_class(&classes.join(" "))]
    }
}

fn preposition_class(features: &str) -> Marker {
    format!("(preposition {features})").as_str().into()
}

/// A slot with the role that the phrase names, and as yet no marker.
fn phrase(part: Node, roles: &RoleRestrictions) -> Argument {
    let role = attribute(part, "value").trim_matches('?');
    let syntax = features(part, "SYNRESTR");

    let terms = roles.get(role).cloned().into_iter().chain(restrictions::of(part));
    let restrictions = match terms.reduce(Restriction::and) {
        Some(Restriction::AnyOf(alternatives)) => alternatives,
        Some(restriction) => vec![restriction],
        None => Vec::new(),
    };

    Argument {
        restrictions,
        roles: if role.is_empty() { Vec::new() } else { vec![role.into()] },
        category: if syntax.iter().any(|feature| is_clausal(feature)) {
            Category::Clause
        } else {
            Category::NounPhrase
        },
        relation: join(syntax, " ").into(),
        ..Argument::default()
    }
}

fn is_clausal(feature: &str) -> bool {
    feature.starts_with('+') && CLAUSE_SIGNS.iter().any(|sign| feature.contains(sign))
}

/// `+loc`, `-sentential`.
fn features(part: Node, tag: &str) -> Vec<String> {
    let nodes = part.descendants().filter(|node| node.has_tag_name(tag));
    nodes.map(|node| format!("{}{}", attribute(node, "Value"), attribute(node, "type"))).collect()
}
