/** @import { Frame, Locator, Page } from "playwright-core" */
/** @import { PageData } from "chart" */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before } from "node:test";
import { chromium } from "playwright-core";

/** Where the core's Gallery class has written the view of every node. */
export const PAGES = new URL("../target/pages/", import.meta.url);

export function launch() {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  assert.ok(executablePath, "Put chromium on the PATH, or set CHROMIUM to the browser's file.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * @param {string} name
 * @returns {PageData}
 */
export function dataOf(name) {
  return JSON.parse(readFileSync(new URL(`${name}.json`, PAGES), "utf8"));
}

/**
 * Starts a browser for the tests of a file. The function that it returns opens a page, and fails
 * if that page reports an error or asks for anything but itself and the allowed addresses.
 */
export function useBrowser() {
  /** @type {import("playwright-core").Browser} */
  let browser;
  before(async () => {
    browser = await launch();
  });
  after(() => browser.close());

  /**
   * @param {string} address a page of the gallery, or a URL
   * @param {(page: Page) => Promise<void>} use
   * @param {{ allowed?: string[], width?: number, scale?: number }} [options]
   */
  return async (address, use, { allowed = [], width = 1100, scale = 1 } = {}) => {
    const url = new URL(address.includes(":") ? address : `${address}.html`, PAGES).href;
    // A zone and a language unlike any in the data, since neither may change what is shown.
    const page = await browser.newPage({
      viewport: { width, height: 1000 },
      deviceScaleFactor: scale,
      timezoneId: "America/Los_Angeles",
      locale: "de-DE",
    });
    /** @type {string[]} */
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.route(
      ({ href }) => href !== url && !allowed.includes(href),
      (route) => {
        problems.push(`Requested ${route.request().url()}`);
        return route.abort();
      },
    );
    try {
      await page.addInitScript(recordCanvasText);
      await page.goto(url);
      await settle(page);
      await use(page);
      assert.deepEqual(problems, []);
    } finally {
      await page.close();
    }
  };
}

/**
 * Runs in the page: keeps the text that each canvas shows, as axis labels have no elements.
 * A label that is cut off is an error.
 */
function recordCanvasText() {
  const pen = CanvasRenderingContext2D.prototype;
  const { fillText, clearRect } = pen;
  pen.clearRect = function (...box) {
    this.canvas.dataset.text = "";
    clearRect.apply(this, box);
  };
  pen.fillText = function (text, ...place) {
    this.canvas.dataset.text += `${text}|`;
    const right = place[0] + this.measureText(text).width / 2;
    if (this.textAlign === "center" && right > this.canvas.width) {
      reportError(new Error(`The label ${text} is cut off.`));
    }
    fillText.call(this, text, ...place);
  };
}

/**
 * Waits until the plots have been sized and drawn.
 *
 * @param {Page | Frame} page
 */
export function settle(page) {
  return page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}

/**
 * The labels on the axes of a panel.
 *
 * @param {Locator} panel
 */
export async function labels(panel) {
  return ((await panel.locator("canvas").getAttribute("data-text")) ?? "").split("|");
}

/**
 * The pixels of a panel's plotting area that have nearly a given colour: how many there are, and
 * the box around them in shares of the area, with the x of the topmost.
 *
 * @param {Locator} panel
 * @param {string} colour such as "#1f5fa8"
 */
export function ink(panel, colour) {
  return panel.evaluate((node, hex) => {
    const canvas = /** @type {HTMLCanvasElement} */ (node.querySelector("canvas"));
    const area = /** @type {HTMLElement} */ (node.querySelector(".u-over"));
    const [left = 0, top = 0, width = 0, height = 0] = [
      area.offsetLeft,
      area.offsetTop,
      area.offsetWidth,
      area.offsetHeight,
    ].map((pixels) => Math.round(pixels * devicePixelRatio));
    const data = canvas.getContext("2d")?.getImageData(left, top, width, height).data ?? [];
    const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
    const found = { count: 0, left: 1, right: 0, top: 1, bottom: 0, peak: 0, width, height };
    for (let i = 0; i < width * height; i++) {
      const near = wanted.every((value, k) => Math.abs((data[4 * i + k] ?? 0) - value) < 16);
      if (near && (data[4 * i + 3] ?? 0) > 40) {
        const [x, y] = [(i % width) / width, Math.floor(i / width) / height];
        if (found.count++ === 0) {
          [found.peak, found.top] = [x, y];
        }
        found.left = Math.min(found.left, x);
        found.right = Math.max(found.right, x);
        found.bottom = y;
      }
    }
    return found;
  }, colour);
}

/**
 * Moves the pointer to a place in a panel, given in shares of its plotting area.
 *
 * @param {Locator} panel
 * @param {number} x
 * @param {number} y
 */
export async function point(panel, x, y = 0.5) {
  const area = panel.locator(".u-over");
  await area.scrollIntoViewIfNeeded();
  const box = await area.boundingBox();
  assert.ok(box);
  await panel.page().mouse.move(box.x + x * box.width, box.y + y * box.height, { steps: 2 });
}

/**
 * The tooltip at a place in a panel, as one line.
 *
 * @param {Locator} panel
 * @param {number} x
 * @param {number} [y]
 */
export async function hover(panel, x, y) {
  await point(panel, x, y);
  return (await panel.locator(".tooltip").innerText()).replace(/\s+/g, " ");
}

/**
 * Drags from one place in a panel to another.
 *
 * @param {Locator} panel
 * @param {[number, number?]} from
 * @param {[number, number?]} to
 */
export async function drag(panel, from, to) {
  await point(panel, ...from);
  await panel.page().mouse.down();
  await point(panel, ...to);
  await panel.page().mouse.up();
  await settle(panel.page());
}
