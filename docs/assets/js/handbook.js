// What every page needs: math, sortable tables, the language switcher and keyboard access.

import "./search.js";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function typeset(element) {
  const latex = element.textContent.trim().slice(2, -2);
  try {
    katex.render(latex, element, { displayMode: element.tagName === "DIV", strict: "ignore" });
  } catch (error) {
    element.textContent = latex;
    console.error(error.message);
  }
}

function makeSortable(table) {
  const headers = all("thead th", table);
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  headers.forEach((header, column) => {
    const button = document.createElement("button");
    const unit = header.querySelector(".unit");
    button.append(...[...header.childNodes].filter((node) => node !== unit));
    header.prepend(button);
    button.addEventListener("click", () => {
      const sign = header.ariaSort === "ascending" ? -1 : 1;
      for (const other of headers) other.removeAttribute("aria-sort");
      header.ariaSort = sign > 0 ? "ascending" : "descending";
      const key = (row) => row.cells[column].textContent.trim().replace("−", "-");
      const compare = (a, b) => {
        if (!header.classList.contains("figures")) return sign * collator.compare(a, b);
        const [x, y] = [parseFloat(a), parseFloat(b)];
        return isNaN(x) - isNaN(y) || sign * (x - y) || 0; // entries without a number go last
      };
      table.tBodies[0].append(...all("tbody tr", table).sort((a, b) => compare(key(a), key(b))));
    });
  });
}

// Whatever scrolls must be reachable by keyboard.
function watchScrolling() {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const tall = target.matches(".md-typeset__scrollwrap") && target.scrollHeight > target.clientHeight;
      if (tall || target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    }
  });
  const scrolling = ".md-typeset__scrollwrap, table, div.arithmatex, .drawing, .output, pre > code";
  for (const element of all(scrolling, document.querySelector(".md-content"))) observer.observe(element);
}

if (window.katex) all(".arithmatex").forEach(typeset);
all(".catalog[data-sortable] table").forEach(makeSortable);

// Anchors are the same in every edition, so a change of language keeps the place.
for (const link of all("a[hreflang]")) {
  for (const type of ["pointerdown", "focus", "click"]) link.addEventListener(type, () => (link.hash = location.hash));
}

addEventListener("load", () => document.fonts.ready.then(watchScrolling), { once: true });
