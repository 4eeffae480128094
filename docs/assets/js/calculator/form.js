// The form, built from the declarations of a design file's keys.

import { CONTROLS, fits } from "./controls.js";
import { button, fill, fromPython, h, worded } from "./dom.js";
import { isTable, nameOf } from "./draft.js";
import { createPlaces } from "./places.js";
import { nameFollower } from "./steps.js";

const FIRST_ROWS = 40; // of a long list. A thousand steps would take seconds to draw.

// `on` has `edit(name)` for any change, `remove(label, change)` for one that loses something, `find(family)` and `propose()`.
export function createForm(spec, on) {
  const { words } = spec;
  const element = h("form", { class: "calc-form", novalidate: true, "aria-label": words.form, onsubmit: (event) => event.preventDefault() });
  const places = createPlaces(element);
  const expanded = new Set();
  const redraws = new Map(); // by name: draws one field or section again, and leaves the box that is being typed in
  const reserved = spec.keys.find(({ name }) => name === "mass").keys.find(({ kind }) => kind === "during").choices.flat();
  let draft, strays;
  let faults = [];

  function restructure(change, focus) {
    change();
    render(draft, focus);
    on.edit();
  }

  function redrawable(name, draw) {
    let current = draw();
    redraws.set(name, () => current.replaceWith((current = draw())));
    return current;
  }

  function valueAt(key, path) {
    const value = draft.get(path);
    if (fits(key, value)) return value;
    strays.push(path);
    return undefined;
  }

  function field(key, path, more) {
    const [name, value] = [nameOf(path), valueAt(key, path)];
    const grouped = ["vector", "choices", "during"].includes(key.kind);
    const follow = path[0] === "step" && key.name === "name" && nameFollower(draft, value, reserved);
    function change(next) {
      const moved = draft.change(path, next);
      if (follow) follow(next);
      if (key.kind === "choice" && moved.length) render(draft);
      else for (const other of follow ? ["mass", "force"] : moved) redraws.get(other)?.();
      on.edit(name);
    }
    const described = `${name}-errors` + (key.hint ? ` ${name}-hint` : "");
    const attributes = { id: name, name, "aria-describedby": described, "aria-required": key.required && "true" };
    const group = grouped ? { role: "group", "aria-labelledby": `${name}-label` } : {};
    const hidden = value === undefined && !(draft.applies(name) && (isCommon(key) || more));
    return places.add(name, "div", { class: `calc-field calc-kind-${key.kind}${key.icon ? " calc-pictured" : ""}`, hidden, ...group },
      key.icon && fromPython(key.icon, { class: "calc-icon drawing", "aria-hidden": "true" }),
      h(grouped ? "span" : "label", { class: "calc-label", id: `${name}-label`, for: !grouped && name }, key.label),
      h("div", { class: "calc-control" }, CONTROLS[key.kind]({ key, value, change, attributes, spec, draft })),
      key.hint && h("div", { class: "calc-hint", id: `${name}-hint` }, key.hint),
      "errors",
    );
  }

  const isCommon = (key) => key.common || (key.kind === "during" && draft.described === "steps");

  function noteUnknown(keys, path) {
    const given = draft.get(path);
    const unknown = isTable(given) ? Object.keys(given).filter((name) => !keys.some((key) => key.name === name)) : [];
    for (const name of unknown) strays.push([...path, name]);
  }

  function entry(key, above, more) {
    const path = [...above, key.name];
    return redrawable(nameOf(path), () => (key.keys ? section : field)(key, path, more));
  }

  // The keys of one table. Those that are seldom needed and empty wait behind a button.
  function fields(keys, path) {
    const name = nameOf(path) || "design";
    const more = expanded.has(name);
    const isWaiting = (key) => !isCommon(key) && draft.get([...path, key.name]) === undefined && draft.applies(nameOf([...path, key.name]));
    const waiting = keys.filter(isWaiting);
    function toggle() {
      if (!expanded.delete(name)) expanded.add(name);
      render(draft);
    }
    const label = more ? words.fewer : worded(words.more, { names: waiting.map((key) => key.label).join(" · ") });
    const attributes = { class: "calc-more", id: `${name}-more`, "aria-expanded": String(more) };
    if (path.length) noteUnknown(keys, path);
    return [h("div", { class: "calc-fields" }, keys.map((key) => entry(key, path, more))), waiting.length > 0 && button(label, toggle, attributes)];
  }

  function rows(key, path, given = []) {
    const add = `${key.name}-add`;
    const isLast = given.length === 1 && ["step", "duty"].includes(key.name); // Without it there is no motion.
    const shown = (expanded.has(key.name) ? given : given.slice(0, FIRST_ROWS)).map((row, index) => {
      const own = [...path, index];
      if (!isTable(row)) return void strays.push(own);
      const title = `${key.label} ${index + 1}`;
      const remove = () => on.remove(title, () => restructure(() => draft.set(own, undefined), add));
      return places.add(nameOf(own), "div", { class: `calc-row${given.length > 1 ? "" : " calc-lone"}`, role: "group", "aria-label": title },
        h("div", { class: "calc-row-head" }, h("strong", {}, title), button(words.remove, remove, { class: "calc-link", "aria-label": `${words.remove}: ${title}`, disabled: isLast })),
        "errors",
        fields(key.keys, own),
      );
    });
    if (shown.length < given.length) return [shown, button(worded(words.show_rows, { count: given.length }), () => showRows(key.name), { id: add })];
    const next = [...path, given.length];
    function append() {
      expanded.add(key.name);
      restructure(() => draft.set(next, {}));
      element.querySelector(`[data-field="${nameOf(next)}"] .calc-field:not([hidden]) input`).focus();
    }
    return [shown, button(key.add, append, { id: add, disabled: given.length >= key.most })];
  }

  function showRows(name) {
    expanded.add(name);
    render(draft);
  }

  function toggleFor(key, name, checked) {
    function onchange() {
      restructure(() => {
        if (checked) return draft.putAside(name);
        if (key.excludes) draft.putAside(key.excludes);
        draft.bringBack(name);
      });
    }
    return h("label", { class: "calc-tick" }, h("input", { type: "checkbox", id: name, name, checked, onchange }), key.label);
  }

  // The one choice of how the motion is given.
  function described() {
    const option = (how) => {
      const onchange = () => restructure(() => draft.describe(how));
      const own = { type: "radio", name: "described", id: `described-${how}`, value: how, checked: how === draft.described, onchange };
      return h("label", { class: "calc-tick" }, h("input", own), words[`described_${how}`]);
    };
    return places.add("described", "div", { class: "calc-described", role: "radiogroup", "aria-label": words.described }, ["speed", "time", "steps", "duty"].map(option));
  }

  function section(key, path, more) {
    const [name, value] = [nameOf(path), valueAt(key, path)];
    const open = !key.optional || value !== undefined;
    const hidden = value === undefined && !(draft.applies(name) && more);
    return places.add(name, "section", { class: `calc-section${open ? "" : " calc-off"}`, hidden, role: "group", "aria-labelledby": `${name}-label` },
      h("div", { class: "calc-section-head" },
        h("div", { role: "heading", "aria-level": path.length + 1, id: `${name}-label` }, key.optional ? toggleFor(key, name, open) : key.heading ?? key.label),
        open && key.findable && button(words.find, () => on.find(name), { id: `${name}-find`, "aria-describedby": `${name}-label` }),
      ),
      name === "motion" && described(),
      "errors",
      key.kind === "tables" ? rows(key, path, value) : open && fields(key.keys, path),
      key.hint && h("div", { class: "calc-hint" }, key.hint),
    );
  }

  const plainSection = (title, name, content) =>
    h("section", { class: `calc-section ${name}` }, h("div", { class: "calc-section-head" }, h("div", { role: "heading", "aria-level": 2 }, title)), content);

  // What an opened design holds that no control can show. It stays in the design until it is removed here.
  function stray(path) {
    const name = nameOf(path);
    const remove = () => on.remove(name, () => restructure(() => draft.set(path, undefined), "propose"));
    return places.add(name, "div", { class: "calc-row" },
      h("div", { class: "calc-row-head" },
        h("code", {}, `${name} = ${JSON.stringify(draft.get(path))}`.replace(/^(.{400}).+/s, "$1…")),
        button(words.remove, remove, { class: "calc-link", "aria-label": `${words.remove}: ${name}` }),
      ),
      "errors",
    );
  }

  function render(current, focus = element.contains(document.activeElement) && document.activeElement.id) {
    if (current !== draft) faults = [];
    [draft, strays] = [current, []];
    places.clear();
    redraws.clear();
    noteUnknown(spec.keys, []);
    const sections = spec.keys.filter((key) => key.keys);
    const drawn = sections.map((key) => entry(key, [], true));
    const question = drawn.splice(0, sections.findIndex((key) => key.findable));
    const propose = button(words.propose, on.propose, { id: "propose", class: "calc-button calc-primary" });
    const titles = plainSection(words.on_sheet, "calc-titles", fields(spec.keys.filter((key) => !key.keys), []));
    fill(element,
      strays.length > 0 && plainSection(words.strays, "calc-strays", strays.slice(0, 200).map(stray)),
      h("div", {}, question, h("div", { class: "calc-propose" }, propose, h("span", { class: "calc-hint" }, words.propose_hint))),
      drawn,
      titles,
    );
    places.mark(faults); // They stay until the next answer replaces them.
    if (focus) document.getElementById(focus)?.focus({ preventScroll: true });
  }

  function showProblems(problems) {
    faults = problems.map(({ field: name, text, offer }) => {
      const accept = () => restructure(() => draft.change(offer.field.split("."), offer.value), offer.field);
      return [name, h("div", {}, text, offer && button(offer.label, accept, { class: "calc-link" }))];
    });
    places.mark(faults);
  }

  function goTo(name) {
    const [, list, number] = name.match(/^(\w+)\[(\d+)\]/) ?? [];
    if (number > FIRST_ROWS && !expanded.has(list)) showRows(list);
    places.goTo(name);
  }

  return { element, render, showProblems, goTo, flash: places.flash, redraw: (name) => redraws.get(name)?.(), fold: () => expanded.clear() };
}
