/** @import { TestContext } from "node:test" */
/** @import { Page } from "playwright-core" */
/** @import { FieldRules, NodeRules, Snapshot } from "../types" */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { useBrowser } from "../../views/test/browser.js";
import { checkInput, checkOmitsChoice, checkOptions } from "./checks.js";
import { controlsOf, Field, reach } from "./field.js";
import { draw, PAGE, SNAPSHOTS, showAdvanced } from "./snapshots.js";

/** @type {(keyof FieldRules)[]} */
const RULES = ["accepts", "refuses", "offers", "omits", "omitsChoiceIn", "icons", "hidden"];

/** @type {Record<string, NodeRules>} */
const { "*": everyNode, ...expected } = JSON.parse(textOf("../expectations.json"));
const bundle = ["host.js", "style.css"].map((file) => new URL(`../target/${file}`, PAGE).href);
const visit = useBrowser();

/** @param {string} path */
function textOf(path) {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

test("every node in plugin.xml has a stored dialog", () => {
  const plugin = textOf("../../../org.lsar.knime.nodes/plugin.xml");
  const nodes = [...plugin.matchAll(/factory-class="[\w.]*\.(\w+?)(?:NodeFactory)?"/g)];
  assert.deepEqual([...SNAPSHOTS.keys()].sort(), nodes.map(([, name]) => name).sort());
});

test("expectations.json names every dialog, and only fields and rules that exist", () => {
  const keys = new Map(
    [...SNAPSHOTS].flatMap(([name, { dialog }]) =>
      dialog ? [[name, controlsOf(dialog.ui_schema).map(({ key }) => key)]] : [],
    ),
  );
  assert.deepEqual(Object.keys(expected).sort(), [...keys.keys()].sort());
  for (const [name, node] of Object.entries({ "*": everyNode ?? {}, ...expected })) {
    const { maxHeight, fields = {}, ...unknown } = node;
    assert.deepEqual(unknown, {}, `${name} has an unknown entry.`);
    assert.equal(maxHeight === undefined, name === "*", "Each node has a maxHeight of its own.");
    const known = keys.get(name) ?? [...keys.values()].flat();
    for (const [key, rules] of Object.entries(fields)) {
      assert.ok(known.includes(key), `${name} has no field ${key}.`);
      for (const rule of Object.keys(rules)) {
        assert.ok(
          RULES.some((valid) => valid === rule),
          `${name}, ${key}: ${rule} is no rule.`,
        );
      }
    }
  }
});

test("dialogs", (all) => {
  // One page draws them all, as loading and warming up the components takes seconds.
  const checkAll = async (/** @type {Page} */ page) => {
    for (const [name, snapshot] of SNAPSHOTS) {
      if (snapshot.dialog && name === (process.env.DIALOG || name)) {
        await all.test(name, (t) => checkDialog(t, page, snapshot));
      }
    }
  };
  return visit(PAGE, checkAll, { allowed: bundle, width: 400 });
});

/**
 * @param {TestContext} t named as the dialog's file
 * @param {Page} page
 * @param {Snapshot} snapshot
 */
async function checkDialog(t, page, snapshot) {
  const { dialog } = snapshot;
  assert.ok(dialog);
  const { maxHeight = 0, fields: ownRules } = expected[t.name] ?? {};
  const height = await draw(page, snapshot);
  await t.test(`${t.name} is ${height} px tall`, () => {
    assert.ok(height <= maxHeight, `It may be ${maxHeight} px tall at most.`);
  });

  await showAdvanced(page);
  const fields = controlsOf(dialog.ui_schema).map((control) => new Field(page, dialog, control));
  for (const field of fields) {
    const rules = { ...everyNode?.fields?.[field.key], ...ownRules?.[field.key] };
    await t.test(`${t.name} ${field.key}`, () => checkField(field, fields, rules));
  }
}

/**
 * @param {Field} field
 * @param {Field[]} fields all of its dialog
 * @param {FieldRules} rules
 */
async function checkField(field, fields, rules) {
  const reopen = async () => {
    await field.page.evaluate(() => host.reset());
    return reach(field, fields);
  };
  if (rules.hidden) {
    assert.ok(!(await reopen()), "The field is listed as hidden, but can be used.");
    return;
  }
  assert.ok(await reopen(), "No input shows and enables this field.");
  checkOptions(await field.unfold(), rules);
  if (rules.omitsChoiceIn) {
    const other = fields.find(({ key }) => key === rules.omitsChoiceIn);
    assert.ok(other, `There is no field ${rules.omitsChoiceIn}.`);
    await checkOmitsChoice(field, other);
    await reopen();
  }
  await checkInput(field, rules);
}
