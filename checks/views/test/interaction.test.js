/** @import { Locator } from "playwright-core" */
import assert from "node:assert/strict";
import { test } from "node:test";
import { drag, hover, labels, settle, useBrowser } from "./browser.js";

const open = useBrowser();

/**
 * The first number of the tooltips at both ends of a panel.
 *
 * @param {Locator} panel
 */
async function ends(panel) {
  const texts = [await hover(panel, 0.002), await hover(panel, 0.998)];
  return texts.map((text) => Number(/[\d,]+/.exec(text)?.[0].replaceAll(",", "")));
}

test("hovering shows the values of the data", () =>
  open("autocorrelation", async (page) => {
    // The sunspots' first autocorrelation is 0.82020, and the widened band is 3.6623 / sqrt(309).
    assert.equal(
      await hover(page.locator(".panel").first(), 0.01),
      "Lag 1 Outside the band 0.8202 Noise band -0.20834 to 0.20834",
    );
    await page.mouse.move(0, 0);
    assert.equal(await page.locator(".tooltip").count(), 0);
  }));

test("a forecast opens on the recent history, and can show all of it", () =>
  open("forecast", async (page) => {
    const panel = page.locator(".panel");
    assert.deepEqual(await ends(panel), [1909, 2032]);
    assert.match(await hover(panel, 0.95), /Forecast .* 50% interval .* 95% interval \S+ to \S+$/);
    await page.getByRole("button", { name: "Show all" }).click();
    assert.ok(((await ends(panel))[0] ?? Infinity) < 1900);
  }));

test("dragging zooms all plots along the rows, and both resets undo it", () =>
  open("leverage", async (page) => {
    const [series, scores] = await page.locator(".panel").all();
    assert.ok(series && scores);
    const whole = await labels(scores);
    const reset = series.getByRole("button", { name: "Reset zoom" });
    for (const undo of [() => reset.click(), () => scores.locator(".u-over").dblclick()]) {
      await drag(series, [0.5], [0.6]);
      for (const panel of [series, scores]) {
        const [from = 0, to = 0] = await ends(panel);
        assert.ok(Math.abs(from - 54_000) < 400 && Math.abs(to - 64_900) < 400, `${from}, ${to}`);
      }
      assert.ok(!(await labels(scores)).includes("0.02"), "The y axis fits what is visible.");
      await undo();
      await settle(page);
      assert.deepEqual(await labels(scores), whole);
      assert.equal(await reset.isVisible(), false);
    }
  }));

test("a cloud of points zooms both ways, and alone", () =>
  open("diagnostics", async (page) => {
    const [residuals, , quantiles] = await page.locator(".panel").all();
    assert.ok(residuals && quantiles);
    const before = await labels(residuals);
    await drag(quantiles, [0.7, 0.02], [0.99, 0.4]);
    const zoomed = await labels(quantiles);
    assert.ok(zoomed.includes("50") && !zoomed.some((label) => label.startsWith("-")), `${zoomed}`);
    assert.deepEqual(await labels(residuals), before);
  }));

test("the user picks the order of the rolling averages", () =>
  open("rollage", async (page) => {
    const panel = page.locator(".panel").first();
    assert.equal(await panel.locator("option:checked").textContent(), "8 (chosen)");
    assert.match(await panel.locator(".note").innerText(), /Outside the band: 0 of 42/);
    await panel.getByLabel("Order", { exact: false }).first().selectOption("2");
    await settle(page);
    assert.equal(await panel.locator("h2").innerText(), "Rolling averages beyond order 2");
    assert.match(await hover(panel, 0.01), /model 3 Outside the band/);
  }));

test("the user picks a group, and hears how many are left out", () =>
  open("groups", async (page) => {
    const panel = page.locator(".panel");
    assert.equal(await page.locator("header small").innerText(), "first 50 of 60 groups");
    const first = await hover(panel, 0.998);
    await page.locator("select").selectOption("Store 50");
    await settle(page);
    const last = await hover(panel, 0.998);
    assert.match(first, /^2026-12-31 Forecast/);
    assert.match(last, /^2026-12-31 Forecast/);
    assert.notEqual(first, last);
  }));

test("a group that failed shows why", () =>
  open("markup", async (page) => {
    await page.locator("select").selectOption({ index: 1 });
    assert.match(await page.locator(".warnings").innerText(), /rows|values/);
    assert.equal(await page.locator(".panel").count(), 0);
  }));

test("times are those of the column's zone, across daylight saving", () =>
  open("zoned", async (page) => {
    const panel = page.locator(".panel");
    assert.match(await hover(panel, 0.998), /^2024-04-01 00:00 Forecast/);
    await drag(panel, [0.79], [0.84]);
    const ticks = (await labels(panel)).filter((label) => /^\d\d:00$/.test(label));
    assert.deepEqual(ticks.slice(0, 4), ["23:00", "00:00", "01:00", "03:00"]);
  }));
