// The axis calculator: joins the form, the result, the files and the link.

import { ask, latest, runtimeStatus, start } from "./ask.js";
import { createCatalogs, isCatalog } from "./catalogs.js";
import { changeList, changes } from "./changes.js";
import { showWorking } from "./dialogs.js";
import { button, fill, h, settings, worded } from "./dom.js";
import { Draft } from "./draft.js";
import { onDrop, read, save } from "./files.js";
import { createForm } from "./form.js";
import { History, onUndoKeys } from "./history.js";
import { hasLink, keep, linkTo, partInLink, recall } from "./keep.js";
import { createNotice } from "./notice.js";
import { keepOffline } from "./offline.js";
import { findParts, proposeSets } from "./parts.js";
import { createPin } from "./pin.js";
import { createResult } from "./result.js";
import { createToolbar, shortcut } from "./toolbar.js";

const root = document.querySelector(".calc-axis-calculator");
// Python loads while the form is built.
start((runtime) => keepOffline(runtime, () => (root.dataset.offline = "ready")));

const spec = settings(root);
const { words, limits } = spec;
const notice = createNotice(words);
const { tell, complain } = notice;
const catalogs = createCatalogs(words);
const history = new History();
const link = (text, onclick) => button(text, onclick, { class: "calc-link" });
let draft;
let miscounted = false; // whether the guide's number has yet to follow its counts
let sheet; // the last opened sheet: its design as JSON, and whether it verified

const question = () => ({ design: draft.design });

const check = latest("check", question, (answer) => {
  // Python cannot know which of the two the form asks for, while both are empty.
  for (const problem of answer?.problems ?? []) if (problem.field === "motion.speed" && draft.described === "time") problem.field = "motion.move_time";
  form.showProblems(answer?.problems ?? []);
  pin.compareWith(draft.state);
  result.show(answer);
  pinButton.disabled = !answer?.checks;
});

function recalculate() {
  result.outdate();
  if (miscounted) recount();
  check();
}

// After any change to the design.
function changed() {
  recalculate(); // first, so that Python works meanwhile
  toolbar.update(history);
  result.showVerification(sheet?.design === JSON.stringify(draft.design) ? sheet.verification : null);
  keep({ ...draft.state, pinned: pin.state() }, limits);
}

// `run` names the field, so that its keystrokes are undone together.
function edited(run) {
  history.record(draft.state, run);
  notice.fade();
  miscounted = run === "guide.blocks_per_rail" || run === "guide.rails" || (miscounted && Boolean(run) && run !== "guide.part");
  changed();
}

function show(state) {
  miscounted = false;
  draft = new Draft(spec, state);
  form.render(draft);
}

function move(by) {
  if (!history.can(by)) return;
  const before = draft.state;
  show(history.move(by));
  changed();
  const found = changes(spec, before, draft.state);
  form.flash(found.map(({ field }) => field));
  tell([by < 0 ? words.undone : words.redone, changeList(words, found, form.goTo, 4)]);
}

// Make a change that would lose something, and offer to take it back.
function undoable(message, change, options) {
  change();
  tell([message, " ", link(words.undo, () => move(-1))], options);
}

function replace(state, message, { run, ...options } = {}) {
  undoable(message, () => {
    form.fold();
    show(state);
    edited(run);
  }, options);
}

// The guide's number follows the counts of blocks and rails, as part of the same change.
async function recount() {
  const { guide = {} } = draft.design;
  const asked = () => JSON.stringify([guide.part, guide.blocks_per_rail, guide.rails]);
  const before = asked();
  if (!guide.part) return void (miscounted = false);
  const answer = await ask("recount", { number: guide.part, blocks: guide.blocks_per_rail, rails: guide.rails });
  if (!answer || guide !== draft.design.guide || asked() !== before) return;
  miscounted = false;
  if (!answer.number || answer.number === guide.part) return;
  guide.part = answer.number;
  history.amend(draft.state);
  form.redraw("guide.part");
  form.flash(["guide.part"]);
  changed();
}

// `choices` has `{part}` or `{ratings}` for each family. `also` changes the draft further.
function adopt(choices, also) {
  const names = Object.values(choices).map(({ part, ratings }) => part ?? ratings.name);
  if (!names.length) return;
  undoable(worded(words.adopted, { name: names.join(words.separator) }), () => {
    for (const [family, choice] of Object.entries(choices)) draft.adopt(family, choice);
    also?.();
    form.render(draft);
    form.flash(Object.entries(choices).map(([family, choice]) => `${family}.${Object.keys(choice)[0]}`));
    edited();
  });
}

// A part that the design names from the reader's own catalog becomes its ratings.
async function useRows() {
  const { design } = draft;
  const written = await catalogs.withRows(design);
  if (written && design === draft.design) replace({ ...draft.state, design: written }, words.rows_used);
}

async function openPart(number) {
  const answer = await ask("identify", { number });
  if (!answer) return;
  if (answer.problems) return complain(words.no_part, answer.problems);
  adopt({ [answer.family]: { part: answer.number } }, () => {
    for (const [name, count] of Object.entries(answer.counts)) draft.change(["guide", name], count);
    if (answer.drives_itself) draft.putAside("screw");
  });
}

let openedFile;
async function openFile(file, encoding) {
  const given = await read(file, limits.file).catch(() => null);
  const heading = worded(words.not_opened, { name: file.name });
  if (!given) return complain(heading, [{ text: words.unreadable }]);
  if (isCatalog(file) && file.size <= limits.file) {
    const added = await catalogs.add(given);
    if (added?.problems) complain(heading, added.problems.map(({ field, text }) => ({ text: field ? `${field}: ${text}` : text })));
    else if (added) tell([added.summary, words.catalog_added, ...added.notices].join(" "), { lasting: added.notices.length > 0 });
    return useRows();
  }
  const turn = (openedFile = {});
  const answer = await ask("open", { ...given, encoding });
  if (!answer || turn !== openedFile) return;
  if (answer.problems) return complain(heading, answer.problems);
  const { design, verification, notices, encodings } = answer;
  const others = encodings.map((name) => [link(worded(words.read_as, { name }), () => openFile(file, name)), " "]);
  sheet = { design: JSON.stringify(design), verification };
  // On a narrow screen the result, with the verification, is out of sight.
  const said = [worded(words.opened, { name: file.name }), verification && h("span", { class: "calc-narrow" }, verification.text), ...notices];
  replace({ design }, [said.map((each) => each && [each, " "]), others], { lasting: notices.length > 0, fault: verification?.verified === false });
  useRows();
}

async function download(action, options) {
  const answer = await ask(action, { ...question(), ...options });
  if (answer?.problems) complain(words.no_sheet, answer.problems.slice(0, 1));
  else if (answer) save(answer);
}

async function copyLink() {
  const address = linkTo(draft.design, limits);
  if (!address) return tell(words.too_large_for_link, { fault: true });
  try {
    await navigator.clipboard.writeText(address);
    tell(words.link_copied);
  } catch {
    // The clipboard is closed to a site without HTTPS.
    const box = h("input", { type: "text", readonly: true, value: address, "aria-label": words.copy_link });
    tell([words.copy_this, h("span", { class: "calc-box" }, box)]);
    box.select();
  }
}

function openPreset({ design, title, page }) {
  const more = page && [" ", h("a", { href: page }, words.read_example)];
  replace({ design }, [worded(words.opened, { name: title }), more], { run: "preset" });
}

const form = createForm(spec, {
  edit: edited,
  remove: (name, change) => undoable(worded(words.removed, { name }), change),
  find: (family) => findParts(dialogs, family),
  propose: () => proposeSets(dialogs),
});
const dialogs = { root, words, question, adopt, catalogs, goTo: form.goTo };
const toolbar = createToolbar(spec, { preset: openPreset, open: openFile, save: () => download("design_file"), copyLink, move });
const pin = createPin(spec, { changed, goTo: form.goTo, restore: (state) => replace(state, words.pinned_restored) });
const pinButton = button(words.pin, () => pin.set(draft.state));
const result = createResult(words, {
  pin,
  goTo: form.goTo,
  work: (id) => showWorking(dialogs, id),
  actions: h("div", { class: "calc-actions" },
    button(words.download_sheet, () => download("sheet")),
    button(words.download_brief, () => download("sheet", { brief: true })),
    button(words.show_working, () => showWorking(dialogs)),
    pinButton,
  ),
});

// After a link that cannot be read the form is empty: an example could pass for the design that was sent.
function restore() {
  const { fault, pinned, ...state } = recall(limits);
  const part = partInLink();
  show(state.design ? state : { design: spec.presets.at(fault ? -1 : 0).design });
  history.record(draft.state);
  toolbar.update(history);
  tell(fault && words[fault], { fault: true });
  if (pinned && !pin.state()) pin.set(pinned);
  if (part) openPart(part);
  if (state.design) return changed();
  if (fault || part) return recalculate();
  result.show(spec.opening, "stored");
  check();
}

// The page's notes go under the form, so that the result stays in view beside the form's last fields too.
const notes = h("div", { class: "calc-page-notes" }, [...document.querySelectorAll("#notes, #notes + ul")]);
fill(root,
  h("div", { class: "calc-columns" }, h("div", {}, toolbar.element, catalogs.element, form.element), result.element, notes),
  h("div", { class: "calc-foot" }, notice.element, runtimeStatus(words, recalculate), shortcut(words, result)),
);
onDrop(document.body, (file) => {
  root.querySelector("dialog")?.close();
  openFile(file);
});
onUndoKeys(root, move);
form.element.addEventListener("change", ({ target }) => target.name?.endsWith(".part") && useRows());
root.addEventListener("focusout", () => history.endRun());
addEventListener("hashchange", () => (hasLink() || partInLink() ? restore() : changed()));
restore();
