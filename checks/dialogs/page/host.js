// Stands in for the part of KNIME's dialog that is not published on npm: the link to the advanced
// settings, and the updates, which come from the recorded replies and not from a running node.

/** @import { Choice, Reading, Result, Snapshot, Trigger } from "../types" */
import {
  controls,
  defineControl,
  defineLayout,
  JsonFormsDialog,
  layouts,
  mapControls,
  mapLayouts,
  toRenderers,
} from "@knime/jsonforms";
import { consola } from "consola";
import { createApp, h, markRaw, ref, shallowReactive, shallowRef, watch } from "vue";
import { inspect } from "./fields.js";
import { keysOf, lookUp } from "./paths.js";

export { centreOf, selectText } from "./fields.js";

// KNIME's components log to this global.
Object.assign(globalThis, { consola });

const advanced = ref(false);
const data = shallowRef({});
/** @type {Map<string, unknown>} Options such as a list's choices, by field and option name. */
const provided = shallowReactive(new Map());
/** @type {Snapshot["replies"]} */
let replies;
let reopen = () => {};
/** @type {import("vue").App | undefined} */
let app;

const renderers = toRenderers({
  renderers: [],
  controls: Object.values(
    mapControls((control) =>
      defineControl((props, { slots }) => () => {
        const { scope, options } = props.control.uischema;
        const shown = advanced.value || !options?.isAdvanced;
        const marks = { "data-scope": scope, "data-enabled": !props.disabled };
        return shown ? h(control, { ...props, ...marks }, slots) : null;
      }),
    )(controls),
  ),
  layouts: Object.values(
    mapLayouts((layout) =>
      defineLayout((props, { slots }) => () => {
        const shown = advanced.value || !props.layout.uischema.options?.isAdvanced;
        return shown ? h(layout, props, slots) : null;
      }),
    )(layouts),
  ),
});

/**
 * Draws the dialog of a node, in place of the one before.
 *
 * @param {Snapshot} snapshot
 */
export async function open({ dialog, replies: recorded }) {
  if (!dialog) {
    throw new Error("This node has no dialog.");
  }
  await reset();
  app?.unmount();
  advanced.value = false;
  provided.clear();
  replies = recorded;
  reopen = () => {
    data.value = structuredClone(dialog.data);
    apply(dialog.initialUpdates ?? []);
    const opening = dialog.globalUpdates?.find((update) => update.triggerInitially);
    replay((trigger) => opening !== undefined && trigger.id === opening.trigger.id);
  };
  reopen();

  const toggle = () => {
    advanced.value = !advanced.value;
  };
  const link = () =>
    JSON.stringify(dialog.ui_schema).includes('"isAdvanced":true') &&
    h(
      "a",
      { id: "advanced", href: "#", onClick: toggle },
      `${advanced.value ? "Hide" : "Show"} advanced settings`,
    );
  const form = () =>
    h(
      JsonFormsDialog,
      {
        data: data.value,
        // These never change, and watching them would make every key slow.
        schema: markRaw(dialog.schema),
        uischema: markRaw(dialog.ui_schema),
        renderers,
        onChange: (event) => {
          data.value = Object(event.data);
        },
        onUpdateData: (path) => changed(path.split(".")),
        onStateProviderListener: (location, listener) =>
          watch(
            () => provided.get(nameOf(location)),
            (value) => value !== undefined && listener(value),
            { immediate: true },
          ),
        onAlert: (alert) => console.error(alert.message),
      },
      { bottom: link },
    );
  await Promise.all([...document.fonts].map((font) => font.load()));
  app = createApp(form);
  app.mount("#panel");
  await settle();
}

/** Takes back all input. */
export async function reset() {
  /** @type {HTMLElement} */ (document.activeElement).blur();
  reopen();
  await settle();
}

/**
 * @param {string} scope
 * @returns {Promise<Reading>}
 */
export async function read(scope) {
  await settle();
  const choices = provided.get(nameOf({ scope, providedOptionName: "possibleValues" }));
  return {
    ...inspect(scope),
    stored: JSON.parse(JSON.stringify(lookUp(data.value, keysOf(scope)) ?? null)),
    provided: /** @type {Choice[]} */ (choices ?? []),
  };
}

/**
 * Takes the focus from a field, and reads it before and after.
 *
 * @param {string} scope
 */
export async function leave(scope) {
  const typing = await read(scope);
  /** @type {HTMLElement} */ (document.activeElement).blur();
  return { typing, left: await read(scope) };
}

/** The form reports a change from a timer, and the updates that follow draw it again. */
async function settle() {
  for (let turn = 0; turn < 2; turn++) {
    await new Promise((done) => setTimeout(done));
  }
}

/** @param {Omit<Result, "values">} location */
function nameOf({ scope, id, providedOptionName }) {
  return `${scope ?? id} ${providedOptionName}`;
}

/** @param {Result[]} results */
function apply(results) {
  for (const result of results) {
    const value = structuredClone(result.values[0]?.value);
    if (result.providedOptionName) {
      provided.set(nameOf(result), value);
    } else if (result.scope && !holds(result.scope, value)) {
      const keys = keysOf(result.scope);
      const next = JSON.parse(JSON.stringify(data.value));
      Object.assign(Object(lookUp(next, keys.slice(0, -1))), { [String(keys.at(-1))]: value });
      data.value = next;
      changed(keys);
    }
  }
}

/** @param {string[]} keys */
function changed(keys) {
  replay(({ scope }) => scope !== undefined && keysOf(scope).every((key, i) => key === keys[i]));
}

/**
 * Applies the replies that KNIME gave to a trigger while the settings were as they are now.
 *
 * @param {(trigger: Trigger) => boolean} fired
 */
function replay(fired) {
  const fitting = replies?.filter(
    ({ trigger, given }) =>
      fired(trigger) && Object.entries(given).every(([scope, value]) => holds(scope, value)),
  );
  apply(fitting?.flatMap((reply) => reply.results) ?? []);
}

/**
 * @param {string} scope
 * @param {unknown} value
 */
function holds(scope, value) {
  return JSON.stringify(lookUp(data.value, keysOf(scope)) ?? null) === JSON.stringify(value);
}
