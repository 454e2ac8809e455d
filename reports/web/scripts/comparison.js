// The comparison with an earlier submission, and the choosing of that one.
import { actions, button, byId, element, fill, Refusal, say, telling } from "./dom.js";
import { choose, dropZones, sorted } from "./intake.js";
import { madeOnRequest } from "./papers.js";
import { requests } from "./saving.js";
import { partsOf } from "./server.js";
import { keptAt, wholeWork } from "./start.js";
import { keptWorks } from "./storage.js";
import { announce, change, newDesign, newWork, note, onChange, open, state } from "./work.js";

let listedFor = null;

requests["/compare"] = () => ({ parts: partsOf(state.work.earlier, state.layouts, "earlier_") });
madeOnRequest(
  "comparison",
  "/compare?format=html",
  () => state.work.earlier && [state.work.earlier],
  requests["/compare"],
);

function compareWith(earlier) {
  note({ earlier });
  announce();
}

async function takeEarlier(files) {
  const { design, facts, kind, decisions } = await sorted(files);
  if (!design && !facts) throw new Refusal(say("one_at_a_time"));
  if (decisions && !state.work.decisions) change({ decisions: await decisions.text() });
  compareWith(design ? newDesign(design, { facts, kind }) : newDesign(facts, { kind: "design" }));
}

async function listKept() {
  const { id, design } = state.work;
  const pick = (kept) => () => telling(async () => compareWith((await wholeWork(kept.id)).design));
  const others = (await keptWorks()).filter((kept) => kept.id !== id && kept.verdict);
  const choices = [
    design.draft &&
      design.file.size &&
      button(say("comparison.unedited"), () => compareWith({ ...design, draft: null }), "link"),
    ...others.map((kept) => [
      button(kept.name, pick(kept), "link"),
      element("span.muted.small", {}, ` ${kept.project} · ${keptAt(kept)}`),
    ]),
  ].filter(Boolean);
  const list = element(
    "ul",
    {},
    choices.map((choice) => element("li", {}, choice)),
  );
  fill(byId("earlier-kept"), choices.length && [element("h3", {}, say("comparison.kept")), list]);
}

onChange(() => {
  const { work, view } = state;
  const { file, draft } = work?.earlier ?? {};
  byId("earlier-name").textContent = [file?.name, draft && `(${say("edited")})`].filter(Boolean).join(" ");
  const wanted = view === "comparison" && work && !work.earlier ? work.design : null;
  if (wanted && wanted !== listedFor) listKept();
  listedFor = wanted;
});

dropZones["earlier-drop"] = takeEarlier;

Object.assign(actions, {
  chooseEarlier: () => choose(takeEarlier),
  dropEarlier: () => compareWith(null),
  uneditEarlier: () => compareWith({ ...state.work.earlier, draft: null }),
  swapEarlier() {
    const { design, earlier, decisions } = state.work;
    return open(newWork(earlier, { earlier: design, decisions, isLinked: true }));
  },
});
