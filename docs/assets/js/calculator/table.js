// A table of parts or sets, which sorts by any column. Python gives each cell's text, and its number if it has one.

import { button, h } from "./dom.js";
import { badge, sentence } from "./pieces.js";

const RANK = ["pass", "warn", "incomplete"];
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

// `on` has `choose(row)` and `goTo(field)`.
export function partsTable(words, answer, on) {
  const columns = [{ name: "verdict", title: words.verdict }, ...answer.columns];
  const cellOf = (row, name) => (name === "verdict" ? { sort: RANK.indexOf(row.verdict) } : row.cells[name] ?? { text: "", sort: null });

  // A row, and under it what to know before choosing it.
  function group(row) {
    const [first, ...others] = answer.columns.map(({ name }) => cellOf(row, name));
    const remarks = [...row.remarks.map((each) => sentence(each, on.goTo)), ...row.notes];
    return h("tbody", {},
      h("tr", {},
        h("td", {}, badge(row.verdict, row.verdict_text), h("br"), button(words.use, () => on.choose(row), { "aria-label": `${words.use}: ${first.text}` })),
        h("th", { scope: "row" }, first.text),
        others.map(({ text, sort }) => h("td", { class: sort !== null && `calc-number${text.includes("\n") ? "" : " calc-whole"}` }, text)),
      ),
      remarks.length > 0 && h("tr", {}, h("td"), h("td", { class: "calc-hint", colspan: answer.columns.length }, remarks.map((each) => h("div", {}, each)))),
    );
  }

  const groups = new Map(answer.rows.map((row) => [row, group(row)]));
  function sortBy(name, header) {
    const sign = header.ariaSort === "ascending" ? -1 : 1;
    for (const other of headers) other.removeAttribute("aria-sort");
    header.ariaSort = sign > 0 ? "ascending" : "descending";
    function compare(...rows) {
      const [one, other] = rows.map((row) => cellOf(row, name));
      if (one.sort === null && other.sort === null) return sign * collator.compare(one.text, other.text);
      return (one.sort === null) - (other.sort === null) || sign * (one.sort - other.sort); // unknown values go last
    }
    table.append(...[...answer.rows].sort(compare).map((row) => groups.get(row)));
  }

  const headers = columns.map(({ name, title }, index) =>
    h("th", { scope: "col", class: answer.rows[0].cells[name]?.sort != null && "calc-number" }, button(title, () => sortBy(name, headers[index]), { class: "calc-sort" })),
  );
  const table = h("table", { class: "calc-table" }, h("thead", {}, h("tr", {}, headers)), [...groups.values()]);
  return h("div", { class: "calc-wide" }, table);
}
