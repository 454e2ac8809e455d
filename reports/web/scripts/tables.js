// One sheet of a draft as a table for the grid. The overview is a single row, shown on its side.
import { say } from "./dom.js";

export const OVERVIEW = "items";
const SPARE_ROWS = 12;
const LEAST_ROWS = 40;
const MEASURED_ROWS = 200;
const FIGURES = ["number", "whole"];
const RECOMPUTED = [
  ["equivalent", "m"],
  ["flow", "L/min"],
  ["loss", "m"],
];

const pixels = (text) => [...text].reduce((sum, letter) => sum + (letter > "\u00ff" ? 13 : 7.6), 16);
const shown = (column, text = "") => column.words.find(([word]) => word === text)?.[1] ?? text;

// By row and path. The first for a cell is the worst.
function marksOn(sheet, desk) {
  const errors = desk.errors.map(({ cell, cause }) => ({ cell, text: cause, status: "review" }));
  const marks = new Map();
  for (const mark of [...errors, ...desk.marks].filter(({ cell }) => cell?.sheet === sheet.name)) {
    const isShown = sheet.columns.some(({ path }) => path === mark.cell.path);
    const key = `${mark.cell.row} ${isShown ? mark.cell.path : sheet.name === OVERVIEW ? "" : sheet.columns[0].path}`;
    marks.set(key, [...(marks.get(key) ?? []), mark]);
  }
  return marks;
}

function entry(column, text, marks = []) {
  const [worst] = marks;
  return {
    text: shown(column, text),
    choices: column.choices,
    tones: [FIGURES.includes(column.kind) && "figure", worst && "marked", worst?.status].filter(Boolean),
    right: marks.find((mark) => mark.right)?.right,
    status: worst?.status,
    help: [...new Set(marks.map((mark) => mark.text))].join(" ") || column.help,
  };
}

function overview(sheet, [values = {}], marks) {
  const items = sheet.columns;
  const fixed = (text, tone = "") => ({ text, isFixed: true, tones: ["fixed", tone] });
  return {
    columns: [
      { path: "item", name: say("grid.item"), width: 230, isFixed: true },
      { path: "value", name: say("grid.value"), width: 250 },
      { path: "unit", name: say("grid.unit"), width: 56, isFixed: true },
      { path: "help", name: say("grid.help"), width: 620, isFixed: true },
    ],
    count: items.length,
    filled: items.length,
    rowKeys: items.map(({ path }) => path),
    slot: (row, column) => column === 1 && items[row] && { row: 0, path: items[row].path },
    find: ({ path }) => ({
      row: Math.max(
        0,
        items.findIndex((item) => item.path === path),
      ),
      column: 1,
    }),
    cell(row, column) {
      const item = items[row];
      const value = entry(item, values[item.path], marks.get(`0 ${item.path}`));
      const cells = [
        fixed(item.name + (item.required ? " *" : "")),
        value,
        fixed(item.unit),
        fixed(item.help, "muted"),
      ];
      const edge = row && item.group !== items[row - 1].group ? "parted" : "";
      const tones = [...cells[column].tones.filter((tone) => tone !== "figure"), edge];
      return { help: value.help, status: value.status, ...cells[column], name: item.name, tones };
    },
  };
}

function widthOf(column, rows, marks) {
  const own = rows.slice(0, MEASURED_ROWS).map((row) => pixels(shown(column, row[column.path])));
  const rights = [...marks]
    .filter(([key]) => key.endsWith(` ${column.path}`))
    .map(([, [{ right }]]) => right && pixels(right) + 62);
  const least =
    { fitting: 34, claim: 104 }[column.tone] ?? (column.kind === "text" || column.kind === "list" ? 160 : 58);
  return Math.round(Math.min(380, Math.max(least, ...own, ...rights.slice(0, MEASURED_ROWS).filter(Boolean))));
}

function listing(sheet, rows, marks, recomputed) {
  const own = sheet.columns.map((column) => ({ ...column, width: widthOf(column, rows, marks) }));
  const figures = (recomputed ? RECOMPUTED : []).map(([path, unit]) => ({
    path: `recomputed.${path}`,
    name: say(`grid.recomputed.${path}`),
    unit,
    tone: "recomputed",
    width: 66,
    isFixed: true,
    isPinned: true,
  }));
  const columns = [...own, ...figures];
  const statuses = new Map([...marks.values()].reverse().map(([{ cell, status }]) => [cell.row, status]));
  return {
    columns,
    count: Math.max(rows.length + SPARE_ROWS, LEAST_ROWS),
    filled: rows.length,
    // So that a mark which is scrolled out of sight still shows on its row.
    status: (row) => statuses.get(row),
    slot: (row, column) => own[column] && { row, path: own[column].path },
    find: ({ row, path }) => ({
      row: row ?? 0,
      column: Math.max(
        0,
        own.findIndex((each) => each.path === path),
      ),
    }),
    cell(row, index) {
      const column = columns[index];
      const name = say("cell", { sheet: sheet.title, row: row + 1, name: column.name });
      if (!column.isFixed)
        return { name, ...entry(column, rows[row]?.[column.path], marks.get(`${row} ${column.path}`)) };
      const text = recomputed[row]?.[index - own.length] ?? "";
      return { name, text, isFixed: true, tones: ["figure", "recomputed"], help: say("grid.recomputed.help") };
    },
  };
}

export function tableOf(sheet, rows, desk) {
  const marks = marksOn(sheet, desk);
  if (sheet.name === OVERVIEW) return overview(sheet, rows, marks);
  // The columns stay while a sheet cannot be checked, so that the grid does not jump as a row is typed.
  const recomputed = ["pipes", "claims"].includes(sheet.name) && (desk.recomputed?.rows[sheet.name] ?? {});
  return listing(sheet, rows, marks, recomputed);
}
