//! How one part of an xlsx file names the others.

use crate::formats::workbook::fault::Fault;
use crate::formats::workbook::package::Package;

struct Relationship {
    id: String,
    /// The last word of its type, which is the same in the transitional and the strict standard.
    kind: String,
    part: String,
}

pub struct Relationships(Vec<Relationship>);

impl Relationships {
    /// Those of a part, or with an empty name those of the whole package.
    pub fn of(package: &mut Package, part: &str) -> Result<Self, Fault> {
        let (folder, file) = part.rsplit_once('/').unwrap_or(("", part));
        let list = format!("{folder}/_rels/{file}.rels");
        let mut relationships = Vec::new();
        if !package.has(&list) {
            return Ok(Self(relationships));
        }

        let mut xml = package.xml(&list)?;
        let root = xml.root()?;
        while let Some(element) = xml.next_named(&root, "Relationship")? {
            let address = element.required("Type")?;
            relationships.push(Relationship {
                id: element.required("Id")?,
                kind: address.rsplit('/').next().unwrap_or(&address).to_owned(),
                part: resolve(folder, &element.required("Target")?),
            });
        }
        Ok(Self(relationships))
    }

    pub fn first(&self, kind: &str) -> Option<&str> {
        let found = self.0.iter().find(|relationship| relationship.kind == kind)?;
        Some(&found.part)
    }

    /// The part with this id, if it is of this kind.
    pub fn target(&self, id: &str, kind: &str) -> Option<&str> {
        let found = self.0.iter().find(|relationship| relationship.id == id && relationship.kind == kind)?;
        Some(&found.part)
    }
}

fn resolve(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => {
                steps.pop();
            }
            _ => steps.push(step),
        }
    }
    steps.join("/")
}
