//! LIFT, the exchange format of FieldWorks.
//!
//! Each word keeps its entry's XML, and an export changes in it only what was edited here. So nothing that we do not
//! model is lost. What LIFT has no place for travels in a field of each sense.

#[cfg(test)]
mod tests;
mod write;

pub use write::write;

use super::xml::{self, children, content};
use super::{Error, Report, Source};
use crate::hierarchy::Hierarchy;
use crate::ids::derived_id;
use crate::lexicon::languages::{add_language, settings_for};
use crate::lexicon::{
    Argument, Body, Details, Entry, FrameId, Lexicon, MOST_SLOTS, SlotNumbers, Word, WordId, is_default,
};
use crate::text::Text;
use roxmltree::Node;

pub(super) const FIELD: &str = "framewright-frame";

/// The content of our field, as RON.
#[derive(Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Carried {
    id: FrameId,
    #[serde(skip_serializing_if = "is_default")]
    details: Details,
    #[serde(skip_serializing_if = "is_default")]
    arguments: Vec<Argument>,
}

fn texts<'a, 'b: 'a>(parents: impl Iterator<Item = Node<'a, 'b>>) -> impl Iterator<Item = Node<'a, 'b>> {
    parents.flat_map(|parent| children(parent, "text"))
}

fn first_form<'a, 'b>(node: Node<'a, 'b>) -> Option<Node<'a, 'b>> {
    texts(children(node, "form")).find(|text| !content(*text).is_empty())
}

fn headword<'a, 'b>(entry: Node<'a, 'b>) -> Option<Node<'a, 'b>> {
    children(entry, "lexical-unit").chain(children(entry, "citation")).find_map(first_form)
}

fn spelling(entry: Node) -> Text {
    headword(entry)
        .map_or_else(|| entry.attribute("id").filter(|id| !id.trim().is_empty()).unwrap_or("(no form)").into(), content)
}

fn reading(entry: Node) -> Text {
    children(entry, "pronunciation").find_map(first_form).map(content).unwrap_or_default()
}

fn glosses(sense: Node) -> Vec<Text> {
    texts(children(sense, "gloss")).map(content).filter(|text| !text.is_empty()).collect()
}

fn sentences(sense: Node) -> Vec<Text> {
    children(sense, "example").filter_map(first_form).map(content).collect()
}

fn our_field<'a, 'b>(sense: Node<'a, 'b>) -> Option<Node<'a, 'b>> {
    children(sense, "field").find(|field| field.attribute("type").or(field.attribute("name")) == Some(FIELD))
}

/// A sense with no field of ours is known by its place in its entry.
fn carried(sense: Node, word: &WordId, number: usize) -> Result<Carried, String> {
    let text = our_field(sense)
        .and_then(first_form)
        .map(|text| text.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect::<String>());
    let own = text
        .map(|text| super::native::options().from_str::<Carried>(&text))
        .transpose()
        .map_err(|error| format!("the field {FIELD} is damaged: {}", error.code))?;
    let own = own.filter(|own| own.id != FrameId::default());
    let own = own.unwrap_or_else(|| Carried { id: format!("{word}-{number}").as_str().into(), ..Carried::default() });
    if own.arguments.len() > MOST_SLOTS {
        return Err(format!("a frame has at most {MOST_SLOTS} slots"));
    }
    Ok(Carried { details: Details { translations: glosses(sense), sentences: sentences(sense), ..own.details }, ..own })
}

pub fn read(source: &Source, report: &mut Report) -> Result<Lexicon, Error> {
    let document = xml::parse(source, "lift")?;
    let root = document.root_element();
    let code = |entry| headword(entry).and_then(|text| text.parent()?.attribute("lang"));
    let mut settings = settings_for(children(root, "entry").find_map(code).unwrap_or("und"));
    children(root, "entry").filter_map(code).for_each(|code| drop(add_language(&mut settings, code)));
    // All but the entries, without the declaration, since we write UTF-8 whatever was read.
    let (mut shell, mut place) =
        (String::new(), source.text.find("?>").filter(|_| source.text.starts_with("<?xml ")).map_or(0, |end| end + 2));
    for entry in children(root, "entry") {
        shell += source.text[place..entry.range().start].trim_end();
        place = entry.range().end;
    }
    settings.lift = (shell + &source.text[place..]).trim().into();

    let (mut lexicon, mut thesaurus) = (Lexicon::new(settings, Hierarchy::default()), Hierarchy::default());
    for entry in children(root, "entry") {
        report.reach(&source.path, entry.range().start, source.text.len())?;
        let (orthography, key) =
            (spelling(entry), entry.attribute("guid").or(entry.attribute("id")).unwrap_or_default());
        let mut ids = (0..).map(|copy: u32| derived_id::<WordId>('w', [key, &orthography, &copy.to_string()]));
        let (id, mut entries) = (ids.find(|id| lexicon.word(id).is_none()).unwrap_or_default(), Vec::<Entry>::new());
        for (sense, number) in children(entry, "sense").zip(1..) {
            match carried(sense, &id, number) {
                Ok(own) => {
                    // A sense that was copied in another program has the id of its original.
                    let is_free = |frame: &FrameId| {
                        lexicon.entry(frame).is_none() && entries.iter().all(|earlier| earlier.id != *frame)
                    };
                    let spares = (number..).map(|number| format!("{id}-{number}").as_str().into());
                    let frame = std::iter::once(own.id).chain(spares).find(is_free).unwrap_or_default();
                    thesaurus.classes.extend(
                        own.arguments
                            .iter()
                            .flat_map(Argument::named_classes)
                            .map(|class| (class.clone(), crate::hierarchy::Class::default())),
                    );
                    let details = own.details.overrides_of(&Details::default());
                    entries.push(Entry {
                        id: frame,
                        word: id.clone(),
                        slot_numbers: SlotNumbers::default(),
                        details,
                        body: Body::Base(own.arguments.into()),
                    });
                }
                Err(cause) => report.fault(&source.path, source.line_at(sense.range().start), cause),
            }
        }
        let language = lexicon
            .settings()
            .languages
            .iter()
            .skip(1)
            .find(|known| code(entry).is_some_and(|own| known.code.as_ref().eq_ignore_ascii_case(own)));
        let (language, lift) = (language.map(|known| known.code.clone()), source.text[entry.range()].into());
        lexicon
            .push_word(Word { id, orthography, reading: reading(entry), language, lift, ..Word::default() }, entries);
    }
    lexicon.apply(crate::lexicon::Change::Thesaurus(thesaurus));
    report.check().map(|()| lexicon)
}
