/** @import { Chart, EventEntry, PageData, Picker, Plot, Ranking } from "chart" */
import { element, picker } from "./dom.js";
import { formatNumber } from "./format.js";
import { PlotView } from "./plot.js";
import { rankingList } from "./ranking.js";

const FORMAT_VERSION = 1;
const MANY_STEMS = 150;
const EVENTS = { noun: "event", order: "Strongest first", absent: "No listed event matches." };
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

/**
 * A MASE is a rough ratio, and has two decimals as in the list of groups.
 *
 * @param {string} label
 * @param {number} value
 */
function formatFact(label, value) {
  return /\bMASE\b/.test(label) && value < 1000 ? value.toFixed(2) : formatNumber(value);
}

/** @param {Chart} chart */
function chartNodes({ title, facts, paragraphs = [], warnings, panels }) {
  const factNodes = facts.map(({ label, value }) => {
    const text = typeof value === "number" ? formatFact(label, value) : value;
    return element("div", "", element("dt", "", label), element("dd", "", text));
  });
  const alongRows = panels.flatMap((panel) => ("alongRows" in panel ? [panel] : []));
  const focus = alongRows.find((plot) => plot.focus)?.focus;
  for (const plot of alongRows) {
    plot.focus = focus;
  }
  return [
    element("dl", "facts", ...factNodes),
    ...paragraphs.map((paragraph) => element("p", "paragraph", paragraph)),
    element("ul", "warnings", ...warnings.map((warning) => element("li", "", warning))),
    element("div", "panels", ...panels.map((panel) => panelNode(panel, title))),
    element("footer", "", panels.length > 0 ? HINT : ""),
  ];
}

/**
 * What stands for a ranked group that the page had no room to draw.
 *
 * @param {string} title
 * @param {number} drawn
 * @param {Ranking | undefined} ranking
 * @param {number} index
 * @returns {Chart | undefined}
 */
function undrawn(title, drawn, ranking, index) {
  const name = ranking?.names[index];
  if (!ranking || name === undefined) {
    return undefined;
  }
  const facts = [
    { label: "Group", value: name },
    { label: ranking.label, value: ranking.scores[index] ?? "unknown" },
    { label: "Rank, from the worst", value: index + 1 },
  ];
  const why = `This page has room to draw the ${formatNumber(drawn)} worst groups. The tables hold all results. To draw this group, filter the input to it.`;
  return { title, facts, paragraphs: [why], warnings: [], panels: [] };
}

/**
 * The chart of a series under the plot of one of its events, whose place it marks.
 *
 * @param {Chart} chart
 * @param {EventEntry} event
 * @returns {Chart}
 */
function withEvent(chart, { plot, peak }) {
  /** @type {Plot["layers"][number]} */
  const mark = { kind: "verticals", name: "Shown above", tone: "alert", x: [peak] };
  const marked = chart.panels.map((panel) =>
    "layers" in panel ? { ...panel, layers: [mark, ...panel.layers] } : panel,
  );
  return { ...chart, panels: [plot, ...marked] };
}

/**
 * The list of events.
 *
 * @param {EventEntry[]} events
 * @param {number} total the number of all events, of which these are the strongest
 * @param {Chart[]} charts
 * @param {(event: EventEntry) => void} picked
 */
function eventList(events, total, charts, picked) {
  const names = events.map(({ kind, start, chart }) => {
    const group = charts[chart]?.group;
    return group === undefined ? `${kind}\n${start}` : `${group}\n${kind}, ${start}`;
  });
  const ranking = { label: "Severity", names, scores: events.map((event) => event.severity) };
  const pick = (/** @type {number} */ index) => events[index] && picked(events[index]);
  const list = rankingList(ranking, "Kind, time or group", false, pick, EVENTS);
  if (total > events.length) {
    const rest = `This page holds the strongest ${formatNumber(events.length)} of ${formatNumber(total)} events. The table has all.`;
    list.append(element("small", "", rest));
  }
  return list;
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
export function showPage({
  version,
  title,
  charts,
  groupColumn,
  totalGroups = 0,
  ranking,
  overview,
  events,
  totalEvents = 0,
}) {
  if (version > FORMAT_VERSION) {
    showMessage(
      "This view was saved by a newer version of LSAR. Update the extension, or execute the node again.",
    );
    return;
  }
  const heading = element("h1", "", title);
  const header = element("header", "", heading);
  const main = element("main", "");
  const draw = (/** @type {Chart | undefined} */ chart) => {
    views.forEach(discard);
    heading.textContent = chart?.title ?? title;
    main.replaceChildren(...(chart ? chartNodes(chart) : ["There is nothing to show."]));
  };
  const showChart = (/** @type {number} */ index) =>
    draw(index < 0 ? overview : (charts[index] ?? undrawn(title, charts.length, ranking, index)));
  document.title = title;
  document.body.replaceChildren(header, main);
  if (groupColumn === undefined || charts.length === 0) {
    showChart(0);
  } else if (ranking) {
    const columns = element("div", "beside", main);
    document.body.append(columns);
    columns.prepend(rankingList(ranking, groupColumn, overview !== undefined, showChart));
  } else {
    header.append(
      groupPicker(groupColumn, charts, totalGroups, events?.length ? "top" : "first", (index) => {
        document.querySelector('[aria-current="true"]')?.setAttribute("aria-current", "false");
        showChart(index);
      }),
    );
  }
  if (events?.length === 0 && groupColumn !== undefined) {
    heading.after(element("small", "", "No series has an event."));
  } else if (events?.length) {
    const columns = element("div", "beside events", main);
    document.body.append(columns);
    columns.prepend(
      eventList(events, totalEvents, charts, (event) => {
        const chart = charts[event.chart];
        draw(chart && withEvent(chart, event));
        for (const groups of header.querySelectorAll("select")) {
          groups.selectedIndex = event.chart;
        }
      }),
    );
  }
}

/**
 * @param {string} label
 * @param {Chart[]} charts
 * @param {number} total the number of all groups, of which these are some
 * @param {string} which says which
 * @param {(index: number) => void} picked
 */
function groupPicker(label, charts, total, which, picked) {
  const names = charts.map((chart) => chart.group ?? "");
  const firstDrawn = Math.max(
    0,
    charts.findIndex((chart) => chart.panels.length > 0),
  );
  const control = picker(label, names, firstDrawn, picked);
  if (total > charts.length) {
    control.append(
      element("small", "", `${which} ${charts.length} of ${formatNumber(total)} groups`),
    );
  }
  return control;
}
