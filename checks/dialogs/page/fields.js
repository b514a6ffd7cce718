// All that the tests know of the HTML of KNIME's widgets, but for where to click.

/** @import { Look, Widget } from "../types" */

/**
 * What tells each widget apart. The first match counts, as the large widgets contain small ones.
 *
 * @type {[Widget, string][]}
 */
const WIDGETS = [
  ["twinlist", ".twinlist, .multi-mode-twinlist"],
  ["tags", ".multiselect"],
  ["list", ".dropdown"],
  ["switch", "[role=radiogroup]"],
  ["number", "input[type=number]"],
  ["text", "input[type=text], textarea"],
  ["checkbox", "input[type=checkbox]"],
];

/**
 * @param {string} scope
 * @returns {Look}
 */
export function inspect(scope) {
  const field = document.querySelector(`[data-scope="${scope}"]`);
  const all = (/** @type {string} */ selector) => partsOf(scope, selector);
  const widget = WIDGETS.find(([, selector]) => all(selector).length > 0)?.[0];
  const box = boxOf(scope);
  const options = all(
    widget === "switch" ? "[role=radiogroup] label" : "li[data-option-index], .dropdown li, .boxes",
  );
  return {
    usable: field?.checkVisibility() === true && field.matches("[data-enabled=true]"),
    widget,
    shown: box?.value ?? "",
    errors: all(".error-message").map(textOf),
    min: Number(box?.min),
    max: Number(box?.max),
    options: options
      .filter((option) => !option.closest("[role=bottom-box]"))
      .map((option) => ({
        text: textOf(option),
        icon: option.querySelector(".kds-data-type-icon-container") !== null,
        chosen: option.matches(".list-box ~ .list-box li, :has(:checked)"),
      })),
  };
}

/**
 * Puts the focus into a field's input box, and selects what it holds.
 *
 * @param {string} scope
 */
export function selectText(scope) {
  boxOf(scope)?.focus();
  boxOf(scope)?.select();
}

/**
 * Scrolls to the first part of a field that matches, and tells where to click it.
 *
 * @param {{ scope: string, selector: string, text?: string }} part
 */
export function centreOf({ scope, selector, text }) {
  const part = partsOf(scope, selector).find((one) => text === undefined || textOf(one) === text);
  if (!part?.checkVisibility()) {
    throw new Error(`The field does not show ${text ?? selector}.`);
  }
  part.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = part.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/**
 * @param {string} scope
 * @param {string} selector
 */
function partsOf(scope, selector) {
  return [...document.querySelectorAll(`[data-scope="${scope}"] :is(${selector})`)];
}

/** @param {string} scope */
function boxOf(scope) {
  const [box] = partsOf(scope, "input[type=number], input[type=text], textarea");
  return /** @type {HTMLInputElement | undefined} */ (box);
}

/** @param {Element} element */
function textOf(element) {
  return (element.textContent ?? "").trim();
}
