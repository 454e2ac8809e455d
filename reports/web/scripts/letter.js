// The letter of corrections, and the form for its heading.
import { byId, today } from "./dom.js";
import { madeOnRequest } from "./papers.js";
import { requests } from "./saving.js";
import { note, onChange, state } from "./work.js";

const AFTER_TYPING_MS = 500;
const form = byId("letterhead");
let timer = 0;

function heading() {
  const { sender = "", contact = "" } = state.usual;
  return { date: today(), sender, contact, ...state.work.letter };
}

requests["/letter"] = () => ({ asked: { fields: heading() } });
const refresh = madeOnRequest("letter", "/letter", () => [JSON.stringify(heading())], requests["/letter"]);

onChange(() => {
  for (const field of state.work ? form.elements : []) {
    if (field !== document.activeElement || !state.desk) field.value = heading()[field.name] ?? "";
  }
});

form.addEventListener("submit", (event) => event.preventDefault());

form.addEventListener("input", () => {
  note({ letter: Object.fromEntries(new FormData(form)) });
  clearTimeout(timer);
  timer = setTimeout(refresh, AFTER_TYPING_MS);
});
