// What differs between two designs, in the form's own words.

import { button, h, worded } from "./dom.js";
import { isTable, nameOf } from "./draft.js";

// Each value of a design by its field's name, with its label and its text.
function entries(spec, value, key = spec, path = [], labels = [], found = new Map()) {
  const note = (text) => found.set(nameOf(path), { label: labels.join(" › "), text });
  if (key.kind === "tables" && Array.isArray(value)) {
    value.forEach((row, index) => entries(spec, row, { keys: key.keys, optional: true }, [...path, index], [`${key.label} ${index + 1}`], found));
  } else if (key.keys && isTable(value)) {
    if (key.optional) note(spec.words.given);
    for (const [name, item] of Object.entries(value)) {
      const own = key.keys.find((each) => each.name === name) ?? { label: name };
      entries(spec, item, own, [...path, name], [...labels, own.label], found);
    }
  } else {
    const shown = (item) => key.choices?.find(([choice]) => choice === item)?.[1] ?? (isTable(item) ? JSON.stringify(item) : item);
    note([value].flat().map(shown).join(spec.words.separator));
  }
  return found;
}

// `[{field, text}]`, from the draft's state `before` to `after`.
export function changes(spec, before, after) {
  const { words } = spec;
  const [old, now] = [before, after].map(({ design, described }) =>
    new Map([["described", { label: words.described, text: words[`described_${described}`] }], ...entries(spec, design)]),
  );
  const text = (entry) => entry?.text ?? words.not_given;
  return [...new Set([...now.keys(), ...old.keys()])]
    .filter((field) => old.get(field)?.text !== now.get(field)?.text)
    .map((field) => {
      const name = (now.get(field) ?? old.get(field)).label;
      return { field, text: worded(words.change, { name, before: text(old.get(field)), after: text(now.get(field)) }) };
    });
}

export function changeList(words, found, goTo, most) {
  const items = found.slice(0, most).map(({ field, text }) => h("li", {}, button(text, () => goTo(field), { class: "calc-link" })));
  const rest = found.length > most && h("li", {}, worded(words.changes_more, { count: found.length - most }));
  return h("ul", { class: "calc-changes" }, items, rest);
}
