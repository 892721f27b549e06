//! A sentence as a tree that can be walked up and down, with what the enhanced graph adds to it.

use super::{Sentence, Token};
use crate::lexicon::Span;
use std::ops::Deref;

/// The enhanced relations that can give a predicate an argument.
const ARGUMENT_RELATIONS: [&str; 7] = ["nsubj", "csubj", "obj", "iobj", "obl", "ccomp", "xcomp"];
/// What hangs on a phrase without being a close part of it.
const LOOSE_RELATIONS: [&str; 5] = ["acl", "advcl", "parataxis", "orphan", "dislocated"];

pub struct Tree<'a> {
    pub sentence: &'a Sentence<'a>,
    /// For each word, and then for each empty node.
    links: Vec<Links>,
    /// The edges of the enhanced graph that the basic tree lacks.
    added: Vec<Edge<'a>>,
}

/// A word's neighbours in the tree, by their places.
#[derive(Clone, Copy)]
struct Links {
    head: Option<usize>,
    first_dependent: Option<usize>,
    next_sister: Option<usize>,
    /// The outermost words of its subtree, and how many words that has.
    first: usize,
    last: usize,
    size: usize,
}

struct Edge<'a> {
    head: usize,
    dependent: usize,
    relation: &'a str,
}

/// A word in its tree.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    tree: &'a Tree<'a>,
    /// Words are numbered in their order, and empty nodes after them.
    pub place: usize,
}

impl<'a> Tree<'a> {
    pub fn new(sentence: &'a Sentence<'a>) -> Self {
        let leaf =
            |place| Links { head: None, first_dependent: None, next_sister: None, first: place, last: place, size: 1 };
        let links = (0..sentence.tokens.len() + sentence.empty_nodes.len()).map(leaf).collect();
        let mut tree = Self { sentence, links, added: Vec::new() };

        for (place, token) in sentence.tokens.iter().enumerate().rev() {
            if let Some(head) = sentence.place_of(token.head) {
                tree.links[place].head = Some(head);
                tree.links[place].next_sister = tree.links[head].first_dependent.replace(place);
            }
        }
        tree.measure_subtrees();
        tree.add_enhanced_edges();
        tree
    }

    fn measure_subtrees(&mut self) {
        let mut from_the_top: Vec<usize> = Vec::with_capacity(self.links.len());
        from_the_top.extend((0..self.links.len()).filter(|&place| self.links[place].head.is_none()));
        let mut done = 0;
        while let Some(&place) = from_the_top.get(done) {
            from_the_top.extend(self.dependents(place));
            done += 1;
        }

        for &place in from_the_top.iter().rev() {
            let Links { head: Some(head), first, last, size, .. } = self.links[place] else { continue };
            let head = &mut self.links[head];
            head.first = head.first.min(first);
            head.last = head.last.max(last);
            head.size += size;
        }
    }

    fn add_enhanced_edges(&mut self) {
        let sentence = self.sentence;
        for (dependent, token) in sentence.tokens.iter().chain(&sentence.empty_nodes).enumerate() {
            for (label, relation) in super::items(token.enhanced).filter_map(|edge| edge.split_once([':'])) {
                if ARGUMENT_RELATIONS.iter().any(|general| super::is_kind_of(relation, general))
                    && let Some(head) = self.place_of_label(label)
                    && Some(head) != self.links[dependent].head
                {
                    self.added.push(Edge { head, dependent, relation });
                }
            }
        }
    }

    fn place_of_label(&self, label: &str) -> Option<usize> {
        match label.parse() {
            Ok(id) => self.sentence.place_of(id),
            Err(_) => {
                let among_empty = self.sentence.empty_nodes.iter().position(|node| node.label == label)?;
                Some(self.sentence.tokens.len() + among_empty)
            }
        }
    }

    fn dependents(&self, place: usize) -> impl Iterator<Item = usize> + Clone {
        std::iter::successors(self.links[place].first_dependent, |&sister| self.links[sister].next_sister)
    }

    /// The words, and then the empty nodes.
    pub fn nodes(&'a self) -> impl Iterator<Item = Node<'a>> {
        (0..self.links.len()).map(|place| Node { tree: self, place })
    }
}

impl<'a> Deref for Node<'a> {
    type Target = Token<'a>;

    fn deref(&self) -> &Token<'a> {
        let Sentence { tokens, empty_nodes, .. } = self.tree.sentence;
        tokens.get(self.place).unwrap_or_else(|| &empty_nodes[self.place - tokens.len()])
    }
}

impl<'a> Node<'a> {
    fn at(self, place: usize) -> Self {
        Self { place, ..self }
    }

    pub fn is_elided(self) -> bool {
        self.id == 0
    }

    /// Its id as the file writes it.
    pub fn label(self) -> String {
        if self.is_elided() { self.label.to_owned() } else { self.id.to_string() }
    }

    /// The word that an empty node repeats.
    pub fn original(self) -> Option<Self> {
        let coordinated = self.enhanced.split('|').filter_map(|edge| edge.split_once(":conj")).map(|(label, _)| label);
        let mut labels = self.field("CopyOf").into_iter().chain(coordinated);
        labels.find_map(|label| self.tree.place_of_label(label)).map(|place| self.at(place))
    }

    /// Whether the enhanced graph says that it stands for the head of a relative clause.
    pub fn refers_back(self) -> bool {
        self.enhanced.ends_with(":ref")
    }

    pub fn governor(self) -> Option<Self> {
        self.tree.links[self.place].head.map(|head| self.at(head))
    }

    /// In their order.
    pub fn dependents(self) -> impl Iterator<Item = Self> + Clone {
        self.tree.dependents(self.place).map(move |place| self.at(place))
    }

    /// Those with this relation or a subtype of it.
    pub fn all(self, relation: &'static str) -> impl Iterator<Item = Self> + Clone {
        self.dependents().filter(move |node| node.has_relation(relation))
    }

    pub fn has(self, relation: &'static str) -> bool {
        self.all(relation).next().is_some()
    }

    /// The arguments that only the enhanced graph gives it, each with its relation.
    pub fn added_dependents(self) -> impl Iterator<Item = (Self, &'a str)> {
        let edges = self.tree.added.iter().filter(move |edge| edge.head == self.place);
        edges.map(move |edge| (self.at(edge.dependent), edge.relation))
    }

    /// The words from the first of its subtree to the last.
    pub fn stretch(self) -> impl Iterator<Item = Self> {
        let Links { first, last, .. } = self.tree.links[self.place];
        (first..=last).map(move |place| self.at(place))
    }

    /// The words that follow it in the sentence.
    pub fn following(self) -> impl Iterator<Item = Self> {
        (self.place + 1..self.tree.sentence.tokens.len()).map(move |place| self.at(place))
    }

    /// The word with the dependents that adjoin it, up to any clause that hangs on it, and with no punctuation outside.
    pub fn phrase(self) -> Span {
        if self.is_elided() {
            return Span::default();
        }
        let close = self.dependents().filter(|node| !LOOSE_RELATIONS.iter().any(|loose| node.has_relation(loose)));
        let mut parts: smallvec::SmallVec<[Links; 8]> = close.map(|node| self.tree.links[node.place]).collect();
        parts.retain(|part| part.last - part.first + 1 == part.size);

        let mut first = self.place;
        let mut last = self.place;
        for part in parts.iter().rev() {
            if part.last + 1 == first {
                first = part.first;
            }
        }
        for part in &parts {
            if part.first == last + 1 {
                last = part.last;
            }
        }

        let is_word = |place: &usize| *place == self.place || !self.at(*place).has_relation("punct");
        let first = (first..=last).find(is_word).unwrap_or(self.place);
        let last = (first..=last).rfind(is_word).unwrap_or(self.place);
        Span { start: self.at(first).span.start, end: self.at(last).span.end }
    }
}
