//! What is true only of English and is not in its language file.

use crate::lexicon::{Frame, Language, Settings};

pub const CODE: &str = "en";

/// Stands before the instrument when a use is written out.
pub const INSTRUMENT_PREPOSITION: &str = "with";

/// The noun that a personal pronoun is looked up as.
pub const PERSON: &str = "person";

/// Pronouns for people, in lower case. A wordnet would read them as iodine, helium and so on.
pub const PERSONAL_PRONOUNS: [&str; 15] =
    ["i", "you", "he", "she", "we", "they", "me", "him", "her", "us", "them", "who", "someone", "anyone", "everyone"];

/// Pronouns that could stand for anything, in lower case.
pub const OTHER_PRONOUNS: [&str; 7] = ["it", "this", "that", "what", "which", "there", "one"];

/// English, if the lexicon has it and the word is spelled as an English one could be.
pub fn language_for<'a>(word: &str, settings: &'a Settings) -> Option<&'a Language> {
    if !word.is_ascii() {
        return None;
    }
    settings.languages.iter().find(|language| language.code.as_ref() == CODE)
}

/// Each verb with the forms that no ending gives.
const IRREGULAR_VERBS: &str = "
    arise:arose,arisen awake:awoke,awoken be:is,are,am,was,were,been bear:bore,borne,born beat:beaten become:became
    begin:began,begun bend:bent bind:bound bite:bit,bitten bleed:bled blow:blew,blown break:broke,broken breed:bred
    bring:brought build:built burn:burnt buy:bought catch:caught choose:chose,chosen cling:clung come:came creep:crept
    deal:dealt dig:dug do:did,done draw:drew,drawn dream:dreamt drink:drank,drunk drive:drove,driven dwell:dwelt
    eat:ate,eaten fall:fell,fallen feed:fed feel:felt fight:fought find:found flee:fled fling:flung fly:flew,flown
    forbid:forbade,forbidden forget:forgot,forgotten forgive:forgave,forgiven freeze:froze,frozen get:got,gotten
    give:gave,given go:went,gone grind:ground grow:grew,grown hang:hung have:has,had hear:heard hide:hid,hidden
    hold:held keep:kept kneel:knelt know:knew,known lay:laid lead:led leap:leapt learn:learnt leave:left lend:lent
    lie:lay,lain,lying light:lit lose:lost make:made mean:meant meet:met pay:paid ride:rode,ridden ring:rang,rung
    rise:rose,risen run:ran say:said see:saw,seen seek:sought sell:sold send:sent shake:shook,shaken shine:shone
    shoot:shot show:shown shrink:shrank,shrunk sing:sang,sung sink:sank,sunk sit:sat slay:slew,slain sleep:slept
    slide:slid speak:spoke,spoken speed:sped spend:spent spin:spun spit:spat spring:sprang,sprung stand:stood
    steal:stole,stolen stick:stuck sting:stung strike:struck swear:swore,sworn sweep:swept swim:swam,swum swing:swung
    take:took,taken teach:taught tear:tore,torn tell:told think:thought throw:threw,thrown understand:understood
    wake:woke,woken wear:wore,worn weave:wove,woven weep:wept win:won wind:wound withdraw:withdrew,withdrawn
    write:wrote,written
";

/// More than it has, since the spelling rules are not applied: `baked` and `bakeed` are both among them.
/// Of "break apart", they are those of the first word.
pub fn forms_of_verb(verb: &str) -> Vec<String> {
    let Some(verb) = words(verb).next() else { return Vec::new() };
    let verb = verb.as_str();
    let last_letter = verb.chars().next_back().unwrap_or_default();
    let doubled = format!("{verb}{last_letter}");
    let with_i = format!("{}i", verb.trim_end_matches('y'));

    let mut forms = vec![verb.to_owned(), format!("{verb}d")];
    for stem in [verb, verb.trim_end_matches('e'), &doubled, &with_i] {
        forms.extend(["s", "es", "ed", "ing"].map(|ending| format!("{stem}{ending}")));
    }
    if let Some(irregular) =
        IRREGULAR_VERBS.split_whitespace().find_map(|entry| entry.strip_prefix(verb)?.strip_prefix(':'))
    {
        forms.extend(irregular.split(',').map(str::to_owned));
    }
    forms
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(str::to_lowercase)
}

impl Language {
    pub fn is_english(&self) -> bool {
        super::Tag::parse(self.code.as_ref()).language == CODE
    }

    /// Whether the sentence surely has no form of the verb. Only in English can that be told.
    pub fn lacks_verb(&self, sentence: &str, verb: &str) -> bool {
        if !self.is_english() {
            return false;
        }
        let forms = forms_of_verb(verb);
        !forms.is_empty() && !words(sentence).any(|word| forms.contains(&word))
    }
}

impl Frame {
    /// VerbNet gives all members of a class the sentence of one of them.
    pub fn shows_another_verb(&self, settings: &Settings) -> bool {
        let language = settings.language_of(&self.word);
        !self.details.classes.is_empty()
            && !self.details.sentences.is_empty()
            && self.details.sentences.iter().all(|sentence| language.lacks_verb(&sentence.text, &self.word.orthography))
    }
}

#[test]
fn a_sentence_has_its_verb_in_any_form() {
    let english = super::settings_for("en-GB").languages.remove(0);
    for (verb, sentence) in [
        ("break apart", "Tony broke the window."),
        ("bake", "They are baking."),
        ("chop", "Carol chopped it."),
        ("carry", "She carries it."),
        ("free", "He freed it."),
        ("cut", "Cut it!"),
    ] {
        assert!(!english.lacks_verb(sentence, verb), "{sentence}");
    }
    assert!(english.lacks_verb("Tony broke the window.", "win") && english.lacks_verb("Carol cut the bread.", "chop"));
    assert!(!super::settings_for("de").languages[0].lacks_verb("Er gab es ihr.", "geben"));
}
