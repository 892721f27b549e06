use super::*;
use crate::hierarchy::Hierarchy;
use crate::testing::source;

const TAGGED: &str = "1: We took her aunt\n to the fair.\nENG : took her aunt to the fair\nCASE: SN<[we]> V<[take]> ON<her [aunt]>\n  PN<{to} the [fair]>\n\
    JAP : SN<[私たち]{は}> V<[連れて行く]>\n\n2: Take it off.\nCASE: IMV<[take]> ON<[it]> D<[off]>\nJAP: IMV<[脱ぐ]>\n";
const PARSED: &str = "# text = Take it to town\n1\tTake\ttake\tVERB\t_\tMood=Imp\t0\troot\t_\tSense=a|X=y\n2\tit\tit\tPRON\t_\t_\t1\tobj\t_\t_\n\
    3\tto\tto\tADP\t_\t_\t4\tcase\t_\t_\n4\ttown\ttown\tNOUN\t_\t_\t1\tobl\t_\t_\n";
const ARFF: &str =
    "% note\n@RELATION r\n@attribute 'a b' {x,'y, z'}\n@attribute class {p,q}\n@data\nx,q\n'y, z' , p % why\n?,p\n";

fn rows(text: &str, class: &str) -> Result<Vec<String>, Error> {
    let corpus = read(&source(text), &Roles { class: class.into(), ..Roles::default() }, &mut Report::default())?;
    let rows = corpus.cases.iter().map(|case| format!("{}: {} = {}", case.verb, join(&case.values, "/"), case.class));
    Ok([join(corpus.attributes.iter().map(|attribute| &attribute.name), "/")].into_iter().chain(rows).collect())
}

#[test]
fn each_format_gives_a_table() {
    assert_eq!(
        rows(TAGGED, "translation").unwrap(),
        ["category/SN/ON/PN/PNc/D", "take: V/we/aunt/to/fair/0 = 連れて行く", "take: IMV/0/it/0/0/off = 脱ぐ"]
    );
    assert_eq!(rows(PARSED, "sense").unwrap()[1], "take: IMV/0/it/0/0/to/town/0/0/0 = a");
    assert_eq!(rows(ARFF, "class").unwrap(), ["a b", "test: x = q", "test: y, z = p", "test: ? = p"]);
    assert_eq!(rows("Verb;ON;Class\ngo;;p\n", "class").unwrap(), ["ON", "go: ? = p"]);
}

fn corpus(text: &str, class: &str, ignored: &[&str]) -> Corpus {
    let roles = Roles { class: class.into(), by: None, ignored: ignored.iter().map(|&name| name.into()).collect() };
    read(&source(text), &roles, &mut Report::default()).unwrap()
}

fn tree(corpus: &Corpus) -> String {
    crate::trees::learn(corpus, &Hierarchy::default())[0].text(&Hierarchy::default())
}

fn arff(labels: &str, data: &str) -> String {
    format!("@relation r\n@attribute a {{{labels}}} % a {{comment}}\n@attribute class {{p,q}}\n@data\n{data}")
}

#[test]
fn arff_values_are_split_and_unescaped_as_weka_does() {
    let labels = r#"'x\ty' xty, "it's" 'it\'ll','\101\\', '5%{'"#;
    let data = "'x\\ty' p\nxty\tq\n\"it's\",,p\n\"it'll\",p,\n'A\\\\',p%why\n'5%{',q";
    assert_eq!(
        rows(&arff(labels, data), "class").unwrap()[1..],
        ["test: x\ty = p", "test: xty = q", "test: it's = p", "test: it'll = p", "test: A\\ = p", "test: 5%{ = q"]
    );
}

#[test]
fn a_quoted_question_mark_is_a_value_and_a_bare_one_is_missing() {
    let text = arff("'?',''", "'?',p\n'?',p\n'',q\n'',q\n?,q");
    assert_eq!(tree(&corpus(&text, "class", &[])), "a = ?: p (2.5/0.5)\na = : q (2.5)\n");
}

#[test]
fn a_row_counts_as_much_as_its_weight_and_keeps_it_in_the_file() {
    let weighted = corpus(&arff("x,y", "x,p,{3}\ny,q {2.5}\ny,p,{0}\nx,q"), "class", &[]);
    assert_eq!(tree(&weighted), "a = x: p (4.0/1.0)\na = y: q (2.5)\n");

    let saved = [1, 3].map(|row| ron::to_string(&weighted.cases[row]).unwrap());
    assert!(saved[0].ends_with("weight:2.5)") && !saved[1].contains("weight"), "{saved:?}");
    assert_eq!(ron::from_str::<CorpusRow>(&saved[0]).unwrap(), weighted.cases[1]);
    assert!(ron::from_str::<CorpusRow>(&saved[0].replace("2.5", "NaN")).is_err());
}

#[test]
fn a_sparse_row_has_the_first_value_of_what_it_leaves_out() {
    let text = arff("x,y", "{}\n{1 q}\n{0 y, 1 q}, {2}\n{0 ?}");
    assert_eq!(rows(&text, "class").unwrap()[1..], ["test: x = p", "test: x = q", "test: y = q", "test: ? = p"]);
    assert_eq!(f64::from(corpus(&text, "class", &[]).cases[2].weight), 2.0);
}

#[test]
fn columns_that_are_not_nominal_can_be_ignored() {
    let text = "@relation r\n@attribute id INTEGER [0,9]\n@attribute day date 'yyyy-MM-dd HH'\n\
        @attribute bag relational\n@attribute inner numeric\n@end bag\n@attribute a {x}\n@attribute class {p}\n\
        @data\n1,'2024-03-01 09',\"1\\n2\",x,p";
    assert_eq!(corpus(text, "class", &["id", "day", "bag"]).cases[0].values, ["x"]);

    let refusal = rows(text, "class").unwrap_err();
    assert!(refusal.diagnostics()[1].to_string().contains("line 3: the attribute “day” is not nominal"));
    assert!(refusal.to_string().ends_with("Name it among the columns to ignore"));
}

#[test]
fn a_subtype_counts_as_its_relation_and_an_argument_comes_before_an_adjunct() {
    let words = [
        "1 plan plan NOUN _ _ 4 nsubj:outer _ _",
        "2 Kim Kim PROPN _ _ 4 nsubj:pass _ _",
        "3 is be AUX _ _ 4 aux:pass _ _",
        "4 counted count VERB _ _ 0 root _ Sense=rely",
        "5 in in ADP _ _ 6 case _ _",
        "6 May May NOUN _ _ 4 obl _ _",
        "7 among among ADP _ _ 8 case:loc _ _",
        "8 friends friend NOUN _ _ 4 obl:arg _ _",
    ];
    let text = words.join("\n").replace(' ', "\t");
    assert_eq!(rows(&text, "Sense").unwrap()[1], "count: PASV/kim/0/0/0/among/friend/be/0/0 = rely");
}

#[test]
fn the_class_may_be_a_column_of_a_plus_file() {
    let text = "# global.columns = ID LEMMA HEAD DEPREL MY:SENSE\n1\ttake\t0\troot\tride\n2\tbus\t1\tobj\t*\n";
    assert_eq!(rows(text, "MY:SENSE").unwrap()[1..], ["take: V/0/bus/0/0/0/0/0/0/0 = ride"]);
}

#[test]
fn a_fault_is_reported_by_line() {
    for (text, class, message) in [
        (TAGGED.replace("[fair]", "[fair"), "translation", "line 5: “[” is not closed"),
        (TAGGED.replace("[aunt]>", "[aunt]"), "translation", "line 4: “<” is not closed"),
        (TAGGED.replace("[off]", "off]"), "translation", "line 9: “]” has no bracket"),
        (TAGGED.replace("JAP: IMV<[脱ぐ]>", ""), "translation", "line 9: no JAP line"),
        (PARSED.replace("\tobj\t_", "\tobj"), "sense", "line 3: a word has 10 fields"),
        (PARSED.into(), "class", "line 1: no word has the field “class=”"),
        (ARFF.replace("x,q", "x"), "class", "line 6: the row has 1 value but"),
        (ARFF.replace("x,q", "w,q"), "class", "line 6: “w” is not a declared value"),
        (ARFF.replace("{p,q}", "real"), "class", "line 4: the attribute “class” is not nominal"),
        (arff("x", "'?',p"), "class", "line 5: “'?'” is not a declared value"),
        (arff("x", "'x,p"), "class", "line 5: a quotation mark is not closed"),
        (arff("x,x", "x,p"), "class", "line 2: the value “x” is listed twice"),
        (arff("x", "x,p,{-1}"), "class", "line 5: a row's weight is between 0 and a billion"),
        (arff("x", "x,p,{heavy}"), "class", "line 5: the weight “heavy” is not a number"),
        (arff("x", "{1 p, 0 x}"), "class", "line 5: “0” is not the index of a later attribute"),
        (ARFF.into(), "sense", "line 2: there is no column “sense”"),
        ("class,a,b\np,x,y\nq,x\n".into(), "class", "line 3: the row has 2 cells"),
        ("a,b\nx,y\n".into(), "class", "line 1: there is no column “class”. The columns are: a, b"),
    ] {
        let error = rows(&text, class).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn the_samples_table_is_that_of_its_tagged_corpus() {
    let roles = Roles { class: "translation".into(), ..Roles::default() };
    let tagged =
        read(&source(include_str!("../../../sample_lexicons/corpus.txt")), &roles, &mut Report::default()).unwrap();
    assert!(tagged.cases.len() >= 200 && tagged.cases == crate::formats::sample().corpus().cases);
}
