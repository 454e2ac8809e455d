// The calculation sheet: its tabs, its changes and their undoing.
import { actions, button, byId, element, fill, option, say, tell } from "./dom.js";
import { Grid } from "./grid.js";
import { OVERVIEW, tableOf } from "./tables.js";
import { changeDesign, onChange, showView, state } from "./work.js";

const MOST_UNDOS = 100;
const FIRST_SHEET = "pipes";

let current = FIRST_SHEET;
// The work that is drawn, and what it was drawn from.
let drawn = {};
// The file's own sheet, which undoing every edit returns to, and the design that it was read from.
let original = null;
// Rows have moved since the last check, so its marks would stand on the wrong ones.
let movedSince = null;
// A cell to go to, once the server has made its column.
let awaited = null;

const isReadAlike = (one, other) =>
  ["facts", "answers", "taught", "pipingSystem"].every((name) => one?.[name] === other[name]);
const draft = () =>
  state.work.design.draft ?? (isReadAlike(original?.design, state.work.design) ? original.draft : null);
const rowsOf = (name = current) => draft()?.[name] ?? [];
const sheetNamed = (name) => state.desk.form.find((sheet) => sheet.name === name);
const snapshot = () => ({ draft: state.work.design.draft, sheet: current, active: grid.active });

function setRows(rows, name = current) {
  const done = [...state.work.done, snapshot()].slice(-MOST_UNDOS);
  const last = rows.findLastIndex((row) => Object.keys(row).length);
  changeDesign({ draft: { ...draft(), [name]: rows.slice(0, last + 1) } }, { done, undone: [] });
}

function write(cells) {
  const rows = [...rowsOf()];
  let [isChanged, isCut] = [false, false];
  for (const { row, column, text } of cells) {
    const slot = grid.table.slot(row, column);
    const isOutside = column >= grid.table.columns.length || (current === OVERVIEW && row >= grid.table.count);
    isCut ||= Boolean(text) && isOutside;
    if (!slot || (rows[slot.row]?.[slot.path] ?? "") === text) continue;
    while (rows.length <= slot.row) rows.push({});
    rows[slot.row] = { ...rows[slot.row], [slot.path]: text };
    isChanged = true;
  }
  if (isCut) tell(say("grid.cut"), "review");
  if (isChanged) setRows(rows);
}

function splice(at, deleted, inserted) {
  if (current === OVERVIEW || at >= rowsOf().length) return;
  movedSince = state.desk;
  setRows([...rowsOf().slice(0, at), ...Array.from({ length: inserted }, () => ({})), ...rowsOf().slice(at + deleted)]);
}

function travel(from, to) {
  grid.commit();
  const step = state.work[from].at(-1);
  if (!step) return;
  const back = { ...step, draft: state.work.design.draft };
  current = step.sheet;
  if (step.draft?.[current]?.length !== rowsOf().length) movedSince = state.desk;
  changeDesign({ draft: step.draft }, { [from]: state.work[from].slice(0, -1), [to]: [...state.work[to], back] });
  grid.select(step.active);
}

const rowMenu = element("div.menu", { popover: "manual" });

function menu(event) {
  if (current === OVERVIEW) return;
  event.preventDefault();
  const item = (action, words) =>
    Object.assign(element("button", {}, say(words)), { onmousedown: () => actions[action]() });
  fill(rowMenu, item("insertRows", "grid.insert"), item("deleteRows", "grid.delete"));
  Object.assign(rowMenu.style, { left: `${event.clientX}px`, top: `${Math.min(event.clientY, innerHeight - 80)}px` });
  rowMenu.showPopover();
}

byId("app").append(rowMenu);
// The tools leave the focus in the grid.
for (const each of [rowMenu, byId("sheet-tools")]) {
  each.addEventListener("mousedown", (event) => event.target.matches("button") && event.preventDefault());
}
for (const name of ["mousedown", "keydown"]) addEventListener(name, () => rowMenu.hidePopover());

const grid = new Grid(byId("grid"), {
  write,
  menu,
  insertRows: (at, count) => splice(at, 0, count),
  deleteRows: (at, count) => splice(at, count, 0),
  undo: () => travel("done", "undone"),
  redo: () => travel("undone", "done"),
  moved() {
    const { name, help = "", status = "" } = grid.cell;
    byId("cell-name").textContent = name;
    Object.assign(byId("cell-help"), { textContent: help, title: help, className: status });
  },
});

function showSheet(name) {
  grid.commit();
  current = name;
  draw();
  grid.select({ row: 0, column: name === OVERVIEW ? 1 : 0 });
  grid.focus();
}

// A column or a sheet is shown once some row names it.
function addColumn(name, path) {
  const [first = {}, ...rest] = rowsOf(name);
  awaited = { sheet: name, row: 0, path };
  setRows([{ [path]: "", ...first }, ...rest], name);
}

export function goTo(cell) {
  if (cell.sheet === OVERVIEW && state.desk.questions?.some(({ path, needed }) => needed && path === cell.path)) {
    showView("reading");
    return byId("answers").elements[cell.path].focus();
  }
  showView("sheet");
  const sheet = sheetNamed(cell.sheet);
  const lacking = sheet.extra ? sheet.more[0] : sheet.more.find(({ path }) => path === cell.path);
  if (lacking) {
    addColumn(cell.sheet, lacking.path);
    awaited = cell;
    return;
  }
  showSheet(cell.sheet);
  grid.select(grid.table.find(cell));
}

function drawBars(sheet, desk) {
  const tab = ({ name, title }) => {
    const count = new Set(
      [...desk.errors, ...desk.marks]
        .filter(({ cell }) => cell?.sheet === name)
        .map(({ cell }) => `${cell.row} ${cell.path}`),
    ).size;
    const made = button([title, count && element("span.count", {}, String(count))], () => showSheet(name), "");
    return Object.assign(made, { role: "tab", ariaSelected: name === current });
  };
  fill(byId("sheets"), desk.form.filter(({ extra }) => !extra).map(tab));
  const offer = (id, words, choices) => {
    // Filling it anew would close it under the user's hand.
    const key = JSON.stringify([words, choices]);
    if (byId(id).dataset.key === key) return;
    byId(id).dataset.key = key;
    fill(
      byId(id),
      option("", say(words)),
      choices.map((choice) => option(...choice)),
    );
  };
  const isOverview = current === OVERVIEW;
  offer(
    "add-column",
    isOverview ? "grid.add_item" : "grid.add_column",
    sheet.more.map(({ path, name }) => [path, name]),
  );
  offer(
    "add-sheet",
    "grid.add_sheet",
    desk.form.filter(({ extra }) => extra).map(({ name, title }) => [name, title]),
  );
  const off = {
    undo: !state.work.done.length,
    redo: !state.work.undone.length,
    insertRows: isOverview,
    deleteRows: isOverview,
  };
  for (const [action, disabled] of Object.entries(off))
    byId("sheet-tools").querySelector(`[data-action=${action}]`).disabled = disabled;
  const { sums = [], case: title } = desk.recomputed ?? {};
  const line = ({ name, head, total }) =>
    element(total ? "div.total" : "div", {}, element("dt", {}, name), element("dd", {}, head));
  fill(
    byId("sums"),
    sheet.name === FIRST_SHEET && sums.length && [element("p", {}, title), element("dl", {}, sums.map(line))],
  );
}

function draw() {
  const { desk } = state;
  if (sheetNamed(current)?.extra ?? true) current = FIRST_SHEET;
  const sheet = sheetNamed(current);
  const isAstray = movedSince === desk || state.failure;
  const shown = isAstray ? { ...desk, errors: [], marks: [], recomputed: null } : desk;
  drawBars(sheet, shown);
  grid.setTable(tableOf(sheet, rowsOf(), shown));
}

onChange(() => {
  const { work, desk, view } = state;
  if (!desk) original = null;
  if (desk && !state.isStale && "draft" in desk) original = { draft: desk.draft, design: work.design };
  // While the file is being read anew, an edit would start from an outdated sheet.
  byId("grid").inert = !(desk?.form && draft());
  if (byId("grid").inert || view !== "sheet") {
    drawn.view = "";
    return;
  }
  const [isNew, wasHidden] = [drawn.id !== work.id, drawn.view !== view];
  drawn = { id: work.id, view };
  if (isNew) {
    awaited = null;
    // A blank sheet is filled in from its overview.
    showSheet(rowsOf(FIRST_SHEET).length ? FIRST_SHEET : OVERVIEW);
    const wrong = desk.marks.find(({ cell, status }) => cell.sheet === current && status === "fail");
    if (wrong) grid.select(grid.table.find(wrong.cell));
  } else draw();
  if (wasHidden) grid.focus();
  if (awaited && !state.isStale) {
    const cell = awaited;
    awaited = null;
    showSheet(cell.sheet);
    grid.select(grid.table.find(cell));
  }
});

document.addEventListener("leaving", () => grid.commit());

for (const id of ["add-column", "add-sheet"]) {
  byId(id).addEventListener("change", ({ target }) => {
    const { value } = target;
    target.value = "";
    if (id === "add-column") addColumn(current, value);
    else addColumn(value, sheetNamed(value).more[0].path);
  });
}

const inGrid = (action) => () => {
  grid.commit();
  action();
  grid.focus();
};

Object.assign(actions, {
  undo: inGrid(() => grid.owner.undo()),
  redo: inGrid(() => grid.owner.redo()),
  insertRows: inGrid(() => grid.insertRows()),
  deleteRows: inGrid(() => grid.deleteRows()),
  revert: inGrid(() => {
    movedSince = state.desk;
    changeDesign({ draft: null }, { done: [...state.work.done, snapshot()], undone: [] });
  }),
});
