// The entries are kept as text. Only those that the reader has come to are put on the page, so its size does not matter.

const [run, wordList, masthead, runEnd] = ["run", "words", "masthead", "end"].map(id => document.getElementById(id));
const notice = document.querySelector("output");
const BATCH_CHARACTERS = 30000;
const MOST_WORDS_FOUND_LISTED = 500;

const letters = [...run.querySelectorAll(".letter")].map(heading => {
  const letter = { id: heading.id, text: heading.textContent, markup: heading.outerHTML };
  letter.entries = heading.nextElementSibling.textContent.split("\n").filter(Boolean).map(markup => {
    const [, id, lang, headword] = markup.match(/^<article id="([^"]*)" lang="([^"]*)".*?<h2>(.*?) <small>/s);
    return { id, lang, headword, markup, letter };
  });
  return letter;
});
const entries = letters.flatMap(letter => letter.entries);
const entriesById = new Map(entries.map(entry => [entry.id, entry]));
run.replaceChildren();

// The entries that are being read: all of them, or those that `query` found. The page has those from `start` to `end`.
let shown = { list: entries, query: "", start: 0, end: 0 };
let listed, marked;

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const wordLink = entry => `<a href="#${entry.id}" lang="${entry.lang}" dir="auto">${entry.headword}</a>`;

function entryAt(anchor) {
  if (anchor.startsWith("s-")) return entries.find(entry => entry.markup.includes(`<li id="${anchor}"`));
  return entriesById.get(anchor) ?? letters.find(letter => letter.id === anchor)?.entries[0];
}

function showRun(list, query, start) {
  shown = { list, query, start, end: start };
  masthead.hidden = query !== "" || start > 0;
  notice.textContent = query && `${list.length.toLocaleString("en")} of ${counted(entries.length, "word")} for “${query}”`;
  if (query && list.length === 0) notice.textContent = `No word, meaning or example has “${query}”.`;
  run.innerHTML = start > 0 ? `<p class="earlier screen">↑ ${wordLink(list[start - 1])}</p>` : "";
  scrollTo(0, 0);
  marked = null;
  markWord(list[start]);
  fillScreen();
}

function extend(characters) {
  const { list, query } = shown;
  let markup = "";
  while (shown.end < list.length && markup.length < characters) {
    const entry = list[shown.end++];
    markup += (!query && entry === entry.letter.entries[0] ? entry.letter.markup : "") + entry.markup;
  }

  const batch = document.createElement("template");
  batch.innerHTML = markup;
  if (query) for (const article of [...batch.content.children]) showWhyFound(article, looseKey(query));
  run.append(batch.content);
}

function fillScreen() {
  const isNearEnd = () => runEnd.offsetParent && runEnd.getBoundingClientRect().top < 3 * innerHeight;
  while (shown.end < shown.list.length && isNearEnd()) extend(BATCH_CHARACTERS);
}

// A word that was not found by its name shows only the senses that it was found by.
function showWhyFound(article, key) {
  const entry = entriesById.get(article.id);
  if (keysOf(entry).names.includes(key)) return;

  for (const text of article.querySelectorAll("span")) text.classList.toggle("hit", looseKey(text.textContent).includes(key));
  const senses = [...article.querySelectorAll("li")];
  const isHit = sense => sense.querySelector(".hit") || looseKey(frameId(sense.id)) === key;
  for (const sense of senses) sense.hidden = ![sense, ...sense.querySelectorAll("li")].some(isHit);
  if (senses.some(sense => sense.hidden)) {
    article.insertAdjacentHTML("beforeend", `<p class="whole screen"><a href="#${entry.id}">All ${senses.length} senses</a></p>`);
  }
}

// The list beside the entries has the words of the letter that is being read, or those that were found.
function markWord(entry) {
  const words = shown.query || !entry ? shown.list : entry.letter.entries;
  if (words === listed && entry === marked) return;
  const links = wordList.querySelector("nav");
  if (words !== listed) {
    const first = shown.query ? words.slice(0, MOST_WORDS_FOUND_LISTED) : words;
    const title = shown.query || !entry ? "found" : `under ${entry.letter.text}`;
    const part = first.length < words.length ? `The first ${first.length} of ` : "";
    wordList.querySelector("summary").textContent = `${part}${counted(words.length, "word")} ${title}`;
    links.innerHTML = first.map(wordLink).join("");
  }
  markLink(document.querySelector(".letters"), shown.query ? "" : entry?.letter.id);
  [listed, marked] = [words, entry];
  markLink(links, entry?.id);
}

// Scrolls the list, and never the page, to bring the link into sight.
function markLink(list, anchor) {
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  const link = list.querySelector(`[href="#${anchor}"]`);
  if (!link) return;
  link.setAttribute("aria-current", "true");
  const outer = list.getBoundingClientRect(), inner = link.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) list.scrollTop += inner.top - outer.top - outer.height / 3;
  if (inner.left < outer.left || inner.right > outer.right) list.scrollLeft += inner.left - outer.left - outer.width / 2;
}

function firstInSight() {
  const top = Math.max(0, document.querySelector("header").getBoundingClientRect().bottom);
  const SLIVER = 40;
  return [...run.querySelectorAll("article")].find(article => article.getBoundingClientRect().bottom > top + SLIVER);
}

addEventListener("scroll", () => {
  fillScreen();
  const article = firstInSight();
  if (article) markWord(entriesById.get(article.id));
});
addEventListener("resize", fillScreen);
