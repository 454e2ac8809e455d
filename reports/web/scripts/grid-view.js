// Draws a grid. Only the rows in sight exist, so a design of any size scrolls alike.
import { arrange, element, fill } from "./dom.js";

export const ROW = 26;
const NUMBERS = 40;
const SPARE_ROWS = 8;

// A `table` has `columns`, a `count` of rows and `cell(row, column)`. Its first column and its `isPinned` ones stay in sight.
export class GridView {
  table = { columns: [], count: 0 };
  // The rows that are drawn, by how they look. One that looks the same is not made again.
  #lines = new Map();

  constructor(host) {
    this.host = host;
    this.head = element("div.grid-head", { role: "row" });
    this.body = element("div.grid-body", { role: "rowgroup" });
    this.canvas = element("div.grid-canvas", {}, this.head, this.body);
    Object.assign(host, { role: "grid", ariaMultiSelectable: true }).append(this.canvas);
  }

  setTable(table) {
    const isSameForm = JSON.stringify(table.columns) === JSON.stringify(this.table.columns);
    this.table = table;
    this.body.style.height = `${table.count * ROW}px`;
    this.host.ariaRowCount = table.count + 1;
    if (isSameForm) return;
    this.#lines.clear();
    const widths = table.columns.map((column) => column.width);
    const sum = (some) => some.reduce((total, width) => total + width, 0);
    this.lefts = widths.map((_, index) => NUMBERS + sum(widths.slice(0, index)));
    this.rights = widths.map((_, index) => sum(widths.slice(index + 1)));
    this.pinnedWidth = sum(table.columns.filter((column) => column.isPinned).map((column) => column.width));
    this.canvas.style.setProperty("--columns", [NUMBERS, ...widths].map((width) => `${width}px`).join(" "));
    const heading = (column, index) =>
      this.placed(
        element(
          `div.${column.tone ?? ""}`,
          { role: "columnheader", title: column.help ?? "" },
          element("span", {}, column.name, column.required && element("i", {}, "*")),
          column.unit && element("small", {}, column.unit),
        ),
        -1,
        index,
      );
    fill(this.head, this.placed(element("div"), -1, -1), table.columns.map(heading));
  }

  placed(cell, row, column) {
    Object.assign(cell.dataset, { row, column });
    const isPinned = this.table.columns[column]?.isPinned;
    if (column <= 0) cell.style.left = `${column < 0 ? 0 : NUMBERS}px`;
    if (isPinned) cell.style.right = `${this.rights[column]}px`;
    cell.classList.toggle("pinned", column <= 0 || Boolean(isPinned));
    return cell;
  }

  draw({ top, bottom, left, right }, active) {
    const { host, table } = this;
    const first = Math.max(0, Math.floor(host.scrollTop / ROW) - SPARE_ROWS);
    const last = Math.min(table.count, Math.ceil((host.scrollTop + host.clientHeight) / ROW) + SPARE_ROWS);
    const old = this.#lines;
    this.#lines = new Map();
    for (let row = first; row < last; row += 1) {
      const isIn = row >= top && row <= bottom;
      const cells = table.columns.map((_, column) => {
        const { text, tones = [], right: figure } = table.cell(row, column);
        const isActive = row === active.row && column === active.column;
        return {
          text,
          figure,
          tones: [...tones, isActive ? "active" : ""],
          isSelected: isIn && column >= left && column <= right,
        };
      });
      const tones = [isIn ? "lit" : "", table.status?.(row) ?? ""];
      const looks = JSON.stringify([row, tones, cells]);
      this.#lines.set(looks, old.get(looks) ?? this.#line(row, tones, cells));
    }
    arrange(this.body, [...this.#lines.values()]);
    for (const [index, each] of [...this.head.children].entries()) {
      each.classList.toggle("lit", index > left && index <= right + 1);
    }
  }

  #line(row, numberTones, cells) {
    const cell = ({ text, figure, tones, isSelected }, column) => {
      const made = element(["div", ...tones].join("."), { role: "gridcell", ariaSelected: isSelected });
      fill(made, element("span", {}, text), figure && element("b", {}, `→ ${figure}`));
      return this.placed(made, row, column);
    };
    const number = element(["div", ...numberTones].join("."), { role: "rowheader" }, String(row + 1));
    const line = element(
      "div.grid-row",
      { role: "row", ariaRowIndex: row + 2 },
      this.placed(number, row, -1),
      cells.map(cell),
    );
    line.style.top = `${row * ROW}px`;
    return line;
  }

  // A cell's box on the canvas, where it is now drawn.
  boxOf({ row, column }) {
    const { host, table } = this;
    const { width = 0, isPinned } = table.columns[column] ?? {};
    let left = this.lefts[column] ?? 0;
    if (column === 0) left += host.scrollLeft;
    if (isPinned) left = Math.min(left, host.scrollLeft + host.clientWidth - this.rights[column] - width);
    return { left, top: this.head.offsetHeight + row * ROW, width };
  }

  reveal({ row, column }) {
    const { host, table } = this;
    const within = (now, least, most) => Math.min(Math.max(now, least), most);
    host.scrollTop = within(host.scrollTop, this.head.offsetHeight + (row + 1) * ROW - host.clientHeight, row * ROW);
    const { width, isPinned } = table.columns[column] ?? {};
    if (column === 0) host.scrollLeft = 0;
    else if (!isPinned) {
      const left = this.lefts[column];
      host.scrollLeft = within(
        host.scrollLeft,
        left + width + this.pinnedWidth - host.clientWidth,
        left - this.lefts[1],
      );
    }
  }
}
