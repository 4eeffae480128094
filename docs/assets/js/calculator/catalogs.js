// The reader's own catalog files. They stay in this tab; a part that is chosen enters the design as its ratings.

import { ask } from "./ask.js";
import { button, fill, h, worded } from "./dom.js";
import { save } from "./files.js";
import { store, stored } from "./keep.js";

export const isCatalog = (file) => /\.(csv|tsv|xlsx?|xlsm|ods)$/i.test(file.name);

export function createCatalogs(words) {
  const element = h("div", { class: "calc-catalogs" });
  let files;

  function set(next) {
    store("catalogs", (files = next));
    const entry = ({ name }) => {
      const remove = () => set(files.filter((file) => file.name !== name));
      return h("div", {}, worded(words.catalog, { name }), " ", button(words.remove, remove, { class: "calc-link", "aria-label": `${words.remove}: ${name}` }));
    };
    fill(element, files.map(entry));
  }

  // Python's answer. A file takes the place of an earlier one of its name, and a faulty one is not kept.
  async function add({ name, data }) {
    const next = [...files.filter((file) => file.name !== name), { name, data }];
    const answer = await ask("catalog", { catalogs: next, design: {} });
    if (answer && !answer.problems) set(next);
    return answer;
  }

  // `design` with the rows that it names written out, or nothing if it names none.
  async function withRows(design) {
    const before = JSON.stringify(design);
    const answer = files.length > 0 && (await ask("catalog", { catalogs: files, design }));
    return answer?.design && JSON.stringify(design) === before && JSON.stringify(answer.design) !== before && answer.design;
  }

  const template = async () => save(await ask("catalog_template"));
  set(stored("catalogs") ?? []);
  return { element, add, withRows, template, files: () => files };
}
