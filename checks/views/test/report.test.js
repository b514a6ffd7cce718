import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { hover, PAGES, useBrowser } from "./browser.js";

const open = useBrowser();
const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

test("the report of the command line shows the numbers of its JSON", async () => {
  const name = "Größe <img src=x onerror=window.ran=1></script>";
  const sunspots = readFileSync(join(ROOT, "examples/sunspots_yearly.csv"), "utf8");
  writeFileSync(new URL("report.csv", PAGES), sunspots.replace("SUNACTIVITY", name));
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";
  const command = "fit report.csv --time YEAR --horizon 12 --json --report report.html";
  const output = execFileSync(
    java,
    ["-jar", join(ROOT, "org.lsar.cli/target/lsar.jar"), ...command.split(" ")],
    { cwd: PAGES, encoding: "utf8" },
  );
  /** @type {{ order: number, forecast: Record<"mean" | "lower" | "upper", number[]> }} */
  const { order, forecast } = JSON.parse(output);

  await open("report", async (page) => {
    assert.equal(await page.locator("h1").innerText(), `AR model of ${name}`);
    assert.equal(await page.evaluate(() => "ran" in window), false);
    assert.equal(await page.getByText(`Chosen order ${order}`).first().isVisible(), true);
    const tooltip = await hover(page.locator(".panel", { hasText: "Forecast of" }), 0.998);
    const [, ...shown] =
      /^Y\w+ 2020 Forecast (\S+) .* 95% interval (\S+) to (\S+)$/.exec(tooltip) ?? [];
    assert.deepEqual(
      shown.map(Number),
      [forecast.mean, forecast.lower, forecast.upper].map((all) => Number(all[11]?.toPrecision(5))),
    );
  });
});
