//! The thesaurus and nouns tables.

use crate::formats::table::{Delimiter, Schema, Table, TableWriter, heading_key, join_values};
use crate::formats::{Error, Report, Source};
use crate::hierarchy::{Class, ClassId, Hierarchy, Noun, Parent, Relation};
use crate::lists::union;
use crate::text::{Text, counted, join};
use rustc_hash::FxHashMap;
use std::path::Path;

const CLASSES: Schema = Schema { name: "thesaurus", required: &["id", "parents"] };
const NOUNS: Schema = Schema { name: "nouns", required: &["noun", "classes"] };

/// The thesaurus during an import.
#[derive(Default)]
pub struct Classes {
    pub thesaurus: Hierarchy,
    /// Without a thesaurus table, each class that is named comes into being with no parent.
    is_given: bool,
}

impl Classes {
    pub fn given(thesaurus: Hierarchy) -> Self {
        Self { thesaurus, is_given: true }
    }

    pub fn require(&mut self, class: &ClassId, file: &Path, line: usize, report: &mut Report) {
        if self.thesaurus.classes.contains_key(class) {
            return;
        }
        if self.is_given {
            report.fault(file, line, format!("the class “{class}” is not in the thesaurus"));
        } else {
            self.thesaurus.classes.insert(class.clone(), Class::default());
        }
    }

    pub fn finish(self, file: &Path, report: &mut Report) -> Hierarchy {
        if !self.is_given && !self.thesaurus.classes.is_empty() {
            let count = counted(self.thesaurus.classes.len(), "class");
            report.warn(
                file,
                None,
                format!("it names {count} but no thesaurus was given, so only equal classes will match"),
            );
        }
        self.thesaurus
    }
}

pub fn read(classes: Option<&Source>, nouns: Option<&Source>, report: &mut Report) -> Result<Classes, Error> {
    let thesaurus = classes.map(|source| read_classes(source, report)).transpose()?;
    let mut classes = Classes { is_given: thesaurus.is_some(), thesaurus: thesaurus.unwrap_or_default() };
    // A broken thesaurus would bury its own faults under those of every row that uses it.
    report.check()?;
    if let Some(source) = nouns {
        read_nouns(source, &mut classes, report)?;
    }
    Ok(classes)
}

fn read_classes(source: &Source, report: &mut Report) -> Result<Hierarchy, Error> {
    let mut table = Table::parse(source, &CLASSES, report)?;
    table.leave_out_placeholders(CLASSES.required, report);
    let used @ [id, parents, label, gloss, relation] =
        ["id", "parents", "label", "gloss", "relation"].map(|name| table.column(name));
    table.warn_of_other_columns(&used, report);

    let mut thesaurus = Hierarchy::default();
    let mut lines: FxHashMap<ClassId, usize> = FxHashMap::default();
    for row in &table.rows {
        let class_id = ClassId::from(row.cell(id));
        let parents = with_relations(row.values(parents), row.cell(relation)).unwrap_or_else(|cause| {
            report.fault(&table.path, row.line, cause);
            Vec::new()
        });
        if row.cell(id).is_empty() {
            report.fault(&table.path, row.line, "the “id” cell is empty");
        } else if let Some(first) = lines.insert(class_id.clone(), row.line) {
            report.fault(&table.path, row.line, format!("the class “{class_id}” is defined already, on line {first}"));
        }
        thesaurus
            .classes
            .insert(class_id, Class { label: row.cell(label).into(), gloss: row.cell(gloss).into(), parents });
    }

    for (class, &line) in &lines {
        for parent in thesaurus.parents(class).filter(|parent| !lines.contains_key(parent)) {
            report.fault(&table.path, line, format!("the parent “{parent}” of “{class}” is not in the thesaurus"));
        }
    }
    if let Some(cycle) = thesaurus.find_cycle() {
        report.fault(&table.path, lines.get(&cycle[0]).copied(), thesaurus.describe_cycle(&cycle));
    }
    Ok(thesaurus)
}

/// The cell has one relation for all parents, or one for each.
fn with_relations(parents: Vec<ClassId>, cell: &str) -> Result<Vec<Parent>, String> {
    let relations = cell.split('|').map(|name| match heading_key(name).replace(['-', '_', ' '], "").as_str() {
        "" | "isa" => Ok(Relation::IsA),
        "hasa" | "partof" => Ok(Relation::HasA),
        _ => Err(format!("the relation must be “is-a” or “has-a”, not “{name}”")),
    });
    let relations = relations.collect::<Result<Vec<_>, _>>()?;
    if relations.len() > 1 && relations.len() != parents.len() {
        return Err(format!(
            "there are {} for {}",
            counted(relations.len(), "relation"),
            counted(parents.len(), "parent")
        ));
    }

    let mut parents: Vec<_> = parents
        .into_iter()
        .zip(relations.iter().cycle())
        .map(|(class, &relation)| Parent { class, relation })
        .collect();
    parents.sort_by_key(|parent| parent.relation == Relation::HasA);
    Ok(parents)
}

fn read_nouns(source: &Source, known: &mut Classes, report: &mut Report) -> Result<(), Error> {
    let mut table = Table::parse(source, &NOUNS, report)?;
    table.leave_out_placeholders(NOUNS.required, report);
    let used @ [name, classes, frequency] = ["noun", "classes", "frequency"].map(|name| table.column(name));
    table.warn_of_other_columns(&used, report);
    let decimal_mark = decimal_mark(table.rows.iter().map(|row| row.cell(frequency)));
    if let Some(row) = table.rows.iter().find(|row| row.cell(classes).is_empty()) {
        report.warn(
            &table.path,
            row.line,
            format!("“{}” has no class. Such nouns count towards no score", row.cell(name)),
        );
    }

    let mut repeats = Vec::new();
    for row in &table.rows {
        let classes: Vec<ClassId> = row.values(classes);
        for class in &classes {
            known.require(class, &table.path, row.line, report);
        }
        let Some(name) = row.filled(name) else {
            report.fault(&table.path, row.line, "the “noun” cell is empty");
            continue;
        };
        let frequency = match read_frequency(row.cell(frequency), decimal_mark) {
            Ok(frequency) => frequency,
            Err(cause) => {
                report.fault(&table.path, row.line, cause);
                continue;
            }
        };

        if let Some(noun) = known.thesaurus.nouns.get_mut(name) {
            noun.classes = union(&noun.classes, &classes);
            noun.frequency = (noun.frequency + frequency).min(Noun::HIGHEST_FREQUENCY);
            repeats.push(row);
        } else {
            known.thesaurus.nouns.insert(Text::from(name), Noun { classes, frequency });
        }
    }

    if let Some(first) = repeats.first() {
        let noun = first.cell(name);
        let count = counted(repeats.len(), "such row");
        report.warn(
            &table.path,
            first.line,
            format!("“{noun}” is listed again ({count} in all). Classes were joined and frequencies added"),
        );
    }
    Ok(())
}

fn other_mark(mark: char) -> char {
    if mark == ',' { '.' } else { ',' }
}

/// Whether `mark` could be grouping the digits of this number in thousands.
fn could_group(number: &str, mark: char) -> bool {
    let whole = number.split(other_mark(mark)).next().unwrap_or_default();
    let mut groups = whole.split(mark);
    let first = groups.next().unwrap_or_default();
    whole.contains(mark) && first.len() <= 3 && !first.starts_with('0') && groups.all(|group| group.len() == 3)
}

/// The column's decimal mark, if any of its cells can be read in only one way.
fn decimal_mark<'a>(mut cells: impl Iterator<Item = &'a str>) -> Option<char> {
    cells.find_map(|cell| {
        let last = cell.chars().rfind(|c| matches!(c, ',' | '.'))?;
        if cell.matches(last).count() > 1 {
            return Some(other_mark(last));
        }
        if could_group(cell, last) { None } else { Some(last) }
    })
}

fn read_frequency(cell: &str, decimal_mark: Option<char>) -> Result<f64, String> {
    let mut digits = heading_key(cell).replace([' ', '\''], "");
    if let Some(mark) = [',', '.'].into_iter().find(|&mark| Some(mark) != decimal_mark && could_group(&digits, mark)) {
        if decimal_mark.is_none() {
            return Err(format!("the frequency “{cell}” could be thousands or a decimal. Drop the mark, or add a 0"));
        }
        digits = digits.replace(mark, "");
    }
    let number = if cell.is_empty() { Some(0.0) } else { digits.replace(',', ".").parse().ok() };
    number
        .filter(|&number| Noun::is_frequency(number))
        .ok_or_else(|| format!("the frequency “{cell}” is not a number, 0 or more"))
}

pub fn write_classes(thesaurus: &Hierarchy, delimiter: Delimiter) -> String {
    let mut table = TableWriter::new(delimiter, ["id", "parents", "label", "gloss", "relation"]);
    for (id, class) in &thesaurus.classes {
        let relations = join(class.parents.iter().map(|parent| parent.relation.name()), "|");
        table.row([id.as_ref(), &join_values(thesaurus.parents(id)), &class.label, &class.gloss, &relations]);
    }
    table.finish()
}

pub fn write_nouns(thesaurus: &Hierarchy, delimiter: Delimiter) -> String {
    let mut table = TableWriter::new(delimiter, ["noun", "classes", "frequency"]);
    for (name, noun) in &thesaurus.nouns {
        let frequency = noun.frequency.to_string();
        // 3.531 could be read as thousands, and 3.5310 cannot.
        let zero = if could_group(&frequency, '.') { "0" } else { "" };
        table.row([name.as_str(), &join_values(&noun.classes), &(frequency + zero)]);
    }
    table.finish()
}
