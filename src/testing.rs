//! Small lexicons and random edits for the tests.

use crate::alternation::{Extraction, Rankings, Scope};
use crate::document::Document;
use crate::evaluation::{Design, Population, Strata};
use crate::formats::table::Delimiter;
use crate::formats::{Export, Report, Source};
use crate::hierarchy::{Class, Noun, Parent};
use crate::lexicon::{Edit, Step, *};
use crate::progress::Progress;
use fastrand::Rng;
use proptest::test_runner::{Config, RngSeed};

pub const THESAURUS: &str = "id\tparents\nthing\t\nagent\tthing\nperson\tagent\nfirm\tagent\nobject\tthing\n\
    door\tobject\nbox\tobject\nfood\tobject\nplace\tthing\nschool\tplace|firm\n";
pub const NOUNS: &str =
    "noun\tclasses\tfrequency\n人\tperson\t50\nドア\tdoor\t4\n箱\tbox|place\t9\nパン\tfood\t7\n学校\tschool\t5\n";

pub fn source(text: &str) -> Source {
    Source::new("test.tsv", text)
}

/// Each frame is written `id verb marker:restrictions:fillers …`.
pub fn lexicon(frames: &[&str]) -> Lexicon {
    let mut table = "frame\tverb\tmarkers\trestrictions\tfillers\n".to_owned();
    for frame in frames {
        let [id, verb, slots @ ..] = &frame.split(' ').collect::<Vec<_>>()[..] else { panic!("{frame}") };
        for slot in slots {
            let cells: Vec<_> = slot.split(':').chain(["", ""]).take(3).collect();
            table += &format!("{id}\t{verb}\t{}\n", cells.join("\t"));
        }
    }
    crate::import::dictionary::read_texts(
        &source(&table),
        Some(&source(THESAURUS)),
        Some(&source(NOUNS)),
        &mut Report::default(),
    )
    .unwrap()
}

/// Related frames in plenty, so that random edits meet chains, rivals and ties.
pub fn tangle() -> Lexicon {
    lexicon(&[
        "a 開ける が:person を:door",
        "b 開く が:door",
        "c 開ける が:person を:box に|へ:place",
        "d 開く が:box|door に:place",
        "e 開く が:agent を:door|box",
        "f 開かれる が:door に:person",
        "g 買う が:person を:food から:firm",
        "h 売る が:firm を:food に:person",
        "i 売れる が:food",
        "j 売る が:person を::油|顔",
        "k 売れる が::油|顔|名",
    ])
}

pub fn link(lexicon: &Lexicon, base: &str, derived: &str, mapping: &str) -> Link {
    let base = lexicon.frame(&base.into()).unwrap();
    let derived = lexicon.frame(&derived.into()).unwrap();
    Link { mapping: Mapping::parse(mapping, &base, &derived).unwrap(), base: base.id, derived: derived.id }
}

pub fn judge(link: &Link, label: Label) -> Edit {
    Edit::Judge { link: link.clone(), annotator: Annotator::unnamed(), label, note: None }
}

pub fn flat(lexicon: &Lexicon) -> String {
    Export::Frames.text(lexicon, Delimiter::Tab).unwrap()
}

pub fn extraction(lexicon: &Lexicon, scope: Scope) -> Extraction {
    Extraction::new(lexicon, scope, &Progress::default()).unwrap()
}

pub fn rankings(lexicon: &Lexicon, scope: Scope) -> Rankings {
    Rankings::new(&extraction(lexicon, scope), lexicon, Default::default())
}

pub fn problems(lexicon: &Lexicon) -> Vec<crate::problems::Problem> {
    let extraction = extraction(lexicon, Scope::Stem);
    crate::problems::check(lexicon, extraction.cohesion(), &extraction.duplicates())
}

pub fn restrict(frame: &str, slot: usize, classes: &str) -> Edit {
    Edit::SetArgument(frame.into(), slot, ArgumentValue::Restrictions(Restriction::parse_list(classes).unwrap()))
}

pub fn set_status(frame: &str, status: FrameStatus) -> Edit {
    Edit::SetDetail(frame.into(), DetailValue::Status(status))
}

/// Made on this day of one month.
pub fn comment(frame: &str, author: &str, day: u8, text: &str) -> Edit {
    let date = Timestamp::parse(&format!("2026-03-{day:02}T09:30:00Z"));
    Edit::AddComment(frame.into(), Comment { date, author: author.into(), text: text.into() })
}

pub fn closed_field(name: &str, level: FieldLevel, values: &[&str]) -> OwnField {
    OwnField { name: name.into(), level, values: values.iter().map(|&value| value.into()).collect() }
}

/// Leaves the frame with this one value in its own fields.
pub fn set_cell(frame: &str, field: &str, value: &str) -> Edit {
    Edit::SetDetail(frame.into(), DetailValue::Other([(field.into(), value.into())].into()))
}

/// The restrictions of one slot, as a table would have them.
pub fn restrictions(lexicon: &Lexicon, frame: &str, slot: usize) -> String {
    crate::text::join(
        lexicon.frame(&frame.into()).unwrap().arguments[slot].restrictions.iter().map(Restriction::expression),
        "|",
    )
}

pub fn document(lexicon: Lexicon) -> Document {
    Document::new(lexicon, None, crate::document::Runner::new(|| {}))
}

pub fn settle(document: &mut Document) {
    document.poll().unwrap();
    while !document.scores().is_current() || !document.corpora().is_current() {
        document.poll().unwrap();
        std::thread::yield_now();
    }
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2002), failure_persistence: None, ..Config::default() }
}

fn any_frame(lexicon: &Lexicon, random: &mut Rng) -> Option<Frame> {
    random.choice(lexicon.frames().collect::<Vec<_>>())
}

/// It may keep, delete, add and merge slots.
fn random_mapping(base_valency: usize, derived_valency: usize, random: &mut Rng) -> Mapping {
    if random.bool() {
        let mut sources: Vec<usize> = (0..base_valency).collect();
        random.shuffle(&mut sources);
        return Mapping::from_sources(sources.into_iter().take(derived_valency));
    }
    let pairs = (0..base_valency).map(|base| (base, random.usize(..=derived_valency)));
    Mapping::from_pairs(pairs.filter(|&(_, derived)| derived < derived_valency))
}

/// A verdict, a note, a withdrawal, a fold or an unfold. None of them may change the flat dictionary.
pub fn random_decision(lexicon: &Lexicon, random: &mut Rng) -> Option<Edit> {
    let base = any_frame(lexicon, random)?;
    let derived = any_frame(lexicon, random)?;
    let mapping = random_mapping(base.arguments.len(), derived.arguments.len(), random);
    let new = Link { base: base.id, derived: derived.id, mapping };

    let known = lexicon.verdicts().keys().chain(lexicon.pending_notes().keys());
    let old = random.choice(known.cloned().collect::<Vec<_>>());
    let link = match old {
        Some(old) if random.u8(..3) == 0 => old,
        _ => new,
    };
    let annotator = random.choice(["one", "two"])?.into();

    Some(match random.u8(..10) {
        0 => Edit::Withdraw { link, annotator },
        1 => Edit::FoldUnreviewed(vec![link]),
        2 => Edit::Unfold(link.derived),
        3 | 4 => Edit::NoteLink { link, annotator, note: random.choice(["", "ask", "ask \"her\""])?.into() },
        _ => Edit::Judge {
            link,
            annotator,
            label: random.choice(Label::ALL)?,
            note: random.bool().then(|| "a \"note\"\n".into()),
        },
    })
}

/// Any edit at all. Some will be refused.
pub fn random_edit(lexicon: &Lexicon, random: &mut Rng) -> Option<Edit> {
    let frame = any_frame(lexicon, random)?;
    let id = frame.id.clone();
    let word = Word::clone(&frame.word);
    let other = any_frame(lexicon, random)?.word.id.clone();
    let slot = random.usize(..=frame.arguments.len());
    let step = if random.bool() { Step::Up } else { Step::Down };
    let new = format!("new{}", random.u32(..));
    let classes: Vec<_> = lexicon.thesaurus().classes.keys().cloned().collect();
    let class = random.choice(&classes)?.clone();
    let other_class = random.choice(&classes)?.clone();
    let texts: Vec<crate::text::Text> =
        ["油", "顔", "a|b", "\"x\" \\"].into_iter().filter(|_| random.bool()).map(Into::into).collect();
    let glosses: Vec<Gloss> = texts.iter().cloned().map(Gloss::from).collect();
    let markers: Vec<Marker> =
        ["が", "を", "に", "から"].into_iter().filter(|_| random.u8(..3) == 0).map(Into::into).collect();
    let spelling: crate::text::Text = random.choice(["開く", "売る", "高い", "買える"])?.into();
    let restrictions = [
        Restriction::Class(class.clone()),
        Restriction::Class(other_class.clone()).negated().and(Restriction::Class(class.clone())),
    ];

    Some(match random.u8(..47) {
        0 => Edit::AddWord {
            word: Box::new(Word { id: new.as_str().into(), orthography: spelling, ..Word::default() }),
            after: Some(other),
        },
        1 => Edit::SetWord(Box::new(Word { orthography: spelling, ..word })),
        2 => {
            Edit::SetWord(Box::new(Word { defaults: Details { translations: glosses, ..Details::default() }, ..word }))
        }
        3 => Edit::SetWord(Box::new(Word {
            alternants: vec![Alternant { word: other, paradigm: Paradigm::Synthetic }],
            ..word
        })),
        4 => Edit::DuplicateWord { word: word.id, copy: new.as_str().into() },
        5 => Edit::MoveWord(word.id, step),
        6 => Edit::DeleteWord(word.id),
        7 => Edit::AddSense { word: word.id, frame: new.as_str().into() },
        8 => {
            let valency = random.usize(..=frame.arguments.len() + 1);
            let mapping = random_mapping(frame.arguments.len(), valency, random);
            let slot = |to| PlannedSlot { sources: mapping.sources(to).collect(), markers: markers.clone() };
            let slots = (0..valency).map(slot).collect();
            Edit::AddAlternation { base: id, slots, word: other, frame: new.as_str().into(), annotator: "one".into() }
        }
        9 => Edit::DuplicateFrame { frame: id, copy: new.as_str().into() },
        10 => Edit::MoveFrame(id, step),
        11 => Edit::DeleteFrame(id),
        12 => Edit::SetDetail(id, DetailValue::Translations(glosses)),
        13 => Edit::AddArgument(id),
        14 => Edit::RestoreArgument { frame: id, from: slot },
        15 => Edit::SetArgument(id, slot, ArgumentValue::Markers(markers)),
        16 | 17 => {
            Edit::SetArgument(id, slot, ArgumentValue::Restrictions(restrictions[..random.usize(..=2)].to_vec()))
        }
        18 => Edit::SetArgument(id, slot, ArgumentValue::Fillers(texts)),
        19 => Edit::DuplicateArgument(id, slot),
        20 | 21 => Edit::MoveArgument(id, slot, step),
        22 => Edit::DeleteArgument(id, slot),
        23 if random.bool() => match random.u8(..3) {
            0 => Edit::PutCorpusFile(CorpusFile { file: format!("/{spelling}").into(), seen: new.as_str().into() }),
            1 => Edit::RemoveCorpusFile(random.choice(&lexicon.settings().corpora)?.clone()),
            _ => Edit::RejectDraft(VerbPattern::of(&spelling, &frame.arguments), random.bool()),
        },
        23 if random.bool() => {
            let column = ColumnName { heading: "role".into(), argument: Some(slot), ..ColumnName::default() };
            let filter =
                ValueFilter { column: column.clone(), values: texts.into_iter().collect(), excludes: random.bool() };
            let sort = vec![Sorting { column: column.clone(), descending: random.bool() }];
            let rows = RowChoice { level: random.choice(Level::ALL)?, search: new.into(), filters: vec![filter], sort };
            let view = TableView { name: spelling.clone(), rows, columns: vec![column] };
            if random.u8(..4) == 0 { Edit::DeleteView(spelling) } else { Edit::SaveView(view.into()) }
        }
        23 => Edit::NameType(vec![SlotChange::Deleted(markers)].into(), new.into()),
        24 => Edit::SetClass(
            HierarchyKind::Thesaurus,
            class,
            Class { parents: vec![Parent::is_a(other_class)], ..Class::default() },
        ),
        25 if random.bool() => Edit::DeleteClass(HierarchyKind::Thesaurus, class),
        25 => Edit::MergeClass(HierarchyKind::Thesaurus, class, other_class),
        26 => Edit::SetNoun(new.into(), Some(Noun { classes: vec![class], frequency: random.f64() * 100.0 })),
        27 => {
            let design = Design { strata: Strata::Paradigm, ..Design::at_random(5, random.u32(..)) };
            let links = Population::Both.links(&rankings(lexicon, Scope::Stem), lexicon);
            Edit::PutSample(Box::new(links.draw(design, lexicon)))
        }
        28 if random.bool() => {
            let sample = random.choice(lexicon.samples())?.id.clone();
            Edit::NoteItem { sample, item: slot, annotator: random.choice(["one", "two"])?.into(), note: spelling }
        }
        28 => Edit::Annotate {
            sample: SampleId::default(),
            item: slot,
            annotator: new.as_str().into(),
            label: random.choice(Label::ALL),
            note: spelling,
        },
        29 => Edit::ApplySample(SampleId::default()),
        30 => {
            let problem = random.choice(problems(lexicon))?;
            crate::document::repair_edit(&random.choice(problem.repairs)?, lexicon).ok()?
        }
        38 | 39 => Edit::SetDetail(id, DetailValue::Status(FrameStatus::Approved)),
        40 => Edit::SetDetail(id, DetailValue::Status(random.choice(FrameStatus::ALL)?)),
        41 => comment(id.as_ref(), random.choice(["one", "two"])?, random.u8(1..9), texts.first()?),
        42 => set_cell(id.as_ref(), random.choice(["register", "style"])?, random.choice(["formal", "slang", ""])?),
        43 if random.u8(..3) == 0 => Edit::DeleteField("register".into()),
        43 => {
            let old = random.choice([None, Some("register".into()), Some("style".into())])?;
            Edit::PutField { old, field: closed_field("register", FieldLevel::Sense, &["formal", "poetic"]) }
        }
        44 => {
            let parts = lexicon.parts_of(&frame).into_iter();
            let (only_old, only_new) =
                parts.filter(|_| random.bool()).collect::<Vec<_>>().into_iter().partition(|_| random.bool());
            Edit::SplitSense { frame: id, new: new.as_str().into(), division: Division { only_old, only_new }.into() }
        }
        45 => {
            let other = any_frame(lexicon, random)?;
            let mapping = random_mapping(frame.arguments.len(), other.arguments.len(), random);
            Edit::MergeSenses { kept: id, other: other.id, mapping }
        }
        46 => {
            let markers = Vocabulary::Markers(lexicon.settings().main_language().code.clone());
            let vocabulary =
                random.choice([markers, Vocabulary::GlossLanguages, Vocabulary::Field("register".into())])?;
            let old = random.choice(lexicon.values_in_use(&vocabulary))?.value;
            Edit::Rename(Renaming { vocabulary, old, new: random.choice(["に", "en", "formal"])?.into() })
        }
        _ => random_decision(lexicon, random)?,
    })
}

pub fn edited(mut lexicon: Lexicon, edits: impl IntoIterator<Item = Edit>) -> Lexicon {
    for edit in edits {
        edit.apply(&mut lexicon).unwrap();
    }
    lexicon
}

/// The lexicon after `count` tries at a random edit.
pub fn at_random(mut lexicon: Lexicon, seed: u64, count: usize) -> Lexicon {
    let mut random = Rng::with_seed(seed);
    for _ in 0..count {
        if let Some(edit) = random_edit(&lexicon, &mut random) {
            // A refused edit changes nothing.
            let _ = edit.apply(&mut lexicon);
        }
    }
    lexicon
}

#[track_caller]
pub fn check_faults<T: std::fmt::Debug>(outcome: Result<T, crate::formats::Error>, expected: &[(usize, &str)]) {
    let error = outcome.unwrap_err();
    assert_eq!(error.diagnostics().len(), expected.len(), "{error}");
    for (fault, (line, cause)) in error.diagnostics().iter().zip(expected) {
        assert!(
            fault.line == Some(*line) && fault.cause.contains(cause),
            "wanted line {line} and “{cause}”, got {fault}"
        );
    }
}

/// A folder of the real data.
pub fn data(name: &str) -> std::path::PathBuf {
    crate::bench::data(name).unwrap()
}

/// A wordnet of five nouns and three verbs, with `zh.tab` and `uses.tsv` beside it.
pub fn small_wordnet() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        (
            "data.noun",
            "  1 licence\n00000001 03 n 01 entity 0 000 | all\n00000002 03 n 01 container 0 001 @ 00000001 n 0000 | holds\n\
            00000003 03 n 01 teapot 0 001 @ 00000002 n 0000 | for tea\n00000004 03 n 01 law 0 001 @ 00000001 n 0000 | a rule\n\
            00000005 03 n 01 by_law 0 001 @ 00000004 n 0000 | a local rule\n",
        ),
        (
            "index.noun",
            "container n 1 0 1 0 00000002\nteapot n 1 0 1 0 00000003\nlaw n 1 0 1 0 00000004\nby_law n 1 0 1 0 00000005\n",
        ),
        ("index.sense", "law%1:03:00:: 00000004 1 7\n"),
        (
            "data.verb",
            "00000001 30 v 01 change 0 000 01 + 08 00 | alter\n00000002 30 v 01 break 0 001 @ 00000001 v 0000 01 + 08 00 | smash\n\
            00000003 41 v 01 break 0 000 01 + 08 00 | violate\n",
        ),
        ("index.verb", "change v 1 0 1 0 00000001\nbreak v 2 0 2 0 00000002 00000003\n"),
        ("zh.tab", "# Chinese\n00000002-v\tcmn:lemma\t打+碎\n00000003-v\tcmn:lemma\t违反\n"),
        (
            "uses.tsv",
            "verb\tobject\tsynset\nbreak\tteapot\t00000002-v\nbreak\tcontainer\t00000002-v\nbreak\tlaw\t00000003-v\n",
        ),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

/// CoNLL-U from sentences whose words are `form[=lemma] UPOS head relation`, with commas between them.
///
/// A word may go on with its features, its enhanced heads and MISC. It may begin with its id, as `2-3` or `4.1`.
pub fn conllu(sentences: &[&str]) -> String {
    let mut text = String::new();
    for sentence in sentences {
        let mut number = 0;
        for word in sentence.split(", ") {
            let mut fields: Vec<&str> = word.split_whitespace().collect();
            let is_no_word = fields[0].starts_with(char::is_numeric) && fields[0].contains(['-', '.']);
            number += usize::from(!is_no_word);
            let id = if is_no_word { fields.remove(0).to_owned() } else { number.to_string() };

            fields.resize(7, "_");
            let [word, class, head, relation, features, enhanced, misc] = fields[..] else { unreachable!() };
            let (form, lemma) = word.split_once('=').unwrap_or((word, word));
            let (class, tag) = class.split_once('/').unwrap_or((class, "_"));
            text += &[&id, form, lemma, class, tag, features, head, relation, enhanced, misc].join("\t");
            text.push('\n');
        }
        text.push('\n');
    }
    text
}

pub fn parsed_clauses(sentences: &[&str]) -> Vec<crate::lexicon::Clause> {
    let source = Source::new("test.conllu", conllu(sentences));
    crate::formats::clauses::read(&source, &mut Report::default()).unwrap()
}
