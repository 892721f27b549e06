use super::*;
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
