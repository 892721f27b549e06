use super::*;

fn document(styles: &str, tables: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:automatic-styles>{styles}</office:automatic-styles>\
         <office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    );
    zipped(&[("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)])
}

fn table(attributes: &str, rows: &str) -> String {
    format!("<table:table {attributes}>{rows}</table:table>")
}

fn sheet(rows: &[String]) -> Vec<u8> {
    document("", &table(r#"table:name="S""#, &rows.concat()))
}

fn row(attributes: &str, cells: &[String]) -> String {
    format!("<table:table-row {attributes}>{}</table:table-row>", cells.concat())
}

fn cell(attributes: &str, shown: &str) -> String {
    let paragraph = if shown.is_empty() { String::new() } else { format!("<text:p>{shown}</text:p>") };
    format!("<table:table-cell {attributes}>{paragraph}</table:table-cell>")
}

#[test]
fn a_hidden_sheet_and_a_sheet_with_only_a_chart_are_passed_over() {
    let style = r#"<style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>"#;
    let chart = "<table:shapes><draw:frame><text:p>Chart</text:p></draw:frame></table:shapes>";
    let tables = [
        table(r#"table:name="Old" table:style-name="ta2""#, &row("", &[cell("", "閉める")])),
        table(r#"table:name="Chart""#, &(chart.to_owned() + &row("", &[cell("", "")]))),
        table(r#"table:name="Verbs""#, &row("", &[cell("", "開く")])),
    ];
    let bytes = document(style, &tables.concat());

    assert_eq!(tabs(&bytes), "“Old” (hidden), “Chart”, “Verbs”");
    let read = outcome(&bytes);
    assert_eq!(read.rows, ["1: 開く"]);
    assert_eq!(read.warnings, ["only the sheet “Verbs” was read, and not “Old” (hidden)"]);
    assert_eq!(outcome_of(&bytes, Some("Old")).unwrap().rows, ["1: 閉める"]);
    assert_eq!(
        refusal(&document(style, &tables[0])),
        "book: every visible sheet is empty. The workbook has “Old” (hidden)"
    );
}

#[test]
fn text_is_read_without_ruby_and_comments() {
    let ruby = "<text:ruby><text:ruby-base>開</text:ruby-base><text:ruby-text>あ</text:ruby-text></text:ruby>ける";
    let spaced =
        r#"a<text:s text:c="2"/><text:span>b</text:span><text:tab/>&lt;c&#62;</text:p><text:p>d<text:line-break/>e"#;
    let commented = "<table:table-cell><office:annotation><text:p>check</text:p></office:annotation>\
        <text:p>go</text:p></table:table-cell>";
    let read = outcome(&sheet(&[row("", &[cell("", ruby), cell("", spaced), commented.into()])]));
    assert_eq!(read.rows, ["1: 開ける|a  b\t<c>\nd\ne|go"]);
    assert_eq!(read.warnings, ["comments were left out, in C1"]);
}

#[test]
fn values_are_read_as_shown_and_dates_without_ambiguity() {
    let cells = [
        cell(r#"office:value-type="float" office:value="7""#, "007"),
        cell(r#"office:value-type="percentage" office:value="0.25""#, "25%"),
        cell(r#"office:value-type="float" office:value="1.5""#, ""),
        cell(r#"office:value-type="float" office:value="123456""#, "###"),
        cell(r#"office:value-type="date" office:date-value="2024-03-01T18:00:00""#, "01/03/24"),
        cell(r#"office:value-type="date" office:date-value="2024-03-01T18:00:00""#, "01/03/24 18:00"),
        cell(r#"office:value-type="time" office:time-value="PT09H30M00S""#, "09:30"),
        cell(r#"office:value-type="time" office:time-value="PT36H5M0S""#, ""),
        cell(r#"office:value-type="boolean" office:boolean-value="true""#, "WAHR"),
    ];
    assert_eq!(
        outcome(&sheet(&[row("", &cells)])).rows,
        ["1: 007|25%|1.5|123456|2024-03-01|2024-03-01 18:00|09:30|36:05|TRUE"]
    );
}

#[test]
fn errors_and_formulas_without_values_are_named_and_empty() {
    let cells = [
        cell(r#"office:value-type="string" calcext:value-type="error""#, "#NV"),
        cell(r#"table:formula="of:=1/0" office:value-type="float" office:value="0""#, "#DIV/0!"),
        cell(r#"table:formula="of:=1+1""#, ""),
        cell(r#"table:formula="of:=T(1)" office:value-type="string" office:string-value="""#, ""),
        cell("", "#really?"),
    ];
    let read = outcome(&sheet(&[row("", &cells)]));
    assert_eq!(read.rows, ["1: #really?"]);
    assert_eq!(read.warnings[0], "the error #DIV/0! was read as an empty cell, in B1");
    assert_eq!(read.warnings[1], "the error #NV was read as an empty cell, in A1");
    assert!(read.warnings[2].contains("no stored value was read as an empty cell, in C1."));
}

#[test]
fn a_merged_cell_holds_for_its_rows_and_hides_what_it_covers() {
    let covered = |text| format!("<table:covered-table-cell><text:p>{text}</text:p></table:covered-table-cell>");
    let read = outcome(&sheet(&[
        row("", &[cell(r#"table:number-rows-spanned="4000000000""#, "開ける"), cell("", "が")]),
        row("", &[covered(""), cell("", "を")]),
        row("", &[covered("old"), cell("", "に")]),
    ]));
    assert_eq!(read.rows, ["1: 開ける|が", "2: 開ける|を", "3: 開ける|に"]);
    assert_eq!(read.warnings, ["text that a merged cell covers was left out, in A3"]);
}

#[test]
fn repeats_are_spelled_out_only_where_they_have_content() {
    let padding = cell(r#"table:number-columns-repeated="16000""#, "");
    let hidden = row(r#"table:visibility="collapse""#, &[cell("", "b")]);
    let read = outcome(&sheet(&[
        r#"<table:table-column/><table:table-column table:visibility="collapse"/>"#.into(),
        row(r#"table:number-rows-repeated="2""#, &[cell(r#"table:number-columns-repeated="2""#, "a"), padding.clone()]),
        row(r#"table:number-rows-repeated="1000""#, std::slice::from_ref(&padding)),
        format!("<table:table-row-group>{hidden}</table:table-row-group>"),
        row(r#"table:number-rows-repeated="99999999999""#, &[padding]),
    ]));
    assert_eq!(read.rows, ["1: a|a", "2: a|a", "1003: b"]);
    assert_eq!(
        read.warnings,
        ["hidden rows were read like the others: 1003", "hidden columns were read like the others: B"]
    );
}

#[test]
fn a_far_cell_and_a_flood_of_repeats_are_refused() {
    let far = sheet(&[
        row(r#"table:number-rows-repeated="50000""#, &[cell("", "")]),
        row("", &[cell(r#"table:number-columns-repeated="2600""#, ""), cell("", "x")]),
    ]);
    assert_eq!(
        refusal(&far),
        "book, line 50001: the cell CVA50001 is too far out: a sheet may have 2,000 columns and a million rows"
    );

    let flood = row(r#"table:number-rows-repeated="1000000""#, &[cell(r#"table:number-columns-repeated="1000""#, "x")]);
    assert_eq!(refusal(&sheet(&[flood])), "book: a sheet may have 20,000,000 cells");
}
