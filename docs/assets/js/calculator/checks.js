// The table of checks. With a pinned design, a check that differs shows both.

import { button, h } from "./dom.js";
import { MARKS, sentence } from "./pieces.js";

function sized(attributes, share) {
  const element = h("span", attributes);
  element.style.width = `${100 * share}%`;
  return element;
}

const cells = (check, title) => [
  h("span", { class: "calc-mark", role: "img", "aria-label": check.status_text }, MARKS[check.status]),
  h("span", { class: "calc-check-title" }, title),
  h("span", { class: "calc-numbers" }, check.figures),
  check.bar === null ? h("span", { class: "calc-no-bar" }, check.status_text) : h("span", { class: "calc-bar", "aria-hidden": "true" }, sized({}, check.bar)),
  h("span", { class: "calc-margin" }, check.margin),
];

// What a positioning error is made of.
const budget = (terms) =>
  h("div", { class: "calc-budget" },
    h("div", { "aria-hidden": "true" }, terms.map(({ share }) => sized({}, share))),
    h("div", {}, terms.map(({ text }) => h("span", {}, text))),
  );

// `on` has `goTo(field)`, `work(id)` and `folding(id, attributes, summary, content)`.
export function checkTable(words, answer, pinned, on) {
  const shown = ({ status, figures, margin }) => [status, figures, margin].join();
  const absent = (title) => ({ status: "none", status_text: words.not_checked, title, bar: null, terms: [], notes: [] });

  function row(check, id = check.id) {
    const title = check.id ? button(check.title, () => on.work(id), { class: "calc-link", title: words.to_working }) : check.title;
    const before = pinned && (pinned.checks.find((each) => each.id === id) ?? absent());
    const notes = check.notes.map((note) => h("div", {}, sentence(note, on.goTo)));
    const label = h("span", { class: "calc-unseen" }, `${words.notes}: ${check.title}`);
    return h("li", { class: `calc-check${id === answer.governing ? " calc-governs" : ""}`, "data-check": id, "data-status": check.status },
      h("div", { class: "calc-line" }, cells(check, title)),
      before && shown(before) !== shown(check) && h("div", { class: "calc-line calc-before", "data-status": before.status }, cells(before, words.pinned_row)),
      check.terms.length > 0 && budget(check.terms),
      check.fix && h("div", { class: "calc-fix" }, sentence(check.fix, on.goTo)),
      notes.length > 0 && on.folding(id, {}, label, h("div", { class: "calc-notes" }, notes)),
    );
  }

  const gone = (pinned?.checks ?? []).filter(({ id }) => !answer.checks.some((check) => check.id === id));
  return [
    h("div", { class: "calc-line calc-head" }, ["", words.check, words.demand_capacity, words.margin].map((text) => h("span", {}, text))),
    h("ul", { class: "calc-checks" }, answer.checks.map((check) => row(check)), gone.map(({ id, title }) => row(absent(title), id))),
    h("div", { class: "calc-hint" }, words.margin_hint),
  ];
}
