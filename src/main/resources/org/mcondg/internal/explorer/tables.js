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
  widest,
} from "./model.js";
import { highlight } from "./main.js";
/** @import { Column } from "./model.js" */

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

/** A design's values by section, at most so many in each. @param {number} i @param {string[]} shown @param {number} most */
export function describe(i, shown, most) {
  const lists = shown.flatMap((section) => {
    const all = listed.filter((m) => m.section === section && m.values[i] !== null);
    const rows = widest(all, most).map((m) =>
      html(
        "div",
        { style: `--share:${100 * share(m, i)}%` },
        html("dt", {}, m.label),
        html("dd", {}, cell(m, i)),
      )
    );
    const more = rows.length < all.length ? [html("small", {}, "and more")] : [];
    return rows.length ? [html("h3", {}, section), html("dl", {}, ...rows), ...more] : [];
  });
  const texts = data.categories.filter((c) => c.values[i]).flatMap((
    c,
  ) => [html("h3", {}, c.label), html("p", {}, c.values[i])]);
  return [
    html("h2", {}, `Design ${i + 1}`),
    badges(i),
    ...lists.slice(0, 2),
    ...texts,
    ...lists.slice(2),
  ];
}

/** @param {number | undefined} i @param {PointerEvent} event */
export function hover(i, event) {
  const tooltip = byId("tooltip");
  tooltip.hidden = i === undefined || event.pointerType === "touch";
  if (i === undefined) return;
  if (i !== state.current) state.current = i, highlight();
  tooltip.replaceChildren(...describe(i, sections.slice(0, 2), 6));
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
const tableColumns = [markColumn, ...categories, ...listed];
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
