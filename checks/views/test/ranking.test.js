import assert from "node:assert/strict";
import { test } from "node:test";
import { dataOf, settle, useBrowser } from "./browser.js";

const open = useBrowser();

test("Auto Forecast opens on its worst group, with the summary in words", () =>
  open("auto", async (page) => {
    const scores = (await page.locator(".entries span:last-child").allTextContents()).map(Number);
    assert.equal(scores.length, 9);
    assert.deepEqual(
      scores,
      [...scores].sort((a, b) => b - a),
    );
    const worst = dataOf("auto").charts[0];
    assert.equal(
      await page.locator('[aria-current="true"] span').first().innerText(),
      worst?.group,
    );
    assert.match(await page.locator(".paragraph").innerText(), /repeats every year/);
    const mase = page.locator(".facts div", { hasText: "Held-back MASE" }).locator("dd");
    assert.equal(await mase.innerText(), scores[0]?.toFixed(2));
  }));

test("the user picks a part of Auto Forecast's forecast", () =>
  open("auto", async (page) => {
    const panel = page.locator(".panel", { hasText: "Parts of the forecast" });
    assert.deepEqual(await panel.locator("option").allTextContents(), ["Level", "Yearly pattern"]);
    const level = await panel.locator("canvas").first().screenshot();
    await panel.locator("select").selectOption({ label: "Yearly pattern" });
    await settle(page);
    assert.notDeepEqual(await panel.locator("canvas").first().screenshot(), level);
  }));

test("a search finds groups by words in any order, and Enter shows the first", () =>
  open("backtest", async (page) => {
    assert.deepEqual(await page.locator("h2").allTextContents(), ["MASE by step"]);
    await page.locator("input").fill("ICE north");
    assert.deepEqual(await page.locator(".entries span:first-child").allTextContents(), [
      "North / Ice cream",
    ]);
    await page.keyboard.press("Enter");
    await settle(page);
    assert.deepEqual(await page.locator("h2").allTextContents(), [
      "Past forecasts of sales",
      "MASE by step",
    ]);
    await page.locator("input").fill("tea");
    assert.match(await page.locator(".ranking").innerText(), /No group has this name/);
  }));

test("among thousands of groups the worst are drawn, and all are found", () =>
  open("ranked", async (page) => {
    const names = await page.locator(".entries span:first-child").allTextContents();
    assert.match(names[1] ?? "", /^<img .*\(failed\)$/);
    assert.equal(names[2], "Meter 2499");
    await page.locator(".entries button").nth(2).click();
    assert.equal(await page.locator(".panel").count(), 2);
    const best = dataOf("ranked").ranking?.names[2499] ?? "";
    await page.locator("input").fill(best);
    await page.keyboard.press("Enter");
    assert.match(await page.locator("main").innerText(), /Rank, from the worst\s+2,500/);
    assert.equal(await page.locator("img").count(), 0);
  }));
