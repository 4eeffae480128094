// Keeps the design in the address's fragment, which a browser never sends, and in the tab's own storage.

import { isTable } from "./draft.js";

const PREFIX = "#design=";
const PART = "#part=";
const STORE = `thkcalc ${new URL("../../../", import.meta.url).pathname}`;
let again;

export function fragmentOf(design) {
  const bytes = new TextEncoder().encode(JSON.stringify(design));
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function designIn(fragment, nesting) {
  const text = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(text, (char) => char.charCodeAt(0));
  const design = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  const shallow = (value, room) =>
    typeof value !== "object" || (value && room > 0 && Object.values(value).every((item) => shallow(item, room - 1)));
  if (!isTable(design) || !shallow(design, nesting)) throw new TypeError("not a design");
  return design;
}

export function stored(name) {
  try {
    return JSON.parse(sessionStorage.getItem(`${STORE} ${name}`));
  } catch {
    return null; // storage can be switched off
  }
}

export function store(name, value) {
  try {
    sessionStorage.removeItem(`${STORE} ${name}`); // If there is no room for the value, an older one must not stay.
    sessionStorage.setItem(`${STORE} ${name}`, JSON.stringify(value));
  } catch {
    // The address still holds the design.
  }
}

export const hasLink = () => location.hash.startsWith(PREFIX);

// The part number in an address such as `#part=HSR25A`. A + in it is a plus.
export const partInLink = () =>
  location.hash.startsWith(PART) && new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("part");

// A draft's state from the link, else from this tab's last visit. `{fault}` for a link that cannot be read.
export function recall(limits) {
  const last = stored("draft") ?? {};
  if (!hasLink()) return last;
  if (location.hash.length > limits.link) return { fault: "link_too_long" };
  if (last.design && fragmentOf(last.design) === location.hash) return last;
  try {
    return { design: designIn(location.hash, 2 * limits.nesting) };
  } catch {
    return { fault: "link_damaged" };
  }
}

// The address that restores `design`, or null if it would be too long.
export function linkTo(design, limits) {
  const fragment = fragmentOf(design);
  return fragment.length > limits.link ? null : location.origin + location.pathname + fragment;
}

export function keep(state, limits) {
  store("draft", state);
  clearTimeout(again);
  const address = linkTo(state.design, limits) ?? location.origin + location.pathname;
  try {
    history.replaceState(null, "", address);
  } catch {
    // Browsers limit how often the address may change.
  }
  if (location.href !== address) again = setTimeout(keep, 1000, state, limits);
}
