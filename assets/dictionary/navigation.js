// The address says what is open: an anchor, or `#q=` and a search. The history also keeps where the reader had come to.

const searchBox = document.getElementById("search");
const entriesPart = document.getElementById("entries");
const narrowScreen = matchMedia("(max-width: 46rem)");
const dictionaryTitle = document.title;
const SEARCH = "q=";

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function openPart(part, title) {
  document.querySelector("section.open").classList.remove("open");
  part.classList.add("open");
  markLink(document.querySelector(".parts"), part.id);
  document.title = title ? `${title} – ${dictionaryTitle}` : dictionaryTitle;
  wordList.open = !narrowScreen.matches;
  measureHeader();
}

function measureHeader() {
  document.documentElement.style.setProperty("--header", `${document.querySelector("header").offsetHeight}px`);
}

function fillGroup(group) {
  const source = group.querySelector("noscript");
  if (source) source.outerHTML = source.textContent;
}

function showEntries(list, query, anchor) {
  const entry = entryAt(anchor);
  const isWord = entry && !anchor.startsWith("l-");
  openPart(entriesPart, query || (isWord && plainText(entry.headword.split("<")[0])));
  showRun(list, query, Math.max(0, list.indexOf(entry)));
  if (anchor.startsWith("s-")) {
    const sense = document.getElementById(anchor);
    sense?.classList.add("target");
    if (sense?.getBoundingClientRect().bottom > innerHeight) sense.scrollIntoView({ block: "center" });
  }
  if (anchor && !entry) notice.textContent = "This edition has no entry at that address.";
}

function go() {
  const address = decoded(location.hash.slice(1));
  const typed = address.startsWith(SEARCH) ? address.slice(SEARCH.length) : "";
  searchBox.value = typed;
  const anchor = history.state?.anchor ?? (address.startsWith(SEARCH) ? "" : address);
  if (typed.trim()) return showEntries(find(entries, typed.trim()), typed.trim(), anchor);

  const target = document.getElementById(anchor);
  const part = target?.closest("section");
  if (!part || part === entriesPart) return showEntries(entries, "", anchor === entriesPart.id ? "" : anchor);

  openPart(part, part.id === "about" ? "" : part.querySelector("h2").textContent);
  markLink(document.querySelector(".letters"), "");
  scrollTo(0, 0);
  if (target.matches("details")) {
    if (target.hidden) narrow(part, part.querySelector("input").value = "");
    fillGroup(target);
    target.open = true;
    target.scrollIntoView();
  }
}

function narrow(index, typed) {
  const words = looseKey(typed).split(/\s+/);
  for (const group of index.querySelectorAll("details")) {
    const name = looseKey(group.querySelector("bdi").textContent);
    group.hidden = !words.every(word => name.includes(word));
  }
}

searchBox.addEventListener("input", () => {
  // One search is one step back, however many keys it took.
  const isSearching = location.hash.startsWith(`#${SEARCH}`);
  const query = searchBox.value.trim();
  showEntries(query ? find(entries, query) : entries, query, "");
  history[isSearching ? "replaceState" : "pushState"](null, "", `#${SEARCH}${encodeURIComponent(searchBox.value)}`);
});

addEventListener("click", event => {
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();

  const anchor = decoded(link.hash.slice(1));
  if (shown.query && link.closest("#words, .earlier")) {
    history.replaceState({ anchor }, "");
  } else {
    const origin = link.closest("li, article, .index details");
    if (origin) history.replaceState({ anchor: origin.id }, "");
    history.pushState(null, "", link.hash);
    // The number of a sense gives its address, and leaves the page where it is.
    if (origin?.id === anchor && origin.matches("li") && !shown.query) {
      run.querySelector(".target")?.classList.remove("target");
      return origin.classList.add("target");
    }
  }
  go();
});

addEventListener("keydown", event => {
  if (event.key === "/" && !event.target.matches("input")) {
    event.preventDefault();
    searchBox.select();
    searchBox.focus();
  }
});

for (const index of document.querySelectorAll(".index")) {
  index.querySelector("input").addEventListener("input", event => narrow(index, event.target.value));
  index.addEventListener("toggle", event => fillGroup(event.target), true);
}

// A large dictionary takes minutes to print, so a reader who has opened a word or a letter gets just that letter.
function entriesToPrint() {
  if (!entriesPart.matches(".open")) return { list: entries, query: "" };
  if (shown.query || !entryAt(decoded(location.hash.slice(1)))) return shown;
  return { list: marked.letter.entries, query: "" };
}

addEventListener("beforeprint", () => {
  if (document.querySelector(".index.open")) return;
  const { list, query } = entriesToPrint();
  if (entriesPart.matches(".open")) history.replaceState({ anchor: firstInSight()?.id ?? "" }, "");
  document.body.classList.toggle("excerpt", query !== "" || list !== entries);
  notice.hidden = !query;
  run.replaceChildren();
  shown = { list, query, start: 0, end: 0 };
  extend(Infinity);
});
addEventListener("afterprint", () => {
  document.body.classList.remove("excerpt");
  notice.hidden = false;
  if (!document.querySelector(".index.open")) go();
});

addEventListener("popstate", go);
addEventListener("resize", measureHeader);
narrowScreen.addEventListener("change", () => (wordList.open = !narrowScreen.matches));
history.scrollRestoration = "manual";

// What was typed while the page was loading is not lost.
const firstQuery = searchBox.value || new URLSearchParams(location.search).get("q");
if (firstQuery && !location.hash) history.replaceState(null, "", `#${SEARCH}${encodeURIComponent(firstQuery)}`);
go();
setTimeout(prepareKeys, 0, entries);
