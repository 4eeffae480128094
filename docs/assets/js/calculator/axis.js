// The axis calculator: joins the form, the result, the files and the link.

import { findParts, showWorking } from "./dialogs.js";
import { button, fill, h, settings, worded } from "./dom.js";
import { Draft } from "./draft.js";
import { onDrop, read, save } from "./files.js";
import { createForm } from "./form.js";
import { hasLink, keep, linkTo, recall } from "./keep.js";
import { createResult } from "./result.js";
import { ask, latest, runtimeStatus, start } from "./ask.js";

start(); // Python loads while the form is built.

const root = document.querySelector(".calc-axis-calculator");
const spec = settings(root);
const { words, limits } = spec;
const notice = h("div", { class: "calc-notice", role: "status" });
let draft;
let beforePresets; // the reader's own design, while they only look through examples

function tell(content, { fault = false, lasting = false } = {}) {
  const dismiss = button("✕", () => tell(null), { class: "calc-link", "aria-label": words.close });
  Object.assign(notice.dataset, { fault, lasting });
  fill(notice, content && [h("div", {}, content), dismiss]);
}

const complain = (heading, problems) => tell([heading, problems.map(({ text }) => h("div", {}, text))], { fault: true });

const check = latest("check", () => ({ design: draft.design }), (answer) => {
  form.showProblems(answer?.problems ?? []);
  result.show(answer);
});

function recalculate() {
  result.outdate();
  check();
}

function edited() {
  beforePresets = null;
  if (notice.dataset.lasting !== "true") tell(null);
  keep(draft, limits);
  recalculate();
}

function show(design, aside) {
  beforePresets = null;
  draft = new Draft(spec.needs, structuredClone(design), structuredClone(aside));
  form.render(draft);
}

const snapshot = () => structuredClone({ design: draft.design, aside: draft.aside });

// Make a change that would lose something, and offer to take it back.
function undoable(message, change, { before = snapshot(), ...options } = {}) {
  function undo() {
    show(before.design, before.aside);
    tell(null);
    edited();
  }
  change();
  tell([message, " ", button(words.undo, undo, { class: "calc-link" })], options);
}

function replace(design, message, options) {
  undoable(message, () => (show(design), edited()), options);
}

function adopt(family, part) {
  const { excludes } = spec.keys.find((key) => key.name === family);
  undoable(worded(words.adopted, { name: part }), () => {
    if (excludes) draft.putAside(excludes);
    draft.putAside(`${family}.ratings`);
    draft.change([family, "part"], part);
    form.render(draft, `${family}.part`);
    edited();
  });
}

let openedFile;
async function openFile(file, encoding) {
  const given = await read(file, limits.file).catch(() => null);
  const heading = worded(words.not_opened, { name: file.name });
  if (!given) return complain(heading, [{ text: words.unreadable }]);
  const turn = (openedFile = {});
  const answer = await ask("open", { ...given, encoding });
  if (!answer || turn !== openedFile) return;
  if (answer.problems) return complain(heading, answer.problems);
  const others = answer.encodings.map((name) => [button(worded(words.read_as, { name }), () => openFile(file, name), { class: "calc-link" }), " "]);
  const message = [worded(words.opened, { name: file.name }), answer.notices.map((text) => ` ${text} `), others];
  replace(answer.design, message, { lasting: answer.notices.length > 0 });
}

async function download(action) {
  const answer = await ask(action, { design: draft.design });
  if (answer?.problems) complain(words.no_sheet, answer.problems.slice(0, 1));
  else if (answer) save(answer);
}

async function copyLink() {
  const link = linkTo(draft.design, limits);
  if (!link) return tell(words.too_large_for_link, { fault: true });
  try {
    await navigator.clipboard.writeText(link);
    tell(words.link_copied);
  } catch {
    // The clipboard is closed to a site without HTTPS.
    const box = h("input", { type: "text", readonly: true, value: link, "aria-label": words.copy_link });
    tell([words.copy_this, h("span", { class: "calc-box" }, box)]);
    box.select();
  }
}

function toolbar() {
  function choose({ target }) {
    const preset = spec.presets.find(({ name }) => name === target.value);
    if (!preset) return;
    const before = beforePresets ?? snapshot();
    const page = preset.page && [" ", h("a", { href: preset.page }, words.read_example)];
    replace(preset.design, [worded(words.opened, { name: preset.title }), page], { before });
    beforePresets = before;
  }
  const options = spec.presets.map(({ name, title }) => h("option", { value: name }, title));
  const presets = h("select", { name: "preset", "aria-label": words.presets, onchange: choose }, h("option", { value: "" }, words.presets), options);
  // Back to its prompt only on leaving, so that arrow keys can pass through the list.
  presets.addEventListener("blur", () => (presets.value = ""));
  const picker = h("input", { type: "file", hidden: true, accept: ".toml,.txt,.html,.htm,.json" });
  picker.addEventListener("change", async () => {
    if (picker.files[0]) await openFile(picker.files[0]);
    picker.value = "";
  });
  return h("div", { class: "calc-toolbar" },
    presets,
    picker,
    button(words.open, () => picker.click()),
    button(words.save, () => download("design_file")),
    button(words.copy_link, copyLink),
  );
}

// On a narrow screen the result is below the form. This bar shows the verdict, and goes there and back.
function shortcut() {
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

const form = createForm(spec, {
  edit: edited,
  remove: (name, change) => undoable(worded(words.removed, { name }), change),
  find: (family) => findParts(root, words, draft.design, family, form.goTo, (part) => adopt(family, part)),
});
const result = createResult(words, {
  status: runtimeStatus(words, recalculate),
  goTo: form.goTo,
  actions: h("div", { class: "calc-actions" },
    button(words.download_sheet, () => download("sheet"), { class: "calc-button calc-primary" }),
    button(words.show_working, () => showWorking(root, words, draft.design, form.goTo)),
  ),
});

// After a link that cannot be read the form is empty: an example could pass for the design that was sent.
function restore() {
  const { design, aside, fault } = recall(limits);
  show(design ?? spec.presets.at(fault ? -1 : 0).design, aside);
  tell(fault && words[fault], { fault: true });
  if (design) keep(draft, limits);
  recalculate();
}

// The page's notes go under the form, so that the result stays in view beside the form's last fields too.
const notes = h("div", { class: "calc-page-notes" }, [...document.querySelectorAll("#notes, #notes + ul")]);
fill(root,
  toolbar(),
  h("div", { class: "calc-columns" }, form.element, result.element, notes),
  h("div", { class: "calc-foot" }, notice, runtimeStatus(words, recalculate), shortcut()),
);
onDrop(document.body, openFile);
addEventListener("hashchange", () => (hasLink() ? restore() : keep(draft, limits)));
restore();
