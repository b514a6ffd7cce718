import assert from "node:assert/strict";
import { test } from "node:test";
import { COLOURS } from "../../../org.lsar.core/src/main/resources/org/lsar/core/chart/paint.js";
import { dataOf, drag, hover, ink, labels, settle, useBrowser } from "./browser.js";

const open = useBrowser();

test("a click on an event among two million rows shows every row around it", () =>
  open("anomalies-long", async (page) => {
    assert.match(await page.locator("h2").first().innerText(), /^Spike .*1,500,001/);
    await page.locator(".entries button", { hasText: "dip" }).first().click();
    await settle(page);
    assert.match(await page.locator("h2").first().innerText(), /^Dip .*400,001/);
    const [event, whole] = [page.locator(".panel").first(), page.locator(".panel").last()];
    const peak = await ink(event, COLOURS.alert);
    assert.match(await hover(event, peak.peak, 0.95), /^Row 400,001 .*Actual -50 Expected -?\d/);
    assert.ok((await ink(event, COLOURS.model)).count > 15);

    const { plot } = dataOf("anomalies-long").events?.find(({ kind }) => kind === "dip") ?? {};
    const rows = plot?.layers.find(({ name }) => name === "Actual")?.x ?? [];
    assert.ok(rows.length > 100 && rows.every((row, i) => row === (rows[0] ?? 0) + i));

    const before = await labels(whole);
    await drag(event, [0.4], [0.6]);
    assert.deepEqual(await labels(whole), before, "The whole series stays in view");
  }));

test("the events of all groups share one list, in which names stay text", () =>
  open("anomalies", async (page) => {
    const names = await page.locator(".entries span:first-child").allTextContents();
    assert.match(names[0] ?? "", /^<img .*\nspike, 2024-04-10$/s);
    assert.equal(names[1], "North\ndip, 2024-02-20");
    assert.equal(await page.locator("img").count(), 0);
    await page.locator("input").fill("north dip");
    await page.keyboard.press("Enter");
    assert.equal(await page.locator("option:checked").innerText(), "North");
    assert.equal(await page.locator(".panel").count(), 2);

    await page.locator("select").selectOption({ label: "New" });
    assert.equal(await page.locator('[aria-current="true"]').count(), 0);
    assert.match(await page.locator(".warnings").innerText(), /\w/);
  }));
