// What opens over the calculator, and the working in it.

import { button, fill, fromPython, h } from "./dom.js";
import { problemList } from "./pieces.js";
import { ask } from "./ask.js";

// `page` has `root`, `words`, `question()`, `goTo(field)`, `adopt(choices)` and `catalogs`.
// A dialog opens at once, and is filled when Python answers.
export async function open({ root, words, question, goTo }, { title, action, ...more }, content) {
  const body = h("div", { class: "calc-dialog-body", tabindex: 0 }, h("p", { role: "status" }, words.calculating));
  const close = () => dialog.close();
  const dialog = h("dialog", { class: `calc-dialog calc-dialog-${action}`, "aria-label": title, onclose: () => dialog.remove() },
    h("div", { class: "calc-section-head" }, h("div", { role: "heading", "aria-level": 2 }, title), button(words.close, close)),
    body,
  );
  dialog.addEventListener("click", ({ target }) => target === dialog && close());
  root.append(dialog);
  dialog.showModal();
  const leave = (field) => {
    close();
    goTo(field);
  };
  const answer = await ask(action, { ...question(), ...more });
  if (!answer) close();
  else if (answer.problems) fill(body, h("p", {}, words.correct_input), problemList(answer.problems, leave));
  else fill(body, content(answer, close, leave));
  return body;
}

// `check` is where to open the working.
export async function showWorking(page, check) {
  const request = { title: page.words.working, action: "working" };
  const body = await open(page, request, (answer) => fromPython(answer.html, { class: "calc-working" }));
  const line = check && body.querySelector(`[id="check-${check}"]`)?.closest("[id^=line-]");
  line?.classList.add("calc-sought");
  line?.scrollIntoView({ block: "center" });
}
