// Keeps the design in the address's fragment, which a browser never sends, and in the tab's own storage.

import { isTable } from "./draft.js";

const PREFIX = "#design=";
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

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(STORE)) ?? {};
  } catch {
    return {}; // storage can be switched off
  }
}

export const hasLink = () => location.hash.startsWith(PREFIX);

// `{design, aside}` from the link, else from this tab's last visit. `{fault}` for a link that cannot be read.
export function recall(limits) {
  const last = stored();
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

export function keep({ design, aside }, limits) {
  try {
    sessionStorage.setItem(STORE, JSON.stringify({ design, aside }));
  } catch {
    // The address still holds the design.
  }
  clearTimeout(again);
  const address = linkTo(design, limits) ?? location.origin + location.pathname;
  try {
    history.replaceState(null, "", address);
  } catch {
    // Browsers limit how often the address may change.
  }
  if (location.href !== address) again = setTimeout(keep, 1000, { design, aside }, limits);
}
