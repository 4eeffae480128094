// A box for a number, with the rest of the quantity's text standing beside it.
// The value is always the two texts that the reader sees, joined. Only Python knows what they mean.

import { h } from "./dom.js";

const NUMBER = String.raw`[-+−－＋]?[.,．]?\p{Nd}(?:[\p{Nd}.,'．，]|\s(?=\p{Nd}))*(?:[eE][-+]?\d+)?`;
const ALONE = new RegExp(`^${NUMBER}$`, "u");
const WITH_MORE = new RegExp(String.raw`^(${NUMBER})\s*(.+)$`, "u");

// `units` maps what may stand beside the box to its printed form. The first is there at the start.
// Any other text stays in the box, where it can be corrected.
export function quantityBox({ value = "", units = {}, onchange, ...attributes }) {
  const input = h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...attributes });
  const suffix = h("span", { class: "calc-unit", id: `${attributes.id}-unit` });
  input.setAttribute("aria-describedby", `${suffix.id} ${attributes["aria-describedby"] ?? ""}`.trim());
  let beside = Object.keys(units)[0];
  let current = String(value);

  function showUnit(shown) {
    suffix.textContent = shown && beside ? units[beside] : "";
  }

  // A number that came without a unit is shown without one, so that Python asks for it.
  function present() {
    const [, number, rest] = current.match(WITH_MORE) ?? [];
    const known = Object.hasOwn(units, rest);
    if (known) beside = rest;
    input.value = known ? number : current;
    showUnit(known || !current);
  }

  input.addEventListener("input", () => {
    const typed = input.value.trim();
    const alone = ALONE.test(typed);
    current = alone && beside ? `${typed} ${beside}` : typed;
    showUnit(alone || !typed);
    onchange(current);
  });
  input.addEventListener("change", present);
  present();
  return h("span", { class: "calc-box", onclick: () => input.focus() }, input, suffix);
}
