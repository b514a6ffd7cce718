/**
 * Makes an element. Strings become text, never markup: this is the only way onto the page.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

/**
 * @param {string} text
 * @param {() => void} action
 */
export function button(text, action) {
  const node = element("button", "", text);
  node.addEventListener("click", action);
  return node;
}

/**
 * A labelled list to pick from. It reports the initial index too.
 *
 * @param {string} label
 * @param {string[]} names
 * @param {number} initial
 * @param {(index: number) => void} picked
 */
export function picker(label, names, initial, picked) {
  const list = element("select", "", ...names.map((name) => element("option", "", name)));
  list.selectedIndex = initial;
  list.addEventListener("change", () => picked(list.selectedIndex));
  picked(initial);
  return element("label", "picker", element("span", "", label), list);
}
