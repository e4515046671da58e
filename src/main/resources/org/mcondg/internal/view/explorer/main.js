// Wires up the controls. Every event changes `state` and calls `update`, or only `highlight` if
// just the current or the compared designs have changed.

import { byId, html } from "./dom.js";
import {
  categories,
  coloring,
  count,
  data,
  designs,
  extent,
  format,
  fronts,
  listed,
  sections,
  state,
  SYMBOLS,
  warned,
} from "./model.js";
import { Parallel, Scatter } from "./charts.js";
import {
  describe,
  download,
  headings,
  renderComparison,
  renderTable,
  sorted,
  toggleCompared,
} from "./tables.js";
/** @import { Column } from "./model.js" */

/** @param {"x" | "y" | "color"} id @param {(Column | undefined)[]} columns */
function fillSelect(id, columns) {
  const select = /** @type {HTMLSelectElement} */ (byId(id));
  select.append(
    ...columns.map((c) => html("option", { selected: c === state[id] }, c?.label ?? "none")),
  );
  select.onchange = () => (Object.assign(state, { [id]: columns[select.selectedIndex] }), update());
}

/** @template T @param {Set<T>} set @param {T} item @param {boolean} checked @param {string} label */
function toggle(set, item, checked, label) {
  const onchange = () => (set.delete(item) || set.add(item), update());
  return html(
    "label",
    { title: label },
    html("input", { type: "checkbox", checked, onchange }),
    ` ${label}`,
  );
}

const limitFields = listed.map((m) => {
  const fields = ["at least", "at most"].map((words, k) =>
    html("input", {
      type: "number",
      step: "any",
      ariaLabel: `${m.label} ${words}`,
      placeholder: format(m, extent(m)[k]),
    })
  );
  const oninput = () => {
    const [low, high] = fields.map((field) => field.valueAsNumber);
    if (isNaN(low) && isNaN(high)) state.limits.delete(m);
    else state.limits.set(m, [isNaN(low) ? -Infinity : low, isNaN(high) ? Infinity : high]);
    update();
  };
  fields.forEach((field) => field.oninput = oninput);
  byId("limits").append(
    html("div", {}, toggle(state.axes, m, state.axes.has(m), m.label), ...fields),
  );
  return { m, fields };
});

/** Steps through the kept designs from left to right. @param {KeyboardEvent} event */
function onKey(event) {
  const order = [...state.kept].sort((i, j) => (state.x.values[i] ?? 0) - (state.x.values[j] ?? 0));
  const at = order.indexOf(state.current);
  /** @type {Record<string, number>} */
  const steps = {
    ArrowLeft: -1,
    ArrowDown: -1,
    ArrowRight: 1,
    ArrowUp: 1,
    PageDown: -10,
    PageUp: 10,
    Home: -Infinity,
    End: Infinity,
  };
  if (event.key in steps && order.length) {
    state.current = order[Math.max(0, Math.min(order.length - 1, at + steps[event.key]))];
    highlight();
  } else if ((event.key === "Enter" || event.key === " ") && at >= 0) toggleCompared(state.current);
  else if (event.key === "Escape") clearLimits();
  else return;
  event.preventDefault();
}

function clearLimits() {
  state.limits.clear();
  state.inView = designs;
  update();
}

// ---- Rendering

let pending = false;

/** Renders once in the next frame, however many events come before it. */
export function update() {
  if (!pending) requestAnimationFrame(render);
  pending = true;
}

export function render() {
  pending = false;
  const limits = [...state.limits];
  const shown = designs.filter((i) => !state.hiddenFronts.has(data.fronts.values[i]));
  const within = (/** @type {number} */ i) =>
    limits.every(([m, [low, high]]) => low <= (m.values[i] ?? NaN) && (m.values[i] ?? NaN) <= high);
  state.kept = shown.filter(within);
  if (!state.kept.includes(state.current)) state.current = state.kept[0] ?? state.current;
  const { of, legend } = coloring();
  const others = state.inView.filter((i) =>
    !within(i) && !state.hiddenFronts.has(data.fronts.values[i])
  );
  for (const chart of charts) chart.render(of, others);
  byId("legend").replaceChildren(...legend);
  const total = `${count(designs.length)} ${designs.length === 1 ? "design" : "designs"}`;
  const filtered = limits.length || state.hiddenFronts.size;
  byId("count").textContent = filtered
    ? `${count(state.kept.length)} of ${total} within the limits`
    : total;
  byId("reset").toggleAttribute("disabled", !limits.length && state.inView === designs);
  byId("zoom").toggleAttribute("disabled", !limits.length || !state.kept.length);
  byId("download").toggleAttribute("disabled", !state.kept.length);
  for (const { m, fields } of limitFields) {
    fields.forEach((field, k) => {
      const limit = state.limits.get(m)?.[k];
      if (field !== document.activeElement) {
        field.value = Number.isFinite(limit) ? String(limit) : "";
      }
    });
  }
  renderTable();
  highlight();
}

/** Redraws only what depends on the current and the compared designs. */
export function highlight() {
  for (const chart of charts) chart.highlight();
  const none = [html("p", { className: "hint" }, "No design is within the limits.")];
  byId("design").replaceChildren(
    ...state.kept.length ? describe(state.current, sections, 40) : none,
  );
  byId("pick").hidden = !state.kept.length;
  byId("pick").textContent = state.compared.has(state.current)
    ? "Remove from comparison"
    : "Add to comparison";
}

// ---- Start

document.body.classList.add("ready");
const charts = [new Scatter("scatter"), new Parallel("parallel")];
fillSelect("x", listed);
fillSelect("y", listed);
fillSelect("color", [undefined, ...categories, ...listed]);
if (fronts.length > 1) {
  const labels = fronts.map((name, k) => `${SYMBOLS[k % SYMBOLS.length][1]} ${name}`);
  byId("fronts").append(
    ...fronts.map((name, k) => toggle(state.hiddenFronts, name, true, labels[k])),
  );
}
for (const { front, text, doubtful } of data.qualities) {
  const owner = data.qualities.length > 1 ? [html("b", {}, front), " · "] : [];
  byId(doubtful ? "warnings" : "qualities").append(html("p", {}, ...owner, text));
}
byId("warnings").append(...data.notes.map((note) => html("p", {}, note)));
if (warned.length) {
  const reasons = [...new Set(warned.map((i) => data.warnings.values[i]))].slice(0, 3).join("; ");
  const share = `${count(warned.length)} of ${count(designs.length)} designs`;
  byId("warnings").append(html("p", {}, `${share} are drawn hollow, with a warning: ${reasons}.`));
}
if (listed.length < data.measures.length) {
  byId("unlisted").textContent = `Of ${
    count(data.measures.length)
  } columns, the page lists the ${listed.length} with the widest ranges. Downloads hold all.`;
}
byId("table").children[0].append(html("tr", {}, ...headings.map(({ th }) => th)));
byId("scatter").onkeydown = onKey;
byId("reset").onclick = clearLimits;
byId("zoom").onclick = () => (state.inView = state.kept, update());
byId("pick").onclick = () => toggleCompared(state.current);
byId("clear").onclick = () => [...state.compared].forEach(toggleCompared);
byId("download").onclick = () => download(sorted());
byId("download-compared").onclick = () => download([...state.compared]);
byId("previous").onclick = () => (state.page--, renderTable());
byId("next").onclick = () => (state.page++, renderTable());
renderComparison();
render();

// Inside a notebook or a site, the frame around this page takes its height.
let width = innerWidth;
const resized = () => {
  if (width !== innerWidth) width = innerWidth, update();
  if (parent !== window) parent.postMessage({ explorerHeight: document.body.offsetHeight }, "*");
};
new ResizeObserver(resized).observe(document.body);
resized();
