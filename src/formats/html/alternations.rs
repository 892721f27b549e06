//! The links that the page shows: those that are accepted or folded.

use super::headwords::Headwords;
use crate::lexicon::{Frame, FrameId, Lexicon, Link, Pattern, Status};
use crate::lists::sorted_set;
use rustc_hash::FxHashMap;

pub struct Alternation {
    pub base: FrameId,
    /// The name of its type, or failing that what it changes.
    pub title: String,
    pub link_to_base: String,
    pub link_to_derived: String,
    /// The machine folded it, and nobody has looked at it.
    pub is_unreviewed: bool,
}

pub struct Alternations {
    /// In the dictionary order of their bases.
    pub all: Vec<Alternation>,
    by_frame: FxHashMap<FrameId, Vec<usize>>,
}

impl Alternations {
    /// `frames` are all of the lexicon's, in dictionary order.
    pub fn new(frames: &[Frame], headwords: &Headwords, lexicon: &Lexicon) -> Self {
        let places: FxHashMap<&FrameId, usize> = frames.iter().map(|frame| &frame.id).zip(0..).collect();
        let accepted = lexicon.verdicts().keys().filter(|link| lexicon.status(link).is_accepted());
        let mut links: Vec<Link> = sorted_set(accepted.cloned().chain(lexicon.folds()));
        links.sort_by_key(|link| (places.get(&link.base), places.get(&link.derived)));

        let mut alternations = Self { all: Vec::new(), by_frame: FxHashMap::default() };
        for link in links {
            let Some((base, derived)) = lexicon.frames_of(&link) else { continue };
            for frame in [&link.base, &link.derived] {
                alternations.by_frame.entry(frame.clone()).or_default().push(alternations.all.len());
            }
            alternations.all.push(Alternation {
                title: title(&link, &base, &derived, lexicon),
                link_to_base: headwords.sense_link(&base),
                link_to_derived: headwords.sense_link(&derived),
                is_unreviewed: lexicon.status(&link) == Status::Unreviewed,
                base: link.base,
            });
        }
        alternations
    }

    pub fn of(&self, frame: &FrameId) -> impl Iterator<Item = &Alternation> {
        self.by_frame.get(frame).into_iter().flatten().map(|&place| &self.all[place])
    }
}

fn title(link: &Link, base: &Frame, derived: &Frame, lexicon: &Lexicon) -> String {
    let language = lexicon.settings().language_of(&base.word);
    let pattern = Pattern::of(&base.arguments, &derived.arguments, link.mapping, language);
    match lexicon.settings().type_name(&pattern) {
        Some(name) => name.to_owned(),
        None if pattern.changes_a_slot() => pattern.without_kept().text(language),
        None => "the same markers".to_owned(),
    }
}
