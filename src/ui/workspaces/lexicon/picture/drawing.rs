//! What the picture of a verb holds: its frames, their alternations and concepts, and the verbs that those lead to.

use crate::alternation::{LIKELY, Rankings};
use crate::graph::{Edge, EdgeKind, Graph, GraphNode, LabelStyle, NodeKey};
use crate::hierarchy::ClassId;
use crate::lexicon::{Frame, FrameId, Lexicon, Link, Pattern, Status, Word, WordId};
use crate::lists::sorted_set;
use crate::text::join;
use crate::ui::widgets::percent;
use petgraph::Direction::Incoming;
use petgraph::graphmap::DiGraphMap;
use petgraph::visit::Dfs;
use std::collections::{BTreeMap, BTreeSet};

/// For each concept of a word, the other words that have a sense there.
pub type Fellows = BTreeMap<ClassId, Vec<WordId>>;

pub fn fellows(word: &Word, lexicon: &Lexicon) -> Fellows {
    let concepts = word.frames.iter().filter_map(|id| lexicon.frame(id)).flat_map(|frame| frame.details.concepts);
    let mut fellows: Fellows = concepts.map(|concept| (concept, Vec::new())).collect();
    if fellows.is_empty() {
        return fellows;
    }

    for frame in lexicon.frames().filter(|frame| frame.word.id != word.id) {
        for concept in &frame.details.concepts {
            if let Some(words) = fellows.get_mut(concept)
                && words.last() != Some(&frame.word.id)
            {
                words.push(frame.word.id.clone());
            }
        }
    }
    fellows
}

/// An alternation or a candidate, as it is drawn.
#[derive(Clone)]
pub struct Arrow {
    pub link: Link,
    pub status: Status,
    /// `None` until the link has been ranked.
    pub confidence: Option<f64>,
    pub pattern: Pattern,
}

#[derive(Default)]
pub struct Drawing {
    pub graph: Graph,
    /// The likeliest first. They are the first edges of the graph, in this order.
    pub arrows: Vec<Arrow>,
    /// How many candidates are more likely wrong than right, whether or not they are drawn.
    pub unlikely: usize,
}

pub struct Subject<'a> {
    pub word: &'a Word,
    pub lexicon: &'a Lexicon,
    pub rankings: Option<&'a Rankings>,
    pub fellows: Option<&'a Fellows>,
    pub shows_unlikely: bool,
    /// It is drawn even if it is unlikely.
    pub selected: Option<&'a Link>,
}

impl Subject<'_> {
    pub fn draw(&self) -> Drawing {
        let mut arrows = self.arrows();
        let is_unlikely = |arrow: &Arrow| arrow.status == Status::Pending && arrow.confidence < Some(LIKELY);
        let unlikely = arrows.iter().filter(|arrow| is_unlikely(arrow)).count();
        arrows.retain(|arrow| self.shows_unlikely || !is_unlikely(arrow) || self.selected == Some(&arrow.link));

        let mut graph = Graph::default();
        graph.nodes.push(GraphNode::new(NodeKey::Word(self.word.id.clone()), self.word.headword().as_str()));
        let mut frames: Vec<Frame> = self.word.frames.iter().filter_map(|id| self.lexicon.frame(id)).collect();
        // A crowded picture leaves out the last, so those with an arrow come first.
        let has_arrow = |id: &FrameId| arrows.iter().any(|arrow| arrow.link.base == *id || arrow.link.derived == *id);
        frames.sort_by_key(|frame| !has_arrow(&frame.id));
        graph.nodes.extend(frames.iter().map(|frame| self.frame_node(frame)));

        for arrow in &arrows {
            let [from, to] =
                [&arrow.link.base, &arrow.link.derived].map(|frame| self.place_of_frame(&mut graph, frame));
            let kind = if arrow.status.awaits_verdict() { EdgeKind::Candidate } else { EdgeKind::Alternation };
            graph.edges.push(Edge::new(from, to, kind).labelled(self.arrow_label(arrow)));
        }
        join_to_word(&mut graph, frames.len());
        self.add_concepts(&mut graph, &frames);
        self.add_alternants(&mut graph);
        Drawing { graph, arrows, unlikely }
    }

    /// The folds and cross-references of the word's frames, and the best candidate for each frame that has no base.
    /// The rankings may be behind the lexicon, so only the lexicon says where a link stands.
    fn arrows(&self) -> Vec<Arrow> {
        let lexicon = self.lexicon;
        let mut confidences = BTreeMap::new();
        let mut links = BTreeSet::new();
        for frame in &self.word.frames {
            links.extend(lexicon.derived_from(frame).iter().chain([frame]).filter_map(|id| lexicon.fold_of(id)));
            for row in self.rankings.iter().flat_map(|rankings| rankings.learned.links_of(frame)) {
                confidences.insert(row.link(), row.confidence);
                let is_open = row.is_best && !row.is_settled && lexicon.fold_of(&row.link().derived).is_none();
                if is_open || lexicon.status(row.link()).is_accepted() || self.selected == Some(row.link()) {
                    links.insert(row.link().clone());
                }
            }
        }

        let mut arrows = Vec::new();
        for link in links.into_iter().filter(|link| lexicon.fits(link)) {
            let status = lexicon.status(&link);
            if let Some((base, derived)) = lexicon.frames_of(&link).filter(|_| status != Status::Rejected) {
                let language = lexicon.settings().language_of(&base.word);
                let pattern = Pattern::of(&base.arguments, &derived.arguments, link.mapping, language);
                arrows.push(Arrow { confidence: confidences.get(&link).copied(), link, status, pattern });
            }
        }
        arrows.sort_by(|a, b| b.confidence.unwrap_or(0.0).total_cmp(&a.confidence.unwrap_or(0.0)));
        arrows
    }

    fn arrow_label(&self, arrow: &Arrow) -> String {
        let settings = self.lexicon.settings();
        let changes = if arrow.pattern.changes_a_slot() { arrow.pattern.without_kept() } else { arrow.pattern.clone() };
        let name = match settings.type_name(&arrow.pattern) {
            Some(name) => name.to_owned(),
            None => changes.text(settings.language_of(self.word)),
        };
        match (arrow.status, arrow.confidence) {
            (Status::CrossReference, _) => format!("see also: {name}"),
            (status, Some(confidence)) if status.awaits_verdict() => format!("{} {name}", percent(confidence)),
            _ => name,
        }
    }

    /// Its base, if that is a frame of the same word. It is then no sense of its own.
    fn own_base(&self, frame: &Frame) -> Option<Frame> {
        self.lexicon.frame(&self.lexicon.fold_of(&frame.id)?.base).filter(|base| base.word.id == self.word.id)
    }

    fn frame_node(&self, frame: &Frame) -> GraphNode {
        let markers = join(frame.arguments.iter().map(|slot| crate::lexicon::marker_text(&slot.markers)), " · ");
        let mut node = GraphNode::new(NodeKey::Frame(frame.id.clone()), format!("{}: {markers}", frame.sense_name()));

        let details = &frame.details;
        let sentence = details.sentences.first().filter(|_| !frame.shows_another_verb(self.lexicon.settings()));
        let gloss = details.translations.iter().chain(&details.definitions).next();
        if let Some(text) = sentence.map(|sentence| &sentence.text).or(gloss.map(|gloss| &gloss.text)) {
            node.lines.push((text.to_string(), LabelStyle::Weak));
        }
        // The verb's own frames stand out from those of other verbs.
        node.shade = if frame.word.id == self.word.id { 0.35 } else { 0.0 };
        node
    }

    fn place_of_frame(&self, graph: &mut Graph, id: &FrameId) -> usize {
        let node = || self.lexicon.frame(id).map(|frame| self.frame_node(&frame));
        place_of(graph, &NodeKey::Frame(id.clone()), node).unwrap_or(0)
    }

    fn place_of_word(&self, graph: &mut Graph, id: &WordId) -> Option<usize> {
        let key = NodeKey::Word(id.clone());
        place_of(graph, &key, || Some(GraphNode::new(key.clone(), self.lexicon.word(id)?.headword().as_str())))
    }

    /// A concept that all of several frames have hangs on the word. An inherited one hangs on the base alone.
    fn add_concepts(&self, graph: &mut Graph, frames: &[Frame]) {
        let hierarchy = &self.lexicon.lattice().concepts;
        for concept in sorted_set(frames.iter().flat_map(|frame| &frame.details.concepts)) {
            let Some(class) = hierarchy.classes.get(concept) else { continue };
            let to = graph.nodes.len();
            let mut node = GraphNode::new(NodeKey::Class(concept.clone()), format!("‹{}›", hierarchy.label(concept)));
            if !class.gloss.is_empty() {
                node.lines.push((class.gloss.to_string(), LabelStyle::Weak));
            }
            graph.nodes.push(node);

            let has_it = |frame: &Frame| frame.details.concepts.contains(concept);
            if frames.len() > 1 && frames.iter().all(has_it) {
                graph.edges.push(Edge::new(0, to, EdgeKind::IsA));
            } else {
                for (frame, place) in frames.iter().zip(1..) {
                    if has_it(frame) && !self.own_base(frame).is_some_and(|base| has_it(&base)) {
                        graph.edges.push(Edge::new(place, to, EdgeKind::IsA));
                    }
                }
            }

            for fellow in self.fellows.and_then(|fellows| fellows.get(concept)).into_iter().flatten() {
                let place = self.place_of_word(graph, fellow);
                graph.edges.extend(place.map(|place| Edge::new(to, place, EdgeKind::IsA)));
            }
        }
    }

    /// The words that it is linked to by hand.
    fn add_alternants(&self, graph: &mut Graph) {
        for alternant in self.word.alternants.iter().filter(|alternant| alternant.word != self.word.id) {
            let place = self.place_of_word(graph, &alternant.word);
            let edge = |place| Edge::new(0, place, EdgeKind::IsA).labelled(alternant.paradigm.name());
            graph.edges.extend(place.map(edge));
        }
    }
}

/// Hangs on the word those of its frames that no arrow from another of them reaches. They are the nodes after the word.
fn join_to_word(graph: &mut Graph, frames: usize) {
    let is_own = |node: usize| (1..=frames).contains(&node);
    let mut arrows = DiGraphMap::<usize, ()>::new();
    for frame in 1..=frames {
        arrows.add_node(frame);
    }
    arrows.extend(graph.edges.iter().map(|edge| (edge.from, edge.to)).filter(|&(from, to)| is_own(from) && is_own(to)));

    // Candidates may form a circle, which then has no frame without a base.
    let bases = arrows.nodes().filter(|&frame| arrows.neighbors_directed(frame, Incoming).next().is_none());
    let mut search = Dfs::empty(&arrows);
    for frame in bases.chain(arrows.nodes()) {
        if !search.discovered.contains(&frame) {
            graph.edges.push(Edge::new(0, frame, EdgeKind::IsA));
            search.move_to(frame);
            while search.next(&arrows).is_some() {}
        }
    }
}

/// The node is added unless it is there.
fn place_of(graph: &mut Graph, key: &NodeKey, node: impl FnOnce() -> Option<GraphNode>) -> Option<usize> {
    graph.place_of_key(key).or_else(|| {
        graph.nodes.push(node()?);
        Some(graph.nodes.len() - 1)
    })
}
