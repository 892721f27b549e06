use super::*;
use crate::formats::Source;
use crate::testing::source;

fn any_table(text: &str) -> (Table, Report) {
    let mut report = Report::default();
    let table = Table::parse(&source(text), &Schema { name: "any", required: &[] }, &mut report).unwrap();
    (table, report)
}

#[test]
fn the_delimiter_is_the_one_that_splits_the_header_and_its_rows_alike() {
    for (text, header, first_row) in [
        ("WORD\tFRAME\ndát\tA(1;obl) B(4;obl) C(3;opt)\njít\tA(1;obl) D(z;opt)\n", "WORD FRAME", "dát"),
        ("WORD\tFRAME\ndát\ta;b;c\njít\ta;b;c\nmít\ta;b;c\n", "WORD FRAME", "dát"),
        ("WORD;FRAME\ndát;a,b,c,d\njít;a,b,c,d\n", "WORD FRAME", "dát"),
        ("Verbs, 2026\nWORD;FRAME\ndát;a,b\njít;a,b\n", "WORD FRAME", "dát"),
        ("WORD,FRAME\ndát,a;b;c\njít,\"a,b\"\n", "WORD FRAME", "dát"),
        ("WORD\tFRAME, NOTE\ndát\ta, b\n", "WORD FRAME, NOTE", "dát"),
        ("Title;;\nA;B;C\ndát;1,5;2,5\n", "A B C", "dát"),
        ("\"A\nB\",C\ndát,x\n", "A\nB C", "dát"),
    ] {
        let (table, mut report) = any_table(text);
        assert_eq!((join(&table.header, " ").as_str(), table.rows[0].cell(Some(0))), (header, first_row), "{text}");
        report.check().unwrap();
    }
}

#[test]
fn a_column_with_no_heading_is_kept_and_named() {
    let (table, report) = any_table(",verb,markers,note\n0,gehen,nom,x\n");
    assert_eq!(table.header, ["column 1", "verb", "markers", "note"]);
    assert_eq!(report.warnings[0].line, Some(2));
}

#[test]
fn each_row_with_an_unclosed_quote_is_a_fault_and_the_others_keep_their_lines() {
    let (table, mut report) = any_table("a,b\n1,\"x\ny\"\n2,\"open\n\n3,z\n4,\"open\n5,z");
    assert_eq!(table.rows.iter().map(|row| row.line).collect::<Vec<_>>(), [2, 6, 8]);
    let faults = report.check().unwrap_err();
    assert_eq!(faults.diagnostics().iter().map(|fault| fault.line.unwrap()).collect::<Vec<_>>(), [4, 7]);
}

#[test]
fn the_user_can_name_the_header_row() {
    let parse = |line| {
        let hint = HeaderHint { line: Some(line), ..HeaderHint::default() };
        let text = source("subject,object\nnom,acc\n\ner,ihn\n");
        Table::parse_with(&text, &Schema { name: "any", required: &[] }, &hint, &mut Report::default())
    };
    assert_eq!(parse(2).unwrap().header, ["nom", "acc"]);
    assert_eq!(parse(3).unwrap_err().diagnostics()[0].line, Some(3));
}

#[test]
fn a_sheet_keeps_its_row_numbers_though_a_cell_has_several_lines() {
    let bytes = crate::formats::workbook::write("".as_ref(), "a\tb\n1\t\"x\ny\"\n2\n").unwrap();
    let mut report = Report::default();
    let sheet = Source::decode("book.xlsx".as_ref(), &bytes, &mut report).unwrap();
    let table = Table::parse(&sheet, &Schema { name: "any", required: &["a", "b"] }, &mut report).unwrap();
    assert_eq!(table.rows.iter().map(|row| row.line).collect::<Vec<_>>(), [2, 3]);
    assert_eq!(report.warnings, []);
}

#[test]
fn whole_numbers_are_read_as_spreadsheets_write_them() {
    for cell in ["35", "35.0", "35,00", "3.5E+01", "35e0", "３５", " 035 ", "３５．０"] {
        assert_eq!(whole_number(cell), Some(35_u32), "{cell}");
    }
    for cell in ["", "3.5", "-1", "1,000", "1.000", "NaN", "inf", "1e30", "two"] {
        assert_eq!(whole_number::<u32>(cell), None, "{cell}");
    }
}

#[test]
fn runs_of_lines_are_listed_by_their_ends() {
    assert_eq!(line_list(&[3]), "line 3");
    assert_eq!(line_list(&[3, 4, 8, 9, 10, 20]), "lines 3, 4, 8 to 10, 20");
}
