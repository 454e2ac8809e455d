// Help with a contractor's sheet or a model: what its words mean, what it lacks, and the layout that keeps both.
import { button, byId, element, fill, option, say, tell, telling } from "./dom.js";
import { handedIn } from "./handed-in.js";
import { keepLayouts } from "./intake.js";
import { download } from "./saving.js";
import { forgetLayout } from "./start.js";
import { changeDesign, check, note, onChange, send, showView, state } from "./work.js";

// Other answers are about one building, and go into a layout only if they are ticked.
const USUAL_IN_A_LAYOUT = "pipe_defaults.";
const NEVER_IN_A_LAYOUT = "project.";

let drawn = {};
let asked = null;

const design = () => state.work.design;
const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([other]) => other !== key));
const withEntry = (object, key, value) => (value ? { ...object, [key]: value } : without(object, key));
const answer = (path, text) => changeDesign({ answers: withEntry(design().answers, path, text.trim()) });
const teach = (word, usual) => changeDesign({ taught: withEntry(design().taught, word, usual) });
const titleOf = ({ name, unit }) => (unit ? `${name} (${unit})` : name);

function field(question) {
  const { path, choices, kind } = question;
  const control =
    kind === "choice" || kind === "flag"
      ? element(
          "select",
          { name: path },
          option("", ""),
          choices.map((choice) => option(choice, choice)),
        )
      : element("input", { name: path, autocomplete: "off" });
  return element("label", { title: question.help }, titleOf(question), control);
}

// The fields are made once for a design, so that an answer from the server never takes away what is being typed.
function drawQuestions(questions, isNew) {
  const form = byId("answers");
  const { answers } = design();
  if (isNew) for (const id of ["questions", "more-questions"]) fill(byId(id));
  for (const question of questions) {
    const { path, words, stated, needed, usual } = question;
    const label = form.elements[path]?.parentElement ?? field(question);
    const control = label.lastChild;
    const isFocused = control === document.activeElement;
    const home = byId(usual || answers[path] ? "questions" : "more-questions");
    if (!label.parentElement || (home.id === "questions" && label.parentElement !== home && !isFocused))
      home.append(label);
    if (!isFocused) control.value = words.find(([word]) => word === answers[path])?.[1] ?? answers[path] ?? "";
    control.ariaInvalid = needed;
    const read = answers[path] ? "" : stated;
    if (control.options) control.options[0].text = read;
    else control.placeholder = read || (question.kind === "date" ? say("answers.date") : "");
    control.classList.toggle("unanswered", !control.value);
  }
  if (document.activeElement !== byId("piping-system")) byId("piping-system").value = design().pipingSystem;
  byId("facts-name").textContent = design().facts?.name ?? say("facts.none");
}

function askMeaning(cell) {
  const { meanings, questions } = state.desk;
  const dialog = byId("meaning");
  const select = dialog.querySelector("select");
  const group = (label, options) => element("optgroup", { label }, options);
  const values = questions.filter(({ kind }) =>
    cell.word ? kind !== "number" && kind !== "whole" : kind !== "choice" && kind !== "flag",
  );
  fill(
    select,
    option("", say("meaning.none")),
    cell.word &&
      meanings.map(({ title, choices }) =>
        group(
          title,
          choices.map(([usual, name]) => option(`word ${usual}`, name)),
        ),
      ),
    group(
      say("meanings.values"),
      values.map((question) => option(`item ${question.path}`, titleOf(question))),
    ),
  );
  select.value = Object.hasOwn(design().taught, cell.word) ? `word ${design().taught[cell.word]}` : "";
  byId("meaning-cell").textContent = say("meaning.cell", { address: cell.address, text: cell.shown });
  byId("meaning-note").textContent = cell.text ?? (cell.read ? say("meaning.read", { name: cell.read }) : "");
  byId("meaning-question").textContent = say(cell.word ? "meaning.of_word" : "meaning.of_figure");
  asked = cell;
  dialog.showModal();
}

byId("meaning").addEventListener("submit", ({ target, submitter }) => {
  if (!submitter.value) return;
  const [, kind, meant = ""] = target.elements.meaning.value.match(/^(\w+) (.*)/) ?? [];
  if (kind === "item") answer(meant, asked.shown);
  else if (asked.word) teach(asked.word, meant);
});

function dress(made, cell) {
  const isTaught = Object.hasOwn(design().taught, cell.word);
  made.classList.add(cell.status ?? (isTaught ? "taught" : cell.read ? "read" : "plain"));
  made.setAttribute("title", cell.text ?? cell.read ?? "");
  made.addEventListener("click", () => askMeaning(cell));
  return made;
}

function drawLayout(questions) {
  const { taught, answers } = design();
  const ticked = state.work.notes;
  const word = ([theirs, usual]) =>
    element(
      "li",
      {},
      `${theirs} → ${usual} `,
      button(say("remove"), () => teach(theirs, ""), "link"),
    );
  const fact = (question) => {
    const name = `fact ${question.path}`;
    const checked = ticked[name] ?? question.path.startsWith(USUAL_IN_A_LAYOUT);
    const box = element("input", { type: "checkbox", name, checked });
    return element("li", {}, element("label", {}, box, ` ${titleOf(question)}: ${answers[question.path]}`));
  };
  const facts = questions.filter(({ path }) => answers[path] && !path.startsWith(NEVER_IN_A_LAYOUT));
  fill(byId("taught"), Object.entries(taught).map(word), facts.map(fact));
  for (const name of ["name", "when"]) byId("layout").elements[name].value = ticked[`layout ${name}`] ?? "";
  const kept = ({ id }) =>
    element(
      "li",
      {},
      `${say("layout")} ${id} `,
      button(say("remove"), () => forgetLayout(id), "link"),
    );
  fill(byId("layouts"), state.layouts.map(kept));
}

onChange(() => {
  const { work, desk, view } = state;
  if (!desk || desk === drawn.desk) return;
  const isNew = work.id !== drawn.id;
  const isFirstAnswer = work.id !== drawn.answered;
  drawn = { desk, id: desk.questions ? work.id : drawn.id, answered: work.id };
  if (!desk.questions) return view === "reading" && showView("sheet");
  drawQuestions(desk.questions, isNew);
  fill(
    byId("pages"),
    desk.pages.map((page) => handedIn(page, dress)),
  );
  drawLayout(desk.questions);
  // What cannot be checked without help opens where the help is given.
  if (isFirstAnswer && !desk.verdict) {
    showView("reading");
    byId("answers").querySelector("[aria-invalid=true]")?.focus();
  }
});

byId("answers").addEventListener("submit", (event) => event.preventDefault());

byId("answers").addEventListener("change", ({ target }) => {
  if (target.name) answer(target.name, target.value);
  else changeDesign({ pipingSystem: target.value.trim() });
});

// A field that is being typed in tells of its change only when it loses the focus.
document.addEventListener(
  "leaving",
  () => byId("answers").contains(document.activeElement) && document.activeElement.blur(),
);

byId("layout").addEventListener("input", ({ target }) => {
  const entry =
    target.type === "checkbox" ? { [target.name]: target.checked } : { [`layout ${target.name}`]: target.value };
  note({ notes: { ...state.work.notes, ...entry } });
});

byId("layout").addEventListener("submit", (event) => {
  event.preventDefault();
  const { name, when, ...ticks } = Object.fromEntries(new FormData(event.target));
  const chosen = Object.keys(ticks).map((key) => key.split(" ")[1]);
  telling(async () => {
    const content = await send("/layout", { asked: { fields: { name, when }, chosen } });
    const file = new File([content], `${name.trim()}.yaml`);
    download(file, file.name);
    await keepLayouts([file]);
    tell(say("layout.saved"), "pass");
    check();
  });
});
