// A block of cells as Excel puts it on the clipboard: tabs, line ends, and quotes round a cell that holds either.
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/gy;
// Excel would run this as a formula.
const FORMULA = /^(?:[=@]|[+-](?![\d.,]*$))/;

export function blockOf(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(CELL)) {
    const cell = quoted?.replaceAll('""', '"') ?? bare;
    rows.at(-1).push(cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell);
    if (end === "\n") rows.push([]);
    if (!end) break;
  }
  return rows;
}

export function textOf(block) {
  const written = (cell) => {
    const text = FORMULA.test(cell) ? `'${cell}` : cell;
    return /^"|[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return block.map((row) => `${row.map(written).join("\t")}\r\n`).join("");
}
