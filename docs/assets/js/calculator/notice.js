// The message at the foot of the window.

import { button, fill, h } from "./dom.js";

export function createNotice(words) {
  const element = h("div", { class: "calc-notice", role: "status" });

  // One that is `lasting` stays through the next edits.
  function tell(content, { fault = false, lasting = false } = {}) {
    const dismiss = button("✕", () => tell(null), { class: "calc-link", "aria-label": words.dismiss });
    Object.assign(element.dataset, { fault, lasting });
    fill(element, content && [h("div", {}, content), dismiss]);
  }

  const complain = (heading, problems) => tell([heading, problems.map(({ text }) => h("div", {}, text))], { fault: true });
  const fade = () => element.dataset.lasting === "true" || tell(null);
  return { element, tell, complain, fade };
}
