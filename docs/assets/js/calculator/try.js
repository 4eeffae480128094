// The "try it" panel under each formula. It is built, and Python is loaded, when it is first opened.

import { latest, runtimeStatus } from "./ask.js";
import { button, fill, h, settings, worded } from "./dom.js";
import { doubts } from "./pieces.js";
import { quantityBox } from "./quantity.js";

const { words, units, models } = settings(document.querySelector(".calc-try-settings"));

function typeset(latex, displayMode) {
  const element = h(displayMode ? "div" : "span", displayMode ? { class: "calc-math", tabindex: 0 } : {});
  katex.render(latex, element, { displayMode, strict: "ignore", throwOnError: false });
  return element;
}

const labeled = (id, label, ...control) =>
  h("div", { class: "calc-field" },
    h("label", { class: "calc-label", for: id }, label),
    h("div", { class: "calc-control" }, control),
    h("div", { class: "calc-errors", id: `${id}-errors` }),
  );

// A box for a part number. `take(values)` gets the inputs that the part has, and `clear()` is for when they are changed.
function partBox(id, kind, take) {
  const list = h("datalist", { id: `${id}:parts` }, models[kind].map((value) => h("option", { value })));
  const input = h("input", { type: "text", id: `${id}:part`, list: list.id, placeholder: models[kind][0], autocomplete: "off", spellcheck: "false" });
  const element = labeled(input.id, words.from_part, h("span", { class: "calc-box" }, input), list);
  const notes = h("div");
  const look = latest("part_values", () => ({ id, number: input.value }), (answer) => {
    fill(element.lastChild, input.value && answer?.problems?.map(({ text }) => h("div", {}, text)));
    fill(notes, doubts(answer?.notes ?? []));
    if (answer?.values) take(answer.values);
  });
  input.addEventListener("input", look);
  function clear() {
    input.value = "";
    fill(notes);
  }
  return { element, notes, clear };
}

function build(panel) {
  const { id, spectrum, inputs, result, part, rows } = settings(panel);
  const fields = h("div");
  const output = h("div", { class: "calc-answer", role: "status" });
  const fieldOf = (name, index) => (spectrum ? `${name}[${index}]` : name);
  let unknown = "result";
  let fromPart = {};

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
    else fill(output, doubts(answer.notices), h("div", {}, `${answer.label} `, h("strong", {}, answer.text)), typeset(answer.latex, true));
    if (answer?.typed && unknown === "result") rows[0].result = answer.typed;
  }

  const calculate = latest("formula", () => ({ id, rows, unknown }), show);
  function update() {
    output.dataset.state = "busy";
    calculate();
  }

  function change(how, focus) {
    how();
    render();
    if (focus) fields.querySelector(focus).focus();
    update();
  }

  // `named` lists the values that have names, as each mounting has its factor.
  function field({ name, label, symbol, unit, named }, index) {
    const own = `${id}:${fieldOf(name, index)}`;
    const options = named && [...named, ["", words.own_value]].map(([value, text]) => h("option", { value }, text));
    const choose = ({ target }) => change(() => (rows[index][name] = target.value), target.value ? "select" : `[name=${name}]`);
    const list = named && h("select", { id: `${own}:named`, onchange: choose }, options);
    const showName = (text) => list && (list.value = named.some(([value]) => value === text) ? text : "");
    function onchange(text) {
      rows[index][name] = text;
      if (name in fromPart) picker.clear();
      showName(text);
      update();
    }
    showName(rows[index][name]);
    const attributes = { id: own, name: fieldOf(name, index), "aria-describedby": `${own}-errors` };
    const box = quantityBox({ value: rows[index][name], units: units[unit], onchange, ...attributes });
    return [list && labeled(list.id, words.mounting, list), labeled(own, [typeset(symbol, false), ` ${label}`], box)];
  }

  const resize = (how) => change(how, ".calc-try-row:last-of-type input");

  function row(_, index) {
    const title = worded(words.row, { number: index + 1 });
    const remove = { class: "calc-link", "aria-label": `${words.remove}: ${title}`, disabled: rows.length < 2 };
    return h("div", { class: "calc-try-row", role: spectrum && "group", "aria-label": spectrum && title },
      h("div", { class: "calc-fields" }, [result, ...inputs].filter(({ name }) => name !== unknown).map((each) => field(each, index))),
      spectrum && button(words.remove, () => resize(() => rows.splice(index, 1)), remove),
    );
  }

  // One result cannot determine a column of values, so a spectrum runs forward only.
  const targets = [result, ...inputs].map(({ name, label }) => h("option", { value: name }, label));
  const target = h("select", { id: `${id}:unknown`, onchange: () => change(() => (unknown = target.value)) }, targets);
  const picker = part && partBox(id, part, (values) => change(() => Object.assign(rows[0], (fromPart = values))));
  const render = () => fill(fields, rows.map(row), spectrum && button(words.add_row, () => resize(() => rows.push({}))));
  fill(panel.querySelector(".calc-try-body"),
    !spectrum && h("div", { class: "calc-fields calc-try-head" }, labeled(target.id, words.solve_for, target), picker?.element),
    fields,
    h("div", { class: "calc-hint" }, words.units_hint),
    picker?.notes,
    runtimeStatus(words, update),
    output,
  );
  render();
  update();
}

for (const panel of document.querySelectorAll(".calc-try")) {
  if (panel.open) build(panel);
  else panel.addEventListener("toggle", () => build(panel), { once: true });
}
