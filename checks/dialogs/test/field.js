/** @import { Page } from "playwright-core" */
/** @import { Choice, Dialog, Reading, UiElement } from "../types" */
import assert from "node:assert/strict";
import { keysOf, lookUp } from "../page/paths.js";

/**
 * @typedef {object} Control
 * @property {string} key its name in the settings and in expectations.json
 * @property {UiElement} element
 * @property {object[]} rules those that show or enable it or a section around it
 */

/**
 * The fields of a layout from top to bottom, whether they are shown or not.
 *
 * @param {UiElement} element
 * @param {object[]} outerRules
 * @returns {Control[]}
 */
export function controlsOf(element, outerRules = []) {
  const rules = element.rule ? [...outerRules, element.rule] : outerRules;
  return element.scope
    ? [{ key: keysOf(element.scope).slice(1).join("."), element, rules }]
    : (element.elements ?? []).flatMap((child) => controlsOf(child, rules));
}

/** One setting of a drawn dialog, used with the keyboard and the mouse. */
export class Field {
  /**
   * @param {Page} page
   * @param {Dialog} dialog
   * @param {Control} control
   */
  constructor(page, dialog, { key, element, rules }) {
    this.page = page;
    this.scope = String(element.scope);
    this.key = key;
    this.optional = element.options?.hideOnNull === true;
    this.rules = JSON.stringify(rules);

    const schema = lookUp(dialog.schema, this.scope.split("/").slice(1));
    const constants = /** @type {{ const: string, title: string }[]} */ (
      lookUp(schema, ["oneOf"]) ?? []
    );
    this.whole = String(lookUp(schema, ["type"])).includes("integer");
    /** @type {Choice[]} */
    this.fixedChoices = [
      ...constants.map((choice) => ({ id: choice.const, text: choice.title })),
      ...(element.options?.specialChoices ?? []),
    ];
  }

  /** @param {Field} other */
  dependsOn(other) {
    return this.rules.includes(`"${other.scope}"`) || this.rules.includes(`"${other.scope}/`);
  }

  read() {
    return this.page.evaluate((scope) => host.read(scope), this.scope);
  }

  /** Ticks or clears a checkbox, or the box before an optional field. */
  async toggle() {
    await this.#click("label.checkbox");
    return this.read();
  }

  /** Makes an optional field or a column filter show its input or its lists. */
  async unfold() {
    const reading = await this.read();
    if (this.optional && reading.stored === null) {
      return this.toggle();
    }
    const mode = lookUp(reading.stored, ["mode"]) ?? "MANUAL";
    return mode === "MANUAL" ? reading : this.choose("Manual", "switch");
  }

  /**
   * Replaces the text, and leaves the field.
   *
   * @param {string} text
   * @returns {Promise<{ typing: Reading, left: Reading }>} the field before and after leaving it
   */
  async type(text) {
    const { keyboard } = this.page;
    await this.page.evaluate((scope) => host.selectText(scope), this.scope);
    if (text === "") {
      await keyboard.press("Delete");
    } else {
      // Keys are slow, so a long number such as the limit of an int arrives as if pasted.
      await (text.length > 8 ? keyboard.insertText(text) : keyboard.type(text));
    }
    return this.page.evaluate((scope) => host.leave(scope), this.scope);
  }

  /**
   * Picks an option or, where there can be several, adds or removes it.
   *
   * @param {string} text
   * @param {Reading["widget"]} widget
   */
  async choose(text, widget) {
    if (widget === "list") {
      await this.#click(".dropdown > [role=button]");
      await this.#click("li", text);
    } else if (widget === "tags") {
      await this.page.evaluate((scope) => host.selectText(scope), this.scope);
      await this.#click(".options label", text);
      await this.page.mouse.click(0, 0);
    } else if (widget === "twinlist") {
      await this.#click("li", text, 2);
    } else {
      await this.#click("[role=radiogroup] label", text);
    }
    return this.read();
  }

  /**
   * What stands for an option in the settings.
   *
   * @param {string} text
   * @param {Reading} reading
   */
  idOf(text, { provided }) {
    const choice = [...provided, ...this.fixedChoices].find((known) => known.text === text);
    assert.ok(choice, `The list shows "${text}", which KNIME does not offer.`);
    return choice.id;
  }

  /**
   * Clicks with the mouse. Playwright's locators would take several times as long.
   *
   * @param {string} selector
   * @param {string} [text]
   */
  async #click(selector, text, clickCount = 1) {
    const target = { scope: this.scope, selector, text };
    const { x, y } = await this.page.evaluate((part) => host.centreOf(part), target);
    await this.page.mouse.click(x, y, { clickCount });
  }
}

/**
 * Tries the values of the fields that a field depends on, until it is shown and enabled.
 *
 * @param {Field} target
 * @param {Field[]} others the fields that may still be changed
 * @returns {Promise<boolean>}
 */
export async function reach(target, others) {
  if ((await target.read()).usable) {
    return true;
  }
  for (const field of controlling(target, others)) {
    if ((await field.read()).usable) {
      const rest = others.filter((other) => other !== field);
      if (await reach(target, rest)) {
        return true;
      }
      for await (const _ of eachValue(field)) {
        if (await reach(target, rest)) {
          return true;
        }
      }
      return false;
    }
  }
  return false;
}

/**
 * The fields that decide whether a field is shown, directly or through other fields.
 *
 * @param {Field} target
 * @param {Field[]} others
 */
function controlling(target, others) {
  const found = new Set([target]);
  for (const field of found) {
    for (const other of others.filter((candidate) => field.dependsOn(candidate))) {
      found.add(other);
    }
  }
  return [...found].slice(1);
}

/**
 * Gives a field one value after another.
 *
 * @param {Field} field
 */
async function* eachValue(field) {
  const { widget, options } = await field.unfold();
  if (widget === "number" || widget === "text") {
    for (const text of ["", "1", "2"]) {
      yield field.type(text);
    }
  }
  for (const { text } of options) {
    yield field.choose(text, widget);
  }
  if (widget === "checkbox" || field.optional) {
    yield field.toggle();
  }
}
