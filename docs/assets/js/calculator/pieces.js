// Small parts of Python's answers, which the result and the dialogs both show.

import { button, h } from "./dom.js";

export const MARKS = { pass: "✓", warn: "!", fail: "✕", unchecked: "?", incomplete: "?", none: "–" };

export const badge = (status, text) =>
  h("span", { class: "calc-badge", "data-status": status }, h("span", { "aria-hidden": "true" }, MARKS[status]), h("b", {}, text));

// A sentence of Python's, in which each key of the design leads to its field.
export const sentence = (pieces, goTo) =>
  pieces.map((piece) => (piece.field ? button(piece.text, () => goTo(piece.field), { class: "calc-link", value: piece.field }) : piece.text));

export const bullets = (sentences, goTo) => h("ul", {}, sentences.map((each) => h("li", {}, sentence(each, goTo))));

export const doubts = (texts) => texts.map((text) => h("div", { class: "calc-doubt" }, text));

// Labels with their values. Each row has its name in the attribute `marked`, if that is given.
export const figures = (items, marked) =>
  h("dl", { class: "calc-figures" }, items.map(({ name, label, text }) => h("div", marked ? { [marked]: name } : {}, h("dt", {}, label), h("dd", {}, text))));

export function problemList(problems, goTo) {
  const item = ({ field, label, text }) =>
    h("li", {}, label && button(label, () => goTo(field), { class: "calc-link", value: field }), h("div", {}, text));
  return h("ul", { class: "calc-problems" }, problems.slice(0, 20).map(item));
}
