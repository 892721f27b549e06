// These keys and ranks are those of the editor's search box.

const hiragana = text => text.replace(/[ァ-ヶ]/g, kana => String.fromCharCode(kana.charCodeAt(0) - 0x60));
// The editor lowers letter by letter, so it makes no final sigma.
const lowered = text => hiragana(text.replaceAll("Σ", "σ").toLowerCase());
const exactKey = text => lowered(text.normalize("NFKC"));
const escapedLetters = [...PLAIN_LETTERS.keys()].map(letter => `\\u{${letter.codePointAt(0).toString(16)}}`);
const HAS_PLAIN_FORM = new RegExp(`[${escapedLetters.join("")}]`, "gu");
function looseKey(text) {
  const letters = lowered(text.normalize("NFKD")).replace(HAS_PLAIN_FORM, letter => PLAIN_LETTERS.get(letter));
  return letters.replace(OPTIONAL_MARKS, "").normalize("NFC");
}

const WHOLE = 0, START = 1, PART = 2, IN_A_FRAME = 3, NONE = Infinity;
const keyList = (texts, key) => `\n${key(texts.join("\n"))}\n`;
function fit(key, keys) {
  if (!keys.includes(key)) return NONE;
  if (!keys.includes(`\n${key}`)) return PART;
  return keys.includes(`\n${key}\n`) ? WHOLE : START;
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };
const plainText = markup => markup.replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name]);
const frameId = anchor => decodeURIComponent(anchor.slice("s-".length).replaceAll("~", "%"));
const captures = (markup, pattern) => Array.from(markup.matchAll(pattern), match => match[1]);

function keysOf(entry) {
  if (!entry.keys) {
    const names = plainText(entry.markup.match(/data-names="([^"]*)"/)[1]).split("\t");
    entry.keys = {
      exact: keyList(names, exactKey),
      names: keyList(names, looseKey),
      texts: keyList(captures(entry.markup, /<span[^>]*>([^<]*)/g), texts => looseKey(plainText(texts))),
      ids: keyList(captures(entry.markup, /<li id="([^"]*)"/g).map(frameId), looseKey),
    };
  }
  return entry.keys;
}

// Of two words that fit equally, the one with the very accents that were typed comes first.
function rank(keys, loose, exact) {
  const inNames = fit(loose, keys.names);
  if (inNames !== NONE) return 2 * inNames + (fit(exact, keys.exact) === inNames ? 0 : 1);
  return 2 * (IN_A_FRAME + (fit(loose, keys.ids) === WHOLE ? WHOLE : fit(loose, keys.texts)));
}

// The best first, and otherwise in the order of the dictionary.
function find(entries, typed) {
  const loose = looseKey(typed), exact = exactKey(typed);
  const ranked = entries.map(entry => ({ entry, rank: rank(keysOf(entry), loose, exact) }));
  return ranked.filter(hit => hit.rank !== NONE).sort((a, b) => a.rank - b.rank).map(hit => hit.entry);
}

// Makes the keys while the reader is still looking, so that the first search need not.
function prepareKeys(entries, start = 0) {
  const SLICE_MILLISECONDS = 10;
  const deadline = performance.now() + SLICE_MILLISECONDS;
  let place = start;
  while (place < entries.length && performance.now() < deadline) keysOf(entries[place++]);
  if (place < entries.length) setTimeout(prepareKeys, 0, entries, place);
}
