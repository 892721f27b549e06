//! The HTML page, as a real browser shows it.

use super::*;

const FRAMES: &str = "frame\tverb\treading\tmarkers\ttranslation\tsentence\n\
    a\t嗅ぐ\tかぐ\tが\tsniff\t\n\
    b\t書く\tかく\tが\tWrite\t\n\
    c\t<b>x\t\tが\t</main><script>document.title='broken'</script>\t<img src=x onerror=\"document.title='broken'\">\n";

const ACCENTED: &str = "frame\tverb\tmarkers\ttranslation\tsentence\n\
    1\tzbýt\t1\tremain\t\n2\tbýt\t1\tbe\t\n3\tbyt\t1\tflat\t\n4\tkırmak\t1\tbreak\t\n\
    5\tschließen\t1\tclose\tEr schließt den Byt.\n6\tчита́ть\t1\tread\t\nč 7\tأَخَذَ\t1\ttake\t\n8\tλόγος\t1\tword\t\n";

/// The document once its script has run, with this text in the search box.
fn page(desk: &Desk, query: &str) -> String {
    let mut browser = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    browser.args(["--headless", "--dump-dom", "--disable-gpu", "--disable-quic", "--no-first-run"]);
    browser.args(["--disable-background-networking", "--disable-component-update", "--disable-sync"]);
    // Chromium refuses to start as root with its sandbox on.
    if Command::new("id").arg("-u").output().unwrap().stdout == b"0\n" {
        browser.arg("--no-sandbox");
    }
    browser.arg(format!("--user-data-dir={}", desk.path("profile").display()));
    browser.arg(format!("file://{}?q={query}", desk.path("page.html").display()));

    let output = browser.output().expect("chromium must be on the PATH, or named by CHROMIUM");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The headwords of the entries that are not hidden, in the order that they are shown in.
fn shown(page: &str) -> Vec<&str> {
    let entries = page.split("<article").skip(1).map(|entry| entry.split_once("<h2>").unwrap());
    let mut visible: Vec<_> = entries.filter(|(attributes, _)| !attributes.contains("hidden")).collect();
    visible.sort_by_key(|(attributes, _)| {
        attributes.split_once("order: ").map(|(_, rest)| rest.split(';').next().unwrap().parse::<u8>().unwrap())
    });
    visible.into_iter().map(|(_, content)| content.split('<').next().unwrap().trim()).collect()
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_searches_itself_and_shows_markup_as_text() {
    let desk = Desk::empty();
    desk.write("frames.tsv", FRAMES);
    desk.run("import --frames frames.tsv -o lexicon.ron");
    desk.run("export lexicon.ron --format html -o page.html");

    let whole = page(&desk, "");
    assert_eq!(shown(&whole), ["&lt;b&gt;x", "書く", "嗅ぐ"]);
    assert!(whole.contains("<title>Lexicon</title>"), "{whole}");

    for (query, found) in [("ｶｸﾞ", "嗅ぐ"), ("カク", "書く"), ("write", "書く")] {
        let searched = page(&desk, query);
        assert_eq!(shown(&searched), [found], "{query}");
        assert!(searched.contains("1 of 3 words"));
    }
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_finds_what_an_export_keeps_and_puts_exact_words_first() {
    let desk = Desk::empty();
    desk.write("frames.tsv", ACCENTED);
    desk.run("import --frames frames.tsv --language cs -o lexicon.ron");
    desk.run("export lexicon.ron --format html -o page.html");

    assert_eq!(shown(&page(&desk, "BÝT")), ["být", "byt", "zbýt", "schließen"]);
    for query in ["byt", "KIRMAK", "SCHLIESSEN", "читать", "اخذ", "ΛΟΓΟΣ", "rea", "4"] {
        let table = desk.run(&format!("export lexicon.ron --query {query}"));
        let mut kept: Vec<&str> = table.lines().skip(1).map(|row| row.split('\t').nth(1).unwrap()).collect();
        let searched = page(&desk, query);
        let mut found = shown(&searched);
        kept.sort();
        found.sort();
        assert!(!found.is_empty() && found == kept, "{query}: {found:?} against {kept:?}");
    }
}
