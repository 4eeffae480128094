// Building elements. Strings become text nodes, so what a reader typed is never read as markup.

export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

// As `fill`, but what is already right stays, which spares the browser most of a layout.
// Only elements that never have listeners are changed in place.
export function refill(element, ...children) {
  const next = children.flat(Infinity).filter(Boolean).map((child) => (child instanceof Node ? child : new Text(child)));
  for (const surplus of [...element.childNodes].slice(next.length)) surplus.remove();
  next.forEach((node, index) => {
    const old = element.childNodes[index];
    if (!old) element.append(node);
    else if (old.isEqualNode(node)) return;
    else if (node.matches?.("div, span, ul, li, dl") && old.cloneNode().isEqualNode(node.cloneNode())) refill(old, [...node.childNodes]);
    else old.replaceWith(node);
  });
}

export const button = (text, onclick, attributes = {}) =>
  h("button", { type: "button", class: "calc-button", onclick, ...attributes }, text);

// The settings that the build left inside `element`.
export const settings = (element) => JSON.parse(element.querySelector("script[type='application/json']").textContent);

export const worded = (template, values) => template.replace(/\{(\w+)\}/g, (_, name) => values[name]);

// For HTML and SVG that the Python package wrote and escaped. Nothing else may come here.
export function fromPython(markup, attributes = {}) {
  const element = h("div", attributes);
  element.innerHTML = markup;
  return element;
}
