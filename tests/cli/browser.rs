//! The HTML page, as a real browser shows it.

use super::*;

const DESKTOP: usize = 1280;
const PHONE: usize = 360;

const FRAMES: &str = "frame\tverb\treading\tmarkers\ttranslation\tsentence\tclass\tframe.status\n\
    a\t嗅ぐ\tかぐ\tが\tsniff\t\tsensing\tapproved\n\
    b\t書く\tかく\tが\tWrite\t\tmaking\tapproved\n\
    b 2\t書く\tかく\tを\tcompose\t\tmaking\tdraft\n\
    c\t<b>x\t\tが\t</noscript><script>document.title='broken'</script>\t<img src=x onerror=\"document.title='broken'\">\t\t\n";

const ACCENTED: &str = "frame\tverb\tmarkers\ttranslation\tsentence\n\
    1\tzbýt\t1\tremain\t\n2\tbýt\t1\tbe\t\n3\tbyt\t1\tflat\t\n4\tkırmak\t1\tbreak\t\n\
    5\tschließen\t1\tclose & lock\tEr schließt den Byt.\n6\tчита́ть\t1\tread\t\nč 7\tأَخَذَ\t1\ttake\t\n8\tλόγος\t1\tword\t\n\
    9\tİçmek\t1\tdrink\t\n10\tđọc\t1\tread aloud\t\n11\tשָׁמַר\t1\tkeep\t\n12\tかぐ\t1\tsniff\t\n13\tかく\t1\twrite\t\n\
    14\tλογος\t1\tword\t\n15\tbytovat\t1\tlodge\t\n";

/// What a reader does and sees. `say` reports a line.
const READER: &str = r##"
    const say = line => parent.document.querySelector("pre").append(`${line}\n`);
    const all = selector => [...document.querySelectorAll(selector)].filter(element => element.offsetParent);
    const words = links => [...document.querySelectorAll(links)].map(link => link.firstChild.textContent.trim()).join("|");
    const click = selector => all(selector)[0].click();
    const fits = () => document.documentElement.scrollWidth <= document.documentElement.clientWidth;
    function type(text) {
        const box = document.querySelector("header input");
        box.value = text;
        box.dispatchEvent(new Event("input"));
    }
    addEventListener("error", event => say(event.message));
"##;

/// Opens `page.html` at this width and address, runs the steps in it, and returns the lines that they say.
fn visit(desk: &Desk, width: usize, address: &str, steps: &str) -> Vec<String> {
    desk.write("visited.html", &format!("{}<script>{{{READER}{steps}}}</script>", desk.read("page.html")));
    // A window cannot be made as narrow as a phone, but a frame can.
    let frame = format!("<iframe width={width} height=700 src='visited.html{address}'></iframe>");
    desk.write("host.html", &format!("<!DOCTYPE html><meta charset=utf-8><pre></pre>{frame}"));

    let mut browser = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    browser.args(["--headless", "--dump-dom", "--disable-gpu", "--disable-quic", "--no-first-run"]);
    browser.args(["--disable-background-networking", "--disable-component-update", "--disable-sync"]);
    // Chromium refuses to start as root with its sandbox on.
    if Command::new("id").arg("-u").output().unwrap().stdout == b"0\n" {
        browser.arg("--no-sandbox");
    }
    browser.arg("--allow-file-access-from-files").arg(format!("--user-data-dir={}", desk.path("profile").display()));
    browser.arg(format!("file://{}", desk.path("host.html").display()));

    let output = browser.output().expect("chromium must be on the PATH, or named by CHROMIUM");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let host = String::from_utf8(output.stdout).unwrap();
    let said = host.split_once("<pre>").and_then(|(_, rest)| rest.split_once("</pre>")).unwrap().0;
    said.lines().map(|line| line.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")).collect()
}

fn published(frames: &str, options: &str) -> Desk {
    let desk = Desk::empty();
    desk.write("frames.tsv", frames);
    desk.run(&format!("import --frames frames.tsv {options} -o lexicon.ron"));
    desk.run("export lexicon.ron --format html -o page.html");
    desk
}

/// The page lists the same words as the window, in the same order.
fn check_search(desk: &Desk, queries: &[&str]) -> Vec<Vec<String>> {
    let steps = format!("for (const text of {queries:?}) {{ type(text); say(words('#words a')); }}");
    let on_page = visit(desk, DESKTOP, "", &steps);
    let in_window = framewright::bench::words_found(&desk.path("lexicon.ron"), queries).unwrap();
    assert_eq!(on_page.len(), queries.len(), "{on_page:?}");
    for ((query, on_page), in_window) in queries.iter().zip(on_page).zip(&in_window) {
        assert!(!in_window.is_empty(), "{query}");
        assert_eq!(on_page, in_window.join("|"), "{query}");
    }
    in_window
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_shows_markup_as_text_and_its_links_lead_to_senses_and_indexes() {
    let desk = published(FRAMES, "");
    let steps = "
        say(words('article h2'));
        say(`${document.title}, ${all('article img, article h2 b').length}`);
        type('compose');
        say(all('li').map(sense => sense.id));
        click('li .facts a');
        say(words('.index.open details[open] p a'));
        click('details[open] p a');
        say(all('.target').map(sense => sense.id));
        say(fits());";
    for width in [DESKTOP, PHONE] {
        let said = visit(&desk, width, "", steps);
        assert_eq!(said, ["<b>x|書く|嗅ぐ", "Lexicon, 0", "s-b~202", "書く", "s-b", "true"]);
    }

    assert_eq!(visit(&desk, DESKTOP, "#s-b~202", "say(all('.target strong')[0].textContent)"), ["compose"]);
    let print = "dispatchEvent(new Event('beforeprint')); say(words('article h2'))";
    assert_eq!(visit(&desk, DESKTOP, "#s-a", print), ["書く|嗅ぐ"]);
    assert_eq!(visit(&desk, DESKTOP, "?q=ｶｸﾞ", "say(words('article h2'))"), ["嗅ぐ"]);

    desk.run("export lexicon.ron --format html --approved -o page.html");
    let steps = "say(all('li').map(sense => sense.id)); say(all('output')[0].textContent)";
    assert_eq!(visit(&desk, DESKTOP, "#s-b~202", steps), ["s-b,s-a", "This edition has no entry at that address."]);
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_the_window_and_an_export_find_the_same() {
    let desk = published(ACCENTED, "--language cs");
    let queries = [
        "BÝT",
        "byt",
        "KIRMAK",
        "SCHLIESSEN",
        "читать",
        "اخذ",
        "ΛΟΓΟΣ",
        "λόγος",
        "icmek",
        "İÇ",
        "doc",
        "שמר",
        "ｶｸﾞ",
        "カク",
        "rea",
        "4",
        "&",
        "E",
    ];
    let found = check_search(&desk, &queries);
    assert_eq!(found[0], ["být", "byt", "bytovat", "zbýt", "schließen"]);

    for (query, mut found) in queries.into_iter().zip(found) {
        let table = desk.run(&format!("export lexicon.ron --query {query}"));
        let mut kept: Vec<&str> = table.lines().skip(1).map(|row| row.split('\t').nth(1).unwrap()).collect();
        kept.sort();
        found.sort();
        assert_eq!(found, kept, "{query}");
    }
}

mod with_real_data {
    use super::*;

    /// Every part fits the screen, only a few entries are on the page at a time, and paper gets them all.
    fn check_layout(desk: &Desk) {
        let steps = "
            const overflowing = [];
            for (const link of all('header nav a')) {
                link.click();
                if (!fits() || all('article').length > 100) overflowing.push(link.hash);
            }
            say(`overflowing: ${overflowing}`);
            click('.parts [href=\"#about\"]');
            dispatchEvent(new Event('beforeprint'));
            say(document.querySelectorAll('article li').length);";
        let senses = desk.read("page.html").matches("</li>").count();
        assert!(senses > 15_000);
        for width in [DESKTOP, PHONE] {
            assert_eq!(visit(desk, width, "", steps), ["overflowing: ".to_owned(), senses.to_string()]);
        }
    }

    #[test]
    #[ignore = "needs Chromium and the real data"]
    fn verbnet_fits_a_desk_and_a_phone() {
        let desk = Desk::empty();
        let verbnet = framewright::bench::data("verbnet-3.4").unwrap();
        desk.run(&format!("import --verbnet {} -o lexicon.ron", verbnet.display()));
        // The window searches notes too, and VerbNet's semantics are notes.
        desk.run("export lexicon.ron --format html --field frame.note -o page.html");
        check_layout(&desk);
        check_search(&desk, &["break", "GIVE", "piggy bank", "emit"]);
    }

    #[test]
    #[ignore = "needs Chromium and the real data"]
    fn the_japanese_dictionary_fits_a_desk_and_a_phone() {
        let desk = crate::real_data::imported();
        desk.run("export lexicon.ron --format html -o page.html");
        check_layout(&desk);
        check_search(&desk, &["開", "あける", "ｶｸﾞ", "ドア", "pr"]);
    }
}
