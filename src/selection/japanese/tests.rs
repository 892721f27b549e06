use crate::formats::sample;
use crate::import::ipadic::tests::installed;
use crate::lexicon::{Clause, Lexicon, Phrase, Relation, TestSentence};
use crate::selection::tests::best_in;
use crate::selection::{Selector, Sentence, draft};
use crate::testing::lexicon;
use crate::text::join;
use std::sync::LazyLock;

fn analysing(lexicon: &Lexicon) -> Selector {
    Selector::with_dictionary(lexicon, Some(&installed())).unwrap()
}

static SAMPLE: LazyLock<Selector> = LazyLock::new(|| analysing(&sample()));

static SMALL: LazyLock<Selector> = LazyLock::new(|| {
    analysing(&lexicon(&[
        "write 書く が:person を:object",
        "lend 貸す が:person を:object に:person",
        "open 開く が:object",
        "do する が を",
        "eat 食べる が:person を:food",
        "hold 含む が を",
        "held 含まれる が に",
        "break 壊れる が",
    ]))
});

fn sentence(selector: &Selector, text: &str) -> Sentence {
    selector.reader().read(text).pop().unwrap()
}

/// Each clause as its phrases and its verb. An adjunct is in brackets.
#[track_caller]
fn check_clauses(text: &str, expected: &[&str]) {
    let describe = |clause: &Clause| {
        let phrase =
            |own: &Phrase| if own.relation == Relation::Adjunct { format!("({})", own.text()) } else { own.text() };
        let bare = clause.bare_adjuncts.iter().map(|adjunct| format!("({adjunct})"));
        join(bare.chain(clause.phrases.iter().map(phrase)).chain([clause.verb().to_owned()]), " ")
    };
    let clauses: Vec<_> = sentence(&SMALL, text).clauses.iter().map(|part| describe(&part.clause)).collect();
    assert_eq!(clauses, expected, "{text}");
}

fn predicate(clause: &Clause) -> String {
    join([clause.verb()].into_iter().chain(clause.auxiliaries.iter().map(|auxiliary| auxiliary.name())), " ")
}

#[test]
fn each_phrase_goes_to_its_own_predicate() {
    check_clauses("姉は手紙を書いて、駅へ走った。", &["姉-は 手紙-を 書く", "姉-は 駅-へ 走る"]);
    check_clauses("風が吹いたので、弟は窓を閉めた。", &["風-が 吹く", "弟-は 窓-を 閉める"]);
    check_clauses("兄は歌い、妹は踊った。", &["兄-は 歌う", "妹-は 踊る"]);
    check_clauses("母は弟が勝ったと思った。", &["弟-が 勝つ", "母-は 勝った-と 思う"]);
    check_clauses("母は「空は青い。」と言った。", &["空-は 青い", "母-は 青い-と 言う"]);
    check_clauses("私は父が書いた本を売った。", &["父-が 本 書く", "私-は 本-を 売る"]);
    check_clauses("人に壊れた時計を貸した。", &["時計 壊れる", "人-に 時計-を 貸す"]);
    check_clauses("私は鳥が飛ぶのを見た。", &["鳥-が 飛ぶ", "私-は 飛ぶの-を 見る"]);
    check_clauses("彼は医者で、小説も書く。", &["彼-は 医者だ", "彼-は 小説-も 書く"]);
    check_clauses("駅へ本を借りに行った。", &["本-を 借りる", "駅-へ 行く"]);
    check_clauses("母は人に手紙を書くように頼んだ。", &["手紙-を 書く", "母-は 人-に 頼む"]);
    check_clauses("人の書いた本を売る。", &["人-が 本 書く", "本-を 売る"]);
    check_clauses("パンを焼き、食べた。", &["パン-を 焼く", "パン-を 食べる"]);
    check_clauses("人は空は青いと言った。", &["空-は 青い", "人-は 青い-と 言う"]);
    check_clauses("ここで、名前を書く必要がある。", &["ここ-で 名前-を 書く", "必要-が ある"]);
    check_clauses("子が生まれ,町が栄える。", &["子-が 生まれる", "町-が 栄える"]);
    check_clauses("象は鼻が長くて、耳が大きい。", &["象-は 鼻-が 長い", "象-は 耳-が 大きい"]);
    check_clauses("町は静かで明るい。", &["町-は 静かだ", "町-は 明るい"]);
    check_clauses("東に山、西に海がある。", &["西-に 海-が ある"]);
}

#[test]
fn nouns_keep_their_modifiers_and_adjuncts_are_told_from_arguments() {
    check_clauses("兄と姉が白い紙や古い本を貸した。", &["兄と姉-が 白い紙や古い本-を 貸す"]);
    check_clauses("兄も姉も走った。", &["兄も姉-も 走る"]);
    check_clauses("田中さんと駅で会った。", &["田中さん-と 駅-で 会う"]);
    check_clauses("姉と一緒に机に新しい花を飾った。", &["(一緒に) 姉-と 机-に 新しい花-を 飾る"]);
    check_clauses("パンが多く残った。", &["(多く) パン-が 残る"]);
    check_clauses("｜吾輩《わがはい》は［＃傍点］走る。", &["吾輩-は 走る"]);
    check_clauses("現在は手紙を三通も書く。", &["(三通も) (現在-は) 手紙-を 書く"]);
    check_clauses("姉が先生に話しを聞いた。", &["姉-が 先生-に 話し-を 聞く"]);
    check_clauses("昨夜手紙を二通書いた。", &["(昨夜) (二通) 手紙-を 書く"]);
    check_clauses("1990年に先生に本を貸した。", &["(1990年-に) 先生-に 本-を 貸す"]);
    check_clauses("記者として戦争について本などを書いた。", &["記者-として 戦争-について 本-などを 書く"]);
    check_clauses("NASA（米国の機関）が『星を継ぐ』を1,200人に貸した。", &["NASA-が 星を継ぐ-を 1,200人-に 貸す"]);
}

#[test]
fn a_predicate_is_read_whole() {
    for (text, expected) in [
        ("手紙を書いていませんでした", "書く"),
        ("手紙を書かなければならない", "書く"),
        ("手紙を書き始めたのかもしれない", "書く"),
        ("手紙を書いたことがある", "書く"),
        ("手紙を書いたほうがいい", "書く"),
        ("手紙を書きたくありません", "書く tai"),
        ("手紙を書いてます", "書く"),
        ("手紙をお書きになる", "書く"),
        ("本をお貸しします", "貸す"),
        ("パンを召し上がった", "食べる"),
        ("結果をご報告いたします", "報告する"),
        ("手紙が書ける", "書く dekiru"),
        ("海で泳げる", "泳ぐ dekiru"),
        ("結果を報告できる", "報告する dekiru"),
        ("手紙を書くことはできない", "書く koto-ga-dekiru"),
        ("手紙を書かされた", "書く saseru rareru"),
        ("手紙を書きたがっている", "書く tai garu"),
        ("手紙を書かせていただく", "書く saseru te-morau"),
        ("手紙を書いてくださった", "書く te-kureru"),
        ("本を貸してやる", "貸す te-ageru"),
        ("名前が書いてある", "書く te-aru"),
        ("塩が含まれる", "含む rareru"),
        ("彼が書いたとされる", "書く"),
    ] {
        assert_eq!(predicate(&SMALL.parse(text)), expected, "{text}");
    }
}

#[test]
fn a_verb_that_the_lexicon_lacks_gets_no_other_verbs_frame() {
    for (text, verb) in [
        ("母が安心した", "安心する"),
        ("戸を開けた", "開ける"),
        ("紙に書き込んだ", "書き込む"),
        ("海に接している", "接する"),
        ("駅で待たされた", "待つ"),
        ("石が動かされた", "動かす"),
        ("頭を掻いた", "掻く"),
    ] {
        assert_eq!(best_in(&SMALL, text), format!("The lexicon has no frame for “{verb}”."));
    }
    assert_eq!(best_in(&SMALL, "これは机です"), "Its predicate, “机だ”, is a noun.");
}

#[test]
fn the_entry_drafted_from_a_potential_is_active() {
    let mut lexicon = SMALL.lexicon.clone();
    let selection = SMALL.read("人は1990年に村のパンが作れた", "", false);
    draft(&selection.clause, "new".into(), &lexicon).apply(&mut lexicon).unwrap();
    assert_eq!(lexicon.frame(&"new".into()).unwrap().name(), "作る (が を)");
    assert_eq!(crate::testing::restrictions(&lexicon, "new", 1), "food");
}

#[test]
fn voice_puts_each_noun_in_its_own_slot() {
    for (text, slots) in [
        ("私は先生に本を貸してもらった", [None, Some(0), Some(1)].as_slice()),
        ("先生は私に本を貸してくれた", &[Some(0), Some(2), Some(1)]),
        ("私は手紙が書ける", &[Some(0), Some(1)]),
        ("私はパンが食べたい", &[Some(0), Some(1)]),
        ("私は魚が食べられる", &[Some(0), Some(1)]),
        ("手紙が書かれる", &[Some(1)]),
    ] {
        let selection = SMALL.read(text, "", false);
        let best = selection.fit().unwrap();
        let found: Vec<_> = (0..slots.len()).map(|place| best.slot(place).unwrap().source).collect();
        assert_eq!(found, slots, "{text}: {}", best.frame.voice());
    }
}

#[test]
fn rareru_is_honorific_where_nothing_can_have_befallen_the_subject() {
    let selector = analysing(&lexicon(&["a 帰る が:person に:place", "c 泣く が:person"]));
    let voice = |text| selector.read(text, "", false).fit().unwrap().frame.voice();
    assert_eq!(["人は帰られた", "人は子に泣かれた"].map(voice), ["Honorific", "Indirect passive"]);
}

#[test]
fn he_fills_a_slot_that_lists_only_ni() {
    let selector = Selector::new(&lexicon(&["a 行く が に"]));
    let slots = |text| {
        let selection = selector.read(text, "", false);
        let best = selection.fit().unwrap();
        Vec::from_iter((0..best.placements.len()).map(|place| best.slot(place).and_then(|slot| slot.source)))
    };
    assert_eq!(slots("町-へ 行く"), [Some(1)]);
    assert_eq!(slots("町-へ 見物-に 行く"), [None, Some(1)]);
}

#[test]
fn a_line_with_no_stop_is_cut_before_it_grows_too_long() {
    let line = "「".to_owned() + &"パンを食べて、".repeat(200) + "」";
    let read = super::syntax::sentences(&line);
    assert_eq!((read.len(), read.concat()), (3, line.clone()));
}

#[test]
fn a_table_of_codes_from_before_te_morau_borrows_the_built_in_ones() {
    let mut lexicon = SMALL.lexicon.clone();
    let mut grammar = lexicon.grammar().clone();
    grammar.permutations = Some(super::permutations(&lexicon)[..8].to_vec());
    crate::lexicon::Edit::SetGrammar(Box::new(grammar)).apply(&mut lexicon).unwrap();
    let selection = Selector::new(&lexicon).read("人に書いてもらう", "", false);
    assert_eq!(selection.fit().unwrap().frame.voice(), "Favour received");
}

#[test]
fn the_lexicons_own_words_are_a_user_dictionary() {
    let text = "弟がその店をぐぐらなかった";
    assert_ne!(SMALL.parse(text).verb(), "ぐぐる");
    assert_eq!(best_in(&analysing(&lexicon(&["a ぐぐる が を"])), text), "a active: その店を 弟が");

    let selector = analysing(&lexicon(&["a 限りない が", "b 一方的だ が", "c 忘れ難い が", "d 忘れる が を"]));
    let verbs =
        ["夢が限りなかった", "話が一方的だった", "旅は忘れ難い"].map(|text| selector.parse(text).verb().to_owned());
    assert_eq!(verbs, ["限りない", "一方的だ", "忘れ難い"]);
}

#[test]
fn a_correction_leaves_the_predicate_as_it_was_read() {
    let text = "Visual Studioが箱に含まれて、壊れた";
    let mut read = sentence(&SMALL, text);
    let box_phrase = read.clauses[0].clause.phrases.last().unwrap().clone();
    let segmentation = read.without_phrase(0, &box_phrase);
    assert_eq!(segmentation, "Visual Studio-が 含まれて");

    read.replace(0, SMALL.parse_segmentation(&segmentation));
    let selection = SMALL.readings(read.clauses[0].clause.clone(), false);
    assert_eq!(
        (predicate(&selection.clause), selection.clause.segmentation()),
        ("含む rareru".into(), segmentation.clone())
    );
    assert!(SMALL.passes(&selection.as_test(&selection.readings[0], &segmentation)));
}

#[test]
fn a_text_is_cut_into_sentences_outside_brackets() {
    let read = SMALL
        .reader()
        .read("書いた。「貸す。返す。」と言った！\n\nX-ga Y-wo kaku.\nYahoo!が開く\n「貸すの？」「貸す。」");
    let texts: Vec<_> = read.iter().map(|sentence| sentence.text.as_str()).collect();
    assert_eq!(
        texts,
        ["書いた。", "「貸す。返す。」と言った！", "X-ga Y-wo kaku.", "Yahoo!が開く", "「貸すの？」", "「貸す。」"]
    );
}

#[test]
fn tests_that_were_kept_with_no_dictionary_pass_with_one() {
    for test in &SAMPLE.lexicon.grammar().tests {
        assert!(SAMPLE.passes(test), "{}: {}", test.text, best_in(&SAMPLE, &test.text));
    }
    let old = include_bytes!("../../../tests/fixtures/format-1.ron");
    let old = crate::formats::native::read("format-1.ron".as_ref(), old).unwrap();
    let test = &old.grammar().tests[0];
    assert_eq!(best_in(&analysing(&old), &test.segmentation), best_in(&Selector::new(&old), &test.segmentation));
    assert_eq!(analysing(&old).passes(test), Selector::new(&old).passes(test));

    let cases = vec!["が".into(), "に".into()];
    assert!(SMALL.passes(&TestSentence {
        text: "塩が水に含まれる".into(),
        frame: "held".into(),
        cases,
        ..TestSentence::default()
    }));
}

/// The verb, the voice and the cases of its main clause, with a lexicon that has hardly any of the verbs.
#[test]
fn the_textbook_sentences_are_read_and_their_segmentations_read_back() {
    let selector = analysing(&lexicon(&["a 食べる が を", "b 見る が を"]));
    let first = include_str!("../../../tests/fixtures/textbook-sentences.tsv");
    let second = include_str!("../../../tests/fixtures/textbook-sentences-2.tsv");
    for row in first.lines().skip(1).chain(second.lines().skip(1)) {
        let [text, verb, voice, arguments] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let selection = selector.read(text, "", false);
        let clause = &selection.clause;
        assert_eq!(predicate(clause).replace("te-", ""), format!("{verb} {voice}").trim(), "{text}");

        let nouns = clause
            .phrases
            .iter()
            .zip(selection.cases())
            .filter(|(phrase, _)| phrase.kind != crate::lexicon::NounKind::Clause);
        assert_eq!(join(nouns.map(|(phrase, case)| format!("{}={case}", phrase.noun)), " "), arguments, "{text}");

        for part in sentence(&selector, text).clauses {
            let again = selector.parse_segmentation(&part.clause.segmentation());
            assert_eq!(
                (predicate(&again), again.segmentation()),
                (predicate(&part.clause), part.clause.segmentation())
            );
        }
    }
}

proptest::proptest! {
    #![proptest_config(crate::testing::seeded(400))]
    #[test]
    fn any_text_gives_clauses_whose_spans_are_in_it(
        text in "(食べ|書い|られ|させ|る|た|て|いる|の|は|が|を|に|と|で|ある|し|お|パン|勉強|静か|な|として|による|など|とても|的|、|「|」|（|）|-| |\n|。|X|1|\\PC){0,16}"
    ) {
        for sentence in SAMPLE.reader().read(&text) {
            for part in &sentence.clauses {
                let clause = &part.clause;
                for span in clause.phrases.iter().map(|phrase| phrase.span).chain([clause.span]) {
                    assert!(sentence.text.get(span.range()).is_some());
                }
                assert_eq!(SAMPLE.readings(clause.clone(), false).cases().len(), clause.phrases.len());
                assert!(sentence.place_of(&SAMPLE.parse_segmentation(&clause.segmentation())) < sentence.clauses.len());
            }
        }
    }
}
