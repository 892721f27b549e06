//! A whole predicate: its verb, all that follows the verb, and how it is joined to the rest of the sentence.

use super::grammar::{Extension, GRAMMAR};
use super::tokens::Tokens;
use crate::lexicon::Auxiliary;
use crate::selection::japanese::analyser::{Inflection, Tag};
use crate::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Verb,
    Adjective,
    /// A noun with the copula.
    Noun,
}

/// How a clause is joined to its sentence.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Link {
    #[default]
    Final,
    /// By the te-form or the continuative.
    Continuing,
    /// As a condition, a time, a purpose or a manner.
    Subordinate,
    /// By が, けれど, ので or the like, after which a new topic is usual.
    Loose,
    Quoted,
    /// As what someone is told to do: with ように, or as a quoted imperative.
    Request,
    /// As the purpose of a going or a coming.
    Purpose,
    /// It stands before a noun.
    Adnominal,
    /// It stands before a noun and gives its content, with という or ような.
    Appositive,
}

#[derive(Clone, Debug, Default)]
pub struct Predicate {
    pub kind: Kind,
    /// The dictionary forms that it could have: the lexicon's, or else the one that is reported as unknown.
    pub verbs: Vec<Text>,
    pub auxiliaries: Vec<Auxiliary>,
    pub is_perfective: bool,
    pub link: Link,
    /// The place after its last word, but for the particles that link it.
    pub end: usize,
}

impl Predicate {
    /// Takes in the auxiliaries and extensions from `self.end` on.
    pub fn extend(&mut self, tokens: &Tokens) {
        let mut is_hearsay = false;
        loop {
            let token = tokens.at(self.end);
            let mut auxiliaries: &[Auxiliary] = &[];
            if let Some((extension, end)) = extension_at(tokens, self.end) {
                // The で of a copula or an adjective is no te-form.
                if self.kind == Kind::Verb && tokens.tag(self.end) != Tag::Auxiliary {
                    auxiliaries = &extension.auxiliaries;
                }
                self.is_perfective |= extension.is_perfective && !is_hearsay;
                is_hearsay |= extension.is_hearsay;
                self.end = end;
            } else if token.tag == Tag::Auxiliary {
                auxiliaries = voice_of(token.lemma);
                self.is_perfective |= !is_hearsay && is_past(tokens, self.end);
                self.end += 1;
            } else if self.goes_on_with(tokens) {
                self.end += 1;
            } else {
                return;
            }

            if !is_hearsay {
                self.auxiliaries.extend(auxiliaries);
            }
        }
    }

    /// 始める after a verb, やすい, and よう or そう before the copula.
    fn goes_on_with(&self, tokens: &Tokens) -> bool {
        let (last, token) = (tokens.at(self.end - 1), tokens.at(self.end));
        let follows_stem = last.inflection != Inflection::Plain && last.tag.inflects();
        match token.tag {
            Tag::AuxiliaryStem => matches!(tokens.at(self.end + 1).lemma, "だ" | "です"),
            Tag::DependentAdjective => follows_stem,
            Tag::Adjective => follows_stem && token.lemma == "ない",
            Tag::DependentVerb => follows_stem && GRAMMAR.phase_verbs.contains(token.lemma),
            Tag::Verb if last.text == "で" => token.lemma == "ある",
            Tag::Verb if token.lemma == "ある" => last.text.ends_with('く') && follows_stem && !last.tag.is_verb(),
            Tag::Verb => follows_stem && last.tag != Tag::Adjective && GRAMMAR.phase_verbs.contains(token.lemma),
            _ => false,
        }
    }

    /// Reads the particles after it, and returns the place after them.
    pub fn read_link(&mut self, tokens: &Tokens) -> usize {
        let end = self.read_particles(tokens);
        let (last, next) = (tokens.at(self.end - 1), tokens.at(self.end));
        let is_stem = self.kind == Kind::Verb && last.tag.is_verb() && last.inflection != Inflection::Plain;

        let has_youni = self.kind == Kind::Verb && tokens.after(self.end, "ように") == Some(end) && !self.is_perfective;
        if has_youni || (is_stem && self.link == Link::Quoted) {
            self.link = Link::Request;
        } else if is_stem && next.text == "に" && GRAMMAR.motion_verbs.contains(tokens.at(end).lemma) {
            self.link = Link::Purpose;
        }

        // 書いて and 書けば are not words without their endings.
        let is_ending = next.tag == Tag::Conjunctive || matches!(next.text, "たり" | "だり");
        if (is_ending && last.inflection != Inflection::Plain && last.tag.inflects()) || self.link == Link::Purpose {
            self.end += 1;
        }
        end
    }

    fn read_particles(&mut self, tokens: &Tokens) -> usize {
        let last = tokens.at(self.end - 1);
        self.link = match last.inflection {
            Inflection::Plain if last.text == "ず" => Link::Continuing,
            Inflection::Plain if tokens.at(self.end.saturating_sub(2)).tag == Tag::AuxiliaryStem => Link::Appositive,
            Inflection::Plain => Link::Adnominal,
            Inflection::Conditional => Link::Subordinate,
            Inflection::Continuative | Inflection::Other => Link::Continuing,
        };

        let mut place = self.end;
        loop {
            let token = tokens.at(place);
            self.link = match (token.tag, token.text) {
                (Tag::Stop, _) => Link::Final,
                (Tag::Conjunctive, "て" | "で") | (Tag::Coordinator, "たり" | "だり") => Link::Continuing,
                (Tag::Conjunctive | Tag::CaseParticle, "が") => Link::Loose,
                (Tag::Conjunctive, "けれど" | "けれども" | "けど" | "し" | "ので" | "のに" | "ものの" | "から") => {
                    Link::Loose
                }
                (Tag::CaseParticle | Tag::Coordinator, "と" | "って") | (Tag::CompoundParticle, "として" | "って") => {
                    Link::Quoted
                }
                (Tag::CompoundParticle, text) if is_adnominal_particle(text) => Link::Appositive,
                (Tag::Genitive, _) | (Tag::CaseParticle, "の") => Link::Appositive,
                (Tag::TopicParticle, _) if self.link == Link::Quoted => Link::Quoted,
                (Tag::FinalParticle, _) => Link::Subordinate,
                (Tag::Conjunctive | Tag::CaseParticle | Tag::CompoundParticle | Tag::AuxiliaryStem, _) => {
                    Link::Subordinate
                }
                (Tag::TopicParticle | Tag::FocusParticle | Tag::Coordinator, _) => Link::Subordinate,
                _ => return place,
            };
            if token.tag == Tag::Stop {
                return place;
            }
            place += 1;
        }
    }
}

/// による and という stand before a noun, and によって does not.
pub fn is_adnominal_particle(particle: &str) -> bool {
    particle.ends_with(['る', 'う', 'た', 'ふ', 'す'])
}

/// The extension that starts here, and the place after its word.
fn extension_at(tokens: &Tokens, start: usize) -> Option<(&'static Extension, usize)> {
    // No joint starts with a noun of its own or with punctuation, and most predicates end before one.
    if matches!(tokens.tag(start), Tag::Stop | Tag::Comma | Tag::Noun | Tag::Name | Tag::VerbalNoun) {
        return None;
    }
    let before = tokens.at(start - 1).text;
    for extension in &GRAMMAR.extensions {
        if !extension.after.is_empty() && !extension.after.iter().any(|own| own == before) {
            continue;
        }
        for place in extension.joints.iter().filter_map(|joint| tokens.after(start, joint)) {
            let word = tokens.at(place);
            let has_what_it_needs =
                extension.needs.is_empty() || extension.needs.iter().any(|needed| needed == tokens.at(place + 1).lemma);
            if word.tag.inflects()
                && extension.words.iter().any(|own| own == word.lemma)
                && (word.tag == Tag::DependentVerb || !extension.only_dependent)
                && has_what_it_needs
            {
                return Some((extension, place + 1));
            }
        }
    }
    None
}

fn voice_of(lemma: &str) -> &'static [Auxiliary] {
    match lemma {
        "れる" | "られる" => &[Auxiliary::Rareru],
        "せる" | "させる" | "す" | "さす" | "しめる" => &[Auxiliary::Saseru],
        "たい" => &[Auxiliary::Tai],
        "がる" => &[Auxiliary::Garu],
        _ => &[],
    }
}

/// The だ of 読んだ is spelled like the copula.
fn is_past(tokens: &Tokens, place: usize) -> bool {
    let lemma = tokens.at(place).lemma;
    lemma == "た" || (lemma == "だ" && tokens.at(place - 1).tag.is_verb())
}
