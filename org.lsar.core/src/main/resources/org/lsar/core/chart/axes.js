/** @import { Axis, Layer, Plot, Range } from "chart" */
import { clockOffset, formatValue, wallClock } from "./format.js";

const FONT_FAMILY = 'Roboto, system-ui, "Segoe UI", Helvetica, Arial, sans-serif';
const TICK_FONT = `12px ${FONT_FAMILY}`;
const CHARACTER_WIDTH = 7;
const MAX_NAME_LENGTH = 28;
const DAY = 86400;
const MONTH = 30.436875 * DAY;
const ROUND_FACTORS = [1, 2, 5];

/** The distances between the ticks of a time axis, in seconds, short of whole months. */
const CLOCK_STEPS = [
  ...[0.001, 0.01, 0.1].flatMap((unit) => ROUND_FACTORS.map((factor) => factor * unit)),
  ...[1, 60].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((factor) => factor * unit)),
  ...[1, 2, 3, 6, 12].map((hours) => hours * 3600),
  ...[1, 2, 7, 14].map((days) => days * DAY),
];

/** Weeks start on Monday, the fifth of January 1970. */
const FIRST_MONDAY = 4 * DAY;

/**
 * uPlot sees every axis as running from 0 to 1 over all the data, since it cannot place ticks on
 * values as large, small or close together as a series may have. This converts both ways.
 */
export class Scale {
  /**
   * @param {Axis} axis
   * @param {Range} range
   */
  constructor(axis, [low, high]) {
    this.axis = axis;
    this.compressed = axis.kind === "compressed";
    this.start = this.warp(low);
    this.length = this.warp(high) - this.start;
  }

  /** @param {number} value */
  warp(value) {
    return this.compressed ? Math.asinh(value) : value;
  }

  /** @param {number} value */
  toUnit(value) {
    return (this.warp(value) - this.start) / this.length;
  }

  /** @param {number} unit */
  fromUnit(unit) {
    const value = this.start + unit * this.length;
    return this.compressed ? Math.sinh(value) : value;
  }
}

/**
 * The lowest and the highest of some numbers, with room around them.
 *
 * @param {(number | null | undefined)[]} values
 * @param {number} margin as a share of the span
 * @param {number} leastMargin
 * @returns {Range}
 */
function span(values, margin, leastMargin = 0) {
  const numbers = values.filter((value) => typeof value === "number");
  if (numbers.length === 0) {
    return [0, 1];
  }
  const low = numbers.reduce((a, b) => Math.min(a, b));
  const high = numbers.reduce((a, b) => Math.max(a, b));
  const size = Math.max(Math.abs(low), Math.abs(high));
  const flat = high - low <= 1e-14 * size;
  const room = flat ? leastMargin || 0.05 * size || 1 : margin * (high - low);
  return [low - Math.max(room, leastMargin), high + Math.max(room, leastMargin)];
}

/** @param {Layer} layer */
function ends(layer) {
  return [layer.low ?? [], layer.high ?? []];
}

/** @param {Plot} plot */
export function fullRangeX(plot) {
  const values = plot.layers.flatMap((layer) =>
    [layer.x ?? [], ...(layer.kind === "intervals" ? ends(layer) : [])].flat(),
  );
  const wide = plot.scatter || plot.y.kind === "names";
  const leastMargin = { count: 0.7, date: DAY / 2, time: 0.001 }[
    /** @type {string} */ (plot.x.kind)
  ];
  return span(values, wide ? 0.06 : 0.004, leastMargin);
}

/**
 * The range of the values between two places on the x axis.
 *
 * @param {Plot} plot
 * @param {Range} window
 * @returns {Range}
 */
export function rangeY(plot, [from, to]) {
  if (plot.y.names) {
    return [plot.y.names.length - 0.4, -0.6];
  }
  const values = plot.layers.flatMap((layer) => {
    const { x } = layer;
    const reach = layer.kind === "line" ? 1 : 0;
    /** A line that crosses the window's edge counts up to its next point. */
    const visible = (/** @type {unknown} */ _, /** @type {number} */ i) =>
      !x || ((x[i + reach] ?? x[i] ?? 0) >= from && (x[i - reach] ?? x[i] ?? 0) <= to);
    const drawn = [layer.y ?? [], ...ends(layer)].flatMap((column) => column.filter(visible));
    return layer.kind === "stems" || layer.kind === "steps" ? [0, ...drawn] : drawn;
  });
  if (plot.y.kind !== "compressed") {
    return span(values, 0.06);
  }
  const [low, high] = span([0, ...values.map((value) => value && Math.asinh(value))], 0.06);
  return [Math.sinh(low), Math.sinh(high)];
}

/**
 * The smallest of 1, 2, 5, 10, 20 and so on that is at least `least`.
 *
 * @param {number} least
 */
function roundStep(least) {
  const unit = 10 ** Math.floor(Math.log10(least));
  return unit * (ROUND_FACTORS.find((factor) => factor * unit >= least) ?? 10);
}

/**
 * @param {Range} range
 * @param {number} step
 */
function multiples([from, to], step) {
  const first = Math.ceil(from / step);
  const length = Math.min(100, Math.max(0, Math.floor(to / step) - first + 1));
  return Array.from({ length }, (_, i) => (first + i) * step);
}

/** @typedef {{ value: number, text: string }} Tick */

/**
 * @param {Axis} axis
 * @param {Range} range
 * @param {number} least the least distance between ticks
 * @returns {Tick[]}
 */
function timeTicks(axis, [from, to], least) {
  const offset = clockOffset(axis, from);
  const instant = (/** @type {number} */ wall) => wall - clockOffset(axis, wall - offset);
  const step = CLOCK_STEPS.find((size) => size >= Math.max(least, axis.kind === "date" ? DAY : 0));
  if (step === undefined) {
    const months =
      [1, 2, 3, 6].find((n) => n * MONTH >= least) ??
      12 * roundStep(Math.max(1, least / MONTH / 12));
    const sinceYear0 = (/** @type {number} */ seconds) => seconds / MONTH + 12 * 1970;
    return multiples([sinceYear0(from) - 1, sinceYear0(to) + 1], months).map((month) => {
      const value = instant(new Date(0).setUTCFullYear(0, month) / 1000);
      return { value, text: wallClock(axis, value).date.slice(0, months < 12 ? -3 : -6) };
    });
  }
  const shift = offset - FIRST_MONDAY;
  let lastDate = "";
  return multiples([from + shift, to + shift], step).map((wall) => {
    const value = step <= 3600 ? wall - shift : instant(wall + FIRST_MONDAY);
    const { date, time } = wallClock(axis, value);
    const text = step >= DAY ? date : date === lastDate ? time : `${time}\n${date}`;
    lastDate = date;
    return { value, text };
  });
}

/**
 * @param {Axis} axis
 * @param {Range} range
 * @param {number} count the most ticks that fit
 * @returns {Tick[]}
 */
function ticks(axis, range, count) {
  const least = (range[1] - range[0]) / count;
  if (axis.names) {
    return axis.names.map((name, value) => ({ value, text: shorten(name) }));
  }
  if (axis.kind === "date" || axis.kind === "time") {
    return timeTicks(axis, range, least);
  }
  if (axis.kind === "compressed" && range[1] > 15) {
    const decades = Math.log10(range[1]);
    const powers = multiples([0, decades], Math.ceil((decades + 1) / count));
    const factors = count >= 3 * (decades + 1) ? [1, 3] : [1];
    return [0, ...powers.flatMap((power) => factors.map((factor) => factor * 10 ** power))].map(
      (value) => ({
        value,
        text: formatValue(axis, value, 1),
      }),
    );
  }
  const step = roundStep(axis.kind === "count" ? Math.max(1, least) : least);
  return multiples(range, step).map((value) => ({ value, text: formatValue(axis, value, step) }));
}

/** @param {string} text */
function shorten(text, length = MAX_NAME_LENGTH) {
  return text.length > length ? `${text.slice(0, length - 1)}\u2026` : text;
}

/** @param {string[]} texts */
function textWidth(texts) {
  return CHARACTER_WIDTH * Math.max(0, ...texts.flatMap((t) => t.split("\n")).map((t) => t.length));
}

/**
 * uPlot's options for an axis.
 *
 * @param {Scale} scale
 * @param {boolean} vertical
 * @param {number} leastWidth of a vertical axis, to line it up with others
 * @returns {import("uplot").Axis}
 */
export function axisOptions(scale, vertical, leastWidth = 0) {
  const { axis } = scale;
  /** @type {Tick[]} */
  let shown = [];
  return {
    label: axis.names ? undefined : shorten(axis.label, vertical ? 26 : 60),
    labelFont: TICK_FONT,
    labelSize: 20,
    font: TICK_FONT,
    stroke: "#4b5563",
    grid: { stroke: "#eceef1", width: 1 },
    ticks: { show: false },
    gap: 6,
    space: 1,
    splits(u, _index, min, max) {
      /** @type {Range} */
      const range = [scale.fromUnit(min), scale.fromUnit(max)];
      const pixels = (vertical ? u.bbox.height : u.bbox.width) / devicePixelRatio;
      const sample = ticks(axis, range, 4).map((tick) => tick.text);
      const room = vertical ? 24 : Math.max(50, textWidth(sample) + 35);
      shown = ticks(axis, range, Math.max(2, pixels / room)).filter(({ value }) => {
        const unit = scale.toUnit(value);
        return unit >= min && unit <= max;
      });
      return shown.map((tick) => scale.toUnit(tick.value));
    },
    values(u) {
      // A label is centred on its tick, so one near the right edge would be cut off.
      const fits = (/** @type {Tick} */ { value, text }) =>
        u.valToPos(scale.toUnit(value), "x", true) / devicePixelRatio + textWidth([text]) / 2 <=
        u.width;
      return shown.map((tick) => (vertical || fits(tick) ? tick.text : ""));
    },
    size(_u, texts) {
      if (vertical) {
        return Math.max(leastWidth, textWidth(texts ?? []) + 12);
      }
      return texts?.some((text) => text.includes("\n")) ? 42 : 24;
    },
  };
}
