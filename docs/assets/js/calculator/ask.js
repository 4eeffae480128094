// The page's side of the worker. Nothing is fetched before the first question.

import { button, fill, h, worded } from "./dom.js";

const waiting = new Map();
const watchers = new Set();
let worker = null;
let state = {};
let asked = 0;
let onStarted;

function announce(next) {
  state = next;
  for (const watcher of watchers) watcher();
}

function stop(failed, detail) {
  worker?.terminate();
  worker = null;
  announce({ failed, detail });
  for (const resolve of waiting.values()) resolve(null);
  waiting.clear();
}

function receive({ data }) {
  if (data.failed) return stop(data.failed, data.detail);
  if (data.release) return onStarted?.(data);
  if (!data.id) return state.ready || announce(data);
  if (!state.ready) announce({ ready: true });
  waiting.get(data.id)(JSON.parse(data.answer));
  waiting.delete(data.id);
}

// Begin loading, if that has not begun. `started` is told the runtime's release and files.
export function start(started = onStarted) {
  onStarted = started;
  if (worker) return;
  announce({ progress: 0 });
  try {
    worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = receive;
    worker.onerror = (event) => stop(event.message ? "start" : "download", event.message ?? "worker.js");
  } catch (error) {
    stop("browser", error.message);
  }
}

// The answer of thkcalc._browser, or null if the runtime failed, which `runtimeStatus` then explains.
export function ask(action, given) {
  const request = JSON.stringify({ action, lang: document.documentElement.lang, ...given });
  return new Promise((resolve) => {
    const id = ++asked;
    waiting.set(id, resolve);
    start();
    worker?.postMessage({ id, request });
  });
}

// A function that asks `question()` afresh. Only an answer to the newest question reaches `show`.
export function latest(action, question, show) {
  let running = false;
  let outdated = false;
  return async () => {
    outdated = true;
    if (running) return;
    running = true;
    let answer;
    do {
      outdated = false;
      answer = await ask(action, question());
    } while (outdated && answer);
    running = false;
    show(answer);
  };
}

// An element that shows the progress of loading, or why it failed.
export function runtimeStatus(words, retry) {
  const bar = h("progress", { "aria-label": words.loading });
  const label = h("span");
  const element = h("div", { class: "calc-runtime", role: "status" });
  function show() {
    element.hidden = !(state.failed || "progress" in state);
    element.classList.toggle("calc-failed", Boolean(state.failed));
    if (state.failed) {
      const why = worded(words[`failed_${state.failed}`], state);
      return fill(element, h("span", {}, why), button(words.retry, retry));
    }
    const text = state.progress < 1 ? words.loading : words.starting;
    if (label.textContent !== text) label.textContent = text;
    // The last fifth stands for starting. An animated bar would take processor time from it.
    bar.value = 0.8 * (state.progress ?? 0);
    if (!element.contains(bar)) fill(element, label, bar);
  }
  watchers.add(show);
  show();
  return element;
}
