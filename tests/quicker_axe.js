// Runs after axe-core, and spares it from reading the same thing many times.

// Contrast is most of axe's work. Of the texts in the same type on the same backgrounds, it reads three.
const {matches} = axe.utils.getRule("color-contrast");
const behind = element => {
    if (!element) return "";
    if (!axe.seen.has(element)) {
        const {backgroundColor, backgroundImage, opacity} = getComputedStyle(element);
        const own = [backgroundColor, backgroundImage, opacity].join();
        axe.seen.set(element, behind(element.parentElement) + (own === "rgba(0, 0, 0, 0),none,1" ? "" : own));
    }
    return axe.seen.get(element);
};
axe.configure({rules: [{id: "color-contrast", matches(element, ...rest) {
    const {color, fill, fontSize, fontWeight} = getComputedStyle(element);
    const lone = element.textContent.trim().length < 2;  // axe passes no verdict on one character
    const look = [element.tagName, color, fill, fontSize, fontWeight, lone, behind(element)].join();
    const count = axe.seen.get(look) ?? 0;
    return count < 3 && matches.call(this, element, ...rest) && !!axe.seen.set(look, count + 1);
}}]});

// Lesser findings are not reported, so they need not be looked for.
const lesser = axe.getRules().filter(({ruleId}) => /minor|moderate/.test(axe.utils.getRule(ruleId).impact));
axe.configure({rules: lesser.map(({ruleId}) => ({id: ruleId, enabled: false}))});

// Most elements are rows, formulas, shapes and tokens of code that differ only in their text. Of those with
// the same markup in the same surroundings, the first stays. So does everything in a box that scrolls and
// cannot take the focus, since it is the overflow that axe reports there.
axe.dropRepeats = root => {
    const kinds = new Map();
    const kind = element => {
        if (!kinds.has(element)) kinds.set(element, [
            element.tagName, element.getAttribute("class"), element.getAttribute("role"), element.style.color,
            element.style.background, element.textContent.trim() === "",
            [...element.attributes].map(({name, value}) => name + (value === "")),
        ].join());
        return kinds.get(element);
    };
    const places = new Map([[null, ""]]);
    const place = element => {
        if (!places.has(element)) places.set(element, place(element.parentElement) + kind(element));
        return places.get(element);
    };
    const inside = element => [...new Set([...element.querySelectorAll(":not(.katex *, math *)")].map(kind))].sort();
    const scrolls = box => (box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight)
        && /auto|scroll/.test(getComputedStyle(box).overflow);
    const unreachable = [...root.querySelectorAll(":is(div, table, figure, pre, code):not([tabindex])")].filter(scrolls);
    const repeated = `.doc-object, .line, .catalog, tbody tr, td, p, li, code > span, svg *, math *,
        .arithmatex, .katex-html *`;
    const seen = new Set();
    for (const element of root.querySelectorAll(repeated)) {
        if (!element.isConnected) continue;
        if (unreachable.some(box => box.contains(element) || element.contains(box))) continue;
        const markup = place(element) + inside(element);
        if (seen.has(markup)) element.remove();
        seen.add(markup);
    }
};
