// An audit of a folder or a zip. The server holds it, and the browser keeps only its key, so a reload finds it again.
import { chosenFiles, copy, droppedFiles, sizeOf } from "./archive.js";
import { actions, badge, byId, element, fill, lang, Refusal, say, tell, telling } from "./dom.js";
import { choose, dropZones, takers } from "./intake.js";
import { ask, jsonFile, post, Unreachable } from "./server.js";
import { state } from "./work.js";

const POLL_MS = 400;
const KEPT = "haikan-audit";
const VERDICTS = ["fail", "unreadable", "review", "pass"];
const MOST_NAMED = 20;

// { name, key, unread, isSaved }, and what the server last said of it.
let audit = null;
let status = {};

class Superseded extends Error {}

const routeOf = ({ key }) => `/audits/${key}`;
const answer = async (request) => JSON.parse(await (await request).text());
const figure = (count) => count.toLocaleString(lang);
const isUnderWay = () => audit && !["done", "failed"].includes(status.stage);
const isCopying = () => audit && ["listing", "copying"].includes(status.stage);

// Where storage is switched off, the audit lasts as long as the page.
function keep() {
  try {
    if (audit) localStorage.setItem(KEPT, JSON.stringify(audit));
    else localStorage.removeItem(KEPT);
  } catch {}
}

function kept() {
  try {
    return JSON.parse(localStorage.getItem(KEPT));
  } catch {
    return null;
  }
}

function progressText({ stage, done = 0, known = 0 }) {
  const step = stage !== "running" ? stage : !known ? "starting" : done < known ? stage : "writing";
  return say(`audit.stage.${step}`, { done: figure(done), known: figure(known) });
}

function warnings({ counts, scans, unrecognised }) {
  const counted = { not_read: counts.unreadable, scans, unrecognised };
  const { unread } = audit;
  return [
    ...Object.entries(counted).map(([key, count]) => count && say(`audit.${key}`, { count })),
    unread.count && say("audit.unopened", { count: unread.count, names: unread.names.join(", ") }),
  ].filter(Boolean);
}

function drawResults() {
  const count = (verdict) =>
    element(
      `div.${verdict}`,
      {},
      badge(verdict, say(`audit.verdict.${verdict}`)),
      element("b", {}, figure(status.counts[verdict])),
    );
  fill(byId("audit-counts"), VERDICTS.map(count));
  fill(
    byId("audit-warnings"),
    warnings(status).map((text) => element("p.notice.review", {}, text)),
  );
  const link = (id, path, ending) => {
    byId(id).href = `${routeOf(audit)}/${path}?lang=${lang}`;
    if (ending) byId(id).download = `${audit.name.replace(/\.zip$/i, "")}_${say("name.audit")}.${ending}`;
  };
  link("audit-index", "results/index.html");
  link("audit-zip", "results.zip", "zip");
  link("audit-workbook", "results/summary.xlsx", "xlsx");
}

function show(own, now) {
  if (own !== audit) throw new Superseded();
  status = now;
  byId("audit").hidden = !audit;
  if (!audit) return;
  const { stage, done, known, failure } = status;
  byId("audit-name").textContent = audit.name;
  byId("audit-progress").hidden = byId("audit-cancel").hidden = !isUnderWay();
  byId("audit-delete").hidden = isUnderWay();
  byId("audit-results").hidden = stage !== "done";
  Object.assign(byId("audit-failure"), { textContent: failure, hidden: !failure });
  if (stage === "done") drawResults();
  if (!isUnderWay()) return;
  byId("audit-stage").textContent = progressText(status);
  if (known && done < known) byId("audit-bar").value = done / known;
  else byId("audit-bar").removeAttribute("value");
}

// Runs a part of the audit `own`, until another takes its place.
async function following(own, task) {
  try {
    await task();
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Superseded)) throw error;
    const failure = error instanceof Unreachable ? say("audit.unreachable") : error.message;
    if (own !== audit) return;
    // Results that were saved, and have since gone from the server, are no loss to tell of.
    if (own.isSaved) forgetAudit();
    else show(own, { stage: "failed", failure });
  }
}

async function watch(own) {
  do {
    try {
      show(own, await answer(ask(routeOf(own))));
    } catch (error) {
      // A computer that wakes, or a network that falters, must not cost a long audit.
      if (!(error instanceof Unreachable)) throw error;
      show(own, { ...status, failure: say("audit.unreachable") });
    }
    if (isUnderWay()) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  } while (own === audit && isUnderWay());
}

const release = (own) => own?.key && ask(routeOf(own), { method: "DELETE", keepalive: true }).catch(() => {});

export function forgetAudit() {
  const old = audit;
  audit = null;
  keep();
  show(null, {});
  return release(old);
}

const mayForget = () =>
  !audit || audit.isSaved || status.stage === "failed" || confirm(say("audit.sure", { name: audit.name }));

async function run(own, listing) {
  const files = await listing;
  const most = Number(document.body.dataset.mostFiles);
  if (!files.length || files.length > most)
    throw new Refusal(say(files.length ? "audit.most" : "audit.empty", { most }));
  const copied = (done) => show(own, { stage: "copying", done, known: files.length });
  copied(0);
  const manifest = { files: files.map((each) => [each.path.toWellFormed(), sizeOf(each)]) };
  own.key = (await answer(post("/audits", [["manifest", jsonFile(manifest)]]))).key;
  try {
    copied(0);
    const unread = await copy(files, `${routeOf(own)}/pieces`, copied);
    own.unread = { count: unread.length, names: unread.slice(0, MOST_NAMED).map((number) => files[number].path) };
    const layouts = state.layouts.map(({ file }) => ["layout", file]);
    await post(`${routeOf(own)}/start`, [["unread", jsonFile({ files: unread })], ...layouts]);
    show(own, { stage: "running" });
  } catch (error) {
    release(own);
    throw error;
  }
  keep();
  await watch(own);
}

// `list(found)` gives the files, and `tops` are the names of what was chosen.
async function begin(tops, list) {
  if (!mayForget()) return;
  forgetAudit();
  const own = { name: tops.length > 1 ? say("audit.and_more", { name: tops[0], count: tops.length - 1 }) : tops[0] };
  audit = own;
  show(own, { stage: "listing" });
  tell("");
  actions.home();
  byId("start").scrollTo(0, 0);
  let done = 0;
  const found = () => ++done % 100 || show(own, { stage: "listing", done });
  await following(own, () => run(own, list(found)));
}

// A drop has `entries`, by which a folder is opened.
function takeArchive(files, entries = []) {
  const names = (listed) => [
    ...new Set(listed.map(({ name, webkitRelativePath }) => (webkitRelativePath || name).split("/")[0])),
  ];
  if (entries.some((entry) => entry.isDirectory)) return begin(names(entries), (found) => droppedFiles(entries, found));
  return begin(names(files), () => chosenFiles(files));
}

takers.archive = dropZones["audit-drop"] = takeArchive;

byId("folder-input").addEventListener("change", ({ target }) => {
  const files = [...target.files];
  target.value = "";
  if (files.length) telling(() => takeArchive(files));
  else tell(say("audit.empty"));
});

byId("audit-zip").addEventListener("click", () => {
  audit.isSaved = true;
  keep();
});

// Only the page can go on copying. Once that is over, the audit needs no page.
addEventListener("beforeunload", (event) => isCopying() && event.preventDefault());
addEventListener("pagehide", () => isCopying() && forgetAudit());

function recall() {
  const own = kept();
  if (isCopying() || own?.key === audit?.key) return;
  audit = own;
  show(own, { stage: "running" });
  if (own) following(own, () => watch(own));
}

// haikan may have been stopped since, and the results with it.
addEventListener("focus", () => {
  const own = audit;
  if (own && status.stage === "done") following(own, () => watch(own));
});

// Another tab has begun or removed one.
addEventListener("storage", recall);
recall();

Object.assign(actions, {
  chooseFolder: () => byId("folder-input").click(),
  chooseZip: () => choose(takeArchive),
  cancelAudit() {
    tell(say("audit.cancelled"), "");
    return forgetAudit();
  },
  deleteAudit: () => mayForget() && forgetAudit(),
});
