// Undo and redo of the whole design. A browser's own undo knows only text boxes, and changes them out of sight.

const MOST = 200;

export class History {
  #states = [];
  #place = -1;
  #run; // Changes in one run, such as the keystrokes in one field, are undone together.

  record(state, run) {
    if (JSON.stringify(state) === JSON.stringify(this.#states[this.#place])) return;
    if (run && run === this.#run) this.#place -= 1;
    this.#states = [...this.#states.slice(0, this.#place + 1), state].slice(-MOST);
    this.#place = this.#states.length - 1;
    this.#run = run;
  }

  // For what follows from the last change.
  amend(state) {
    this.#states[this.#place] = state;
  }

  endRun() {
    this.#run = undefined;
  }

  // `by` is -1 to undo, and 1 to redo.
  can(by) {
    return this.#states[this.#place + by] !== undefined;
  }

  move(by) {
    this.endRun();
    return this.#states[(this.#place += by)];
  }
}

// Calls `move(by)` for the usual keys, and for Undo and Redo in a text box's menu.
export function onUndoKeys(root, move) {
  const elsewhere = ({ target }) => target.matches("input") && !root.contains(target);
  addEventListener("keydown", (event) => {
    const by = { z: event.shiftKey ? 1 : -1, y: 1 }[event.key?.toLowerCase()];
    if (!by || !(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing || elsewhere(event)) return;
    event.preventDefault();
    if (!root.querySelector("dialog[open]")) move(by);
  });
  root.addEventListener("beforeinput", (event) => {
    const by = { historyUndo: -1, historyRedo: 1 }[event.inputType];
    if (!by) return;
    event.preventDefault();
    if (event.target === document.activeElement) move(by);
  });
}
