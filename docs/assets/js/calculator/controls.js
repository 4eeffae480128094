// One control for each kind of key. `fits` says whether the control can show a value without losing any of it.

import { h } from "./dom.js";
import { isTable } from "./draft.js";
import { quantityBox } from "./quantity.js";

const isPlain = (value) => ["string", "number", "boolean"].includes(typeof value);

export function fits(key, value) {
  if (value === undefined) return true;
  if (key.kind === "table") return isTable(value);
  if (key.kind === "tables") return Array.isArray(value) && value.length <= 2 * key.most;
  if (key.kind === "vector") return Array.isArray(value) && value.length === key.axes.length && value.every(isPlain);
  if (key.kind === "choices") return Array.isArray(value) && value.every(isPlain);
  return isPlain(value);
}

function quantity({ key, value, change, attributes, spec }) {
  const onchange = (text) => change(text || undefined);
  return quantityBox({ value, units: spec.units[key.unit], onchange, ...attributes });
}

// A component left empty beside a filled one is zero, as its placeholder shows.
function vector({ key, value, change, attributes, spec }) {
  const typed = key.axes.map((_, index) => value?.[index] ?? "");
  return key.axes.map((axis, index) => {
    const id = `${attributes.id}.${axis}`;
    function onchange(text) {
      typed[index] = text;
      change(typed.every((item) => item === "") ? undefined : typed.map((item) => (item === "" ? `0 ${key.unit}` : item)));
    }
    const own = { id, name: `${attributes.name}.${axis}`, placeholder: "0", "aria-labelledby": `${attributes.id}-label ${id}-axis` };
    const box = quantityBox({ value: typed[index], units: spec.units[key.unit], onchange, ...attributes, ...own });
    box.prepend(h("span", { class: "calc-axis", id: `${id}-axis` }, axis));
    return box;
  });
}

// A value that is none of the choices is offered as well, so that it stays in view beside its error.
function withStrangers(key, values) {
  const strangers = values.filter((value) => !key.choices.some(([choice]) => String(choice) === String(value)));
  return [...key.choices, ...strangers.map((value) => [value, String(value)])];
}

function choice({ key, value, change, attributes, spec }) {
  const choices = [[undefined, spec.words.not_given], ...withStrangers(key, value === undefined ? [] : [value])];
  const options = choices.map(([item, label]) => h("option", { value: String(item ?? ""), selected: String(item) === String(value) }, label));
  return h("select", { ...attributes, onchange: (event) => change(choices[event.target.selectedIndex][0]) }, options);
}

function choices({ key, value = [], change, attributes }) {
  const offered = withStrangers(key, value);
  function onchange() {
    const chosen = offered.filter((_, index) => boxes[index].checked).map(([item]) => item);
    change(chosen.length ? chosen : undefined);
  }
  const boxes = offered.map(([item]) =>
    h("input", { type: "checkbox", name: attributes.name, value: String(item), checked: value.includes(item), onchange }),
  );
  return offered.map(([, label], index) => h("label", { class: "calc-tick" }, boxes[index], label));
}

function text({ key, value = "", change, attributes }) {
  const list = key.numbers && h("datalist", { id: `${attributes.id}-list` }, key.numbers.map((value) => h("option", { value })));
  const oninput = ({ target }) => change(target.value.trim() ? target.value : undefined);
  const own = { type: "text", autocomplete: "off", spellcheck: "false", list: list?.id, value: String(value).replace(/\r?\n/g, " "), oninput };
  return [h("span", { class: "calc-box" }, h("input", { ...attributes, ...own })), list];
}

export const CONTROLS = { number: quantity, life: quantity, vector, choice, choices, text, part: text };
