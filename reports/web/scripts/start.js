// The first screen: a blank sheet, the examples, and the work that the browser keeps.
import { forgetAudit } from "./audit.js";
import { actions, badge, button, byId, element, fill, lang, Refusal, say, telling } from "./dom.js";
import { takeFiles } from "./intake.js";
import { ask } from "./server.js";
import * as storage from "./storage.js";
import * as work from "./work.js";

const { state } = work;

export const keptAt = (kept) => new Date(kept.keptAt).toLocaleString(lang, { dateStyle: "medium", timeStyle: "short" });

export async function wholeWork(id) {
  const found = await storage.keptWork(id);
  if (!found) throw new Refusal(say("kept.gone"));
  return found;
}

async function forget(kept) {
  if (work.isTouched(kept) && !confirm(say("kept.sure", { name: kept.name }))) return;
  await work.keeping(storage.forgetWork(kept.id));
  work.announce();
}

export async function forgetLayout(id) {
  state.layouts = state.layouts.filter((layout) => layout.id !== id);
  await work.keeping(storage.forgetLayout(id));
  work.check();
}

const row = (...cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell)));

function workRow(kept) {
  const tags = [kept.design.draft && say("edited"), kept.decisions && say("kept.decided")].filter(Boolean);
  return row(
    [
      button(kept.name, () => telling(async () => work.open(await wholeWork(kept.id))), "link"),
      tags.map((tag) => element("span.tag", {}, tag)),
      element("div.muted.small", {}, kept.project),
    ],
    kept.verdict && badge(kept.verdict, say(`terms.verdict.${kept.verdict}`)),
    keptAt(kept),
    button(say("kept.forget"), () => forget(kept)),
  );
}

work.onChange(async () => {
  if (state.work) return;
  const layouts = state.layouts.map(({ id }) =>
    row(
      `${say("layout")} ${id}`,
      "",
      "",
      button(say("kept.forget"), () => forgetLayout(id)),
    ),
  );
  const rows = [...(await storage.keptWorks()).map(workRow), ...layouts];
  fill(byId("kept-rows"), rows);
  byId("kept").hidden = !rows.length;
});

Object.assign(actions, {
  async tryExample({ dataset }) {
    const fetched = async (path) => new File([await ask(`/examples/${path}`)], path.split("/").pop());
    return takeFiles(await Promise.all(dataset.files.split(" ").map(fetched)));
  },

  blank() {
    const word = (name) => byId("starter").elements[name].selectedOptions[0].dataset.word;
    const draft = { items: [{ "system.type": word("type"), "system.scope": word("scope") }] };
    return work.open(work.newWork(work.newDesign(new File([], say("name.blank")), { kind: "design", draft })));
  },

  async filled() {
    const { type, scope } = byId("starter").elements;
    const content = await ask(`/starter?format=json&type=${type.value}&scope=${scope.value}`);
    return takeFiles([new File([content], `${say("name.filled")}.json`)]);
  },

  async forgetAll() {
    if (!confirm(say("kept.sure_of_all"))) return;
    state.layouts = [];
    forgetAudit();
    await work.keeping(storage.forgetEverything());
    work.announce();
  },
});
