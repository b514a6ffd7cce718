// Renews the pictures in docs/images from the gallery's pages. Run it with `checks/views/check --images`.

import { fileURLToPath } from "node:url";
import { launch, PAGES, settle } from "./test/browser.js";

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1040, height: 500 } });
for (const name of [
  "auto",
  "backtest",
  "forecast",
  "autocorrelation",
  "leverage",
  "anomalies-ecg",
  "arma",
  "amar",
]) {
  await page.goto(new URL(`${name}.html`, PAGES).href);
  await settle(page);
  const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
  await page.screenshot({ path, fullPage: true });
}
await browser.close();
