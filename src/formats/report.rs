//! Tables of results as CSV, Markdown and LaTeX. A user's text stays text in each.

use super::table::{Delimiter, TableWriter};
use super::{Error, has_extension};
use crate::report_table::ReportTable;
use crate::text::join;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Csv,
    Markdown,
    Latex,
}

fn delimited(table: &ReportTable, delimiter: Delimiter) -> String {
    let mut writer = TableWriter::new(delimiter, &table.header);
    for row in &table.rows {
        writer.row(row);
    }
    writer.finish()
}

/// Writes the tables as a file of this name wants them.
pub fn save(path: &Path, tables: &[ReportTable]) -> Result<(), Error> {
    if has_extension(path, "xlsx") {
        return super::write_atomically(path, &super::workbook::write_results(path, tables)?);
    }
    super::save_export(path, &text_for(path, tables))
}

fn text_for(path: &Path, tables: &[ReportTable]) -> String {
    let markup = Markup::ALL.into_iter().find(|markup| has_extension(path, markup.extension()));
    let texts = tables.iter().map(|table| match markup {
        Some(markup) => markup.text(table),
        None => delimited(table, Delimiter::Tab),
    });
    join(texts, "\n")
}

impl Markup {
    pub const ALL: [Self; 3] = [Self::Csv, Self::Markdown, Self::Latex];

    pub fn name(self) -> &'static str {
        match self {
            Self::Csv => "CSV",
            Self::Markdown => "Markdown",
            Self::Latex => "LaTeX",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Markdown => "md",
            Self::Latex => "tex",
        }
    }

    pub fn text(self, table: &ReportTable) -> String {
        let lines = || [&table.header].into_iter().chain(&table.rows);
        let alignments = |words, figures| {
            (0..table.header.len()).map(move |column| if column < table.word_columns { words } else { figures })
        };
        match self {
            Self::Csv => delimited(table, Delimiter::Comma),
            Self::Markdown => {
                let mut lines: Vec<_> =
                    lines().map(|cells| join(cells.iter().map(|cell| markdown(cell)), " | ")).collect();
                lines.insert(1, join(alignments(":--", "--:"), " | "));
                format!("**{}**\n\n| {} |\n", markdown(&table.title), lines.join(" |\n| "))
            }
            Self::Latex => {
                // The braces keep a row that starts with [ from being read as an option of the line break before it.
                let mut lines: Vec<_> = lines()
                    .map(|cells| format!("    {{}}{} \\\\", join(cells.iter().map(|cell| latex(cell)), " & ")))
                    .collect();
                lines.insert(1, "    \\hline".into());
                format!(
                    "\\begin{{table}}\n  \\centering\n  \\begin{{tabular}}{{{}}}\n    \\hline\n{}\n    \\hline\n  \\end{{tabular}}\n  \\caption{{{}}}\n\\end{{table}}\n",
                    join(alignments("l", "r"), ""),
                    lines.join("\n"),
                    latex(&table.title),
                )
            }
        }
    }
}

fn markdown(text: &str) -> String {
    let escaped = text.chars().map(|c| match c {
        '\\' | '|' | '*' | '_' | '`' | '[' | ']' | '<' | '>' | '&' | '~' | '$' => format!("\\{c}"),
        '\n' => " ".into(),
        _ => c.into(),
    });
    escaped.collect()
}

fn latex(text: &str) -> String {
    let escaped = text.chars().map(|c| match c {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '|' => "\\textbar{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '→' => "$\\rightarrow$".into(),
        '∅' => "$\\emptyset$".into(),
        '\n' => " ".into(),
        _ => c.into(),
    });
    escaped.collect()
}
