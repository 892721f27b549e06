//! The nouns of a short English example or definition, found without a parser.

use crate::lexicon::Participant;
use crate::lexicon::languages::english::forms_of_verb;
use rustc_hash::FxHashSet;
use std::sync::LazyLock;

/// They may stand between a verb and its object.
const DETERMINERS_AND_PARTICLES: &str = "
    a all an another any away back both down each every few five four her his its many more most much my no off one
    other our out own s several some such that the their these this those three two up very your
";

/// A noun phrase ends before these. A wordnet would read many of them as nouns: inch, arsenic, helium.
const FUNCTION_WORDS: &str = "
    about across after again against am among and anything are as at be because been before being between but by can
    certain could did do does during e especially etc everything for from g had has have he here herself him himself i
    if in into is it itself last like may me might must myself next nor not nothing now of often on oneself onto or
    over shall she should so somebody someone something t than them themselves then there they through to today
    tomorrow tonight too under until upon us usually was we well were what when where which while who will with within
    without would yesterday you yourself
";

static MAY_PRECEDE_OBJECT: LazyLock<FxHashSet<&str>> =
    LazyLock::new(|| DETERMINERS_AND_PARTICLES.split_whitespace().collect());
static ENDS_A_PHRASE: LazyLock<FxHashSet<&str>> = LazyLock::new(|| FUNCTION_WORDS.split_whitespace().collect());

/// Whether a word of a text could be a noun, by its form alone.
pub fn is_content_word(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && !MAY_PRECEDE_OBJECT.contains(word) && !ENDS_A_PHRASE.contains(word)
}

/// Where a sentence has its verb and the nouns beside it, as places among its words.
pub struct Parts {
    pub verb: usize,
    subject: Option<usize>,
    object: Option<usize>,
}

impl Parts {
    /// The subject is the noun just before the verb, and the object is the last noun of the phrase after it.
    pub fn find(words: &[String], verb: &str, is_noun: impl Fn(&str) -> bool) -> Option<Self> {
        let forms = forms_of_verb(verb);
        let verb = words.iter().position(|word| forms.contains(word))?;
        let subject = verb.checked_sub(1).filter(|&before| is_content_word(&words[before]) && is_noun(&words[before]));

        let mut object = None;
        let mut has_begun = false;
        for (place, word) in words.iter().enumerate().skip(verb + 1) {
            if is_content_word(word) {
                has_begun = true;
                if is_noun(word) {
                    object = Some(place);
                }
            } else if word != "s" && (has_begun || !MAY_PRECEDE_OBJECT.contains(word.as_str())) {
                break;
            }
        }
        Some(Self { verb, subject, object })
    }

    pub fn participant_at(&self, place: usize) -> Option<Participant> {
        if self.object == Some(place) {
            Some(Participant::Object)
        } else if self.subject == Some(place) {
            Some(Participant::Subject)
        } else {
            None
        }
    }
}

/// "laws" is a form of "law", although a wordnet lists it apart.
pub fn is_form_of(word: &str, noun: &str) -> bool {
    word.strip_prefix(noun).is_some_and(|ending| ["", "s", "es"].contains(&ending))
}
