// The designs, the state of the page, and how values are written and coloured.

import { byId, html } from "./dom.js";

/**
 * A numeric column, with a value for each design or null where it has none.
 * @typedef {object} Measure
 * @property {string} label
 * @property {string} section the heading that it is listed under
 * @property {number} sign 1 for an objective to minimise, -1 to maximise, and otherwise 0
 * @property {(number | null)[]} values
 */
/** @typedef {{label: string, values: string[]}} Category a column of text */
/** @typedef {Measure | Category} Column */
/** @typedef {[number, number]} Pair */
/**
 * @typedef {object} Data
 * @property {Category} fronts the front that each design belongs to
 * @property {{front: string, text: string, doubtful: boolean}[]} qualities how accurate each front is
 * @property {string[]} notes what to know about the fit behind the predictions
 * @property {number} opening the design that is shown first
 * @property {string[][]} marks what each design is marked as, such as "knee"
 * @property {Category} warnings why a design should not be trusted; empty for most
 * @property {Category[]} categories
 * @property {Measure[]} measures
 */

const LISTED_PER_SECTION = 60;
const VARIABLE_AXES = 10;
const RAMP = colorRamp([[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [222, 216, 35]]);
/** From the colour-blind-safe palettes of Okabe and Ito, and of Paul Tol. */
const PALETTE = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#332288",
  "#56b4e9",
  "#999933",
  "#882255",
];
export const SYMBOLS = [["circle", "●"], ["triangle", "▲"], ["diamond", "◆"], ["rect", "■"]];

/** @type {Data} */
export const data = JSON.parse(byId("data").textContent ?? "");
export const designs = data.marks.map((_, i) => i);
export const fronts = [...new Set(data.fronts.values)];
export const warned = designs.filter((i) => data.warnings.values[i]);
export const categories = [
  ...fronts.length > 1 ? [data.fronts] : [],
  ...data.categories,
  ...warned.length ? [data.warnings] : [],
];
const extents = new Map(data.measures.map((m) => [m, extentOver(m, designs)]));
export const sections = [...new Set(data.measures.map((m) => m.section))];
export const listed = sections.flatMap((s) => widest(inSection(s), LISTED_PER_SECTION));
const objectives = data.measures.filter((m) => m.sign !== 0);
const variables = listed.filter((m) => m.section === "Variables");
const binding = data.categories.find((c) => c.label === "binding constraints");
/** @type {Category} */
export const markColumn = {
  label: "marked as",
  values: data.marks.map((marks) => marks.join("; ")),
};
/** @type {Measure} */
export const numbers = { label: "design", section: "", sign: 0, values: designs.map((i) => i + 1) };

export const state = {
  x: objectives[1] ? objectives[0] : variables[0],
  y: objectives[1] ?? objectives[0],
  /** @type {Column | undefined} */
  color: data.qualities.length > 1 ? data.fronts : objectives[2] ?? binding,
  axes: new Set([...objectives, ...widest(variables.filter(varies), VARIABLE_AXES)]),
  /** @type {Map<Measure, Pair>} */
  limits: new Map(),
  /** @type {Set<string>} */
  hiddenFronts: new Set(),
  /** The designs that the charts' axes span. */
  inView: designs,
  /** The designs within the limits. */
  kept: designs,
  /** @type {Set<number>} */
  compared: new Set(),
  current: data.opening,
  /** @type {Column} */
  sortedBy: numbers,
  descending: false,
  page: 0,
};

/** @param {string} section */
function inSection(section) {
  return data.measures.filter((m) => m.section === section);
}

/** @param {Measure} m @param {number[]} rows @returns {Pair} */
export function extentOver(m, rows) {
  let [low, high] = [Infinity, -Infinity];
  for (const i of rows) {
    low = Math.min(low, m.values[i] ?? low);
    high = Math.max(high, m.values[i] ?? high);
  }
  return low <= high ? [low, high] : [0, 0];
}

/** @param {Measure} m @returns {Pair} */
export function extent(m) {
  return extents.get(m) ?? [0, 0];
}

/** @param {Pair} range whether it is wider than rounding error */
export function isWide([low, high]) {
  return high - low > 1e-9 * Math.max(-low, high);
}

/** @param {Measure} m */
function varies(m) {
  return isWide(extent(m));
}

/** The columns with the widest ranges, in their own order. @param {Measure[]} all @param {number} count */
function widest(all, count) {
  const width = (/** @type {Measure} */ m) => extent(m)[1] - extent(m)[0];
  const chosen = new Set([...all].sort((a, b) => width(b) - width(a)).slice(0, count));
  return all.filter((m) => m.sign !== 0 || chosen.has(m));
}

/** @param {number[]} rows @param {number} most */
export function evenSample(rows, most) {
  return rows.filter((_, k) => k % Math.ceil(rows.length / most) === 0);
}

/** Where a design lies in a column's range, from 0 to 1. @param {Measure} m @param {number} i */
export function share(m, i) {
  const [low, high] = extent(m);
  return varies(m) ? ((m.values[i] ?? low) - low) / (high - low) : 0;
}

/**
 * Four significant digits, or more where the column's values agree in their leading ones.
 * @param {Measure} m @param {number} value
 */
export function format(m, value) {
  const [low, high] = extent(m);
  const size = Math.abs(value);
  const digits = 4 + (varies(m) ? Math.max(0, Math.floor(Math.log10(size / (high - low))) - 1) : 0);
  const exponent = size > 0 && (size < 1e-4 || (size >= 1e4 && Math.max(-low, high, size) >= 1e7));
  const rounded = Number(value.toPrecision(Math.min(digits, 15)));
  // Trailing zeros stay, unless the value is a round number such as a bound.
  const round = Math.abs(rounded - value) <= 1e-10 * size;
  const decimals = Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(rounded))));
  const plain = () => round ? String(rounded) : value.toFixed(decimals);
  const text = exponent ? rounded.toExponential(round ? undefined : digits - 1) : plain();
  return text.replace("e+", "e").replaceAll("-", "−");
}

/** @param {Column} column @param {number} i */
export function cell(column, i) {
  const value = column.values[i];
  return typeof value === "number" && "sign" in column
    ? format(column, value)
    : String(value ?? "");
}

/** @param {number} n */
export function count(n) {
  return n.toLocaleString("en");
}

/** @param {Measure} m */
export function goal(m) {
  return m.sign > 0 ? "minimise" : m.sign < 0 ? "maximise" : "";
}

/** 25 colours through five stops that follow the viridis map. @param {number[][]} stops */
function colorRamp(stops) {
  return Array.from({ length: 25 }, (_, k) => {
    const at = Math.min(3, Math.floor(k / 6));
    return `rgb(${stops[at].map((c, j) => Math.round(c + (stops[at + 1][j] - c) * (k / 6 - at)))})`;
  });
}

/** The colour of each design, and the legend that explains it. */
export function coloring() {
  const by = state.color;
  if (!by) return { of: () => PALETTE[0], legend: [] };
  if ("sign" in by) {
    const ramp = html("span", {
      className: "ramp",
      style: `background:linear-gradient(90deg,${RAMP})`,
    });
    const [low, high] = extent(by).map((end) => html("span", {}, format(by, end)));
    return {
      of: (/** @type {number} */ i) =>
        by.values[i] === null ? "#aaa" : RAMP[Math.round(24 * share(by, i))],
      legend: [html("b", {}, by.label), low, ramp, high],
    };
  }
  const names = [...new Set(by.values)];
  const rest = names.length > PALETTE.length ? ["others"] : [];
  const colors = new Map(names.map((name, k) => [name, PALETTE[k]]));
  return {
    of: (/** @type {number} */ i) => colors.get(by.values[i]) ?? "#888",
    legend: [...names.slice(0, PALETTE.length), ...rest].map((name, k) =>
      html(
        "span",
        {},
        html("i", { className: "swatch", style: `background:${PALETTE[k] ?? "#888"}` }),
        name || "none",
      )
    ),
  };
}

/** Each front has its own shape, which is hollow for a design with a warning. @param {number} i */
export function symbol(i) {
  const [shape] = SYMBOLS[fronts.indexOf(data.fronts.values[i]) % SYMBOLS.length];
  return data.warnings.values[i] ? `empty${shape}` : shape;
}
