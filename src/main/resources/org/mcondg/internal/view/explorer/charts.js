// The scatter plot and the parallel coordinates.

import { byId, html, svg } from "./dom.js";
import {
  data,
  designs,
  evenSample,
  extentOver,
  format,
  goal,
  isWide,
  listed,
  state,
  symbol,
} from "./model.js";
import { hover, toggleCompared } from "./tables.js";
import { highlight, update } from "./main.js";
/** @import { Measure, Pair } from "./model.js" */

const MOST_LINES = 600;
const REACH = 24; // how near the pointer must be to a design, in pixels
const [INK, AXIS, RULE, FILTERED_OUT] = ["#566170", "#9aa3ae", "#e9ecf0", "#dde1e6"];

/** A column laid along a stretch of the screen. */
class Axis {
  /** @param {Measure} measure @param {Pair} pixels @param {number} padding as a share of the range */
  constructor(measure, pixels, padding) {
    const [low, high] = extentOver(measure, state.inView);
    const pad = isWide([low, high]) ? padding * (high - low) : Math.abs(low) / 10 || 1;
    this.measure = measure;
    this.pixels = pixels;
    this.min = low - pad;
    this.max = high + pad;
  }

  /** @param {number} value */
  pixel(value) {
    const [from, to] = this.pixels;
    return from + (to - from) * (value - this.min) / (this.max - this.min);
  }

  /** @param {number} pixel */
  value(pixel) {
    const [from, to] = this.pixels;
    return this.min + (this.max - this.min) * (pixel - from) / (to - from);
  }

  /** Where a design lies, or NaN if it has no value. @param {number} i */
  at(i) {
    return this.pixel(this.measure.values[i] ?? NaN);
  }

  /** The limits in pixels, in ascending order, cut to the axis. */
  limitPixels() {
    const ends = state.limits.get(this.measure) ?? [this.min, this.max];
    return ends.map((v) => this.pixel(Math.min(this.max, Math.max(this.min, v)))).sort((a, b) =>
      a - b
    );
  }

  /** Limits the column to what lies between two pixels. @param {number} a @param {number} b */
  limit(a, b) {
    // Rounding to about a pixel gives limits that read well.
    const step = 10 ** Math.floor(Math.log10(Math.abs(this.value(1) - this.value(0))));
    const ends = [a, b].map((p) =>
      Number((Math.round(this.value(p) / step) * step).toPrecision(14))
    );
    state.limits.set(this.measure, [Math.min(...ends), Math.max(...ends)]);
  }
}

/** What both charts share: an ECharts canvas, an overlay, and hovering, clicking and dragging. */
class Chart {
  /** @type {Axis[]} */
  axes = [];

  /** @param {string} id */
  constructor(id) {
    this.box = byId(id);
    this.overlay = this.box.children[1];
    this.layer = this.overlay.appendChild(svg("g", {}));
    this.echart = Reflect.get(globalThis, "echarts").init(this.box.children[0]);
    /** @type {Pair | undefined} */
    let start;
    let dragged = false;
    this.box.onpointerdown = (event) => {
      [start, dragged] = [event.button === 0 ? this.locate(event) : undefined, false];
      this.box.setPointerCapture(event.pointerId);
    };
    this.box.onpointermove = (event) => {
      const at = this.locate(event);
      if (!start) return hover(this.nearest(at), event);
      dragged ||= Math.hypot(at[0] - start[0], at[1] - start[1]) > 5;
      if (dragged) this.drag(start, at), hover(undefined, event), update();
    };
    this.box.onpointerup = (event) => {
      if (start && !dragged) this.click(start, event.pointerType === "touch");
      start = undefined;
    };
    this.box.onpointercancel = () => (start = undefined);
    this.box.onpointerleave = (event) => hover(undefined, event);
  }

  /** @param {PointerEvent} event @returns {Pair} */
  locate(event) {
    const { left, top } = this.box.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** The kept design nearest to a point, if one is within reach. @param {Pair} at */
  nearest(at) {
    let [best, least] = [-1, REACH];
    for (const i of state.kept) {
      const distance = this.distance(i, at);
      if (distance < least) [best, least] = [i, distance];
    }
    return best < 0 ? undefined : best;
  }

  /** A finger cannot hover, so a tap only shows the design. @param {Pair} at @param {boolean} tap */
  click(at, tap) {
    const i = this.nearest(at);
    if (i === undefined) return;
    state.current = i;
    if (tap) highlight();
    else toggleCompared(i);
  }

  /** @param {object} option */
  draw(option) {
    const { clientWidth: width, clientHeight: height } = this.box;
    if (width !== this.echart.getWidth() || height !== this.echart.getHeight()) {
      this.echart.resize();
    }
    const textStyle = { fontFamily: getComputedStyle(this.box).fontFamily };
    this.echart.setOption({ animation: false, textStyle, ...option }, { notMerge: true });
  }

  /** @abstract @param {number} _design @param {Pair} _at */
  distance(_design, _at) {
    return Infinity;
  }

  /** @abstract @param {Pair} _from @param {Pair} _to */
  drag(_from, _to) {}
}

export class Scatter extends Chart {
  /** @param {(i: number) => string} color @param {number[]} others the designs outside the limits */
  render(color, others) {
    const { clientWidth: width, clientHeight: height } = this.box;
    const grid = { left: 72, right: 14, top: 16, bottom: 46 };
    const x = new Axis(state.x, [grid.left, width - grid.right], 0.05);
    const y = new Axis(state.y, [height - grid.bottom, grid.top], 0.06);
    this.axes = [x, y];
    // One series for each colour and symbol lets ECharts use its fast mode for many points.
    /** @type {Map<string, number[]>} */
    const groups = new Map([[`${FILTERED_OUT}|circle`, [...others]]]);
    for (const i of state.kept) {
      const key = `${color(i)}|${symbol(i)}`;
      if (!groups.get(key)?.push(i)) groups.set(key, [i]);
    }
    const series = [...groups].filter(([, rows]) => rows.length).map(([key, rows]) => ({
      type: "scatter",
      data: rows.map((i) => [state.x.values[i], state.y.values[i]]),
      itemStyle: { color: key.split("|")[0], opacity: 0.9 },
      symbol: key.split("|")[1],
      symbolSize: designs.length > 2000 ? 4 : designs.length > 300 ? 6 : 8,
      large: designs.length > 1000 && !key.includes("empty"), // The fast mode fills every symbol.
      largeThreshold: 0,
      progressive: 0,
      silent: true,
    }));
    const named = (/** @type {Axis} */ axis, /** @type {number} */ nameGap) => ({
      min: axis.min,
      max: axis.max,
      splitNumber: axis === y ? 5 : Math.max(3, Math.floor(width / 110)),
      axisLabel: {
        color: INK,
        fontSize: 11,
        formatter: format.bind(null, axis.measure),
        showMinLabel: false,
        showMaxLabel: false,
      },
      axisLine: { show: true, onZero: false, lineStyle: { color: AXIS } },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: RULE } },
      name: [axis.measure.label, goal(axis.measure)].filter(Boolean).join(" · "),
      nameTruncate: { maxWidth: Math.abs(axis.pixels[1] - axis.pixels[0]) },
      nameTextStyle: { color: "#1c2430", fontSize: 12.5 },
      nameLocation: "middle",
      nameGap,
    });
    this.draw({ grid, xAxis: named(x, 28), yAxis: named(y, 56), series });
  }

  highlight() {
    const [x, y] = this.axes;
    const inside = (/** @type {number} */ i) =>
      this.axes.every((a) =>
        Math.abs((a.measure.values[i] ?? NaN) - (a.min + a.max) / 2) <= (a.max - a.min) / 2
      );
    const ring = (/** @type {number} */ i, /** @type {string} */ kind) =>
      svg("circle", { class: kind, cx: x.at(i), cy: y.at(i), r: kind === "marked" ? 6.5 : 8 });
    const marked = state.kept.filter((i) => data.marks[i].length);
    const compared = [...state.compared];
    const [[left, right], [top, bottom]] = this.axes.map((axis) => axis.limitPixels());
    const limited = state.limits.has(state.x) || state.limits.has(state.y);
    this.layer.replaceChildren(
      ...limited
        ? [
          svg("rect", {
            class: "limit",
            x: left,
            y: top,
            width: right - left,
            height: bottom - top,
          }),
        ]
        : [],
      ...marked.filter(inside).map((i) => ring(i, "marked")),
      ...compared.filter(inside).map((i) => ring(i, "compared")),
      ...[state.current].filter((i) => state.kept.length && inside(i)).map((i) =>
        ring(i, "current")
      ),
    );
    this.label([...new Set([...compared, ...marked])].filter(inside));
  }

  /** Names each design at the nearby place that covers the fewest others. @param {number[]} rows */
  label(rows) {
    const [x, y] = this.axes;
    const points = [...evenSample(state.kept, 300), ...rows].map((i) => [x.at(i), y.at(i)]);
    /** @type {number[][]} */
    const taken = [];
    for (const i of rows) {
      const name = [...state.compared.has(i) ? [`#${i + 1}`] : [], ...data.marks[i]].join(", ");
      const text = name.length > 34 ? `${name.slice(0, 33)}…` : name;
      const width = 6.3 * text.length;
      const cost = (/** @type {number[]} */ [u, v]) =>
        u < x.pixels[0] || u + width > this.box.clientWidth || v < 10 || v > y.pixels[0] - 2 ||
          taken.some(([a, b, w]) => Math.abs(b - v) < 13 && u < a + w && a < u + width)
          ? Infinity
          : points.filter(([a, b]) => a > u - 4 && a < u + width + 4 && b > v - 13 && b < v + 5)
            .length;
      const spots = [-9, 18, 4, -20, 29].flatMap((dy) =>
        [10, -10 - width].map((dx) => [x.at(i) + dx, y.at(i) + dy, width])
      );
      const spot = spots.reduce((best, other) => cost(other) < cost(best) ? other : best);
      if (cost(spot) === Infinity) continue;
      taken.push(spot);
      const before = spot[0] < x.at(i);
      const place = {
        x: spot[0] + (before ? width : 0),
        y: spot[1],
        "text-anchor": before ? "end" : "start",
      };
      this.layer.append(svg("text", place, text));
    }
  }

  /** @override @param {number} i @param {Pair} at */
  distance(i, at) {
    return Math.hypot(this.axes[0].at(i) - at[0], this.axes[1].at(i) - at[1]);
  }

  /** @override @param {Pair} from @param {Pair} to */
  drag(from, to) {
    this.axes.forEach((axis, k) => axis.limit(from[k], to[k]));
  }
}

export class Parallel extends Chart {
  spacing = 1;
  grips = this.overlay.appendChild(svg("g", {}));

  /** @param {(i: number) => string} color @param {number[]} others the designs outside the limits */
  render(color, others) {
    const shown = listed.filter((m) => state.axes.has(m));
    this.box.style.minWidth = `${62 * shown.length}px`;
    const { clientWidth: width, clientHeight: height } = this.box;
    const [top, bottom] = [54, 20];
    this.spacing = width / shown.length;
    this.axes = shown.map((m) => new Axis(m, [height - bottom, top], 0));
    const opacity = Math.max(0.25, Math.min(0.9, 7 / Math.sqrt(state.kept.length)));
    const lines = (
      /** @type {number[]} */ rows,
      /** @type {number} */ most,
      /** @type {typeof color} */ of,
    ) =>
      evenSample(rows, most).map((i) => ({
        value: shown.map((m) => m.values[i]),
        lineStyle: { color: of(i) },
      }));
    const all = [
      ...lines(others, MOST_LINES / 3, () => FILTERED_OUT),
      ...lines(state.kept, MOST_LINES, color),
    ];
    this.draw({
      parallel: { left: this.spacing / 2, right: this.spacing / 2, top, bottom },
      parallelAxis: this.axes.map(({ min, max }, dim) => ({
        dim,
        min,
        max,
        axisLine: { lineStyle: { color: AXIS } },
        axisLabel: { formatter: () => "" }, // ECharts ignores `show` on a parallel axis.
        axisTick: { show: false },
      })),
      series: {
        type: "parallel",
        data: all,
        lineStyle: { width: 1.2, opacity },
        progressive: 0,
        silent: true,
      },
    });
    byId("axis-names").replaceChildren(
      ...shown.map((m) =>
        html(
          "div",
          { title: m.label, className: m.sign ? "objective" : "" },
          html("span", {}, m.label),
          html("small", {}, goal(m)),
        )
      ),
    );
    if (this.grips.childElementCount !== shown.length) { // Replacing one in mid-drag would end a touch.
      this.grips.replaceChildren(
        ...shown.map((_, k) =>
          svg("rect", {
            class: "grip",
            x: `${100 * (k + 0.5) / shown.length}%`,
            y: top - 8,
            width: 24,
            height: height - top,
            transform: "translate(-12)",
          })
        ),
      );
    }
    byId("parallel-help").textContent =
      "Drag along an axis to limit it, and click it to clear the limit." +
      (state.kept.length > MOST_LINES ? " An even sample of the lines is drawn." : "");
  }

  /** @param {number} k */
  xOf(k) {
    return (k + 0.5) * this.spacing;
  }

  highlight() {
    const line = (/** @type {number} */ i, /** @type {string} */ kind) => {
      const points = this.axes.map((axis, k) => [this.xOf(k), axis.at(i)]).filter(([, y]) =>
        !isNaN(y)
      );
      return ["halo", kind].map((name) =>
        svg("polyline", { class: name, points: points.join(" ") })
      );
    };
    // Each axis shows its range at its ends, and any limits at the ends of a box.
    const limits = this.axes.flatMap((axis, k) => {
      const x = this.xOf(k);
      const text = (
        /** @type {number} */ value,
        /** @type {number} */ dy,
        /** @type {string} */ kind,
      ) => svg("text", { class: kind, x, y: axis.pixel(value) + dy }, format(axis.measure, value));
      const [low, high] = state.limits.get(axis.measure) ?? [axis.min, axis.max];
      const [top, bottom] = axis.limitPixels();
      const box = svg("rect", {
        class: "limit",
        x: x - 8,
        y: top,
        width: 16,
        height: bottom - top,
        rx: 3,
      });
      return [
        text(axis.min, 15, "end"),
        text(axis.max, -7, "end"),
        ...state.limits.has(axis.measure) ? [box] : [],
        ...low > axis.min && low < axis.max && axis.pixel(low) < axis.pixels[0] - 12
          ? [text(low, 13, "end set")]
          : [],
        ...high < axis.max && high > axis.min && axis.pixel(high) > axis.pixels[1] + 12
          ? [text(high, -5, "end set")]
          : [],
      ];
    });
    const compared = [...state.compared].flatMap((i) => line(i, "compared"));
    this.layer.replaceChildren(
      ...compared,
      ...state.kept.length ? line(state.current, "current") : [],
      ...limits,
    );
  }

  /** @override @param {number} i @param {Pair} at */
  distance(i, at) {
    const place = Math.max(0, Math.min(this.axes.length - 1, at[0] / this.spacing - 0.5));
    const [before, after] = [
      this.axes[Math.floor(place)]?.at(i),
      this.axes[Math.ceil(place)]?.at(i),
    ];
    return 2 * Math.abs(before + (after - before) * (place % 1) - at[1]);
  }

  /** @override @param {Pair} from @param {Pair} to */
  drag(from, to) {
    this.axes[Math.floor(from[0] / this.spacing)]?.limit(from[1], to[1]);
  }

  /** @override @param {Pair} at @param {boolean} tap */
  click(at, tap) {
    const k = Math.floor(at[0] / this.spacing);
    if (Math.abs(at[0] - this.xOf(k)) <= 12 && state.limits.delete(this.axes[k]?.measure)) update();
    else super.click(at, tap);
  }
}
