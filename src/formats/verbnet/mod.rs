//! VerbNet's XML files: a frame for each member and each frame of its class or of a class above.

mod details;
mod restrictions;
mod syntax;
#[cfg(test)]
mod tests;

use super::xml::{self, children};
use super::{Error, Report, Source, has_extension};
use crate::hierarchy::ClassId;
use crate::ids::derived_id;
use crate::lexicon::languages::settings_for;
use crate::lexicon::{
    Argument, Body, Details, Entry, FrameId, Lexicon, MOST_SLOTS, SlotNumbers, VerbClasses, Word, WordId,
};
use crate::text::Text;
use restrictions::RoleRestrictions;
use roxmltree::Node;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// A folder of class files, or one of them.
pub fn read(path: &Path, report: &mut Report) -> Result<Lexicon, Error> {
    let files = class_files(path)?;
    let mut members = Members::default();
    for (done, file) in files.iter().enumerate() {
        let source = Source::read(file, report)?;
        report.reach(file, done, files.len())?;
        let document = xml::parse(&source, "VNCLASS")?;
        members.add_class(document.root_element(), Inherited::default(), &source, report);
    }
    report.check()?;

    let mut settings = settings_for("en");
    settings.title = "VerbNet".into();
    settings.published = Some(vec!["description".into(), "subtype".into()]);
    settings.description = format!("{} members from {} class files.", members.count, files.len()).into();

    let mut lexicon = Lexicon::new(settings, restrictions::thesaurus(members.named_types));
    for (lemma, entries) in members.entries {
        lexicon.push_word(Word { id: word_id(&lemma), orthography: lemma, ..Word::default() }, entries);
    }
    lexicon.add_verb_classes(&members.classes);
    Ok(lexicon)
}

fn class_files(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }

    let unreadable = |error| Error::io(path, "read", &error);
    let mut files = Vec::new();
    for entry in std::fs::read_dir(path).map_err(unreadable)? {
        let file = entry.map_err(unreadable)?.path();
        if has_extension(&file, "xml") {
            files.push(file);
        }
    }
    if files.is_empty() {
        return Err(Error::new(path, None, "it holds no .xml file"));
    }
    files.sort();
    Ok(files)
}

/// What a class hands down to its subclasses.
#[derive(Clone, Default)]
struct Inherited<'a, 'input> {
    roles: RoleRestrictions<'a>,
    frames: Vec<Node<'a, 'input>>,
    /// The class that hands them down.
    class: Option<&'a str>,
}

/// A `<FRAME>` with the slots that it has in one class.
struct ClassFrame<'a, 'input> {
    node: Node<'a, 'input>,
    arguments: Vec<Argument>,
}

/// The members of the classes read so far.
#[derive(Default)]
struct Members {
    /// By lemma.
    entries: BTreeMap<Text, Vec<Entry>>,
    /// The selectional types that their restrictions name.
    named_types: Vec<ClassId>,
    /// Those with no members too.
    classes: VerbClasses,
    count: usize,
}

impl Members {
    fn add_class<'a, 'input>(
        &mut self,
        class: Node<'a, 'input>,
        mut inherited: Inherited<'a, 'input>,
        source: &Source,
        report: &mut Report,
    ) {
        let name = attribute(class, "ID");
        self.classes.state(name, inherited.class.replace(name));
        for role in items(class, "THEMROLES", "THEMROLE") {
            if let Some(restriction) = restrictions::of(role) {
                inherited.roles.insert(attribute(role, "type"), restriction);
            }
        }
        inherited.frames.extend(items(class, "FRAMES", "FRAME"));

        let line_of = |node: Node| source.line_at(node.range().start);
        let mut frames = Vec::new();
        for &node in &inherited.frames {
            let arguments = syntax::arguments(node, &inherited.roles);
            if arguments.len() > MOST_SLOTS {
                report.fault(&source.path, line_of(node), format!("a frame has at most {MOST_SLOTS} slots"));
            }
            self.named_types.extend(arguments.iter().flat_map(Argument::named_classes).cloned());
            frames.push(ClassFrame { node, arguments });
        }

        for member in items(class, "MEMBERS", "MEMBER") {
            if attribute(member, "name").is_empty() {
                report.fault(&source.path, line_of(member), "this member has no name");
            }
            self.add_member(member, name, &frames);
        }
        for subclass in items(class, "SUBCLASSES", "VNSUBCLASS") {
            self.add_class(subclass, inherited.clone(), source, report);
        }
    }

    fn add_member(&mut self, member: Node, class: &str, frames: &[ClassFrame]) {
        let lemma = Text::from(attribute(member, "name").replace('_', " "));
        let entries = self.entries.entry(lemma.clone()).or_default();
        for frame in frames {
            entries.push(Entry {
                id: unused_frame_id(&lemma, class, entries),
                word: word_id(&lemma),
                slot_numbers: SlotNumbers::default(),
                details: details::of(frame.node, class, member).overrides_of(&Details::default()),
                body: Body::Base(frame.arguments[..].into()),
            });
        }
        self.count += 1;
    }
}

fn word_id(lemma: &str) -> WordId {
    derived_id('w', [lemma])
}

/// `break:break-45.1:3`.
fn unused_frame_id(lemma: &str, class: &str, entries: &[Entry]) -> FrameId {
    let mut number = 1;
    loop {
        let id = FrameId::from(format!("{}:{class}:{number}", lemma.replace(' ', "_")).as_str());
        if entries.iter().all(|entry| entry.id != id) {
            return id;
        }
        number += 1;
    }
}

/// The items of a node's list, such as each `<MEMBER>` of its `<MEMBERS>`.
fn items<'a, 'input>(
    node: Node<'a, 'input>,
    list: &'static str,
    item: &'static str,
) -> impl Iterator<Item = Node<'a, 'input>> {
    children(node, list).flat_map(move |list| children(list, item))
}

/// Empty if the node does not have it: the files use both to say "none".
fn attribute<'a>(node: Node<'a, '_>, name: &str) -> &'a str {
    node.attribute(name).unwrap_or("").trim()
}
