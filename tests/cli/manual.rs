//! The manual's commands, links and options are those of the program.

use super::*;
use std::os::unix::fs::PermissionsExt;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn pages() -> Vec<(PathBuf, String)> {
    let docs = std::fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages =
        docs.filter(|path| path.extension().is_some_and(|own| own == "md")).chain([Path::new(ROOT).join("README.md")]);
    pages.map(|path| (path.clone(), std::fs::read_to_string(path).unwrap())).collect()
}

/// The lines of a page's `sh` blocks. Those that would build the project are left out, once what they name is found.
fn script(page: &str) -> String {
    let blocks = page.split("```sh\n").skip(1).map(|block| block.split("```").next().unwrap());
    let is_run = |line: &&str| {
        let named = match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["cargo", "bench", "--bench", name, ..] => format!("benches/{name}.rs"),
            ["cargo", ..] => return false,
            [script, ..] if script.starts_with("scripts/") => script.to_owned(),
            _ => return true,
        };
        assert!(Path::new(ROOT).join(named).is_file(), "{line}");
        false
    };
    blocks.flat_map(str::lines).filter(is_run).map(|line| format!("{line}\n")).collect()
}

/// In a new git repository, which is the home folder too. A command that opens the window need only get as far as the display.
fn run_script(script: &str) -> Desk {
    let (desk, program) = (Desk::empty(), env!("CARGO_BIN_EXE_framewright"));
    let wrapper = format!(
        "#!/bin/sh\n'{program}' \"$@\" 2>~/said && exit\ncat ~/said >&2\ngrep -q 'there is no display' ~/said\n"
    );
    desk.write("framewright", &wrapper);
    std::fs::set_permissions(desk.path("framewright"), PermissionsExt::from_mode(0o755)).unwrap();
    let mut shell = Command::new("sh");
    shell
        .args(["-ec", &format!("PATH=~:$PATH\ngit init -q\n{script}")])
        .current_dir(desk.path(""))
        .env("FRAMEWRIGHT_CACHE", env!("CARGO_TARGET_TMPDIR"))
        .env("HOME", desk.path(""));
    let unset = ["DISPLAY", "WAYLAND_DISPLAY", "XDG_DATA_HOME", "GIT_DIR", "GIT_INDEX_FILE"];
    let output = unset.iter().fold(&mut shell, |shell, name| shell.env_remove(name)).output().unwrap();
    assert!(output.status.success(), "{script}\n{}", String::from_utf8_lossy(&output.stderr));
    desk
}

fn run_pages(needs_data: bool) -> usize {
    let scripts = pages().into_iter().map(|(_, page)| script(&page));
    let scripts: Vec<_> =
        scripts.filter(|script| !script.is_empty() && script.contains("FRAMEWRIGHT_DATA") == needs_data).collect();
    for script in &scripts {
        run_script(script);
    }
    scripts.len()
}

#[test]
fn its_commands_run() {
    assert!(run_pages(false) >= 5);
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn its_commands_for_real_data_run() {
    assert!(run_pages(true) >= 1);
}

#[test]
fn its_merge_driver_joins_two_branches() {
    let work = "framewright sample . && git add sample.ron && git config user.name a && git config user.email a@example.org
        git commit -qm base && git branch theirs
        sed 's/orthography: \"開ける\"/&, lift: \"ours\"/' sample.ron > new && mv new sample.ron && git commit -qam ours
        git checkout -q theirs
        sed 's/orthography: \"開ける\"/&, variants: [\"theirs\"]/' sample.ron > new && mv new sample.ron && git commit -qam theirs
        git merge -q --no-edit @{-1}";
    let merged = run_script(&(script(include_str!("../../docs/teams.md")) + work)).read("sample.ron");
    assert!(merged.lines().any(|line| line.contains("\"ours\"") && line.contains("\"theirs\"")));
}

#[test]
fn its_merge_driver_joins_two_changes_to_a_column_mapping_as_text() {
    let work = |theirs: &str| {
        format!(
            "cp '{ROOT}/docs/examples/wide-columns.ron' map.ron && git add map.ron
            git config user.name a && git config user.email a@example.org
            git commit -qm base && git branch theirs
            sed 's/field: .reading./field: \"ours\"/' map.ron > new && mv new map.ron && git commit -qam ours
            git checkout -q theirs
            sed 's/field: .{theirs}./field: \"theirs\"/' map.ron > new && mv new map.ron && git commit -qam theirs
            git merge -q --no-edit @{{-1}} || echo conflict > outcome"
        )
    };
    let driver = script(include_str!("../../docs/teams.md"));

    let clean = run_script(&(driver.clone() + &work("sentence")));
    let merged = clean.read("map.ron");
    assert!(merged.contains("\"ours\"") && merged.contains("\"theirs\"") && !clean.path("outcome").exists());

    let clashing = run_script(&(driver + &work("reading")));
    assert!(clashing.read("map.ron").contains("<<<<<<<") && clashing.path("outcome").exists());
}

#[test]
fn installing_writes_an_entry_an_icon_and_completions() {
    let desk = run_script(&script(include_str!("../../docs/install.md")));
    assert!(desk.read(".local/share/applications/framewright.desktop").contains("framewright\" %f\n"));
    assert!(desk.read(".local/share/icons/hicolor/scalable/apps/framewright.svg").starts_with("<svg"));
    assert!(desk.read(".local/share/bash-completion/completions/framewright").contains("--min-score"));
}

#[test]
fn the_sample_is_not_written_over_other_work() {
    let desk = Desk::empty();
    desk.write("frames.tsv", "mine");
    assert!(desk.attempt("sample .").unwrap_err().contains("frames.tsv: it exists already"));
    assert!(desk.read("frames.tsv") == "mine" && !desk.path("sample.ron").exists());
}

#[test]
fn its_links_lead_somewhere() {
    for (path, page) in pages() {
        for link in page
            .split("](")
            .skip(1)
            .map(|rest| rest.split(')').next().unwrap())
            .filter(|link| !link.starts_with("https:"))
        {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let headings = || std::fs::read_to_string(&target).unwrap().to_lowercase().replace(' ', "-");
            assert!(
                target.is_file() && (heading.is_empty() || headings().contains(&format!("#-{heading}\n"))),
                "{}: {link}",
                path.display()
            );
        }
    }
}

#[test]
fn it_lists_the_options_that_each_subcommand_has() {
    let (desk, page) = (Desk::empty(), include_str!("../../docs/command-line.md"));
    let options = |text: &str| -> std::collections::BTreeSet<String> {
        let words = text.split(|c: char| !c.is_ascii_alphabetic() && c != '-');
        words
            .filter(|word| word.starts_with("--") && !["--help", "--output"].contains(word))
            .map(str::to_owned)
            .collect()
    };
    let help = desk.run("--help");
    let commands = help.split("Commands:\n").nth(1).unwrap().lines().map_while(|line| line.split_whitespace().next());
    for command in commands.filter(|&command| command != "help") {
        let spans = page.split('`').skip(1).step_by(2).filter(|span| span.split(' ').next() == Some(command));
        let (listed, help) = (spans.collect::<Vec<_>>().join(" "), desk.run(&format!("{command} --help")));
        let own = help.lines().filter_map(|line| line.split_whitespace().take(2).find(|word| word.starts_with("--")));
        assert!(!listed.is_empty(), "{command}");
        assert_eq!(options(&listed), options(&own.collect::<Vec<_>>().join(" ")), "{command}");
    }
}
