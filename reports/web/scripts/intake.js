// Files that are dropped or chosen: what each one is, and what becomes of it.
import { actions, byId, Refusal, say, tell, telling } from "./dom.js";
import { post } from "./server.js";
import * as storage from "./storage.js";
import * as work from "./work.js";

const { state } = work;
const MEGABYTE = 2 ** 20;
const MOST_BYTES = Number(document.body.dataset.mostBytes);
// Only a design or a zip is ever larger, and a design is not sent just to learn what it is.
const MOST_SORTED_BYTES = 20 * MEGABYTE;
const MODEL_NAME = /\.(ifc|ifcxml|ifczip|xml)$/i;
const ZIP_NAME = /\.zip$/i;
const DESIGNS = ["model", "sheet", "design"];

let latest = 0;

// Copies, so that the work stays as it was even if the files are changed afterwards.
function copies(files) {
  if (files.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES)
    throw new Refusal(say("too_large", { most: MOST_BYTES / MEGABYTE }));
  const copy = (file) =>
    file.arrayBuffer().then(
      (bytes) => new File([bytes], file.name),
      () => Promise.reject(new Refusal(`${file.name}: ${say("unreadable")}`)),
    );
  return Promise.all(files.map(copy));
}

async function kindOf(file) {
  if (file.size > MOST_SORTED_BYTES && !ZIP_NAME.test(file.name))
    return MODEL_NAME.test(file.name) ? "model" : "design";
  return (await post("/kind", [["design", file]])).text();
}

// At most one design with its facts and its decisions, and any layouts.
export async function sorted(files) {
  const found = { layouts: [] };
  for (const file of await copies(files)) {
    const kind = await kindOf(file);
    const role = DESIGNS.includes(kind) ? "design" : kind;
    if (found[role]) throw new Refusal(say("one_at_a_time"));
    if (kind === "layout") found.layouts.push(file);
    else Object.assign(found, { [role]: file }, role === "design" && { kind });
  }
  return found;
}

export async function keepLayouts(files) {
  for (const file of files) {
    const layout = { id: file.name, file };
    state.layouts = [...state.layouts.filter(({ id }) => id !== layout.id), layout];
    await work.keeping(storage.keepLayout(layout));
  }
}

// Edits are never read over. They stay in a piece of work of their own.
function takeFacts(facts) {
  const { design, decisions, letter, earlier } = state.work;
  if (!design.draft) return work.changeDesign({ facts });
  work.open(work.newWork({ ...design, facts, draft: null }, { decisions, letter, earlier }));
  tell(say("edits_kept"), "pass");
}

// What takes an archive. The audit puts itself here.
export const takers = {};

// A zip is an archive unless it is just one packed model.
async function holdArchive(files, entries) {
  if (entries.some((entry) => entry.isDirectory)) return true;
  for (const zip of files.filter(({ name }) => ZIP_NAME.test(name))) {
    if (zip.size > MOST_BYTES || (await kindOf(zip)) === "archive") return true;
  }
  return false;
}

export async function takeFiles(files, entries = []) {
  latest += 1;
  const own = latest;
  byId("status").textContent = say("working");
  const sort = async () => !(await holdArchive(files, entries)) && sorted(files);
  const found = await sort().finally(work.announce);
  if (!found) return takers.archive(files, entries);
  const decisions = await found.decisions?.text();
  if (own !== latest) return;
  await keepLayouts(found.layouts);
  const before = state.work;
  const takesFacts = before && before.design.kind !== "design";
  // A facts file that has been damaged is still known by its name.
  if (takesFacts && found.design?.name === before.design.facts?.name && found.design) return takeFacts(found.design);
  if (found.design || (found.facts && !takesFacts)) {
    const file = found.design ?? found.facts;
    const isRevisedModel = found.kind === "model" && before?.design.file.name === file.name;
    const { facts, answers, pipingSystem } = before?.design ?? {};
    const design = work.newDesign(file, {
      kind: found.kind ?? "design",
      ...(isRevisedModel && { facts, answers, pipingSystem }),
      ...(found.design && found.facts && { facts: found.facts }),
    });
    return work.open(work.newWork(design, { decisions: decisions ?? "" }));
  }
  if (decisions && !before) throw new Refusal(say("decisions.need_a_design"));
  tell(found.layouts.length ? say("layout.kept") : "", "pass");
  if (decisions) work.change({ decisions });
  if (!found.facts) return work.check();
  tell(say("facts.taken", { facts: found.facts.name, design: before.design.file.name }), "");
  takeFacts(found.facts);
}

let onChosen = takeFiles;

export function choose(take, multiple = true) {
  onChosen = take;
  Object.assign(byId("design-input"), { multiple }).click();
}

byId("design-input").addEventListener("change", ({ target }) => {
  const files = [...target.files];
  // Emptied, so that the same file can be chosen again once it is corrected.
  target.value = "";
  if (files.length) telling(() => onChosen(files));
});

// By the id of an element, what takes the files that are dropped on it.
export const dropZones = {};

// A frame has drags of its own. Its files are copied before anything replaces it, or they could no longer be read.
export function acceptDrops(within) {
  const highlight = (on) => {
    byId("drop-hint").hidden = !on;
    document.body.classList.toggle("dragging", on);
  };
  for (const name of ["dragenter", "dragover"]) {
    within.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      highlight(true);
    });
  }
  within.addEventListener("dragleave", () => highlight(false));
  within.addEventListener("drop", (event) => {
    const files = [...event.dataTransfer.files];
    const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
    highlight(false);
    if (!files.length) return;
    event.preventDefault();
    const zone = within === document && event.target.closest(".drop");
    telling(() => (dropZones[zone?.id] ?? takeFiles)(files, entries));
  });
}

acceptDrops(document);

Object.assign(actions, {
  chooseDesign: () => choose(takeFiles),
  chooseFacts: () => choose(async (files) => takeFacts((await copies(files))[0]), false),
  dropFacts: () => takeFacts(null),
});
