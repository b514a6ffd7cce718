/** @import { Page } from "playwright-core" */
/** @import { Snapshot } from "../types" */
import { readdirSync, readFileSync } from "node:fs";

const STORED = new URL("../stored/", import.meta.url);

export const PAGE = new URL("../page/index.html", import.meta.url).href;

/** @type {Map<string, Snapshot>} The stored dialogs, by the name of their file. */
export const SNAPSHOTS = new Map(
  readdirSync(STORED).map((file) => [
    file.replace(/\.json$/, ""),
    JSON.parse(readFileSync(new URL(file, STORED), "utf8")),
  ]),
);

/**
 * Draws a dialog on the loaded page, and returns its height in pixels.
 *
 * @param {Page} page
 * @param {Snapshot} snapshot
 */
export async function draw(page, snapshot) {
  await page.evaluate((text) => host.open(JSON.parse(text)), JSON.stringify(snapshot));
  await page.locator("[data-scope], #advanced").first().waitFor();
  return page.locator("#panel").evaluate((panel) => panel.scrollHeight);
}

/**
 * Opens the advanced settings, and tells whether there are any.
 *
 * @param {Page} page
 */
export async function showAdvanced(page) {
  const link = page.getByText("Show advanced settings");
  const present = (await link.count()) > 0;
  if (present) {
    await link.click();
    await page.mouse.move(0, 0);
  }
  return present;
}
