// The one text box of a grid. It lies unseen on the active cell and keeps the focus, so that the first key of
// Japanese input already goes into it. It also has the cell's list of choices.
import { element, fill } from "./dom.js";
import { ROW } from "./grid-view.js";

export class CellEditor {
  // "" while a cell is only selected; "enter" once typing has begun, when arrows leave it; "edit" when they move the caret.
  mode = "";
  #choices = [];
  #chosen = -1;

  constructor(canvas, choose) {
    this.input = element("textarea.grid-input", { rows: 1, spellcheck: false, autocomplete: "off", wrap: "off" });
    this.arrow = element("div.grid-arrow", { ariaHidden: true });
    this.list = element("div.menu.grid-list", { role: "listbox", popover: "manual" });
    canvas.append(this.input, this.arrow, this.list);
    this.choose = choose;
  }

  place({ left, top, width }, label, hasChoices) {
    Object.assign(this.input.style, { left: `${left}px`, top: `${top}px`, minWidth: `${width}px`, height: `${ROW}px` });
    Object.assign(this.arrow.style, { left: `${left + width - 20}px`, top: `${top + 2}px` });
    this.input.ariaLabel = label;
    this.arrow.hidden = !hasChoices || Boolean(this.mode);
  }

  begin(mode, text) {
    this.mode = mode;
    if (text !== undefined) this.input.value = text;
    this.input.classList.add("editing");
    this.arrow.hidden = true;
    this.closeList();
  }

  // Gives what was typed.
  end() {
    const text = this.input.value;
    this.mode = "";
    this.input.value = "";
    this.input.classList.remove("editing");
    return text;
  }

  get isListing() {
    return this.#choices.length > 0;
  }

  openList(choices, current) {
    this.#choices = choices;
    const item = (text) => element("div", { role: "option", onclick: () => this.#take(text) }, text);
    fill(this.list, choices.map(item));
    this.list.showPopover();
    const { left, top, bottom, width } = this.input.getBoundingClientRect();
    const height = this.list.offsetHeight;
    const y = bottom + height > innerHeight ? Math.max(0, top - height) : bottom;
    Object.assign(this.list.style, { left: `${left}px`, top: `${y}px`, minWidth: `${width}px` });
    this.#highlight(Math.max(0, choices.indexOf(current)));
  }

  closeList() {
    if (this.isListing) this.list.hidePopover();
    this.#choices = [];
  }

  // Whether the key was the list's.
  listKey({ key }) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (step) this.#highlight(Math.min(Math.max(this.#chosen + step, 0), this.#choices.length - 1));
    else if (key === "Enter") this.#take(this.#choices[this.#chosen]);
    else if (key !== "Alt") this.closeList();
    return Boolean(step) || key === "Enter" || key === "Escape";
  }

  #highlight(index) {
    this.#chosen = index;
    for (const [place, item] of [...this.list.children].entries()) item.ariaSelected = place === index;
    this.list.children[index].scrollIntoView({ block: "nearest" });
  }

  #take(text) {
    this.closeList();
    this.choose(text);
  }
}
