// A table of any size with fixed headings. Only the cells in view exist as elements.
/** @import {Child} from "./dom.js" */
import { h, oncePerFrame } from "./dom.js";

const ROW_HEIGHT = 24;
const HEADING_HEIGHT = 36;
const OVERSCAN = 3;

/** @typedef {{content: Child | Child[], className?: string, title?: string}} Cell */

/**
 * @typedef {object} Cells
 * @property {number} rows
 * @property {number} columns
 * @property {number} headingWidth
 * @property {number} columnWidth
 * @property {number} [rowHeight]
 * @property {number} [headingHeight]
 * @property {Child | Child[]} corner
 * @property {(row: number) => Cell} rowHeading
 * @property {(column: number) => Cell} columnHeading
 * @property {(row: number, column: number) => Cell} cell
 * @property {(row: number, column: number) => void} [choose] a click, or Enter
 * @property {() => void} [drawn] told whenever the cells in view were made anew
 */

/** @type {<E extends HTMLElement>(element: E, side: "width" | "height", pixels: number) => E} */
function sized(element, side, pixels) {
  element.style[side] = `${pixels}px`;
  return element;
}

/** @type {(tag: "th" | "td", cell: Cell, attributes: Record<string, unknown>) => HTMLElement} */
const cellElement = (tag, { content, className, title }, attributes) =>
  h(tag, { class: className, title, ...attributes }, content);

/** @type {(cells: Cells, rows: number[], columns: number[], padded: boolean) => HTMLElement} */
function tableOf(cells, rows, columns, padded) {
  const { headingWidth, columnWidth, rowHeight = ROW_HEIGHT, headingHeight = HEADING_HEIGHT } = cells;
  const [rowsBefore, columnsBefore] = padded ? [rows[0] ?? 0, columns[0] ?? 0] : [0, 0];
  const columnsAfter = padded ? cells.columns - columnsBefore - columns.length : 0;
  const spacer = () => h("td", { class: "spacer", "aria-hidden": "true" });
  const gap = (/** @type {number} */ count) => sized(h("tr", { "aria-hidden": "true" }), "height", count * rowHeight);
  const widths = [
    headingWidth,
    columnsBefore * columnWidth,
    ...columns.map(() => columnWidth),
    columnsAfter * columnWidth,
  ];
  const headings = columns.map((column) => cellElement("th", cells.columnHeading(column), { scope: "col" }));
  const line = (/** @type {number} */ row) =>
    h(
      "tr",
      {},
      cellElement("th", cells.rowHeading(row), { scope: "row" }),
      spacer(),
      columns.map((column) => cellElement("td", cells.cell(row, column), { "data-cell": `${row},${column}` })),
      spacer(),
    );
  const table = h(
    "table",
    { class: "cells" },
    h(
      "colgroup",
      {},
      widths.map((width) => sized(h("col"), "width", width)),
    ),
    h(
      "thead",
      {},
      sized(h("tr", {}, h("th", {}, cells.corner), spacer(), headings, spacer()), "height", headingHeight),
    ),
    h(
      "tbody",
      {},
      gap(rowsBefore),
      rows.map((row) => sized(line(row), "height", rowHeight)),
      gap(padded ? cells.rows - rowsBefore - rows.length : 0),
    ),
  );
  return sized(table, "width", d3.sum(widths));
}

export class Grid {
  /** @type {Cells | null} */
  cells = null;
  active = [0, 0];

  /** @param {string} id */
  constructor(id) {
    this.element = h("div", { id, class: "grid", tabindex: 0, role: "group" });
    const redraw = oncePerFrame(() => this.draw());
    this.element.addEventListener("scroll", redraw);
    this.element.addEventListener("click", (event) => this.click(event));
    this.element.addEventListener("keydown", (event) => this.press(event));
    new ResizeObserver(redraw).observe(this.element);
  }

  /**
   * @param {Cells | null} cells
   * @param {string} name
   */
  show(cells, name) {
    this.cells = cells;
    this.active = [
      Math.min(this.active[0], (cells?.rows || 1) - 1),
      Math.min(this.active[1], (cells?.columns || 1) - 1),
    ];
    this.element.setAttribute("aria-label", name);
    this.draw();
  }

  draw() {
    const { cells, element } = this;
    if (!cells) {
      element.replaceChildren();
      return;
    }
    const inView = (
      /** @type {number} */ offset,
      /** @type {number} */ extent,
      /** @type {number} */ size,
      /** @type {number} */ count,
    ) =>
      d3.range(
        Math.max(Math.min(Math.floor(offset / size), count) - OVERSCAN, 0),
        Math.min(Math.ceil((offset + extent) / size) + OVERSCAN, count),
      );
    const rows = inView(element.scrollTop, element.clientHeight, cells.rowHeight ?? ROW_HEIGHT, cells.rows);
    const columns = inView(element.scrollLeft, element.clientWidth, cells.columnWidth, cells.columns);
    element.replaceChildren(tableOf(cells, rows, columns, true));
    element.querySelector(`[data-cell="${this.active}"]`)?.classList.add("active");
    cells.drawn?.();
  }

  /** @param {MouseEvent} event */
  click({ target }) {
    const place = target instanceof Element && target.closest("[data-cell]")?.getAttribute("data-cell");
    if (place) {
      this.active = place.split(",").map(Number);
      this.draw();
      this.cells?.choose?.(this.active[0], this.active[1]);
    }
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (step) {
      event.preventDefault();
      this.moveTo(this.active[0] + step[0], this.active[1] + step[1]);
    } else if (event.key === "Enter") {
      event.preventDefault();
      this.cells?.choose?.(this.active[0], this.active[1]);
    }
  }

  /**
   * Makes a cell the active one, and scrolls it into view.
   *
   * @param {number} row
   * @param {number} column
   */
  moveTo(row, column) {
    const { cells, element } = this;
    if (!cells || row < 0 || row >= cells.rows || column < 0 || column >= cells.columns) {
      return;
    }
    this.active = [row, column];
    const { rowHeight = ROW_HEIGHT, headingHeight = HEADING_HEIGHT } = cells;
    const [top, left] = [row * rowHeight, column * cells.columnWidth];
    const [height, width] = [element.clientHeight - headingHeight, element.clientWidth - cells.headingWidth];
    element.scrollTop = Math.min(Math.max(element.scrollTop, top + rowHeight - height), top);
    element.scrollLeft = Math.min(Math.max(element.scrollLeft, left + cells.columnWidth - width), left);
    this.draw();
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  centreOn(row, column) {
    const { cells, element } = this;
    element.scrollTop = row * (cells?.rowHeight ?? ROW_HEIGHT) - element.clientHeight / 2;
    element.scrollLeft = column * (cells?.columnWidth ?? 0) - element.clientWidth / 2;
    this.moveTo(row, column);
  }

  /** @param {number} width of the paper; all cells come in as many tables as that takes */
  onPaper(width) {
    const { cells } = this;
    if (!cells) {
      return [];
    }
    const across = Math.floor((width - cells.headingWidth) / cells.columnWidth);
    return d3
      .range(0, cells.columns, across)
      .map((first) =>
        tableOf(cells, d3.range(cells.rows), d3.range(first, Math.min(first + across, cells.columns)), false),
      );
  }
}
