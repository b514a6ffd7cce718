import type { JsonSchema, Rule } from "@jsonforms/core";

/** A node of KNIME's layout tree: a section, a row or a field. */
export interface UiElement {
  type: string;
  scope?: string;
  elements?: UiElement[];
  rule?: Rule;
  options?: {
    isAdvanced?: boolean;
    hideOnNull?: boolean;
    specialChoices?: Choice[];
  };
}

/** A new value for a setting or, with `providedOptionName`, for an option such as its choices. */
export interface Result {
  scope?: string;
  id?: string;
  providedOptionName?: string;
  values: { value: unknown }[];
}

export interface Trigger {
  scope?: string;
  id?: string;
}

/** What KNIME sends to a dialog when it opens. */
export interface Dialog {
  data: object;
  schema: JsonSchema;
  ui_schema: UiElement;
  initialUpdates?: Result[];
  globalUpdates?: { trigger: Trigger; triggerInitially?: boolean }[];
}

/** A file in `stored`. A node without settings has a name only. */
export interface Snapshot {
  name: string;
  dialog?: Dialog;
  replies?: { trigger: Trigger; given: Record<string, unknown>; results: Result[] }[];
}

export interface Choice {
  id: string;
  text: string;
}

export type Widget = "number" | "text" | "checkbox" | "switch" | "list" | "tags" | "twinlist";

/** What a field shows. */
export interface Look {
  /** It is drawn and enabled. */
  usable: boolean;
  widget: Widget | undefined;
  /** The text in its input box. */
  shown: string;
  errors: string[];
  /** The limits of a number, inclusive or not. */
  min: number;
  max: number;
  /** `chosen` is filled for the widgets that take several choices. */
  options: { text: string; icon: boolean; chosen: boolean }[];
}

export interface Reading extends Look {
  /** What the dialog's OK button would send to KNIME. */
  stored: unknown;
  /** The choices that KNIME has provided for the field. */
  provided: Choice[];
}

/** The rules for one field in `expectations.json`; the README explains them. */
export interface FieldRules {
  accepts?: (number | string)[];
  refuses?: (number | string)[];
  offers?: string[];
  omits?: string[];
  omitsChoiceIn?: string;
  icons?: boolean;
  hidden?: boolean;
}

export interface NodeRules {
  maxHeight?: number;
  fields?: Record<string, FieldRules>;
}

declare global {
  /** The functions that the page gives to the tests. */
  var host: typeof import("./page/host.js");
}
