// A box for a number, with the rest of the quantity's text standing beside it.
// The value is always the two texts that the reader sees, joined. Only Python knows what they mean.

import { fill, h } from "./dom.js";

const NUMBER = String.raw`[-+−－＋]?[.,．]?\p{Nd}(?:[\p{Nd}.,'．，]|\s(?=\p{Nd}))*(?:[eE][-+]?\d+)?`;
const ALONE = new RegExp(`^${NUMBER}$`, "u");
const WITH_MORE = new RegExp(String.raw`^(${NUMBER})\s*(.+)$`, "u");

// `units` maps what may stand beside the box to its printed form. The first is there at the start.
// Any other text stays in the box, where it can be corrected.
// A key that takes several kinds of quantity has `offered`: `{units, label}` for a list in place of the one unit.
export function quantityBox({ value = "", units = {}, offered, onchange, ...attributes }) {
  const input = h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...attributes });
  const suffix = h(offered ? "select" : "span", { class: "calc-unit", id: `${attributes.id}-unit`, "aria-label": offered?.label });
  input.setAttribute("aria-describedby", `${suffix.id} ${attributes["aria-describedby"] ?? ""}`.trim());
  let beside = Object.keys(units)[0];
  let current = String(value);

  function showUnit(shown) {
    if (!offered) return void (suffix.textContent = shown && beside ? units[beside] : "");
    const listed = [...new Set([...offered.units, shown ? beside : ""])];
    fill(suffix, listed.map((unit) => h("option", { value: unit, selected: unit === (shown ? beside : "") }, unit && units[unit])));
  }

  // A number that came without a unit is shown without one, so that Python asks for it.
  function present() {
    const [, number, rest] = current.match(WITH_MORE) ?? [];
    const known = Object.hasOwn(units, rest);
    if (known) beside = rest;
    input.value = known ? number : current;
    showUnit(known || !current);
  }

  function read() {
    const typed = input.value.trim();
    const alone = ALONE.test(typed);
    current = alone && beside ? `${typed} ${beside}` : typed;
    showUnit(alone || !typed);
    onchange(current);
  }

  input.addEventListener("input", read);
  input.addEventListener("change", present);
  suffix.addEventListener("change", () => {
    beside = suffix.value || beside;
    read();
  });
  present();
  return h("span", { class: "calc-box", onclick: ({ target }) => target.closest("select") || input.focus() }, input, suffix);
}
