// The verdict, the checks, the order list and the sketch. Every text and length arrives from Python ready to show.

import { checkTable } from "./checks.js";
import { fill, fromPython, h, refill } from "./dom.js";
import { badge, bullets, doubts, figures, problemList, sentence } from "./pieces.js";

// `pin` is the pinned design's panel. `work(id)` opens the working at a check.
export function createResult(words, { actions, pin, goTo, work }) {
  const verification = h("div", { class: "calc-verification", role: "alert" });
  const verdict = h("div", { class: "calc-verdict", role: "status" });
  const sketch = h("div", { class: "calc-sketch" });
  const notices = h("div", { role: "status" });
  const safety = h("div", { class: "calc-safety", role: "note", "aria-label": words.safety });
  const [body, folds] = [h("div", { class: "calc-body" }), h("div", { class: "calc-folds" })];
  const brief = h("span", { class: "calc-brief" });
  const scroller = h("div", { class: "calc-scroll", tabindex: 0, role: "group", "aria-label": words.checks }, notices, safety, pin.element, sketch, body, folds);
  const element = h("section", { class: "calc-result", "aria-label": words.result, tabindex: -1 }, verification, verdict, actions, scroller);
  const opened = new Set();
  let drawn;

  function folding(id, attributes, summary, ...content) {
    const ontoggle = ({ target }) => (target.open ? opened.add(id) : opened.delete(id));
    return h("details", { open: opened.has(id), ontoggle, ...attributes }, h("summary", {}, summary), content);
  }

  function report(answer) {
    const block = (name, ...more) => answer[name].length > 0 && h("div", { class: `calc-block calc-${name}` }, h("strong", {}, words[name]), figures(answer[name]), more);
    const fold = (name, content) => folding(name, { class: "calc-fold" }, `${words[name]} (${answer[name].length})`, content);
    refill(body,
      checkTable(words, answer, pin.answer(), { goTo, work, folding }),
      block("order", doubts(answer.part_notes)),
      h("div", { class: "calc-blocks" }, block("lives"), block("drive", h("div", { class: "calc-hint" }, answer.drive_notes.join(" ")))),
    );
    refill(folds, fold("results", figures(answer.results, "data-result")), ["assumptions", "advice"].map((name) => fold(name, bullets(answer[name], goTo))));
  }

  function headline(state, status, title, detail) {
    for (const each of [element, brief]) each.dataset.state = state;
    element.ariaBusy = "false";
    verdict.dataset.status = status;
    for (const each of [verdict, brief]) refill(each, badge(status, title), h("span", {}, detail));
  }

  // From the first keystroke until the answer, what is shown is marked as out of date.
  function outdate() {
    for (const each of [element, brief]) each.dataset.state = "busy";
    element.ariaBusy = "true";
  }

  // `state` is "stored" for the answer that came with the page.
  function show(answer, state = "current") {
    refill(notices, doubts((answer?.notices ?? []).slice(0, 3)));
    refill(safety, answer?.safety?.map((note) => h("div", {}, sentence(note, goTo))));
    if (answer?.sketch !== drawn) fill(sketch, (drawn = answer?.sketch) && fromPython(drawn, { tabindex: 0 }));
    if (answer && !answer.problems) {
      headline(state, answer.verdict, answer.verdict_text, answer.summary);
      report(answer);
    } else {
      headline(answer ? "problem" : "failed", "unchecked", words.no_result, answer ? words.correct_input : "");
      fill(body, answer && problemList(answer.problems, goTo));
      fill(folds);
    }
  }

  // Whether an opened sheet matches its inputs. It stands above the verdict, for as long as the design is the sheet's.
  function showVerification(found) {
    verification.dataset.status = found?.verified ? "pass" : "fail";
    const list = found?.differences.length > 0 && h("ul", { tabindex: 0, "aria-label": words.differences }, found.differences.map((text) => h("li", {}, text)));
    fill(verification, found && [h("strong", {}, found.text), list]);
  }

  return { element, brief, show, outdate, showVerification };
}
