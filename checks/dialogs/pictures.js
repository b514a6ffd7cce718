// Writes a picture of each dialog as it opens, and one with its advanced settings, into a folder.

import { join } from "node:path";
import { launch } from "../views/test/browser.js";
import { draw, PAGE, SNAPSHOTS, showAdvanced } from "./test/snapshots.js";

const [folder = "."] = process.argv.slice(2);
const browser = await launch();
const page = await browser.newPage();
await page.goto(PAGE);
const panel = page.locator("#panel");
for (const [name, snapshot] of SNAPSHOTS) {
  if (snapshot.dialog) {
    console.log(`${name}: ${await draw(page, snapshot)} px`);
    await panel.screenshot({ path: join(folder, `${name}.png`) });
    if (await showAdvanced(page)) {
      await panel.screenshot({ path: join(folder, `${name}-advanced.png`) });
    }
  }
}
await browser.close();
