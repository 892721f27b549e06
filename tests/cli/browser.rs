//! The HTML page, as a real browser shows it.

use super::*;

const FRAMES: &str = "frame\tverb\treading\tmarkers\ttranslation\tsentence\n\
    a\t嗅ぐ\tかぐ\tが\tsniff\t\n\
    b\t書く\tかく\tが\tWrite\t\n\
    c\t<b>x\t\tが\t</main><script>document.title='broken'</script>\t<img src=x onerror=\"document.title='broken'\">\n";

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

/// The headwords of the entries that are not hidden.
fn shown(page: &str) -> Vec<&str> {
    let entries = page.split("<article").skip(1).map(|entry| entry.split_once("<h2>").unwrap());
    let visible = entries.filter(|(attributes, _)| !attributes.contains("hidden"));
    visible.map(|(_, content)| content.split('<').next().unwrap().trim()).collect()
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_searches_itself_and_shows_markup_as_text() {
    let desk = Desk::empty();
    desk.write("frames.tsv", FRAMES);
    desk.run("import --frames frames.tsv -o lexicon.ron");
    desk.run("export lexicon.ron --format html -o page.html");

    let whole = page(&desk, "");
    assert_eq!(shown(&whole), ["嗅ぐ", "書く", "&lt;b&gt;x"]);
    assert!(whole.contains("3 of 3 words") && whole.contains("<title>Lexicon</title>"), "{whole}");

    for (query, found) in [("ｶｸﾞ", "嗅ぐ"), ("カク", "書く"), ("write", "書く")] {
        let searched = page(&desk, query);
        assert_eq!(shown(&searched), [found], "{query}");
        assert!(searched.contains("1 of 3 words"));
    }
}
