import assert from "node:assert/strict";
import { test } from "node:test";
import { COLOURS } from "../../../org.lsar.core/src/main/resources/org/lsar/core/chart/paint.js";
import { dataOf, hover, ink, labels, settle, useBrowser } from "./browser.js";

const open = useBrowser();

/** The panels that the view of each node must have. */
const VIEWS = {
  autocorrelation: ["Autocorrelation (ACF)", "Partial autocorrelation (PACF)"],
  leverage: ["Influential points of ECG", "Leverage scores"],
  "leverage-features": ["Leverage scores"],
  ar: ["Partial autocorrelation (PACF)", "BIC by order", "AR coefficients"],
  lsar: ["Partial autocorrelation (PACF)"],
  rollage: ["Rolling averages beyond order 8", "Evidence against each order"],
  amar: ["Timescales of Load"],
  amvar: ["Timescales of Load", "Timescales of Price"],
  arma: ["Choice of the long order", "Inverse roots"],
  regression: ["Coefficients"],
  "regression-predictor": ["Predicted Demand"],
  forecast: ["Forecast of Sunspots"],
  predictor: ["Actual and predicted Sunspots", "Residuals of Sunspots"],
  diagnostics: ["Residuals of Sunspots", "Autocorrelation of the residuals", "Normal Q-Q plot"],
  simulator: [],
  auto: ["Forecast of sales", "Test on the last rows"],
  sarima: [],
};

for (const [name, titles] of Object.entries(VIEWS)) {
  test(`the ${name} view draws every layer, offline, and answers the pointer`, () =>
    open(name, async (page) => {
      const shown = await page.locator("h2").allTextContents();
      assert.deepEqual(
        titles.filter((title) => !shown.includes(title)),
        [],
      );
      const panels = dataOf(name).charts[0]?.panels ?? [];
      assert.ok(panels.length > 0);
      for (const [index, data] of panels.entries()) {
        const plot = "options" in data ? data.options.find((o) => o.initial)?.plot : data;
        assert.ok(plot);
        const panel = page.locator(".panel").nth(index);
        for (const tone of new Set(plot.layers.map((layer) => layer.tone))) {
          assert.ok((await ink(panel, COLOURS[tone])).count > 15, `${plot.title}: ${tone}`);
        }
        assert.ok((await labels(panel)).includes(plot.x.label));
        const tooltip = await hover(panel, 0.6);
        assert.match(tooltip, /\d/);
        assert.doesNotMatch(tooltip, /NaN|undefined|null|\?/);
      }
    }));
}

test("ten million rows keep their spike, at its own row", () =>
  open("spike", async (page) => {
    const panel = page.locator(".panel");
    const line = await ink(panel, COLOURS.data);
    assert.ok(line.top < 0.1 && Math.abs(line.peak - 0.7654) < 0.005, JSON.stringify(line));
    assert.equal(await hover(panel, line.peak + 0.002, 0.1), "Row 7,654,321 Vibration 99.5");
    assert.match(await panel.locator(".note").innerText(), /only the lowest and the highest/);
  }));

test("markup in the name of a column or a group stays text", async () => {
  const markup = "<img src=x onerror=window.ran=1></script><script>window.ran=1</script><!-- %s $1";
  /** @param {import("playwright-core").Page} page */
  const assertText = async (page) => {
    assert.ok((await hover(page.locator(".panel").first(), 0.5)).includes(markup));
    assert.equal(await page.locator("img, main script").count(), 0);
    assert.equal(await page.evaluate(() => "ran" in window), false);
  };
  await open("markup-feature", assertText);
  await open("markup", async (page) => {
    await assertText(page);
    for (const place of ["h1", "h2", ".warnings li", ".picker span", "option"]) {
      assert.ok((await page.locator(place).first().textContent())?.includes(markup), place);
    }
    assert.ok((await page.title()).includes(markup));
  });
});

test("the unit circle is round at any width and pixel density", async () => {
  for (const options of [{ width: 420, scale: 2 }, { width: 1500 }]) {
    const check = async (/** @type {import("playwright-core").Page} */ page) => {
      const box = await ink(page.locator(".panel").nth(1), COLOURS.muted);
      const across = (box.right - box.left) * box.width;
      assert.ok(across > 150 && Math.abs(across - (box.bottom - box.top) * box.height) < 4);
    };
    await open("arma", check, options);
  }
});

test("the plots follow the window's width", () =>
  open("diagnostics", async (page) => {
    await page.setViewportSize({ width: 400, height: 600 });
    await settle(page);
    assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= 400);
    assert.ok((await ink(page.locator(".panel").first(), COLOURS.data)).right > 0.95);
  }));

test("tiny, offset and constant series get readable axes", async () => {
  const expected = { tiny: "2e-100", offset: "1,000,000,000.02", constant: "7" };
  for (const [name, label] of Object.entries(expected)) {
    await open(name, async (page) => {
      assert.ok((await labels(page.locator(".panel"))).includes(label), name);
      assert.ok((await ink(page.locator(".panel"), COLOURS.model)).count > 15, name);
    });
  }
  await open("constant-arma", async (page) => {
    assert.match(await page.locator(".warnings").innerText(), /constant/);
  });
});
