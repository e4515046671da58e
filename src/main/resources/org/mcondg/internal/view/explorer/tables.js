// Designs as text: one design, the comparison, the table and the CSV file.

import { byId, html } from "./dom.js";
import {
  categories,
  cell,
  count,
  data,
  extentOver,
  fronts,
  listed,
  markColumn,
  numbers,
  sections,
  share,
  state,
} from "./model.js";
import { highlight } from "./main.js";
/** @import { Column, Measure } from "./model.js" */

const PAGE_ROWS = 10;

/** @param {number} i */
function badges(i) {
  const names = [...fronts.length > 1 ? [data.fronts.values[i]] : [], ...data.marks[i]];
  const warning = data.warnings.values[i]
    ? [html("span", { className: "badge warning" }, data.warnings.values[i])]
    : [];
  return html(
    "div",
    {},
    ...[...new Set(names)].map((name) => html("span", { className: "badge" }, name)),
    ...warning,
  );
}

/** Of more columns than fit, the largest at this design, such as a portfolio's main holdings.
 * @param {string} section @param {number} i @param {number} most */
function largest(section, i, most) {
  const all = data.measures.filter((m) => m.section === section && m.values[i] !== null);
  if (all.length <= most || all[0].sign) return { shown: all, rest: 0 };
  const size = (/** @type {Measure} */ m) => Math.abs(m.values[i] ?? 0);
  const shown = all.filter(size).sort((a, b) => size(b) - size(a)).slice(0, most);
  return { shown, rest: all.length - shown.length };
}

/** A design's values by section. @param {number} i @param {string[]} titles @param {number} most */
export function describe(i, titles, most) {
  const entry = (/** @type {Measure} */ m) =>
    html(
      "div",
      { style: `--share:${100 * share(m, i)}%` },
      html("dt", {}, m.label),
      html("dd", {}, cell(m, i)),
    );
  const [objectives, variables = [], ...others] = titles.map((title) => {
    const { shown, rest } = largest(title, i, most);
    const more = rest ? [html("small", {}, `and ${count(rest)} more, none larger`)] : [];
    const list = html("dl", {}, ...shown.map(entry));
    return shown.length + rest ? [html("h3", {}, title), list, ...more] : [];
  });
  const texts = data.categories.filter((c) => c.values[i])
    .flatMap((c) => [html("h3", {}, c.label), html("p", {}, c.values[i])]);
  const heading = html("h2", {}, `Design ${i + 1}`);
  return [heading, badges(i), ...objectives, ...texts, ...variables, ...others.flat()];
}

/** @param {number | undefined} i @param {PointerEvent} event */
export function hover(i, event) {
  const tooltip = byId("tooltip");
  tooltip.hidden = i === undefined || event.pointerType === "touch";
  if (i === undefined) return;
  if (i !== state.current) state.current = i, highlight();
  tooltip.replaceChildren(...describe(i, sections.slice(0, 2), 10));
  const beside = (
    /** @type {number} */ at,
    /** @type {number} */ size,
    /** @type {number} */ room,
  ) => `${Math.max(0, at + 16 + size < room ? at + 16 : at - 16 - size)}px`;
  tooltip.style.left = beside(event.clientX, tooltip.offsetWidth, innerWidth);
  tooltip.style.top = beside(event.clientY, tooltip.offsetHeight, innerHeight);
}

/** @param {number} i */
export function toggleCompared(i) {
  if (!state.compared.delete(i)) state.compared.add(i);
  for (const box of byId("table").querySelectorAll("input")) {
    box.checked = state.compared.has(Number(box.value));
  }
  renderComparison();
  highlight();
}

export function renderComparison() {
  const rows = [...state.compared];
  byId("comparison").hidden = rows.length === 0;
  const row = (/** @type {Column} */ column) => {
    const best = "sign" in column && column.sign && rows.length > 1
      ? extentOver(column, rows)[column.sign > 0 ? 0 : 1]
      : NaN;
    const cells = rows.map((i) =>
      html("td", { className: column.values[i] === best ? "best" : "" }, cell(column, i))
    );
    return html("tr", {}, html("th", { scope: "row" }, column.label), ...cells);
  };
  const heads = rows.map((i) => html("th", { scope: "col" }, `Design ${i + 1}`, badges(i)));
  const known = [...listed, ...data.categories].filter((column) =>
    rows.some((i) => cell(column, i))
  );
  byId("compared").replaceChildren(
    html("thead", {}, html("tr", {}, html("td", {}), ...heads)),
    html("tbody", {}, ...known.map(row)),
  );
}

/** @type {Column[]} */
const tableColumns = [
  markColumn,
  ...listed.filter((m) => m.sign),
  ...categories,
  ...listed.filter((m) => !m.sign),
];
export const headings = [numbers, ...tableColumns].map((column) => {
  const onclick = () => {
    state.descending = state.sortedBy === column && !state.descending;
    [state.sortedBy, state.page] = [column, 0];
    renderTable();
  };
  const className = "sign" in column && column !== numbers ? "" : "text";
  return {
    column,
    th: html(
      "th",
      { scope: "col", className },
      html("button", { type: "button", onclick }, column.label),
    ),
  };
});

/** The kept designs in the table's order. Empty cells go last, whichever way it runs. */
export function sorted() {
  const { values } = state.sortedBy;
  const empty = (/** @type {number} */ i) => Number(values[i] === null || values[i] === "");
  return [...state.kept].sort((i, j) => {
    const [a, b] = [values[i] ?? 0, values[j] ?? 0];
    return empty(i) - empty(j) || (a < b ? -1 : a > b ? 1 : 0) * (state.descending ? -1 : 1);
  });
}

export function renderTable() {
  const total = state.kept.length;
  const last = Math.max(0, Math.ceil(total / PAGE_ROWS) - 1);
  state.page = Math.max(0, Math.min(state.page, last));
  const first = state.page * PAGE_ROWS;
  const rows = sorted().slice(first, first + PAGE_ROWS).map((i) => {
    const show = () => (state.current = i, highlight());
    const box = {
      type: "checkbox",
      value: i,
      checked: state.compared.has(i),
      ariaLabel: `Compare design ${i + 1}`,
    };
    const check = html("input", { ...box, onfocus: show, onchange: () => toggleCompared(i) });
    const cells = tableColumns.map((c) =>
      html("td", { className: "sign" in c ? "" : "text" }, cell(c, i))
    );
    return html(
      "tr",
      { onpointerenter: show },
      html("th", { scope: "row" }, html("label", {}, check, ` ${i + 1}`)),
      ...cells,
    );
  });
  byId("table").children[1].replaceChildren(...rows);
  for (const { column, th } of headings) {
    th.ariaSort = column !== state.sortedBy ? null : state.descending ? "descending" : "ascending";
  }
  byId("rows").textContent = total
    ? `${count(first + 1)}–${count(first + rows.length)} of ${count(total)}`
    : "";
  byId("previous").toggleAttribute("disabled", state.page === 0);
  byId("next").toggleAttribute("disabled", state.page === last);
}

/** Saves designs with every column and digit, guarded as the library's own CSV files are. @param {number[]} rows */
export function download(rows) {
  const columns = [numbers, markColumn, ...categories, ...data.measures];
  const field = (/** @type {string | number | null} */ value) =>
    typeof value === "string"
      ? `"${value.replace(/^(?=[-=+@'\s＝＋－＠])/, "'").replaceAll('"', '""')}"`
      : String(value ?? "");
  const lines = [columns.map((c) => c.label), ...rows.map((i) => columns.map((c) => c.values[i]))];
  const text = lines.map((line) => `${line.map(field).join(",")}\n`).join("");
  // Excel reads UTF-8 only after a byte-order mark.
  const href = URL.createObjectURL(
    new Blob([/[^\n -~]/.test(text) ? "\ufeff" : "", text], { type: "text/csv" }),
  );
  html("a", { href, download: "designs.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
