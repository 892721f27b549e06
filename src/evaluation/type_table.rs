//! The table of the alternation types.

use crate::alternation::{Tally, TypeSummary};
use crate::lexicon::{Paradigm, Settings};
use crate::report_table::{ReportTable, UNDEFINED, percent};

/// The paper's Tables 1 and 2 in one.
pub fn type_table(types: &[TypeSummary], settings: &Settings) -> ReportTable {
    let mut header = vec!["Slots".to_owned(), "Name".to_owned()];
    let word_columns = header.len();
    header.extend(tally_headings("all"));
    for paradigm in Paradigm::ALL {
        header.extend(tally_headings(paradigm.name()));
    }

    let rows = types.iter().map(|summary| type_row(summary, settings)).collect();
    ReportTable { title: "Alternation types".into(), header, rows, word_columns }
}

fn type_row(summary: &TypeSummary, settings: &Settings) -> Vec<String> {
    let name = settings.type_name(&summary.pattern).unwrap_or("");
    let mut row = vec![summary.pattern.text(settings.main_language()), name.to_owned()];
    row.extend(tally_cells(&summary.total));
    for tally in &summary.paradigms {
        row.extend(tally_cells(tally));
    }
    row
}

fn tally_headings(group: &str) -> [String; 3] {
    ["score", "count", "inconsistent"].map(|figure| format!("{group} {figure}"))
}

fn tally_cells(tally: &Tally) -> [String; 3] {
    let inconsistent =
        if tally.count == 0 { UNDEFINED.to_owned() } else { percent(tally.inconsistent as f64 / tally.count as f64) };
    [format!("{:.1}", tally.score), tally.count.to_string(), inconsistent]
}
