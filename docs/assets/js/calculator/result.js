// The verdict, the sketch and the checks. Every text and length arrives from Python ready to show.

import { button, fill, fromPython, h } from "./dom.js";

const MARKS = { pass: "✓", warn: "!", fail: "✕", unchecked: "?", incomplete: "?" };

export const badge = (status, text) =>
  h("span", { class: "calc-badge", "data-status": status }, h("span", { "aria-hidden": "true" }, MARKS[status]), h("b", {}, text));

// A sentence of Python's, in which each key of the design leads to its field.
export const sentence = (pieces, goTo) =>
  pieces.map((piece) => (piece.field ? button(piece.text, () => goTo(piece.field), { class: "calc-link" }) : piece.text));

export function problemList(problems, goTo) {
  const item = ({ field, label, text }) =>
    h("li", {}, label && button(label, () => goTo(field), { class: "calc-link" }), h("div", {}, text));
  return h("ul", { class: "calc-problems" }, problems.slice(0, 20).map(item));
}

export function createResult(words, { status, actions, goTo }) {
  const verdict = h("div", { class: "calc-verdict", role: "status" });
  const sketch = h("div", { class: "calc-sketch" });
  const notices = h("div", { role: "status" });
  const body = h("div", { class: "calc-body" });
  const brief = h("span", { class: "calc-brief" });
  const scroller = h("div", { class: "calc-scroll", tabindex: 0, role: "group", "aria-label": words.checks }, sketch, body);
  const element = h("section", { class: "calc-result", "aria-label": words.result, tabindex: -1 }, status, verdict, notices, actions, scroller);
  const opened = new Set();
  let drawn;

  function folding(id, attributes, summary, ...content) {
    const ontoggle = ({ target }) => (target.open ? opened.add(id) : opened.delete(id));
    return h("details", { open: opened.has(id), ontoggle, ...attributes }, h("summary", {}, summary), content);
  }

  function checkRow(check, governs) {
    const bar = h("span", { class: "calc-bar", "aria-hidden": "true" }, check.bar !== null && h("span"));
    if (check.bar !== null) bar.firstChild.style.width = `${100 * check.bar}%`;
    const summary = [
      h("span", { class: "calc-mark", role: "img", "aria-label": check.status_text }, MARKS[check.status]),
      h("span", { class: "calc-check-title" }, check.title),
      h("span", { class: "calc-numbers" }, check.demand || "–", h("span", { "aria-hidden": "true" }, " / "), check.capacity || "–"),
      check.bar === null ? h("span", { class: "calc-no-bar" }, check.status_text) : bar,
      h("span", { class: "calc-margin" }, check.margin),
    ];
    const notes = check.notes.map((note) => h("div", {}, sentence(note, goTo)));
    const row = notes.length ? folding(check.id, {}, summary, h("div", { class: "calc-notes" }, notes)) : h("div", { class: "calc-line" }, summary);
    const attributes = { class: `calc-check${governs ? " calc-governs" : ""}`, "data-check": check.id, "data-status": check.status };
    return h("li", attributes, row, check.fix && h("div", { class: "calc-fix" }, sentence(check.fix, goTo)));
  }

  function report(answer) {
    const list = (items) => h("ul", {}, items.map((item) => h("li", {}, sentence(item, goTo))));
    const figure = ({ name, label, text }) => h("div", { "data-result": name }, h("dt", {}, label), h("dd", {}, text));
    const titled = (name, count) => `${words[name]} (${count})`;
    const head = ["", words.check, words.demand_capacity, words.margin].map((text) => h("span", {}, text));
    return [
      h("div", { class: "calc-line calc-head" }, head),
      h("ul", { class: "calc-checks" }, answer.checks.map((check) => checkRow(check, check.id === answer.governing))),
      h("div", { class: "calc-hint" }, words.margin_hint),
      folding("results", { class: "calc-fold" }, titled("results", answer.results.length), h("dl", {}, answer.results.map(figure))),
      ["assumptions", "advice"].map((name) => folding(name, { class: "calc-fold" }, titled(name, answer[name].length), list(answer[name]))),
    ];
  }

  function headline(state, status, title, detail) {
    for (const each of [element, brief]) each.dataset.state = state;
    element.ariaBusy = "false";
    verdict.dataset.status = status;
    fill(verdict, title && badge(status, title), h("span", {}, detail));
    fill(brief, title && badge(status, title), h("span", {}, detail));
  }

  // From the first keystroke until the answer, what is shown is marked as out of date.
  function outdate() {
    for (const each of [element, brief]) each.dataset.state = "busy";
    element.ariaBusy = "true";
  }

  function show(answer) {
    fill(notices, (answer?.notices ?? []).slice(0, 3).map((text) => h("div", { class: "calc-doubt" }, text)));
    if (answer?.sketch !== drawn) fill(sketch, (drawn = answer?.sketch) && fromPython(drawn, { tabindex: 0 }));
    if (answer && !answer.problems) {
      headline("current", answer.verdict, answer.verdict_text, answer.summary);
      fill(body, report(answer));
    } else {
      headline(answer ? "problem" : "failed", "unchecked", words.no_result, answer ? words.correct_input : "");
      fill(body, answer && problemList(answer.problems, goTo));
    }
  }

  return { element, brief, show, outdate };
}
