// Files that the user takes away.
import { actions, element, say, tell } from "./dom.js";
import { post } from "./server.js";
import { send, settled, state } from "./work.js";

const stem = () => state.work.design.file.name.replace(/\.[^.]*$/, "");
export const nameFor = (ending) => `${stem()}_${ending}`;

export function download(content, name) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// For a route that needs more than the design, what gives the rest of its request.
export const requests = {
  // What is saved is the sheet on the page, whether or not it has been edited.
  async "/design"() {
    if (!state.work.design.draft) await settled();
    return { draft: state.work.design.draft ?? (!state.isStale && state.desk.draft) };
  },
};

// The sheet to hand in bears no verdict. And it shows only routes, so a reviewer may find what the whole design answers.
async function warnOfSheet(sheet) {
  const { id } = state.work;
  const again = JSON.parse(await (await post("/edit", [["design", sheet]])).text());
  await settled();
  const verdict = state.work?.id === id && state.desk?.verdict;
  if (verdict && verdict !== "pass") tell(say("hand_in.told", { verdict: say(`terms.verdict.${verdict}`) }), verdict);
  if (verdict !== "pass" || again.verdict === "pass") return;
  const found = again.problems?.map(({ title, places }) => `${title}: ${places[0].reason}`) ?? [];
  tell([say("hand_in.read_back"), ...found, ...again.errors.map(({ text }) => text)].join("\n"), "review");
}

actions.save = async (control) => {
  const { route, ending } = control.dataset;
  const name = nameFor(ending);
  tell("");
  control.disabled = true;
  document.body.classList.add("saving");
  try {
    const content = await send(route, await requests[route.split("?")[0]]?.());
    download(content, name);
    if (route.startsWith("/sheet")) await warnOfSheet(new File([content], name));
  } finally {
    control.disabled = false;
    document.body.classList.remove("saving");
  }
};
