//! Where the work stands: the senses by status, what they still lack, and the comments. Each count has its query.

use super::Query;
use crate::lexicon::{
    Annotator, Comment, DictionaryOrder, FieldLevel, Frame, FrameId, FrameStatus, Lexicon, OwnField, Settings,
    is_default,
};
use crate::report_table::{ReportTable, percent};
use crate::tally::Tally;
use crate::text::Text;
use rustc_hash::FxHashMap;

/// What the senses are counted by.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Grouping {
    #[default]
    Letter,
    Class,
    Field(Text),
}

impl Grouping {
    pub fn all(settings: &Settings) -> Vec<Self> {
        let closed = settings.fields.iter().filter(|field| field.is_closed() && field.level == FieldLevel::Sense);
        [Self::Letter, Self::Class].into_iter().chain(closed.map(|field| Self::Field(field.name.clone()))).collect()
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Letter => "letter",
            Self::Class => "verb class",
            Self::Field(name) => name,
        }
    }

    fn groups_of(&self, frame: &Frame, order: &DictionaryOrder) -> Vec<Text> {
        match self {
            Self::Letter => vec![order.initial(&frame.word)],
            Self::Class => frame.details.classes.clone(),
            Self::Field(name) => {
                frame.cells_of(name).flat_map(|cell| OwnField::values_in(cell)).map(Text::from).collect()
            }
        }
    }

    /// With no value, it finds the senses that are in no group.
    fn query(&self, value: Option<&str>) -> String {
        match (self, value) {
            (Self::Letter, value) => term("letter", value.unwrap_or("*")),
            (Self::Class, Some(value)) => term("class", value),
            (Self::Class, None) => "-class:*".into(),
            (Self::Field(name), Some(value)) => term("field", &format!("{name}={value}")),
            (Self::Field(name), None) => term("-field", name),
        }
    }
}

/// A term of a query, in quotation marks if it needs them.
pub fn term(key: &str, value: &str) -> String {
    if value.contains(char::is_whitespace) { format!("{key}:\"{value}\"") } else { format!("{key}:{value}") }
}

pub fn status_query(status: FrameStatus) -> String {
    term("status", if status == FrameStatus::Unstated { "none" } else { status.name() })
}

pub struct Group {
    pub name: Text,
    pub query: String,
    pub statuses: Tally<FrameStatus>,
}

/// The senses that have one thing in common.
pub struct Count {
    pub name: String,
    pub query: String,
    pub senses: usize,
}

pub struct CommentOn {
    pub frame: FrameId,
    pub comment: Comment,
}

pub struct Overview {
    pub statuses: Tally<FrameStatus>,
    pub grouping: Grouping,
    pub groups: Vec<Group>,
    /// Only what some senses have and others lack, and the fields and languages that the settings ask for.
    pub gaps: Vec<Count>,
    pub commenters: Vec<Count>,
    /// The latest first.
    pub comments: Vec<CommentOn>,
}

impl Overview {
    pub fn new(lexicon: &Lexicon, grouping: Grouping) -> Self {
        let mut comments = Vec::new();
        let mut commenters: Tally<&Annotator> = Tally::default();
        for entry in lexicon.entries() {
            let on_frame = |comment: &Comment| CommentOn { frame: entry.id.clone(), comment: comment.clone() };
            comments.extend(entry.comments().iter().map(on_frame));
            let authors = entry.comments().iter().map(|comment| &comment.author).filter(|author| !is_default(*author));
            commenters.extend(crate::lists::sorted_set(authors));
        }
        comments.sort_by(|a, b| b.comment.date.cmp(&a.comment.date));

        let commenter = |(author, senses): (&&Annotator, usize)| Count {
            name: author.to_string(),
            query: term("by", author.as_ref()),
            senses,
        };
        Self {
            statuses: lexicon.unordered_entries().map(|entry| entry.status()).collect(),
            groups: groups(lexicon, &grouping),
            grouping,
            gaps: gaps(lexicon),
            commenters: commenters.ranked().into_iter().map(commenter).collect(),
            comments,
        }
    }

    pub fn table(&self) -> ReportTable {
        let row = |name: &str, statuses: &Tally<FrameStatus>| {
            let counts = FrameStatus::ALL.map(|status| statuses.count(&status).to_string());
            let totals = [statuses.total().to_string(), percent(statuses.share(&FrameStatus::Approved))];
            [name.to_owned()].into_iter().chain(counts).chain(totals).collect()
        };
        let groups = self.groups.iter().map(|group| row(&group.name, &group.statuses));
        let statuses = FrameStatus::ALL.map(FrameStatus::name);
        let header: Vec<&str> =
            [self.grouping.name()].into_iter().chain(statuses).chain(["senses", "share approved"]).collect();
        ReportTable::new("Progress", &header, groups.chain([row("all", &self.statuses)]).collect())
    }
}

/// Letters stand in dictionary order, and other groups in that of their names.
fn groups(lexicon: &Lexicon, grouping: &Grouping) -> Vec<Group> {
    let order = DictionaryOrder::new(lexicon.settings());
    let words = lexicon.words_in_dictionary_order();
    let frames = words.iter().filter_map(|id| lexicon.word(id)).flat_map(|word| &word.frames);

    let mut groups: Vec<Group> = Vec::new();
    let mut places: FxHashMap<Text, usize> = FxHashMap::default();
    let mut rest = Group { name: "(none)".into(), query: grouping.query(None), statuses: Tally::default() };
    for frame in frames.filter_map(|id| lexicon.frame(id)) {
        let names = grouping.groups_of(&frame, &order);
        if names.is_empty() {
            rest.statuses.add(frame.details.status);
        }
        for name in names {
            let place = *places.entry(name.clone()).or_insert(groups.len());
            if place == groups.len() {
                groups.push(Group { query: grouping.query(Some(&name)), name, statuses: Tally::default() });
            }
            groups[place].statuses.add(frame.details.status);
        }
    }

    if *grouping != Grouping::Letter {
        groups.sort_by(|a, b| a.name.cmp(&b.name));
    }
    groups.extend((rest.statuses.total() > 0).then_some(rest));
    groups
}

fn gaps(lexicon: &Lexicon) -> Vec<Count> {
    let count = |name: String, query: String| {
        let senses = Query::parse(&query, lexicon).ok()?.run(lexicon).len();
        (senses > 0).then_some(Count { name, query, senses })
    };
    let settings = lexicon.settings();

    let usual = ["sentence", "translation", "definition", "role"];
    let usual = usual.into_iter().filter_map(|key| count(format!("no {key}"), format!("-{key}:*")));
    let languages =
        settings.gloss_languages.iter().map(|code| (format!("no gloss in {code}"), term("-gloss", code.as_ref())));
    let fields = settings.fields.iter().map(|field| (format!("no {}", field.name), term("-field", &field.name)));
    let asked_for = languages.chain(fields).filter_map(|(name, query)| count(name, query));
    usual.filter(|gap| gap.senses < lexicon.frame_count()).chain(asked_for).collect()
}
