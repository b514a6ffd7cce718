/** @import { Frame, Page } from "playwright-core" */
/** @import { AddressInfo } from "node:net" */
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { compileScript, parse } from "vue/compiler-sfc";
import { dataOf, hover, PAGES, settle, useBrowser } from "./browser.js";

const open = useBrowser();
const NODE = { extensionType: "view", nodeId: "root:7", projectId: "p", workflowId: "root" };

/** The release in KNIME 5.8, and a later one. */
const RENDERERS = ["@knime/ui-extension-renderer", "knime-renderer-latest"];

/** @param {string} relative */
function path(relative) {
  return fileURLToPath(new URL(relative, import.meta.url));
}

/** @param {string} renderer */
async function bundleHost(renderer) {
  /** @type {import("esbuild").Plugin} */
  const vueFiles = {
    name: "vue",
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.vue$/ }, ({ path: filename }) => {
        const { descriptor } = parse(readFileSync(filename, "utf8"), { filename });
        const { content } = compileScript(descriptor, { id: filename, inlineTemplate: true });
        return { contents: content, loader: "ts" };
      }),
  };
  const { outputFiles } = await build({
    entryPoints: [path("host.js")],
    alias: { "knime-host": path(`../node_modules/${renderer}/src/vueComponents/UIExtension.vue`) },
    plugins: [vueFiles],
    bundle: true,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/**
 * Serves a text on a port of its own. As in KNIME, the host and the view differ in origin.
 *
 * @param {string} html
 */
async function serve(html) {
  const server = createServer((_request, response) => {
    response.writeHead(200, { "Content-Type": "text/html" }).end(html);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}/` };
}

/**
 * Shows the view's page in KNIME's component.
 *
 * @param {string} script
 * @param {{ initialData?: string, reply?: unknown }} answers
 * @param {(view: Frame, host: Page) => Promise<void>} use
 */
async function inKnime(script, { initialData, reply }, use) {
  const view = await serve(readFileSync(new URL("knime.html", PAGES), "utf8"));
  const json = JSON.stringify({ config: { ...NODE, initialData }, reply, page: view.url });
  const host = await serve(`<meta charset="utf-8"><link rel="icon" href="data:,">
    <style>iframe { width: 1000px; height: 900px }</style><div id="app"></div>
    <script id="case" type="application/json">${json.replaceAll("<", "\\u003c")}</script>
    <script>${script}</script>`);
  const visit = async (/** @type {Page} */ page) => {
    const frame = await (await page.waitForSelector("iframe")).contentFrame();
    assert.ok(frame);
    await frame.locator("h1, .message:not(:has-text('Waiting'))").waitFor();
    await settle(frame);
    await use(frame, page);
  };
  try {
    await open(host.url, visit, { allowed: [view.url] });
  } finally {
    view.server.close();
    host.server.close();
  }
}

/** @param {Page} host */
function calls(host) {
  return host.evaluate(() => Reflect.get(window, "calls"));
}

for (const renderer of RENDERERS) {
  const script = await bundleHost(renderer);
  const forecast = JSON.stringify({ result: dataOf("forecast") });

  test(`${renderer}: the view draws the initial data of its configuration`, () =>
    inKnime(script, { initialData: forecast }, async (view, host) => {
      assert.match(await hover(view.locator(".panel"), 0.998), /^Year 2032 Forecast/);
      assert.deepEqual(await calls(host), []);
    }));

  test(`${renderer}: without them, it asks its own node for the data`, () =>
    inKnime(script, { reply: JSON.stringify({ result: dataOf("markup") }) }, async (view, host) => {
      assert.match(await view.locator("h1").innerText(), /<img src=x onerror=/);
      assert.equal(await view.evaluate(() => "ran" in window), false);
      assert.deepEqual(await calls(host), [
        { ...NODE, serviceType: "initial_data", dataServiceRequest: "" },
      ]);
    }));
}

const latest = await bundleHost("knime-renderer-latest");

test("Escape reaches KNIME, which closes an enlarged view with it", () =>
  inKnime(latest, { reply: { result: dataOf("amar") } }, async (view, host) => {
    await view.locator("h1").click();
    await host.keyboard.press("Escape");
    await host.waitForFunction(() => Reflect.get(window, "calls").includes("escape"));
  }));

test("errors, missing data and newer formats are explained", async () => {
  /** @type {[unknown, RegExp][]} */
  const cases = [
    [{ internalError: { message: "The table is gone." } }, /cannot be shown. The table is gone/],
    ["", /Execute the node again/],
    [{ result: { version: 2 } }, /newer version of LSAR/],
  ];
  for (const [reply, message] of cases) {
    await inKnime(latest, { reply }, async (view) => {
      assert.match(await view.locator(".message").innerText(), message);
    });
  }
});

test("a view that was saved in format version 1 still draws", () => {
  const saved = readFileSync(path("format-1.json"), "utf8");
  return inKnime(latest, { reply: `{"result": ${saved}}` }, async (view) => {
    const panels = await view.locator(".panel").all();
    assert.equal(panels.length, JSON.parse(saved).charts[0].panels.length);
    for (const panel of panels) {
      assert.match(await hover(panel, 0.5), /\d/);
    }
  });
});
