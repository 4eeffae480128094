// One control for each kind of key. `fits` says whether the control can show a value without losing any of it.

import { h, worded } from "./dom.js";
import { isTable } from "./draft.js";
import { quantityBox } from "./quantity.js";
import { sameWord, stepNames } from "./steps.js";

const isPlain = (value) => ["string", "number", "boolean"].includes(typeof value);

export function fits(key, value) {
  if (value === undefined) return true;
  if (key.kind === "table") return isTable(value);
  if (key.kind === "tables") return Array.isArray(value) && value.length <= 2 * key.most;
  if (key.kind === "vector") return Array.isArray(value) && value.length === key.axes.length && value.every(isPlain);
  if (["choices", "during", "names"].includes(key.kind)) return [value].flat().every(isPlain);
  return isPlain(value);
}

function quantity({ key, value, change, attributes, spec }) {
  const onchange = (text) => change(text || undefined);
  return quantityBox({ value, units: spec.units[key.unit], onchange, ...attributes });
}

function either({ key, value, change, attributes, spec }) {
  const units = Object.assign({}, ...key.units.map((unit) => spec.units[unit]));
  const offered = { units: key.units, label: worded(spec.words.unit_of, { name: key.label }) };
  return quantityBox({ value, units, offered, onchange: (text) => change(text || undefined), ...attributes });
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

function choices({ key, value: given = [], change, attributes }) {
  const value = [given].flat();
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

// Parts of the cycle, and the steps that have names. Nothing given means always, which rules the others out.
function during({ key, value = "always", change, attributes, draft }) {
  const given = [value].flat();
  const offered = [...key.choices];
  for (const word of [...stepNames(draft), ...given]) if (!offered.some(([item]) => sameWord(item, word))) offered.push([word, String(word)]);
  function onchange({ target }) {
    const [always, ...others] = boxes;
    if (target === always) for (const box of others) box.checked = false;
    const chosen = others.filter((box) => box.checked).map((box) => box.value);
    always.checked = !chosen.length;
    change(chosen.length > 1 ? chosen : chosen[0]);
  }
  const boxes = offered.map(([item]) =>
    h("input", { type: "checkbox", name: attributes.name, value: String(item), checked: given.some((word) => sameWord(word, item)), onchange }),
  );
  return offered.map(([, label], index) => h("label", { class: "calc-tick" }, boxes[index], label));
}

function text({ key, value = "", change, attributes }) {
  const list = key.numbers && h("datalist", { id: `${attributes.id}-list` }, key.numbers.map((value) => h("option", { value })));
  const oninput = ({ target }) => change(target.value.trim() ? target.value : undefined);
  const own = { type: "text", autocomplete: "off", spellcheck: "false", list: list?.id, value: String(value).replace(/\r?\n/g, " "), oninput };
  return [h("span", { class: "calc-box" }, h("input", { ...attributes, ...own })), list];
}

export const CONTROLS = { number: quantity, either, vector, choice, choices, during, text, names: text, part: text };
