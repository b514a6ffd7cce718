// The JSON that org.lsar.core.chart.Chart writes, format version 1.

export interface PageData {
  version: number;
  title: string;
  charts: Chart[];
  groupColumn?: string;
  totalGroups?: number;
  ranking?: Ranking;
  /** All groups together. */
  overview?: Chart;
  /** The strongest anomalies of all groups, and the number of all. */
  events?: EventEntry[];
  totalEvents?: number;
}

export interface EventEntry {
  kind: string;
  /** Its first time or row, in words. */
  start: string;
  severity: number | null;
  /** The place of its peak on the x axis. */
  peak: number;
  /** The index of its series' chart. */
  chart: number;
  plot: Plot;
}

/** Every group, worst first. The page's charts are those of the first of them. */
export interface Ranking {
  label: string;
  names: string[];
  scores: Numbers;
}

export interface Chart {
  title: string;
  group?: string;
  facts: { label: string; value: string | number }[];
  paragraphs?: string[];
  warnings: string[];
  panels: (Plot | Picker)[];
}

export interface Picker {
  label: string;
  options: { name: string; initial: boolean; plot: Plot }[];
}

export interface Plot {
  title: string;
  note: string;
  x: Axis;
  y: Axis;
  layers: Layer[];
  alongRows?: boolean;
  scatter?: boolean;
  thinned?: boolean;
  focus?: Range;
}

export interface Axis {
  kind: "number" | "count" | "plain" | "compressed" | "names" | "date" | "time";
  label: string;
  names?: string[];
  /** Seconds east of Greenwich. */
  offset?: number;
  zone?: string;
}

export interface Layer {
  kind:
    | "line"
    | "steps"
    | "stems"
    | "points"
    | "band"
    | "intervals"
    | "verticals"
    | "span"
    | "level"
    | "guide"
    | "circle";
  name: string;
  tone: "data" | "model" | "alert" | "muted";
  x?: Numbers;
  y?: Numbers;
  low?: Numbers;
  high?: Numbers;
}

/** Null is a gap. */
export type Numbers = (number | null)[];

export type Range = [number, number];

/** Turns values into pixels. */
export interface Projection {
  x(value: number): number;
  y(value: number): number;
}
