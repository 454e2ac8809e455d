// A contractor's sheet as it came: a worksheet as a grid, and a PDF's page as its text and lines.
import { element } from "./dom.js";

// Letters. A text no longer than this is not wrapped.
const SHORT = 6;
const SVG = "http://www.w3.org/2000/svg";

function shape(name, attributes, ...children) {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.append(...children);
  return made;
}

function worksheet({ numbers, letters, cells }, dress) {
  const at = (made, [top, left, bottom, right]) => {
    made.style.gridArea = `${top + 2} / ${left + 2} / ${bottom + 2} / ${right + 2}`;
    return made;
  };
  // Text runs on over the empty cells to its right, as it does in Excel.
  const taken = new Map();
  for (const { area } of cells) {
    for (let row = area[0]; row < area[2]; row += 1) taken.set(row, [...(taken.get(row) ?? []), area[1]]);
  }
  const reach = ({ area: [top, left, bottom, right], word, shown }) => {
    const next = Math.min(letters.length, ...(taken.get(top) ?? []).filter((other) => other > left));
    return [top, left, bottom, word && shown.length > SHORT && bottom - top === 1 ? Math.max(right, next) : right];
  };
  const cell = (each) =>
    at(
      dress(
        element(
          `button.${!each.word ? "num" : each.shown.length > SHORT ? "" : "short"}`,
          { type: "button" },
          each.shown,
          each.right && element("b", {}, ` → ${each.right}`),
        ),
        each,
      ),
      reach(each),
    );
  return element(
    "div.their-grid",
    {},
    letters.map((letter, index) => at(element("span", {}, letter), [-1, index, 0, index + 1])),
    numbers.map((number, index) => at(element("span", {}, String(number)), [index, -1, index + 1, 0])),
    cells.map(cell),
  );
}

function printed({ size: [width, height], rules, cells }, dress) {
  const run = (each) => {
    const [left, top, right, bottom] = each.box;
    const text = { x: left, y: bottom - 0.15 * (bottom - top), "font-size": bottom - top, textLength: right - left };
    const box = shape("rect", { x: left - 2, y: top - 1.5, width: right - left + 4, height: bottom - top + 3 });
    const made = shape(
      "g",
      { role: "button", tabindex: 0 },
      box,
      shape("text", { ...text, lengthAdjust: "spacingAndGlyphs" }, each.run),
    );
    made.addEventListener("keydown", ({ key }) => key === "Enter" && made.dispatchEvent(new Event("click")));
    return dress(made, each);
  };
  const lines = shape("path", {
    d: rules.map(([left, top, right, bottom]) => `M${left} ${top}L${right} ${bottom}`).join(""),
  });
  const page = shape("svg", { class: "their-print", viewBox: `0 0 ${width} ${height}` }, lines, ...cells.map(run));
  Object.assign(page.style, { minWidth: `${width}px`, maxWidth: `${1.7 * width}px` });
  return page;
}

// `dress(element, cell)` gives each cell its marks and its action.
export const handedIn = (page, dress) => [
  element("h3", {}, page.title),
  element("div.scroll", {}, (page.size ? printed : worksheet)(page, dress)),
];
