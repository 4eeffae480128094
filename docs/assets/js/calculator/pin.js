// A design that is set beside the one being edited, to compare the two.

import { ask } from "./ask.js";
import { changeList, changes } from "./changes.js";
import { button, fill, h, worded } from "./dom.js";
import { badge } from "./pieces.js";

// `on` has `changed()`, `restore(state)` and `goTo(field)`.
export function createPin(spec, on) {
  const { words } = spec;
  const element = h("div", { class: "calc-pin" });
  let state, answer;
  let open = true;

  async function set(next) {
    state = next;
    const reply = next && (await ask("check", { design: next.design }));
    if (state !== next) return;
    answer = reply?.checks && reply;
    on.changed();
  }

  function compareWith(current) {
    if (!state || !answer) return fill(element);
    const found = changes(spec, state, current);
    const link = (text, onclick) => button(text, onclick, { class: "calc-link" });
    const ontoggle = ({ target }) => (open = target.open);
    fill(element,
      h("div", { class: "calc-pin-head" },
        h("strong", {}, words.pinned),
        badge(answer.verdict, answer.verdict_text),
        found.length > 0 && link(words.pinned_back, () => on.restore(state)),
        link(words.pinned_drop, () => set(undefined)),
      ),
      found.length
        ? h("details", { open, ontoggle }, h("summary", {}, worded(words.pinned_changes, { count: found.length })), changeList(words, found, on.goTo, 8))
        : h("div", { class: "calc-hint" }, words.pinned_same),
    );
  }

  return { element, set, compareWith, state: () => state, answer: () => state && answer };
}
