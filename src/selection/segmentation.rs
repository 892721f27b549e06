//! From a typed sentence to a clause: first the predicate, and then the case elements before it.

use super::morphology::{Analysis, Form};
use super::selector::Selector;
use crate::lexicon::languages::japanese::{ACCUSATIVE, PARTICLES, kana, particle};
use crate::lexicon::{Clause, Nominal, Phrase};
use crate::text::{Text, compose};
use std::sync::LazyLock;

const PUNCTUATION: [char; 12] = ['。', '．', '.', '！', '!', '？', '?', '「', '」', '"', '“', '”'];
const FINAL_PARTICLES: [&str; 9] = ["", "か", "よ", "ね", "ら", "のだ", "のです", "だろう", "でしょう"];
/// In characters. Anything longer is not a simple sentence, and its start is left unread.
const LONGEST: usize = 120;

/// Every case particle, alone and with は or も.
static ENDINGS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let topics = [""].iter().chain(&PARTICLES[2..]).flat_map(|case| ["は", "も"].map(|topic| format!("{case}{topic}")));
    PARTICLES.map(String::from).into_iter().chain(topics).collect()
});

fn is_hiragana(c: char) -> bool {
    ('ぁ'..='ゖ').contains(&c)
}

/// What follows the predicate, the most telling first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Tail {
    Head,
    Nothing,
    Nominaliser,
}

fn tail(analysis: &Analysis, rest: &str) -> Option<Tail> {
    let is_adnominal = matches!(analysis.form, Form::Plain | Form::Past);
    let after_nominaliser = rest.strip_prefix('の').or(rest.strip_prefix("こと")).filter(|_| is_adnominal);
    match () {
        () if rest.starts_with("ことができ") || rest.starts_with("ことが出来") => None,
        () if FINAL_PARTICLES.contains(&rest) && (rest.is_empty() || is_adnominal) => Some(Tail::Nothing),
        () if after_nominaliser
            .is_some_and(|after| after.is_empty() || after.starts_with(['は', 'が', 'を', 'も'])) =>
        {
            Some(Tail::Nominaliser)
        }
        () => (is_adnominal && !rest.contains(['を', 'が', 'は'])).then_some(Tail::Head),
    }
}

impl Selector {
    /// The best reading of a predicate at the start of a text, with how good it is.
    /// A hyphen at byte `hyphen` asks for a stem that ends by then: 食べ-させる is not the word 食べさせる.
    fn predicate(&self, text: &str, hyphen: usize) -> Option<((Tail, bool, bool), Clause)> {
        let analyses = self.morphology.analyse(text);
        let rank = |analysis: &Analysis| {
            let quality = (
                tail(analysis, &text[analysis.length..])?,
                analysis.form != Form::Continuative,
                !analysis.is_by_reading,
            );
            // A word of the lexicon goes before the same letters read as another word with an auxiliary.
            Some((quality, analysis.length, analysis.stem <= hyphen, std::cmp::Reverse(analysis.auxiliaries.len())))
        };
        let (best, first) =
            analyses.iter().rev().filter_map(|analysis| Some((rank(analysis)?, analysis))).max_by_key(|pair| pair.0)?;
        let alike = analyses.iter().filter(|other| rank(other) == Some(best) && other.auxiliaries == first.auxiliaries);
        let (quality, rest) = (best.0, &text[first.length..]);
        let nominal = match quality.0 {
            Tail::Nominaliser if rest.starts_with("のは") => Nominal::Cleft,
            Tail::Nominaliser => Nominal::Yes,
            _ => Nominal::No,
        };
        let head = (quality.0 == Tail::Head).then(|| Phrase { noun: rest.into(), particle: Text::default() });
        let clause = Clause {
            verbs: crate::lists::sorted_set(alike.map(|analysis| analysis.verb.clone())),
            surface: if head.is_some() { &text[..first.length] } else { text }.into(),
            auxiliaries: first.auxiliaries.clone(),
            is_perfective: first.form == Form::Past,
            nominal,
            phrases: head.into_iter().collect(),
            ..Clause::default()
        };
        Some((quality, clause))
    }

    /// A clause from a corpus may give its verb in a spelling that the lexicon lacks, so its surface is read too.
    pub fn recognise(&self, clause: &Clause) -> Clause {
        let whole =
            |text: &str| self.predicate(text, usize::MAX).filter(|found| found.0.0 != Tail::Head).map(|found| found.1);
        if clause.verbs.iter().any(|verb| self.knows(verb)) {
            clause.clone()
        } else if let Some(Clause { verbs, auxiliaries, .. }) = whole(&clause.surface) {
            Clause { verbs, auxiliaries, ..clause.clone() }
        } else {
            let by_reading = whole(clause.verb()).filter(|own| {
                own.auxiliaries.is_empty() && clause.verb().ends_with(|c| own.verb().ends_with::<char>(c))
            });
            Clause { verbs: by_reading.map_or(clause.verbs.clone(), |own| own.verbs), ..clause.clone() }
        }
    }

    /// Takes ordinary writing, or words with spaces between and a hyphen before each particle.
    pub fn parse(&self, sentence: &str) -> Clause {
        let text = compose(sentence).replace(PUNCTUATION, "").replace(['、', '，', ','], " ");
        let is_marked_up = text.contains('-') && text.split_whitespace().any(|word| marked_phrase(word).is_some());
        let clause = if is_marked_up || text.is_ascii() {
            self.parse_words(&text)
        } else {
            self.parse_writing(&text.replace(char::is_whitespace, ""))
        };
        Clause { text: sentence.trim().into(), ..clause }
    }

    fn parse_words(&self, text: &str) -> Clause {
        let mut words: Vec<String> = Vec::new();
        for word in text.split_whitespace().filter(|word| !word.starts_with('(')) {
            match words.last_mut().filter(|last| !last.contains('-') && ENDINGS.contains(&particle(word).into())) {
                Some(last) => *last += &format!("-{word}"),
                None => words.push(word.into()),
            }
        }
        let spelled =
            |word: &str| if word.is_ascii() { kana(&word.replace("no-wa", "no-ha")) } else { word.replace('-', "") };
        let predicates = words.iter().enumerate().filter_map(|(place, word)| {
            Some((place, self.predicate(&spelled(word), spelled(word.split('-').next().unwrap_or(word)).len())?))
        });
        let found = predicates.filter(|(place, found)| {
            found.0.0 == Tail::Nominaliser || (found.0.0 == Tail::Nothing && marked_phrase(&words[*place]).is_none())
        });
        let (place, mut clause) = found
            .max_by_key(|(_, found)| (found.0.0, found.0.1))
            .map(|(place, found)| (place, found.1))
            .unwrap_or_else(|| {
                let surface = words.last().filter(|last| marked_phrase(last).is_none());
                (
                    words.len() - usize::from(surface.is_some()),
                    Clause { surface: surface.map(Into::into).unwrap_or_default(), ..Clause::default() },
                )
            });
        clause.phrases = words[..place].iter().filter_map(|word| marked_phrase(word)).collect();
        let head = words.last().filter(|_| place + 1 < words.len() && clause.nominal == Nominal::No);
        clause.phrases.extend(head.map(|head| Phrase {
            noun: marked_phrase(head).map_or(head.into(), |own| own.noun),
            particle: Text::default(),
        }));
        clause
    }

    fn parse_writing(&self, text: &str) -> Clause {
        let text = &text[text.char_indices().rev().nth(LONGEST).map_or(0, |start| start.0)..];
        let (splits, mut best) = (self.splits(text), None);
        for (start, _) in text.char_indices() {
            let Some(((tail, is_final, is_spelled), clause)) = self.predicate(&text[start..], usize::MAX) else {
                continue;
            };
            let (points, phrases) = best_split(&splits, text, start);
            // One kana after a kanji is the end of some word that the lexicon lacks.
            let is_inside =
                text[..start].ends_with(|c| !is_hiragana(c)) || (start > 0 && splits[start].is_none() && !is_spelled);
            let length = if tail == Tail::Nominaliser { 2.0 } else { clause.surface.chars().count() as f64 };
            let bonus = [-3.0, 0.0, 6.0][tail as usize] + 2.0 * f64::from(is_final) + 1.5 * f64::from(is_spelled)
                - 6.0 * f64::from(is_inside);
            let points = points + bonus + 1.1 * length;
            let is_plausible = !is_inside
                || (is_spelled
                    && tail != Tail::Head
                    && clause.verb().chars().count() > 1
                    && !text[start..].starts_with(is_hiragana));
            if (is_plausible || clause.verb().ends_with("する") && is_spelled && length > 4.0)
                && best.as_ref().is_none_or(|(most, _)| points > *most)
            {
                best = Some((points, Clause { phrases: [phrases, clause.phrases.clone()].concat(), ..clause }));
            }
        }
        best.map(|best| best.1).unwrap_or_else(|| {
            let ends = (0..text.len()).filter(|&end| splits[end].is_some());
            let end = ends
                .max_by(|&a, &b| best_split(&splits, text, a).0.total_cmp(&best_split(&splits, text, b).0))
                .unwrap_or(0);
            Clause { surface: text[end..].into(), phrases: best_split(&splits, text, end).1, ..Clause::default() }
        })
    }

    /// For each place in the text, the best way to read all before it as case elements.
    fn splits(&self, text: &str) -> Vec<Option<Split>> {
        let mut splits = vec![None; text.len() + 1];
        splits[0] = Some(Split { points: 0.0, start: 0, noun_end: 0 });
        for (noun_end, _) in text.char_indices().skip(1) {
            for ending in ENDINGS.iter().filter(|ending| text[noun_end..].starts_with(ending.as_str())) {
                for start in 0..noun_end {
                    let Some(before) = splits[start] else { continue };
                    let points = before.points
                        + self.noun_points(&text[start..noun_end])
                        + 0.6 * (ending.chars().count() - 1) as f64;
                    let end = &mut splits[noun_end + ending.len()];
                    if end.is_none_or(|known| points > known.points) {
                        *end = Some(Split { points, start, noun_end });
                    }
                }
            }
        }
        splits
    }

    /// How much a stretch of text looks like one noun phrase.
    fn noun_points(&self, noun: &str) -> f64 {
        let head = noun.rsplit_once('の').map_or(noun, |parts| parts.1);
        let length = noun.chars().count() as f64;
        if self.nouns.knows(noun) && (length > 1.0 || !noun.starts_with(is_hiragana)) {
            return 2.0 + 0.9 * length;
        }
        let ends_well = !noun.ends_with(is_hiragana) || (head.chars().count() > 1 && self.nouns.knows(head));
        let lone_kana = if length == 1.0 && !ends_well { 4.0 } else { 0.0 };
        0.5 * length + if ends_well { 1.0 } else { -1.0 }
            - 0.8 * f64::from(noun.starts_with(is_hiragana))
            - lone_kana
            - 8.0 * f64::from(noun.contains(ACCUSATIVE))
    }
}

#[derive(Clone, Copy)]
struct Split {
    points: f64,
    /// Of its last phrase.
    start: usize,
    noun_end: usize,
}

/// The case elements before a place. What lies between the last of them and that place is an adverb.
fn best_split(splits: &[Option<Split>], text: &str, place: usize) -> (f64, Vec<Phrase>) {
    let ends = (0..=place).filter_map(|end| Some((splits[end]?.points - if end < place { 1.5 } else { 0.0 }, end)));
    let (points, mut end) = ends.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    let mut phrases = Vec::new();
    while let Some(Split { start, noun_end, .. }) = splits[end].filter(|_| end > 0) {
        phrases.insert(0, Phrase { noun: text[start..noun_end].into(), particle: text[noun_end..end].into() });
        end = start;
    }
    (points, phrases)
}

/// `watasi-ni-wa`, `パン-を`.
fn marked_phrase(word: &str) -> Option<Phrase> {
    let mut splits = word.match_indices('-').map(|(place, _)| {
        (&word[..place], word[place + 1..].split('-').map(|part| particle(part).to_string()).collect::<String>())
    });
    let (noun, particle) = splits.find(|(noun, particle)| !noun.is_empty() && ENDINGS.contains(particle))?;
    Some(Phrase { noun: noun.into(), particle: particle.into() })
}
