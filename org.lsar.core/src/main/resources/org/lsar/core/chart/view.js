/** @import { Chart, PageData, Picker, Plot } from "chart" */
import { element, picker } from "./dom.js";
import { formatNumber } from "./format.js";
import { PlotView } from "./plot.js";

const FORMAT_VERSION = 1;
const MANY_STEMS = 150;
const HINT = "Point at a plot for its values. Drag to zoom, and double-click to zoom out.";

/** @type {Set<PlotView>} */
const views = new Set();

/** @param {PlotView} view */
function discard(view) {
  view.dispose();
  views.delete(view);
}

/**
 * Makes the view of a plot. Plots along the rows zoom together.
 *
 * @param {Plot} plot
 */
function openPlot(plot) {
  /** @type {PlotView} */
  const view = new PlotView(plot, (window) => {
    const linked = plot.alongRows ? [...views].filter((other) => other.plot.alongRows) : [view];
    for (const each of linked) {
      each.show(window);
    }
  });
  views.add(view);
  return view;
}

/** @param {Picker} panel */
function pickerPanel({ label, options }) {
  const slot = element("div", "slot");
  /** @type {PlotView | undefined} */
  let view;
  const names = options.map((option) => option.name);
  const initial = options.findIndex((option) => option.initial);
  const control = picker(label, names, initial, (index) => {
    const option = options[index];
    if (view) {
      discard(view);
    }
    view = option && openPlot(option.plot);
    slot.replaceChildren(...(view?.nodes() ?? []));
  });
  return element("section", "panel", control, slot);
}

/**
 * @param {Plot | Picker} panel
 * @param {string} pageTitle which a panel need not repeat
 */
function panelNode(panel, pageTitle) {
  if ("options" in panel) {
    return pickerPanel(panel);
  }
  const stems = panel.layers.flatMap(({ kind, x = [] }) => (kind === "stems" ? x : [])).length;
  const shape = panel.alongRows || stems > MANY_STEMS ? "wide" : panel.scatter ? "tall" : "";
  const node = element("section", `panel ${shape}`, ...openPlot(panel).nodes());
  node.classList.toggle("untitled", panel.title === pageTitle);
  return node;
}

/** @param {Chart} chart */
function chartNodes({ title, facts, warnings, panels }) {
  const factNodes = facts.map(({ label, value }) => {
    const text = typeof value === "number" ? formatNumber(value) : value;
    return element("div", "", element("dt", "", label), element("dd", "", text));
  });
  const alongRows = panels.flatMap((panel) => ("alongRows" in panel ? [panel] : []));
  const focus = alongRows.find((plot) => plot.focus)?.focus;
  for (const plot of alongRows) {
    plot.focus = focus;
  }
  return [
    element("dl", "facts", ...factNodes),
    element("ul", "warnings", ...warnings.map((warning) => element("li", "", warning))),
    element("div", "panels", ...panels.map((panel) => panelNode(panel, title))),
    element("footer", "", panels.length > 0 ? HINT : ""),
  ];
}

/**
 * Replaces the page with a message.
 *
 * @param {string} text
 */
export function showMessage(text) {
  document.body.replaceChildren(element("p", "message", text));
}

/** @param {PageData} page */
export function showPage({ version, title, charts, groupColumn, totalGroups = 0 }) {
  if (version > FORMAT_VERSION) {
    showMessage(
      "This view was saved by a newer version of LSAR. Update the extension, or execute the node again.",
    );
    return;
  }
  const heading = element("h1", "", title);
  const header = element("header", "", heading);
  const main = element("main", "");
  const showChart = (/** @type {number} */ index) => {
    const chart = charts[index];
    views.forEach(discard);
    heading.textContent = chart?.title ?? title;
    main.replaceChildren(...(chart ? chartNodes(chart) : ["There is nothing to show."]));
  };
  document.title = title;
  document.body.replaceChildren(header, main);
  if (groupColumn === undefined || charts.length === 0) {
    showChart(0);
    return;
  }
  const names = charts.map((chart) => chart.group ?? "");
  const firstDrawn = Math.max(
    0,
    charts.findIndex((chart) => chart.panels.length > 0),
  );
  const control = picker(groupColumn, names, firstDrawn, showChart);
  if (totalGroups > charts.length) {
    control.append(
      element("small", "", `first ${charts.length} of ${formatNumber(totalGroups)} groups`),
    );
  }
  header.append(control);
}
