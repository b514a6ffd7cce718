/** @import { Layer, Plot, Projection } from "chart" */
import { element } from "./dom.js";
import { formatValue } from "./format.js";
import { BAND_OPACITY, COLOURS } from "./paint.js";

/** Among points this many pixels apart along x, the height decides. A spike is easy to hit. */
const SNAP_PIXELS = 5;

const TOOLTIP_GAP = 14;
const HOVERABLE = ["line", "steps", "stems", "points", "intervals"];

/** @typedef {{ layer: Layer, index: number, x: number, y: number }} Hit */

/**
 * The sign of a layer in the legend and in the tooltip.
 *
 * @param {Plot} plot
 * @param {Layer} layer
 */
export function swatch(plot, layer) {
  const node = element("i", `swatch ${layer.kind}`);
  node.style.color = COLOURS[layer.tone];
  if (layer.kind === "band" || layer.kind === "span") {
    const depth = plot.layers.filter(({ kind }) => kind === layer.kind).indexOf(layer) + 1;
    node.style.opacity = String(1 - (1 - BAND_OPACITY) ** depth);
  }
  return node;
}

/**
 * The visible point that the pointer means.
 *
 * @param {Plot} plot
 * @param {Projection} to
 * @param {{ left: number, top: number, width: number }} pointer
 */
function nearest(plot, to, { left, top, width }) {
  /** @type {Hit | undefined} */
  let best;
  let least = Infinity;
  const crowded = plot.alongRows || to.x(1) - to.x(0) < 2;
  for (const layer of plot.layers.filter(({ kind }) => HOVERABLE.includes(kind))) {
    layer.x?.forEach((x, index) => {
      const y = layer.y?.[index] ?? null;
      if (x === null || y === null || to.x(x) < 0 || to.x(x) > width) {
        return;
      }
      const dx = Math.abs(to.x(x) - left);
      const dy = Math.abs(to.y(y) - top);
      const beyondSnap = Math.max(0, dx - (crowded ? SNAP_PIXELS : 0));
      const alongX = 1000 * beyondSnap + Math.hypot(dx, dy);
      const distance = plot.y.names ? dy : plot.scatter ? Math.hypot(dx, dy) : alongX;
      if (distance <= least) {
        least = distance;
        best = { layer, index, x, y };
      }
    });
  }
  return best;
}

/**
 * The lines of the tooltip: a heading, and what each layer has at the point.
 *
 * @param {Plot} plot
 * @param {Hit} hit
 * @param {{ x: number, y: number }} resolution
 */
function describe(plot, hit, resolution) {
  const writeX = (/** @type {number} */ value) => formatValue(plot.x, value, resolution.x);
  const writeY = (/** @type {number} */ value) => formatValue(plot.y, value, resolution.y);
  /** @type {(label: (Node | string)[], value: string) => HTMLElement} */
  const line = (label, value) =>
    element("div", "", element("span", "", ...label), " ", element("b", "", value));
  /** @type {(layer: Layer, index: number, write: typeof writeX) => string} */
  const interval = ({ low, high }, index, write) =>
    [low?.[index], high?.[index]].map((end) => (end == null ? "?" : write(end))).join(" to ");

  if (plot.y.names) {
    return [
      element("strong", "", writeY(hit.y)),
      line([plot.x.label], writeX(hit.x)),
      line(["Interval"], interval(hit.layer, hit.index, writeX)),
    ];
  }
  if (plot.scatter) {
    const heading = element("strong", "", hit.layer.name);
    const round = plot.layers.some(({ kind }) => kind === "circle");
    const modulus = round ? [line(["Distance from 0"], writeX(Math.hypot(hit.x, hit.y)))] : [];
    return [
      heading,
      line([plot.x.label], writeX(hit.x)),
      line([plot.y.label], writeY(hit.y)),
      ...modulus,
    ];
  }
  const lines = [...plot.layers].reverse().flatMap((layer) => {
    const index = layer.x?.indexOf(hit.x) ?? -1;
    const y = layer.y?.[index] ?? null;
    const label = [swatch(plot, layer), layer.name];
    if (layer.kind === "band" && index >= 0) {
      return [line(label, interval(layer, index, writeY))];
    }
    return y === null ? [] : [line(label, writeY(y))];
  });
  const prefix = plot.x.kind === "date" || plot.x.kind === "time" ? "" : `${plot.x.label} `;
  return [element("strong", "", prefix + writeX(hit.x)), ...lines];
}

/**
 * Shows the values under the pointer.
 *
 * @param {HTMLElement} area the plotting area
 * @param {Plot} plot
 * @param {Projection} to
 * @param {() => { x: number, y: number }} resolution the differences that values must show
 * @returns {() => void} hides them
 */
export function addHover(area, plot, to, resolution) {
  const ring = element("div", "ring");
  const tooltip = element("div", "tooltip");
  tooltip.role = "tooltip";
  const hide = () => {
    ring.remove();
    tooltip.remove();
  };
  area.addEventListener("pointerleave", hide);
  area.addEventListener("pointermove", (event) => {
    const box = area.getBoundingClientRect();
    const left = event.clientX - box.left;
    const hit = nearest(plot, to, { left, top: event.clientY - box.top, width: box.width });
    if (!hit || event.buttons !== 0) {
      hide();
      return;
    }
    ring.style.translate = `${to.x(hit.x)}px ${to.y(hit.y)}px`;
    tooltip.replaceChildren(...describe(plot, hit, resolution()));
    area.append(ring, tooltip);
    /** @type {(at: number, size: number, limit: number) => number} */
    const beside = (at, size, limit) =>
      Math.max(0, at + TOOLTIP_GAP + size < limit ? at + TOOLTIP_GAP : at - TOOLTIP_GAP - size);
    const page = document.documentElement;
    tooltip.style.left = `${beside(event.clientX, tooltip.offsetWidth, page.clientWidth)}px`;
    tooltip.style.top = `${beside(event.clientY, tooltip.offsetHeight, page.clientHeight)}px`;
  });
  return hide;
}
