/** @import { Ranking } from "chart" */

import { element } from "./dom.js";
import { formatNumber } from "./format.js";

/** More rows than this make typing slow, and nobody scrolls through them. */
const MOST_LISTED = 200;

const GROUPS = { noun: "group", order: "Worst first", absent: "No group has this name." };

/**
 * A list of groups or events with a search field. It reports the first of them too.
 *
 * @param {Ranking} ranking
 * @param {string} groupColumn
 * @param {boolean} hasOverview whether index -1, all groups together, heads the list
 * @param {(index: number) => void} picked
 * @param {typeof GROUPS} wording
 */
export function rankingList(
  { label, names, scores },
  groupColumn,
  hasOverview,
  picked,
  wording = GROUPS,
) {
  const search = element("input", "");
  search.type = "search";
  search.placeholder = `Search ${formatNumber(names.length)} ${wording.noun}${names.length === 1 ? "" : "s"}`;
  search.title = groupColumn;
  search.setAttribute("aria-label", search.placeholder);
  const list = element("div", "entries");
  const count = element("small", "");
  const lowerNames = names.map((name) => name.toLowerCase());
  let current = hasOverview ? -1 : 0;

  const entry = (/** @type {number} */ index) => {
    const score = scores[index];
    const node = element(
      "button",
      "",
      element("span", "", names[index] ?? "All groups"),
      element("span", "", typeof score === "number" ? score.toFixed(2) : ""),
    );
    node.title = names[index] ?? "";
    node.setAttribute("aria-current", String(index === current));
    node.addEventListener("click", () => {
      list.querySelector('[aria-current="true"]')?.setAttribute("aria-current", "false");
      node.setAttribute("aria-current", "true");
      current = index;
      picked(index);
    });
    return node;
  };
  const refresh = () => {
    const query = search.value.trim().toLowerCase();
    const words = query.split(/[\s,]+/);
    /** @type {number[]} */
    const found = [];
    lowerNames.forEach((name, index) => {
      if (name === query) {
        found.unshift(index);
      } else if (words.every((word) => name.includes(word))) {
        found.push(index);
      }
    });
    const shown = found.slice(0, MOST_LISTED);
    list.replaceChildren(...(hasOverview && !query ? [-1, ...shown] : shown).map(entry));
    const more = found.length - shown.length;
    count.textContent = more > 0 ? `${formatNumber(more)} more: search to find them` : "";
    if (found.length === 0) {
      count.textContent = wording.absent;
    }
  };
  search.addEventListener("input", refresh);
  search.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      list.querySelector("button")?.click();
    }
  });
  refresh();
  picked(current);
  const heading = element(
    "div",
    "columns",
    element("small", "", wording.order),
    element("small", "", label),
  );
  return element("nav", "ranking", search, heading, list, count);
}
