//! A word of a sentence, and the two letters that stand for its IPADIC features in the built dictionary.

/// A part of speech, as finely as the syntax needs it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tag {
    Noun,
    Name,
    /// A person's name, or a title after one.
    Person,
    Pronoun,
    Number,
    Counter,
    /// It makes a verb with する.
    VerbalNoun,
    /// It makes an adjective with だ.
    AdjectivalNoun,
    /// It can stand with no particle, as 毎朝 does.
    AdverbialNoun,
    /// こと, もの, の: it needs a modifier.
    FormalNoun,
    Prefix,
    Suffix,
    VerbalSuffix,
    AdjectivalSuffix,
    AdverbialSuffix,
    Verb,
    /// It follows another verb.
    DependentVerb,
    Adjective,
    DependentAdjective,
    Auxiliary,
    /// よう, そう.
    AuxiliaryStem,
    CaseParticle,
    CompoundParticle,
    TopicParticle,
    FocusParticle,
    Genitive,
    Coordinator,
    /// A particle that joins clauses.
    Conjunctive,
    FinalParticle,
    Adverb,
    Conjunction,
    Determiner,
    Comma,
    Stop,
    Open,
    Close,
    Symbol,
}

impl Tag {
    pub fn is_suffix(self) -> bool {
        use Tag::*;
        matches!(self, Suffix | VerbalSuffix | AdjectivalSuffix | AdverbialSuffix | Counter)
    }

    /// Whether it can be part of a compound noun.
    pub fn is_nominal(self) -> bool {
        use Tag::*;
        let is_noun = matches!(self, Noun | Name | Person | Pronoun | Number | FormalNoun);
        is_noun || self.is_suffix() || matches!(self, VerbalNoun | AdjectivalNoun | AdverbialNoun | Prefix | Symbol)
    }

    pub fn is_verb(self) -> bool {
        matches!(self, Self::Verb | Self::DependentVerb)
    }

    pub fn is_adjective(self) -> bool {
        matches!(self, Self::Adjective | Self::DependentAdjective)
    }

    pub fn inflects(self) -> bool {
        self.is_verb() || self.is_adjective() || self == Self::Auxiliary
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inflection {
    /// It can end a sentence or stand before a noun.
    Plain,
    Continuative,
    Conditional,
    Other,
}

/// By the start of IPADIC's columns for the part of speech. The first that fits counts.
pub(super) const TAGS: [(&str, Tag); 48] = [
    ("名詞,固有名詞,人名", Tag::Person),
    ("名詞,固有名詞", Tag::Name),
    ("名詞,代名詞", Tag::Pronoun),
    ("名詞,数", Tag::Number),
    ("名詞,サ変接続", Tag::VerbalNoun),
    ("名詞,形容動詞語幹", Tag::AdjectivalNoun),
    ("名詞,副詞可能", Tag::AdverbialNoun),
    ("名詞,非自立,副詞可能", Tag::AdverbialNoun),
    ("名詞,非自立,助動詞語幹", Tag::AuxiliaryStem),
    ("名詞,非自立,形容動詞語幹", Tag::AuxiliaryStem),
    ("名詞,非自立", Tag::FormalNoun),
    ("名詞,特殊", Tag::AuxiliaryStem),
    ("名詞,接尾,助動詞語幹", Tag::AuxiliaryStem),
    ("名詞,接尾,助数詞", Tag::Counter),
    ("名詞,接尾,人名", Tag::Person),
    ("名詞,接尾,サ変接続", Tag::VerbalSuffix),
    ("名詞,接尾,形容動詞語幹", Tag::AdjectivalSuffix),
    ("名詞,接尾,副詞可能", Tag::AdverbialSuffix),
    ("名詞,接尾", Tag::Suffix),
    ("名詞", Tag::Noun),
    ("接頭詞", Tag::Prefix),
    ("動詞,自立", Tag::Verb),
    ("動詞,接尾", Tag::Auxiliary),
    ("動詞", Tag::DependentVerb),
    ("形容詞,自立", Tag::Adjective),
    ("形容詞", Tag::DependentAdjective),
    ("助動詞", Tag::Auxiliary),
    ("助詞,格助詞,連語", Tag::CompoundParticle),
    ("助詞,格助詞", Tag::CaseParticle),
    ("助詞,副詞化", Tag::CaseParticle),
    ("助詞,係助詞", Tag::TopicParticle),
    ("助詞,副助詞／", Tag::FinalParticle),
    ("助詞,副助詞", Tag::FocusParticle),
    ("助詞,連体化", Tag::Genitive),
    ("助詞,並立助詞", Tag::Coordinator),
    ("助詞,接続助詞", Tag::Conjunctive),
    ("助詞", Tag::FinalParticle),
    ("副詞", Tag::Adverb),
    ("接続詞", Tag::Conjunction),
    ("連体詞", Tag::Determiner),
    ("記号,読点", Tag::Comma),
    ("記号,句点", Tag::Stop),
    ("記号,括弧開", Tag::Open),
    ("記号,括弧閉", Tag::Close),
    ("記号", Tag::Symbol),
    ("感動詞", Tag::Conjunction),
    ("フィラー", Tag::Conjunction),
    ("", Tag::Noun),
];

/// By the start of IPADIC's column for the form.
pub(super) const INFLECTIONS: [(&str, Inflection); 6] = [
    ("基本形", Inflection::Plain),
    ("文語基本形", Inflection::Plain),
    ("体言接続", Inflection::Plain),
    ("連用", Inflection::Continuative),
    ("仮定", Inflection::Conditional),
    ("", Inflection::Other),
];

/// The letter for the first row of either table.
const FIRST_LETTER: u8 = b'A';

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub text: &'a str,
    /// In bytes of the sentence.
    pub start: usize,
    pub tag: Tag,
    pub inflection: Inflection,
    /// The dictionary form.
    pub lemma: &'a str,
    /// Of the dictionary form, in hiragana. Only predicates have one.
    pub reading: &'a str,
    /// It stands between quotation marks.
    pub is_quoted: bool,
}

impl<'a> Token<'a> {
    pub const fn new(text: &'a str, start: usize, tag: Tag) -> Self {
        Self { text, start, tag, inflection: Inflection::Other, lemma: text, reading: "", is_quoted: false }
    }

    /// `features` has the two letters, and for a predicate its dictionary form, a space and its reading.
    pub(super) fn decode(text: &'a str, start: usize, features: &'a str) -> Self {
        let row = |place: usize| usize::from(features.as_bytes()[place] - FIRST_LETTER);
        let (lemma, reading) = features[2..].split_once(' ').unwrap_or((text, ""));
        Self { inflection: INFLECTIONS[row(1)].1, lemma, reading, ..Self::new(text, start, TAGS[row(0)].1) }
    }

    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// The two letters for IPADIC's part of speech and form, and the tag that the first stands for.
pub(super) fn encode(part_of_speech: &str, form: &str) -> ([char; 2], Tag) {
    let tag = TAGS.iter().position(|(start, _)| part_of_speech.starts_with(start)).unwrap_or_default();
    let inflection = INFLECTIONS.iter().position(|(start, _)| form.starts_with(start)).unwrap_or_default();
    ([tag, inflection].map(|row| char::from(FIRST_LETTER + row as u8)), TAGS[tag].1)
}
