// The plan of remedies, carried out. The fixed design is a piece of work of its own, so the original stays as it is.
import { actions, badge, byId, element, fill, Refusal, say, tell } from "./dom.js";
import { download, nameFor } from "./saving.js";
import { partsOf, post } from "./server.js";
import { newDesign, newWork, open, send, state } from "./work.js";

const FIRST_SUBJECTS = 5;
const dialog = byId("fix");
let request = new AbortController();
// The design that was fixed, and the one that came of it.
let made = null;

const step = ({ stage, text }) => element("li", {}, element("span.tag", {}, say(`fix.stage.${stage}`)), " ", text);

function left({ status, title, subjects, reason }) {
  const named = subjects.filter((name) => name !== "system");
  const more = named.length > FIRST_SUBJECTS && say("more_places", { count: named.length - FIRST_SUBJECTS });
  const places = [...named.slice(0, FIRST_SUBJECTS), more].filter(Boolean).join(", ");
  return element(
    "li",
    {},
    badge(status, say(`terms.status.${status}`)),
    " ",
    element("b", {}, title),
    places && ` (${places})`,
    element("p", {}, reason),
  );
}

const listed = ({ steps, verdict, left: open }) => [
  element(
    `p.word.${verdict}`,
    {},
    element("span", {}, say("fix.verdict")),
    element("strong", {}, say(`terms.verdict.${verdict}`)),
  ),
  steps.length
    ? [element("h3", {}, say("fix.steps")), element("ol", {}, steps.map(step))]
    : element("p", {}, say("fix.no_changes")),
  open.length && [element("h3", {}, say("fix.open_items")), element("ul.plain", {}, open.map(left))],
];

function draw(content) {
  fill(byId("fix-plan"), content);
  for (const each of dialog.querySelectorAll("[data-fixed]")) each.hidden = !made;
}

async function fix() {
  document.dispatchEvent(new Event("leaving"));
  const original = state.work.design;
  const name = nameFor(`${say("name.fixed")}.json`);
  request = new AbortController();
  const { signal } = request;
  made = null;
  draw(element("p.waiting", {}, say("fix.working")));
  dialog.showModal();
  try {
    const { plan, design } = JSON.parse(await (await send("/fix", { signal })).text());
    if (signal.aborted) return;
    made = plan.steps.length ? { original, design: newDesign(new File([design], name), { kind: "design" }) } : null;
    draw(listed(plan));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!signal.aborted) draw(element("p.notice.fail", {}, error.message));
  }
}

function close() {
  request.abort();
  dialog.close();
}

dialog.addEventListener("cancel", close);
document.addEventListener("leaving", close);

Object.assign(actions, {
  fix,
  closeFix: close,

  async openFixed() {
    const { original, design } = made;
    // One with blank sizes has no result to compare with.
    const earlier = state.desk?.verdict ? original : null;
    await open(newWork(design, { earlier, isLinked: true, isFixed: true }), "sheet");
    tell(say("fix.opened", { name: original.file.name }), "");
  },

  async saveFixed({ dataset: { format } }) {
    const { design } = made;
    try {
      const content = format === "json" ? design.file : await post(`/design?format=${format}`, partsOf(design, []));
      download(content, design.file.name.replace(/json$/, format));
    } catch (error) {
      close();
      throw error;
    }
  },
});
