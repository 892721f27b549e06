use super::*;
use rust_xlsxwriter::{Chart, ChartType, Format, Formula, Note, Workbook};

/// A workbook of one sheet, from the XML of its settings, its shared strings and its sheet.
fn by_xml(settings: &str, strings: &str, sheet: &str) -> Vec<u8> {
    let relationships = r#"<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/Sheet.xml"/>
        <Relationship Id="b" Type="x/sharedStrings" Target="../xl/strings.xml"/>
        <Relationship Id="c" Type="x/styles" Target="styles.xml"/></Relationships>"#;
    zipped(&[
        ("xl/workbook.xml", &format!(r#"<workbook>{settings}<sheets><sheet name="S" r:id="a"/></sheets></workbook>"#)),
        ("xl/_rels/workbook.xml.rels", relationships),
        ("xl/strings.xml", &format!("<sst>{strings}</sst>")),
        ("xl/styles.xml", r#"<styleSheet><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="31"/></cellXfs></styleSheet>"#),
        ("xl/sheet.xml", &format!("<x:worksheet>{sheet}</x:worksheet>")),
    ])
}

fn one_row(cells: &str) -> String {
    format!("<sheetData><row>{cells}</row></sheetData>")
}

#[test]
fn the_first_visible_worksheet_with_content_is_read() {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Old").unwrap().set_hidden(true).write(0, 0, "閉める").unwrap();
    let mut chart = Chart::new(ChartType::Bar);
    chart.add_series().set_values("Verbs!$A$1:$A$2");
    book.add_chartsheet().insert_chart(0, 0, &chart).unwrap();
    book.add_worksheet().set_name("Blank").unwrap();
    book.add_worksheet().set_name("Verbs").unwrap().set_active(true).write(1, 0, "開く").unwrap();
    book.add_worksheet().set_name("Notes").unwrap().write(0, 5000, "far").unwrap();
    let bytes = book.save_to_buffer().unwrap();

    assert_eq!(tabs(&bytes), "“Old” (hidden), “Blank”, “Verbs”, “Notes”");
    let first = outcome(&bytes);
    assert_eq!(first.rows, ["2: 開く"]);
    assert_eq!(first.warnings, ["only the sheet “Verbs” was read, and not “Old” (hidden), “Notes”"]);

    let named = outcome_of(&bytes, Some("Old")).unwrap();
    assert_eq!(named.rows, ["1: 閉める"]);
    assert!(named.warnings.is_empty());
    assert_eq!(
        outcome_of(&bytes, Some("Nouns")).unwrap_err().to_string(),
        "book: there is no sheet “Nouns”. The workbook has “Old” (hidden), “Blank”, “Verbs”, “Notes”"
    );
}

#[test]
fn a_merged_cell_holds_for_its_rows_in_its_first_column() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.merge_range(0, 0, 1, 2, "Title", &Format::new()).unwrap();
    sheet.merge_range(2, 0, 3, 1, "開ける", &Format::new()).unwrap();
    sheet.write_column(2, 2, ["が", "を", "に"]).unwrap();
    assert_eq!(outcome(&book.save_to_buffer().unwrap()).rows, ["1: Title", "3: 開ける|が", "4: 開ける|を", "5: |に"]);
}

#[test]
fn a_merge_over_the_whole_sheet_costs_nothing_and_names_what_it_covers() {
    let cells = one_row(r#"<c><v>1</v></c><c><v>1</v></c><c><v>2</v></c>"#);
    let read =
        outcome(&by_xml("", "", &format!(r#"{cells}<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>"#)));
    assert_eq!(read.rows, ["1: 1"]);
    assert_eq!(read.warnings, ["text that a merged cell covers was left out, in C1"]);
}

#[test]
fn numbers_are_read_as_their_format_shows_them() {
    for (code, number, shown) in [
        ("General", 0.1 + 0.2, "0.3"),
        ("General", 123456789012345.0, "123456789012345"),
        ("\"No. \"General", 7.0, "No. 7"),
        ("@", 1.12, "1.12"),
        ("000", 7.0, "007"),
        ("0.0000", 1.12, "1.1200"),
        ("0.00", 1.005, "1.01"),
        ("0.0%", 0.256, "25.6%"),
        ("#,##0", 1234567.0, "1,234,567"),
        ("\"f\"000", 12.0, "f012"),
        ("0_);[Red]\\(0\\)", -3.0, "(3)"),
        ("0;-0;\"none\";@", 0.0, "none"),
        ("m/d/yy", 45352.75, "2024-03-01"),
        ("[$-411]ggge\"年\"m\"月\"d\"日\"", 45352.0, "2024-03-01"),
        ("mmm-yy", 45352.0, "2024-03"),
        ("dd.mm.yyyy hh:mm", 45352.75, "2024-03-01 18:00"),
        ("h:mm", 9.5 / 24.0, "09:30"),
        ("h:mm", 0.0, "00:00"),
        ("h:mm:ss AM/PM", 0.75 + 5.0 / 86400.0, "18:00:05"),
        ("[h]:mm", 1.5, "36:00"),
        ("mm:ss", 90.0 / 86400.0, "01:30"),
    ] {
        let mut book = Workbook::new();
        book.add_worksheet().write_with_format(0, 0, number, &Format::new().set_num_format(code)).unwrap();
        let read = outcome(&book.save_to_buffer().unwrap());
        assert_eq!(read.rows, [format!("1: {shown}")], "{code}");
        assert!(read.warnings.is_empty(), "{code}");
    }
}

#[test]
fn text_takes_the_text_section_of_its_format() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    for (column, code) in (0..).zip(["\"to \"@", "0;0;0;@\"!\"", "000", "\"No. \"General"]) {
        sheet.write_with_format(0, column, "go", &Format::new().set_num_format(code)).unwrap();
    }
    sheet.write(0, 4, true).unwrap();
    assert_eq!(outcome(&book.save_to_buffer().unwrap()).rows, ["1: to go|go!|go|go|TRUE"]);
}

#[test]
fn dates_follow_the_workbooks_system() {
    let cells =
        one_row(r#"<c s="1"><v>45352</v></c><c s="2"><v>45352</v></c><c t="d"><v>2024-03-01T09:30:00Z</v></c>"#);
    assert_eq!(outcome(&by_xml("", "", &cells)).rows, ["1: 2024-03-01|2024-03-01|2024-03-01 09:30"]);
    let from_1904 = by_xml(r#"<workbookPr date1904="1"/>"#, "", &cells);
    assert_eq!(outcome(&from_1904).rows, ["1: 2028-03-02|2028-03-02|2024-03-01 09:30"]);

    let impossible = outcome(&by_xml("", "", &one_row(r#"<c s="1"><v>-5</v></c>"#)));
    assert_eq!(impossible.rows, ["1: -5"]);
    assert!(impossible.warnings[0].starts_with("numbers were read without their format, in A1."));
}

#[test]
fn errors_and_formulas_without_values_are_named_and_empty() {
    let cells = r#"<c t="e"><v>#REF!</v></c><c t="e"><f>NA()</f><v>#N/A</v></c><c t="e"><v>#N/A</v></c>
        <c><f>1+1</f><v/></c><c t="str"><f>A1</f></c><c t="str"><f>""</f><v/></c>
        <c t="str"><f>"a"</f><v>a</v></c><c><f>1-1</f><v>0</v></c>"#;
    let read = outcome(&by_xml("", "", &one_row(cells)));
    assert_eq!(read.rows, ["1: a|0"]);
    assert_eq!(read.warnings[0], "the error #N/A was read as an empty cell, in B1, C1");
    assert_eq!(read.warnings[1], "the error #REF! was read as an empty cell, in A1");
    assert!(read.warnings[2].starts_with("a formula with no stored value was read as an empty cell, in D1, E1."));
}

#[test]
fn the_zero_that_a_library_stores_for_a_formula_is_no_value() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write(0, 0, Formula::new("1+1")).unwrap();
    sheet.write(0, 1, Formula::new("1+1").set_result("2")).unwrap();
    let read = outcome(&book.save_to_buffer().unwrap());
    assert_eq!(read.rows, ["1: 2"]);
    assert!(read.warnings[0].contains("no stored value was read as an empty cell, in A1."));
}

#[test]
fn strings_lose_their_ruby_and_their_escapes() {
    let ruby = r#"<r><t>開</t></r><r><t>ける</t></r><rPh sb="0" eb="1"><t>ア</t></rPh><phoneticPr fontId="1"/>"#;
    let strings = format!("<si>{ruby}</si><si/><si><t>a_x000D_\nb &amp; _x005F_x0041_ c_xy</t></si>");
    let cells = format!(r#"<c t="s"><v>0</v></c><c t="inlineStr"><is>{ruby}</is></c><c t="s"><v>2</v></c>"#);
    assert_eq!(outcome(&by_xml("", &strings, &one_row(&cells))).rows, ["1: 開ける|開ける|a\nb & _x0041_ c_xy"]);

    let dangling = by_xml("", "", &one_row(r#"<c r="B1" t="s"><v>9</v></c>"#));
    assert_eq!(refusal(&dangling), "book, line 1: it cannot be read as a workbook: the cell B1 is damaged");
}

#[test]
fn hidden_rows_and_columns_are_read_and_named() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row_matrix(0, 0, [["a", "b"], ["c", "d"]]).unwrap();
    sheet.set_row_hidden(1).unwrap().set_row_hidden(7).unwrap();
    sheet.set_column_range_hidden(1, 9).unwrap();
    sheet.insert_note(0, 1, &Note::new("check this")).unwrap();
    let read = outcome(&book.save_to_buffer().unwrap());
    assert_eq!(read.rows, ["1: a|b", "2: c|d"]);
    assert_eq!(
        read.warnings,
        [
            "comments were left out, in B1",
            "hidden rows were read like the others: 2",
            "hidden columns were read like the others: B"
        ]
    );
}

#[test]
fn a_stray_cell_widens_only_its_own_row_and_a_far_one_is_named() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_column(0, 1, ["verb", "go"]).unwrap().write(0, 1999, "note").unwrap();
    sheet.write(1_000_000, 1, "come").unwrap();
    assert_eq!(outcome(&book.save_to_buffer().unwrap()).rows, ["1: verb|note", "2: go", "1000001: come"]);

    let far = by_xml("", "", &one_row(r#"<c r="XFD9"><v>1</v></c>"#));
    assert!(refusal(&far).starts_with("book, line 9: the cell XFD9 is too far out"));
}
