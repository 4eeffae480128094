// What the theme's search lacks: part numbers, synonyms, and Chinese phrases. handbook/content/lookup.py writes the data.

const home = new URL(`${JSON.parse(document.getElementById("__config").textContent).base}/`, location);
const NOTHING = { synonyms: {}, subjects: [], models: {} };
let loading;
const known = () => (loading ??= fetch(new URL("models/lookup.json", home)).then((answer) => answer.json()).catch(() => NOTHING));

const plain = (typed) => typed.normalize("NFKC").replace(/\p{Cf}/gu, "").trim().replace(/\s+/g, " ");
const worded = (template, slots) => template.replace(/\{(\w+)\}/g, (_, name) => slots[name]);

// Part numbers

// The letters, the digits and the rest of a part number, read as thkcalc.parts reads it. A space may end the digits or lie among them.
function splitNumber(typed, models) {
  const text = typed.toUpperCase().replace(/[‐‑‒–—―−⁃ー─_]/g, "-").replace(/^THK ?[-:]? ?| ?型$/g, "");
  const readings = [text.replaceAll(" ", ""), text]
    .map((each) => each.match(/^\d* ?([A-Z]{2,4}) ?-? ?(\d+)(.*)$/))
    .filter(Boolean)
    .map(([, letters, digits, rest]) => ({ letters, name: letters + digits, rest: rest.replaceAll(" ", "") }));
  return readings.find(({ name }) => name in models) ?? readings[0];
}

// Whether the block type or the shaft length is one that we have, or may yet become one.
function formIsKnown(forms, rest) {
  const form = rest.match(forms[0]?.startsWith("+") ? /\+\d+L?/ : /^[A-Z]+\d?/)?.[0];
  return !form || !forms.length || forms.some((each) => each.startsWith(form) || form.replace(/L$/, "") === each || (each[0] !== "+" && form.startsWith(each)));
}

function partResults(typed, { models, words }) {
  const number = splitNumber(typed, models);
  if (!number || !words) return [];
  const { letters, name, rest } = number;
  const page = (title) => ({ ...models[title], title });
  const lacking = { title: worded(words.lacking, { typed }), address: "models/", text: words.lacking_about };
  if (name in models) {
    if (!formIsKnown(models[name].forms, rest)) {
      return [{ ...lacking, address: models[name].address, text: worded(words.lacking_form, { name }) }];
    }
    const check = { title: worded(words.open, { part: typed }), address: `calculator/#part=${encodeURIComponent(typed)}`, text: words.check_number };
    return rest.includes("+") ? [page(name), check] : [page(name)];
  }
  const names = Object.keys(models);
  const begun = rest ? [] : names.filter((each) => each.startsWith(name));
  if (begun.length) return begun.slice(0, 8).map(page);
  // ISO 3408 and PB107 look like part numbers too. They are called lacking only if the index has nothing.
  const ours = names.some((each) => each.match(/^[A-Z]+/)[0] === letters);
  return [{ ...lacking, unsure: !ours && !rest.includes("+") }];
}

// Results of our own, above the theme's

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function resultItem({ title, text, address, unsure }, place) {
  const article = element("article", "md-search-result__article md-typeset", element("div", "md-search-result__icon md-icon"), element("h1", "", title), text);
  article.dataset.mdScore = unsure ? 0 : 1e15 - place; // Enter opens the result with the highest score.
  const link = Object.assign(element("a", "md-search-result__link", article), { href: new URL(address, home), tabIndex: -1 });
  return element("li", "md-search-result__item", link);
}

for (const box of document.querySelectorAll(".md-search__input")) {
  const dialog = box.closest(".md-search");
  const list = Object.assign(element("ol", "md-search-result__list lookup"), { role: "presentation" });
  dialog.querySelector(".md-search-result__list").before(list);
  dialog.ariaLabel = box.ariaLabel; // The theme leaves it without a name.

  async function update() {
    const data = box.value ? await known() : NOTHING;
    const typed = plain(box.value).slice(0, 200);
    const results = [...partResults(typed, data), ...data.subjects.filter(({ words }) => words.includes(typed.toLowerCase()))];
    list.classList.toggle("unsure", results.some(({ unsure }) => unsure));
    list.replaceChildren(...results.map(resultItem));
  }
  box.addEventListener("focus", update);
  box.addEventListener("input", update);
  box.form.addEventListener("reset", () => list.replaceChildren());
  // The theme misses text that arrives without a key press, as from an input method.
  box.addEventListener("input", () => box.dispatchEvent(new KeyboardEvent("keyup")));
}

// The query, on its way to the theme's index

function withSynonyms(query, synonyms) {
  const names = Object.keys(synonyms).sort((a, b) => b.length - a.length).map((word) => word.replace(/[^\p{L}\d -]/gu, "\\$&"));
  if (!names.length) return query;
  const pattern = new RegExp(`(?<![a-z_.])(?:${names.join("|")})(?![a-z_.])`, "g");
  return plain(query).toLowerCase().replace(pattern, (word) => ` ${synonyms[word]} `).trim();
}

// The theme's search drops the last word of a Chinese phrase, unless spaces part the words.
function partWords(phrase) {
  const words = [...new Intl.Segmenter("zh", { granularity: "word" }).segment(phrase)];
  return words.map(({ segment }) => (segment.length > 1 ? " " : "") + segment).join("");
}

const SEARCH_QUERY = 2;
const post = Worker.prototype.postMessage;
let sent = Promise.resolve(); // keeps the queries in order
Worker.prototype.postMessage = function (message, ...rest) {
  if (message?.type !== SEARCH_QUERY || typeof message.data !== "string") return post.call(this, message, ...rest);
  sent = sent.then(async () => {
    let query = message.data && withSynonyms(message.data, (await known()).synonyms);
    if (Intl.Segmenter) query = query.replace(/\p{sc=Han}{4,}/gu, partWords);
    post.call(this, { ...message, data: query }, ...rest);
  });
};
