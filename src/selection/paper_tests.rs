//! Every example that the two papers print, under its number. N is Nomura & Muraki, and M is Muraki, Kamei & Doi.

use super::tests::best_in;
use super::{Coverage, Selector, deep_case};
use crate::formats::sample;
use crate::import::ipadic::tests::installed;
use crate::lexicon::{ArgumentValue, Edit, Obligatoriness, ReruSense};
use crate::testing::{edited, lexicon, parsed_clauses};
use crate::text::join;

const GIVES: &str = "ageru-1 active: XがAGT&SOR Yをtheme Zにrecipient";
const EATS: &str = "taberu-1 active: XがAGT YをPAT";

/// Its number, the sentence as it is printed, the same in Japanese script, and the reading that its gloss asks for.
const EXAMPLES: [[&str; 4]; 24] = [
    ["N, M 2-1a, N 3-1a", "X-ga Y-wo Z-ni age-ru", "XがYをZにあげる", GIVES],
    ["N, M 2-1b, N 3-1b", "Y-wo X-ga Z-ni age-ru", "YをXがZにあげる", GIVES],
    ["N, M 2-1c", "Y-wo Z-ni X-ga age-ru", "YをZにXがあげる", GIVES],
    ["N, M 2-1d", "X-ga Z-ni Y-wo age-ru", "XがZにYをあげる", GIVES],
    ["N, M 2-1e", "Z-ni X-ga Y-wo age-ru", "ZにXがYをあげる", GIVES],
    ["N, M 2-1f", "Z-ni Y-wo X-ga age-ru", "ZにYをXがあげる", GIVES],
    ["N 2-2a", "X-ha Y-ha Z-ni age-ru", "XはYはZにあげる", GIVES],
    // With nothing known of X and Y, the standard order decides.
    ["N 2-2b", "Y-ha X-ha Z-ni age-ru", "YはXはZにあげる", "ageru-1 active: Xをtheme YがAGT&SOR Zにrecipient"],
    ["N, M 2-3a", "X-ga Y-wo tabe-ru.", "XがYを食べる。", EATS],
    ["N, M 2-3b", "X-ni Y-ga tabe-rareru.", "XにYが食べられる。", "taberu-1 Possibility: XにAGT YがPAT"],
    [
        "N 2-3c",
        "X-ga Y-wo Z-ni tabe-sase-rare-taku-nai.",
        "XがYをZに食べさせられたくない。",
        "taberu-1 Causative A + Dative passive + Desire: XがAGT YをPAT Zにcauser",
    ],
    [
        "N 3-2",
        "X-ga Y-wo Z-ni Z'-he age-ta.",
        "XがYをZにWへあげた。",
        "No frame of あげる has a place for every case element.",
    ],
    ["N 3-3", "X-ga Y-ga sukina-no-ha..", "XがYが好きなのは", "sukida-1 active: XがEXP Yがstimulus"],
    ["N 3-3a", "X-ga Y-wo taberu.", "XがYを食べる", EATS],
    ["N 3-3b", "Z-ga Y-wo X-ni tabe-saseru.", "", "taberu-1 Causative A: XにAGT YをPAT Zがcauser"],
    [
        "N 3-3c",
        "X-ga Y-wo Z-ni tabe-sase-rareru.",
        "XがYをZに食べさせられる。",
        "taberu-1 Causative A + Dative passive: XがAGT YをPAT Zにcauser",
    ],
    [
        "N 3-3d",
        "E-ga X-ni Y-wo Z-ni tabe-sase-rareru.",
        "EがXにYをZに食べさせられる。",
        "taberu-1 Causative A + Indirect passive: EがEXP XにAGT YをPAT Zにcauser",
    ],
    ["N 3-4a", "X-ga Y-wo taberu.", "", EATS],
    ["N 3-4b", "Z-ga Y-wo X-wo tabe-saseru.", "", "No frame of 食べる has a place for every case element."],
    ["M 2-2a", "Taro-ga hana-wo mado-ni kazatta.", "", "kazaru-1 active: TaroがAGT hanaをtheme madoにGOA/LOC"],
    ["M 2-2b", "Taro-ga mado-wo hana-de kazatta.", "", "kazaru-2 active: TaroがAGT hanaでtheme madoをGOA/LOC"],
    ["M 3-3a", "kono ringo-wa (ga) watasi-ni-wa tabe-rareru.", "", "taberu-1 Possibility: ringoがPAT watasiにAGT"],
    ["M 3-3b", "kono ringo-wa (ga) kare-ni tabe-rare-ta.", "", "taberu-1 Direct passive: kareにAGT ringoがPAT"],
    ["M 3-3b", "", "このりんごは彼に食べられた。", "taberu-1 Direct passive: このりんごがPAT 彼にAGT"],
];

#[test]
fn the_japanese_examples_get_the_readings_of_their_glosses() {
    let without = Selector::new(&sample());
    let with = Selector::with_dictionary(&sample(), Some(&installed())).unwrap();
    let mut wrong = Vec::new();
    for [number, printed, in_script, expected] in EXAMPLES {
        for (selector, sentence) in [(&without, printed), (&with, printed), (&with, in_script)] {
            if !sentence.is_empty() && best_in(selector, sentence) != expected {
                wrong.push(format!("{number} {sentence}: {}", best_in(selector, sentence)));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");

    // The papers give these two a second sense.
    let senses = |sentence| Vec::from_iter(with.read(sentence, "", false).readings.iter().map(|own| own.frame.sense));
    assert_eq!(senses("X-ni Y-ga tabe-rareru")[1], Some(ReruSense::Passive));
    assert!(senses("X-ga Y-wo Z-ni tabe-sase-rareru").contains(&Some(ReruSense::Possibility)));
}

/// N 3-5 to 3-8 are in English. Each sentence takes its own frame, and the starred one none.
#[test]
fn the_english_examples_take_their_own_frames() {
    let frames = [
        "break break subject object",
        "open-a open subject object with",
        "open-b open subject object",
        "open-c open subject",
        "eat-d eat subject object",
        "eat-e eat subject",
        "pound-a pound subject object clause",
        "pound-b pound subject clause",
        "smear-a smear subject object with",
        "smear-b smear subject object on",
    ];
    let require = |(frame, slot): (&str, _)| {
        Edit::SetArgument(frame.into(), slot, ArgumentValue::Obligatory(Obligatoriness::Obligatory))
    };
    let roles = ["agent", "instrument", "reason", "means"].map(Into::into).into();
    let edits = [
        require(("pound-a", 1)),
        require(("pound-b", 1)),
        Edit::SetArgument("break".into(), 0, ArgumentValue::Roles(roles)),
    ];
    let selector = Selector::new(&edited(lexicon(&frames), edits));

    let best = |subject: &str, verb: &str, rest: &str| {
        let clauses = parsed_clauses(&[&format!("{subject} NOUN 2 nsubj, {verb} VERB 0 root{rest}")]);
        let selection = Coverage::new(&selector, &clauses).selections.remove(0);
        let Some(best) = selection.fit() else { return "none".to_owned() };
        join([best.frame.frame.id.as_ref(), &deep_case(&best.frame.slots[0].roles)], " ").trim().to_owned()
    };
    for (subject, verb, rest, expected) in [
        ("typhoon", "broken=break", ", part NOUN 2 obj", "break AIRM"),
        ("monster", "broken=break", ", part NOUN 2 obj", "break AIRM"),
        ("John", "opened=open", ", door NOUN 2 obj, with ADP 5 case, key NOUN 2 obl", "open-a"),
        ("key", "opened=open", ", door NOUN 2 obj", "open-b"),
        ("door", "opened=open", "", "open-c"),
        ("John", "ate=eat", ", meal NOUN 2 obj", "eat-d"),
        ("John", "ate=eat", "", "eat-e"),
        ("John", "pounded=pound", ", metal NOUN 2 obj, flat ADJ 2 ccomp", "pound-a"),
        ("Metal", "pounded=pound", ", flat ADJ 2 ccomp", "pound-b"),
        ("Metal", "pounded=pound", "", "none"),
        ("John", "smeared=smear", ", window NOUN 2 obj, with ADP 5 case, paint NOUN 2 obl", "smear-a"),
        ("John", "smeared=smear", ", paint NOUN 2 obj, on ADP 5 case, window NOUN 2 obl", "smear-b"),
    ] {
        assert_eq!(best(subject, verb, rest), expected, "{subject} {verb}{rest}");
    }
}
