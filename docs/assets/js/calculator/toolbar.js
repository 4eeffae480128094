// The buttons above the form, and the bar that stands for the result on a narrow screen.

import { button, h } from "./dom.js";

// `on` has `preset(item)`, `open(file)`, `save()`, `copyLink()` and `move(by)`.
export function createToolbar({ words, presets }, on) {
  const onchange = ({ target }) => target.value && on.preset(presets.find(({ name }) => name === target.value));
  const options = presets.map(({ name, title }) => h("option", { value: name }, title));
  const list = h("select", { name: "preset", "aria-label": words.presets, onchange }, h("option", { value: "" }, words.presets), options);
  // Back to its prompt only on leaving, so that arrow keys can pass through the list.
  list.addEventListener("blur", () => (list.value = ""));
  const picker = h("input", { type: "file", hidden: true });
  picker.addEventListener("change", async () => {
    if (picker.files[0]) await on.open(picker.files[0]);
    picker.value = "";
  });
  const undo = button("↶", () => on.move(-1), { id: "undo", "aria-label": words.undo, title: `${words.undo} (Ctrl+Z)` });
  const redo = button("↷", () => on.move(1), { id: "redo", "aria-label": words.redo, title: `${words.redo} (Ctrl+Y)` });
  const element = h("div", { class: "calc-toolbar" },
    list, picker, button(words.open, () => picker.click()), button(words.save, on.save), button(words.copy_link, on.copyLink), undo, redo,
  );
  function update(history) {
    undo.disabled = !history.can(-1);
    redo.disabled = !history.can(1);
  }
  return { element, update };
}

// On a narrow screen the result is below the form. This bar shows the verdict, and goes there and back.
export function shortcut(words, result) {
  const label = h("strong", {}, words.to_result);
  let atResult = false;
  let place = 0;
  new IntersectionObserver(([entry]) => {
    atResult = entry.isIntersecting;
    label.textContent = atResult ? words.to_form : words.to_result;
  }, { rootMargin: "0px 0px -50% 0px" }).observe(result.element);
  function jump() {
    if (atResult) return scrollTo(0, place);
    place = scrollY;
    result.element.focus({ preventScroll: true });
    result.element.scrollIntoView();
  }
  return button([result.brief, label], jump, { class: "calc-shortcut" });
}
