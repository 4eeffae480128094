// The names of a cycle's steps, by which masses and forces say when they act.

import { isTable } from "./draft.js";

export const sameWord = (one, other) => String(one).trim().toLowerCase() === String(other).trim().toLowerCase();
const rowsOf = (draft, name) => (Array.isArray(draft.design[name]) ? draft.design[name].filter(isTable) : []);
const allNames = (draft) => rowsOf(draft, "step").map(({ name }) => name).filter((name) => typeof name === "string");

export const stepNames = (draft) => [...new Set(allNames(draft))];

// A function to call with each new name of one step. What acts in that step follows it.
// A name that also means something else is passed over, since what acts in the two could not be told apart again.
export function nameFollower(draft, first, reserved) {
  const uses = (name) => [...allNames(draft), ...reserved].filter((other) => sameWord(name, other)).length;
  let followed = first;
  return (name) => {
    if (!name || uses(name) > 1) return;
    if (followed && !uses(followed)) {
      const renamed = (word) => (sameWord(word, followed) ? name : word);
      for (const item of [...rowsOf(draft, "mass"), ...rowsOf(draft, "force")]) {
        if (item.during !== undefined) item.during = Array.isArray(item.during) ? item.during.map(renamed) : renamed(item.during);
      }
    }
    followed = name;
  };
}
