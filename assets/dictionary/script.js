const input = document.querySelector("input");
const sections = [...document.querySelectorAll("main > section")];
const articles = [...document.querySelectorAll("article")];

// These keys and ranks are those of the editor's search box.
const hiragana = text => text.replace(/[ァ-ヶ]/g, kana => String.fromCharCode(kana.charCodeAt(0) - 0x60));
const exactKey = text => hiragana(text.normalize("NFKC").toLowerCase());
function looseKey(text) {
  const letters = [...hiragana(text.normalize("NFKD").toLowerCase()).replace(OPTIONAL_MARKS, "")];
  return letters.map(letter => PLAIN_LETTERS.get(letter) ?? letter).join("").normalize("NFC");
}

const WHOLE = 0, START = 1, PART = 2, IN_A_FRAME = 3, NONE = Infinity;
const keyList = (texts, key) => `\n${key(texts.join("\n"))}\n`;
function fit(key, keys) {
  if (!keys.includes(key)) return NONE;
  if (!keys.includes(`\n${key}`)) return PART;
  return keys.includes(`\n${key}\n`) ? WHOLE : START;
}

function keysOf(article) {
  const names = article.dataset.names.split("\t");
  const texts = [...article.querySelectorAll("li span")].map(span => span.textContent);
  const ids = [...article.querySelectorAll("li")].map(sense => decodeURIComponent(sense.id.slice(2).replaceAll("~", "%")));
  return { exact: keyList(names, exactKey), names: keyList(names, looseKey), texts: keyList(texts, looseKey), ids: keyList(ids, looseKey) };
}

function rank(keys, loose, exact) {
  const inNames = fit(loose, keys.names);
  if (inNames !== NONE) return 2 * inNames + (fit(exact, keys.exact) === inNames ? 0 : 1);
  return 2 * (IN_A_FRAME + (fit(loose, keys.ids) === WHOLE ? WHOLE : fit(loose, keys.texts)));
}

let allKeys;
function search() {
  const typed = input.value.trim();
  const loose = looseKey(typed), exact = exactKey(typed);
  if (typed) allKeys ??= articles.map(keysOf);

  let found = 0;
  articles.forEach((article, place) => {
    const order = typed ? rank(allKeys[place], loose, exact) : 0;
    article.hidden = order === NONE;
    if (article.hidden) return;
    article.style.order = typed ? order : "";
    found++;
  });
  document.body.classList.toggle("searching", typed !== "");
  document.querySelector("output").textContent = typed ? `${found} of ${articles.length} words` : "";
}

function open(section) {
  for (const other of sections) other.hidden = other !== section;
  for (const link of document.querySelectorAll(".bar nav a")) {
    if (link.hash === `#${section.id}`) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  document.documentElement.style.setProperty("--header", `${document.querySelector("header").offsetHeight + 8}px`);
}

function go(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target && input.value) {
    input.value = "";
    search();
  }
  open(target?.closest("section") ?? document.getElementById("entries"));
  if (!target || sections.includes(target)) return scrollTo(0, 0);
  if (target.matches("details")) target.open = true;
  // Entries get their true heights only as they come into view, which moves the target.
  target.scrollIntoView();
  requestAnimationFrame(() => requestAnimationFrame(() => target.scrollIntoView()));
}

input.addEventListener("input", () => {
  search();
  open(document.getElementById("entries"));
  scrollTo(0, 0);
});
addEventListener("hashchange", () => go(location.hash));
// A link to the place that is in the address already changes no hash.
addEventListener("click", event => event.target.closest("a")?.hash === location.hash && go(location.hash));
input.value = new URLSearchParams(location.search).get("q") ?? "";
search();
go(location.hash);
