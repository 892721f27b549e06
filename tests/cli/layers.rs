//! Imports point down through the layers, and none goes round in a circle between the folders of `ui`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// The lowest first. A module may import those of a lower layer, and those of its own group.
const LAYERS: &[&[&[&str]]] = &[
    &[&["text", "ids", "lists", "tally", "progress", "report_table"]],
    &[&["hierarchy"]],
    &[&["lexicon"]],
    &[&["graph"]],
    &[
        &["formats"],
        &[
            "alternation",
            "selection",
            "drafting",
            "translation",
            "trees",
            "evaluation",
            "evidence",
            "problems",
            "query",
            "concept_analysis",
        ],
    ],
    &[&["import"], &["table"]],
    &[&["document"]],
    &[&["ui"], &["api"]],
    &[&["cli"], &["bench"]],
];

/// The names from the crate's root down.
type ModulePath = Vec<String>;

struct Import {
    from: ModulePath,
    to: ModulePath,
}

/// Words, `::` and single marks, without comments and literals.
fn tokens(source: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut tokens = Vec::new();
    let mut rest = source.trim_start();
    while let Some(first) = rest.chars().next() {
        let length = if rest.starts_with("//") {
            rest.find('\n').unwrap_or(rest.len())
        } else if let Some(inside) = rest.strip_prefix("r#\"") {
            inside.find("\"#").unwrap() + "r#\"\"#".len()
        } else if let Some(inside) = rest.strip_prefix("r\"") {
            inside.find('"').unwrap() + "r\"\"".len()
        } else if first == '"' || rest.starts_with("'\\") || (first == '\'' && rest.chars().nth(2) == Some('\'')) {
            literal_length(rest)
        } else {
            let length = match first {
                _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
                _ if rest.starts_with("::") => 2,
                _ => first.len_utf8(),
            };
            tokens.push(&rest[..length]);
            length
        };
        rest = rest[length..].trim_start();
    }
    tokens
}

fn literal_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut place = 1;
    while bytes[place] != bytes[0] {
        place += if bytes[place] == b'\\' { 2 } else { 1 };
    }
    place + 1
}

/// The place after the item that starts at `place`.
fn end_of_item(tokens: &[&str], mut place: usize) -> usize {
    let mut depth = 0;
    loop {
        match tokens[place] {
            "{" | "(" | "[" => depth += 1,
            "}" | ")" | "]" => depth -= 1,
            _ => {}
        }
        place += 1;
        if depth == 0 && matches!(tokens[place - 1], "}" | ";") {
            return place;
        }
    }
}

/// Reads one path, or all that a `use` lists in braces. Returns the place after it.
fn read_paths(tokens: &[&str], mut place: usize, mut path: ModulePath, found: &mut Vec<ModulePath>) -> usize {
    while tokens[place] != "{" {
        path.push(tokens[place].to_owned());
        if tokens.get(place + 1) != Some(&"::") {
            found.push(path);
            return place + 1;
        }
        place += 2;
    }
    while tokens[place] != "}" {
        place += 1;
        if tokens[place] != "}" {
            place = read_paths(tokens, place, path.clone(), found);
        }
        while !matches!(tokens[place], "," | "}") {
            place += 1;
        }
    }
    place + 1
}

/// What the module's source names by `crate`, `super`, `self` or a child's name. Its tests may import anything.
fn imports(module: &[&str], source: &str) -> Vec<Import> {
    let tokens = tokens(source);
    let children: Vec<&str> = tokens.windows(2).filter(|pair| pair[0] == "mod").map(|pair| pair[1]).collect();

    let mut paths = Vec::new();
    let mut place = 0;
    while place < tokens.len() {
        let rest = &tokens[place..];
        let is_first_segment = place == 0 || !matches!(tokens[place - 1], "::" | "in");
        let is_own = matches!(rest[0], "crate" | "super" | "self") || children.contains(&rest[0]);
        place = if rest.starts_with(&["#", "[", "test", "]"]) || rest.starts_with(&["#", "[", "cfg", "(", "test"]) {
            end_of_item(&tokens, place)
        } else if is_first_segment && is_own && rest.get(1) == Some(&"::") {
            read_paths(&tokens, place, Vec::new(), &mut paths)
        } else {
            place + 1
        };
    }

    let from: ModulePath = module.iter().map(|&name| name.to_owned()).collect();
    let resolved = paths.into_iter().map(|path| {
        let mut to = from.clone();
        for segment in path {
            match segment.as_str() {
                "crate" => to.clear(),
                "super" => to.truncate(to.len() - 1),
                "self" => {}
                _ => to.push(segment),
            }
        }
        Import { from: from.clone(), to }
    });
    resolved.collect()
}

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn imports_under(folder: &Path, module: &[&str]) -> Vec<Import> {
    let mut all = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        if name.ends_with("tests") || (module.is_empty() && ["lib", "main", "testing"].contains(&name)) {
            continue;
        }

        let own = if name == "mod" { module.to_vec() } else { [module, &[name]].concat() };
        if path.is_dir() {
            all.extend(imports_under(&path, &own));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            all.extend(imports(&own, &std::fs::read_to_string(&path).unwrap()));
        }
    }
    all
}

fn may_import(from: &str, to: &str) -> bool {
    let layer = |name| LAYERS.iter().position(|groups| groups.iter().any(|group| group.contains(&name)));
    let is_in_one_group = LAYERS.iter().copied().flatten().any(|group| group.contains(&from) && group.contains(&to));
    is_in_one_group || matches!((layer(from), layer(to)), (Some(from), Some(to)) if to < from)
}

fn upward(imports: &[Import]) -> Vec<String> {
    let wrong = imports.iter().filter(|import| !may_import(&import.from[0], &import.to[0]));
    wrong.map(|import| format!("{} imports {}", import.from.join("::"), import.to.join("::"))).collect()
}

/// The deepest folder on the path.
fn folder_of(path: &ModulePath) -> String {
    let folders = (1..=path.len()).map(|length| path[..length].join("/"));
    folders.take_while(|folder| source_folder().join(folder).is_dir()).last().unwrap()
}

/// The folders of `ui` that are on a circle, or on the way from one circle to another.
fn circling_folders(imports: &[Import]) -> BTreeSet<String> {
    let mut edges: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for import in imports.iter().filter(|import| import.from[0] == "ui" && import.to[0] == "ui") {
        let [from, to] = [&import.from, &import.to].map(folder_of);
        if from != to {
            edges.entry(from).or_default().insert(to);
        }
    }

    loop {
        let before = edges.clone();
        let is_imported = |folder: &String| before.values().any(|targets| targets.contains(folder));
        edges.retain(|folder, targets| is_imported(folder) && targets.iter().any(|target| before.contains_key(target)));
        if edges.len() == before.len() {
            return edges.into_keys().collect();
        }
    }
}

#[test]
fn no_import_points_up_or_across() {
    let imports = imports_under(&source_folder(), &[]);
    assert!(imports.len() > 1000, "only {} imports were found", imports.len());
    assert_eq!(upward(&imports), [""; 0]);
}

#[test]
fn no_circle_crosses_a_folder_of_the_window() {
    assert_eq!(circling_folders(&imports_under(&source_folder(), &[])), BTreeSet::new());
}

#[test]
fn an_import_that_points_up_is_found_however_it_is_written() {
    for (module, source) in [
        ("trees::senses", "use crate::document::Document;"),
        ("trees::senses", "use crate::{text::join, formats::{Error, table::Table as Other},};"),
        ("trees::senses", "fn f() { let _ = '\"'; super::super::ui::run(\"\\\"\") }"),
        ("formats", "#[cfg(test)]\nmod tests;\nfn f() -> Vec<crate::selection::Selector> {}"),
        ("lexicon", "use crate::Error;"),
        ("unlisted", "use crate::text::Text;"),
    ] {
        assert!(!upward(&imports(&module.split("::").collect::<Vec<_>>(), source)).is_empty(), "{source}");
    }
    let sound = "// crate::ui::run\nuse crate::lexicon::Edit;\n#[test]\nfn t() { crate::ui::run() }";
    assert_eq!(upward(&imports(&["trees"], sound)), [""; 0]);
}

#[test]
fn a_circle_between_two_folders_is_found() {
    let mut all = imports_under(&source_folder(), &[]);
    all.extend(imports(&["ui", "view", "form"], "use crate::ui::widgets::Chip;"));
    assert_eq!(circling_folders(&all), ["ui/view".to_owned(), "ui/widgets".to_owned()].into());
}
