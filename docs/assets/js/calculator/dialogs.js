// What opens over the calculator: the parts that fit, and the working.

import { button, fill, fromPython, h } from "./dom.js";
import { badge, problemList, sentence } from "./result.js";
import { ask } from "./ask.js";

// Opens at once, and is filled when Python answers.
async function open(root, words, { title, action, question, goTo }, content) {
  const body = h("div", { class: "calc-dialog-body", tabindex: 0 }, h("p", { role: "status" }, words.calculating));
  const close = () => dialog.close();
  const dialog = h("dialog", { class: "calc-dialog", "aria-label": title, onclose: () => dialog.remove() },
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
  const answer = await ask(action, question);
  if (!answer) close();
  else if (answer.problems) fill(body, h("p", {}, words.correct_input), problemList(answer.problems, leave));
  else fill(body, content(answer, close, leave));
}

export function showWorking(root, words, design, goTo) {
  const request = { title: words.working, action: "working", question: { design }, goTo };
  return open(root, words, request, (answer) => fromPython(answer.html, { class: "calc-working" }));
}

export function findParts(root, words, design, family, goTo, adopt) {
  const request = { title: words[`find_${family}`], action: "select", question: { design, family }, goTo };
  return open(root, words, request, (answer, close, leave) => {
    function candidate(item) {
      const choose = () => {
        close();
        adopt(item.part);
      };
      return h("li", {},
        h("button", { type: "button", class: "calc-candidate", "data-part": item.part, onclick: choose },
          h("span", {}, h("strong", {}, item.part), h("span", { class: "calc-hint" }, item.order)),
          badge(item.verdict, item.verdict_text),
          h("span", {}, item.reasons.map((text) => h("span", {}, text)), item.notes.map((text) => h("span", { class: "calc-hint" }, text))),
        ),
      );
    }
    const list = (items) => h("ul", { class: "calc-candidates" }, items.map(candidate));
    const bullets = (items) => h("ul", {}, items.map((item) => h("li", {}, sentence(item, leave))));
    const fold = (title, items, open, content) =>
      items.length > 0 && h("details", { class: "calc-fold", open }, h("summary", {}, `${title} (${items.length})`), content(items));
    return [
      h("p", {}, answer.summary),
      answer.notices.map((text) => h("div", { class: "calc-doubt" }, text)),
      answer.fixes.length > 0 && bullets(answer.fixes),
      answer.fitting.length > 0 && list(answer.fitting),
      fold(words.rejected, answer.rejected, !answer.fitting.length, list),
      fold(words.assumptions, answer.assumptions, false, bullets),
    ];
  });
}
