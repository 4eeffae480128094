// The part number decoder of a family's page. Python is loaded when a number is first asked for.

import { button, fill, fromPython, h, settings } from "./dom.js";
import { latest, runtimeStatus } from "./ask.js";

for (const [index, root] of document.querySelectorAll(".calc-decoder").entries()) {
  const { words, example } = settings(root);
  const id = `decoder-${index}`;
  const errors = h("div", { class: "calc-errors", id: `${id}-errors`, role: "status" });
  const output = h("div", { class: "calc-answer calc-decoded" });
  const input = h("input", { type: "text", id, value: example, autocomplete: "off", spellcheck: "false", "aria-describedby": errors.id });

  const decode = latest("part", () => ({ text: input.value }), (answer) => {
    output.dataset.state = answer ? (answer.problems ? "problem" : "current") : "failed";
    input.ariaInvalid = answer?.problems ? "true" : null;
    fill(errors, answer?.problems?.map(({ text }) => h("div", {}, text)));
    fill(output, answer?.html && fromPython(answer.html));
  });
  function update(event) {
    event.preventDefault();
    output.dataset.state = "busy";
    decode();
  }

  const form = h("form", { class: "calc-field", onsubmit: update, oninput: update },
    h("label", { class: "calc-label", for: id }, words.part_number),
    h("div", { class: "calc-control" }, h("span", { class: "calc-box" }, input), button(words.decode, null, { type: "submit", class: "calc-button calc-primary" })),
    errors,
  );
  fill(root, form, runtimeStatus(words, update), output);
}
