// The design being edited: the keys of a design file, as typed, whether or not they are valid.

export const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

// ["mass", 1, "at"] is `mass[2].at`, as Python names it.
export const nameOf = (path) =>
  path.map((step, index) => (typeof step === "number" ? `[${step + 1}]` : (index ? "." : "") + step)).join("");

function describedIn({ duty, step, motion }) {
  if (duty?.length) return "duty";
  if (step?.length) return "steps";
  return motion?.move_time !== undefined && motion.speed === undefined ? "time" : "speed";
}

export class Draft {
  // `aside` keeps what was switched off. `described` is how the motion is given, even before any of it is.
  constructor(spec, state) {
    const { design, aside = {}, described = describedIn(design) } = structuredClone(state);
    Object.assign(this, { spec, design, aside, described });
  }

  // All that is needed to make this draft again.
  get state() {
    return structuredClone({ design: this.design, aside: this.aside, described: this.described });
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
    // An empty section says nothing, unless it is one that is ticked.
    const section = above.length === 1 && this.spec.keys.find((key) => key.name === above[0]);
    if (section && !section.optional && !Object.keys(parent).length) delete this.design[above[0]];
  }

  // See `Need` in handbook/form.py.
  applies(name) {
    const text = (other) => {
      const given = other === "described" ? this.described : this.get(other.split("."));
      return isTable(given) ? "on" : String(given ?? "");
    };
    const met = ([others, pattern, wanted]) => others.some((other) => new RegExp(`^(${pattern})$`, "i").test(text(other))) === wanted;
    return (this.spec.needs[name] ?? []).every(met);
  }

  // Make a change, put aside the keys that no longer apply, and bring back those that apply again. Gives their names.
  #follow(change) {
    const before = Object.keys(this.spec.needs).map((name) => [name, this.applies(name)]);
    change();
    const moved = before.filter(([name, applied]) => applied !== this.applies(name)).map(([name]) => name);
    for (const name of moved) {
      if (!this.applies(name)) this.putAside(name);
      else if (name in this.aside && this.get(name.split(".")) === undefined) this.bringBack(name);
    }
    return moved;
  }

  change(path, value) {
    return this.#follow(() => this.set(path, value));
  }

  describe(how) {
    const { stroke } = this.design.motion ?? {};
    this.#follow(() => (this.described = how));
    if (!this.applies("motion.move_time")) this.putAside("motion.move_time");
    if (how === "duty") this.design.duty ??= [{}];
    else this.design.mass ??= [{}];
    if (how === "steps") this.design.step ??= stroke ? [{ move: stroke }, { move: `-${stroke}` }] : [{}, {}];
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

  // Put a part in the design, by its number or its ratings, in place of whatever stood for it.
  adopt(family, { part, ratings }) {
    const { excludes } = this.spec.keys.find((key) => key.name === family);
    if (excludes) this.putAside(excludes);
    if (!this.applies(family)) this.describe("speed");
    if (this.get([family]) === undefined) this.bringBack(family);
    this.putAside(`${family}.ratings`);
    this.change([family, part ? "part" : "ratings"], part ?? ratings);
  }
}
