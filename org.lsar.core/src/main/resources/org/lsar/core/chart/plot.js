/** @import { Plot, Projection, Range } from "chart" */
import { axisOptions, fullRangeX, rangeY, Scale } from "./axes.js";
import { button, element } from "./dom.js";
import { addHover, swatch } from "./hover.js";
import { paint } from "./paint.js";

const ROW_HEIGHT = 26;
const AXIS_HEIGHT = 56;
const ALIGNED_AXIS_WIDTH = 56;
const LEAST_DRAG_PIXELS = 4;

/** The narrowest zoom, as a share of all the data. */
const LEAST_WINDOW = 1e-8;

/** Values show differences of this share of the visible range. */
const RESOLUTION = 1e-4;

const THINNED_NOTE =
  "Of each short stretch of rows, only the lowest and the highest value are drawn.";

/**
 * A range of both axes. Without `y`, that axis fits what is visible.
 *
 * @typedef {{ x: Range, y?: Range }} Window
 */

/** One plot on the page, with its legend, zoom and hover. */
export class PlotView {
  /**
   * @param {Plot} plot
   * @param {(window?: Window) => void} zoom asked to show a window, or with none to reset
   */
  constructor(plot, zoom) {
    this.plot = plot;
    this.fullX = fullRangeX(plot);
    this.scaleX = new Scale(plot.x, this.fullX);
    this.scaleY = new Scale(plot.y, rangeY(plot, this.fullX));
    this.round = plot.layers.some(({ kind }) => kind === "circle");
    this.reset = button("Reset zoom", () => zoom());
    this.showAll = button("Show all", () => zoom({ x: this.fullX }));
    this.canvas = element("div", "canvas");
    this.canvas.role = "img";
    this.canvas.ariaLabel = `${plot.title}: ${plot.y.label} by ${plot.x.label}`;
    if (plot.y.names) {
      this.canvas.style.minHeight = `${ROW_HEIGHT * (plot.y.names.length + 1) + AXIS_HEIGHT}px`;
    }
    this.u = new uPlot(
      this.options(zoom),
      [
        [0, 1],
        [null, null],
      ],
      this.canvas,
    );
    /** @type {Projection} */
    this.to = {
      x: (value) => this.u.valToPos(this.scaleX.toUnit(value), "x"),
      y: (value) => this.u.valToPos(this.scaleY.toUnit(value), "y"),
    };
    /** @type {Required<Window>} */
    this.window = { x: this.fullX, y: [0, 1] };
    /** @type {Window | undefined} */
    this.asked = undefined;
    this.hideHover = addHover(this.u.over, plot, this.to, () => ({
      x: RESOLUTION * (this.window.x[1] - this.window.x[0]),
      y: plot.y.kind === "compressed" ? 1 : RESOLUTION * (this.window.y[1] - this.window.y[0]),
    }));
    this.u.over.addEventListener("dblclick", () => zoom());
    this.observer = new ResizeObserver(() => this.fit());
    this.observer.observe(this.canvas);
    this.show();
  }

  /**
   * @param {(window: Window) => void} zoom
   * @returns {import("uplot").Options}
   */
  options(zoom) {
    const { plot } = this;
    /** @type {import("uplot").Scale} */
    const given = { time: false, auto: false, range: (_u, min, max) => [min ?? 0, max ?? 1] };
    return {
      width: 600,
      height: 300,
      padding: [8, plot.alongRows || ["date", "time"].includes(plot.x.kind) ? 40 : 20, 0, 0],
      legend: { show: false },
      series: [{}, {}],
      scales: { x: { ...given }, y: { ...given } },
      axes: [
        axisOptions(this.scaleX, false),
        axisOptions(this.scaleY, true, plot.alongRows ? ALIGNED_AXIS_WIDTH : 0),
      ],
      cursor: {
        x: false,
        y: false,
        points: { show: false },
        drag: { x: true, y: plot.scatter ?? false, setScale: false },
        bind: { dblclick: () => null },
      },
      hooks: {
        draw: [(u) => paint(u, this.to, plot.layers)],
        setSelect: [(u) => this.selected(u, zoom)],
      },
    };
  }

  /**
   * @param {import("uplot")} u
   * @param {(window: Window) => void} zoom
   */
  selected(u, zoom) {
    const { left, top, width, height } = u.select;
    const [from, to] = [u.posToVal(left, "x"), u.posToVal(left + width, "x")];
    const y = (/** @type {number} */ pixel) => this.scaleY.fromUnit(u.posToVal(pixel, "y"));
    u.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (Math.min(width, height) >= LEAST_DRAG_PIXELS && to - from >= LEAST_WINDOW) {
      zoom({
        x: [this.scaleX.fromUnit(from), this.scaleX.fromUnit(to)],
        y: this.plot.scatter ? [y(top + height), y(top)] : undefined,
      });
    }
  }

  /** The title, the note, the legend, the buttons and the drawing. */
  nodes() {
    const { plot } = this;
    const named = plot.layers.filter(({ name }) => name !== "" && name !== plot.y.label);
    const entries = named.map((layer) => element("li", "", swatch(plot, layer), layer.name));
    const note = [plot.note, plot.thinned ? THINNED_NOTE : ""].join(" ").trim();
    const buttons = element("div", "buttons", this.showAll, this.reset);
    return [
      element("h2", "", plot.title),
      element("p", "note", note),
      element("div", "toolbar", element("ul", "legend", ...entries), buttons),
      this.canvas,
    ];
  }

  /** @param {Window} [window] by default, the one that the plot opens on */
  show(window) {
    this.asked = window;
    const { focus } = this.plot;
    const margin = focus ? 0.01 * (focus[1] - focus[0]) : 0;
    /** @type {Range} */
    const opening = focus ? [focus[0], focus[1] + margin] : this.fullX;
    const x = window?.x ?? opening;
    this.window = { x, y: window?.y ?? rangeY(this.plot, x) };
    this.reset.hidden = window === undefined;
    this.showAll.hidden = !focus || (x[0] <= this.fullX[0] && x[1] >= this.fullX[1]);
    this.hideHover();
    const shown = this.round ? this.withEqualUnits(this.window) : this.window;
    /** @type {(scale: Scale, range: Range) => { min: number, max: number }} */
    const limits = (scale, [low, high]) => ({ min: scale.toUnit(low), max: scale.toUnit(high) });
    this.u.batch(() => {
      this.u.setScale("x", limits(this.scaleX, shown.x));
      this.u.setScale("y", limits(this.scaleY, shown.y));
    });
  }

  /**
   * Widens one range until a circle is round.
   *
   * @param {Required<Window>} window
   * @returns {Required<Window>}
   */
  withEqualUnits({ x, y }) {
    const { width, height } = this.u.bbox;
    const unit = Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
    /** @type {(range: Range, pixels: number) => Range} */
    const widen = ([low, high], pixels) => [
      (low + high - unit * pixels) / 2,
      (low + high + unit * pixels) / 2,
    ];
    return { x: widen(x, width), y: widen(y, height) };
  }

  fit() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width > 0 && height > 0) {
      this.u.batch(() => this.u.setSize({ width, height }));
      this.show(this.asked);
    }
  }

  dispose() {
    this.observer.disconnect();
    this.u.destroy();
  }
}
