// The report, the comparison and the letter: each is a page of its own in a frame, and is printed whole.
import { actions, byId, element, Refusal, say } from "./dom.js";
import { acceptDrops } from "./intake.js";
import { onChange, send, settled, state } from "./work.js";

// By view: the HTML that stands for the design as it is now, and the HTML that its frame has.
const current = {};
const framed = {};
// By view, what must finish before its paper is up to date.
const pending = {};

function setPaper(view, html) {
  current[view] = html;
  const old = byId(view);
  old.hidden = !html;
  if (!html || view !== state.view || framed[view] === html) return;
  framed[view] = html;
  // A new frame each time, since loading into the old one would add to the browser's history.
  const frame = old.cloneNode();
  URL.revokeObjectURL(old.src);
  frame.src = URL.createObjectURL(new Blob([html], { type: "text/html;charset=utf-8" }));
  frame.addEventListener("load", () => adopt(frame));
  old.replaceWith(frame);
}

function adopt({ contentDocument, contentWindow, src }) {
  acceptDrops(contentDocument);
  contentDocument.addEventListener("keydown", printOnKey);
  contentDocument.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    event.preventDefault();
    contentWindow.location.replace(src + link.getAttribute("href"));
  });
}

// A paper that the server makes when its view is open. `request()` gives the rest of what to send, and `madeOf()` the
// values that it depends on beside the design, or nothing if it cannot be made.
export function madeOnRequest(view, route, madeOf, request) {
  let asked = [];
  let latest = new AbortController();
  let making = null;
  const line = byId(`${view}-state`);
  const status = (textContent, tone = "") => Object.assign(line, { textContent, className: `paper-state ${tone}` });

  async function make(signal) {
    try {
      const html = await (await send(route, { ...request(), signal })).text();
      if (signal.aborted) return;
      status("");
      setPaper(view, html);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (signal.aborted) return;
      status(error.message, "notice fail");
      setPaper(view, "");
    }
  }

  function refresh() {
    const { work, desk, isStale } = state;
    const own = desk?.verdict && !isStale && madeOf();
    const now = own ? [work.id, work.design, work.decisions, state.layouts.length, ...own] : [];
    if (own && now.every((value, index) => value === asked[index]))
      return current[view] && setPaper(view, current[view]);
    latest.abort();
    // While its form is being filled in, the old paper stays in sight. It is never printed.
    const isRetyped = own && view === state.view && now.slice(0, 3).every((value, index) => value === asked[index]);
    if (isRetyped) current[view] = "";
    else setPaper(view, "");
    const isWanted = own && view === state.view;
    asked = isWanted ? now : [];
    status(isWanted && !isRetyped ? say("making") : "");
    latest = new AbortController();
    if (isWanted) making = make(latest.signal);
  }

  onChange(refresh);
  pending[view] = () => {
    refresh();
    return making;
  };
  return refresh;
}

onChange(() => setPaper("report", state.work && !state.isStale && state.desk.report));

function printOnKey(event) {
  if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || !state.work) return;
  event.preventDefault();
  actions.print();
}

document.addEventListener("keydown", printOnKey);

actions.print = async () => {
  await settled();
  await pending[state.view]?.();
  print();
};

// A browser prints only the top of a frame. So the paper takes the place of the page, however printing was begun.
let restore = () => {};

addEventListener("beforeprint", () => {
  restore();
  if (!state.work) return;
  const html = current[state.view in current ? state.view : "report"];
  const paper = new DOMParser().parseFromString(html || "", "text/html");
  const parts = html
    ? [...paper.querySelectorAll("head style"), ...paper.body.children]
    : [element("p", {}, say("nothing_to_print"))];
  const { title } = document;
  // Hidden and not removed, so that frames keep their place. The paper goes first, so that its links find its own ids.
  byId("page-style").media = "not all";
  byId("app").style.display = "none";
  document.body.prepend(...parts);
  document.title = paper.title || title;
  restore = () => {
    for (const part of parts) part.remove();
    byId("page-style").media = "all";
    byId("app").style.display = "";
    document.title = title;
    restore = () => {};
  };
});

addEventListener("afterprint", () => restore());
