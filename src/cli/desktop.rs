use super::{Outcome, print, say};
use crate::formats::{Error, write_atomically};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// Write it and the icon to your data folder, in place of printing it
    #[arg(long)]
    install: bool,
}

const ENTRY: &str = include_str!("../../assets/framewright.desktop");

/// A menu does not search the folder that `cargo install` writes to, so the entry names the program by its whole path.
fn entry(program: &Path) -> String {
    // Quoting escapes these once, and the file's own syntax doubles each backslash again.
    let mut escaped = program.to_string_lossy().replace('\\', r"\\\\").replace('%', "%%");
    for mark in ['"', '`', '$'] {
        escaped = escaped.replace(mark, &format!(r"\\{mark}"));
    }
    ENTRY.replace("Exec=framewright", &format!("Exec=\"{escaped}\""))
}

pub fn run(arguments: &Arguments) -> Outcome {
    let entry = entry(&std::env::current_exe()?);
    if !arguments.install {
        return print(&entry);
    }
    if cfg!(any(windows, target_os = "macos")) {
        return Err("this system has no desktop entries. Pin the program to its dock or task bar instead".into());
    }

    let named = std::env::var_os("XDG_DATA_HOME").map(PathBuf::from).filter(|folder| folder.is_absolute());
    let data = named.or_else(|| Some(std::env::home_dir()?.join(".local/share"))).ok_or("there is no home folder")?;
    let icon = include_str!("../../assets/icon.svg");
    for (folder, name, text) in
        [("icons/hicolor/scalable/apps", "framewright.svg", icon), ("applications", "framewright.desktop", &entry)]
    {
        let folder = data.join(folder);
        std::fs::create_dir_all(&folder).map_err(|error| Error::io(&folder, "write", &error))?;
        write_atomically(&folder.join(name), text.as_bytes())?;
        say(format!("Wrote {}.", folder.join(name).display()));
    }
    Ok(())
}

#[test]
fn a_path_with_special_characters_is_quoted() {
    assert!(
        entry(Path::new("/my tools/100%/$bin/framewright")).contains(r#"Exec="/my tools/100%%/\\$bin/framewright" %f"#)
    );
}
