/** @import { FieldRules, Reading } from "../types" */
/** @import { Field } from "./field.js" */
import assert from "node:assert/strict";
import { lookUp } from "../page/paths.js";

/**
 * Gives a field input of every kind, and checks what it stores.
 *
 * @param {Field} field
 * @param {FieldRules} rules
 */
export async function checkInput(field, rules) {
  const reading = await field.unfold();
  const { widget } = reading;
  assert.ok(
    widget,
    "These tests cannot use this widget. Add it to page/fields.js and test/field.js.",
  );
  if (!field.optional) {
    assert.deepEqual(reading.errors, [], "The field shows an error before any input.");
  }
  await checkListedValues(field, rules);
  if (widget === "number") {
    await checkLimits(field, reading);
  } else if (widget === "text") {
    await expect(field, "12, 24", ["accepted", "refused"]);
  } else if (widget === "checkbox") {
    assert.equal((await field.toggle()).stored, !reading.stored);
    assert.equal((await field.toggle()).stored, reading.stored);
  } else {
    await checkChoices(field, reading);
  }
  if (field.optional) {
    assert.equal((await field.toggle()).stored, null);
  }
}

/**
 * Checks what a list shows when it is first reached.
 *
 * @param {Reading} reading
 * @param {FieldRules} rules
 */
export function checkOptions({ options, provided }, { offers = [], omits = [], icons }) {
  const texts = options.map(({ text }) => text);
  for (const text of offers) {
    assert.ok(texts.includes(text), `The list lacks "${text}".`);
  }
  for (const text of omits) {
    assert.ok(texts.length > 0 && !texts.includes(text), `The list offers "${text}", or nothing.`);
  }
  if (icons) {
    // An entry in angle brackets, such as <none>, is not a column.
    const columns = options.filter(
      ({ text }) => provided.some((choice) => choice.text === text) && !/^<.*>$/.test(text),
    );
    assert.ok(columns.length > 0, "The list offers no column.");
    const bare = columns.filter(({ icon }) => !icon).map(({ text }) => text);
    assert.equal(bare.join(", "), "", `No type icon stands before ${bare.join(", ")}.`);
  }
}

/**
 * Checks that a list never offers what is chosen in another one.
 *
 * @param {Field} field
 * @param {Field} other
 */
export async function checkOmitsChoice(field, other) {
  const { options, widget } = await other.unfold();
  assert.ok(widget === "list", `${other.key} is not a list with one choice.`);
  for (const { text } of options.filter((option) => !/^<.*>$/.test(option.text))) {
    await other.choose(text, widget);
    const offered = (await field.read()).options.some((option) => option.text === text);
    assert.ok(!offered, `The list offers "${text}", which is chosen as ${other.key}.`);
  }
}

/**
 * @param {Field} field
 * @param {FieldRules} rules
 */
async function checkListedValues(field, { accepts = [], refuses = [] }) {
  for (const value of accepts) {
    await expect(field, value, ["accepted"]);
  }
  for (const value of refuses) {
    await expect(field, value, ["refused", "limited"]);
  }
}

/**
 * Types a number between the limits, each limit, and a number beyond each.
 *
 * @param {Field} field
 * @param {Reading} reading
 */
async function checkLimits(field, { min, max, stored }) {
  const now = Number(stored);
  const nearby = field.whole ? [now + 1, now - 1] : [now + 0.25, (min + max) / 2];
  const inside = nearby.find((value) => min < value && value < max);
  if (inside !== undefined) {
    await expect(field, Number(inside.toPrecision(12)), ["accepted"]);
  }

  for (const [limit, beyond] of /** @type {const} */ ([
    [min, min - 1],
    [max, max + 1],
  ])) {
    // A field without a limit reports the largest whole number that JavaScript holds exactly.
    if (Number.isSafeInteger(Math.trunc(beyond))) {
      await expect(field, limit, ["accepted", "refused"]);
      await expect(field, beyond, ["refused", "limited"]);
    }
  }
}

/**
 * @param {Field} field
 * @param {Reading} reading
 */
async function checkChoices(field, { options, widget }) {
  assert.ok(options.length > 0, "The list is empty.");
  // Backwards, so that the usual default, the first option, is also chosen after another one.
  for (const { text, chosen } of [...options].reverse()) {
    const after = await field.choose(text, widget);
    const id = field.idOf(text, after);
    if (widget === "list" || widget === "switch") {
      const choice =
        lookUp(after.stored, ["regularChoice"]) ?? lookUp(after.stored, ["specialChoice"]);
      assert.equal(choice ?? after.stored, id);
    } else {
      const stored = /** @type {string[]} */ (
        lookUp(after.stored, ["manualFilter", "manuallySelected"]) ?? after.stored
      );
      const shown = after.options.filter((option) => option.chosen);
      assert.equal(stored.includes(id), !chosen, `Clicking "${text}" changed nothing.`);
      assert.deepEqual(new Set(stored), new Set(shown.map((one) => field.idOf(one.text, after))));
    }
  }
}

/**
 * What becomes of typed input once the field is left.
 * - accepted: it is stored, and no error shows.
 * - refused: an error shows.
 * - limited: an error showed while typing, and the field now shows and stores its limit.
 * - changed: something else is stored, and no error shows.
 *
 * @typedef {"accepted" | "refused" | "limited" | "changed"} Outcome
 */

/**
 * @param {Field} field
 * @param {number | string} value
 * @param {Outcome[]} allowed
 */
async function expect(field, value, allowed) {
  const { typing, left } = await field.type(String(value));
  const { stored, shown, min, max } = left;
  /** @type {Outcome} */
  let outcome = "changed";
  if (left.errors.length > 0) {
    outcome = "refused";
  } else if (stored === (left.widget === "number" ? Number(value) : String(value))) {
    outcome = "accepted";
  } else if (typing.errors.length > 0 && stored === Number(shown) && [min, max].includes(stored)) {
    outcome = "limited";
  }
  assert.ok(
    allowed.includes(outcome),
    `Typing ${value} stores ${JSON.stringify(stored)}: ${outcome}, not ${allowed.join(" or ")}.`,
  );
  return outcome;
}
