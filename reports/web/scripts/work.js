// The piece of work that is open: what it holds, its place in the browser's history, and its checking.
import { actions, byId, Refusal, say, tell } from "./dom.js";
import { jsonFile, partsOf, post, Unreachable } from "./server.js";
import * as storage from "./storage.js";

const FULL_AFTER_MS = 700;
const RETRY_MS = 1000;
// Of those that hold nothing but a file. Work that someone has added to is kept until it is deleted.
const MOST_UNTOUCHED = 10;

export const state = {
  work: null,
  view: "sheet",
  // The server's answer for the design as it stands, or for an earlier state of it while `isStale`.
  desk: null,
  isStale: false,
  // Why no answer is coming.
  failure: "",
  layouts: [],
  // The reviewer's own name and office, from earlier work.
  usual: {},
};

const listeners = [];
const otherTabs = new BroadcastChannel("haikan");
export const onChange = (listener) => listeners.push(listener);

export function announce() {
  for (const listener of listeners) listener();
}

export const newDesign = (file, more) => ({
  file,
  facts: null,
  answers: {},
  taught: {},
  pipingSystem: "",
  draft: null,
  ...more,
});

export const newWork = (design, more) => ({
  id: storage.newId(),
  design,
  earlier: null,
  decisions: "",
  letter: {},
  // What has been typed into other forms.
  notes: {},
  undone: [],
  done: [],
  ...more,
});

export const isTouched = ({ design, decisions, letter, notes }) =>
  Boolean(design.draft || decisions) ||
  [design.answers, design.taught, letter, notes].some((each) => Object.keys(each).length);

// Storage may be switched off or full. The page then still works, and says that it keeps nothing.
export async function keeping(writing, id = "") {
  const isKept = await writing.then(
    () => true,
    () => false,
  );
  byId("unkept").hidden = isKept;
  otherTabs.postMessage(id);
}

// For what does not bear on the verdict.
export function note(changes) {
  state.work = { ...state.work, ...changes };
  return keeping(storage.keepWork(state.work), state.work.id);
}

export function change(changes) {
  note(changes);
  check();
}

export const changeDesign = (changes, more) => change({ design: { ...state.work.design, ...changes }, ...more });

export function send(route, { asked, draft, parts = [], signal } = {}) {
  const { decisions } = state.work;
  const design = draft ? { ...state.work.design, draft } : state.work.design;
  const rest = [
    ["decisions", decisions && new File([decisions], say("name.decisions_file"))],
    ["asked", asked && jsonFile(asked)],
  ];
  return post(route, [...partsOf(design, state.layouts), ...rest, ...parts], signal);
}

let turn = 0;
let isQuickRunning = false;
let timer = 0;
let full = new AbortController();

// An edit gets a quick answer, and the full one when the typing pauses. Only the latest answer is ever shown.
export function check() {
  turn += 1;
  clearTimeout(timer);
  full.abort();
  Object.assign(state, { isStale: Boolean(state.work), failure: "" });
  if (state.work?.design.draft) checkQuickly();
  else if (state.work) checkFully();
  announce();
}

// One at a time and never aborted, since that would end the server's warm worker.
async function checkQuickly() {
  if (isQuickRunning) return;
  isQuickRunning = true;
  const own = turn;
  const isAnswered = await take(send("/edit"));
  isQuickRunning = false;
  if (own !== turn && state.work?.design.draft) checkQuickly();
  else if (isAnswered && state.desk.verdict) timer = setTimeout(checkFully, FULL_AFTER_MS);
}

function checkFully() {
  full = new AbortController();
  return take(send("/desk", { signal: full.signal }));
}

async function take(answer) {
  const own = turn;
  try {
    const desk = JSON.parse(await (await answer).text());
    if (own !== turn) return false;
    Object.assign(state, { desk, isStale: false, failure: "" });
    // For the list of kept work, and to know a resubmission by.
    const { verdict = "", project, system, sha256 } = desk;
    const known = Object.entries({ verdict, ...(verdict && { project, system, sha256 }) });
    if (known.some(([name, value]) => state.work[name] !== value)) note(Object.fromEntries(known));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (own !== turn) return false;
    state.failure = error.message;
    if (error instanceof Unreachable) timer = setTimeout(checkFully, RETRY_MS);
  }
  announce();
  return !state.failure;
}

// Resolves when the design as it stands has its full answer, or can have none.
export const settled = () =>
  new Promise((resolve) => {
    const look = () => {
      const { work, desk, isStale, failure } = state;
      if (!work || failure || (!isStale && (desk.full || !desk.verdict))) resolve();
      else setTimeout(look, 50);
    };
    look();
  });

const address = () => `#${state.work.id}/${state.view}`;

export function showView(view) {
  state.view = view;
  history.replaceState(history.state, "", address());
  announce();
}

function show(work) {
  Object.assign(state, { work, desk: null });
  tell("");
  check();
}

// Back leads to the start, however many designs have been opened since.
export async function open(work, view = state.work ? state.view : "sheet") {
  const isFromStart = !state.work;
  document.dispatchEvent(new Event("leaving"));
  Object.assign(state, { work, view });
  if (isFromStart) history.pushState("from-start", "", address());
  else history.replaceState(history.state, "", address());
  show(work);
  await note({});
  const kept = await storage.keptWorks();
  for (const old of kept.filter((each) => !isTouched(each)).slice(MOST_UNTOUCHED)) await storage.forgetWork(old.id);
}

async function followAddress() {
  const asked = location.hash;
  const [id, view] = asked.slice(1).split("/");
  document.dispatchEvent(new Event("leaving"));
  const work = id ? await storage.keptWork(id) : null;
  if (asked !== location.hash) return;
  state.view = [...document.querySelectorAll("[data-shows]")].some((each) => each.dataset.shows === view)
    ? view
    : "sheet";
  show(work);
}

export async function loadLayouts() {
  state.layouts = await storage.every("layouts");
}

export async function start() {
  await storage.openStorage().catch(() => {
    byId("unkept").hidden = false;
  });
  await loadLayouts();
  addEventListener("popstate", followAddress);
  addEventListener("beforeunload", (event) => {
    document.dispatchEvent(new Event("leaving"));
    if (!byId("unkept").hidden && state.work) event.preventDefault();
  });
  await followAddress();
}

// The same work may be open in two tabs, and neither must write an old state over the other's.
otherTabs.onmessage = async ({ data: id }) => {
  storage.doubtStored();
  await loadLayouts();
  const work = id && id === state.work?.id ? await storage.keptWork(id) : null;
  if (work && work.id === state.work?.id) {
    state.work = work;
    check();
  } else announce();
};

Object.assign(actions, {
  view: ({ dataset }) => showView(dataset.view),

  home() {
    if (!state.work) return;
    if (history.state === "from-start") return history.back();
    history.pushState(null, "", location.pathname + location.search);
    return followAddress();
  },

  async translate({ href }) {
    document.dispatchEvent(new Event("leaving"));
    // With the server stopped, the browser would put its own error in place of the page.
    await fetch(href).catch(() => Promise.reject(new Refusal(say("unreachable"))));
    if (state.work) await note({});
    history.replaceState(history.state, "", href + location.hash);
    location.reload();
  },
});
