// The bars, and which parts of the page are shown.
import { badge, byId, fill, say } from "./dom.js";
import { onChange, state } from "./work.js";

const TITLE = document.title;
const WITH_VERDICT = ["sheet", "reading", "decisions"];

// An element is shown when all of its `data-needs` hold. A ! before one turns it round.
function conditions() {
  const { work, desk, isStale } = state;
  const design = work?.design;
  return {
    work,
    edited: design?.draft,
    revertible: design?.draft && design.file.size,
    facts: design?.facts,
    earlier: work?.earlier,
    earlierEdited: work?.earlier?.draft && work.earlier.file.size,
    decisions: work?.decisions,
    settled: desk && !isStale,
    draft: desk?.form,
    verdict: desk?.verdict,
    systems: desk?.systems?.length,
    questions: desk?.questions,
    pages: desk?.pages?.length,
  };
}

onChange(() => {
  const { work, desk, view, isStale, failure } = state;
  const holds = conditions();
  const isMet = (need) => (need.startsWith("!") ? !holds[need.slice(1)] : holds[need]);
  for (const each of document.querySelectorAll("[data-needs]"))
    each.hidden = !each.dataset.needs.split(" ").every(isMet);
  for (const each of document.querySelectorAll("[data-shows]")) each.hidden = each.dataset.shows !== view;
  for (const each of document.querySelectorAll("[data-view]")) each.ariaSelected = each.dataset.view === view;
  const verdict = !isStale && desk?.verdict;
  byId("verdict").hidden = !WITH_VERDICT.includes(view) && !failure && !(desk && !desk.verdict);
  byId("design-name").textContent = work?.design.file.name ?? "";
  const isAwaited = isStale || (view === "report" && verdict && !desk.full);
  byId("status").textContent = isAwaited && !failure ? say("working") : "";
  fill(byId("badge"), verdict && badge(verdict, say(`terms.verdict.${verdict}`)));
  document.body.classList.toggle("stale", isStale);
  document.title = work ? `${work.design.file.name} – haikan` : TITLE;
});
