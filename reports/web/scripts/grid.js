// A grid that answers to Excel's keys and mouse. It knows nothing of piping, and tells its `owner` of each change:
// write(cells), insertRows(at, count), deleteRows(at, count), undo(), redo(), moved() and menu(event).
import { blockOf, textOf } from "./clipboard.js";
import { today } from "./dom.js";
import { CellEditor } from "./grid-editor.js";
import { GridView, ROW } from "./grid-view.js";

const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const span = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

export class Grid {
  active = { row: 0, column: 0 };
  // The far corner of the selection.
  corner = this.active;
  // Enter returns to the column where a run of Tabs began.
  #tabbedFrom = null;
  #isLeaving = false;

  constructor(host, owner) {
    this.owner = owner;
    this.view = new GridView(host);
    this.editor = new CellEditor(this.view.canvas, (text) => this.#fill(() => text));
    const { input } = this.editor;
    input.addEventListener("keydown", (event) => this.#key(event));
    for (const name of ["compositionstart", "input"]) input.addEventListener(name, () => this.#typed());
    for (const name of ["copy", "cut", "paste"]) input.addEventListener(name, (event) => this.#clipboard(event));
    input.addEventListener("blur", () => {
      // Turning to another window, to look at the drawings, leaves the typing as it is.
      if (document.hasFocus()) this.commit();
      this.editor.closeList();
    });
    host.addEventListener("mousedown", (event) => this.#press(event));
    host.addEventListener("contextmenu", (event) => this.editor.mode || owner.menu(event));
    host.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(host);
  }

  get table() {
    return this.view.table;
  }

  get range() {
    const { active, corner } = this;
    const [top, bottom] = [Math.min(active.row, corner.row), Math.max(active.row, corner.row)];
    return { top, bottom, left: Math.min(active.column, corner.column), right: Math.max(active.column, corner.column) };
  }

  get cell() {
    return this.table.cell(this.active.row, this.active.column);
  }

  setTable(table) {
    // Rows and columns may come and go with the kind of system. The selection stays with its own.
    const old = this.table;
    const kept = (keys, olds, index) => (keys?.includes(olds?.[index]) ? keys.indexOf(olds[index]) : index);
    const keysOf = ({ columns }) => columns.map(({ path }) => path);
    this.view.setTable(table);
    [this.active, this.corner] = [this.active, this.corner].map(({ row, column }) =>
      this.#inside({ row: kept(table.rowKeys, old.rowKeys, row), column: kept(keysOf(table), keysOf(old), column) }),
    );
    this.draw();
  }

  draw() {
    if (!this.table.count) return;
    this.view.draw(this.range, this.active);
    const { name, text, choices } = this.cell;
    this.editor.place(this.view.boxOf(this.active), `${name} ${text}`, choices?.length);
    this.owner.moved();
  }

  focus() {
    this.editor.input.focus({ preventScroll: true });
  }

  select(active, corner = active, shown = corner) {
    this.commit();
    [this.active, this.corner] = [this.#inside(active), this.#inside(corner)];
    this.#tabbedFrom = null;
    if (shown) this.view.reveal(this.#inside(shown));
    this.draw();
  }

  commit() {
    if (!this.editor.mode) return;
    this.owner.write([{ ...this.active, text: this.editor.end() }]);
    this.draw();
  }

  insertRows() {
    const { top, bottom } = this.range;
    this.owner.insertRows(top, bottom - top + 1);
  }

  deleteRows() {
    const { top, bottom } = this.range;
    this.owner.deleteRows(top, bottom - top + 1);
  }

  #inside({ row, column }) {
    const within = (index, count) => Math.max(0, Math.min(index, count - 1));
    return { row: within(row, this.table.count), column: within(column, this.table.columns.length) };
  }

  #fill(textAt, { top, bottom, left, right } = this.range) {
    const cells = span(top, bottom).flatMap((row) => span(left, right).map((column) => ({ row, column })));
    this.owner.write(cells.map((cell) => ({ ...cell, text: textAt(cell) })));
  }

  #typed() {
    if (this.editor.mode) return;
    if (this.cell.isFixed) this.editor.end();
    else {
      this.view.reveal(this.active);
      this.editor.begin("enter");
    }
  }

  #edit(mode, text) {
    if (!this.cell.isFixed) this.editor.begin(mode, text);
  }

  #key(event) {
    // These keys are the input method's: Enter settles a word, and arrows choose among candidates.
    if (event.isComposing || event.keyCode === 229) return;
    const wasLeaving = this.#isLeaving;
    if (event.key !== "Shift") this.#isLeaving = event.key === "Escape" && !this.editor.mode;
    if (wasLeaving && event.key === "Tab") return;
    const { editor } = this;
    const isTaken =
      (editor.isListing && editor.listKey(event)) || (editor.mode ? this.#editingKey(event) : this.#readyKey(event));
    if (isTaken) event.preventDefault();
  }

  #editingKey(event) {
    const { key, altKey } = event;
    const { editor } = this;
    if (key === "Escape") {
      editor.end();
      this.draw();
    } else if (key === "F2") editor.mode = editor.mode === "edit" ? "enter" : "edit";
    else if (key === "Enter" && altKey)
      editor.input.setRangeText("\n", editor.input.selectionStart, editor.input.selectionEnd, "end");
    else if (key === "Enter" && (event.ctrlKey || event.metaKey)) {
      const text = editor.end();
      this.#fill(() => text);
    } else if (key === "Enter" || key === "Tab" || (key in ARROWS && editor.mode === "enter")) {
      this.commit();
      return this.#readyKey(event);
    } else return false;
    return true;
  }

  #readyKey(event) {
    const { key, shiftKey, altKey } = event;
    const isControl = event.ctrlKey || event.metaKey;
    const { active, cell } = this;
    const command = isControl && !altKey && this.#command(key.toLowerCase(), shiftKey);
    const target = !altKey && this.#target(key, shiftKey ? this.corner : active, isControl);
    if (command) command();
    else if (target) this.select(shiftKey ? active : target, target);
    else if (key === "ArrowDown" && cell.choices?.length) this.editor.openList(cell.choices, cell.text);
    else if (key === "Tab" || key === "Enter") this.#advance(key, shiftKey ? -1 : 1);
    else if (key === "F2") this.#edit("edit", cell.text);
    else if (key === "Backspace") this.#edit("enter", "");
    else if (key === "Delete") this.#fill(() => "");
    else if (key === " " && shiftKey) this.#selectRows(active.row, this.corner.row);
    else return false;
    return true;
  }

  #command(key, isShifted) {
    const { owner, range, table } = this;
    // Of one row, from the row above it.
    const from = range.top === range.bottom ? range.top - 1 : range.top;
    return {
      z: () => (isShifted ? owner.redo() : owner.undo()),
      y: () => owner.redo(),
      a: () => this.#selectRows(0, table.filled - 1),
      d: () => from >= 0 && this.#fill(({ column }) => table.cell(from, column).text),
      ";": () => (isShifted ? this.insertRows() : this.#edit("enter", today())),
      "+": () => this.insertRows(),
      "-": () => this.deleteRows(),
    }[key];
  }

  #target(key, from, isControl) {
    const { table } = this;
    const page = Math.floor((this.view.host.clientHeight - this.view.head.offsetHeight) / ROW);
    if (key in ARROWS) {
      const step = ({ row, column }) => this.#inside({ row: row + ARROWS[key][0], column: column + ARROWS[key][1] });
      return isControl ? this.#edge(from, step) : step(from);
    }
    return {
      Home: { row: isControl ? 0 : from.row, column: 0 },
      End: {
        row: isControl ? table.filled - 1 : from.row,
        column: table.columns.findLastIndex((each) => !each.isPinned),
      },
      PageUp: { ...from, row: from.row - page },
      PageDown: { ...from, row: from.row + page },
    }[key];
  }

  // The end of a run of filled cells, or the start of the next.
  #edge(from, step) {
    const isFilled = ({ row, column }) => Boolean(this.table.cell(row, column).text);
    const isInRun = isFilled(from) && isFilled(step(from));
    for (let at = step(from); ; at = step(at)) {
      const next = step(at);
      if ((next.row === at.row && next.column === at.column) || (isInRun ? !isFilled(next) : isFilled(at))) return at;
    }
  }

  #advance(key, step) {
    const { row, column } = this.active;
    const { columns } = this.table;
    const from = this.#tabbedFrom ?? column;
    if (key === "Enter") return this.select({ row: row + step, column: from });
    const open = span(0, columns.length - 1).filter((index) => !columns[index].isFixed);
    const next = step > 0 ? open.find((index) => index > column) : open.findLast((index) => index < column);
    if (next === undefined) return this.select({ row: row + step, column: open.at(step > 0 ? 0 : -1) });
    this.select({ row, column: next });
    this.#tabbedFrom = from;
  }

  #selectRows(first, last) {
    this.select({ row: first, column: 0 }, { row: last, column: Infinity }, null);
  }

  #clipboard(event) {
    if (this.editor.mode) return;
    const pasted = event.clipboardData.getData("text/plain");
    event.preventDefault();
    const { top, bottom, left, right } = this.range;
    if (event.type !== "paste") {
      const block = span(top, bottom).map((row) =>
        span(left, right).map((column) => this.table.cell(row, column).text),
      );
      event.clipboardData.setData("text/plain", textOf(block));
      if (event.type === "cut") this.#fill(() => "");
    } else if (pasted) this.#paste(blockOf(pasted));
  }

  // A selection that holds the block several times over is filled with it.
  #paste(block) {
    const { top, bottom, left, right } = this.range;
    const [height, width] = [block.length, block.reduce((most, row) => Math.max(most, row.length), 0)];
    const last = (first, end, size) => ((end - first + 1) % size ? first + size - 1 : end);
    const area = { top, left, bottom: last(top, bottom, height), right: last(left, right, width) };
    this.#fill(({ row, column }) => block[(row - top) % height][(column - left) % width] ?? "", area);
    this.select({ row: top, column: left }, { row: area.bottom, column: area.right }, null);
  }

  #press(event) {
    const { editor } = this;
    if (event.target === editor.input || event.target === this.view.host) return;
    event.preventDefault();
    if (editor.list.contains(event.target)) return;
    const wasListing = editor.isListing;
    const at = placeOf(event.target);
    editor.closeList();
    // Losing the focus settles any Japanese input that is still open.
    if (editor.mode) editor.input.blur();
    this.focus();
    if (event.target === editor.arrow && !wasListing) editor.openList(this.cell.choices, this.cell.text);
    if (!at) return;
    const { top, bottom, left, right } = this.range;
    const isSelected =
      at.row >= top && at.row <= bottom && (at.column < 0 || (at.column >= left && at.column <= right));
    if (event.button && isSelected) return;
    const from = event.shiftKey ? this.active : at;
    const reach = (to) => {
      if (at.column < 0) this.#selectRows(from.row, at.row < 0 ? this.table.filled - 1 : to.row);
      else if (at.row < 0) this.select({ ...from, row: 0 }, { ...to, row: this.table.filled - 1 }, null);
      else this.select(from, to);
    };
    reach(at);
    if (event.detail === 2 && at.row >= 0 && at.column >= 0) this.#edit("edit", this.cell.text);
    else if (!event.button) followDrag(at, reach);
  }
}

function placeOf(target) {
  const { row, column } = target.closest?.("#grid [data-row]")?.dataset ?? {};
  return row && { row: Number(row), column: Number(column) };
}

function followDrag(from, reach) {
  const drag = new AbortController();
  let last = from;
  const follow = ({ target }) => {
    const to = placeOf(target);
    if (!to || (to.row === last.row && to.column === last.column)) return;
    last = to;
    reach(to);
  };
  addEventListener("mousemove", follow, { signal: drag.signal });
  addEventListener("mouseup", () => drag.abort(), { signal: drag.signal });
}
