// The form, built from the declarations of a design file's keys.

import { CONTROLS, fits } from "./controls.js";
import { button, fill, fromPython, h, worded } from "./dom.js";
import { isTable, nameOf } from "./draft.js";

// `on` has `edit()` for any change, `remove(name, change)` for one that can be undone, and `find(family)`.
export function createForm(spec, on) {
  const { words } = spec;
  const element = h("form", { class: "calc-form", novalidate: true, "aria-label": words.form, onsubmit: (event) => event.preventDefault() });
  const places = new Map(); // by the name that Python gives a field: where its errors go
  const expanded = new Set();
  let draft, strays;

  function place(name, tag, attributes, ...children) {
    const errors = h("div", { class: "calc-errors", id: `${name}-errors` });
    const home = h(tag, { ...attributes, "data-field": name }, ...children.map((child) => (child === "errors" ? errors : child)));
    places.set(name, { home, errors });
    return home;
  }

  function restructure(change, focus) {
    change();
    render(draft, focus);
    on.edit();
  }

  function valueAt(key, path) {
    const value = draft.get(path);
    if (fits(key, value)) return value;
    strays.push(path);
    return undefined;
  }

  function field(key, path, more) {
    const [name, value] = [nameOf(path), valueAt(key, path)];
    const grouped = key.kind === "vector" || key.kind === "choices";
    function change(next) {
      if (draft.change(path, next)) render(draft);
      on.edit();
    }
    const described = `${name}-errors` + (key.hint ? ` ${name}-hint` : "");
    const attributes = { id: name, name, "aria-describedby": described, "aria-required": key.required && "true" };
    const group = grouped ? { role: "group", "aria-labelledby": `${name}-label` } : {};
    const hidden = value === undefined && !(draft.applies(name) && (key.common || more));
    return place(name, "div", { class: `calc-field calc-kind-${key.kind}${key.icon ? " calc-pictured" : ""}`, hidden, ...group },
      key.icon && fromPython(key.icon, { class: "calc-icon drawing", "aria-hidden": "true" }),
      h(grouped ? "span" : "label", { class: "calc-label", id: `${name}-label`, for: !grouped && name }, key.label),
      h("div", { class: "calc-control" }, CONTROLS[key.kind]({ key, value, change, attributes, spec })),
      key.hint && h("div", { class: "calc-hint", id: `${name}-hint` }, key.hint),
      "errors",
    );
  }

  function noteUnknown(keys, path) {
    const given = draft.get(path);
    const unknown = isTable(given) ? Object.keys(given).filter((name) => !keys.some((key) => key.name === name)) : [];
    for (const name of unknown) strays.push([...path, name]);
  }

  // The keys of one table. Those that are seldom needed and empty wait behind a button.
  function fields(keys, path) {
    const name = nameOf(path);
    const more = expanded.has(name);
    noteUnknown(keys, path);
    const children = keys.map((key) => (key.keys ? section(key, [...path, key.name], more) : field(key, [...path, key.name], more)));
    const waiting = keys.filter((key) => !key.common && draft.get([...path, key.name]) === undefined && draft.applies(`${name}.${key.name}`));
    function toggle() {
      if (!expanded.delete(name)) expanded.add(name);
      render(draft);
    }
    const label = more ? words.fewer : worded(words.more, { names: waiting.map((key) => key.label).join(words.separator) });
    const attributes = { class: "calc-more", id: `${name}-more`, "aria-expanded": String(more) };
    return [h("div", { class: "calc-fields" }, children), waiting.length > 0 && button(label, toggle, attributes)];
  }

  function rows(key, path, given = []) {
    const add = `${key.name}-add`;
    const shown = given.map((row, index) => {
      const own = [...path, index];
      if (!isTable(row)) return void strays.push(own);
      const title = `${key.label} ${index + 1}`;
      const remove = () => on.remove(title, () => restructure(() => draft.set(own, undefined), add));
      return place(nameOf(own), "div", { class: "calc-row", role: "group", "aria-label": title },
        h("div", { class: "calc-row-head" }, h("strong", {}, title), button(words.remove, remove, { class: "calc-link", "aria-label": `${words.remove}: ${title}` })),
        "errors",
        fields(key.keys, own),
      );
    });
    const next = [...path, given.length];
    const first = `${nameOf([...next, key.name])}${key.name === "force" ? ".x" : ""}`;
    return [shown, button(key.add, () => restructure(() => draft.set(next, {}), first), { id: add, disabled: given.length >= key.most })];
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

  function section(key, path, more = true) {
    const [name, value] = [nameOf(path), valueAt(key, path)];
    const open = !key.optional || value !== undefined;
    const hidden = value === undefined && !(draft.applies(name) && more);
    return place(name, "section", { class: `calc-section${open ? "" : " calc-off"}`, hidden, role: "group", "aria-labelledby": `${name}-label` },
      h("div", { class: "calc-section-head" },
        h("div", { role: "heading", "aria-level": path.length + 1, id: `${name}-label` }, key.optional ? toggleFor(key, name, open) : key.label),
        open && key.findable && button(words.find, () => on.find(name), { id: `${name}-find`, "aria-describedby": `${name}-label` }),
      ),
      key.hint && h("div", { class: "calc-hint" }, key.hint),
      "errors",
      key.kind === "tables" ? rows(key, path, value) : open && fields(key.keys, path),
    );
  }

  // What an opened design holds that no control can show. It stays in the design until it is removed here.
  function strayEntries() {
    const entry = (path) => {
      const name = nameOf(path);
      const remove = () => on.remove(name, () => restructure(() => draft.set(path, undefined), "title"));
      return place(name, "div", { class: "calc-row" },
        h("div", { class: "calc-row-head" },
          h("code", {}, `${name} = ${JSON.stringify(draft.get(path))}`.replace(/^(.{400}).+/s, "$1…")),
          button(words.remove, remove, { class: "calc-link", "aria-label": `${words.remove}: ${name}` }),
        ),
        "errors",
      );
    };
    const head = h("div", { class: "calc-section-head" }, h("div", { role: "heading", "aria-level": 2 }, words.strays));
    return strays.length > 0 && h("section", { class: "calc-section calc-strays" }, head, strays.slice(0, 200).map(entry));
  }

  function render(current, focus = element.contains(document.activeElement) && document.activeElement.id) {
    if (current !== draft) expanded.clear();
    const shownErrors = current === draft ? new Map(places) : new Map();
    [draft, strays] = [current, []];
    places.clear();
    noteUnknown(spec.keys, []);
    const parts = spec.keys.map((key) => (key.keys ? section(key, [key.name]) : field(key, [key.name], false)));
    fill(element, strayEntries(), parts);
    // Errors stay until the next answer replaces them.
    for (const [name, { errors }] of shownErrors) if (errors.hasChildNodes() && places.has(name)) mark(name, ...errors.childNodes);
    if (focus) document.getElementById(focus)?.focus();
  }

  // The nearest place that exists: `mass[2].at.y` belongs to `mass[2].at`.
  function placeOf(name) {
    while (name && !places.has(name)) name = name.replace(/(\[\d+\]|\.?[^.[]*|\[)$/, "");
    return places.get(name);
  }

  function unhide(home) {
    for (let each = home; each !== element; each = each.parentElement) each.hidden = false;
  }

  const controlOf = (name) => element.querySelector(`[name="${CSS.escape(name)}"]`);

  function mark(name, ...nodes) {
    const found = placeOf(name);
    if (!found) return;
    unhide(found.home);
    found.errors.append(...nodes);
    controlOf(name)?.setAttribute("aria-invalid", "true");
  }

  function showProblems(problems) {
    for (const { errors } of places.values()) if (errors.hasChildNodes()) errors.replaceChildren();
    for (const control of element.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
    for (const { field: name, text, offer } of problems) {
      const accept = () => restructure(() => draft.change(offer.field.split("."), offer.value), offer.field);
      mark(name, h("div", {}, text, offer && button(offer.label, accept, { class: "calc-link" })));
    }
  }

  function goTo(name) {
    const { home } = placeOf(name) ?? { home: element };
    unhide(home);
    const target = controlOf(name) ?? home.querySelector("input, select, button");
    target?.focus({ preventScroll: true });
    (target ?? home).scrollIntoView({ block: "center" });
  }

  return { element, render, showProblems, goTo };
}
