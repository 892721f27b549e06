use crate::formats::{SAMPLE, native, sample};
use crate::lexicon::*;
use crate::testing::*;

const VERSION_1: &str = include_str!("../../../tests/fixtures/format-1.ron");
const VERSION_2: &str = include_str!("../../../tests/fixtures/format-2.ron");

#[test]
fn one_edit_changes_one_line() {
    let mut sample = sample();
    Edit::SetArgument("akeru-1".into(), 1, ArgumentValue::Fillers(vec!["窓".into()])).apply(&mut sample).unwrap();
    assert_eq!(native::write(&sample).lines().zip(SAMPLE.lines()).filter(|(new, old)| new != old).count(), 1);
}

#[test]
fn a_file_of_format_1_opens_whole() {
    let lexicon = native::read("format-1.ron".as_ref(), VERSION_1.as_bytes()).unwrap();
    let current = format!("format: {},", native::FORMAT_VERSION);
    assert_eq!(native::write(&lexicon), VERSION_1.replace("format: 1,", &current));
    let derived = lexicon.frame(&"aku".into()).unwrap();
    assert_eq!((derived.name(), &derived.details.attributes[..]), ("開く (が)".to_owned(), &["change".into()][..]));
    assert!(derived.arguments[0].fillers.is_empty() && derived.arguments[0].restrictions.len() == 2);
}

#[test]
fn a_file_of_format_2_opens_whole() {
    let lexicon = native::read("format-2.ron".as_ref(), VERSION_2.as_bytes()).unwrap();
    let current = format!("format: {},", native::FORMAT_VERSION);
    assert_eq!(native::write(&lexicon), VERSION_2.replace("format: 2,", &current));
    let noun = lexicon.frame(&"ame".into()).unwrap();
    assert_eq!(noun.details.translations, [Gloss::from("rainfall"), Gloss::new("lluvia", "es")]);
    assert_eq!(lexicon.settings().part_of_speech(&noun), PartOfSpeech::Noun);

    let misspelt = VERSION_2.replace("source: \"p. 4", "sorce: \"p. 4");
    let line = misspelt.lines().position(|line| line.contains("sorce")).unwrap() + 1;
    check_faults(native::read("x".as_ref(), misspelt.as_bytes()), &[(line, "sorce")]);
}

#[test]
fn cycles_and_unsound_added_or_merged_arguments_are_refused_by_line() {
    let check = |from: &str, to: &str, faults: &[(&str, &str)]| {
        let text = VERSION_2.replacen(from, to, 1);
        let line = |id| text.lines().position(|line| line.contains(&format!("(id: \"{id}\""))).unwrap() + 1;
        let faults: Vec<_> = faults.iter().map(|&(id, cause)| (line(id), cause)).collect();
        check_faults(native::read("broken.ron".as_ref(), text.as_bytes()), &faults);
    };
    check("merged_with: [1]", "merged_with: [2]", &[("akaseru-2", "different argument")]);
    check("merged_with: [1]", "merged_with: [3]", &[("akaseru-2", "different argument")]);
    check("(added:", "(from: 1, added:", &[("akaseru", "either `from`")]);
    check("(from: 2, merged_with", "(merged_with", &[("akaseru-2", "either `from`")]);
    let cycle = [("akaseru", "derives from “akaseru-2”, which derives from “akaseru”"), ("akaseru-2", "cycle")];
    check("base: \"aku\", arguments", "base: \"akaseru-2\", arguments", &cycle);
}

#[test]
fn broken_lexicon_files_are_refused_by_line() {
    let check = |from: &str, to: &str, at: &str, cause: &str| {
        let text = VERSION_1.replacen(from, to, 1);
        let line = text.lines().position(|line| line.contains(at)).unwrap() + 1;
        check_faults(native::read("broken.ron".as_ref(), text.as_bytes()), &[(line, cause)]);
    };
    check("format: 1,", "format: 99,\n  novelty: 1,", "format", "newer Framewright");
    check("reading:", "raeding:", "raeding", "raeding");
    check("Sense(id: \"akeru\",", "Sense(id: \"akeru\"", "Sense(id: \"akeru\"", "comma");
    check("base: \"akeru\"", "base: \"gone\"", "gone", "not in the lexicon");
    check("base: \"akeru\"", "base: \"aku\"", "Alternation(", "form a cycle");
    check("(from: 2", "(from: 7", "Alternation(", "different argument");
    check("Sense(id: \"furu\"", "Sense(id: \"akeru\" ", "\"akeru\" ", "two frames");
    check("is_a: [\"thing\"]", "is_a: [\"door\"]", "id: \"building\"", "cycle");
    check("frequency: 2.5", "frequency: -2.5", "-2.5", "not a frequency");
    check("\"door&!building\"", "\"door&\"", "door&", "a class is missing");
    check("  words: [", "<<<<<<< ours\n  words: [", "<<<", "conflict marks");
}
