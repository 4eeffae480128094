// The dialogs that offer whole sets, and the parts of one family.

import { open } from "./dialogs.js";
import { button, h } from "./dom.js";
import { bullets, doubts, figures, sentence } from "./pieces.js";
import { partsTable } from "./table.js";

// `wider(answer)` lists other searches to offer, as `[label, start]`.
function offer(page, request, wider = () => []) {
  const { words, catalogs } = page;
  return open(page, { ...request, catalogs: catalogs.files() }, (answer, close, goTo) => {
    const closing = (next) => (given) => {
      close();
      next(given);
    };
    const unmet = ({ summary, needed, changes }) => [
      h("p", {}, h("strong", {}, summary)),
      bullets(changes, goTo),
      needed.length > 0 && [h("p", {}, words.needed), figures(needed)],
    ];
    return [
      h("p", {}, answer.summary),
      doubts(answer.notices),
      answer.counted.length > 0 && h("p", { class: "calc-counted" }, words.counted, sentence(answer.counted, goTo)),
      answer.rows.length > 0 && partsTable(words, answer, { goTo, choose: closing((row) => page.adopt(row.choices)) }),
      bullets(answer.impossible, goTo),
      answer.unmet.map(unmet),
      h("p", { class: "calc-toolbar" }, wider(answer).map(([label, start]) => button(label, closing(start)))),
      bullets(answer.notes, goTo),
      h("p", {}, words.own_catalog, " ", button(words.template, catalogs.template, { class: "calc-link" })),
      h("details", { class: "calc-fold" }, h("summary", {}, `${words.assumptions} (${answer.assumptions.length})`), bullets(answer.assumptions, goTo)),
    ];
  });
}

export const proposeSets = (page) => offer(page, { title: page.words.proposed, action: "sets" });

export function findParts(page, family, options = {}) {
  const again = (name) => [page.words[name], () => findParts(page, family, { ...options, [name]: true })];
  const wider = (answer) => [!options.every && answer.rows.length > 0 && again("every"), answer.narrowed && again("free")].filter(Boolean);
  return offer(page, { title: page.words[`find_${family}`], action: "select", family, ...options }, wider);
}
