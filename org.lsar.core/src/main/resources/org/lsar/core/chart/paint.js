/** @import { Layer, Numbers, Projection } from "chart" */

/** Blue and orange stay apart for colour-blind readers. */
export const COLOURS = { data: "#1f5fa8", model: "#e07000", alert: "#c81e4b", muted: "#8a94a3" };

export const BAND_OPACITY = 0.2;

const LEAST_SPAN_PIXELS = 6;

/** @typedef {[number, number]} Point */

/**
 * The canvas in CSS pixels, with its origin at the top left of the plotting area.
 *
 * @typedef {{ pen: CanvasRenderingContext2D, to: Projection, width: number, height: number }} Sheet
 */

/**
 * The points of a layer in pixels, in runs that end at gaps.
 *
 * @param {Sheet} sheet
 * @param {Numbers} xs
 * @param {Numbers} ys
 */
function runs({ to }, xs = [], ys = []) {
  /** @type {Point[][]} */
  const all = [[]];
  xs.forEach((x, i) => {
    const y = ys[i] ?? null;
    if (x === null || y === null) {
      all.push([]);
    } else {
      all.at(-1)?.push([to.x(x), to.y(y)]);
    }
  });
  return all.filter((run) => run.length > 0);
}

/**
 * @param {Sheet} sheet
 * @param {Point[]} points
 */
function trace({ pen }, points) {
  pen.beginPath();
  for (const [x, y] of points) {
    pen.lineTo(x, y);
  }
}

/**
 * @param {Sheet} sheet
 * @param {Point[]} points
 */
function stroke(sheet, points, width = 1, dashed = false) {
  trace(sheet, points);
  sheet.pen.lineWidth = width;
  sheet.pen.setLineDash(dashed ? [5, 4] : []);
  sheet.pen.stroke();
}

/**
 * @param {Sheet} sheet
 * @param {Point[]} points
 * @param {number} radius
 */
function dots({ pen }, points, radius) {
  for (const [x, y] of points) {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
  }
}

/**
 * @param {Sheet} sheet
 * @param {Point[]} points
 */
function countVisible({ width }, points) {
  return points.filter(([x]) => x >= 0 && x <= width).length;
}

/** @param {Sheet} sheet */
function unitWidth({ to }) {
  return to.x(1) - to.x(0);
}

/** @type {Record<Layer["kind"], (sheet: Sheet, layer: Layer) => void>} */
const PAINTERS = {
  line(sheet, { x, y }) {
    const all = runs(sheet, x, y);
    const visible = countVisible(sheet, all.flat());
    for (const run of all) {
      stroke(sheet, run, visible > sheet.width / 2 ? 1 : 1.6);
      if (run.length === 1 || visible <= 12) {
        dots(sheet, run, visible > 100 ? 1.2 : 2.6);
      }
    }
  },
  steps(sheet, { x, y }) {
    const half = unitWidth(sheet) / 2;
    for (const run of runs(sheet, x, y)) {
      /** @type {(point: Point) => Point[]} */
      const tread = ([px, py]) => [
        [px - half, py],
        [px + half, py],
      ];
      stroke(sheet, run.flatMap(tread), 2);
    }
  },
  stems(sheet, { x, y }) {
    const width = Math.min(14, Math.max(1, 0.6 * unitWidth(sheet)));
    const zero = sheet.to.y(0);
    for (const [px, py] of runs(sheet, x, y).flat()) {
      const height = Math.max(1, Math.abs(py - zero));
      sheet.pen.fillRect(px - width / 2, Math.min(py, zero), width, height);
    }
  },
  points(sheet, { x, y }) {
    const points = runs(sheet, x, y).flat();
    const crowded = countVisible(sheet, points) > 150;
    sheet.pen.globalAlpha = crowded ? 0.55 : 0.9;
    dots(sheet, points, crowded ? 2 : 3.2);
  },
  band(sheet, { x, low, high }) {
    const upper = runs(sheet, x, high);
    sheet.pen.globalAlpha = BAND_OPACITY;
    runs(sheet, x, low).forEach((lower, i) => {
      const outline = [...lower, ...(upper[i] ?? []).reverse()];
      if (lower.length === 1) {
        stroke(sheet, outline, 10);
      } else {
        trace(sheet, outline);
        sheet.pen.fill();
      }
    });
  },
  intervals(sheet, { x, y, low, high }) {
    const upper = runs(sheet, high, y).flat();
    for (const [i, start] of runs(sheet, low, y).flat().entries()) {
      stroke(sheet, [start, upper[i] ?? start], 2);
    }
    dots(sheet, runs(sheet, x, y).flat(), 4);
  },
  verticals(sheet, { x = [] }) {
    for (const px of x.map((value) => sheet.to.x(value ?? NaN))) {
      stroke(
        sheet,
        [
          [px, 0],
          [px, sheet.height],
        ],
        1.4,
        true,
      );
    }
  },
  span({ pen, to, height }, { x = [] }) {
    const [left = 0, right = 0] = x.map((value) => to.x(value ?? NaN));
    const width = Math.max(LEAST_SPAN_PIXELS, right - left);
    pen.globalAlpha = BAND_OPACITY;
    pen.fillRect((left + right - width) / 2, 0, width, height);
  },
  level(sheet, { y }) {
    const py = sheet.to.y(y?.[0] ?? NaN);
    stroke(
      sheet,
      [
        [0, py],
        [sheet.width, py],
      ],
      1.4,
      true,
    );
  },
  guide(sheet, { x, y }) {
    stroke(sheet, runs(sheet, x, y).flat(), 1.6, true);
  },
  circle({ pen, to }) {
    pen.beginPath();
    pen.ellipse(to.x(0), to.y(0), to.x(1) - to.x(0), to.y(0) - to.y(1), 0, 0, 2 * Math.PI);
    pen.lineWidth = 1.4;
    pen.stroke();
  },
};

/**
 * Draws layers in uPlot's plotting area. They need not share x values, as uPlot's own series must.
 *
 * @param {import("uplot")} u
 * @param {Projection} to
 * @param {Layer[]} layers
 */
export function paint(u, to, layers) {
  const { ctx: pen, bbox } = u;
  const ratio = devicePixelRatio;
  const sheet = { pen, to, width: bbox.width / ratio, height: bbox.height / ratio };
  for (const layer of layers) {
    pen.save();
    pen.setTransform(ratio, 0, 0, ratio, bbox.left, bbox.top);
    pen.beginPath();
    pen.rect(0, 0, sheet.width, sheet.height);
    pen.clip();
    pen.strokeStyle = pen.fillStyle = COLOURS[layer.tone];
    pen.lineJoin = "bevel";
    pen.lineCap = "butt";
    pen.setLineDash([]);
    PAINTERS[layer.kind](sheet, layer);
    pen.restore();
  }
}
