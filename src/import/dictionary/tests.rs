use super::*;
use crate::formats::Diagnostic;
use crate::formats::table::Delimiter;
use crate::lexicon::Obligatoriness;
use crate::testing::flat;

/// Files in a folder, and a request to import them.
struct Files {
    folder: tempfile::TempDir,
    request: Request,
    report: Report,
}

impl Files {
    fn new(frames: impl AsRef<[u8]>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("frames"), frames).unwrap();
        Self { request: Request::new(&SOURCE, folder.path().join("frames")), folder, report: Report::default() }
    }

    fn with(mut self, input: &Input, text: &str) -> Self {
        std::fs::write(self.folder.path().join(input.flag), text).unwrap();
        self.request.give(input, self.folder.path().join(input.flag));
        self
    }

    fn guessed(mut self) -> Self {
        self.request.options.columns = Some(Survey::new(&self.request).unwrap().guess);
        self
    }

    fn skipping(mut self) -> Self {
        self.request.options.skips_bad_rows = true;
        self
    }

    fn import(&mut self) -> Result<Lexicon, Error> {
        self.request.run(&mut self.report)
    }

    fn names(&mut self) -> Vec<String> {
        self.import().unwrap().frames().map(|frame| format!("{} {}", frame.id, frame.name())).collect()
    }

    fn warnings(&self, about: &str) -> Vec<(usize, &str)> {
        let found = self.report.warnings.iter().filter(|warning| warning.cause.contains(about));
        found.map(|warning| (warning.line.unwrap_or(0), warning.cause.as_str())).collect()
    }
}

fn lines(diagnostics: &[Diagnostic]) -> Vec<usize> {
    diagnostics.iter().map(|fault| fault.line.unwrap()).collect()
}

const WIDE_MAP: &str = r#"(columns: [(heading: "X", field: "markers", slot: 1), (heading: "Y", field: "markers", slot: 2),
    (heading: "why", field: "role", slot: 2)])"#;

#[test]
fn unfinished_rows_are_left_out_with_one_warning_in_every_layout() {
    let mut wide = Files::new("no\tverb\tX\tY\twhy\n1\tsehen\tnom\tacc\t\n2\t\t\t\t\n3\thelfen\tnom\tdat\t\n")
        .with(&COLUMNS, WIDE_MAP);
    assert_eq!(wide.names(), ["f1 sehen (nom acc)", "f2 helfen (nom dat)"]);
    assert_eq!(
        wide.warnings("unfinished"),
        [(3, "the row has no verb and no markers, so it was left out as unfinished")]
    );

    let mut with_role = Files::new("verb\tX\tY\twhy\n\t\t\tto do\nsehen\tnom\tacc\t\n").with(&COLUMNS, WIDE_MAP);
    assert_eq!(with_role.names(), ["f1 sehen (nom acc)"]);

    let mut long = Files::new("frame,verb,markers,note\na,gehen,nom,\nb,,,later\nc\n,,,ask\na,,nach,\n");
    assert_eq!(long.names(), ["a gehen (nom nach)"]);
    assert_eq!(
        long.warnings("unfinished"),
        [(3, "3 rows have no verb and no markers, so they were left out as unfinished: lines 3 to 5")]
    );

    let mut one_cell = Files::new("frame,verb,arguments\na,,\nb,gehen,nom\n");
    assert_eq!(one_cell.names(), ["b gehen (nom)"]);
    assert_eq!(one_cell.warnings("unfinished").len(), 1);
}

#[test]
fn unfinished_rows_of_the_thesaurus_and_the_nouns_are_left_out_too() {
    let mut files = Files::new("frame,verb,markers\na,gehen,nom\n")
        .with(&THESAURUS, "id,parents,gloss\nall,,\n,,more to come\n")
        .with(&NOUNS, "noun,classes,frequency\n,,3\nHund,all,1\n");
    let lexicon = files.import().unwrap();
    assert_eq!((lexicon.thesaurus().classes.len(), lexicon.thesaurus().nouns.len()), (1, 1));
    assert_eq!(files.warnings("unfinished").iter().map(|warning| warning.0).collect::<Vec<_>>(), [3, 2]);
}

#[test]
fn a_marker_with_no_verb_is_a_fault_and_no_placeholder() {
    let error = Files::new("verb\tX\tY\twhy\n\tnom\t\t\n").with(&COLUMNS, WIDE_MAP).import().unwrap_err();
    assert!(error.to_string().ends_with("line 2: the “verb” cell is empty"), "{error}");
}

const FAULTY: &str = "frame,verb,slot,markers,restrictions\n\
    a,sehen,1,nom,\na,sehen,two,acc,\n\
    b,gehen,1,nom,animal\n\
    c,geben,1,nom,\nc,geben,2,acc,,surplus\n\
    d,\"bellen,1,nom,\n\
    e,miauen,1,nom,cat\n";

const FAULTY_CLASSES: &str = "id,parents\nanimal,\npet,nothing\ncat,pet\n";

#[test]
fn bad_rows_refuse_a_table_unless_they_are_to_be_left_out() {
    assert_eq!(lines(Files::new(FAULTY).import().unwrap_err().diagnostics()), [3, 6, 7]);

    let mut files = Files::new(FAULTY).skipping();
    assert_eq!(files.names(), ["b gehen (nom)", "e miauen (nom)"]);
    assert_eq!(lines(&files.report.bad_rows.diagnostics()), [2, 3, 5, 6, 7]);
    let listed = files.report.bad_rows.text(Delimiter::Tab);
    assert!(listed.contains("frames\t2\tit is a slot of the same frame as line 3\ta\tsehen\t1\tnom\t\n"), "{listed}");
}

#[test]
fn rows_that_rest_on_a_row_that_is_left_out_go_too_and_are_listed() {
    let mut files = Files::new(FAULTY).with(&THESAURUS, FAULTY_CLASSES).skipping();
    assert_eq!(files.names(), ["b gehen (nom)"]);
    assert_eq!(lines(&files.report.bad_rows.diagnostics()), [2, 3, 5, 6, 7, 8, 3, 4]);
}

#[test]
fn leaving_rows_out_mends_neither_a_header_nor_a_table_of_bad_rows() {
    for (table, cause) in [
        ("frame,verb,markers,Verb\na,b,c,d\n", "two columns"),
        ("frame,verb\na,b\n", "no column"),
        ("frame,verb,markers\na,,nom\n", "“verb” cell is empty"),
    ] {
        assert!(Files::new(table).skipping().import().unwrap_err().to_string().contains(cause), "{table}");
    }
}

#[test]
fn numbers_may_be_written_as_a_spreadsheet_writes_them() {
    let table = "frame;verb;slot;markers;frame.frequency;obligatory\na;gehen;2E+00;nach;35,0;0.0\na;gehen;１;nom;;1\n";
    let frame = Files::new(table).import().unwrap().frames().next().unwrap();
    assert_eq!((frame.name().as_str(), frame.details.frequency), ("gehen (nom nach)", 35));
    assert_eq!(frame.arguments[1].obligatory, Obligatoriness::Optional);
}

const VALLEX: &str = "LEMMA\tFRAME\ndávat\tACT(1;obl) PAT(4;obl) ADDR(3,pro+4;opt)\njít\tACT(1;obl) DIR3(;typ)\n";

const VALLEX_FLAT: &str = "frame\tverb\tmarkers\tslot\trole\tobligatory\ttypical\n\
    f1\tdávat\t1\t1\tACT\tyes\t\nf1\tdávat\t4\t2\tPAT\tyes\t\nf1\tdávat\t3|pro+4\t3\tADDR\tno\t\n\
    f2\tjít\t1\t1\tACT\tyes\t\nf2\tjít\t(unmarked)\t2\tDIR3\tno\tyes\n";

#[test]
fn a_frame_in_one_cell_is_read_by_its_heading_by_a_mapping_or_by_a_guess() {
    let mapped =
        |field| format!(r#"(columns: [(heading: "LEMMA", field: "verb"), (heading: "FRAME", field: "{field}")])"#);
    for mut files in [
        Files::new(VALLEX.replace("LEMMA\tFRAME", "verb\targuments")),
        Files::new(VALLEX).with(&COLUMNS, &mapped("arguments")),
        Files::new(VALLEX).with(&COLUMNS, &mapped("markers")),
        Files::new(VALLEX).guessed(),
    ] {
        let lexicon = files.import().unwrap();
        assert_eq!(flat(&lexicon), VALLEX_FLAT);
        assert_eq!(lexicon.settings().main_language().name, "undetermined");
        assert_eq!(files.warnings("undetermined").len(), 1);
    }
    assert_eq!(flat(&Files::new(VALLEX_FLAT).import().unwrap()), VALLEX_FLAT);
}

#[test]
fn plain_markers_in_one_cell_keep_their_ids_and_their_other_columns() {
    let mut files = Files::new("frame,verb,arguments,examples\nw,warten,nom auf+acc,Bus\nr,regnen,,\nw2,warten,nom,\n");
    assert_eq!(files.names(), ["w warten (nom auf+acc)", "w2 warten (nom)", "r regnen"]);
    assert_eq!(files.import().unwrap().frame(&"w".into()).unwrap().details.other["examples of the frame"], "Bus");
    assert_eq!(files.warnings("empty frame")[0].0, 3);

    assert_eq!(
        Files::new("Lemma,Frame\nwarten,nom auf+acc\nwarten,nom\n").guessed().names(),
        ["f1 warten (nom auf+acc)", "f2 warten (nom)"]
    );
    let error = Files::new("verb,arguments\ndát,ACT(1\n").import().unwrap_err();
    assert!(error.to_string().contains("line 2: the arguments “ACT(1” cannot be read"), "{error}");
}

#[test]
fn a_column_called_arguments_beside_markers_is_the_users_own() {
    let table = "frame\tverb\tmarkers\targuments\na\tgehen\tin front of\t1\n";
    assert_eq!(flat(&Files::new(table).import().unwrap()), table);
}

#[test]
fn a_verb_on_the_first_row_alone_holds_for_its_frame() {
    let mut files = Files::new("Lemma,Case\nsehen,nom\n,acc\ngehen,nom\ngehen,nom\n").guessed();
    assert_eq!(files.names(), ["f1 sehen (nom acc)", "f2 gehen (nom)", "f3 gehen (nom)"]);
}

#[test]
fn a_guessed_language_is_told_and_a_named_one_is_taken() {
    let mut guessed = Files::new("verb,arguments\nbreak,subject object\n");
    assert_eq!(guessed.import().unwrap().settings().main_language().name, "English");
    assert_eq!(guessed.report.guesses, ["English was guessed from the verbs and markers."]);

    let mut named = Files::new("verb,arguments\ndát,1 4\n").with(&COLUMNS, r#"(language: "cs")"#);
    assert_eq!(named.import().unwrap().settings().main_language().name, "Czech");
    assert!(named.report.guesses.is_empty() && named.report.warnings.is_empty());
}

fn workbook(sheets: &[(&str, &[&str])]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, rows) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, cells) in (0..).zip(*rows) {
            sheet.write_row(row, 0, cells.split(',')).unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn the_sheet_with_the_right_headings_is_read_unless_another_is_named() {
    let book = workbook(&[
        ("Read me", &["About this file"]),
        ("Verbs", &["verb,arguments", "gehen,nom"]),
        ("More", &["verb,arguments", "sehen,nom acc"]),
    ]);
    let mut found = Files::new(&book);
    assert_eq!(found.names(), ["f1 gehen (nom)"]);
    assert_eq!(
        found.warnings("sheet"),
        [(0, "the sheet “Verbs” was read for its headings, and not “Read me”, “More”")]
    );
    assert_eq!(Survey::if_needed(&found.request).unwrap().unwrap().sheet.as_deref(), Some("Verbs"));

    assert_eq!(Files::new(&book).with(&COLUMNS, r#"(sheet: "More")"#).names(), ["f1 sehen (nom acc)"]);
}
