// The "try it" panel under each formula. It is built, and Python is loaded, when it is first opened.

import { button, fill, h, settings, worded } from "./dom.js";
import { quantityBox } from "./quantity.js";
import { latest, runtimeStatus } from "./ask.js";

const { words, units } = settings(document.querySelector(".calc-try-settings"));

function typeset(latex, displayMode) {
  const element = h(displayMode ? "div" : "span", displayMode ? { class: "calc-math", tabindex: 0 } : {});
  katex.render(latex, element, { displayMode, strict: "ignore", throwOnError: false });
  return element;
}

function build(panel) {
  const { id, spectrum, inputs, rows } = settings(panel);
  const fields = h("div");
  const output = h("div", { class: "calc-answer", role: "status" });
  const fieldOf = (name, index) => (spectrum ? `${name}[${index}]` : name);

  function show(answer) {
    output.dataset.state = answer ? (answer.problems ? "problem" : "current") : "failed";
    const problems = answer?.problems ?? [];
    const placed = new Set();
    for (const input of fields.querySelectorAll("input")) {
      const own = problems.filter(({ field }) => field === input.name);
      own.forEach((problem) => placed.add(problem));
      input.ariaInvalid = own.length ? "true" : null;
      fill(document.getElementById(`${input.id}-errors`), own.map(({ text }) => h("div", {}, text)));
    }
    const rest = problems.filter((problem) => !placed.has(problem)).map(({ text }) => h("div", {}, text));
    if (!answer) fill(output);
    else if (answer.problems) fill(output, rest.length ? h("div", { class: "calc-errors" }, rest) : words.correct_input);
    else {
      const notices = answer.notices.map((text) => h("div", { class: "calc-doubt" }, text));
      fill(output, notices, h("div", {}, `${answer.label} `, h("strong", {}, answer.text)), typeset(answer.latex, true));
    }
  }

  const calculate = latest("formula", () => ({ id, rows }), show);
  function update() {
    output.dataset.state = "busy";
    calculate();
  }

  function field({ name, label, symbol, unit }, index) {
    const own = `${id}:${fieldOf(name, index)}`;
    function onchange(text) {
      rows[index][name] = text;
      update();
    }
    const attributes = { id: own, name: fieldOf(name, index), "aria-describedby": `${own}-errors` };
    return h("div", { class: "calc-field" },
      h("label", { class: "calc-label", for: own }, typeset(symbol, false), ` ${label}`),
      h("div", { class: "calc-control" }, quantityBox({ value: rows[index][name], units: units[unit], onchange, ...attributes })),
      h("div", { class: "calc-errors", id: `${own}-errors` }),
    );
  }

  function resize(change) {
    change();
    render();
    fields.querySelector(".calc-try-row:last-of-type input").focus();
    update();
  }

  function row(_, index) {
    const title = worded(words.row, { number: index + 1 });
    const remove = { class: "calc-link", "aria-label": `${words.remove}: ${title}`, disabled: rows.length < 2 };
    return h("div", { class: "calc-try-row", role: spectrum && "group", "aria-label": spectrum && title },
      h("div", { class: "calc-fields" }, inputs.map((input) => field(input, index))),
      spectrum && button(words.remove, () => resize(() => rows.splice(index, 1)), remove),
    );
  }

  const render = () => fill(fields, rows.map(row), spectrum && button(words.add_row, () => resize(() => rows.push({}))));
  render();
  fill(panel.querySelector(".calc-try-body"), fields, h("div", { class: "calc-hint" }, words.units_hint), runtimeStatus(words, update), output);
  update();
}

for (const panel of document.querySelectorAll(".calc-try")) {
  if (panel.open) build(panel);
  else panel.addEventListener("toggle", () => build(panel), { once: true });
}
