// Where each field of the form stands, by the name that Python gives it, so that errors and links can find it.

import { h } from "./dom.js";

export function createPlaces(form) {
  const places = new Map();
  const controlOf = (name) => form.querySelector(`[name="${CSS.escape(name)}"]`);

  // An element for the field `name`. The child "errors" says where its errors go.
  function add(name, tag, attributes, ...children) {
    const errors = h("div", { class: "calc-errors", id: `${name}-errors` });
    const home = h(tag, { ...attributes, "data-field": name }, ...children.map((child) => (child === "errors" ? errors : child)));
    places.set(name, { home, errors });
    return home;
  }

  // The nearest place that exists: `mass[2].at.y` belongs to `mass[2].at`.
  function nearest(name) {
    while (name && !places.has(name)) name = name.replace(/(\[\d+\]|\.?[^.[]*|\[)$/, "");
    return places.get(name);
  }

  function unhide(home) {
    for (let each = home; each !== form; each = each.parentElement) each.hidden = false;
  }

  // `faults` are pairs of a field's name and an element. They replace those that were shown.
  function mark(faults) {
    for (const { errors } of places.values()) if (errors.hasChildNodes()) errors.replaceChildren();
    for (const control of form.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
    for (const [name, fault] of faults) {
      const found = nearest(name);
      if (!found) continue;
      unhide(found.home);
      found.errors.append(fault);
      controlOf(name)?.setAttribute("aria-invalid", "true");
    }
  }

  function goTo(name) {
    const { home } = nearest(name) ?? { home: form };
    unhide(home);
    const target = controlOf(name) ?? home.querySelector("input, select, button");
    target?.focus({ preventScroll: true });
    (target ?? home).scrollIntoView({ block: "center" });
  }

  // Light up the fields that changed, and bring the first into view.
  function flash(names) {
    const homes = names.map((name) => nearest(name)?.home).filter((home) => home?.offsetParent);
    for (const home of homes) home.classList.add("calc-changed");
    homes[0]?.scrollIntoView({ block: "nearest" });
  }

  return { add, mark, goTo, flash, clear: () => places.clear() };
}
