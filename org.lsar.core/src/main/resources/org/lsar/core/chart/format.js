/** @import { Axis } from "chart" */

const SIGNIFICANT_DIGITS = 5;
const MAX_DIGITS = 15;

/**
 * Writes a number. Digits are added where neighbours would otherwise read the same.
 *
 * @param {number} value
 * @param {number} [resolution] the smallest difference that must show
 */
export function formatNumber(value, resolution = Infinity, useGrouping = true) {
  const size = Math.abs(value);
  if (size === 0) {
    return "0";
  }
  const exponent = Math.floor(Math.log10(size));
  const needed = resolution > 0 ? exponent + 1 - Math.floor(Math.log10(resolution)) : 0;
  const digits = Math.min(MAX_DIGITS, Math.max(SIGNIFICANT_DIGITS, needed));
  if (exponent >= MAX_DIGITS || exponent < -5) {
    return Number(value.toPrecision(digits)).toExponential();
  }
  const maximumSignificantDigits = Math.max(digits, exponent + 1);
  return value.toLocaleString("en-US", { maximumSignificantDigits, useGrouping });
}

/** @type {Map<string, Intl.DateTimeFormat>} */
const zoneFormats = new Map();

/**
 * How many seconds the clocks of a time axis are ahead of UTC at an instant.
 *
 * @param {Axis} axis
 * @param {number} seconds
 */
export function clockOffset(axis, seconds) {
  if (axis.zone === undefined) {
    return axis.offset ?? 0;
  }
  const format =
    zoneFormats.get(axis.zone) ??
    new Intl.DateTimeFormat("en-US", { timeZone: axis.zone, timeZoneName: "longOffset" });
  zoneFormats.set(axis.zone, format);
  const [, sign, h = 0, m = 0, s = 0] =
    /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(seconds * 1000)) ?? [];
  return (sign === "-" ? -1 : 1) * (3600 * Number(h) + 60 * Number(m) + Number(s));
}

/**
 * The date and the time of day on the axis' clocks, without zeros for seconds.
 *
 * @param {Axis} axis
 * @param {number} seconds
 */
export function wallClock(axis, seconds) {
  const moment = new Date(Math.round((seconds + clockOffset(axis, seconds)) * 1000));
  const [date = "", time = ""] = (moment.toJSON() ?? "").split("T");
  return { date, time: time.replace(/((:00)?\.000)?Z$/, "") };
}

/**
 * Writes a value of an axis in full.
 *
 * @param {Axis} axis
 * @param {number} value
 * @param {number} resolution
 */
export function formatValue(axis, value, resolution) {
  switch (axis.kind) {
    case "names":
      return axis.names?.[value] ?? "";
    case "date":
      return wallClock(axis, value).date;
    case "time":
      return Object.values(wallClock(axis, value)).join(" ");
    case "plain":
      return formatNumber(value, resolution, false);
    default:
      return formatNumber(value, resolution);
  }
}
