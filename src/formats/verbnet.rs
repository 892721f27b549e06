//! VerbNet's XML files: a frame for each member and each frame of its class or of a class above.

use super::xml::{self, children, content};
use super::{Error, Report, Source};
use crate::hierarchy::{Class, ClassId, Hierarchy, Parent};
use crate::ids::derived_id;
use crate::lexicon::languages::settings_for;
use crate::lexicon::{
    Argument, Body, Category, Details, Entry, Lexicon, MOST_SLOTS, Marker, Restriction, SlotNumbers, Word, WordId,
};
use crate::lists::sorted_set;
use crate::text::{Text, join};
use roxmltree::Node;
use std::collections::BTreeMap;
use std::path::Path;

/// The files name their selectional types and do not relate them. Any other type is directly under "entity".
const KINDS: [(&str, &[&str]); 8] = [
    (
        "concrete",
        &["int_control", "solid", "substance", "comestible", "garment", "biotic", "body_part", "vehicle_part"],
    ),
    ("int_control", &["animate", "force", "machine", "organization"]),
    ("animate", &["human", "animal"]),
    ("machine", &["vehicle"]),
    ("solid", &["elongated", "pointy", "nonrigid"]),
    ("abstract", &["communication", "sound", "state", "eventive", "currency"]),
    ("communication", &["question"]),
    ("location", &["region"]),
];

/// What a class hands down to its subclasses.
#[derive(Clone, Default)]
struct Heritage<'a, 'b> {
    roles: BTreeMap<&'a str, Option<Restriction>>,
    frames: Vec<Node<'a, 'b>>,
}

fn nested<'a, 'b>(node: Node<'a, 'b>, list: &'static str, item: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    children(node, list).flat_map(move |list| children(list, item))
}

fn restriction(node: Node) -> Option<Restriction> {
    if let Some(kind) = node.attribute("type").filter(|_| node.has_tag_name("SELRESTR")) {
        let class = Restriction::Class(kind.into());
        return Some(if node.attribute("Value") == Some("-") { class.negated() } else { class });
    }
    let mut terms: Vec<_> = node
        .children()
        .filter(|child| child.tag_name().name().starts_with("SELRESTR"))
        .filter_map(restriction)
        .collect();
    match terms.len() {
        0 | 1 => terms.pop(),
        _ if node.attribute("logic") == Some("or") => Some(Restriction::AnyOf(terms)),
        _ => terms.into_iter().reduce(Restriction::and),
    }
}

/// `+loc`, `-sentential`.
fn features(node: Node, name: &str) -> Vec<String> {
    let own = node.descendants().filter(|child| child.has_tag_name(name));
    own.map(|child| ["Value", "type"].map(|part| child.attribute(part).unwrap_or_default()).concat()).collect()
}

fn arguments(frame: Node, heritage: &Heritage) -> Vec<Argument> {
    let (mut arguments, mut preposition, mut objects, mut is_after_verb) = (Vec::new(), Vec::<Marker>::new(), 0, false);
    for part in children(frame, "SYNTAX").flat_map(|syntax| syntax.children()).filter(Node::is_element) {
        let value = part.attribute("value").unwrap_or_default().trim();
        let words =
            || sorted_set(value.split([' ', '|']).map(|word| word.trim_matches('?')).filter(|word| !word.is_empty()));
        match part.tag_name().name() {
            "VERB" => is_after_verb = true,
            "PREP" if value.is_empty() => preposition.push(
                format!("({})", join(["preposition".to_owned()].into_iter().chain(features(part, "SELRESTR")), " "))
                    .as_str()
                    .into(),
            ),
            "PREP" => preposition.extend(words().into_iter().map(Marker::from)),
            "NP" => {
                let position = if !is_after_verb {
                    "subject"
                } else if objects == 0 {
                    "object"
                } else {
                    "object2"
                };
                objects += usize::from(is_after_verb && preposition.is_empty());
                preposition.extend(preposition.is_empty().then(|| position.into()));
                let (role, syntax) = (value.trim_matches('?'), features(part, "SYNRESTR"));
                let terms = heritage.roles.get(role).cloned().flatten().into_iter().chain(restriction(part));
                let is_clause = |feature: &String| {
                    feature.starts_with('+')
                        && ["_inf", "_ing", "comp", "quotation", "sentential"].iter().any(|mark| feature.contains(mark))
                };
                arguments.push(Argument {
                    markers: sorted_set(std::mem::take(&mut preposition)),
                    restrictions: match terms.reduce(Restriction::and) {
                        Some(Restriction::AnyOf(alternatives)) => alternatives,
                        other => other.into_iter().collect(),
                    },
                    roles: (!role.is_empty()).then(|| role.into()).into_iter().collect(),
                    category: if syntax.iter().any(is_clause) { Category::Clause } else { Category::NounPhrase },
                    relation: join(syntax, " ").into(),
                    ..Argument::default()
                });
            }
            other => {
                let name = [("LEX", "word"), ("ADV", "adverb"), ("ADJ", "adjective")]
                    .into_iter()
                    .find(|pair| pair.0 == other)
                    .map_or("phrase", |pair| pair.1);
                let markers = if preposition.is_empty() {
                    vec![name.into()]
                } else {
                    sorted_set(std::mem::take(&mut preposition))
                };
                arguments.push(Argument {
                    markers,
                    fillers: words().into_iter().filter(|_| other == "LEX").map(Text::from).collect(),
                    ..Argument::default()
                });
            }
        }
    }
    arguments
}

fn details(frame: Node, class: &str, member: Node) -> Details {
    let description =
        |name| children(frame, "DESCRIPTION").find_map(|own| own.attribute(name)).unwrap_or_default().trim();
    let predicates = nested(frame, "SEMANTICS", "PRED").map(|predicate| {
        let [negation, name] = ["bool", "value"].map(|part| predicate.attribute(part).unwrap_or_default());
        format!(
            "{negation}{name}({})",
            join(nested(predicate, "ARGS", "ARG").filter_map(|argument| argument.attribute("value")), ", ")
        )
    });
    let links = ["wn", "grouping", "fn_mapping", "features"]
        .into_iter()
        .filter_map(|name| Some((name, member.attribute(name)?.trim())));
    let other =
        [("description", description("primary")), ("subtype", description("secondary"))].into_iter().chain(links);
    Details {
        sentences: nested(frame, "EXAMPLES", "EXAMPLE")
            .map(content)
            .filter(|text| !text.is_empty())
            .map(Into::into)
            .collect(),
        classes: vec![class.into()],
        note: join(predicates, " ").into(),
        other: other
            .filter(|pair| !matches!(pair.1, "" | "None"))
            .map(|(name, value)| (name.into(), value.into()))
            .collect(),
        ..Details::default()
    }
}

#[derive(Default)]
struct Reader {
    words: BTreeMap<Text, Vec<Entry>>,
    kinds: Vec<ClassId>,
    members: usize,
}

fn word_id(lemma: &str) -> WordId {
    derived_id('w', [lemma])
}

impl Reader {
    fn class<'a, 'b>(
        &mut self,
        class: Node<'a, 'b>,
        mut heritage: Heritage<'a, 'b>,
        source: &Source,
        report: &mut Report,
    ) {
        let name = class.attribute("ID").unwrap_or_default();
        for role in nested(class, "THEMROLES", "THEMROLE") {
            let known = heritage.roles.entry(role.attribute("type").unwrap_or_default().trim()).or_default();
            *known = restriction(role).or(known.take());
        }
        heritage.frames.extend(nested(class, "FRAMES", "FRAME"));
        let frames: Vec<_> = heritage.frames.iter().map(|&frame| (frame, arguments(frame, &heritage))).collect();
        for (frame, arguments) in &frames {
            self.kinds.extend(arguments.iter().flat_map(Argument::named_classes).cloned());
            if arguments.len() > MOST_SLOTS {
                report.fault(
                    &source.path,
                    source.line_at(frame.range().start),
                    format!("a frame has at most {MOST_SLOTS} slots"),
                );
            }
        }
        for member in nested(class, "MEMBERS", "MEMBER") {
            let lemma = Text::from(member.attribute("name").unwrap_or_default().trim().replace('_', " "));
            if lemma.is_empty() {
                report.fault(&source.path, source.line_at(member.range().start), "this member has no name");
            }
            let entries = self.words.entry(lemma.clone()).or_default();
            for (frame, arguments) in &frames {
                let mut ids =
                    (1..).map(|number| format!("{}:{name}:{number}", lemma.replace(' ', "_")).as_str().into());
                let id = ids.find(|id| entries.iter().all(|entry| entry.id != *id)).unwrap_or_default();
                let details = details(*frame, name, member).overrides_of(&Details::default());
                entries.push(Entry {
                    id,
                    word: word_id(&lemma),
                    slot_numbers: SlotNumbers::default(),
                    details,
                    body: Body::Base(arguments[..].into()),
                });
            }
            self.members += 1;
        }
        nested(class, "SUBCLASSES", "VNSUBCLASS")
            .for_each(|subclass| self.class(subclass, heritage.clone(), source, report));
    }
}

/// A folder of class files, or one of them.
pub fn read(path: &Path, report: &mut Report) -> Result<Lexicon, Error> {
    let files = match path.is_dir() {
        true => std::fs::read_dir(path)
            .map_err(|error| Error::io(path, "read", &error))?
            .flatten()
            .map(|entry| entry.path())
            .collect(),
        false => vec![path.to_owned()],
    };
    let files = sorted_set(files.into_iter().filter(|file| file == path || super::has_extension(file, "xml")));
    let mut reader = Reader::default();
    files.first().ok_or_else(|| Error::new(path, None, "it holds no .xml file"))?;
    for (done, file) in files.iter().enumerate() {
        let source = Source::read(file, report)?;
        report.reach(file, done, files.len())?;
        reader.class(xml::parse(&source, "VNCLASS")?.root_element(), Heritage::default(), &source, report);
    }
    report.check()?;
    let mut thesaurus = Hierarchy::default();
    let listed = KINDS.iter().flat_map(|(parent, kinds)| kinds.iter().chain([parent])).map(|&kind| ClassId::from(kind));
    for kind in sorted_set(reader.kinds).into_iter().chain(listed).chain(["entity".into()]) {
        let parent = KINDS.iter().find(|(_, kinds)| kinds.contains(&kind.as_ref())).map_or("entity", |found| found.0);
        let parents = (parent != kind.as_ref()).then(|| Parent::is_a(parent.into())).into_iter().collect();
        thesaurus.classes.insert(kind, Class { parents, ..Class::default() });
    }
    let mut settings = settings_for("en");
    (settings.title, settings.description) =
        ("VerbNet".into(), format!("{} members from {} class files.", reader.members, files.len()).into());
    let mut lexicon = Lexicon::new(settings, thesaurus);
    for (lemma, entries) in reader.words {
        lexicon.push_word(Word { id: word_id(&lemma), orthography: lemma, ..Word::default() }, entries);
    }
    Ok(lexicon)
}
