// The design being edited: the keys of a design file, as typed, whether or not they are valid.

export const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

// ["mass", 1, "at"] is `mass[2].at`, as Python names it.
export const nameOf = (path) =>
  path.map((step, index) => (typeof step === "number" ? `[${step + 1}]` : (index ? "." : "") + step)).join("");

export class Draft {
  // `needs` maps a key to the conditions under which it applies. `aside` keeps what was switched off.
  constructor(needs, design, aside = {}) {
    Object.assign(this, { needs, design, aside });
  }

  get(path) {
    const inside = (value, step) => (value && typeof value === "object" && Object.hasOwn(value, step) ? value[step] : undefined);
    return path.reduce(inside, this.design);
  }

  set(path, value) {
    const [above, last] = [path.slice(0, -1), path.at(-1)];
    const fits = typeof last === "number" ? Array.isArray : isTable;
    if (!fits(this.get(above))) {
      if (value === undefined) return;
      this.set(above, typeof last === "number" ? [] : {});
    }
    const parent = this.get(above);
    if (value !== undefined) parent[last] = value;
    else if (Array.isArray(parent)) parent.splice(last, 1);
    else delete parent[last];
  }

  applies(name) {
    return (this.needs[name] ?? []).every(([other, wanted, value]) => {
      const given = this.get(other.split("."));
      return ((isTable(given) ? "on" : String(given)) === value) === wanted;
    });
  }

  // Set a key, put aside those that no longer apply, and bring back those that apply again.
  change(path, value) {
    const before = Object.keys(this.needs).map((name) => [name, this.applies(name)]);
    this.set(path, value);
    const moved = before.filter(([name, applied]) => applied !== this.applies(name));
    for (const [name, applied] of moved) {
      if (applied) this.putAside(name);
      else if (name in this.aside && this.get(name.split(".")) === undefined) this.bringBack(name);
    }
    return moved.length > 0;
  }

  putAside(name) {
    const path = name.split(".");
    if (this.get(path) === undefined) return;
    this.aside[name] = this.get(path);
    this.change(path, undefined);
  }

  bringBack(name) {
    const value = this.aside[name] ?? {};
    delete this.aside[name];
    this.change(name.split("."), value);
  }
}
