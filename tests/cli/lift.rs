use super::*;

#[test]
fn a_lift_file_goes_into_a_zip_and_comes_back_from_it() {
    let desk = Desk::empty();
    let original = include_str!("../fixtures/dictionary.lift");
    desk.write("d.lift", original);
    desk.run("import --lift d.lift -o first.ron");
    desk.run("export first.ron --format lift -o d.zip");
    desk.run("import --lift d.zip -o second.ron");
    assert_eq!(desk.run("export second.ron --format lift"), original);
}

#[test]
fn an_export_names_what_it_leaves_behind() {
    let desk = Desk::empty();
    desk.write("lexicon.ron", include_str!("../fixtures/format-2.ron"));
    let mut program = std::process::Command::new(env!("CARGO_BIN_EXE_framewright"));
    let output = program.args(["export", "--format", "lift"]).arg(desk.path("lexicon.ron")).output().unwrap();

    let said = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success() && said.starts_with("LIFT does not carry 5 verdicts, 3 folds,"), "{said}");
}
