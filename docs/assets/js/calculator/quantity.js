// A box for a number, with the rest of the quantity's text standing beside it.
// The value is always the two texts that the reader sees, joined. Only Python knows what they mean.

import { h } from "./dom.js";

const NUMBER = String.raw`[-+−－＋]?[.,．]?\p{Nd}(?:[\p{Nd}.,'．，]|\s(?=\p{Nd}))*(?:[eE][-+]?\d+)?`;
const ALONE = new RegExp(`^${NUMBER}$`, "u");
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER})\s*((?![eExX万萬亿億])[\p{L}°℃][^\s]{0,9})$`, "u");

// `unit` is offered for a number typed alone. `spellings` has the printed forms, such as m/s² for m/s^2.
export function quantityBox({ value = "", unit = "", spellings = {}, onchange, ...attributes }) {
  const input = h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...attributes });
  const suffix = h("span", { class: "calc-unit", id: `${attributes.id}-unit` });
  input.setAttribute("aria-describedby", `${suffix.id} ${attributes["aria-describedby"] ?? ""}`.trim());
  let beside = unit;
  let current = String(value);

  function showUnit(shown) {
    suffix.textContent = shown ? (Object.hasOwn(spellings, beside) ? spellings[beside] : beside) : "";
  }

  // A number that came without a unit is shown without one, so that Python asks for it.
  function present() {
    const parts = unit && current.match(WITH_UNIT);
    if (parts) beside = parts[2];
    input.value = parts ? parts[1] : current;
    showUnit(parts || !current);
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
